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

use: [Date, iec-452]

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
