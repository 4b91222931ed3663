versions: [SIS@2.4]
rules:
  C:NC:SIS:PowerBidScheduleTimePoint:attributes:
    passes:
      - PowerBidScheduleTimePoint
      - PowerBidScheduleTimePoint p=1 price=2
      - PowerBidScheduleTimePoint shutdownCost=1
    fails:
      - PowerBidScheduleTimePoint activationCost=1 shutdownCost=1
      - PowerBidScheduleTimePoint activationCost=1 stepIncrementP=1
  C:NC:SIS:PowerBidDependency.finishToFinishLagKind:required:
    passes:
      - PowerBidDependency finishToFinishLag=PT1H finishToFinishLagKind=exact
    fails:
      - PowerBidDependency finishToFinishLag=PT1H
  C:NC:SIS:PowerBidDependency.finishToStartLagKind:required:
    passes:
      - PowerBidDependency finishToStartLag=PT1H finishToStartLagKind=exact
    fails:
      - PowerBidDependency finishToStartLag=PT1H
  C:NC:SIS:PowerBidDependency.overlapKind:required:
    passes:
      - PowerBidDependency overlap=PT1H overlapKind=exact
    fails:
      - PowerBidDependency overlap=PT1H
  C:NC:SIS:PowerBidDependency.startToStartLagKind:required:
    passes:
      - PowerBidDependency startToStartLag=PT1H startToStartLagKind=exact
    fails:
      - PowerBidDependency startToStartLag=PT1H
  C:NC:SIS:PowerBidDependency.kind:exclusive:
    passes:
      - PowerBidDependency kind=exclusive
      - PowerBidDependency kind=inclusive overlap=PT1H
    fails:
      - PowerBidDependency kind=exclusive finishToFinishLag=PT1H
      - PowerBidDependency kind=exclusive finishToStartLag=PT1H
      - PowerBidDependency kind=exclusive overlap=PT1H
      - PowerBidDependency kind=exclusive startToStartLag=PT1H
