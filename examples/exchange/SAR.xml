<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF
    xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    xmlns:dcat="http://www.w3.org/ns/dcat#"
    xmlns:dcterms="http://purl.org/dc/terms/"
    xmlns:eumd="https://cim4.eu/ns/Metadata-European#"
    xmlns:prov="http://www.w3.org/ns/prov#"
    xmlns:cim="https://cim.ucaiug.io/ns#"
    xmlns:nc="https://cim4.eu/ns/nc#">
  <dcat:Dataset rdf:about="urn:uuid:f802099e-3296-5f1c-8248-c2328f7f1d76">
    <dcterms:accessRights rdf:resource="urn:example:public"/>
    <dcterms:accrualPeriodicity rdf:resource="urn:example:daily"/>
    <dcterms:conformsTo rdf:resource="https://ap.cim4.eu/SecurityAnalysisResult/2.5"/>
    <dcterms:description xml:lang="en">Made up for the cimbind manual.</dcterms:description>
    <dcat:endDate>2026-03-02T18:30:00Z</dcat:endDate>
    <prov:generatedAtTime>2026-03-01T18:00:00Z</prov:generatedAtTime>
    <dcterms:identifier>f802099e-3296-5f1c-8248-c2328f7f1d76</dcterms:identifier>
    <dcterms:issued>2026-03-01T18:00:00Z</dcterms:issued>
    <dcat:keyword>SAR</dcat:keyword>
    <dcterms:publisher rdf:resource="urn:example:woodland"/>
    <dcterms:spatial rdf:resource="urn:example:woodland-area"/>
    <dcat:startDate>2026-03-02T17:30:00Z</dcat:startDate>
    <dcterms:title>Woodland security analysis</dcterms:title>
    <eumd:usedSettings rdf:resource="urn:example:load-flow-settings"/>
    <dcat:version>1.0.0</dcat:version>
    <prov:wasGeneratedBy rdf:resource="urn:example:day-ahead"/>
    <dcat:isVersionOf rdf:resource="urn:example:woodland-SAR"/>
    <dcterms:requires rdf:resource="urn:uuid:53bb8ecd-f548-573e-90c7-158034eae1b3"/>
    <dcterms:requires rdf:resource="urn:uuid:417447b4-e03f-504d-a1ac-6bae0fc5cb75"/>
  </dcat:Dataset>
  <nc:BaseCasePowerFlowResult rdf:ID="_f32aa658-ac94-5606-979e-e3cf90ecde41">
    <nc:PowerFlowResult.value>48.6</nc:PowerFlowResult.value>
    <nc:PowerFlowResult.absoluteValue>875.5</nc:PowerFlowResult.absoluteValue>
    <nc:PowerFlowResult.atTime>2026-03-02T17:30:00Z</nc:PowerFlowResult.atTime>
    <nc:PowerFlowResult.isViolation>false</nc:PowerFlowResult.isViolation>
    <nc:PowerFlowResult.valueW>616.7</nc:PowerFlowResult.valueW>
    <nc:PowerFlowResult.valueA>875.5</nc:PowerFlowResult.valueA>
    <nc:PowerFlowResult.valueVAR>78.9</nc:PowerFlowResult.valueVAR>
    <nc:PowerFlowResult.OperationalLimit rdf:resource="#_2c7dda2e-3e9a-5fdd-9c8b-e53a0bbe5c5f"/>
    <nc:PowerFlowResult.ACDCTerminal rdf:resource="#_2a9d2df0-b447-5a6d-966d-dd396b49bc95"/>
  </nc:BaseCasePowerFlowResult>
  <nc:BaseCasePowerFlowResult rdf:ID="_6be69687-3ea3-5d0d-92c3-757dde2e2d8f">
    <nc:PowerFlowResult.value>46.7</nc:PowerFlowResult.value>
    <nc:PowerFlowResult.absoluteValue>701.1</nc:PowerFlowResult.absoluteValue>
    <nc:PowerFlowResult.atTime>2026-03-02T17:30:00Z</nc:PowerFlowResult.atTime>
    <nc:PowerFlowResult.isViolation>false</nc:PowerFlowResult.isViolation>
    <nc:PowerFlowResult.valueW>493.9</nc:PowerFlowResult.valueW>
    <nc:PowerFlowResult.valueA>701.1</nc:PowerFlowResult.valueA>
    <nc:PowerFlowResult.valueVAR>62.6</nc:PowerFlowResult.valueVAR>
    <nc:PowerFlowResult.OperationalLimit rdf:resource="#_12b8f948-1e30-5d20-aea4-8a4106c6ad51"/>
    <nc:PowerFlowResult.ACDCTerminal rdf:resource="#_d9f6bb29-f287-5289-b1d6-2482dd26be74"/>
  </nc:BaseCasePowerFlowResult>
  <nc:BaseCasePowerFlowResult rdf:ID="_4d002b86-2ec9-5470-a79f-1052b1a2edb8">
    <nc:PowerFlowResult.value>8</nc:PowerFlowResult.value>
    <nc:PowerFlowResult.absoluteValue>143.3</nc:PowerFlowResult.absoluteValue>
    <nc:PowerFlowResult.atTime>2026-03-02T17:30:00Z</nc:PowerFlowResult.atTime>
    <nc:PowerFlowResult.isViolation>false</nc:PowerFlowResult.isViolation>
    <nc:PowerFlowResult.valueW>99.7</nc:PowerFlowResult.valueW>
    <nc:PowerFlowResult.valueA>143.3</nc:PowerFlowResult.valueA>
    <nc:PowerFlowResult.valueVAR>-5</nc:PowerFlowResult.valueVAR>
    <nc:PowerFlowResult.OperationalLimit rdf:resource="#_16c44a17-9a93-51e4-9334-b7bda41c4b97"/>
    <nc:PowerFlowResult.ACDCTerminal rdf:resource="#_ba996a55-8784-52c0-9417-c3bcb61aac9d"/>
  </nc:BaseCasePowerFlowResult>
  <nc:BaseCasePowerFlowResult rdf:ID="_6b66c717-541b-5970-81a5-1a6bdff14f9d">
    <nc:PowerFlowResult.value>5.2</nc:PowerFlowResult.value>
    <nc:PowerFlowResult.absoluteValue>93.8</nc:PowerFlowResult.absoluteValue>
    <nc:PowerFlowResult.atTime>2026-03-02T17:30:00Z</nc:PowerFlowResult.atTime>
    <nc:PowerFlowResult.isViolation>false</nc:PowerFlowResult.isViolation>
    <nc:PowerFlowResult.valueW>61.5</nc:PowerFlowResult.valueW>
    <nc:PowerFlowResult.valueA>93.8</nc:PowerFlowResult.valueA>
    <nc:PowerFlowResult.valueVAR>-22.2</nc:PowerFlowResult.valueVAR>
    <nc:PowerFlowResult.OperationalLimit rdf:resource="#_6881c24c-2ef3-592d-b6bc-f066df14c43a"/>
    <nc:PowerFlowResult.ACDCTerminal rdf:resource="#_b8979797-987c-5640-97fc-1f3c2efc5c2d"/>
  </nc:BaseCasePowerFlowResult>
  <nc:BaseCasePowerFlowResult rdf:ID="_b87cbc8f-60d8-5990-bd27-4ffd6a437e54">
    <nc:PowerFlowResult.value>2.9</nc:PowerFlowResult.value>
    <nc:PowerFlowResult.absoluteValue>52.2</nc:PowerFlowResult.absoluteValue>
    <nc:PowerFlowResult.atTime>2026-03-02T17:30:00Z</nc:PowerFlowResult.atTime>
    <nc:PowerFlowResult.isViolation>false</nc:PowerFlowResult.isViolation>
    <nc:PowerFlowResult.valueW>-11.4</nc:PowerFlowResult.valueW>
    <nc:PowerFlowResult.valueA>52.2</nc:PowerFlowResult.valueA>
    <nc:PowerFlowResult.valueVAR>-34.4</nc:PowerFlowResult.valueVAR>
    <nc:PowerFlowResult.OperationalLimit rdf:resource="#_0b88e87d-13fc-5def-af49-5037df67b835"/>
    <nc:PowerFlowResult.ACDCTerminal rdf:resource="#_dba09f06-7302-5220-8adc-982dbdca07d0"/>
  </nc:BaseCasePowerFlowResult>
  <nc:ContingencyPowerFlowResult rdf:ID="_320be978-6a8d-5209-8299-798ed193133d">
    <nc:PowerFlowResult.value>106.8</nc:PowerFlowResult.value>
    <nc:PowerFlowResult.absoluteValue>1602.3</nc:PowerFlowResult.absoluteValue>
    <nc:PowerFlowResult.atTime>2026-03-02T17:30:00Z</nc:PowerFlowResult.atTime>
    <nc:PowerFlowResult.isViolation>true</nc:PowerFlowResult.isViolation>
    <nc:PowerFlowResult.valueW>1127.4</nc:PowerFlowResult.valueW>
    <nc:PowerFlowResult.valueA>1602.3</nc:PowerFlowResult.valueA>
    <nc:PowerFlowResult.valueVAR>153.9</nc:PowerFlowResult.valueVAR>
    <nc:PowerFlowResult.OperationalLimit rdf:resource="#_12b8f948-1e30-5d20-aea4-8a4106c6ad51"/>
    <nc:PowerFlowResult.ACDCTerminal rdf:resource="#_d9f6bb29-f287-5289-b1d6-2482dd26be74"/>
    <nc:ContingencyPowerFlowResult.Contingency rdf:resource="#_0dfa7482-9c71-5781-8a27-430113648454"/>
  </nc:ContingencyPowerFlowResult>
  <nc:ContingencyPowerFlowResult rdf:ID="_618b0b1d-c340-51ee-9581-fb190957a2e4">
    <nc:PowerFlowResult.value>27.5</nc:PowerFlowResult.value>
    <nc:PowerFlowResult.absoluteValue>495.8</nc:PowerFlowResult.absoluteValue>
    <nc:PowerFlowResult.atTime>2026-03-02T17:30:00Z</nc:PowerFlowResult.atTime>
    <nc:PowerFlowResult.isViolation>false</nc:PowerFlowResult.isViolation>
    <nc:PowerFlowResult.valueW>-340.5</nc:PowerFlowResult.valueW>
    <nc:PowerFlowResult.valueA>495.8</nc:PowerFlowResult.valueA>
    <nc:PowerFlowResult.valueVAR>14.4</nc:PowerFlowResult.valueVAR>
    <nc:PowerFlowResult.OperationalLimit rdf:resource="#_16c44a17-9a93-51e4-9334-b7bda41c4b97"/>
    <nc:PowerFlowResult.ACDCTerminal rdf:resource="#_ba996a55-8784-52c0-9417-c3bcb61aac9d"/>
    <nc:ContingencyPowerFlowResult.Contingency rdf:resource="#_0dfa7482-9c71-5781-8a27-430113648454"/>
  </nc:ContingencyPowerFlowResult>
  <nc:ContingencyPowerFlowResult rdf:ID="_e6bc66b5-753d-59cc-a336-f84364bee607">
    <nc:PowerFlowResult.value>12.2</nc:PowerFlowResult.value>
    <nc:PowerFlowResult.absoluteValue>220.1</nc:PowerFlowResult.absoluteValue>
    <nc:PowerFlowResult.atTime>2026-03-02T17:30:00Z</nc:PowerFlowResult.atTime>
    <nc:PowerFlowResult.isViolation>false</nc:PowerFlowResult.isViolation>
    <nc:PowerFlowResult.valueW>-109.5</nc:PowerFlowResult.valueW>
    <nc:PowerFlowResult.valueA>220.1</nc:PowerFlowResult.valueA>
    <nc:PowerFlowResult.valueVAR>-104.4</nc:PowerFlowResult.valueVAR>
    <nc:PowerFlowResult.OperationalLimit rdf:resource="#_6881c24c-2ef3-592d-b6bc-f066df14c43a"/>
    <nc:PowerFlowResult.ACDCTerminal rdf:resource="#_b8979797-987c-5640-97fc-1f3c2efc5c2d"/>
    <nc:ContingencyPowerFlowResult.Contingency rdf:resource="#_0dfa7482-9c71-5781-8a27-430113648454"/>
  </nc:ContingencyPowerFlowResult>
  <nc:ContingencyPowerFlowResult rdf:ID="_20b781b9-de49-5756-a30a-aef779bfe3a5">
    <nc:PowerFlowResult.value>17.3</nc:PowerFlowResult.value>
    <nc:PowerFlowResult.absoluteValue>310.7</nc:PowerFlowResult.absoluteValue>
    <nc:PowerFlowResult.atTime>2026-03-02T17:30:00Z</nc:PowerFlowResult.atTime>
    <nc:PowerFlowResult.isViolation>false</nc:PowerFlowResult.isViolation>
    <nc:PowerFlowResult.valueW>160.2</nc:PowerFlowResult.valueW>
    <nc:PowerFlowResult.valueA>310.7</nc:PowerFlowResult.valueA>
    <nc:PowerFlowResult.valueVAR>-141.4</nc:PowerFlowResult.valueVAR>
    <nc:PowerFlowResult.OperationalLimit rdf:resource="#_0b88e87d-13fc-5def-af49-5037df67b835"/>
    <nc:PowerFlowResult.ACDCTerminal rdf:resource="#_dba09f06-7302-5220-8adc-982dbdca07d0"/>
    <nc:ContingencyPowerFlowResult.Contingency rdf:resource="#_0dfa7482-9c71-5781-8a27-430113648454"/>
  </nc:ContingencyPowerFlowResult>
  <nc:ContingencyPowerFlowResult rdf:ID="_044e64d7-547a-5b38-8ee3-936f0e642872">
    <nc:PowerFlowResult.value>88.4</nc:PowerFlowResult.value>
    <nc:PowerFlowResult.absoluteValue>1591.3</nc:PowerFlowResult.absoluteValue>
    <nc:PowerFlowResult.atTime>2026-03-02T17:30:00Z</nc:PowerFlowResult.atTime>
    <nc:PowerFlowResult.isViolation>false</nc:PowerFlowResult.isViolation>
    <nc:PowerFlowResult.valueW>1121.2</nc:PowerFlowResult.valueW>
    <nc:PowerFlowResult.valueA>1591.3</nc:PowerFlowResult.valueA>
    <nc:PowerFlowResult.valueVAR>141.3</nc:PowerFlowResult.valueVAR>
    <nc:PowerFlowResult.OperationalLimit rdf:resource="#_2c7dda2e-3e9a-5fdd-9c8b-e53a0bbe5c5f"/>
    <nc:PowerFlowResult.ACDCTerminal rdf:resource="#_2a9d2df0-b447-5a6d-966d-dd396b49bc95"/>
    <nc:ContingencyPowerFlowResult.Contingency rdf:resource="#_806d485c-7170-5908-8c5b-0df5128160ff"/>
  </nc:ContingencyPowerFlowResult>
  <nc:ContingencyPowerFlowResult rdf:ID="_bbebf8da-a4d1-59fd-9240-ae3463c12a14">
    <nc:PowerFlowResult.value>36.4</nc:PowerFlowResult.value>
    <nc:PowerFlowResult.absoluteValue>655.8</nc:PowerFlowResult.absoluteValue>
    <nc:PowerFlowResult.atTime>2026-03-02T17:30:00Z</nc:PowerFlowResult.atTime>
    <nc:PowerFlowResult.isViolation>false</nc:PowerFlowResult.isViolation>
    <nc:PowerFlowResult.valueW>453.5</nc:PowerFlowResult.valueW>
    <nc:PowerFlowResult.valueA>655.8</nc:PowerFlowResult.valueA>
    <nc:PowerFlowResult.valueVAR>-4.2</nc:PowerFlowResult.valueVAR>
    <nc:PowerFlowResult.OperationalLimit rdf:resource="#_16c44a17-9a93-51e4-9334-b7bda41c4b97"/>
    <nc:PowerFlowResult.ACDCTerminal rdf:resource="#_ba996a55-8784-52c0-9417-c3bcb61aac9d"/>
    <nc:ContingencyPowerFlowResult.Contingency rdf:resource="#_806d485c-7170-5908-8c5b-0df5128160ff"/>
  </nc:ContingencyPowerFlowResult>
  <nc:ContingencyPowerFlowResult rdf:ID="_a5da7233-c3e4-5905-822d-5557ed5c7442">
    <nc:PowerFlowResult.value>17.5</nc:PowerFlowResult.value>
    <nc:PowerFlowResult.absoluteValue>315.4</nc:PowerFlowResult.absoluteValue>
    <nc:PowerFlowResult.atTime>2026-03-02T17:30:00Z</nc:PowerFlowResult.atTime>
    <nc:PowerFlowResult.isViolation>false</nc:PowerFlowResult.isViolation>
    <nc:PowerFlowResult.valueW>199.4</nc:PowerFlowResult.valueW>
    <nc:PowerFlowResult.valueA>315.4</nc:PowerFlowResult.valueA>
    <nc:PowerFlowResult.valueVAR>-88.4</nc:PowerFlowResult.valueVAR>
    <nc:PowerFlowResult.OperationalLimit rdf:resource="#_6881c24c-2ef3-592d-b6bc-f066df14c43a"/>
    <nc:PowerFlowResult.ACDCTerminal rdf:resource="#_b8979797-987c-5640-97fc-1f3c2efc5c2d"/>
    <nc:ContingencyPowerFlowResult.Contingency rdf:resource="#_806d485c-7170-5908-8c5b-0df5128160ff"/>
  </nc:ContingencyPowerFlowResult>
  <nc:ContingencyPowerFlowResult rdf:ID="_0971ff4e-e2d8-5370-84d8-6bd15ffd3dd4">
    <nc:PowerFlowResult.value>14.7</nc:PowerFlowResult.value>
    <nc:PowerFlowResult.absoluteValue>264.6</nc:PowerFlowResult.absoluteValue>
    <nc:PowerFlowResult.atTime>2026-03-02T17:30:00Z</nc:PowerFlowResult.atTime>
    <nc:PowerFlowResult.isViolation>false</nc:PowerFlowResult.isViolation>
    <nc:PowerFlowResult.valueW>-148.4</nc:PowerFlowResult.valueW>
    <nc:PowerFlowResult.valueA>264.6</nc:PowerFlowResult.valueA>
    <nc:PowerFlowResult.valueVAR>-105.5</nc:PowerFlowResult.valueVAR>
    <nc:PowerFlowResult.OperationalLimit rdf:resource="#_0b88e87d-13fc-5def-af49-5037df67b835"/>
    <nc:PowerFlowResult.ACDCTerminal rdf:resource="#_dba09f06-7302-5220-8adc-982dbdca07d0"/>
    <nc:ContingencyPowerFlowResult.Contingency rdf:resource="#_806d485c-7170-5908-8c5b-0df5128160ff"/>
  </nc:ContingencyPowerFlowResult>
  <nc:ContingencyPowerFlowResult rdf:ID="_8b09b46d-79ac-5632-a2cd-1de2e6f29911">
    <nc:PowerFlowResult.value>45.5</nc:PowerFlowResult.value>
    <nc:PowerFlowResult.absoluteValue>818.3</nc:PowerFlowResult.absoluteValue>
    <nc:PowerFlowResult.atTime>2026-03-02T17:30:00Z</nc:PowerFlowResult.atTime>
    <nc:PowerFlowResult.isViolation>false</nc:PowerFlowResult.isViolation>
    <nc:PowerFlowResult.valueW>576.2</nc:PowerFlowResult.valueW>
    <nc:PowerFlowResult.valueA>818.3</nc:PowerFlowResult.valueA>
    <nc:PowerFlowResult.valueVAR>75.8</nc:PowerFlowResult.valueVAR>
    <nc:PowerFlowResult.OperationalLimit rdf:resource="#_2c7dda2e-3e9a-5fdd-9c8b-e53a0bbe5c5f"/>
    <nc:PowerFlowResult.ACDCTerminal rdf:resource="#_2a9d2df0-b447-5a6d-966d-dd396b49bc95"/>
    <nc:ContingencyPowerFlowResult.Contingency rdf:resource="#_ea3534b8-e090-5882-b899-8d4f62a3bcaf"/>
  </nc:ContingencyPowerFlowResult>
  <nc:ContingencyPowerFlowResult rdf:ID="_18bfc9cb-1a0d-5297-8c24-8189f9c6f9de">
    <nc:PowerFlowResult.value>50.8</nc:PowerFlowResult.value>
    <nc:PowerFlowResult.absoluteValue>761.4</nc:PowerFlowResult.absoluteValue>
    <nc:PowerFlowResult.atTime>2026-03-02T17:30:00Z</nc:PowerFlowResult.atTime>
    <nc:PowerFlowResult.isViolation>false</nc:PowerFlowResult.isViolation>
    <nc:PowerFlowResult.valueW>534.8</nc:PowerFlowResult.valueW>
    <nc:PowerFlowResult.valueA>761.4</nc:PowerFlowResult.valueA>
    <nc:PowerFlowResult.valueVAR>79.9</nc:PowerFlowResult.valueVAR>
    <nc:PowerFlowResult.OperationalLimit rdf:resource="#_12b8f948-1e30-5d20-aea4-8a4106c6ad51"/>
    <nc:PowerFlowResult.ACDCTerminal rdf:resource="#_d9f6bb29-f287-5289-b1d6-2482dd26be74"/>
    <nc:ContingencyPowerFlowResult.Contingency rdf:resource="#_ea3534b8-e090-5882-b899-8d4f62a3bcaf"/>
  </nc:ContingencyPowerFlowResult>
  <nc:ContingencyPowerFlowResult rdf:ID="_0bbae45f-9ad4-54fa-8fc0-e45d9dbf84ad">
    <nc:PowerFlowResult.value>9.8</nc:PowerFlowResult.value>
    <nc:PowerFlowResult.absoluteValue>177.2</nc:PowerFlowResult.absoluteValue>
    <nc:PowerFlowResult.atTime>2026-03-02T17:30:00Z</nc:PowerFlowResult.atTime>
    <nc:PowerFlowResult.isViolation>false</nc:PowerFlowResult.isViolation>
    <nc:PowerFlowResult.valueW>121.3</nc:PowerFlowResult.valueW>
    <nc:PowerFlowResult.valueA>177.2</nc:PowerFlowResult.valueA>
    <nc:PowerFlowResult.valueVAR>-23.3</nc:PowerFlowResult.valueVAR>
    <nc:PowerFlowResult.OperationalLimit rdf:resource="#_6881c24c-2ef3-592d-b6bc-f066df14c43a"/>
    <nc:PowerFlowResult.ACDCTerminal rdf:resource="#_b8979797-987c-5640-97fc-1f3c2efc5c2d"/>
    <nc:ContingencyPowerFlowResult.Contingency rdf:resource="#_ea3534b8-e090-5882-b899-8d4f62a3bcaf"/>
  </nc:ContingencyPowerFlowResult>
  <nc:ContingencyPowerFlowResult rdf:ID="_7d200b95-7194-5d7b-8332-c8d36215ead7">
    <nc:PowerFlowResult.value>7.4</nc:PowerFlowResult.value>
    <nc:PowerFlowResult.absoluteValue>133.2</nc:PowerFlowResult.absoluteValue>
    <nc:PowerFlowResult.atTime>2026-03-02T17:30:00Z</nc:PowerFlowResult.atTime>
    <nc:PowerFlowResult.isViolation>false</nc:PowerFlowResult.isViolation>
    <nc:PowerFlowResult.valueW>-71</nc:PowerFlowResult.valueW>
    <nc:PowerFlowResult.valueA>133.2</nc:PowerFlowResult.valueA>
    <nc:PowerFlowResult.valueVAR>-58.9</nc:PowerFlowResult.valueVAR>
    <nc:PowerFlowResult.OperationalLimit rdf:resource="#_0b88e87d-13fc-5def-af49-5037df67b835"/>
    <nc:PowerFlowResult.ACDCTerminal rdf:resource="#_dba09f06-7302-5220-8adc-982dbdca07d0"/>
    <nc:ContingencyPowerFlowResult.Contingency rdf:resource="#_ea3534b8-e090-5882-b899-8d4f62a3bcaf"/>
  </nc:ContingencyPowerFlowResult>
</rdf:RDF>
