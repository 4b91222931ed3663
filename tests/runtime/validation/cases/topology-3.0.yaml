versions: [TP@3.0]
rules:
  C:301:TP:IdentifiedObject.energyIdentCodeEic:stringLength:
    passes:
      - any energyIdentCodeEic=x*16
    fails:
      - any energyIdentCodeEic=x*17
  C:301:TP:IdentifiedObject.shortName:stringLength:
    passes:
      - any shortName=x*12
    fails:
      - any shortName=x*13
  C:456:TP:IdentifiedObject.description:stringLength:
    passes:
      - any description=x*256
    fails:
      - any description=x*257
  C:456:TP:IdentifiedObject.name:stringLength:
    passes:
      - any name=x*128
    fails:
      - any name=x*129
