import numpy as np
import shapely

from zonescan.core import Monitor
from zonescan.core.geography.parts import join_parts


def joined(*features):
    ids, cases, people = zip(*features)
    shapes = shapely.buffer(shapely.points([(3 * at, 0) for at in range(len(ids))]), 1)
    cases, people, monitor = np.array(cases, float), np.array(people, float), Monitor()
    owner = join_parts(shapes, ids, cases, [people], monitor)
    firsts = np.unique(owner)
    return owner.tolist(), cases[firsts].tolist(), people[firsts].tolist(), list(monitor.warnings)


def test_a_blank_is_no_id():
    assert joined(("", 3, 100), ("", 3, 101), (" ", 3, 102), (" ", 3, 102))[0] == [0, 1, 2, 3]


def test_an_empty_island_joins_its_region():
    found = joined(("a", 0, 0), ("a", 7, 900), ("a", 7, 900), ("b", 2, 500), ("b", 0, 0))
    assert found == ([0, 0, 0, 3, 3], [7, 2], [900, 500], [])
