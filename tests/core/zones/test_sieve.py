"""The sieves may let too much through, and never too little."""

import math

import numpy as np
import plain
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from strategies import SEEDS
from test_averaged import zones_of

from zonescan.core import Averaged, Circular, Direction, Model, study_area
from zonescan.core.compute import kept
from zonescan.core.compute.running import Runner
from zonescan.core.zones.likelihood import law_of
from zonescan.core.zones.windows.sieve import Sieve
from zonescan.core.zones.windows.summing import summed_apart

STOP = np.zeros(1, np.uint8)


@given(SEEDS, *map(st.sampled_from, (Model, Direction, [20, 150, 4000, 3e7], ["chance", "heaped", "weighed"])))
def test_every_zone_that_reaches_its_maps_floor_passes(seed, model, direction, total, kind):
    rng, regions, maps = np.random.default_rng(seed), 90, 66
    people = np.ceil(rng.lognormal(0, 1.5, regions) * total / 8) + 1
    risks = rng.gamma(0.3, 1, (maps, regions)) if kind == "heaped" else np.ones((maps, regions))
    cases = np.array([rng.multinomial(total, people * each / (people @ each)) for each in risks], float)
    if kind == "weighed":
        cases *= rng.uniform(0.8, 1.2, regions)
        cases *= total / cases.sum(axis=1, keepdims=True)
    model = model if (cases <= people).all() else Model.POISSON
    chains = [rng.permutation(regions)[: rng.integers(1, 70)] for _ in range(5)]
    floors, law = rng.uniform(0.3, 6, maps), law_of(total, people.sum(), model, direction)
    sieve = Sieve(law, maps, regions, rng.choice([0.05, 0.5, 1.0]))
    sieve.take(np.ascontiguousarray(cases.T), people, floors)
    passed = sieve.passed(np.cumsum([0, *map(len, chains)]), np.concatenate(chains).astype(np.int32), STOP)
    for at, chain in enumerate(chains):
        for lane in range(0, maps, 5):
            sums = zip(np.cumsum(cases[lane, chain]), np.cumsum(people[chain]))
            reached = [plain.llr(c, n, total, people.sum(), model, direction) >= floors[lane] for c, n in sums]
            if any(reached):
                assert passed.lanes[lane // 64, at] >> lane % 64 & 1
                assert passed.lengths[lane // 64, at] > np.flatnonzero(reached)[-1]


@given(SEEDS, st.sampled_from([300, 900, 40_000]), st.sampled_from([1.2, 2, 5]), st.sampled_from([0.1, 0.5]))
def test_a_wide_strong_cluster_does_not_hide_by_wrapping_around(seed, total, risk, part):
    rng, people = np.random.default_rng(seed), np.ones(1000)
    weights = np.where(abs(np.arange(1000) - rng.integers(500)) < rng.integers(20, 200), risk, 1.0)
    cases = rng.multinomial(total, weights / weights.sum()).astype(float)
    sieve = Sieve(law_of(total, 1000, Model.POISSON, Direction.HIGH), 1, 1000, part)
    sieve.take(cases[:, None], people, 5.0)
    length = sieve.passed(np.array([0, 700]), np.arange(700, dtype=np.int32), STOP).lengths[0, 0]
    assert all(plain.llr(cases[:size].sum(), size, total, 1000) < 5 for size in range(length + 1, 701))


def test_little_passes_on_random_maps():
    rng, people = np.random.default_rng(1), np.full(200, 100.0)
    sieve = Sieve(law_of(2000, people.sum(), Model.POISSON, Direction.BOTH), 64, 200, 0.5)
    sieve.take(np.ascontiguousarray(rng.multinomial(2000, people / people.sum(), 64).T, float), people, 12.0)
    order = np.concatenate([rng.permutation(200)[:100] for _ in range(100)]).astype(np.int32)
    assert (sieve.passed(np.arange(101) * 100, order, STOP).lanes != 0).mean() < 0.05


@given(SEEDS, st.sampled_from(Direction), st.sampled_from([0.05, 2, 300]))
def test_maps_with_baselines_of_their_own_get_the_plain_sum(seed, direction, mean):
    rng, area = np.random.default_rng(seed), plain.random_area(seed, 9)
    search, means = Averaged(max_percent=90).prepare(area, Runner()), rng.gamma(2, mean / 2, (3, 9))
    cases, total = rng.poisson(means * rng.gamma(2, 0.7, means.shape)).astype(float), 60 * mean + 40
    cases[0, 4] = np.nan
    sums = summed_apart(search.library, cases, means, law_of(total, total, Model.POISSON, direction), 1.5, STOP)
    for own, usual, found in zip(cases, means, sums["sum"]):
        zones = [(zone, weight) for zone, weight in zones_of(search) if not np.isnan(own[zone]).any()]
        values = [(plain.llr(own[z].sum(), usual[z].sum(), total, total, 0, direction), w) for z, w in zones]
        terms = [value + math.log(weight) for value, weight in values if value >= 1.5]
        assert found == pytest.approx(np.logaddexp.reduce(terms, initial=-np.inf), abs=2e-2)


def test_distances_are_kept_for_the_same_map_alone():
    def distances(shift, people):
        area = study_area(shapely.points([(at, at * at + shift * (at == 3)) for at in range(8)]), [1] * 8, people)
        return Circular().prepare(area, Runner()).kept

    first = distances(0, [9] * 8)
    assert distances(0, [9] * 8) is first
    assert all(other is not first for other in (distances(1, [9] * 8), distances(0, [9] * 7 + [30])))
    kept.forget()
    assert distances(0, [9] * 8) is not first
