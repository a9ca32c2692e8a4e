from dataclasses import replace

import numpy as np
import plain
import pytest
from hypothesis import given
from hypothesis import strategies as st

from zonescan.core import Circular, Genetic, Inference, analyse, study_area
from zonescan.core.baselines.choice import weighted_maps
from zonescan.core.compute.streams import Stream
from zonescan.core.inference.intensity import marshall_rates


@pytest.mark.parametrize("scan", [Circular(max_percent=20), Genetic(max_regions=3)], ids=repr)
def test_intensity_equals_the_plain_definition(scan):
    cases = np.full(25, 3.0)
    cases[[0, 1, 18, 23]] = 14, 12, 13, 12
    area = study_area(plain.squares(), cases, np.arange(100.0, 125) ** 1.01)
    result = analyse(area, scan, Inference(replications=99, resamples=40))
    k = len(result.significant)
    assert k == 2
    maps = (
        weighted_maps(area, scan.model, area.cases, area.total_cases, Inference.seed, Stream.RESAMPLE).block(0, 40).maps
    )
    found = [
        analyse(replace(area, cases=each), scan, Inference(9, 1, resamples=0, max_clusters=k)).clusters for each in maps
    ]
    llrs = sorted(clusters[0].llr for clusters in found)
    columns = result.columns()
    assert result.intensity.function == pytest.approx(llrs)
    for row in range(25):
        holding = [clusters[0].llr for clusters in found if row in clusters[0].rows]
        assert columns["zs_q"][row] == sum(value <= max(holding, default=-1) + 1e-9 for value in llrs) / 40
        assert columns["zs_freq"][row] == len(holding) / 40
        assert columns["zs_f"][row] == sum(any(row in cluster.rows for cluster in clusters) for clusters in found) / 40


@given(st.integers(0, 10**6))
def test_marshall_rates_equal_the_formula(seed):
    area = plain.random_area(seed, graph=True)
    rates = marshall_rates(area, area.regions.graph())
    for region in np.flatnonzero(area.baseline):
        near = sorted({region}.union(*(link for link in plain.links_of(area) if region in link)))
        c, n = area.cases[near], area.baseline[near]
        m = c.sum() / n.sum()
        a = max(0, (n * (c / np.maximum(n, 1) - m) ** 2).sum() / n.sum() - m / n.mean())
        own = area.cases[region] / area.baseline[region]
        assert rates[region] == pytest.approx(m + (own - m) * a / (a + m / area.baseline[region]) if m else 0)
