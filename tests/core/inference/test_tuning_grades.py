"""What the constants behind the grades are for. Most decide only borderline maps, so some seeds are of such maps."""

import numpy as np
import plain
import pytest
from tuning import CORNER, drawn, risks_of, scanned

from tools.validate.watch import series
from zonescan.core import Shape, Spacetime

RAISED, STANDS_OUT = 1, 2


@pytest.mark.parametrize(("seed", "risk", "replications"), [(50, 1.09, 199), (2, 1.1, 999)])
def test_a_weak_cluster_is_not_charged_for_the_noise_that_it_makes(seed, risk, replications):
    """grades._NOISE_DISCOUNT"""
    assert scanned(drawn(seed, risks_of(risk)), replications=replications).clusters[0].grade == STANDS_OUT


def test_noise_gains_nothing_by_having_two_ways_to_stand_out():
    """grades._BONFERRONI: the weighed test alone would pass this map."""
    assert scanned(drawn(38, deviation=0.1), replications=399).clusters[0].grade == RAISED


def test_borderline_noise_is_only_raised_whatever_the_random_maps():
    """grades._STOPPING_Z and _EXCEEDANCES: a verdict from too few maps turns on their seed."""
    area = drawn(38, deviation=0.1)
    grades = {scanned(area, replications=999, seed=seed, max_clusters=1).clusters[0].grade for seed in (2, 3, 6, 7)}
    assert grades == {RAISED}


def test_variation_that_escapes_the_estimate_does_not_stand_out():
    """grades._UNSEEN_VARIATION, from below."""
    result = scanned(drawn(78, deviation=0.5, total=150))
    assert not result.variation.is_noticeable
    assert result.clusters[0].grade == RAISED


@pytest.mark.parametrize("seed", [5, 6, 7])
def test_a_strong_cluster_is_not_taken_for_noise_that_explains_a_weaker_one(seed):
    """grades._UNSEEN_VARIATION, from above; and variation._REFITS."""
    first, second = scanned(drawn(seed, risks_of(1.6, 1.2))).clusters[:2]
    assert set(CORNER) & set(second.rows)
    assert first.grade == second.grade == STANDS_OUT


def test_wandering_risks_do_not_stand_out_under_a_mean_of_many_zones():
    """grades._DILUTION"""
    rng = np.random.default_rng(40)
    area = series(plain.squares(6), rng.poisson(20 * rng.lognormal(0, 0.5, (36, 6))))
    assert scanned(area, Spacetime(shape=Shape.ANY), 99, max_clusters=1).clusters[0].grade == RAISED
