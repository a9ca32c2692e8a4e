import math

import plain
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from zonescan.core import Direction, Model
from zonescan.core.zones.likelihood import law_of, llr, llr_ceiling, relative_risk, skew_of, spread_of

pytestmark = pytest.mark.quick


@pytest.mark.parametrize(
    ("c", "n", "total", "whole", "printed"),
    [
        (57, 1444, 113, 24969, 87.477),
        (13, 453, 113, 24969, 13.621),
        (106, 71830, 580, 615426, 10.697),
        (103, 59689, 580, 615426, 17.706),
    ],
)
def test_published_llrs(c, n, total, whole, printed):
    assert llr(c, n, law_of(total, whole, Model.POISSON, Direction.HIGH)) == pytest.approx(printed, abs=1e-3)


def test_one_case_is_no_high_cluster():
    assert llr(1, 1, law_of(10, 1e6, Model.POISSON, Direction.HIGH)) == 0


def test_relative_risk():
    assert relative_risk(20, 10, 100) == pytest.approx(2 / (80 / 90))
    assert relative_risk(100, 10, 100) is None


@settings(max_examples=1500)
@given(
    st.tuples(*[st.one_of(st.integers(0, 9), st.integers(0, 10**5))] * 4),
    st.sampled_from(Model),
    st.sampled_from(Direction),
)
def test_llr_equals_the_formula_and_respects_its_bounds(table, model, direction):
    c, healthy, others, _ = table
    n, total, whole = c + healthy, c + others, sum(table)
    if not total or not 0 < n < whole:
        return
    law = law_of(total, whole, model, direction)
    value = llr(c, n, law)
    assert value == pytest.approx(plain.llr(c, n, total, whole, model, direction), abs=1e-7)
    assert value <= llr_ceiling(c, n, law)
    share, excess, t = n / whole, c - total * n / whole, math.sqrt(2 * value)
    spread, skew = spread_of(share, law), skew_of(share if excess > 0 else 1 - share, law)
    assert abs(excess) >= t * max(spread - skew * t, spread / math.sqrt(2)) * (1 - 1e-7)
