"""One day of coordinated security analysis, through the five profiles.

Run it in an empty folder. It writes one file for each step, then reads and checks them together.
"""

from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import cimprofiles as cim
from cimprofiles.assessed_element import v2_0 as ae
from cimprofiles.contingency import v1_0 as co
from cimprofiles.grid_disturbance import v1_1 as gd
from cimprofiles.remedial_action_schedule import v1_0 as ras
from cimprofiles.security_analysis_result import v2_4 as sar

# These belong to the grid model and to other files, which this example only refers to.
GRID_MODEL = "urn:uuid:7f0c1d52-55d1-4a0b-9d0e-0c6a1f3b8e01"
NORTH_LINE, SOUTH_LINE, SOUTH_TERMINAL, SOUTH_LIMIT = "north", "south", "south-end", "south-limit"
NORTH_BREAKER, REDISPATCH = "north-breaker", "redispatch"
OPERATOR = "urn:entsoe:10X1001A1001A094"
REGION = "urn:entsoe:10Y1001C--00059P"
PROCESS = "urn:example:process:security-analysis"
EVENING = datetime(2026, 3, 2, 17, 30, tzinfo=UTC)

# What a header should say since release 2.3, and only its sender knows.
METADATA: dict[str, Any] = {
    "access_rights": "urn:example:confidentiality:operators",
    "is_version_of": "urn:example:series:daily",
    "publisher": OPERATOR,
    "references": [GRID_MODEL],
    "spatial": REGION,
    "start_date": EVENING,
    "version": "1.0.0",
    "was_generated_by": PROCESS,
}


def watch_the_south_line() -> cim.Dataset:
    element = ae.AssessedElement(
        mrid="watch-south",
        name="South line",
        in_base_case=True,
        conducting_equipment=cim.Ref(SOUTH_LINE),
        assessed_system_operator=cim.Ref(OPERATOR),
        scanned_for_region=cim.Ref(REGION),
    )
    return ae.new([element])


def study_the_loss_of_the_north_line() -> cim.Dataset:
    trip = co.OrdinaryContingency(
        mrid="loss-of-north",
        name="Loss of the north line",
        must_study=True,
        contingency_owner=cim.Ref(OPERATOR),
        assessed_element=[cim.Ref("watch-south")],
        remedial_action=[cim.Ref(REDISPATCH)],
    )
    line = co.ContingencyEquipment(
        mrid="north-out",
        contingency=cim.Ref.to(trip),
        equipment=cim.Ref(NORTH_LINE),
        contingent_status=co.ContingencyEquipmentStatusKind.outOfService,
    )
    return co.new(
        [trip, line],
        was_influenced_by=[GRID_MODEL],
        was_attributed_to=OPERATOR,
        process_type=PROCESS,
        creator=OPERATOR,
    )


def report_the_overload() -> cim.Dataset:
    overload = sar.ContingencyPowerFlowResult(
        contingency=cim.Ref("loss-of-north"),
        acdc_terminal=cim.Ref(SOUTH_TERMINAL),
        operational_limit=cim.Ref(SOUTH_LIMIT),
        at_time=EVENING,
        is_violation=True,
        value=112.5,
        absolute_value=1800,
        value_a=1800,
    )
    return sar.new(
        [overload],
        title="Results for the evening",
        accrual_periodicity="urn:example:time-frame:day-ahead",
        used_settings=["urn:example:settings:ac-power-flow"],
        **METADATA,
    )


