"""Seeded maps and series for the tests of tuned constants. Each of those tests fails without the constant it names."""

import numpy as np
import plain

from zonescan.core import Circular, Inference, analyse, study_area

SQUARES = plain.squares(12)
PEOPLE = np.ceil(np.random.default_rng(0).lognormal(9, 0.5, 144))
PATCH, CORNER = [50, 51, 52, 62, 63, 64, 75, 76], [116, 117, 128, 129]


def risks_of(patch=1.0, corner=1.0):
    risks = np.ones(144)
    risks[PATCH], risks[CORNER] = patch, corner
    return risks


def drawn(seed, risks=1.0, deviation=0.0, total=60_000):
    """A map with these risks, times independent ones that have this standard deviation."""
    rng = np.random.default_rng(seed)
    weights = PEOPLE * risks * (rng.gamma(deviation**-2, 1, 144) if deviation else 1)
    return study_area(SQUARES, rng.multinomial(total, weights / weights.sum()), PEOPLE, zeros="true")


def scanned(area, scan=None, replications=199, monitor=None, **settings):
    inference = Inference(replications, **{"resamples": 0, **settings})
    return analyse(area, scan or Circular(), inference, threads=1, monitor=monitor)


def households(rng, means, size=3):
    """Counts with these means, whose cases come so many together on average."""
    homes = rng.poisson(means / size)
    return homes + rng.poisson((size - 1) * homes)
