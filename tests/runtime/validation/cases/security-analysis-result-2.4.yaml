versions: [SAR@2.4, SAR@2.5]
rules:
  C:NC:SAR:RemedialActionApplied.StageForRemedialActionScheme:cardinality:
    passes:
      - RemedialActionApplied RemedialAction=@a StageForRemedialActionScheme=@s ; a=nc:SchemeRemedialAction
      - RemedialActionApplied RemedialAction=@a ; a=nc:RedispatchRemedialAction
    fails:
      - RemedialActionApplied RemedialAction=@a ; a=nc:SchemeRemedialAction
      - RemedialActionApplied RemedialAction=@a StageForRemedialActionScheme=@s ; a=nc22:RedispatchRemedialAction
    open:
      - RemedialActionApplied RemedialAction=@elsewhere StageForRemedialActionScheme=@s
  PowerFlowResult.valueV:range:
    passes: [BaseCasePowerFlowResult valueV=0.001]
    fails: [BaseCasePowerFlowResult valueV=0, BaseCasePowerFlowResult valueV=NaN]
  PowerFlowResult.valueA:range:
    passes: [BaseCasePowerFlowResult valueA=0, BaseCasePowerFlowResult valueA=INF]
    fails: [BaseCasePowerFlowResult valueA=-0.001, BaseCasePowerFlowResult valueA=NaN]
  target-class:
    passes:
      - BaseCasePowerFlowResult ACDCTerminal=@t ; t=cim17:Terminal
      - BaseCasePowerFlowResult OperationalLimit=@l ; l=cim:ReactivePowerLimit
    fails:
      - BaseCasePowerFlowResult ACDCTerminal=@t ; t=cim17:Breaker
      - RemedialActionApplied PowerFlowResult=@s ; s=Stage
