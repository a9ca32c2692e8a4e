import math

import numpy as np
import plain
import pytest
import shapely

from zonescan.core import Direction, Genetic, Model, Neighbours, Regularity, study_area
from zonescan.core.compute.running import Runner
from zonescan.core.zones.graphs.regularity import Hulls, penalised
from zonescan.core.zones.likelihood import law_of


def test_penalised_score():
    assert penalised(17.706, 35 / 54, 1.0) == pytest.approx(11.476, abs=1e-3)
    assert penalised(8.0, 0.25, 0.5) == 4
    assert penalised(8.0, 0.0, 0.0) == 8


def measure(kind, people, links, zone=None, rate=0.1, points=None):
    count = len(people)
    points = shapely.points(points or [(i, i * i) for i in range(count)])
    area = study_area(points, np.array(people) * rate, people, neighbours=Neighbours(links=links, replace=True))
    search = Genetic(regularity=kind, max_percent=100, max_regions=0).prepare(area, Runner())
    walker = search.walker(law_of(area.total_cases, sum(people), Model.POISSON, Direction.HIGH))
    members = np.flatnonzero(np.isin(area.regions.rows, zone or range(count))).astype(np.int32)
    return search.figures(walker, [members])[0, 1]


ALMOST_COMPLETE = [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)]


@pytest.mark.parametrize(
    ("kind", "people", "printed"),
    [
        (Regularity.NON_CONNECTIVITY, [9, 4, 4, 9], 0.833),
        (Regularity.WEIGHTED, [9, 4, 4, 9], 0.769),
        (Regularity.WEIGHTED, [4, 9, 9, 4], 0.897),
        (Regularity.WEIGHTED, [7, 7, 7, 7], 0.833),
    ],
)
def test_non_connectivity(kind, people, printed):
    assert measure(kind, people, ALMOST_COMPLETE) == pytest.approx(printed, abs=1e-3)


def test_regularity_is_never_a_reward():
    assert measure(Regularity.WEIGHTED, [1000, 1, 1, 1, 1], [(0, leaf) for leaf in range(1, 5)]) == 1
    assert measure(Regularity.NON_CONNECTIVITY, [1] * 5, [(a, b) for a in range(5) for b in range(a)]) == 1


def test_cohesion():
    chain = [(0, 1), (1, 2), (1, 3), (2, 3), (3, 4)]
    assert measure(Regularity.COHESION, [35, 5, 20, 5, 35], chain) == pytest.approx(0.0383, abs=1e-4)
    assert measure(Regularity.COHESION, [9, 4, 4, 9], ALMOST_COMPLETE) == 1
    assert measure(Regularity.COHESION, [0, 10, 0], [(0, 1), (1, 2)]) == pytest.approx(1 - math.exp(-1))


@pytest.mark.parametrize("size", [3, 20, 63, 64, 90])
def test_cohesion_of_small_and_large_zones(size):
    rng = np.random.default_rng(size)
    for extra in (0, size // 2, 2 * size):
        links = [(i, int(rng.integers(i))) for i in range(1, size + 5)] + rng.integers(size, size=(extra, 2)).tolist()
        people, points = rng.integers(1, 99, size + 5), shapely.points([(i, i * i) for i in range(size + 5)])
        area = study_area(points, people / 10, people, neighbours=Neighbours(links=links, replace=True))
        expected = plain.regularity(area, np.flatnonzero(area.regions.rows < size), Regularity.COHESION)
        assert measure(Regularity.COHESION, people, links, list(range(size))) == pytest.approx(
            expected, rel=1e-9, abs=0
        )


def test_dispersion():
    points, links = [(0, 0), (1, 3), (4, 4)], [(0, 1), (1, 2)]
    assert measure(Regularity.DISPERSION, [1] * 3, links, [1], points=points) == 1
    assert measure(Regularity.DISPERSION, [1] * 3, links, [0, 1], points=points) == pytest.approx(1 - 1.5 / 4)


def test_compactness():
    hexagon = shapely.Polygon([(math.cos(k * math.pi / 3), math.sin(k * math.pi / 3)) for k in range(6)])
    hulls = Hulls.of(np.array([*plain.squares(2), hexagon]))
    zones = [np.array(zone) for zone in ([0], [4], [0, 1, 2])]
    assert hulls.compactness(zones) == pytest.approx([0.7854, 0.9069, 0.6858], abs=1e-4)


def test_the_search_steers_by_nearly_the_true_compactness():
    area = plain.random_area(3, 25)
    search = Genetic(regularity=Regularity.COMPACTNESS, max_percent=100).prepare(area, Runner())
    zones = [np.arange(start, start + size, dtype=np.int32) for start in range(15) for size in range(1, 10)]
    rough = search.figures(search.walker(law_of(1, 1, Model.POISSON, Direction.HIGH)), zones)[:, 1]
    assert rough == pytest.approx(search.hulls.compactness(zones), rel=0.002)
