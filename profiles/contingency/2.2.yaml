format: 1
extends: CO@2.3
name: Contingency
keyword: CO
version: "2.2"
iri: http://entsoe.eu/ns/CIM/Contingency-EU/2.2
version_info: 2.2.0
prior_version: http://entsoe.eu/ns/CIM/Contingency-EU/2.1
identifier: urn:uuid:8947de1c-6e53-4f1f-82c3-99ef118db9eb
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
former_headers: []

remove: [Contingency.nc:SimulationEvents, C:NC:CO:ContingencyElement.Equipment:allowedClasses]

renames:
  Contingency.mustStudy: Contingency.normalMustStudy
  Contingency.probability: Contingency.normalProbability
  Contingency.ContingencyOwner: Contingency.EquipmentOperator

classes:
  Contingency:
    associations:
      SimulationEvents:
        to: SimulationEvents
        mult: 0..1
        from: 0..1
        stereotypes: NC
        inverse: {stereotypes: NC}
  nc:ExceptionalContingency:
    attributes:
      kind: {mult: 1..1}
  ContingencyElement:
    associations:
      Contingency: {from: 0..*}
