format: 1
extends: AE@2.3
name: AssessedElement
keyword: AE
version: "2.2"
iri: http://entsoe.eu/ns/CIM/AssessedElement-EU/2.2
version_info: 2.2.0
prior_version: http://entsoe.eu/ns/CIM/AssessedElement-EU/2.1
identifier: urn:uuid:a2de1738-214d-4552-b894-5b33cbc34218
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

remove:
  - nc:CriticalElementContingencyKind
  - nc:CrossBorderRelevance
  - nc:BiddingZoneBorder
  - Line
  - nc:AssessedElement.insideCapacityMargin
  - nc:AssessedElement.normalCoordinatedValidationAdjustment
  - nc:AssessedElement.normalCoordinatedValidationAdjustmentJustification
  - nc:AssessedElement.normalIndividualValidationAdjustment
  - nc:AssessedElement.normalIndividualValidationAdjustmentJustification
  - nc:AssessedElement.normalIndividualValidationAdjustmentShare
  - nc:AssessedElement.normalTargetRemainingAvailableMarginJustification
  - nc:AssessedElement.outsideCapacityMargin
  - nc:AssessedElement.criticalElementContingency
  - nc:AssessedElement.normalCriticalElementContingencyJustification
  - nc:AssessedElement.Line
  - C:NC:AE:AssessedElementWithContingency.combinationConstraintKind:allowedValues

classes:
  nc:AssessedElement:
    attributes:
      isCritical: {type: Boolean, mult: 0..1}
      isCrossBorderRelevant: {type: Boolean, mult: 0..1}

rules:
  C:NC:AE:AssessedElement:associations:
    description: An assessed element must name the equipment, limit or corridor it watches.
    class: AssessedElement
    at_least_one:
      [ConductingEquipment, OperationalLimit, DCTieCorridor, AssessedPowerTransferCorridor]
    digest: e2c783fe378d
