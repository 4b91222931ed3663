format: 1
extends: SHS@1.1
name: SteadyStateHypothesisSchedule
keyword: SHS
version: "1.0"
iri: https://ap-voc.cim4.eu/SteadyStateHypothesisSchedule/1.0
version_info: 1.0.3
identifier: urn:uuid:0d815deb-9968-4c6f-85d7-503d49e0b81f
conforms_to:
  - file://CIM100_CGMES31v01_501-20v02_NC23v62_MM10v01.eap
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

headers: [DM@3.0, DH@2.3]
former_headers: []

remove:
  - nc:FuelStorageTimePoint
  - nc:FuelStorageSchedule
  - nc:ReservoirSchedule
  - nc:FuelStorageRegularSchedule
  - nc:ReservoirRegularSchedule
  - nc:ReservoirTimePoint
  - nc:FuelStorage
  - Reservoir

classes:
  nc:ActivePowerLimitSchedule:
    associations:
      ActivePowerLimit: {mult: 0..1}
  nc:ApparentPowerLimitSchedule:
    associations:
      ApparentPowerLimit: {mult: 0..1}
  nc:AsynchronousMachineSchedule:
    associations:
      AsynchronousMachine: {mult: 0..1}
  nc:BatteryUnitSchedule:
    associations:
      BatteryUnit: {mult: 0..1}
  nc:ControlAreaSchedule:
    associations:
      ControlArea: {mult: 0..1}
  nc:CsConverterSchedule:
    associations:
      CsConverter: {mult: 0..1}
  nc:CurrentLimitSchedule:
    associations:
      CurrentLimit: {mult: 0..1}
  nc:EnergyConnectionSchedule:
    associations:
      EnergyConnection: {mult: 0..1}
  nc:EquivalentInjectionSchedule:
    associations:
      EquivalentInjection: {mult: 0..1}
  nc:ExternalNetworkInjectionSchedule:
    associations:
      ExternalNetworkInjection: {mult: 0..1}
  nc:GeneratingUnitSchedule:
    associations:
      GeneratingUnit: {mult: 0..1}
  nc:InServiceSchedule:
    associations:
      Equipment: {mult: 0..1}
  nc:RegulatingControlSchedule:
    associations:
      RegulatingControl: {mult: 0..1}
  nc:ShuntCompensatorSchedule:
    associations:
      ShuntCompensator: {mult: 0..1}
  nc:StaticVarCompensatorSchedule:
    associations:
      StaticVarCompensator: {mult: 0..1}
  nc:SwitchSchedule:
    associations:
      Switch: {mult: 0..1}
  nc:SynchronousMachineSchedule:
    associations:
      SynchronousMachine: {mult: 0..1}
  nc:TapChangerControlSchedule:
    associations:
      TapChangerControl: {mult: 0..1}
  nc:TapSchedule:
    associations:
      TapChanger: {mult: 0..1}
  nc:VoltageLimitSchedule:
    associations:
      VoltageLimit: {mult: 0..1}
  nc:VsConverterSchedule:
    associations:
      VsConverter: {mult: 0..1}
  nc:CsConverterRegularSchedule:
    associations:
      CsConverter: {mult: 0..1}
  nc:VsConverterRegularSchedule:
    associations:
      VsConverter: {mult: 0..1}
  nc:AsynchronousMachineRegularSchedule:
    associations:
      AsynchronousMachine: {mult: 0..1}
  nc:ControlAreaRegularSchedule:
    associations:
      ControlArea: {mult: 0..1}
  nc:EnergyConnectionRegularSchedule:
    associations:
      EnergyConnection: {mult: 0..1}
  nc:EquivalentInjectionRegularSchedule:
    associations:
      EquivalentInjection: {mult: 0..1}
  nc:ExternalNetworkInjectionRegularSchedule:
    associations:
      ExternalNetworkinjection: {mult: 0..1}
  nc:InServiceRegularSchedule:
    associations:
      Equipment: {mult: 0..1}
  nc:RegulatingControlRegularSchedule:
    associations:
      RegulatingControl: {mult: 0..1}
  nc:TapChangerControlRegularSchedule:
    associations:
      TapChangerControl: {mult: 0..1}
  nc:SwitchRegularSchedule:
    associations:
      Switch: {mult: 0..1}
  nc:SynchronousMachineRegularSchedule:
    associations:
      SynchronousMachine: {mult: 0..1}
  nc:TapRegularSchedule:
    associations:
      TapChanger: {mult: 0..1}
  nc:StaticVarCompensatorTimePoint:
    attributes:
      atTime: {mult: 0..1}
