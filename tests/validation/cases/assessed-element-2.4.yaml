versions: [AE@2.4]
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
  C:NC:AE:OperationalLimit.AssessedElement:required:
    passes:
      - l=BaseCaseCurrentLimit ; AssessedElement OperationalLimit=@l inBaseCase=true ; AssessedElement OperationalLimit=@l inBaseCase=false
    fails:
      - BaseCaseCurrentLimit
      - l=BaseCaseCurrentLimit ; AssessedElement OperationalLimit=@l inBaseCase=false
