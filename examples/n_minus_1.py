"""An N-1 analysis with pypowsybl: python n_minus_1.py GRID.zip CO.xml SAR.xml"""

import sys
from typing import Any

import pypowsybl

import cimprofiles as cim
from cimprofiles.cgmes import v3_0 as cgmes
from cimprofiles.contingency import v2_3 as co
from cimprofiles.security_analysis_result import v2_5 as sar

powsybl: Any = pypowsybl  # It does not export its names to type checkers.
grid_file, co_file, sar_file = sys.argv[1:]
grid, outages = cgmes.load(grid_file), co.read(co_file)

analysis = powsybl.security.create_analysis()
for contingency in outages.all(co.Contingency):
    elements = outages.referrers(contingency, co.ContingencyEquipment)
    analysis.add_multiple_elements_contingency([e.equipment.id for e in elements], contingency.id)
outcome = analysis.run_ac(powsybl.network.load(grid_file))

results: list[sar.PowerFlowResult] = []
for key, case in outcome.post_contingency_results.items():
    if case.status.name != "CONVERGED":
        sys.exit(f"contingency {key}: {case.status.name}")
    for violation in (v for v in case.limit_violations if v.limit_type.name == "CURRENT"):
        side = ["ONE", "TWO", "THREE"].index(violation.side.name) + 1
        ends = grid.referrers(cim.Ref(violation.subject_id), cgmes.Terminal)
        result = sar.ContingencyPowerFlowResult(
            contingency=cim.Ref(key),
            acdc_terminal=cim.Ref.to(next(end for end in ends if end.sequence_number == side)),
            at_time=outages.header.start_date,
            is_violation=True,
            value_a=violation.value,
            value=100 * violation.value / violation.limit,
        )
        results.append(result)

dataset = sar.new(
    results,
    like=outages,
    depends_on=[grid, outages],
    title="N-1 violations",
    description="The currents above their limits after each contingency.",
    is_version_of=cim.Ref("urn:example:woodland-SAR"),
    accrual_periodicity="urn:example:daily",
    used_settings=["urn:example:pypowsybl-defaults"],
)
dataset.write(sar_file)
print(len(results), "violations;", repr(dataset.validate(context=[grid, outages], complete=True)))
