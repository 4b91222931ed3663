versions: [DH@2.3, DM@2.4, DM@3.0, SAR@2.4, SAR@2.5]
rules:
  C:MD:ALL:Dataset.conformsTo:cardinality:
    passes:
      - header spatial=<https://energy.referencedata.eu/Frame/BE> conformsTo=<https://example.org/a>
      - header spatial=<https://energy.referencedata.eu/Frame/BoundaryModel> conformsTo=-
      - header conformsTo=-
    fails:
      - header spatial=<https://energy.referencedata.eu/Frame/BE> conformsTo=-
