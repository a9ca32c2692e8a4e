import math

import numpy as np
import plain
import pytest
from hypothesis import given
from hypothesis import strategies as st
from reports import headline, report

from tools.validate.in_time import POISSON_BASELINES, dated
from zonescan import core
from zonescan.core import Averaged, Baseline, Circular, Inference, Model, Monitor, Spacetime, analyse, study_area
from zonescan.core.inference import risk
from zonescan.core.inference.dispersion import DatedSurvey, kept_share
from zonescan.core.options import VERY_LIKELY
from zonescan.core.reporting.words import cluster_notes
from zonescan.core.scans import NAMES
from zonescan.core.zones.likelihood import relative_risk

PEOPLE = np.ceil(np.random.default_rng(0).lognormal(9, 0.5, 144))
PATCH = np.isin(np.arange(144), [50, 51, 52, 62, 63, 64, 75, 76])
QUICK = Inference(127, resamples=0)


def counts(deviation, seed, risk=1.0, total=60_000):
    rng = np.random.default_rng(seed)
    weights = PEOPLE * np.where(PATCH, risk, 1) * (rng.gamma(deviation**-2, 1, 144) if deviation else 1)
    return rng.multinomial(total, weights / weights.sum())


def area_of(cases, **more):
    return study_area(plain.squares(12), cases, PEOPLE, **more)


def best_grade(result):
    return max(each.grade for each in result.clusters)


@pytest.mark.quick
@pytest.mark.parametrize("scan", [Averaged(), Circular(), Circular(Model.BERNOULLI)])
def test_noise_is_raised_without_a_warning_and_seldom_stands_out(scan):
    monitor = Monitor()
    grades = [best_grade(analyse(area_of(counts(0.15, seed)), scan, QUICK, monitor=monitor)) for seed in range(20)]
    assert min(grades) == 1
    assert grades.count(2) <= 3
    assert not monitor.warnings


@pytest.mark.parametrize("name", NAMES)
def test_every_scan_tells_a_real_cluster_from_the_noise_around_it(name):
    scan = getattr(core, name.capitalize())(max_percent=12)
    result = analyse(area_of(counts(0.1, 1, 2.2)), scan, Inference(99, resamples=19))
    best = result.clusters[0]
    assert PATCH[best.rows].mean() > 0.7
    assert best.grade == 2
    assert best.risk_lo < best.risk <= best.rel_risk < best.risk_hi
    assert all(each.p_varied >= each.p_value for each in result.clusters)
    assert set(result.columns()["zs_grade"][best.rows]) == {2}
    assert len(headline(result.record()).split()) <= 30


def test_a_weak_cluster_on_a_clean_map_stands_out():
    grades = [best_grade(analyse(area_of(counts(0, seed, 1.1)), Averaged(), QUICK)) for seed in range(30)]
    assert grades.count(2) >= 0.85 * (len(grades) - grades.count(0)) > 15


def test_the_corrected_risk_is_near_the_drawn_zones_own():
    weights, found = PEOPLE * np.where(PATCH, 1.9, 1), []
    for seed in range(60):
        area = area_of(counts(0, seed, 1.9, 600))
        for best in analyse(area, Averaged(), Inference(127, resamples=64)).significant[:1]:
            true = relative_risk(600 * weights[best.rows].sum() / weights.sum(), best.expected, 600)
            found.append([best.rel_risk - 1, best.risk - 1, true - 1, best.risk_lo <= true <= best.risk_hi])
    raw, fair, true, held = np.mean(found, axis=0)
    assert raw / true > 1.3
    assert fair / true == pytest.approx(1, abs=0.2)
    assert held >= 0.9


@given(st.integers(0, 900), st.floats(0.1, 900), st.floats(-1, 6), st.floats(1, 9), st.booleans())
def test_a_corrected_risk_lies_between_one_and_the_plain_one(cases, expected, optimism, noise, is_significant):
    found, raw = (
        risk.corrected(cases, expected, 1000, optimism, noise, is_significant),
        relative_risk(cases, expected, 1000),
    )
    assert min(raw, 1) - 1e-9 <= found.risk <= max(raw, 1) + 1e-9
    assert 0 <= found.risk_lo <= found.risk <= found.risk_hi < math.inf


