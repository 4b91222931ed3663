# ENTSO-E's RDFS has the IRI properties as associations from a header to a header, most with a
# placeholder at the far end. They name licences, regions and the like, so here they are IRIs.
format: 1  # keep
name: DocumentHeader
keyword: DH
version: "2.3"
iri: https://ap-voc.cim4.eu/DocumentHeader/2.3
title: Document header vocabulary
description: The md:FullModel header of Network Code release 2.3.
publisher: ENTSO-E
version_info: 2.3.4
identifier: urn:uuid:0693858e-f49d-46c2-805d-1dbb9fd9d90f

namespaces:
  dcatcim: https://cim4.eu/ns/dcat-cim#

classes:
  md:Model:
    abstract: true
    bare: true
    attributes:
      dcterms:accessRights: {type: IRI, mult: 0..1}
      dcterms:accrualPeriodicity: {type: IRI, mult: 0..1}
      dcatcim:alternativeVersionOf: {type: IRI, mult: 0..1}
      eumd:applicationSoftware: {type: String, mult: 0..1, term: Model.applicationSoftware}
      dcterms:conformsTo: {type: IRI, mult: 0..*}
      md:created: {type: DateTime, mult: 0..1, term: Model.created}
      md:DependentOn: {type: IRI, mult: 0..*, term: Model.DependentOn}
      md:description: {type: String, mult: 0..1, term: Model.description, python: model_description}
      dcterms:description: {type: String, mult: 0..1}
      dcat:endDate: {type: DateTimeStamp, mult: 0..1}
      prov:generatedAtTime: {type: DateTime, mult: 0..1}
      dcterms:identifier: {type: String, mult: 0..1}
      dcat:inSeries: {type: IRI, mult: 0..1}
      dcterms:issued: {type: DateTime, mult: 0..1}
      dcat:isVersionOf: {type: IRI, mult: 0..1}
      dcat:keyword: {type: String, mult: 0..*}
      dcterms:license: {type: IRI, mult: 0..1}
      md:modelingAuthoritySet: {type: eu:URI, mult: 0..1, term: Model.modelingAuthoritySet}
      dcat:nextVersion: {type: IRI, mult: 0..1}
      dcatcim:preferredVersion: {type: IRI, mult: 0..1}
      dcat:previousVersion: {type: IRI, mult: 0..1}
      eumd:processType: {type: IRI, mult: 0..1}
      md:profile: {type: eu:URI, mult: 0..*, term: Model.profile}
      dcterms:publisher: {type: IRI, mult: 0..1}
      dcterms:references: {type: IRI, mult: 0..*}
      dcterms:replaces: {type: IRI, mult: 0..*}
      dcterms:rights: {type: String, mult: 0..1}
      dcterms:rightsHolder: {type: String, mult: 0..1}
      md:scenarioTime: {type: DateTime, mult: 0..1, term: Model.scenarioTime}
      dcterms:source: {type: IRI, mult: 0..1}
      dcterms:spatial: {type: IRI, mult: 0..1}
      dcat:startDate: {type: DateTimeStamp, mult: 0..1}
      euvoc:status: {type: IRI, mult: 0..1}
      md:Supersedes: {type: IRI, mult: 0..*, term: Model.Supersedes}
      dcat:temporalResolution: {type: Duration, mult: 0..1}
      dcterms:title: {type: String, mult: 0..1}
      dcterms:type: {type: IRI, mult: 0..1}
      eumd:usedSettings: {type: IRI, mult: 0..*}
      md:version: {type: String, mult: 0..1, term: Model.version, python: model_version}
      dcat:version: {type: String, mult: 0..1}
      adms:versionNotes: {type: String, mult: 0..1}
      prov:wasGeneratedBy: {type: IRI, mult: 0..1}
  md:FullModel: {parent: Model}

rules:
  C:MD:ALL:Dataset.conformsTo:cardinality:
    description: A dataset for any frame but the boundary must say what it conforms to.
    class: Model
    when:
      present: spatial
      not: {has: {of: spatial, in: "https://energy.referencedata.eu/Frame/BoundaryModel"}}
    required: conformsTo
  # As for the dcat:Dataset header, in common/header_rules.yaml.
  accessRights-NC-cardinality:
    description: A Network Code dataset should have accessRights in its header.
    severity: warning
    class: Model
    when: &network-code
      pattern: {of: conformsTo, some: true, matches: "^https://ap(-voc)?[.]cim4[.]eu/[A-Za-z]+/[0-9]"}
    required: accessRights
  issued-NC-cardinality:
    description: A Network Code dataset should have issued in its header.
    severity: warning
    class: Model
    when: *network-code
    required: issued
  keyword-NC-cardinality:
    description: A Network Code dataset should have keyword in its header.
    severity: warning
    class: Model
    when: *network-code
    required: keyword
  spatial-NC-cardinality:
    description: A Network Code dataset should have spatial in its header.
    severity: warning
    class: Model
    when: *network-code
    required: spatial
  accrualPeriodicity-NC-cardinality:
    description: An IAM, RAS or SAR dataset should have accrualPeriodicity in its header.
    severity: warning
    class: Model
    when:
      pattern:
        of: conformsTo
        some: true
        matches: "[.]cim4[.]eu/(ImpactAssessmentMatrix|RemedialActionSchedule|SecurityAnalysisResult)/"
    required: accrualPeriodicity
  usedSettings-NC-cardinality:
    description: A SAR dataset should have usedSettings in its header.
    severity: warning
    class: Model
    when: {pattern: {of: conformsTo, some: true, matches: "[.]cim4[.]eu/SecurityAnalysisResult/"}}
    required: usedSettings
  identifier-NC-cardinality:
    description: A Network Code dataset should have identifier in its header.
    severity: warning
    class: Model
    when: *network-code
    required: identifier
  isVersionOf-NC-cardinality:
    description: A Network Code dataset should have isVersionOf in its header.
    severity: warning
    class: Model
    when: *network-code
    required: isVersionOf
  publisher-NC-cardinality:
    description: A Network Code dataset should have publisher in its header.
    severity: warning
    class: Model
    when: *network-code
    required: publisher
  references-NC-cardinality:
    description: A Network Code dataset should have references in its header.
    severity: warning
    class: Model
    when: *network-code
    required: references
  startDate-NC-cardinality:
    description: A Network Code dataset should have startDate in its header.
    severity: warning
    class: Model
    when: *network-code
    required: startDate
  title-NC-cardinality:
    description: A Network Code dataset should have title in its header.
    severity: warning
    class: Model
    when: *network-code
    required: title
  version-NC-cardinality:
    description: A Network Code dataset should have version in its header.
    severity: warning
    class: Model
    when: *network-code
    required: dcat:version
  wasGeneratedBy-NC-cardinality:
    description: A Network Code dataset should have wasGeneratedBy in its header.
    severity: warning
    class: Model
    when: *network-code
    required: wasGeneratedBy
  alternativeVersionAndPreferredVersion-dependency:
    description: A header should have alternativeVersionOf and preferredVersion together, or neither.
    severity: warning
    class: Model
    when: {present: alternativeVersionOf}
    required: preferredVersion
    otherwise: {forbidden: preferredVersion}
