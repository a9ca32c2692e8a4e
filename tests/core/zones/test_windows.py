from dataclasses import replace

import numpy as np
import plain
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from strategies import EVERYTHING, SEEDS, SETTINGS

from zonescan.core import (
    Circular,
    Direction,
    Elliptic,
    Inference,
    Model,
    analyse,
    study_area,
)
from zonescan.core.baselines.choice import null_maps
from zonescan.core.zones.windows import nearest
from zonescan.core.zones.windows import sweep as windows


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
