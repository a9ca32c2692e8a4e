import math
from dataclasses import replace

import numpy as np
import plain
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from zonescan.core import Circular, Combined, Genetic, Inference, Model, Pareto, analyse, study_area
from zonescan.core.inference.attainment import Attainment
from zonescan.core.inference.draws import Hypergeometric, Multinomial, weighted_maps
from zonescan.core.inference.intensity import marshall_rates
from zonescan.core.inference.judges import MonteCarlo
from zonescan.core.inference.smallest_p import SmallestP
from zonescan.core.power import Trial
from zonescan.core.rng import Stream
from zonescan.core.running import Runner
from zonescan.core.zones.table import Zones


def log_choose(n, k):
    return math.lgamma(n + 1) - math.lgamma(k + 1) - math.lgamma(n - k + 1)


def assert_follows(draws, log_mass):
    """Kolmogorov's test, at a level of about one in ten thousand."""
    values = range(int(draws.min()), int(draws.max()) + 1)
    expected = np.cumsum([math.exp(log_mass(k)) for k in values])
    assert np.abs(np.searchsorted(np.sort(draws), values, "right") / len(draws) - expected).max() < 2.2 / math.sqrt(
        len(draws)
    )


@pytest.mark.parametrize("total", [7, 90, 130, 2000, 3_000_000])
def test_multinomial_margins_are_binomial(total):
    weights = np.array([0.0, 62, 1, 30, 7])
    maps = Multinomial(weights, total, 1, Stream.NULL).block(0, 100_000).maps
    assert (maps.sum(axis=1) == total).all()
    assert not maps[:, 0].any()
    for draws, p in zip(maps.T[1:], weights[1:] / 100):
        assert_follows(draws, lambda k, p=p: log_choose(total, k) + k * math.log(p) + (total - k) * math.log1p(-p))


@pytest.mark.parametrize(("scale", "total"), [(1, 3), (1, 97), (40, 1500), (10**8, 50), (10**8, 10**6)])
def test_hypergeometric_margins(scale, total):
    people = np.array([62.0, 0, 1, 30, 7]) * scale
    maps = Hypergeometric(people, total, 1, Stream.NULL).block(0, 60_000).maps
    assert (maps.sum(axis=1) == total).all()
    assert (maps <= people).all()
    for draws, n in zip(maps.T, people):
        assert_follows(
            draws,
            lambda k, n=n: log_choose(n, k) + log_choose(100 * scale - n, total - k) - log_choose(100 * scale, total),
        )


def test_a_map_does_not_depend_on_its_block():
    source = Multinomial(np.arange(1.0, 9), 500, 7, Stream.NULL)
    assert (source.block(0, 9).maps[4:] == source.block(4, 9).maps).all()
    assert (source.block(0, 9).maps != Multinomial(np.arange(1.0, 9), 500, 7, Stream.RESAMPLE).block(0, 9).maps).any()


def test_resampled_cases_never_overflow_a_region():
    cases, people = np.array([5.0, 5, 1, 0]), np.array([5.0, 5, 9, 9])
    maps = Multinomial(cases, 11, 1, Stream.RESAMPLE, people).block(0, 500).maps
    assert (maps <= people).all()
    assert (maps.sum(axis=1) == 11).all()
    assert not maps[:, 3].any()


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


@pytest.mark.parametrize("scan", [Circular(max_percent=20), Genetic(max_regions=3)], ids=repr)
def test_intensity_equals_the_plain_definition(scan):
    cases = np.full(25, 3.0)
    cases[[0, 1, 18, 23]] = 14, 12, 13, 12
    area = study_area(plain.squares(), cases, np.arange(100.0, 125) ** 1.01)
    result = analyse(area, scan, Inference(replications=99, resamples=40))
    k = len(result.significant)
    assert k == 2
    maps = (
        weighted_maps(area, scan.model, area.cases, area.total_cases, Inference.seed, Stream.RESAMPLE).block(0, 40).maps
    )
    found = [
        analyse(replace(area, cases=each), scan, Inference(9, 1, resamples=0, max_clusters=k)).clusters for each in maps
    ]
    llrs = sorted(clusters[0].llr for clusters in found)
    columns = result.columns()
    assert result.intensity.function == pytest.approx(llrs)
    for row in range(25):
        holding = [clusters[0].llr for clusters in found if row in clusters[0].rows]
        assert columns["zs_q"][row] == sum(value <= max(holding, default=-1) + 1e-9 for value in llrs) / 40
        assert columns["zs_freq"][row] == len(holding) / 40
        assert columns["zs_f"][row] == sum(any(row in cluster.rows for cluster in clusters) for clusters in found) / 40


@given(st.integers(0, 10**6))
def test_marshall_rates_equal_the_formula(seed):
    area = plain.random_area(seed, graph=True)
    rates = marshall_rates(area, area.regions.graph())
    for region in np.flatnonzero(area.baseline):
        near = sorted({region}.union(*(link for link in plain.links_of(area) if region in link)))
        c, n = area.cases[near], area.baseline[near]
        m = c.sum() / n.sum()
        a = max(0, (n * (c / np.maximum(n, 1) - m) ** 2).sum() / n.sum() - m / n.mean())
        own = area.cases[region] / area.baseline[region]
        assert rates[region] == pytest.approx(m + (own - m) * a / (a + m / area.baseline[region]) if m else 0)


def test_a_flat_map_is_an_ordinary_result():
    area = study_area(shapely.points([(i, i % 3) for i in range(9)]), [2] * 9, [10] * 9)
    for scan in (Circular(), Pareto(), Combined()):
        result = analyse(area, scan, Inference(replications=19, resamples=9))
        assert (result.clusters, result.p_value) == ([], 1)
