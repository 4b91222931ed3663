format: 1
extends: GD@1.1
name: GridDisturbance
keyword: GD
version: "1.0"
iri: http://entsoe.eu/ns/CIM/GridDisturbance-EU/1.0
version_info: 1.0.0
identifier: urn:uuid:81c488d7-a09f-49ef-a3cd-3bb19a1d6f16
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
  profcim: http://iec.ch/TC57/ns/CIM/prof-cim#
headers: [DH@2.2]

use: [nc-codes]

remove:
  - Equipment.nc:UnplannedOutage
  - Fault.nc:BaseVoltage
  - RealEnergy
  - C:13:GL:CoordinateSystem.crsUrn:epsg
  - C:13:GL:PositionPoint:coordinates

classes:
  Equipment:
    abstract: false
    associations:
      UnplannedOutage:
        to: UnplannedOutage
        mult: 0..1
        from: 1..*
        stereotypes: NC
        inverse: {name: TrippedEquipment, stereotypes: NC}
  Fault:
    associations:
      BaseVoltage:
        to: BaseVoltage
        mult: 0..1
        from: 0..*
        stereotypes: NC
        inverse: {stereotypes: NC}

datatypes:
  RealEnergy:
    value: Float
    unit: Wh
    attributes:
      multiplier: {type: UnitMultiplier, mult: 0..1}
