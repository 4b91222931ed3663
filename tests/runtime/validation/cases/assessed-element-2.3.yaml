versions: [AE@2.3, AE@2.4]
rules:
  C:NC:AE:AssessedElement:associations:
    passes:
      - AssessedElement ConductingEquipment=@a
      - AssessedElement OperationalLimit=@a
      - AssessedElement DCTieCorridor=@a
      - AssessedElement AssessedPowerTransferCorridor=@a
      - AssessedElement Line=@a
      - AssessedElement ConductingEquipment=@a OperationalLimit=@b
    fails:
      - AssessedElement
  C:NC:AE:AssessedElementWithContingency.combinationConstraintKind:allowedValues:
    passes:
      - AssessedElementWithContingency combinationConstraintKind=included
      - AssessedElementWithContingency combinationConstraintKind=excluded
    fails:
      - AssessedElementWithContingency combinationConstraintKind=considered
