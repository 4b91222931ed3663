versions: [DH@2.3, DM@2.4, SAR@2.4]
rules:
  identifier-NC-cardinality:
    passes:
      - header conformsTo=<https://ap.cim4.eu/Contingency/2.5> identifier=x
      - header conformsTo=<http://entsoe.eu/ns/CIM/Contingency-EU/2.2>
    fails:
      - header conformsTo=<urn:x> conformsTo=<https://ap.cim4.eu/Contingency/2.5>
  isVersionOf-NC-cardinality:
    passes:
      - header conformsTo=<https://ap.cim4.eu/Contingency/2.5> isVersionOf=<urn:x>
      - header conformsTo=<http://entsoe.eu/ns/CIM/Contingency-EU/2.2>
    fails:
      - header conformsTo=<urn:x> conformsTo=<https://ap.cim4.eu/Contingency/2.5>
  publisher-NC-cardinality:
    passes:
      - header conformsTo=<https://ap.cim4.eu/Contingency/2.5> publisher=<urn:x>
      - header conformsTo=<http://entsoe.eu/ns/CIM/Contingency-EU/2.2>
    fails:
      - header conformsTo=<urn:x> conformsTo=<https://ap.cim4.eu/Contingency/2.5>
  references-NC-cardinality:
    passes:
      - header conformsTo=<https://ap.cim4.eu/Contingency/2.5> references=<urn:x>
      - header conformsTo=<http://entsoe.eu/ns/CIM/Contingency-EU/2.2>
    fails:
      - header conformsTo=<urn:x> conformsTo=<https://ap.cim4.eu/Contingency/2.5>
  startDate-NC-cardinality:
    passes:
      - header conformsTo=<https://ap.cim4.eu/Contingency/2.5> startDate=2026-01-01T00:00:00Z
      - header conformsTo=<http://entsoe.eu/ns/CIM/Contingency-EU/2.2>
    fails:
      - header conformsTo=<urn:x> conformsTo=<https://ap.cim4.eu/Contingency/2.5>
  title-NC-cardinality:
    passes:
      - header conformsTo=<https://ap.cim4.eu/Contingency/2.5> title=x
      - header conformsTo=<http://entsoe.eu/ns/CIM/Contingency-EU/2.2>
    fails:
      - header conformsTo=<urn:x> conformsTo=<https://ap.cim4.eu/Contingency/2.5>
  version-NC-cardinality:
    passes:
      - header conformsTo=<https://ap.cim4.eu/Contingency/2.5> dcat:version=x
      - header conformsTo=<http://entsoe.eu/ns/CIM/Contingency-EU/2.2>
    fails:
      - header conformsTo=<urn:x> conformsTo=<https://ap.cim4.eu/Contingency/2.5>
  wasGeneratedBy-NC-cardinality:
    passes:
      - header conformsTo=<https://ap.cim4.eu/Contingency/2.5> wasGeneratedBy=<urn:x>
      - header conformsTo=<http://entsoe.eu/ns/CIM/Contingency-EU/2.2>
    fails:
      - header conformsTo=<urn:x> conformsTo=<https://ap.cim4.eu/Contingency/2.5>
