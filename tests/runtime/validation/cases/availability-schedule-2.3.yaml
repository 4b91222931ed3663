versions: [AS@2.3]
rules:
  C:NC:AS:AvailabilityEnabled:associations:
    passes:
      - AvailabilityEnabled GridStateAlteration=@a
      - AvailabilityEnabled AssessedElement=@b
    fails:
      - AvailabilityEnabled
      - AvailabilityEnabled GridStateAlteration=@a AssessedElement=@b
