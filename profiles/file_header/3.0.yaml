format: 1
name: FileHeader
keyword: FH
version: "3.0"
iri: http://iec.ch/TC57/61970-552/ModelDescription/1
title: File Header Vocabulary
description: The md:FullModel header of CGMES.
publisher: ENTSO-E
version_info: 3.0.0
identifier: urn:uuid:6f8a0699-7366-4cb2-9220-d9d44d586081
conforms_to:
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

namespaces:
  cim: http://iec.ch/TC57/CIM100#
  eu: http://iec.ch/TC57/CIM100-European#

use: [eu:URI, md:FullModel]

classes:
  rdf:Statements:
    abstract: true
    stereotypes: Compound
    attributes:
      subject: {type: String, mult: 1..1, stereotypes: not rdf}
      predicate: {type: String, mult: 1..1, stereotypes: not rdf}
      object: {type: String, mult: 1..1, stereotypes: not rdf}
  md:Model:
    abstract: true
    attributes:
      created: {type: DateTime, mult: 1..1, stereotypes: not md}
      description: {type: String, mult: 1..1, stereotypes: not md}
      modelingAuthoritySet: {type: URI, mult: 1..1, stereotypes: not md}
      scenarioTime: {type: DateTime, mult: 1..1, stereotypes: not md}
      profile: {type: URI, mult: 1..*, stereotypes: not md}
      version: {type: Integer, mult: 1..1, stereotypes: not md}
    associations:
      DependentOn:
        to: Model
        mult: 0..*
        from: 0..*
        stereotypes: not md
        inverse: {name: Depending, stereotypes: not md}
      Supersedes:
        to: Model
        mult: 0..*
        from: 0..*
        stereotypes: not md
        inverse: {name: SupersededBy, stereotypes: not md}
  dm:DifferenceModel:
    parent: Model
    attributes:
      preconditions: {type: Statements, mult: 1..*, stereotypes: not dm}
      reverseDifferences: {type: Statements, mult: 1..*, stereotypes: not dm}
      forwardDifferences: {type: Statements, mult: 1..*, stereotypes: not dm}

# A file that fails these can still be used, so they are no errors.
rules:
  C:600:ALL:Model.created:HGEN4:
    description: The time of creation should be given in UTC.
    severity: warning
    class: Model
    utc: created
    digest: ff3769a50df9
  C:600:ALL:Model.modelingAuthoritySet:marp10-12:
    description: The modelling authority set should not be empty.
    severity: warning
    class: Model
    when: {present: modelingAuthoritySet}
    pattern: {of: modelingAuthoritySet, some: true, matches: "."}
    digest: 89c80238201c
  C:600:ALL:Model.profile:allowedValues:
    description: The header of a CGMES 3.0 file should name only profiles of CGMES 3.0.
    severity: warning
    class: Model
    when: {pattern: {of: profile, some: true, matches: "^http://iec[.]ch/TC57/ns/CIM/"}}
    pattern:
      of: profile
      matches: "^http://iec[.]ch/TC57/ns/CIM/"
      followed_by: [CoreEquipment-EU/3.0, DiagramLayout-EU/3.0, Dynamics-EU/1.0,
        EquipmentBoundary-EU/3.0, GeographicalLocation-EU/3.0, Operation-EU/3.0,
        ShortCircuit-EU/3.0, StateVariables-EU/3.0, SteadyStateHypothesis-EU/3.0, Topology-EU/3.0]
    digest: 5168516fdf7a
  C:600:ALL:Model.scenarioTime:HGEN4:
    description: The time of the scenario should be given in UTC.
    severity: warning
    class: Model
    utc: scenarioTime
    digest: 20c9def696c6
  C:600:ALL:NA:PROF10:
    severity: warning
    checks:
      - description: An SSH or DY file should depend on an EQ file.
        class: Model
        when:
          pattern: {of: profile, some: true, matches: "/(SteadyStateHypothesis|Dynamics)-EU/"}
          not: {pattern: {of: profile, some: true, matches: "/CoreEquipment-EU/"}}
        pattern: {of: DependentOn/profile, some: true, matches: "/CoreEquipment-EU/"}
      - description: A TP file should depend on an SSH file.
        class: Model
        when:
          pattern: {of: profile, some: true, matches: "/Topology-EU/"}
          not: {pattern: {of: profile, some: true, matches: "/SteadyStateHypothesis-EU/"}}
        pattern: {of: DependentOn/profile, some: true, matches: "/SteadyStateHypothesis-EU/"}
      - description: An SV file should depend on a TP file.
        class: Model
        when:
          pattern: {of: profile, some: true, matches: "/StateVariables-EU/"}
          not: {pattern: {of: profile, some: true, matches: "/Topology-EU/"}}
        pattern: {of: DependentOn/profile, some: true, matches: "/Topology-EU/"}
      - description: An SC or OP file of its own should depend on an EQ or EQBD file.
        class: Model
        when:
          pattern: {of: profile, some: true, matches: "/(ShortCircuit|Operation)-EU/"}
          not:
            pattern: {of: profile, some: true, matches: "/(CoreEquipment|EquipmentBoundary)-EU/"}
        pattern:
          {of: DependentOn/profile, some: true, matches: "/(CoreEquipment|EquipmentBoundary)-EU/"}
      - description: A DL or GL file should not depend on an SSH or SV file.
        class: Model
        when:
          pattern: {of: profile, some: true, matches: "/(DiagramLayout|GeographicalLocation)-EU/"}
        not:
          pattern:
            of: DependentOn/profile
            some: true
            matches: "/(SteadyStateHypothesis|StateVariables)-EU/"
      - description: This EQ file depends on no EQBD file.
        severity: info
        class: Model
        when: {pattern: {of: profile, some: true, matches: "/CoreEquipment-EU/"}}
        pattern: {of: DependentOn/profile, some: true, matches: "/EquipmentBoundary-EU/"}
    digest: e0c160c2e12a
