versions: [RAS@2.2, RAS@2.3, RAS@2.4]
rules:
  C:NC:RAS:RemedialActionSchedule:proposingEntity:
    passes:
      - RemedialActionSchedule ProposingEntity=@e
      - s=RemedialActionSchedule ; ProposingRemedialActionScheduleShare RemedialActionSchedule=@s
    fails:
      - RemedialActionSchedule
