format: 1
extends: DY@1.0
inherit_rules: false
name: Dynamics
keyword: DY
version: 2.4.15
iri: http://entsoe.eu/CIM/Dynamics/3/1
other_iris:
  http://iec.ch/TC57/2013/61970-457/Dynamics/3: ~

namespaces:
  cim: http://iec.ch/TC57/2013/CIM-schema-cim16#
  eu: http://entsoe.eu/CIM/SchemaExtension/3/1#
tags:
  eu: ~
headers: [FH@2.4.15]

use: [iec-452]
external: [cim:RotatingMachine.ratedPowerFactor, cim:RotatingMachine.ratedS]

remove:
  - Date
  - GovHydro4ModelKind
  - WindPlantQcontrolModeKind
  - WindQcontrolModeKind
  - WindUVRTQcontrolModeKind
  - InputSignalKind.generatorMechanicalPower
  - WindLookupTableFunctionKind.prr
  - WindLookupTableFunctionKind.omegap
  - WindLookupTableFunctionKind.ipmax
  - WindLookupTableFunctionKind.iqmax
  - WindLookupTableFunctionKind.pwp
  - WindLookupTableFunctionKind.tcwdu
  - WindLookupTableFunctionKind.tduwt
  - WindLookupTableFunctionKind.qmaxp
  - WindLookupTableFunctionKind.qminp
  - WindLookupTableFunctionKind.qmaxu
  - WindLookupTableFunctionKind.qminu
  - WindLookupTableFunctionKind.tuover
  - WindLookupTableFunctionKind.tuunder
  - WindLookupTableFunctionKind.tfover
  - WindLookupTableFunctionKind.tfunder
  - WindLookupTableFunctionKind.qwp
  - EnergyConnection
  - ACDCConverter
  - CrossCompoundTurbineGovernorDynamics
  - GovSteamBB
  - ExcNI
  - ExcRQB
  - PssRQB
  - PssSTAB2A
  - WindGenTurbineType1aIEC
  - WindGenTurbineType1bIEC
  - WindTurbineType3IEC
  - WindTurbineType4IEC
  - HVDCDynamics
  - CSCDynamics
  - CSCUserDefined
  - VSCDynamics
  - VSCUserDefined
  - StaticVarCompensatorDynamics
  - SVCUserDefined
  - WindAeroOneDimIEC
  - WindAeroTwoDimIEC
  - WindContQLimIEC
  - WindContQPQULimIEC
  - WindGenType3IEC
  - WindGenType3aIEC
  - WindGenType3bIEC
  - WindPitchContPowerIEC
  - WindRefFrameRotIEC
  - PowerElectronicsConnection
  - StaticVarCompensator
  - CsConverter
  - VsConverter
  - GovGAST4.ty
  - GovHydro4.qnl
  - GovHydro4.model
  - GovSteamEU.komegacor
  - GovSteamFV3.gv1
  - GovSteamFV3.pgv1
  - GovSteamFV3.gv2
  - GovSteamFV3.pgv2
  - GovSteamFV3.gv3
  - GovSteamFV3.pgv3
  - GovSteamFV3.gv4
  - GovSteamFV3.pgv4
  - GovSteamFV3.gv5
  - GovSteamFV3.pgv5
  - GovSteamFV3.gv6
  - GovSteamFV3.pgv6
  - ExcDC1A.efdmax
  - ExcDC3A.efdmax
  - Pss1.komega
  - Pss5.pmin
  - WindGenTurbineType2IEC.WindPitchContPowerIEC
  - WindTurbineType3or4Dynamics.PowerElectronicsConnection
  - WindTurbineType3or4IEC.WindContQLimIEC
  - WindTurbineType3or4IEC.WindContQPQULimIEC
  - WindTurbineType3or4IEC.WindRefFrameRotIEC
  - WindTurbineType4aIEC.WindGenType4IEC
  - WindTurbineType4bIEC.WindGenType4IEC
  - WindContCurrLimIEC.kpqu
  - WindContCurrLimIEC.tufiltcl
  - WindContCurrLimIEC.upqumax
  - WindContPType3IEC.dprefmax
  - WindContPType3IEC.dprefmin
  - WindContPType3IEC.dthetamax
  - WindContPType3IEC.dthetamaxuvrt
  - WindContPType3IEC.mpuvrt
  - WindContPType3IEC.thetaemin
  - WindContPType3IEC.thetauscale
  - WindContPType3IEC.tomegafiltp3
  - WindContPType3IEC.tpfiltp3
  - WindContPType3IEC.tufiltp3
  - WindContPType3IEC.tomegaref
  - WindContPType3IEC.omegadtd
  - WindContPType4aIEC.dpmaxp4a
  - WindContPType4aIEC.tpordp4a
  - WindContPType4aIEC.tufiltp4a
  - WindContPType4bIEC.dpmaxp4b
  - WindContPType4bIEC.tpordp4b
  - WindContPType4bIEC.tufiltp4b
  - WindContQIEC.tpfiltq
  - WindContQIEC.tufiltq
  - WindContQIEC.windUVRTQcontrolModesType
  - WindContRotorRIEC.tomegafiltrr
  - WindContRotorRIEC.tpfiltrr
  - WindDynamicsLookupTable.WindContQPQULimIEC
  - WindDynamicsLookupTable.WindProtectionIEC
  - WindDynamicsLookupTable.WindPlantReactiveControlIEC
  - WindDynamicsLookupTable.WindGenType3bIEC
  - WindDynamicsLookupTable.WindPitchContPowerIEC
  - WindPlantFreqPcontrolIEC.dpwprefmax
  - WindPlantFreqPcontrolIEC.dpwprefmin
  - WindPlantFreqPcontrolIEC.kiwppmax
  - WindPlantFreqPcontrolIEC.kiwppmin
  - WindPlantFreqPcontrolIEC.kwppref
  - WindPlantFreqPcontrolIEC.twpffiltp
  - WindPlantFreqPcontrolIEC.twppfiltp
  - WindPlantReactiveControlIEC.dxrefmax
  - WindPlantReactiveControlIEC.dxrefmin
  - WindPlantReactiveControlIEC.kiwpxmax
  - WindPlantReactiveControlIEC.kiwpxmin
  - WindPlantReactiveControlIEC.kwpqref
  - WindPlantReactiveControlIEC.tuqfilt
  - WindPlantReactiveControlIEC.twppfiltq
  - WindPlantReactiveControlIEC.twpqfiltq
  - WindPlantReactiveControlIEC.twpufiltq
  - WindPlantReactiveControlIEC.windPlantQcontrolModesType
  - WindProtectionIEC.dfimax
  - WindProtectionIEC.mzc
  - WindProtectionIEC.tfma
  - LoadComposite.lfac
  - ProprietaryParameterDynamics.CSCUserDefined
  - ProprietaryParameterDynamics.SVCUserDefined
  - ProprietaryParameterDynamics.VSCUserDefined
  - Frequency
  - IdentifiedObject

