"""Which judge a search needs."""

from __future__ import annotations

from ..zones.search import Search
from ..zones.table import Zones
from .attainment import Attainment
from .judges import Judge, MonteCarlo
from .smallest_p import SmallestP


def judge_for(search: Search, null: Zones) -> Judge:
    if search.has_front:
        return Attainment(null)
    if search.is_mix:
        return SmallestP(null, len(search.parts))
    return MonteCarlo(null, search.is_mean, search.listing.gumbel_rank if search.listing else 0)
