"""What the constants behind support, outlines, cores and the library's families are for."""

from dataclasses import replace
from functools import cache

import numpy as np
import plain
import pytest
from tuning import PATCH, drawn, households, scanned

from tools import maps
from tools.validate.planting import plant
from tools.validate.watch import series
from zonescan.core import Averaged, Circular, Spacetime
from zonescan.core.compute.running import Runner
from zonescan.core.inference.reference import ReferenceScan
from zonescan.core.zones.windows import averaged, library
from zonescan.core.zones.windows.drawing import RULE

SNAKE, STOP = [13, 14, 15, 27, 39, 40, 41, 42, 54, 66, 78, 79], np.zeros(1, np.uint8)


def planted(seed, zone, risk, total):
    return drawn(seed, np.where(np.isin(np.arange(144), zone), risk, 1), total=total)


@cache
def found():
    """Weak and fair clusters, compact and winding: each one's search, cases, outline and true regions."""
    every = []
    for risk, total in (2.2, 600), (1.9, 3000):
        for zone, seed in ((zone, seed) for zone in (PATCH, SNAKE) for seed in range(15)):
            area = planted(seed, zone, risk, total)
            search, truth = Averaged().prepare(area, Runner()), np.isin(np.arange(144), area.regions.of_row[zone])
            every.append((search, area.cases, plain.best(area, Averaged()).members, truth))
    return every


def brier():
    """The support's squared error, in regions a map."""
    return np.mean(
        [((search.chances(cases, own, STOP).chance - truth) ** 2).sum() for search, cases, own, truth in found()]
    )


fitted = cache(brier)

NEUTRAL = {"least_own": 0, "halfway": 1e9, "member_gain": 1, "member_bias": 0, "doubt": 1e-12, "own_gain": 1}
NEUTRAL.update(lone=0, enclosed=0, contact_gain=0, neck=0)


@pytest.mark.parametrize("name", NEUTRAL)
def test_each_term_of_the_drawing_rule_brings_the_support_nearer_the_truth(name, monkeypatch):
    whole = fitted()
    monkeypatch.setattr(averaged, "RULE", RULE._replace(**{name: float(NEUTRAL[name])}))
    assert whole < brier()


def test_the_support_spreads_past_the_leading_zone_and_settles():
    """drawing._FAINT, _PASSES and _BRIDGE"""
    assert fitted() < 2.5


def test_each_hot_spot_within_one_large_zone_has_support():
    """averaged._MOST_SPOTS and CLEAR_SCORE"""
    spots = [0, 1, 12, 13, 130, 131, 142, 143]
    area = planted(1, spots, 1.8, 20_000)
    zone = area.regions.of_row[[row for row in range(144) if abs(row // 12 - row % 12) <= 1]]
    support = ReferenceScan(area, Circular(), Runner()).library.chances(area.cases, [zone], STOP).chance
    assert np.flatnonzero(area.regions.give(support) > 0.5).tolist() == spots


def test_two_hot_spots_on_one_trail_are_two_clusters():
    """averaged._MOST_CUTS, and the rule's `neck` from above."""
    result = scanned(planted(7, [49, 50, 51, 53, 54, 55], 2.5, 2500), Averaged(), 19)
    assert sorted(each.rows for each in result.significant) == [[49, 50, 51], [53, 54, 55]]


@pytest.mark.parametrize("seed", [5, 12, 20, 71])
def test_a_long_cluster_is_not_cut_where_chance_makes_it_thin(seed):
    """drawing._SURE (seeds 5 and 12), _HOT (20) and the rule's `apart` (71)."""
    assert len(scanned(planted(seed, range(49, 58), 2.2, 900), Averaged(), 19).significant) == 1


@pytest.mark.parametrize("seed", [4, 10])
def test_a_doubtful_member_of_an_outbreak_takes_the_grade_of_a_cluster_that_supports_it_more(seed):
    """The _LIKELY (seed 4) and _POSSIBLE (10) of an assessment in time."""
    rng = np.random.default_rng(seed)
    counts = households(rng, np.full((49, 10), 2.0))
    counts[[17, 23, 24, 25, 31, 32], 7:9] += rng.poisson([[30], [30], [30], [30], [5], [4]], (6, 2))
    result = scanned(series(plain.squares(7), counts), Spacetime(), 39)
    outbreak = result.clusters[0]
    assert (outbreak.grade, 31 in outbreak.rows) == (2, True)
    assert dict(outbreak.timing["support"]).get(31, 0) < 0.25
    assert result.columns()["zs_toward"][31] == 1


@pytest.mark.parametrize(
    ("family", "shape"), [("circle", "compact"), ("ellipse", "long"), ("blob", "blob"), ("trail", "winding")]
)
def test_each_family_of_the_library_adds_evidence_for_its_own_shape(family, shape, monkeypatch):
    towns, rng = maps.towns(150, 1), np.random.default_rng(1)
    zones = [plant(towns, shape, True, rng, 10) for _ in range(12)]
    areas = [replace(towns, cases=np.where(zone, 40.0, 20.0), baseline=np.full(150, 1e4)) for zone in zones]

    def evidence():
        return np.mean([plain.best(area, Averaged()).score[0] for area in areas])

    whole = evidence()
    # It keeps its place in the list, which seeds the walks of those after it.
    families = [each._replace(weight=1e-30) if each.kind == family else each for each in library.FAMILIES]
    monkeypatch.setattr(library, "FAMILIES", families)
    assert whole > evidence()
