versions: [CO@2.3]
rules:
  C:NC:CO:ContingencyElement.Equipment:allowedClasses:
    passes:
      - ContingencyEquipment Equipment=@e ; e=cim17:ACLineSegment
      - ContingencyEquipment Equipment=@e ; e=cim16:SynchronousMachine
      - ContingencyEquipment Equipment=@e ; e=cim:PowerElectronicsConnection
      - ContingencyEquipment Equipment=@e ; e=nc:StaticVarCompensator
    fails:
      - ContingencyEquipment Equipment=@e ; e=cim17:Disconnector
      - ContingencyEquipment Equipment=@e ; e=cim:BusbarSection
    open:
      - ContingencyEquipment Equipment=@elsewhere
      - ContingencyEquipment Equipment=@e ; e=cim17:Equipment
