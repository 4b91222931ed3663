versions: [DM@3.0, SAR@2.5]
rules:
  requires-NC-cardinality:
    passes:
      - header conformsTo=<https://ap.cim4.eu/Contingency/2.5> requires=<urn:x>
      - header conformsTo=<http://entsoe.eu/ns/CIM/Contingency-EU/2.2>
    fails:
      - header conformsTo=<urn:x> conformsTo=<https://ap.cim4.eu/Contingency/2.5>
  InverseAssociationPresent:
    passes:
      - header requires=<urn:a>
    fails:
      - header dcterms:isRequiredBy=<urn:a>
      - header dcat:seriesMember=<urn:a>
