# Cases are in the notation of ../notation.py. Without `versions` they are for every version that
# has the rule. A case under `open` must leave the rule unchecked.
rules:
  C:452:ALL:IdentifiedObject.name:stringLength:
    passes: [any cim:IdentifiedObject.name=é*128]
    fails: [any cim:IdentifiedObject.name=x*129]
  C:452:ALL:IdentifiedObject.description:stringLength:
    passes: [any cim:IdentifiedObject.description=x*256]
    fails: [any cim:IdentifiedObject.description=x*257]

  R:452:ALL:NA:exchange3:
    passes: [any]
    fails: [any x:Vendor.colour=red]
  R:452:ALL:NA:uniqueIdentifier:
    passes: [any ; any]
    fails: [twin=any ; twin=any]
  R:452:ALL:NA:cardinality:
    passes: [header version=1]
    fails: [header version=1 version=2]
  C:600:ALL:NA:FBOD4:
    passes: [header]
    open: [any >=@elsewhere]
  R:NC:ALL:NA:serialization:
    passes: [any]
    fails: [abstract]

  R:CSA:ALL:Region:reference: &region
    passes:
      - any >Region=<#urn:entsoe:10Y1001C--00059P>
      - any >Region=@uuid
    fails:
      - any >Region=<#urn:entsoe:10Y1001C--00059Q>
      - any >Region=<#urn:entsoe:10X1001A1001A094>
      - any >Region=<#_CORE>
  R:NC:ALL:Region:reference: *region
  R:CSA:ALL:SystemOperator:reference: &operator
    passes:
      - any >SystemOperator=<https://example.org/EIC/10X1001A1001A094>
    fails:
      - any >SystemOperator=<https://example.org/EIC/10X1001A1001A095>
      - any >SystemOperator=<https://example.org/EIC/10Y1001C--00059P>
  R:NC:ALL:SystemOperator:reference: *operator
  R:CSA:ALL:wasAttributedTo:usage: &author
    passes:
      - header prov:wasAttributedTo=<urn:eic:10X1001A1001A094>
    fails:
      - header prov:wasAttributedTo=<urn:eic:10X1001A1001A093>
      - header prov:wasAttributedTo=<urn:party:somebody>
  R:NC:ALL:wasAttributedTo:usage: *author
