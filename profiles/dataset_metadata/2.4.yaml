# ENTSO-E's RDFS has the IRI properties as associations from a header to a header, most with a
# placeholder at the far end. They name licences, regions and the like, so here they are IRIs.
# It also has publisher and hasPart under mistaken names; these are the ones that files use.
format: 1
name: DatasetMetadata
keyword: DM
version: "2.4"
iri: https://ap-voc.cim4.eu/DatasetMetadata/2.4
title: Dataset metadata vocabulary
description: The dcat:Dataset header of Network Code release 2.3.
publisher: ENTSO-E
version_info: 2.4.0
identifier: urn:uuid:f7bb07f7-8614-4ff5-88da-2b4824b143f1

namespaces:
  dcatcim: https://cim4.eu/ns/dcat-cim#

use: [C:MD:ALL:Dataset.conformsTo:cardinality, nc-header, nc-header-2.3]

classes:
  dcat:Dataset:
    bare: true
    attributes:
      dcterms:accessRights: {type: IRI, mult: 0..1}
      dcterms:accrualPeriodicity: {type: IRI, mult: 0..1}
      dcatcim:alternativeVersionOf: {type: IRI, mult: 0..1}
      dcterms:conformsTo: {type: IRI, mult: 0..*}
      dcterms:description: {type: String, mult: 0..1}
      dcat:endDate: {type: DateTimeStamp, mult: 0..1}
      prov:generatedAtTime: {type: DateTime, mult: 0..1}
      dcat:hasCurrentVersion: {type: IRI, mult: 0..1}
      dcterms:hasPart: {type: IRI, mult: 0..*}
      dcterms:identifier: {type: String, mult: 0..1}
      dcat:inSeries: {type: IRI, mult: 0..1}
      dcterms:issued: {type: DateTime, mult: 0..1}
      dcat:isVersionOf: {type: IRI, mult: 0..1}
      dcat:keyword: {type: String, mult: 0..1}
      dcterms:license: {type: IRI, mult: 0..1}
      dcat:nextVersion: {type: IRI, mult: 0..1}
      dcatcim:preferredVersion: {type: IRI, mult: 0..1}
      dcat:previousVersion: {type: IRI, mult: 0..1}
      eumd:processType: {type: IRI, mult: 0..1}
      dcterms:publisher: {type: IRI, mult: 0..1}
      dcterms:references: {type: IRI, mult: 0..*}
      dcterms:replaces: {type: IRI, mult: 0..*}
      dcterms:rights: {type: String, mult: 0..1}
      dcterms:rightsHolder: {type: String, mult: 0..1}
      dcterms:source: {type: IRI, mult: 0..1}
      dcterms:spatial: {type: IRI, mult: 0..1}
      dcat:startDate: {type: DateTimeStamp, mult: 0..1}
      dcat:temporalResolution: {type: Duration, mult: 0..1}
      dcterms:title: {type: String, mult: 0..1}
      dcterms:type: {type: IRI, mult: 0..1}
      eumd:usedSettings: {type: IRI, mult: 0..*}
      dcat:version: {type: String, mult: 0..1}
      adms:versionNotes: {type: String, mult: 0..1}
      prov:wasGeneratedBy: {type: IRI, mult: 0..1}
