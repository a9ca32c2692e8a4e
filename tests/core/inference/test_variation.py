import math

import numpy as np
import plain
import pytest

from zonescan import core
from zonescan.core import Circular, Inference, InputError, Model, analyse, study_area
from zonescan.core.baselines import varied
from zonescan.core.compute.rng import stream_keys
from zonescan.core.compute.running import Runner
from zonescan.core.compute.streams import Stream
from zonescan.core.inference import variation
from zonescan.core.inference.reference import ReferenceScan
from zonescan.core.scans import NAMES

PEOPLE = np.ceil(np.random.default_rng(0).lognormal(9, 0.7, 196))
PATCH = np.isin(np.arange(196), [59, 60, 61, 73, 74, 75, 88, 89])


def noisy(deviation, seed=0, risk=1.0, total=100_000):
    rng = np.random.default_rng(seed)
    weights = PEOPLE * np.where(PATCH, risk, 1) * (rng.gamma(deviation**-2, 1, 196) if deviation else 1)
    return study_area(plain.squares(14), rng.multinomial(total, weights / weights.sum()), PEOPLE)


def measured(area):
    return variation.measure_variation(area, ReferenceScan(area, Circular(), Runner()), lambda found: found.estimate)


@pytest.mark.parametrize("deviation", [0.06, 0.15, 0.4])
@pytest.mark.parametrize("risk", [1, 3])
def test_the_estimate_is_near_the_truth_with_or_without_a_cluster(deviation, risk):
    found = [measured(noisy(deviation, seed, risk)) for seed in range(6)]
    assert np.mean([each.estimate for each in found]) == pytest.approx(deviation, rel=0.15)
    assert all(each.is_clear for each in found)


@pytest.mark.parametrize("risk", [1, 1.3, 3, 0.3])
def test_chance_or_a_single_cluster_is_no_clear_variation(risk):
    assert not any(measured(noisy(0, seed, risk)).is_clear for seed in range(6))


def test_the_gauge_equals_a_plain_one():
    area = noisy(0.2, total=3000)
    gauge = measured(area).gauge

    def roughness(estimate):
        squares = []
        for first, second in gauge.links:
            both, share = area.cases[[first, second]].sum(), area.baseline[first] / area.baseline[[first, second]].sum()
            mixing = 2 * share * (1 - share) * estimate**2
            variance = both * share * (1 - share) * (1 + both * mixing) / (1 + mixing)
            squares += [min((area.cases[first] - both * share) ** 2 / variance, 6.25)] if both >= 2 else []
        return np.mean(squares)

    rough, estimate = gauge.read(area.cases[None])[:, 0]
    assert rough == pytest.approx(roughness(0))
    assert roughness(estimate) == pytest.approx(gauge.mean, rel=2e-3)


@pytest.mark.parametrize("low", [False, True])
@pytest.mark.parametrize("deviation", [0.1, 1.2])
def test_drawn_risks_have_the_stated_spread(deviation, low):
    risks = np.empty((20, 20_000))
    varied._fill_risks(risks, stream_keys(1, Stream.VARIATION, 0, 20), deviation, low)
    assert risks.std() / risks.mean() == pytest.approx(deviation, rel=0.03)


def test_allowing_for_it_removes_the_false_alarm():
    assert analyse(noisy(0.15), Circular(), Inference(99, resamples=0)).p_value == 0.01
    allowing = Inference(39, 0.025, resamples=0, variation=True)
    assert np.mean([analyse(noisy(0.15, seed), Circular(), allowing).p_value for seed in range(30)]) > 0.35


@pytest.mark.parametrize("name", NAMES)
def test_every_scan_can_allow_for_it_and_reports_real_counts_within_its_limit(name):
    area = noisy(0.1, risk=2.5)
    result = analyse(area, getattr(core, name.capitalize())(max_percent=6), Inference(39, resamples=9, variation=True))
    best = result.significant[0]
    assert PATCH[best.rows].mean() > 0.7
    assert best.cases == area.regions.give(area.cases)[best.rows].sum()
    assert best.population <= 0.06 * PEOPLE.sum()


def test_the_bernoulli_model_refuses_it():
    with pytest.raises(InputError, match=r"MODEL.*VARIATION"):
        analyse(noisy(0), Circular(Model.BERNOULLI), Inference(variation=True))


@pytest.mark.parametrize("deviation", [0, 0.05, 0.3])
def test_the_evidence_of_noise_equals_a_plain_one(deviation):
    area = noisy(deviation, total=20_000)

    def at(size):
        return sum(
            sum(math.log((size + step) / (size + mean)) for step in range(int(cases)))
            + size * math.log(size / (size + mean))
            + mean
            for cases, mean in zip(area.cases, area.expected)
        )

    best = max(0, *map(at, np.geomspace(3, 30_000, 60)))
    assert variation.evidence_of_noise(area) == pytest.approx(best, rel=0.02, abs=0.3)
