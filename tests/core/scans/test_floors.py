"""Floors on a cluster, weekdays, and cases against controls in time."""

from dataclasses import replace
from unittest.mock import patch

import numpy as np
import plain
import pytest
from hypothesis import given
from hypothesis import strategies as st
from reports import headline, report
from strategies import SEEDS, SETTINGS

from zonescan.core import (
    Averaged,
    Baseline,
    Circular,
    Combined,
    DatedCases,
    Flexible,
    Genetic,
    Inference,
    InputError,
    Monitor,
    Pareto,
    Period,
    Shape,
    Spacetime,
    Swarm,
    Watch,
    analyse,
    dated_area,
    study_area,
)
from zonescan.core.baselines.choice import dated_maps
from zonescan.core.options import Floors
from zonescan.core.questions.watch.charts import replay_chart
from zonescan.core.zones.windows import summing
from zonescan.core.zones.windows.sieve import Sieve

SQUARES, PLUS, DAY = plain.squares(7), [17, 23, 24, 25, 31], np.datetime64("2021-03-01")
FLOORS = st.builds(Floors, *map(st.sampled_from, ([2.0, 9.0], [1.0, 1.7], [0.0, 4.0], [1.0, 0.5], [True])))
QUICK = Inference(99, resamples=19)


def rows(counts):
    region, day = np.indices(counts.shape).reshape(2, -1)
    return DatedCases(region, DAY + day, counts.ravel())


def daily(counts, **more):
    return dated_area(SQUARES, rows(counts), period=Period.DAY, **more)


def clears(area, zone, floors):
    cases, expected, total = area.cases[list(zone)].sum(), area.expected[list(zone)].sum(), area.total_cases
    risk = cases / expected / ((total - cases) / (total - expected)) if expected and total > cases else np.inf
    if cases > expected:
        return cases >= floors.cases and risk >= floors.risk - 1e-9
    return cases >= floors.low_cases and risk <= floors.low_risk + 1e-9


@pytest.mark.quick
@given(SEEDS, SETTINGS, FLOORS, st.booleans())
def test_the_exact_scans_find_the_best_zone_that_clears_the_floors(seed, settings, floors, is_flexible):
    area = replace(plain.random_area(seed, graph=is_flexible), floors=floors)
    scan = Flexible(**settings, neighbours=6) if is_flexible else Circular(**settings)
    zones = (
        plain.flexible_zones(area, scan) if is_flexible else [z for own in plain.windows(area, scan) for z, _ in own]
    )
    best = max((plain.zone_llr(area, zone, scan) for zone in zones if clears(area, zone, floors)), default=0)
    if any(area.baseline[list(zone)].any() for zone in zones):
        found = plain.best(area, scan)
        assert found.highest(found.llr)[0] == pytest.approx(best, abs=1e-7)


@pytest.mark.parametrize(
    "scan", [Averaged(), Circular(), Flexible(), Genetic(), Pareto(), Swarm(), Combined()], ids=str
)
def test_every_scan_heeds_them_on_real_and_random_maps(scan):
    """One tiny place has a very high risk, and a large zone a mild one."""
    people = np.where(np.arange(49) == 0, 10, 1000)
    cases = np.random.default_rng(1).poisson(people * np.where(np.isin(np.arange(49), PLUS), 0.09, 0.05))
    area = study_area(SQUARES, np.where(np.arange(49) == 0, 15, cases), people)
    free, many, steep = (analyse(area, scan, replace(QUICK, **own)) for own in ({}, {"min_cases": 90}, {"min_risk": 3}))
    assert all(each.cases >= 90 for each in many.clusters)
    assert len(set(many.clusters[0].rows) & set(PLUS)) >= 3
    assert [each.rows for each in steep.significant] == [[0]]
    if "maxima" in free.null and scan.name != "combined":
        assert np.mean(steep.null["maxima"]) < np.mean(free.null["maxima"]) / 2


