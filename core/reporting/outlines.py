"""How clusters are outlined and labelled."""

from __future__ import annotations

from collections.abc import Callable

from ..options import Grade
from ..results.clusters import ScanAnswer, by_grade
from ..results.zones import Zone
from . import palette
from .sheets import Outline, Outlines
from .words import dates_text

_DESCRIBED = 5  # weaker clusters, and those that lie on a stronger one, are labelled by their number alone
_NUMBERED = 15  # so many numbers are shown even where they crowd


def outlines_of(
    answer: ScanAnswer, label: Callable[[Zone], list[str]], kind: Callable[[Zone], str], numbered: bool, filled: bool
) -> Outlines:
    """Bold where it stands out, and fine where it is raised. One that is not significant is grey."""
    outlines, covered = [], set[int]()
    for at, zone in enumerate(by_grade(answer.shown)):
        found, is_raised, lines = answer.is_significant(zone), zone.grade == Grade.RAISED, label(zone)
        lines[1:1] = [dates_text(zone, True)] if zone.dates else []
        described = at < (1 if is_raised else _DESCRIBED) and covered.isdisjoint(zone.rows)
        covered.update(zone.rows)
        is_crowded = is_raised and zone.dates and not (described or numbered)  # in time, many lie on each other
        outlines.append(
            Outline(
                rank=zone.rank,
                colour=palette.outline_colour(zone.high, zone.grade, found),
                width=0.7 if found and not is_raised else 0.3,
                is_dashed=not found,
                fill=f"#90{palette.ramp(zone.high, zone.grade)[3][1:]}" if filled and found else "",
                legend=", ".join(lines),
                kind=kind(zone),
                label=[] if is_crowded else lines if described and not (numbered and found) else [str(zone.rank)],
                is_sure=at < (_NUMBERED if numbered else 1),
            )
        )
    return Outlines(outlines, any(zone.grade for zone in answer.shown), numbered)
