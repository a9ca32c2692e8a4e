"""What the constants behind a watch's usual levels, its alarms and its account of the whole map are for."""

import numpy as np
import plain
import pytest
from tuning import households, scanned

from tools.validate.watch import series, watch
from zonescan.core import Inference, Monitor, Watch, analyse
from zonescan.core.baselines.usual import watched
from zonescan.core.inference.recurrence import Recurrence
from zonescan.core.zones.table import Zones

SQUARES, PLUS = plain.squares(7), [17, 23, 24, 25, 31]


def steady(mean=2.0, periods=60, seed=1):
    return np.random.default_rng(seed).poisson(mean, (49, periods)).astype(float)


def usual_of(counts, shapes=SQUARES):
    return watched(series(shapes, counts), counts.shape[1], 4).dated


def interval(score, periods):
    """The periods between such scores, after so many. Random maps score about 1."""
    judge = Recurrence(np.random.default_rng(1).exponential(1, 255), periods, 1 / 52)
    return 1 / judge.verdict(Zones.of(1, [0], 0.0, np.nan, score, [np.array([99])])).p_value[0]


def test_two_years_do_not_vouch_for_centuries():
    """recurrence.MOST_CLAIM"""
    assert 520 < interval(500, 100) < 5200


def test_a_few_periods_do_not_vouch_for_their_own_variance():
    """recurrence._SHORT"""
    assert interval(7, 3) < 52 < interval(7, 30)


def test_batches_are_measured_where_cases_are_few():
    """The truth is 3.7, but the largest batches are taken for outbreaks."""
    noise = usual_of(households(np.random.default_rng(1), np.full((49, 104), 0.1))).learnt.noises[-1]
    assert noise.batch + 0.1 * noise.cell > 2.5


def test_strong_noise_is_measured_though_at_first_it_seems_to_be_outbreaks():
    """noise._MOST_OUTBREAKS"""
    rng = np.random.default_rng(1)
    noises = usual_of(rng.poisson(2000 * rng.gamma(4, 1 / 4, (49, 60)))).learnt.noises[-20:]
    spread = np.median([each.batch / 2000 + each.cell + each.lasting for each in noises])
    assert spread == pytest.approx(0.25, rel=0.25)


def test_past_outbreaks_raise_neither_the_noise_nor_the_level():
    """seasons.least_outbreak, and learning._STILL_HIGH"""
    counts = steady(5, 104)
    for first, place in ((20, 3), (45, 24), (70, 24)):
        counts[place, first : first + 12] += (100 * np.hanning(14)[1:-1]).round()
    area = watched(series(SQUARES, counts), 104, 4)
    noise = np.median(area.dated.learnt.noises[-20:], axis=0)
    assert noise[0] + 5 * (noise[1] + noise[2]) < 1.15
    assert area.regions.give(area.dated.means.loads[:, -10:].mean(axis=1))[24] == pytest.approx(5, rel=0.12)


def test_a_wave_that_makes_the_whole_map_uneven_is_todays_yardstick():
    """noise._ALIKE and _CLEAR"""
    counts, rng = steady(20), np.random.default_rng(2)
    counts[:, -1] = rng.poisson(np.linspace(20, 120, 49) * rng.gamma(10, 0.1, 49))
    result = watch(series(SQUARES, counts))
    assert (result.significant, result.watch["rise"][0]) == ([], counts[:, -1].sum())
    assert min(result.watch["rising"]) >= 28


def test_an_outbreak_does_not_raise_what_is_expected_elsewhere():
    """seasons.least_outbreak"""
    counts = steady(5)
    counts[24, -1] += 500
    assert np.median(usual_of(counts).means.loads[:, -1]) == pytest.approx(5, rel=0.15)


def test_a_sparse_regions_level_is_drawn_toward_its_surroundings():
    """usual._HALF_WINDOW"""
    truth = np.where(np.arange(400) < 200, 0.02, 0.2)
    counts = np.random.default_rng(1).poisson(truth[:, None], (400, 30))
    area = watched(series(plain.squares(20), counts), 30, 4)
    levels = area.regions.give(area.dated.means.loads[:, -1])
    assert np.sqrt(np.mean((levels / levels.mean() - truth / truth.mean()) ** 2)) < 0.45


def test_an_outbreak_that_is_over_does_not_hide_a_slow_one_elsewhere():
    """watching._TRIES and _STRONG"""
    counts = steady(20)
    counts[0, -2] += 300
    counts[48, -4:] = 36
    assert [each.rows for each in watch(series(SQUARES, counts), 99, min_periods=3).significant] == [[48]]


@pytest.mark.parametrize(
    ("usual", "swing", "last", "is_said"),
    [(100, 0, 115, False), (100, 0, 140, True), (0.2, 0, 0.3, False), (100, 20, 172, False), (100, 20, 220, True)],
)
def test_a_rise_of_the_whole_map_is_said_only_if_it_is_large_and_sure(usual, swing, last, is_said):
    """The _RISE, _SURE and _MAD of a watch's account."""
    means = np.append(usual + swing * np.resize([-1, -1, 0, 1, 1], 30), last)
    rng = np.random.default_rng(1)
    counts = np.transpose([rng.multinomial(round(49 * each), np.full(49, 1 / 49)) for each in means])
    assert (scanned(series(SQUARES, counts), Watch(), 19).record()["watch"]["rise"] is not None) == is_said


@pytest.mark.parametrize(("added", "warns"), [(5, False), (300, True)])
def test_small_revisions_do_not_make_another_series(added, warns):
    """The _REVISED of a watch's previous result."""
    counts, monitor = steady(20, 20), Monitor()
    previous = watch(series(SQUARES, counts), 19).record()
    counts[0] += added
    analyse(series(SQUARES, counts), Watch(), Inference(19, resamples=0), monitor=monitor, previous=previous)
    assert ("previous_other_series" in [each.kind for each in monitor.warnings]) == warns
