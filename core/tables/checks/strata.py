"""Strata that have cases but no people, as when two tables spell an age group differently."""

from __future__ import annotations

import numpy as np

from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...options import Baseline
from ...text import amount, listing
from ..rows.table import CaseTable

_MOST_UNKNOWN = 0.25  # of the cases may be in strata that have no population


def check(table: CaseTable, monitor: Monitor) -> None:
    sick, at_risk = table.by_stratum
    unknown, idle = (sick > 0) & (at_risk == 0), (sick == 0) & (at_risk > 0)
    if not unknown.any() or not at_risk.any() or table.baseline == Baseline.CASES or table.given is not None:
        return
    lost, names = float(sick[unknown].sum()), listing(f'"{table.strata[at]}"' for at in np.flatnonzero(unknown))
    if lost > _MOST_UNKNOWN * sick.sum() or (unknown.sum() <= idle.sum() and lost > 10 * idle.sum()):
        message = (
            "These strata have cases but nobody at risk anywhere: {names}. The population has: {known}. Spell them "
            "alike, or merge them with others."
        )
        known = listing(f'"{table.strata[at]}"' for at in np.flatnonzero(at_risk))
        raise InputError(Finding("strata_unmatched", message, names=names, known=known))
    message = (
        "Cases in strata that have no population: {cases} ({names}). They are counted, and taken to be spread like "
        "the other cases."
    )
    monitor.warn(Finding("strata_without_people", message, cases=amount(lost), names=names))
