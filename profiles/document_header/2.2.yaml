format: 1
name: DocumentHeader
keyword: DH
version: "2.2"
iri: http://entsoe.eu/ns/CIM/DocumentHeader-EU/2.2
title: Document header vocabulary
description: The md:FullModel header of Network Code release 2.2.
publisher: ENTSO-E
version_info: 2.2.0
prior_version: http://entsoe.eu/ns/CIM/DocumentHeader-EU/2.1
identifier: urn:uuid:1c73cc65-8bcc-445a-8d18-0dbd7c94b118
conforms_to: [urn:iso:std:iec:61970-401:draft:ed-1, urn:iso:std:iec:61970-501:draft:ed-2]

namespaces:
  cim: http://iec.ch/TC57/CIM100#
  dcterms: http://purl.org/dc/terms/#
  eu: http://iec.ch/TC57/CIM100-European#
  eumd: http://entsoe.eu/ns/Metadata-European#
  profcim: http://iec.ch/TC57/ns/CIM/prof-cim#

use: [header-primitives, eu:URI, md:FullModel]

classes:
  md:Model:
    abstract: true
    bare: true
    stereotypes: not md
    attributes:
      created: {type: DateTime, mult: 0..1, term: Model.created}
      prov:generatedAtTime: {type: DateTime, mult: 0..1}
      euvoc:status: {type: IRI, mult: 0..1}
      eumd:applicationSoftware: {type: String, mult: 0..1, term: Model.applicationSoftware}
      dcterms:description: {type: String, mult: 0..1}
      modelingAuthoritySet: {type: URI, mult: 0..1, term: Model.modelingAuthoritySet}
      prov:atLocation: {type: IRI, mult: 0..1}
      dcat:keyword: {type: StringFixedLanguage, mult: 0..1}
      scenarioTime: {type: DateTime, mult: 0..1, term: Model.scenarioTime}
      dcterms:accessRights: {type: IRI, mult: 0..1}
      profile: {type: URI, mult: 0..*, term: Model.profile}
      prov:wasInfluencedBy: {type: IRI, mult: 0..*}
      dcterms:conformsTo: {type: StringIRI, mult: 0..*}
      prov:hadPrimarySource: {type: IRI, mult: 0..*}
      dcat:version: {type: String, mult: 0..1}
      dcterms:identifier: {type: StringIRI, mult: 0..1}
      prov:wasGeneratedBy: {type: IRI, mult: 0..*}
      dcterms:license: {type: String, mult: 0..1}
      prov:wasAttributedTo: {type: IRI, mult: 0..*}
      eumd:usedSettings: {type: IRI, mult: 0..*, term: Model.usedSettings}
      prov:wasRevisionOf: {type: IRI, mult: 0..*}
      dcterms:rights: {type: String, mult: 0..1}
      prov:specializationOf: {type: IRI, mult: 0..*}
      dcterms:rightsHolder: {type: String, mult: 0..1}
      dcterms:type: {type: String, mult: 0..1}
      dcterms:accrualPeriodicity: {type: IRI, mult: 0..1}
      eumd:processType: {type: IRI, mult: 0..1, term: Model.processType}
      dcterms:creator: {type: StringIRI, mult: 0..1}
      eumd:serviceLocation: {type: IRI, mult: 0..1, term: Model.serviceLocation}
      dcat:previousVersion: {type: String, mult: 0..1}
      dcat:hasVersion: {type: String, mult: 0..1}
      dcat:isVersionOf: {type: String, mult: 0..1}
      dcat:hasCurrentVersion: {type: String, mult: 0..1}
      adms:versionNotes: {type: String, mult: 0..1}
      dcterms:source: {type: StringIRI, mult: 0..1}
      dcat:startDate: {type: DateTimeStamp, mult: 0..1}
      dcat:endDate: {type: DateTimeStamp, mult: 0..1}
      description: {type: String, mult: 0..1, term: Model.description, python: model_description}
      version: {type: String, mult: 0..1, term: Model.version, python: model_version}
    associations:
      DependentOn:
        to: Model
        mult: 0..*
        from: 0..*
        term: Model.DependentOn
        inverse: {name: Depending, term: Model.Depending}
      Supersedes:
        to: Model
        mult: 0..*
        from: 0..*
        term: Model.Supersedes
        inverse: {name: SupersededBy, term: Model.SupersededBy}
  dm:DifferenceModel:
    parent: Model
    attributes:
      preconditions: {type: Statement, mult: 1..*, stereotypes: not dm}
      reverseDifferences: {type: Statement, mult: 1..*, stereotypes: not dm}
      forwardDifferences: {type: Statement, mult: 1..*, stereotypes: not dm}
  md:Statement:
    abstract: true
    stereotypes: [Compound, rdf, not md]
    attributes:
      subject: {type: String, mult: 1..1, stereotypes: not md}
      predicate: {type: String, mult: 1..1, stereotypes: not md}
      object: {type: String, mult: 1..1, stereotypes: not md}
