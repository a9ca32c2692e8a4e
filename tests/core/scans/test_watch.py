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
from tools.validate.in_time import MONDAY
from tools.validate.watch import KINDS, influenza_counts, quiet_counts, replayed, series, watch, weekly_counts
from zonescan.core import (
    Baseline,
    DatedCases,
    Inference,
    InputError,
    Monitor,
    Period,
    Shape,
    Spacetime,
    Watch,
    analyse,
    dated_area,
)
from zonescan.core.baselines.seasons import Noise, fill_cases, fill_llrs, fill_runs, follow_season, least_outbreak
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
    search, rows = Watch().prepare(area, Runner()), Watched(area, 0, 9).past.block(5, 23).maps.reshape(-1, 2, 9)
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
    season = follow_season(cases, means, np.zeros(20), Noise(), 900.0, least_outbreak(20), np.zeros(20, bool))
    assert season == pytest.approx(1000, rel=0.01)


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
    rang, new = (np.flatnonzero(replay[name]).tolist() for name in ("alarm", "new"))
    assert ([at for at in rang if at > 30], [at for at in new if at > 30]) == ([50, 51, 52, 78, 79], [50, 78])
    words = f"it would have rung in {len(rang) - 1} of 78 earlier periods. Separate alarms: {len(new)}."
    assert words in afterword(result.record())
    spells = [(each["row"], each["first"], each["last"]) for each in result.watch["spells"] if each["first"] > 30]
    assert {(row in PLUS, *periods) for row, *periods in spells} == {(True, 50, 52), (False, 78, 79)}


def test_a_lasting_rise_is_called_that_and_is_said_once_more_when_it_becomes_the_usual():
    counts = steady(5, 90)
    counts[24, 40:] += 40
    results = {stop: watch(series(SQUARES, counts[:, :stop])) for stop in (41, 46, 60, 66, 67, 68, 90)}
    trends = [[each.trend for each in result.significant if each.rows == [24]] for result in results.values()]
    assert trends == [["growing"], ["steady"], ["lasting"], ["lasting"], [], [], []]
    assert [stop for stop, result in results.items() if "is now the usual" in headline(result.record())] == [67]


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


def test_only_six_years_are_read_and_threads_change_nothing():
    counts = steady(periods=400)
    counts[PLUS, -2:] += 6
    whole = analyse(series(SQUARES, counts), Watch(), Inference(99, resamples=19), threads=1).record()
    counts[:, :88] = steady(9, 88, 5)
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


def test_on_influenza_an_alarm_starts_in_few_of_the_seasons_weeks(shared):
    table, counts = influenza_counts("influenza_all_weeks.csv")
    new = replayed(table["geometry"], counts, 7, table["population"])["new"][counts.sum(axis=0) >= 30]
    assert 0 < new.mean() <= 0.15


def test_the_measles_of_2006_ring_from_february_to_the_end_of_may(shared):
    table, counts = weekly_counts("measles_states", "measles_states_weeks.csv", "2005-01-03")
    row = list(table["key"]).index("NW")
    for week in range(59, 74):  # 20 February, and 29 May
        alarms = watch(series(table["geometry"], counts[:, : week + 1], 7, table["population"]), 99).significant
        assert any(row in each.rows for each in alarms), week


def test_an_outbreak_over_a_fifth_of_the_map_does_not_hide_itself():
    counts = np.random.default_rng(1).poisson(2, (25, 31)).astype(float)
    counts[[7, 11, 12, 13, 17], -1] = 12
    assert [each.rows for each in watch(series(plain.squares(5), counts, 1)).significant] == [[7, 11, 12, 13, 17]]


