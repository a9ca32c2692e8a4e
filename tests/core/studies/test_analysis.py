import pickle
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import plain
import pytest
import shapely

from zonescan.core import (
    Cancelled,
    Circular,
    Combined,
    Elliptic,
    Flexible,
    Genetic,
    Inference,
    Monitor,
    Pareto,
    Swarm,
    analyse,
    study_area,
)
from zonescan.core.compute.running import Runner
from zonescan.core.inference.draws import null_maps


def test_a_flat_map_is_an_ordinary_result():
    area = study_area(shapely.points([(i, i % 3) for i in range(9)]), [2] * 9, [10] * 9)
    for scan in (Circular(), Pareto(), Combined()):
        result = analyse(area, scan, Inference(replications=19, resamples=9))
        assert (result.clusters, result.p_value) == ([], 1)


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
