import calendar
import math

import pytest

import cimprofiles as cim
from cimprofiles._runtime.core.values.literals import CODECS
from tests.runtime.documents import ELEMENT, HEADER, TRIP, content, document, read, written


def test_a_month_and_day_is_one_that_a_leap_year_has():
    days = [(month, day) for month in range(14) for day in range(33)]
    taken = [pair for pair in days if CODECS["gMonthDay"].accepts("--{:02}-{:02}".format(*pair))]
    last = {month: calendar.monthrange(2024, month)[1] for month in range(1, 13)}
    assert taken == [(month, day) for month, day in days if 1 <= day <= last.get(month, 0)]
    with pytest.raises(ValueError):
        CODECS["gMonthDay"].parse("--02-31Z")


@pytest.mark.parametrize("text", ["1e999", "-1.8E308", "9" * 400])
@pytest.mark.parametrize("before", [0, 100], ids=["alone", "in a run"])
def test_a_number_too_large_for_a_float_is_a_finding_and_is_kept(text, before):
    others = [TRIP.replace("trip", f"t{n}").replace(">0.5<", f">{n}e-3<") for n in range(before)]
    form = document(HEADER, ELEMENT, *others, TRIP.replace(">0.5<", f">{text}<"))
    (finding,) = (f for f in cim.validate(form.encode()).findings if f.rule == "datatype")
    assert (finding.severity, finding.object) == ("error", "trip")
    assert "too large" in finding.message
    assert read(form).get("trip").probability is None
    assert content(written(read(form))) == content(form)


def test_infinity_and_the_largest_float_are_read():
    parse = CODECS["float"].parse
    assert (parse("-INF"), parse("1.7976931348623157e308")) == (-math.inf, 1.7976931348623157e308)
