# Rules that several specifications repeat. A profile takes them with `use`.
format: 1

groups:
  iec-452:
    - C:452:ALL:NA:datatypes
    - R:452:ALL:NA:exchange
    - R:452:ALL:NA:exchange1
    - R:452:ALL:NA:exchange2
    - R:452:ALL:NA:exchange3
    - R:452:ALL:NA:exchange4
    - R:452:ALL:NA:cardinality
    - R:452:ALL:NA:associations
    - R:452:ALL:IdentifiedObject.name:rule
    - R:452:ALL:IdentifiedObject.description:rule
    - R:452:ALL:NA:uniqueIdentifier
    - R:452:ALL:NA:unitMultiplier
    - C:452:ALL:IdentifiedObject.name:stringLength
    - C:452:ALL:IdentifiedObject.description:stringLength
    - C:452:ALL:NA:float
  csa-codes:
    - R:CSA:ALL:Region:reference
    - R:CSA:ALL:SystemOperator:reference
    - R:CSA:ALL:wasAttributedTo:usage
  nc-codes:
    - R:NC:ALL:Region:reference
    - R:NC:ALL:SystemOperator:reference
    - R:NC:ALL:wasAttributedTo:usage

rules:
  C:452:ALL:NA:datatypes:
    description: A file holds bare values, without their datatype, unit or multiplier.
    upheld_by: test_datatypes_are_not_written
  R:452:ALL:NA:exchange:
    description: What was imported is exported again.
    upheld_by: test_what_is_read_is_written_again
  R:452:ALL:NA:exchange1:
    description: An optional value that was absent may stay absent.
    upheld_by: test_absent_values_stay_absent
  R:452:ALL:NA:exchange2:
    description: Optional properties are supported as fully as required ones.
    upheld_by: test_every_class_and_property_survives_writing
  R:452:ALL:NA:exchange3:
    description: A file may hold more than its profile has. That is reported, and is no error.
    built_in: extra-data
  R:452:ALL:NA:exchange4:
    description: A reader copes with any class, in the profile or not.
    upheld_by: test_data_outside_the_profile_is_kept
  R:452:ALL:NA:cardinality:
    description: Multiplicities hold, at both ends of an association.
    built_in: cardinality
  R:452:ALL:NA:associations:
    description: No association to a class outside the profile is asked for.
    upheld_by: test_references_may_leave_the_file
  R:452:ALL:IdentifiedObject.name:rule:
    description: A name is for people, and need not be unique.
    guidance: No program can tell whether a name is readable or hides data to be parsed.
  R:452:ALL:IdentifiedObject.description:rule:
    description: A description is for people.
    guidance: No program can tell whether a text is readable or hides data to be parsed.
  R:452:ALL:NA:uniqueIdentifier:
    description: Each object has an identifier of its own, which its mRID repeats.
    built_in: identifier
  R:452:ALL:NA:unitMultiplier:
    description: The multiplier none stands for 1.
    upheld_by: test_numbers_are_never_scaled
  C:452:ALL:IdentifiedObject.name:stringLength:
    description: A name must not be longer than 128 characters.
    having: cim:IdentifiedObject.name
    length: {of: cim:IdentifiedObject.name, max: 128}
  C:452:ALL:IdentifiedObject.description:stringLength:
    description: A description must not be longer than 256 characters.
    having: cim:IdentifiedObject.description
    length: {of: cim:IdentifiedObject.description, max: 256}
  C:452:ALL:NA:float:
    description: Numbers keep at least seven digits, and compare equal when those seven agree.
    upheld_by: test_floats_compare_by_seven_digits

  C:600:ALL:NA:FBOD4:
    description: Each reference leads to an object in one of the files that are exchanged.
    built_in: reference
  R:NC:ALL:NA:serialization:
    description: An object is written as a concrete class, never as an abstract one.
    built_in: abstract-class

  R:CSA:ALL:Region:reference: &region
    description: A region should be named by its Y code (EIC), with the right check character.
    severity: warning
    eic: {references_to: Region, type: Y}
  R:NC:ALL:Region:reference: *region
  R:CSA:ALL:SystemOperator:reference: &operator
    description: An operator should be named by its X code (EIC), with the right check character.
    severity: warning
    eic: {references_to: SystemOperator, type: X}
  R:NC:ALL:SystemOperator:reference: *operator
  R:CSA:ALL:wasAttributedTo:usage:
    description: The author should be named by its X code (EIC), with the right check character.
    severity: warning
    eic: {of: prov:wasAttributedTo, type: X}
  R:NC:ALL:wasAttributedTo:usage:
    description: The author should be named by its X code (EIC) or by its web address.
    severity: warning
    eic: {of: prov:wasAttributedTo, type: X, or_uri: true}

  C:MD:ALL:Dataset.conformsTo:cardinality:
    description: A dataset for any frame but the boundary must say what it conforms to.
    class: Dataset
    when:
      present: spatial
      not: {has: {of: spatial, in: "https://energy.referencedata.eu/Frame/BoundaryModel"}}
    required: conformsTo
