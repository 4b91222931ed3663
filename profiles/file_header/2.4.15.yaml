format: 1
name: FileHeader
keyword: FH
version: 2.4.15
iri: http://iec.ch/TC57/61970-552/ModelDescription/1#
description: The md:FullModel header of CGMES.
publisher: ENTSO-E

namespaces:
  cim: http://iec.ch/TC57/2013/CIM-schema-cim16#
  eu: http://entsoe.eu/CIM/SchemaExtension/3/1#

use: [eu:URI, md:FullModel]

classes:
  Statements:
    abstract: true
    stereotypes: [Compound, rdf]
    attributes:
      subject: {type: String, mult: 1..1}
      predicate: {type: String, mult: 1..1}
      object: {type: String, mult: 1..1}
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
  eu:Ontology:
    abstract: true
    attributes:
      baseUML:
        type: String
        mult: 1..1
        fixed: iec61970cim17v34_iec61968cim13v12_iec62325cim03v17a
        stereotypes: not European
      baseURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/61970-552/ModelDescription/1#
        stereotypes: not European
      date: {type: Date, mult: 1..1, fixed: "2019-07-26", stereotypes: not European}
      differenceModelURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/61970-552/DifferenceModel/1#
        stereotypes: not European
      profileUML:
        type: String
        mult: 1..1
        fixed: CDV00-iec61970-600-CGMES-v3_0_0
        stereotypes: not European
      europeanProfileURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/61970-552/ModelDescription/1#
        stereotypes: not European
      modelDescriptionURI:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/61970-552/ModelDescription/1#
        stereotypes: not European
      namespaceRDF:
        type: String
        mult: 1..1
        fixed: http://www.w3.org/1999/02/22-rdf-syntax-ns#
        stereotypes: not European
      namespaceUML:
        type: String
        mult: 1..1
        fixed: http://iec.ch/TC57/CIM100#
        stereotypes: not European
      shortName: {type: String, mult: 1..1, fixed: FH, stereotypes: not European}

rule_sets:
  quality:
    severity: warning
    take: {FH@3.0: ~}
    variants:
      C:600:ALL:NA:PROF10:
        checks:
          - description: An SSH or DY file should depend on an EQ file.
            class: Model
            when:
              pattern: {of: profile, some: true, matches: "/(SteadyStateHypothesis|Dynamics)/"}
              not: {pattern: {of: profile, some: true, matches: /EquipmentCore/}}
            pattern: {of: DependentOn/profile, some: true, matches: /EquipmentCore/}
          - description: A TP file should depend on an EQ or SSH file.
            class: Model
            when:
              pattern: {of: profile, some: true, matches: /Topology/}
              not: {pattern: {of: profile, some: true, matches: /EquipmentCore/}}
            pattern:
              of: DependentOn/profile
              some: true
              matches: "/(EquipmentCore|SteadyStateHypothesis)/"
          - description: An SV file should depend on a TP file.
            class: Model
            when:
              pattern: {of: profile, some: true, matches: /StateVariables/}
              not: {pattern: {of: profile, some: true, matches: /Topology/}}
            pattern: {of: DependentOn/profile, some: true, matches: /Topology/}
    leave_out:
      C:600:ALL:Model.profile:allowedValues: It lists the profiles of CGMES 3.0.
