"""The space-time searches and draws, against plain versions."""

import math
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from unittest.mock import patch

import numpy as np
import plain
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from strategies import SEEDS
from test_averaged import zones_of

from tools.validate.in_time import POISSON_BASELINES
from zonescan.core import (
    Baseline,
    Circular,
    DatedCases,
    DatedPopulation,
    Direction,
    Elliptic,
    Inference,
    InputError,
    Monitor,
    Period,
    Shape,
    Spacetime,
    analyse,
    dated_area,
)
from zonescan.core.baselines import cases as shuffling
from zonescan.core.baselines.choice import dated_maps
from zonescan.core.compute.running import Runner
from zonescan.core.tables.cells.calendar import Calendar
from zonescan.core.zones.windows.sieve import Sieve, Worth

STOP, SHAPES = np.zeros(1, np.uint8), ((1, 1), (3, 2))
DAY = np.datetime64("2021-03-01")


def area_of(counts, people=None, baseline=None, places=None, strata=None):
    region, day = np.indices(counts.shape).reshape(2, -1)
    shapes = plain.squares(math.isqrt(len(counts))) if places is None else shapely.points(places)
    return dated_area(
        shapes, DatedCases(region, DAY + day, counts.ravel(), strata), people, period=Period.DAY, baseline=baseline
    )


def random_area(seed, baseline):
    rng = np.random.default_rng(seed)
    regions, periods = int(rng.integers(6, 11)), int(rng.integers(3, 7))
    people = rng.integers(5, 40, regions)
    counts = rng.poisson(np.outer(people, rng.gamma(3, 1, periods)) * rng.choice([0.01, 0.2])) + np.eye(
        regions, periods, dtype=int
    )
    return area_of(counts, None if baseline == Baseline.CASES else people, baseline, rng.random((regions, 2)))


def tables(block):
    return np.stack(list(block.periods())[::-1], axis=2)


def plain_expected(area, cases):
    by_period, baseline = cases.sum(axis=0), area.history.baseline
    shares = (cases.sum(axis=1) if baseline == Baseline.CASES else area.population) / (
        cases.sum() if baseline == Baseline.CASES else area.population.sum()
    )
    return np.outer(shares, np.full(len(by_period), by_period.mean()) if baseline == Baseline.POPULATION else by_period)


@given(SEEDS, st.sampled_from(POISSON_BASELINES), st.sampled_from(Direction), st.sampled_from(Shape), st.booleans())
def test_each_maps_score_equals_that_of_a_plain_search(seed, baseline, direction, shape, prospective):
    area = random_area(seed, baseline)
    scan = Spacetime(0, direction, 60, 0, shape, prospective, 2, shapes=SHAPES)
    search, observed = scan.prepare(area, Runner()), tables(dated_maps(area, 0).observed())[0]
    expected, total, last = plain_expected(area, observed), observed.sum(), observed.shape[1]
    runs = [
        (start, stop)
        for start in range(last)
        for stop in (start + 1, start + 2)
        if stop == last or (stop < last and not prospective)
    ]
    spatial = Elliptic(max_percent=60, shapes=SHAPES) if shape == Shape.ELLIPSES else Circular(max_percent=60)
    zones = (
        zones_of(search.spatial)
        if shape == Shape.ANY
        else {pair for centre in plain.windows(area, spatial) for pair in centre}
    )

    def score(cases):
        values = [
            (
                plain.llr(cases[list(zone), a:b].sum(), expected[list(zone), a:b].sum(), total, total, 0, direction),
                weight,
            )
            for zone, weight in zones
            for a, b in runs
        ]
        if shape == Shape.ANY:
            return math.log1p(
                sum(weight * math.exp(value) for value, weight in values if value >= search.floor) / len(runs)
            )
        return max((value * weight for value, weight in values), default=0)

    block = dated_maps(area, seed).block(0, 2)
    found, first = search.scores(block, STOP), search.rounds(dated_maps(area, 0).observed(), STOP)(None)
    tolerance = 5e-3 if shape == Shape.ANY else 1e-7
    assert found.highest(found.score).tolist() == pytest.approx(list(map(score, tables(block))), abs=tolerance)
    assert first.highest(first.score)[0] == pytest.approx(score(observed), abs=tolerance)


@pytest.mark.parametrize(("baseline", "listed"), [(0, 10**9), (0, 0), (1, 0), (2, 0)])
def test_random_maps_keep_what_their_baseline_fixes_and_have_its_mean(baseline, listed, monkeypatch):
    monkeypatch.setattr(shuffling, "_MOST_LISTED", listed)
    area = random_area(4, baseline)
    observed, maps = tables(dated_maps(area, 0).observed())[0], tables(dated_maps(area, 1).block(0, 3000))
    expected = plain_expected(area, observed)
    assert (maps.sum(axis=(1, 2)) == observed.sum()).all()
    assert (maps.sum(axis=1) == observed.sum(axis=0)).all() == (baseline != 1)
    assert (maps.sum(axis=2) == observed.sum(axis=1)).all() == (baseline == 0)
    assert (abs(maps.mean(axis=0) - expected) <= 4.5 * np.sqrt(expected / 3000)).all()
    assert (tables(dated_maps(area, 1).block(70, 71))[0] == maps[70]).all()


