versions: [RAS@2.4]
rules:
  C:NC:RAS:RemedialActionScheduleResponse.rejectionReasonKind:required:
    passes:
      - RemedialActionScheduleResponse kind=accepted
      - RemedialActionScheduleResponse kind=refused rejectionReasonKind=other
    fails:
      - RemedialActionScheduleResponse kind=refused
  C:NC:RAS:RemedialActionScheduleResponse.rejectionReason:applicability:
    passes:
      - RemedialActionScheduleResponse rejectionReason=late
      - RemedialActionScheduleResponse rejectionReasonKind=other rejectionReason=late
    fails:
      - RemedialActionScheduleResponse rejectionReasonKind=other
