versions: [CO@2.2, CO@2.3]
rules:
  C:NC:CO:Contingency.ContingencyElement:outOfRangeAndExceptional:
    passes:
      - c=OutOfRangeContingency ; ContingencyEquipment Contingency=@c ; ContingencyEquipment Contingency=@c
    fails:
      - c=OutOfRangeContingency ; ContingencyEquipment Contingency=@c
      - ExceptionalContingency
  C:NC:CO:ContingencyEquipment.contingentStatus:allowedValues:
    passes:
      - ContingencyEquipment contingentStatus=outOfService
    fails:
      - ContingencyEquipment contingentStatus=inService
