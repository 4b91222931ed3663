from datetime import timedelta
from decimal import Decimal

import pytest

from cimprofiles import Duration


@pytest.mark.parametrize(
    ("text", "months", "seconds"),
    [
        ("P1Y2M", 14, "0"),
        ("-P1Y2M", -14, "0"),
        ("P1DT2H3M4.5S", 0, "93784.5"),
        ("-P1M1D", -1, "-86400"),
    ],
)
def test_months_and_seconds_have_the_sign(text, months, seconds):
    assert (Duration(text).months, Duration(text).seconds) == (months, Decimal(seconds))
    assert Duration(text) != Duration(text[1:] if text[0] == "-" else "-" + text)


@pytest.mark.parametrize("seconds", [0, 0.5, -0.5, 900, -900, 86_400, 90_061])
def test_a_timedelta_comes_back(seconds):
    assert Duration(timedelta(seconds=seconds)).to_timedelta() == timedelta(seconds=seconds)
