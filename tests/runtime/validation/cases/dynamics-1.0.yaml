versions: [DY@1.0]
rules:
  C:302:DY:ExcAC8B.kpr:valueRange:
    passes:
      - ExcAC8B kir=1 kpr=0
    fails:
      - ExcAC8B kir=0 kpr=0
  C:302:DY:ExcBBC.k:valueRange:
    passes:
      - ExcBBC k=-1
    fails:
      - ExcBBC k=0
  C:302:DY:ExcIEEEAC7B.kpa:valueRange:
    passes:
      - ExcIEEEAC7B kia=1 kpa=0
    fails:
      - ExcIEEEAC7B kia=0 kpa=0
  C:302:DY:ExcIEEEAC7B.kpr:valueRange:
    passes:
      - ExcIEEEAC7B kir=1 kpr=0
    fails:
      - ExcIEEEAC7B kir=0 kpr=0
  C:302:DY:ExcIEEEAC8B.kpr:valueRange:
    passes:
      - ExcIEEEAC8B kir=1 kpr=0
    fails:
      - ExcIEEEAC8B kir=0 kpr=0
  C:302:DY:ExcIEEEDC4B.td:valueRange:
    passes:
      - ExcIEEEDC4B kd=0 td=0
    fails:
      - ExcIEEEDC4B kd=1 td=0
  C:302:DY:ExcSEXS.kc:valueRange:
    passes:
      - ExcSEXS tc=0 kc=0
    fails:
      - ExcSEXS tc=1 kc=0
  C:302:DY:GovHydro4.bgv0:valueRange:
    passes:
      - GovHydro4 model=kaplan bgv0=1
    fails:
      - GovHydro4 model=francisPelton bgv0=1
  C:302:DY:GovHydro4.bgv1:valueRange:
    passes:
      - GovHydro4 model=kaplan bgv1=1
    fails:
      - GovHydro4 model=francisPelton bgv1=1
  C:302:DY:GovHydro4.bgv2:valueRange:
    passes:
      - GovHydro4 model=kaplan bgv2=1
    fails:
      - GovHydro4 model=francisPelton bgv2=1
  C:302:DY:GovHydro4.bgv3:valueRange:
    passes:
      - GovHydro4 model=kaplan bgv3=1
    fails:
      - GovHydro4 model=francisPelton bgv3=1
  C:302:DY:GovHydro4.bgv4:valueRange:
    passes:
      - GovHydro4 model=kaplan bgv4=1
    fails:
      - GovHydro4 model=francisPelton bgv4=1
  C:302:DY:GovHydro4.bgv5:valueRange:
    passes:
      - GovHydro4 model=kaplan bgv5=1
    fails:
      - GovHydro4 model=francisPelton bgv5=1
  C:302:DY:GovHydro4.bmax:valueRange:
    passes:
      - GovHydro4 model=kaplan bmax=1
    fails:
      - GovHydro4 model=francisPelton bmax=1
  C:302:DY:GovHydro4.gv0:valueRange:
    passes:
      - GovHydro4 model=simple gv0=0
    fails:
      - GovHydro4 model=simple gv0=1
  C:302:DY:GovHydro4.gv1:valueRange:
    passes:
      - GovHydro4 model=kaplan gv0=0.4 gv1=0.5
    fails:
      - GovHydro4 model=simple gv1=0.5
      - GovHydro4 model=kaplan gv0=0.5 gv1=0.5
  C:302:DY:GovHydro4.gv2:valueRange:
    passes:
      - GovHydro4 model=kaplan gv1=0.4 gv2=0.5
    fails:
      - GovHydro4 model=simple gv2=0.5
      - GovHydro4 model=kaplan gv1=0.5 gv2=0.5
  C:302:DY:GovHydro4.gv3:valueRange:
    passes:
      - GovHydro4 model=kaplan gv2=0.4 gv3=0.5
    fails:
      - GovHydro4 model=simple gv3=0.5
      - GovHydro4 model=kaplan gv2=0.5 gv3=0.5
  C:302:DY:GovHydro4.gv4:valueRange:
    passes:
      - GovHydro4 model=kaplan gv3=0.4 gv4=0.5
    fails:
      - GovHydro4 model=simple gv4=0.5
      - GovHydro4 model=kaplan gv3=0.5 gv4=0.5
  C:302:DY:GovHydro4.gv5:valueRange:
    passes:
      - GovHydro4 model=kaplan gv4=0.4 gv5=0.5
    fails:
      - GovHydro4 model=simple gv5=0.5
      - GovHydro4 model=kaplan gv4=0.5 gv5=0.5
  C:302:DY:GovHydro4.pgv0:valueRange:
    passes:
      - GovHydro4 model=simple pgv0=0
    fails:
      - GovHydro4 model=simple pgv0=1
  C:302:DY:GovHydro4.pgv1:valueRange:
    passes:
      - GovHydro4 model=simple pgv1=0
    fails:
      - GovHydro4 model=simple pgv1=1
  C:302:DY:GovHydro4.pgv2:valueRange:
    passes:
      - GovHydro4 model=simple pgv2=0
    fails:
      - GovHydro4 model=simple pgv2=1
  C:302:DY:GovHydro4.pgv3:valueRange:
    passes:
      - GovHydro4 model=simple pgv3=0
    fails:
      - GovHydro4 model=simple pgv3=1
  C:302:DY:GovHydro4.pgv4:valueRange:
    passes:
      - GovHydro4 model=simple pgv4=0
    fails:
      - GovHydro4 model=simple pgv4=1
  C:302:DY:GovHydro4.pgv5:valueRange:
    passes:
      - GovHydro4 model=simple pgv5=0
    fails:
      - GovHydro4 model=simple pgv5=1
  C:302:DY:GovSteamFV3.t5:valueRange:
    passes:
      - GovSteamFV3 t5=0
    fails:
      - GovSteamFV3 t5=-1
  C:302:DY:Pss2ST:inputSignals:
    passes:
      - Pss2ST inputSignal1Type=rotorSpeed inputSignal2Type=busFrequency
    fails:
      - Pss2ST inputSignal1Type=rotorSpeed inputSignal2Type=rotorSpeed
  C:302:DY:PssWECC:inputSignals:
    passes:
      - PssWECC inputSignal1Type=rotorSpeed inputSignal2Type=busFrequency
    fails:
      - PssWECC inputSignal1Type=rotorSpeed inputSignal2Type=rotorSpeed
  C:302:DY:RotatingMachineDynamics.saturationFactor120:valueRange:
    passes:
      - AsynchronousMachineUserDefined saturationFactor=1 saturationFactor120=1
    fails:
      - AsynchronousMachineUserDefined saturationFactor=2 saturationFactor120=1
  C:302:DY:StaticLoadModelKind.constantZ:requiredAttributes:
    passes:
      - LoadStatic staticLoadModelType=constantZ
    fails:
      - LoadStatic staticLoadModelType=constantZ kp1=1
  C:302:DY:StaticLoadModelKind.exponential:requiredAttributes:
    passes:
      - LoadStatic staticLoadModelType=exponential kp1=1 kp2=1 kp3=1 kpf=1 kq1=1 kq2=1 kq3=1 kqf=1
        ep1=1 ep2=1 ep3=1 eq1=1 eq2=1 eq3=1
    fails:
      - LoadStatic staticLoadModelType=exponential kp1=1 kp2=1 kp3=1 kpf=1 kq1=1 kq2=1 kq3=1 kqf=1
        ep1=1 ep2=1 ep3=1 eq1=1 eq2=1 eq3=1 kp4=1
  C:302:DY:StaticLoadModelKind.zIP1:requiredAttributes:
    passes:
      - LoadStatic staticLoadModelType=zIP1 kp1=1 kp2=1 kp3=1 kpf=1 kq1=1 kq2=1 kq3=1 kqf=1
    fails:
      - LoadStatic staticLoadModelType=zIP1 kp1=1 kp2=1 kp3=1 kpf=1 kq1=1 kq2=1 kq3=1 kqf=1 kp4=1
  C:302:DY:StaticLoadModelKind.zIP2:requiredAttributes:
    passes:
      - LoadStatic staticLoadModelType=zIP2 kp1=1 kp2=1 kp3=1 kp4=1 kpf=1 kq1=1 kq2=1 kq3=1 kq4=1
        kqf=1
    fails:
      - LoadStatic staticLoadModelType=zIP2 kp1=1 kp2=1 kp3=1 kp4=1 kpf=1 kq1=1 kq2=1 kq3=1 kq4=1
        kqf=1 ep1=1
  C:302:DY:SynchronousMachineSimplified:requiredAttributes:
    passes:
      - SynchronousMachineSimplified
    fails:
      - SynchronousMachineSimplified saturationFactor=0
  C:457:DY:ExcitationSystemDynamics.SynchronousMachineDynamics:reference:
    passes:
      - ExcSEXS SynchronousMachineDynamics=@m ; m=SynchronousMachineUserDefined
    fails:
      - ExcSEXS SynchronousMachineDynamics=@m ; m=SynchronousMachineSimplified
  C:457:DY:IdentifiedObject.description:stringLength:
    passes:
      - any description=x*256
    fails:
      - any description=x*257
  C:457:DY:IdentifiedObject.name:stringLength:
    passes:
      - any name=x*128
    fails:
      - any name=x*129
  C:457:DY:RotatingMachineDynamics:modelType-SubtransientRoundRotor:
    passes:
      - SynchronousMachineTimeConstantReactance modelType=subtransient rotorType=roundRotor
        xQuadTrans=1 tpqo=1 saturationFactor=0 saturationFactor120=0 saturationFactorQAxis=0
        saturationFactor120QAxis=0
    fails:
      - SynchronousMachineTimeConstantReactance modelType=subtransient rotorType=roundRotor
        xQuadTrans=1
  C:457:DY:RotatingMachineDynamics:modelType-SubtransientRoundRotorSimplified:
    passes:
      - SynchronousMachineTimeConstantReactance modelType=subtransientSimplified
        rotorType=roundRotor statorResistance=0 saturationFactorQAxis=0
    fails:
      - SynchronousMachineTimeConstantReactance modelType=subtransientSimplified
        rotorType=roundRotor statorResistance=1
  C:457:DY:RotatingMachineDynamics:modelType-SubtransientSalientPole:
    passes:
      - SynchronousMachineTimeConstantReactance modelType=subtransient rotorType=salientPole
        saturationFactorQAxis=0
    fails:
      - SynchronousMachineTimeConstantReactance modelType=subtransient rotorType=salientPole
        saturationFactor120QAxis=1
  C:457:DY:mwbase:equation:
    passes:
      - GovSteam0 mwbase=90 SynchronousMachineDynamics=@d ; d=SynchronousMachineUserDefined
        SynchronousMachine=@m ; m=cim17:SynchronousMachine cim17:RotatingMachine.ratedS=100
        cim17:RotatingMachine.ratedPowerFactor=0.9 ; other=EQ@3.0
    fails:
      - GovSteam0 mwbase=100 SynchronousMachineDynamics=@d ; d=SynchronousMachineUserDefined
        SynchronousMachine=@m ; m=cim17:SynchronousMachine cim17:RotatingMachine.ratedS=100
        cim17:RotatingMachine.ratedPowerFactor=0.9 ; other=EQ@3.0
      - GovSteam0 mwbase=90 SynchronousMachineDynamics=@d ; d=SynchronousMachineUserDefined
        SynchronousMachine=@m ; m=cim17:SynchronousMachine
        cim17:RotatingMachine.ratedPowerFactor=0.9 ; other=EQ@3.0
