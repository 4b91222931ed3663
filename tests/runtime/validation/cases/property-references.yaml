rules:
  RA:PropertyReference:listed:
    passes:
      - TapPositionAction PropertyReference=<http://energy.referencedata.eu/PropertyReference/TapChanger.step>
      - TapPositionAction PropertyReference=<https://energy.referencedata.eu/PropertyReference#Switch.open>
    fails:
      - TapPositionAction PropertyReference=<https://energy.referencedata.eu/PropertyReference#Switch.opened>
      - PinEquipment PropertyReference=<https://energy.referencedata.eu/PropertyReference#Switch.opened>
      - StaticPropertyRange PropertyReference=<https://energy.referencedata.eu/PropertyReference#Switch.opened>
      - TapPositionAction PropertyReference=<cim:Switch.open>
  ER:PropertyReference:listed:
    passes:
      - FunctionOutputVariable PropertyReference=<http://energy.referencedata.eu/PropertyReference/TapChanger.step>
      - FunctionOutputVariable PropertyReference=<https://energy.referencedata.eu/PropertyReference#Switch.open>
    fails:
      - FunctionOutputVariable PropertyReference=<https://energy.referencedata.eu/PropertyReference#Switch.opened>
      - FunctionOutputVariable PropertyReference=<cim:Switch.open>
