"""The watch: its kernel against a plain version, and what it rings for."""

import math
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import plain
import pytest
from hypothesis import given, settings
from reports import afterword, headline, report
from strategies import SEEDS

from tools import maps
from tools.validate.watch import KINDS, influenza_counts, quiet_counts, series, watch
from zonescan.core import Baseline, Inference, InputError, Monitor, Shape, Spacetime, Watch, analyse
from zonescan.core.baselines.seasons import Noise, fill_cases, fill_runs, follow_season
from zonescan.core.baselines.usual import watched
from zonescan.core.baselines.watched import Watched
from zonescan.core.compute.rng import stream_keys
from zonescan.core.compute.running import Runner
from zonescan.core.zones.windows.watching import run_lengths

STOP, SQUARES, PLUS = np.zeros(1, np.uint8), plain.squares(7), [17, 23, 24, 25, 31]


def steady(mean=2.0, periods=60, seed=1):
    return np.random.default_rng(seed).poisson(mean, (49, periods)).astype(float)


def rung(counts, days=7, **settings):
    return [each.rows for each in watch(series(SQUARES, counts, days), **settings).significant]


def plain_terms(search, row):
    """Every zone of the library, one by one."""
    library, terms = search.spatial.library, [-math.inf]
    for family in library.runs:
        for chain in range(family["first"], family["last"]):
            sums = row[:, library.order[library.ends[chain] : library.ends[chain + 1]]].cumsum(axis=1, dtype=float)
            for cases, mean in sums.T[family["smallest"] - 1 :]:
                value = cases * math.log(cases / mean) - cases + mean if cases >= 2 and cases > mean else 0
                terms += [value + family["log_weight"]] * bool(value >= search.floor)
    return np.logaddexp.reduce(terms), max(terms)


@settings(max_examples=8)
@given(SEEDS)
def test_the_kernel_sums_what_a_plain_loop_does(seed):
    rng = np.random.default_rng(seed)
    counts = rng.poisson(rng.choice([0.05, 1, 40]) * rng.gamma(2, 0.5, (9, 24))) + np.eye(9, 24)
    counts[rng.integers(9), -2:] += rng.integers(3, 30)
    area = watched(series(plain.squares(3), counts), 24, 4)
    search, rows = Watch().prepare(area, Runner()), Watched(area, 0).past.block(6, 24).maps.reshape(-1, 2, 9)
    for row, tally in zip(rows, search._weigh(rows, STOP)):
        assert (tally["sum"], tally["top"]) == pytest.approx(plain_terms(search, row), abs=0.01)


def test_runs_have_every_short_length_and_the_longest():
    assert [run_lengths(each).tolist() for each in (1, 2, 4, 14)] == [[1], [1, 2], [1, 2, 3, 4], [1, 2, 3, 5, 8, 14]]


@pytest.mark.parametrize("mean", [0.3, 4, 60])
def test_random_cases_have_the_noise_that_they_are_given(mean):
    cases, means = np.empty((2, 60_000)), np.full((2, 60_000), float(mean))
    fill_cases(cases, means, np.full(60_000, 0.01), Noise(2.0, 0.05, 0.03), stream_keys(1, 1, 0, 1))
    assert (cases.mean(), cases.var()) == pytest.approx((mean, 2 * mean + 0.09 * mean**2), rel=0.05)
    assert np.cov(cases)[0, 1] == pytest.approx(0.04 * mean**2, rel=0.1, abs=0.01)


def test_a_weighed_run_has_the_negative_binomials_llr():
    runs, cases, means = np.zeros((1, 2, 1), np.float32), np.array([[10.0], [20.0]]), np.array([[2.0], [3.0]])
    fill_runs(cases, means, np.array([0.1]), Noise(1.0, 0.0, 0.15), np.array([2]), runs)
    own, usual = runs.ravel()
    assert usual == pytest.approx(5 / (1 + 0.25 * 5))
    assert own * math.log(own / usual) - own + usual == pytest.approx(30 * math.log(6) - 34 * math.log(34 / 9), 1e-3)


@pytest.mark.parametrize("changed", [0, 100_000])
def test_the_season_heeds_neither_an_outbreak_nor_a_region_that_falls_silent(changed):
    cases, means = np.array([changed, *[1000.0] * 19]), np.ones(20)
    follow_season(cases, means, np.zeros(20), Noise(), np.zeros(20))
    assert means == pytest.approx(1000, rel=0.01)


