versions: [EQBD@3.0]
rules:
  C:301:EQBD:IdentifiedObject.energyIdentCodeEic:stringLength:
    passes:
      - any energyIdentCodeEic=x*16
    fails:
      - any energyIdentCodeEic=x*17
  C:301:EQBD:IdentifiedObject.shortName:stringLength:
    passes:
      - any shortName=x*12
    fails:
      - any shortName=x*13
  C:600:EQBD:IdentifiedObject.description:stringLength:
    passes:
      - any description=x*256
    fails:
      - any description=x*257
  C:600:EQBD:IdentifiedObject.name:stringLength:
    passes:
      - any name=x*128
    fails:
      - any name=x*129
