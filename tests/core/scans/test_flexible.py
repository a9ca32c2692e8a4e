import numpy as np
import plain
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from strategies import EVERYTHING, SEEDS, SETTINGS, indices

from zonescan.core import (
    Flexible,
    LimitError,
    Monitor,
    analyse,
    study_area,
)
from zonescan.core.compute.running import Runner
from zonescan.core.zones.graphs import flexible


@given(SEEDS, SETTINGS, st.booleans(), st.booleans())
def test_flexible_equals_enumeration(seed, options, restricted, graph):
    area, scan = plain.random_area(seed, graph=graph), Flexible(neighbours=7, restricted=restricted, **options)
    rate = area.total_cases / area.baseline.sum()

    def admitted(zone):
        high = area.cases[list(zone)].sum() > area.expected[list(zone)].sum()
        return not restricted or all(
            plain.mid_p(area.cases[i], area.baseline[i], rate, scan.model, high) < 0.2 for i in zone
        )

    left = {zone: plain.zone_llr(area, zone, scan) for zone in plain.flexible_zones(area, scan) if admitted(zone)}
    for cluster in analyse(area, scan, EVERYTHING).clusters:
        zone, top = indices(area, cluster), max(left.values())
        assert cluster.llr == pytest.approx(top) == left[zone]
        assert len(zone) == min(len(other) for other, score in left.items() if score > top - 1e-9)
        left = {other: score for other, score in left.items() if not other & zone}
    assert max(left.values(), default=0) < 1e-9


@settings(max_examples=300)
@given(SEEDS, st.sampled_from([0, 3]), st.sampled_from([20, 50]))
def test_flexible_prunes_no_winner_on_sparse_maps(seed, regions, percent):
    rng = np.random.default_rng(seed)
    area = study_area(
        shapely.points(rng.random((12, 2))), rng.poisson(0.7, 12) + (np.arange(12) == 0), rng.lognormal(0, 2.5, 12)
    )
    scan = Flexible(neighbours=6, max_regions=regions, max_percent=percent)
    top = max(plain.zone_llr(area, zone, scan) for zone in plain.flexible_zones(area, scan))
    assert plain.best(area, scan).score.sum() == pytest.approx(top)


def test_flexible_gives_up_before_the_random_maps_where_pruning_fails(monkeypatch):
    monkeypatch.setattr(flexible, "_MOST_STEPS", 10 - 20_000 * 25)
    monitor, stages = Monitor(), []
    monitor.progress = lambda stage, done: stages.append(stage)
    with pytest.raises(LimitError, match="Lower NEIGHBOURS"):
        analyse(plain.random_area(2, 25), Flexible(), monitor=monitor)
    assert "Testing against random maps" not in stages
    assert len(plain.best(plain.random_area(2, 25), Flexible())) == 1


def test_flexible_speaks_up_before_the_zones_explode():
    area, monitor = plain.random_area(1, 300), Monitor()
    small = plain.random_area(2, 25)
    scan = Flexible(neighbours=9, max_percent=100)
    assert len(plain.flexible_zones(small, scan)) <= scan.prepare(small, Runner()).estimate_zones() <= 25 * 2**8
    Flexible(neighbours=23).prepare(area, Runner(monitor))
    assert "RESTRICTED" in monitor.warnings[0]
    with pytest.raises(LimitError, match="restricted form"):
        Flexible(neighbours=32).prepare(area, Runner())
    assert analyse(area, Flexible(neighbours=32, restricted=True), EVERYTHING).clusters
