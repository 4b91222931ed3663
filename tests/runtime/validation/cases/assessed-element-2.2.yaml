versions: [AE@2.2]
rules:
  C:NC:AE:AssessedElement:associations:
    passes:
      - AssessedElement ConductingEquipment=@a
      - AssessedElement OperationalLimit=@a
      - AssessedElement DCTieCorridor=@a
      - AssessedElement AssessedPowerTransferCorridor=@a
    fails:
      - AssessedElement
