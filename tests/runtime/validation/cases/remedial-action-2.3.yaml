versions: [RA@2.3, RA@2.4]
rules:
  C:NC:RA:GridStateAlteration:associations:
    passes:
      - TopologyAction GridStateAlterationRemedialAction=@a
      - TopologyAction GridStateAlterationCollection=@b
    fails:
      - TopologyAction
      - TopologyAction GridStateAlterationRemedialAction=@a GridStateAlterationCollection=@b
  C:NC:RA:GridStateAlteration.PropertyReference:value:
    passes:
      - TapPositionAction PropertyReference=<http://energy.referencedata.eu/PropertyReference/TapChanger.step>
      - TapPositionAction PropertyReference=<cim:Switch.open>
    fails:
      - TapPositionAction PropertyReference=<http://energy.referencedata.eu/PropertyReference/step>
      - TapPositionAction PropertyReference=@uuid
  C:NC:RA:PinEquipment.PropertyReference:value:
    passes:
      - PinEquipment PropertyReference=<http://energy.referencedata.eu/PropertyReference/TapChanger.step>
      - PinEquipment PropertyReference=<cim:Switch.open>
    fails:
      - PinEquipment PropertyReference=<http://energy.referencedata.eu/PropertyReference/step>
      - PinEquipment PropertyReference=@uuid
  C:NC:RA:StaticPropertyRange.PropertyReference:value:
    passes:
      - StaticPropertyRange PropertyReference=<http://energy.referencedata.eu/PropertyReference/TapChanger.step>
      - StaticPropertyRange PropertyReference=<cim:Switch.open>
    fails:
      - StaticPropertyRange PropertyReference=<http://energy.referencedata.eu/PropertyReference/step>
      - StaticPropertyRange PropertyReference=@uuid
