import pickle
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import plain
import pytest

from zonescan.core import (
    Cancelled,
    Circular,
    Combined,
    Elliptic,
    Flexible,
    Genetic,
    Inference,
    InputError,
    Monitor,
    Pareto,
    Swarm,
    analyse,
    power_study,
    study_area,
)
from zonescan.core.inference.draws import null_maps
from zonescan.core.running import Runner

SCANS = [Circular(), Elliptic(), Flexible(neighbours=8), Genetic(), Pareto(), Swarm(iterations=10), Combined()]
QUICK = Inference(replications=199, resamples=70)


@pytest.mark.parametrize("scan", SCANS, ids=lambda scan: scan.name)
def test_threads_and_feature_order_change_nothing(scan):
    rng = np.random.default_rng(1)
    cells, cases, people, ids = (
        plain.squares(6),
        rng.poisson(3, 36) + 9 * (np.arange(36) % 17 < 2),
        np.full(36, 50),
        np.arange(36),
    )
    results = []
    for threads, order in ((1, ids), (2, ids), (2, rng.permutation(36))):
        area = study_area(cells[order], cases[order], people, ids=order.tolist())
        results.append(analyse(area, scan, QUICK, threads=threads))
    assert results[0].record() == results[1].record()
    assert [(set(c.members), c.p_value) for c in results[2].clusters] == [
        (set(c.members), c.p_value) for c in results[0].clusters
    ]
    assert (results[2].columns()["zs_q"] == results[0].columns()["zs_q"][order]).all()


def test_two_scans_at_once_both_finish():
    area = plain.random_area(1, 60)
    with ThreadPoolExecutor(2) as pool:
        together = list(pool.map(lambda scan: analyse(area, scan, QUICK).record(), [Pareto(), Circular()]))
    assert together == [analyse(area, scan, QUICK).record() for scan in (Pareto(), Circular())]


@pytest.mark.parametrize("scan", SCANS, ids=lambda scan: scan.name)
def test_kernels_heed_the_stop_flag(scan):
    area = plain.random_area(1, 30)
    search = pickle.loads(pickle.dumps(scan.prepare(area, Runner())))
    block = null_maps(area, scan.model, 100, 1).block(0, 3)
    assert len(search.best(block, np.zeros(1, np.uint8))) >= 3
    assert len(search.best(block, np.ones(1, np.uint8))) == 0


class Impatient(Monitor):
    def __init__(self, stage, keep):
        super().__init__()
        self.stage, self.keep, self.reached = stage, keep, False

    def progress(self, stage, done):
        self.reached |= stage == self.stage and done > 0

    def cancelled(self):
        return self.reached and not self.keep

    def has_enough(self):
        return self.reached and self.keep


def test_cancelling_ends_the_run_and_its_threads():
    with pytest.raises(Cancelled):
        analyse(
            plain.random_area(1, 60),
            Pareto(),
            Inference(replications=99_999),
            monitor=Impatient("Testing against random maps", False),
        )
    for thread in threading.enumerate():
        if thread.name.startswith("zonescan_"):
            thread.join(10)
            assert not thread.is_alive()


def test_stopping_early_keeps_the_first_resamples():
    area, monitor = plain.random_area(1, 60), Impatient("Intensity bounds", True)
    early = analyse(area, Circular(), Inference(99, resamples=900_000), monitor=monitor).intensity
    assert "Stopped early" in monitor.warnings[-1]
    assert (early.q == analyse(area, Circular(), Inference(99, resamples=len(early.function))).intensity.q).all()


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