def test_a_regions_llr_is_the_plain_negative_binomials():
    rng, noise, llrs = np.random.default_rng(1), Noise(1.5, 0.1, 0.05), np.empty(50)
    means, doubt = rng.gamma(1, 3, (3, 50)), rng.random(50)
    cases = rng.poisson(2 * means).astype(float)
    fill_llrs(cases, means, doubt, noise, llrs)
    for own, usual, error, llr in zip(cases.T, means.T, doubt, llrs):
        size, c, m = 1 / (0.1 * (usual**2).sum() / usual.sum() ** 2 + 0.05 + error), own.sum() / 1.5, usual.sum() / 1.5
        is_high = c > m and own.sum() >= 2
        assert llr == pytest.approx(
            c * math.log(c / m) - (c + size) * math.log((c + size) / (m + size)) if is_high else 0
        )


@given(SEEDS)
@settings(max_examples=4)
def test_the_replay_has_what_a_run_on_each_day_said(seed):
    rng, people = np.random.default_rng(seed), np.full(49, 1000)
    counts = rng.poisson(rng.gamma(5, 0.4, (49, 40))).astype(float)
    counts[PLUS, 20:30] += rng.poisson(8 * np.hanning(10), (5, 10))
    said = watch(series(SQUARES, counts, 7, people), 63).history
    assert any(said["alarm"])
    for stop in range(9, 41, 2):
        then = watch(series(SQUARES, counts[:, :stop], 7, people), 63)
        assert (bool(then.significant), then.history["new"]) == (said["alarm"][stop - 1], said["new"][:stop])


def test_an_alarm_goes_on_while_its_cases_are_up_and_says_which_way_they_go():
    counts, course = steady(0.2, 70), [6, 12, 24, 48, 96, 100, 98, 102, 50, 20, 8, 5, 4, 0]
    counts[24, 50:64] = course
    alarms = [
        next((each for each in watch(series(SQUARES, counts[:, :stop])).significant if 24 in each.rows), None)
        for stop in range(51, 65)
    ]
    assert [each is not None for each in alarms] == [True] * 13 + [False]
    assert [alarms[at].trend for at in (4, 7, 10)] == ["growing", "steady", "fading"]
    assert alarms[4].doubling == pytest.approx(7, rel=0.1)


def test_a_place_well_above_its_usual_is_worth_a_look_and_on_the_map():
    counts = steady()
    counts[10, -1] = 13
    result = watch(series(SQUARES, counts), recurrence=100_000)
    assert result.significant == []
    usual = result.watch["looks"][0]["usual"]
    assert usual == pytest.approx(2, rel=0.3)
    assert headline(result.record()).endswith(f"Worth a look: #10 (13 against {usual:.1f} usual).")
    assert np.flatnonzero(result.columns()["zs_look"]).tolist() == [10]
    assert "Worth a look" in [each.label for each in report(result.record()).views()[0].style.classes]
    assert headline_for(result.record(), 20).endswith("Worth a look: #10.")


def headline_for(record, least):
    return report(record, least).headline()


def test_late_reports_make_no_steady_alarm_seem_to_fade():
    rng = np.random.default_rng(1)
    counts = rng.poisson(3, (49, 40))
    counts[24, -6:] = 200
    homes, weeks = (np.repeat(each, counts[counts > 0]) for each in np.nonzero(counts))
    onsets = MONDAY + 7 * weeks + rng.integers(7, size=len(weeks))
    reports, study = onsets + rng.geometric(0.15, len(onsets)) - 1, {"period": Period.WEEK, "end": MONDAY + 279}
    known = reports <= study["end"]
    cases = DatedCases(homes[known], onsets[known]), DatedCases(homes, onsets, reported=reports)
    trends = [watch(dated_area(SQUARES, each, start=MONDAY, **study)).clusters[0].trend for each in cases]
    assert trends == ["fading", "steady"]


def test_an_alarm_of_long_ago_is_not_continued():
    counts = steady(periods=90)
    counts[np.ix_(PLUS, [38, 39, 88, 89])] += 12
    old = watch(series(SQUARES, counts[:, :40])).record()
    now = analyse(series(SQUARES, counts), Watch(), Inference(99, resamples=0), previous=old)
    assert [each.status for each in now.clusters if each.status] == ["new", "ended"]
    assert (now.alarm_count, now.history["new"][38], now.history["new"][88]) == (1, True, True)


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