@pytest.mark.parametrize("scan", [Spacetime(), Spacetime(shape=Shape.ANY), Watch()], ids=["circles", "any", "watch"])
def test_so_do_the_scans_in_time(scan):
    counts = np.random.default_rng(2).poisson(0.1, (49, 60))
    counts[0, -1] += 13
    counts[PLUS, -5:] += 2
    area = daily(counts)

    def has_corner(scan, **floors):
        found = analyse(area, scan, replace(QUICK, **floors)).significant
        assert all(each.cases >= floors.get("min_cases", 2) for each in found)
        assert all(np.datetime64(c.end) - np.datetime64(c.start) + 1 >= scan.min_periods for c in found)
        assert any(24 in each.rows for each in found)
        return any(0 in each.rows and each.regions < 4 for each in found)

    assert has_corner(scan)
    assert not has_corner(scan, min_cases=20)
    has_corner(replace(scan, min_periods=3))
    with pytest.raises(InputError, match="MIN_PERIODS"):
        analyse(area, replace(scan, min_periods=9, max_periods=8))


@pytest.mark.quick
def test_offices_that_are_busy_on_weekdays_are_no_cluster_once_weekdays_are_allowed_for():
    is_office, is_workday = np.isin(np.arange(49), PLUS), np.arange(61) % 7 < 5
    counts = np.random.default_rng(3).poisson(
        np.where(np.outer(is_office, ~is_workday), 1, 12 + 48 * is_office[:, None])
    )
    scan = Spacetime(prospective=True)
    assert analyse(daily(counts), scan, QUICK).significant
    assert not analyse(daily(counts, weekdays=True), scan, QUICK).significant
    with pytest.raises(InputError, match="WEEKDAYS"):
        dated_area(SQUARES, rows(counts), weekdays=True)


def test_against_a_population_each_weekday_keeps_its_cases():
    counts = np.random.default_rng(4).poisson(np.arange(1, 31) % 7 + 1, (49, 30))
    area = daily(counts, population=np.arange(1, 50), baseline=Baseline.POPULATION, weekdays=True)
    totals = [np.bincount(np.arange(30) % 7, each) for each in (counts.sum(axis=0), area.dated.means.series())]
    assert totals[0] == pytest.approx(totals[1])


def among_tests(seed, rate=0.3, periods=14, **more):
    rng = np.random.default_rng(seed)
    tests = rng.poisson((6, 6, 0.5)[seed % 3], (49, periods))
    chance = np.full(tests.shape, rate)
    chance[PLUS, 4:7] = more.pop("inside", rate)
    positive = rng.binomial(tests, chance)
    area = daily(positive, controls=rows(tests - positive), **more)
    return area, positive[area.regions.rows], tests[area.regions.rows]


@pytest.mark.parametrize("weekdays", [False, True])
def test_random_maps_draw_their_cases_from_the_tests(weekdays):
    area, positive, tests = among_tests(1, weekdays=weekdays, baseline=Baseline.CONTROLS)
    maps = np.stack(list(dated_maps(area, 5).block(0, 2000).periods())[::-1], axis=2)
    days = np.arange(14) % 7 * weekdays
    rates = np.bincount(days, positive.sum(axis=0)) / np.bincount(days, tests.sum(axis=0))
    assert (maps <= tests).all() and (maps.sum(axis=(1, 2)) == positive.sum()).all()
    assert maps.mean(axis=0) == pytest.approx(tests * rates[days], abs=0.15)


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("direction", [0, 2])
def test_bernoulli_cylinders_score_as_plain_ones_do_and_no_shortcut_changes_a_score(seed, direction):
    area, positive, tests = among_tests(seed, (0.1, 0.7)[seed % 2], 8, inside=0.97)
    scan = Spacetime(direction=direction, max_periods=3)
    zones = {zone for own in plain.windows(area, Circular()) for zone, _ in own}
    best = max(
        plain.llr(
            *(each[list(zone), start:stop].sum() for each in (positive, tests)),
            positive.sum(),
            tests.sum(),
            1,
            direction,
        )
        for zone in zones
        for start in range(8)
        for stop in range(start + 1, min(start + 3, 8) + 1)
    )
    result = analyse(area, scan, Inference(19, resamples=0))
    assert (result.scan.model, result.clusters[0].llr) == (1, pytest.approx(best))

    def scores():
        found = [analyse(area, replace(scan, shape=shape), Inference(19, resamples=0)) for shape in (0, 2)]
        return [value for each in found for value in (*each.null["maxima"], *(c.score for c in each.clusters[:1]))]

    def all_lanes(library, excess, expected, scratch, lanes, stop):
        lanes[:] = np.uint64(2 ** int((~np.isnan(excess)).any(axis=0).sum()) - 1).view(np.int64)

    fast = scores()
    with patch.object(Sieve, "passed", plain.everything_passes), patch.object(summing, "sift_apart", all_lanes):
        assert scores() == pytest.approx(fast, rel=1e-4, abs=1e-4)


