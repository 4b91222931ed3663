<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF
    xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#"
    xmlns:cim="http://iec.ch/TC57/CIM100#"
    xmlns:nc="https://cim4.eu/ns/nc#">
  <md:FullModel rdf:about="urn:uuid:b7fc4780-150b-521c-b770-080f6b0a67f1">
    <md:Model.created>2026-03-01T18:00:00Z</md:Model.created>
    <md:Model.description>Made up for the cimbind manual.</md:Model.description>
    <md:Model.modelingAuthoritySet>urn:example:woodland</md:Model.modelingAuthoritySet>
    <md:Model.scenarioTime>2026-03-02T17:30:00Z</md:Model.scenarioTime>
    <md:Model.profile>http://iec.ch/TC57/ns/CIM/SteadyStateHypothesis-EU/3.0</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:72981bf5-e4df-518a-a033-576fdc42a781"/>
  </md:FullModel>
  <cim:ACLineSegment rdf:about="#_cc0e250c-4a01-5374-b50d-76fa9585df2c">
    <cim:IdentifiedObject.mRID>cc0e250c-4a01-5374-b50d-76fa9585df2c</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
  </cim:ACLineSegment>
  <cim:ACLineSegment rdf:about="#_2cb3e081-d480-5408-b1aa-1a70f2b81329">
    <cim:IdentifiedObject.mRID>2cb3e081-d480-5408-b1aa-1a70f2b81329</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
  </cim:ACLineSegment>
  <cim:ACLineSegment rdf:about="#_a0791043-6488-5001-8d4c-030cbf41ab48">
    <cim:IdentifiedObject.mRID>a0791043-6488-5001-8d4c-030cbf41ab48</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
  </cim:ACLineSegment>
  <cim:ACLineSegment rdf:about="#_406d0235-e7ae-5549-8825-70ef527d153d">
    <cim:IdentifiedObject.mRID>406d0235-e7ae-5549-8825-70ef527d153d</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
  </cim:ACLineSegment>
  <cim:ACLineSegment rdf:about="#_de377988-b614-54d3-8f58-5d18d882ca35">
    <cim:IdentifiedObject.mRID>de377988-b614-54d3-8f58-5d18d882ca35</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
  </cim:ACLineSegment>
  <cim:Breaker rdf:about="#_3da41448-1168-5d9a-a492-cf7170390f3c">
    <cim:IdentifiedObject.mRID>3da41448-1168-5d9a-a492-cf7170390f3c</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:Switch.open>false</cim:Switch.open>
    <cim:Switch.locked>false</cim:Switch.locked>
  </cim:Breaker>
  <cim:Breaker rdf:about="#_4edf8579-0da8-5ee2-acaf-3dedbc24780a">
    <cim:IdentifiedObject.mRID>4edf8579-0da8-5ee2-acaf-3dedbc24780a</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:Switch.open>false</cim:Switch.open>
    <cim:Switch.locked>false</cim:Switch.locked>
  </cim:Breaker>
  <cim:Breaker rdf:about="#_2a3953b9-3300-51a4-98ba-c6bbc757b5f1">
    <cim:IdentifiedObject.mRID>2a3953b9-3300-51a4-98ba-c6bbc757b5f1</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:Switch.open>false</cim:Switch.open>
    <cim:Switch.locked>false</cim:Switch.locked>
  </cim:Breaker>
  <cim:Breaker rdf:about="#_17577b00-947d-5103-b309-a90c43e9d88d">
    <cim:IdentifiedObject.mRID>17577b00-947d-5103-b309-a90c43e9d88d</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:Switch.open>false</cim:Switch.open>
    <cim:Switch.locked>false</cim:Switch.locked>
  </cim:Breaker>
  <cim:Breaker rdf:about="#_2fe6ca01-66c2-58e1-8942-239e4886f963">
    <cim:IdentifiedObject.mRID>2fe6ca01-66c2-58e1-8942-239e4886f963</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:Switch.open>false</cim:Switch.open>
    <cim:Switch.locked>false</cim:Switch.locked>
  </cim:Breaker>
  <cim:Breaker rdf:about="#_700bae19-8d42-55f4-9fd5-cdf17a5b8475">
    <cim:IdentifiedObject.mRID>700bae19-8d42-55f4-9fd5-cdf17a5b8475</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:Switch.open>false</cim:Switch.open>
    <cim:Switch.locked>false</cim:Switch.locked>
  </cim:Breaker>
  <cim:Breaker rdf:about="#_f245ee8d-f16a-5202-8267-2f645258beb4">
    <cim:IdentifiedObject.mRID>f245ee8d-f16a-5202-8267-2f645258beb4</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:Switch.open>false</cim:Switch.open>
    <cim:Switch.locked>false</cim:Switch.locked>
  </cim:Breaker>
  <cim:Breaker rdf:about="#_790d5478-9a68-53f1-a911-f5e45414de76">
    <cim:IdentifiedObject.mRID>790d5478-9a68-53f1-a911-f5e45414de76</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:Switch.open>false</cim:Switch.open>
    <cim:Switch.locked>false</cim:Switch.locked>
  </cim:Breaker>
  <cim:Breaker rdf:about="#_0900d587-e887-5498-b88f-0748b5983493">
    <cim:IdentifiedObject.mRID>0900d587-e887-5498-b88f-0748b5983493</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:Switch.open>false</cim:Switch.open>
    <cim:Switch.locked>false</cim:Switch.locked>
  </cim:Breaker>
  <cim:Breaker rdf:about="#_999d9f1c-fa55-5fd1-a567-2ae15f3928bd">
    <cim:IdentifiedObject.mRID>999d9f1c-fa55-5fd1-a567-2ae15f3928bd</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:Switch.open>false</cim:Switch.open>
    <cim:Switch.locked>false</cim:Switch.locked>
  </cim:Breaker>
  <cim:BusbarSection rdf:about="#_3a9f26f8-66e9-55e2-ae7c-f96a08f2a503">
    <cim:IdentifiedObject.mRID>3a9f26f8-66e9-55e2-ae7c-f96a08f2a503</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
  </cim:BusbarSection>
  <cim:BusbarSection rdf:about="#_b332e6e4-daec-5c64-8c7d-c838860a362b">
    <cim:IdentifiedObject.mRID>b332e6e4-daec-5c64-8c7d-c838860a362b</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
  </cim:BusbarSection>
  <cim:BusbarSection rdf:about="#_2dfec447-03e8-58b7-81c4-270c8a18c341">
    <cim:IdentifiedObject.mRID>2dfec447-03e8-58b7-81c4-270c8a18c341</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
  </cim:BusbarSection>
  <cim:BusbarSection rdf:about="#_eab0f497-b8f0-52c3-95d3-b9a52cfbf1b2">
    <cim:IdentifiedObject.mRID>eab0f497-b8f0-52c3-95d3-b9a52cfbf1b2</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
  </cim:BusbarSection>
  <cim:CurrentLimit rdf:about="#_2c7dda2e-3e9a-5fdd-9c8b-e53a0bbe5c5f">
    <cim:IdentifiedObject.mRID>2c7dda2e-3e9a-5fdd-9c8b-e53a0bbe5c5f</cim:IdentifiedObject.mRID>
    <cim:CurrentLimit.value>1800</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:about="#_12b8f948-1e30-5d20-aea4-8a4106c6ad51">
    <cim:IdentifiedObject.mRID>12b8f948-1e30-5d20-aea4-8a4106c6ad51</cim:IdentifiedObject.mRID>
    <cim:CurrentLimit.value>1500</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:about="#_16c44a17-9a93-51e4-9334-b7bda41c4b97">
    <cim:IdentifiedObject.mRID>16c44a17-9a93-51e4-9334-b7bda41c4b97</cim:IdentifiedObject.mRID>
    <cim:CurrentLimit.value>1800</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:about="#_6881c24c-2ef3-592d-b6bc-f066df14c43a">
    <cim:IdentifiedObject.mRID>6881c24c-2ef3-592d-b6bc-f066df14c43a</cim:IdentifiedObject.mRID>
    <cim:CurrentLimit.value>1800</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:about="#_0b88e87d-13fc-5def-af49-5037df67b835">
    <cim:IdentifiedObject.mRID>0b88e87d-13fc-5def-af49-5037df67b835</cim:IdentifiedObject.mRID>
    <cim:CurrentLimit.value>1800</cim:CurrentLimit.value>
  </cim:CurrentLimit>
  <cim:EnergyConsumer rdf:about="#_640fa45b-0954-5947-9bdd-4c1d7eadbe73">
    <cim:IdentifiedObject.mRID>640fa45b-0954-5947-9bdd-4c1d7eadbe73</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:EnergyConsumer.p>450</cim:EnergyConsumer.p>
    <cim:EnergyConsumer.q>90</cim:EnergyConsumer.q>
  </cim:EnergyConsumer>
  <cim:EnergyConsumer rdf:about="#_6f298930-e5ba-5067-839a-c1cbcedc3732">
    <cim:IdentifiedObject.mRID>6f298930-e5ba-5067-839a-c1cbcedc3732</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:EnergyConsumer.p>600</cim:EnergyConsumer.p>
    <cim:EnergyConsumer.q>120</cim:EnergyConsumer.q>
  </cim:EnergyConsumer>
  <cim:EnergyConsumer rdf:about="#_840fb37e-941e-5ba1-95f6-280686c3b89a">
    <cim:IdentifiedObject.mRID>840fb37e-941e-5ba1-95f6-280686c3b89a</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:EnergyConsumer.p>350</cim:EnergyConsumer.p>
    <cim:EnergyConsumer.q>70</cim:EnergyConsumer.q>
  </cim:EnergyConsumer>
  <cim:RegulatingControl rdf:about="#_5471363c-8254-50e5-a91c-fcbea78b169c">
    <cim:IdentifiedObject.mRID>5471363c-8254-50e5-a91c-fcbea78b169c</cim:IdentifiedObject.mRID>
    <cim:RegulatingControl.discrete>false</cim:RegulatingControl.discrete>
    <cim:RegulatingControl.enabled>true</cim:RegulatingControl.enabled>
    <cim:RegulatingControl.targetValue>410</cim:RegulatingControl.targetValue>
    <cim:RegulatingControl.targetValueUnitMultiplier rdf:resource="http://iec.ch/TC57/CIM100#UnitMultiplier.k"/>
  </cim:RegulatingControl>
  <cim:RegulatingControl rdf:about="#_0ad2a96e-efa9-536d-a2da-a7fdbabf1990">
    <cim:IdentifiedObject.mRID>0ad2a96e-efa9-536d-a2da-a7fdbabf1990</cim:IdentifiedObject.mRID>
    <cim:RegulatingControl.discrete>false</cim:RegulatingControl.discrete>
    <cim:RegulatingControl.enabled>true</cim:RegulatingControl.enabled>
    <cim:RegulatingControl.targetValue>402</cim:RegulatingControl.targetValue>
    <cim:RegulatingControl.targetValueUnitMultiplier rdf:resource="http://iec.ch/TC57/CIM100#UnitMultiplier.k"/>
  </cim:RegulatingControl>
  <cim:SynchronousMachine rdf:about="#_d4b8659c-64de-5511-b058-5ffd90376081">
    <cim:IdentifiedObject.mRID>d4b8659c-64de-5511-b058-5ffd90376081</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:RegulatingCondEq.controlEnabled>true</cim:RegulatingCondEq.controlEnabled>
    <cim:RotatingMachine.p>-1110.64</cim:RotatingMachine.p>
    <cim:RotatingMachine.q>-141.48</cim:RotatingMachine.q>
    <cim:SynchronousMachine.operatingMode rdf:resource="http://iec.ch/TC57/CIM100#SynchronousMachineOperatingMode.generator"/>
    <cim:SynchronousMachine.referencePriority>1</cim:SynchronousMachine.referencePriority>
  </cim:SynchronousMachine>
  <cim:SynchronousMachine rdf:about="#_7302a173-4848-5a9a-be8f-e553bc066fa4">
    <cim:IdentifiedObject.mRID>7302a173-4848-5a9a-be8f-e553bc066fa4</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:RegulatingCondEq.controlEnabled>true</cim:RegulatingCondEq.controlEnabled>
    <cim:RotatingMachine.p>-300</cim:RotatingMachine.p>
    <cim:RotatingMachine.q>-49.61</cim:RotatingMachine.q>
    <cim:SynchronousMachine.operatingMode rdf:resource="http://iec.ch/TC57/CIM100#SynchronousMachineOperatingMode.generator"/>
    <cim:SynchronousMachine.referencePriority>0</cim:SynchronousMachine.referencePriority>
  </cim:SynchronousMachine>
  <cim:Terminal rdf:about="#_63177cba-f43e-533b-b6a7-5a090ec765d1">
    <cim:IdentifiedObject.mRID>63177cba-f43e-533b-b6a7-5a090ec765d1</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_79f9ee2f-d6fe-5513-9539-b3803c66e365">
    <cim:IdentifiedObject.mRID>79f9ee2f-d6fe-5513-9539-b3803c66e365</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_f31cf082-6d69-5d7d-ab55-7710c51a04a5">
    <cim:IdentifiedObject.mRID>f31cf082-6d69-5d7d-ab55-7710c51a04a5</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_6a4ba6fc-e12b-57bf-b2fb-1e298ae81624">
    <cim:IdentifiedObject.mRID>6a4ba6fc-e12b-57bf-b2fb-1e298ae81624</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_9cfa2834-c4cb-562d-ad7a-28a6ebef8651">
    <cim:IdentifiedObject.mRID>9cfa2834-c4cb-562d-ad7a-28a6ebef8651</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_e12f076b-7c7d-5e87-a9ca-6cf4911d3c2f">
    <cim:IdentifiedObject.mRID>e12f076b-7c7d-5e87-a9ca-6cf4911d3c2f</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_9aaac25e-bac2-5fdf-8e42-89005c9cd759">
    <cim:IdentifiedObject.mRID>9aaac25e-bac2-5fdf-8e42-89005c9cd759</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_34bd00ff-1452-59d6-91e5-9882cd90dab6">
    <cim:IdentifiedObject.mRID>34bd00ff-1452-59d6-91e5-9882cd90dab6</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_6f0981a0-12ec-5b44-ba17-bc6f62f74adc">
    <cim:IdentifiedObject.mRID>6f0981a0-12ec-5b44-ba17-bc6f62f74adc</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_70418a54-ab65-5374-a0a7-a0c72df49e34">
    <cim:IdentifiedObject.mRID>70418a54-ab65-5374-a0a7-a0c72df49e34</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_a821bb7b-9d07-5767-8675-6d72f6e57ca8">
    <cim:IdentifiedObject.mRID>a821bb7b-9d07-5767-8675-6d72f6e57ca8</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_2a9d2df0-b447-5a6d-966d-dd396b49bc95">
    <cim:IdentifiedObject.mRID>2a9d2df0-b447-5a6d-966d-dd396b49bc95</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_fc8ccb28-19b4-5ff8-9417-3fcbcd33672f">
    <cim:IdentifiedObject.mRID>fc8ccb28-19b4-5ff8-9417-3fcbcd33672f</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_09887a3a-64cb-548a-b49d-2d30af201986">
    <cim:IdentifiedObject.mRID>09887a3a-64cb-548a-b49d-2d30af201986</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_6d50285c-4db9-599b-9577-f4e74f8d701d">
    <cim:IdentifiedObject.mRID>6d50285c-4db9-599b-9577-f4e74f8d701d</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_4559aaa8-5566-55f5-b84f-c5ca410eca42">
    <cim:IdentifiedObject.mRID>4559aaa8-5566-55f5-b84f-c5ca410eca42</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_d8ac9a2e-2c5a-5baa-a609-6a1de5d15bc8">
    <cim:IdentifiedObject.mRID>d8ac9a2e-2c5a-5baa-a609-6a1de5d15bc8</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_d9f6bb29-f287-5289-b1d6-2482dd26be74">
    <cim:IdentifiedObject.mRID>d9f6bb29-f287-5289-b1d6-2482dd26be74</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_a7439eff-528c-5044-91a6-b2632c4b3afc">
    <cim:IdentifiedObject.mRID>a7439eff-528c-5044-91a6-b2632c4b3afc</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_ea710e50-d4fa-5f16-bad9-24ab55d3966a">
    <cim:IdentifiedObject.mRID>ea710e50-d4fa-5f16-bad9-24ab55d3966a</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_1f6717be-aed1-5516-9911-ccf2e4945e1c">
    <cim:IdentifiedObject.mRID>1f6717be-aed1-5516-9911-ccf2e4945e1c</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_d65b891a-1896-54dc-8d98-4e83a5b6cb8e">
    <cim:IdentifiedObject.mRID>d65b891a-1896-54dc-8d98-4e83a5b6cb8e</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_137b87d9-f88d-5387-bb5e-00f88b96c1cc">
    <cim:IdentifiedObject.mRID>137b87d9-f88d-5387-bb5e-00f88b96c1cc</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_ba996a55-8784-52c0-9417-c3bcb61aac9d">
    <cim:IdentifiedObject.mRID>ba996a55-8784-52c0-9417-c3bcb61aac9d</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_4eb0d562-e5da-5ae6-904f-4296bc52af1d">
    <cim:IdentifiedObject.mRID>4eb0d562-e5da-5ae6-904f-4296bc52af1d</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_c12c1589-92ec-5199-92a1-ef187a5f59c5">
    <cim:IdentifiedObject.mRID>c12c1589-92ec-5199-92a1-ef187a5f59c5</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_801d90ff-efce-515b-80ad-1c9b26e44c4d">
    <cim:IdentifiedObject.mRID>801d90ff-efce-515b-80ad-1c9b26e44c4d</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_1423e660-b00c-56f5-9216-21af8adce534">
    <cim:IdentifiedObject.mRID>1423e660-b00c-56f5-9216-21af8adce534</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_38f81e50-85fe-504c-b5e1-b831cd1110d9">
    <cim:IdentifiedObject.mRID>38f81e50-85fe-504c-b5e1-b831cd1110d9</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_b8979797-987c-5640-97fc-1f3c2efc5c2d">
    <cim:IdentifiedObject.mRID>b8979797-987c-5640-97fc-1f3c2efc5c2d</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_2eea26d1-72df-5bf4-8710-69aaa6d8680d">
    <cim:IdentifiedObject.mRID>2eea26d1-72df-5bf4-8710-69aaa6d8680d</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_685f021d-48d0-5457-8ea0-eaea637149e8">
    <cim:IdentifiedObject.mRID>685f021d-48d0-5457-8ea0-eaea637149e8</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_24e421fc-b56b-50ef-922e-fe74a22feb26">
    <cim:IdentifiedObject.mRID>24e421fc-b56b-50ef-922e-fe74a22feb26</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_448a1553-8dad-500b-a9da-4f95ca97974f">
    <cim:IdentifiedObject.mRID>448a1553-8dad-500b-a9da-4f95ca97974f</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_e603b101-07cc-5aa1-9a04-66edc498632e">
    <cim:IdentifiedObject.mRID>e603b101-07cc-5aa1-9a04-66edc498632e</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_dba09f06-7302-5220-8adc-982dbdca07d0">
    <cim:IdentifiedObject.mRID>dba09f06-7302-5220-8adc-982dbdca07d0</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_fce208a3-8de6-5bff-9d3a-354f61b471b1">
    <cim:IdentifiedObject.mRID>fce208a3-8de6-5bff-9d3a-354f61b471b1</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_32210bc9-f9c3-54e4-a8a2-9190aab9bda1">
    <cim:IdentifiedObject.mRID>32210bc9-f9c3-54e4-a8a2-9190aab9bda1</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_582d51d9-6928-5136-8879-d8b39eb75bf5">
    <cim:IdentifiedObject.mRID>582d51d9-6928-5136-8879-d8b39eb75bf5</cim:IdentifiedObject.mRID>
    <cim:ACDCTerminal.connected>true</cim:ACDCTerminal.connected>
  </cim:Terminal>
  <cim:ThermalGeneratingUnit rdf:about="#_cb718c9e-59de-5115-8468-f3eb54ba4031">
    <cim:IdentifiedObject.mRID>cb718c9e-59de-5115-8468-f3eb54ba4031</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:GeneratingUnit.normalPF>1</cim:GeneratingUnit.normalPF>
  </cim:ThermalGeneratingUnit>
  <cim:ThermalGeneratingUnit rdf:about="#_559294fe-7238-5e83-8c1c-39703af296d2">
    <cim:IdentifiedObject.mRID>559294fe-7238-5e83-8c1c-39703af296d2</cim:IdentifiedObject.mRID>
    <cim:Equipment.inService>true</cim:Equipment.inService>
    <cim:GeneratingUnit.normalPF>0</cim:GeneratingUnit.normalPF>
  </cim:ThermalGeneratingUnit>
</rdf:RDF>
