"""Each scan's kernel against its plain version, on random maps."""

from dataclasses import replace

import numpy as np
import plain
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from zonescan.core import (
    Circular,
    Combined,
    Direction,
    Elliptic,
    Flexible,
    Genetic,
    Inference,
    InputError,
    LimitError,
    Model,
    Monitor,
    Pareto,
    Regularity,
    Swarm,
    analyse,
    study_area,
)
from zonescan.core.inference.draws import null_maps
from zonescan.core.running import Runner
from zonescan.core.scans import flexible
from zonescan.core.zones import nearest, windows

SEEDS = st.integers(0, 10**6)
SETTINGS = st.fixed_dictionaries(
    {
        "model": st.sampled_from(Model),
        "direction": st.sampled_from(Direction),
        "max_percent": st.sampled_from([30, 50, 100]),
        "max_regions": st.sampled_from([0, 1, 4, 9]),
    }
)
EVERYTHING = Inference(replications=9, alpha=1, resamples=0)


def indices(area, cluster):
    return frozenset(np.flatnonzero(np.isin(area.regions.rows, cluster.rows)).tolist())


@given(SEEDS, SETTINGS, st.booleans(), st.booleans())
def test_windows_find_the_best_of_every_map(seed, options, lattice, ellipses):
    area = plain.random_area(seed, lattice=lattice)
    scan = Elliptic(shapes=((1, 1), (3, 3)), **options) if ellipses else Circular(**options)
    maps = null_maps(area, scan.model, area.total_cases, seed).block(0, 3).maps
    zones = plain.best(area, scan, maps)
    every = {pair for centre in plain.windows(area, scan) for pair in centre}
    for index, cases in enumerate(maps):
        scores = [(plain.zone_llr(area, zone, scan, cases) * weight, zone) for zone, weight in every]
        top = max((score for score, _ in scores), default=0)
        assert zones.highest(zones.score)[index] == pytest.approx(top, abs=1e-8)
        for row in np.flatnonzero(zones.map == index):
            tied = [zone for score, zone in scores if score > top - 1e-9]
            assert frozenset(zones.members[row].tolist()) in tied
            assert len(zones.members[row]) == min(map(len, tied))


@pytest.mark.parametrize("total", [40, 50_000, 3e10])
@pytest.mark.parametrize(("model", "direction"), [(Model.POISSON, Direction.HIGH), (Model.BERNOULLI, Direction.BOTH)])
def test_long_sweeps_skip_no_winner(total, model, direction):
    rng = np.random.default_rng(5)
    people = np.ceil(rng.lognormal(0, 1.5, 300) * total / 200)
    area = study_area(shapely.points(rng.random((300, 2)) ** 3), np.zeros(300), people)
    scan = Circular(model=model, direction=direction, max_percent=90)
    maps = null_maps(area, model, total, 1).block(0, 70).maps
    order = np.argsort(np.linalg.norm(area.regions.plane[:, None] - area.regions.plane, axis=2))
    n, whole = area.baseline[order].cumsum(axis=1).astype(np.longdouble), people.sum()
    inside = n <= 0.9 * whole
    expected = []
    for cases in maps:
        c, mu = cases[order].cumsum(axis=1)[inside], n[inside] * total / whole
        cells = [(c, mu), (total - c, total - mu)]
        if model == Model.BERNOULLI:
            cells += [(n[inside] - c, n[inside] - mu), (whole - total - n[inside] + c, whole - total - n[inside] + mu)]
        value = sum(o * np.log(np.maximum(o, 1e-9) / e) for o, e in cells)
        expected.append(float(value[((c > mu) & (c >= 2)) | ((c < mu) & (direction == Direction.BOTH))].max()))
    assert plain.best(area, scan, maps).score == pytest.approx(expected, abs=1e-5)


def test_lists_that_do_not_fit_in_memory_are_made_again(monkeypatch):
    area = plain.random_area(1, 200)
    kept = analyse(area, Circular(), Inference(replications=99, resamples=19))
    monkeypatch.setattr(windows, "_CHUNK_WINDOWS", 1000)
    monkeypatch.setattr(windows, "_KEPT_WINDOWS", 3000)
    assert analyse(area, Circular(), Inference(replications=99, resamples=19)).record() == kept.record()


@given(SEEDS, st.integers(1, 150))
def test_nearest_lists_equal_a_full_sort(seed, count):
    points = np.random.default_rng(seed).random((400, 2)) ** 6
    space = nearest.space_of(points, nearest.CIRCLE, np.ones(400), 1e9, count)
    listed = nearest.sweeps_of(space, range(400), True).order.reshape(400, count)
    gaps = np.linalg.norm(points[:, None] - points, axis=2)
    assert np.take_along_axis(gaps, listed, 1) == pytest.approx(np.sort(gaps)[:, :count], abs=1e-14)


