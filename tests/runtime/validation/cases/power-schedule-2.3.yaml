versions: [PS@2.3, PS@2.4]
rules:
  C:NC:PS:PowerSchedule:dc-associations:
    passes:
      - PowerSchedule
      - PowerSchedule DCPole=@p
    fails:
      - PowerSchedule DCPole=@p DCTieCorridor=@c
