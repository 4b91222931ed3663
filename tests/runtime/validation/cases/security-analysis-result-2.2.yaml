versions: [SAR@2.2, SAR@2.4, SAR@2.5]
rules:
  C:NC:SAR:PowerFlowResult:value:
    passes:
      - BaseCasePowerFlowResult
      - BaseCasePowerFlowResult OperationalLimit=@l value=0 absoluteValue=0
    fails:
      - BaseCasePowerFlowResult OperationalLimit=@l value=101
      - ContingencyPowerFlowResult OperationalLimit=@l absoluteValue=1400
  C:NC:SAR:PowerFlowResult:ApparentPowerLimit:
    passes:
      - BaseCasePowerFlowResult OperationalLimit=@l valueVA=1 ; l=cim:ApparentPowerLimit
      - BaseCasePowerFlowResult OperationalLimit=@l ; l=cim:CurrentLimit
    fails:
      - BaseCasePowerFlowResult OperationalLimit=@l ; l=cim:ApparentPowerLimit
      - ContingencyPowerFlowResult OperationalLimit=@l ; l=cim17:ApparentPowerLimit
    open:
      - BaseCasePowerFlowResult OperationalLimit=@elsewhere
  C:NC:SAR:PowerFlowResult:ActivePowerLimit:
    passes:
      - BaseCasePowerFlowResult OperationalLimit=@l valueW=1 ; l=cim17:ActivePowerLimit
      - BaseCasePowerFlowResult OperationalLimit=@l ; l=cim:CurrentLimit
    fails:
      - BaseCasePowerFlowResult OperationalLimit=@l ; l=cim17:ActivePowerLimit
      - ContingencyPowerFlowResult OperationalLimit=@l ; l=cim16:ActivePowerLimit
    open:
      - BaseCasePowerFlowResult OperationalLimit=@elsewhere
  C:NC:SAR:PowerFlowResult:ReactivePowerLimit:
    passes:
      - BaseCasePowerFlowResult OperationalLimit=@l valueVAR=1 ; l=cim:ReactivePowerLimit
      - BaseCasePowerFlowResult OperationalLimit=@l ; l=cim:CurrentLimit
    fails:
      - BaseCasePowerFlowResult OperationalLimit=@l ; l=cim:ReactivePowerLimit
      - ContingencyPowerFlowResult OperationalLimit=@l ; l=cim17:ReactivePowerLimit
    open:
      - BaseCasePowerFlowResult OperationalLimit=@elsewhere
  C:NC:SAR:PowerFlowResult:VoltageLimit:
    passes:
      - BaseCasePowerFlowResult OperationalLimit=@l valueV=1 ; l=cim16:VoltageLimit
      - BaseCasePowerFlowResult OperationalLimit=@l ; l=cim:CurrentLimit
    fails:
      - BaseCasePowerFlowResult OperationalLimit=@l ; l=cim16:VoltageLimit
      - ContingencyPowerFlowResult OperationalLimit=@l ; l=cim:VoltageLimit
    open:
      - BaseCasePowerFlowResult OperationalLimit=@elsewhere
  C:NC:SAR:PowerFlowResult:VoltageAngleLimit:
    passes:
      - BaseCasePowerFlowResult OperationalLimit=@l valueAngle=1 ; l=nc:VoltageAngleLimit
      - BaseCasePowerFlowResult OperationalLimit=@l ; l=cim:CurrentLimit
    fails:
      - BaseCasePowerFlowResult OperationalLimit=@l ; l=nc:VoltageAngleLimit
      - ContingencyPowerFlowResult OperationalLimit=@l ; l=nc22:VoltageAngleLimit
    open:
      - BaseCasePowerFlowResult OperationalLimit=@elsewhere
  C:NC:SAR:PowerFlowResult:CurrentLimit:
    passes:
      - BaseCasePowerFlowResult OperationalLimit=@l valueA=1 ; l=cim17:CurrentLimit
      - BaseCasePowerFlowResult OperationalLimit=@l ; l=cim:VoltageLimit
    fails:
      - BaseCasePowerFlowResult OperationalLimit=@l ; l=cim17:CurrentLimit
      - ContingencyPowerFlowResult OperationalLimit=@l ; l=cim:CurrentLimit
      - BaseCasePowerFlowResult OperationalLimit=@l ; l=cim16:CurrentLimit
    open:
      - BaseCasePowerFlowResult OperationalLimit=@elsewhere