@pytest.mark.quick
@pytest.mark.parametrize("weeks", [1, 3, 7])
@pytest.mark.parametrize("size", [20, 60, 600])
def test_an_outbreak_among_forty_cases_is_found_however_large(size, weeks):
    counts = np.random.default_rng(size).multinomial(40, np.full(49 * 30, 1 / 49 / 30)).reshape(49, 30)
    counts[24, -weeks:] += math.ceil(size / weeks)
    assert [24 in rows and len(rows) < 5 for rows in rung(counts)] == [True]


@pytest.mark.parametrize("shape", Shape)
@pytest.mark.parametrize("size", [60, 600])
def test_the_space_time_scan_finds_it_too_and_not_its_mirror(size, shape):
    counts, monitor = np.random.default_rng(3).multinomial(40, np.full(980, 1 / 980)).reshape(49, 20), Monitor()
    counts[24, -2:] += size // 2
    for prospective in (False, True):
        scan = Spacetime(shape=shape, prospective=prospective)
        result = analyse(series(SQUARES, counts), scan, Inference(99, resamples=9), monitor=monitor)
        assert [(24 in each.rows, each.end) for each in result.significant] == [(True, "2021-05-23")]
    assert [each.kind for each in monitor.warnings] == ["large_outbreak"] * 2


def test_a_zone_that_is_truly_too_large_is_named_and_its_mirror_is_no_cluster():
    counts, monitor = steady(0.3, 20), Monitor()
    counts[24] += [40] * 18 + [900] * 2
    area = series(SQUARES, counts)
    assert area.dated.baseline == Baseline.CASES
    assert analyse(area, Spacetime(), Inference(99, resamples=0), monitor=monitor).significant == []
    assert "Raise MAX_PERCENT" in monitor.warnings[0]


@pytest.mark.quick
def test_a_place_that_always_reports_more_is_calm_and_one_with_no_past_can_ring():
    counts = steady()
    counts[10], counts[38] = steady(60)[0], 0
    assert watch(series(SQUARES, counts, 7, np.full(49, 1000))).significant == []
    counts[38, -1] = 7
    assert rung(counts) == [[38]]


def test_what_is_over_does_not_ring_and_does_not_blind_it():
    counts = steady(0.3, 80)
    counts[PLUS, 50:53] += 100
    assert [bool(rung(counts[:, :stop])) for stop in (50, 51, 53, 54, 56, 60, 70)] == [0, 1, 1, 0, 0, 0, 0]
    counts[[0, 1], -2:] += 6
    result = watch(series(SQUARES, counts))
    assert [each.rows for each in result.significant] == [[0, 1]]
    replay = result.watch["replay"]
    assert (np.flatnonzero(replay["alarm"]).tolist(), np.flatnonzero(replay["new"]).tolist()) == (
        [50, 51, 52, 78, 79],
        [50, 78],
    )
    assert "it would have rung in 4 of 78 earlier periods. Separate alarms: 2." in afterword(result.record())


def test_a_lasting_rise_becomes_the_usual():
    counts = steady(5, 90)
    counts[24, 40:] += 40
    assert [rung(counts[:, :stop]) for stop in (41, 46, 60, 90)] == [[[24]], [[24]], [], []]


def test_a_rise_of_the_whole_map_is_said_and_is_no_alarm():
    counts = steady()
    counts[:, -1] = steady(8, seed=2)[:, 0]
    words = headline(watch(series(SQUARES, counts)).record())
    assert words.startswith(
        f"No alarm as of 27 February 2022. Cases are up across the whole map: {counts[:, -1].sum():.0f} in"
    )


@pytest.mark.parametrize("kind", KINDS)
def test_false_alarms_come_no_more_than_twice_as_often_as_it_says(kind):
    country, days = maps.towns(50, 41), 1 if kind == "Weekdays" else 7
    counts = quiet_counts(country, kind, 300, 520, np.random.default_rng(4))
    replay = watch(series(country.regions.shapes, counts, days), recurrence=26 * days, past_periods=520).watch["replay"]
    assert sum(replay["new"]) <= 2 * 520 / 26


def test_the_claim_passes_the_replications_but_not_what_the_history_can_bear():
    counts = steady(periods=52)
    counts[24, -1] += 500
    assert 15 * 365 < watch(series(SQUARES, counts), 19).clusters[0].recurrence <= 20 * 365


