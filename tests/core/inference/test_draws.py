import math

import numpy as np
import pytest

from zonescan.core.baselines.draws import Multinomial, take_from
from zonescan.core.compute.rng import stream_keys
from zonescan.core.compute.streams import Stream

pytestmark = pytest.mark.quick


def log_choose(n, k):
    return math.lgamma(n + 1) - math.lgamma(k + 1) - math.lgamma(n - k + 1)


def assert_follows(draws, log_mass):
    """Kolmogorov's test, at a level of about one in ten thousand."""
    values = range(int(draws.min()), int(draws.max()) + 1)
    expected = np.cumsum([math.exp(log_mass(k)) for k in values])
    assert np.abs(np.searchsorted(np.sort(draws), values, "right") / len(draws) - expected).max() < 2.2 / math.sqrt(
        len(draws)
    )


@pytest.mark.parametrize("total", [7, 90, 130, 2000, 3_000_000])
def test_multinomial_margins_are_binomial(total):
    weights = np.array([0.0, 62, 1, 30, 7])
    maps = Multinomial(weights, total, 1, Stream.NULL).block(0, 100_000).maps
    assert (maps.sum(axis=1) == total).all()
    assert not maps[:, 0].any()
    for draws, p in zip(maps.T[1:], weights[1:] / 100):
        assert_follows(draws, lambda k, p=p: log_choose(total, k) + k * math.log(p) + (total - k) * math.log1p(-p))


@pytest.mark.parametrize(("scale", "total"), [(1, 3), (1, 97), (40, 1500), (10**8, 50), (10**8, 10**6)])
def test_hypergeometric_margins(scale, total):
    people = np.array([62.0, 0, 1, 30, 7]) * scale
    maps = np.zeros((60_000, 5))
    take_from(maps, stream_keys(1, Stream.NULL, 0, 60_000), np.tile(people, (60_000, 1)), np.full(60_000, float(total)))
    assert (maps.sum(axis=1) == total).all()
    assert (maps <= people).all()
    for draws, n in zip(maps.T, people):
        assert_follows(
            draws,
            lambda k, n=n: log_choose(n, k) + log_choose(100 * scale - n, total - k) - log_choose(100 * scale, total),
        )


def test_a_map_does_not_depend_on_its_block():
    source = Multinomial(np.arange(1.0, 9), 500, 7, Stream.NULL)
    assert (source.block(0, 9).maps[4:] == source.block(4, 9).maps).all()
    assert (source.block(0, 9).maps != Multinomial(np.arange(1.0, 9), 500, 7, Stream.RESAMPLE).block(0, 9).maps).any()


def test_resampled_cases_never_overflow_a_region():
    cases, people = np.array([5.0, 5, 1, 0]), np.array([5.0, 5, 9, 9])
    maps = Multinomial(cases, 11, 1, Stream.RESAMPLE, people).block(0, 500).maps
    assert (maps <= people).all()
    assert (maps.sum(axis=1) == 11).all()
    assert not maps[:, 3].any()
