versions: [SIS@2.3, SIS@2.4]
rules:
  C:NC:SIS:PowerShiftKeySchedule.ParticipationFactorTimePoint:dependency:
    passes:
      - s=PowerShiftKeySchedule ; ParticipationFactorTimePoint PowerShiftKeySchedule=@s
      - s=PowerShiftKeySchedule ; PowerShiftKeyDistribution PowerShiftKeySchedule=@s
    fails:
      - PowerShiftKeySchedule
  C:NC:SIS:PowerShiftKeySchedule:associations:
    passes:
      - PowerShiftKeySchedule PowerElectronicsUnit=@a
      - PowerShiftKeySchedule EnergyBlockOrder=@b
    fails:
      - PowerShiftKeySchedule
      - PowerShiftKeySchedule PowerElectronicsUnit=@a EnergyBlockOrder=@b
  C:NC:SIS:PowerShiftKeyDistribution:associations:
    passes:
      - PowerShiftKeyDistribution PowerBidSchedule=@a
      - PowerShiftKeyDistribution PowerShiftKeyStrategy=@b
    fails:
      - PowerShiftKeyDistribution
      - PowerShiftKeyDistribution PowerBidSchedule=@a PowerShiftKeyStrategy=@b
  C:NC:SIS:GenericSequenceSchedule:associations:
    passes:
      - GenericSequenceSchedule EnergyBlockOrder=@o
    fails:
      - GenericSequenceSchedule
  C:NC:SIS:PowerBidSchedule:associations:
    passes:
      - PowerBidSchedule ScheduleResource=@a
      - PowerBidSchedule PowerRemedialAction=@b
    fails:
      - PowerBidSchedule
      - PowerBidSchedule ScheduleResource=@a PowerRemedialAction=@b
