<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF
    xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#"
    xmlns:cim="http://iec.ch/TC57/CIM100#"
    xmlns:eu="http://iec.ch/TC57/CIM100-European#">
  <md:FullModel rdf:about="urn:uuid:72981bf5-e4df-518a-a033-576fdc42a781">
    <md:Model.created>2026-03-01T18:00:00Z</md:Model.created>
    <md:Model.description>Made up for the cimbind manual.</md:Model.description>
    <md:Model.modelingAuthoritySet>urn:example:woodland</md:Model.modelingAuthoritySet>
    <md:Model.scenarioTime>2026-03-02T17:30:00Z</md:Model.scenarioTime>
    <md:Model.profile>http://iec.ch/TC57/ns/CIM/CoreEquipment-EU/3.0</md:Model.profile>
    <md:Model.profile>http://iec.ch/TC57/ns/CIM/ShortCircuit-EU/3.0</md:Model.profile>
    <md:Model.version>1</md:Model.version>
  </md:FullModel>
  <cim:ACLineSegment rdf:ID="_cc0e250c-4a01-5374-b50d-76fa9585df2c">
    <cim:IdentifiedObject.mRID>cc0e250c-4a01-5374-b50d-76fa9585df2c</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Birch</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_9a009c06-afa9-5422-a0be-f178b2326557"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_5c2a16d6-1b97-5323-a3ed-2cf52302d3ee"/>
    <cim:Conductor.length>80</cim:Conductor.length>
    <cim:ACLineSegment.bch>0.00024</cim:ACLineSegment.bch>
    <cim:ACLineSegment.gch>0</cim:ACLineSegment.gch>
    <cim:ACLineSegment.r>2.4</cim:ACLineSegment.r>
    <cim:ACLineSegment.x>24</cim:ACLineSegment.x>
    <cim:ACLineSegment.b0ch>0.00012</cim:ACLineSegment.b0ch>
    <cim:ACLineSegment.g0ch>0</cim:ACLineSegment.g0ch>
    <cim:ACLineSegment.r0>7.2</cim:ACLineSegment.r0>
    <cim:ACLineSegment.shortCircuitEndTemperature>80</cim:ACLineSegment.shortCircuitEndTemperature>
    <cim:ACLineSegment.x0>72</cim:ACLineSegment.x0>
  </cim:ACLineSegment>
  <cim:ACLineSegment rdf:ID="_2cb3e081-d480-5408-b1aa-1a70f2b81329">
    <cim:IdentifiedObject.mRID>2cb3e081-d480-5408-b1aa-1a70f2b81329</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Cedar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_efbf16ab-55b0-5e2a-9602-37fd9c9e6827"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_5c2a16d6-1b97-5323-a3ed-2cf52302d3ee"/>
    <cim:Conductor.length>110</cim:Conductor.length>
    <cim:ACLineSegment.bch>0.00024</cim:ACLineSegment.bch>
    <cim:ACLineSegment.gch>0</cim:ACLineSegment.gch>
    <cim:ACLineSegment.r>3.3</cim:ACLineSegment.r>
    <cim:ACLineSegment.x>33</cim:ACLineSegment.x>
    <cim:ACLineSegment.b0ch>0.00012</cim:ACLineSegment.b0ch>
    <cim:ACLineSegment.g0ch>0</cim:ACLineSegment.g0ch>
    <cim:ACLineSegment.r0>9.9</cim:ACLineSegment.r0>
    <cim:ACLineSegment.shortCircuitEndTemperature>80</cim:ACLineSegment.shortCircuitEndTemperature>
    <cim:ACLineSegment.x0>99</cim:ACLineSegment.x0>
  </cim:ACLineSegment>
  <cim:ACLineSegment rdf:ID="_a0791043-6488-5001-8d4c-030cbf41ab48">
    <cim:IdentifiedObject.mRID>a0791043-6488-5001-8d4c-030cbf41ab48</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Cedar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_f781443a-075b-5c87-826b-c9cceb790f3c"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_5c2a16d6-1b97-5323-a3ed-2cf52302d3ee"/>
    <cim:Conductor.length>50</cim:Conductor.length>
    <cim:ACLineSegment.bch>0.00024</cim:ACLineSegment.bch>
    <cim:ACLineSegment.gch>0</cim:ACLineSegment.gch>
    <cim:ACLineSegment.r>1.5</cim:ACLineSegment.r>
    <cim:ACLineSegment.x>15</cim:ACLineSegment.x>
    <cim:ACLineSegment.b0ch>0.00012</cim:ACLineSegment.b0ch>
    <cim:ACLineSegment.g0ch>0</cim:ACLineSegment.g0ch>
    <cim:ACLineSegment.r0>4.5</cim:ACLineSegment.r0>
    <cim:ACLineSegment.shortCircuitEndTemperature>80</cim:ACLineSegment.shortCircuitEndTemperature>
    <cim:ACLineSegment.x0>45</cim:ACLineSegment.x0>
  </cim:ACLineSegment>
  <cim:ACLineSegment rdf:ID="_406d0235-e7ae-5549-8825-70ef527d153d">
    <cim:IdentifiedObject.mRID>406d0235-e7ae-5549-8825-70ef527d153d</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Elm</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_e5c7fd08-9472-5250-a94b-75b74d6faf2f"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_5c2a16d6-1b97-5323-a3ed-2cf52302d3ee"/>
    <cim:Conductor.length>70</cim:Conductor.length>
    <cim:ACLineSegment.bch>0.00024</cim:ACLineSegment.bch>
    <cim:ACLineSegment.gch>0</cim:ACLineSegment.gch>
    <cim:ACLineSegment.r>2.1</cim:ACLineSegment.r>
    <cim:ACLineSegment.x>21</cim:ACLineSegment.x>
    <cim:ACLineSegment.b0ch>0.00012</cim:ACLineSegment.b0ch>
    <cim:ACLineSegment.g0ch>0</cim:ACLineSegment.g0ch>
    <cim:ACLineSegment.r0>6.3</cim:ACLineSegment.r0>
    <cim:ACLineSegment.shortCircuitEndTemperature>80</cim:ACLineSegment.shortCircuitEndTemperature>
    <cim:ACLineSegment.x0>63</cim:ACLineSegment.x0>
  </cim:ACLineSegment>
  <cim:ACLineSegment rdf:ID="_de377988-b614-54d3-8f58-5d18d882ca35">
    <cim:IdentifiedObject.mRID>de377988-b614-54d3-8f58-5d18d882ca35</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Cedar-Elm</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_92aefb9a-ecda-535d-be71-8aea858c2d69"/>
    <cim:ConductingEquipment.BaseVoltage rdf:resource="#_5c2a16d6-1b97-5323-a3ed-2cf52302d3ee"/>
    <cim:Conductor.length>60</cim:Conductor.length>
    <cim:ACLineSegment.bch>0.00024</cim:ACLineSegment.bch>
    <cim:ACLineSegment.gch>0</cim:ACLineSegment.gch>
    <cim:ACLineSegment.r>1.8</cim:ACLineSegment.r>
    <cim:ACLineSegment.x>18</cim:ACLineSegment.x>
    <cim:ACLineSegment.b0ch>0.00012</cim:ACLineSegment.b0ch>
    <cim:ACLineSegment.g0ch>0</cim:ACLineSegment.g0ch>
    <cim:ACLineSegment.r0>5.4</cim:ACLineSegment.r0>
    <cim:ACLineSegment.shortCircuitEndTemperature>80</cim:ACLineSegment.shortCircuitEndTemperature>
    <cim:ACLineSegment.x0>54</cim:ACLineSegment.x0>
  </cim:ACLineSegment>
  <cim:BaseVoltage rdf:ID="_5c2a16d6-1b97-5323-a3ed-2cf52302d3ee">
    <cim:IdentifiedObject.mRID>5c2a16d6-1b97-5323-a3ed-2cf52302d3ee</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>400 kV</cim:IdentifiedObject.name>
    <cim:BaseVoltage.nominalVoltage>400</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:BaseVoltage rdf:ID="_f40339e3-3b63-5a21-ae64-6497b0992eda">
    <cim:IdentifiedObject.mRID>f40339e3-3b63-5a21-ae64-6497b0992eda</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>110 kV</cim:IdentifiedObject.name>
    <cim:BaseVoltage.nominalVoltage>110</cim:BaseVoltage.nominalVoltage>
  </cim:BaseVoltage>
  <cim:Breaker rdf:ID="_3da41448-1168-5d9a-a492-cf7170390f3c">
    <cim:IdentifiedObject.mRID>3da41448-1168-5d9a-a492-cf7170390f3c</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Birch at Alder</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_58158677-6659-5808-a7ae-3e27a96a2206"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Breaker rdf:ID="_4edf8579-0da8-5ee2-acaf-3dedbc24780a">
    <cim:IdentifiedObject.mRID>4edf8579-0da8-5ee2-acaf-3dedbc24780a</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Birch at Birch</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_82eb0168-c1d2-540f-816c-1e1ab1dd2ae8"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Breaker rdf:ID="_2a3953b9-3300-51a4-98ba-c6bbc757b5f1">
    <cim:IdentifiedObject.mRID>2a3953b9-3300-51a4-98ba-c6bbc757b5f1</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Cedar at Alder</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_58158677-6659-5808-a7ae-3e27a96a2206"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Breaker rdf:ID="_17577b00-947d-5103-b309-a90c43e9d88d">
    <cim:IdentifiedObject.mRID>17577b00-947d-5103-b309-a90c43e9d88d</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Cedar at Cedar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_83c12f04-167b-571e-a10f-40e52df8d391"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Breaker rdf:ID="_2fe6ca01-66c2-58e1-8942-239e4886f963">
    <cim:IdentifiedObject.mRID>2fe6ca01-66c2-58e1-8942-239e4886f963</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Cedar at Birch</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_82eb0168-c1d2-540f-816c-1e1ab1dd2ae8"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Breaker rdf:ID="_700bae19-8d42-55f4-9fd5-cdf17a5b8475">
    <cim:IdentifiedObject.mRID>700bae19-8d42-55f4-9fd5-cdf17a5b8475</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Cedar at Cedar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_83c12f04-167b-571e-a10f-40e52df8d391"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Breaker rdf:ID="_f245ee8d-f16a-5202-8267-2f645258beb4">
    <cim:IdentifiedObject.mRID>f245ee8d-f16a-5202-8267-2f645258beb4</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Elm at Birch</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_82eb0168-c1d2-540f-816c-1e1ab1dd2ae8"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Breaker rdf:ID="_790d5478-9a68-53f1-a911-f5e45414de76">
    <cim:IdentifiedObject.mRID>790d5478-9a68-53f1-a911-f5e45414de76</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Elm at Elm</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_39ecbe48-c506-51ca-8b14-dd2da5d65392"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Breaker rdf:ID="_0900d587-e887-5498-b88f-0748b5983493">
    <cim:IdentifiedObject.mRID>0900d587-e887-5498-b88f-0748b5983493</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Cedar-Elm at Cedar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_83c12f04-167b-571e-a10f-40e52df8d391"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:Breaker rdf:ID="_999d9f1c-fa55-5fd1-a567-2ae15f3928bd">
    <cim:IdentifiedObject.mRID>999d9f1c-fa55-5fd1-a567-2ae15f3928bd</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Cedar-Elm at Elm</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_39ecbe48-c506-51ca-8b14-dd2da5d65392"/>
    <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
    <cim:Switch.retained>false</cim:Switch.retained>
  </cim:Breaker>
  <cim:BusbarSection rdf:ID="_3a9f26f8-66e9-55e2-ae7c-f96a08f2a503">
    <cim:IdentifiedObject.mRID>3a9f26f8-66e9-55e2-ae7c-f96a08f2a503</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder busbar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_58158677-6659-5808-a7ae-3e27a96a2206"/>
  </cim:BusbarSection>
  <cim:BusbarSection rdf:ID="_b332e6e4-daec-5c64-8c7d-c838860a362b">
    <cim:IdentifiedObject.mRID>b332e6e4-daec-5c64-8c7d-c838860a362b</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch busbar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_82eb0168-c1d2-540f-816c-1e1ab1dd2ae8"/>
  </cim:BusbarSection>
  <cim:BusbarSection rdf:ID="_2dfec447-03e8-58b7-81c4-270c8a18c341">
    <cim:IdentifiedObject.mRID>2dfec447-03e8-58b7-81c4-270c8a18c341</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Cedar busbar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_83c12f04-167b-571e-a10f-40e52df8d391"/>
  </cim:BusbarSection>
  <cim:BusbarSection rdf:ID="_eab0f497-b8f0-52c3-95d3-b9a52cfbf1b2">
    <cim:IdentifiedObject.mRID>eab0f497-b8f0-52c3-95d3-b9a52cfbf1b2</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Elm busbar</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_39ecbe48-c506-51ca-8b14-dd2da5d65392"/>
  </cim:BusbarSection>
  <cim:ConnectivityNode rdf:ID="_49eb44eb-c360-5b6a-a466-a7c3a02b342c">
    <cim:IdentifiedObject.mRID>49eb44eb-c360-5b6a-a466-a7c3a02b342c</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder busbar</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_58158677-6659-5808-a7ae-3e27a96a2206"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_d15af712-0ddf-5891-96b8-75bad3c08a8b">
    <cim:IdentifiedObject.mRID>d15af712-0ddf-5891-96b8-75bad3c08a8b</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch busbar</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_82eb0168-c1d2-540f-816c-1e1ab1dd2ae8"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_bb7d50d8-2412-5554-b94e-3baef26638b5">
    <cim:IdentifiedObject.mRID>bb7d50d8-2412-5554-b94e-3baef26638b5</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Cedar busbar</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_83c12f04-167b-571e-a10f-40e52df8d391"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_9a2393cb-7ad1-5946-95d6-13134dfbf3d2">
    <cim:IdentifiedObject.mRID>9a2393cb-7ad1-5946-95d6-13134dfbf3d2</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Elm busbar</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_39ecbe48-c506-51ca-8b14-dd2da5d65392"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_b11e133c-dd81-5609-8c7a-773bf2d6116f">
    <cim:IdentifiedObject.mRID>b11e133c-dd81-5609-8c7a-773bf2d6116f</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Birch at Alder</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_58158677-6659-5808-a7ae-3e27a96a2206"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_1d515caa-405b-5875-9ac9-0bab1b9a7acd">
    <cim:IdentifiedObject.mRID>1d515caa-405b-5875-9ac9-0bab1b9a7acd</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Birch at Birch</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_82eb0168-c1d2-540f-816c-1e1ab1dd2ae8"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_76d17cdc-5236-5857-aa38-87776b5591ec">
    <cim:IdentifiedObject.mRID>76d17cdc-5236-5857-aa38-87776b5591ec</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Cedar at Alder</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_58158677-6659-5808-a7ae-3e27a96a2206"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_467498c6-a2dc-51db-b313-8766977db4d5">
    <cim:IdentifiedObject.mRID>467498c6-a2dc-51db-b313-8766977db4d5</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Cedar at Cedar</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_83c12f04-167b-571e-a10f-40e52df8d391"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_1a53cd2f-86c9-5fd4-be1b-ae71333408f2">
    <cim:IdentifiedObject.mRID>1a53cd2f-86c9-5fd4-be1b-ae71333408f2</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Cedar at Birch</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_82eb0168-c1d2-540f-816c-1e1ab1dd2ae8"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_63bc62e9-23d6-5640-833c-98d9bb8092c8">
    <cim:IdentifiedObject.mRID>63bc62e9-23d6-5640-833c-98d9bb8092c8</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Cedar at Cedar</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_83c12f04-167b-571e-a10f-40e52df8d391"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_24ebdd24-ab1d-5f58-8500-7e7f764b9567">
    <cim:IdentifiedObject.mRID>24ebdd24-ab1d-5f58-8500-7e7f764b9567</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Elm at Birch</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_82eb0168-c1d2-540f-816c-1e1ab1dd2ae8"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_e888c688-5d9f-5d37-9665-1178219bfcb5">
    <cim:IdentifiedObject.mRID>e888c688-5d9f-5d37-9665-1178219bfcb5</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Elm at Elm</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_39ecbe48-c506-51ca-8b14-dd2da5d65392"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_2656a261-90cc-555d-96de-557a01d216ca">
    <cim:IdentifiedObject.mRID>2656a261-90cc-555d-96de-557a01d216ca</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Cedar-Elm at Cedar</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_83c12f04-167b-571e-a10f-40e52df8d391"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:ID="_9791051e-dbc3-545e-b73a-d9b1bf60fed8">
    <cim:IdentifiedObject.mRID>9791051e-dbc3-545e-b73a-d9b1bf60fed8</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Cedar-Elm at Elm</cim:IdentifiedObject.name>
    <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="#_39ecbe48-c506-51ca-8b14-dd2da5d65392"/>
  </cim:ConnectivityNode>
  <cim:CurrentLimit rdf:ID="_2c7dda2e-3e9a-5fdd-9c8b-e53a0bbe5c5f">
    <cim:IdentifiedObject.mRID>2c7dda2e-3e9a-5fdd-9c8b-e53a0bbe5c5f</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Birch</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_d412c240-02bf-5dc9-a67b-ad220761d7db"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_85490538-b058-5a22-9d17-3e8e22199a77"/>
    <cim:CurrentLimit.normalValue>1800</cim:CurrentLimit.normalValue>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:ID="_12b8f948-1e30-5d20-aea4-8a4106c6ad51">
    <cim:IdentifiedObject.mRID>12b8f948-1e30-5d20-aea4-8a4106c6ad51</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Cedar</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_932a79c0-10d7-5382-9ee2-d13f3e1c8bd1"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_85490538-b058-5a22-9d17-3e8e22199a77"/>
    <cim:CurrentLimit.normalValue>1500</cim:CurrentLimit.normalValue>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:ID="_16c44a17-9a93-51e4-9334-b7bda41c4b97">
    <cim:IdentifiedObject.mRID>16c44a17-9a93-51e4-9334-b7bda41c4b97</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Cedar</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_fab37dfc-2cb3-573e-a136-640a2c8865fd"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_85490538-b058-5a22-9d17-3e8e22199a77"/>
    <cim:CurrentLimit.normalValue>1800</cim:CurrentLimit.normalValue>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:ID="_6881c24c-2ef3-592d-b6bc-f066df14c43a">
    <cim:IdentifiedObject.mRID>6881c24c-2ef3-592d-b6bc-f066df14c43a</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Elm</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_acb1ef0a-f256-59c3-b0fa-2f969e2ee11c"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_85490538-b058-5a22-9d17-3e8e22199a77"/>
    <cim:CurrentLimit.normalValue>1800</cim:CurrentLimit.normalValue>
  </cim:CurrentLimit>
  <cim:CurrentLimit rdf:ID="_0b88e87d-13fc-5def-af49-5037df67b835">
    <cim:IdentifiedObject.mRID>0b88e87d-13fc-5def-af49-5037df67b835</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Cedar-Elm</cim:IdentifiedObject.name>
    <cim:OperationalLimit.OperationalLimitSet rdf:resource="#_d12d65c9-3683-53a6-b18d-3d6a1c2cc9dc"/>
    <cim:OperationalLimit.OperationalLimitType rdf:resource="#_85490538-b058-5a22-9d17-3e8e22199a77"/>
    <cim:CurrentLimit.normalValue>1800</cim:CurrentLimit.normalValue>
  </cim:CurrentLimit>
  <cim:EnergyConsumer rdf:ID="_640fa45b-0954-5947-9bdd-4c1d7eadbe73">
    <cim:IdentifiedObject.mRID>640fa45b-0954-5947-9bdd-4c1d7eadbe73</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch load</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_82eb0168-c1d2-540f-816c-1e1ab1dd2ae8"/>
  </cim:EnergyConsumer>
  <cim:EnergyConsumer rdf:ID="_6f298930-e5ba-5067-839a-c1cbcedc3732">
    <cim:IdentifiedObject.mRID>6f298930-e5ba-5067-839a-c1cbcedc3732</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Cedar load</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_83c12f04-167b-571e-a10f-40e52df8d391"/>
  </cim:EnergyConsumer>
  <cim:EnergyConsumer rdf:ID="_840fb37e-941e-5ba1-95f6-280686c3b89a">
    <cim:IdentifiedObject.mRID>840fb37e-941e-5ba1-95f6-280686c3b89a</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Elm load</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_39ecbe48-c506-51ca-8b14-dd2da5d65392"/>
  </cim:EnergyConsumer>
  <cim:GeographicalRegion rdf:ID="_59c39777-7e86-5398-a234-5d4919c65cc6">
    <cim:IdentifiedObject.mRID>59c39777-7e86-5398-a234-5d4919c65cc6</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Woodland</cim:IdentifiedObject.name>
  </cim:GeographicalRegion>
  <cim:Line rdf:ID="_9a009c06-afa9-5422-a0be-f178b2326557">
    <cim:IdentifiedObject.mRID>9a009c06-afa9-5422-a0be-f178b2326557</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Birch</cim:IdentifiedObject.name>
    <cim:Line.Region rdf:resource="#_2fd4c6c6-a174-585c-97dd-1ddd879dcd17"/>
  </cim:Line>
  <cim:Line rdf:ID="_efbf16ab-55b0-5e2a-9602-37fd9c9e6827">
    <cim:IdentifiedObject.mRID>efbf16ab-55b0-5e2a-9602-37fd9c9e6827</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Cedar</cim:IdentifiedObject.name>
    <cim:Line.Region rdf:resource="#_2fd4c6c6-a174-585c-97dd-1ddd879dcd17"/>
  </cim:Line>
  <cim:Line rdf:ID="_f781443a-075b-5c87-826b-c9cceb790f3c">
    <cim:IdentifiedObject.mRID>f781443a-075b-5c87-826b-c9cceb790f3c</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Cedar</cim:IdentifiedObject.name>
    <cim:Line.Region rdf:resource="#_2fd4c6c6-a174-585c-97dd-1ddd879dcd17"/>
  </cim:Line>
  <cim:Line rdf:ID="_e5c7fd08-9472-5250-a94b-75b74d6faf2f">
    <cim:IdentifiedObject.mRID>e5c7fd08-9472-5250-a94b-75b74d6faf2f</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Elm</cim:IdentifiedObject.name>
    <cim:Line.Region rdf:resource="#_2fd4c6c6-a174-585c-97dd-1ddd879dcd17"/>
  </cim:Line>
  <cim:Line rdf:ID="_92aefb9a-ecda-535d-be71-8aea858c2d69">
    <cim:IdentifiedObject.mRID>92aefb9a-ecda-535d-be71-8aea858c2d69</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Cedar-Elm</cim:IdentifiedObject.name>
    <cim:Line.Region rdf:resource="#_2fd4c6c6-a174-585c-97dd-1ddd879dcd17"/>
  </cim:Line>
  <cim:OperationalLimitSet rdf:ID="_d412c240-02bf-5dc9-a67b-ad220761d7db">
    <cim:IdentifiedObject.mRID>d412c240-02bf-5dc9-a67b-ad220761d7db</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Birch</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_2a9d2df0-b447-5a6d-966d-dd396b49bc95"/>
  </cim:OperationalLimitSet>
  <cim:OperationalLimitSet rdf:ID="_932a79c0-10d7-5382-9ee2-d13f3e1c8bd1">
    <cim:IdentifiedObject.mRID>932a79c0-10d7-5382-9ee2-d13f3e1c8bd1</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Cedar</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_d9f6bb29-f287-5289-b1d6-2482dd26be74"/>
  </cim:OperationalLimitSet>
  <cim:OperationalLimitSet rdf:ID="_fab37dfc-2cb3-573e-a136-640a2c8865fd">
    <cim:IdentifiedObject.mRID>fab37dfc-2cb3-573e-a136-640a2c8865fd</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Cedar</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_ba996a55-8784-52c0-9417-c3bcb61aac9d"/>
  </cim:OperationalLimitSet>
  <cim:OperationalLimitSet rdf:ID="_acb1ef0a-f256-59c3-b0fa-2f969e2ee11c">
    <cim:IdentifiedObject.mRID>acb1ef0a-f256-59c3-b0fa-2f969e2ee11c</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Elm</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_b8979797-987c-5640-97fc-1f3c2efc5c2d"/>
  </cim:OperationalLimitSet>
  <cim:OperationalLimitSet rdf:ID="_d12d65c9-3683-53a6-b18d-3d6a1c2cc9dc">
    <cim:IdentifiedObject.mRID>d12d65c9-3683-53a6-b18d-3d6a1c2cc9dc</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Cedar-Elm</cim:IdentifiedObject.name>
    <cim:OperationalLimitSet.Terminal rdf:resource="#_dba09f06-7302-5220-8adc-982dbdca07d0"/>
  </cim:OperationalLimitSet>
  <cim:OperationalLimitType rdf:ID="_85490538-b058-5a22-9d17-3e8e22199a77">
    <cim:IdentifiedObject.mRID>85490538-b058-5a22-9d17-3e8e22199a77</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>PATL</cim:IdentifiedObject.name>
    <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/CIM100#OperationalLimitDirectionKind.absoluteValue"/>
    <cim:OperationalLimitType.isInfiniteDuration>true</cim:OperationalLimitType.isInfiniteDuration>
    <eu:OperationalLimitType.kind rdf:resource="http://iec.ch/TC57/CIM100-European#LimitKind.patl"/>
  </cim:OperationalLimitType>
  <cim:RegulatingControl rdf:ID="_5471363c-8254-50e5-a91c-fcbea78b169c">
    <cim:IdentifiedObject.mRID>5471363c-8254-50e5-a91c-fcbea78b169c</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder voltage</cim:IdentifiedObject.name>
    <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/CIM100#RegulatingControlModeKind.voltage"/>
    <cim:RegulatingControl.Terminal rdf:resource="#_79f9ee2f-d6fe-5513-9539-b3803c66e365"/>
  </cim:RegulatingControl>
  <cim:RegulatingControl rdf:ID="_0ad2a96e-efa9-536d-a2da-a7fdbabf1990">
    <cim:IdentifiedObject.mRID>0ad2a96e-efa9-536d-a2da-a7fdbabf1990</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Elm voltage</cim:IdentifiedObject.name>
    <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/CIM100#RegulatingControlModeKind.voltage"/>
    <cim:RegulatingControl.Terminal rdf:resource="#_6f0981a0-12ec-5b44-ba17-bc6f62f74adc"/>
  </cim:RegulatingControl>
  <cim:SubGeographicalRegion rdf:ID="_2fd4c6c6-a174-585c-97dd-1ddd879dcd17">
    <cim:IdentifiedObject.mRID>2fd4c6c6-a174-585c-97dd-1ddd879dcd17</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Woodland North</cim:IdentifiedObject.name>
    <cim:SubGeographicalRegion.Region rdf:resource="#_59c39777-7e86-5398-a234-5d4919c65cc6"/>
  </cim:SubGeographicalRegion>
  <cim:Substation rdf:ID="_4be19ff0-2c3a-5e1c-a184-c95991874b91">
    <cim:IdentifiedObject.mRID>4be19ff0-2c3a-5e1c-a184-c95991874b91</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder</cim:IdentifiedObject.name>
    <cim:Substation.Region rdf:resource="#_2fd4c6c6-a174-585c-97dd-1ddd879dcd17"/>
  </cim:Substation>
  <cim:Substation rdf:ID="_56264c99-9255-5553-8508-b620b98e7aa9">
    <cim:IdentifiedObject.mRID>56264c99-9255-5553-8508-b620b98e7aa9</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch</cim:IdentifiedObject.name>
    <cim:Substation.Region rdf:resource="#_2fd4c6c6-a174-585c-97dd-1ddd879dcd17"/>
  </cim:Substation>
  <cim:Substation rdf:ID="_8aa28ce0-3e6c-508a-87e2-ce15221ceebc">
    <cim:IdentifiedObject.mRID>8aa28ce0-3e6c-508a-87e2-ce15221ceebc</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Cedar</cim:IdentifiedObject.name>
    <cim:Substation.Region rdf:resource="#_2fd4c6c6-a174-585c-97dd-1ddd879dcd17"/>
  </cim:Substation>
  <cim:Substation rdf:ID="_260c5cf6-2265-5d27-945e-113533cd3ba4">
    <cim:IdentifiedObject.mRID>260c5cf6-2265-5d27-945e-113533cd3ba4</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Elm</cim:IdentifiedObject.name>
    <cim:Substation.Region rdf:resource="#_2fd4c6c6-a174-585c-97dd-1ddd879dcd17"/>
  </cim:Substation>
  <cim:SynchronousMachine rdf:ID="_d4b8659c-64de-5511-b058-5ffd90376081">
    <cim:IdentifiedObject.mRID>d4b8659c-64de-5511-b058-5ffd90376081</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder generator</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_58158677-6659-5808-a7ae-3e27a96a2206"/>
    <cim:RegulatingCondEq.RegulatingControl rdf:resource="#_5471363c-8254-50e5-a91c-fcbea78b169c"/>
    <cim:RotatingMachine.ratedS>1700</cim:RotatingMachine.ratedS>
    <cim:RotatingMachine.GeneratingUnit rdf:resource="#_cb718c9e-59de-5115-8468-f3eb54ba4031"/>
    <cim:SynchronousMachine.maxQ>500</cim:SynchronousMachine.maxQ>
    <cim:SynchronousMachine.minQ>-500</cim:SynchronousMachine.minQ>
    <cim:SynchronousMachine.type rdf:resource="http://iec.ch/TC57/CIM100#SynchronousMachineKind.generator"/>
    <cim:SynchronousMachine.earthing>false</cim:SynchronousMachine.earthing>
    <cim:SynchronousMachine.x0>0.1</cim:SynchronousMachine.x0>
    <cim:SynchronousMachine.r0>0</cim:SynchronousMachine.r0>
    <cim:SynchronousMachine.x2>0.18</cim:SynchronousMachine.x2>
    <cim:SynchronousMachine.r2>0</cim:SynchronousMachine.r2>
    <cim:SynchronousMachine.r>0</cim:SynchronousMachine.r>
    <cim:SynchronousMachine.satDirectSubtransX>0.17</cim:SynchronousMachine.satDirectSubtransX>
  </cim:SynchronousMachine>
  <cim:SynchronousMachine rdf:ID="_7302a173-4848-5a9a-be8f-e553bc066fa4">
    <cim:IdentifiedObject.mRID>7302a173-4848-5a9a-be8f-e553bc066fa4</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Elm generator</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_39ecbe48-c506-51ca-8b14-dd2da5d65392"/>
    <cim:RegulatingCondEq.RegulatingControl rdf:resource="#_0ad2a96e-efa9-536d-a2da-a7fdbabf1990"/>
    <cim:RotatingMachine.ratedS>800</cim:RotatingMachine.ratedS>
    <cim:RotatingMachine.GeneratingUnit rdf:resource="#_559294fe-7238-5e83-8c1c-39703af296d2"/>
    <cim:SynchronousMachine.maxQ>500</cim:SynchronousMachine.maxQ>
    <cim:SynchronousMachine.minQ>-500</cim:SynchronousMachine.minQ>
    <cim:SynchronousMachine.type rdf:resource="http://iec.ch/TC57/CIM100#SynchronousMachineKind.generator"/>
    <cim:SynchronousMachine.earthing>false</cim:SynchronousMachine.earthing>
    <cim:SynchronousMachine.x0>0.1</cim:SynchronousMachine.x0>
    <cim:SynchronousMachine.r0>0</cim:SynchronousMachine.r0>
    <cim:SynchronousMachine.x2>0.18</cim:SynchronousMachine.x2>
    <cim:SynchronousMachine.r2>0</cim:SynchronousMachine.r2>
    <cim:SynchronousMachine.r>0</cim:SynchronousMachine.r>
    <cim:SynchronousMachine.satDirectSubtransX>0.17</cim:SynchronousMachine.satDirectSubtransX>
  </cim:SynchronousMachine>
  <cim:Terminal rdf:ID="_63177cba-f43e-533b-b6a7-5a090ec765d1">
    <cim:IdentifiedObject.mRID>63177cba-f43e-533b-b6a7-5a090ec765d1</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder busbar</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_3a9f26f8-66e9-55e2-ae7c-f96a08f2a503"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_49eb44eb-c360-5b6a-a466-a7c3a02b342c"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_79f9ee2f-d6fe-5513-9539-b3803c66e365">
    <cim:IdentifiedObject.mRID>79f9ee2f-d6fe-5513-9539-b3803c66e365</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder generator</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_d4b8659c-64de-5511-b058-5ffd90376081"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_49eb44eb-c360-5b6a-a466-a7c3a02b342c"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_f31cf082-6d69-5d7d-ab55-7710c51a04a5">
    <cim:IdentifiedObject.mRID>f31cf082-6d69-5d7d-ab55-7710c51a04a5</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch busbar</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_b332e6e4-daec-5c64-8c7d-c838860a362b"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_d15af712-0ddf-5891-96b8-75bad3c08a8b"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_6a4ba6fc-e12b-57bf-b2fb-1e298ae81624">
    <cim:IdentifiedObject.mRID>6a4ba6fc-e12b-57bf-b2fb-1e298ae81624</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch load</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_640fa45b-0954-5947-9bdd-4c1d7eadbe73"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_d15af712-0ddf-5891-96b8-75bad3c08a8b"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_9cfa2834-c4cb-562d-ad7a-28a6ebef8651">
    <cim:IdentifiedObject.mRID>9cfa2834-c4cb-562d-ad7a-28a6ebef8651</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Cedar busbar</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_2dfec447-03e8-58b7-81c4-270c8a18c341"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_bb7d50d8-2412-5554-b94e-3baef26638b5"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_e12f076b-7c7d-5e87-a9ca-6cf4911d3c2f">
    <cim:IdentifiedObject.mRID>e12f076b-7c7d-5e87-a9ca-6cf4911d3c2f</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Cedar load</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_6f298930-e5ba-5067-839a-c1cbcedc3732"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_bb7d50d8-2412-5554-b94e-3baef26638b5"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_9aaac25e-bac2-5fdf-8e42-89005c9cd759">
    <cim:IdentifiedObject.mRID>9aaac25e-bac2-5fdf-8e42-89005c9cd759</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Elm busbar</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_eab0f497-b8f0-52c3-95d3-b9a52cfbf1b2"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_9a2393cb-7ad1-5946-95d6-13134dfbf3d2"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_34bd00ff-1452-59d6-91e5-9882cd90dab6">
    <cim:IdentifiedObject.mRID>34bd00ff-1452-59d6-91e5-9882cd90dab6</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Elm load</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_840fb37e-941e-5ba1-95f6-280686c3b89a"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_9a2393cb-7ad1-5946-95d6-13134dfbf3d2"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_6f0981a0-12ec-5b44-ba17-bc6f62f74adc">
    <cim:IdentifiedObject.mRID>6f0981a0-12ec-5b44-ba17-bc6f62f74adc</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Elm generator</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_7302a173-4848-5a9a-be8f-e553bc066fa4"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_9a2393cb-7ad1-5946-95d6-13134dfbf3d2"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_70418a54-ab65-5374-a0a7-a0c72df49e34">
    <cim:IdentifiedObject.mRID>70418a54-ab65-5374-a0a7-a0c72df49e34</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Birch at Alder, busbar side</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_3da41448-1168-5d9a-a492-cf7170390f3c"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_49eb44eb-c360-5b6a-a466-a7c3a02b342c"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_a821bb7b-9d07-5767-8675-6d72f6e57ca8">
    <cim:IdentifiedObject.mRID>a821bb7b-9d07-5767-8675-6d72f6e57ca8</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Birch at Alder, line side</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_3da41448-1168-5d9a-a492-cf7170390f3c"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_b11e133c-dd81-5609-8c7a-773bf2d6116f"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_2a9d2df0-b447-5a6d-966d-dd396b49bc95">
    <cim:IdentifiedObject.mRID>2a9d2df0-b447-5a6d-966d-dd396b49bc95</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Birch at Alder</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_cc0e250c-4a01-5374-b50d-76fa9585df2c"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_b11e133c-dd81-5609-8c7a-773bf2d6116f"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_fc8ccb28-19b4-5ff8-9417-3fcbcd33672f">
    <cim:IdentifiedObject.mRID>fc8ccb28-19b4-5ff8-9417-3fcbcd33672f</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Birch at Birch, busbar side</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_4edf8579-0da8-5ee2-acaf-3dedbc24780a"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_d15af712-0ddf-5891-96b8-75bad3c08a8b"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_09887a3a-64cb-548a-b49d-2d30af201986">
    <cim:IdentifiedObject.mRID>09887a3a-64cb-548a-b49d-2d30af201986</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Birch at Birch, line side</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_4edf8579-0da8-5ee2-acaf-3dedbc24780a"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_1d515caa-405b-5875-9ac9-0bab1b9a7acd"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_6d50285c-4db9-599b-9577-f4e74f8d701d">
    <cim:IdentifiedObject.mRID>6d50285c-4db9-599b-9577-f4e74f8d701d</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Birch at Birch</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_cc0e250c-4a01-5374-b50d-76fa9585df2c"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_1d515caa-405b-5875-9ac9-0bab1b9a7acd"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_4559aaa8-5566-55f5-b84f-c5ca410eca42">
    <cim:IdentifiedObject.mRID>4559aaa8-5566-55f5-b84f-c5ca410eca42</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Cedar at Alder, busbar side</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_2a3953b9-3300-51a4-98ba-c6bbc757b5f1"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_49eb44eb-c360-5b6a-a466-a7c3a02b342c"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_d8ac9a2e-2c5a-5baa-a609-6a1de5d15bc8">
    <cim:IdentifiedObject.mRID>d8ac9a2e-2c5a-5baa-a609-6a1de5d15bc8</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Cedar at Alder, line side</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_2a3953b9-3300-51a4-98ba-c6bbc757b5f1"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_76d17cdc-5236-5857-aa38-87776b5591ec"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_d9f6bb29-f287-5289-b1d6-2482dd26be74">
    <cim:IdentifiedObject.mRID>d9f6bb29-f287-5289-b1d6-2482dd26be74</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Cedar at Alder</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_2cb3e081-d480-5408-b1aa-1a70f2b81329"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_76d17cdc-5236-5857-aa38-87776b5591ec"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_a7439eff-528c-5044-91a6-b2632c4b3afc">
    <cim:IdentifiedObject.mRID>a7439eff-528c-5044-91a6-b2632c4b3afc</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Cedar at Cedar, busbar side</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_17577b00-947d-5103-b309-a90c43e9d88d"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_bb7d50d8-2412-5554-b94e-3baef26638b5"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_ea710e50-d4fa-5f16-bad9-24ab55d3966a">
    <cim:IdentifiedObject.mRID>ea710e50-d4fa-5f16-bad9-24ab55d3966a</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Cedar at Cedar, line side</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_17577b00-947d-5103-b309-a90c43e9d88d"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_467498c6-a2dc-51db-b313-8766977db4d5"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_1f6717be-aed1-5516-9911-ccf2e4945e1c">
    <cim:IdentifiedObject.mRID>1f6717be-aed1-5516-9911-ccf2e4945e1c</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder-Cedar at Cedar</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_2cb3e081-d480-5408-b1aa-1a70f2b81329"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_467498c6-a2dc-51db-b313-8766977db4d5"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_d65b891a-1896-54dc-8d98-4e83a5b6cb8e">
    <cim:IdentifiedObject.mRID>d65b891a-1896-54dc-8d98-4e83a5b6cb8e</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Cedar at Birch, busbar side</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_2fe6ca01-66c2-58e1-8942-239e4886f963"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_d15af712-0ddf-5891-96b8-75bad3c08a8b"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_137b87d9-f88d-5387-bb5e-00f88b96c1cc">
    <cim:IdentifiedObject.mRID>137b87d9-f88d-5387-bb5e-00f88b96c1cc</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Cedar at Birch, line side</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_2fe6ca01-66c2-58e1-8942-239e4886f963"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_1a53cd2f-86c9-5fd4-be1b-ae71333408f2"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_ba996a55-8784-52c0-9417-c3bcb61aac9d">
    <cim:IdentifiedObject.mRID>ba996a55-8784-52c0-9417-c3bcb61aac9d</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Cedar at Birch</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_a0791043-6488-5001-8d4c-030cbf41ab48"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_1a53cd2f-86c9-5fd4-be1b-ae71333408f2"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_4eb0d562-e5da-5ae6-904f-4296bc52af1d">
    <cim:IdentifiedObject.mRID>4eb0d562-e5da-5ae6-904f-4296bc52af1d</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Cedar at Cedar, busbar side</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_700bae19-8d42-55f4-9fd5-cdf17a5b8475"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_bb7d50d8-2412-5554-b94e-3baef26638b5"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_c12c1589-92ec-5199-92a1-ef187a5f59c5">
    <cim:IdentifiedObject.mRID>c12c1589-92ec-5199-92a1-ef187a5f59c5</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Cedar at Cedar, line side</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_700bae19-8d42-55f4-9fd5-cdf17a5b8475"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_63bc62e9-23d6-5640-833c-98d9bb8092c8"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_801d90ff-efce-515b-80ad-1c9b26e44c4d">
    <cim:IdentifiedObject.mRID>801d90ff-efce-515b-80ad-1c9b26e44c4d</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Cedar at Cedar</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_a0791043-6488-5001-8d4c-030cbf41ab48"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_63bc62e9-23d6-5640-833c-98d9bb8092c8"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_1423e660-b00c-56f5-9216-21af8adce534">
    <cim:IdentifiedObject.mRID>1423e660-b00c-56f5-9216-21af8adce534</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Elm at Birch, busbar side</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_f245ee8d-f16a-5202-8267-2f645258beb4"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_d15af712-0ddf-5891-96b8-75bad3c08a8b"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_38f81e50-85fe-504c-b5e1-b831cd1110d9">
    <cim:IdentifiedObject.mRID>38f81e50-85fe-504c-b5e1-b831cd1110d9</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Elm at Birch, line side</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_f245ee8d-f16a-5202-8267-2f645258beb4"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_24ebdd24-ab1d-5f58-8500-7e7f764b9567"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_b8979797-987c-5640-97fc-1f3c2efc5c2d">
    <cim:IdentifiedObject.mRID>b8979797-987c-5640-97fc-1f3c2efc5c2d</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Elm at Birch</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_406d0235-e7ae-5549-8825-70ef527d153d"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_24ebdd24-ab1d-5f58-8500-7e7f764b9567"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_2eea26d1-72df-5bf4-8710-69aaa6d8680d">
    <cim:IdentifiedObject.mRID>2eea26d1-72df-5bf4-8710-69aaa6d8680d</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Elm at Elm, busbar side</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_790d5478-9a68-53f1-a911-f5e45414de76"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_9a2393cb-7ad1-5946-95d6-13134dfbf3d2"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_685f021d-48d0-5457-8ea0-eaea637149e8">
    <cim:IdentifiedObject.mRID>685f021d-48d0-5457-8ea0-eaea637149e8</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Elm at Elm, line side</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_790d5478-9a68-53f1-a911-f5e45414de76"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_e888c688-5d9f-5d37-9665-1178219bfcb5"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_24e421fc-b56b-50ef-922e-fe74a22feb26">
    <cim:IdentifiedObject.mRID>24e421fc-b56b-50ef-922e-fe74a22feb26</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch-Elm at Elm</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_406d0235-e7ae-5549-8825-70ef527d153d"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_e888c688-5d9f-5d37-9665-1178219bfcb5"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_448a1553-8dad-500b-a9da-4f95ca97974f">
    <cim:IdentifiedObject.mRID>448a1553-8dad-500b-a9da-4f95ca97974f</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Cedar-Elm at Cedar, busbar side</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_0900d587-e887-5498-b88f-0748b5983493"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_bb7d50d8-2412-5554-b94e-3baef26638b5"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_e603b101-07cc-5aa1-9a04-66edc498632e">
    <cim:IdentifiedObject.mRID>e603b101-07cc-5aa1-9a04-66edc498632e</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Cedar-Elm at Cedar, line side</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_0900d587-e887-5498-b88f-0748b5983493"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_2656a261-90cc-555d-96de-557a01d216ca"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_dba09f06-7302-5220-8adc-982dbdca07d0">
    <cim:IdentifiedObject.mRID>dba09f06-7302-5220-8adc-982dbdca07d0</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Cedar-Elm at Cedar</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_de377988-b614-54d3-8f58-5d18d882ca35"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_2656a261-90cc-555d-96de-557a01d216ca"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_fce208a3-8de6-5bff-9d3a-354f61b471b1">
    <cim:IdentifiedObject.mRID>fce208a3-8de6-5bff-9d3a-354f61b471b1</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Cedar-Elm at Elm, busbar side</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_999d9f1c-fa55-5fd1-a567-2ae15f3928bd"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_9a2393cb-7ad1-5946-95d6-13134dfbf3d2"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_32210bc9-f9c3-54e4-a8a2-9190aab9bda1">
    <cim:IdentifiedObject.mRID>32210bc9-f9c3-54e4-a8a2-9190aab9bda1</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Cedar-Elm at Elm, line side</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_999d9f1c-fa55-5fd1-a567-2ae15f3928bd"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_9791051e-dbc3-545e-b73a-d9b1bf60fed8"/>
  </cim:Terminal>
  <cim:Terminal rdf:ID="_582d51d9-6928-5136-8879-d8b39eb75bf5">
    <cim:IdentifiedObject.mRID>582d51d9-6928-5136-8879-d8b39eb75bf5</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Cedar-Elm at Elm</cim:IdentifiedObject.name>
    <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
    <cim:Terminal.ConductingEquipment rdf:resource="#_de377988-b614-54d3-8f58-5d18d882ca35"/>
    <cim:Terminal.ConnectivityNode rdf:resource="#_9791051e-dbc3-545e-b73a-d9b1bf60fed8"/>
  </cim:Terminal>
  <cim:ThermalGeneratingUnit rdf:ID="_cb718c9e-59de-5115-8468-f3eb54ba4031">
    <cim:IdentifiedObject.mRID>cb718c9e-59de-5115-8468-f3eb54ba4031</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder unit</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_4be19ff0-2c3a-5e1c-a184-c95991874b91"/>
    <cim:GeneratingUnit.maxOperatingP>1500</cim:GeneratingUnit.maxOperatingP>
    <cim:GeneratingUnit.minOperatingP>0</cim:GeneratingUnit.minOperatingP>
  </cim:ThermalGeneratingUnit>
  <cim:ThermalGeneratingUnit rdf:ID="_559294fe-7238-5e83-8c1c-39703af296d2">
    <cim:IdentifiedObject.mRID>559294fe-7238-5e83-8c1c-39703af296d2</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Elm unit</cim:IdentifiedObject.name>
    <cim:Equipment.EquipmentContainer rdf:resource="#_260c5cf6-2265-5d27-945e-113533cd3ba4"/>
    <cim:GeneratingUnit.maxOperatingP>600</cim:GeneratingUnit.maxOperatingP>
    <cim:GeneratingUnit.minOperatingP>0</cim:GeneratingUnit.minOperatingP>
  </cim:ThermalGeneratingUnit>
  <cim:VoltageLevel rdf:ID="_58158677-6659-5808-a7ae-3e27a96a2206">
    <cim:IdentifiedObject.mRID>58158677-6659-5808-a7ae-3e27a96a2206</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder 400</cim:IdentifiedObject.name>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_5c2a16d6-1b97-5323-a3ed-2cf52302d3ee"/>
    <cim:VoltageLevel.Substation rdf:resource="#_4be19ff0-2c3a-5e1c-a184-c95991874b91"/>
  </cim:VoltageLevel>
  <cim:VoltageLevel rdf:ID="_82eb0168-c1d2-540f-816c-1e1ab1dd2ae8">
    <cim:IdentifiedObject.mRID>82eb0168-c1d2-540f-816c-1e1ab1dd2ae8</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch 400</cim:IdentifiedObject.name>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_5c2a16d6-1b97-5323-a3ed-2cf52302d3ee"/>
    <cim:VoltageLevel.Substation rdf:resource="#_56264c99-9255-5553-8508-b620b98e7aa9"/>
  </cim:VoltageLevel>
  <cim:VoltageLevel rdf:ID="_83c12f04-167b-571e-a10f-40e52df8d391">
    <cim:IdentifiedObject.mRID>83c12f04-167b-571e-a10f-40e52df8d391</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Cedar 400</cim:IdentifiedObject.name>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_5c2a16d6-1b97-5323-a3ed-2cf52302d3ee"/>
    <cim:VoltageLevel.Substation rdf:resource="#_8aa28ce0-3e6c-508a-87e2-ce15221ceebc"/>
  </cim:VoltageLevel>
  <cim:VoltageLevel rdf:ID="_39ecbe48-c506-51ca-8b14-dd2da5d65392">
    <cim:IdentifiedObject.mRID>39ecbe48-c506-51ca-8b14-dd2da5d65392</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Elm 400</cim:IdentifiedObject.name>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_5c2a16d6-1b97-5323-a3ed-2cf52302d3ee"/>
    <cim:VoltageLevel.Substation rdf:resource="#_260c5cf6-2265-5d27-945e-113533cd3ba4"/>
  </cim:VoltageLevel>
  <cim:VoltageLevel rdf:ID="_ff044ccc-3d63-5f89-a084-180e0ad0d068">
    <cim:IdentifiedObject.mRID>ff044ccc-3d63-5f89-a084-180e0ad0d068</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder 110</cim:IdentifiedObject.name>
    <cim:VoltageLevel.BaseVoltage rdf:resource="#_f40339e3-3b63-5a21-ae64-6497b0992eda"/>
    <cim:VoltageLevel.Substation rdf:resource="#_4be19ff0-2c3a-5e1c-a184-c95991874b91"/>
  </cim:VoltageLevel>
</rdf:RDF>
