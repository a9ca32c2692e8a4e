"""The averaged scan's library, sum and drawing, against plain versions."""

import math
from dataclasses import replace

import numpy as np
import plain
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from strategies import EVERYTHING, SEEDS, SETTINGS, indices

from zonescan.core import Averaged, Circular, Direction, Elliptic, Inference, analyse, study_area
from zonescan.core.baselines.choice import null_maps
from zonescan.core.baselines.draws import Given
from zonescan.core.compute.running import Runner
from zonescan.core.errors import InputError
from zonescan.core.zones.likelihood import TIE
from zonescan.core.zones.windows import drawing, library, walks

STOP = np.zeros(1, np.uint8)


def prepared(area, scan):
    try:
        return scan.prepare(area, Runner())
    except InputError:  # no region fits the limits
        return None


def zones_of(search):
    """Every (zone, weight) of the library."""
    ends, order, runs = search.library
    return [
        (order[ends[chain] : ends[chain] + size].tolist(), math.exp(run["log_weight"]))
        for run in runs
        for chain in range(run["first"], run["last"])
        for size in range(run["smallest"], ends[chain + 1] - ends[chain] + 1)
    ]


def terms_of(search, area, scan, taken=()):
    values = [(zone, weight, plain.zone_llr(area, zone, scan)) for zone, weight in zones_of(search)]
    return [
        (z, w * math.exp(llr)) for z, w, llr in values if llr >= search.standardiser.floor and not set(z) & set(taken)
    ]


@given(SEEDS, SETTINGS, st.booleans())
def test_the_score_is_the_weighted_mean_of_the_likelihood_ratios(seed, settings, shut):
    area, scan = plain.random_area(seed, 6 + seed % 9), Averaged(**settings)
    if search := prepared(area, scan):
        taken = np.arange(len(area)) == (2 if shut else -1)
        whole = sum(term for _, term in terms_of(search, area, scan, np.flatnonzero(taken)))
        block = Given(area.cases[None], 1).block(0, 1)
        found = search.best(block, STOP, taken[None])
        assert found.highest(found.score)[0] == pytest.approx(math.log1p(whole), abs=5e-3)
        if not shut:
            assert search.scores(block, STOP).score.tolist() == pytest.approx(found.score.tolist(), rel=TIE / 1000)


@given(SEEDS, SETTINGS)
def test_the_library_obeys_the_limits_and_its_weights_sum_to_one(seed, settings):
    area, scan = plain.random_area(seed, 6 + seed % 9), Averaged(**settings)
    if search := prepared(area, scan):
        zones = zones_of(search)
        assert all(plain.fits(area, zone, scan) and len(set(zone)) == len(zone) for zone, _ in zones)
        assert sum(weight for _, weight in zones) == pytest.approx(1)


@pytest.mark.parametrize("seed", range(5))
def test_membership_is_the_share_of_the_sum_that_holds_a_region(seed):
    area, scan = plain.random_area(seed, 14), Averaged()
    search = prepared(area, scan)
    law = search.law(Given(area.cases[None], 1).block(0, 1))
    sums = search._sums(area.cases[None], law, True)
    tally = search._weigh(sums, np.zeros((1, len(area)), bool), law, STOP)[0]
    terms = terms_of(search, area, scan)
    shares = [sum(term for zone, term in terms if region in zone) for region in range(len(area))]
    assert sums.held[0, 0] * math.exp(tally["level"]) == pytest.approx(shares, abs=5e-3 * max(shares))


@given(SEEDS, st.booleans())
def test_walks_follow_the_links_and_equal_their_uncompiled_selves(seed, trails):
    area = plain.random_area(seed, graph=True)
    search, count = prepared(area, Averaged(max_percent=100)), len(area)
    space, keys = search.space._replace(max_regions=6), np.arange(count, dtype=np.uint64) + np.uint64(seed)
    chains = walks.walks_of(space, search.ways, np.arange(count), keys.copy(), trails)
    slow = chains._replace(ends=np.zeros_like(chains.ends), order=np.zeros(6 * count, np.int32))
    marks, frontier = np.full(count, -1), np.zeros(len(search.ways.neighbours) + 1, np.int32)
    with np.errstate(over="ignore"):
        walks.list_walks.py_func(space, search.ways, np.arange(count), keys, trails, slow, marks, frontier)
    assert slow.order[: slow.ends[-1]].tolist() == chains.order.tolist()
    links = plain.links_of(area)
    for start, (first, last) in enumerate(zip(chains.ends, chains.ends[1:])):
        chain = chains.order[first:last].tolist()
        assert chain[0] == start
        assert all(len(plain.parts(set(chain[:size]), links)) == 1 for size in range(1, len(chain) + 1))


