versions: [DH@2.3, DM@2.4, DM@3.0, SAR@2.4, SAR@2.5]
rules:
  C:MD:ALL:Dataset.conformsTo:cardinality:
    passes:
      - header spatial=<https://energy.referencedata.eu/Frame/BE> conformsTo=<https://example.org/a>
      - header spatial=<https://energy.referencedata.eu/Frame/BoundaryModel> conformsTo=-
      - header conformsTo=-
    fails:
      - header spatial=<https://energy.referencedata.eu/Frame/BE> conformsTo=-
  accessRights-NC-cardinality:
    passes:
      - header conformsTo=<https://ap.cim4.eu/Contingency/2.5> accessRights=<urn:x>
      - header conformsTo=<http://entsoe.eu/ns/CIM/Contingency-EU/2.2>
    fails:
      - header conformsTo=<urn:x> conformsTo=<https://ap.cim4.eu/Contingency/2.5>
  issued-NC-cardinality:
    passes:
      - header conformsTo=<https://ap.cim4.eu/Contingency/2.5> issued=2026-01-01T00:00:00Z
      - header conformsTo=<http://entsoe.eu/ns/CIM/Contingency-EU/2.2>
    fails:
      - header conformsTo=<urn:x> conformsTo=<https://ap.cim4.eu/Contingency/2.5>
  keyword-NC-cardinality:
    passes:
      - header conformsTo=<https://ap.cim4.eu/Contingency/2.5> keyword=x
      - header conformsTo=<http://entsoe.eu/ns/CIM/Contingency-EU/2.2>
    fails:
      - header conformsTo=<urn:x> conformsTo=<https://ap.cim4.eu/Contingency/2.5>
  spatial-NC-cardinality:
    passes:
      - header conformsTo=<https://ap.cim4.eu/Contingency/2.5> spatial=<urn:x>
      - header conformsTo=<http://entsoe.eu/ns/CIM/Contingency-EU/2.2>
    fails:
      - header conformsTo=<urn:x> conformsTo=<https://ap.cim4.eu/Contingency/2.5>
  accrualPeriodicity-NC-cardinality:
    passes:
      - header conformsTo=<https://ap.cim4.eu/SecurityAnalysisResult/2.5> accrualPeriodicity=<urn:x>
      - header conformsTo=<https://ap.cim4.eu/Contingency/2.5>
    fails:
      - header conformsTo=<urn:x> conformsTo=<https://ap.cim4.eu/SecurityAnalysisResult/2.5>
  usedSettings-NC-cardinality:
    passes:
      - header conformsTo=<https://ap.cim4.eu/SecurityAnalysisResult/2.5> usedSettings=<urn:x>
      - header conformsTo=<https://ap.cim4.eu/Contingency/2.5>
    fails:
      - header conformsTo=<urn:x> conformsTo=<https://ap.cim4.eu/SecurityAnalysisResult/2.5>
  alternativeVersionAndPreferredVersion-dependency:
    passes:
      - header alternativeVersionOf=<urn:a> preferredVersion=<urn:b>
      - header
    fails:
      - header alternativeVersionOf=<urn:a>
      - header preferredVersion=<urn:b>
