versions: [CO@1.0]
rules:
  C:CSA:CO:Contingency.RemedialAction:usageCurative:
    passes:
      - OrdinaryContingency RemedialAction=@a ; a=csa:SchemeRemedialAction csa:RemedialAction.kind=<csa:RemedialActionKind.curative>
      - a=csa:SchemeRemedialAction csa:RemedialAction.kind=<csa:RemedialActionKind.preventive> ; OrdinaryContingency
    fails:
      - OrdinaryContingency RemedialAction=@a ; a=csa:SchemeRemedialAction csa:RemedialAction.kind=<csa:RemedialActionKind.preventive>
      - OrdinaryContingency RemedialAction=@a ; a=nc:SchemeRemedialAction nc22:RemedialAction.kind=<nc:RemedialActionKind.preventive>
      - csa:SchemeRemedialAction csa:RemedialAction.kind=<csa:RemedialActionKind.curative> ; OrdinaryContingency
      - nc:SchemeRemedialAction nc:RemedialAction.kind=<nc:RemedialActionKind.curativeAndPreventive> ; OrdinaryContingency
    open:
      - OrdinaryContingency RemedialAction=@elsewhere
  C:CSA:CO:Contingency.ContingencyElement:ordinaryContingency:
    passes:
      - c=OrdinaryContingency ; ContingencyEquipment Contingency=@c
    fails:
      - OrdinaryContingency
      - c=OrdinaryContingency ; ContingencyEquipment Contingency=@c ; ContingencyEquipment Contingency=@c
  C:CSA:CO:Contingency.ContingencyElement:outOfRangeAndExceptional:
    passes:
      - c=ExceptionalContingency ; ContingencyEquipment Contingency=@c ; ContingencyEquipment Contingency=@c
    fails:
      - c=ExceptionalContingency ; ContingencyEquipment Contingency=@c
      - OutOfRangeContingency
