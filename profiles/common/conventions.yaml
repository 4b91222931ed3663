# What holds for every profile, and for files that have no bindings.
format: 1

# Every spelling of a namespace reads as the same one. The first is the default.
namespaces:
  cim:
    - https://cim.ucaiug.io/ns#
    - http://iec.ch/TC57/CIM100#
    - http://iec.ch/TC57/2013/CIM-schema-cim16#
    - http://iec.ch/TC57/2012/CIM-schema-cim16#
  nc:
    - https://cim4.eu/ns/nc#
    - http://entsoe.eu/ns/nc#
    - http://entsoe.eu/ns/csa#
  eu:
    - https://cim.ucaiug.io/ns/eu#
    - http://iec.ch/TC57/CIM100-European#
    - http://entsoe.eu/CIM/SchemaExtension/3/1#
    - http://entsoe.eu/Secretariat/ProfileExtension/2#
  eumd:
    - https://cim4.eu/ns/Metadata-European#
    - http://entsoe.eu/ns/Metadata-European#
  dcatcim:
    - https://cim4.eu/ns/dcatcim#
    - https://cim4.eu/ns/dcat-cim#
  dcterms:
    - http://purl.org/dc/terms/
    - http://purl.org/dc/terms/#
  profcim:
    - https://cim.ucaiug.io/ns/prof-cim#
    - http://iec.ch/TC57/ns/CIM/prof-cim#
  adms: ["http://www.w3.org/ns/adms#"]
  dcat: ["http://www.w3.org/ns/dcat#"]
  dm: ["http://iec.ch/TC57/61970-552/DifferenceModel/1#"]
  euvoc: ["http://publications.europa.eu/ontology/euvoc#"]
  md: ["http://iec.ch/TC57/61970-552/ModelDescription/1#"]
  owl: ["http://www.w3.org/2002/07/owl#"]
  prov: ["http://www.w3.org/ns/prov#"]
  rdf: ["http://www.w3.org/1999/02/22-rdf-syntax-ns#"]
  time: ["http://www.w3.org/2006/time#"]

tags:
  nc: NC
  csa: CSA
  eu: European
  adms: adms
  dcat: dcat
  dcatcim: dcatcim
  dcterms: dcterms
  dm: dm
  eumd: eumd
  euvoc: euvoc
  md: md
  owl: owl
  profcim: profcim
  prov: prov
  rdf: rdf
  time: time

conventions:
  default_prefix: cim
  default_header: DH@2.3
  headers: [md:FullModel, dcat:Dataset]
  differences: [dm:DifferenceModel, dcatcim:DifferenceSet]
  manifests: [dcat:Catalog]
  # The profiles of the CIM16 drafts, which exporters still write.
  read_as:
    http://iec.ch/TC57/61970-452/Equipment/3: EQ@2.4.15
    http://iec.ch/TC57/61970-456/Topology/3: TP@2.4.15
    http://iec.ch/TC57/61970-456/StateVariables/3: SV@2.4.15
    http://iec.ch/TC57/61970-453/DiagramLayout/2: DL@2.4.15
  profile_iris:
    https://ap-voc.cim4.eu/: https://ap.cim4.eu/
    https://ap.cim4.eu/: https://ap.cim4.eu/
    http://entsoe.eu/ns/CIM/: http://entsoe.eu/ns/CIM/
    http://iec.ch/TC57/ns/CIM/: http://iec.ch/TC57/ns/CIM/
  # What `cimbind import` gives a profile, by how its IRI starts.
  imports:
    https://ap-voc.cim4.eu/: &network-code
      headers: [DM@3.0]
      former_headers: [DH@2.3]
      use: [iec-452, nc-codes, R:NC:ALL:NA:serialization]
    https://ap.cim4.eu/: *network-code
    http://entsoe.eu/ns/CIM/: {headers: [DH@2.3, DM@2.4], use: [iec-452, nc-codes]}
    http://entsoe.eu/CIM/: {use: iec-452}
    http://iec.ch/TC57/ns/CIM/: {use: iec-452}
  datatype_parts: {unit: UnitSymbol, multiplier: UnitMultiplier}
  # Properties that play a part, by their name without namespace or class. The first is preferred.
  roles:
    mrid: [mRID]
    name: [name]
    # Texts for people. Files may word them differently and still be merged.
    wording: [name, description, shortName, aliasName]
    profile: [conformsTo, profile]
    keyword: [keyword]
    identifier: [identifier]
    created: [generatedAtTime, created]
    version: [version]
    requires: [requires, DependentOn, wasInfluencedBy]
    # Headers from before `requires` also name their dependencies here. It asks for no dataset.
    cites: [references]
    # A header says these of its own dataset alone, so a new one does not take them over.
    unshared: [alternativeVersionOf, applicationSoftware, hadPrimarySource, hasCurrentVersion,
      hasPart, hasVersion, nextVersion, preferredVersion, previousVersion, source, specializationOf,
      status, versionNotes]
    supersedes: [replaces, Supersedes, wasRevisionOf]
    author: [modelingAuthoritySet, publisher, wasAttributedTo, creator]
    moment: [scenarioTime]
    start: [startDate]
    end: [endDate]
    issued: [issued]
    # In per cent. The specifications give the range only in the description of that type.
    probability: [probability, normalProbability]
    english: [description, versionNotes]
    # The vocabulary requires it and ENTSO-E's newest shapes do not, so its absence is a warning.
    waived: [generatedAtTime]
    # A TP file may leave out the bus of a terminal that has a node.
    # Each is named with its class.
    derived: [Terminal.TopologicalNode]
    derived_from: [Terminal.ConnectivityNode]
  # These give the state at one moment, so no case holds those of two moments.
  snapshots: [SteadyStateHypothesis, Topology, StateVariables]
  # Exporters give these objects new identifiers each time, and these properties tell them apart.
  identified_by:
    cim:SvInjection: [cim:SvInjection.TopologicalNode]
    cim:SvPowerFlow: [cim:SvPowerFlow.Terminal]
    cim:SvShuntCompensatorSections: [cim:SvShuntCompensatorSections.ShuntCompensator]
    cim:SvStatus: [cim:SvStatus.ConductingEquipment]
    cim:SvSwitch: [cim:SvSwitch.Switch]
    cim:SvTapStep: [cim:SvTapStep.TapChanger]
    cim:SvVoltage: [cim:SvVoltage.TopologicalNode]
    cim:TopologicalIsland: [cim:TopologicalIsland.AngleRefTopologicalNode]
    cim:DCTopologicalIsland: [cim:DCTopologicalIsland.DCTopologicalNodes]
    cim:CurveData: [cim:CurveData.Curve, cim:CurveData.xvalue]
    cim:DiagramObjectPoint:
      [cim:DiagramObjectPoint.DiagramObject, cim:DiagramObjectPoint.sequenceNumber]
    cim:PositionPoint: [cim:PositionPoint.Location, cim:PositionPoint.sequenceNumber]
    cim:NonlinearShuntCompensatorPoint:
      - cim:NonlinearShuntCompensatorPoint.NonlinearShuntCompensator
      - cim:NonlinearShuntCompensatorPoint.sectionNumber
    cim:PhaseTapChangerTablePoint:
      [cim:PhaseTapChangerTablePoint.PhaseTapChangerTable, cim:TapChangerTablePoint.step]
    cim:RatioTapChangerTablePoint:
      [cim:RatioTapChangerTablePoint.RatioTapChangerTable, cim:TapChangerTablePoint.step]
    cim:RegularTimePoint:
      [cim:RegularTimePoint.IntervalSchedule, cim:RegularTimePoint.sequenceNumber]
