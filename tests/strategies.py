"""What the property tests of the scans draw from."""

import numpy as np
from hypothesis import strategies as st

from zonescan.core import Direction, Inference, Model

SEEDS = st.integers(0, 10**6)
SETTINGS = st.fixed_dictionaries(
    {
        "model": st.sampled_from(Model),
        "direction": st.sampled_from(Direction),
        "max_percent": st.sampled_from([30, 50, 100]),
        "max_regions": st.sampled_from([0, 1, 4, 9]),
    }
)
EVERYTHING = Inference(replications=9, alpha=1, resamples=0)


def indices(area, cluster):
    return frozenset(np.flatnonzero(np.isin(area.regions.rows, cluster.rows)).tolist())
