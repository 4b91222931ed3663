versions: [EQ@3.0]
rules:
  C:301:EQ:ACDCTerminal.sequenceNumber:numbering:
    passes:
      - e=Breaker ; Terminal ConductingEquipment=@e sequenceNumber=2 ; Terminal
        ConductingEquipment=@e sequenceNumber=1
    fails:
      - e=Breaker ; Terminal ConductingEquipment=@e sequenceNumber=1 ; Terminal
        ConductingEquipment=@e sequenceNumber=1
      - e=Breaker ; Terminal ConductingEquipment=@e sequenceNumber=1 ; Terminal
        ConductingEquipment=@e sequenceNumber=3
      - e=DCGround ; DCTerminal DCConductingEquipment=@e sequenceNumber=0
  C:301:EQ:ConductingEquipment.BaseVoltage:usage:
    passes:
      - Breaker EquipmentContainer=@v ; v=VoltageLevel
      - ACLineSegment BaseVoltage=@b EquipmentContainer=@v ; v=VoltageLevel
    fails:
      - Breaker BaseVoltage=@b EquipmentContainer=@v ; v=VoltageLevel
  C:301:EQ:ControlAreaGeneratingUnit.GeneratingUnit:instance:
    passes:
      - g=GeneratingUnit ; ControlAreaGeneratingUnit GeneratingUnit=@g ControlArea=@a ;
        ControlAreaGeneratingUnit GeneratingUnit=@g ControlArea=@b
    fails:
      - g=GeneratingUnit ; ControlAreaGeneratingUnit GeneratingUnit=@g ControlArea=@a ;
        ControlAreaGeneratingUnit GeneratingUnit=@g ControlArea=@a
  C:301:EQ:DCConverterUnit:cscPowerTransformer:
    passes:
      - CsConverter EquipmentContainer=@u ; u=DCConverterUnit ; PowerTransformer
        EquipmentContainer=@u
    fails:
      - CsConverter EquipmentContainer=@u ; u=DCConverterUnit
  C:301:EQ:DCConverterUnit:tapChangerControl:
    passes:
      - RatioTapChanger TransformerEnd=@w TapChangerControl=@c ; w=PowerTransformerEnd
        PowerTransformer=@e ; e=PowerTransformer EquipmentContainer=@u ; u=Substation
    fails:
      - RatioTapChanger TransformerEnd=@w TapChangerControl=@c ; w=PowerTransformerEnd
        PowerTransformer=@e ; e=PowerTransformer EquipmentContainer=@u ; u=DCConverterUnit
  C:301:EQ:Equipment.aggregate:notUsed:
    passes:
      - EquivalentShunt
    fails:
      - EquivalentShunt aggregate=false
  C:301:EQ:EquivalentBranch.r21:usage:
    passes:
      - EquivalentBranch r=1 r21=1.0
      - EquivalentBranch r=1
    fails:
      - EquivalentBranch r=1 r21=2
  C:301:EQ:EquivalentBranch.x21:usage:
    passes:
      - EquivalentBranch x=1 x21=1
    fails:
      - EquivalentBranch x=1 x21=2
  C:301:EQ:EquivalentInjection.regulationCapability:associatedCurve:
    passes:
      - EquivalentInjection regulationCapability=true ReactiveCapabilityCurve=@c
    fails:
      - EquivalentInjection regulationCapability=false ReactiveCapabilityCurve=@c
  C:301:EQ:GeneratingUnit.nominalP:valueRangePair:
    passes:
      - g=GeneratingUnit nominalP=20 ; SynchronousMachine GeneratingUnit=@g ratedS=20
    fails:
      - g=GeneratingUnit nominalP=20 ; SynchronousMachine GeneratingUnit=@g ratedS=19
      - GeneratingUnit nominalP=0
  C:301:EQ:IdentifiedObject.energyIdentCodeEic:stringLength:
    passes:
      - any energyIdentCodeEic=x*16
    fails:
      - any energyIdentCodeEic=x*17
  C:301:EQ:IdentifiedObject.shortName:stringLength:
    passes:
      - any shortName=x*12
    fails:
      - any shortName=x*13
  C:301:EQ:LimitKind.patl:allowedType:
    passes:
      - VoltageLimit OperationalLimitType=@k ; k=OperationalLimitType kind=highVoltage
    fails:
      - VoltageLimit OperationalLimitType=@k ; k=OperationalLimitType kind=patl
  C:301:EQ:LimitKind.patl:numberOfLimitType:
    passes:
      - k=OperationalLimitType kind=patl ; CurrentLimit OperationalLimitType=@k
        OperationalLimitSet=@a ; CurrentLimit OperationalLimitType=@k OperationalLimitSet=@b
    fails:
      - k=OperationalLimitType kind=patl ; CurrentLimit OperationalLimitType=@k
        OperationalLimitSet=@a ; CurrentLimit OperationalLimitType=@k OperationalLimitSet=@a
      - k=OperationalLimitType kind=patl isInfiniteDuration=false ; CurrentLimit
        OperationalLimitType=@k OperationalLimitSet=@a
  C:301:EQ:LimitKind.tc:duration:
    passes:
      - k=OperationalLimitType kind=tc acceptableDuration=0 ; CurrentLimit OperationalLimitType=@k
        OperationalLimitSet=@a
    fails:
      - k=OperationalLimitType kind=tc acceptableDuration=1 ; CurrentLimit OperationalLimitType=@k
        OperationalLimitSet=@a
      - k=OperationalLimitType kind=tc ; CurrentLimit OperationalLimitType=@k OperationalLimitSet=@a
        ; CurrentLimit OperationalLimitType=@k OperationalLimitSet=@a
  C:301:EQ:LoadResponseCharacteristic.exponentModel:coefficient:
    passes:
      - LoadResponseCharacteristic exponentModel=false pConstantImpedance=1 pConstantCurrent=0
        pConstantPower=0 qConstantImpedance=1 qConstantCurrent=0 qConstantPower=0
    fails:
      - LoadResponseCharacteristic exponentModel=false pConstantImpedance=1
  C:301:EQ:LoadResponseCharacteristic.exponentModel:coefficientSum:
    passes:
      - LoadResponseCharacteristic exponentModel=false pConstantImpedance=0.7 pConstantCurrent=0.2
        pConstantPower=0.1
    fails:
      - LoadResponseCharacteristic exponentModel=false qConstantImpedance=0.7 qConstantCurrent=0.2
        qConstantPower=0.2
  C:301:EQ:LoadResponseCharacteristic.exponentModel:exponent:
    passes:
      - LoadResponseCharacteristic exponentModel=true pVoltageExponent=1 qVoltageExponent=1
        pFrequencyExponent=0 qFrequencyExponent=0
    fails:
      - LoadResponseCharacteristic exponentModel=true pVoltageExponent=1 qVoltageExponent=1
  C:301:EQ:NonlinearShuntCompensatorPoint:numberOfInstances:
    passes:
      - s=NonlinearShuntCompensator maximumSections=1 ; NonlinearShuntCompensatorPoint
        NonlinearShuntCompensator=@s
    fails:
      - s=NonlinearShuntCompensator maximumSections=2 ; NonlinearShuntCompensatorPoint
        NonlinearShuntCompensator=@s
  C:301:EQ:OperationalLimitType.acceptableDuration:usage:
    passes:
      - OperationalLimitType isInfiniteDuration=true
    fails:
      - OperationalLimitType isInfiniteDuration=true acceptableDuration=60
  C:301:EQ:OperationalLimitType.isInfiniteDuration:usage:
    passes:
      - OperationalLimitType isInfiniteDuration=false acceptableDuration=60
    fails:
      - OperationalLimitType isInfiniteDuration=false
  C:301:EQ:PhaseTapChangerAsymmetrical.windingConnectionAngle:valueRange:
    passes:
      - PhaseTapChangerAsymmetrical windingConnectionAngle=-90.0
    fails:
      - PhaseTapChangerAsymmetrical windingConnectionAngle=45
  C:301:EQ:PhaseTapChangerLinear.xMin:valueRangePair:
    passes:
      - PhaseTapChangerLinear xMin=3 TransformerEnd=@w ; w=PowerTransformerEnd PowerTransformer=@e
        x=3
    fails:
      - PhaseTapChangerLinear xMin=3 TransformerEnd=@w ; w=PowerTransformerEnd PowerTransformer=@e
        x=4
    open:
      - PhaseTapChangerLinear xMin=3
  C:301:EQ:PhaseTapChangerNonLinear.xMin:valueRangePair:
    passes:
      - PhaseTapChangerSymmetrical xMin=3 TransformerEnd=@w ; w=PowerTransformerEnd
        PowerTransformer=@e x=3
    fails:
      - PhaseTapChangerSymmetrical xMin=3 TransformerEnd=@w ; w=PowerTransformerEnd
        PowerTransformer=@e x=4
  C:301:EQ:PowerTransformer:associationNotUsed:
    passes:
      - PowerTransformer
    fails:
      - PowerTransformer BaseVoltage=@b
  C:301:EQ:PowerTransformerEnd.r:valueRange:
    passes:
      - PowerTransformerEnd PowerTransformer=@e r=-1 ; e=PowerTransformer aggregate=true
    fails:
      - PowerTransformerEnd PowerTransformer=@e r=-1 ; e=PowerTransformer
  C:301:EQ:PowerTransformerEnd.ratedS:valueRange2winding:
    passes:
      - e=PowerTransformer ; PowerTransformerEnd PowerTransformer=@e ratedS=9 ; PowerTransformerEnd
        PowerTransformer=@e ratedS=9 ; PowerTransformerEnd PowerTransformer=@e ratedS=1
    fails:
      - e=PowerTransformer ; PowerTransformerEnd PowerTransformer=@e ratedS=9 ; PowerTransformerEnd
        PowerTransformer=@e ratedS=8
  C:301:EQ:PowerTransformerEnd.ratedU:valueRange:
    passes:
      - e=PowerTransformer ; PowerTransformerEnd PowerTransformer=@e endNumber=1 ratedU=400 ;
        PowerTransformerEnd PowerTransformer=@e endNumber=2 ratedU=400
    fails:
      - e=PowerTransformer ; PowerTransformerEnd PowerTransformer=@e endNumber=1 ratedU=400 ;
        PowerTransformerEnd PowerTransformer=@e endNumber=2 ratedU=20 ; PowerTransformerEnd
        PowerTransformer=@e endNumber=3 ratedU=110
      - e=PowerTransformer ; PowerTransformerEnd PowerTransformer=@e ratedU=0
  C:301:EQ:PowerTransformerEnd:secondWindingValues:
    passes:
      - PowerTransformerEnd PowerTransformer=@e endNumber=2 r=0 x=0 ; e=PowerTransformer
      - PowerTransformerEnd PowerTransformer=@e endNumber=2 r=1 ; e=PowerTransformer ;
        PowerTransformerEnd PowerTransformer=@e endNumber=3
    fails:
      - PowerTransformerEnd PowerTransformer=@e endNumber=2 r=1 x=0 ; e=PowerTransformer
  C:301:EQ:PowerTransformerEnd:terminalConsistency:
    passes:
      - PowerTransformerEnd PowerTransformer=@e Terminal=@t ; t=Terminal ConductingEquipment=@e
    fails:
      - PowerTransformerEnd PowerTransformer=@e Terminal=@t ; t=Terminal ConductingEquipment=@other
  C:301:EQ:RegulatingControl:terminalConnectivityNode:
    passes:
      - RegulatingControl Terminal=@t ; t=Terminal ConnectivityNode=@n
    fails:
      - RegulatingControl Terminal=@t ; t=Terminal
  C:301:EQ:ShuntCompensator.nomU:nominalVoltageDifference:
    passes:
      - LinearShuntCompensator nomU=99 EquipmentContainer=@v ; v=VoltageLevel BaseVoltage=@b ;
        b=BaseVoltage nominalVoltage=110
    fails:
      - LinearShuntCompensator nomU=122 EquipmentContainer=@v ; v=VoltageLevel BaseVoltage=@b ;
        b=BaseVoltage nominalVoltage=110
  C:301:EQ:TapChanger.ltcFlag:tapChangerControl:
    passes:
      - RatioTapChanger ltcFlag=true TapChangerControl=@c
    fails:
      - RatioTapChanger ltcFlag=false TapChangerControl=@c
  C:301:EQ:Terminal.phases:consistencyConnectivityNode:
    passes:
      - n=ConnectivityNode ; Terminal ConnectivityNode=@n phases=ABC ; Terminal ConnectivityNode=@n
      - n=ConnectivityNode ; Terminal ConnectivityNode=@n phases=ABCN ; Terminal ConnectivityNode=@n
        phases=N
    fails:
      - n=ConnectivityNode ; Terminal ConnectivityNode=@n phases=N ; Terminal ConnectivityNode=@n
      - n=ConnectivityNode ; Terminal ConnectivityNode=@n phases=ABC ; Terminal ConnectivityNode=@n
        phases=AB
  C:301:EQ:Terminal.phases:consistencyEquipment:
    passes:
      - n=Breaker ; Terminal ConductingEquipment=@n phases=ABC ; Terminal ConductingEquipment=@n
      - n=Breaker ; Terminal ConductingEquipment=@n phases=ABCN ; Terminal ConductingEquipment=@n
        phases=N
    fails:
      - n=Breaker ; Terminal ConductingEquipment=@n phases=N ; Terminal ConductingEquipment=@n
      - n=Breaker ; Terminal ConductingEquipment=@n phases=ABC ; Terminal ConductingEquipment=@n
        phases=AB
  C:301:EQ:TransformerEnd.endNumber:unique:
    passes:
      - e=PowerTransformer ; PowerTransformerEnd PowerTransformer=@e endNumber=1 ratedU=400 ;
        PowerTransformerEnd PowerTransformer=@e endNumber=2 ratedU=110
    fails:
      - e=PowerTransformer ; PowerTransformerEnd PowerTransformer=@e endNumber=1 ;
        PowerTransformerEnd PowerTransformer=@e endNumber=1
      - e=PowerTransformer ; PowerTransformerEnd PowerTransformer=@e endNumber=2 ;
        PowerTransformerEnd PowerTransformer=@e endNumber=3
      - e=PowerTransformer ; PowerTransformerEnd PowerTransformer=@e endNumber=1 ratedU=110 ;
        PowerTransformerEnd PowerTransformer=@e endNumber=2 ratedU=400
  C:452:EQ:AsynchronousMachine:aggregate:
    passes:
      - g=GeneratingUnit aggregate=true ; AsynchronousMachine GeneratingUnit=@g
    fails:
      - g=GeneratingUnit aggregate=true ; AsynchronousMachine GeneratingUnit=@g aggregate=false
  C:452:EQ:CurveData.Curve:VsCapabilityCurve:
    passes:
      - CurveData Curve=@c y1value=1 y2value=2 ; c=VsCapabilityCurve
    fails:
      - CurveData Curve=@c y1value=2 y2value=2 ; c=VsCapabilityCurve
  C:452:EQ:CurveData.Curve:VsCapabilityCurveCount:
    passes:
      - c=VsCapabilityCurve ; CurveData Curve=@c ; CurveData Curve=@c
    fails:
      - c=VsCapabilityCurve ; CurveData Curve=@c
  C:452:EQ:CurveData.Curve:equationY1:
    passes:
      - CurveData Curve=@c xvalue=3 y1value=-4 ; c=ReactiveCapabilityCurve ; SynchronousMachine
        InitialReactiveCapabilityCurve=@c ratedS=5
    fails:
      - CurveData Curve=@c xvalue=3 y1value=-4.1 ; c=ReactiveCapabilityCurve ; SynchronousMachine
        InitialReactiveCapabilityCurve=@c ratedS=5
  C:452:EQ:CurveData.Curve:equationY2:
    passes:
      - CurveData Curve=@c xvalue=3 y2value=4 ; c=ReactiveCapabilityCurve ; SynchronousMachine
        InitialReactiveCapabilityCurve=@c ratedS=5
    fails:
      - CurveData Curve=@c xvalue=3 y2value=4.1 ; c=ReactiveCapabilityCurve ; SynchronousMachine
        InitialReactiveCapabilityCurve=@c ratedS=5
  C:452:EQ:CurveData.Curve:reactive:
    passes:
      - c=ReactiveCapabilityCurve ; CurveData Curve=@c y1value=1 y2value=1 ; CurveData Curve=@c
        y1value=1 y2value=2
    fails:
      - c=ReactiveCapabilityCurve ; CurveData Curve=@c y1value=1 y2value=1 ; CurveData Curve=@c
        y1value=2 y2value=2
      - CurveData Curve=@c y1value=2 y2value=1 ; c=ReactiveCapabilityCurve
  C:452:EQ:CurveData.Curve:reactiveCountP:
    passes:
      - c=ReactiveCapabilityCurve ; SynchronousMachine InitialReactiveCapabilityCurve=@c
        type=generatorOrMotor ; CurveData Curve=@c xvalue=-1 ; CurveData Curve=@c xvalue=1 ;
        CurveData Curve=@c xvalue=2
    fails:
      - c=ReactiveCapabilityCurve ; SynchronousMachine InitialReactiveCapabilityCurve=@c
        type=generatorOrMotor ; CurveData Curve=@c xvalue=3 ; CurveData Curve=@c xvalue=1 ;
        CurveData Curve=@c xvalue=2
      - c=ReactiveCapabilityCurve ; SynchronousMachine InitialReactiveCapabilityCurve=@c
        type=condenser
      - c=ReactiveCapabilityCurve ; SynchronousMachine InitialReactiveCapabilityCurve=@c
        type=generator ; CurveData Curve=@c xvalue=-1 ; CurveData Curve=@c xvalue=1
      - c=ReactiveCapabilityCurve ; SynchronousMachine InitialReactiveCapabilityCurve=@c type=motor
        ; CurveData Curve=@c xvalue=-1
  C:452:EQ:CurveData.xvalue:value:
    passes:
      - SynchronousMachine GeneratingUnit=@g InitialReactiveCapabilityCurve=@c ; g=GeneratingUnit
        minOperatingP=1 maxOperatingP=9 ; CurveData Curve=@c xvalue=1 ; CurveData Curve=@c xvalue=9
    fails:
      - SynchronousMachine GeneratingUnit=@g InitialReactiveCapabilityCurve=@c ; g=GeneratingUnit
        minOperatingP=1 maxOperatingP=9 ; CurveData Curve=@c xvalue=1 ; CurveData Curve=@c xvalue=8
  C:452:EQ:GeneratingUnit:maxOperatingP:ratedS:
    passes:
      - g=GeneratingUnit maxOperatingP=20 ; SynchronousMachine GeneratingUnit=@g ratedS=10 ;
        SynchronousMachine GeneratingUnit=@g ratedS=10
    fails:
      - g=GeneratingUnit maxOperatingP=21 ; SynchronousMachine GeneratingUnit=@g ratedS=10 ;
        SynchronousMachine GeneratingUnit=@g ratedS=10
  C:452:EQ:GeneratingUnit:typeDependency:
    passes:
      - SynchronousMachine GeneratingUnit=@g type=generator ; g=GeneratingUnit minOperatingP=0
        maxOperatingP=9
    fails:
      - SynchronousMachine GeneratingUnit=@g type=generator ; g=GeneratingUnit minOperatingP=-1
        maxOperatingP=9
      - SynchronousMachine GeneratingUnit=@g type=condenser ; g=GeneratingUnit minOperatingP=0
        maxOperatingP=9
      - SynchronousMachine GeneratingUnit=@g type=motor ; g=GeneratingUnit minOperatingP=-1
        maxOperatingP=9
      - SynchronousMachine GeneratingUnit=@g type=generatorOrMotor ; g=GeneratingUnit
        minOperatingP=0 maxOperatingP=9
  C:452:EQ:HydroGeneratingUnit.energyConversionCapability:typeConsistency:
    passes:
      - g=HydroGeneratingUnit energyConversionCapability=generator ; SynchronousMachine
        GeneratingUnit=@g type=generator
    fails:
      - g=HydroGeneratingUnit energyConversionCapability=generator ; SynchronousMachine
        GeneratingUnit=@g type=motor
      - g=HydroGeneratingUnit energyConversionCapability=pumpAndGenerator ; SynchronousMachine
        GeneratingUnit=@g type=generator
  C:452:EQ:OperationalLimitSet:limits:
    passes:
      - OperationalLimitSet Terminal=@t Equipment=@e ; t=Terminal ConductingEquipment=@e ; e=Breaker
    fails:
      - OperationalLimitSet Terminal=@t Equipment=@b ; t=Terminal ConductingEquipment=@e ; b=Breaker
      - OperationalLimitSet Terminal=@t ; t=Terminal ConductingEquipment=@e ; WaveTrap Terminal=@t
  C:452:EQ:PhaseTapChanger:controlModeP:
    passes:
      - PhaseTapChangerLinear TapChangerControl=@c ; c=TapChangerControl mode=activePower
    fails:
      - PhaseTapChangerLinear TapChangerControl=@c ; c=TapChangerControl mode=reactivePower
  C:452:EQ:PowerTransformerEnd.x:value:
    passes:
      - PowerTransformerEnd PowerTransformer=@e endNumber=1 x=-1 ; e=PowerTransformer ;
        PowerTransformerEnd PowerTransformer=@e endNumber=3
    fails:
      - PowerTransformerEnd PowerTransformer=@e endNumber=1 x=-1 ; e=PowerTransformer
      - PowerTransformerEnd PowerTransformer=@e endNumber=2 x=1 ; e=PowerTransformer
      - PowerTransformerEnd PowerTransformer=@e endNumber=3 x=0 ; e=PowerTransformer
  C:452:EQ:RatioTapChanger:controlMode:
    passes:
      - RatioTapChanger TapChangerControl=@c ; c=TapChangerControl mode=voltage
    fails:
      - RatioTapChanger TapChangerControl=@c ; c=TapChangerControl mode=activePower
  C:452:EQ:ReactiveCapabiltyCurve.CurveData:xvalue:
    passes:
      - c=ReactiveCapabilityCurve ; CurveData Curve=@c xvalue=1 ; CurveData Curve=@c xvalue=2
    fails:
      - c=ReactiveCapabilityCurve ; CurveData Curve=@c xvalue=1 ; CurveData Curve=@c xvalue=1.0
  C:452:EQ:ShuntCompensator:controlMode:
    passes:
      - LinearShuntCompensator RegulatingControl=@c ; c=RegulatingControl mode=powerFactor
    fails:
      - LinearShuntCompensator RegulatingControl=@c ; c=RegulatingControl mode=activePower
  C:452:EQ:StaticVarCompensator:controlMode:
    passes:
      - StaticVarCompensator RegulatingControl=@c ; c=RegulatingControl mode=voltage
    fails:
      - StaticVarCompensator RegulatingControl=@c ; c=RegulatingControl mode=powerFactor
      - StaticVarCompensator voltageSetPoint=400 RegulatingControl=@c ; c=RegulatingControl
        mode=voltage
  C:452:EQ:Switch:connection:
    passes:
      - e=Breaker ; Terminal ConductingEquipment=@e ConnectivityNode=@m ; Terminal
        ConductingEquipment=@e ConnectivityNode=@n ; m=ConnectivityNode ConnectivityNodeContainer=@u
        ; n=ConnectivityNode ConnectivityNodeContainer=@y ; y=Bay VoltageLevel=@v ; u=VoltageLevel
        BaseVoltage=@a ; v=VoltageLevel BaseVoltage=@b ; a=BaseVoltage nominalVoltage=110 ;
        b=BaseVoltage nominalVoltage=110
    fails:
      - e=Breaker ; Terminal ConductingEquipment=@e ConnectivityNode=@m ; Terminal
        ConductingEquipment=@e ConnectivityNode=@n ; m=ConnectivityNode ConnectivityNodeContainer=@u
        ; n=ConnectivityNode ConnectivityNodeContainer=@y ; y=Bay VoltageLevel=@v ; u=VoltageLevel
        BaseVoltage=@a ; v=VoltageLevel BaseVoltage=@b ; a=BaseVoltage nominalVoltage=110 ;
        b=BaseVoltage nominalVoltage=220
  C:452:EQ:SynchronousMachine.type:condenser:
    passes:
      - SynchronousMachine type=condenser
    fails:
      - SynchronousMachine GeneratingUnit=@g type=condenser
  C:452:EQ:SynchronousMachine:aggregate:
    passes:
      - g=GeneratingUnit aggregate=true ; SynchronousMachine GeneratingUnit=@g aggregate=false ;
        SynchronousMachine GeneratingUnit=@g aggregate=false
    fails:
      - g=GeneratingUnit aggregate=true ; SynchronousMachine GeneratingUnit=@g aggregate=false
  C:452:EQ:SynchronousMachine:controlMode:
    passes:
      - SynchronousMachine RegulatingControl=@c ; c=RegulatingControl mode=reactivePower
    fails:
      - SynchronousMachine RegulatingControl=@c ; c=RegulatingControl mode=activePower
  C:452:EQ:SynchronousMachine:reactiveLimits:
    passes:
      - SynchronousMachine InitialReactiveCapabilityCurve=@c minQ=-2 maxQ=3 ; CurveData Curve=@c
        y1value=-2 y2value=1 ; CurveData Curve=@c y1value=0 y2value=3
    fails:
      - SynchronousMachine InitialReactiveCapabilityCurve=@c minQ=-2 maxQ=4 ; CurveData Curve=@c
        y1value=-2 y2value=3
      - SynchronousMachine minQ=-2
  C:452:EQ:TapChangerControl:remoteQcontrol:
    passes:
      - RatioTapChanger TransformerEnd=@w TapChangerControl=@c ; w=PowerTransformerEnd
        PowerTransformer=@e ; c=TapChangerControl mode=reactivePower Terminal=@t ; t=Terminal
        ConductingEquipment=@e
    fails:
      - RatioTapChanger TransformerEnd=@w TapChangerControl=@c ; w=PowerTransformerEnd
        PowerTransformer=@e ; c=TapChangerControl mode=reactivePower Terminal=@t ; t=Terminal
  C:452:EQ:Terminal:connection:
    passes:
      - e=Breaker ; Terminal ConductingEquipment=@e ConnectivityNode=@a ; Terminal
        ConductingEquipment=@e ConnectivityNode=@b
    fails:
      - e=Breaker ; Terminal ConductingEquipment=@e ConnectivityNode=@a ; Terminal
        ConductingEquipment=@e ConnectivityNode=@a
  C:600:EQ:EquivalentInjection.regulationCapability:notHvdc:
    passes:
      - e=EquivalentInjection regulationCapability=true ; Terminal ConductingEquipment=@e
        ConnectivityNode=@n ; BoundaryPoint ConnectivityNode=@n isDirectCurrent=true
    fails:
      - e=EquivalentInjection regulationCapability=true ; Terminal ConductingEquipment=@e
        ConnectivityNode=@n ; BoundaryPoint ConnectivityNode=@n isDirectCurrent=false
  C:600:EQ:GeographicalRegion:EQ__4:
    passes:
      - GeographicalRegion ; Breaker
      - GeographicalRegion ; GeographicalRegion
    fails:
      - GeographicalRegion ; GeographicalRegion ; Breaker
  C:600:EQ:ReactiveCapabilityCurve:units:
    passes:
      - c=ReactiveCapabilityCurve xUnit=W y1Unit=VAr y2Unit=VAr ; SynchronousMachine
        InitialReactiveCapabilityCurve=@c
    fails:
      - c=ReactiveCapabilityCurve xUnit=W y1Unit=VAr y2Unit=W ; SynchronousMachine
        InitialReactiveCapabilityCurve=@c
  C:600:EQ:Substation:count:
    passes:
      - Substation ; Substation ; VoltageLevel ; Breaker
    fails:
      - Substation ; Breaker
      - Substation ; Substation ; VoltageLevel ; VoltageLevel ; Breaker
  C:600:EQ:TapChanger.neutralU:ValueRangePair:
    passes:
      - RatioTapChanger neutralU=400 TransformerEnd=@w ; w=PowerTransformerEnd PowerTransformer=@e
        ratedU=400
    fails:
      - PhaseTapChangerTabular neutralU=380 TransformerEnd=@w ; w=PowerTransformerEnd
        PowerTransformer=@e ratedU=400
