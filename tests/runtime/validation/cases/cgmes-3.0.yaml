versions: [CGMES@3.0]
rules:
  C:301:EQ:ACLineSegment:baseVoltage:
    passes:
      - e=ACLineSegment ; Terminal ConductingEquipment=@e TopologicalNode=@m ; Terminal
        ConductingEquipment=@e TopologicalNode=@n ; m=TopologicalNode BaseVoltage=@a ;
        n=TopologicalNode BaseVoltage=@b ; a=BaseVoltage nominalVoltage=400 ; b=BaseVoltage
        nominalVoltage=400
    fails:
      - e=ACLineSegment ; Terminal ConductingEquipment=@e TopologicalNode=@m ; Terminal
        ConductingEquipment=@e TopologicalNode=@n ; m=TopologicalNode BaseVoltage=@a ;
        n=TopologicalNode BaseVoltage=@b ; a=BaseVoltage nominalVoltage=400 ; b=BaseVoltage
        nominalVoltage=380
  C:301:EQ:CsConverter.maxAlpha:valueRangeTypical:
    passes:
      - CsConverter operatingMode=inverter maxAlpha=19
    fails:
      - CsConverter operatingMode=rectifier maxAlpha=19
  C:301:EQ:CsConverter.maxGamma:valueRangeTypical:
    passes:
      - CsConverter operatingMode=inverter maxGamma=20
    fails:
      - CsConverter operatingMode=inverter maxGamma=21
  C:301:EQ:PowerTransformerEnd:secondWindingValues:
    passes:
      - PowerTransformerEnd PowerTransformer=@e endNumber=2 r=0 x=0 r0=0 x0=0 ; e=PowerTransformer
    fails:
      - PowerTransformerEnd PowerTransformer=@e endNumber=2 r=0 x=0 r0=0 x0=1 ; e=PowerTransformer
  C:301:EQBD:BoundaryPoint.isExcludedFromAreaInterchange:requiredTieFlow:
    passes:
      - BoundaryPoint ConnectivityNode=@n ; t=Terminal ConductingEquipment=@e ConnectivityNode=@n ;
        e=ACLineSegment ; TieFlow Terminal=@t
    fails:
      - BoundaryPoint ConnectivityNode=@n ; t=Terminal ConductingEquipment=@e ConnectivityNode=@n ;
        e=ACLineSegment
      - BoundaryPoint isExcludedFromAreaInterchange=true ConnectivityNode=@n ; t=Terminal
        ConnectivityNode=@n ; TieFlow Terminal=@t
  C:301:SC:MutualCoupling:terminalsAssignment:
    passes:
      - MutualCoupling First_Terminal=@a Second_Terminal=@b ; a=Terminal ConductingEquipment=@e ;
        b=Terminal ConductingEquipment=@f ; e=ACLineSegment ; f=ACLineSegment
    fails:
      - MutualCoupling First_Terminal=@a Second_Terminal=@b ; a=Terminal ConductingEquipment=@e ;
        b=Terminal ConductingEquipment=@f ; e=ACLineSegment ; f=Breaker
      - MutualCoupling First_Terminal=@a Second_Terminal=@b ; a=Terminal ConductingEquipment=@e ;
        b=Terminal ConductingEquipment=@e ; e=ACLineSegment
  C:301:SSH:BatteryUnit.storedE:valueRangePair:
    passes:
      - BatteryUnit storedE=1 ratedE=2
    fails:
      - BatteryUnit storedE=2 ratedE=2
  C:301:SSH:ControlArea:netInterchangeCalculation:
    passes:
      - a=ControlArea type=Interchange netInterchange=5 ; TieFlow ControlArea=@a Terminal=@t ;
        t=Terminal ConductingEquipment=@e ConnectivityNode=@n ; BoundaryPoint ConnectivityNode=@n ;
        e=EquivalentInjection p=5
    fails:
      - a=ControlArea type=Interchange netInterchange=5 ; TieFlow ControlArea=@a Terminal=@t ;
        t=Terminal ConductingEquipment=@e ConnectivityNode=@n ; BoundaryPoint ConnectivityNode=@n ;
        e=EquivalentInjection p=6
  C:301:SSH:CsConverter.targetAlpha:applicability:
    passes:
      - CsConverter targetAlpha=15 operatingMode=rectifier PccTerminal=@t ; TapChangerControl
        Terminal=@t discrete=false
    fails:
      - CsConverter targetAlpha=15 operatingMode=rectifier PccTerminal=@t ; TapChangerControl
        Terminal=@t discrete=true
      - CsConverter targetAlpha=15 operatingMode=inverter PccTerminal=@t ; TapChangerControl
        Terminal=@t discrete=false
  C:301:SSH:CsConverter.targetAlpha:valueRangePairTo:
    passes:
      - CsConverter minAlpha=10 targetAlpha=18 maxAlpha=18
    fails:
      - CsConverter targetAlpha=19 maxAlpha=18
  C:301:SSH:CsConverter.targetGamma:applicability:
    passes:
      - CsConverter targetGamma=18 operatingMode=inverter PccTerminal=@t ; TapChangerControl
        Terminal=@t discrete=false
    fails:
      - CsConverter targetGamma=18 operatingMode=inverter
  C:301:SSH:CsConverter.targetGamma:valueRangePairTo:
    passes:
      - CsConverter minGamma=17 targetGamma=17 maxGamma=20
    fails:
      - CsConverter targetGamma=21 maxGamma=20
  C:301:SSH:RegulatingControl:requiredAttributes:
    passes:
      - RegulatingControl mode=powerFactor minAllowedTargetValue=0.9 maxAllowedTargetValue=1
    fails:
      - RegulatingControl mode=powerFactor minAllowedTargetValue=0.9
  C:301:SSH:ShuntCompensator.sections:valueLinear:
    passes:
      - LinearShuntCompensator sections=2 maximumSections=2
    fails:
      - LinearShuntCompensator sections=2.5 maximumSections=2
  C:301:SSH:ShuntCompensator.sections:valueNonLinear:
    passes:
      - s=NonlinearShuntCompensator sections=2 ; NonlinearShuntCompensatorPoint
        NonlinearShuntCompensator=@s sectionNumber=1 ; NonlinearShuntCompensatorPoint
        NonlinearShuntCompensator=@s sectionNumber=2
    fails:
      - s=NonlinearShuntCompensator sections=1.5 ; NonlinearShuntCompensatorPoint
        NonlinearShuntCompensator=@s sectionNumber=1 ; NonlinearShuntCompensatorPoint
        NonlinearShuntCompensator=@s sectionNumber=2
  C:301:SSH:TapChanger.step:valueRangePairTo:
    passes:
      - RatioTapChanger lowStep=1 step=9 highStep=9
    fails:
      - RatioTapChanger lowStep=1 step=10 highStep=9
      - RatioTapChanger lowStep=1 step=0 highStep=9
  C:301:SSH:TapChanger.step:valueType:
    passes:
      - RatioTapChanger step=2 TapChangerControl=@c ; c=TapChangerControl discrete=true
    fails:
      - RatioTapChanger step=2.5 TapChangerControl=@c ; c=TapChangerControl discrete=true
  C:301:SV:CsConverter.alpha:valueRangeTypical:
    passes:
      - CsConverter operatingMode=rectifier alpha=18
    fails:
      - CsConverter operatingMode=rectifier alpha=19
  C:301:SV:CsConverter.gamma:valueRangeTypical:
    passes:
      - CsConverter operatingMode=inverter gamma=17
    fails:
      - CsConverter operatingMode=inverter gamma=16
  C:301:SV:CsConverter.minAlpha:valueRangeTypical:
    passes:
      - CsConverter operatingMode=rectifier minAlpha=10 maxAlpha=18
    fails:
      - CsConverter operatingMode=rectifier minAlpha=19 maxAlpha=18
  C:301:SV:CsConverter.minGamma:valueRangeTypical:
    passes:
      - CsConverter operatingMode=inverter minGamma=17 maxGamma=20
    fails:
      - CsConverter operatingMode=inverter minGamma=16
  C:301:SV:SvTapStep.position:valueRange:
    passes:
      - SvTapStep position=9 TapChanger=@x ; x=RatioTapChanger lowStep=1 highStep=9
    fails:
      - SvTapStep position=0 TapChanger=@x ; x=RatioTapChanger lowStep=1 highStep=9
  C:301:TP:Terminal.phases:consistencyTopologicalNode:
    passes:
      - n=TopologicalNode ; Terminal TopologicalNode=@n phases=ABC ; Terminal TopologicalNode=@n
      - n=TopologicalNode ; Terminal TopologicalNode=@n phases=ABCN ; Terminal TopologicalNode=@n
        phases=N
    fails:
      - n=TopologicalNode ; Terminal TopologicalNode=@n phases=N ; Terminal TopologicalNode=@n
      - n=TopologicalNode ; Terminal TopologicalNode=@n phases=ABC ; Terminal TopologicalNode=@n
        phases=AB
  C:452:EQ:RegulatingControl.targetValue:tapChanger:
    passes:
      - RatioTapChanger controlEnabled=true stepVoltageIncrement=1 lowStep=0 neutralStep=5
        highStep=15 TapChangerControl=@c ; t=Terminal ConnectivityNode=@n ; n=ConnectivityNode
        ConnectivityNodeContainer=@v ; v=VoltageLevel BaseVoltage=@b ; b=BaseVoltage
        nominalVoltage=100 ; c=TapChangerControl enabled=true mode=voltage Terminal=@t
        targetValue=110
    fails:
      - RatioTapChanger controlEnabled=true stepVoltageIncrement=1 lowStep=0 neutralStep=5
        highStep=15 TapChangerControl=@c ; t=Terminal ConnectivityNode=@n ; n=ConnectivityNode
        ConnectivityNodeContainer=@v ; v=VoltageLevel BaseVoltage=@b ; b=BaseVoltage
        nominalVoltage=100 ; c=TapChangerControl enabled=true mode=voltage Terminal=@t
        targetValue=111
      - RatioTapChanger controlEnabled=true stepVoltageIncrement=1 lowStep=0 neutralStep=5
        highStep=15 TapChangerControl=@c ; t=Terminal ConnectivityNode=@n ; n=ConnectivityNode
        ConnectivityNodeContainer=@v ; v=VoltageLevel BaseVoltage=@b ; b=BaseVoltage
        nominalVoltage=100 ; c=TapChangerControl enabled=true mode=voltage Terminal=@t
        targetValue=94
  C:452:EQ:RegulatingControl:samePoint:
    passes:
      - n=TopologicalNode ; t=Terminal TopologicalNode=@n ; RegulatingControl Terminal=@t
        mode=voltage enabled=true targetValue=400 ; RegulatingControl Terminal=@t mode=voltage
        enabled=true targetValue=400 ; RegulatingControl Terminal=@t mode=voltage enabled=false
        targetValue=1
    fails:
      - n=TopologicalNode ; t=Terminal TopologicalNode=@n ; RegulatingControl Terminal=@t
        mode=voltage enabled=true targetValue=400 ; RegulatingControl Terminal=@t mode=voltage
        enabled=true targetValue=401
  C:452:OP:Measurement.Terminal:requiredCases:
    passes:
      - Analog measurementType=Angle PowerSystemResource=@e Terminal=@t ; e=Breaker ; t=Terminal
        ConductingEquipment=@e
    fails:
      - Analog measurementType=Angle PowerSystemResource=@e Terminal=@other ; e=Breaker ; t=Terminal
        ConductingEquipment=@e
      - Analog measurementType=Angle PowerSystemResource=@e ; e=Breaker ; t=Terminal
        ConductingEquipment=@e
      - Discrete measurementType=SwitchPosition Terminal=@t
  C:456:SSH:EquivalentInjection.p:limits:
    passes:
      - EquivalentInjection p=-9 minP=0 maxP=9
    fails:
      - EquivalentInjection p=1 minP=0 maxP=9
      - EquivalentInjection p=-10 minP=0 maxP=9
  C:456:SSH:EquivalentInjection.q:limits:
    passes:
      - EquivalentInjection q=-9 minQ=0 maxQ=9
    fails:
      - EquivalentInjection q=1 minQ=0 maxQ=9
      - EquivalentInjection q=-10 minQ=0 maxQ=9
  C:456:SSH:EquivalentInjection:regulation:
    passes:
      - EquivalentInjection regulationCapability=false
    fails:
      - EquivalentInjection regulationCapability=false regulationStatus=false
      - EquivalentInjection regulationCapability=true regulationStatus=true
  C:456:SSH:ExternalNetworkInjection.p:limits:
    passes:
      - ExternalNetworkInjection p=-9 minP=0 maxP=9
    fails:
      - ExternalNetworkInjection p=1 minP=0 maxP=9
      - ExternalNetworkInjection p=-10 minP=0 maxP=9
  C:456:SSH:ExternalNetworkInjection.q:limits:
    passes:
      - ExternalNetworkInjection q=-9 minQ=0 maxQ=9
    fails:
      - ExternalNetworkInjection q=1 minQ=0 maxQ=9
      - ExternalNetworkInjection q=-10 minQ=0 maxQ=9
  C:456:SSH:NA:angleReference:
    passes:
      - e=SynchronousMachine referencePriority=1 ; Terminal ConductingEquipment=@e
        ConnectivityNode=@k ; k=ConnectivityNode TopologicalNode=@n ; TopologicalIsland
        AngleRefTopologicalNode=@n
    fails:
      - e=SynchronousMachine referencePriority=1 ; Terminal ConductingEquipment=@e
        ConnectivityNode=@k ; k=ConnectivityNode TopologicalNode=@n ; TopologicalIsland
        AngleRefTopologicalNode=@m
      - TopologicalIsland AngleRefTopologicalNode=@n ; k=ConnectivityNode TopologicalNode=@n ;
        Terminal ConductingEquipment=@e ConnectivityNode=@k ; e=SynchronousMachine
        referencePriority=1 ; Terminal ConductingEquipment=@f ConnectivityNode=@k ;
        f=SynchronousMachine referencePriority=1
  C:456:SSH:RegulatingControl.targetValue:value:
    passes:
      - RegulatingControl mode=reactivePower targetValue=0
    fails:
      - RegulatingControl mode=voltage targetValue=0
  C:456:SSH:RotatingMachine.p:limits:
    passes:
      - SynchronousMachine GeneratingUnit=@g inService=true p=-9 ; g=GeneratingUnit minOperatingP=1
        maxOperatingP=9
      - SynchronousMachine GeneratingUnit=@g inService=false p=0 ; g=GeneratingUnit minOperatingP=1
        maxOperatingP=9
    fails:
      - SynchronousMachine GeneratingUnit=@g inService=true p=0 ; g=GeneratingUnit minOperatingP=1
        maxOperatingP=9
  C:456:SSH:RotatingMachine.q:limits:
    passes:
      - SynchronousMachine inService=true q=-9 minQ=-1 maxQ=9
    fails:
      - SynchronousMachine inService=true q=2 minQ=-1 maxQ=9
  C:456:SSH:RotatingMachine:pAndQcapabilityCurve:
    passes:
      - SynchronousMachine InitialReactiveCapabilityCurve=@c p=-4 q=1 ; CurveData Curve=@c xvalue=1
        y1value=-1 y2value=1 ; CurveData Curve=@c xvalue=4
    fails:
      - SynchronousMachine InitialReactiveCapabilityCurve=@c p=-5 q=1 ; CurveData Curve=@c xvalue=1
        y1value=-1 y2value=1 ; CurveData Curve=@c xvalue=4
      - SynchronousMachine InitialReactiveCapabilityCurve=@c p=-1 q=2 ; CurveData Curve=@c xvalue=1
        y1value=-1 y2value=1
  C:456:SSH:ShuntCompensator.sections:value:
    passes:
      - LinearShuntCompensator sections=1 RegulatingControl=@c ; c=RegulatingControl discrete=true
        enabled=true
    fails:
      - LinearShuntCompensator sections=0.5 RegulatingControl=@c ; c=RegulatingControl discrete=true
        enabled=true
  C:456:SSH:SynchronousMachine.operatingMode:matchType:
    passes:
      - SynchronousMachine operatingMode=motor type=generatorOrMotor
    fails:
      - SynchronousMachine operatingMode=motor type=generator
      - SynchronousMachine operatingMode=generator type=motor
      - SynchronousMachine operatingMode=condenser type=generatorOrMotor
  C:456:SSH:TapChanger.step:value:
    passes:
      - RatioTapChanger step=2.5 TapChangerControl=@c ; c=TapChangerControl discrete=true
        enabled=false
    fails:
      - RatioTapChanger step=2.5 TapChangerControl=@c ; c=TapChangerControl discrete=true
        enabled=true
  C:456:SV:SvPowerFlow.p:synchronousMachine:
    passes:
      - e=SynchronousMachine GeneratingUnit=@g ; g=GeneratingUnit minOperatingP=1 maxOperatingP=9 ;
        t=Terminal ConductingEquipment=@e ; SvPowerFlow Terminal=@t p=-9
    fails:
      - e=SynchronousMachine GeneratingUnit=@g ; g=GeneratingUnit minOperatingP=1 maxOperatingP=9 ;
        t=Terminal ConductingEquipment=@e ; SvPowerFlow Terminal=@t p=5
      - e=SynchronousMachine InitialReactiveCapabilityCurve=@c ; CurveData Curve=@c xvalue=1 ;
        CurveData Curve=@c xvalue=4 ; t=Terminal ConductingEquipment=@e ; SvPowerFlow Terminal=@t
        p=-5
  C:456:SV:SvPowerFlow.q:synchronousMachine:
    passes:
      - e=SynchronousMachine minQ=-1 maxQ=9 ; t=Terminal ConductingEquipment=@e ; SvPowerFlow
        Terminal=@t q=-9
    fails:
      - e=SynchronousMachine minQ=-1 maxQ=9 ; t=Terminal ConductingEquipment=@e ; SvPowerFlow
        Terminal=@t q=2
      - e=SynchronousMachine InitialReactiveCapabilityCurve=@c ; CurveData Curve=@c y1value=-1
        y2value=4 ; t=Terminal ConductingEquipment=@e ; SvPowerFlow Terminal=@t q=-5
  C:456:SV:SvShuntCompensatorSections.sections:value:
    passes:
      - SvShuntCompensatorSections sections=2.0 ShuntCompensator=@s ; s=LinearShuntCompensator
        RegulatingControl=@c ; c=RegulatingControl enabled=true discrete=true
    fails:
      - SvShuntCompensatorSections sections=2.5 ShuntCompensator=@s ; s=LinearShuntCompensator
        RegulatingControl=@c ; c=RegulatingControl enabled=true discrete=true
  C:456:SV:SvSwitch:instance:
    passes:
      - e=Breaker ; SvSwitch Switch=@e
    fails:
      - Breaker
  C:456:SV:SvTapStep.position:value:
    passes:
      - SvTapStep position=2.5 TapChanger=@x ; x=RatioTapChanger TapChangerControl=@c ;
        c=TapChangerControl enabled=true discrete=false
    fails:
      - SvTapStep position=-2.5 TapChanger=@x ; x=RatioTapChanger TapChangerControl=@c ;
        c=TapChangerControl enabled=true discrete=true
  C:456:SV:SvVoltage.v:absoluteLimit:
    passes:
      - SvVoltage v=41 TopologicalNode=@n ; n=TopologicalNode BaseVoltage=@b ; TopologicalIsland
        TopologicalNodes=@n ; b=BaseVoltage nominalVoltage=100
    fails:
      - SvVoltage v=40 TopologicalNode=@n ; n=TopologicalNode BaseVoltage=@b ; TopologicalIsland
        TopologicalNodes=@n ; b=BaseVoltage nominalVoltage=100
  C:456:SV:SvVoltage.v:limits:
    passes:
      - SvVoltage v=420 TopologicalNode=@n ; n=TopologicalNode BaseVoltage=@b ; TopologicalIsland
        TopologicalNodes=@n ; t=Terminal ConnectivityNode=@j ; j=ConnectivityNode TopologicalNode=@n
        ; s=OperationalLimitSet Terminal=@t ; VoltageLimit OperationalLimitSet=@s
        OperationalLimitType=@k value=420 ; k=OperationalLimitType kind=highVoltage
    fails:
      - SvVoltage v=421 TopologicalNode=@n ; n=TopologicalNode BaseVoltage=@b ; TopologicalIsland
        TopologicalNodes=@n ; t=Terminal ConnectivityNode=@j ; j=ConnectivityNode TopologicalNode=@n
        ; s=OperationalLimitSet Terminal=@t ; VoltageLimit OperationalLimitSet=@s
        OperationalLimitType=@k value=420 ; k=OperationalLimitType kind=highVoltage
      - SvVoltage v=419 TopologicalNode=@n ; n=TopologicalNode BaseVoltage=@b ; TopologicalIsland
        TopologicalNodes=@n ; t=Terminal ConnectivityNode=@j ; j=ConnectivityNode TopologicalNode=@n
        ; s=OperationalLimitSet Terminal=@t ; VoltageLimit OperationalLimitSet=@s
        OperationalLimitType=@k value=420 ; k=OperationalLimitType kind=lowVoltage
  C:456:TP:Terminal:switch:
    passes:
      - e=Breaker retained=true ; Terminal ConductingEquipment=@e TopologicalNode=@a ; Terminal
        ConductingEquipment=@e TopologicalNode=@b
    fails:
      - e=Breaker retained=true ; Terminal ConductingEquipment=@e TopologicalNode=@a ; Terminal
        ConductingEquipment=@e TopologicalNode=@a
      - e=Breaker retained=true ; Terminal ConductingEquipment=@e ConnectivityNode=@a ; Terminal
        ConductingEquipment=@e ConnectivityNode=@b ; a=ConnectivityNode TopologicalNode=@n ;
        b=ConnectivityNode TopologicalNode=@n
  C:600:EQ:ACLineSegment:BaseVoltageDiff:
    passes:
      - e=ACLineSegment ; Terminal ConductingEquipment=@e TopologicalNode=@m ; Terminal
        ConductingEquipment=@e TopologicalNode=@n ; m=TopologicalNode BaseVoltage=@a ;
        n=TopologicalNode BaseVoltage=@b ; a=BaseVoltage nominalVoltage=110 ; b=BaseVoltage
        nominalVoltage=100
    fails:
      - e=ACLineSegment ; Terminal ConductingEquipment=@e TopologicalNode=@m ; Terminal
        ConductingEquipment=@e TopologicalNode=@n ; m=TopologicalNode BaseVoltage=@a ;
        n=TopologicalNode BaseVoltage=@b ; a=BaseVoltage nominalVoltage=100 ; b=BaseVoltage
        nominalVoltage=111
  C:600:EQ:BoundaryPoint:bppl1Bppl2:
    passes:
      - BoundaryPoint ConnectivityNode=@n ; t=Terminal ConductingEquipment=@e ConnectivityNode=@n ;
        e=ACLineSegment ; Terminal ConnectivityNode=@n ConductingEquipment=@i ;
        i=EquivalentInjection
    fails:
      - BoundaryPoint ConnectivityNode=@n ; t=Terminal ConductingEquipment=@e ConnectivityNode=@n ;
        e=ACLineSegment
  C:600:EQ:BoundaryPoint:bppl3:
    passes:
      - BoundaryPoint ConnectivityNode=@n ; t=Terminal ConductingEquipment=@e ConnectivityNode=@n ;
        e=ACLineSegment
    fails:
      - BoundaryPoint ConnectivityNode=@n ; n=ConnectivityNode
  C:600:EQ:RegulatingControl:point:
    passes:
      - c=RegulatingControl enabled=true Terminal=@t ; t=Terminal ConnectivityNode=@j ;
        j=ConnectivityNode TopologicalNode=@a ; e=SynchronousMachine RegulatingControl=@c ; Terminal
        ConductingEquipment=@e ConnectivityNode=@k ; k=ConnectivityNode TopologicalNode=@b ;
        TopologicalIsland TopologicalNodes=@a TopologicalNodes=@b
    fails:
      - c=RegulatingControl enabled=true Terminal=@t ; t=Terminal ConnectivityNode=@j ;
        j=ConnectivityNode TopologicalNode=@a ; e=SynchronousMachine RegulatingControl=@c ; Terminal
        ConductingEquipment=@e ConnectivityNode=@k ; k=ConnectivityNode TopologicalNode=@b ;
        TopologicalIsland TopologicalNodes=@a ; TopologicalIsland TopologicalNodes=@b
  C:600:EQ:Terminal:EXCH8TopologicalNode:
    passes:
      - RegulatingControl Terminal=@t ; t=Terminal TopologicalNode=@n
    fails:
      - RegulatingControl Terminal=@t ; t=Terminal
  C:600:SV:SvShuntCompensatorSections.sections:SV__4:
    passes:
      - e=LinearShuntCompensator controlEnabled=true sections=1 ; SvStatus ConductingEquipment=@e
        inService=true ; SvShuntCompensatorSections ShuntCompensator=@e sections=2
    fails:
      - e=LinearShuntCompensator controlEnabled=false sections=1 ; SvStatus ConductingEquipment=@e
        inService=true ; SvShuntCompensatorSections ShuntCompensator=@e sections=2
  C:600:SV:SvShuntCompensatorSections:SV__4:
    passes:
      - e=LinearShuntCompensator ; SvStatus ConductingEquipment=@e inService=true ; t=Terminal
        ConductingEquipment=@e ConnectivityNode=@k ; k=ConnectivityNode TopologicalNode=@n ;
        TopologicalIsland TopologicalNodes=@n ; SvShuntCompensatorSections ShuntCompensator=@e
    fails:
      - e=LinearShuntCompensator ; SvStatus ConductingEquipment=@e inService=true ; t=Terminal
        ConductingEquipment=@e ConnectivityNode=@k ; k=ConnectivityNode TopologicalNode=@n ;
        TopologicalIsland TopologicalNodes=@n
  C:600:SV:SvStatus:SV__4:
    passes:
      - e=Breaker ; SvStatus ConductingEquipment=@e inService=true ; t=Terminal
        ConductingEquipment=@e ConnectivityNode=@k ; k=ConnectivityNode TopologicalNode=@n ;
        TopologicalIsland TopologicalNodes=@n
    fails:
      - e=Breaker ; t=Terminal ConductingEquipment=@e ConnectivityNode=@k ; k=ConnectivityNode
        TopologicalNode=@n ; TopologicalIsland TopologicalNodes=@n
  C:600:SV:SvSwitch:SV__4:
    passes:
      - e=Breaker retained=false ; SvStatus ConductingEquipment=@e inService=true ; t=Terminal
        ConductingEquipment=@e ConnectivityNode=@k ; k=ConnectivityNode TopologicalNode=@n ;
        TopologicalIsland TopologicalNodes=@n
    fails:
      - e=Breaker retained=true ; SvStatus ConductingEquipment=@e inService=true ; t=Terminal
        ConductingEquipment=@e ConnectivityNode=@k ; k=ConnectivityNode TopologicalNode=@n ;
        TopologicalIsland TopologicalNodes=@n
  C:600:SV:SvTapStep.position:SV__4:
    passes:
      - x=RatioTapChanger controlEnabled=false step=3 TransformerEnd=@w ; w=PowerTransformerEnd
        PowerTransformer=@e ; SvStatus ConductingEquipment=@e inService=true ; SvTapStep
        TapChanger=@x position=3
    fails:
      - x=RatioTapChanger controlEnabled=false step=3 TransformerEnd=@w ; w=PowerTransformerEnd
        PowerTransformer=@e ; SvStatus ConductingEquipment=@e inService=true ; SvTapStep
        TapChanger=@x position=4
  C:600:SV:SvTapStep:SV__4:
    passes:
      - x=RatioTapChanger TransformerEnd=@w ; w=PowerTransformerEnd PowerTransformer=@e Terminal=@t
        ; SvStatus ConductingEquipment=@e inService=true ; t=Terminal ConductingEquipment=@e
        ConnectivityNode=@k ; k=ConnectivityNode TopologicalNode=@n ; TopologicalIsland
        TopologicalNodes=@n ; SvTapStep TapChanger=@x
    fails:
      - x=RatioTapChanger TransformerEnd=@w ; w=PowerTransformerEnd PowerTransformer=@e Terminal=@t
        ; SvStatus ConductingEquipment=@e inService=true ; t=Terminal ConductingEquipment=@e
        ConnectivityNode=@k ; k=ConnectivityNode TopologicalNode=@n ; TopologicalIsland
        TopologicalNodes=@n
  C:600:SV:SvVoltage:SV__4:
    passes:
      - n=TopologicalNode ; TopologicalIsland TopologicalNodes=@n ; SvVoltage TopologicalNode=@n
    fails:
      - n=TopologicalNode ; TopologicalIsland TopologicalNodes=@n
  R:456:SV:SvPowerFlow:instance:
    passes:
      - e=ConformLoad ; SvStatus ConductingEquipment=@e inService=true ; t=Terminal
        ConductingEquipment=@e ConnectivityNode=@k ; k=ConnectivityNode TopologicalNode=@n ;
        TopologicalIsland TopologicalNodes=@n ; SvPowerFlow Terminal=@t
    fails:
      - e=ConformLoad ; SvStatus ConductingEquipment=@e inService=true ; t=Terminal
        ConductingEquipment=@e ConnectivityNode=@k ; k=ConnectivityNode TopologicalNode=@n ;
        TopologicalIsland TopologicalNodes=@n
