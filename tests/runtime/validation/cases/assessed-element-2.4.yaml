versions: [AE@2.4]
rules:
  C:NC:AE:OperationalLimit.AssessedElement:required:
    passes:
      - l=BaseCaseCurrentLimit ; AssessedElement OperationalLimit=@l inBaseCase=true ; AssessedElement OperationalLimit=@l inBaseCase=false
    fails:
      - BaseCaseCurrentLimit
      - l=BaseCaseCurrentLimit ; AssessedElement OperationalLimit=@l inBaseCase=false
