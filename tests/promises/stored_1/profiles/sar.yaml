format: 1
extends: SAR@2.4
namespaces: {ex: "https://example.org/ns#"}
remove: [PowerFlowResult.valueA:range]
classes:
  nc:PowerFlowResult:
    attributes:
      ex:solver: {type: String, mult: 0..1}
