versions: [RAS@1.0]
rules:
  C:CSA:RAS:RemedialActionSchedule.ImpactedSystemOperator:consistency:
    passes:
      - RemedialActionSchedule RemedialAction=@a ImpactedSystemOperator=@x ImpactedSystemOperator=@y ; a=csa:SchemeRemedialAction csa:RemedialAction.ConnectingSystemOperator=@y
      - RemedialActionSchedule RemedialAction=@a ImpactedSystemOperator=<#urn:entsoe:10X1001A1001A094> ; a=nc:SchemeRemedialAction nc:RemedialAction.ConnectingSystemOperator=<urn:entsoe:10X1001A1001A094>
    fails:
      - RemedialActionSchedule RemedialAction=@a ImpactedSystemOperator=@x ; a=csa:SchemeRemedialAction csa:RemedialAction.ConnectingSystemOperator=@y
      - RemedialActionSchedule RemedialAction=@a ; a=nc22:SchemeRemedialAction nc22:RemedialAction.ConnectingSystemOperator=@y
    open:
      - RemedialActionSchedule ImpactedSystemOperator=@x
  R:452:ALL:NA:cardinality:
    passes:
      - s=IrregularIntervalSchedule ; IrregularTimePoint IntervalSchedule=@s
    fails:
      - IrregularIntervalSchedule
      - RemedialActionSchedule statusKind=-
