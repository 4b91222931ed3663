# The rules that CGMES 3.0 states for all its profiles. A profile takes them with `use`.
format: 1

groups:
  iec-600:
    - C:301:ALL:Float:specialValues
    - C:600:ALL:NA:GENC1
    - C:600:ALL:NA:GENC4
    - C:600:ALL:NA:GENC5
    - C:600:ALL:NA:HGEN2

rules:
  C:301:ALL:Float:specialValues:
    description: A number must not be INF or NaN.
    built_in: finite-number
    digest: 608538beeb14
  C:600:ALL:NA:GENC1:
    description: No two objects share an identifier.
    covered_by: identifier
    digest: e7d594b9d362
  C:600:ALL:NA:GENC4:
    description: An identifier should be a UUID.
    built_in: uuid
    digest: 10f597021fd8
  C:600:ALL:NA:GENC5:
    description: An rdf:ID should start with an underscore, and have at most 60 characters.
    built_in: rdf-id
    digest: efdecb95096b
  C:600:ALL:NA:HGEN2:
    description: Each file has one header.
    covered_by: header
    digest: 73f72b3d80c2
