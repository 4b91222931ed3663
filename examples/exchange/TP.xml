<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF
    xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#"
    xmlns:cim="http://iec.ch/TC57/CIM100#"
    xmlns:eu="http://iec.ch/TC57/CIM100-European#">
  <md:FullModel rdf:about="urn:uuid:fd89620b-9f34-5d07-a44d-3e49fe2c468e">
    <md:Model.created>2026-03-01T18:00:00Z</md:Model.created>
    <md:Model.description>Made up for the cimbind manual.</md:Model.description>
    <md:Model.modelingAuthoritySet>urn:example:woodland</md:Model.modelingAuthoritySet>
    <md:Model.scenarioTime>2026-03-02T17:30:00Z</md:Model.scenarioTime>
    <md:Model.profile>http://iec.ch/TC57/ns/CIM/Topology-EU/3.0</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:72981bf5-e4df-518a-a033-576fdc42a781"/>
    <md:Model.DependentOn rdf:resource="urn:uuid:b7fc4780-150b-521c-b770-080f6b0a67f1"/>
  </md:FullModel>
  <cim:ConnectivityNode rdf:about="#_49eb44eb-c360-5b6a-a466-a7c3a02b342c">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_478dce85-462f-5754-872c-c88c0e4b0c5b"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_d15af712-0ddf-5891-96b8-75bad3c08a8b">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_dd7cc817-34da-5ae3-8fdf-72a69b3c4e98"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_bb7d50d8-2412-5554-b94e-3baef26638b5">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_c31714d9-811c-54da-8ee2-a89c3f4eeb0d"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_9a2393cb-7ad1-5946-95d6-13134dfbf3d2">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_bd5e0210-bee9-5e2e-9007-ca1f6bd86a8e"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_b11e133c-dd81-5609-8c7a-773bf2d6116f">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_478dce85-462f-5754-872c-c88c0e4b0c5b"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_1d515caa-405b-5875-9ac9-0bab1b9a7acd">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_dd7cc817-34da-5ae3-8fdf-72a69b3c4e98"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_76d17cdc-5236-5857-aa38-87776b5591ec">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_478dce85-462f-5754-872c-c88c0e4b0c5b"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_467498c6-a2dc-51db-b313-8766977db4d5">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_c31714d9-811c-54da-8ee2-a89c3f4eeb0d"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_1a53cd2f-86c9-5fd4-be1b-ae71333408f2">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_dd7cc817-34da-5ae3-8fdf-72a69b3c4e98"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_63bc62e9-23d6-5640-833c-98d9bb8092c8">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_c31714d9-811c-54da-8ee2-a89c3f4eeb0d"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_24ebdd24-ab1d-5f58-8500-7e7f764b9567">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_dd7cc817-34da-5ae3-8fdf-72a69b3c4e98"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_e888c688-5d9f-5d37-9665-1178219bfcb5">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_bd5e0210-bee9-5e2e-9007-ca1f6bd86a8e"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_2656a261-90cc-555d-96de-557a01d216ca">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_c31714d9-811c-54da-8ee2-a89c3f4eeb0d"/>
  </cim:ConnectivityNode>
  <cim:ConnectivityNode rdf:about="#_9791051e-dbc3-545e-b73a-d9b1bf60fed8">
    <cim:ConnectivityNode.TopologicalNode rdf:resource="#_bd5e0210-bee9-5e2e-9007-ca1f6bd86a8e"/>
  </cim:ConnectivityNode>
  <cim:Terminal rdf:about="#_63177cba-f43e-533b-b6a7-5a090ec765d1">
    <cim:IdentifiedObject.mRID>63177cba-f43e-533b-b6a7-5a090ec765d1</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_478dce85-462f-5754-872c-c88c0e4b0c5b"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_79f9ee2f-d6fe-5513-9539-b3803c66e365">
    <cim:IdentifiedObject.mRID>79f9ee2f-d6fe-5513-9539-b3803c66e365</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_478dce85-462f-5754-872c-c88c0e4b0c5b"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_f31cf082-6d69-5d7d-ab55-7710c51a04a5">
    <cim:IdentifiedObject.mRID>f31cf082-6d69-5d7d-ab55-7710c51a04a5</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_dd7cc817-34da-5ae3-8fdf-72a69b3c4e98"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_6a4ba6fc-e12b-57bf-b2fb-1e298ae81624">
    <cim:IdentifiedObject.mRID>6a4ba6fc-e12b-57bf-b2fb-1e298ae81624</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_dd7cc817-34da-5ae3-8fdf-72a69b3c4e98"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_9cfa2834-c4cb-562d-ad7a-28a6ebef8651">
    <cim:IdentifiedObject.mRID>9cfa2834-c4cb-562d-ad7a-28a6ebef8651</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_c31714d9-811c-54da-8ee2-a89c3f4eeb0d"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_e12f076b-7c7d-5e87-a9ca-6cf4911d3c2f">
    <cim:IdentifiedObject.mRID>e12f076b-7c7d-5e87-a9ca-6cf4911d3c2f</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_c31714d9-811c-54da-8ee2-a89c3f4eeb0d"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_9aaac25e-bac2-5fdf-8e42-89005c9cd759">
    <cim:IdentifiedObject.mRID>9aaac25e-bac2-5fdf-8e42-89005c9cd759</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_bd5e0210-bee9-5e2e-9007-ca1f6bd86a8e"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_34bd00ff-1452-59d6-91e5-9882cd90dab6">
    <cim:IdentifiedObject.mRID>34bd00ff-1452-59d6-91e5-9882cd90dab6</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_bd5e0210-bee9-5e2e-9007-ca1f6bd86a8e"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_6f0981a0-12ec-5b44-ba17-bc6f62f74adc">
    <cim:IdentifiedObject.mRID>6f0981a0-12ec-5b44-ba17-bc6f62f74adc</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_bd5e0210-bee9-5e2e-9007-ca1f6bd86a8e"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_70418a54-ab65-5374-a0a7-a0c72df49e34">
    <cim:IdentifiedObject.mRID>70418a54-ab65-5374-a0a7-a0c72df49e34</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_478dce85-462f-5754-872c-c88c0e4b0c5b"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_a821bb7b-9d07-5767-8675-6d72f6e57ca8">
    <cim:IdentifiedObject.mRID>a821bb7b-9d07-5767-8675-6d72f6e57ca8</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_478dce85-462f-5754-872c-c88c0e4b0c5b"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_2a9d2df0-b447-5a6d-966d-dd396b49bc95">
    <cim:IdentifiedObject.mRID>2a9d2df0-b447-5a6d-966d-dd396b49bc95</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_478dce85-462f-5754-872c-c88c0e4b0c5b"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_fc8ccb28-19b4-5ff8-9417-3fcbcd33672f">
    <cim:IdentifiedObject.mRID>fc8ccb28-19b4-5ff8-9417-3fcbcd33672f</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_dd7cc817-34da-5ae3-8fdf-72a69b3c4e98"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_09887a3a-64cb-548a-b49d-2d30af201986">
    <cim:IdentifiedObject.mRID>09887a3a-64cb-548a-b49d-2d30af201986</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_dd7cc817-34da-5ae3-8fdf-72a69b3c4e98"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_6d50285c-4db9-599b-9577-f4e74f8d701d">
    <cim:IdentifiedObject.mRID>6d50285c-4db9-599b-9577-f4e74f8d701d</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_dd7cc817-34da-5ae3-8fdf-72a69b3c4e98"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_4559aaa8-5566-55f5-b84f-c5ca410eca42">
    <cim:IdentifiedObject.mRID>4559aaa8-5566-55f5-b84f-c5ca410eca42</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_478dce85-462f-5754-872c-c88c0e4b0c5b"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_d8ac9a2e-2c5a-5baa-a609-6a1de5d15bc8">
    <cim:IdentifiedObject.mRID>d8ac9a2e-2c5a-5baa-a609-6a1de5d15bc8</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_478dce85-462f-5754-872c-c88c0e4b0c5b"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_d9f6bb29-f287-5289-b1d6-2482dd26be74">
    <cim:IdentifiedObject.mRID>d9f6bb29-f287-5289-b1d6-2482dd26be74</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_478dce85-462f-5754-872c-c88c0e4b0c5b"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_a7439eff-528c-5044-91a6-b2632c4b3afc">
    <cim:IdentifiedObject.mRID>a7439eff-528c-5044-91a6-b2632c4b3afc</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_c31714d9-811c-54da-8ee2-a89c3f4eeb0d"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_ea710e50-d4fa-5f16-bad9-24ab55d3966a">
    <cim:IdentifiedObject.mRID>ea710e50-d4fa-5f16-bad9-24ab55d3966a</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_c31714d9-811c-54da-8ee2-a89c3f4eeb0d"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_1f6717be-aed1-5516-9911-ccf2e4945e1c">
    <cim:IdentifiedObject.mRID>1f6717be-aed1-5516-9911-ccf2e4945e1c</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_c31714d9-811c-54da-8ee2-a89c3f4eeb0d"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_d65b891a-1896-54dc-8d98-4e83a5b6cb8e">
    <cim:IdentifiedObject.mRID>d65b891a-1896-54dc-8d98-4e83a5b6cb8e</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_dd7cc817-34da-5ae3-8fdf-72a69b3c4e98"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_137b87d9-f88d-5387-bb5e-00f88b96c1cc">
    <cim:IdentifiedObject.mRID>137b87d9-f88d-5387-bb5e-00f88b96c1cc</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_dd7cc817-34da-5ae3-8fdf-72a69b3c4e98"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_ba996a55-8784-52c0-9417-c3bcb61aac9d">
    <cim:IdentifiedObject.mRID>ba996a55-8784-52c0-9417-c3bcb61aac9d</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_dd7cc817-34da-5ae3-8fdf-72a69b3c4e98"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_4eb0d562-e5da-5ae6-904f-4296bc52af1d">
    <cim:IdentifiedObject.mRID>4eb0d562-e5da-5ae6-904f-4296bc52af1d</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_c31714d9-811c-54da-8ee2-a89c3f4eeb0d"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_c12c1589-92ec-5199-92a1-ef187a5f59c5">
    <cim:IdentifiedObject.mRID>c12c1589-92ec-5199-92a1-ef187a5f59c5</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_c31714d9-811c-54da-8ee2-a89c3f4eeb0d"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_801d90ff-efce-515b-80ad-1c9b26e44c4d">
    <cim:IdentifiedObject.mRID>801d90ff-efce-515b-80ad-1c9b26e44c4d</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_c31714d9-811c-54da-8ee2-a89c3f4eeb0d"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_1423e660-b00c-56f5-9216-21af8adce534">
    <cim:IdentifiedObject.mRID>1423e660-b00c-56f5-9216-21af8adce534</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_dd7cc817-34da-5ae3-8fdf-72a69b3c4e98"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_38f81e50-85fe-504c-b5e1-b831cd1110d9">
    <cim:IdentifiedObject.mRID>38f81e50-85fe-504c-b5e1-b831cd1110d9</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_dd7cc817-34da-5ae3-8fdf-72a69b3c4e98"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_b8979797-987c-5640-97fc-1f3c2efc5c2d">
    <cim:IdentifiedObject.mRID>b8979797-987c-5640-97fc-1f3c2efc5c2d</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_dd7cc817-34da-5ae3-8fdf-72a69b3c4e98"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_2eea26d1-72df-5bf4-8710-69aaa6d8680d">
    <cim:IdentifiedObject.mRID>2eea26d1-72df-5bf4-8710-69aaa6d8680d</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_bd5e0210-bee9-5e2e-9007-ca1f6bd86a8e"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_685f021d-48d0-5457-8ea0-eaea637149e8">
    <cim:IdentifiedObject.mRID>685f021d-48d0-5457-8ea0-eaea637149e8</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_bd5e0210-bee9-5e2e-9007-ca1f6bd86a8e"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_24e421fc-b56b-50ef-922e-fe74a22feb26">
    <cim:IdentifiedObject.mRID>24e421fc-b56b-50ef-922e-fe74a22feb26</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_bd5e0210-bee9-5e2e-9007-ca1f6bd86a8e"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_448a1553-8dad-500b-a9da-4f95ca97974f">
    <cim:IdentifiedObject.mRID>448a1553-8dad-500b-a9da-4f95ca97974f</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_c31714d9-811c-54da-8ee2-a89c3f4eeb0d"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_e603b101-07cc-5aa1-9a04-66edc498632e">
    <cim:IdentifiedObject.mRID>e603b101-07cc-5aa1-9a04-66edc498632e</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_c31714d9-811c-54da-8ee2-a89c3f4eeb0d"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_dba09f06-7302-5220-8adc-982dbdca07d0">
    <cim:IdentifiedObject.mRID>dba09f06-7302-5220-8adc-982dbdca07d0</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_c31714d9-811c-54da-8ee2-a89c3f4eeb0d"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_fce208a3-8de6-5bff-9d3a-354f61b471b1">
    <cim:IdentifiedObject.mRID>fce208a3-8de6-5bff-9d3a-354f61b471b1</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_bd5e0210-bee9-5e2e-9007-ca1f6bd86a8e"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_32210bc9-f9c3-54e4-a8a2-9190aab9bda1">
    <cim:IdentifiedObject.mRID>32210bc9-f9c3-54e4-a8a2-9190aab9bda1</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_bd5e0210-bee9-5e2e-9007-ca1f6bd86a8e"/>
  </cim:Terminal>
  <cim:Terminal rdf:about="#_582d51d9-6928-5136-8879-d8b39eb75bf5">
    <cim:IdentifiedObject.mRID>582d51d9-6928-5136-8879-d8b39eb75bf5</cim:IdentifiedObject.mRID>
    <cim:Terminal.TopologicalNode rdf:resource="#_bd5e0210-bee9-5e2e-9007-ca1f6bd86a8e"/>
  </cim:Terminal>
  <cim:TopologicalNode rdf:ID="_478dce85-462f-5754-872c-c88c0e4b0c5b">
    <cim:IdentifiedObject.mRID>478dce85-462f-5754-872c-c88c0e4b0c5b</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Alder</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_5c2a16d6-1b97-5323-a3ed-2cf52302d3ee"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_58158677-6659-5808-a7ae-3e27a96a2206"/>
  </cim:TopologicalNode>
  <cim:TopologicalNode rdf:ID="_dd7cc817-34da-5ae3-8fdf-72a69b3c4e98">
    <cim:IdentifiedObject.mRID>dd7cc817-34da-5ae3-8fdf-72a69b3c4e98</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Birch</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_5c2a16d6-1b97-5323-a3ed-2cf52302d3ee"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_82eb0168-c1d2-540f-816c-1e1ab1dd2ae8"/>
  </cim:TopologicalNode>
  <cim:TopologicalNode rdf:ID="_c31714d9-811c-54da-8ee2-a89c3f4eeb0d">
    <cim:IdentifiedObject.mRID>c31714d9-811c-54da-8ee2-a89c3f4eeb0d</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Cedar</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_5c2a16d6-1b97-5323-a3ed-2cf52302d3ee"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_83c12f04-167b-571e-a10f-40e52df8d391"/>
  </cim:TopologicalNode>
  <cim:TopologicalNode rdf:ID="_bd5e0210-bee9-5e2e-9007-ca1f6bd86a8e">
    <cim:IdentifiedObject.mRID>bd5e0210-bee9-5e2e-9007-ca1f6bd86a8e</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Elm</cim:IdentifiedObject.name>
    <cim:TopologicalNode.BaseVoltage rdf:resource="#_5c2a16d6-1b97-5323-a3ed-2cf52302d3ee"/>
    <cim:TopologicalNode.ConnectivityNodeContainer rdf:resource="#_39ecbe48-c506-51ca-8b14-dd2da5d65392"/>
  </cim:TopologicalNode>
</rdf:RDF>
