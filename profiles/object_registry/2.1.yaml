format: 1
extends: OR@2.2
name: ObjectRegistry
keyword: OR
version: "2.1"
iri: http://entsoe.eu/ns/CIM/ObjectRegistry-EU/2.1
version_info: 2.1.0
prior_version: http://entsoe.eu/ns/CIM/ObjectRegistry-EU/2.0
identifier: urn:uuid:14166b65-abaa-4611-b466-34975c15c27d
conforms_to:
  - file://CGMES-30v25_501-20v01.eap
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

namespaces:
  cim: http://iec.ch/TC57/CIM100#
  nc: http://entsoe.eu/ns/nc#
  eu: http://iec.ch/TC57/CIM100-European#
  profcim: http://iec.ch/TC57/ns/CIM/prof-cim#
headers: [DH@2.2]
former_headers: []

remove: [Name.nc:IdentifiedObject, Name.nc:NameType, Name.nc:UniqueIdentifiedObject]

classes:
  Name:
    associations:
      UniqueIdentifiedObject:
        to: IdentifiedObject
        mult: 0..1
        from: 0..*
        stereotypes: NC
        inverse: {name: AlternativeIdentifier, stereotypes: NC}
      IdentifiedObject:
        to: IdentifiedObject
        mult: 0..1
        from: 0..*
        stereotypes: NC
        inverse: {stereotypes: NC}
      NameType: {to: NameType, mult: 0..1, from: 0..*, stereotypes: NC, inverse: {stereotypes: NC}}