def test_only_two_years_are_used_and_threads_change_nothing():
    counts = steady(periods=300)
    counts[PLUS, -2:] += 6
    whole = analyse(series(SQUARES, counts), Watch(), Inference(99, resamples=19), threads=1).record()
    counts[:, :196] = steady(9, 196, 5)
    with ThreadPoolExecutor(2) as executor:
        assert (
            analyse(series(SQUARES, counts), Watch(), Inference(99, resamples=19), executor=executor).record() == whole
        )
    assert (len(whole["time"]["edges"]), whole["clusters"][0]["rows"]) == (105, PLUS)
    assert 1 < whole["clusters"][0]["risk_lo"] < 4 < whole["clusters"][0]["risk_hi"]


@pytest.mark.quick
def test_alarms_are_new_then_continuing_then_ended_and_a_repeat_changes_nothing():
    counts, record, seen = steady(), None, []
    counts[PLUS, 55:57] += 12
    counts[0, 56:58] += 25
    for stop in (55, 56, 56, 57, 58, 58, 59, 60):
        record = analyse(
            series(SQUARES, counts[:, :stop]), Watch(), Inference(99, resamples=0), previous=record
        ).record()
        seen.append({each.rows[0]: each.status for each in report(record).answer.shown})
    rest = [{17: "continuing", 0: "new"}, *[{0: "continuing", 17: "ended"}] * 2, {0: "ended"}, {}]
    assert seen == [{}, {17: "new"}, {17: "new"}, *rest]
    with pytest.raises(InputError, match="PREVIOUS reaches 2022-02-27"):
        analyse(series(SQUARES, counts[:, :50]), Watch(), previous=record)


@given(SEEDS)
@settings(max_examples=25)
def test_any_small_series_gives_a_whole_record(seed):
    rng = np.random.default_rng(seed)
    counts = rng.poisson(rng.choice([0.02, 1, 1e4]) * rng.gamma(0.5, 2, (9, rng.choice([2, 3, 5, 9, 40])))).astype(
        float
    )
    counts[0, rng.integers(counts.shape[1])] += 1
    counts[1, rng.random(counts.shape[1]) < 0.3] = np.nan
    area = series(plain.squares(3), counts, rng.choice([1, 7]), rng.integers(1, 99, 9) if seed % 2 else None)
    record = analyse(area, Watch(), Inference(19, resamples=9)).record()
    assert len(headline(record).split()) <= 30
    assert np.isfinite(
        [each[name] for each in record["clusters"] for name in ("expected", "score", "recurrence")]
    ).all()


def test_influenza_rings_in_a_fifth_of_its_weeks_at_most(shared):
    table, counts = influenza_counts()
    weeks = np.flatnonzero(counts.sum(axis=0) >= 30)
    areas = (series(table["geometry"], counts[:, : week + 1], 7, table["population"]) for week in weeks)
    assert 0 < sum(bool(watch(area, 99).significant) for area in areas) <= len(weeks) / 5


def test_an_alarm_of_long_ago_is_not_continued():
    counts = steady(periods=90)
    counts[np.ix_(PLUS, [38, 39, 88, 89])] += 12
    old = watch(series(SQUARES, counts[:, :40])).record()
    now = analyse(series(SQUARES, counts), Watch(), Inference(99, resamples=0), previous=old)
    assert [each.status for each in now.clusters if each.status] == ["new", "ended"]
    assert (now.alarm_count, np.flatnonzero(now.history["new"])[-2:].tolist()) == (1, [38, 88])


def test_a_silent_alarm_rings_on_only_if_it_is_rare_enough_for_today():
    counts = steady()
    counts[PLUS, 58] += 12
    old = watch(series(SQUARES, counts[:, :59])).record()
    counts[PLUS, 59] = np.nan
    for recurrence, count in ((365, 1), (100_000, 0)):
        now = analyse(series(SQUARES, counts), Watch(recurrence=recurrence), Inference(99, resamples=0), previous=old)
        assert now.alarm_count == len(now.significant) == count


def test_a_headline_keeps_what_is_still_high_beside_a_rise_and_its_place_beside_a_caveat():
    counts = steady()
    counts[PLUS, 57:] += 12
    record = watch(series(SQUARES, counts)).record()
    record["clusters"][0]["at_one_point"] = True
    assert len(headline(record).split()) <= 30
    record["clusters"][0].update(status="ended", alarm=False, still_high=True, p_value=1.0, cases=20.0, recent=19.0)
    record["watch"]["rise"] = [300.0, 100.0]
    assert headline(record).endswith("its cases are still high. Cases are up across the whole map.")
    assert report(record, 5).answer.clusters[0].watched.recent == 19
