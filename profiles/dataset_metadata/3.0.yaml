format: 1
name: DatasetMetadata
keyword: DM
version: "3.0"
iri: https://ap-voc.cim4.eu/DatasetMetadata/3.0
title: Dataset metadata vocabulary
description: The dcat:Dataset header of Network Code release 2.4.
publisher: ENTSO-E
version_info: 3.0.1
identifier: urn:uuid:bd3a1070-b4e9-4a0f-8e9a-cba679d29179
conforms_to: [urn:iso:std:iec:61970-401:draft:ed-1, urn:iso:std:iec:61970-501:draft:ed-2]

use: [header-primitives, C:MD:ALL:Dataset.conformsTo:cardinality, nc-header, requires-NC-cardinality]

classes:
  dcat:Dataset:
    bare: true
    attributes:
      dcterms:accessRights: {type: URI, mult: 0..1}
      dcterms:accrualPeriodicity: {type: URI, mult: 0..1}
      eumd:applicationSoftware: {type: String, mult: 0..1, stereotypes: deprecated}
      dcterms:conformsTo: {type: URI, mult: 1..*}
      dcterms:description: {type: LangString, mult: 0..1}
      endDate: {type: DateTimeStamp, mult: 0..1}
      prov:generatedAtTime: {type: DateTimeStamp, mult: 1..1, stereotypes: deprecated}
      dcterms:identifier: {type: UUID, mult: 1..1}
      dcterms:issued: {type: DateTime, mult: 0..1}
      keyword: {type: String, mult: 0..*}
      dcterms:license: {type: URI, mult: 0..1}
      eumd:processType: {type: URI, mult: 0..1, stereotypes: deprecated}
      dcterms:publisher: {type: URI, mult: 1..1}
      dcterms:rights: {type: String, mult: 0..1}
      dcterms:rightsHolder: {type: String, mult: 0..1}
      dcterms:source: {type: URI, mult: 0..*, stereotypes: deprecated}
      dcterms:spatial: {type: URI, mult: 0..1}
      startDate: {type: DateTimeStamp, mult: 1..1}
      temporalResolution: {type: Duration, mult: 0..1}
      dcterms:title: {type: String, mult: 1..1}
      dcterms:type: {type: URI, mult: 0..1}
      eumd:usedSettings: {type: URI, mult: 0..*, stereotypes: deprecated}
      version: {type: Version, mult: 1..1}
      adms:versionNotes: {type: LangString, mult: 0..1}
      prov:wasGeneratedBy: {type: URI, mult: 1..1, stereotypes: deprecated}
    associations:
      dcatcim:alternativeVersionOf:
        to: Dataset
        mult: 0..1
        from: 0..*
        inverse: hasAlternativeVersion
      dcterms:hasPart: {to: Dataset, mult: 0..*, from: 0..*, inverse: isPartOf}
      inSeries: {to: Dataset, mult: 0..1, from: 0..*, inverse: seriesMember}
      isVersionOf: {to: Dataset, mult: 1..1, from: 0..*, inverse: hasVersion}
      nextVersion: {to: Dataset, mult: 0..1, from: 0..1, inverse: previousVersion}
      dcatcim:preferredVersion: {to: Dataset, mult: 0..1, from: 0..*, inverse: hasPreferredVersion}
      previousVersion: {to: Dataset, mult: 0..1, from: 0..1, inverse: nextVersion}
      dcterms:references: {to: Dataset, mult: 0..*, from: 0..*, inverse: isReferencedBy}
      dcterms:replaces: {to: Dataset, mult: 0..*, from: 0..*, inverse: isReplacedBy}
      dcterms:requires: {to: Dataset, mult: 0..*, from: 0..*, inverse: isRequiredBy}
  dcatcim:DifferenceSet:
    parent: Dataset
    bare: true
    attributes:
      forwardDifference: {type: Statements, mult: 0..1}
      reverseDifference: {type: Statements, mult: 0..1}
  rdf:Statement:
    abstract: true
    bare: true
    stereotypes: Compound
    attributes:
      object: {type: String, mult: 1..1, stereotypes: not rdf}
      predicate: {type: String, mult: 1..1, stereotypes: not rdf}
      subject: {type: String, mult: 1..1, stereotypes: not rdf}
  dcatcim:Statements:
    bare: true
    stereotypes: Compound
    attributes:
      dcterms:identifier: {type: UUID, mult: 1..1}
      statement: {type: Statement, mult: 1..*}
      dcterms:title: {type: String, mult: 1..1}

rules:
  InverseAssociationPresent:
    description: A header should state an association from its other end.
    severity: warning
    checks:
      - {having: "dcatcim:hasAlternativeVersion", forbidden: "dcatcim:hasAlternativeVersion"}
      - {having: "dcatcim:hasPreferredVersion", forbidden: "dcatcim:hasPreferredVersion"}
      - {having: "dcat:hasVersion", forbidden: "dcat:hasVersion"}
      - {having: "dcterms:isPartOf", forbidden: "dcterms:isPartOf"}
      - {having: "dcterms:isReferencedBy", forbidden: "dcterms:isReferencedBy"}
      - {having: "dcterms:isReplacedBy", forbidden: "dcterms:isReplacedBy"}
      - {having: "dcterms:isRequiredBy", forbidden: "dcterms:isRequiredBy"}
      - {having: "dcat:seriesMember", forbidden: "dcat:seriesMember"}
