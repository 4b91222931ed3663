versions: [SAR@2.5]
rules:
  C:NC:SAR:PowerFlowResult:association:
    passes:
      - BaseCasePowerFlowResult ACDCTerminal=@a
      - BaseCasePowerFlowResult TopologicalNode=@a
      - BaseCasePowerFlowResult PowerTransferCorridor=@a
    fails:
      - BaseCasePowerFlowResult
      - BaseCasePowerFlowResult ACDCTerminal=@a TopologicalNode=@b
  C:NC:SAR:PowerFlowResult:voltageAndAngle:
    passes:
      - BaseCasePowerFlowResult TopologicalNode=@n valueV=400 valueAngle=0
    fails:
      - BaseCasePowerFlowResult ACDCTerminal=@t valueV=400
      - BaseCasePowerFlowResult PowerTransferCorridor=@c valueAngle=0
  C:NC:SAR:PowerFlowResult:topologicalNode:
    passes:
      - BaseCasePowerFlowResult ACDCTerminal=@t valueW=1 valueVA=1 valueVAR=0 valueA=1
      - BaseCasePowerFlowResult TopologicalNode=@n valueV=400
    fails:
      - BaseCasePowerFlowResult TopologicalNode=@n valueW=0
      - BaseCasePowerFlowResult TopologicalNode=@n valueVA=0
      - BaseCasePowerFlowResult TopologicalNode=@n valueVAR=0
      - BaseCasePowerFlowResult TopologicalNode=@n valueA=0