# DY 1.0 came later but has the lower number, so these lead from its names to those here.
renames:
  ExcDC1A.efdmax: ExcDC1A.edfmax
  ExcDC3A.efdmax: ExcDC3A.edfmax
  GovGAST4.ty: GovGAST4.tv
  GovHydro4.qnl: GovHydro4.qn1
  GovSteamEU.komegacor: GovSteamEU.kwcor
  LoadComposite.lfac: LoadComposite.lfrac
  Pss1.komega: Pss1.kw
  Pss5.pmin: Pss5.pmm
  WindContCurrLimIEC.tufiltcl: WindContCurrLimIEC.tufilt
  WindContPType3IEC.dthetamaxuvrt: WindContPType3IEC.dtrisemaxlvrt
  WindContPType3IEC.mpuvrt: WindContPType3IEC.mplvrt
  WindContPType3IEC.dthetamax: WindContPType3IEC.rramp
  WindContPType3IEC.thetaemin: WindContPType3IEC.temin
  WindContPType3IEC.tomegafiltp3: WindContPType3IEC.tomegafilt
  WindContPType3IEC.tpfiltp3: WindContPType3IEC.tpfilt
  WindContPType3IEC.tufiltp3: WindContPType3IEC.tufilt
  WindContPType3IEC.thetauscale: WindContPType3IEC.tuscale
  WindContPType3IEC.tomegaref: WindContPType3IEC.twref
  WindContPType3IEC.omegadtd: WindContPType3IEC.wdtd
  WindContPType4aIEC.dpmaxp4a: WindContPType4aIEC.dpmax
  WindContPType4aIEC.tpordp4a: WindContPType4aIEC.tpord
  WindContPType4aIEC.tufiltp4a: WindContPType4aIEC.tufilt
  WindContPType4bIEC.dpmaxp4b: WindContPType4bIEC.dpmax
  WindContPType4bIEC.tpordp4b: WindContPType4bIEC.tpord
  WindContPType4bIEC.tufiltp4b: WindContPType4bIEC.tufilt
  WindContQIEC.tpfiltq: WindContQIEC.tpfilt
  WindContQIEC.tufiltq: WindContQIEC.tufilt
  WindContRotorRIEC.tomegafiltrr: WindContRotorRIEC.tomegafilt
  WindContRotorRIEC.tpfiltrr: WindContRotorRIEC.tpfilt
  WindPlantFreqPcontrolIEC.twpffiltp: WindPlantFreqPcontrolIEC.twpffilt
  WindPlantFreqPcontrolIEC.twppfiltp: WindPlantFreqPcontrolIEC.twppfilt
  WindPlantReactiveControlIEC.twppfiltq: WindPlantReactiveControlIEC.twppfilt
  WindPlantReactiveControlIEC.twpqfiltq: WindPlantReactiveControlIEC.twpqfilt
  WindPlantReactiveControlIEC.twpufiltq: WindPlantReactiveControlIEC.twpufilt

