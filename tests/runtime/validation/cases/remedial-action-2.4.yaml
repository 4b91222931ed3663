versions: [RA@2.4]
rules:
  C:NC:RA:GateInputPin.logicKind:required:
    passes:
      - PinMeasurement logicKind=equals
      - PinTerminal
    fails:
      - PinMeasurement
      - PinOperationalLimit
      - PinPowerTransferCorridor
      - PinDCTerminal
