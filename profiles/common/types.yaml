# A profile gets each of these by referring to it, or by listing it under `use`.
format: 1

groups:
  # The official vocabularies list these for their header, though no class of theirs has them.
  header-primitives: [Date, IRI, StringFixedLanguage, StringIRI, URL]

primitives:
  Boolean: {xsd: boolean}
  Date: {xsd: date}
  DateTime: {xsd: dateTime}
  Decimal: {xsd: decimal}
  Duration: {xsd: duration}
  Float: {xsd: float}
  Integer: {xsd: integer}
  MonthDay: {xsd: gMonthDay}
  String: {xsd: string}
  Time: {xsd: time}
  URI: {xsd: iri}
  UUID: {xsd: string}
  Version: {xsd: string}
  eu:URI: {xsd: anyURI}
  eumd:DateTimeStamp: {xsd: dateTimeStamp}
  profcim:IRI: {xsd: iri}
  profcim:StringFixedLanguage: {xsd: string}
  profcim:StringIRI: {xsd: iriString}
  profcim:URL: {xsd: anyURI}
  rdf:LangString: {xsd: langString}

datatypes:
  ActivePower: {value: Float, unit: W, multiplier: M}
  AngleDegrees: {value: Float, unit: deg, multiplier: none}
  ApparentPower: {value: Float, unit: VA, multiplier: M}
  CurrentFlow: {value: Float, unit: A, multiplier: none}
  Frequency: {value: Float, unit: Hz, multiplier: none}
  Impedance: {value: Float, unit: ohm, multiplier: none}
  Money:
    value: Decimal
    attributes:
      unit: {type: Currency, mult: 0..1}
      multiplier: {type: UnitMultiplier, mult: 0..1}
  PerCent: {value: Float, unit: none, multiplier: none}
  PU: {value: Float, unit: none, multiplier: none}
  Reactance: {value: Float, unit: ohm, multiplier: none}
  ReactivePower: {value: Float, unit: VAr, multiplier: M}
  RealEnergy: {value: Float, unit: Wh, multiplier: M}
  Resistance: {value: Float, unit: ohm, multiplier: none}
  Seconds: {value: Float, unit: s, multiplier: none}
  Voltage: {value: Float, unit: V, multiplier: k}

classes:
  IdentifiedObject:
    abstract: true
    attributes:
      mRID: {type: String, mult: 1..1}
      name: {type: String, mult: 0..1}
      description: {type: String, mult: 0..1}
