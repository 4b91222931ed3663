versions: [IAM@2.4]
rules:
  C:NC:IAM:RemedialActionImpact:associations:
    passes:
      - QualitativeRemedialActionImpact RemedialAction=@a
      - QualitativeRemedialActionImpact RemedialActionGroup=@b
    fails:
      - QualitativeRemedialActionImpact
      - QualitativeRemedialActionImpact RemedialAction=@a RemedialActionGroup=@b
  C:NC:IAM:RemedialActionOutcomeValue:associations:
    passes:
      - RemedialActionOutcomeValue RemedialAction=@a
      - RemedialActionOutcomeValue RemedialActionGroup=@b
    fails:
      - RemedialActionOutcomeValue
      - RemedialActionOutcomeValue RemedialAction=@a RemedialActionGroup=@b