@given(SEEDS, SETTINGS)
def test_clusters_obey_the_limits_do_not_overlap_and_report_their_own_llr(seed, settings):
    area, scan = plain.random_area(seed), Averaged(**settings)
    if prepared(area, scan):
        clusters = analyse(area, scan, EVERYTHING).clusters
        zones = [indices(area, cluster) for cluster in clusters]
        assert sum(map(len, zones)) == len(set().union(*zones))
        for cluster, zone in zip(clusters, zones):
            assert plain.fits(area, zone, scan)
            assert cluster.llr == pytest.approx(plain.zone_llr(area, zone, scan))
            assert cluster.llr > 0


@pytest.mark.parametrize("seed", range(5))
def test_the_drawing_equals_its_uncompiled_self(seed, monkeypatch):
    area, scan = plain.random_area(seed, 20), Averaged(direction=Direction.BOTH)
    fast = plain.best(area, scan)
    for name in ("refine", "other_spots", "outline"):
        monkeypatch.setattr(f"zonescan.core.zones.windows.averaged.{name}", getattr(drawing, name).py_func)
    assert [zone.tolist() for zone in plain.best(area, scan).members] == [zone.tolist() for zone in fast.members]


def test_a_maps_score_depends_neither_on_its_block_nor_the_library_on_the_cases():
    area = plain.random_area(3, 25)
    search, maps = prepared(area, Averaged()), null_maps(area, 0, 80, 1)
    together, alone = search.scores(maps.block(0, 70), STOP), search.scores(maps.block(66, 67), STOP)
    assert together.highest(together.score)[66] == alone.highest(alone.score)[0]
    other = prepared(replace(area, cases=area.cases[::-1].copy()), Averaged())
    assert np.array_equal(other.library.order, search.library.order)


def test_a_thinned_library_still_holds_every_region_alone():
    families = library._families(200_000, 100_000, library.MOST_ZONES)
    assert families[0].step == 1
    assert sum(200_000 * each.chains * each.largest / each.step for each in families) < 1.1 * library.MOST_ZONES


@pytest.mark.parametrize(("direction", "risk"), [(0, 1.6), (1, 0.5), (2, 0.5)])
def test_two_strong_winding_clusters_are_drawn_whole_and_apart(direction, risk):
    first, second = [13, 14, 15, 27, 39, 40, 41, 42, 30, 18], [97, 109, 121, 122, 123, 124, 112]
    weights = np.where(np.isin(np.arange(144), first + second), risk, 1.0)
    cases = np.random.default_rng(1).multinomial(100_000, weights / weights.sum())
    area = study_area(plain.squares(12), cases, np.full(144, 1e5))
    result = analyse(area, Averaged(direction=direction), Inference(99, resamples=0))
    assert sorted(cluster.rows for cluster in result.clusters[:2]) == [sorted(first), sorted(second)]
    assert {cluster.high for cluster in result.clusters[:2]} == {risk > 1}


@pytest.mark.parametrize("scan", [Averaged, Circular])
def test_two_towns_are_not_joined_across_the_empty_country_between_them(scan):
    people = np.full((3, 12), 3000)
    people[1], people[1, [0, 11]] = 20, 4000
    cases = people / 20
    cases[1, 0], cases[1, 11] = 290, 280
    cells = [shapely.box(x, y, x + 1, y + 1) for y in range(3) for x in range(12)]
    result = analyse(study_area(cells, cases.ravel(), people.ravel()), scan(), Inference(999, resamples=0))
    assert [(12 in each.rows, 23 in each.rows) for each in result.significant] == [(True, False), (False, True)]
    assert result.columns()["zs_support"][16:20].max() < 0.2


def test_a_likelihood_ratio_past_the_range_of_a_float_is_summed():
    area = study_area(plain.squares(), [9000 if at == 12 else 100 for at in range(25)], np.full(25, 1e6))
    (cluster,) = analyse(area, Averaged(), Inference(19, resamples=0)).clusters
    assert cluster.rows == [12]
    assert cluster.llr - 10 < cluster.score < cluster.llr


@pytest.mark.parametrize("scan", [Averaged, Circular, Elliptic])
@given(seed=SEEDS)
def test_no_cluster_passes_the_radius(scan, seed):
    area = plain.random_area(seed)
    if prepared(area, scan(max_radius=0.3)):
        for cluster in analyse(area, scan(max_radius=0.3), EVERYTHING).clusters:
            points = area.regions.plane[list(indices(area, cluster))]
            assert min(np.hypot(*(points - centre).T).max() for centre in area.regions.plane) <= 0.3 + 1e-9


def test_a_radius_on_the_globe_is_in_kilometres():
    points = shapely.points([(10 + step / 10, 60) for step in range(12)])  # 5.56 km apart
    area = study_area(points, [30] * 5 + [2] * 7, [1000] * 12, geographic=True)
    sizes = [analyse(area, Circular(max_radius=km), EVERYTHING).clusters[0].regions for km in (5.5, 5.6, 11.2)]
    assert sizes == [1, 3, 5]
