import numpy as np
import plain
import pytest

from zonescan.core import (
    Circular,
    Inference,
    InputError,
    Pareto,
    power_study,
    study_area,
)
from zonescan.core.studies.power import planted_risk


def test_the_999_rule_on_the_hexagons():
    assert planted_risk(8 / 203, 406) == pytest.approx(2.758, abs=1e-3)


def test_the_999_rule_on_the_northeast(shared):
    from tools import maps

    area = maps.northeast()
    truths = maps.northeast_clusters(area)
    risks = [planted_risk(area.baseline[truths[name]].sum() / area.baseline.sum(), 600) for name in "AF"]
    assert risks == pytest.approx([2.441, 1.775], abs=1e-3)


def study(**options):
    area = study_area(plain.squares(7), np.zeros(49), np.arange(100, 149))
    return power_study(
        area,
        np.arange(49) % 7 + np.arange(49) // 7 < 3,
        [Circular(), Pareto()],
        300,
        runs=200,
        inference=Inference(199),
        **options,
    )


def test_power_study():
    for strong, none in zip(study(relative_risk=2.5), study(relative_risk=1)):
        assert strong.power.low <= strong.power.value <= strong.power.high
        assert strong.power.value > 0.8 > 0.15 > max(strong.size.value, none.power.value)
        assert min(strong.sensitivity.value, strong.ppv.value) > 0.5
        assert strong.found[0] > 0.5 > 0.1 > strong.found[48]


def test_a_planted_cluster_needs_an_inside_and_an_outside():
    with pytest.raises(InputError, match="TRUTH"):
        power_study(plain.random_area(1, 9), np.ones(9), [Circular()], 50)


def test_a_dask_cluster_gives_the_threads_results():
    from distributed import Client, LocalCluster

    threaded = study()
    with (
        LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as cluster,
        Client(cluster) as client,
    ):
        spread = study(executor=client.get_executor(pure=False))
        assert min(client.run(lambda dask_worker: dask_worker.state.executed_count).values()) > 0
    for a, b in zip(threaded, spread):
        assert (a.size, a.power, a.sensitivity, a.ppv, a.found.tolist()) == (
            b.size,
            b.power,
            b.sensitivity,
            b.ppv,
            b.found.tolist(),
        )