def test_periods_follow_the_calendar_and_weeks_end_on_the_last_day():
    first, last = date(2020, 1, 20).toordinal(), date(2020, 3, 10).toordinal()
    assert np.diff(Calendar.of(first, last, Period.MONTH).edges).tolist() == [12, 29, 10]
    assert np.diff(Calendar.of(first, last, Period.WEEK).edges).tolist() == [2, *[7] * 7]
    assert np.diff(Calendar.of(first - 400, last, Period.YEAR).edges).tolist() == [16, 365, 70]


def test_a_population_runs_straight_between_its_dates_and_strata_keep_their_rates():
    cases = DatedCases([0, 1, 1], ["2019-01-01", "2020-05-05", "2022-12-31"], [6, 3, 3], ["old", "old", "young"])
    dates = ["2020-07-01", "2021-07-01", "2020-07-01", "2020-07-01"]
    people = DatedPopulation([0, 0, 1, 1], [100, 300, 200, 500], dates, ["old", "old", "old", "young"])
    area = dated_area(shapely.points([(0, 0), (1, 0)]), cases, people, period=Period.YEAR, baseline=Baseline.POPULATION)
    days = np.arange(date(2019, 1, 1).toordinal(), date(2023, 1, 1).toordinal()) + 0.5
    growing = np.interp(days, [date(2020, 7, 1).toordinal(), date(2021, 7, 1).toordinal()], [100, 300])
    old = 9 / (growing.sum() + 200 * len(days))
    assert area.regions.give(area.history.expected(1, 2)).tolist() == pytest.approx(
        [old * growing[365:731].sum(), 366 * (200 * old + 3 / len(days))]
    )


@pytest.mark.parametrize("shape", Shape)
@pytest.mark.parametrize(("direction", "risk"), [(0, 3.0), (1, 0.1)])
def test_an_outbreak_that_returns_is_two_clusters_with_their_support_on_any_executor(shape, direction, risk):
    inside, when = np.isin(np.arange(49), [17, 23, 24, 25, 31]), np.isin(np.arange(30), [5, 6, 7, 20, 21])
    area = area_of(np.random.default_rng(1).poisson(12 * np.where(np.outer(inside, when), risk, 1)), np.full(49, 1e4))
    scan, inference, monitor = (
        Spacetime(direction=direction, shape=shape, max_percent=20, shapes=SHAPES),
        Inference(99, 0.01),
        Monitor(),
    )
    result = analyse(area, scan, inference, monitor=monitor)
    assert [(each.rows, each.start, each.end) for each in result.clusters] == [
        (np.flatnonzero(inside).tolist(), *dates)
        for dates in (("2021-03-06", "2021-03-08"), ("2021-03-21", "2021-03-22"))
    ]
    assert ((result.columns()["zs_support"] > 0.5) == inside).all()
    assert np.flatnonzero(np.array(result.clusters[0].timing["chance"]) > 0.5).tolist() == [5, 6, 7]
    assert monitor.warnings == []
    with ThreadPoolExecutor(1) as executor:
        assert analyse(area, scan, inference, executor=executor).record() == result.record()


@given(SEEDS, *map(st.sampled_from, (POISSON_BASELINES, Direction, Shape, [0.3, 3, 9, 900])))
def test_the_sieve_changes_no_score_and_no_cluster(seed, baseline, direction, shape, mean):
    rng, prospective = np.random.default_rng(seed), seed % 3 == 0
    people = rng.integers(1, 60, 16)
    counts = rng.poisson(mean * np.outer(people / 30, rng.gamma(3, 1 / 3, 11))) + np.eye(16, 11, dtype=int)
    area = area_of(counts, people, baseline, rng.random((16, 2)) if seed % 2 else None)
    search, outcomes = (
        Spacetime(0, direction, shape=shape, prospective=prospective, shapes=SHAPES).prepare(area, Runner()),
        [],
    )
    for passed in (Sieve.passed, plain.everything_passes):
        with patch.object(Sieve, "passed", passed), patch.object(Worth, "a_try", lambda _: True):
            found = search.scores(dated_maps(area, seed).block(0, 70), STOP)
            rounds = search.rounds(dated_maps(area, 0).observed(), STOP)
            clusters = [(each.score.tolist(), each.spans) for each in map(rounds, [None] * 8)]
            outcomes.append((found.highest(found.score).tolist(), clusters))
    assert outcomes[0] == outcomes[1]
    scores = [each[0] for each, _ in outcomes[0][1] if each]
    assert np.diff(scores).max(initial=0) < 1e-8


def test_a_month_stands_for_all_of_its_days():
    months = np.repeat([f"2024-{month:02}" for month in range(1, 13)], 4)
    cases = DatedCases(np.tile(range(4), 12), months, np.full(48, 30))
    area = dated_area(plain.squares(2), cases, [9000] * 4, period=Period.MONTH, baseline=Baseline.POPULATION)
    assert area.history.expected(11, 12).sum() == pytest.approx(1440 * 31 / 366)
    with pytest.raises(InputError, match="longer PERIOD"):
        dated_area(plain.squares(2), cases, period=Period.WEEK)
