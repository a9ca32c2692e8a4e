import pickle
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import plain
import pytest
import shapely

from zonescan.core import (
    Averaged,
    Baseline,
    Cancelled,
    Circular,
    Combined,
    DatedCases,
    Elliptic,
    Flexible,
    Genetic,
    Inference,
    Monitor,
    Pareto,
    Shape,
    Spacetime,
    Swarm,
    analyse,
    dated_area,
    study_area,
)
from zonescan.core.baselines.choice import null_maps
from zonescan.core.compute.running import Runner

pytestmark = pytest.mark.quick


def test_a_flat_map_is_an_ordinary_result():
    area = study_area(shapely.points([(i, i % 3) for i in range(9)]), [2] * 9, [10] * 9)
    for scan in (Circular(), Pareto(), Combined()):
        result = analyse(area, scan, Inference(replications=19, resamples=9))
        assert (result.clusters, result.p_value) == ([], 1)


SCANS = [Circular(), Elliptic(), Flexible(neighbours=8), Genetic(), Pareto(), Swarm(iterations=10), Combined()]


QUICK = Inference(replications=199, resamples=70)


def area_in_order(order, baseline):
    """Six by six cells with their features in this order; given a baseline, with dated rows in an order to match."""
    rng, cells, raised = np.random.default_rng(1), plain.squares(6)[order], np.arange(36) % 17 < 2
    if baseline is None:
        return study_area(cells, (rng.poisson(3, 36) + 9 * raised)[order], np.full(36, 50), ids=order.tolist())
    counts = (rng.poisson(2, (36, 8)) + 20 * np.outer(raised, np.isin(np.arange(8), [4, 5])))[order]
    features, weeks = np.nonzero(counts)
    cases = DatedCases(features, np.datetime64("2021-01-04") + 7 * weeks, counts[features, weeks])
    if baseline == Baseline.CONTROLS:
        return dated_area(cells, cases, controls=cases._replace(counts=np.full(len(weeks), 30)), ids=order.tolist())
    people = None if baseline == Baseline.CASES else rng.integers(40, 60, 36)[order]
    return dated_area(cells, cases, people, baseline=baseline, ids=order.tolist())


@pytest.mark.parametrize(
    ("scan", "baseline"),
    [
        *(pytest.param(scan, None, id=scan.name) for scan in (Averaged(), *SCANS)),
        *(
            pytest.param(Spacetime(shape=shape), baseline, id=f"spacetime-{shape.name}-{baseline.name}".lower())
            for shape in (Shape.CIRCLES, Shape.ANY)
            for baseline in Baseline
        ),
    ],
)
def test_threads_and_feature_order_change_nothing(scan, baseline):
    ids, shuffled = np.arange(36), np.random.default_rng(2).permutation(36)
    first, threaded, reordered = (
        analyse(area_in_order(order, baseline), scan, QUICK, threads=threads)
        for threads, order in ((1, ids), (2, ids), (2, shuffled))
    )
    assert first.significant
    assert first.record() == threaded.record()
    assert [(set(c.members), c.start, c.end, c.p_value) for c in reordered.clusters] == [
        (set(c.members), c.start, c.end, c.p_value) for c in first.clusters
    ]
    assert reordered.record()["null"] == first.record()["null"]
    for name, values in first.columns().items():
        np.testing.assert_array_equal(reordered.columns()[name], values[shuffled], name)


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
