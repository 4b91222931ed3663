format: 1
extends: RA@2.4
name: RemedialAction
keyword: RA
version: "2.3"
iri: https://ap-voc.cim4.eu/RemedialAction/2.3
version_info: 2.3.5
prior_version: http://entsoe.eu/ns/CIM/RemedialAction-EU/2.2
identifier: urn:uuid:57fcfe0e-258c-45f2-b2ed-ff5b6a9859bc
conforms_to:
  - file://CIM100_CGMES31v01_501-20v02_NC24v01_MM10v02.eap
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

headers: [DM@3.0, DH@2.3]
former_headers: []

remove:
  - nc:RemedialActionScheme.normallyInService
  - nc:GridStateAlterationRemedialAction.isActivationRestricted
  - C:NC:RA:GateInputPin.logicKind:required

renames:
  RemedialActionScheme.ArmedRemedialAction: RemedialActionScheme.SchemeRemedialAction

classes:
  nc:GateInputPin:
    attributes:
      logicKind: {mult: 1..1}
  nc:RemedialActionScheme:
    associations:
      SchemeRemedialAction: {from: 0..1}
  nc:RangeConstraint:
    attributes:
      valueKind: {mult: 0..1}
  nc:TriggerCondition: {stereotypes: []}