def test_a_rise_in_positive_tests_is_found_with_its_risk_and_noise_is_not():
    area, *_ = among_tests(3, 0.2, inside=0.9)
    best = analyse(area, Spacetime(shape=Shape.ANY), QUICK).clusters[0]
    assert (best.rows, best.start, best.end, best.grade) == (PLUS, "2021-03-05", "2021-03-07", 2)
    assert best.risk_lo < 4.5 < best.risk_hi
    scan, quick = Spacetime(max_periods=3), Inference(39, resamples=0)
    assert (
        sum(bool(analyse(among_tests(seed)[0], scan, replace(quick, seed=seed)).significant) for seed in range(60)) <= 8
    )


def test_with_weekdays_a_high_monday_hides_no_outbreak_among_tests():
    rng = np.random.default_rng(5)
    chance = np.tile(np.where(np.arange(42) % 7, 0.05, 0.3), (49, 1))
    chance[24, 30:33] = 0.5
    positive = rng.binomial(30, chance)
    result = analyse(daily(positive, controls=rows(30 - positive), weekdays=True), Spacetime(), QUICK)
    assert [each.rows for each in result.significant] == [[24]]


def test_weekdays_need_two_weeks_and_controls_must_be_there_and_in_use():
    counts = np.ones((49, 13))
    for settings, words in (
        ({"weekdays": True}, "14 days"),
        ({"controls": rows(counts)._replace(counts=np.zeros(counts.size))}, "no controls"),
        ({"controls": rows(counts), "baseline": Baseline.CASES}, "unused"),
    ):
        with pytest.raises(InputError, match=words):
            daily(counts, **settings)


def test_controls_that_come_late_are_named():
    controls, monitor = np.full((49, 28), 20), Monitor()
    controls[:, -2:] = 0
    daily(np.ones((49, 28)), controls=rows(controls), monitor=monitor)
    assert [each.kind for each in monitor.warnings] == ["thin_last_controls"]


@pytest.mark.parametrize("lasts", [False, True])
def test_a_lasting_excess_is_not_headlined_as_an_event(lasts):
    means = np.full((49, 20), 20.0)
    means[PLUS, slice(None) if lasts else slice(8, 11)] *= 2
    area = daily(np.random.default_rng(6).poisson(means), population=np.ones(49))
    record = analyse(area, Spacetime(max_periods=4), QUICK).record()
    assert ("throughout but most in" in headline(record)) == lasts
    assert ("and ended" in report(record).timing(report(record).answer.clusters[0])) != lasts


def test_a_daily_chart_has_its_clusters_last_day_and_gives_no_small_count_away():
    counts = np.zeros((49, 60))
    counts[0, ::6], counts[24, 57:], counts[3, 58] = 1, (8, 9, 3), 1
    area = daily(counts, population=np.full(49, 1000), baseline=Baseline.POPULATION)
    seen = report(analyse(area, Spacetime(min_periods=3), QUICK).record(), 5)
    best = seen.answer.clusters[0]
    (own,) = (mark for mark in seen.figure(best).draw().marks if mark.label == "In the cluster")
    assert (best.cases, own.points[1::2, 1].tolist()) == (20, [10, 10])
    assert best.rates is None  # of the one case elsewhere
    replay = replay_chart(report(analyse(area, Watch(), QUICK).record(), 5).answer)
    assert {y for _, y in replay.marks[0].points} == {0, 10}
