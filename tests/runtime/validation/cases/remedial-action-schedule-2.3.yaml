versions: [RAS@2.3, RAS@2.4]
rules:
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
