<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF
    xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    xmlns:dcat="http://www.w3.org/ns/dcat#"
    xmlns:dcterms="http://purl.org/dc/terms/"
    xmlns:prov="http://www.w3.org/ns/prov#"
    xmlns:cim="https://cim.ucaiug.io/ns#"
    xmlns:nc="https://cim4.eu/ns/nc#">
  <dcat:Dataset rdf:about="urn:uuid:53bb8ecd-f548-573e-90c7-158034eae1b3">
    <dcterms:accessRights rdf:resource="urn:example:public"/>
    <dcterms:conformsTo rdf:resource="https://ap.cim4.eu/Contingency/2.3"/>
    <dcterms:description xml:lang="en">Made up for the cimbind manual.</dcterms:description>
    <dcat:endDate>2026-03-02T18:30:00Z</dcat:endDate>
    <prov:generatedAtTime>2026-03-01T18:00:00Z</prov:generatedAtTime>
    <dcterms:identifier>53bb8ecd-f548-573e-90c7-158034eae1b3</dcterms:identifier>
    <dcterms:issued>2026-03-01T18:00:00Z</dcterms:issued>
    <dcat:keyword>CO</dcat:keyword>
    <dcterms:publisher rdf:resource="urn:example:woodland"/>
    <dcterms:spatial rdf:resource="urn:example:woodland-area"/>
    <dcat:startDate>2026-03-02T17:30:00Z</dcat:startDate>
    <dcterms:title>Woodland contingencies</dcterms:title>
    <dcat:version>1.0.0</dcat:version>
    <prov:wasGeneratedBy rdf:resource="urn:example:day-ahead"/>
    <dcat:isVersionOf rdf:resource="urn:example:woodland-CO"/>
    <dcterms:requires rdf:resource="urn:uuid:72981bf5-e4df-518a-a033-576fdc42a781"/>
  </dcat:Dataset>
  <nc:OrdinaryContingency rdf:ID="_0dfa7482-9c71-5781-8a27-430113648454">
    <cim:IdentifiedObject.mRID>0dfa7482-9c71-5781-8a27-430113648454</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Loss of "Älder", Birch</cim:IdentifiedObject.name>
    <nc:Contingency.normalMustStudy>true</nc:Contingency.normalMustStudy>
    <nc:Contingency.normalProbability>0.1234567890123456789</nc:Contingency.normalProbability>
    <cim:IdentifiedObject.description xml:lang="sv">Ledning</cim:IdentifiedObject.description>
    <nc:Contingency.colour>red</nc:Contingency.colour>
  </nc:OrdinaryContingency>
  <cim:ContingencyEquipment rdf:ID="_28675feb-0fee-5ab3-b3ca-bffb1c3ae81e">
    <cim:IdentifiedObject.mRID>28675feb-0fee-5ab3-b3ca-bffb1c3ae81e</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Birch out</cim:IdentifiedObject.name>
    <cim:ContingencyElement.Contingency rdf:resource="#_0dfa7482-9c71-5781-8a27-430113648454"/>
    <cim:ContingencyEquipment.contingentStatus rdf:resource="https://cim.ucaiug.io/ns#ContingencyEquipmentStatusKind.outOfService"/>
    <cim:ContingencyEquipment.Equipment rdf:resource="#_cc0e250c-4a01-5374-b50d-76fa9585df2c"/>
  </cim:ContingencyEquipment>
</rdf:RDF>
