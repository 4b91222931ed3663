# What ENTSO-E's shapes demand of a dcat:Dataset header beyond its vocabulary, under their names.
# The shapes list profile versions. These rules hold for every version since release 2.3, which
# moved the profiles to cim4.eu. A file that fails them can still be used, so they are warnings.
format: 1

groups:
  nc-header:
    - accessRights-NC-cardinality
    - issued-NC-cardinality
    - keyword-NC-cardinality
    - spatial-NC-cardinality
    - accrualPeriodicity-NC-cardinality
    - usedSettings-NC-cardinality
    - alternativeVersionAndPreferredVersion-dependency
  nc-header-2.3:
    - identifier-NC-cardinality
    - isVersionOf-NC-cardinality
    - publisher-NC-cardinality
    - references-NC-cardinality
    - startDate-NC-cardinality
    - title-NC-cardinality
    - version-NC-cardinality
    - wasGeneratedBy-NC-cardinality

rules:
  accessRights-NC-cardinality:
    description: A Network Code dataset should have accessRights in its header.
    severity: warning
    class: Dataset
    when: &network-code
      pattern: {of: conformsTo, some: true, matches: "^https://ap(-voc)?[.]cim4[.]eu/[A-Za-z]+/[0-9]"}
    required: accessRights
  issued-NC-cardinality:
    description: A Network Code dataset should have issued in its header.
    severity: warning
    class: Dataset
    when: *network-code
    required: issued
  keyword-NC-cardinality:
    description: A Network Code dataset should have keyword in its header.
    severity: warning
    class: Dataset
    when: *network-code
    required: keyword
  spatial-NC-cardinality:
    description: A Network Code dataset should have spatial in its header.
    severity: warning
    class: Dataset
    when: *network-code
    required: spatial
  accrualPeriodicity-NC-cardinality:
    description: An IAM, RAS or SAR dataset should have accrualPeriodicity in its header.
    severity: warning
    class: Dataset
    when:
      pattern:
        of: conformsTo
        some: true
        matches: "[.]cim4[.]eu/(ImpactAssessmentMatrix|RemedialActionSchedule|SecurityAnalysisResult)/"
    required: accrualPeriodicity
  usedSettings-NC-cardinality:
    description: A SAR dataset should have usedSettings in its header.
    severity: warning
    class: Dataset
    when: {pattern: {of: conformsTo, some: true, matches: "[.]cim4[.]eu/SecurityAnalysisResult/"}}
    required: usedSettings
  identifier-NC-cardinality:
    description: A Network Code dataset should have identifier in its header.
    severity: warning
    class: Dataset
    when: *network-code
    required: identifier
  isVersionOf-NC-cardinality:
    description: A Network Code dataset should have isVersionOf in its header.
    severity: warning
    class: Dataset
    when: *network-code
    required: isVersionOf
  publisher-NC-cardinality:
    description: A Network Code dataset should have publisher in its header.
    severity: warning
    class: Dataset
    when: *network-code
    required: publisher
  references-NC-cardinality:
    description: A Network Code dataset should have references in its header.
    severity: warning
    class: Dataset
    when: *network-code
    required: references
  startDate-NC-cardinality:
    description: A Network Code dataset should have startDate in its header.
    severity: warning
    class: Dataset
    when: *network-code
    required: startDate
  title-NC-cardinality:
    description: A Network Code dataset should have title in its header.
    severity: warning
    class: Dataset
    when: *network-code
    required: title
  version-NC-cardinality:
    description: A Network Code dataset should have version in its header.
    severity: warning
    class: Dataset
    when: *network-code
    required: version
  wasGeneratedBy-NC-cardinality:
    description: A Network Code dataset should have wasGeneratedBy in its header.
    severity: warning
    class: Dataset
    when: *network-code
    required: wasGeneratedBy
  requires-NC-cardinality:
    description: A Network Code dataset should have requires in its header.
    severity: warning
    class: Dataset
    when: *network-code
    required: requires
  alternativeVersionAndPreferredVersion-dependency:
    description: A header should have alternativeVersionOf and preferredVersion together, or neither.
    severity: warning
    class: Dataset
    when: {present: alternativeVersionOf}
    required: preferredVersion
    otherwise: {forbidden: preferredVersion}
