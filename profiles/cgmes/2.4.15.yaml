format: 1
name: CGMES
keyword: CGMES
version: "2.4.15"
iri: urn:cimbind:CGMES/2.4.15
description: A grid model as one set of objects, each with the fields of all these profiles.
publisher: ENTSO-E

# A profile that defines objects stands before those that describe them.
combines: [EQ@2.4.15, EQ_BD@2.4.15, SSH@2.4.15, TP@2.4.15, TP_BD@2.4.15, SV@2.4.15, DL@2.4.15,
  GL@2.4.15]
carries: [DY@2.4.15]