def test_without_resamples_the_risk_is_called_plain():
    record = analyse(area_of(counts(0, 1, 2)), Circular(), QUICK).record()
    assert record["clusters"][0]["risk"] is None
    assert "(plain risk)" in headline(record)


def test_what_is_very_likely_lies_within_an_outline():
    for seed in range(5):
        columns = analyse(area_of(counts(0.25, seed)), Averaged(), QUICK).columns()
        assert not np.isnan(columns["zs_cluster"][columns["zs_support"] > VERY_LIKELY]).any()


def test_a_circle_around_two_hot_spots_names_both_cores_and_its_likely_regions():
    cases, names = np.full(144, 100), [f"R{at}" for at in range(144)]
    cases[[52, 53, 64, 65]] = cases[[55, 56, 67, 68]] = 160
    record = analyse(study_area(plain.squares(12), cases, [5000] * 144, ids=names), Circular(), QUICK).record()
    best = record["clusters"][0]
    assert sorted(map(sorted, best["cores"])) == [[52, 53, 64, 65], [55, 56, 67, 68]]
    seen = report(record).answer
    assert "It has 2 cores" in cluster_notes(seen, seen.clusters[0], 8)
    assert best["rates"][1] == pytest.approx(2000)


COUNTRY = area_of(np.zeros(144))
MEANS = np.outer(COUNTRY.baseline / PEOPLE.mean(), np.ones(12))


def households(rng):
    homes = rng.poisson(MEANS / 3)
    return homes + rng.poisson(2 * homes)


def wandering(rng):
    return rng.poisson(20 * MEANS * rng.gamma(4, 1 / 4, MEANS.shape))


@pytest.mark.parametrize("draw", [households, wandering])
@pytest.mark.parametrize("baseline", POISSON_BASELINES)
def test_in_time_what_is_only_batches_or_waves_seldom_stands_out(draw, baseline):
    areas = (dated(COUNTRY, draw(np.random.default_rng(seed)), baseline) for seed in range(12))
    grades = [best_grade(analyse(area, Spacetime(), Inference(63, resamples=0))) for area in areas]
    assert min(grades) == 1
    assert grades.count(2) <= 2


def test_the_dispersion_is_measured():
    rng, links = np.random.default_rng(1), COUNTRY.regions.touching(Monitor())
    batches, waves = (
        DatedSurvey(dated(COUNTRY, draw(rng), Baseline.TREND), links).without([]) for draw in (households, wandering)
    )
    assert batches.batch + batches.cell == pytest.approx(3 + 2 / 3, rel=0.2)
    assert waves.batch + 20 * waves.cell == pytest.approx(1 + 20 / 4, rel=0.15)


@given(st.integers(0, 60), st.floats(0.1, 50), st.floats(1.01, 30))
def test_the_kept_share_is_that_of_a_negative_binomial(cases, expected, inflation):
    size = expected / (inflation - 1)

    def likelihoods(mean):
        own = cases * math.log(mean) if cases else 0.0
        return np.array([own - (cases + size) * math.log(mean + size), own - mean])

    varied, plain_llr = likelihoods(cases) - likelihoods(expected)
    assert kept_share(cases, expected, inflation) * plain_llr == pytest.approx(varied, abs=1e-6)


@pytest.mark.quick
@pytest.mark.parametrize("baseline", POISSON_BASELINES)
def test_an_outbreak_does_not_make_its_own_data_look_variable(baseline):
    cases = np.random.default_rng(2).poisson(MEANS * 100 / MEANS.sum())
    cases[70, 7] += 20
    result = analyse(dated(COUNTRY, cases, baseline), Spacetime(), Inference(99, resamples=19))
    best = result.clusters[0]
    assert (best.grade, best.leading[0]) == (2, 70)
    assert not result.variation.is_clear
    assert 1 < best.risk_lo < best.risk <= best.rel_risk
    frequency = result.columns()["zs_freq"]  # a resample may be weak, and find another zone
    assert frequency[70] == max(frequency) > 0.85
