# This profile has few rules of its own, so its cases are those of the built-in checks.
versions: [GD@1.1]
rules:
  R:452:ALL:NA:cardinality:
    passes:
      - f=Fault ; FaultCause Fault=@f
      - p=Location ; PositionPoint Location=@p
      - e=Breaker ; Fault FaultyEquipment=@e
      - FaultCauseType name=same name=same
    fails:
      - Fault
      - Location
      - GridDisturbance
      - f=Fault duration=- ; FaultCause Fault=@f
      - FaultCause certaintyLevel=high certaintyLevel=low
      - FaultCause FaultCauseType=-
      - e=Breaker ; Fault FaultyEquipment=@e ; Fault FaultyEquipment=@e
  datatype:
    passes:
      - Interruption interruptedPower=1E3 duration=P1Y startDateTime=2026-03-01T24:00:00
      - Fault isPermanent=0 phases=<cim16:PhaseCode.ABC>
    fails:
      - Interruption interruptedPower=12,5
      - Interruption interruptedPower=1_000
      - Interruption interruptedPower=
      - Interruption duration=3600
      - Interruption startDateTime=01.03.2026
      - Interruption Outage=text
      - Interruption name=@reference
      - Fault isPermanent=yes
      - Fault sequenceNumber=1.5
      - Fault category=technicl
      - Fault category=<nc:TripKind.manual>
  target-class:
    passes:
      - FaultOutage Outage=@o ; o=UnplannedOutage
      - Fault FaultyEquipment=@e ; e=cim16:ACLineSegment
      - Fault FaultyEquipment=@e ; e=cim17:Equipment
      - Fault FaultyEquipment=@e ; e=x:VendorDevice
    fails:
      - FaultOutage Outage=@o ; o=FaultCauseType
      - Fault FaultyEquipment=@e ; e=cim17:Substation
  reference:
    passes:
      - PositionPoint Location=@p ; p=cim:Location
    open:
      - PositionPoint Location=@elsewhere
  R:NC:ALL:NA:serialization:
    passes: [Breaker]
    fails: [Equipment, Outage]
  R:452:ALL:NA:uniqueIdentifier:
    fails: [FaultCauseType mRID=another]
  R:452:ALL:NA:exchange3:
    fails: [VendorThing]
