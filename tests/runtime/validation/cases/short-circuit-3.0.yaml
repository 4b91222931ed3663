versions: [SC@3.0]
rules:
  C:301:SC:SeriesCompensator.varistorRatedCurrent:usage:
    passes:
      - SeriesCompensator varistorPresent=false
    fails:
      - SeriesCompensator varistorPresent=false varistorRatedCurrent=1
  C:301:SC:SeriesCompensator.varistorVoltageThreshold:usage:
    passes:
      - SeriesCompensator varistorPresent=false
    fails:
      - SeriesCompensator varistorPresent=false varistorVoltageThreshold=1
  C:452:SC:PowerTransformerEnd.grounded:grounding:
    passes:
      - PowerTransformerEnd grounded=true rground=0 xground=0
    fails:
      - PowerTransformerEnd grounded=true rground=0
  C:452:SC:SynchronousMachine.earthing:attributes:
    passes:
      - SynchronousMachine earthing=false
    fails:
      - SynchronousMachine earthing=true earthingStarPointR=0
  C:600:SC:SeriesCompensator.varistorRatedCurrent:required:
    passes:
      - SeriesCompensator varistorPresent=true varistorRatedCurrent=1
    fails:
      - SeriesCompensator varistorPresent=true
  C:600:SC:SeriesCompensator.varistorVoltageThreshold:required:
    passes:
      - SeriesCompensator varistorPresent=true varistorVoltageThreshold=1
    fails:
      - SeriesCompensator varistorPresent=true