@given(SEEDS, SETTINGS)
def test_secondary_windows_come_from_each_centres_best(seed, options):
    area, scan = plain.random_area(seed), Circular(**options)
    area = replace(area, baseline=area.baseline + np.arange(len(area)) * 100)  # so that no two zones tie
    bests = [
        max(((plain.zone_llr(area, z, scan), -len(z), z) for z, _ in centre), default=(0, 0, frozenset()))
        for centre in plain.windows(area, scan)
    ]
    expected = []
    for score, _, zone in sorted(bests, key=lambda best: (-round(best[0], 9), -best[1])):
        if score > 1e-9 and not any(zone & other for _, other in expected):
            expected.append((score, zone))
    found = analyse(area, scan, EVERYTHING).clusters
    assert [cluster.llr for cluster in found] == pytest.approx([score for score, _ in expected])


@given(SEEDS, SETTINGS, st.booleans(), st.booleans())
def test_flexible_equals_enumeration(seed, options, restricted, graph):
    area, scan = plain.random_area(seed, graph=graph), Flexible(neighbours=7, restricted=restricted, **options)
    rate = area.total_cases / area.baseline.sum()

    def admitted(zone):
        high = area.cases[list(zone)].sum() > area.expected[list(zone)].sum()
        return not restricted or all(
            plain.mid_p(area.cases[i], area.baseline[i], rate, scan.model, high) < 0.2 for i in zone
        )

    left = {zone: plain.zone_llr(area, zone, scan) for zone in plain.flexible_zones(area, scan) if admitted(zone)}
    for cluster in analyse(area, scan, EVERYTHING).clusters:
        zone, top = indices(area, cluster), max(left.values())
        assert cluster.llr == pytest.approx(top) == left[zone]
        assert len(zone) == min(len(other) for other, score in left.items() if score > top - 1e-9)
        left = {other: score for other, score in left.items() if not other & zone}
    assert max(left.values(), default=0) < 1e-9


@settings(max_examples=300)
@given(SEEDS, st.sampled_from([0, 3]), st.sampled_from([20, 50]))
def test_flexible_prunes_no_winner_on_sparse_maps(seed, regions, percent):
    rng = np.random.default_rng(seed)
    area = study_area(
        shapely.points(rng.random((12, 2))), rng.poisson(0.7, 12) + (np.arange(12) == 0), rng.lognormal(0, 2.5, 12)
    )
    scan = Flexible(neighbours=6, max_regions=regions, max_percent=percent)
    top = max(plain.zone_llr(area, zone, scan) for zone in plain.flexible_zones(area, scan))
    assert plain.best(area, scan).score.sum() == pytest.approx(top)


def test_flexible_gives_up_where_pruning_fails(monkeypatch):
    monkeypatch.setattr(flexible, "_MOST_STEPS", 10 - 20_000 * 25)
    with pytest.raises(LimitError, match="Lower NEIGHBOURS"):
        plain.best(plain.random_area(2, 25), Flexible())


def test_the_order_of_regions_in_one_place_ignores_their_cases():
    points, cases = shapely.points([(i % 2, 0) for i in range(40)]), np.arange(40)
    rows = [study_area(points, each, np.full(40, 99)).regions.rows.tolist() for each in (cases, cases[::-1])]
    assert rows[0] == rows[1]
    assert abs(np.corrcoef(rows[0][:20], range(20))[0, 1]) < 0.5


def test_flexible_speaks_up_before_the_zones_explode():
    area, monitor = plain.random_area(1, 300), Monitor()
    small = plain.random_area(2, 25)
    scan = Flexible(neighbours=9, max_percent=100)
    assert len(plain.flexible_zones(small, scan)) <= scan.prepare(small, Runner()).estimate_zones() <= 25 * 2**8
    Flexible(neighbours=23).prepare(area, Runner(monitor))
    assert "RESTRICTED" in monitor.warnings[0]
    with pytest.raises(LimitError, match="restricted form"):
        Flexible(neighbours=32).prepare(area, Runner())
    assert analyse(area, Flexible(neighbours=32, restricted=True), EVERYTHING).clusters