classes:
  eu:DynamicsVersion:
    abstract: true
    stereotypes: Entsoe
    attributes:
      baseUML:
        type: String
        mult: 1..1
        fixed: iec61970cim16v28_iec61968cim12v08_iec62325cim03v01a
      baseURI: {type: String, mult: 1..1, fixed: http://iec.ch/TC57/2013/61970-457/Dynamics/3}
      date: {type: Date, mult: 1..1, fixed: "2014-08-07"}
      differenceModelURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/61970-552/DifferenceModel/1#
      entsoeUML: {type: String, mult: 1..1, fixed: entsoe_v2.4.15}
      entsoeURI: {type: String, mult: 1..1, fixed: http://entsoe.eu/CIM/Dynamics/3/1}
      modelDescriptionURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/61970-552/ModelDescription/1#
      namespaceRDF: {type: String, mult: 1..1, fixed: http://www.w3.org/1999/02/22-rdf-syntax-ns#}
      namespaceUML: {type: String, mult: 1..1, fixed: http://iec.ch/TC57/2013/CIM-schema-cim16#}
      shortName: {type: String, mult: 1..1, fixed: DY}
  IdentifiedObject:
    abstract: true
    stereotypes: abstract
    attributes:
      description: {type: String, mult: 0..1}
      mRID: {type: String, mult: 0..1}
      name: {type: String, mult: 0..1}
  ACDCTerminal: {stereotypes: abstract}
  Terminal: {stereotypes: abstract}
  PowerSystemResource: {stereotypes: abstract}
  Equipment: {stereotypes: abstract}
  ConductingEquipment: {stereotypes: abstract}
  EnergyConsumer:
    abstract: false  # keep: files describe loads under this class, as the official shapes allow
    parent: ConductingEquipment
    stereotypes: [abstract, Description]
  RegulatingCondEq: {parent: ConductingEquipment, stereotypes: abstract}
  RotatingMachine: {stereotypes: abstract}
  DynamicsFunctionBlock: {stereotypes: abstract}
  RotatingMachineDynamics:
    stereotypes: abstract
    attributes:
      damping: {type: Simple_Float, mult: 0..1}
      inertia: {mult: 0..1}
      saturationFactor: {type: Simple_Float}
      saturationFactor120: {type: Simple_Float}
      statorLeakageReactance: {mult: 0..1}
      statorResistance: {mult: 0..1}
  SynchronousMachineDynamics: {stereotypes: abstract}
  SynchronousMachineDetailed:
    stereotypes: abstract
    attributes:
      saturationFactorQAxis: {type: Simple_Float}
      saturationFactor120QAxis: {type: Simple_Float}
      efdBaseRatio: {type: Simple_Float, mult: 0..1}
      ifdBaseType: {mult: 0..1}
      ifdBaseValue: {type: CurrentFlow, mult: 0..1}
  SynchronousMachineTimeConstantReactance:
    attributes:
      rotorType: {mult: 1..1}
      ks: {type: Simple_Float, mult: 0..1}
      xDirectSync: {mult: 0..1}
      xDirectTrans: {mult: 0..1}
      xDirectSubtrans: {mult: 0..1}
      xQuadSync: {mult: 0..1}
      xQuadSubtrans: {mult: 0..1}
      tpdo: {mult: 0..1}
      tppdo: {mult: 0..1}
      tppqo: {mult: 0..1}
      tc: {mult: 0..1}
  SynchronousMachineEquivalentCircuit:
    attributes:
      xad: {mult: 0..1}
      rfd: {mult: 0..1}
      xfd: {mult: 0..1}
      r1d: {mult: 0..1}
      x1d: {mult: 0..1}
      xf1d: {mult: 0..1}
      xaq: {mult: 0..1}
      r1q: {mult: 0..1}
      x1q: {mult: 0..1}
      r2q: {mult: 0..1}
      x2q: {mult: 0..1}
  AsynchronousMachineDynamics: {stereotypes: abstract}
  AsynchronousMachineTimeConstantReactance:
    attributes:
      xs: {mult: 0..1}
      xp: {mult: 0..1}
      xpp: {mult: 0..1}
      tpo: {mult: 0..1}
      tppo: {mult: 0..1}
  AsynchronousMachineEquivalentCircuit:
    attributes:
      xm: {mult: 0..1}
      rr1: {mult: 0..1}
      xlr1: {mult: 0..1}
      rr2: {mult: 0..1}
      xlr2: {mult: 0..1}
  TurbineGovernorDynamics:
    stereotypes: abstract
    associations:
      SynchronousMachineDynamics: {mult: 0..*}
  GovHydroIEEE2:
    attributes:
      uo: {type: Simple_Float}
      uc: {type: Simple_Float}
  GovSteamIEEE1:
    attributes:
      uo: {type: Simple_Float}
      uc: {type: Simple_Float}
      k1: {type: Simple_Float}
      k2: {type: Simple_Float}
      k3: {type: Simple_Float}
      k4: {type: Simple_Float}
      k5: {type: Simple_Float}
      k6: {type: Simple_Float}
      k7: {type: Simple_Float}
      k8: {type: Simple_Float}
  GovCT1:
    attributes:
      ropen: {type: Simple_Float}
      rclose: {type: Simple_Float}
      aset: {type: Simple_Float}
  GovCT2:
    attributes:
      ropen: {type: Simple_Float}
      rclose: {type: Simple_Float}
      aset: {type: Simple_Float}
  GovGAST1:
    attributes:
      rmax: {type: Simple_Float}
      ltrate: {type: Simple_Float}
      a: {type: Simple_Float}
      b: {type: Simple_Float}
  GovGAST2:
    attributes:
      z: {type: Boolean}
      a: {type: Simple_Float}
      b: {type: Simple_Float}
      c: {type: Simple_Float}
  GovGAST3:
    attributes:
      ky: {type: Simple_Float}
      kac: {type: Simple_Float}
      bca: {type: Simple_Float}
      kca: {type: Simple_Float}
      ksi: {type: Simple_Float}
  GovGAST4:
    attributes:
      tv: {type: Seconds, mult: 1..1}
  GovGASTWD:
    attributes:
      a: {type: Simple_Float}
      b: {type: Simple_Float}
      c: {type: Simple_Float}
  GovHydro1:
    attributes:
      velm: {type: Simple_Float}
  GovHydro2:
    attributes:
      uo: {type: Simple_Float}
      uc: {type: Simple_Float}
  GovHydro3:
    attributes:
      velop: {type: Simple_Float}
      velcl: {type: Simple_Float}
  GovHydro4:
    attributes:
      uo: {type: Simple_Float}
      uc: {type: Simple_Float}
      qn1: {type: PU, mult: 1..1}
      bmax: {type: Simple_Float}
  GovHydroDD:
    attributes:
      velop: {type: Simple_Float}
      velcl: {type: Simple_Float}
  GovHydroFrancis:
    attributes:
      va: {type: Simple_Float}
      vc: {type: Simple_Float}
  GovHydroPelton:
    attributes:
      va: {type: Simple_Float}
      vc: {type: Simple_Float}
  GovHydroPID:
    attributes:
      velop: {type: Simple_Float}
      velcl: {type: Simple_Float}
  GovHydroPID2:
    attributes:
      ki: {type: Simple_Float}
      velmax: {type: Simple_Float}
      velmin: {type: Simple_Float}
  GovHydroR:
    attributes:
      velop: {type: Simple_Float}
      velcl: {type: Simple_Float}
  GovHydroWEH:
    attributes:
      rpg: {type: Simple_Float}
      rpp: {type: Simple_Float}
  GovSteam1:
    attributes:
      uo: {type: Simple_Float}
      uc: {type: Simple_Float}
      k1: {type: Simple_Float}
      k2: {type: Simple_Float}
      k3: {type: Simple_Float}
      k4: {type: Simple_Float}
      k5: {type: Simple_Float}
      k6: {type: Simple_Float}
      k7: {type: Simple_Float}
      k8: {type: Simple_Float}
  GovSteam2:
    attributes:
      k: {type: Simple_Float}
  GovSteamCC: {parent: TurbineGovernorDynamics}
  GovSteamEU:
    attributes:
      kwcor: {type: PU, mult: 1..1}
      cho: {type: Simple_Float}
      chc: {type: Simple_Float}
  GovSteamFV2:
    attributes:
      ti: {type: Seconds, mult: 1..1}
  GovSteamFV3:
    attributes:
      uo: {type: Simple_Float}
      uc: {type: Simple_Float}
  GovSteamFV4:
    attributes:
      svmx: {type: Simple_Float}
      svmn: {type: Simple_Float}
  TurbineLoadControllerDynamics: {stereotypes: abstract}
  MechanicalLoadDynamics: {stereotypes: abstract}
  MechLoad1:
    attributes:
      a: {type: Simple_Float}
      b: {type: Simple_Float}
      d: {type: Simple_Float}
      e: {type: Simple_Float}
  ExcitationSystemDynamics: {stereotypes: abstract}
  ExcIEEEAC1A:
    attributes:
      seve1: {type: Simple_Float}
      seve2: {type: Simple_Float}
  ExcIEEEAC2A:
    attributes:
      seve1: {type: Simple_Float}
      seve2: {type: Simple_Float}
  ExcIEEEAC3A:
    attributes:
      seve1: {type: Simple_Float}
      seve2: {type: Simple_Float}
  ExcIEEEAC5A:
    attributes:
      seefd1: {type: Simple_Float}
      seefd2: {type: Simple_Float}
  ExcIEEEAC6A:
    attributes:
      seve1: {type: Simple_Float}
      seve2: {type: Simple_Float}
  ExcIEEEAC7B:
    attributes:
      seve1: {type: Simple_Float}
      seve2: {type: Simple_Float}
  ExcIEEEAC8B:
    attributes:
      seve1: {type: Simple_Float}
      seve2: {type: Simple_Float}
  ExcIEEEDC1A:
    attributes:
      seefd1: {type: Simple_Float}
      seefd2: {type: Simple_Float}
  ExcIEEEDC2A:
    attributes:
      seefd1: {type: Simple_Float}
      seefd2: {type: Simple_Float}
  ExcIEEEDC3A:
    attributes:
      seefd1: {type: Simple_Float}
      seefd2: {type: Simple_Float}
  ExcIEEEDC4B:
    attributes:
      seefd1: {type: Simple_Float}
      seefd2: {type: Simple_Float}
  ExcAC1A:
    attributes:
      seve1: {type: Simple_Float}
      seve2: {type: Simple_Float}
  ExcAC2A:
    attributes:
      seve1: {type: Simple_Float}
      seve2: {type: Simple_Float}
  ExcAC3A:
    attributes:
      seve1: {type: Simple_Float}
      seve2: {type: Simple_Float}
  ExcAC5A:
    attributes:
      seefd1: {type: Simple_Float}
      seefd2: {type: Simple_Float}
      a: {type: Simple_Float}
  ExcAC6A:
    attributes:
      seve1: {type: Simple_Float}
      seve2: {type: Simple_Float}
  ExcAC8B:
    attributes:
      seve1: {type: Simple_Float}
      seve2: {type: Simple_Float}
  ExcANS:
    attributes:
      k3: {type: Simple_Float}
      k2: {type: Simple_Float}
      kce: {type: Simple_Float}
  ExcAVR1:
    attributes:
      ka: {type: Simple_Float}
      se1: {type: Simple_Float}
      se2: {type: Simple_Float}
      kf: {type: Simple_Float}
  ExcAVR2:
    attributes:
      ka: {type: Simple_Float}
      se1: {type: Simple_Float}
      se2: {type: Simple_Float}
      kf: {type: Simple_Float}
  ExcAVR3:
    attributes:
      ka: {type: Simple_Float}
      se1: {type: Simple_Float}
      se2: {type: Simple_Float}
  ExcAVR4:
    attributes:
      ka: {type: Simple_Float}
      ke: {type: Simple_Float}
      kif: {type: Simple_Float}
  ExcDC1A:
    attributes:
      seefd1: {type: Simple_Float}
      seefd2: {type: Simple_Float}
      edfmax: {type: PU, mult: 1..1}
  ExcDC2A:
    attributes:
      seefd1: {type: Simple_Float}
      seefd2: {type: Simple_Float}
  ExcDC3A:
    attributes:
      seefd1: {type: Simple_Float}
      seefd2: {type: Simple_Float}
      edfmax: {type: PU, mult: 1..1}
  ExcHU:
    attributes:
      ki: {type: Simple_Float}
      ke: {type: Simple_Float}
  ExcSCRX:
    attributes:
      tatb: {type: Simple_Float}
      rcrfd: {type: Simple_Float}
  ExcSEXS:
    attributes:
      tatb: {type: Simple_Float}
  OverexcitationLimiterDynamics: {stereotypes: abstract}
  OverexcLimIEEE:
    attributes:
      kramp: {type: Simple_Float}
  UnderexcitationLimiterDynamics: {stereotypes: abstract}
  UnderexcLimIEEE2:
    attributes:
      k1: {type: Simple_Float}
      k2: {type: Simple_Float}
  PowerSystemStabilizerDynamics: {stereotypes: abstract}
  PssIEEE3B:
    attributes:
      inputSignal1Type: {type: InputSignalKind, mult: 1..1}
      inputSignal2Type: {type: InputSignalKind, mult: 1..1}
  PssIEEE4B:
    attributes:
      bwh1: {type: Simple_Float}
      bwh2: {type: Simple_Float}
      bwl1: {type: Simple_Float}
      bwl2: {type: Simple_Float}
      omeganh1: {type: Simple_Float}
      omeganh2: {type: Simple_Float}
      omeganl1: {type: Simple_Float}
      omeganl2: {type: Simple_Float}
  Pss1:
    attributes:
      kw: {type: Simple_Float, mult: 1..1}
      kf: {type: Simple_Float}
      kpe: {type: Simple_Float}
      ks: {type: Simple_Float}
  Pss2B:
    attributes:
      inputSignal1Type: {type: InputSignalKind, mult: 1..1}
      inputSignal2Type: {type: InputSignalKind, mult: 1..1}
      a: {type: Simple_Float}
  Pss5:
    attributes:
      kpe: {type: Simple_Float}
      kf: {type: Simple_Float}
      kpss: {type: Simple_Float}
      pmm: {type: PU, mult: 1..1}
  PssPTIST3:
    attributes:
      nav: {type: Simple_Float}
      ncl: {type: Simple_Float}
      ncr: {type: Simple_Float}
  DiscontinuousExcitationControlDynamics: {stereotypes: abstract}
  PFVArControllerType1Dynamics: {stereotypes: abstract}
  PFVArType1IEEEPFController:
    attributes:
      vpfcbw: {type: Simple_Float}
  PFVArType1IEEEVArController:
    attributes:
      vvarcbw: {type: Simple_Float}
  VoltageAdjusterDynamics: {stereotypes: abstract}
  VAdjIEEE:
    attributes:
      vadjf: {type: Simple_Float}
      adjslew: {type: Simple_Float}
  PFVArControllerType2Dynamics: {stereotypes: abstract}
  PFVArType2IEEEPFController:
    attributes:
      vs: {type: Simple_Float}
  PFVArType2IEEEVArController:
    attributes:
      vs: {type: Simple_Float}
  VoltageCompensatorDynamics:
    stereotypes: abstract
    associations:
      ExcitationSystemDynamics: {from: 0..1}
  WindPlantDynamics: {stereotypes: abstract}
  WindTurbineType1or2Dynamics: {stereotypes: abstract}
  WindTurbineType1or2IEC: {stereotypes: abstract}
  WindGenTurbineType1IEC:
    parent: WindTurbineType1or2IEC
    associations:
      WindAeroConstIEC: {to: WindAeroConstIEC, mult: 1..1, from: 1..1}
  WindGenTurbineType2IEC:
    associations:
      WindPitchContEmulIEC: {to: WindPitchContEmulIEC, mult: 1..1, from: 1..1}
  WindTurbineType3or4Dynamics:
    stereotypes: abstract
    associations:
      EnergySource: {to: EnergySource, mult: 1..1, from: 0..1}
  WindTurbineType3or4IEC: {stereotypes: abstract}
  WindGenTurbineType3IEC:
    abstract: true
    parent: WindTurbineType3or4IEC
    stereotypes: abstract
    attributes:
      dipmax: {type: PU, mult: 1..1}
      diqmax: {type: PU, mult: 1..1}
    associations:
      WindAeroLinearIEC: {to: WindAeroLinearIEC, mult: 1..1, from: 1..1}
      WindContPitchAngleIEC: {to: WindContPitchAngleIEC, mult: 1..1, from: 1..1}
      WindContPType3IEC: {to: WindContPType3IEC, mult: 1..1, from: 1..1}
      WindMechIEC: {to: WindMechIEC, mult: 1..1, from: 0..1}
  WindGenTurbineType3aIEC:
    parent: WindGenTurbineType3IEC
    attributes:
      kpc: {type: Simple_Float, mult: 1..1}
      xs: {type: PU, mult: 1..1}
      tic: {type: Seconds, mult: 1..1}
  WindGenTurbineType3bIEC:
    parent: WindGenTurbineType3IEC
    attributes:
      fducw: {type: Simple_Float, mult: 1..1}
      tg: {type: Seconds, mult: 1..1}
      two: {type: Seconds, mult: 1..1}
      mwtcwp: {type: Boolean, mult: 1..1}
      xs: {type: PU, mult: 1..1}
  WindGenType4IEC: {abstract: true, parent: WindTurbineType3or4IEC, stereotypes: abstract}
  WindTurbineType4aIEC: {parent: WindGenType4IEC}
  WindTurbineType4bIEC: {parent: WindGenType4IEC}
  WindAeroLinearIEC:
    parent: IdentifiedObject
    attributes:
      dpomega: {type: PU, mult: 1..1}
      dptheta: {type: PU, mult: 1..1}
      omegazero: {type: PU, mult: 1..1}
      pavail: {type: PU, mult: 1..1}
      thetazero: {type: AngleDegrees, mult: 1..1}
  WindContCurrLimIEC:
    attributes:
      tufilt: {type: Seconds, mult: 1..1}
  WindContPitchAngleIEC:
    attributes:
      dthetamax: {type: Simple_Float}
      dthetamin: {type: Simple_Float}
  WindContPType3IEC:
    attributes:
      dtrisemaxlvrt: {type: PU, mult: 1..1}
      mplvrt: {type: Boolean, mult: 1..1}
      rramp: {type: PU, mult: 1..1}
      temin: {type: PU, mult: 1..1}
      tomegafilt: {type: Seconds, mult: 1..1}
      tpfilt: {type: Seconds, mult: 1..1}
      tufilt: {type: Seconds, mult: 1..1}
      tuscale: {type: PU, mult: 1..1}
      twref: {type: Seconds, mult: 1..1}
      wdtd: {type: PU, mult: 1..1}
      zeta: {type: Simple_Float}
  WindContPType4aIEC:
    attributes:
      dpmax: {type: PU, mult: 1..1}
      tpord: {type: Seconds, mult: 1..1}
      tufilt: {type: Seconds, mult: 1..1}
  WindContPType4bIEC:
    attributes:
      dpmax: {type: PU, mult: 1..1}
      tpord: {type: Seconds, mult: 1..1}
      tufilt: {type: Seconds, mult: 1..1}
  WindContQIEC:
    attributes:
      qmax: {type: PU, mult: 1..1}
      qmin: {type: PU, mult: 1..1}
      tiq: {type: Seconds, mult: 1..1}
      tpfilt: {type: Seconds, mult: 1..1}
      tufilt: {type: Seconds, mult: 1..1}
      windLVRTQcontrolModesType: {type: WindLVRTQcontrolModesKind, mult: 1..1}
      windQcontrolModesType: {type: WindQcontrolModesKind}
  WindContRotorRIEC:
    attributes:
      komegafilt: {type: Simple_Float}
      kpfilt: {type: Simple_Float}
      tomegafilt: {type: Seconds, mult: 1..1}
      tpfilt: {type: Seconds, mult: 1..1}
  WindDynamicsLookupTable:
    attributes:
      input: {type: Simple_Float}
      output: {type: Simple_Float}
    associations:
      WindContPType3IEC: {from: 2..*}
  WindPitchContEmulIEC:
    parent: IdentifiedObject
    attributes:
      kdroop: {type: Simple_Float, mult: 1..1}
      kipce: {type: Simple_Float, mult: 1..1}
      komegaaero: {type: PU, mult: 1..1}
      kppce: {type: Simple_Float, mult: 1..1}
      omegaref: {type: PU, mult: 1..1}
      pimax: {type: PU, mult: 1..1}
      pimin: {type: PU, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      tpe: {type: Seconds, mult: 1..1}
  WindPlantFreqPcontrolIEC:
    attributes:
      kiwpp: {type: Simple_Float}
      kpwpp: {type: Simple_Float}
      twpffilt: {type: Seconds, mult: 1..1}
      twppfilt: {type: Seconds, mult: 1..1}
  WindPlantReactiveControlIEC:
    attributes:
      kiwpx: {type: Simple_Float}
      kpwpx: {type: Simple_Float}
      mwppf: {type: Boolean, mult: 1..1}
      mwpu: {type: Boolean, mult: 1..1}
      twppfilt: {type: Seconds, mult: 1..1}
      twpqfilt: {type: Seconds, mult: 1..1}
      twpufilt: {type: Seconds, mult: 1..1}
  WindProtectionIEC:
    attributes:
      tfover: {type: Seconds, mult: 1..1}
      tfunder: {type: Seconds, mult: 1..1}
      tuover: {type: Seconds, mult: 1..1}
      tuunder: {type: Seconds, mult: 1..1}
  LoadDynamics: {stereotypes: abstract}
  LoadComposite:
    attributes:
      epvs: {type: Simple_Float}
      epfs: {type: Simple_Float}
      eqvs: {type: Simple_Float}
      eqfs: {type: Simple_Float}
      epvd: {type: Simple_Float}
      epfd: {type: Simple_Float}
      eqvd: {type: Simple_Float}
      eqfd: {type: Simple_Float}
      lfrac: {type: Simple_Float, mult: 1..1}
      pfrac: {type: Simple_Float}
  LoadGenericNonLinear:
    attributes:
      pt: {type: Simple_Float, mult: 1..1}
      qt: {type: Simple_Float, mult: 1..1}
      ls: {type: Simple_Float}
      lt: {type: Simple_Float}
      bs: {type: Simple_Float}
      bt: {type: Simple_Float}
  LoadStatic:
    attributes:
      kp1: {type: Simple_Float}
      kp2: {type: Simple_Float}
      kp3: {type: Simple_Float}
      kp4: {type: Simple_Float}
      ep1: {type: Simple_Float}
      ep2: {type: Simple_Float}
      ep3: {type: Simple_Float}
      kpf: {type: Simple_Float}
      kq1: {type: Simple_Float}
      kq2: {type: Simple_Float}
      kq3: {type: Simple_Float}
      kq4: {type: Simple_Float}
      eq1: {type: Simple_Float}
      eq2: {type: Simple_Float}
      eq3: {type: Simple_Float}
      kqf: {type: Simple_Float}
  LoadMotor:
    attributes:
      pfrac: {type: Simple_Float}
      lfac: {type: Simple_Float}
      d: {type: Simple_Float}
  ProprietaryParameterDynamics:
    attributes:
      floatParameterValue: {type: Simple_Float}
  EnergySource: {abstract: true, parent: ConductingEquipment, stereotypes: abstract}
  AsynchronousMachine: {stereotypes: abstract}
  SynchronousMachine: {stereotypes: abstract}

enumerations:
  UnitSymbol:
    only:
      - VA
      - W
      - VAr
      - VAh
      - Wh
      - VArh
      - V
      - ohm
      - A
      - F
      - H
      - degC
      - s
      - min
      - h
      - deg
      - rad
      - J
      - "N"
      - S
      - none
      - Hz
      - Pa
      - m
      - m2
      - m3
    literals:
      VA: {stereotypes: not enum}
      W: {stereotypes: not enum}
      VAr: {stereotypes: not enum}
      VAh: {stereotypes: not enum}
      Wh: {stereotypes: not enum}
      VArh: {stereotypes: not enum}
      V: {stereotypes: not enum}
      ohm: {stereotypes: not enum}
      A: {stereotypes: not enum}
      F: {stereotypes: not enum}
      H: {stereotypes: not enum}
      degC: {stereotypes: not enum}
      s: {stereotypes: not enum}
      min: {stereotypes: not enum}
      h: {stereotypes: not enum}
      deg: {stereotypes: not enum}
      rad: {stereotypes: not enum}
      J: {stereotypes: not enum}
      "N": {stereotypes: not enum}
      S: {stereotypes: not enum}
      none: {stereotypes: not enum}
      Hz: {stereotypes: not enum}
      g: {stereotypes: not enum}
      Pa: {stereotypes: not enum}
      m: {stereotypes: not enum}
      m2: {stereotypes: not enum}
      m3: {stereotypes: not enum}
  UnitMultiplier:
    only: [p, "n", micro, m, c, d, k, M, G, T, none]
    literals:
      p: {stereotypes: not enum}
      "n": {stereotypes: not enum}
      micro: {stereotypes: not enum}
      m: {stereotypes: not enum}
      c: {stereotypes: not enum}
      d: {stereotypes: not enum}
      k: {stereotypes: not enum}
      M: {stereotypes: not enum}
      G: {stereotypes: not enum}
      T: {stereotypes: not enum}
      none: {stereotypes: not enum}
  RemoteSignalKind:
    literals:
      remoteBusVoltageFrequency: {stereotypes: not enum}
      remoteBusVoltageFrequencyDeviation: {stereotypes: not enum}
      remoteBusFrequency: {stereotypes: not enum}
      remoteBusFrequencyDeviation: {stereotypes: not enum}
      remoteBusVoltageAmplitude: {stereotypes: not enum}
      remoteBusVoltage: {stereotypes: not enum}
      remoteBranchCurrentAmplitude: {stereotypes: not enum}
      remoteBusVoltageAmplitudeDerivative: {stereotypes: not enum}
      remotePuBusVoltageDerivative: {stereotypes: not enum}
  IfdBaseKind:
    literals:
      ifag: {stereotypes: not enum}
      ifnl: {stereotypes: not enum}
      iffl: {stereotypes: not enum}
      other: {stereotypes: not enum}
  RotorKind:
    literals:
      roundRotor: {stereotypes: not enum}
      salientPole: {stereotypes: not enum}
  SynchronousMachineModelKind:
    literals:
      subtransient: {stereotypes: not enum}
      subtransientTypeF: {stereotypes: not enum}
      subtransientTypeJ: {stereotypes: not enum}
      subtransientSimplified: {stereotypes: not enum}
      subtransientSimplifiedDirectAxis: {stereotypes: not enum}
  DroopSignalFeedbackKind:
    literals:
      electricalPower: {stereotypes: not enum}
      none: {stereotypes: not enum}
      fuelValveStroke: {stereotypes: not enum}
      governorOutput: {stereotypes: not enum}
  FrancisGovernorControlKind:
    literals:
      mechanicHydrolicTachoAccelerator: {stereotypes: not enum}
      mechanicHydraulicTransientFeedback: {stereotypes: not enum}
      electromechanicalElectrohydraulic: {stereotypes: not enum}
  ExcIEEEST1AUELselectorKind:
    literals:
      ignoreUELsignal: {stereotypes: not enum}
      inputHVgateVoltageOutput: {stereotypes: not enum}
      inputHVgateErrorSignal: {stereotypes: not enum}
      inputAddedToErrorSignal: {stereotypes: not enum}
  ExcREXSFeedbackSignalKind:
    literals:
      fieldVoltage: {stereotypes: not enum}
      fieldCurrent: {stereotypes: not enum}
      outputVoltage: {stereotypes: not enum}
  ExcST6BOELselectorKind:
    literals:
      noOELinput: {stereotypes: not enum}
      beforeUEL: {stereotypes: not enum}
      afterUEL: {stereotypes: not enum}
  ExcST7BOELselectorKind:
    literals:
      noOELinput: {stereotypes: not enum}
      addVref: {stereotypes: not enum}
      inputLVgate: {stereotypes: not enum}
      outputLVgate: {stereotypes: not enum}
  ExcST7BUELselectorKind:
    literals:
      noUELinput: {stereotypes: not enum}
      addVref: {stereotypes: not enum}
      inputHVgate: {stereotypes: not enum}
      outputHVgate: {stereotypes: not enum}
  InputSignalKind:
    literals:
      rotorSpeed: {stereotypes: not enum}
      rotorAngularFrequencyDeviation: {stereotypes: not enum}
      busFrequency: {stereotypes: not enum}
      busFrequencyDeviation: {stereotypes: not enum}
      generatorElectricalPower: {stereotypes: not enum}
      generatorAcceleratingPower: {stereotypes: not enum}
      busVoltage: {stereotypes: not enum}
      busVoltageDerivative: {stereotypes: not enum}
      branchCurrent: {stereotypes: not enum}
      fieldCurrent: {stereotypes: not enum}
  WindLVRTQcontrolModesKind:
    literals:
      mode1: {stereotypes: not enum}
      mode2: {stereotypes: not enum}
      mode3: {stereotypes: not enum}
  WindQcontrolModesKind:
    literals:
      voltage: {stereotypes: not enum}
      reactivePower: {stereotypes: not enum}
      openLoopReactivePower: {stereotypes: not enum}
      powerFactor: {stereotypes: not enum}
  WindLookupTableFunctionKind:
    literals:
      fpslip: {stereotypes: not enum}
      fpomega: {stereotypes: not enum}
      ipvdl: {stereotypes: not enum}
      iqvdl: {stereotypes: not enum}
      fdpf: {stereotypes: not enum}
  GenericNonLinearLoadModelKind:
    literals:
      exponentialRecovery: {stereotypes: not enum}
      loadAdaptive: {stereotypes: not enum}
  StaticLoadModelKind:
    literals:
      exponential: {stereotypes: not enum}
      zIP1: {stereotypes: not enum}
      zIP2: {stereotypes: not enum}
      constantZ: {stereotypes: not enum}

datatypes:
  Simple_Float:
    attributes:
      value: {type: Float, mult: 1..1}
  Frequency:
    value: Float
    unit: Hz
    attributes:
      multiplier: {type: UnitMultiplier, mult: 0..1}
  Area:
    multiplier: ~
    attributes:
      multiplier: {type: UnitMultiplier, mult: 0..1}
  VolumeFlowRate:
    unit: m3
    attributes:
      denominatorMultiplier: {type: UnitMultiplier, mult: 0..1, fixed: none}
      denominatorUnit: {type: UnitSymbol, mult: 0..1, fixed: s}

rule_sets:
  quality:
    description: >-
      These are rules of CGMES 3.0, as warnings. They are not official for CGMES 2.4.15, and they
      are not ENTSO-E's QoCDC rules.
    severity: warning
    take: {DY@1.0: ~}

    variants:
      C:302:DY:ExcDC[13]A.efdmin:*: {terms: {efdmax: edfmax}}
      C:302:DY:GovGAST4.ty:*: {terms: {ty: tv}}
      C:302:DY:WindContPType3IEC.*:
        terms: {tomegafiltp3: tomegafilt, tpfiltp3: tpfilt, tufiltp3: tufilt}
      C:302:DY:WindContPType4aIEC.*: {terms: {tpordp4a: tpord, tufiltp4a: tufilt}}
      C:302:DY:WindContPType4bIEC.*: {terms: {tpordp4b: tpord, tufiltp4b: tufilt}}
      C:302:DY:WindContQIEC.*: {terms: {tpfiltq: tpfilt, tufiltq: tufilt}}
      C:302:DY:WindContRotorRIEC.*: {terms: {tomegafiltrr: tomegafilt, tpfiltrr: tpfilt}}
      C:302:DY:WindGenType3aIEC.*: {class: WindGenTurbineType3aIEC}
      C:302:DY:WindGenType3bIEC.*: {class: WindGenTurbineType3bIEC}
      C:302:DY:WindPlantFreqPcontrolIEC.*: {terms: {twpffiltp: twpffilt, twppfiltp: twppfilt}}
      C:302:DY:WindPlantReactiveControlIEC.*:
        terms: {twppfiltq: twppfilt, twpqfiltq: twpqfilt, twpufiltq: twpufilt}

    leave_out:
      C:302:DY:ExcNI.*: &no-class CGMES 2.4.15 does not have the class.
      C:302:DY:ExcRQB.*: *no-class
      C:302:DY:GovSteamBB.*: *no-class
      C:302:DY:PssRQB.*: *no-class
      C:302:DY:WindContQLimIEC.*: *no-class
      C:302:DY:WindContQPQULimIEC.*: *no-class
      C:302:DY:WindPitchContPowerIEC.*: *no-class
      C:302:DY:WindRefFrameRotIEC.*: *no-class

      C:302:DY:WindContPType3IEC.tomegaref:*: &no-property CGMES 2.4.15 does not have the property.
      C:302:DY:WindPlantFreqPcontrolIEC.dpwprefmin:*: *no-property
      C:302:DY:WindPlantFreqPcontrolIEC.kiwppmin:*: *no-property
      C:302:DY:WindPlantReactiveControlIEC.dxrefmin:*: *no-property
      C:302:DY:WindPlantReactiveControlIEC.kiwpxmin:*: *no-property
      C:302:DY:WindPlantReactiveControlIEC.tuqfilt:*: *no-property
      C:302:DY:WindProtectionIEC.tfma:*: *no-property
      C:302:DY:GovHydro4.bmax:*: &no-model CGMES 2.4.15 does not say which model a GovHydro4 is.
      C:302:DY:GovHydro4.*gv[0-5]:*: *no-model
      C:600:ALL:NA:GENC4: Many CGMES 2.4.15 models have no UUIDs, and each object would get a note.

      C:457:DY:IdentifiedObject.*:stringLength: &always CGMES 2.4.15 is always checked for this.
      C:600:ALL:NA:FBOD4: *always
      C:600:ALL:NA:GENC1: *always
      C:600:ALL:NA:HGEN2: *always
