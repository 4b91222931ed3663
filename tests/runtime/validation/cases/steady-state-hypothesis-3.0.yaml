versions: [SSH@3.0]
rules:
  C:301:SSH:CsPpccControlKind.activePower:targetValuePpcc:
    passes:
      - CsConverter pPccControl=activePower targetPpcc=1
    fails:
      - CsConverter pPccControl=activePower
  C:301:SSH:CsPpccControlKind.dcCurrent:targetValueIdc:
    passes:
      - CsConverter pPccControl=dcCurrent targetIdc=1
    fails:
      - CsConverter pPccControl=dcCurrent
  C:301:SSH:CsPpccControlKind.dcVoltage:targetValueUdc:
    passes:
      - CsConverter pPccControl=dcVoltage targetUdc=1
    fails:
      - CsConverter pPccControl=dcVoltage
  C:301:SSH:EnergySource.activePower:consumer:
    passes:
      - EnergySource activePower=0
    fails:
      - EnergySource activePower=1
  C:301:SSH:RegulatingControl.targetDeadband:applicability:
    passes:
      - RegulatingControl discrete=true targetDeadband=1
    fails:
      - RegulatingControl discrete=true
      - TapChangerControl discrete=false targetDeadband=1
  C:301:SSH:VsPpccControlKind.pPcc:targetValuePpcc:
    passes:
      - VsConverter pPccControl=pPcc targetPpcc=1
    fails:
      - VsConverter pPccControl=pPcc
  C:301:SSH:VsPpccControlKind.pPccAndUdcDroop:targetValuepPccAndUdcDroop:
    passes:
      - VsConverter pPccControl=pPccAndUdcDroop targetPpcc=1 targetUdc=1 droop=1
    fails:
      - VsConverter pPccControl=pPccAndUdcDroop targetUdc=1 droop=1
  C:301:SSH:VsPpccControlKind.pPccAndUdcDroopPilot:targetValuepPccAndUdcDroopPilot:
    passes:
      - VsConverter pPccControl=pPccAndUdcDroopPilot targetPpcc=1 targetUdc=1 droop=1
    fails:
      - VsConverter pPccControl=pPccAndUdcDroopPilot targetUdc=1 droop=1
  C:301:SSH:VsPpccControlKind.pPccAndUdcDroopWithCompensation:targetValuepPccAndUdcDroopWithCompensation:
    passes:
      - VsConverter pPccControl=pPccAndUdcDroopWithCompensation targetPpcc=1 targetUdc=1 droop=1
        droopCompensation=1
    fails:
      - VsConverter pPccControl=pPccAndUdcDroopWithCompensation targetUdc=1 droop=1
        droopCompensation=1
  C:301:SSH:VsPpccControlKind.phasePcc:targetValuephasePcc:
    passes:
      - VsConverter pPccControl=phasePcc targetPhasePcc=1
    fails:
      - VsConverter pPccControl=phasePcc
  C:301:SSH:VsPpccControlKind.udc:targetValueUdc:
    passes:
      - VsConverter pPccControl=udc targetUdc=1
    fails:
      - VsConverter pPccControl=udc
  C:301:SSH:VsQpccControlKind.powerFactorPcc:targetValuepowerFactorPcc:
    passes:
      - VsConverter qPccControl=powerFactorPcc targetPowerFactorPcc=1
    fails:
      - VsConverter qPccControl=powerFactorPcc
  C:301:SSH:VsQpccControlKind.pulseWidthModulation:targetValuepulseWidthModulation:
    passes:
      - VsConverter qPccControl=pulseWidthModulation targetPWMfactor=1 targetPhasePcc=1
    fails:
      - VsConverter qPccControl=pulseWidthModulation targetPhasePcc=1
  C:301:SSH:VsQpccControlKind.reactivePcc:targetValuereactivePcc:
    passes:
      - VsConverter qPccControl=reactivePcc targetQpcc=1
    fails:
      - VsConverter qPccControl=reactivePcc
  C:301:SSH:VsQpccControlKind.voltagePcc:targetValuevoltagePcc:
    passes:
      - VsConverter qPccControl=voltagePcc targetUpcc=1
    fails:
      - VsConverter qPccControl=voltagePcc
  C:456:SSH:NA:singleActivePowerSlack:
    passes:
      - GeneratingUnit normalPF=1 ; HydroGeneratingUnit normalPF=0
    fails:
      - GeneratingUnit normalPF=1 ; HydroGeneratingUnit normalPF=1
      - GeneratingUnit normalPF=0
