from dataclasses import replace

import numpy as np
import plain
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from strategies import EVERYTHING, SEEDS, SETTINGS, indices

from zonescan.core import (
    Flexible,
    Genetic,
    Pareto,
    Regularity,
    Swarm,
    analyse,
    study_area,
)


@settings(max_examples=200)
@given(
    SEEDS,
    SETTINGS,
    st.sampled_from([Genetic, Pareto, Swarm]),
    st.sampled_from(Regularity),
    st.sampled_from([0, 0.5, 1, 2]),
    st.booleans(),
)
def test_graph_zones_are_connected_within_limits_and_rightly_scored(seed, options, kind, measure, penalty, graph):
    area = plain.random_area(seed, graph=graph)
    penalty = 0 if kind is Pareto else penalty
    scan = kind(regularity=measure, **options, **({} if kind is Pareto else {"penalty": penalty}))
    result, links = analyse(area, scan, replace(EVERYTHING, max_clusters=4)), plain.links_of(area)
    for cluster in result.clusters + (result.front or []):
        zone = indices(area, cluster)
        assert len(zone) == cluster.regions
        assert len(plain.parts(zone, links)) == 1
        assert plain.fits(area, zone, scan)
        assert cluster.llr == pytest.approx(plain.zone_llr(area, zone, scan))
        assert cluster.regularity == pytest.approx(plain.regularity(area, zone, measure), abs=1e-9)
        assert cluster.score == pytest.approx(cluster.llr * cluster.regularity**penalty)
    rows = [row for cluster in result.clusters for row in cluster.rows]
    assert len(rows) == len(set(rows))
    for a in result.front or []:
        assert not any(b is not a and b.llr >= a.llr and b.regularity >= a.regularity for b in result.front)


@pytest.mark.parametrize("measure", Regularity)
def test_genetic_scans_find_the_optimum_of_small_maps(measure):
    for seed in range(4):
        area, scan = plain.random_area(seed, 10), Genetic(regularity=measure)
        zones = plain.flexible_zones(area, Flexible(neighbours=10))
        points = [
            (value, plain.regularity(area, zone, measure))
            for zone in zones
            if (value := plain.zone_llr(area, zone, scan))
        ]
        assert plain.best(area, scan).score == pytest.approx([max(value * shape for value, shape in points)])
        front = plain.best(area, Pareto(regularity=measure))
        assert all(((front.llr >= value - 1e-9) & (front.regularity >= shape * 0.996)).any() for value, shape in points)


@given(SEEDS, st.sampled_from([0, 1]))
def test_no_generations_is_the_greedy_scan(seed, penalty):
    rng = np.random.default_rng(seed)
    people = rng.uniform(50, 150, 30)
    area = study_area(shapely.points(rng.random((30, 2))), rng.poisson(people * rng.uniform(0.2, 0.6, 30)), people)
    scan, links = Genetic(generations=0, max_regions=6, penalty=penalty), plain.links_of(area)

    def score(zone):
        return plain.zone_llr(area, zone, scan) * plain.regularity(area, zone, scan.regularity) ** penalty

    best = 0
    for seed_region in range(len(area)):
        grown = [frozenset([seed_region])]
        while grown:
            zone = max(grown, key=lambda z: (score(z), (area.cases - area.expected)[list(z)].sum()))
            best = max(best, score(zone))
            grown = [
                bigger
                for link in links
                if len(zone & set(link)) == 1 and plain.fits(area, bigger := zone | set(link), scan)
            ]
    assert plain.best(area, scan).score == pytest.approx([best])
