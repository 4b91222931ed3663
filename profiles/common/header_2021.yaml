# The header that the version 1.0 profiles each define for themselves.
format: 1

groups:
  header-2021: [Model, FullModel, Date, URL]

classes:
  md:Model:
    abstract: true
    bare: true
    attributes:
      version: {type: Integer, mult: 1..1}
      euvoc:status: {type: IRI, mult: 0..1}
      dcat:keyword: {type: StringFixedLanguage, mult: 1..1}
      dcterms:accessRights: {type: IRI, mult: 0..1}
      dcterms:conformsTo: {type: StringIRI, mult: 1..*}
      dcterms:identifier: {type: StringIRI, mult: 1..1}
      dcterms:license: {type: String, mult: 0..1}
      dcterms:type: {type: String, mult: 0..1}
      prov:generatedAtTime: {type: DateTime, mult: 0..1}
      prov:atLocation: {type: IRI, mult: 0..1}
      prov:wasInfluencedBy: {type: IRI, mult: 1..*}
      prov:wasAttributedTo: {type: IRI, mult: 1..1}
      prov:wasRevisionOf: {type: IRI, mult: 0..1}
      time:inXSDDateTimeStamp: {type: DateTimeStamp, mult: 0..1}
      time:hasXSDDuration: {type: Duration, mult: 0..1}
      eumd:processType: {type: IRI, mult: 1..1}
      dcterms:creator: {type: StringIRI, mult: 1..1}
      eumd:serviceLocation: {type: IRI, mult: 0..1}
  md:FullModel:
    parent: Model
