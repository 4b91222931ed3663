<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF
    xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
    xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#"
    xmlns:cim="http://iec.ch/TC57/CIM100#">
  <md:FullModel rdf:about="urn:uuid:417447b4-e03f-504d-a1ac-6bae0fc5cb75">
    <md:Model.created>2026-03-01T18:00:00Z</md:Model.created>
    <md:Model.description>Made up for the cimbind manual.</md:Model.description>
    <md:Model.modelingAuthoritySet>urn:example:woodland</md:Model.modelingAuthoritySet>
    <md:Model.scenarioTime>2026-03-02T17:30:00Z</md:Model.scenarioTime>
    <md:Model.profile>http://iec.ch/TC57/ns/CIM/StateVariables-EU/3.0</md:Model.profile>
    <md:Model.version>1</md:Model.version>
    <md:Model.DependentOn rdf:resource="urn:uuid:fd89620b-9f34-5d07-a44d-3e49fe2c468e"/>
    <md:Model.DependentOn rdf:resource="urn:uuid:b7fc4780-150b-521c-b770-080f6b0a67f1"/>
  </md:FullModel>
  <cim:SvPowerFlow rdf:ID="_f613e21f-02c8-5b43-ae02-39388b47e997">
    <cim:SvPowerFlow.p>-1110.64</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-141.48</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_79f9ee2f-d6fe-5513-9539-b3803c66e365"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_b33de5bc-e526-5671-8cc9-f23d16b80a68">
    <cim:SvPowerFlow.p>450</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>90</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_6a4ba6fc-e12b-57bf-b2fb-1e298ae81624"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_0318ad38-3bb5-5296-89ca-f7c1ae6c043b">
    <cim:SvPowerFlow.p>600</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>120</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_e12f076b-7c7d-5e87-a9ca-6cf4911d3c2f"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_134cde4e-9226-59ee-89ae-8cc7b099499c">
    <cim:SvPowerFlow.p>350</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>70</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_34bd00ff-1452-59d6-91e5-9882cd90dab6"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_c5096a19-32b9-53b4-8da0-e0aca272eb41">
    <cim:SvPowerFlow.p>-300</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-49.61</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_6f0981a0-12ec-5b44-ba17-bc6f62f74adc"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_b25e5ed6-f0ad-530b-a9ac-53267602237b">
    <cim:SvPowerFlow.p>616.71</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>78.89</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_2a9d2df0-b447-5a6d-966d-dd396b49bc95"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_8c127bbd-6a05-5e17-9d0f-a9cad8c53633">
    <cim:SvPowerFlow.p>-611.14</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-62.77</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_6d50285c-4db9-599b-9577-f4e74f8d701d"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_32539e6b-1ea8-582c-8ee3-b7c8ed004e8d">
    <cim:SvPowerFlow.p>493.93</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>62.59</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_d9f6bb29-f287-5289-b1d6-2482dd26be74"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_c7e88cb0-454c-539f-a82c-77a3d9a1ec05">
    <cim:SvPowerFlow.p>-489.01</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-52.84</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_1f6717be-aed1-5516-9911-ccf2e4945e1c"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_7d7e0a22-3a82-5c23-8a67-394bf48c9f31">
    <cim:SvPowerFlow.p>99.66</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-5.04</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_ba996a55-8784-52c0-9417-c3bcb61aac9d"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_a2390dfa-04c6-53c2-9fc8-cd022d88042d">
    <cim:SvPowerFlow.p>-99.56</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-32.75</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_801d90ff-efce-515b-80ad-1c9b26e44c4d"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_2bff965d-ed0c-5351-9cae-132d4c3b7ecc">
    <cim:SvPowerFlow.p>61.48</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-22.19</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_b8979797-987c-5640-97fc-1f3c2efc5c2d"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_65adeaa4-0763-5ce8-b5b5-a32e5708da3b">
    <cim:SvPowerFlow.p>-61.43</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-16.12</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_24e421fc-b56b-50ef-922e-fe74a22feb26"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_d56f0f44-0d06-52ee-b94e-a2c8173610f3">
    <cim:SvPowerFlow.p>-11.43</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-34.41</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_dba09f06-7302-5220-8adc-982dbdca07d0"/>
  </cim:SvPowerFlow>
  <cim:SvPowerFlow rdf:ID="_bb30b227-d4de-5a04-9536-e360701dabe7">
    <cim:SvPowerFlow.p>11.43</cim:SvPowerFlow.p>
    <cim:SvPowerFlow.q>-4.27</cim:SvPowerFlow.q>
    <cim:SvPowerFlow.Terminal rdf:resource="#_582d51d9-6928-5136-8879-d8b39eb75bf5"/>
  </cim:SvPowerFlow>
  <cim:SvStatus rdf:ID="_b94cfbb8-756a-589a-b25b-c345a01fced3">
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
    <cim:SvStatus.ConductingEquipment rdf:resource="#_3a9f26f8-66e9-55e2-ae7c-f96a08f2a503"/>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_9937404f-ede5-5cbb-a4ae-d10adc071f45">
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
    <cim:SvStatus.ConductingEquipment rdf:resource="#_d4b8659c-64de-5511-b058-5ffd90376081"/>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_6254229a-0b28-5806-839c-c3d11f00a483">
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
    <cim:SvStatus.ConductingEquipment rdf:resource="#_b332e6e4-daec-5c64-8c7d-c838860a362b"/>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_d53e9e01-04b1-517c-924a-7bb24161fef9">
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
    <cim:SvStatus.ConductingEquipment rdf:resource="#_640fa45b-0954-5947-9bdd-4c1d7eadbe73"/>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_3c86cfbd-7107-5ec5-bd35-85018ce2daba">
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
    <cim:SvStatus.ConductingEquipment rdf:resource="#_2dfec447-03e8-58b7-81c4-270c8a18c341"/>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_52525529-ad4f-5b29-882c-0ddb676a855a">
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
    <cim:SvStatus.ConductingEquipment rdf:resource="#_6f298930-e5ba-5067-839a-c1cbcedc3732"/>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_c7044d25-d3fe-5891-8eb7-80f99c04e661">
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
    <cim:SvStatus.ConductingEquipment rdf:resource="#_eab0f497-b8f0-52c3-95d3-b9a52cfbf1b2"/>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_9410a662-3bb5-575f-bf3c-468a6530c0af">
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
    <cim:SvStatus.ConductingEquipment rdf:resource="#_840fb37e-941e-5ba1-95f6-280686c3b89a"/>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_3baec810-c83e-5324-b164-bae5c0589dc7">
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
    <cim:SvStatus.ConductingEquipment rdf:resource="#_7302a173-4848-5a9a-be8f-e553bc066fa4"/>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_aa326f3b-cbc1-54c6-baa2-9e45fad2cac8">
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
    <cim:SvStatus.ConductingEquipment rdf:resource="#_cc0e250c-4a01-5374-b50d-76fa9585df2c"/>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_78856df0-8bfe-5b3d-a1c7-3bcb5d38ff2a">
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
    <cim:SvStatus.ConductingEquipment rdf:resource="#_3da41448-1168-5d9a-a492-cf7170390f3c"/>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_1e876420-1505-5ec6-87b8-caea7d104512">
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
    <cim:SvStatus.ConductingEquipment rdf:resource="#_4edf8579-0da8-5ee2-acaf-3dedbc24780a"/>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_af43e132-751d-593c-a45d-3b48fdd2d5f1">
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
    <cim:SvStatus.ConductingEquipment rdf:resource="#_2cb3e081-d480-5408-b1aa-1a70f2b81329"/>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_ceca6f8c-df61-578f-bbfb-14e00ee4f88b">
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
    <cim:SvStatus.ConductingEquipment rdf:resource="#_2a3953b9-3300-51a4-98ba-c6bbc757b5f1"/>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_84693822-aaef-512a-800a-fcd7b2fc13db">
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
    <cim:SvStatus.ConductingEquipment rdf:resource="#_17577b00-947d-5103-b309-a90c43e9d88d"/>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_6b7e85ac-7765-54c8-93da-d23ee245f10b">
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
    <cim:SvStatus.ConductingEquipment rdf:resource="#_a0791043-6488-5001-8d4c-030cbf41ab48"/>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_81701801-b0b9-5172-8806-c99f24dbfe97">
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
    <cim:SvStatus.ConductingEquipment rdf:resource="#_2fe6ca01-66c2-58e1-8942-239e4886f963"/>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_4a77705d-3879-5e6b-ae3d-9250f9174640">
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
    <cim:SvStatus.ConductingEquipment rdf:resource="#_700bae19-8d42-55f4-9fd5-cdf17a5b8475"/>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_a9e82dc5-3f04-5a34-b2fa-78da2c8fbace">
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
    <cim:SvStatus.ConductingEquipment rdf:resource="#_406d0235-e7ae-5549-8825-70ef527d153d"/>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_4e4b7ec3-67e8-5965-8830-7a674908b08a">
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
    <cim:SvStatus.ConductingEquipment rdf:resource="#_f245ee8d-f16a-5202-8267-2f645258beb4"/>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_69fc711e-31cc-5166-a693-5c6baa90d911">
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
    <cim:SvStatus.ConductingEquipment rdf:resource="#_790d5478-9a68-53f1-a911-f5e45414de76"/>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_d86e8b92-34d6-5508-8efe-751ccc1b698d">
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
    <cim:SvStatus.ConductingEquipment rdf:resource="#_de377988-b614-54d3-8f58-5d18d882ca35"/>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_134fc0f3-46ec-54ad-9cf7-79211c310e7c">
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
    <cim:SvStatus.ConductingEquipment rdf:resource="#_0900d587-e887-5498-b88f-0748b5983493"/>
  </cim:SvStatus>
  <cim:SvStatus rdf:ID="_95828a3b-ef90-537c-a0e1-d2bd3a28d4d0">
    <cim:SvStatus.inService>true</cim:SvStatus.inService>
    <cim:SvStatus.ConductingEquipment rdf:resource="#_999d9f1c-fa55-5fd1-a567-2ae15f3928bd"/>
  </cim:SvStatus>
  <cim:SvSwitch rdf:ID="_9364aab4-6eff-573a-905b-b6614c3c2483">
    <cim:SvSwitch.open>false</cim:SvSwitch.open>
    <cim:SvSwitch.Switch rdf:resource="#_3da41448-1168-5d9a-a492-cf7170390f3c"/>
  </cim:SvSwitch>
  <cim:SvSwitch rdf:ID="_89eb9487-8bc1-550a-bd24-fc6bf3e1b5c9">
    <cim:SvSwitch.open>false</cim:SvSwitch.open>
    <cim:SvSwitch.Switch rdf:resource="#_4edf8579-0da8-5ee2-acaf-3dedbc24780a"/>
  </cim:SvSwitch>
  <cim:SvSwitch rdf:ID="_242168f4-f844-5e41-aaf1-21bcd9998e24">
    <cim:SvSwitch.open>false</cim:SvSwitch.open>
    <cim:SvSwitch.Switch rdf:resource="#_2a3953b9-3300-51a4-98ba-c6bbc757b5f1"/>
  </cim:SvSwitch>
  <cim:SvSwitch rdf:ID="_3ec28be6-454f-50e6-8a0e-1aebc3244925">
    <cim:SvSwitch.open>false</cim:SvSwitch.open>
    <cim:SvSwitch.Switch rdf:resource="#_17577b00-947d-5103-b309-a90c43e9d88d"/>
  </cim:SvSwitch>
  <cim:SvSwitch rdf:ID="_3a99bed6-4b05-599c-9c90-b3a46c556dd8">
    <cim:SvSwitch.open>false</cim:SvSwitch.open>
    <cim:SvSwitch.Switch rdf:resource="#_2fe6ca01-66c2-58e1-8942-239e4886f963"/>
  </cim:SvSwitch>
  <cim:SvSwitch rdf:ID="_3ddf6939-f4d3-5c40-bac4-372236f23f0a">
    <cim:SvSwitch.open>false</cim:SvSwitch.open>
    <cim:SvSwitch.Switch rdf:resource="#_700bae19-8d42-55f4-9fd5-cdf17a5b8475"/>
  </cim:SvSwitch>
  <cim:SvSwitch rdf:ID="_092ea98d-6bed-578a-b72f-154366b67ea6">
    <cim:SvSwitch.open>false</cim:SvSwitch.open>
    <cim:SvSwitch.Switch rdf:resource="#_f245ee8d-f16a-5202-8267-2f645258beb4"/>
  </cim:SvSwitch>
  <cim:SvSwitch rdf:ID="_d9d73d75-a06e-547b-be99-a5c30ad63b62">
    <cim:SvSwitch.open>false</cim:SvSwitch.open>
    <cim:SvSwitch.Switch rdf:resource="#_790d5478-9a68-53f1-a911-f5e45414de76"/>
  </cim:SvSwitch>
  <cim:SvSwitch rdf:ID="_22e0cea5-6acd-518c-8e7d-07410bcc6d6a">
    <cim:SvSwitch.open>false</cim:SvSwitch.open>
    <cim:SvSwitch.Switch rdf:resource="#_0900d587-e887-5498-b88f-0748b5983493"/>
  </cim:SvSwitch>
  <cim:SvSwitch rdf:ID="_22963bcd-f18b-57b8-97f0-145846680521">
    <cim:SvSwitch.open>false</cim:SvSwitch.open>
    <cim:SvSwitch.Switch rdf:resource="#_999d9f1c-fa55-5fd1-a567-2ae15f3928bd"/>
  </cim:SvSwitch>
  <cim:SvVoltage rdf:ID="_1d34b20d-4f5d-5841-a44e-3a9932320db6">
    <cim:SvVoltage.angle>0</cim:SvVoltage.angle>
    <cim:SvVoltage.v>410</cim:SvVoltage.v>
    <cim:SvVoltage.TopologicalNode rdf:resource="#_478dce85-462f-5754-872c-c88c0e4b0c5b"/>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_bab2ea74-5fec-53fb-9bbc-75398e5c5d97">
    <cim:SvVoltage.angle>-5.07</cim:SvVoltage.angle>
    <cim:SvVoltage.v>402.16</cim:SvVoltage.v>
    <cim:SvVoltage.TopologicalNode rdf:resource="#_dd7cc817-34da-5ae3-8fdf-72a69b3c4e98"/>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_11d1ad43-3122-5036-b517-a44e85f42014">
    <cim:SvVoltage.angle>-5.59</cim:SvVoltage.angle>
    <cim:SvVoltage.v>401.27</cim:SvVoltage.v>
    <cim:SvVoltage.TopologicalNode rdf:resource="#_c31714d9-811c-54da-8ee2-a89c3f4eeb0d"/>
  </cim:SvVoltage>
  <cim:SvVoltage rdf:ID="_08f93e77-4548-5021-81d6-15b19b8572c2">
    <cim:SvVoltage.angle>-5.53</cim:SvVoltage.angle>
    <cim:SvVoltage.v>402</cim:SvVoltage.v>
    <cim:SvVoltage.TopologicalNode rdf:resource="#_bd5e0210-bee9-5e2e-9007-ca1f6bd86a8e"/>
  </cim:SvVoltage>
  <cim:TopologicalIsland rdf:ID="_73a2e3e4-786e-5285-a502-7c064bd1a0a7">
    <cim:IdentifiedObject.mRID>73a2e3e4-786e-5285-a502-7c064bd1a0a7</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Woodland</cim:IdentifiedObject.name>
    <cim:TopologicalIsland.AngleRefTopologicalNode rdf:resource="#_478dce85-462f-5754-872c-c88c0e4b0c5b"/>
    <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_478dce85-462f-5754-872c-c88c0e4b0c5b"/>
    <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_dd7cc817-34da-5ae3-8fdf-72a69b3c4e98"/>
    <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_c31714d9-811c-54da-8ee2-a89c3f4eeb0d"/>
    <cim:TopologicalIsland.TopologicalNodes rdf:resource="#_bd5e0210-bee9-5e2e-9007-ca1f6bd86a8e"/>
  </cim:TopologicalIsland>
</rdf:RDF>
