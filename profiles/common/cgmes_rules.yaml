# The rules that CGMES 3.0 states for all its profiles. A profile takes them with `use`.
format: 1

groups:
  iec-600:
    - C:301:ALL:Float:specialValues
    - C:600:ALL:NA:GENC1
    - C:600:ALL:NA:GENC4
    - C:600:ALL:NA:GENC5
    - C:600:ALL:NA:HGEN2
    - C:600:ALL:NA:PROF10

rules:
  C:301:ALL:Float:specialValues: {to_declare: It needs SPARQL., digest: 608538beeb14}
  C:600:ALL:NA:GENC1: {to_declare: It needs SPARQL., digest: e7d594b9d362}
  C:600:ALL:NA:GENC4: {to_declare: It needs SPARQL., digest: 10f597021fd8}
  C:600:ALL:NA:GENC5: {to_declare: It needs SPARQL., digest: efdecb95096b}
  C:600:ALL:NA:HGEN2:
    {to_declare: "Its official shape has no target, or is switched off.", digest: 73f72b3d80c2}
  C:600:ALL:NA:PROF10: {to_declare: It needs SPARQL., digest: e0c160c2e12a}
