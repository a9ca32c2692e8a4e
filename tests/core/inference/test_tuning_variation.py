"""What the constants behind the estimates of variation are for, in space and in time."""

import numpy as np
import plain
import pytest
from tuning import drawn, households

from tools.validate.watch import series
from zonescan.core import Circular, Monitor, study_area
from zonescan.core.baselines.moments import rising_fit, variance_of_levels
from zonescan.core.compute.running import Runner
from zonescan.core.inference import dispersion
from zonescan.core.inference.reference import ReferenceScan
from zonescan.core.inference.variation import measure_variation


def measured(area):
    return measure_variation(area, ReferenceScan(area, Circular(), Runner()), lambda _: False)


def survey(counts):
    area = series(plain.squares(round(len(counts) ** 0.5)), counts)
    return dispersion.DatedSurvey(area, area.regions.touching(Monitor()))


def test_chance_is_not_called_clear_variation():
    """variation._CLEAR_Z and _CHANCE_MAPS"""
    assert not any(measured(drawn(seed)).is_clear for seed in range(20))


def test_variation_too_slight_to_matter_is_not_reported_however_sure():
    """variation._LEAST_INFLATION: it adds 4% to the variance of 20,000 regions."""
    rng = np.random.default_rng(1)
    area = study_area(plain.squares(141), rng.poisson(rng.gamma(2500, 0.04, 141**2)), np.full(141**2, 1e4))
    found = measured(area)
    assert found.gauge.read(area.cases[None])[0, 0] > found.gauge.mean + 3 * found.gauge.deviation
    assert not found.is_clear


def test_a_handful_of_cases_shows_no_variation():
    """variation._FEWEST_LINKS"""
    assert max(measured(drawn(seed, total=6)).estimate for seed in range(20)) == 0


def test_one_wild_region_hardly_moves_the_estimate():
    """varied._CAP"""
    area = drawn(1, deviation=0.1)
    wild = area.cases * np.where(np.arange(144) == 65, 4, 1)
    assert measured(area).gauge.read(wild[None])[1, 0] == pytest.approx(0.1, rel=0.15)


def test_strong_variation_is_measured_and_empty_regions_do_not_make_it_boundless():
    """varied._HIGHEST"""
    assert measured(drawn(1, deviation=1.3)).estimate > 1.05
    assert measured(drawn(1, np.random.default_rng(2).random(144) < 0.3)).estimate < 3


def test_chance_in_time_is_not_called_clear_variation():
    """dispersion._CLEAR_Z"""
    rng = np.random.default_rng(1)
    assert not any(survey(rng.poisson(3, (36, 12))).without([]).is_clear for _ in range(20))


def test_a_correlation_that_is_read_from_chance_does_not_swamp_a_large_cylinder():
    """dispersion._MOST_CORRELATION: Poisson counts have an inflation of 1."""
    rng, cylinder = np.random.default_rng(1), (np.arange(36), (0, 12))
    surveys = [survey(rng.poisson(np.outer(rng.gamma(2, 5, 81), np.ones(24)))) for _ in range(40)]
    assert max(each.inflation(each.without([]), cylinder) for each in surveys) < 10


def test_batches_are_measured_on_a_map_too_large_to_read_for_long(monkeypatch):
    """dispersion._FEWEST_PERIODS"""
    monkeypatch.setattr(dispersion, "_MOST_CELLS", 144)
    found = survey(households(np.random.default_rng(1), np.full((144, 12), 3.0))).without([])
    assert found.batch + 3 * found.cell == pytest.approx(3 + 2 / 3, rel=0.25)


def test_a_city_that_sets_its_own_mean_does_not_hide_the_wandering_elsewhere():
    """moments.LEAST_FREEDOM: the true s is 0.5."""
    rng, means = np.random.default_rng(1), np.full((9, 60), 20.0)
    means[0] = 1e5
    counts = rng.poisson(means * rng.gamma(4, 1 / 4, means.shape))
    assert survey(counts).without([]).estimate > 0.4


def test_a_few_large_counts_do_not_decide_a_variance():
    """moments.ROUNDS"""
    rng, means = np.random.default_rng(1), np.geomspace(1, 20, 400)
    means[-3:] = 5000
    counts = rng.poisson(means * rng.gamma(4, 1 / 4, (30, 400)))
    levels = [variance_of_levels(each, means, means) for each in counts]
    cells = [rising_fit(means, (each - means) ** 2 - each)[1] for each in counts]
    assert np.median(abs(np.subtract(levels, 0.25))) < 0.07
    assert np.median(abs(np.subtract(cells, 0.25))) < 0.07
