versions: [AE@2.0]
rules:
  C:NC:AE:AssessedElement:associations:
    passes:
      - AssessedElement ConductingEquipment=@line
      - AssessedElement AssessedTerminal=@end AssessedPowerTransferCorridor=@corridor
    fails:
      - AssessedElement ConductingEquipment=@line AssessedTerminal=@end
      - AssessedElement AssessedPowerTransferCorridor=@corridor
  AssessedElement.inBaseCase:contingency:
    passes:
      - AssessedElement inBaseCase=true
      - e=AssessedElement inBaseCase=false ; AssessedElementWithContingency AssessedElement=@e
    fails:
      - AssessedElement inBaseCase=0
      - e=AssessedElement inBaseCase=false ; AssessedElementWithRemedialAction AssessedElement=@e
