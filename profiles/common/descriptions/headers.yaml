# Headers, difference models, and the classes that say which profile a file follows.
format: 1

descriptions:
  dm:DifferenceModel:
    The header of a file that holds changes to a dataset, as statements to take out and put in.
  dm:DifferenceModel.preconditions: Statements that must hold before the change is applied.
  dm:DifferenceModel.reverseDifferences: The statements that the change takes out.
  dm:DifferenceModel.forwardDifferences: The statements that the change puts in.

  dcatcim:DifferenceSet:
    A dataset given as changes to its previous version. A changed value is both removed and added.

  Statements: RDF triples that together make up one side of a change.
  Statements.subject: The object that a statement is about.
  Statements.predicate: The property that a statement gives.
  Statements.object: The value that a statement gives.

  Statement:
    "One RDF triple: an object, a property and a value. In older headers, a whole set of them."
  Statement.subject: The object that a statement is about.
  Statement.predicate: The property that a statement gives.
  Statement.object: The value that a statement gives.

  Ontology: Says which version of a profile this is, and where it is defined.
  Ontology.profileUML: The UML model in which the profile is drawn up.
  Ontology.europeanProfileURI:
    How a header names the European profile. It ends in the major and minor version.
  Ontology.baseURI: How a header names the IEC profile. It ends in the major and minor version.
  Ontology.baseUML: The release of the CIM's UML that the profile builds on.
  Ontology.date: The day on which the profile was made.
  Ontology.differenceModelURI: The namespace that IEC 61970-552 gives to difference models.
  Ontology.modelDescriptionURI: The namespace that IEC 61970-552 gives to headers.
  Ontology.namespaceRDF: The IRI that RDF's own terms start with.
  Ontology.namespaceUML: The IRI that the CIM's terms start with.
  Ontology.shortName: The profile's abbreviation, such as EQ.

  EquipmentVersion: Says which version of the Equipment profile this is.
  EquipmentVersion.baseUML: The release of the CIM's UML that the profile builds on.
  EquipmentVersion.baseURIcore: For information, the IEC profile nearest to the core part.
  EquipmentVersion.baseURIoperation: For information, the IEC profile nearest to the operation part.
  EquipmentVersion.baseURIshortCircuit:
    For information, the IEC profile nearest to the short-circuit part.
  EquipmentVersion.date: The day on which the profile was made.
  EquipmentVersion.differenceModelURI: The namespace that IEC 61970-552 gives to difference models.
  EquipmentVersion.entsoeUML: The release of ENTSO-E's UML that holds the profile.
  EquipmentVersion.entsoeURIcore:
    How a header names the core part. It ends in the major and minor version.
  EquipmentVersion.entsoeURIoperation:
    How a header names the operation part. It ends in the major and minor version.
  EquipmentVersion.entsoeURIshortCircuit:
    How a header names the short-circuit part. It ends in the major and minor version.
  EquipmentVersion.modelDescriptionURI: The namespace that IEC 61970-552 gives to headers.
  EquipmentVersion.namespaceRDF: The IRI that RDF's own terms start with.
  EquipmentVersion.namespaceUML: The IRI that the CIM's terms start with.
  EquipmentVersion.shortName: The profile's abbreviation, such as EQ.

  EquipmentBoundaryVersion: Says which version of the Equipment Boundary profile this is.
  EquipmentBoundaryVersion.baseURI: For information, the IEC profile nearest to this one.
  EquipmentBoundaryVersion.baseUML: The release of the CIM's UML that the profile builds on.
  EquipmentBoundaryVersion.date: The day on which the profile was made.
  EquipmentBoundaryVersion.differenceModelURI:
    The namespace that IEC 61970-552 gives to difference models.
  EquipmentBoundaryVersion.entsoeUML: The release of ENTSO-E's UML that holds the profile.
  EquipmentBoundaryVersion.entsoeURIcore:
    How a header names the core part. It ends in the major and minor version.
  EquipmentBoundaryVersion.entsoeURIoperation:
    How a header names the operation part. It ends in the major and minor version.
  EquipmentBoundaryVersion.modelDescriptionURI: The namespace that IEC 61970-552 gives to headers.
  EquipmentBoundaryVersion.namespaceRDF: The IRI that RDF's own terms start with.
  EquipmentBoundaryVersion.namespaceUML: The IRI that the CIM's terms start with.
  EquipmentBoundaryVersion.shortName: The profile's abbreviation, such as EQ.

  TopologyVersion: Says which version of the Topology profile this is.
  TopologyVersion.baseURI: For information, the IEC profile nearest to this one.
  TopologyVersion.entsoeURI: How a header names the profile. It ends in the major and minor version.
  TopologyVersion.baseUML: The release of the CIM's UML that the profile builds on.
  TopologyVersion.date: The day on which the profile was made.
  TopologyVersion.differenceModelURI: The namespace that IEC 61970-552 gives to difference models.
  TopologyVersion.entsoeUML: The release of ENTSO-E's UML that holds the profile.
  TopologyVersion.modelDescriptionURI: The namespace that IEC 61970-552 gives to headers.
  TopologyVersion.namespaceRDF: The IRI that RDF's own terms start with.
  TopologyVersion.namespaceUML: The IRI that the CIM's terms start with.
  TopologyVersion.shortName: The profile's abbreviation, such as EQ.

  TopologyBoundaryVersion: Says which version of the Topology Boundary profile this is.
  TopologyBoundaryVersion.baseUML: The release of the CIM's UML that the profile builds on.
  TopologyBoundaryVersion.baseURI: For information, the IEC profile nearest to this one.
  TopologyBoundaryVersion.date: The day on which the profile was made.
  TopologyBoundaryVersion.differenceModelURI:
    The namespace that IEC 61970-552 gives to difference models.
  TopologyBoundaryVersion.entsoeUML: The release of ENTSO-E's UML that holds the profile.
  TopologyBoundaryVersion.entsoeURI:
    How a header names the profile. It ends in the major and minor version.
  TopologyBoundaryVersion.modelDescriptionURI: The namespace that IEC 61970-552 gives to headers.
  TopologyBoundaryVersion.namespaceRDF: The IRI that RDF's own terms start with.
  TopologyBoundaryVersion.namespaceUML: The IRI that the CIM's terms start with.
  TopologyBoundaryVersion.shortName: The profile's abbreviation, such as EQ.

  SteadyStateHypothesisVersion: Says which version of the Steady State Hypothesis profile this is.
  SteadyStateHypothesisVersion.baseUML: The release of the CIM's UML that the profile builds on.
  SteadyStateHypothesisVersion.baseURI: For information, the IEC profile nearest to this one.
  SteadyStateHypothesisVersion.date: The day on which the profile was made.
  SteadyStateHypothesisVersion.differenceModelURI:
    The namespace that IEC 61970-552 gives to difference models.
  SteadyStateHypothesisVersion.entsoeUML: The release of ENTSO-E's UML that holds the profile.
  SteadyStateHypothesisVersion.entsoeURI:
    How a header names the profile. It ends in the major and minor version.
  SteadyStateHypothesisVersion.modelDescriptionURI:
    The namespace that IEC 61970-552 gives to headers.
  SteadyStateHypothesisVersion.namespaceRDF: The IRI that RDF's own terms start with.
  SteadyStateHypothesisVersion.namespaceUML: The IRI that the CIM's terms start with.
  SteadyStateHypothesisVersion.shortName: The profile's abbreviation, such as EQ.

  StateVariablesVersion: Says which version of the State Variables profile this is.
  StateVariablesVersion.baseUML: The release of the CIM's UML that the profile builds on.
  StateVariablesVersion.baseURI: For information, the IEC profile nearest to this one.
  StateVariablesVersion.date: The day on which the profile was made.
  StateVariablesVersion.differenceModelURI:
    The namespace that IEC 61970-552 gives to difference models.
  StateVariablesVersion.entsoeUML: The release of ENTSO-E's UML that holds the profile.
  StateVariablesVersion.entsoeURI:
    How a header names the profile. It ends in the major and minor version.
  StateVariablesVersion.modelDescriptionURI: The namespace that IEC 61970-552 gives to headers.
  StateVariablesVersion.namespaceRDF: The IRI that RDF's own terms start with.
  StateVariablesVersion.namespaceUML: The IRI that the CIM's terms start with.
  StateVariablesVersion.shortName: The profile's abbreviation, such as EQ.

  DiagramLayoutVersion: Says which version of the Diagram Layout profile this is.
  DiagramLayoutVersion.baseUML: The release of the CIM's UML that the profile builds on.
  DiagramLayoutVersion.baseURI: For information, the IEC profile nearest to this one.
  DiagramLayoutVersion.date: The day on which the profile was made.
  DiagramLayoutVersion.differenceModelURI:
    The namespace that IEC 61970-552 gives to difference models.
  DiagramLayoutVersion.entsoeUML: The release of ENTSO-E's UML that holds the profile.
  DiagramLayoutVersion.entsoeURI:
    How a header names the profile. It ends in the major and minor version.
  DiagramLayoutVersion.modelDescriptionURI: The namespace that IEC 61970-552 gives to headers.
  DiagramLayoutVersion.namespaceRDF: The IRI that RDF's own terms start with.
  DiagramLayoutVersion.namespaceUML: The IRI that the CIM's terms start with.
  DiagramLayoutVersion.shortName: The profile's abbreviation, such as EQ.

  GeographicalLocationVersion: Says which version of the Geographical Location profile this is.
  GeographicalLocationVersion.baseUML: The release of the CIM's UML that the profile builds on.
  GeographicalLocationVersion.baseURI: For information, the IEC profile nearest to this one.
  GeographicalLocationVersion.date: The day on which the profile was made.
  GeographicalLocationVersion.differenceModelURI:
    The namespace that IEC 61970-552 gives to difference models.
  GeographicalLocationVersion.entsoeUML: The release of ENTSO-E's UML that holds the profile.
  GeographicalLocationVersion.entsoeURI:
    How a header names the profile. It ends in the major and minor version.
  GeographicalLocationVersion.modelDescriptionURI:
    The namespace that IEC 61970-552 gives to headers.
  GeographicalLocationVersion.namespaceRDF: The IRI that RDF's own terms start with.
  GeographicalLocationVersion.namespaceUML: The IRI that the CIM's terms start with.
  GeographicalLocationVersion.shortName: The profile's abbreviation, such as EQ.

  dcat:Dataset: The header of a file, which says what the data is and where it comes from.

  md:Model: What a header says of the data in its file.
  md:Model.created: When the file was written. In Europe it is given in UTC.
  md:Model.DependentOn: The datasets without which this one cannot be used.
  md:Model.description: Free text for people. At most 2000 characters.
  md:Model.modelingAuthoritySet: Who answers for the data.
  md:Model.profile: The profiles that the data follows.
  md:Model.scenarioTime: The moment that the data stands for. In Europe it is given in UTC.
  md:Model.Supersedes: The datasets that this one takes the place of.
  md:Model.version: The version, for people to read. It only changes when the content does.

  md:FullModel: The header of a file that holds a whole dataset.

  adms:versionNotes: What changed since the version before.
  dcat:endDate: The end of the period that the data covers. Only given with a start.
  dcat:hasCurrentVersion: The version that is in force.
  dcat:hasVersion:
    Ties one version to the dataset in general. Releases differ on which of the two it points to.
  dcat:inSeries: The series that the dataset belongs to.
  dcat:isVersionOf: The model that the dataset is a version of.
  dcat:keyword:
    The short name of the profile, such as SSH. Left out if the file holds several profiles.
  dcat:nextVersion: The version after this one.
  dcat:previousVersion: The version before this one.
  dcat:startDate:
    The start of the period that the data covers, or its one moment, in UTC. If absent, the data
    holds at any time.
  dcat:temporalResolution:
    The smallest step between the times in the data, such as the market time unit.
  dcat:version: The version, for people to read.
  dcatcim:alternativeVersionOf:
    The dataset of which this is one of several alternative versions. One of them must be preferred.
  dcatcim:forwardDifference: The statements that are new since the previous version.
  dcatcim:preferredVersion: The alternative that is favoured.
  dcatcim:reverseDifference: The statements of the previous version that no longer hold.
  dcatcim:statement: One triple of the set.
  dcterms:accessRights: How confidential the data is.
  dcterms:accrualPeriodicity: The time frame, such as day-ahead.
  dcterms:conformsTo: The profiles and constraints that the data follows.
  dcterms:creator: Who made the data.
  dcterms:description: Free text for people.
  dcterms:hasPart: The datasets that this one is made of.
  dcterms:identifier: The identifier of this version of the data.
  dcterms:issued: When the data was released.
  dcterms:license:
    The terms on which the data may be used. If no holder is named, it is whoever first provided the
    data.
  dcterms:publisher: Who released the data.
  dcterms:references: The datasets that this one points into.
  dcterms:replaces: The datasets that this one takes the place of.
  dcterms:requires: The datasets without which this one cannot be used.
  dcterms:rights: A statement of the rights in the data.
  dcterms:rightsHolder: Who holds the rights in the data.
  dcterms:source: What the data was derived from.
  dcterms:spatial: The part of the grid that the data covers.
  dcterms:title: A name for people.
  dcterms:type: What sort of data it is.
  eumd:Model.applicationSoftware: The program that wrote the file.
  eumd:Model.processType: The business process that the data serves.
  eumd:Model.serviceLocation: The area that the service is given for.
  eumd:Model.usedSettings: The settings that the data was calculated with.
  eumd:applicationSoftware: The program that wrote the file, usually with its version.
  eumd:processType: The business process that the data serves.
  eumd:serviceLocation: The area that the service is given for.
  eumd:usedSettings: The settings that the data was calculated with.
  euvoc:status: The standing of the data, such as validated.
  md:version: A number that rises when the data changes.
  owl:versionInfo: The version, for people to read.
  prov:atLocation: The area that the data is for.
  prov:generatedAtTime: When the file was written. In Europe it is given in UTC.
  prov:hadPrimarySource:
    For a model that another party revised, the version of the modelling authority set that it first
    came from.
  prov:specializationOf:
    The version of the modelling authority set that supplies this model. A party that revises a
    model names its own.
  prov:wasAttributedTo: The party that the data comes from.
  prov:wasGeneratedBy: The activity that produced the data.
  prov:wasInfluencedBy: The datasets that this one depends on.
  prov:wasRevisionOf: The dataset that this one takes the place of.
  rdf:object: The value that a statement gives.
  rdf:predicate: The property that a statement gives.
  rdf:subject: The object that a statement is about.
  time:hasXSDDuration: How long the data is valid for.
  time:inXSDDateTimeStamp: The moment from which the data is valid.
