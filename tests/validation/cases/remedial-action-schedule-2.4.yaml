versions: [RAS@2.4]
rules:
  C:NC:RAS:RemedialActionSchedule:proposingEntity:
    passes:
      - RemedialActionSchedule ProposingEntity=@e
      - s=RemedialActionSchedule ; ProposingRemedialActionScheduleShare RemedialActionSchedule=@s
    fails:
      - RemedialActionSchedule
  C:NC:RAS:RemedialActionScheduleGroup.GroupDependency:cardinality:
    passes:
      - >-
        g=RemedialActionScheduleGroup
        ; RemedialActionScheduleDependency RemedialActionScheduleGroup=@g
        ; RemedialActionScheduleDependency RemedialActionScheduleGroup=@g
        ; RemedialActionScheduleDependency RemedialActionScheduleGroup=@g
    fails:
      - >-
        g=RemedialActionScheduleGroup
        ; RemedialActionScheduleDependency RemedialActionScheduleGroup=@g
        ; RemedialActionScheduleDependency RemedialActionScheduleGroup=@g
  C:NC:RAS:RemedialActionScheduleGroup:dependency:
    passes:
      - >-
        g=RemedialActionScheduleGroup
        ; RemedialActionScheduleDependency RemedialActionScheduleGroup=@g ProposedRemedialActionSchedule=@p
        ; RemedialActionScheduleDependency RemedialActionScheduleGroup=@g ReplacedRemedialActionSchedule=@r
    fails:
      - >-
        g=RemedialActionScheduleGroup
        ; RemedialActionScheduleDependency RemedialActionScheduleGroup=@g ProposedRemedialActionSchedule=@p
      - >-
        g=RemedialActionScheduleGroup
        ; RemedialActionScheduleDependency RemedialActionScheduleGroup=@g ReplacedRemedialActionSchedule=@r
  C:NC:RAS:RemedialActionScheduleDependency.kind:cardinality:
    passes:
      - RemedialActionScheduleDependency
      - RemedialActionScheduleDependency RemedialActionScheduleGroup=@g kind=exclusive
    fails:
      - RemedialActionScheduleDependency RemedialActionScheduleGroup=@g
  C:NC:RAS:RemedialActionScheduleDependency.kind:applicability:
    passes:
      - RemedialActionScheduleDependency
      - RemedialActionScheduleDependency RemedialActionScheduleGroup=@g kind=exclusive
    fails:
      - RemedialActionScheduleDependency kind=exclusive
  C:NC:RAS:RemedialActionScheduleDependency:associations:
    passes:
      - RemedialActionScheduleDependency RemedialActionScheduleGroup=@g ProposedRemedialActionSchedule=@p
      - RemedialActionScheduleDependency ProposedRemedialActionSchedule=@p ReplacedRemedialActionSchedule=@r
    fails:
      - RemedialActionScheduleDependency RemedialActionScheduleGroup=@g
      - RemedialActionScheduleDependency RemedialActionScheduleGroup=@g ProposedRemedialActionSchedule=@p ReplacedRemedialActionSchedule=@r
      - RemedialActionScheduleDependency ProposedRemedialActionSchedule=@p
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
