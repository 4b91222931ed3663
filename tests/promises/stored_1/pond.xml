<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF
    xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    xmlns:cim="https://cim.ucaiug.io/ns#"
    xmlns:ex="https://example.org/ns#"
    xmlns:dcat="http://www.w3.org/ns/dcat#"
    xmlns:dcterms="http://purl.org/dc/terms/">
  <dcat:Dataset rdf:about="urn:uuid:5b1f0c3e-8d47-4f6a-9c21-7e0a4d9b6f12">
    <dcterms:conformsTo rdf:resource="https://example.org/Pond/1.0"/>
    <dcat:keyword>POND</dcat:keyword>
  </dcat:Dataset>
  <ex:Pond rdf:ID="_lagoon">
    <cim:IdentifiedObject.mRID>lagoon</cim:IdentifiedObject.mRID>
    <ex:Pond.depth>1.5</ex:Pond.depth>
    <ex:Pond.water rdf:resource="https://example.org/ns#Water.salt"/>
    <ex:Pond.Drain rdf:resource="#_bay"/>
  </ex:Pond>
</rdf:RDF>
