"""What the thresholds are for by which a run speaks of a hidden outbreak, a smaller limit or a single point."""

import numpy as np
import plain
import pytest
from tuning import scanned

from tools.validate.watch import series
from zonescan.core import Monitor, Spacetime, study_area

SQUARES = plain.squares(7)


def warnings_of(counts):
    monitor = Monitor()
    scanned(series(SQUARES, counts), Spacetime(), 19, monitor)
    return [each.kind for each in monitor.warnings]


def city(usual, last, elsewhere=1):
    """Twenty weeks. One region has so many cases in each, and in the last two."""
    counts = np.full((49, 20), elsewhere)
    counts[24] = [usual] * 18 + [last] * 2
    return counts


def test_a_handful_of_cases_is_no_hidden_outbreak():
    """The _CLEAR of a hidden outbreak."""
    counts = np.zeros((49, 20))
    counts[24, 10], counts[[0, 6, 42, 48], [1, 5, 14, 18]] = 6, 1
    assert warnings_of(counts) == []


def test_a_city_that_is_near_the_limit_anyway_keeps_its_size():
    """The _TIMES of a hidden outbreak."""
    assert "large_outbreak" not in warnings_of(city(40, 200))
    assert warnings_of(city(1, 900)) == ["large_outbreak"]


def test_only_a_surge_in_too_large_a_zone_is_named():
    """The _SURGE of a hidden outbreak."""
    assert warnings_of(city(1000, 1800, 10)) == []
    assert warnings_of(city(1000, 5000, 10)) == ["outbreak_too_large"]


def disc(row, column, square):
    return [at for at in range(400) if (at // 20 - row) ** 2 + (at % 20 - column) ** 2 <= square]


def smaller_helps(apart, square, ground=1.0):
    """Four discs with twice the usual risk lie about the map's middle, which has the risk `ground`."""
    cases, places = np.full(400, 100), (10 - apart, 10 + apart)
    cases[disc(10, 10, 50)] = round(100 * ground)
    cases[[at for row in places for column in places for at in disc(row, column, square)]] = 200
    return scanned(study_area(plain.squares(20), cases, np.full(400, 1e4)), replications=19).smaller_helps


def test_smaller_limits_are_offered_for_hot_spots_in_one_large_circle():
    """The _SMALLER of the choice of clusters."""
    assert smaller_helps(4, 5)


def test_they_are_not_offered_for_a_circle_that_is_small_already():
    """The _LARGE of the choice of clusters."""
    assert not smaller_helps(3, 1)


def test_they_are_not_offered_where_they_are_hardly_clearer():
    """The _CLEARER of the choice of clusters."""
    assert not smaller_helps(4, 5, 1.4)


@pytest.mark.parametrize(("heap", "said"), [(2, 0), (4, 4)])
def test_a_pair_of_cases_at_one_address_is_no_institution(heap, said):
    """The _HEAP of a cluster."""
    cases = np.zeros(49)
    cases[24], cases[[0, 6, 42, 48]] = heap + 1, 1
    area = study_area(SQUARES, cases, np.full(49, 1000), heaps=([24], [heap]))
    assert scanned(area).clusters[0].at_one_point == said