@settings(max_examples=200)
@given(
    SEEDS,
    SETTINGS,
    st.sampled_from([Genetic, Pareto, Swarm]),
    st.sampled_from(Regularity),
    st.sampled_from([0, 0.5, 1, 2]),
    st.booleans(),
)
def test_graph_zones_are_connected_within_limits_and_rightly_scored(seed, options, kind, measure, penalty, graph):
    area = plain.random_area(seed, graph=graph)
    penalty = 0 if kind is Pareto else penalty
    scan = kind(regularity=measure, **options, **({} if kind is Pareto else {"penalty": penalty}))
    result, links = analyse(area, scan, replace(EVERYTHING, max_clusters=4)), plain.links_of(area)
    for cluster in result.clusters + (result.front or []):
        zone = indices(area, cluster)
        assert len(zone) == cluster.regions
        assert len(plain.parts(zone, links)) == 1
        assert plain.fits(area, zone, scan)
        assert cluster.llr == pytest.approx(plain.zone_llr(area, zone, scan))
        assert cluster.regularity == pytest.approx(plain.regularity(area, zone, measure), abs=1e-9)
        assert cluster.score == pytest.approx(cluster.llr * cluster.regularity**penalty)
    rows = [row for cluster in result.clusters for row in cluster.rows]
    assert len(rows) == len(set(rows))
    for a in result.front or []:
        assert not any(b is not a and b.llr >= a.llr and b.regularity >= a.regularity for b in result.front)


@pytest.mark.parametrize("measure", Regularity)
def test_genetic_scans_find_the_optimum_of_small_maps(measure):
    for seed in range(4):
        area, scan = plain.random_area(seed, 10), Genetic(regularity=measure)
        zones = plain.flexible_zones(area, Flexible(neighbours=10))
        points = [
            (value, plain.regularity(area, zone, measure))
            for zone in zones
            if (value := plain.zone_llr(area, zone, scan))
        ]
        assert plain.best(area, scan).score == pytest.approx([max(value * shape for value, shape in points)])
        front = plain.best(area, Pareto(regularity=measure))
        assert all(((front.llr >= value - 1e-9) & (front.regularity >= shape * 0.996)).any() for value, shape in points)


@given(SEEDS, st.sampled_from([0, 1]))
def test_no_generations_is_the_greedy_scan(seed, penalty):
    rng = np.random.default_rng(seed)
    people = rng.uniform(50, 150, 30)
    area = study_area(shapely.points(rng.random((30, 2))), rng.poisson(people * rng.uniform(0.2, 0.6, 30)), people)
    scan, links = Genetic(generations=0, max_regions=6, penalty=penalty), plain.links_of(area)

    def score(zone):
        return plain.zone_llr(area, zone, scan) * plain.regularity(area, zone, scan.regularity) ** penalty

    best = 0
    for seed_region in range(len(area)):
        grown = [frozenset([seed_region])]
        while grown:
            zone = max(grown, key=lambda z: (score(z), (area.cases - area.expected)[list(z)].sum()))
            best = max(best, score(zone))
            grown = [
                bigger
                for link in links
                if len(zone & set(link)) == 1 and plain.fits(area, bigger := zone | set(link), scan)
            ]
    assert plain.best(area, scan).score == pytest.approx([best])


@given(SEEDS)
def test_the_swarm_starts_from_circles_and_never_loses_its_best(seed):
    area = plain.random_area(seed, 20)
    area = replace(area, baseline=area.baseline + np.random.default_rng(seed).random(20))
    scan, links, start = Swarm(iterations=0, penalty=0), plain.links_of(area), 0
    for centre, options in enumerate(plain.windows(area, scan)):
        circle = max((zone for zone, _ in options), key=lambda zone: (plain.zone_llr(area, zone, scan), -len(zone)))
        start = max(start, *(plain.zone_llr(area, part, scan) for part in plain.parts(circle, links) if centre in part))
    scores = [plain.best(area, replace(scan, iterations=count)).score.sum() for count in (0, 5, 50)]
    assert scores[0] == pytest.approx(start)
    assert scores[0] <= scores[1] + 1e-9 <= scores[2] + 2e-9


def test_a_combined_scan_is_its_parts_on_the_same_draws():
    area, inference = plain.random_area(4, 40), Inference(replications=99, resamples=0)
    result = analyse(area, Combined(max_regions=8, direction=Direction.BOTH), inference)
    alone = [analyse(area, part, inference) for part in result.parts]
    assert result.null["parts"] == [each.null["maxima"] for each in alone]
    assert all(part.max_regions <= 8 and part.direction == Direction.BOTH for part in result.parts)
    assert result.clusters[0].members == alone[result.clusters[0].part].clusters[0].members
    assert result.p_value >= min(each.p_value for each in alone)


def test_settings_that_cannot_work_are_refused():
    area = plain.random_area(1, 10)
    with pytest.raises(InputError, match="Raise MAX_PERCENT"):
        analyse(area, Circular(max_percent=0.01))
    with pytest.raises(InputError, match="single score"):
        analyse(area, Combined(scans=(Circular(), Pareto())))
    with pytest.raises(LimitError, match="MAX_REGIONS"):
        Genetic(max_regions=0).prepare(plain.random_area(1, 7000), Runner())
    with pytest.raises(LimitError, match="REPLICATIONS"):
        analyse(area, Pareto(), Inference(replications=500_000))