def schedule_a_remedy(results: cim.Dataset) -> cim.Dataset:
    schedules = ras.new(
        was_influenced_by=[GRID_MODEL, f"urn:uuid:{results.header.id}"],
        was_attributed_to=OPERATOR,
        was_generated_by=PROCESS,
        process_type=PROCESS,
        creator=OPERATOR,
        accrual_periodicity="urn:example:time-frame:day-ahead",
        in_xsd_date_time_stamp=EVENING,
        has_xsd_duration=cim.Duration("PT1H"),
    )
    for result in results.all(sar.ContingencyPowerFlowResult):
        if result.is_violation:
            schedule = ras.RemedialActionSchedule(
                mrid=f"relieve-{result.contingency.id}",
                status_kind=ras.RemedialActionScheduleStatusKind.agreed,
                remedial_action=cim.Ref(REDISPATCH),
                contingency=cim.Ref(result.contingency.id),
                total_cost=12_000,
                total_cost_currency=ras.Currency.EUR,
            )
            answer = ras.RemedialActionScheduleAcceptance(
                kind=ras.AcceptanceKind.accepted,
                remedial_action_schedule=cim.Ref.to(schedule),
                system_operator=cim.Ref(OPERATOR),
            )
            schedules.add(schedule, answer)
    return schedules


def record_the_lightning_strike() -> cim.Dataset:
    wgs84 = gd.CoordinateSystem(mrid="wgs84", crs_urn="urn:ogc:def:crs:EPSG::4326")
    tower = gd.Location(mrid="tower-17", coordinate_system=cim.Ref.to(wgs84))
    point = gd.PositionPoint(x_position="50.85", y_position="4.35", location=cim.Ref.to(tower))
    storm = gd.GridDisturbance(mrid="storm", name="Evening storm")
    fault = gd.Fault(
        mrid="flashover",
        grid_disturbance=cim.Ref.to(storm),
        faulty_equipment=cim.Ref(NORTH_LINE),
        location=cim.Ref.to(tower),
        occurred_date_time=EVENING,
        duration=cim.Duration("PT0.08S"),
        sequence_number=1,
        category=gd.FaultCategoryKind.technical,
        fault_kind=gd.FaultKind.lineToGround,
        is_directly_earthed=True,
        is_intermittent=False,
        is_permanent=False,
    )
    lightning = gd.FaultCauseType(mrid="lightning", name="Lightning")
    cause = gd.FaultCause(
        mrid="flashover-cause",
        fault=cim.Ref.to(fault),
        fault_cause_type=cim.Ref.to(lightning),
        certainty_level=gd.CertaintyLevelKind.high,
    )
    outage = gd.UnplannedOutage(
        mrid="north-outage",
        equipments=cim.Ref(NORTH_LINE),
        duration=cim.Duration("PT25M"),
        trip_kind=gd.TripKind.automatic,
        auto_reclosing_kind=gd.AutoReclosingKind.manuallyAfterInspection,
        system_unit_kind=gd.SystemUnitKind.overheadLine,
    )
    breaker = gd.Equipment(
        id=NORTH_BREAKER, concrete_class="Breaker", unplanned_outage=cim.Ref.to(outage)
    )
    objects = [wgs84, tower, point, storm, fault, lightning, cause, outage, breaker]
    return gd.new(objects, title="Evening storm", **METADATA)


def main() -> None:
    folder = Path("day")
    folder.mkdir(exist_ok=True)
    watch_the_south_line().write(folder / "AE.xml")
    study_the_loss_of_the_north_line().write(folder / "CO.xml")
    report_the_overload().write(folder / "SAR.xml")
    schedule_a_remedy(cim.read(folder / "SAR.xml")).write(folder / "RAS.xml")
    record_the_lightning_strike().write(folder / "GD.xml")

    day = cim.read_all(folder)
    report = day.validate()
    print(f"{len(day)} files, {len(report.findings)} findings")

    links = day.links()
    for fault in day.all(gd.Fault):
        for element in links.referrers(fault.faulty_equipment, co.ContingencyEquipment):
            foreseen = day.resolve(element.contingency, co.Contingency)
            assert foreseen is not None
            print(f"The fault was foreseen as: {foreseen.name}")
            for result in links.referrers(foreseen, sar.PowerFlowResult):
                print(f"  expected loading: {result.value}%")
            for schedule in links.referrers(foreseen, ras.RemedialActionSchedule):
                print(f"  remedy: {schedule.remedial_action.id}, {schedule.status_kind.value}")


if __name__ == "__main__":
    main()
