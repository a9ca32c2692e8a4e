import math
from dataclasses import replace

import numpy as np
import plain
import pytest
from hypothesis import given
from hypothesis import strategies as st

from zonescan.core import Circular, Combined, Inference, Model, Pareto, analyse
from zonescan.core.compute.running import Runner
from zonescan.core.inference import gumbel
from zonescan.core.inference.attainment import Attainment
from zonescan.core.inference.judges import MonteCarlo
from zonescan.core.inference.smallest_p import SmallestP
from zonescan.core.studies.power import Trial
from zonescan.core.zones.table import Zones


def test_gumbel_fit_and_tail():
    fitted = gumbel.fit_to(np.random.default_rng(1).gumbel(5, 1.5, 200_000))
    assert fitted == pytest.approx((5, 1.5), abs=0.02)
    assert gumbel.tail(gumbel.standardise(gumbel.quantile(0.01, fitted), fitted)) == pytest.approx(0.01)
    assert gumbel.tail(np.array(200.0)) == pytest.approx(math.exp(-200), rel=1e-9, abs=0)
    assert gumbel.tail(np.array(1e9)) > 0


def table(maps):
    """Zones from each map's (value, level) points."""
    rows = np.array([(index, *point) for index, points in enumerate(maps) for point in points]).reshape(-1, 3)
    return Zones.of(len(maps), rows[:, 0], rows[:, 1], rows[:, 2], rows[:, 1], [])


def test_monte_carlo_counts_ties_whatever_the_rounding():
    judge = MonteCarlo(table([[(0.3, 1)], [(0.2, 1)], [], [(0.5, 1)]]))
    assert judge.verdict(table([[(0.1 + 0.2, 1)], [(0.6, 1)]])).p_value.tolist() == [3 / 5, 1 / 5]


def plain_verdict(maps, reaches):
    """(adjusted p, attainment p, standard score) of the first map's points, each map judged against the others."""

    def standing(index, value, level):
        others = [
            max((v for v, at in points if reaches(at, level)), default=0) for i, points in enumerate(maps) if i != index
        ]
        scale = max(np.std(others, ddof=1) * math.sqrt(6) / math.pi, 1e-9)
        return sum(other >= value for other in others), -round((value - np.mean(others)) / scale + np.euler_gamma, 6)

    extremes = [min(standing(i, *point) for point in points) for i, points in enumerate(maps) if points]
    mine = [standing(0, *point) for point in maps[0]]
    rows = [
        ((1 + sum(other <= each for other in extremes[1:])) / len(maps), (1 + each[0]) / len(maps)) for each in mine
    ]
    return np.array(rows), mine.index(min(mine))


@given(st.integers(0, 10**6), st.integers(15, 40))
def test_attainment_equals_the_plain_definition(seed, count):
    rng = np.random.default_rng(seed)
    fronts = []
    for index in range(count):
        size = rng.integers(index < 12, 5)
        fronts.append(
            list(zip(-np.sort(-rng.choice(np.arange(1, 14), size, False)), np.sort(rng.choice(12, size, False)) / 12))
        )
    cap = np.median([max((level for _, level in front), default=0) for front in fronts])
    expected, pick = plain_verdict(
        [[(v, min(level, cap)) for v, level in front] for front in fronts], lambda a, b: a >= b - 1e-12
    )
    judge, observed = Attainment(table(fronts[1:])), table(fronts[:1])
    assert np.column_stack(judge.verdict(observed)[:2]) == pytest.approx(expected)
    assert judge.pick(observed).tolist() == [pick]


@given(st.integers(0, 10**6))
def test_smallest_p_equals_the_plain_definition(seed):
    rng = np.random.default_rng(seed)
    maps = [
        [(rng.integers(1, 12), scan) for scan in range(3) if index < 9 or rng.random() > 0.1] for index in range(30)
    ]
    expected, pick = plain_verdict(maps, lambda a, b: a == b)
    null, observed = (replace(zones, scan=zones.regularity.astype(int)) for zones in (table(maps[1:]), table(maps[:1])))
    assert np.column_stack(SmallestP(null, 3).verdict(observed)[:2]) == pytest.approx(expected)
    assert SmallestP(null, 3).pick(observed).tolist() == [pick]


def test_isolines_part_the_points_by_their_attainment_p():
    result = analyse(plain.random_area(8, 60), Pareto(), Inference(replications=199, resamples=0))
    lines = result.null["isolines"]
    assert [line["fitted"] for line in lines] == [False, False, True, True, True]
    for line in lines[:2]:
        for level, edge in list(zip(line["regularity"], line["llr"]))[::20]:
            beyond = sum(
                any(llr > edge and shape >= level - 1e-9 for llr, shape in front) for front in result.null["fronts"]
            )
            assert (1 + beyond) / 200 <= line["p"] < (2 + beyond + 2) / 200


@pytest.mark.parametrize(
    "scan", [Circular(), Circular(model=Model.BERNOULLI), Pareto(max_regions=6), Combined()], ids=repr
)
def test_five_percent_means_five_percent(scan):
    trial = Trial(plain.random_area(2, 40), scan, 150, Inference(replications=2999), Runner())
    assert 0.033 < (trial.null_runs(3000).p_value <= 0.05).mean() < 0.067
