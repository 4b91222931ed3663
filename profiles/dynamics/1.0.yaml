format: 1
name: Dynamics
keyword: DY
version: "1.0"
iri: http://iec.ch/TC57/ns/CIM/Dynamics-EU/1.0
title: Dynamics Vocabulary
description: The models of machines and their controls, for stability studies.
publisher: ENTSO-E
version_info: 1.0.0
identifier: urn:uuid:ba96da07-eca3-4259-b96c-cf5b51baa082
conforms_to:
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-302:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

namespaces:
  cim: http://iec.ch/TC57/CIM100#
headers: [FH@3.0]

use: [Date, iec-452, C:600:ALL:NA:FBOD4, iec-600]

classes:
  ACDCTerminal: {abstract: true, parent: IdentifiedObject}
  Terminal:
    abstract: true
    parent: ACDCTerminal
    associations:
      ConductingEquipment: {to: ConductingEquipment, mult: 1..1, from: 0..*, inverse: Terminals}
  PowerSystemResource: {abstract: true, parent: IdentifiedObject}
  Equipment: {abstract: true, parent: PowerSystemResource}
  ConductingEquipment: {abstract: true, parent: Equipment}
  EnergyConnection: {abstract: true, parent: ConductingEquipment}
  EnergyConsumer:
    parent: EnergyConnection
    stereotypes: Description
    associations:
      LoadDynamics: {to: LoadDynamics, mult: 0..1, from: 0..*}
  RegulatingCondEq: {abstract: true, parent: EnergyConnection}
  RotatingMachine: {abstract: true, parent: RegulatingCondEq}
  ACDCConverter: {abstract: true, parent: ConductingEquipment}
  RemoteInputSignal:
    parent: IdentifiedObject
    attributes:
      remoteSignalType: {type: RemoteSignalKind, mult: 1..1}
    associations:
      Terminal: {to: Terminal, mult: 1..1, from: 0..*}
      DiscontinuousExcitationControlDynamics:
        to: DiscontinuousExcitationControlDynamics
        mult: 0..1
        from: 0..1
      PowerSystemStabilizerDynamics: {to: PowerSystemStabilizerDynamics, mult: 0..1, from: 0..*}
      UnderexcitationLimiterDynamics: {to: UnderexcitationLimiterDynamics, mult: 0..1, from: 0..1}
      PFVArControllerType1Dynamics: {to: PFVArControllerType1Dynamics, mult: 0..1, from: 0..1}
      VoltageCompensatorDynamics: {to: VoltageCompensatorDynamics, mult: 0..1, from: 0..1}
  DynamicsFunctionBlock:
    abstract: true
    parent: IdentifiedObject
    attributes:
      enabled: {type: Boolean, mult: 1..1}
  RotatingMachineDynamics:
    abstract: true
    parent: DynamicsFunctionBlock
    attributes:
      damping: {type: Float, mult: 1..1}
      inertia: {type: Seconds, mult: 1..1}
      saturationFactor: {type: Float, mult: 0..1}
      saturationFactor120: {type: Float, mult: 0..1}
      statorLeakageReactance: {type: PU, mult: 1..1}
      statorResistance: {type: PU, mult: 1..1}
  SynchronousMachineDynamics:
    abstract: true
    parent: RotatingMachineDynamics
    associations:
      SynchronousMachine: {to: SynchronousMachine, mult: 1..1, from: 0..1}
  SynchronousMachineUserDefined:
    parent: SynchronousMachineDynamics
    attributes:
      proprietary: {type: Boolean, mult: 1..1}
  SynchronousMachineSimplified: {parent: SynchronousMachineDynamics}
  SynchronousMachineDetailed:
    abstract: true
    parent: SynchronousMachineDynamics
    attributes:
      saturationFactorQAxis: {type: Float, mult: 0..1}
      saturationFactor120QAxis: {type: Float, mult: 0..1}
      efdBaseRatio: {type: Float, mult: 1..1}
      ifdBaseType: {type: IfdBaseKind, mult: 1..1}
  SynchronousMachineTimeConstantReactance:
    parent: SynchronousMachineDetailed
    attributes:
      rotorType: {type: RotorKind, mult: 0..1}
      modelType: {type: SynchronousMachineModelKind, mult: 1..1}
      ks: {type: Float, mult: 1..1}
      xDirectSync: {type: PU, mult: 1..1}
      xDirectTrans: {type: PU, mult: 1..1}
      xDirectSubtrans: {type: PU, mult: 1..1}
      xQuadSync: {type: PU, mult: 1..1}
      xQuadTrans: {type: PU, mult: 0..1}
      xQuadSubtrans: {type: PU, mult: 1..1}
      tpdo: {type: Seconds, mult: 1..1}
      tppdo: {type: Seconds, mult: 1..1}
      tpqo: {type: Seconds, mult: 0..1}
      tppqo: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
  SynchronousMachineEquivalentCircuit:
    parent: SynchronousMachineDetailed
    attributes:
      xad: {type: PU, mult: 1..1}
      rfd: {type: PU, mult: 1..1}
      xfd: {type: PU, mult: 1..1}
      r1d: {type: PU, mult: 1..1}
      x1d: {type: PU, mult: 1..1}
      xf1d: {type: PU, mult: 1..1}
      xaq: {type: PU, mult: 1..1}
      r1q: {type: PU, mult: 1..1}
      x1q: {type: PU, mult: 1..1}
      r2q: {type: PU, mult: 1..1}
      x2q: {type: PU, mult: 1..1}
  AsynchronousMachineDynamics:
    abstract: true
    parent: RotatingMachineDynamics
    associations:
      AsynchronousMachine: {to: AsynchronousMachine, mult: 1..1, from: 0..1}
  AsynchronousMachineUserDefined:
    parent: AsynchronousMachineDynamics
    attributes:
      proprietary: {type: Boolean, mult: 1..1}
  AsynchronousMachineTimeConstantReactance:
    parent: AsynchronousMachineDynamics
    attributes:
      xs: {type: PU, mult: 1..1}
      xp: {type: PU, mult: 1..1}
      xpp: {type: PU, mult: 1..1}
      tpo: {type: Seconds, mult: 1..1}
      tppo: {type: Seconds, mult: 1..1}
  AsynchronousMachineEquivalentCircuit:
    parent: AsynchronousMachineDynamics
    attributes:
      xm: {type: PU, mult: 1..1}
      rr1: {type: PU, mult: 1..1}
      xlr1: {type: PU, mult: 1..1}
      rr2: {type: PU, mult: 1..1}
      xlr2: {type: PU, mult: 1..1}
  CrossCompoundTurbineGovernorDynamics:
    abstract: true
    parent: DynamicsFunctionBlock
    associations:
      HighPressureSynchronousMachineDynamics:
        to: SynchronousMachineDynamics
        mult: 1..1
        from: 0..1
        inverse: CrossCompoundTurbineGovernorDyanmics
      LowPressureSynchronousMachineDynamics:
        to: SynchronousMachineDynamics
        mult: 1..1
        from: 0..1
  GovSteamCC:
    parent: CrossCompoundTurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      pmaxhp: {type: PU, mult: 1..1}
      rhp: {type: PU, mult: 1..1}
      t1hp: {type: Seconds, mult: 1..1}
      t3hp: {type: Seconds, mult: 1..1}
      t4hp: {type: Seconds, mult: 1..1}
      t5hp: {type: Seconds, mult: 1..1}
      fhp: {type: PU, mult: 1..1}
      dhp: {type: PU, mult: 1..1}
      pmaxlp: {type: PU, mult: 1..1}
      rlp: {type: PU, mult: 1..1}
      t1lp: {type: Seconds, mult: 1..1}
      t3lp: {type: Seconds, mult: 1..1}
      t4lp: {type: Seconds, mult: 1..1}
      t5lp: {type: Seconds, mult: 1..1}
      flp: {type: PU, mult: 1..1}
      dlp: {type: PU, mult: 1..1}
  TurbineGovernorDynamics:
    abstract: true
    parent: DynamicsFunctionBlock
    associations:
      SynchronousMachineDynamics: {to: SynchronousMachineDynamics, mult: 0..1, from: 0..*}
      AsynchronousMachineDynamics: {to: AsynchronousMachineDynamics, mult: 0..1, from: 0..1}
  TurbineGovernorUserDefined:
    parent: TurbineGovernorDynamics
    attributes:
      proprietary: {type: Boolean, mult: 1..1}
  GovHydroIEEE0:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      k: {type: PU, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      pmax: {type: PU, mult: 1..1}
      pmin: {type: PU, mult: 1..1}
  GovHydroIEEE2:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      tg: {type: Seconds, mult: 1..1}
      tp: {type: Seconds, mult: 1..1}
      uo: {type: Float, mult: 1..1}
      uc: {type: Float, mult: 1..1}
      pmax: {type: PU, mult: 1..1}
      pmin: {type: PU, mult: 1..1}
      rperm: {type: PU, mult: 1..1}
      rtemp: {type: PU, mult: 1..1}
      tr: {type: Seconds, mult: 1..1}
      tw: {type: Seconds, mult: 1..1}
      kturb: {type: PU, mult: 1..1}
      aturb: {type: PU, mult: 1..1}
      bturb: {type: PU, mult: 1..1}
      gv1: {type: PU, mult: 1..1}
      pgv1: {type: PU, mult: 1..1}
      gv2: {type: PU, mult: 1..1}
      pgv2: {type: PU, mult: 1..1}
      gv3: {type: PU, mult: 1..1}
      pgv3: {type: PU, mult: 1..1}
      gv4: {type: PU, mult: 1..1}
      pgv4: {type: PU, mult: 1..1}
      gv5: {type: PU, mult: 1..1}
      pgv5: {type: PU, mult: 1..1}
      gv6: {type: PU, mult: 1..1}
      pgv6: {type: PU, mult: 1..1}
  GovSteamIEEE1:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      k: {type: PU, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      uo: {type: Float, mult: 1..1}
      uc: {type: Float, mult: 1..1}
      pmax: {type: PU, mult: 1..1}
      pmin: {type: PU, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      k1: {type: Float, mult: 1..1}
      k2: {type: Float, mult: 1..1}
      t5: {type: Seconds, mult: 1..1}
      k3: {type: Float, mult: 1..1}
      k4: {type: Float, mult: 1..1}
      t6: {type: Seconds, mult: 1..1}
      k5: {type: Float, mult: 1..1}
      k6: {type: Float, mult: 1..1}
      t7: {type: Seconds, mult: 1..1}
      k7: {type: Float, mult: 1..1}
      k8: {type: Float, mult: 1..1}
  GovCT1:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      r: {type: PU, mult: 1..1}
      rselect: {type: DroopSignalFeedbackKind, mult: 1..1}
      tpelec: {type: Seconds, mult: 1..1}
      maxerr: {type: PU, mult: 1..1}
      minerr: {type: PU, mult: 1..1}
      kpgov: {type: PU, mult: 1..1}
      kigov: {type: PU, mult: 1..1}
      kdgov: {type: PU, mult: 1..1}
      tdgov: {type: Seconds, mult: 1..1}
      vmax: {type: PU, mult: 1..1}
      vmin: {type: PU, mult: 1..1}
      tact: {type: Seconds, mult: 1..1}
      kturb: {type: PU, mult: 1..1}
      wfnl: {type: PU, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      wfspd: {type: Boolean, mult: 1..1}
      teng: {type: Seconds, mult: 1..1}
      tfload: {type: Seconds, mult: 1..1}
      kpload: {type: PU, mult: 1..1}
      kiload: {type: PU, mult: 1..1}
      ldref: {type: PU, mult: 1..1}
      dm: {type: PU, mult: 1..1}
      ropen: {type: Float, mult: 1..1}
      rclose: {type: Float, mult: 1..1}
      kimw: {type: PU, mult: 1..1}
      aset: {type: Float, mult: 1..1}
      ka: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      db: {type: PU, mult: 1..1}
      tsa: {type: Seconds, mult: 1..1}
      tsb: {type: Seconds, mult: 1..1}
      rup: {type: PU, mult: 1..1}
      rdown: {type: PU, mult: 1..1}
  GovCT2:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      r: {type: PU, mult: 1..1}
      rselect: {type: DroopSignalFeedbackKind, mult: 1..1}
      tpelec: {type: Seconds, mult: 1..1}
      maxerr: {type: PU, mult: 1..1}
      minerr: {type: PU, mult: 1..1}
      kpgov: {type: PU, mult: 1..1}
      kigov: {type: PU, mult: 1..1}
      kdgov: {type: PU, mult: 1..1}
      tdgov: {type: Seconds, mult: 1..1}
      vmax: {type: PU, mult: 1..1}
      vmin: {type: PU, mult: 1..1}
      tact: {type: Seconds, mult: 1..1}
      kturb: {type: PU, mult: 1..1}
      wfnl: {type: PU, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      wfspd: {type: Boolean, mult: 1..1}
      teng: {type: Seconds, mult: 1..1}
      tfload: {type: Seconds, mult: 1..1}
      kpload: {type: PU, mult: 1..1}
      kiload: {type: PU, mult: 1..1}
      ldref: {type: PU, mult: 1..1}
      dm: {type: PU, mult: 1..1}
      ropen: {type: Float, mult: 1..1}
      rclose: {type: Float, mult: 1..1}
      kimw: {type: PU, mult: 1..1}
      aset: {type: Float, mult: 1..1}
      ka: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      db: {type: PU, mult: 1..1}
      tsa: {type: Seconds, mult: 1..1}
      tsb: {type: Seconds, mult: 1..1}
      rup: {type: PU, mult: 1..1}
      rdown: {type: PU, mult: 1..1}
      prate: {type: PU, mult: 1..1}
      flim1: {type: Frequency, mult: 1..1}
      plim1: {type: PU, mult: 1..1}
      flim2: {type: Frequency, mult: 1..1}
      plim2: {type: PU, mult: 1..1}
      flim3: {type: Frequency, mult: 1..1}
      plim3: {type: PU, mult: 1..1}
      flim4: {type: Frequency, mult: 1..1}
      plim4: {type: PU, mult: 1..1}
      flim5: {type: Frequency, mult: 1..1}
      plim5: {type: PU, mult: 1..1}
      flim6: {type: Frequency, mult: 1..1}
      plim6: {type: PU, mult: 1..1}
      flim7: {type: Frequency, mult: 1..1}
      plim7: {type: PU, mult: 1..1}
      flim8: {type: Frequency, mult: 1..1}
      plim8: {type: PU, mult: 1..1}
      flim9: {type: Frequency, mult: 1..1}
      plim9: {type: PU, mult: 1..1}
      flim10: {type: Frequency, mult: 1..1}
      plim10: {type: PU, mult: 1..1}
  GovGAST:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      r: {type: PU, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      at: {type: PU, mult: 1..1}
      kt: {type: PU, mult: 1..1}
      vmax: {type: PU, mult: 1..1}
      vmin: {type: PU, mult: 1..1}
      dturb: {type: PU, mult: 1..1}
  GovGAST1:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      r: {type: PU, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      lmax: {type: PU, mult: 1..1}
      kt: {type: PU, mult: 1..1}
      vmax: {type: PU, mult: 1..1}
      vmin: {type: PU, mult: 1..1}
      fidle: {type: PU, mult: 1..1}
      rmax: {type: Float, mult: 1..1}
      loadinc: {type: PU, mult: 1..1}
      tltr: {type: Seconds, mult: 1..1}
      ltrate: {type: Float, mult: 1..1}
      a: {type: Float, mult: 1..1}
      b: {type: Float, mult: 1..1}
      db1: {type: Frequency, mult: 1..1}
      eps: {type: Frequency, mult: 1..1}
      db2: {type: ActivePower, mult: 1..1}
      gv1: {type: PU, mult: 1..1}
      pgv1: {type: PU, mult: 1..1}
      gv2: {type: PU, mult: 1..1}
      pgv2: {type: PU, mult: 1..1}
      gv3: {type: PU, mult: 1..1}
      pgv3: {type: PU, mult: 1..1}
      gv4: {type: PU, mult: 1..1}
      pgv4: {type: PU, mult: 1..1}
      gv5: {type: PU, mult: 1..1}
      pgv5: {type: PU, mult: 1..1}
      gv6: {type: PU, mult: 1..1}
      pgv6: {type: PU, mult: 1..1}
      ka: {type: PU, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      t5: {type: Seconds, mult: 1..1}
  GovGAST2:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      w: {type: PU, mult: 1..1}
      x: {type: Seconds, mult: 1..1}
      "y": {type: Seconds, mult: 1..1}
      z: {type: Integer, mult: 1..1}
      etd: {type: Seconds, mult: 1..1}
      tcd: {type: Seconds, mult: 1..1}
      trate: {type: ActivePower, mult: 1..1}
      t: {type: Seconds, mult: 1..1}
      tmax: {type: PU, mult: 1..1}
      tmin: {type: PU, mult: 1..1}
      ecr: {type: Seconds, mult: 1..1}
      k3: {type: PU, mult: 1..1}
      a: {type: Float, mult: 1..1}
      b: {type: Float, mult: 1..1}
      c: {type: Float, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      kf: {type: PU, mult: 1..1}
      k5: {type: PU, mult: 1..1}
      k4: {type: PU, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      tt: {type: Seconds, mult: 1..1}
      t5: {type: Seconds, mult: 1..1}
      af1: {type: PU, mult: 1..1}
      bf1: {type: PU, mult: 1..1}
      af2: {type: PU, mult: 1..1}
      bf2: {type: PU, mult: 1..1}
      cf2: {type: PU, mult: 1..1}
      tr: {type: Temperature, mult: 1..1}
      k6: {type: PU, mult: 1..1}
      tc: {type: Temperature, mult: 1..1}
  GovGAST3:
    parent: TurbineGovernorDynamics
    attributes:
      bp: {type: PU, mult: 1..1}
      tg: {type: Seconds, mult: 1..1}
      rcmx: {type: PU, mult: 1..1}
      rcmn: {type: PU, mult: 1..1}
      ky: {type: Float, mult: 1..1}
      ty: {type: Seconds, mult: 1..1}
      tac: {type: Seconds, mult: 1..1}
      kac: {type: Float, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      bca: {type: Float, mult: 1..1}
      kca: {type: Float, mult: 1..1}
      dtc: {type: Temperature, mult: 1..1}
      ka: {type: PU, mult: 1..1}
      tsi: {type: Seconds, mult: 1..1}
      ksi: {type: Float, mult: 1..1}
      ttc: {type: Seconds, mult: 1..1}
      tfen: {type: Temperature, mult: 1..1}
      td: {type: Seconds, mult: 1..1}
      tt: {type: Temperature, mult: 1..1}
      mxef: {type: PU, mult: 1..1}
      mnef: {type: PU, mult: 1..1}
  GovGAST4:
    parent: TurbineGovernorDynamics
    attributes:
      bp: {type: PU, mult: 1..1}
      ty: {type: Seconds, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      tcm: {type: Seconds, mult: 1..1}
      ktm: {type: PU, mult: 1..1}
      tm: {type: Seconds, mult: 1..1}
      rymx: {type: PU, mult: 1..1}
      rymn: {type: PU, mult: 1..1}
      mxef: {type: PU, mult: 1..1}
      mnef: {type: PU, mult: 1..1}
  GovGASTWD:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      kdroop: {type: PU, mult: 1..1}
      kp: {type: PU, mult: 1..1}
      ki: {type: PU, mult: 1..1}
      kd: {type: PU, mult: 1..1}
      etd: {type: Seconds, mult: 1..1}
      tcd: {type: Seconds, mult: 1..1}
      trate: {type: ActivePower, mult: 1..1}
      t: {type: Seconds, mult: 1..1}
      tmax: {type: PU, mult: 1..1}
      tmin: {type: PU, mult: 1..1}
      ecr: {type: Seconds, mult: 1..1}
      k3: {type: PU, mult: 1..1}
      a: {type: Float, mult: 1..1}
      b: {type: Float, mult: 1..1}
      c: {type: Float, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      kf: {type: PU, mult: 1..1}
      k5: {type: PU, mult: 1..1}
      k4: {type: PU, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      tt: {type: Seconds, mult: 1..1}
      t5: {type: Seconds, mult: 1..1}
      af1: {type: PU, mult: 1..1}
      bf1: {type: PU, mult: 1..1}
      af2: {type: PU, mult: 1..1}
      bf2: {type: PU, mult: 1..1}
      cf2: {type: PU, mult: 1..1}
      tr: {type: Temperature, mult: 1..1}
      k6: {type: PU, mult: 1..1}
      tc: {type: Temperature, mult: 1..1}
      td: {type: Seconds, mult: 1..1}
  GovHydro1:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      rperm: {type: PU, mult: 1..1}
      rtemp: {type: PU, mult: 1..1}
      tr: {type: Seconds, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      tg: {type: Seconds, mult: 1..1}
      velm: {type: Float, mult: 1..1}
      gmax: {type: PU, mult: 1..1}
      gmin: {type: PU, mult: 1..1}
      tw: {type: Seconds, mult: 1..1}
      at: {type: PU, mult: 1..1}
      dturb: {type: PU, mult: 1..1}
      qnl: {type: PU, mult: 1..1}
      hdam: {type: PU, mult: 1..1}
  GovHydro2:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      tg: {type: Seconds, mult: 1..1}
      tp: {type: Seconds, mult: 1..1}
      uo: {type: Float, mult: 1..1}
      uc: {type: Float, mult: 1..1}
      pmax: {type: PU, mult: 1..1}
      pmin: {type: PU, mult: 1..1}
      rperm: {type: PU, mult: 1..1}
      rtemp: {type: PU, mult: 1..1}
      tr: {type: Seconds, mult: 1..1}
      tw: {type: Seconds, mult: 1..1}
      kturb: {type: PU, mult: 1..1}
      aturb: {type: PU, mult: 1..1}
      bturb: {type: PU, mult: 1..1}
      db1: {type: Frequency, mult: 1..1}
      eps: {type: Frequency, mult: 1..1}
      db2: {type: ActivePower, mult: 1..1}
      gv1: {type: PU, mult: 1..1}
      pgv1: {type: PU, mult: 1..1}
      gv2: {type: PU, mult: 1..1}
      pgv2: {type: PU, mult: 1..1}
      gv3: {type: PU, mult: 1..1}
      pgv3: {type: PU, mult: 1..1}
      gv4: {type: PU, mult: 1..1}
      pgv4: {type: PU, mult: 1..1}
      gv5: {type: PU, mult: 1..1}
      pgv5: {type: PU, mult: 1..1}
      gv6: {type: PU, mult: 1..1}
      pgv6: {type: PU, mult: 1..1}
  GovHydro3:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      pmax: {type: PU, mult: 1..1}
      pmin: {type: PU, mult: 1..1}
      governorControl: {type: Boolean, mult: 1..1}
      rgate: {type: PU, mult: 1..1}
      relec: {type: PU, mult: 1..1}
      td: {type: Seconds, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      tp: {type: Seconds, mult: 1..1}
      velop: {type: Float, mult: 1..1}
      velcl: {type: Float, mult: 1..1}
      k1: {type: PU, mult: 1..1}
      k2: {type: PU, mult: 1..1}
      ki: {type: PU, mult: 1..1}
      kg: {type: PU, mult: 1..1}
      tt: {type: Seconds, mult: 1..1}
      db1: {type: Frequency, mult: 1..1}
      eps: {type: Frequency, mult: 1..1}
      db2: {type: ActivePower, mult: 1..1}
      tw: {type: Seconds, mult: 1..1}
      at: {type: PU, mult: 1..1}
      dturb: {type: PU, mult: 1..1}
      qnl: {type: PU, mult: 1..1}
      h0: {type: PU, mult: 1..1}
      gv1: {type: PU, mult: 1..1}
      pgv1: {type: PU, mult: 1..1}
      gv2: {type: PU, mult: 1..1}
      pgv2: {type: PU, mult: 1..1}
      gv3: {type: PU, mult: 1..1}
      pgv3: {type: PU, mult: 1..1}
      gv4: {type: PU, mult: 1..1}
      pgv4: {type: PU, mult: 1..1}
      gv5: {type: PU, mult: 1..1}
      pgv5: {type: PU, mult: 1..1}
      gv6: {type: PU, mult: 1..1}
      pgv6: {type: PU, mult: 1..1}
  GovHydro4:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      tg: {type: Seconds, mult: 1..1}
      tp: {type: Seconds, mult: 1..1}
      uo: {type: Float, mult: 1..1}
      uc: {type: Float, mult: 1..1}
      gmax: {type: PU, mult: 1..1}
      gmin: {type: PU, mult: 1..1}
      rperm: {type: Seconds, mult: 1..1}
      rtemp: {type: Seconds, mult: 1..1}
      tr: {type: Seconds, mult: 1..1}
      tw: {type: Seconds, mult: 1..1}
      at: {type: PU, mult: 1..1}
      dturb: {type: PU, mult: 1..1}
      hdam: {type: PU, mult: 1..1}
      qnl: {type: PU, mult: 1..1}
      db1: {type: Frequency, mult: 1..1}
      eps: {type: Frequency, mult: 1..1}
      db2: {type: ActivePower, mult: 1..1}
      gv0: {type: PU, mult: 1..1}
      pgv0: {type: PU, mult: 1..1}
      gv1: {type: PU, mult: 1..1}
      pgv1: {type: PU, mult: 1..1}
      gv2: {type: PU, mult: 1..1}
      pgv2: {type: PU, mult: 1..1}
      gv3: {type: PU, mult: 1..1}
      pgv3: {type: PU, mult: 1..1}
      gv4: {type: PU, mult: 1..1}
      pgv4: {type: PU, mult: 1..1}
      gv5: {type: PU, mult: 1..1}
      pgv5: {type: PU, mult: 1..1}
      bgv0: {type: PU, mult: 1..1}
      bgv1: {type: PU, mult: 1..1}
      bgv2: {type: PU, mult: 1..1}
      bgv3: {type: PU, mult: 1..1}
      bgv4: {type: PU, mult: 1..1}
      bgv5: {type: PU, mult: 1..1}
      bmax: {type: Float, mult: 1..1}
      tblade: {type: Seconds, mult: 1..1}
      model: {type: GovHydro4ModelKind, mult: 1..1}
  GovHydroDD:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      pmax: {type: PU, mult: 1..1}
      pmin: {type: PU, mult: 1..1}
      r: {type: PU, mult: 1..1}
      td: {type: Seconds, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      tp: {type: Seconds, mult: 1..1}
      velop: {type: Float, mult: 1..1}
      velcl: {type: Float, mult: 1..1}
      k1: {type: PU, mult: 1..1}
      k2: {type: PU, mult: 1..1}
      ki: {type: PU, mult: 1..1}
      kg: {type: PU, mult: 1..1}
      tturb: {type: Seconds, mult: 1..1}
      aturb: {type: PU, mult: 1..1}
      bturb: {type: PU, mult: 1..1}
      tt: {type: Seconds, mult: 1..1}
      db1: {type: Frequency, mult: 1..1}
      eps: {type: Frequency, mult: 1..1}
      db2: {type: ActivePower, mult: 1..1}
      gv1: {type: PU, mult: 1..1}
      pgv1: {type: PU, mult: 1..1}
      gv2: {type: PU, mult: 1..1}
      pgv2: {type: PU, mult: 1..1}
      gv3: {type: PU, mult: 1..1}
      pgv3: {type: PU, mult: 1..1}
      gv4: {type: PU, mult: 1..1}
      pgv4: {type: PU, mult: 1..1}
      gv5: {type: PU, mult: 1..1}
      pgv5: {type: PU, mult: 1..1}
      gv6: {type: PU, mult: 1..1}
      pgv6: {type: PU, mult: 1..1}
      gmax: {type: PU, mult: 1..1}
      gmin: {type: PU, mult: 1..1}
      inputSignal: {type: Boolean, mult: 1..1}
  GovHydroFrancis:
    parent: TurbineGovernorDynamics
    attributes:
      am: {type: PU, mult: 1..1}
      av0: {type: Area, mult: 1..1}
      av1: {type: Area, mult: 1..1}
      bp: {type: PU, mult: 1..1}
      db1: {type: Frequency, mult: 1..1}
      etamax: {type: PU, mult: 1..1}
      governorControl: {type: FrancisGovernorControlKind, mult: 1..1}
      h1: {type: Length, mult: 1..1}
      h2: {type: Length, mult: 1..1}
      hn: {type: Length, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      kg: {type: PU, mult: 1..1}
      kt: {type: PU, mult: 1..1}
      qc0: {type: PU, mult: 1..1}
      qn: {type: VolumeFlowRate, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      td: {type: Seconds, mult: 1..1}
      ts: {type: Seconds, mult: 1..1}
      twnc: {type: Seconds, mult: 1..1}
      twng: {type: Seconds, mult: 1..1}
      tx: {type: Seconds, mult: 1..1}
      va: {type: Float, mult: 1..1}
      valvmax: {type: PU, mult: 1..1}
      valvmin: {type: PU, mult: 1..1}
      vc: {type: Float, mult: 1..1}
      waterTunnelSurgeChamberSimulation: {type: Boolean, mult: 1..1}
      zsfc: {type: Length, mult: 1..1}
  GovHydroPelton:
    parent: TurbineGovernorDynamics
    attributes:
      av0: {type: Area, mult: 1..1}
      av1: {type: Area, mult: 1..1}
      bp: {type: PU, mult: 1..1}
      db1: {type: Frequency, mult: 1..1}
      db2: {type: Frequency, mult: 1..1}
      h1: {type: Length, mult: 1..1}
      h2: {type: Length, mult: 1..1}
      hn: {type: Length, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      kg: {type: PU, mult: 1..1}
      qc0: {type: PU, mult: 1..1}
      qn: {type: VolumeFlowRate, mult: 1..1}
      simplifiedPelton: {type: Boolean, mult: 1..1}
      staticCompensating: {type: Boolean, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      ts: {type: Seconds, mult: 1..1}
      tv: {type: Seconds, mult: 1..1}
      twnc: {type: Seconds, mult: 1..1}
      twng: {type: Seconds, mult: 1..1}
      tx: {type: Seconds, mult: 1..1}
      va: {type: Float, mult: 1..1}
      valvmax: {type: PU, mult: 1..1}
      valvmin: {type: PU, mult: 1..1}
      vav: {type: PU, mult: 1..1}
      vc: {type: Float, mult: 1..1}
      vcv: {type: PU, mult: 1..1}
      waterTunnelSurgeChamberSimulation: {type: Boolean, mult: 1..1}
      zsfc: {type: Length, mult: 1..1}
  GovHydroPID:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      pmax: {type: PU, mult: 1..1}
      pmin: {type: PU, mult: 1..1}
      r: {type: PU, mult: 1..1}
      td: {type: Seconds, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      tp: {type: Seconds, mult: 1..1}
      velop: {type: Float, mult: 1..1}
      velcl: {type: Float, mult: 1..1}
      kd: {type: PU, mult: 1..1}
      kp: {type: PU, mult: 1..1}
      ki: {type: PU, mult: 1..1}
      kg: {type: PU, mult: 1..1}
      tturb: {type: Seconds, mult: 1..1}
      aturb: {type: PU, mult: 1..1}
      bturb: {type: PU, mult: 1..1}
      tt: {type: Seconds, mult: 1..1}
      db1: {type: Frequency, mult: 1..1}
      inputSignal: {type: Boolean, mult: 1..1}
      eps: {type: Frequency, mult: 1..1}
      db2: {type: ActivePower, mult: 1..1}
      gv1: {type: PU, mult: 1..1}
      pgv1: {type: PU, mult: 1..1}
      gv2: {type: PU, mult: 1..1}
      pgv2: {type: PU, mult: 1..1}
      gv3: {type: PU, mult: 1..1}
      pgv3: {type: PU, mult: 1..1}
      gv4: {type: PU, mult: 1..1}
      pgv4: {type: PU, mult: 1..1}
      gv5: {type: PU, mult: 1..1}
      pgv5: {type: PU, mult: 1..1}
      gv6: {type: PU, mult: 1..1}
      pgv6: {type: PU, mult: 1..1}
  GovHydroPID2:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      treg: {type: Seconds, mult: 1..1}
      rperm: {type: PU, mult: 1..1}
      kp: {type: PU, mult: 1..1}
      ki: {type: Float, mult: 1..1}
      kd: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      velmax: {type: Float, mult: 1..1}
      velmin: {type: Float, mult: 1..1}
      gmax: {type: PU, mult: 1..1}
      gmin: {type: PU, mult: 1..1}
      tw: {type: Seconds, mult: 1..1}
      d: {type: PU, mult: 1..1}
      g0: {type: PU, mult: 1..1}
      g1: {type: PU, mult: 1..1}
      p1: {type: PU, mult: 1..1}
      g2: {type: PU, mult: 1..1}
      p2: {type: PU, mult: 1..1}
      p3: {type: PU, mult: 1..1}
      atw: {type: PU, mult: 1..1}
      feedbackSignal: {type: Boolean, mult: 1..1}
  GovHydroR:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      pmax: {type: PU, mult: 1..1}
      pmin: {type: PU, mult: 1..1}
      r: {type: PU, mult: 1..1}
      td: {type: Seconds, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      t5: {type: Seconds, mult: 1..1}
      t6: {type: Seconds, mult: 1..1}
      t7: {type: Seconds, mult: 1..1}
      t8: {type: Seconds, mult: 1..1}
      tp: {type: Seconds, mult: 1..1}
      velop: {type: Float, mult: 1..1}
      velcl: {type: Float, mult: 1..1}
      ki: {type: PU, mult: 1..1}
      kg: {type: PU, mult: 1..1}
      gmax: {type: PU, mult: 1..1}
      gmin: {type: PU, mult: 1..1}
      tt: {type: Seconds, mult: 1..1}
      inputSignal: {type: Boolean, mult: 1..1}
      db1: {type: Frequency, mult: 1..1}
      eps: {type: Frequency, mult: 1..1}
      db2: {type: ActivePower, mult: 1..1}
      tw: {type: Seconds, mult: 1..1}
      at: {type: PU, mult: 1..1}
      dturb: {type: PU, mult: 1..1}
      qnl: {type: PU, mult: 1..1}
      h0: {type: PU, mult: 1..1}
      gv1: {type: PU, mult: 1..1}
      pgv1: {type: PU, mult: 1..1}
      gv2: {type: PU, mult: 1..1}
      pgv2: {type: PU, mult: 1..1}
      gv3: {type: PU, mult: 1..1}
      pgv3: {type: PU, mult: 1..1}
      gv4: {type: PU, mult: 1..1}
      pgv4: {type: PU, mult: 1..1}
      gv5: {type: PU, mult: 1..1}
      pgv5: {type: PU, mult: 1..1}
      gv6: {type: PU, mult: 1..1}
      pgv6: {type: PU, mult: 1..1}
  GovHydroWEH:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      rpg: {type: Float, mult: 1..1}
      rpp: {type: Float, mult: 1..1}
      tpe: {type: Seconds, mult: 1..1}
      kp: {type: PU, mult: 1..1}
      ki: {type: PU, mult: 1..1}
      kd: {type: PU, mult: 1..1}
      td: {type: Seconds, mult: 1..1}
      tp: {type: Seconds, mult: 1..1}
      tdv: {type: Seconds, mult: 1..1}
      tg: {type: Seconds, mult: 1..1}
      gtmxop: {type: PU, mult: 1..1}
      gtmxcl: {type: PU, mult: 1..1}
      gmax: {type: PU, mult: 1..1}
      gmin: {type: PU, mult: 1..1}
      dturb: {type: PU, mult: 1..1}
      tw: {type: Seconds, mult: 1..1}
      db: {type: PU, mult: 1..1}
      dpv: {type: PU, mult: 1..1}
      dicn: {type: PU, mult: 1..1}
      feedbackSignal: {type: Boolean, mult: 1..1}
      gv1: {type: PU, mult: 1..1}
      gv2: {type: PU, mult: 1..1}
      gv3: {type: PU, mult: 1..1}
      gv4: {type: PU, mult: 1..1}
      gv5: {type: PU, mult: 1..1}
      fl1: {type: PU, mult: 1..1}
      fl2: {type: PU, mult: 1..1}
      fl3: {type: PU, mult: 1..1}
      fl4: {type: PU, mult: 1..1}
      fl5: {type: PU, mult: 1..1}
      fp1: {type: PU, mult: 1..1}
      fp2: {type: PU, mult: 1..1}
      fp3: {type: PU, mult: 1..1}
      fp4: {type: PU, mult: 1..1}
      fp5: {type: PU, mult: 1..1}
      fp6: {type: PU, mult: 1..1}
      fp7: {type: PU, mult: 1..1}
      fp8: {type: PU, mult: 1..1}
      fp9: {type: PU, mult: 1..1}
      fp10: {type: PU, mult: 1..1}
      pmss1: {type: PU, mult: 1..1}
      pmss2: {type: PU, mult: 1..1}
      pmss3: {type: PU, mult: 1..1}
      pmss4: {type: PU, mult: 1..1}
      pmss5: {type: PU, mult: 1..1}
      pmss6: {type: PU, mult: 1..1}
      pmss7: {type: PU, mult: 1..1}
      pmss8: {type: PU, mult: 1..1}
      pmss9: {type: PU, mult: 1..1}
      pmss10: {type: PU, mult: 1..1}
  GovHydroWPID:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      treg: {type: Seconds, mult: 1..1}
      reg: {type: PU, mult: 1..1}
      kp: {type: PU, mult: 1..1}
      ki: {type: PU, mult: 1..1}
      kd: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      velmax: {type: PU, mult: 1..1}
      velmin: {type: PU, mult: 1..1}
      gatmax: {type: PU, mult: 1..1}
      gatmin: {type: PU, mult: 1..1}
      tw: {type: Seconds, mult: 1..1}
      pmax: {type: PU, mult: 1..1}
      pmin: {type: PU, mult: 1..1}
      d: {type: PU, mult: 1..1}
      gv3: {type: PU, mult: 1..1}
      gv1: {type: PU, mult: 1..1}
      pgv1: {type: PU, mult: 1..1}
      gv2: {type: PU, mult: 1..1}
      pgv2: {type: PU, mult: 1..1}
      pgv3: {type: PU, mult: 1..1}
  GovSteam0:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      r: {type: PU, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      vmax: {type: PU, mult: 1..1}
      vmin: {type: PU, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      dt: {type: PU, mult: 1..1}
  GovSteam1:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      k: {type: PU, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      uo: {type: Float, mult: 1..1}
      uc: {type: Float, mult: 1..1}
      pmax: {type: PU, mult: 1..1}
      pmin: {type: PU, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      k1: {type: Float, mult: 1..1}
      k2: {type: Float, mult: 1..1}
      t5: {type: Seconds, mult: 1..1}
      k3: {type: Float, mult: 1..1}
      k4: {type: Float, mult: 1..1}
      t6: {type: Seconds, mult: 1..1}
      k5: {type: Float, mult: 1..1}
      k6: {type: Float, mult: 1..1}
      t7: {type: Seconds, mult: 1..1}
      k7: {type: Float, mult: 1..1}
      k8: {type: Float, mult: 1..1}
      db1: {type: Frequency, mult: 1..1}
      eps: {type: Frequency, mult: 1..1}
      sdb1: {type: Boolean, mult: 1..1}
      sdb2: {type: Boolean, mult: 1..1}
      db2: {type: ActivePower, mult: 1..1}
      valve: {type: Boolean, mult: 1..1}
      gv1: {type: PU, mult: 1..1}
      pgv1: {type: PU, mult: 1..1}
      gv2: {type: PU, mult: 1..1}
      pgv2: {type: PU, mult: 1..1}
      gv3: {type: PU, mult: 1..1}
      pgv3: {type: PU, mult: 1..1}
      gv4: {type: PU, mult: 1..1}
      pgv4: {type: PU, mult: 1..1}
      gv5: {type: PU, mult: 1..1}
      pgv5: {type: PU, mult: 1..1}
      gv6: {type: PU, mult: 1..1}
      pgv6: {type: PU, mult: 1..1}
  GovSteam2:
    parent: TurbineGovernorDynamics
    attributes:
      k: {type: Float, mult: 1..1}
      dbf: {type: PU, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      pmax: {type: PU, mult: 1..1}
      pmin: {type: PU, mult: 1..1}
      mxef: {type: PU, mult: 1..1}
      mnef: {type: PU, mult: 1..1}
  GovSteamBB:
    parent: TurbineGovernorDynamics
    attributes:
      fcut: {type: PU, mult: 1..1}
      ks: {type: PU, mult: 1..1}
      kls: {type: PU, mult: 1..1}
      kg: {type: PU, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      kp: {type: PU, mult: 1..1}
      tn: {type: Seconds, mult: 1..1}
      kd: {type: PU, mult: 1..1}
      td: {type: Seconds, mult: 1..1}
      pmax: {type: PU, mult: 1..1}
      pmin: {type: PU, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      k2: {type: PU, mult: 1..1}
      t5: {type: Seconds, mult: 1..1}
      k3: {type: PU, mult: 1..1}
      t6: {type: Seconds, mult: 1..1}
      peflag: {type: Boolean, mult: 1..1}
  GovSteamEU:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      tp: {type: Seconds, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      tip: {type: Seconds, mult: 1..1}
      tdp: {type: Seconds, mult: 1..1}
      tfp: {type: Seconds, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      kfcor: {type: PU, mult: 1..1}
      db1: {type: PU, mult: 1..1}
      wfmax: {type: PU, mult: 1..1}
      wfmin: {type: PU, mult: 1..1}
      pmax: {type: PU, mult: 1..1}
      ten: {type: Seconds, mult: 1..1}
      tw: {type: Seconds, mult: 1..1}
      komegacor: {type: PU, mult: 1..1}
      db2: {type: PU, mult: 1..1}
      wwmax: {type: PU, mult: 1..1}
      wwmin: {type: PU, mult: 1..1}
      wmax1: {type: PU, mult: 1..1}
      wmax2: {type: PU, mult: 1..1}
      tvhp: {type: Seconds, mult: 1..1}
      cho: {type: Float, mult: 1..1}
      chc: {type: Float, mult: 1..1}
      hhpmax: {type: PU, mult: 1..1}
      tvip: {type: Seconds, mult: 1..1}
      cio: {type: PU, mult: 1..1}
      cic: {type: PU, mult: 1..1}
      simx: {type: PU, mult: 1..1}
      thp: {type: Seconds, mult: 1..1}
      trh: {type: Seconds, mult: 1..1}
      tlp: {type: Seconds, mult: 1..1}
      prhmax: {type: PU, mult: 1..1}
      khp: {type: PU, mult: 1..1}
      klp: {type: PU, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
  GovSteamFV2:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      vmax: {type: PU, mult: 1..1}
      vmin: {type: PU, mult: 1..1}
      k: {type: PU, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      dt: {type: PU, mult: 1..1}
      tt: {type: Seconds, mult: 1..1}
      r: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
  GovSteamFV3:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      k: {type: PU, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      uo: {type: Float, mult: 1..1}
      uc: {type: Float, mult: 1..1}
      pmax: {type: PU, mult: 1..1}
      pmin: {type: PU, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      k1: {type: PU, mult: 1..1}
      t5: {type: Seconds, mult: 1..1}
      k2: {type: PU, mult: 1..1}
      t6: {type: Seconds, mult: 1..1}
      k3: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      prmax: {type: PU, mult: 1..1}
      gv1: {type: PU, mult: 1..1}
      pgv1: {type: PU, mult: 1..1}
      gv2: {type: PU, mult: 1..1}
      pgv2: {type: PU, mult: 1..1}
      gv3: {type: PU, mult: 1..1}
      pgv3: {type: PU, mult: 1..1}
      gv4: {type: PU, mult: 1..1}
      pgv4: {type: PU, mult: 1..1}
      gv5: {type: PU, mult: 1..1}
      pgv5: {type: PU, mult: 1..1}
      gv6: {type: PU, mult: 1..1}
      pgv6: {type: PU, mult: 1..1}
  GovSteamFV4:
    parent: TurbineGovernorDynamics
    attributes:
      kf1: {type: PU, mult: 1..1}
      kf3: {type: PU, mult: 1..1}
      lps: {type: PU, mult: 1..1}
      lpi: {type: PU, mult: 1..1}
      mxef: {type: PU, mult: 1..1}
      mnef: {type: PU, mult: 1..1}
      crmx: {type: PU, mult: 1..1}
      crmn: {type: PU, mult: 1..1}
      kpt: {type: PU, mult: 1..1}
      kit: {type: PU, mult: 1..1}
      rvgmx: {type: PU, mult: 1..1}
      rvgmn: {type: PU, mult: 1..1}
      svmx: {type: Float, mult: 1..1}
      svmn: {type: Float, mult: 1..1}
      srmx: {type: PU, mult: 1..1}
      srmn: {type: PU, mult: 1..1}
      kpp: {type: PU, mult: 1..1}
      kip: {type: PU, mult: 1..1}
      rsmimx: {type: PU, mult: 1..1}
      rsmimn: {type: PU, mult: 1..1}
      kmp1: {type: PU, mult: 1..1}
      kmp2: {type: PU, mult: 1..1}
      srsmp: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      ty: {type: Seconds, mult: 1..1}
      yhpmx: {type: PU, mult: 1..1}
      yhpmn: {type: PU, mult: 1..1}
      tam: {type: Seconds, mult: 1..1}
      tcm: {type: Seconds, mult: 1..1}
      ympmx: {type: PU, mult: 1..1}
      ympmn: {type: PU, mult: 1..1}
      "y": {type: PU, mult: 1..1}
      thp: {type: Seconds, mult: 1..1}
      trh: {type: Seconds, mult: 1..1}
      tmp: {type: Seconds, mult: 1..1}
      khp: {type: PU, mult: 1..1}
      pr1: {type: PU, mult: 1..1}
      pr2: {type: PU, mult: 1..1}
      psmn: {type: PU, mult: 1..1}
      kpc: {type: PU, mult: 1..1}
      kic: {type: PU, mult: 1..1}
      kdc: {type: PU, mult: 1..1}
      tdc: {type: Seconds, mult: 1..1}
      cpsmx: {type: PU, mult: 1..1}
      cpsmn: {type: PU, mult: 1..1}
      krc: {type: PU, mult: 1..1}
      tf1: {type: Seconds, mult: 1..1}
      tf2: {type: Seconds, mult: 1..1}
      tv: {type: Seconds, mult: 1..1}
      ksh: {type: PU, mult: 1..1}
  GovSteamSGO:
    parent: TurbineGovernorDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      t5: {type: Seconds, mult: 1..1}
      t6: {type: Seconds, mult: 1..1}
      k1: {type: PU, mult: 1..1}
      k2: {type: PU, mult: 1..1}
      k3: {type: PU, mult: 1..1}
      pmax: {type: PU, mult: 1..1}
      pmin: {type: Seconds, mult: 1..1}
  TurbineLoadControllerDynamics:
    abstract: true
    parent: DynamicsFunctionBlock
    associations:
      TurbineGovernorDynamics: {to: TurbineGovernorDynamics, mult: 1..1, from: 0..1}
  TurbineLoadControllerUserDefined:
    parent: TurbineLoadControllerDynamics
    attributes:
      proprietary: {type: Boolean, mult: 1..1}
  TurbLCFB1:
    parent: TurbineLoadControllerDynamics
    attributes:
      mwbase: {type: ActivePower, mult: 1..1}
      speedReferenceGovernor: {type: Boolean, mult: 1..1}
      db: {type: PU, mult: 1..1}
      emax: {type: PU, mult: 1..1}
      fb: {type: PU, mult: 1..1}
      kp: {type: PU, mult: 1..1}
      ki: {type: PU, mult: 1..1}
      fbf: {type: Boolean, mult: 1..1}
      pbf: {type: Boolean, mult: 1..1}
      tpelec: {type: Seconds, mult: 1..1}
      irmax: {type: PU, mult: 1..1}
      pmwset: {type: ActivePower, mult: 1..1}
  MechanicalLoadDynamics:
    abstract: true
    parent: DynamicsFunctionBlock
    associations:
      SynchronousMachineDynamics: {to: SynchronousMachineDynamics, mult: 0..1, from: 0..1}
      AsynchronousMachineDynamics: {to: AsynchronousMachineDynamics, mult: 0..1, from: 0..1}
  MechanicalLoadUserDefined:
    parent: MechanicalLoadDynamics
    attributes:
      proprietary: {type: Boolean, mult: 1..1}
  MechLoad1:
    parent: MechanicalLoadDynamics
    attributes:
      a: {type: Float, mult: 1..1}
      b: {type: Float, mult: 1..1}
      d: {type: Float, mult: 1..1}
      e: {type: Float, mult: 1..1}
  ExcitationSystemDynamics:
    abstract: true
    parent: DynamicsFunctionBlock
    associations:
      SynchronousMachineDynamics: {to: SynchronousMachineDynamics, mult: 1..1, from: 0..1}
  ExcitationSystemUserDefined:
    parent: ExcitationSystemDynamics
    attributes:
      proprietary: {type: Boolean, mult: 1..1}
  ExcIEEEAC1A:
    parent: ExcitationSystemDynamics
    attributes:
      tb: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      ka: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      vamax: {type: PU, mult: 1..1}
      vamin: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      kf: {type: PU, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      kd: {type: PU, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      ve1: {type: PU, mult: 1..1}
      seve1: {type: Float, mult: 1..1}
      ve2: {type: PU, mult: 1..1}
      seve2: {type: Float, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
  ExcIEEEAC2A:
    parent: ExcitationSystemDynamics
    attributes:
      tb: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      ka: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      vamax: {type: PU, mult: 1..1}
      vamin: {type: PU, mult: 1..1}
      kb: {type: PU, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      vfemax: {type: PU, mult: 1..1}
      kh: {type: PU, mult: 1..1}
      kf: {type: PU, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      kd: {type: PU, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      ve1: {type: PU, mult: 1..1}
      seve1: {type: Float, mult: 1..1}
      ve2: {type: PU, mult: 1..1}
      seve2: {type: Float, mult: 1..1}
  ExcIEEEAC3A:
    parent: ExcitationSystemDynamics
    attributes:
      tb: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      ka: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      vamax: {type: PU, mult: 1..1}
      vamin: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      vemin: {type: PU, mult: 1..1}
      kr: {type: PU, mult: 1..1}
      kf: {type: PU, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      kn: {type: PU, mult: 1..1}
      efdn: {type: PU, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      kd: {type: PU, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      vfemax: {type: PU, mult: 1..1}
      ve1: {type: PU, mult: 1..1}
      seve1: {type: Float, mult: 1..1}
      ve2: {type: PU, mult: 1..1}
      seve2: {type: Float, mult: 1..1}
  ExcIEEEAC4A:
    parent: ExcitationSystemDynamics
    attributes:
      vimax: {type: PU, mult: 1..1}
      vimin: {type: PU, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      ka: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      kc: {type: PU, mult: 1..1}
  ExcIEEEAC5A:
    parent: ExcitationSystemDynamics
    attributes:
      ka: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      kf: {type: PU, mult: 1..1}
      tf1: {type: Seconds, mult: 1..1}
      tf2: {type: Seconds, mult: 1..1}
      tf3: {type: Seconds, mult: 1..1}
      efd1: {type: PU, mult: 1..1}
      seefd1: {type: Float, mult: 1..1}
      efd2: {type: PU, mult: 1..1}
      seefd2: {type: Float, mult: 1..1}
  ExcIEEEAC6A:
    parent: ExcitationSystemDynamics
    attributes:
      ka: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      tk: {type: Seconds, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      vamax: {type: PU, mult: 1..1}
      vamin: {type: PU, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      kh: {type: PU, mult: 1..1}
      tj: {type: Seconds, mult: 1..1}
      th: {type: Seconds, mult: 1..1}
      vfelim: {type: PU, mult: 1..1}
      vhmax: {type: PU, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      kd: {type: PU, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      ve1: {type: PU, mult: 1..1}
      seve1: {type: Float, mult: 1..1}
      ve2: {type: PU, mult: 1..1}
      seve2: {type: Float, mult: 1..1}
  ExcIEEEAC7B:
    parent: ExcitationSystemDynamics
    attributes:
      kpr: {type: PU, mult: 1..1}
      kir: {type: PU, mult: 1..1}
      kdr: {type: PU, mult: 1..1}
      tdr: {type: Seconds, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      kpa: {type: PU, mult: 1..1}
      kia: {type: PU, mult: 1..1}
      vamax: {type: PU, mult: 1..1}
      vamin: {type: PU, mult: 1..1}
      kp: {type: PU, mult: 1..1}
      kl: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      vfemax: {type: PU, mult: 1..1}
      vemin: {type: PU, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      kd: {type: PU, mult: 1..1}
      kf1: {type: PU, mult: 1..1}
      kf2: {type: PU, mult: 1..1}
      kf3: {type: PU, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      ve1: {type: PU, mult: 1..1}
      seve1: {type: Float, mult: 1..1}
      ve2: {type: PU, mult: 1..1}
      seve2: {type: Float, mult: 1..1}
  ExcIEEEAC8B:
    parent: ExcitationSystemDynamics
    attributes:
      kpr: {type: PU, mult: 1..1}
      kir: {type: PU, mult: 1..1}
      kdr: {type: PU, mult: 1..1}
      tdr: {type: Seconds, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      ka: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      vfemax: {type: PU, mult: 1..1}
      vemin: {type: PU, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      kd: {type: PU, mult: 1..1}
      ve1: {type: PU, mult: 1..1}
      seve1: {type: Float, mult: 1..1}
      ve2: {type: PU, mult: 1..1}
      seve2: {type: Float, mult: 1..1}
  ExcIEEEDC1A:
    parent: ExcitationSystemDynamics
    attributes:
      ka: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      kf: {type: PU, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      efd1: {type: PU, mult: 1..1}
      seefd1: {type: Float, mult: 1..1}
      efd2: {type: PU, mult: 1..1}
      seefd2: {type: Float, mult: 1..1}
      uelin: {type: Boolean, mult: 1..1}
      exclim: {type: Boolean, mult: 1..1}
  ExcIEEEDC2A:
    parent: ExcitationSystemDynamics
    attributes:
      efd1: {type: PU, mult: 1..1}
      efd2: {type: PU, mult: 1..1}
      exclim: {type: PU, mult: 1..1}
      ka: {type: PU, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      kf: {type: PU, mult: 1..1}
      seefd1: {type: Float, mult: 1..1}
      seefd2: {type: Float, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      uelin: {type: Boolean, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
  ExcIEEEDC3A:
    parent: ExcitationSystemDynamics
    attributes:
      trh: {type: Seconds, mult: 1..1}
      kv: {type: PU, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      efd1: {type: PU, mult: 1..1}
      seefd1: {type: Float, mult: 1..1}
      efd2: {type: PU, mult: 1..1}
      seefd2: {type: Float, mult: 1..1}
      exclim: {type: Boolean, mult: 1..1}
  ExcIEEEDC4B:
    parent: ExcitationSystemDynamics
    attributes:
      ka: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      kp: {type: PU, mult: 1..1}
      ki: {type: PU, mult: 1..1}
      kd: {type: PU, mult: 1..1}
      td: {type: Seconds, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      kf: {type: PU, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      efd1: {type: PU, mult: 1..1}
      seefd1: {type: Float, mult: 1..1}
      efd2: {type: PU, mult: 1..1}
      seefd2: {type: Float, mult: 1..1}
      vemin: {type: PU, mult: 1..1}
      oelin: {type: Boolean, mult: 1..1}
      uelin: {type: Boolean, mult: 1..1}
  ExcIEEEST1A:
    parent: ExcitationSystemDynamics
    attributes:
      ilr: {type: PU, mult: 1..1}
      ka: {type: PU, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      kf: {type: PU, mult: 1..1}
      klr: {type: PU, mult: 1..1}
      pssin: {type: Boolean, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      tb1: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      tc1: {type: Seconds, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      uelin: {type: ExcIEEEST1AUELselectorKind, mult: 1..1}
      vamax: {type: PU, mult: 1..1}
      vamin: {type: PU, mult: 1..1}
      vimax: {type: PU, mult: 1..1}
      vimin: {type: PU, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
  ExcIEEEST2A:
    parent: ExcitationSystemDynamics
    attributes:
      ka: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      kf: {type: PU, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      kp: {type: PU, mult: 1..1}
      ki: {type: PU, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      efdmax: {type: PU, mult: 1..1}
      uelin: {type: Boolean, mult: 1..1}
  ExcIEEEST3A:
    parent: ExcitationSystemDynamics
    attributes:
      vimax: {type: PU, mult: 1..1}
      vimin: {type: PU, mult: 1..1}
      ka: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      km: {type: PU, mult: 1..1}
      tm: {type: Seconds, mult: 1..1}
      vmmax: {type: PU, mult: 1..1}
      vmmin: {type: PU, mult: 1..1}
      kg: {type: PU, mult: 1..1}
      kp: {type: PU, mult: 1..1}
      thetap: {type: AngleDegrees, mult: 1..1}
      ki: {type: PU, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      xl: {type: PU, mult: 1..1}
      vbmax: {type: PU, mult: 1..1}
      vgmax: {type: PU, mult: 1..1}
  ExcIEEEST4B:
    parent: ExcitationSystemDynamics
    attributes:
      kpr: {type: PU, mult: 1..1}
      kir: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      kpm: {type: PU, mult: 1..1}
      kim: {type: PU, mult: 1..1}
      vmmax: {type: PU, mult: 1..1}
      vmmin: {type: PU, mult: 1..1}
      kg: {type: PU, mult: 1..1}
      kp: {type: PU, mult: 1..1}
      thetap: {type: AngleDegrees, mult: 1..1}
      ki: {type: PU, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      xl: {type: PU, mult: 1..1}
      vbmax: {type: PU, mult: 1..1}
  ExcIEEEST5B:
    parent: ExcitationSystemDynamics
    attributes:
      kr: {type: PU, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      tc1: {type: Seconds, mult: 1..1}
      tb1: {type: Seconds, mult: 1..1}
      tc2: {type: Seconds, mult: 1..1}
      tb2: {type: Seconds, mult: 1..1}
      toc1: {type: Seconds, mult: 1..1}
      tob1: {type: Seconds, mult: 1..1}
      toc2: {type: Seconds, mult: 1..1}
      tob2: {type: Seconds, mult: 1..1}
      tuc1: {type: Seconds, mult: 1..1}
      tub1: {type: Seconds, mult: 1..1}
      tuc2: {type: Seconds, mult: 1..1}
      tub2: {type: Seconds, mult: 1..1}
  ExcIEEEST6B:
    parent: ExcitationSystemDynamics
    attributes:
      ilr: {type: PU, mult: 1..1}
      kci: {type: PU, mult: 1..1}
      kff: {type: PU, mult: 1..1}
      kg: {type: PU, mult: 1..1}
      kia: {type: PU, mult: 1..1}
      klr: {type: PU, mult: 1..1}
      km: {type: PU, mult: 1..1}
      kpa: {type: PU, mult: 1..1}
      oelin: {type: ExcST6BOELselectorKind, mult: 1..1}
      tg: {type: Seconds, mult: 1..1}
      vamax: {type: PU, mult: 1..1}
      vamin: {type: PU, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
  ExcIEEEST7B:
    parent: ExcitationSystemDynamics
    attributes:
      kh: {type: PU, mult: 1..1}
      kia: {type: PU, mult: 1..1}
      kl: {type: PU, mult: 1..1}
      kpa: {type: PU, mult: 1..1}
      oelin: {type: ExcST7BOELselectorKind, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      tg: {type: Seconds, mult: 1..1}
      tia: {type: Seconds, mult: 1..1}
      uelin: {type: ExcST7BUELselectorKind, mult: 1..1}
      vmax: {type: PU, mult: 1..1}
      vmin: {type: PU, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
  ExcAC1A:
    parent: ExcitationSystemDynamics
    attributes:
      tb: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      ka: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      vamax: {type: PU, mult: 1..1}
      vamin: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      kf: {type: PU, mult: 1..1}
      kf1: {type: PU, mult: 1..1}
      kf2: {type: PU, mult: 1..1}
      ks: {type: PU, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      kd: {type: PU, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      ve1: {type: PU, mult: 1..1}
      seve1: {type: Float, mult: 1..1}
      ve2: {type: PU, mult: 1..1}
      seve2: {type: Float, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      hvlvgates: {type: Boolean, mult: 1..1}
  ExcAC2A:
    parent: ExcitationSystemDynamics
    attributes:
      tb: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      ka: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      vamax: {type: PU, mult: 1..1}
      vamin: {type: PU, mult: 1..1}
      kb: {type: PU, mult: 1..1}
      kb1: {type: PU, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      vfemax: {type: PU, mult: 1..1}
      kh: {type: PU, mult: 1..1}
      kf: {type: PU, mult: 1..1}
      kl: {type: PU, mult: 1..1}
      vlr: {type: PU, mult: 1..1}
      kl1: {type: PU, mult: 1..1}
      ks: {type: PU, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      kd: {type: PU, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      ve1: {type: PU, mult: 1..1}
      seve1: {type: Float, mult: 1..1}
      ve2: {type: PU, mult: 1..1}
      seve2: {type: Float, mult: 1..1}
      hvgate: {type: Boolean, mult: 1..1}
      lvgate: {type: Boolean, mult: 1..1}
  ExcAC3A:
    parent: ExcitationSystemDynamics
    attributes:
      tb: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      ka: {type: Seconds, mult: 1..1}
      ta: {type: PU, mult: 1..1}
      vamax: {type: PU, mult: 1..1}
      vamin: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      vemin: {type: PU, mult: 1..1}
      kr: {type: PU, mult: 1..1}
      kf: {type: PU, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      kn: {type: PU, mult: 1..1}
      efdn: {type: PU, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      kd: {type: PU, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      klv: {type: PU, mult: 1..1}
      kf1: {type: PU, mult: 1..1}
      kf2: {type: PU, mult: 1..1}
      ks: {type: PU, mult: 1..1}
      vfemax: {type: PU, mult: 1..1}
      ve1: {type: PU, mult: 1..1}
      seve1: {type: Float, mult: 1..1}
      ve2: {type: PU, mult: 1..1}
      seve2: {type: Float, mult: 1..1}
      vlv: {type: PU, mult: 1..1}
  ExcAC4A:
    parent: ExcitationSystemDynamics
    attributes:
      vimax: {type: PU, mult: 1..1}
      vimin: {type: PU, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      ka: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      kc: {type: PU, mult: 1..1}
  ExcAC5A:
    parent: ExcitationSystemDynamics
    attributes:
      ka: {type: PU, mult: 1..1}
      ks: {type: PU, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      kf: {type: PU, mult: 1..1}
      tf1: {type: Seconds, mult: 1..1}
      tf2: {type: Seconds, mult: 1..1}
      tf3: {type: Seconds, mult: 1..1}
      efd1: {type: PU, mult: 1..1}
      seefd1: {type: Float, mult: 1..1}
      efd2: {type: PU, mult: 1..1}
      seefd2: {type: Float, mult: 1..1}
      a: {type: Float, mult: 1..1}
  ExcAC6A:
    parent: ExcitationSystemDynamics
    attributes:
      ka: {type: PU, mult: 1..1}
      ks: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      tk: {type: Seconds, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      vamax: {type: PU, mult: 1..1}
      vamin: {type: PU, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      kh: {type: PU, mult: 1..1}
      tj: {type: Seconds, mult: 1..1}
      th: {type: Seconds, mult: 1..1}
      vfelim: {type: PU, mult: 1..1}
      vhmax: {type: PU, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      kd: {type: PU, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      ve1: {type: PU, mult: 1..1}
      seve1: {type: Float, mult: 1..1}
      ve2: {type: PU, mult: 1..1}
      seve2: {type: Float, mult: 1..1}
  ExcAC8B:
    parent: ExcitationSystemDynamics
    attributes:
      inlim: {type: Boolean, mult: 1..1}
      ka: {type: PU, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      kd: {type: PU, mult: 1..1}
      kdr: {type: PU, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      kir: {type: PU, mult: 1..1}
      kpr: {type: PU, mult: 1..1}
      ks: {type: PU, mult: 1..1}
      pidlim: {type: Boolean, mult: 1..1}
      seve1: {type: Float, mult: 1..1}
      seve2: {type: Float, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      tdr: {type: Seconds, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      telim: {type: Boolean, mult: 1..1}
      ve1: {type: PU, mult: 1..1}
      ve2: {type: PU, mult: 1..1}
      vemin: {type: PU, mult: 1..1}
      vfemax: {type: PU, mult: 1..1}
      vimax: {type: PU, mult: 1..1}
      vimin: {type: PU, mult: 1..1}
      vpidmax: {type: PU, mult: 1..1}
      vpidmin: {type: PU, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      vtmult: {type: Boolean, mult: 1..1}
  ExcANS:
    parent: ExcitationSystemDynamics
    attributes:
      k3: {type: Float, mult: 1..1}
      k2: {type: Float, mult: 1..1}
      kce: {type: Float, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      blint: {type: Integer, mult: 1..1}
      kvfif: {type: Integer, mult: 1..1}
      ifmn: {type: PU, mult: 1..1}
      ifmx: {type: PU, mult: 1..1}
      vrmn: {type: PU, mult: 1..1}
      vrmx: {type: PU, mult: 1..1}
      krvecc: {type: Integer, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
  ExcAVR1:
    parent: ExcitationSystemDynamics
    attributes:
      ka: {type: Float, mult: 1..1}
      vrmn: {type: PU, mult: 1..1}
      vrmx: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      e1: {type: PU, mult: 1..1}
      se1: {type: Float, mult: 1..1}
      e2: {type: PU, mult: 1..1}
      se2: {type: Float, mult: 1..1}
      kf: {type: Float, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
  ExcAVR2:
    parent: ExcitationSystemDynamics
    attributes:
      ka: {type: Float, mult: 1..1}
      vrmn: {type: PU, mult: 1..1}
      vrmx: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      e1: {type: PU, mult: 1..1}
      se1: {type: Float, mult: 1..1}
      e2: {type: PU, mult: 1..1}
      se2: {type: Float, mult: 1..1}
      kf: {type: Float, mult: 1..1}
      tf1: {type: Seconds, mult: 1..1}
      tf2: {type: Seconds, mult: 1..1}
  ExcAVR3:
    parent: ExcitationSystemDynamics
    attributes:
      ka: {type: Float, mult: 1..1}
      vrmn: {type: PU, mult: 1..1}
      vrmx: {type: PU, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      e1: {type: PU, mult: 1..1}
      se1: {type: Float, mult: 1..1}
      e2: {type: PU, mult: 1..1}
      se2: {type: Float, mult: 1..1}
  ExcAVR4:
    parent: ExcitationSystemDynamics
    attributes:
      ka: {type: Float, mult: 1..1}
      vrmn: {type: PU, mult: 1..1}
      vrmx: {type: PU, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      ke: {type: Float, mult: 1..1}
      vfmx: {type: PU, mult: 1..1}
      vfmn: {type: PU, mult: 1..1}
      kif: {type: Float, mult: 1..1}
      tif: {type: Seconds, mult: 1..1}
      t1if: {type: Seconds, mult: 1..1}
      imul: {type: Boolean, mult: 1..1}
  ExcAVR5:
    parent: ExcitationSystemDynamics
    attributes:
      ka: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      rex: {type: PU, mult: 1..1}
  ExcAVR7:
    parent: ExcitationSystemDynamics
    attributes:
      k1: {type: PU, mult: 1..1}
      a1: {type: PU, mult: 1..1}
      a2: {type: PU, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      vmax1: {type: PU, mult: 1..1}
      vmin1: {type: PU, mult: 1..1}
      k3: {type: PU, mult: 1..1}
      a3: {type: PU, mult: 1..1}
      a4: {type: PU, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      vmax3: {type: PU, mult: 1..1}
      vmin3: {type: PU, mult: 1..1}
      k5: {type: PU, mult: 1..1}
      a5: {type: PU, mult: 1..1}
      a6: {type: PU, mult: 1..1}
      t5: {type: Seconds, mult: 1..1}
      t6: {type: Seconds, mult: 1..1}
      vmax5: {type: PU, mult: 1..1}
      vmin5: {type: PU, mult: 1..1}
  ExcBBC:
    parent: ExcitationSystemDynamics
    attributes:
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      k: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      efdmin: {type: PU, mult: 1..1}
      efdmax: {type: PU, mult: 1..1}
      xe: {type: PU, mult: 1..1}
      switch: {type: Boolean, mult: 1..1}
  ExcCZ:
    parent: ExcitationSystemDynamics
    attributes:
      kp: {type: PU, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      ka: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      efdmax: {type: PU, mult: 1..1}
      efdmin: {type: PU, mult: 1..1}
  ExcDC1A:
    parent: ExcitationSystemDynamics
    attributes:
      ka: {type: PU, mult: 1..1}
      ks: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      kf: {type: PU, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      efd1: {type: PU, mult: 1..1}
      seefd1: {type: Float, mult: 1..1}
      efd2: {type: PU, mult: 1..1}
      seefd2: {type: Float, mult: 1..1}
      exclim: {type: Boolean, mult: 1..1}
      efdmin: {type: PU, mult: 1..1}
      efdmax: {type: PU, mult: 1..1}
  ExcDC2A:
    parent: ExcitationSystemDynamics
    attributes:
      ka: {type: PU, mult: 1..1}
      ks: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      kf: {type: PU, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      tf1: {type: Seconds, mult: 1..1}
      efd1: {type: PU, mult: 1..1}
      seefd1: {type: Float, mult: 1..1}
      efd2: {type: PU, mult: 1..1}
      seefd2: {type: Float, mult: 1..1}
      exclim: {type: Boolean, mult: 1..1}
      vtlim: {type: Boolean, mult: 1..1}
  ExcDC3A:
    parent: ExcitationSystemDynamics
    attributes:
      trh: {type: Seconds, mult: 1..1}
      ks: {type: PU, mult: 1..1}
      kr: {type: PU, mult: 1..1}
      kv: {type: PU, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      efd1: {type: PU, mult: 1..1}
      seefd1: {type: Float, mult: 1..1}
      efd2: {type: PU, mult: 1..1}
      seefd2: {type: Float, mult: 1..1}
      exclim: {type: Boolean, mult: 1..1}
      efdmax: {type: PU, mult: 1..1}
      efdmin: {type: PU, mult: 1..1}
      efdlim: {type: Boolean, mult: 1..1}
  ExcDC3A1:
    parent: ExcitationSystemDynamics
    attributes:
      ka: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      kf: {type: PU, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      kp: {type: PU, mult: 1..1}
      ki: {type: PU, mult: 1..1}
      vbmax: {type: PU, mult: 1..1}
      exclim: {type: Boolean, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      vb1max: {type: PU, mult: 1..1}
      vblim: {type: Boolean, mult: 1..1}
  ExcELIN1:
    parent: ExcitationSystemDynamics
    attributes:
      tfi: {type: Seconds, mult: 1..1}
      tnu: {type: Seconds, mult: 1..1}
      vpu: {type: PU, mult: 1..1}
      vpi: {type: PU, mult: 1..1}
      vpnf: {type: PU, mult: 1..1}
      dpnf: {type: PU, mult: 1..1}
      tsw: {type: Seconds, mult: 1..1}
      efmin: {type: PU, mult: 1..1}
      efmax: {type: PU, mult: 1..1}
      xe: {type: PU, mult: 1..1}
      ks1: {type: PU, mult: 1..1}
      ks2: {type: PU, mult: 1..1}
      ts1: {type: Seconds, mult: 1..1}
      ts2: {type: Seconds, mult: 1..1}
      smax: {type: PU, mult: 1..1}
  ExcELIN2:
    parent: ExcitationSystemDynamics
    attributes:
      k1: {type: PU, mult: 1..1}
      k1ec: {type: PU, mult: 1..1}
      kd1: {type: PU, mult: 1..1}
      tb1: {type: Seconds, mult: 1..1}
      pid1max: {type: PU, mult: 1..1}
      ti1: {type: PU, mult: 1..1}
      iefmax2: {type: PU, mult: 1..1}
      k2: {type: PU, mult: 1..1}
      ketb: {type: PU, mult: 1..1}
      upmax: {type: PU, mult: 1..1}
      upmin: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      xp: {type: PU, mult: 1..1}
      te2: {type: Seconds, mult: 1..1}
      ke2: {type: PU, mult: 1..1}
      ve1: {type: PU, mult: 1..1}
      seve1: {type: PU, mult: 1..1}
      ve2: {type: PU, mult: 1..1}
      seve2: {type: PU, mult: 1..1}
      tr4: {type: Seconds, mult: 1..1}
      k3: {type: PU, mult: 1..1}
      ti3: {type: Seconds, mult: 1..1}
      k4: {type: PU, mult: 1..1}
      ti4: {type: Seconds, mult: 1..1}
      iefmax: {type: PU, mult: 1..1}
      iefmin: {type: PU, mult: 1..1}
      efdbas: {type: PU, mult: 1..1}
  ExcHU:
    parent: ExcitationSystemDynamics
    attributes:
      tr: {type: Seconds, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      imin: {type: PU, mult: 1..1}
      imax: {type: PU, mult: 1..1}
      ae: {type: PU, mult: 1..1}
      emin: {type: PU, mult: 1..1}
      emax: {type: PU, mult: 1..1}
      ki: {type: Float, mult: 1..1}
      ai: {type: PU, mult: 1..1}
      ti: {type: Seconds, mult: 1..1}
      atr: {type: PU, mult: 1..1}
      ke: {type: Float, mult: 1..1}
  ExcNI:
    parent: ExcitationSystemDynamics
    attributes:
      busFedSelector: {type: Boolean, mult: 1..1}
      tr: {type: Seconds, mult: 1..1}
      ka: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      kf: {type: PU, mult: 1..1}
      tf2: {type: Seconds, mult: 1..1}
      tf1: {type: Seconds, mult: 1..1}
      r: {type: PU, mult: 1..1}
  ExcOEX3T:
    parent: ExcitationSystemDynamics
    attributes:
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      ka: {type: PU, mult: 1..1}
      t5: {type: Seconds, mult: 1..1}
      t6: {type: Seconds, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      kf: {type: PU, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      kd: {type: PU, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      e1: {type: PU, mult: 1..1}
      see1: {type: PU, mult: 1..1}
      e2: {type: PU, mult: 1..1}
      see2: {type: PU, mult: 1..1}
  ExcPIC:
    parent: ExcitationSystemDynamics
    attributes:
      ka: {type: PU, mult: 1..1}
      ta1: {type: Seconds, mult: 1..1}
      vr1: {type: PU, mult: 1..1}
      vr2: {type: PU, mult: 1..1}
      ta2: {type: Seconds, mult: 1..1}
      ta3: {type: Seconds, mult: 1..1}
      ta4: {type: Seconds, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      kf: {type: PU, mult: 1..1}
      tf1: {type: Seconds, mult: 1..1}
      tf2: {type: Seconds, mult: 1..1}
      efdmax: {type: PU, mult: 1..1}
      efdmin: {type: PU, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      e1: {type: PU, mult: 1..1}
      se1: {type: PU, mult: 1..1}
      e2: {type: PU, mult: 1..1}
      se2: {type: PU, mult: 1..1}
      kp: {type: PU, mult: 1..1}
      ki: {type: PU, mult: 1..1}
      kc: {type: PU, mult: 1..1}
  ExcREXS:
    parent: ExcitationSystemDynamics
    attributes:
      e1: {type: PU, mult: 1..1}
      e2: {type: PU, mult: 1..1}
      fbf: {type: ExcREXSFeedbackSignalKind, mult: 1..1}
      flimf: {type: PU, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      kd: {type: PU, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      kefd: {type: PU, mult: 1..1}
      kf: {type: Seconds, mult: 1..1}
      kh: {type: PU, mult: 1..1}
      kii: {type: PU, mult: 1..1}
      kip: {type: PU, mult: 1..1}
      ks: {type: PU, mult: 1..1}
      kvi: {type: PU, mult: 1..1}
      kvp: {type: PU, mult: 1..1}
      kvphz: {type: PU, mult: 1..1}
      nvphz: {type: PU, mult: 1..1}
      se1: {type: PU, mult: 1..1}
      se2: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      tb1: {type: Seconds, mult: 1..1}
      tb2: {type: Seconds, mult: 1..1}
      tc1: {type: Seconds, mult: 1..1}
      tc2: {type: Seconds, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      tf1: {type: Seconds, mult: 1..1}
      tf2: {type: Seconds, mult: 1..1}
      tp: {type: Seconds, mult: 1..1}
      vcmax: {type: PU, mult: 1..1}
      vfmax: {type: PU, mult: 1..1}
      vfmin: {type: PU, mult: 1..1}
      vimax: {type: PU, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      xc: {type: PU, mult: 1..1}
  ExcRQB:
    parent: ExcitationSystemDynamics
    attributes:
      ki0: {type: Float, mult: 1..1}
      ki1: {type: Float, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      klir: {type: Float, mult: 1..1}
      ucmin: {type: PU, mult: 1..1}
      ucmax: {type: PU, mult: 1..1}
      lus: {type: PU, mult: 1..1}
      klus: {type: Float, mult: 1..1}
      mesu: {type: Seconds, mult: 1..1}
      t4m: {type: Seconds, mult: 1..1}
      lsat: {type: PU, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
  ExcSCRX:
    parent: ExcitationSystemDynamics
    attributes:
      tatb: {type: Float, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      k: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      emin: {type: PU, mult: 1..1}
      emax: {type: PU, mult: 1..1}
      cswitch: {type: Boolean, mult: 1..1}
      rcrfd: {type: Float, mult: 1..1}
  ExcSEXS:
    parent: ExcitationSystemDynamics
    attributes:
      tatb: {type: Float, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      k: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      emin: {type: PU, mult: 1..1}
      emax: {type: PU, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      efdmin: {type: PU, mult: 1..1}
      efdmax: {type: PU, mult: 1..1}
  ExcSK:
    parent: ExcitationSystemDynamics
    attributes:
      efdmax: {type: PU, mult: 1..1}
      efdmin: {type: PU, mult: 1..1}
      emax: {type: PU, mult: 1..1}
      emin: {type: PU, mult: 1..1}
      k: {type: PU, mult: 1..1}
      k1: {type: PU, mult: 1..1}
      k2: {type: PU, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      kce: {type: PU, mult: 1..1}
      kd: {type: PU, mult: 1..1}
      kgob: {type: PU, mult: 1..1}
      kp: {type: PU, mult: 1..1}
      kqi: {type: PU, mult: 1..1}
      kqob: {type: PU, mult: 1..1}
      kqp: {type: PU, mult: 1..1}
      nq: {type: PU, mult: 1..1}
      qconoff: {type: Boolean, mult: 1..1}
      qz: {type: PU, mult: 1..1}
      remote: {type: Boolean, mult: 1..1}
      sbase: {type: ApparentPower, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      ti: {type: Seconds, mult: 1..1}
      tp: {type: Seconds, mult: 1..1}
      tr: {type: Seconds, mult: 1..1}
      uimax: {type: PU, mult: 1..1}
      uimin: {type: PU, mult: 1..1}
      urmax: {type: PU, mult: 1..1}
      urmin: {type: PU, mult: 1..1}
      vtmax: {type: PU, mult: 1..1}
      vtmin: {type: PU, mult: 1..1}
      yp: {type: PU, mult: 1..1}
  ExcST1A:
    parent: ExcitationSystemDynamics
    attributes:
      vimax: {type: PU, mult: 1..1}
      vimin: {type: PU, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      ka: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      kf: {type: PU, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      tc1: {type: Seconds, mult: 1..1}
      tb1: {type: Seconds, mult: 1..1}
      vamax: {type: PU, mult: 1..1}
      vamin: {type: PU, mult: 1..1}
      ilr: {type: PU, mult: 1..1}
      klr: {type: PU, mult: 1..1}
      xe: {type: PU, mult: 1..1}
  ExcST2A:
    parent: ExcitationSystemDynamics
    attributes:
      ka: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      ke: {type: PU, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      kf: {type: PU, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      kp: {type: PU, mult: 1..1}
      ki: {type: PU, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      efdmax: {type: PU, mult: 1..1}
      uelin: {type: Boolean, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
  ExcST3A:
    parent: ExcitationSystemDynamics
    attributes:
      vimax: {type: PU, mult: 1..1}
      vimin: {type: PU, mult: 1..1}
      kj: {type: PU, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      efdmax: {type: PU, mult: 1..1}
      km: {type: PU, mult: 1..1}
      tm: {type: Seconds, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      kg: {type: PU, mult: 1..1}
      kp: {type: PU, mult: 1..1}
      thetap: {type: AngleDegrees, mult: 1..1}
      ki: {type: PU, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      xl: {type: PU, mult: 1..1}
      vbmax: {type: PU, mult: 1..1}
      vgmax: {type: PU, mult: 1..1}
      ks: {type: PU, mult: 1..1}
      ks1: {type: PU, mult: 1..1}
  ExcST4B:
    parent: ExcitationSystemDynamics
    attributes:
      kpr: {type: PU, mult: 1..1}
      kir: {type: PU, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      kpm: {type: PU, mult: 1..1}
      kim: {type: PU, mult: 1..1}
      vmmax: {type: PU, mult: 1..1}
      vmmin: {type: PU, mult: 1..1}
      kg: {type: PU, mult: 1..1}
      kp: {type: PU, mult: 1..1}
      thetap: {type: AngleDegrees, mult: 1..1}
      ki: {type: PU, mult: 1..1}
      kc: {type: PU, mult: 1..1}
      xl: {type: PU, mult: 1..1}
      vbmax: {type: PU, mult: 1..1}
      vgmax: {type: PU, mult: 1..1}
      uel: {type: Boolean, mult: 1..1}
      lvgate: {type: Boolean, mult: 1..1}
  ExcST6B:
    parent: ExcitationSystemDynamics
    attributes:
      ilr: {type: PU, mult: 1..1}
      k1: {type: Boolean, mult: 1..1}
      kcl: {type: PU, mult: 1..1}
      kff: {type: PU, mult: 1..1}
      kg: {type: PU, mult: 1..1}
      kia: {type: PU, mult: 1..1}
      klr: {type: PU, mult: 1..1}
      km: {type: PU, mult: 1..1}
      kpa: {type: PU, mult: 1..1}
      kvd: {type: PU, mult: 1..1}
      oelin: {type: ExcST6BOELselectorKind, mult: 1..1}
      tg: {type: Seconds, mult: 1..1}
      ts: {type: Seconds, mult: 1..1}
      tvd: {type: Seconds, mult: 1..1}
      vamax: {type: PU, mult: 1..1}
      vamin: {type: PU, mult: 1..1}
      vilim: {type: Boolean, mult: 1..1}
      vimax: {type: PU, mult: 1..1}
      vimin: {type: PU, mult: 1..1}
      vmult: {type: Boolean, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      xc: {type: PU, mult: 1..1}
  ExcST7B:
    parent: ExcitationSystemDynamics
    attributes:
      kh: {type: PU, mult: 1..1}
      kia: {type: PU, mult: 1..1}
      kl: {type: PU, mult: 1..1}
      kpa: {type: PU, mult: 1..1}
      oelin: {type: ExcST7BOELselectorKind, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      tg: {type: Seconds, mult: 1..1}
      tia: {type: Seconds, mult: 1..1}
      ts: {type: Seconds, mult: 1..1}
      uelin: {type: ExcST7BUELselectorKind, mult: 1..1}
      vmax: {type: PU, mult: 1..1}
      vmin: {type: PU, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
  OverexcitationLimiterDynamics:
    abstract: true
    parent: DynamicsFunctionBlock
    associations:
      ExcitationSystemDynamics: {to: ExcitationSystemDynamics, mult: 1..1, from: 0..1}
  OverexcitationLimiterUserDefined:
    parent: OverexcitationLimiterDynamics
    attributes:
      proprietary: {type: Boolean, mult: 1..1}
  OverexcLimIEEE:
    parent: OverexcitationLimiterDynamics
    attributes:
      itfpu: {type: PU, mult: 1..1}
      ifdmax: {type: PU, mult: 1..1}
      ifdlim: {type: PU, mult: 1..1}
      hyst: {type: PU, mult: 1..1}
      kcd: {type: PU, mult: 1..1}
      kramp: {type: Float, mult: 1..1}
  OverexcLim2:
    parent: OverexcitationLimiterDynamics
    attributes:
      koi: {type: PU, mult: 1..1}
      voimax: {type: PU, mult: 1..1}
      voimin: {type: PU, mult: 1..1}
      ifdlim: {type: PU, mult: 1..1}
  OverexcLimX1:
    parent: OverexcitationLimiterDynamics
    attributes:
      efdrated: {type: PU, mult: 1..1}
      efd1: {type: PU, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      efd2: {type: PU, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      efd3: {type: PU, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      efddes: {type: PU, mult: 1..1}
      kmx: {type: PU, mult: 1..1}
      vlow: {type: PU, mult: 1..1}
  OverexcLimX2:
    parent: OverexcitationLimiterDynamics
    attributes:
      m: {type: Boolean, mult: 1..1}
      efdrated: {type: PU, mult: 1..1}
      efd1: {type: PU, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      efd2: {type: PU, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      efd3: {type: PU, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      efddes: {type: PU, mult: 1..1}
      kmx: {type: PU, mult: 1..1}
      vlow: {type: PU, mult: 1..1}
  UnderexcitationLimiterDynamics:
    abstract: true
    parent: DynamicsFunctionBlock
    associations:
      ExcitationSystemDynamics: {to: ExcitationSystemDynamics, mult: 1..1, from: 0..1}
  UnderexcitationLimiterUserDefined:
    parent: UnderexcitationLimiterDynamics
    attributes:
      proprietary: {type: Boolean, mult: 1..1}
  UnderexcLimIEEE1:
    parent: UnderexcitationLimiterDynamics
    attributes:
      kur: {type: PU, mult: 1..1}
      kuc: {type: PU, mult: 1..1}
      kuf: {type: PU, mult: 1..1}
      vurmax: {type: PU, mult: 1..1}
      vucmax: {type: PU, mult: 1..1}
      kui: {type: PU, mult: 1..1}
      kul: {type: PU, mult: 1..1}
      vuimax: {type: PU, mult: 1..1}
      vuimin: {type: PU, mult: 1..1}
      tu1: {type: Seconds, mult: 1..1}
      tu2: {type: Seconds, mult: 1..1}
      tu3: {type: Seconds, mult: 1..1}
      tu4: {type: Seconds, mult: 1..1}
      vulmax: {type: PU, mult: 1..1}
      vulmin: {type: PU, mult: 1..1}
  UnderexcLimIEEE2:
    parent: UnderexcitationLimiterDynamics
    attributes:
      tuv: {type: Seconds, mult: 1..1}
      tup: {type: Seconds, mult: 1..1}
      tuq: {type: Seconds, mult: 1..1}
      kui: {type: PU, mult: 1..1}
      kul: {type: PU, mult: 1..1}
      vuimax: {type: PU, mult: 1..1}
      vuimin: {type: PU, mult: 1..1}
      kuf: {type: PU, mult: 1..1}
      kfb: {type: PU, mult: 1..1}
      tul: {type: Seconds, mult: 1..1}
      tu1: {type: Seconds, mult: 1..1}
      tu2: {type: Seconds, mult: 1..1}
      tu3: {type: Seconds, mult: 1..1}
      tu4: {type: Seconds, mult: 1..1}
      vulmax: {type: PU, mult: 1..1}
      vulmin: {type: PU, mult: 1..1}
      p0: {type: PU, mult: 1..1}
      q0: {type: PU, mult: 1..1}
      p1: {type: PU, mult: 1..1}
      q1: {type: PU, mult: 1..1}
      p2: {type: PU, mult: 1..1}
      q2: {type: PU, mult: 1..1}
      p3: {type: PU, mult: 1..1}
      q3: {type: PU, mult: 1..1}
      p4: {type: PU, mult: 1..1}
      q4: {type: PU, mult: 1..1}
      p5: {type: PU, mult: 1..1}
      q5: {type: PU, mult: 1..1}
      p6: {type: PU, mult: 1..1}
      q6: {type: PU, mult: 1..1}
      p7: {type: PU, mult: 1..1}
      q7: {type: PU, mult: 1..1}
      p8: {type: PU, mult: 1..1}
      q8: {type: PU, mult: 1..1}
      p9: {type: PU, mult: 1..1}
      q9: {type: PU, mult: 1..1}
      p10: {type: PU, mult: 1..1}
      q10: {type: PU, mult: 1..1}
      k1: {type: Float, mult: 1..1}
      k2: {type: Float, mult: 1..1}
  UnderexcLim2Simplified:
    parent: UnderexcitationLimiterDynamics
    attributes:
      q0: {type: PU, mult: 1..1}
      q1: {type: PU, mult: 1..1}
      p0: {type: PU, mult: 1..1}
      p1: {type: PU, mult: 1..1}
      kui: {type: PU, mult: 1..1}
      vuimin: {type: PU, mult: 1..1}
      vuimax: {type: PU, mult: 1..1}
  UnderexcLimX1:
    parent: UnderexcitationLimiterDynamics
    attributes:
      kf2: {type: PU, mult: 1..1}
      tf2: {type: Seconds, mult: 1..1}
      km: {type: PU, mult: 1..1}
      tm: {type: Seconds, mult: 1..1}
      melmax: {type: PU, mult: 1..1}
      k: {type: PU, mult: 1..1}
  UnderexcLimX2:
    parent: UnderexcitationLimiterDynamics
    attributes:
      kf2: {type: PU, mult: 1..1}
      tf2: {type: Seconds, mult: 1..1}
      km: {type: PU, mult: 1..1}
      tm: {type: Seconds, mult: 1..1}
      melmax: {type: PU, mult: 1..1}
      qo: {type: PU, mult: 1..1}
      r: {type: PU, mult: 1..1}
  PowerSystemStabilizerDynamics:
    abstract: true
    parent: DynamicsFunctionBlock
    associations:
      ExcitationSystemDynamics: {to: ExcitationSystemDynamics, mult: 1..1, from: 0..1}
  PowerSystemStabilizerUserDefined:
    parent: PowerSystemStabilizerDynamics
    attributes:
      proprietary: {type: Boolean, mult: 1..1}
  PssIEEE1A:
    parent: PowerSystemStabilizerDynamics
    attributes:
      inputSignalType: {type: InputSignalKind, mult: 1..1}
      a1: {type: PU, mult: 1..1}
      a2: {type: PU, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      t5: {type: Seconds, mult: 1..1}
      t6: {type: Seconds, mult: 1..1}
      ks: {type: PU, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
  PssIEEE2B:
    parent: PowerSystemStabilizerDynamics
    attributes:
      inputSignal1Type: {type: InputSignalKind, mult: 1..1}
      inputSignal2Type: {type: InputSignalKind, mult: 1..1}
      vsi1max: {type: PU, mult: 1..1}
      vsi1min: {type: PU, mult: 1..1}
      tw1: {type: Seconds, mult: 1..1}
      tw2: {type: Seconds, mult: 1..1}
      vsi2max: {type: PU, mult: 1..1}
      vsi2min: {type: PU, mult: 1..1}
      tw3: {type: Seconds, mult: 1..1}
      tw4: {type: Seconds, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      t6: {type: Seconds, mult: 1..1}
      t7: {type: Seconds, mult: 1..1}
      t8: {type: Seconds, mult: 1..1}
      t9: {type: Seconds, mult: 1..1}
      t10: {type: Seconds, mult: 1..1}
      t11: {type: Seconds, mult: 1..1}
      ks1: {type: PU, mult: 1..1}
      ks2: {type: PU, mult: 1..1}
      ks3: {type: PU, mult: 1..1}
      "n": {type: Integer, mult: 1..1}
      m: {type: Integer, mult: 1..1}
      vstmax: {type: PU, mult: 1..1}
      vstmin: {type: PU, mult: 1..1}
  PssIEEE3B:
    parent: PowerSystemStabilizerDynamics
    attributes:
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      tw1: {type: Seconds, mult: 1..1}
      tw2: {type: Seconds, mult: 1..1}
      tw3: {type: Seconds, mult: 1..1}
      ks1: {type: PU, mult: 1..1}
      ks2: {type: PU, mult: 1..1}
      a1: {type: PU, mult: 1..1}
      a2: {type: PU, mult: 1..1}
      a3: {type: PU, mult: 1..1}
      a4: {type: PU, mult: 1..1}
      a5: {type: PU, mult: 1..1}
      a6: {type: PU, mult: 1..1}
      a7: {type: PU, mult: 1..1}
      a8: {type: PU, mult: 1..1}
      vstmax: {type: PU, mult: 1..1}
      vstmin: {type: PU, mult: 1..1}
  PssIEEE4B:
    parent: PowerSystemStabilizerDynamics
    attributes:
      bwh1: {type: Float, mult: 1..1}
      bwh2: {type: Float, mult: 1..1}
      bwl1: {type: Float, mult: 1..1}
      bwl2: {type: Float, mult: 1..1}
      kh: {type: PU, mult: 1..1}
      kh1: {type: PU, mult: 1..1}
      kh11: {type: PU, mult: 1..1}
      kh17: {type: PU, mult: 1..1}
      kh2: {type: PU, mult: 1..1}
      ki: {type: PU, mult: 1..1}
      ki1: {type: PU, mult: 1..1}
      ki11: {type: PU, mult: 1..1}
      ki17: {type: PU, mult: 1..1}
      ki2: {type: PU, mult: 1..1}
      kl: {type: PU, mult: 1..1}
      kl1: {type: PU, mult: 1..1}
      kl11: {type: PU, mult: 1..1}
      kl17: {type: PU, mult: 1..1}
      kl2: {type: PU, mult: 1..1}
      omeganh1: {type: Float, mult: 1..1}
      omeganh2: {type: Float, mult: 1..1}
      omeganl1: {type: Float, mult: 1..1}
      omeganl2: {type: Float, mult: 1..1}
      th1: {type: Seconds, mult: 1..1}
      th10: {type: Seconds, mult: 1..1}
      th11: {type: Seconds, mult: 1..1}
      th12: {type: Seconds, mult: 1..1}
      th2: {type: Seconds, mult: 1..1}
      th3: {type: Seconds, mult: 1..1}
      th4: {type: Seconds, mult: 1..1}
      th5: {type: Seconds, mult: 1..1}
      th6: {type: Seconds, mult: 1..1}
      th7: {type: Seconds, mult: 1..1}
      th8: {type: Seconds, mult: 1..1}
      th9: {type: Seconds, mult: 1..1}
      ti1: {type: Seconds, mult: 1..1}
      ti10: {type: Seconds, mult: 1..1}
      ti11: {type: Seconds, mult: 1..1}
      ti12: {type: Seconds, mult: 1..1}
      ti2: {type: Seconds, mult: 1..1}
      ti3: {type: Seconds, mult: 1..1}
      ti4: {type: Seconds, mult: 1..1}
      ti5: {type: Seconds, mult: 1..1}
      ti6: {type: Seconds, mult: 1..1}
      ti7: {type: Seconds, mult: 1..1}
      ti8: {type: Seconds, mult: 1..1}
      ti9: {type: Seconds, mult: 1..1}
      tl1: {type: Seconds, mult: 1..1}
      tl10: {type: Seconds, mult: 1..1}
      tl11: {type: Seconds, mult: 1..1}
      tl12: {type: Seconds, mult: 1..1}
      tl2: {type: Seconds, mult: 1..1}
      tl3: {type: Seconds, mult: 1..1}
      tl4: {type: Seconds, mult: 1..1}
      tl5: {type: Seconds, mult: 1..1}
      tl6: {type: Seconds, mult: 1..1}
      tl7: {type: Seconds, mult: 1..1}
      tl8: {type: Seconds, mult: 1..1}
      tl9: {type: Seconds, mult: 1..1}
      vhmax: {type: PU, mult: 1..1}
      vhmin: {type: PU, mult: 1..1}
      vimax: {type: PU, mult: 1..1}
      vimin: {type: PU, mult: 1..1}
      vlmax: {type: PU, mult: 1..1}
      vlmin: {type: PU, mult: 1..1}
      vstmax: {type: PU, mult: 1..1}
      vstmin: {type: PU, mult: 1..1}
  Pss1:
    parent: PowerSystemStabilizerDynamics
    attributes:
      komega: {type: Float, mult: 1..1}
      kf: {type: Float, mult: 1..1}
      kpe: {type: Float, mult: 1..1}
      pmin: {type: PU, mult: 1..1}
      ks: {type: Float, mult: 1..1}
      vsmn: {type: PU, mult: 1..1}
      vsmx: {type: PU, mult: 1..1}
      tpe: {type: Seconds, mult: 1..1}
      t5: {type: Seconds, mult: 1..1}
      t6: {type: Seconds, mult: 1..1}
      t7: {type: Seconds, mult: 1..1}
      t8: {type: Seconds, mult: 1..1}
      t9: {type: Seconds, mult: 1..1}
      t10: {type: Seconds, mult: 1..1}
      vadat: {type: Boolean, mult: 1..1}
  Pss1A:
    parent: PowerSystemStabilizerDynamics
    attributes:
      inputSignalType: {type: InputSignalKind, mult: 1..1}
      a1: {type: PU, mult: 1..1}
      a2: {type: PU, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      t5: {type: Seconds, mult: 1..1}
      t6: {type: Seconds, mult: 1..1}
      ks: {type: PU, mult: 1..1}
      vrmax: {type: PU, mult: 1..1}
      vrmin: {type: PU, mult: 1..1}
      vcu: {type: PU, mult: 1..1}
      vcl: {type: PU, mult: 1..1}
      a3: {type: PU, mult: 1..1}
      a4: {type: PU, mult: 1..1}
      a5: {type: PU, mult: 1..1}
      a6: {type: PU, mult: 1..1}
      a7: {type: PU, mult: 1..1}
      a8: {type: PU, mult: 1..1}
      kd: {type: Boolean, mult: 1..1}
      tdelay: {type: Seconds, mult: 1..1}
  Pss2B:
    parent: PowerSystemStabilizerDynamics
    attributes:
      vsi1max: {type: PU, mult: 1..1}
      vsi1min: {type: PU, mult: 1..1}
      tw1: {type: Seconds, mult: 1..1}
      tw2: {type: Seconds, mult: 1..1}
      vsi2max: {type: PU, mult: 1..1}
      vsi2min: {type: PU, mult: 1..1}
      tw3: {type: Seconds, mult: 1..1}
      tw4: {type: Seconds, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      t6: {type: Seconds, mult: 1..1}
      t7: {type: Seconds, mult: 1..1}
      t8: {type: Seconds, mult: 1..1}
      t9: {type: Seconds, mult: 1..1}
      t10: {type: Seconds, mult: 1..1}
      t11: {type: Seconds, mult: 1..1}
      ks1: {type: PU, mult: 1..1}
      ks2: {type: PU, mult: 1..1}
      ks3: {type: PU, mult: 1..1}
      ks4: {type: PU, mult: 1..1}
      "n": {type: Integer, mult: 1..1}
      m: {type: Integer, mult: 1..1}
      vstmax: {type: PU, mult: 1..1}
      vstmin: {type: PU, mult: 1..1}
      a: {type: Float, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
  Pss2ST:
    parent: PowerSystemStabilizerDynamics
    attributes:
      inputSignal1Type: {type: InputSignalKind, mult: 1..1}
      inputSignal2Type: {type: InputSignalKind, mult: 1..1}
      k1: {type: PU, mult: 1..1}
      k2: {type: PU, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      t5: {type: Seconds, mult: 1..1}
      t6: {type: Seconds, mult: 1..1}
      t7: {type: Seconds, mult: 1..1}
      t8: {type: Seconds, mult: 1..1}
      t9: {type: Seconds, mult: 1..1}
      t10: {type: Seconds, mult: 1..1}
      lsmax: {type: PU, mult: 1..1}
      lsmin: {type: PU, mult: 1..1}
      vcu: {type: PU, mult: 1..1}
      vcl: {type: PU, mult: 1..1}
  Pss5:
    parent: PowerSystemStabilizerDynamics
    attributes:
      kpe: {type: Float, mult: 1..1}
      kf: {type: Float, mult: 1..1}
      isfreq: {type: Boolean, mult: 1..1}
      kpss: {type: Float, mult: 1..1}
      ctw2: {type: Boolean, mult: 1..1}
      tw1: {type: Seconds, mult: 1..1}
      tw2: {type: Seconds, mult: 1..1}
      tl1: {type: Seconds, mult: 1..1}
      tl2: {type: Seconds, mult: 1..1}
      tl3: {type: Seconds, mult: 1..1}
      tl4: {type: Seconds, mult: 1..1}
      vsmn: {type: PU, mult: 1..1}
      vsmx: {type: PU, mult: 1..1}
      tpe: {type: Seconds, mult: 1..1}
      pmin: {type: PU, mult: 1..1}
      deadband: {type: PU, mult: 1..1}
      vadat: {type: Boolean, mult: 1..1}
  PssELIN2:
    parent: PowerSystemStabilizerDynamics
    attributes:
      ts1: {type: Seconds, mult: 1..1}
      ts2: {type: Seconds, mult: 1..1}
      ts3: {type: Seconds, mult: 1..1}
      ts4: {type: Seconds, mult: 1..1}
      ts5: {type: Seconds, mult: 1..1}
      ts6: {type: Seconds, mult: 1..1}
      ks1: {type: PU, mult: 1..1}
      ks2: {type: PU, mult: 1..1}
      ppss: {type: PU, mult: 1..1}
      apss: {type: PU, mult: 1..1}
      psslim: {type: PU, mult: 1..1}
  PssPTIST1:
    parent: PowerSystemStabilizerDynamics
    attributes:
      m: {type: PU, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      tp: {type: Seconds, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      k: {type: PU, mult: 1..1}
      dtf: {type: Seconds, mult: 1..1}
      dtc: {type: Seconds, mult: 1..1}
      dtp: {type: Seconds, mult: 1..1}
  PssPTIST3:
    parent: PowerSystemStabilizerDynamics
    attributes:
      m: {type: PU, mult: 1..1}
      tf: {type: Seconds, mult: 1..1}
      tp: {type: Seconds, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      k: {type: PU, mult: 1..1}
      dtf: {type: Seconds, mult: 1..1}
      dtc: {type: Seconds, mult: 1..1}
      dtp: {type: Seconds, mult: 1..1}
      t5: {type: Seconds, mult: 1..1}
      t6: {type: Seconds, mult: 1..1}
      a0: {type: PU, mult: 1..1}
      a1: {type: PU, mult: 1..1}
      a2: {type: PU, mult: 1..1}
      b0: {type: PU, mult: 1..1}
      b1: {type: PU, mult: 1..1}
      b2: {type: PU, mult: 1..1}
      a3: {type: PU, mult: 1..1}
      a4: {type: PU, mult: 1..1}
      a5: {type: PU, mult: 1..1}
      b3: {type: PU, mult: 1..1}
      b4: {type: PU, mult: 1..1}
      b5: {type: PU, mult: 1..1}
      athres: {type: PU, mult: 1..1}
      dl: {type: PU, mult: 1..1}
      al: {type: PU, mult: 1..1}
      lthres: {type: PU, mult: 1..1}
      pmin: {type: PU, mult: 1..1}
      isw: {type: Boolean, mult: 1..1}
      nav: {type: Float, mult: 1..1}
      ncl: {type: Float, mult: 1..1}
      ncr: {type: Float, mult: 1..1}
  PssRQB:
    parent: PowerSystemStabilizerDynamics
    attributes:
      ki2: {type: Float, mult: 1..1}
      ki3: {type: Float, mult: 1..1}
      ki4: {type: Float, mult: 1..1}
      t4m: {type: Seconds, mult: 1..1}
      tomd: {type: Seconds, mult: 1..1}
      tomsl: {type: Seconds, mult: 1..1}
      t4mom: {type: Seconds, mult: 1..1}
      sibv: {type: PU, mult: 1..1}
      kdpm: {type: Float, mult: 1..1}
      t4f: {type: Seconds, mult: 1..1}
  PssSB4:
    parent: PowerSystemStabilizerDynamics
    attributes:
      tt: {type: Seconds, mult: 1..1}
      kx: {type: PU, mult: 1..1}
      tx2: {type: Seconds, mult: 1..1}
      ta: {type: Seconds, mult: 1..1}
      tx1: {type: Seconds, mult: 1..1}
      tb: {type: Seconds, mult: 1..1}
      tc: {type: Seconds, mult: 1..1}
      td: {type: Seconds, mult: 1..1}
      te: {type: Seconds, mult: 1..1}
      vsmax: {type: PU, mult: 1..1}
      vsmin: {type: PU, mult: 1..1}
  PssSH:
    parent: PowerSystemStabilizerDynamics
    attributes:
      k: {type: PU, mult: 1..1}
      k0: {type: PU, mult: 1..1}
      k1: {type: PU, mult: 1..1}
      k2: {type: PU, mult: 1..1}
      k3: {type: PU, mult: 1..1}
      k4: {type: PU, mult: 1..1}
      td: {type: Seconds, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      vsmax: {type: PU, mult: 1..1}
      vsmin: {type: PU, mult: 1..1}
  PssSK:
    parent: PowerSystemStabilizerDynamics
    attributes:
      k1: {type: PU, mult: 1..1}
      k2: {type: PU, mult: 1..1}
      k3: {type: PU, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      t5: {type: Seconds, mult: 1..1}
      t6: {type: Seconds, mult: 1..1}
      vsmax: {type: PU, mult: 1..1}
      vsmin: {type: PU, mult: 1..1}
  PssSTAB2A:
    parent: PowerSystemStabilizerDynamics
    attributes:
      k2: {type: PU, mult: 1..1}
      k3: {type: PU, mult: 1..1}
      k4: {type: PU, mult: 1..1}
      k5: {type: PU, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      t5: {type: Seconds, mult: 1..1}
      hlim: {type: PU, mult: 1..1}
  PssWECC:
    parent: PowerSystemStabilizerDynamics
    attributes:
      inputSignal1Type: {type: InputSignalKind, mult: 1..1}
      inputSignal2Type: {type: InputSignalKind, mult: 1..1}
      k1: {type: PU, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      k2: {type: PU, mult: 1..1}
      t2: {type: Seconds, mult: 1..1}
      t3: {type: Seconds, mult: 1..1}
      t4: {type: Seconds, mult: 1..1}
      t5: {type: Seconds, mult: 1..1}
      t6: {type: Seconds, mult: 1..1}
      t7: {type: Seconds, mult: 1..1}
      t8: {type: Seconds, mult: 1..1}
      t10: {type: Seconds, mult: 1..1}
      t9: {type: Seconds, mult: 1..1}
      vsmax: {type: PU, mult: 1..1}
      vsmin: {type: PU, mult: 1..1}
      vcu: {type: PU, mult: 1..1}
      vcl: {type: PU, mult: 1..1}
  DiscontinuousExcitationControlDynamics:
    abstract: true
    parent: DynamicsFunctionBlock
    associations:
      ExcitationSystemDynamics: {to: ExcitationSystemDynamics, mult: 1..1, from: 0..1}
  DiscontinuousExcitationControlUserDefined:
    parent: DiscontinuousExcitationControlDynamics
    attributes:
      proprietary: {type: Boolean, mult: 1..1}
  DiscExcContIEEEDEC1A:
    parent: DiscontinuousExcitationControlDynamics
    attributes:
      vtlmt: {type: PU, mult: 1..1}
      vomax: {type: PU, mult: 1..1}
      vomin: {type: PU, mult: 1..1}
      ketl: {type: PU, mult: 1..1}
      vtc: {type: PU, mult: 1..1}
      val: {type: PU, mult: 1..1}
      esc: {type: PU, mult: 1..1}
      kan: {type: PU, mult: 1..1}
      tan: {type: Seconds, mult: 1..1}
      tw5: {type: Seconds, mult: 1..1}
      vsmax: {type: PU, mult: 1..1}
      vsmin: {type: PU, mult: 1..1}
      td: {type: Seconds, mult: 1..1}
      tl1: {type: Seconds, mult: 1..1}
      tl2: {type: Seconds, mult: 1..1}
      vtm: {type: PU, mult: 1..1}
      vtn: {type: PU, mult: 1..1}
      vanmax: {type: PU, mult: 1..1}
  DiscExcContIEEEDEC2A:
    parent: DiscontinuousExcitationControlDynamics
    attributes:
      vk: {type: PU, mult: 1..1}
      td1: {type: Seconds, mult: 1..1}
      td2: {type: Seconds, mult: 1..1}
      vdmin: {type: PU, mult: 1..1}
      vdmax: {type: PU, mult: 1..1}
  DiscExcContIEEEDEC3A:
    parent: DiscontinuousExcitationControlDynamics
    attributes:
      vtmin: {type: PU, mult: 1..1}
      tdr: {type: Seconds, mult: 1..1}
  PFVArControllerType1Dynamics:
    abstract: true
    parent: DynamicsFunctionBlock
    associations:
      ExcitationSystemDynamics: {to: ExcitationSystemDynamics, mult: 1..1, from: 0..1}
  PFVArControllerType1UserDefined:
    parent: PFVArControllerType1Dynamics
    attributes:
      proprietary: {type: Boolean, mult: 1..1}
  PFVArType1IEEEPFController:
    parent: PFVArControllerType1Dynamics
    attributes:
      ovex: {type: Boolean, mult: 1..1}
      tpfc: {type: Seconds, mult: 1..1}
      vitmin: {type: PU, mult: 1..1}
      vpf: {type: PU, mult: 1..1}
      vpfcbw: {type: Float, mult: 1..1}
      vpfref: {type: PU, mult: 1..1}
      vvtmax: {type: PU, mult: 1..1}
      vvtmin: {type: PU, mult: 1..1}
  PFVArType1IEEEVArController:
    parent: PFVArControllerType1Dynamics
    attributes:
      tvarc: {type: Seconds, mult: 1..1}
      vvar: {type: PU, mult: 1..1}
      vvarcbw: {type: Float, mult: 1..1}
      vvarref: {type: PU, mult: 1..1}
      vvtmax: {type: PU, mult: 1..1}
      vvtmin: {type: PU, mult: 1..1}
  VoltageAdjusterDynamics:
    abstract: true
    parent: DynamicsFunctionBlock
    associations:
      PFVArControllerType1Dynamics: {to: PFVArControllerType1Dynamics, mult: 1..1, from: 0..1}
  VoltageAdjusterUserDefined:
    parent: VoltageAdjusterDynamics
    attributes:
      proprietary: {type: Boolean, mult: 1..1}
  VAdjIEEE:
    parent: VoltageAdjusterDynamics
    attributes:
      vadjf: {type: Float, mult: 1..1}
      adjslew: {type: Float, mult: 1..1}
      vadjmax: {type: PU, mult: 1..1}
      vadjmin: {type: PU, mult: 1..1}
      taon: {type: Seconds, mult: 1..1}
      taoff: {type: Seconds, mult: 1..1}
  PFVArControllerType2Dynamics:
    abstract: true
    parent: DynamicsFunctionBlock
    associations:
      ExcitationSystemDynamics: {to: ExcitationSystemDynamics, mult: 1..1, from: 0..1}
  PFVArControllerType2UserDefined:
    parent: PFVArControllerType2Dynamics
    attributes:
      proprietary: {type: Boolean, mult: 1..1}
  PFVArType2IEEEPFController:
    parent: PFVArControllerType2Dynamics
    attributes:
      pfref: {type: PU, mult: 1..1}
      vref: {type: PU, mult: 1..1}
      vclmt: {type: PU, mult: 1..1}
      kp: {type: PU, mult: 1..1}
      ki: {type: PU, mult: 1..1}
      vs: {type: Float, mult: 1..1}
      exlon: {type: Boolean, mult: 1..1}
  PFVArType2IEEEVArController:
    parent: PFVArControllerType2Dynamics
    attributes:
      qref: {type: PU, mult: 1..1}
      vref: {type: PU, mult: 1..1}
      vclmt: {type: PU, mult: 1..1}
      kp: {type: PU, mult: 1..1}
      ki: {type: PU, mult: 1..1}
      vs: {type: Float, mult: 1..1}
      exlon: {type: Boolean, mult: 1..1}
  PFVArType2Common1:
    parent: PFVArControllerType2Dynamics
    attributes:
      j: {type: Boolean, mult: 1..1}
      kp: {type: PU, mult: 1..1}
      ki: {type: PU, mult: 1..1}
      max: {type: PU, mult: 1..1}
      ref: {type: PU, mult: 1..1}
  VoltageCompensatorDynamics:
    abstract: true
    parent: DynamicsFunctionBlock
    associations:
      ExcitationSystemDynamics: {to: ExcitationSystemDynamics, mult: 1..1, from: 1..1}
  VoltageCompensatorUserDefined:
    parent: VoltageCompensatorDynamics
    attributes:
      proprietary: {type: Boolean, mult: 1..1}
  VCompIEEEType1:
    parent: VoltageCompensatorDynamics
    attributes:
      rc: {type: PU, mult: 1..1}
      xc: {type: PU, mult: 1..1}
      tr: {type: Seconds, mult: 1..1}
  VCompIEEEType2:
    parent: VoltageCompensatorDynamics
    attributes:
      tr: {type: Seconds, mult: 1..1}
  WindPlantDynamics:
    abstract: true
    parent: DynamicsFunctionBlock
    associations:
      RemoteInputSignal: {to: RemoteInputSignal, mult: 0..1, from: 0..1}
  WindPlantUserDefined:
    parent: WindPlantDynamics
    attributes:
      proprietary: {type: Boolean, mult: 1..1}
  WindPlantIEC:
    parent: WindPlantDynamics
    associations:
      WindPlantFreqPcontrolIEC: {to: WindPlantFreqPcontrolIEC, mult: 1..1, from: 1..1}
      WindPlantReactiveControlIEC: {to: WindPlantReactiveControlIEC, mult: 1..1, from: 1..1}
  WindTurbineType1or2Dynamics:
    abstract: true
    parent: DynamicsFunctionBlock
    associations:
      RemoteInputSignal: {to: RemoteInputSignal, mult: 0..1, from: 0..1}
      AsynchronousMachineDynamics: {to: AsynchronousMachineDynamics, mult: 1..1, from: 0..1}
  WindType1or2UserDefined:
    parent: WindTurbineType1or2Dynamics
    attributes:
      proprietary: {type: Boolean, mult: 1..1}
  WindTurbineType1or2IEC:
    abstract: true
    parent: WindTurbineType1or2Dynamics
    associations:
      WindMechIEC: {to: WindMechIEC, mult: 1..1, from: 0..1}
      WindProtectionIEC: {to: WindProtectionIEC, mult: 1..1, from: 0..1}
  WindGenTurbineType1aIEC:
    parent: WindTurbineType1or2IEC
    associations:
      WindAeroConstIEC: {to: WindAeroConstIEC, mult: 1..1, from: 1..1}
  WindGenTurbineType1bIEC:
    parent: WindTurbineType1or2IEC
    associations:
      WindPitchContPowerIEC: {to: WindPitchContPowerIEC, mult: 1..1, from: 0..1}
  WindGenTurbineType2IEC:
    parent: WindTurbineType1or2IEC
    associations:
      WindContRotorRIEC: {to: WindContRotorRIEC, mult: 1..1, from: 1..1}
      WindPitchContPowerIEC: {to: WindPitchContPowerIEC, mult: 1..1, from: 0..1}
  WindTurbineType3or4Dynamics:
    abstract: true
    parent: DynamicsFunctionBlock
    associations:
      PowerElectronicsConnection: {to: PowerElectronicsConnection, mult: 1..1, from: 0..1}
      RemoteInputSignal: {to: RemoteInputSignal, mult: 0..1, from: 0..1}
      WindPlantDynamics: {to: WindPlantDynamics, mult: 0..1, from: 1..*}
  WindType3or4UserDefined:
    parent: WindTurbineType3or4Dynamics
    attributes:
      proprietary: {type: Boolean, mult: 1..1}
  WindTurbineType3or4IEC:
    abstract: true
    parent: WindTurbineType3or4Dynamics
    associations:
      WindContCurrLimIEC: {to: WindContCurrLimIEC, mult: 1..1, from: 1..1}
      WIndContQIEC: {to: WindContQIEC, mult: 1..1, from: 1..1}
      WindContQLimIEC: {to: WindContQLimIEC, mult: 0..1, from: 0..1}
      WindContQPQULimIEC: {to: WindContQPQULimIEC, mult: 0..1, from: 0..1}
      WindProtectionIEC: {to: WindProtectionIEC, mult: 1..1, from: 0..1}
      WindRefFrameRotIEC: {to: WindRefFrameRotIEC, mult: 1..1, from: 1..1}
  WindTurbineType3IEC:
    parent: WindTurbineType3or4IEC
    associations:
      WindAeroOneDimIEC: {to: WindAeroOneDimIEC, mult: 0..1, from: 1..1}
      WindAeroTwoDimIEC: {to: WindAeroTwoDimIEC, mult: 0..1, from: 1..1}
      WindContPitchAngleIEC: {to: WindContPitchAngleIEC, mult: 1..1, from: 1..1}
      WindContPType3IEC: {to: WindContPType3IEC, mult: 1..1, from: 1..1}
      WindGenType3IEC: {to: WindGenType3IEC, mult: 0..1, from: 0..1}
      WindMechIEC: {to: WindMechIEC, mult: 1..1, from: 0..1}
  WindTurbineType4IEC:
    abstract: true
    parent: WindTurbineType3or4IEC
    associations:
      WindGenType3aIEC: {to: WindGenType3aIEC, mult: 0..1, from: 0..1}
  WindTurbineType4aIEC:
    parent: WindTurbineType4IEC
    associations:
      WindContPType4aIEC: {to: WindContPType4aIEC, mult: 1..1, from: 1..1}
      WindGenType4IEC: {to: WindGenType4IEC, mult: 0..1, from: 0..1}
  WindTurbineType4bIEC:
    parent: WindTurbineType4IEC
    associations:
      WindContPType4bIEC: {to: WindContPType4bIEC, mult: 1..1, from: 1..1}
      WindGenType4IEC: {to: WindGenType4IEC, mult: 0..1, from: 0..1}
      WindMechIEC: {to: WindMechIEC, mult: 1..1, from: 0..1}
  HVDCDynamics: {abstract: true, parent: DynamicsFunctionBlock}
  CSCDynamics:
    abstract: true
    parent: HVDCDynamics
    associations:
      CSConverter: {to: CsConverter, mult: 1..1, from: 0..1}
  CSCUserDefined:
    parent: CSCDynamics
    attributes:
      proprietary: {type: Boolean, mult: 1..1}
  VSCDynamics:
    abstract: true
    parent: HVDCDynamics
    associations:
      VsConverter: {to: VsConverter, mult: 1..1, from: 0..1}
  VSCUserDefined:
    parent: VSCDynamics
    attributes:
      proprietary: {type: Boolean, mult: 1..1}
  StaticVarCompensatorDynamics:
    abstract: true
    parent: DynamicsFunctionBlock
    associations:
      StaticVarCompensator: {to: StaticVarCompensator, mult: 1..1, from: 0..1}
  SVCUserDefined:
    parent: StaticVarCompensatorDynamics
    attributes:
      proprietary: {type: Boolean, mult: 1..1}
  GenICompensationForGenJ:
    parent: IdentifiedObject
    attributes:
      rcij: {type: PU, mult: 1..1}
      xcij: {type: PU, mult: 1..1}
    associations:
      SynchronousMachineDynamics: {to: SynchronousMachineDynamics, mult: 1..1, from: 0..*}
      VcompIEEEType2: {to: VCompIEEEType2, mult: 1..1, from: 2..*}
  WindAeroConstIEC: {parent: IdentifiedObject}
  WindAeroOneDimIEC:
    parent: IdentifiedObject
    attributes:
      ka: {type: Float, mult: 1..1}
      thetaomega: {type: AngleDegrees, mult: 1..1}
  WindAeroTwoDimIEC:
    parent: IdentifiedObject
    attributes:
      dpomega: {type: PU, mult: 1..1}
      dptheta: {type: PU, mult: 1..1}
      dpv1: {type: PU, mult: 1..1}
      omegazero: {type: PU, mult: 1..1}
      pavail: {type: PU, mult: 1..1}
      thetazero: {type: AngleDegrees, mult: 1..1}
      thetav2: {type: AngleDegrees, mult: 1..1}
  WindContCurrLimIEC:
    parent: IdentifiedObject
    attributes:
      imax: {type: PU, mult: 1..1}
      imaxdip: {type: PU, mult: 1..1}
      kpqu: {type: PU, mult: 1..1}
      mdfslim: {type: Boolean, mult: 1..1}
      mqpri: {type: Boolean, mult: 1..1}
      tufiltcl: {type: Seconds, mult: 1..1}
      upqumax: {type: PU, mult: 1..1}
  WindContPitchAngleIEC:
    parent: IdentifiedObject
    attributes:
      dthetamax: {type: Float, mult: 1..1}
      dthetamin: {type: Float, mult: 1..1}
      kic: {type: PU, mult: 1..1}
      kiomega: {type: PU, mult: 1..1}
      kpc: {type: PU, mult: 1..1}
      kpomega: {type: PU, mult: 1..1}
      kpx: {type: PU, mult: 1..1}
      thetamax: {type: AngleDegrees, mult: 1..1}
      thetamin: {type: AngleDegrees, mult: 1..1}
      ttheta: {type: Seconds, mult: 1..1}
  WindContPType3IEC:
    parent: IdentifiedObject
    attributes:
      dpmax: {type: PU, mult: 1..1}
      dprefmax: {type: PU, mult: 1..1}
      dprefmin: {type: PU, mult: 1..1}
      dthetamax: {type: PU, mult: 1..1}
      dthetamaxuvrt: {type: PU, mult: 1..1}
      kdtd: {type: PU, mult: 1..1}
      kip: {type: PU, mult: 1..1}
      kpp: {type: PU, mult: 1..1}
      mpuvrt: {type: Boolean, mult: 1..1}
      omegaoffset: {type: PU, mult: 1..1}
      pdtdmax: {type: PU, mult: 1..1}
      tdvs: {type: Seconds, mult: 1..1}
      thetaemin: {type: PU, mult: 1..1}
      thetauscale: {type: PU, mult: 1..1}
      tomegafiltp3: {type: Seconds, mult: 1..1}
      tpfiltp3: {type: Seconds, mult: 1..1}
      tpord: {type: PU, mult: 1..1}
      tufiltp3: {type: Seconds, mult: 1..1}
      tomegaref: {type: Seconds, mult: 1..1}
      udvs: {type: PU, mult: 1..1}
      updip: {type: PU, mult: 1..1}
      omegadtd: {type: PU, mult: 1..1}
      zeta: {type: Float, mult: 1..1}
  WindContPType4aIEC:
    parent: IdentifiedObject
    attributes:
      dpmaxp4a: {type: PU, mult: 1..1}
      tpordp4a: {type: Seconds, mult: 1..1}
      tufiltp4a: {type: Seconds, mult: 1..1}
  WindContPType4bIEC:
    parent: IdentifiedObject
    attributes:
      dpmaxp4b: {type: PU, mult: 1..1}
      tpaero: {type: Seconds, mult: 1..1}
      tpordp4b: {type: Seconds, mult: 1..1}
      tufiltp4b: {type: Seconds, mult: 1..1}
  WindContQIEC:
    parent: IdentifiedObject
    attributes:
      iqh1: {type: PU, mult: 1..1}
      iqmax: {type: PU, mult: 1..1}
      iqmin: {type: PU, mult: 1..1}
      iqpost: {type: PU, mult: 1..1}
      kiq: {type: PU, mult: 1..1}
      kiu: {type: PU, mult: 1..1}
      kpq: {type: PU, mult: 1..1}
      kpu: {type: PU, mult: 1..1}
      kqv: {type: PU, mult: 1..1}
      tpfiltq: {type: Seconds, mult: 1..1}
      rdroop: {type: PU, mult: 1..1}
      tufiltq: {type: Seconds, mult: 1..1}
      tpost: {type: Seconds, mult: 1..1}
      tqord: {type: Seconds, mult: 1..1}
      udb1: {type: PU, mult: 1..1}
      udb2: {type: PU, mult: 1..1}
      umax: {type: PU, mult: 1..1}
      umin: {type: PU, mult: 1..1}
      uqdip: {type: PU, mult: 1..1}
      uref0: {type: PU, mult: 1..1}
      windQcontrolModesType: {type: WindQcontrolModeKind, mult: 1..1}
      windUVRTQcontrolModesType: {type: WindUVRTQcontrolModeKind, mult: 1..1}
      xdroop: {type: PU, mult: 1..1}
  WindContQLimIEC:
    parent: IdentifiedObject
    attributes:
      qmax: {type: PU, mult: 1..1}
      qmin: {type: PU, mult: 1..1}
  WindContQPQULimIEC:
    parent: IdentifiedObject
    attributes:
      tpfiltql: {type: Seconds, mult: 1..1}
      tufiltql: {type: Seconds, mult: 1..1}
  WindContRotorRIEC:
    parent: IdentifiedObject
    attributes:
      kirr: {type: PU, mult: 1..1}
      komegafilt: {type: Float, mult: 1..1}
      kpfilt: {type: Float, mult: 1..1}
      kprr: {type: PU, mult: 1..1}
      rmax: {type: PU, mult: 1..1}
      rmin: {type: PU, mult: 1..1}
      tomegafiltrr: {type: Seconds, mult: 1..1}
      tpfiltrr: {type: Seconds, mult: 1..1}
  WindDynamicsLookupTable:
    parent: IdentifiedObject
    attributes:
      input: {type: Float, mult: 1..1}
      lookupTableFunctionType: {type: WindLookupTableFunctionKind, mult: 1..1}
      output: {type: Float, mult: 1..1}
      sequence: {type: Integer, mult: 1..1}
    associations:
      WindContCurrLimIEC: {to: WindContCurrLimIEC, mult: 0..1, from: 1..*}
      WindContPType3IEC: {to: WindContPType3IEC, mult: 0..1, from: 1..*}
      WindContQPQULimIEC: {to: WindContQPQULimIEC, mult: 0..1, from: 1..*}
      WindContRotorRIEC: {to: WindContRotorRIEC, mult: 0..1, from: 1..*}
      WindPlantFreqPcontrolIEC: {to: WindPlantFreqPcontrolIEC, mult: 0..1, from: 1..*}
      WindProtectionIEC: {to: WindProtectionIEC, mult: 0..1, from: 1..*}
      WindPlantReactiveControlIEC: {to: WindPlantReactiveControlIEC, mult: 0..1, from: 1..*}
      WindGenType3bIEC: {to: WindGenType3bIEC, mult: 0..1, from: 1..*}
      WindPitchContPowerIEC: {to: WindPitchContPowerIEC, mult: 0..1, from: 1..*}
  WindGenType3IEC:
    abstract: true
    parent: IdentifiedObject
    attributes:
      dipmax: {type: PU, mult: 1..1}
      diqmax: {type: PU, mult: 1..1}
      xs: {type: PU, mult: 1..1}
  WindGenType3aIEC:
    parent: WindGenType3IEC
    attributes:
      kpc: {type: Float, mult: 1..1}
      tic: {type: Seconds, mult: 1..1}
  WindGenType3bIEC:
    parent: WindGenType3IEC
    attributes:
      mwtcwp: {type: Boolean, mult: 1..1}
      tg: {type: Seconds, mult: 1..1}
      two: {type: Seconds, mult: 1..1}
  WindGenType4IEC:
    parent: IdentifiedObject
    attributes:
      dipmax: {type: PU, mult: 1..1}
      diqmin: {type: PU, mult: 1..1}
      diqmax: {type: PU, mult: 1..1}
      tg: {type: Seconds, mult: 1..1}
  WindMechIEC:
    parent: IdentifiedObject
    attributes:
      cdrt: {type: PU, mult: 1..1}
      hgen: {type: Seconds, mult: 1..1}
      hwtr: {type: Seconds, mult: 1..1}
      kdrt: {type: PU, mult: 1..1}
  WindPitchContPowerIEC:
    parent: IdentifiedObject
    attributes:
      dpmax: {type: PU, mult: 1..1}
      dpmin: {type: PU, mult: 1..1}
      pmin: {type: PU, mult: 1..1}
      pset: {type: PU, mult: 1..1}
      t1: {type: Seconds, mult: 1..1}
      tr: {type: Seconds, mult: 1..1}
      uuvrt: {type: PU, mult: 1..1}
  WindPlantFreqPcontrolIEC:
    parent: IdentifiedObject
    attributes:
      dprefmax: {type: PU, mult: 1..1}
      dprefmin: {type: PU, mult: 1..1}
      dpwprefmax: {type: PU, mult: 1..1}
      dpwprefmin: {type: PU, mult: 1..1}
      prefmax: {type: PU, mult: 1..1}
      prefmin: {type: PU, mult: 1..1}
      kiwpp: {type: Float, mult: 1..1}
      kiwppmax: {type: PU, mult: 1..1}
      kiwppmin: {type: PU, mult: 1..1}
      kpwpp: {type: Float, mult: 1..1}
      kwppref: {type: PU, mult: 1..1}
      tpft: {type: Seconds, mult: 1..1}
      tpfv: {type: Seconds, mult: 1..1}
      twpffiltp: {type: Seconds, mult: 1..1}
      twppfiltp: {type: Seconds, mult: 1..1}
  WindPlantReactiveControlIEC:
    parent: IdentifiedObject
    attributes:
      dxrefmax: {type: PU, mult: 1..1}
      dxrefmin: {type: PU, mult: 1..1}
      kiwpx: {type: Float, mult: 1..1}
      kiwpxmax: {type: PU, mult: 1..1}
      kiwpxmin: {type: PU, mult: 1..1}
      kpwpx: {type: Float, mult: 1..1}
      kwpqref: {type: PU, mult: 1..1}
      kwpqu: {type: PU, mult: 1..1}
      tuqfilt: {type: Seconds, mult: 1..1}
      twppfiltq: {type: Seconds, mult: 1..1}
      twpqfiltq: {type: Seconds, mult: 1..1}
      twpufiltq: {type: Seconds, mult: 1..1}
      txft: {type: Seconds, mult: 1..1}
      txfv: {type: Seconds, mult: 1..1}
      uwpqdip: {type: PU, mult: 1..1}
      windPlantQcontrolModesType: {type: WindPlantQcontrolModeKind, mult: 1..1}
      xrefmax: {type: PU, mult: 1..1}
      xrefmin: {type: PU, mult: 1..1}
  WindProtectionIEC:
    parent: IdentifiedObject
    attributes:
      dfimax: {type: PU, mult: 1..1}
      fover: {type: PU, mult: 1..1}
      funder: {type: PU, mult: 1..1}
      mzc: {type: Boolean, mult: 1..1}
      tfma: {type: Seconds, mult: 1..1}
      uover: {type: PU, mult: 1..1}
      uunder: {type: PU, mult: 1..1}
  WindRefFrameRotIEC:
    parent: IdentifiedObject
    attributes:
      tpll: {type: Seconds, mult: 1..1}
      upll1: {type: PU, mult: 1..1}
      upll2: {type: PU, mult: 1..1}
  LoadDynamics: {abstract: true, parent: IdentifiedObject}
  LoadUserDefined:
    parent: LoadDynamics
    attributes:
      proprietary: {type: Boolean, mult: 1..1}
  LoadComposite:
    parent: LoadDynamics
    attributes:
      epvs: {type: Float, mult: 1..1}
      epfs: {type: Float, mult: 1..1}
      eqvs: {type: Float, mult: 1..1}
      eqfs: {type: Float, mult: 1..1}
      epvd: {type: Float, mult: 1..1}
      epfd: {type: Float, mult: 1..1}
      eqvd: {type: Float, mult: 1..1}
      eqfd: {type: Float, mult: 1..1}
      lfac: {type: Float, mult: 1..1}
      h: {type: Seconds, mult: 1..1}
      pfrac: {type: Float, mult: 1..1}
  LoadGenericNonLinear:
    parent: LoadDynamics
    attributes:
      genericNonLinearLoadModelType: {type: GenericNonLinearLoadModelKind, mult: 1..1}
      tp: {type: Seconds, mult: 1..1}
      tq: {type: Seconds, mult: 1..1}
      ls: {type: Float, mult: 1..1}
      lt: {type: Float, mult: 1..1}
      bs: {type: Float, mult: 1..1}
      bt: {type: Float, mult: 1..1}
  LoadAggregate: {parent: LoadDynamics}
  LoadStatic:
    parent: IdentifiedObject
    attributes:
      staticLoadModelType: {type: StaticLoadModelKind, mult: 1..1}
      kp1: {type: Float, mult: 0..1}
      kp2: {type: Float, mult: 0..1}
      kp3: {type: Float, mult: 0..1}
      kp4: {type: Float, mult: 0..1}
      ep1: {type: Float, mult: 0..1}
      ep2: {type: Float, mult: 0..1}
      ep3: {type: Float, mult: 0..1}
      kpf: {type: Float, mult: 0..1}
      kq1: {type: Float, mult: 0..1}
      kq2: {type: Float, mult: 0..1}
      kq3: {type: Float, mult: 0..1}
      kq4: {type: Float, mult: 0..1}
      eq1: {type: Float, mult: 0..1}
      eq2: {type: Float, mult: 0..1}
      eq3: {type: Float, mult: 0..1}
      kqf: {type: Float, mult: 0..1}
    associations:
      LoadAggregate: {to: LoadAggregate, mult: 1..1, from: 0..1}
  LoadMotor:
    parent: IdentifiedObject
    attributes:
      pfrac: {type: Float, mult: 1..1}
      lfac: {type: Float, mult: 1..1}
      ls: {type: PU, mult: 1..1}
      lp: {type: PU, mult: 1..1}
      lpp: {type: PU, mult: 1..1}
      ra: {type: PU, mult: 1..1}
      tpo: {type: Seconds, mult: 1..1}
      tppo: {type: Seconds, mult: 1..1}
      h: {type: Seconds, mult: 1..1}
      d: {type: Float, mult: 1..1}
      vt: {type: PU, mult: 1..1}
      tv: {type: Seconds, mult: 1..1}
      tbkr: {type: Seconds, mult: 1..1}
    associations:
      LoadAggregate: {to: LoadAggregate, mult: 1..1, from: 0..1}
  ProprietaryParameterDynamics:
    attributes:
      parameterNumber: {type: Integer, mult: 1..1}
      booleanParameterValue: {type: Boolean, mult: 0..1}
      integerParameterValue: {type: Integer, mult: 0..1}
      floatParameterValue: {type: Float, mult: 0..1}
    associations:
      CSCUserDefined: {to: CSCUserDefined, mult: 0..1, from: 0..*}
      SVCUserDefined: {to: SVCUserDefined, mult: 0..1, from: 0..*}
      VSCUserDefined: {to: VSCUserDefined, mult: 0..1, from: 0..*}
      WindPlantUserDefined: {to: WindPlantUserDefined, mult: 0..1, from: 0..*}
      WindType1or2UserDefined: {to: WindType1or2UserDefined, mult: 0..1, from: 0..*}
      WindType3or4UserDefined: {to: WindType3or4UserDefined, mult: 0..1, from: 0..*}
      SynchronousMachineUserDefined: {to: SynchronousMachineUserDefined, mult: 0..1, from: 0..*}
      AsynchronousMachineUserDefined: {to: AsynchronousMachineUserDefined, mult: 0..1, from: 0..*}
      TurbineGovernorUserDefined: {to: TurbineGovernorUserDefined, mult: 0..1, from: 0..*}
      TurbineLoadControllerUserDefined:
        to: TurbineLoadControllerUserDefined
        mult: 0..1
        from: 0..*
      MechanicalLoadUserDefined: {to: MechanicalLoadUserDefined, mult: 0..1, from: 0..*}
      ExcitationSystemUserDefined: {to: ExcitationSystemUserDefined, mult: 0..1, from: 0..*}
      OverexcitationLimiterUserDefined:
        to: OverexcitationLimiterUserDefined
        mult: 0..1
        from: 0..*
      UnderexcitationLimiterUserDefined:
        to: UnderexcitationLimiterUserDefined
        mult: 0..1
        from: 0..*
      PowerSystemStabilizerUserDefined:
        to: PowerSystemStabilizerUserDefined
        mult: 0..1
        from: 0..*
      DiscontinuousExcitationControlUserDefined:
        to: DiscontinuousExcitationControlUserDefined
        mult: 0..1
        from: 0..*
      PFVArControllerType1UserDefined: {to: PFVArControllerType1UserDefined, mult: 0..1, from: 0..*}
      VoltageAdjusterUserDefined: {to: VoltageAdjusterUserDefined, mult: 0..1, from: 0..*}
      PFVArControllerType2UserDefined: {to: PFVArControllerType2UserDefined, mult: 0..1, from: 0..*}
      VoltageCompensatorUserDefined: {to: VoltageCompensatorUserDefined, mult: 0..1, from: 0..*}
      LoadUserDefined: {to: LoadUserDefined, mult: 0..1, from: 0..*}
  PowerElectronicsConnection: {abstract: true, parent: RegulatingCondEq}
  AsynchronousMachine: {abstract: true, parent: RotatingMachine}
  SynchronousMachine: {abstract: true, parent: RotatingMachine}
  StaticVarCompensator: {abstract: true, parent: RegulatingCondEq}
  CsConverter: {abstract: true, parent: ACDCConverter}
  VsConverter: {abstract: true, parent: ACDCConverter}

enumerations:
  DroopSignalFeedbackKind:
    literals: [electricalPower, none, fuelValveStroke, governorOutput]
  ExcIEEEST1AUELselectorKind:
    literals:
      - ignoreUELsignal
      - inputHVgateVoltageOutput
      - inputHVgateErrorSignal
      - inputAddedToErrorSignal
  ExcREXSFeedbackSignalKind:
    literals: [fieldVoltage, fieldCurrent, outputVoltage]
  ExcST6BOELselectorKind:
    literals: [noOELinput, beforeUEL, afterUEL]
  ExcST7BOELselectorKind:
    literals: [noOELinput, addVref, inputLVgate, outputLVgate]
  ExcST7BUELselectorKind:
    literals: [noUELinput, addVref, inputHVgate, outputHVgate]
  FrancisGovernorControlKind:
    literals:
      - mechanicHydrolicTachoAccelerator
      - mechanicHydraulicTransientFeedback
      - electromechanicalElectrohydraulic
  GenericNonLinearLoadModelKind:
    literals: [exponentialRecovery, loadAdaptive]
  GovHydro4ModelKind:
    literals: [simple, francisPelton, kaplan]
  IfdBaseKind:
    literals: [ifag, ifnl, iffl]
  InputSignalKind:
    literals:
      - rotorSpeed
      - rotorAngularFrequencyDeviation
      - busFrequency
      - busFrequencyDeviation
      - generatorElectricalPower
      - generatorAcceleratingPower
      - busVoltage
      - busVoltageDerivative
      - branchCurrent
      - fieldCurrent
      - generatorMechanicalPower
  RemoteSignalKind:
    literals:
      - remoteBusVoltageFrequency
      - remoteBusVoltageFrequencyDeviation
      - remoteBusFrequency
      - remoteBusFrequencyDeviation
      - remoteBusVoltageAmplitude
      - remoteBusVoltage
      - remoteBranchCurrentAmplitude
      - remoteBusVoltageAmplitudeDerivative
      - remotePuBusVoltageDerivative
  RotorKind:
    literals: [roundRotor, salientPole]
  StaticLoadModelKind:
    literals: [exponential, zIP1, zIP2, constantZ]
  SynchronousMachineModelKind:
    literals:
      - subtransient
      - subtransientTypeF
      - subtransientTypeJ
      - subtransientSimplified
      - subtransientSimplifiedDirectAxis
  WindLookupTableFunctionKind:
    literals:
      - prr
      - omegap
      - ipmax
      - iqmax
      - pwp
      - tcwdu
      - tduwt
      - qmaxp
      - qminp
      - qmaxu
      - qminu
      - tuover
      - tuunder
      - tfover
      - tfunder
      - qwp
  WindPlantQcontrolModeKind:
    literals: [reactivePower, powerFactor, uqStatic, voltageControl]
  WindQcontrolModeKind:
    literals: [voltage, reactivePower, openLoopReactivePower, powerFactor, openLooppowerFactor]
  WindUVRTQcontrolModeKind:
    literals: [mode0, mode1, mode2]

datatypes:
  Area: {value: Float, unit: m2, multiplier: none}
  Length: {value: Float, unit: m, multiplier: k}
  Temperature: {value: Float, unit: degC, multiplier: none}
  VolumeFlowRate: {value: Float, unit: m3Pers, multiplier: none}

external: [cim:RotatingMachine.ratedPowerFactor, cim:RotatingMachine.ratedS]

rules:
  C:302:DY:AsynchronousMachineTimeConstantReactance.tpo:valueRangePair:
    class: AsynchronousMachineTimeConstantReactance
    compare: {of: tppo, less_than: tpo}
    imported: true
  C:302:DY:AsynchronousMachineTimeConstantReactance.tppo:valueRange:
    {class: AsynchronousMachineTimeConstantReactance, range: {of: tppo, above: 0}, imported: true}
  C:302:DY:AsynchronousMachineTimeConstantReactance.xp:valueRangePair:
    class: AsynchronousMachineTimeConstantReactance
    compare: {of: xpp, at_most: xp}
    imported: true
  C:302:DY:AsynchronousMachineTimeConstantReactance.xpp:valueRangePair:
    class:
      [AsynchronousMachineEquivalentCircuit, AsynchronousMachineTimeConstantReactance,
       AsynchronousMachineUserDefined, SynchronousMachineEquivalentCircuit,
       SynchronousMachineSimplified, SynchronousMachineTimeConstantReactance,
       SynchronousMachineUserDefined]
    compare: {of: statorLeakageReactance, less_than: xpp}
    imported: true
  C:302:DY:AsynchronousMachineTimeConstantReactance.xs:valueRangePair:
    class: AsynchronousMachineTimeConstantReactance
    compare: {of: xp, at_most: xs}
    imported: true
  C:302:DY:DiscExcContIEEEDEC1A.tan:valueRange:
    {class: DiscExcContIEEEDEC1A, range: {of: tan, min: 0}, imported: true}
  C:302:DY:DiscExcContIEEEDEC1A.td:valueRange:
    {class: DiscExcContIEEEDEC1A, range: {of: td, min: 0}, imported: true}
  C:302:DY:DiscExcContIEEEDEC1A.tl1:valueRange:
    {class: DiscExcContIEEEDEC1A, range: {of: tl1, min: 0}, imported: true}
  C:302:DY:DiscExcContIEEEDEC1A.tl2:valueRange:
    {class: DiscExcContIEEEDEC1A, range: {of: tl2, min: 0}, imported: true}
  C:302:DY:DiscExcContIEEEDEC1A.tw5:valueRange:
    {class: DiscExcContIEEEDEC1A, range: {of: tw5, min: 0}, imported: true}
  C:302:DY:DiscExcContIEEEDEC1A.vomin:valueRangePair:
    {class: DiscExcContIEEEDEC1A, compare: {of: vomin, less_than: vomax}, imported: true}
  C:302:DY:DiscExcContIEEEDEC1A.vsmin:valueRangePair:
    {class: DiscExcContIEEEDEC1A, compare: {of: vsmin, less_than: vsmax}, imported: true}
  C:302:DY:DiscExcContIEEEDEC2A.td1:valueRange:
    {class: DiscExcContIEEEDEC2A, range: {of: td1, min: 0}, imported: true}
  C:302:DY:DiscExcContIEEEDEC2A.td2:valueRange:
    {class: DiscExcContIEEEDEC2A, range: {of: td2, min: 0}, imported: true}
  C:302:DY:DiscExcContIEEEDEC2A.vdmin:valueRangePair:
    {class: DiscExcContIEEEDEC2A, compare: {of: vdmin, less_than: vdmax}, imported: true}
  C:302:DY:DiscExcContIEEEDEC3A.tdr:valueRange:
    {class: DiscExcContIEEEDEC3A, range: {of: tdr, min: 0}, imported: true}
  C:302:DY:ExcAC1A.ka:valueRange: {class: ExcAC1A, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcAC1A.kc:valueRange: {class: ExcAC1A, range: {of: kc, min: 0}, imported: true}
  C:302:DY:ExcAC1A.kd:valueRange: {class: ExcAC1A, range: {of: kd, min: 0}, imported: true}
  C:302:DY:ExcAC1A.kf1:valueRange: {class: ExcAC1A, range: {of: kf1, min: 0}, imported: true}
  C:302:DY:ExcAC1A.kf2:valueRange: {class: ExcAC1A, range: {of: kf2, min: 0}, imported: true}
  C:302:DY:ExcAC1A.kf:valueRange: {class: ExcAC1A, range: {of: kf, min: 0}, imported: true}
  C:302:DY:ExcAC1A.ks:valueRange: {class: ExcAC1A, range: {of: ks, min: 0}, imported: true}
  C:302:DY:ExcAC1A.seve1:valueRange: {class: ExcAC1A, range: {of: seve1, min: 0}, imported: true}
  C:302:DY:ExcAC1A.seve2:valueRange: {class: ExcAC1A, range: {of: seve2, min: 0}, imported: true}
  C:302:DY:ExcAC1A.ta:valueRange: {class: ExcAC1A, range: {of: ta, above: 0}, imported: true}
  C:302:DY:ExcAC1A.tb:valueRange: {class: ExcAC1A, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcAC1A.tc:valueRange: {class: ExcAC1A, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcAC1A.te:valueRange: {class: ExcAC1A, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcAC1A.tf:valueRange: {class: ExcAC1A, range: {of: tf, above: 0}, imported: true}
  C:302:DY:ExcAC1A.vamax:valueRange: {class: ExcAC1A, range: {of: vamax, above: 0}, imported: true}
  C:302:DY:ExcAC1A.vamin:valueRange: {class: ExcAC1A, range: {of: vamin, below: 0}, imported: true}
  C:302:DY:ExcAC1A.ve1:valueRange: {class: ExcAC1A, range: {of: ve1, above: 0}, imported: true}
  C:302:DY:ExcAC1A.ve2:valueRange: {class: ExcAC1A, range: {of: ve2, above: 0}, imported: true}
  C:302:DY:ExcAC1A.vrmax:valueRange: {class: ExcAC1A, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcAC1A.vrmin:valueRange: {class: ExcAC1A, range: {of: vrmin, below: 0}, imported: true}
  C:302:DY:ExcAC2A.ka:valueRange: {class: ExcAC2A, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcAC2A.kb:valueRange: {class: ExcAC2A, range: {of: kb, above: 0}, imported: true}
  C:302:DY:ExcAC2A.kc:valueRange: {class: ExcAC2A, range: {of: kc, min: 0}, imported: true}
  C:302:DY:ExcAC2A.kd:valueRange: {class: ExcAC2A, range: {of: kd, min: 0}, imported: true}
  C:302:DY:ExcAC2A.kf:valueRange: {class: ExcAC2A, range: {of: kf, min: 0}, imported: true}
  C:302:DY:ExcAC2A.kh:valueRange: {class: ExcAC2A, range: {of: kh, min: 0}, imported: true}
  C:302:DY:ExcAC2A.ks:valueRange: {class: ExcAC2A, range: {of: ks, min: 0}, imported: true}
  C:302:DY:ExcAC2A.seve1:valueRange: {class: ExcAC2A, range: {of: seve1, min: 0}, imported: true}
  C:302:DY:ExcAC2A.seve2:valueRange: {class: ExcAC2A, range: {of: seve2, min: 0}, imported: true}
  C:302:DY:ExcAC2A.ta:valueRange: {class: ExcAC2A, range: {of: ta, above: 0}, imported: true}
  C:302:DY:ExcAC2A.tb:valueRange: {class: ExcAC2A, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcAC2A.tc:valueRange: {class: ExcAC2A, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcAC2A.te:valueRange: {class: ExcAC2A, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcAC2A.tf:valueRange: {class: ExcAC2A, range: {of: tf, above: 0}, imported: true}
  C:302:DY:ExcAC2A.vamax:valueRange: {class: ExcAC2A, range: {of: vamax, above: 0}, imported: true}
  C:302:DY:ExcAC2A.vamin:valueRange: {class: ExcAC2A, range: {of: vamin, below: 0}, imported: true}
  C:302:DY:ExcAC2A.ve1:valueRange: {class: ExcAC2A, range: {of: ve1, above: 0}, imported: true}
  C:302:DY:ExcAC2A.ve2:valueRange: {class: ExcAC2A, range: {of: ve2, above: 0}, imported: true}
  C:302:DY:ExcAC2A.vfemax:valueRange: {class: ExcAC2A, range: {of: vfemax, min: 0}, imported: true}
  C:302:DY:ExcAC2A.vlr:valueRange: {class: ExcAC2A, range: {of: vlr, above: 0}, imported: true}
  C:302:DY:ExcAC2A.vrmax:valueRange: {class: ExcAC2A, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcAC2A.vrmin:valueRange: {class: ExcAC2A, range: {of: vrmin, below: 0}, imported: true}
  C:302:DY:ExcAC3A.efdn:valueRange: {class: ExcAC3A, range: {of: efdn, above: 0}, imported: true}
  C:302:DY:ExcAC3A.ka:valueRange: {class: ExcAC3A, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcAC3A.kc:valueRange: {class: ExcAC3A, range: {of: kc, min: 0}, imported: true}
  C:302:DY:ExcAC3A.kd:valueRange: {class: ExcAC3A, range: {of: kd, min: 0}, imported: true}
  C:302:DY:ExcAC3A.kf:valueRange: {class: ExcAC3A, range: {of: kf, min: 0}, imported: true}
  C:302:DY:ExcAC3A.kn:valueRange: {class: ExcAC3A, range: {of: kn, min: 0}, imported: true}
  C:302:DY:ExcAC3A.kr:valueRange: {class: ExcAC3A, range: {of: kr, above: 0}, imported: true}
  C:302:DY:ExcAC3A.seve1:valueRange: {class: ExcAC3A, range: {of: seve1, min: 0}, imported: true}
  C:302:DY:ExcAC3A.seve2:valueRange: {class: ExcAC3A, range: {of: seve2, min: 0}, imported: true}
  C:302:DY:ExcAC3A.ta:valueRange: {class: ExcAC3A, range: {of: ta, above: 0}, imported: true}
  C:302:DY:ExcAC3A.tb:valueRange: {class: ExcAC3A, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcAC3A.tc:valueRange: {class: ExcAC3A, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcAC3A.te:valueRange: {class: ExcAC3A, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcAC3A.tf:valueRange: {class: ExcAC3A, range: {of: tf, above: 0}, imported: true}
  C:302:DY:ExcAC3A.vamax:valueRange: {class: ExcAC3A, range: {of: vamax, above: 0}, imported: true}
  C:302:DY:ExcAC3A.vamin:valueRange: {class: ExcAC3A, range: {of: vamin, below: 0}, imported: true}
  C:302:DY:ExcAC3A.ve1:valueRange: {class: ExcAC3A, range: {of: ve1, above: 0}, imported: true}
  C:302:DY:ExcAC3A.ve2:valueRange: {class: ExcAC3A, range: {of: ve2, above: 0}, imported: true}
  C:302:DY:ExcAC3A.vemin:valueRange: {class: ExcAC3A, range: {of: vemin, max: 0}, imported: true}
  C:302:DY:ExcAC3A.vfemax:valueRange: {class: ExcAC3A, range: {of: vfemax, min: 0}, imported: true}
  C:302:DY:ExcAC4A.ka:valueRange: {class: ExcAC4A, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcAC4A.kc:valueRange: {class: ExcAC4A, range: {of: kc, min: 0}, imported: true}
  C:302:DY:ExcAC4A.ta:valueRange: {class: ExcAC4A, range: {of: ta, above: 0}, imported: true}
  C:302:DY:ExcAC4A.tb:valueRange: {class: ExcAC4A, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcAC4A.tc:valueRange: {class: ExcAC4A, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcAC4A.vimax:valueRange: {class: ExcAC4A, range: {of: vimax, above: 0}, imported: true}
  C:302:DY:ExcAC4A.vimin:valueRange: {class: ExcAC4A, range: {of: vimin, below: 0}, imported: true}
  C:302:DY:ExcAC4A.vrmax:valueRange: {class: ExcAC4A, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcAC4A.vrmin:valueRange: {class: ExcAC4A, range: {of: vrmin, below: 0}, imported: true}
  C:302:DY:ExcAC5A.efd1:valueRange: {class: ExcAC5A, range: {of: efd1, above: 0}, imported: true}
  C:302:DY:ExcAC5A.efd2:valueRange: {class: ExcAC5A, range: {of: efd2, above: 0}, imported: true}
  C:302:DY:ExcAC5A.ka:valueRange: {class: ExcAC5A, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcAC5A.kf:valueRange: {class: ExcAC5A, range: {of: kf, min: 0}, imported: true}
  C:302:DY:ExcAC5A.seefd1:valueRange: {class: ExcAC5A, range: {of: seefd1, min: 0}, imported: true}
  C:302:DY:ExcAC5A.seefd2:valueRange: {class: ExcAC5A, range: {of: seefd2, min: 0}, imported: true}
  C:302:DY:ExcAC5A.ta:valueRange: {class: ExcAC5A, range: {of: ta, above: 0}, imported: true}
  C:302:DY:ExcAC5A.tb:valueRange: {class: ExcAC5A, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcAC5A.tc:valueRange: {class: ExcAC5A, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcAC5A.te:valueRange: {class: ExcAC5A, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcAC5A.tf1:valueRange: {class: ExcAC5A, range: {of: tf1, above: 0}, imported: true}
  C:302:DY:ExcAC5A.tf2:valueRange: {class: ExcAC5A, range: {of: tf2, min: 0}, imported: true}
  C:302:DY:ExcAC5A.tf3:valueRange: {class: ExcAC5A, range: {of: tf3, min: 0}, imported: true}
  C:302:DY:ExcAC5A.vrmax:valueRange: {class: ExcAC5A, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcAC5A.vrmin:valueRange: {class: ExcAC5A, range: {of: vrmin, below: 0}, imported: true}
  C:302:DY:ExcAC6A.ka:valueRange: {class: ExcAC6A, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcAC6A.kc:valueRange: {class: ExcAC6A, range: {of: kc, min: 0}, imported: true}
  C:302:DY:ExcAC6A.kd:valueRange: {class: ExcAC6A, range: {of: kd, min: 0}, imported: true}
  C:302:DY:ExcAC6A.kh:valueRange: {class: ExcAC6A, range: {of: kh, min: 0}, imported: true}
  C:302:DY:ExcAC6A.seve1:valueRange: {class: ExcAC6A, range: {of: seve1, min: 0}, imported: true}
  C:302:DY:ExcAC6A.seve2:valueRange: {class: ExcAC6A, range: {of: seve2, min: 0}, imported: true}
  C:302:DY:ExcAC6A.ta:valueRange: {class: ExcAC6A, range: {of: ta, min: 0}, imported: true}
  C:302:DY:ExcAC6A.tb:valueRange: {class: ExcAC6A, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcAC6A.tc:valueRange: {class: ExcAC6A, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcAC6A.te:valueRange: {class: ExcAC6A, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcAC6A.th:valueRange: {class: ExcAC6A, range: {of: th, above: 0}, imported: true}
  C:302:DY:ExcAC6A.tj:valueRange: {class: ExcAC6A, range: {of: tj, min: 0}, imported: true}
  C:302:DY:ExcAC6A.tk:valueRange: {class: ExcAC6A, range: {of: tk, min: 0}, imported: true}
  C:302:DY:ExcAC6A.vamax:valueRange: {class: ExcAC6A, range: {of: vamax, above: 0}, imported: true}
  C:302:DY:ExcAC6A.vamin:valueRange: {class: ExcAC6A, range: {of: vamin, below: 0}, imported: true}
  C:302:DY:ExcAC6A.ve1:valueRange: {class: ExcAC6A, range: {of: ve1, above: 0}, imported: true}
  C:302:DY:ExcAC6A.ve2:valueRange: {class: ExcAC6A, range: {of: ve2, above: 0}, imported: true}
  C:302:DY:ExcAC6A.vfelim:valueRange:
    {class: ExcAC6A, range: {of: vfelim, above: 0}, imported: true}
  C:302:DY:ExcAC6A.vhmax:valueRange: {class: ExcAC6A, range: {of: vhmax, above: 0}, imported: true}
  C:302:DY:ExcAC6A.vrmax:valueRange: {class: ExcAC6A, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcAC6A.vrmin:valueRange: {class: ExcAC6A, range: {of: vrmin, below: 0}, imported: true}
  C:302:DY:ExcAC8B.ka:valueRange: {class: ExcAC8B, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcAC8B.kc:valueRange: {class: ExcAC8B, range: {of: kc, min: 0}, imported: true}
  C:302:DY:ExcAC8B.kd:valueRange: {class: ExcAC8B, range: {of: kd, min: 0}, imported: true}
  C:302:DY:ExcAC8B.kdr:valueRange: {class: ExcAC8B, range: {of: kdr, min: 0}, imported: true}
  C:302:DY:ExcAC8B.kir:valueRange: {class: ExcAC8B, range: {of: kir, min: 0}, imported: true}
  C:302:DY:ExcAC8B.kpr:valueRange:
    description: If kir is 0, kpr must be above 0.
    class: ExcAC8B
    when: {has: {of: kir, in: 0}}
    range: {of: kpr, above: 0}
    digest: "088121866164"
  C:302:DY:ExcAC8B.seve1:valueRange: {class: ExcAC8B, range: {of: seve1, min: 0}, imported: true}
  C:302:DY:ExcAC8B.seve2:valueRange: {class: ExcAC8B, range: {of: seve2, min: 0}, imported: true}
  C:302:DY:ExcAC8B.ta:valueRange: {class: ExcAC8B, range: {of: ta, min: 0}, imported: true}
  C:302:DY:ExcAC8B.tdr:valueRange: {class: ExcAC8B, range: {of: tdr, above: 0}, imported: true}
  C:302:DY:ExcAC8B.te:valueRange: {class: ExcAC8B, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcAC8B.ve1:valueRange: {class: ExcAC8B, range: {of: ve1, above: 0}, imported: true}
  C:302:DY:ExcAC8B.ve2:valueRange: {class: ExcAC8B, range: {of: ve2, above: 0}, imported: true}
  C:302:DY:ExcAC8B.vemin:valueRange: {class: ExcAC8B, range: {of: vemin, max: 0}, imported: true}
  C:302:DY:ExcAC8B.vimin:valueRangePair:
    {class: ExcAC8B, compare: {of: vimin, less_than: vimax}, imported: true}
  C:302:DY:ExcAC8B.vpidmin:valueRangePair:
    {class: ExcAC8B, compare: {of: vpidmin, less_than: vpidmax}, imported: true}
  C:302:DY:ExcAC8B.vrmax:valueRange: {class: ExcAC8B, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcAC8B.vrmin:valueRange: {class: ExcAC8B, range: {of: vrmin, below: 0}, imported: true}
  C:302:DY:ExcANS.t1:valueRange: {class: ExcANS, range: {of: t1, min: 0}, imported: true}
  C:302:DY:ExcANS.t2:valueRange: {class: ExcANS, range: {of: t2, min: 0}, imported: true}
  C:302:DY:ExcANS.t3:valueRange: {class: ExcANS, range: {of: t3, min: 0}, imported: true}
  C:302:DY:ExcANS.tb:valueRange: {class: ExcANS, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcAVR1.ta:valueRange: {class: ExcAVR1, range: {of: ta, min: 0}, imported: true}
  C:302:DY:ExcAVR1.tb:valueRange: {class: ExcAVR1, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcAVR1.te:valueRange: {class: ExcAVR1, range: {of: te, min: 0}, imported: true}
  C:302:DY:ExcAVR1.tf:valueRange: {class: ExcAVR1, range: {of: tf, min: 0}, imported: true}
  C:302:DY:ExcAVR2.ta:valueRange: {class: ExcAVR2, range: {of: ta, min: 0}, imported: true}
  C:302:DY:ExcAVR2.tb:valueRange: {class: ExcAVR2, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcAVR2.te:valueRange: {class: ExcAVR2, range: {of: te, min: 0}, imported: true}
  C:302:DY:ExcAVR2.tf1:valueRange: {class: ExcAVR2, range: {of: tf1, min: 0}, imported: true}
  C:302:DY:ExcAVR2.tf2:valueRange: {class: ExcAVR2, range: {of: tf2, min: 0}, imported: true}
  C:302:DY:ExcAVR3.t1:valueRange: {class: ExcAVR3, range: {of: t1, min: 0}, imported: true}
  C:302:DY:ExcAVR3.t2:valueRange: {class: ExcAVR3, range: {of: t2, min: 0}, imported: true}
  C:302:DY:ExcAVR3.t3:valueRange: {class: ExcAVR3, range: {of: t3, min: 0}, imported: true}
  C:302:DY:ExcAVR3.t4:valueRange: {class: ExcAVR3, range: {of: t4, min: 0}, imported: true}
  C:302:DY:ExcAVR3.te:valueRange: {class: ExcAVR3, range: {of: te, min: 0}, imported: true}
  C:302:DY:ExcAVR4.t1:valueRange: {class: ExcAVR4, range: {of: t1, min: 0}, imported: true}
  C:302:DY:ExcAVR4.t1if:valueRange: {class: ExcAVR4, range: {of: t1if, min: 0}, imported: true}
  C:302:DY:ExcAVR4.t2:valueRange: {class: ExcAVR4, range: {of: t2, min: 0}, imported: true}
  C:302:DY:ExcAVR4.t3:valueRange: {class: ExcAVR4, range: {of: t3, min: 0}, imported: true}
  C:302:DY:ExcAVR4.t4:valueRange: {class: ExcAVR4, range: {of: t4, min: 0}, imported: true}
  C:302:DY:ExcAVR4.tif:valueRange: {class: ExcAVR4, range: {of: tif, min: 0}, imported: true}
  C:302:DY:ExcAVR5.ta:valueRange: {class: ExcAVR5, range: {of: ta, min: 0}, imported: true}
  C:302:DY:ExcAVR7.t1:valueRange: {class: ExcAVR7, range: {of: t1, min: 0}, imported: true}
  C:302:DY:ExcAVR7.t2:valueRange: {class: ExcAVR7, range: {of: t2, min: 0}, imported: true}
  C:302:DY:ExcAVR7.t3:valueRange: {class: ExcAVR7, range: {of: t3, min: 0}, imported: true}
  C:302:DY:ExcAVR7.t4:valueRange: {class: ExcAVR7, range: {of: t4, min: 0}, imported: true}
  C:302:DY:ExcAVR7.t5:valueRange: {class: ExcAVR7, range: {of: t5, min: 0}, imported: true}
  C:302:DY:ExcAVR7.t6:valueRange: {class: ExcAVR7, range: {of: t6, min: 0}, imported: true}
  C:302:DY:ExcAVR7.vmin1:valueRangePair:
    {class: ExcAVR7, compare: {of: vmin1, less_than: vmax1}, imported: true}
  C:302:DY:ExcAVR7.vmin3:valueRangePair:
    {class: ExcAVR7, compare: {of: vmin3, less_than: vmax3}, imported: true}
  C:302:DY:ExcAVR7.vmin5:valueRangePair:
    {class: ExcAVR7, compare: {of: vmin5, less_than: vmax5}, imported: true}
  C:302:DY:ExcBBC.efdmin:valueRangePair:
    {class: ExcBBC, compare: {of: efdmin, less_than: efdmax}, imported: true}
  C:302:DY:ExcBBC.k:valueRange:
    description: k must not be 0.
    class: ExcBBC
    not: {has: {of: k, in: 0}}
    digest: 7dce677f1748
  C:302:DY:ExcBBC.t1:valueRange: {class: ExcBBC, range: {of: t1, min: 0}, imported: true}
  C:302:DY:ExcBBC.t2:valueRange: {class: ExcBBC, range: {of: t2, min: 0}, imported: true}
  C:302:DY:ExcBBC.t3:valueRange: {class: ExcBBC, range: {of: t3, min: 0}, imported: true}
  C:302:DY:ExcBBC.t4:valueRange: {class: ExcBBC, range: {of: t4, min: 0}, imported: true}
  C:302:DY:ExcBBC.vrmin:valueRangePair:
    {class: ExcBBC, compare: {of: vrmin, less_than: vrmax}, imported: true}
  C:302:DY:ExcBBC.xe:valueRange: {class: ExcBBC, range: {of: xe, min: 0}, imported: true}
  C:302:DY:ExcCZ.efdmin:valueRangePair:
    {class: ExcCZ, compare: {of: efdmin, less_than: efdmax}, imported: true}
  C:302:DY:ExcCZ.ta:valueRange: {class: ExcCZ, range: {of: ta, min: 0}, imported: true}
  C:302:DY:ExcCZ.tc:valueRange: {class: ExcCZ, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcCZ.te:valueRange: {class: ExcCZ, range: {of: te, min: 0}, imported: true}
  C:302:DY:ExcCZ.vrmin:valueRangePair:
    {class: ExcCZ, compare: {of: vrmin, less_than: vrmax}, imported: true}
  C:302:DY:ExcDC1A.efd1:valueRange: {class: ExcDC1A, range: {of: efd1, above: 0}, imported: true}
  C:302:DY:ExcDC1A.efd2:valueRange: {class: ExcDC1A, range: {of: efd2, above: 0}, imported: true}
  C:302:DY:ExcDC1A.efdmin:valueRangePair:
    {class: ExcDC1A, compare: {of: efdmin, less_than: efdmax}, imported: true}
  C:302:DY:ExcDC1A.ka:valueRange: {class: ExcDC1A, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcDC1A.kf:valueRange: {class: ExcDC1A, range: {of: kf, min: 0}, imported: true}
  C:302:DY:ExcDC1A.seefd1:valueRange: {class: ExcDC1A, range: {of: seefd1, min: 0}, imported: true}
  C:302:DY:ExcDC1A.seefd2:valueRange: {class: ExcDC1A, range: {of: seefd2, min: 0}, imported: true}
  C:302:DY:ExcDC1A.ta:valueRange: {class: ExcDC1A, range: {of: ta, above: 0}, imported: true}
  C:302:DY:ExcDC1A.tb:valueRange: {class: ExcDC1A, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcDC1A.tc:valueRange: {class: ExcDC1A, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcDC1A.te:valueRange: {class: ExcDC1A, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcDC1A.tf:valueRange: {class: ExcDC1A, range: {of: tf, above: 0}, imported: true}
  C:302:DY:ExcDC1A.vrmin:valueRangePair:
    class: ExcDC1A
    range: {of: vrmin, below: 0}
    compare: {of: vrmin, less_than: vrmax}
    imported: true
  C:302:DY:ExcDC2A.efd1:valueRange: {class: ExcDC2A, range: {of: efd1, above: 0}, imported: true}
  C:302:DY:ExcDC2A.efd2:valueRange: {class: ExcDC2A, range: {of: efd2, above: 0}, imported: true}
  C:302:DY:ExcDC2A.ka:valueRange: {class: ExcDC2A, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcDC2A.kf:valueRange: {class: ExcDC2A, range: {of: kf, min: 0}, imported: true}
  C:302:DY:ExcDC2A.seefd1:valueRange: {class: ExcDC2A, range: {of: seefd1, min: 0}, imported: true}
  C:302:DY:ExcDC2A.seefd2:valueRange: {class: ExcDC2A, range: {of: seefd2, min: 0}, imported: true}
  C:302:DY:ExcDC2A.ta:valueRange: {class: ExcDC2A, range: {of: ta, above: 0}, imported: true}
  C:302:DY:ExcDC2A.tb:valueRange: {class: ExcDC2A, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcDC2A.tc:valueRange: {class: ExcDC2A, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcDC2A.te:valueRange: {class: ExcDC2A, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcDC2A.tf1:valueRange: {class: ExcDC2A, range: {of: tf1, min: 0}, imported: true}
  C:302:DY:ExcDC2A.tf:valueRange: {class: ExcDC2A, range: {of: tf, above: 0}, imported: true}
  C:302:DY:ExcDC2A.vrmin:valueRangePair:
    class: ExcDC2A
    range: {of: vrmin, below: 0}
    compare: {of: vrmin, less_than: vrmax}
    imported: true
  C:302:DY:ExcDC3A.efd1:valueRange: {class: ExcDC3A, range: {of: efd1, above: 0}, imported: true}
  C:302:DY:ExcDC3A.efd2:valueRange: {class: ExcDC3A, range: {of: efd2, above: 0}, imported: true}
  C:302:DY:ExcDC3A.efdmin:valueRangePair:
    {class: ExcDC3A, compare: {of: efdmin, less_than: efdmax}, imported: true}
  C:302:DY:ExcDC3A.kv:valueRange: {class: ExcDC3A, range: {of: kv, above: 0}, imported: true}
  C:302:DY:ExcDC3A.seefd1:valueRange: {class: ExcDC3A, range: {of: seefd1, min: 0}, imported: true}
  C:302:DY:ExcDC3A.seefd2:valueRange: {class: ExcDC3A, range: {of: seefd2, min: 0}, imported: true}
  C:302:DY:ExcDC3A.te:valueRange: {class: ExcDC3A, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcDC3A.trh:valueRange: {class: ExcDC3A, range: {of: trh, above: 0}, imported: true}
  C:302:DY:ExcDC3A.vrmax:valueRange: {class: ExcDC3A, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcDC3A.vrmin:valueRange: {class: ExcDC3A, range: {of: vrmin, max: 0}, imported: true}
  C:302:DY:ExcDC3A1.ka:valueRange: {class: ExcDC3A1, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcDC3A1.kf:valueRange: {class: ExcDC3A1, range: {of: kf, min: 0}, imported: true}
  C:302:DY:ExcDC3A1.ki:valueRange: {class: ExcDC3A1, range: {of: ki, min: 0}, imported: true}
  C:302:DY:ExcDC3A1.kp:valueRange: {class: ExcDC3A1, range: {of: kp, min: 0}, imported: true}
  C:302:DY:ExcDC3A1.ta:valueRange: {class: ExcDC3A1, range: {of: ta, above: 0}, imported: true}
  C:302:DY:ExcDC3A1.te:valueRange: {class: ExcDC3A1, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcDC3A1.tf:valueRange: {class: ExcDC3A1, range: {of: tf, min: 0}, imported: true}
  C:302:DY:ExcDC3A1.vb1max:valueRange:
    {class: ExcDC3A1, range: {of: vb1max, above: 0}, imported: true}
  C:302:DY:ExcDC3A1.vbmax:valueRange:
    {class: ExcDC3A1, range: {of: vbmax, above: 0}, imported: true}
  C:302:DY:ExcDC3A1.vrmin:valueRangePair:
    class: ExcDC3A1
    range: {of: vrmin, below: 0}
    compare: {of: vrmin, less_than: vrmax}
    imported: true
  C:302:DY:ExcELIN1.efmin:valueRangePair:
    {class: ExcELIN1, compare: {of: efmin, less_than: efmax}, imported: true}
  C:302:DY:ExcELIN1.tfi:valueRange: {class: ExcELIN1, range: {of: tfi, min: 0}, imported: true}
  C:302:DY:ExcELIN1.tnu:valueRange: {class: ExcELIN1, range: {of: tnu, min: 0}, imported: true}
  C:302:DY:ExcELIN1.ts1:valueRange: {class: ExcELIN1, range: {of: ts1, min: 0}, imported: true}
  C:302:DY:ExcELIN1.ts2:valueRange: {class: ExcELIN1, range: {of: ts2, min: 0}, imported: true}
  C:302:DY:ExcELIN1.tsw:valueRange: {class: ExcELIN1, range: {of: tsw, min: 0}, imported: true}
  C:302:DY:ExcELIN1.xe:valueRange: {class: ExcELIN1, range: {of: xe, min: 0}, imported: true}
  C:302:DY:ExcELIN2.iefmin:valueRangePair:
    {class: ExcELIN2, compare: {of: iefmin, less_than: iefmax}, imported: true}
  C:302:DY:ExcELIN2.seve1:valueRange: {class: ExcELIN2, range: {of: seve1, min: 0}, imported: true}
  C:302:DY:ExcELIN2.seve2:valueRange: {class: ExcELIN2, range: {of: seve2, min: 0}, imported: true}
  C:302:DY:ExcELIN2.tb1:valueRange: {class: ExcELIN2, range: {of: tb1, min: 0}, imported: true}
  C:302:DY:ExcELIN2.te2:valueRange: {class: ExcELIN2, range: {of: te2, min: 0}, imported: true}
  C:302:DY:ExcELIN2.te:valueRange: {class: ExcELIN2, range: {of: te, min: 0}, imported: true}
  C:302:DY:ExcELIN2.ti3:valueRange: {class: ExcELIN2, range: {of: ti3, min: 0}, imported: true}
  C:302:DY:ExcELIN2.ti4:valueRange: {class: ExcELIN2, range: {of: ti4, min: 0}, imported: true}
  C:302:DY:ExcELIN2.tr4:valueRange: {class: ExcELIN2, range: {of: tr4, min: 0}, imported: true}
  C:302:DY:ExcELIN2.upmin:valueRangePair:
    {class: ExcELIN2, compare: {of: upmin, less_than: upmax}, imported: true}
  C:302:DY:ExcELIN2.ve1:valueRange: {class: ExcELIN2, range: {of: ve1, above: 0}, imported: true}
  C:302:DY:ExcELIN2.ve2:valueRange: {class: ExcELIN2, range: {of: ve2, above: 0}, imported: true}
  C:302:DY:ExcHU.emin:valueRangePair:
    {class: ExcHU, compare: {of: emin, less_than: emax}, imported: true}
  C:302:DY:ExcHU.imin:valueRangePair:
    {class: ExcHU, compare: {of: imin, less_than: imax}, imported: true}
  C:302:DY:ExcHU.te:valueRange: {class: ExcHU, range: {of: te, min: 0}, imported: true}
  C:302:DY:ExcHU.ti:valueRange: {class: ExcHU, range: {of: ti, min: 0}, imported: true}
  C:302:DY:ExcHU.tr:valueRange: {class: ExcHU, range: {of: tr, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC1A.ka:valueRange:
    {class: ExcIEEEAC1A, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC1A.kc:valueRange: {class: ExcIEEEAC1A, range: {of: kc, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC1A.kd:valueRange: {class: ExcIEEEAC1A, range: {of: kd, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC1A.kf:valueRange: {class: ExcIEEEAC1A, range: {of: kf, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC1A.seve1:valueRange:
    {class: ExcIEEEAC1A, range: {of: seve1, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC1A.seve2:valueRange:
    {class: ExcIEEEAC1A, range: {of: seve2, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC1A.ta:valueRange:
    {class: ExcIEEEAC1A, range: {of: ta, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC1A.tb:valueRange: {class: ExcIEEEAC1A, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC1A.tc:valueRange: {class: ExcIEEEAC1A, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC1A.te:valueRange:
    {class: ExcIEEEAC1A, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC1A.tf:valueRange:
    {class: ExcIEEEAC1A, range: {of: tf, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC1A.vamax:valueRange:
    {class: ExcIEEEAC1A, range: {of: vamax, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC1A.vamin:valueRange:
    {class: ExcIEEEAC1A, range: {of: vamin, below: 0}, imported: true}
  C:302:DY:ExcIEEEAC1A.ve1:valueRange:
    {class: ExcIEEEAC1A, range: {of: ve1, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC1A.ve2:valueRange:
    {class: ExcIEEEAC1A, range: {of: ve2, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC1A.vrmax:valueRange:
    {class: ExcIEEEAC1A, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC1A.vrmin:valueRange:
    {class: ExcIEEEAC1A, range: {of: vrmin, below: 0}, imported: true}
  C:302:DY:ExcIEEEAC2A.ka:valueRange:
    {class: ExcIEEEAC2A, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC2A.kb:valueRange:
    {class: ExcIEEEAC2A, range: {of: kb, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC2A.kc:valueRange: {class: ExcIEEEAC2A, range: {of: kc, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC2A.kd:valueRange: {class: ExcIEEEAC2A, range: {of: kd, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC2A.ke:valueRange: {class: ExcIEEEAC2A, range: {of: ke, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC2A.kf:valueRange: {class: ExcIEEEAC2A, range: {of: kf, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC2A.kh:valueRange: {class: ExcIEEEAC2A, range: {of: kh, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC2A.seve1:valueRange:
    {class: ExcIEEEAC2A, range: {of: seve1, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC2A.seve2:valueRange:
    {class: ExcIEEEAC2A, range: {of: seve2, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC2A.ta:valueRange:
    {class: ExcIEEEAC2A, range: {of: ta, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC2A.tb:valueRange: {class: ExcIEEEAC2A, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC2A.tc:valueRange: {class: ExcIEEEAC2A, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC2A.te:valueRange:
    {class: ExcIEEEAC2A, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC2A.tf:valueRange:
    {class: ExcIEEEAC2A, range: {of: tf, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC2A.vamax:valueRange:
    {class: ExcIEEEAC2A, range: {of: vamax, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC2A.vamin:valueRange:
    {class: ExcIEEEAC2A, range: {of: vamin, below: 0}, imported: true}
  C:302:DY:ExcIEEEAC2A.ve1:valueRange:
    {class: ExcIEEEAC2A, range: {of: ve1, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC2A.ve2:valueRange:
    {class: ExcIEEEAC2A, range: {of: ve2, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC2A.vfemax:valueRange:
    {class: ExcIEEEAC2A, range: {of: vfemax, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC2A.vrmax:valueRange:
    {class: ExcIEEEAC2A, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC2A.vrmin:valueRange:
    {class: ExcIEEEAC2A, range: {of: vrmin, below: 0}, imported: true}
  C:302:DY:ExcIEEEAC3A.efdn:valueRange:
    {class: ExcIEEEAC3A, range: {of: efdn, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC3A.ka:valueRange:
    {class: ExcIEEEAC3A, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC3A.kc:valueRange: {class: ExcIEEEAC3A, range: {of: kc, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC3A.kd:valueRange: {class: ExcIEEEAC3A, range: {of: kd, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC3A.kf:valueRange: {class: ExcIEEEAC3A, range: {of: kf, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC3A.kn:valueRange: {class: ExcIEEEAC3A, range: {of: kn, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC3A.kr:valueRange:
    {class: ExcIEEEAC3A, range: {of: kr, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC3A.seve1:valueRange:
    {class: ExcIEEEAC3A, range: {of: seve1, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC3A.seve2:valueRange:
    {class: ExcIEEEAC3A, range: {of: seve2, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC3A.ta:valueRange:
    {class: ExcIEEEAC3A, range: {of: ta, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC3A.tb:valueRange: {class: ExcIEEEAC3A, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC3A.tc:valueRange: {class: ExcIEEEAC3A, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC3A.te:valueRange:
    {class: ExcIEEEAC3A, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC3A.tf:valueRange:
    {class: ExcIEEEAC3A, range: {of: tf, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC3A.vamax:valueRange:
    {class: ExcIEEEAC3A, range: {of: vamax, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC3A.vamin:valueRange:
    {class: ExcIEEEAC3A, range: {of: vamin, below: 0}, imported: true}
  C:302:DY:ExcIEEEAC3A.ve1:valueRange:
    {class: ExcIEEEAC3A, range: {of: ve1, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC3A.ve2:valueRange:
    {class: ExcIEEEAC3A, range: {of: ve2, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC3A.vemin:valueRange:
    {class: ExcIEEEAC3A, range: {of: vemin, max: 0}, imported: true}
  C:302:DY:ExcIEEEAC3A.vfemax:valueRange:
    {class: ExcIEEEAC3A, range: {of: vfemax, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC4A.ka:valueRange:
    {class: ExcIEEEAC4A, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC4A.kc:valueRange: {class: ExcIEEEAC4A, range: {of: kc, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC4A.ta:valueRange:
    {class: ExcIEEEAC4A, range: {of: ta, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC4A.tb:valueRange: {class: ExcIEEEAC4A, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC4A.tc:valueRange: {class: ExcIEEEAC4A, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC4A.vimax:valueRange:
    {class: ExcIEEEAC4A, range: {of: vimax, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC4A.vimin:valueRange:
    {class: ExcIEEEAC4A, range: {of: vimin, below: 0}, imported: true}
  C:302:DY:ExcIEEEAC4A.vrmax:valueRange:
    {class: ExcIEEEAC4A, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC4A.vrmin:valueRange:
    {class: ExcIEEEAC4A, range: {of: vrmin, below: 0}, imported: true}
  C:302:DY:ExcIEEEAC5A.efd1:valueRange:
    {class: ExcIEEEAC5A, range: {of: efd1, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC5A.efd2:valueRange:
    {class: ExcIEEEAC5A, range: {of: efd2, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC5A.ka:valueRange:
    {class: ExcIEEEAC5A, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC5A.kf:valueRange: {class: ExcIEEEAC5A, range: {of: kf, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC5A.seefd1:valueRange:
    {class: ExcIEEEAC5A, range: {of: seefd1, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC5A.seefd2:valueRange:
    {class: ExcIEEEAC5A, range: {of: seefd2, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC5A.ta:valueRange:
    {class: ExcIEEEAC5A, range: {of: ta, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC5A.te:valueRange:
    {class: ExcIEEEAC5A, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC5A.tf1:valueRange:
    {class: ExcIEEEAC5A, range: {of: tf1, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC5A.tf2:valueRange:
    {class: ExcIEEEAC5A, range: {of: tf2, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC5A.tf3:valueRange:
    {class: ExcIEEEAC5A, range: {of: tf3, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC5A.vrmax:valueRange:
    {class: ExcIEEEAC5A, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC5A.vrmin:valueRange:
    {class: ExcIEEEAC5A, range: {of: vrmin, below: 0}, imported: true}
  C:302:DY:ExcIEEEAC6A.ka:valueRange:
    {class: ExcIEEEAC6A, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC6A.kc:valueRange: {class: ExcIEEEAC6A, range: {of: kc, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC6A.kd:valueRange: {class: ExcIEEEAC6A, range: {of: kd, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC6A.kh:valueRange: {class: ExcIEEEAC6A, range: {of: kh, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC6A.seve1:valueRange:
    {class: ExcIEEEAC6A, range: {of: seve1, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC6A.seve2:valueRange:
    {class: ExcIEEEAC6A, range: {of: seve2, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC6A.ta:valueRange: {class: ExcIEEEAC6A, range: {of: ta, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC6A.tb:valueRange: {class: ExcIEEEAC6A, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC6A.tc:valueRange: {class: ExcIEEEAC6A, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC6A.te:valueRange:
    {class: ExcIEEEAC6A, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC6A.th:valueRange:
    {class: ExcIEEEAC6A, range: {of: th, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC6A.tj:valueRange: {class: ExcIEEEAC6A, range: {of: tj, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC6A.tk:valueRange: {class: ExcIEEEAC6A, range: {of: tk, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC6A.vamax:valueRange:
    {class: ExcIEEEAC6A, range: {of: vamax, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC6A.vamin:valueRange:
    {class: ExcIEEEAC6A, range: {of: vamin, below: 0}, imported: true}
  C:302:DY:ExcIEEEAC6A.ve1:valueRange:
    {class: ExcIEEEAC6A, range: {of: ve1, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC6A.ve2:valueRange:
    {class: ExcIEEEAC6A, range: {of: ve2, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC6A.vfelim:valueRange:
    {class: ExcIEEEAC6A, range: {of: vfelim, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC6A.vhmax:valueRange:
    {class: ExcIEEEAC6A, range: {of: vhmax, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC6A.vrmax:valueRange:
    {class: ExcIEEEAC6A, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC6A.vrmin:valueRange:
    {class: ExcIEEEAC6A, range: {of: vrmin, below: 0}, imported: true}
  C:302:DY:ExcIEEEAC7B.kc:valueRange: {class: ExcIEEEAC7B, range: {of: kc, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC7B.kd:valueRange: {class: ExcIEEEAC7B, range: {of: kd, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC7B.kdr:valueRange:
    {class: ExcIEEEAC7B, range: {of: kdr, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC7B.kf1:valueRange:
    {class: ExcIEEEAC7B, range: {of: kf1, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC7B.kf2:valueRange:
    {class: ExcIEEEAC7B, range: {of: kf2, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC7B.kf3:valueRange:
    {class: ExcIEEEAC7B, range: {of: kf3, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC7B.kia:valueRange:
    {class: ExcIEEEAC7B, range: {of: kia, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC7B.kir:valueRange:
    {class: ExcIEEEAC7B, range: {of: kir, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC7B.kp:valueRange:
    {class: ExcIEEEAC7B, range: {of: kp, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC7B.kpa:valueRange:
    description: If kia is 0, kpa must be above 0.
    class: ExcIEEEAC7B
    when: {has: {of: kia, in: 0}}
    range: {of: kpa, above: 0}
    digest: 90ba9edaa32f
  C:302:DY:ExcIEEEAC7B.kpr:valueRange:
    description: If kir is 0, kpr must be above 0.
    class: ExcIEEEAC7B
    when: {has: {of: kir, in: 0}}
    range: {of: kpr, above: 0}
    digest: 24ed86004ac6
  C:302:DY:ExcIEEEAC7B.seve1:valueRange:
    {class: ExcIEEEAC7B, range: {of: seve1, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC7B.seve2:valueRange:
    {class: ExcIEEEAC7B, range: {of: seve2, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC7B.tdr:valueRange:
    {class: ExcIEEEAC7B, range: {of: tdr, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC7B.te:valueRange:
    {class: ExcIEEEAC7B, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC7B.tf:valueRange:
    {class: ExcIEEEAC7B, range: {of: tf, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC7B.vamax:valueRange:
    {class: ExcIEEEAC7B, range: {of: vamax, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC7B.vamin:valueRange:
    {class: ExcIEEEAC7B, range: {of: vamin, below: 0}, imported: true}
  C:302:DY:ExcIEEEAC7B.ve1:valueRange:
    {class: ExcIEEEAC7B, range: {of: ve1, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC7B.ve2:valueRange:
    {class: ExcIEEEAC7B, range: {of: ve2, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC7B.vemin:valueRange:
    {class: ExcIEEEAC7B, range: {of: vemin, max: 0}, imported: true}
  C:302:DY:ExcIEEEAC7B.vrmax:valueRange:
    {class: ExcIEEEAC7B, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC7B.vrmin:valueRange:
    {class: ExcIEEEAC7B, range: {of: vrmin, below: 0}, imported: true}
  C:302:DY:ExcIEEEAC8B.ka:valueRange:
    {class: ExcIEEEAC8B, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC8B.kc:valueRange: {class: ExcIEEEAC8B, range: {of: kc, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC8B.kd:valueRange: {class: ExcIEEEAC8B, range: {of: kd, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC8B.kdr:valueRange:
    {class: ExcIEEEAC8B, range: {of: kdr, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC8B.kir:valueRange:
    {class: ExcIEEEAC8B, range: {of: kir, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC8B.kpr:valueRange:
    description: If kir is 0, kpr must be above 0.
    class: ExcIEEEAC8B
    when: {has: {of: kir, in: 0}}
    range: {of: kpr, above: 0}
    digest: da98d0bfed06
  C:302:DY:ExcIEEEAC8B.seve1:valueRange:
    {class: ExcIEEEAC8B, range: {of: seve1, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC8B.seve2:valueRange:
    {class: ExcIEEEAC8B, range: {of: seve2, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC8B.ta:valueRange: {class: ExcIEEEAC8B, range: {of: ta, min: 0}, imported: true}
  C:302:DY:ExcIEEEAC8B.tdr:valueRange:
    {class: ExcIEEEAC8B, range: {of: tdr, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC8B.te:valueRange:
    {class: ExcIEEEAC8B, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC8B.ve1:valueRange:
    {class: ExcIEEEAC8B, range: {of: ve1, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC8B.ve2:valueRange:
    {class: ExcIEEEAC8B, range: {of: ve2, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC8B.vemin:valueRange:
    {class: ExcIEEEAC8B, range: {of: vemin, max: 0}, imported: true}
  C:302:DY:ExcIEEEAC8B.vrmax:valueRange:
    {class: ExcIEEEAC8B, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcIEEEAC8B.vrmin:valueRange:
    {class: ExcIEEEAC8B, range: {of: vrmin, max: 0}, imported: true}
  C:302:DY:ExcIEEEDC1A.efd1:valueRange:
    {class: ExcIEEEDC1A, range: {of: efd1, above: 0}, imported: true}
  C:302:DY:ExcIEEEDC1A.efd2:valueRange:
    {class: ExcIEEEDC1A, range: {of: efd2, above: 0}, imported: true}
  C:302:DY:ExcIEEEDC1A.ka:valueRange:
    {class: ExcIEEEDC1A, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcIEEEDC1A.kf:valueRange: {class: ExcIEEEDC1A, range: {of: kf, min: 0}, imported: true}
  C:302:DY:ExcIEEEDC1A.seefd1:valueRange:
    {class: ExcIEEEDC1A, range: {of: seefd1, min: 0}, imported: true}
  C:302:DY:ExcIEEEDC1A.seefd2:valueRange:
    {class: ExcIEEEDC1A, range: {of: seefd2, min: 0}, imported: true}
  C:302:DY:ExcIEEEDC1A.ta:valueRange:
    {class: ExcIEEEDC1A, range: {of: ta, above: 0}, imported: true}
  C:302:DY:ExcIEEEDC1A.tb:valueRange: {class: ExcIEEEDC1A, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcIEEEDC1A.tc:valueRange: {class: ExcIEEEDC1A, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcIEEEDC1A.te:valueRange:
    {class: ExcIEEEDC1A, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcIEEEDC1A.tf:valueRange:
    {class: ExcIEEEDC1A, range: {of: tf, above: 0}, imported: true}
  C:302:DY:ExcIEEEDC1A.vrmin:valueRangePair:
    class: ExcIEEEDC1A
    range: {of: vrmin, below: 0}
    compare: {of: vrmin, less_than: vrmax}
    imported: true
  C:302:DY:ExcIEEEDC2A.efd1:valueRange:
    {class: ExcIEEEDC2A, range: {of: efd1, above: 0}, imported: true}
  C:302:DY:ExcIEEEDC2A.efd2:valueRange:
    {class: ExcIEEEDC2A, range: {of: efd2, above: 0}, imported: true}
  C:302:DY:ExcIEEEDC2A.ka:valueRange:
    {class: ExcIEEEDC2A, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcIEEEDC2A.kf:valueRange: {class: ExcIEEEDC2A, range: {of: kf, min: 0}, imported: true}
  C:302:DY:ExcIEEEDC2A.seefd1:valueRange:
    {class: ExcIEEEDC2A, range: {of: seefd1, min: 0}, imported: true}
  C:302:DY:ExcIEEEDC2A.seefd2:valueRange:
    {class: ExcIEEEDC2A, range: {of: seefd2, min: 0}, imported: true}
  C:302:DY:ExcIEEEDC2A.ta:valueRange:
    {class: ExcIEEEDC2A, range: {of: ta, above: 0}, imported: true}
  C:302:DY:ExcIEEEDC2A.tb:valueRange: {class: ExcIEEEDC2A, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcIEEEDC2A.tc:valueRange: {class: ExcIEEEDC2A, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcIEEEDC2A.te:valueRange:
    {class: ExcIEEEDC2A, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcIEEEDC2A.tf:valueRange:
    {class: ExcIEEEDC2A, range: {of: tf, above: 0}, imported: true}
  C:302:DY:ExcIEEEDC2A.vrmin:valueRangePair:
    class: ExcIEEEDC2A
    range: {of: vrmin, below: 0}
    compare: {of: vrmin, less_than: vrmax}
    imported: true
  C:302:DY:ExcIEEEDC3A.efd1:valueRange:
    {class: ExcIEEEDC3A, range: {of: efd1, above: 0}, imported: true}
  C:302:DY:ExcIEEEDC3A.efd2:valueRange:
    {class: ExcIEEEDC3A, range: {of: efd2, above: 0}, imported: true}
  C:302:DY:ExcIEEEDC3A.kv:valueRange:
    {class: ExcIEEEDC3A, range: {of: kv, above: 0}, imported: true}
  C:302:DY:ExcIEEEDC3A.seefd1:valueRange:
    {class: ExcIEEEDC3A, range: {of: seefd1, min: 0}, imported: true}
  C:302:DY:ExcIEEEDC3A.seefd2:valueRange:
    {class: ExcIEEEDC3A, range: {of: seefd2, min: 0}, imported: true}
  C:302:DY:ExcIEEEDC3A.te:valueRange:
    {class: ExcIEEEDC3A, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcIEEEDC3A.trh:valueRange:
    {class: ExcIEEEDC3A, range: {of: trh, above: 0}, imported: true}
  C:302:DY:ExcIEEEDC3A.vrmax:valueRange:
    {class: ExcIEEEDC3A, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcIEEEDC3A.vrmin:valueRange:
    {class: ExcIEEEDC3A, range: {of: vrmin, max: 0}, imported: true}
  C:302:DY:ExcIEEEDC4B.efd1:valueRange:
    {class: ExcIEEEDC4B, range: {of: efd1, above: 0}, imported: true}
  C:302:DY:ExcIEEEDC4B.efd2:valueRange:
    {class: ExcIEEEDC4B, range: {of: efd2, above: 0}, imported: true}
  C:302:DY:ExcIEEEDC4B.ka:valueRange:
    {class: ExcIEEEDC4B, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcIEEEDC4B.kd:valueRange: {class: ExcIEEEDC4B, range: {of: kd, min: 0}, imported: true}
  C:302:DY:ExcIEEEDC4B.kf:valueRange: {class: ExcIEEEDC4B, range: {of: kf, min: 0}, imported: true}
  C:302:DY:ExcIEEEDC4B.ki:valueRange: {class: ExcIEEEDC4B, range: {of: ki, min: 0}, imported: true}
  C:302:DY:ExcIEEEDC4B.kp:valueRange: {class: ExcIEEEDC4B, range: {of: kp, min: 0}, imported: true}
  C:302:DY:ExcIEEEDC4B.seefd1:valueRange:
    {class: ExcIEEEDC4B, range: {of: seefd1, min: 0}, imported: true}
  C:302:DY:ExcIEEEDC4B.seefd2:valueRange:
    {class: ExcIEEEDC4B, range: {of: seefd2, min: 0}, imported: true}
  C:302:DY:ExcIEEEDC4B.ta:valueRange:
    {class: ExcIEEEDC4B, range: {of: ta, above: 0}, imported: true}
  C:302:DY:ExcIEEEDC4B.td:valueRange:
    description: If kd is above 0, so must td be.
    class: ExcIEEEDC4B
    when: {present: kd, range: {of: kd, above: 0}}
    range: {of: td, above: 0}
    digest: 175533d6b3a7
  C:302:DY:ExcIEEEDC4B.te:valueRange:
    {class: ExcIEEEDC4B, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcIEEEDC4B.tf:valueRange: {class: ExcIEEEDC4B, range: {of: tf, min: 0}, imported: true}
  C:302:DY:ExcIEEEDC4B.vemin:valueRange:
    {class: ExcIEEEDC4B, range: {of: vemin, max: 0}, imported: true}
  C:302:DY:ExcIEEEDC4B.vrmin:valueRangePair:
    class: ExcIEEEDC4B
    range: {of: vrmin, max: 0}
    compare: {of: vrmin, less_than: vrmax}
    imported: true
  C:302:DY:ExcIEEEST1A.ka:valueRange:
    {class: ExcIEEEST1A, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcIEEEST1A.kc:valueRange: {class: ExcIEEEST1A, range: {of: kc, min: 0}, imported: true}
  C:302:DY:ExcIEEEST1A.kf:valueRange: {class: ExcIEEEST1A, range: {of: kf, min: 0}, imported: true}
  C:302:DY:ExcIEEEST1A.ta:valueRange: {class: ExcIEEEST1A, range: {of: ta, min: 0}, imported: true}
  C:302:DY:ExcIEEEST1A.tb1:valueRange:
    {class: ExcIEEEST1A, range: {of: tb1, min: 0}, imported: true}
  C:302:DY:ExcIEEEST1A.tb:valueRange: {class: ExcIEEEST1A, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcIEEEST1A.tc1:valueRange:
    {class: ExcIEEEST1A, range: {of: tc1, min: 0}, imported: true}
  C:302:DY:ExcIEEEST1A.tc:valueRange: {class: ExcIEEEST1A, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcIEEEST1A.tf:valueRange: {class: ExcIEEEST1A, range: {of: tf, min: 0}, imported: true}
  C:302:DY:ExcIEEEST1A.vamax:valueRange:
    {class: ExcIEEEST1A, range: {of: vamax, above: 0}, imported: true}
  C:302:DY:ExcIEEEST1A.vamin:valueRange:
    {class: ExcIEEEST1A, range: {of: vamin, below: 0}, imported: true}
  C:302:DY:ExcIEEEST1A.vimax:valueRange:
    {class: ExcIEEEST1A, range: {of: vimax, above: 0}, imported: true}
  C:302:DY:ExcIEEEST1A.vimin:valueRange:
    {class: ExcIEEEST1A, range: {of: vimin, below: 0}, imported: true}
  C:302:DY:ExcIEEEST1A.vrmax:valueRange:
    {class: ExcIEEEST1A, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcIEEEST1A.vrmin:valueRange:
    {class: ExcIEEEST1A, range: {of: vrmin, below: 0}, imported: true}
  C:302:DY:ExcIEEEST2A.efdmax:valueRange:
    {class: ExcIEEEST2A, range: {of: efdmax, min: 0}, imported: true}
  C:302:DY:ExcIEEEST2A.ka:valueRange:
    {class: ExcIEEEST2A, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcIEEEST2A.kc:valueRange: {class: ExcIEEEST2A, range: {of: kc, min: 0}, imported: true}
  C:302:DY:ExcIEEEST2A.kf:valueRange: {class: ExcIEEEST2A, range: {of: kf, min: 0}, imported: true}
  C:302:DY:ExcIEEEST2A.ki:valueRange: {class: ExcIEEEST2A, range: {of: ki, min: 0}, imported: true}
  C:302:DY:ExcIEEEST2A.kp:valueRange: {class: ExcIEEEST2A, range: {of: kp, min: 0}, imported: true}
  C:302:DY:ExcIEEEST2A.ta:valueRange:
    {class: ExcIEEEST2A, range: {of: ta, above: 0}, imported: true}
  C:302:DY:ExcIEEEST2A.te:valueRange:
    {class: ExcIEEEST2A, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcIEEEST2A.tf:valueRange: {class: ExcIEEEST2A, range: {of: tf, min: 0}, imported: true}
  C:302:DY:ExcIEEEST2A.vrmax:valueRange:
    {class: ExcIEEEST2A, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcIEEEST2A.vrmin:valueRange:
    {class: ExcIEEEST2A, range: {of: vrmin, max: 0}, imported: true}
  C:302:DY:ExcIEEEST3A.ka:valueRange:
    {class: ExcIEEEST3A, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcIEEEST3A.kc:valueRange: {class: ExcIEEEST3A, range: {of: kc, min: 0}, imported: true}
  C:302:DY:ExcIEEEST3A.kg:valueRange: {class: ExcIEEEST3A, range: {of: kg, min: 0}, imported: true}
  C:302:DY:ExcIEEEST3A.ki:valueRange: {class: ExcIEEEST3A, range: {of: ki, min: 0}, imported: true}
  C:302:DY:ExcIEEEST3A.km:valueRange:
    {class: ExcIEEEST3A, range: {of: km, above: 0}, imported: true}
  C:302:DY:ExcIEEEST3A.kp:valueRange:
    {class: ExcIEEEST3A, range: {of: kp, above: 0}, imported: true}
  C:302:DY:ExcIEEEST3A.ta:valueRange: {class: ExcIEEEST3A, range: {of: ta, min: 0}, imported: true}
  C:302:DY:ExcIEEEST3A.tb:valueRange: {class: ExcIEEEST3A, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcIEEEST3A.tc:valueRange: {class: ExcIEEEST3A, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcIEEEST3A.tm:valueRange:
    {class: ExcIEEEST3A, range: {of: tm, above: 0}, imported: true}
  C:302:DY:ExcIEEEST3A.vbmax:valueRange:
    {class: ExcIEEEST3A, range: {of: vbmax, above: 0}, imported: true}
  C:302:DY:ExcIEEEST3A.vgmax:valueRange:
    {class: ExcIEEEST3A, range: {of: vgmax, min: 0}, imported: true}
  C:302:DY:ExcIEEEST3A.vimax:valueRange:
    {class: ExcIEEEST3A, range: {of: vimax, above: 0}, imported: true}
  C:302:DY:ExcIEEEST3A.vimin:valueRange:
    {class: ExcIEEEST3A, range: {of: vimin, below: 0}, imported: true}
  C:302:DY:ExcIEEEST3A.vmmax:valueRange:
    {class: ExcIEEEST3A, range: {of: vmmax, above: 0}, imported: true}
  C:302:DY:ExcIEEEST3A.vmmin:valueRange:
    {class: ExcIEEEST3A, range: {of: vmmin, max: 0}, imported: true}
  C:302:DY:ExcIEEEST3A.vrmax:valueRange:
    {class: ExcIEEEST3A, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcIEEEST3A.vrmin:valueRange:
    {class: ExcIEEEST3A, range: {of: vrmin, below: 0}, imported: true}
  C:302:DY:ExcIEEEST3A.xl:valueRange: {class: ExcIEEEST3A, range: {of: xl, min: 0}, imported: true}
  C:302:DY:ExcIEEEST4B.kc:valueRange: {class: ExcIEEEST4B, range: {of: kc, min: 0}, imported: true}
  C:302:DY:ExcIEEEST4B.kg:valueRange: {class: ExcIEEEST4B, range: {of: kg, min: 0}, imported: true}
  C:302:DY:ExcIEEEST4B.ki:valueRange: {class: ExcIEEEST4B, range: {of: ki, min: 0}, imported: true}
  C:302:DY:ExcIEEEST4B.kp:valueRange:
    {class: ExcIEEEST4B, range: {of: kp, above: 0}, imported: true}
  C:302:DY:ExcIEEEST4B.ta:valueRange: {class: ExcIEEEST4B, range: {of: ta, min: 0}, imported: true}
  C:302:DY:ExcIEEEST4B.vbmax:valueRange:
    {class: ExcIEEEST4B, range: {of: vbmax, above: 0}, imported: true}
  C:302:DY:ExcIEEEST4B.vmmin:valueRangePair:
    class: ExcIEEEST4B
    range: {of: vmmin, below: 0}
    compare: {of: vmmin, less_than: vmmax}
    imported: true
  C:302:DY:ExcIEEEST4B.vrmax:valueRange:
    {class: ExcIEEEST4B, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcIEEEST4B.vrmin:valueRange:
    {class: ExcIEEEST4B, range: {of: vrmin, below: 0}, imported: true}
  C:302:DY:ExcIEEEST4B.xl:valueRange: {class: ExcIEEEST4B, range: {of: xl, min: 0}, imported: true}
  C:302:DY:ExcIEEEST5B.kc:valueRange: {class: ExcIEEEST5B, range: {of: kc, min: 0}, imported: true}
  C:302:DY:ExcIEEEST5B.kr:valueRange:
    {class: ExcIEEEST5B, range: {of: kr, above: 0}, imported: true}
  C:302:DY:ExcIEEEST5B.t1:valueRange: {class: ExcIEEEST5B, range: {of: t1, min: 0}, imported: true}
  C:302:DY:ExcIEEEST5B.tb1:valueRange:
    {class: ExcIEEEST5B, range: {of: tb1, min: 0}, imported: true}
  C:302:DY:ExcIEEEST5B.tb2:valueRange:
    {class: ExcIEEEST5B, range: {of: tb2, min: 0}, imported: true}
  C:302:DY:ExcIEEEST5B.tc1:valueRange:
    {class: ExcIEEEST5B, range: {of: tc1, min: 0}, imported: true}
  C:302:DY:ExcIEEEST5B.tc2:valueRange:
    {class: ExcIEEEST5B, range: {of: tc2, min: 0}, imported: true}
  C:302:DY:ExcIEEEST5B.tob1:valueRange:
    {class: ExcIEEEST5B, range: {of: tob1, min: 0}, imported: true}
  C:302:DY:ExcIEEEST5B.tob2:valueRange:
    {class: ExcIEEEST5B, range: {of: tob2, min: 0}, imported: true}
  C:302:DY:ExcIEEEST5B.toc1:valueRange:
    {class: ExcIEEEST5B, range: {of: toc1, min: 0}, imported: true}
  C:302:DY:ExcIEEEST5B.toc2:valueRange:
    {class: ExcIEEEST5B, range: {of: toc2, min: 0}, imported: true}
  C:302:DY:ExcIEEEST5B.tub1:valueRange:
    {class: ExcIEEEST5B, range: {of: tub1, min: 0}, imported: true}
  C:302:DY:ExcIEEEST5B.tub2:valueRange:
    {class: ExcIEEEST5B, range: {of: tub2, min: 0}, imported: true}
  C:302:DY:ExcIEEEST5B.tuc1:valueRange:
    {class: ExcIEEEST5B, range: {of: tuc1, min: 0}, imported: true}
  C:302:DY:ExcIEEEST5B.tuc2:valueRange:
    {class: ExcIEEEST5B, range: {of: tuc2, min: 0}, imported: true}
  C:302:DY:ExcIEEEST5B.vrmax:valueRange:
    {class: ExcIEEEST5B, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcIEEEST5B.vrmin:valueRange:
    {class: ExcIEEEST5B, range: {of: vrmin, below: 0}, imported: true}
  C:302:DY:ExcIEEEST6B.ilr:valueRange:
    {class: ExcIEEEST6B, range: {of: ilr, above: 0}, imported: true}
  C:302:DY:ExcIEEEST6B.kci:valueRange:
    {class: ExcIEEEST6B, range: {of: kci, above: 0}, imported: true}
  C:302:DY:ExcIEEEST6B.kg:valueRange: {class: ExcIEEEST6B, range: {of: kg, min: 0}, imported: true}
  C:302:DY:ExcIEEEST6B.kia:valueRange:
    {class: ExcIEEEST6B, range: {of: kia, above: 0}, imported: true}
  C:302:DY:ExcIEEEST6B.klr:valueRange:
    {class: ExcIEEEST6B, range: {of: klr, above: 0}, imported: true}
  C:302:DY:ExcIEEEST6B.kpa:valueRange:
    {class: ExcIEEEST6B, range: {of: kpa, above: 0}, imported: true}
  C:302:DY:ExcIEEEST6B.tg:valueRange: {class: ExcIEEEST6B, range: {of: tg, min: 0}, imported: true}
  C:302:DY:ExcIEEEST6B.vamax:valueRange:
    {class: ExcIEEEST6B, range: {of: vamax, above: 0}, imported: true}
  C:302:DY:ExcIEEEST6B.vamin:valueRange:
    {class: ExcIEEEST6B, range: {of: vamin, below: 0}, imported: true}
  C:302:DY:ExcIEEEST6B.vrmax:valueRange:
    {class: ExcIEEEST6B, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcIEEEST6B.vrmin:valueRange:
    {class: ExcIEEEST6B, range: {of: vrmin, below: 0}, imported: true}
  C:302:DY:ExcIEEEST7B.kh:valueRange: {class: ExcIEEEST7B, range: {of: kh, min: 0}, imported: true}
  C:302:DY:ExcIEEEST7B.kia:valueRange:
    {class: ExcIEEEST7B, range: {of: kia, min: 0}, imported: true}
  C:302:DY:ExcIEEEST7B.kl:valueRange: {class: ExcIEEEST7B, range: {of: kl, min: 0}, imported: true}
  C:302:DY:ExcIEEEST7B.kpa:valueRange:
    {class: ExcIEEEST7B, range: {of: kpa, above: 0}, imported: true}
  C:302:DY:ExcIEEEST7B.tb:valueRange: {class: ExcIEEEST7B, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcIEEEST7B.tc:valueRange: {class: ExcIEEEST7B, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcIEEEST7B.tf:valueRange: {class: ExcIEEEST7B, range: {of: tf, min: 0}, imported: true}
  C:302:DY:ExcIEEEST7B.tg:valueRange: {class: ExcIEEEST7B, range: {of: tg, min: 0}, imported: true}
  C:302:DY:ExcIEEEST7B.tia:valueRange:
    {class: ExcIEEEST7B, range: {of: tia, min: 0}, imported: true}
  C:302:DY:ExcIEEEST7B.vmax:valueRange:
    {class: ExcIEEEST7B, range: {of: vmax, above: 0}, imported: true}
  C:302:DY:ExcIEEEST7B.vmin:valueRangePair:
    class: ExcIEEEST7B
    range: {of: vmin, above: 0}
    compare: {of: vmin, less_than: vmax}
    imported: true
  C:302:DY:ExcIEEEST7B.vrmax:valueRange:
    {class: ExcIEEEST7B, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcIEEEST7B.vrmin:valueRange:
    {class: ExcIEEEST7B, range: {of: vrmin, below: 0}, imported: true}
  C:302:DY:ExcNI.ka:valueRange: {class: ExcNI, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcNI.kf:valueRange: {class: ExcNI, range: {of: kf, above: 0}, imported: true}
  C:302:DY:ExcNI.r:valueRange: {class: ExcNI, range: {of: r, min: 0}, imported: true}
  C:302:DY:ExcNI.ta:valueRange: {class: ExcNI, range: {of: ta, above: 0}, imported: true}
  C:302:DY:ExcNI.tf1:valueRange: {class: ExcNI, range: {of: tf1, above: 0}, imported: true}
  C:302:DY:ExcNI.tf2:valueRange: {class: ExcNI, range: {of: tf2, above: 0}, imported: true}
  C:302:DY:ExcNI.tr:valueRange: {class: ExcNI, range: {of: tr, min: 0}, imported: true}
  C:302:DY:ExcNI.vrmin:valueRangePair:
    {class: ExcNI, compare: {of: vrmin, less_than: vrmax}, imported: true}
  C:302:DY:ExcOEX3T.t1:valueRange: {class: ExcOEX3T, range: {of: t1, min: 0}, imported: true}
  C:302:DY:ExcOEX3T.t2:valueRange: {class: ExcOEX3T, range: {of: t2, min: 0}, imported: true}
  C:302:DY:ExcOEX3T.t3:valueRange: {class: ExcOEX3T, range: {of: t3, min: 0}, imported: true}
  C:302:DY:ExcOEX3T.t4:valueRange: {class: ExcOEX3T, range: {of: t4, min: 0}, imported: true}
  C:302:DY:ExcOEX3T.t5:valueRange: {class: ExcOEX3T, range: {of: t5, min: 0}, imported: true}
  C:302:DY:ExcOEX3T.t6:valueRange: {class: ExcOEX3T, range: {of: t6, min: 0}, imported: true}
  C:302:DY:ExcOEX3T.te:valueRange: {class: ExcOEX3T, range: {of: te, min: 0}, imported: true}
  C:302:DY:ExcOEX3T.tf:valueRange: {class: ExcOEX3T, range: {of: tf, min: 0}, imported: true}
  C:302:DY:ExcOEX3T.vrmin:valueRangePair:
    {class: ExcOEX3T, compare: {of: vrmin, less_than: vrmax}, imported: true}
  C:302:DY:ExcPIC.efdmin:valueRangePair:
    {class: ExcPIC, compare: {of: efdmin, less_than: efdmax}, imported: true}
  C:302:DY:ExcPIC.ta1:valueRange: {class: ExcPIC, range: {of: ta1, min: 0}, imported: true}
  C:302:DY:ExcPIC.ta2:valueRange: {class: ExcPIC, range: {of: ta2, min: 0}, imported: true}
  C:302:DY:ExcPIC.ta3:valueRange: {class: ExcPIC, range: {of: ta3, min: 0}, imported: true}
  C:302:DY:ExcPIC.ta4:valueRange: {class: ExcPIC, range: {of: ta4, min: 0}, imported: true}
  C:302:DY:ExcPIC.te:valueRange: {class: ExcPIC, range: {of: te, min: 0}, imported: true}
  C:302:DY:ExcPIC.tf1:valueRange: {class: ExcPIC, range: {of: tf1, min: 0}, imported: true}
  C:302:DY:ExcPIC.tf2:valueRange: {class: ExcPIC, range: {of: tf2, min: 0}, imported: true}
  C:302:DY:ExcPIC.vrmin:valueRangePair:
    {class: ExcPIC, compare: {of: vrmin, less_than: vrmax}, imported: true}
  C:302:DY:ExcREXS.kf:valueRange: {class: ExcREXS, range: {of: kf, min: 0}, imported: true}
  C:302:DY:ExcREXS.ta:valueRange: {class: ExcREXS, range: {of: ta, min: 0}, imported: true}
  C:302:DY:ExcREXS.tb1:valueRange: {class: ExcREXS, range: {of: tb1, min: 0}, imported: true}
  C:302:DY:ExcREXS.tb2:valueRange: {class: ExcREXS, range: {of: tb2, min: 0}, imported: true}
  C:302:DY:ExcREXS.tc1:valueRange: {class: ExcREXS, range: {of: tc1, min: 0}, imported: true}
  C:302:DY:ExcREXS.tc2:valueRange: {class: ExcREXS, range: {of: tc2, min: 0}, imported: true}
  C:302:DY:ExcREXS.te:valueRange: {class: ExcREXS, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcREXS.tf1:valueRange: {class: ExcREXS, range: {of: tf1, min: 0}, imported: true}
  C:302:DY:ExcREXS.tf2:valueRange: {class: ExcREXS, range: {of: tf2, min: 0}, imported: true}
  C:302:DY:ExcREXS.tf:valueRange: {class: ExcREXS, range: {of: tf, min: 0}, imported: true}
  C:302:DY:ExcREXS.tp:valueRange: {class: ExcREXS, range: {of: tp, min: 0}, imported: true}
  C:302:DY:ExcREXS.vfmin:valueRangePair:
    {class: ExcREXS, compare: {of: vfmin, less_than: vfmax}, imported: true}
  C:302:DY:ExcREXS.vrmin:valueRangePair:
    {class: ExcREXS, compare: {of: vrmin, less_than: vrmax}, imported: true}
  C:302:DY:ExcRQB.mesu:valueRange: {class: ExcRQB, range: {of: mesu, min: 0}, imported: true}
  C:302:DY:ExcRQB.t4m:valueRange: {class: ExcRQB, range: {of: t4m, min: 0}, imported: true}
  C:302:DY:ExcRQB.tc:valueRange: {class: ExcRQB, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcRQB.te:valueRange: {class: ExcRQB, range: {of: te, min: 0}, imported: true}
  C:302:DY:ExcRQB.tf:valueRange: {class: ExcRQB, range: {of: tf, min: 0}, imported: true}
  C:302:DY:ExcRQB.ucmin:valueRangePair:
    {class: ExcRQB, compare: {of: ucmin, less_than: ucmax}, imported: true}
  C:302:DY:ExcSCRX.emin:valueRangePair:
    {class: ExcSCRX, compare: {of: emin, less_than: emax}, imported: true}
  C:302:DY:ExcSCRX.k:valueRange: {class: ExcSCRX, range: {of: k, above: 0}, imported: true}
  C:302:DY:ExcSCRX.tb:valueRange: {class: ExcSCRX, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcSCRX.te:valueRange: {class: ExcSCRX, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcSEXS.efdmin:valueRangePair:
    {class: ExcSEXS, compare: {of: efdmin, less_than: efdmax}, imported: true}
  C:302:DY:ExcSEXS.emin:valueRangePair:
    {class: ExcSEXS, compare: {of: emin, less_than: emax}, imported: true}
  C:302:DY:ExcSEXS.k:valueRange: {class: ExcSEXS, range: {of: k, above: 0}, imported: true}
  C:302:DY:ExcSEXS.kc:valueRange:
    description: If tc is above 0, so must kc be.
    class: ExcSEXS
    when: {present: tc, range: {of: tc, above: 0}}
    range: {of: kc, above: 0}
    digest: d622b9a97440
  C:302:DY:ExcSEXS.tb:valueRange: {class: ExcSEXS, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcSEXS.tc:valueRange: {class: ExcSEXS, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcSEXS.te:valueRange: {class: ExcSEXS, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcSK.efdmin:valueRangePair:
    {class: ExcSK, compare: {of: efdmin, less_than: efdmax}, imported: true}
  C:302:DY:ExcSK.emin:valueRangePair:
    {class: ExcSK, compare: {of: emin, less_than: emax}, imported: true}
  C:302:DY:ExcSK.sbase:valueRange: {class: ExcSK, range: {of: sbase, above: 0}, imported: true}
  C:302:DY:ExcSK.tc:valueRange: {class: ExcSK, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcSK.te:valueRange: {class: ExcSK, range: {of: te, min: 0}, imported: true}
  C:302:DY:ExcSK.ti:valueRange: {class: ExcSK, range: {of: ti, min: 0}, imported: true}
  C:302:DY:ExcSK.tp:valueRange: {class: ExcSK, range: {of: tp, min: 0}, imported: true}
  C:302:DY:ExcSK.tr:valueRange: {class: ExcSK, range: {of: tr, min: 0}, imported: true}
  C:302:DY:ExcSK.uimin:valueRangePair:
    {class: ExcSK, compare: {of: uimin, less_than: uimax}, imported: true}
  C:302:DY:ExcSK.urmin:valueRangePair:
    {class: ExcSK, compare: {of: urmin, less_than: urmax}, imported: true}
  C:302:DY:ExcSK.vtmin:valueRangePair:
    {class: ExcSK, compare: {of: vtmin, less_than: vtmax}, imported: true}
  C:302:DY:ExcST1A.ka:valueRange: {class: ExcST1A, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcST1A.kc:valueRange: {class: ExcST1A, range: {of: kc, min: 0}, imported: true}
  C:302:DY:ExcST1A.kf:valueRange: {class: ExcST1A, range: {of: kf, min: 0}, imported: true}
  C:302:DY:ExcST1A.ta:valueRange: {class: ExcST1A, range: {of: ta, min: 0}, imported: true}
  C:302:DY:ExcST1A.tb1:valueRange: {class: ExcST1A, range: {of: tb1, min: 0}, imported: true}
  C:302:DY:ExcST1A.tb:valueRange: {class: ExcST1A, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcST1A.tc1:valueRange: {class: ExcST1A, range: {of: tc1, min: 0}, imported: true}
  C:302:DY:ExcST1A.tc:valueRange: {class: ExcST1A, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcST1A.tf:valueRange: {class: ExcST1A, range: {of: tf, min: 0}, imported: true}
  C:302:DY:ExcST1A.vamax:valueRange: {class: ExcST1A, range: {of: vamax, above: 0}, imported: true}
  C:302:DY:ExcST1A.vamin:valueRange: {class: ExcST1A, range: {of: vamin, below: 0}, imported: true}
  C:302:DY:ExcST1A.vimax:valueRange: {class: ExcST1A, range: {of: vimax, above: 0}, imported: true}
  C:302:DY:ExcST1A.vimin:valueRange: {class: ExcST1A, range: {of: vimin, below: 0}, imported: true}
  C:302:DY:ExcST1A.vrmax:valueRange: {class: ExcST1A, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcST1A.vrmin:valueRange: {class: ExcST1A, range: {of: vrmin, below: 0}, imported: true}
  C:302:DY:ExcST2A.efdmax:valueRange: {class: ExcST2A, range: {of: efdmax, min: 0}, imported: true}
  C:302:DY:ExcST2A.ka:valueRange: {class: ExcST2A, range: {of: ka, above: 0}, imported: true}
  C:302:DY:ExcST2A.kc:valueRange: {class: ExcST2A, range: {of: kc, min: 0}, imported: true}
  C:302:DY:ExcST2A.kf:valueRange: {class: ExcST2A, range: {of: kf, min: 0}, imported: true}
  C:302:DY:ExcST2A.ki:valueRange: {class: ExcST2A, range: {of: ki, min: 0}, imported: true}
  C:302:DY:ExcST2A.kp:valueRange: {class: ExcST2A, range: {of: kp, min: 0}, imported: true}
  C:302:DY:ExcST2A.ta:valueRange: {class: ExcST2A, range: {of: ta, above: 0}, imported: true}
  C:302:DY:ExcST2A.tb:valueRange: {class: ExcST2A, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcST2A.tc:valueRange: {class: ExcST2A, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcST2A.te:valueRange: {class: ExcST2A, range: {of: te, above: 0}, imported: true}
  C:302:DY:ExcST2A.tf:valueRange: {class: ExcST2A, range: {of: tf, min: 0}, imported: true}
  C:302:DY:ExcST2A.vrmax:valueRange: {class: ExcST2A, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcST2A.vrmin:valueRange: {class: ExcST2A, range: {of: vrmin, below: 0}, imported: true}
  C:302:DY:ExcST3A.efdmax:valueRange: {class: ExcST3A, range: {of: efdmax, min: 0}, imported: true}
  C:302:DY:ExcST3A.kc:valueRange: {class: ExcST3A, range: {of: kc, min: 0}, imported: true}
  C:302:DY:ExcST3A.kg:valueRange: {class: ExcST3A, range: {of: kg, min: 0}, imported: true}
  C:302:DY:ExcST3A.ki:valueRange: {class: ExcST3A, range: {of: ki, min: 0}, imported: true}
  C:302:DY:ExcST3A.kj:valueRange: {class: ExcST3A, range: {of: kj, above: 0}, imported: true}
  C:302:DY:ExcST3A.km:valueRange: {class: ExcST3A, range: {of: km, above: 0}, imported: true}
  C:302:DY:ExcST3A.kp:valueRange: {class: ExcST3A, range: {of: kp, above: 0}, imported: true}
  C:302:DY:ExcST3A.tb:valueRange: {class: ExcST3A, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcST3A.tc:valueRange: {class: ExcST3A, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcST3A.tm:valueRange: {class: ExcST3A, range: {of: tm, above: 0}, imported: true}
  C:302:DY:ExcST3A.vbmax:valueRange: {class: ExcST3A, range: {of: vbmax, above: 0}, imported: true}
  C:302:DY:ExcST3A.vgmax:valueRange: {class: ExcST3A, range: {of: vgmax, min: 0}, imported: true}
  C:302:DY:ExcST3A.vimax:valueRange: {class: ExcST3A, range: {of: vimax, above: 0}, imported: true}
  C:302:DY:ExcST3A.vimin:valueRange: {class: ExcST3A, range: {of: vimin, below: 0}, imported: true}
  C:302:DY:ExcST3A.vrmax:valueRange: {class: ExcST3A, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcST3A.vrmin:valueRange: {class: ExcST3A, range: {of: vrmin, below: 0}, imported: true}
  C:302:DY:ExcST3A.xl:valueRange: {class: ExcST3A, range: {of: xl, min: 0}, imported: true}
  C:302:DY:ExcST4B.kc:valueRange: {class: ExcST4B, range: {of: kc, min: 0}, imported: true}
  C:302:DY:ExcST4B.kg:valueRange: {class: ExcST4B, range: {of: kg, min: 0}, imported: true}
  C:302:DY:ExcST4B.ki:valueRange: {class: ExcST4B, range: {of: ki, min: 0}, imported: true}
  C:302:DY:ExcST4B.kp:valueRange: {class: ExcST4B, range: {of: kp, above: 0}, imported: true}
  C:302:DY:ExcST4B.ta:valueRange: {class: ExcST4B, range: {of: ta, min: 0}, imported: true}
  C:302:DY:ExcST4B.vbmax:valueRange: {class: ExcST4B, range: {of: vbmax, above: 0}, imported: true}
  C:302:DY:ExcST4B.vgmax:valueRange: {class: ExcST4B, range: {of: vgmax, min: 0}, imported: true}
  C:302:DY:ExcST4B.vmmin:valueRangePair:
    {class: ExcST4B, compare: {of: vmmin, less_than: vmmax}, imported: true}
  C:302:DY:ExcST4B.vrmax:valueRange: {class: ExcST4B, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcST4B.vrmin:valueRange: {class: ExcST4B, range: {of: vrmin, below: 0}, imported: true}
  C:302:DY:ExcST4B.xl:valueRange: {class: ExcST4B, range: {of: xl, min: 0}, imported: true}
  C:302:DY:ExcST6B.ilr:valueRange: {class: ExcST6B, range: {of: ilr, above: 0}, imported: true}
  C:302:DY:ExcST6B.kcl:valueRange: {class: ExcST6B, range: {of: kcl, above: 0}, imported: true}
  C:302:DY:ExcST6B.kg:valueRange: {class: ExcST6B, range: {of: kg, min: 0}, imported: true}
  C:302:DY:ExcST6B.kia:valueRange: {class: ExcST6B, range: {of: kia, above: 0}, imported: true}
  C:302:DY:ExcST6B.klr:valueRange: {class: ExcST6B, range: {of: klr, above: 0}, imported: true}
  C:302:DY:ExcST6B.kpa:valueRange: {class: ExcST6B, range: {of: kpa, above: 0}, imported: true}
  C:302:DY:ExcST6B.tg:valueRange: {class: ExcST6B, range: {of: tg, min: 0}, imported: true}
  C:302:DY:ExcST6B.ts:valueRange: {class: ExcST6B, range: {of: ts, min: 0}, imported: true}
  C:302:DY:ExcST6B.tvd:valueRange: {class: ExcST6B, range: {of: tvd, min: 0}, imported: true}
  C:302:DY:ExcST6B.vamax:valueRange: {class: ExcST6B, range: {of: vamax, above: 0}, imported: true}
  C:302:DY:ExcST6B.vamin:valueRange: {class: ExcST6B, range: {of: vamin, below: 0}, imported: true}
  C:302:DY:ExcST6B.vimin:valueRangePair:
    {class: ExcST6B, compare: {of: vimin, less_than: vimax}, imported: true}
  C:302:DY:ExcST6B.vrmax:valueRange: {class: ExcST6B, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcST6B.vrmin:valueRange: {class: ExcST6B, range: {of: vrmin, below: 0}, imported: true}
  C:302:DY:ExcST7B.kh:valueRange: {class: ExcST7B, range: {of: kh, min: 0}, imported: true}
  C:302:DY:ExcST7B.kia:valueRange: {class: ExcST7B, range: {of: kia, min: 0}, imported: true}
  C:302:DY:ExcST7B.kl:valueRange: {class: ExcST7B, range: {of: kl, min: 0}, imported: true}
  C:302:DY:ExcST7B.kpa:valueRange: {class: ExcST7B, range: {of: kpa, above: 0}, imported: true}
  C:302:DY:ExcST7B.tb:valueRange: {class: ExcST7B, range: {of: tb, min: 0}, imported: true}
  C:302:DY:ExcST7B.tc:valueRange: {class: ExcST7B, range: {of: tc, min: 0}, imported: true}
  C:302:DY:ExcST7B.tf:valueRange: {class: ExcST7B, range: {of: tf, min: 0}, imported: true}
  C:302:DY:ExcST7B.tg:valueRange: {class: ExcST7B, range: {of: tg, min: 0}, imported: true}
  C:302:DY:ExcST7B.tia:valueRange: {class: ExcST7B, range: {of: tia, min: 0}, imported: true}
  C:302:DY:ExcST7B.ts:valueRange: {class: ExcST7B, range: {of: ts, min: 0}, imported: true}
  C:302:DY:ExcST7B.vmax:valueRange: {class: ExcST7B, range: {of: vmax, above: 0}, imported: true}
  C:302:DY:ExcST7B.vmin:valueRangePair:
    class: ExcST7B
    range: {of: vmin, above: 0}
    compare: {of: vmin, less_than: vmax}
    imported: true
  C:302:DY:ExcST7B.vrmax:valueRange: {class: ExcST7B, range: {of: vrmax, above: 0}, imported: true}
  C:302:DY:ExcST7B.vrmin:valueRange: {class: ExcST7B, range: {of: vrmin, below: 0}, imported: true}
  C:302:DY:GovCT1.kturb:valueRange: {class: GovCT1, range: {of: kturb, above: 0}, imported: true}
  C:302:DY:GovCT1.minerr:valueRangePair:
    {class: GovCT1, compare: {of: minerr, less_than: maxerr}, imported: true}
  C:302:DY:GovCT1.mwbase:valueRange: {class: GovCT1, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovCT1.ta:valueRange: {class: GovCT1, range: {of: ta, above: 0}, imported: true}
  C:302:DY:GovCT1.tact:valueRange: {class: GovCT1, range: {of: tact, min: 0}, imported: true}
  C:302:DY:GovCT1.tb:valueRange: {class: GovCT1, range: {of: tb, above: 0}, imported: true}
  C:302:DY:GovCT1.tc:valueRange: {class: GovCT1, range: {of: tc, min: 0}, imported: true}
  C:302:DY:GovCT1.tdgov:valueRange: {class: GovCT1, range: {of: tdgov, min: 0}, imported: true}
  C:302:DY:GovCT1.teng:valueRange: {class: GovCT1, range: {of: teng, min: 0}, imported: true}
  C:302:DY:GovCT1.tfload:valueRange: {class: GovCT1, range: {of: tfload, above: 0}, imported: true}
  C:302:DY:GovCT1.tpelec:valueRange: {class: GovCT1, range: {of: tpelec, above: 0}, imported: true}
  C:302:DY:GovCT1.tsa:valueRange: {class: GovCT1, range: {of: tsa, min: 0}, imported: true}
  C:302:DY:GovCT1.tsb:valueRange: {class: GovCT1, range: {of: tsb, min: 0}, imported: true}
  C:302:DY:GovCT1.vmin:valueRangePair:
    {class: GovCT1, compare: {of: vmin, less_than: vmax}, imported: true}
  C:302:DY:GovCT2.minerr:valueRangePair:
    {class: GovCT2, compare: {of: minerr, less_than: maxerr}, imported: true}
  C:302:DY:GovCT2.mwbase:valueRange: {class: GovCT2, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovCT2.ta:valueRange: {class: GovCT2, range: {of: ta, min: 0}, imported: true}
  C:302:DY:GovCT2.tact:valueRange: {class: GovCT2, range: {of: tact, min: 0}, imported: true}
  C:302:DY:GovCT2.tb:valueRange: {class: GovCT2, range: {of: tb, min: 0}, imported: true}
  C:302:DY:GovCT2.tc:valueRange: {class: GovCT2, range: {of: tc, min: 0}, imported: true}
  C:302:DY:GovCT2.tdgov:valueRange: {class: GovCT2, range: {of: tdgov, min: 0}, imported: true}
  C:302:DY:GovCT2.teng:valueRange: {class: GovCT2, range: {of: teng, min: 0}, imported: true}
  C:302:DY:GovCT2.tfload:valueRange: {class: GovCT2, range: {of: tfload, min: 0}, imported: true}
  C:302:DY:GovCT2.tpelec:valueRange: {class: GovCT2, range: {of: tpelec, min: 0}, imported: true}
  C:302:DY:GovCT2.tsa:valueRange: {class: GovCT2, range: {of: tsa, min: 0}, imported: true}
  C:302:DY:GovCT2.tsb:valueRange: {class: GovCT2, range: {of: tsb, min: 0}, imported: true}
  C:302:DY:GovCT2.vmin:valueRangePair:
    {class: GovCT2, compare: {of: vmin, less_than: vmax}, imported: true}
  C:302:DY:GovGAST.mwbase:valueRange:
    {class: GovGAST, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovGAST.r:valueRange: {class: GovGAST, range: {of: r, above: 0}, imported: true}
  C:302:DY:GovGAST.t1:valueRange: {class: GovGAST, range: {of: t1, min: 0}, imported: true}
  C:302:DY:GovGAST.t2:valueRange: {class: GovGAST, range: {of: t2, min: 0}, imported: true}
  C:302:DY:GovGAST.t3:valueRange: {class: GovGAST, range: {of: t3, min: 0}, imported: true}
  C:302:DY:GovGAST.vmin:valueRangePair:
    {class: GovGAST, compare: {of: vmin, less_than: vmax}, imported: true}
  C:302:DY:GovGAST1.b:valueRange: {class: GovGAST1, range: {of: b, above: 0}, imported: true}
  C:302:DY:GovGAST1.mwbase:valueRange:
    {class: GovGAST1, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovGAST1.r:valueRange: {class: GovGAST1, range: {of: r, above: 0}, imported: true}
  C:302:DY:GovGAST1.t1:valueRange: {class: GovGAST1, range: {of: t1, min: 0}, imported: true}
  C:302:DY:GovGAST1.t2:valueRange: {class: GovGAST1, range: {of: t2, min: 0}, imported: true}
  C:302:DY:GovGAST1.t3:valueRange: {class: GovGAST1, range: {of: t3, min: 0}, imported: true}
  C:302:DY:GovGAST1.t4:valueRange: {class: GovGAST1, range: {of: t4, min: 0}, imported: true}
  C:302:DY:GovGAST1.t5:valueRange: {class: GovGAST1, range: {of: t5, min: 0}, imported: true}
  C:302:DY:GovGAST1.tltr:valueRange: {class: GovGAST1, range: {of: tltr, min: 0}, imported: true}
  C:302:DY:GovGAST1.vmin:valueRangePair:
    {class: GovGAST1, compare: {of: vmin, less_than: vmax}, imported: true}
  C:302:DY:GovGAST2.ecr:valueRange: {class: GovGAST2, range: {of: ecr, min: 0}, imported: true}
  C:302:DY:GovGAST2.etd:valueRange: {class: GovGAST2, range: {of: etd, min: 0}, imported: true}
  C:302:DY:GovGAST2.mwbase:valueRange:
    {class: GovGAST2, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovGAST2.t3:valueRange: {class: GovGAST2, range: {of: t3, min: 0}, imported: true}
  C:302:DY:GovGAST2.t4:valueRange: {class: GovGAST2, range: {of: t4, min: 0}, imported: true}
  C:302:DY:GovGAST2.t5:valueRange: {class: GovGAST2, range: {of: t5, min: 0}, imported: true}
  C:302:DY:GovGAST2.t:valueRange: {class: GovGAST2, range: {of: t, min: 0}, imported: true}
  C:302:DY:GovGAST2.tcd:valueRange: {class: GovGAST2, range: {of: tcd, min: 0}, imported: true}
  C:302:DY:GovGAST2.tf:valueRange: {class: GovGAST2, range: {of: tf, min: 0}, imported: true}
  C:302:DY:GovGAST2.tmin:valueRangePair:
    {class: GovGAST2, compare: {of: tmin, less_than: tmax}, imported: true}
  C:302:DY:GovGAST2.tt:valueRange: {class: GovGAST2, range: {of: tt, min: 0}, imported: true}
  C:302:DY:GovGAST2.x:valueRange: {class: GovGAST2, range: {of: x, min: 0}, imported: true}
  C:302:DY:GovGAST2.y:valueRange: {class: GovGAST2, range: {of: "y", above: 0}, imported: true}
  C:302:DY:GovGAST3.tac:valueRange: {class: GovGAST3, range: {of: tac, min: 0}, imported: true}
  C:302:DY:GovGAST3.tc:valueRange: {class: GovGAST3, range: {of: tc, min: 0}, imported: true}
  C:302:DY:GovGAST3.td:valueRange: {class: GovGAST3, range: {of: td, min: 0}, imported: true}
  C:302:DY:GovGAST3.tg:valueRange: {class: GovGAST3, range: {of: tg, min: 0}, imported: true}
  C:302:DY:GovGAST3.tsi:valueRange: {class: GovGAST3, range: {of: tsi, min: 0}, imported: true}
  C:302:DY:GovGAST3.ttc:valueRange: {class: GovGAST3, range: {of: ttc, min: 0}, imported: true}
  C:302:DY:GovGAST3.ty:valueRange: {class: GovGAST3, range: {of: ty, min: 0}, imported: true}
  C:302:DY:GovGAST4.ta:valueRange: {class: GovGAST4, range: {of: ta, min: 0}, imported: true}
  C:302:DY:GovGAST4.tc:valueRange: {class: GovGAST4, range: {of: tc, min: 0}, imported: true}
  C:302:DY:GovGAST4.tcm:valueRange: {class: GovGAST4, range: {of: tcm, min: 0}, imported: true}
  C:302:DY:GovGAST4.tm:valueRange: {class: GovGAST4, range: {of: tm, min: 0}, imported: true}
  C:302:DY:GovGAST4.ty:valueRange: {class: GovGAST4, range: {of: ty, min: 0}, imported: true}
  C:302:DY:GovGASTWD.ecr:valueRange: {class: GovGASTWD, range: {of: ecr, min: 0}, imported: true}
  C:302:DY:GovGASTWD.etd:valueRange: {class: GovGASTWD, range: {of: etd, min: 0}, imported: true}
  C:302:DY:GovGASTWD.kdroop:valueRange:
    {class: GovGASTWD, range: {of: kdroop, min: 0}, imported: true}
  C:302:DY:GovGASTWD.mwbase:valueRange:
    {class: GovGASTWD, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovGASTWD.t3:valueRange: {class: GovGASTWD, range: {of: t3, min: 0}, imported: true}
  C:302:DY:GovGASTWD.t4:valueRange: {class: GovGASTWD, range: {of: t4, min: 0}, imported: true}
  C:302:DY:GovGASTWD.t5:valueRange: {class: GovGASTWD, range: {of: t5, min: 0}, imported: true}
  C:302:DY:GovGASTWD.t:valueRange: {class: GovGASTWD, range: {of: t, min: 0}, imported: true}
  C:302:DY:GovGASTWD.tcd:valueRange: {class: GovGASTWD, range: {of: tcd, min: 0}, imported: true}
  C:302:DY:GovGASTWD.td:valueRange: {class: GovGASTWD, range: {of: td, min: 0}, imported: true}
  C:302:DY:GovGASTWD.tf:valueRange: {class: GovGASTWD, range: {of: tf, min: 0}, imported: true}
  C:302:DY:GovGASTWD.tmin:valueRangePair:
    {class: GovGASTWD, compare: {of: tmin, less_than: tmax}, imported: true}
  C:302:DY:GovGASTWD.tt:valueRange: {class: GovGASTWD, range: {of: tt, min: 0}, imported: true}
  C:302:DY:GovHydro1.at:valueRange: {class: GovHydro1, range: {of: at, above: 0}, imported: true}
  C:302:DY:GovHydro1.dturb:valueRange:
    {class: GovHydro1, range: {of: dturb, min: 0}, imported: true}
  C:302:DY:GovHydro1.gmin:valueRangePair:
    class: GovHydro1
    range: {of: gmin, min: 0}
    compare: {of: gmin, less_than: gmax}
    imported: true
  C:302:DY:GovHydro1.mwbase:valueRange:
    {class: GovHydro1, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovHydro1.qnl:valueRange: {class: GovHydro1, range: {of: qnl, min: 0}, imported: true}
  C:302:DY:GovHydro1.rperm:valueRange:
    {class: GovHydro1, range: {of: rperm, above: 0}, imported: true}
  C:302:DY:GovHydro1.rtemp:valueRangePair:
    {class: GovHydro1, compare: {of: rperm, less_than: rtemp}, imported: true}
  C:302:DY:GovHydro1.tf:valueRange: {class: GovHydro1, range: {of: tf, above: 0}, imported: true}
  C:302:DY:GovHydro1.tg:valueRange: {class: GovHydro1, range: {of: tg, above: 0}, imported: true}
  C:302:DY:GovHydro1.tr:valueRange: {class: GovHydro1, range: {of: tr, above: 0}, imported: true}
  C:302:DY:GovHydro1.tw:valueRange: {class: GovHydro1, range: {of: tw, above: 0}, imported: true}
  C:302:DY:GovHydro1.velm:valueRange:
    {class: GovHydro1, range: {of: velm, above: 0}, imported: true}
  C:302:DY:GovHydro2.bturb:valueRange:
    {class: GovHydro2, range: {of: bturb, above: 0}, imported: true}
  C:302:DY:GovHydro2.mwbase:valueRange:
    {class: GovHydro2, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovHydro2.pmin:valueRangePair:
    {class: GovHydro2, compare: {of: pmin, less_than: pmax}, imported: true}
  C:302:DY:GovHydro2.tg:valueRange: {class: GovHydro2, range: {of: tg, above: 0}, imported: true}
  C:302:DY:GovHydro2.tp:valueRange: {class: GovHydro2, range: {of: tp, min: 0}, imported: true}
  C:302:DY:GovHydro2.tr:valueRange: {class: GovHydro2, range: {of: tr, min: 0}, imported: true}
  C:302:DY:GovHydro2.tw:valueRange: {class: GovHydro2, range: {of: tw, min: 0}, imported: true}
  C:302:DY:GovHydro2.uc:valueRange: {class: GovHydro2, range: {of: uc, below: 0}, imported: true}
  C:302:DY:GovHydro3.at:valueRange: {class: GovHydro3, range: {of: at, above: 0}, imported: true}
  C:302:DY:GovHydro3.mwbase:valueRange:
    {class: GovHydro3, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovHydro3.pmin:valueRangePair:
    {class: GovHydro3, compare: {of: pmin, less_than: pmax}, imported: true}
  C:302:DY:GovHydro3.td:valueRange: {class: GovHydro3, range: {of: td, min: 0}, imported: true}
  C:302:DY:GovHydro3.tf:valueRange: {class: GovHydro3, range: {of: tf, min: 0}, imported: true}
  C:302:DY:GovHydro3.tp:valueRange: {class: GovHydro3, range: {of: tp, min: 0}, imported: true}
  C:302:DY:GovHydro3.tt:valueRange: {class: GovHydro3, range: {of: tt, min: 0}, imported: true}
  C:302:DY:GovHydro3.tw:valueRange: {class: GovHydro3, range: {of: tw, min: 0}, imported: true}
  C:302:DY:GovHydro4.bgv0:valueRange:
    description: bgv0 must be 0, unless the model is kaplan.
    class: GovHydro4
    when: {has: {of: model, in: [simple, francisPelton]}}
    values: {of: bgv0, in: 0}
    digest: bf3f0e537cf7
  C:302:DY:GovHydro4.bgv1:valueRange:
    description: bgv1 must be 0, unless the model is kaplan.
    class: GovHydro4
    when: {has: {of: model, in: [simple, francisPelton]}}
    values: {of: bgv1, in: 0}
    digest: e3e455a86833
  C:302:DY:GovHydro4.bgv2:valueRange:
    description: bgv2 must be 0, unless the model is kaplan.
    class: GovHydro4
    when: {has: {of: model, in: [simple, francisPelton]}}
    values: {of: bgv2, in: 0}
    digest: 9abe12371623
  C:302:DY:GovHydro4.bgv3:valueRange:
    description: bgv3 must be 0, unless the model is kaplan.
    class: GovHydro4
    when: {has: {of: model, in: [simple, francisPelton]}}
    values: {of: bgv3, in: 0}
    digest: 05511f3c8db2
  C:302:DY:GovHydro4.bgv4:valueRange:
    description: bgv4 must be 0, unless the model is kaplan.
    class: GovHydro4
    when: {has: {of: model, in: [simple, francisPelton]}}
    values: {of: bgv4, in: 0}
    digest: e4c3b1607f03
  C:302:DY:GovHydro4.bgv5:valueRange:
    description: bgv5 must be 0, unless the model is kaplan.
    class: GovHydro4
    when: {has: {of: model, in: [simple, francisPelton]}}
    values: {of: bgv5, in: 0}
    digest: 343a2a1bedda
  C:302:DY:GovHydro4.bmax:valueRange:
    description: bmax must be 0, unless the model is kaplan.
    class: GovHydro4
    when: {has: {of: model, in: [simple, francisPelton]}}
    values: {of: bmax, in: 0}
    digest: 3efc1ebcb4e1
  C:302:DY:GovHydro4.gmin:valueRangePair:
    {class: GovHydro4, compare: {of: gmin, less_than: gmax}, imported: true}
  C:302:DY:GovHydro4.gv0:valueRange:
    description: gv0 must be 0 in the simple model.
    class: GovHydro4
    when: {has: {of: model, in: simple}}
    values: {of: gv0, in: 0}
    digest: 18874f4c18a3
  C:302:DY:GovHydro4.gv1:valueRange:
    description: gv1 must be 0 in the simple model, and above gv0 in the others.
    class: GovHydro4
    when: {has: {of: model, in: simple}}
    values: {of: gv1, in: 0}
    otherwise: {compare: {of: gv0, less_than: gv1}}
    digest: fde3a769b3b7
  C:302:DY:GovHydro4.gv2:valueRange:
    description: gv2 must be 0 in the simple model, and above gv1 in the others.
    class: GovHydro4
    when: {has: {of: model, in: simple}}
    values: {of: gv2, in: 0}
    otherwise: {compare: {of: gv1, less_than: gv2}}
    digest: 3d79fcf070e8
  C:302:DY:GovHydro4.gv3:valueRange:
    description: gv3 must be 0 in the simple model, and above gv2 in the others.
    class: GovHydro4
    when: {has: {of: model, in: simple}}
    values: {of: gv3, in: 0}
    otherwise: {compare: {of: gv2, less_than: gv3}}
    digest: a87018501ef5
  C:302:DY:GovHydro4.gv4:valueRange:
    description: gv4 must be 0 in the simple model, and above gv3 in the others.
    class: GovHydro4
    when: {has: {of: model, in: simple}}
    values: {of: gv4, in: 0}
    otherwise: {compare: {of: gv3, less_than: gv4}}
    digest: 102df0c85708
  C:302:DY:GovHydro4.gv5:valueRange:
    description: gv5 must be 0 in the simple model, and above gv4 and below 1 in the others.
    class: GovHydro4
    when: {has: {of: model, in: simple}}
    values: {of: gv5, in: 0}
    otherwise: {compare: {of: gv4, less_than: gv5}, range: {of: gv5, below: 1}}
    digest: a8e1efe39a6d
  C:302:DY:GovHydro4.mwbase:valueRange:
    {class: GovHydro4, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovHydro4.pgv0:valueRange:
    description: pgv0 must be 0 in the simple model.
    class: GovHydro4
    when: {has: {of: model, in: simple}}
    values: {of: pgv0, in: 0}
    digest: 9a014c5fc72e
  C:302:DY:GovHydro4.pgv1:valueRange:
    description: pgv1 must be 0 in the simple model.
    class: GovHydro4
    when: {has: {of: model, in: simple}}
    values: {of: pgv1, in: 0}
    digest: 5b7ce79a3676
  C:302:DY:GovHydro4.pgv2:valueRange:
    description: pgv2 must be 0 in the simple model.
    class: GovHydro4
    when: {has: {of: model, in: simple}}
    values: {of: pgv2, in: 0}
    digest: 3e25aefba8d3
  C:302:DY:GovHydro4.pgv3:valueRange:
    description: pgv3 must be 0 in the simple model.
    class: GovHydro4
    when: {has: {of: model, in: simple}}
    values: {of: pgv3, in: 0}
    digest: 11933f316813
  C:302:DY:GovHydro4.pgv4:valueRange:
    description: pgv4 must be 0 in the simple model.
    class: GovHydro4
    when: {has: {of: model, in: simple}}
    values: {of: pgv4, in: 0}
    digest: f7d027b0e93a
  C:302:DY:GovHydro4.pgv5:valueRange:
    description: pgv5 must be 0 in the simple model.
    class: GovHydro4
    when: {has: {of: model, in: simple}}
    values: {of: pgv5, in: 0}
    digest: 2a4233702cfd
  C:302:DY:GovHydro4.rperm:valueRange:
    {class: GovHydro4, range: {of: rperm, min: 0}, imported: true}
  C:302:DY:GovHydro4.rtemp:valueRange:
    {class: GovHydro4, range: {of: rtemp, min: 0}, imported: true}
  C:302:DY:GovHydro4.tblade:valueRange:
    {class: GovHydro4, range: {of: tblade, min: 0}, imported: true}
  C:302:DY:GovHydro4.tg:valueRange: {class: GovHydro4, range: {of: tg, above: 0}, imported: true}
  C:302:DY:GovHydro4.tp:valueRange: {class: GovHydro4, range: {of: tp, min: 0}, imported: true}
  C:302:DY:GovHydro4.tr:valueRange: {class: GovHydro4, range: {of: tr, min: 0}, imported: true}
  C:302:DY:GovHydro4.tw:valueRange: {class: GovHydro4, range: {of: tw, above: 0}, imported: true}
  C:302:DY:GovHydroDD.gmin:valueRangePair:
    {class: GovHydroDD, compare: {of: gmin, less_than: gmax}, imported: true}
  C:302:DY:GovHydroDD.mwbase:valueRange:
    {class: GovHydroDD, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovHydroDD.pmin:valueRangePair:
    {class: GovHydroDD, compare: {of: pmin, less_than: pmax}, imported: true}
  C:302:DY:GovHydroDD.td:valueRange: {class: GovHydroDD, range: {of: td, min: 0}, imported: true}
  C:302:DY:GovHydroDD.tf:valueRange: {class: GovHydroDD, range: {of: tf, min: 0}, imported: true}
  C:302:DY:GovHydroDD.tp:valueRange: {class: GovHydroDD, range: {of: tp, min: 0}, imported: true}
  C:302:DY:GovHydroDD.tt:valueRange: {class: GovHydroDD, range: {of: tt, min: 0}, imported: true}
  C:302:DY:GovHydroDD.tturb:valueRange:
    {class: GovHydroDD, range: {of: tturb, min: 0}, imported: true}
  C:302:DY:GovHydroFrancis.ta:valueRange:
    {class: GovHydroFrancis, range: {of: ta, min: 0}, imported: true}
  C:302:DY:GovHydroFrancis.td:valueRange:
    {class: GovHydroFrancis, range: {of: td, min: 0}, imported: true}
  C:302:DY:GovHydroFrancis.ts:valueRange:
    {class: GovHydroFrancis, range: {of: ts, min: 0}, imported: true}
  C:302:DY:GovHydroFrancis.twnc:valueRange:
    {class: GovHydroFrancis, range: {of: twnc, min: 0}, imported: true}
  C:302:DY:GovHydroFrancis.twng:valueRange:
    {class: GovHydroFrancis, range: {of: twng, min: 0}, imported: true}
  C:302:DY:GovHydroFrancis.tx:valueRange:
    {class: GovHydroFrancis, range: {of: tx, min: 0}, imported: true}
  C:302:DY:GovHydroFrancis.valvmin:valueRangePair:
    {class: GovHydroFrancis, compare: {of: valvmin, less_than: valvmax}, imported: true}
  C:302:DY:GovHydroIEEE0.mwbase:valueRange:
    {class: GovHydroIEEE0, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovHydroIEEE0.pmin:valueRangePair:
    {class: GovHydroIEEE0, compare: {of: pmin, less_than: pmax}, imported: true}
  C:302:DY:GovHydroIEEE0.t1:valueRange:
    {class: GovHydroIEEE0, range: {of: t1, min: 0}, imported: true}
  C:302:DY:GovHydroIEEE0.t2:valueRange:
    {class: GovHydroIEEE0, range: {of: t2, min: 0}, imported: true}
  C:302:DY:GovHydroIEEE0.t3:valueRange:
    {class: GovHydroIEEE0, range: {of: t3, min: 0}, imported: true}
  C:302:DY:GovHydroIEEE0.t4:valueRange:
    {class: GovHydroIEEE0, range: {of: t4, min: 0}, imported: true}
  C:302:DY:GovHydroIEEE2.bturb:valueRange:
    {class: GovHydroIEEE2, range: {of: bturb, above: 0}, imported: true}
  C:302:DY:GovHydroIEEE2.mwbase:valueRange:
    {class: GovHydroIEEE2, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovHydroIEEE2.pmin:valueRangePair:
    {class: GovHydroIEEE2, compare: {of: pmin, less_than: pmax}, imported: true}
  C:302:DY:GovHydroIEEE2.tg:valueRange:
    {class: GovHydroIEEE2, range: {of: tg, min: 0}, imported: true}
  C:302:DY:GovHydroIEEE2.tp:valueRange:
    {class: GovHydroIEEE2, range: {of: tp, min: 0}, imported: true}
  C:302:DY:GovHydroIEEE2.tr:valueRange:
    {class: GovHydroIEEE2, range: {of: tr, min: 0}, imported: true}
  C:302:DY:GovHydroIEEE2.tw:valueRange:
    {class: GovHydroIEEE2, range: {of: tw, min: 0}, imported: true}
  C:302:DY:GovHydroIEEE2.uc:valueRange:
    {class: GovHydroIEEE2, range: {of: uc, below: 0}, imported: true}
  C:302:DY:GovHydroPID.mwbase:valueRange:
    {class: GovHydroPID, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovHydroPID.pmin:valueRangePair:
    {class: GovHydroPID, compare: {of: pmin, less_than: pmax}, imported: true}
  C:302:DY:GovHydroPID.td:valueRange: {class: GovHydroPID, range: {of: td, min: 0}, imported: true}
  C:302:DY:GovHydroPID.tf:valueRange: {class: GovHydroPID, range: {of: tf, min: 0}, imported: true}
  C:302:DY:GovHydroPID.tp:valueRange: {class: GovHydroPID, range: {of: tp, min: 0}, imported: true}
  C:302:DY:GovHydroPID.tt:valueRange: {class: GovHydroPID, range: {of: tt, min: 0}, imported: true}
  C:302:DY:GovHydroPID.tturb:valueRange:
    {class: GovHydroPID, range: {of: tturb, min: 0}, imported: true}
  C:302:DY:GovHydroPID2.gmin:valueRangePair:
    {class: GovHydroPID2, compare: {of: gmin, less_than: gmax}, imported: true}
  C:302:DY:GovHydroPID2.mwbase:valueRange:
    {class: GovHydroPID2, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovHydroPID2.ta:valueRange:
    {class: GovHydroPID2, range: {of: ta, min: 0}, imported: true}
  C:302:DY:GovHydroPID2.tb:valueRange:
    {class: GovHydroPID2, range: {of: tb, above: 0}, imported: true}
  C:302:DY:GovHydroPID2.treg:valueRange:
    {class: GovHydroPID2, range: {of: treg, min: 0}, imported: true}
  C:302:DY:GovHydroPID2.tw:valueRange:
    {class: GovHydroPID2, range: {of: tw, min: 0}, imported: true}
  C:302:DY:GovHydroPID2.velmax:valueRangePair:
    {class: GovHydroPID2, compare: {of: velmax, less_than: velmin}, imported: true}
  C:302:DY:GovHydroPelton.ta:valueRange:
    {class: GovHydroPelton, range: {of: ta, min: 0}, imported: true}
  C:302:DY:GovHydroPelton.ts:valueRange:
    {class: GovHydroPelton, range: {of: ts, min: 0}, imported: true}
  C:302:DY:GovHydroPelton.tv:valueRange:
    {class: GovHydroPelton, range: {of: tv, min: 0}, imported: true}
  C:302:DY:GovHydroPelton.twnc:valueRange:
    {class: GovHydroPelton, range: {of: twnc, min: 0}, imported: true}
  C:302:DY:GovHydroPelton.twng:valueRange:
    {class: GovHydroPelton, range: {of: twng, min: 0}, imported: true}
  C:302:DY:GovHydroPelton.tx:valueRange:
    {class: GovHydroPelton, range: {of: tx, min: 0}, imported: true}
  C:302:DY:GovHydroPelton.valvmin:valueRangePair:
    {class: GovHydroPelton, compare: {of: valvmin, less_than: valvmax}, imported: true}
  C:302:DY:GovHydroR.gmin:valueRangePair:
    {class: GovHydroR, compare: {of: gmin, less_than: gmax}, imported: true}
  C:302:DY:GovHydroR.mwbase:valueRange:
    {class: GovHydroR, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovHydroR.pmin:valueRangePair:
    {class: GovHydroR, compare: {of: pmin, less_than: pmax}, imported: true}
  C:302:DY:GovHydroR.t1:valueRange: {class: GovHydroR, range: {of: t1, min: 0}, imported: true}
  C:302:DY:GovHydroR.t2:valueRange: {class: GovHydroR, range: {of: t2, min: 0}, imported: true}
  C:302:DY:GovHydroR.t3:valueRange: {class: GovHydroR, range: {of: t3, min: 0}, imported: true}
  C:302:DY:GovHydroR.t4:valueRange: {class: GovHydroR, range: {of: t4, min: 0}, imported: true}
  C:302:DY:GovHydroR.t5:valueRange: {class: GovHydroR, range: {of: t5, min: 0}, imported: true}
  C:302:DY:GovHydroR.t6:valueRange: {class: GovHydroR, range: {of: t6, min: 0}, imported: true}
  C:302:DY:GovHydroR.t7:valueRange: {class: GovHydroR, range: {of: t7, min: 0}, imported: true}
  C:302:DY:GovHydroR.t8:valueRange: {class: GovHydroR, range: {of: t8, min: 0}, imported: true}
  C:302:DY:GovHydroR.td:valueRange: {class: GovHydroR, range: {of: td, min: 0}, imported: true}
  C:302:DY:GovHydroR.tp:valueRange: {class: GovHydroR, range: {of: tp, min: 0}, imported: true}
  C:302:DY:GovHydroR.tt:valueRange: {class: GovHydroR, range: {of: tt, min: 0}, imported: true}
  C:302:DY:GovHydroR.tw:valueRange: {class: GovHydroR, range: {of: tw, above: 0}, imported: true}
  C:302:DY:GovHydroWEH.gmin:valueRangePair:
    {class: GovHydroWEH, compare: {of: gmin, less_than: gmax}, imported: true}
  C:302:DY:GovHydroWEH.mwbase:valueRange:
    {class: GovHydroWEH, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovHydroWEH.td:valueRange: {class: GovHydroWEH, range: {of: td, min: 0}, imported: true}
  C:302:DY:GovHydroWEH.tdv:valueRange:
    {class: GovHydroWEH, range: {of: tdv, min: 0}, imported: true}
  C:302:DY:GovHydroWEH.tg:valueRange: {class: GovHydroWEH, range: {of: tg, min: 0}, imported: true}
  C:302:DY:GovHydroWEH.tp:valueRange: {class: GovHydroWEH, range: {of: tp, min: 0}, imported: true}
  C:302:DY:GovHydroWEH.tpe:valueRange:
    {class: GovHydroWEH, range: {of: tpe, min: 0}, imported: true}
  C:302:DY:GovHydroWEH.tw:valueRange:
    {class: GovHydroWEH, range: {of: tw, above: 0}, imported: true}
  C:302:DY:GovHydroWPID.gatmin:valueRangePair:
    {class: GovHydroWPID, compare: {of: gatmin, less_than: gatmax}, imported: true}
  C:302:DY:GovHydroWPID.mwbase:valueRange:
    {class: GovHydroWPID, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovHydroWPID.pmin:valueRangePair:
    {class: GovHydroWPID, compare: {of: pmin, less_than: pmax}, imported: true}
  C:302:DY:GovHydroWPID.ta:valueRange:
    {class: GovHydroWPID, range: {of: ta, min: 0}, imported: true}
  C:302:DY:GovHydroWPID.tb:valueRange:
    {class: GovHydroWPID, range: {of: tb, min: 0}, imported: true}
  C:302:DY:GovHydroWPID.treg:valueRange:
    {class: GovHydroWPID, range: {of: treg, min: 0}, imported: true}
  C:302:DY:GovHydroWPID.tw:valueRange:
    {class: GovHydroWPID, range: {of: tw, min: 0}, imported: true}
  C:302:DY:GovHydroWPID.velmin:valueRangePair:
    {class: GovHydroWPID, compare: {of: velmin, less_than: velmax}, imported: true}
  C:302:DY:GovSteam0.mwbase:valueRange:
    {class: GovSteam0, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovSteam0.t1:valueRange: {class: GovSteam0, range: {of: t1, above: 0}, imported: true}
  C:302:DY:GovSteam0.t2:valueRange: {class: GovSteam0, range: {of: t2, min: 0}, imported: true}
  C:302:DY:GovSteam0.t3:valueRange: {class: GovSteam0, range: {of: t3, above: 0}, imported: true}
  C:302:DY:GovSteam0.vmin:valueRangePair:
    {class: GovSteam0, compare: {of: vmin, less_than: vmax}, imported: true}
  C:302:DY:GovSteam1.k:valueRange: {class: GovSteam1, range: {of: k, above: 0}, imported: true}
  C:302:DY:GovSteam1.mwbase:valueRange:
    {class: GovSteam1, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovSteam1.pmin:valueRangePair:
    {class: GovSteam1, compare: {of: pmin, less_than: pmax}, imported: true}
  C:302:DY:GovSteam1.t1:valueRange: {class: GovSteam1, range: {of: t1, min: 0}, imported: true}
  C:302:DY:GovSteam1.t2:valueRange: {class: GovSteam1, range: {of: t2, min: 0}, imported: true}
  C:302:DY:GovSteam1.t3:valueRange: {class: GovSteam1, range: {of: t3, above: 0}, imported: true}
  C:302:DY:GovSteam1.t4:valueRange: {class: GovSteam1, range: {of: t4, min: 0}, imported: true}
  C:302:DY:GovSteam1.t5:valueRange: {class: GovSteam1, range: {of: t5, min: 0}, imported: true}
  C:302:DY:GovSteam1.t6:valueRange: {class: GovSteam1, range: {of: t6, min: 0}, imported: true}
  C:302:DY:GovSteam1.t7:valueRange: {class: GovSteam1, range: {of: t7, min: 0}, imported: true}
  C:302:DY:GovSteam1.uc:valueRange: {class: GovSteam1, range: {of: uc, below: 0}, imported: true}
  C:302:DY:GovSteam1.uo:valueRange: {class: GovSteam1, range: {of: uo, above: 0}, imported: true}
  C:302:DY:GovSteam2.pmin:valueRangePair:
    {class: GovSteam2, compare: {of: pmin, less_than: pmax}, imported: true}
  C:302:DY:GovSteam2.t1:valueRange: {class: GovSteam2, range: {of: t1, above: 0}, imported: true}
  C:302:DY:GovSteam2.t2:valueRange: {class: GovSteam2, range: {of: t2, min: 0}, imported: true}
  C:302:DY:GovSteamBB.fcut:valueRange:
    {class: GovSteamBB, range: {of: fcut, min: 0}, imported: true}
  C:302:DY:GovSteamBB.kls:valueRange:
    {class: GovSteamBB, range: {of: kls, above: 0}, imported: true}
  C:302:DY:GovSteamBB.pmin:valueRangePair:
    {class: GovSteamBB, compare: {of: pmin, less_than: pmax}, imported: true}
  C:302:DY:GovSteamBB.td:valueRange: {class: GovSteamBB, range: {of: td, above: 0}, imported: true}
  C:302:DY:GovSteamBB.tn:valueRange: {class: GovSteamBB, range: {of: tn, above: 0}, imported: true}
  C:302:DY:GovSteamCC.mwbase:valueRange:
    {class: GovSteamCC, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovSteamCC.rhp:valueRange:
    {class: GovSteamCC, range: {of: rhp, above: 0}, imported: true}
  C:302:DY:GovSteamCC.rlp:valueRange:
    {class: GovSteamCC, range: {of: rlp, above: 0}, imported: true}
  C:302:DY:GovSteamCC.t1hp:valueRange:
    {class: GovSteamCC, range: {of: t1hp, min: 0}, imported: true}
  C:302:DY:GovSteamCC.t1lp:valueRange:
    {class: GovSteamCC, range: {of: t1lp, min: 0}, imported: true}
  C:302:DY:GovSteamCC.t3hp:valueRange:
    {class: GovSteamCC, range: {of: t3hp, min: 0}, imported: true}
  C:302:DY:GovSteamCC.t3lp:valueRange:
    {class: GovSteamCC, range: {of: t3lp, min: 0}, imported: true}
  C:302:DY:GovSteamCC.t4hp:valueRange:
    {class: GovSteamCC, range: {of: t4hp, min: 0}, imported: true}
  C:302:DY:GovSteamCC.t4lp:valueRange:
    {class: GovSteamCC, range: {of: t4lp, min: 0}, imported: true}
  C:302:DY:GovSteamCC.t5hp:valueRange:
    {class: GovSteamCC, range: {of: t5hp, min: 0}, imported: true}
  C:302:DY:GovSteamCC.t5lp:valueRange:
    {class: GovSteamCC, range: {of: t5lp, min: 0}, imported: true}
  C:302:DY:GovSteamEU.mwbase:valueRange:
    {class: GovSteamEU, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovSteamEU.tb:valueRange: {class: GovSteamEU, range: {of: tb, min: 0}, imported: true}
  C:302:DY:GovSteamEU.tdp:valueRange: {class: GovSteamEU, range: {of: tdp, min: 0}, imported: true}
  C:302:DY:GovSteamEU.ten:valueRange: {class: GovSteamEU, range: {of: ten, min: 0}, imported: true}
  C:302:DY:GovSteamEU.tf:valueRange: {class: GovSteamEU, range: {of: tf, min: 0}, imported: true}
  C:302:DY:GovSteamEU.tfp:valueRange: {class: GovSteamEU, range: {of: tfp, min: 0}, imported: true}
  C:302:DY:GovSteamEU.thp:valueRange: {class: GovSteamEU, range: {of: thp, min: 0}, imported: true}
  C:302:DY:GovSteamEU.tip:valueRange: {class: GovSteamEU, range: {of: tip, min: 0}, imported: true}
  C:302:DY:GovSteamEU.tlp:valueRange: {class: GovSteamEU, range: {of: tlp, min: 0}, imported: true}
  C:302:DY:GovSteamEU.tp:valueRange: {class: GovSteamEU, range: {of: tp, min: 0}, imported: true}
  C:302:DY:GovSteamEU.trh:valueRange: {class: GovSteamEU, range: {of: trh, min: 0}, imported: true}
  C:302:DY:GovSteamEU.tvhp:valueRange:
    {class: GovSteamEU, range: {of: tvhp, min: 0}, imported: true}
  C:302:DY:GovSteamEU.tvip:valueRange:
    {class: GovSteamEU, range: {of: tvip, min: 0}, imported: true}
  C:302:DY:GovSteamEU.tw:valueRange: {class: GovSteamEU, range: {of: tw, min: 0}, imported: true}
  C:302:DY:GovSteamEU.wfmin:valueRangePair:
    {class: GovSteamEU, compare: {of: wfmin, less_than: wfmax}, imported: true}
  C:302:DY:GovSteamEU.wwmin:valueRangePair:
    {class: GovSteamEU, compare: {of: wwmin, less_than: wwmax}, imported: true}
  C:302:DY:GovSteamFV2.mwbase:valueRange:
    {class: GovSteamFV2, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovSteamFV2.t1:valueRange: {class: GovSteamFV2, range: {of: t1, min: 0}, imported: true}
  C:302:DY:GovSteamFV2.t3:valueRange: {class: GovSteamFV2, range: {of: t3, min: 0}, imported: true}
  C:302:DY:GovSteamFV2.ta:valueRange: {class: GovSteamFV2, range: {of: ta, min: 0}, imported: true}
  C:302:DY:GovSteamFV2.tb:valueRange: {class: GovSteamFV2, range: {of: tb, min: 0}, imported: true}
  C:302:DY:GovSteamFV2.tc:valueRange: {class: GovSteamFV2, range: {of: tc, min: 0}, imported: true}
  C:302:DY:GovSteamFV2.tt:valueRange: {class: GovSteamFV2, range: {of: tt, min: 0}, imported: true}
  C:302:DY:GovSteamFV2.vmin:valueRangePair:
    {class: GovSteamFV2, compare: {of: vmin, less_than: vmax}, imported: true}
  C:302:DY:GovSteamFV3.mwbase:valueRange:
    {class: GovSteamFV3, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovSteamFV3.pmin:valueRangePair:
    {class: GovSteamFV3, compare: {of: pmin, less_than: pmax}, imported: true}
  C:302:DY:GovSteamFV3.t1:valueRange: {class: GovSteamFV3, range: {of: t1, min: 0}, imported: true}
  C:302:DY:GovSteamFV3.t2:valueRange: {class: GovSteamFV3, range: {of: t2, min: 0}, imported: true}
  C:302:DY:GovSteamFV3.t3:valueRange:
    {class: GovSteamFV3, range: {of: t3, above: 0}, imported: true}
  C:302:DY:GovSteamFV3.t4:valueRange: {class: GovSteamFV3, range: {of: t4, min: 0}, imported: true}
  C:302:DY:GovSteamFV3.t5:valueRange:
    description: t5 must not be negative.
    class: GovSteamFV3
    range: {of: t5, min: 0}
    digest: 3237abc2c46b
  C:302:DY:GovSteamFV3.t6:valueRange: {class: GovSteamFV3, range: {of: t6, min: 0}, imported: true}
  C:302:DY:GovSteamFV3.ta:valueRange: {class: GovSteamFV3, range: {of: ta, min: 0}, imported: true}
  C:302:DY:GovSteamFV3.tb:valueRange: {class: GovSteamFV3, range: {of: tb, min: 0}, imported: true}
  C:302:DY:GovSteamFV3.tc:valueRange: {class: GovSteamFV3, range: {of: tc, min: 0}, imported: true}
  C:302:DY:GovSteamFV4.ta:valueRange: {class: GovSteamFV4, range: {of: ta, min: 0}, imported: true}
  C:302:DY:GovSteamFV4.tam:valueRange:
    {class: GovSteamFV4, range: {of: tam, min: 0}, imported: true}
  C:302:DY:GovSteamFV4.tc:valueRange: {class: GovSteamFV4, range: {of: tc, min: 0}, imported: true}
  C:302:DY:GovSteamFV4.tcm:valueRange:
    {class: GovSteamFV4, range: {of: tcm, min: 0}, imported: true}
  C:302:DY:GovSteamFV4.tdc:valueRange:
    {class: GovSteamFV4, range: {of: tdc, min: 0}, imported: true}
  C:302:DY:GovSteamFV4.tf1:valueRange:
    {class: GovSteamFV4, range: {of: tf1, min: 0}, imported: true}
  C:302:DY:GovSteamFV4.tf2:valueRange:
    {class: GovSteamFV4, range: {of: tf2, min: 0}, imported: true}
  C:302:DY:GovSteamFV4.thp:valueRange:
    {class: GovSteamFV4, range: {of: thp, min: 0}, imported: true}
  C:302:DY:GovSteamFV4.tmp:valueRange:
    {class: GovSteamFV4, range: {of: tmp, min: 0}, imported: true}
  C:302:DY:GovSteamFV4.trh:valueRange:
    {class: GovSteamFV4, range: {of: trh, min: 0}, imported: true}
  C:302:DY:GovSteamFV4.tv:valueRange: {class: GovSteamFV4, range: {of: tv, min: 0}, imported: true}
  C:302:DY:GovSteamFV4.ty:valueRange: {class: GovSteamFV4, range: {of: ty, min: 0}, imported: true}
  C:302:DY:GovSteamIEEE1.k:valueRange:
    {class: GovSteamIEEE1, range: {of: k, above: 0}, imported: true}
  C:302:DY:GovSteamIEEE1.mwbase:valueRange:
    {class: GovSteamIEEE1, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovSteamIEEE1.pmin:valueRangePair:
    {class: GovSteamIEEE1, compare: {of: pmin, less_than: pmax}, imported: true}
  C:302:DY:GovSteamIEEE1.t1:valueRange:
    {class: GovSteamIEEE1, range: {of: t1, min: 0}, imported: true}
  C:302:DY:GovSteamIEEE1.t2:valueRange:
    {class: GovSteamIEEE1, range: {of: t2, min: 0}, imported: true}
  C:302:DY:GovSteamIEEE1.t3:valueRange:
    {class: GovSteamIEEE1, range: {of: t3, above: 0}, imported: true}
  C:302:DY:GovSteamIEEE1.t4:valueRange:
    {class: GovSteamIEEE1, range: {of: t4, min: 0}, imported: true}
  C:302:DY:GovSteamIEEE1.t5:valueRange:
    {class: GovSteamIEEE1, range: {of: t5, min: 0}, imported: true}
  C:302:DY:GovSteamIEEE1.t6:valueRange:
    {class: GovSteamIEEE1, range: {of: t6, min: 0}, imported: true}
  C:302:DY:GovSteamIEEE1.t7:valueRange:
    {class: GovSteamIEEE1, range: {of: t7, min: 0}, imported: true}
  C:302:DY:GovSteamIEEE1.uc:valueRange:
    {class: GovSteamIEEE1, range: {of: uc, below: 0}, imported: true}
  C:302:DY:GovSteamIEEE1.uo:valueRange:
    {class: GovSteamIEEE1, range: {of: uo, above: 0}, imported: true}
  C:302:DY:GovSteamSGO.mwbase:valueRange:
    {class: GovSteamSGO, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:GovSteamSGO.pmin:valueRangePair:
    class: GovSteamSGO
    range: {of: pmin, min: 0}
    compare: {of: pmin, less_than: pmax}
    imported: true
  C:302:DY:GovSteamSGO.t1:valueRange: {class: GovSteamSGO, range: {of: t1, min: 0}, imported: true}
  C:302:DY:GovSteamSGO.t2:valueRange: {class: GovSteamSGO, range: {of: t2, min: 0}, imported: true}
  C:302:DY:GovSteamSGO.t3:valueRange:
    {class: GovSteamSGO, range: {of: t3, above: 0}, imported: true}
  C:302:DY:GovSteamSGO.t4:valueRange: {class: GovSteamSGO, range: {of: t4, min: 0}, imported: true}
  C:302:DY:GovSteamSGO.t5:valueRange: {class: GovSteamSGO, range: {of: t5, min: 0}, imported: true}
  C:302:DY:GovSteamSGO.t6:valueRange: {class: GovSteamSGO, range: {of: t6, min: 0}, imported: true}
  C:302:DY:LoadComposite.h:valueRange:
    {class: LoadComposite, range: {of: h, min: 0}, imported: true}
  C:302:DY:LoadComposite.pfrac:valueRange:
    {class: LoadComposite, range: {of: pfrac, min: 0, max: 1}, imported: true}
  C:302:DY:LoadGenericNonLinear.tp:valueRange:
    {class: LoadGenericNonLinear, range: {of: tp, above: 0}, imported: true}
  C:302:DY:LoadGenericNonLinear.tq:valueRange:
    {class: LoadGenericNonLinear, range: {of: tq, above: 0}, imported: true}
  C:302:DY:LoadMotor.h:valueRange: {class: LoadMotor, range: {of: h, min: 0}, imported: true}
  C:302:DY:LoadMotor.pfrac:valueRange:
    {class: LoadMotor, range: {of: pfrac, min: 0, max: 1}, imported: true}
  C:302:DY:LoadMotor.tbkr:valueRange: {class: LoadMotor, range: {of: tbkr, min: 0}, imported: true}
  C:302:DY:LoadMotor.tpo:valueRange: {class: LoadMotor, range: {of: tpo, min: 0}, imported: true}
  C:302:DY:LoadMotor.tppo:valueRange: {class: LoadMotor, range: {of: tppo, min: 0}, imported: true}
  C:302:DY:LoadMotor.tv:valueRange: {class: LoadMotor, range: {of: tv, min: 0}, imported: true}
  C:302:DY:MechanicalLoadDynamics:associationsCondition:
    class: [MechLoad1, MechanicalLoadUserDefined]
    exactly_one: [AsynchronousMachineDynamics, SynchronousMachineDynamics]
    imported: true
  C:302:DY:OverexcLim2.voimin:valueRangePair:
    {class: OverexcLim2, compare: {of: voimin, less_than: voimax}, imported: true}
  C:302:DY:OverexcLimX1.t1:valueRange:
    {class: OverexcLimX1, range: {of: t1, min: 0}, imported: true}
  C:302:DY:OverexcLimX1.t2:valueRange:
    {class: OverexcLimX1, range: {of: t2, min: 0}, imported: true}
  C:302:DY:OverexcLimX1.t3:valueRange:
    {class: OverexcLimX1, range: {of: t3, min: 0}, imported: true}
  C:302:DY:OverexcLimX1.vlow:valueRange:
    {class: OverexcLimX1, range: {of: vlow, above: 0}, imported: true}
  C:302:DY:OverexcLimX2.t1:valueRange:
    {class: OverexcLimX2, range: {of: t1, min: 0}, imported: true}
  C:302:DY:OverexcLimX2.t2:valueRange:
    {class: OverexcLimX2, range: {of: t2, min: 0}, imported: true}
  C:302:DY:OverexcLimX2.t3:valueRange:
    {class: OverexcLimX2, range: {of: t3, min: 0}, imported: true}
  C:302:DY:OverexcLimX2.vlow:valueRange:
    {class: OverexcLimX2, range: {of: vlow, above: 0}, imported: true}
  C:302:DY:PFVArType1IEEEPFController.tpfc:valueRange:
    {class: PFVArType1IEEEPFController, range: {of: tpfc, min: 0}, imported: true}
  C:302:DY:PFVArType1IEEEPFController.vvtmin:valueRangePair:
    {class: PFVArType1IEEEPFController, compare: {of: vvtmin, less_than: vvtmax}, imported: true}
  C:302:DY:PFVArType1IEEEVArController.tvarc:valueRange:
    {class: PFVArType1IEEEVArController, range: {of: tvarc, min: 0}, imported: true}
  C:302:DY:PFVArType1IEEEVArController.vvtmin:valueRangePair:
    {class: PFVArType1IEEEVArController, compare: {of: vvtmin, less_than: vvtmax}, imported: true}
  C:302:DY:Pss1.t10:valueRange: {class: Pss1, range: {of: t10, min: 0}, imported: true}
  C:302:DY:Pss1.t5:valueRange: {class: Pss1, range: {of: t5, min: 0}, imported: true}
  C:302:DY:Pss1.t6:valueRange: {class: Pss1, range: {of: t6, min: 0}, imported: true}
  C:302:DY:Pss1.t7:valueRange: {class: Pss1, range: {of: t7, min: 0}, imported: true}
  C:302:DY:Pss1.t8:valueRange: {class: Pss1, range: {of: t8, min: 0}, imported: true}
  C:302:DY:Pss1.t9:valueRange: {class: Pss1, range: {of: t9, min: 0}, imported: true}
  C:302:DY:Pss1.tpe:valueRange: {class: Pss1, range: {of: tpe, min: 0}, imported: true}
  C:302:DY:Pss1A.t1:valueRange: {class: Pss1A, range: {of: t1, min: 0}, imported: true}
  C:302:DY:Pss1A.t2:valueRange: {class: Pss1A, range: {of: t2, min: 0}, imported: true}
  C:302:DY:Pss1A.t3:valueRange: {class: Pss1A, range: {of: t3, min: 0}, imported: true}
  C:302:DY:Pss1A.t4:valueRange: {class: Pss1A, range: {of: t4, min: 0}, imported: true}
  C:302:DY:Pss1A.t5:valueRange: {class: Pss1A, range: {of: t5, min: 0}, imported: true}
  C:302:DY:Pss1A.t6:valueRange: {class: Pss1A, range: {of: t6, min: 0}, imported: true}
  C:302:DY:Pss1A.tdelay:valueRange: {class: Pss1A, range: {of: tdelay, min: 0}, imported: true}
  C:302:DY:Pss1A.vrmin:valueRangePair:
    {class: Pss1A, compare: {of: vrmin, less_than: vrmax}, imported: true}
  C:302:DY:Pss2B.t10:valueRange: {class: Pss2B, range: {of: t10, min: 0}, imported: true}
  C:302:DY:Pss2B.t11:valueRange: {class: Pss2B, range: {of: t11, min: 0}, imported: true}
  C:302:DY:Pss2B.t1:valueRange: {class: Pss2B, range: {of: t1, min: 0}, imported: true}
  C:302:DY:Pss2B.t2:valueRange: {class: Pss2B, range: {of: t2, min: 0}, imported: true}
  C:302:DY:Pss2B.t3:valueRange: {class: Pss2B, range: {of: t3, min: 0}, imported: true}
  C:302:DY:Pss2B.t4:valueRange: {class: Pss2B, range: {of: t4, min: 0}, imported: true}
  C:302:DY:Pss2B.t6:valueRange: {class: Pss2B, range: {of: t6, min: 0}, imported: true}
  C:302:DY:Pss2B.t7:valueRange: {class: Pss2B, range: {of: t7, min: 0}, imported: true}
  C:302:DY:Pss2B.t8:valueRange: {class: Pss2B, range: {of: t8, min: 0}, imported: true}
  C:302:DY:Pss2B.t9:valueRange: {class: Pss2B, range: {of: t9, min: 0}, imported: true}
  C:302:DY:Pss2B.ta:valueRange: {class: Pss2B, range: {of: ta, min: 0}, imported: true}
  C:302:DY:Pss2B.tb:valueRange: {class: Pss2B, range: {of: tb, min: 0}, imported: true}
  C:302:DY:Pss2B.tw1:valueRange: {class: Pss2B, range: {of: tw1, min: 0}, imported: true}
  C:302:DY:Pss2B.tw2:valueRange: {class: Pss2B, range: {of: tw2, min: 0}, imported: true}
  C:302:DY:Pss2B.tw3:valueRange: {class: Pss2B, range: {of: tw3, min: 0}, imported: true}
  C:302:DY:Pss2B.tw4:valueRange: {class: Pss2B, range: {of: tw4, min: 0}, imported: true}
  C:302:DY:Pss2B.vsi1min:valueRangePair:
    {class: Pss2B, compare: {of: vsi1min, less_than: vsi1max}, imported: true}
  C:302:DY:Pss2B.vsi2min:valueRangePair:
    {class: Pss2B, compare: {of: vsi2min, less_than: vsi2max}, imported: true}
  C:302:DY:Pss2B.vstmin:valueRangePair:
    {class: Pss2B, compare: {of: vstmin, less_than: vstmax}, imported: true}
  C:302:DY:Pss2ST.inputSignal1Type:allowedValues:
    class: Pss2ST
    values:
      of: inputSignal1Type
      in:
        [busVoltage, generatorElectricalPower, generatorAcceleratingPower, busVoltageDerivative,
         rotorAngularFrequencyDeviation, busFrequencyDeviation]
    imported: true
  C:302:DY:Pss2ST.inputSignal2Type:allowedValues:
    class: Pss2ST
    values:
      of: inputSignal2Type
      in:
        [busVoltage, generatorElectricalPower, generatorAcceleratingPower, busVoltageDerivative,
         rotorAngularFrequencyDeviation, busFrequencyDeviation]
    imported: true
  C:302:DY:Pss2ST.lsmin:valueRangePair:
    {class: Pss2ST, compare: {of: lsmin, less_than: lsmax}, imported: true}
  C:302:DY:Pss2ST.t10:valueRange: {class: Pss2ST, range: {of: t10, min: 0}, imported: true}
  C:302:DY:Pss2ST.t1:valueRange: {class: Pss2ST, range: {of: t1, min: 0}, imported: true}
  C:302:DY:Pss2ST.t2:valueRange: {class: Pss2ST, range: {of: t2, min: 0}, imported: true}
  C:302:DY:Pss2ST.t3:valueRange: {class: Pss2ST, range: {of: t3, min: 0}, imported: true}
  C:302:DY:Pss2ST.t4:valueRange: {class: Pss2ST, range: {of: t4, min: 0}, imported: true}
  C:302:DY:Pss2ST.t5:valueRange: {class: Pss2ST, range: {of: t5, min: 0}, imported: true}
  C:302:DY:Pss2ST.t6:valueRange: {class: Pss2ST, range: {of: t6, min: 0}, imported: true}
  C:302:DY:Pss2ST.t7:valueRange: {class: Pss2ST, range: {of: t7, min: 0}, imported: true}
  C:302:DY:Pss2ST.t8:valueRange: {class: Pss2ST, range: {of: t8, min: 0}, imported: true}
  C:302:DY:Pss2ST.t9:valueRange: {class: Pss2ST, range: {of: t9, min: 0}, imported: true}
  C:302:DY:Pss2ST:inputSignals:
    description: The two input signals must be of different types.
    class: Pss2ST
    compare: {of: inputSignal1Type, differs_from: inputSignal2Type}
    digest: a1f9963bfc33
  C:302:DY:Pss5.tl1:valueRange: {class: Pss5, range: {of: tl1, min: 0}, imported: true}
  C:302:DY:Pss5.tl2:valueRange: {class: Pss5, range: {of: tl2, min: 0}, imported: true}
  C:302:DY:Pss5.tl3:valueRange: {class: Pss5, range: {of: tl3, min: 0}, imported: true}
  C:302:DY:Pss5.tl4:valueRange: {class: Pss5, range: {of: tl4, min: 0}, imported: true}
  C:302:DY:Pss5.tpe:valueRange: {class: Pss5, range: {of: tpe, min: 0}, imported: true}
  C:302:DY:Pss5.tw1:valueRange: {class: Pss5, range: {of: tw1, min: 0}, imported: true}
  C:302:DY:Pss5.tw2:valueRange: {class: Pss5, range: {of: tw2, min: 0}, imported: true}
  C:302:DY:PssELIN2.ppss:valueRange:
    {class: PssELIN2, range: {of: ppss, min: 0, max: 4}, imported: true}
  C:302:DY:PssELIN2.ts1:valueRange: {class: PssELIN2, range: {of: ts1, min: 0}, imported: true}
  C:302:DY:PssELIN2.ts2:valueRange: {class: PssELIN2, range: {of: ts2, min: 0}, imported: true}
  C:302:DY:PssELIN2.ts3:valueRange: {class: PssELIN2, range: {of: ts3, min: 0}, imported: true}
  C:302:DY:PssELIN2.ts4:valueRange: {class: PssELIN2, range: {of: ts4, min: 0}, imported: true}
  C:302:DY:PssELIN2.ts5:valueRange: {class: PssELIN2, range: {of: ts5, min: 0}, imported: true}
  C:302:DY:PssELIN2.ts6:valueRange: {class: PssELIN2, range: {of: ts6, min: 0}, imported: true}
  C:302:DY:PssIEEE1A.inputSignalType:allowedValues:
    class: PssIEEE1A
    values:
      of: inputSignalType
      in: [generatorElectricalPower, rotorAngularFrequencyDeviation, busFrequencyDeviation]
    imported: true
  C:302:DY:PssIEEE1A.t1:valueRange: {class: PssIEEE1A, range: {of: t1, min: 0}, imported: true}
  C:302:DY:PssIEEE1A.t2:valueRange: {class: PssIEEE1A, range: {of: t2, min: 0}, imported: true}
  C:302:DY:PssIEEE1A.t3:valueRange: {class: PssIEEE1A, range: {of: t3, min: 0}, imported: true}
  C:302:DY:PssIEEE1A.t4:valueRange: {class: PssIEEE1A, range: {of: t4, min: 0}, imported: true}
  C:302:DY:PssIEEE1A.t5:valueRange: {class: PssIEEE1A, range: {of: t5, min: 0}, imported: true}
  C:302:DY:PssIEEE1A.t6:valueRange: {class: PssIEEE1A, range: {of: t6, min: 0}, imported: true}
  C:302:DY:PssIEEE1A.vrmin:valueRangePair:
    {class: PssIEEE1A, compare: {of: vrmin, less_than: vrmax}, imported: true}
  C:302:DY:PssIEEE2B.inputSignal1Type:allowedValues:
    class: PssIEEE2B
    values: {of: inputSignal1Type, in: [rotorAngularFrequencyDeviation, busFrequencyDeviation]}
    imported: true
  C:302:DY:PssIEEE2B.inputSignal2Type:allowedValues:
    {class: PssIEEE2B, values: {of: inputSignal2Type, in: generatorElectricalPower}, imported: true}
  C:302:DY:PssIEEE2B.t10:valueRange: {class: PssIEEE2B, range: {of: t10, min: 0}, imported: true}
  C:302:DY:PssIEEE2B.t11:valueRange: {class: PssIEEE2B, range: {of: t11, min: 0}, imported: true}
  C:302:DY:PssIEEE2B.t1:valueRange: {class: PssIEEE2B, range: {of: t1, min: 0}, imported: true}
  C:302:DY:PssIEEE2B.t2:valueRange: {class: PssIEEE2B, range: {of: t2, min: 0}, imported: true}
  C:302:DY:PssIEEE2B.t3:valueRange: {class: PssIEEE2B, range: {of: t3, min: 0}, imported: true}
  C:302:DY:PssIEEE2B.t4:valueRange: {class: PssIEEE2B, range: {of: t4, min: 0}, imported: true}
  C:302:DY:PssIEEE2B.t6:valueRange: {class: PssIEEE2B, range: {of: t6, min: 0}, imported: true}
  C:302:DY:PssIEEE2B.t7:valueRange: {class: PssIEEE2B, range: {of: t7, min: 0}, imported: true}
  C:302:DY:PssIEEE2B.t8:valueRange: {class: PssIEEE2B, range: {of: t8, min: 0}, imported: true}
  C:302:DY:PssIEEE2B.t9:valueRange: {class: PssIEEE2B, range: {of: t9, min: 0}, imported: true}
  C:302:DY:PssIEEE2B.tw1:valueRange: {class: PssIEEE2B, range: {of: tw1, min: 0}, imported: true}
  C:302:DY:PssIEEE2B.tw2:valueRange: {class: PssIEEE2B, range: {of: tw2, min: 0}, imported: true}
  C:302:DY:PssIEEE2B.tw3:valueRange: {class: PssIEEE2B, range: {of: tw3, min: 0}, imported: true}
  C:302:DY:PssIEEE2B.tw4:valueRange: {class: PssIEEE2B, range: {of: tw4, min: 0}, imported: true}
  C:302:DY:PssIEEE2B.vsi1min:valueRangePair:
    {class: PssIEEE2B, compare: {of: vsi1min, less_than: vsi1max}, imported: true}
  C:302:DY:PssIEEE2B.vsi2min:valueRangePair:
    {class: PssIEEE2B, compare: {of: vsi2min, less_than: vsi2max}, imported: true}
  C:302:DY:PssIEEE2B.vstmin:valueRangePair:
    {class: PssIEEE2B, compare: {of: vstmin, less_than: vstmax}, imported: true}
  C:302:DY:PssIEEE3B.t1:valueRange: {class: PssIEEE3B, range: {of: t1, min: 0}, imported: true}
  C:302:DY:PssIEEE3B.t2:valueRange: {class: PssIEEE3B, range: {of: t2, min: 0}, imported: true}
  C:302:DY:PssIEEE3B.tw1:valueRange: {class: PssIEEE3B, range: {of: tw1, min: 0}, imported: true}
  C:302:DY:PssIEEE3B.tw2:valueRange: {class: PssIEEE3B, range: {of: tw2, min: 0}, imported: true}
  C:302:DY:PssIEEE3B.tw3:valueRange: {class: PssIEEE3B, range: {of: tw3, min: 0}, imported: true}
  C:302:DY:PssIEEE3B.vstmin:valueRangePair:
    {class: PssIEEE3B, compare: {of: vstmin, less_than: vstmax}, imported: true}
  C:302:DY:PssIEEE4B.th10:valueRange: {class: PssIEEE4B, range: {of: th10, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.th11:valueRange: {class: PssIEEE4B, range: {of: th11, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.th12:valueRange: {class: PssIEEE4B, range: {of: th12, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.th1:valueRange: {class: PssIEEE4B, range: {of: th1, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.th2:valueRange: {class: PssIEEE4B, range: {of: th2, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.th3:valueRange: {class: PssIEEE4B, range: {of: th3, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.th4:valueRange: {class: PssIEEE4B, range: {of: th4, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.th5:valueRange: {class: PssIEEE4B, range: {of: th5, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.th6:valueRange: {class: PssIEEE4B, range: {of: th6, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.th7:valueRange: {class: PssIEEE4B, range: {of: th7, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.th8:valueRange: {class: PssIEEE4B, range: {of: th8, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.th9:valueRange: {class: PssIEEE4B, range: {of: th9, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.ti10:valueRange: {class: PssIEEE4B, range: {of: ti10, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.ti11:valueRange: {class: PssIEEE4B, range: {of: ti11, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.ti12:valueRange: {class: PssIEEE4B, range: {of: ti12, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.ti1:valueRange: {class: PssIEEE4B, range: {of: ti1, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.ti2:valueRange: {class: PssIEEE4B, range: {of: ti2, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.ti3:valueRange: {class: PssIEEE4B, range: {of: ti3, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.ti4:valueRange: {class: PssIEEE4B, range: {of: ti4, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.ti5:valueRange: {class: PssIEEE4B, range: {of: ti5, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.ti6:valueRange: {class: PssIEEE4B, range: {of: ti6, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.ti7:valueRange: {class: PssIEEE4B, range: {of: ti7, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.ti8:valueRange: {class: PssIEEE4B, range: {of: ti8, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.ti9:valueRange: {class: PssIEEE4B, range: {of: ti9, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.tl10:valueRange: {class: PssIEEE4B, range: {of: tl10, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.tl11:valueRange: {class: PssIEEE4B, range: {of: tl11, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.tl12:valueRange: {class: PssIEEE4B, range: {of: tl12, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.tl1:valueRange: {class: PssIEEE4B, range: {of: tl1, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.tl2:valueRange: {class: PssIEEE4B, range: {of: tl2, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.tl3:valueRange: {class: PssIEEE4B, range: {of: tl3, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.tl4:valueRange: {class: PssIEEE4B, range: {of: tl4, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.tl5:valueRange: {class: PssIEEE4B, range: {of: tl5, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.tl6:valueRange: {class: PssIEEE4B, range: {of: tl6, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.tl7:valueRange: {class: PssIEEE4B, range: {of: tl7, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.tl8:valueRange: {class: PssIEEE4B, range: {of: tl8, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.tl9:valueRange: {class: PssIEEE4B, range: {of: tl9, min: 0}, imported: true}
  C:302:DY:PssIEEE4B.vhmin:valueRangePair:
    {class: PssIEEE4B, compare: {of: vhmin, less_than: vhmax}, imported: true}
  C:302:DY:PssIEEE4B.vimin:valueRangePair:
    {class: PssIEEE4B, compare: {of: vimin, less_than: vimax}, imported: true}
  C:302:DY:PssIEEE4B.vlmin:valueRangePair:
    {class: PssIEEE4B, compare: {of: vlmin, less_than: vlmax}, imported: true}
  C:302:DY:PssIEEE4B.vstmin:valueRangePair:
    {class: PssIEEE4B, compare: {of: vstmin, less_than: vstmax}, imported: true}
  C:302:DY:PssPTIST1.dtc:valueRange: {class: PssPTIST1, range: {of: dtc, min: 0}, imported: true}
  C:302:DY:PssPTIST1.dtf:valueRange: {class: PssPTIST1, range: {of: dtf, min: 0}, imported: true}
  C:302:DY:PssPTIST1.dtp:valueRange: {class: PssPTIST1, range: {of: dtp, min: 0}, imported: true}
  C:302:DY:PssPTIST1.t1:valueRange: {class: PssPTIST1, range: {of: t1, min: 0}, imported: true}
  C:302:DY:PssPTIST1.t2:valueRange: {class: PssPTIST1, range: {of: t2, min: 0}, imported: true}
  C:302:DY:PssPTIST1.t3:valueRange: {class: PssPTIST1, range: {of: t3, min: 0}, imported: true}
  C:302:DY:PssPTIST1.t4:valueRange: {class: PssPTIST1, range: {of: t4, min: 0}, imported: true}
  C:302:DY:PssPTIST1.tf:valueRange: {class: PssPTIST1, range: {of: tf, min: 0}, imported: true}
  C:302:DY:PssPTIST1.tp:valueRange: {class: PssPTIST1, range: {of: tp, min: 0}, imported: true}
  C:302:DY:PssPTIST3.dtc:valueRange: {class: PssPTIST3, range: {of: dtc, min: 0}, imported: true}
  C:302:DY:PssPTIST3.dtf:valueRange: {class: PssPTIST3, range: {of: dtf, min: 0}, imported: true}
  C:302:DY:PssPTIST3.dtp:valueRange: {class: PssPTIST3, range: {of: dtp, min: 0}, imported: true}
  C:302:DY:PssPTIST3.nav:valueRange:
    {class: PssPTIST3, range: {of: nav, min: 1, max: 16}, imported: true}
  C:302:DY:PssPTIST3.ncl:valueRange: {class: PssPTIST3, range: {of: ncl, above: 0}, imported: true}
  C:302:DY:PssPTIST3.t1:valueRange: {class: PssPTIST3, range: {of: t1, min: 0}, imported: true}
  C:302:DY:PssPTIST3.t2:valueRange: {class: PssPTIST3, range: {of: t2, min: 0}, imported: true}
  C:302:DY:PssPTIST3.t3:valueRange: {class: PssPTIST3, range: {of: t3, min: 0}, imported: true}
  C:302:DY:PssPTIST3.t4:valueRange: {class: PssPTIST3, range: {of: t4, min: 0}, imported: true}
  C:302:DY:PssPTIST3.t5:valueRange: {class: PssPTIST3, range: {of: t5, min: 0}, imported: true}
  C:302:DY:PssPTIST3.t6:valueRange: {class: PssPTIST3, range: {of: t6, min: 0}, imported: true}
  C:302:DY:PssPTIST3.tf:valueRange: {class: PssPTIST3, range: {of: tf, min: 0}, imported: true}
  C:302:DY:PssPTIST3.tp:valueRange: {class: PssPTIST3, range: {of: tp, min: 0}, imported: true}
  C:302:DY:PssRQB.t4f:valueRange: {class: PssRQB, range: {of: t4f, min: 0}, imported: true}
  C:302:DY:PssRQB.t4m:valueRange: {class: PssRQB, range: {of: t4m, min: 0}, imported: true}
  C:302:DY:PssRQB.t4mom:valueRange: {class: PssRQB, range: {of: t4mom, min: 0}, imported: true}
  C:302:DY:PssRQB.tomd:valueRange: {class: PssRQB, range: {of: tomd, min: 0}, imported: true}
  C:302:DY:PssRQB.tomsl:valueRange: {class: PssRQB, range: {of: tomsl, min: 0}, imported: true}
  C:302:DY:PssSB4.ta:valueRange: {class: PssSB4, range: {of: ta, min: 0}, imported: true}
  C:302:DY:PssSB4.tb:valueRange: {class: PssSB4, range: {of: tb, min: 0}, imported: true}
  C:302:DY:PssSB4.tc:valueRange: {class: PssSB4, range: {of: tc, min: 0}, imported: true}
  C:302:DY:PssSB4.td:valueRange: {class: PssSB4, range: {of: td, min: 0}, imported: true}
  C:302:DY:PssSB4.te:valueRange: {class: PssSB4, range: {of: te, min: 0}, imported: true}
  C:302:DY:PssSB4.tt:valueRange: {class: PssSB4, range: {of: tt, min: 0}, imported: true}
  C:302:DY:PssSB4.tx1:valueRange: {class: PssSB4, range: {of: tx1, min: 0}, imported: true}
  C:302:DY:PssSB4.tx2:valueRange: {class: PssSB4, range: {of: tx2, min: 0}, imported: true}
  C:302:DY:PssSB4.vsmin:valueRangePair:
    {class: PssSB4, compare: {of: vsmin, less_than: vsmax}, imported: true}
  C:302:DY:PssSH.t1:valueRange: {class: PssSH, range: {of: t1, above: 0}, imported: true}
  C:302:DY:PssSH.t2:valueRange: {class: PssSH, range: {of: t2, above: 0}, imported: true}
  C:302:DY:PssSH.t3:valueRange: {class: PssSH, range: {of: t3, above: 0}, imported: true}
  C:302:DY:PssSH.t4:valueRange: {class: PssSH, range: {of: t4, above: 0}, imported: true}
  C:302:DY:PssSH.td:valueRange: {class: PssSH, range: {of: td, min: 0}, imported: true}
  C:302:DY:PssSH.vsmin:valueRangePair:
    {class: PssSH, compare: {of: vsmin, less_than: vsmax}, imported: true}
  C:302:DY:PssSK.t1:valueRange: {class: PssSK, range: {of: t1, above: 0.005}, imported: true}
  C:302:DY:PssSK.t2:valueRange: {class: PssSK, range: {of: t2, above: 0.005}, imported: true}
  C:302:DY:PssSK.t3:valueRange: {class: PssSK, range: {of: t3, above: 0.005}, imported: true}
  C:302:DY:PssSK.t4:valueRange: {class: PssSK, range: {of: t4, above: 0.005}, imported: true}
  C:302:DY:PssSK.t5:valueRange: {class: PssSK, range: {of: t5, above: 0.005}, imported: true}
  C:302:DY:PssSK.t6:valueRange: {class: PssSK, range: {of: t6, above: 0.005}, imported: true}
  C:302:DY:PssSK.vsmin:valueRangePair:
    {class: PssSK, compare: {of: vsmin, less_than: vsmax}, imported: true}
  C:302:DY:PssWECC.inputSignal1Type:allowedValues:
    class: PssWECC
    values:
      of: inputSignal1Type
      in:
        [busVoltage, generatorElectricalPower, generatorAcceleratingPower, busVoltageDerivative,
         rotorAngularFrequencyDeviation, busFrequencyDeviation]
    imported: true
  C:302:DY:PssWECC.inputSignal2Type:allowedValues:
    class: PssWECC
    values:
      of: inputSignal2Type
      in:
        [busVoltage, generatorElectricalPower, generatorAcceleratingPower, busVoltageDerivative,
         rotorAngularFrequencyDeviation, busFrequencyDeviation]
    imported: true
  C:302:DY:PssWECC.t10:valueRange: {class: PssWECC, range: {of: t10, min: 0}, imported: true}
  C:302:DY:PssWECC.t1:valueRange: {class: PssWECC, range: {of: t1, min: 0}, imported: true}
  C:302:DY:PssWECC.t2:valueRange: {class: PssWECC, range: {of: t2, min: 0}, imported: true}
  C:302:DY:PssWECC.t3:valueRange: {class: PssWECC, range: {of: t3, min: 0}, imported: true}
  C:302:DY:PssWECC.t4:valueRange: {class: PssWECC, range: {of: t4, min: 0}, imported: true}
  C:302:DY:PssWECC.t5:valueRange: {class: PssWECC, range: {of: t5, min: 0}, imported: true}
  C:302:DY:PssWECC.t6:valueRange: {class: PssWECC, range: {of: t6, min: 0}, imported: true}
  C:302:DY:PssWECC.t7:valueRange: {class: PssWECC, range: {of: t7, min: 0}, imported: true}
  C:302:DY:PssWECC.t8:valueRange: {class: PssWECC, range: {of: t8, min: 0}, imported: true}
  C:302:DY:PssWECC.t9:valueRange: {class: PssWECC, range: {of: t9, min: 0}, imported: true}
  C:302:DY:PssWECC.vsmin:valueRangePair:
    {class: PssWECC, compare: {of: vsmin, less_than: vsmax}, imported: true}
  C:302:DY:PssWECC:inputSignals:
    description: The two input signals must be of different types.
    class: PssWECC
    compare: {of: inputSignal1Type, differs_from: inputSignal2Type}
    digest: c54dc1c7ad9c
  C:302:DY:RotatingMachineDynamics.damping:valueRange:
    class:
      [AsynchronousMachineEquivalentCircuit, AsynchronousMachineTimeConstantReactance,
       AsynchronousMachineUserDefined, SynchronousMachineEquivalentCircuit,
       SynchronousMachineSimplified, SynchronousMachineTimeConstantReactance,
       SynchronousMachineUserDefined]
    range: {of: damping, min: 0}
    imported: true
  C:302:DY:RotatingMachineDynamics.inertia:valueRange:
    class:
      [AsynchronousMachineEquivalentCircuit, AsynchronousMachineTimeConstantReactance,
       AsynchronousMachineUserDefined, SynchronousMachineEquivalentCircuit,
       SynchronousMachineSimplified, SynchronousMachineTimeConstantReactance,
       SynchronousMachineUserDefined]
    range: {of: inertia, above: 0}
    imported: true
  C:302:DY:RotatingMachineDynamics.saturationFactor120:valueRange:
    description: saturationFactor120 must be at least saturationFactor.
    class: RotatingMachineDynamics
    compare: {of: saturationFactor, at_most: saturationFactor120}
    digest: 906c67de2c90
  C:302:DY:RotatingMachineDynamics.saturationFactor:valueRange:
    class:
      [AsynchronousMachineEquivalentCircuit, AsynchronousMachineTimeConstantReactance,
       AsynchronousMachineUserDefined, SynchronousMachineEquivalentCircuit,
       SynchronousMachineSimplified, SynchronousMachineTimeConstantReactance,
       SynchronousMachineUserDefined]
    range: {of: saturationFactor, min: 0}
    imported: true
  C:302:DY:RotatingMachineDynamics.statorLeakageReactance:valueRange:
    class:
      [AsynchronousMachineEquivalentCircuit, AsynchronousMachineTimeConstantReactance,
       AsynchronousMachineUserDefined, SynchronousMachineEquivalentCircuit,
       SynchronousMachineSimplified, SynchronousMachineTimeConstantReactance,
       SynchronousMachineUserDefined]
    range: {of: statorLeakageReactance, min: 0}
    imported: true
  C:302:DY:RotatingMachineDynamics.statorResistance:valueRange:
    class:
      [AsynchronousMachineEquivalentCircuit, AsynchronousMachineTimeConstantReactance,
       AsynchronousMachineUserDefined, SynchronousMachineEquivalentCircuit,
       SynchronousMachineSimplified, SynchronousMachineTimeConstantReactance,
       SynchronousMachineUserDefined]
    range: {of: statorResistance, min: 0}
    imported: true
  C:302:DY:StaticLoadModelKind.constantZ:requiredAttributes:
    description: The constantZ model must have no parameters.
    class: LoadStatic
    when: {has: {of: staticLoadModelType, in: constantZ}}
    forbidden: [kp1, kp2, kp3, kp4, kpf, kq1, kq2, kq3, kq4, kqf, ep1, ep2, ep3, eq1, eq2, eq3]
    digest: 954ee3852ff9
  C:302:DY:StaticLoadModelKind.exponential:requiredAttributes:
    description: The exponential model must have its own parameters, and no others.
    class: LoadStatic
    when: {has: {of: staticLoadModelType, in: exponential}}
    required: [kp1, kp2, kp3, kpf, kq1, kq2, kq3, kqf, ep1, ep2, ep3, eq1, eq2, eq3]
    forbidden: [kp4, kq4]
    digest: e7bed8e61ed9
  C:302:DY:StaticLoadModelKind.zIP1:requiredAttributes:
    description: The zIP1 model must have its own parameters, and no others.
    class: LoadStatic
    when: {has: {of: staticLoadModelType, in: zIP1}}
    required: [kp1, kp2, kp3, kpf, kq1, kq2, kq3, kqf]
    forbidden: [kp4, kq4, ep1, ep2, ep3, eq1, eq2, eq3]
    digest: 87c26275c722
  C:302:DY:StaticLoadModelKind.zIP2:requiredAttributes:
    description: The zIP2 model must have its own parameters, and no others.
    class: LoadStatic
    when: {has: {of: staticLoadModelType, in: zIP2}}
    required: [kp1, kp2, kp3, kp4, kpf, kq1, kq2, kq3, kq4, kqf]
    forbidden: [ep1, ep2, ep3, eq1, eq2, eq3]
    digest: 8562d12789dd
  C:302:DY:SynchronousMachineDetailed.efdBaseRatio:valueRange:
    class: [SynchronousMachineEquivalentCircuit, SynchronousMachineTimeConstantReactance]
    range: {of: efdBaseRatio, above: 0}
    imported: true
  C:302:DY:SynchronousMachineDetailed.saturationFactorQAxis:valueRange:
    class: [SynchronousMachineEquivalentCircuit, SynchronousMachineTimeConstantReactance]
    range: {of: saturationFactorQAxis, min: 0}
    imported: true
  C:302:DY:SynchronousMachineSimplified:requiredAttributes:
    description: The simplified model must have no saturation factors.
    class: SynchronousMachineSimplified
    forbidden: [saturationFactor, saturationFactor120]
    digest: 3e359fec2632
  C:302:DY:SynchronousMachineTimeConstantReactance.ks:valueRange:
    {class: SynchronousMachineTimeConstantReactance, range: {of: ks, min: 0}, imported: true}
  C:302:DY:SynchronousMachineTimeConstantReactance.tc:valueRange:
    {class: SynchronousMachineTimeConstantReactance, range: {of: tc, min: 0}, imported: true}
  C:302:DY:SynchronousMachineTimeConstantReactance.tpdo:valueRangePair:
    class: SynchronousMachineTimeConstantReactance
    compare: {of: tppdo, less_than: tpdo}
    imported: true
  C:302:DY:SynchronousMachineTimeConstantReactance.tppdo:valueRange:
    {class: SynchronousMachineTimeConstantReactance, range: {of: tppdo, above: 0}, imported: true}
  C:302:DY:SynchronousMachineTimeConstantReactance.tppqo:valueRange:
    {class: SynchronousMachineTimeConstantReactance, range: {of: tppqo, above: 0}, imported: true}
  C:302:DY:SynchronousMachineTimeConstantReactance.tpqo:valueRangePair:
    class: SynchronousMachineTimeConstantReactance
    compare: {of: tppqo, less_than: tpqo}
    imported: true
  C:302:DY:SynchronousMachineTimeConstantReactance.xDirectSubtrans:valueRangePair:
    class:
      [AsynchronousMachineEquivalentCircuit, AsynchronousMachineTimeConstantReactance,
       AsynchronousMachineUserDefined, SynchronousMachineEquivalentCircuit,
       SynchronousMachineSimplified, SynchronousMachineTimeConstantReactance,
       SynchronousMachineUserDefined]
    compare: {of: statorLeakageReactance, less_than: xDirectSubtrans}
    imported: true
  C:302:DY:SynchronousMachineTimeConstantReactance.xDirectSync:valueRangePair:
    class: SynchronousMachineTimeConstantReactance
    compare: {of: xDirectTrans, at_most: xDirectSync}
    imported: true
  C:302:DY:SynchronousMachineTimeConstantReactance.xDirectTrans:valueRangePair:
    class: SynchronousMachineTimeConstantReactance
    compare: {of: xDirectSubtrans, at_most: xDirectTrans}
    imported: true
  C:302:DY:SynchronousMachineTimeConstantReactance.xQuadSubtrans:valueRangePair:
    class:
      [AsynchronousMachineEquivalentCircuit, AsynchronousMachineTimeConstantReactance,
       AsynchronousMachineUserDefined, SynchronousMachineEquivalentCircuit,
       SynchronousMachineSimplified, SynchronousMachineTimeConstantReactance,
       SynchronousMachineUserDefined]
    compare: {of: statorLeakageReactance, less_than: xQuadSubtrans}
    imported: true
  C:302:DY:SynchronousMachineTimeConstantReactance.xQuadSync:valueRangePair:
    class: SynchronousMachineTimeConstantReactance
    compare: {of: xQuadTrans, at_most: xQuadSync}
    imported: true
  C:302:DY:SynchronousMachineTimeConstantReactance.xQuadTrans:valueRangePair:
    class: SynchronousMachineTimeConstantReactance
    compare: {of: xQuadSubtrans, at_most: xQuadTrans}
    imported: true
  C:302:DY:TurbLCFB1.mwbase:valueRange:
    {class: TurbLCFB1, range: {of: mwbase, above: 0}, imported: true}
  C:302:DY:TurbLCFB1.tpelec:valueRange:
    {class: TurbLCFB1, range: {of: tpelec, min: 0}, imported: true}
  C:302:DY:TurbineGovernorDynamics:associationsCondition:
    class:
      [GovCT1, GovCT2, GovGAST, GovGAST1, GovGAST2, GovGAST3, GovGAST4, GovGASTWD, GovHydro1,
       GovHydro2, GovHydro3, GovHydro4, GovHydroDD, GovHydroFrancis, GovHydroIEEE0, GovHydroIEEE2,
       GovHydroPID, GovHydroPID2, GovHydroPelton, GovHydroR, GovHydroWEH, GovHydroWPID, GovSteam0,
       GovSteam1, GovSteam2, GovSteamBB, GovSteamEU, GovSteamFV2, GovSteamFV3, GovSteamFV4,
       GovSteamIEEE1, GovSteamSGO, TurbineGovernorUserDefined]
    exactly_one: [AsynchronousMachineDynamics, SynchronousMachineDynamics]
    imported: true
  C:302:DY:UnderexcLim2Simplified.vuimin:valueRangePair:
    {class: UnderexcLim2Simplified, compare: {of: vuimin, less_than: vuimax}, imported: true}
  C:302:DY:UnderexcLimIEEE1.tu1:valueRange:
    {class: UnderexcLimIEEE1, range: {of: tu1, min: 0}, imported: true}
  C:302:DY:UnderexcLimIEEE1.tu2:valueRange:
    {class: UnderexcLimIEEE1, range: {of: tu2, min: 0}, imported: true}
  C:302:DY:UnderexcLimIEEE1.tu3:valueRange:
    {class: UnderexcLimIEEE1, range: {of: tu3, min: 0}, imported: true}
  C:302:DY:UnderexcLimIEEE1.tu4:valueRange:
    {class: UnderexcLimIEEE1, range: {of: tu4, min: 0}, imported: true}
  C:302:DY:UnderexcLimIEEE1.vuimin:valueRangePair:
    {class: UnderexcLimIEEE1, compare: {of: vuimin, less_than: vuimax}, imported: true}
  C:302:DY:UnderexcLimIEEE1.vulmin:valueRangePair:
    {class: UnderexcLimIEEE1, compare: {of: vulmin, less_than: vulmax}, imported: true}
  C:302:DY:UnderexcLimIEEE2.tu1:valueRange:
    {class: UnderexcLimIEEE2, range: {of: tu1, min: 0}, imported: true}
  C:302:DY:UnderexcLimIEEE2.tu2:valueRange:
    {class: UnderexcLimIEEE2, range: {of: tu2, min: 0}, imported: true}
  C:302:DY:UnderexcLimIEEE2.tu3:valueRange:
    {class: UnderexcLimIEEE2, range: {of: tu3, min: 0}, imported: true}
  C:302:DY:UnderexcLimIEEE2.tu4:valueRange:
    {class: UnderexcLimIEEE2, range: {of: tu4, min: 0}, imported: true}
  C:302:DY:UnderexcLimIEEE2.tul:valueRange:
    {class: UnderexcLimIEEE2, range: {of: tul, min: 0}, imported: true}
  C:302:DY:UnderexcLimIEEE2.tup:valueRange:
    {class: UnderexcLimIEEE2, range: {of: tup, min: 0}, imported: true}
  C:302:DY:UnderexcLimIEEE2.tuq:valueRange:
    {class: UnderexcLimIEEE2, range: {of: tuq, min: 0}, imported: true}
  C:302:DY:UnderexcLimIEEE2.tuv:valueRange:
    {class: UnderexcLimIEEE2, range: {of: tuv, min: 0}, imported: true}
  C:302:DY:UnderexcLimIEEE2.vuimin:valueRangePair:
    {class: UnderexcLimIEEE2, compare: {of: vuimin, less_than: vuimax}, imported: true}
  C:302:DY:UnderexcLimIEEE2.vulmin:valueRangePair:
    {class: UnderexcLimIEEE2, compare: {of: vulmin, less_than: vulmax}, imported: true}
  C:302:DY:UnderexcLimX1.k:valueRange:
    {class: UnderexcLimX1, range: {of: k, above: 0}, imported: true}
  C:302:DY:UnderexcLimX1.tf2:valueRange:
    {class: UnderexcLimX1, range: {of: tf2, min: 0}, imported: true}
  C:302:DY:UnderexcLimX1.tm:valueRange:
    {class: UnderexcLimX1, range: {of: tm, min: 0}, imported: true}
  C:302:DY:UnderexcLimX2.tf2:valueRange:
    {class: UnderexcLimX2, range: {of: tf2, min: 0}, imported: true}
  C:302:DY:UnderexcLimX2.tm:valueRange:
    {class: UnderexcLimX2, range: {of: tm, min: 0}, imported: true}
  C:302:DY:VAdjIEEE.taoff:valueRange: {class: VAdjIEEE, range: {of: taoff, min: 0}, imported: true}
  C:302:DY:VAdjIEEE.taon:valueRange: {class: VAdjIEEE, range: {of: taon, min: 0}, imported: true}
  C:302:DY:VAdjIEEE.vadjmin:valueRangePair:
    {class: VAdjIEEE, compare: {of: vadjmin, less_than: vadjmax}, imported: true}
  C:302:DY:VCompIEEEType1.rc:valueRange:
    {class: VCompIEEEType1, range: {of: rc, min: 0}, imported: true}
  C:302:DY:VCompIEEEType1.tr:valueRange:
    {class: VCompIEEEType1, range: {of: tr, min: 0}, imported: true}
  C:302:DY:VCompIEEEType1.xc:valueRange:
    {class: VCompIEEEType1, range: {of: xc, min: 0}, imported: true}
  C:302:DY:VCompIEEEType2.tr:valueRange:
    {class: VCompIEEEType2, range: {of: tr, min: 0}, imported: true}
  C:302:DY:WindContPType3IEC.tdvs:valueRange:
    {class: WindContPType3IEC, range: {of: tdvs, min: 0}, imported: true}
  C:302:DY:WindContPType3IEC.tomegafiltp3:valueRange:
    {class: WindContPType3IEC, range: {of: tomegafiltp3, min: 0}, imported: true}
  C:302:DY:WindContPType3IEC.tomegaref:valueRange:
    {class: WindContPType3IEC, range: {of: tomegaref, min: 0}, imported: true}
  C:302:DY:WindContPType3IEC.tpfiltp3:valueRange:
    {class: WindContPType3IEC, range: {of: tpfiltp3, min: 0}, imported: true}
  C:302:DY:WindContPType3IEC.tufiltp3:valueRange:
    {class: WindContPType3IEC, range: {of: tufiltp3, min: 0}, imported: true}
  C:302:DY:WindContPType4aIEC.tpordp4a:valueRange:
    {class: WindContPType4aIEC, range: {of: tpordp4a, min: 0}, imported: true}
  C:302:DY:WindContPType4aIEC.tufiltp4a:valueRange:
    {class: WindContPType4aIEC, range: {of: tufiltp4a, min: 0}, imported: true}
  C:302:DY:WindContPType4bIEC.tpaero:valueRange:
    {class: WindContPType4bIEC, range: {of: tpaero, min: 0}, imported: true}
  C:302:DY:WindContPType4bIEC.tpordp4b:valueRange:
    {class: WindContPType4bIEC, range: {of: tpordp4b, min: 0}, imported: true}
  C:302:DY:WindContPType4bIEC.tufiltp4b:valueRange:
    {class: WindContPType4bIEC, range: {of: tufiltp4b, min: 0}, imported: true}
  C:302:DY:WindContPitchAngleIEC.dthetamin:valueRangePair:
    {class: WindContPitchAngleIEC, compare: {of: dthetamin, less_than: dthetamax}, imported: true}
  C:302:DY:WindContPitchAngleIEC.thetamin:valueRangePair:
    {class: WindContPitchAngleIEC, compare: {of: thetamin, less_than: thetamax}, imported: true}
  C:302:DY:WindContPitchAngleIEC.ttheta:valueRange:
    {class: WindContPitchAngleIEC, range: {of: ttheta, min: 0}, imported: true}
  C:302:DY:WindContQIEC.iqmin:valueRangePair:
    {class: WindContQIEC, compare: {of: iqmin, less_than: iqmax}, imported: true}
  C:302:DY:WindContQIEC.rdroop:valueRange:
    {class: WindContQIEC, range: {of: rdroop, min: 0}, imported: true}
  C:302:DY:WindContQIEC.tpfiltq:valueRange:
    {class: WindContQIEC, range: {of: tpfiltq, min: 0}, imported: true}
  C:302:DY:WindContQIEC.tpost:valueRange:
    {class: WindContQIEC, range: {of: tpost, min: 0}, imported: true}
  C:302:DY:WindContQIEC.tqord:valueRange:
    {class: WindContQIEC, range: {of: tqord, min: 0}, imported: true}
  C:302:DY:WindContQIEC.tufiltq:valueRange:
    {class: WindContQIEC, range: {of: tufiltq, min: 0}, imported: true}
  C:302:DY:WindContQIEC.umin:valueRangePair:
    {class: WindContQIEC, compare: {of: umin, less_than: umax}, imported: true}
  C:302:DY:WindContQIEC.xdroop:valueRange:
    {class: WindContQIEC, range: {of: xdroop, min: 0}, imported: true}
  C:302:DY:WindContQLimIEC.qmin:valueRangePair:
    {class: WindContQLimIEC, compare: {of: qmin, less_than: qmax}, imported: true}
  C:302:DY:WindContQPQULimIEC.tpfiltql:valueRange:
    {class: WindContQPQULimIEC, range: {of: tpfiltql, min: 0}, imported: true}
  C:302:DY:WindContQPQULimIEC.tufiltql:valueRange:
    {class: WindContQPQULimIEC, range: {of: tufiltql, min: 0}, imported: true}
  C:302:DY:WindContRotorRIEC.rmin:valueRangePair:
    {class: WindContRotorRIEC, compare: {of: rmin, less_than: rmax}, imported: true}
  C:302:DY:WindContRotorRIEC.tomegafiltrr:valueRange:
    {class: WindContRotorRIEC, range: {of: tomegafiltrr, min: 0}, imported: true}
  C:302:DY:WindContRotorRIEC.tpfiltrr:valueRange:
    {class: WindContRotorRIEC, range: {of: tpfiltrr, min: 0}, imported: true}
  C:302:DY:WindGenType3aIEC.tic:valueRange:
    {class: WindGenType3aIEC, range: {of: tic, min: 0}, imported: true}
  C:302:DY:WindGenType3bIEC.tg:valueRange:
    {class: WindGenType3bIEC, range: {of: tg, min: 0}, imported: true}
  C:302:DY:WindGenType3bIEC.two:valueRange:
    {class: WindGenType3bIEC, range: {of: two, min: 0}, imported: true}
  C:302:DY:WindGenType4IEC.tg:valueRange:
    {class: WindGenType4IEC, range: {of: tg, min: 0}, imported: true}
  C:302:DY:WindMechIEC.hgen:valueRange:
    {class: WindMechIEC, range: {of: hgen, min: 0}, imported: true}
  C:302:DY:WindMechIEC.hwtr:valueRange:
    {class: WindMechIEC, range: {of: hwtr, min: 0}, imported: true}
  C:302:DY:WindPitchContPowerIEC.dpmin:valueRangePair:
    {class: WindPitchContPowerIEC, compare: {of: dpmin, less_than: dpmax}, imported: true}
  C:302:DY:WindPitchContPowerIEC.t1:valueRange:
    {class: WindPitchContPowerIEC, range: {of: t1, min: 0}, imported: true}
  C:302:DY:WindPitchContPowerIEC.tr:valueRange:
    {class: WindPitchContPowerIEC, range: {of: tr, min: 0}, imported: true}
  C:302:DY:WindPlantFreqPcontrolIEC.dprefmin:valueRangePair:
    {class: WindPlantFreqPcontrolIEC, compare: {of: dprefmin, less_than: dprefmax}, imported: true}
  C:302:DY:WindPlantFreqPcontrolIEC.dpwprefmin:valueRangePair:
    class: WindPlantFreqPcontrolIEC
    compare: {of: dpwprefmin, less_than: dpwprefmax}
    imported: true
  C:302:DY:WindPlantFreqPcontrolIEC.kiwppmin:valueRangePair:
    {class: WindPlantFreqPcontrolIEC, compare: {of: kiwppmin, less_than: kiwppmax}, imported: true}
  C:302:DY:WindPlantFreqPcontrolIEC.prefmin:valueRangePair:
    {class: WindPlantFreqPcontrolIEC, compare: {of: prefmin, less_than: prefmax}, imported: true}
  C:302:DY:WindPlantFreqPcontrolIEC.tpft:valueRange:
    {class: WindPlantFreqPcontrolIEC, range: {of: tpft, min: 0}, imported: true}
  C:302:DY:WindPlantFreqPcontrolIEC.tpfv:valueRange:
    {class: WindPlantFreqPcontrolIEC, range: {of: tpfv, min: 0}, imported: true}
  C:302:DY:WindPlantFreqPcontrolIEC.twpffiltp:valueRange:
    {class: WindPlantFreqPcontrolIEC, range: {of: twpffiltp, min: 0}, imported: true}
  C:302:DY:WindPlantFreqPcontrolIEC.twppfiltp:valueRange:
    {class: WindPlantFreqPcontrolIEC, range: {of: twppfiltp, min: 0}, imported: true}
  C:302:DY:WindPlantReactiveControlIEC.dxrefmin:valueRangePair:
    class: WindPlantReactiveControlIEC
    compare: {of: dxrefmin, less_than: dxrefmax}
    imported: true
  C:302:DY:WindPlantReactiveControlIEC.kiwpxmin:valueRangePair:
    class: WindPlantReactiveControlIEC
    compare: {of: kiwpxmin, less_than: kiwpxmax}
    imported: true
  C:302:DY:WindPlantReactiveControlIEC.tuqfilt:valueRange:
    {class: WindPlantReactiveControlIEC, range: {of: tuqfilt, min: 0}, imported: true}
  C:302:DY:WindPlantReactiveControlIEC.twppfiltq:valueRange:
    {class: WindPlantReactiveControlIEC, range: {of: twppfiltq, min: 0}, imported: true}
  C:302:DY:WindPlantReactiveControlIEC.twpqfiltq:valueRange:
    {class: WindPlantReactiveControlIEC, range: {of: twpqfiltq, min: 0}, imported: true}
  C:302:DY:WindPlantReactiveControlIEC.twpufiltq:valueRange:
    {class: WindPlantReactiveControlIEC, range: {of: twpufiltq, min: 0}, imported: true}
  C:302:DY:WindPlantReactiveControlIEC.txft:valueRange:
    {class: WindPlantReactiveControlIEC, range: {of: txft, min: 0}, imported: true}
  C:302:DY:WindPlantReactiveControlIEC.txfv:valueRange:
    {class: WindPlantReactiveControlIEC, range: {of: txfv, min: 0}, imported: true}
  C:302:DY:WindPlantReactiveControlIEC.xrefmin:valueRangePair:
    {class: WindPlantReactiveControlIEC, compare: {of: xrefmin, less_than: xrefmax}, imported: true}
  C:302:DY:WindProtectionIEC.tfma:valueRange:
    {class: WindProtectionIEC, range: {of: tfma, min: 0}, imported: true}
  C:302:DY:WindRefFrameRotIEC.tpll:valueRange:
    {class: WindRefFrameRotIEC, range: {of: tpll, min: 0}, imported: true}
  C:457:DY:ExcitationSystemDynamics.SynchronousMachineDynamics:reference:
    description: An excitation system must not belong to the simplified model of a machine.
    class: ExcitationSystemDynamics
    not: {refers: {of: SynchronousMachineDynamics, to: SynchronousMachineSimplified}}
    digest: bc7763151a56
  C:457:DY:IdentifiedObject.description:stringLength:
    description: description must not be longer than 256 characters.
    having: cim:IdentifiedObject.description
    length: {of: cim:IdentifiedObject.description, max: 256}
    digest: af493708865b
  C:457:DY:IdentifiedObject.name:stringLength:
    description: name must not be longer than 128 characters.
    having: cim:IdentifiedObject.name
    length: {of: cim:IdentifiedObject.name, max: 128}
    digest: c05307cd15cf
  C:457:DY:RotatingMachineDynamics:modelType-SubtransientRoundRotor:
    description: >-
      A subtransient round rotor must have xQuadTrans, tpqo and its four saturation factors.
    class: SynchronousMachineTimeConstantReactance
    when:
      all: [has: {of: modelType, in: subtransient}, has: {of: rotorType, in: roundRotor}]
    required: [xQuadTrans, tpqo, saturationFactor, saturationFactor120, saturationFactorQAxis,
      saturationFactor120QAxis]
    digest: b162f6bd77aa
  C:457:DY:RotatingMachineDynamics:modelType-SubtransientRoundRotorSimplified:
    description: >-
      A simplified subtransient round rotor must have no stator resistance or q-axis saturation.
    class: SynchronousMachineTimeConstantReactance
    when:
      all: [has: {of: modelType, in: subtransientSimplified}, has: {of: rotorType, in: roundRotor}]
    all:
      - values: {of: statorResistance, in: 0}
      - values: {of: saturationFactorQAxis|saturationFactor120QAxis, in: 0}
    digest: ef92d0808760
  C:457:DY:RotatingMachineDynamics:modelType-SubtransientSalientPole:
    description: A subtransient salient pole must have no q-axis saturation.
    class: SynchronousMachineTimeConstantReactance
    when:
      all: [has: {of: modelType, in: subtransient}, has: {of: rotorType, in: salientPole}]
    values: {of: saturationFactorQAxis|saturationFactor120QAxis, in: 0}
    digest: 6f0b2bcc00ab
  C:457:DY:mwbase:equation:
    description: The machine must have a ratedPowerFactor and a ratedS, whose product is mwbase.
    class: [GovCT1, GovCT2, GovGAST, GovGAST1, GovGAST2, GovGASTWD, GovHydro1, GovHydro2,
      GovHydro3, GovHydro4, GovHydroDD, GovHydroIEEE0, GovHydroIEEE2, GovHydroPID, GovHydroPID2,
      GovHydroR, GovHydroWEH, GovHydroWPID, GovSteam0, GovSteam1, GovSteamEU, GovSteamFV2,
      GovSteamFV3, GovSteamIEEE1, GovSteamSGO]
    when: {present: SynchronousMachineDynamics/SynchronousMachine}
    required:
      - SynchronousMachineDynamics/SynchronousMachine/cim:RotatingMachine.ratedPowerFactor
      - SynchronousMachineDynamics/SynchronousMachine/cim:RotatingMachine.ratedS
    holds: >-
      GovCT1.mwbase | GovCT2.mwbase | GovGAST.mwbase | GovGAST1.mwbase | GovGAST2.mwbase |
      GovGASTWD.mwbase | GovHydro1.mwbase | GovHydro2.mwbase | GovHydro3.mwbase | GovHydro4.mwbase
      | GovHydroDD.mwbase | GovHydroIEEE0.mwbase | GovHydroIEEE2.mwbase | GovHydroPID.mwbase |
      GovHydroPID2.mwbase | GovHydroR.mwbase | GovHydroWEH.mwbase | GovHydroWPID.mwbase |
      GovSteam0.mwbase | GovSteam1.mwbase | GovSteamEU.mwbase | GovSteamFV2.mwbase |
      GovSteamFV3.mwbase | GovSteamIEEE1.mwbase | GovSteamSGO.mwbase
      = SynchronousMachineDynamics/SynchronousMachine/cim:RotatingMachine.ratedPowerFactor
      * SynchronousMachineDynamics/SynchronousMachine/cim:RotatingMachine.ratedS
    digest: 232ea18564fb
