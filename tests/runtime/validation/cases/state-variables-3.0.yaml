versions: [SV@3.0]
rules:
  C:456:SV:IdentifiedObject.name:stringLength:
    passes:
      - any name=x*128
    fails:
      - any name=x*129
  C:456:SV:TopologicalIsland:instance:
    passes:
      - TopologicalIsland
    fails:
      - SvVoltage
