"""What the constants behind the corrected risk are for. Each cluster is held against its own zone's true risk."""

from functools import cache

import numpy as np
import pytest
from tuning import PEOPLE, drawn, risks_of, scanned

from zonescan.core import Averaged
from zonescan.core.inference.risk import corrected
from zonescan.core.zones.likelihood import relative_risk

FAINT, CLEAR = 1.6, 1.9  # risks that are found on two maps in five, and on three in four


@cache
def errors(risk):
    """The logarithms of each significant cluster's risk, lower limit and upper limit, over its true risk."""
    means, found = 600 * PEOPLE * risks_of(risk) / (PEOPLE @ risks_of(risk)), []
    for seed in range(80):
        for best in scanned(drawn(seed, risks_of(risk), total=600), Averaged(), 99, resamples=32).significant[:1]:
            true = relative_risk(means[best.rows].sum(), best.expected, 600)
            found.append(np.log([best.risk / true, best.risk_lo / true, best.risk_hi / true]))
    return np.transpose(found)


@pytest.mark.parametrize("risk", [FAINT, CLEAR])
def test_the_winners_curse_is_taken_off_but_not_twice(risk):
    """risk._SELECTION_SHARE: with none of it faint clusters are overstated, and with all clear ones understated."""
    assert abs(errors(risk)[0].mean()) < 0.08


@pytest.mark.parametrize("risk", [FAINT, CLEAR])
def test_the_interval_holds_the_true_risk_though_the_optimism_is_unsure(risk):
    """risk._WIDENING"""
    _, low, high = errors(risk)
    assert np.mean((low <= 0) & (high >= 0)) >= 0.93


def test_the_interval_is_not_much_wider_than_the_errors_need():
    """risk._WIDEST"""
    error, _, high = errors(CLEAR)
    assert (high - error).mean() < 1.5 * 1.96 * np.sqrt((error**2).mean())


def test_a_zone_that_no_search_chose_has_a_95_percent_interval():
    """risk._Z_95"""
    true = relative_risk(200, 100, 1000)
    found = [corrected(cases, 100, 1000, 0, 1, False) for cases in np.random.default_rng(1).binomial(1000, 0.2, 2000)]
    assert np.mean([each.risk_lo <= true <= each.risk_hi for each in found]) == pytest.approx(0.95, abs=0.015)


def test_the_risk_hardly_depends_on_the_seed():
    """resamples._FOR_OPTIMISM"""
    area = drawn(1, risks_of(2.2), total=600)
    risks = [scanned(area, replications=99, resamples=256, seed=seed).clusters[0].risk for seed in range(6)]
    assert np.ptp(risks) < 0.05 * np.mean(risks)
