<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF
    xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#"
    xmlns:cim="https://cim.ucaiug.io/ns#"
    xmlns:ex="https://example.org/ns#">
  <md:FullModel rdf:about="urn:uuid:107dba34-ee0d-5a10-bab0-33ccb79be4e2">
    <md:Model.created>2026-01-15T12:00:00Z</md:Model.created>
    <md:Model.description>Example description</md:Model.description>
    <md:Model.modelingAuthoritySet>urn:uuid:b50af73c-39be-590e-a79d-3278d7cbcef5</md:Model.modelingAuthoritySet>
    <md:Model.scenarioTime>2026-01-15T12:00:00Z</md:Model.scenarioTime>
    <md:Model.profile>https://example.org/Well/1.0</md:Model.profile>
    <md:Model.version>1</md:Model.version>
  </md:FullModel>
  <ex:Well rdf:ID="_9cc4f730-5cda-5abb-8f58-611a1c5324bd">
    <cim:IdentifiedObject.mRID>9cc4f730-5cda-5abb-8f58-611a1c5324bd</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Well 1</cim:IdentifiedObject.name>
    <ex:Well.depth>1.5</ex:Well.depth>
  </ex:Well>
</rdf:RDF>
