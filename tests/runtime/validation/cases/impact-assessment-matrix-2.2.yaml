versions: [IAM@2.2, IAM@2.3, IAM@2.4]
rules:
  C:NC:IAM:ListBasedImpactAssessmentMatrix:outcomeValue:
    passes:
      - m=ListBasedImpactAssessmentMatrix ; RemedialActionOutcomeValue ImpactAssessmentMatrix=@m
    fails:
      - m=ListBasedImpactAssessmentMatrix ; RemedialActionOutcomeValue ImpactAssessmentMatrix=@m ; RemedialActionScheduleOutcomeValue ImpactAssessmentMatrix=@m
  C:NC:IAM:OutcomeValue.RemedialActionSchedule:calculationBasedImpactAssessmentMatrix:
    passes:
      - m=CalculationBasedImpactAssessmentMatrix ; RemedialActionScheduleOutcomeValue ImpactAssessmentMatrix=@m
    fails:
      - m=CalculationBasedImpactAssessmentMatrix ; RemedialActionOutcomeValue ImpactAssessmentMatrix=@m
  C:NC:IAM:ConnectingImpactAssessmentMatrix:outcomeValue:
    passes:
      - m=ConnectingImpactAssessmentMatrix ; RemedialActionOutcomeValue ImpactAssessmentMatrix=@m ; RemedialActionScheduleOutcomeValue ImpactAssessmentMatrix=@m
    fails:
      - ConnectingImpactAssessmentMatrix
