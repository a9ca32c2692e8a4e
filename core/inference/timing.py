"""How sure a space-time cluster's start and end are."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..compute.arrays import Floats
from ..zones.likelihood import Law, llr
from ..zones.table import Span, meet

_TEMPERING = 0.75  # the zone was chosen to suit its run, which flatters that run
_TAIL = 0.05
_LIKELIEST, _FAINT = 6, 1e-3  # the most runs that a resample tries, and their least weight beside the best


class Timing(NamedTuple):
    chance: Floats  # that the cluster was going on, for each period
    starts: Span  # the periods in which it began, nine times in ten,
    ends: Span  # and those in which it ended
    likeliest: list[Span]  # runs


def timing_of(
    observed: Floats, expected: Floats, span: Span, runs: Sequence[Span], others: Sequence[Span], law: Law
) -> Timing:
    """Weigh the runs that overlap a zone's own by exp(0.75 LLR). `others` are those of clusters in its place."""
    rivals = [
        run
        for run in runs
        if run == span or (run[0] < span[1] and span[0] < run[1] and not any(meet(run, other) for other in others))
    ]
    cases, baseline = (np.append(0, np.cumsum(series)) for series in (observed, expected))
    values = np.array(
        [llr(cases[stop] - cases[start], baseline[stop] - baseline[start], law) for start, stop in rivals]
    )
    weights = np.exp(_TEMPERING * (values - values.max()))
    begun, ended = (
        np.cumsum(np.bincount(side, weights / weights.sum(), len(observed) + 1)) for side in np.transpose(rivals)
    )
    starts, stops = (np.searchsorted(share, [_TAIL, 1 - _TAIL]).tolist() for share in (begun, ended))
    return Timing(
        np.clip(begun - ended, 0, 1)[:-1],
        (min(starts[0], span[0]), max(starts[1], span[0]) + 1),
        (min(stops[0], span[1]) - 1, max(stops[1], span[1])),
        [rivals[at] for at in np.argsort(-weights, kind="stable")[:_LIKELIEST] if weights[at] > _FAINT],
    )
