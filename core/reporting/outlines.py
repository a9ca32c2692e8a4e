"""How clusters are outlined and labelled."""

from __future__ import annotations

from collections.abc import Callable

from ..options import Grade
from ..results.clusters import ScanAnswer, by_grade
from ..results.zones import Zone
from . import palette
from .headline import named_zones
from .shading import fill_colour
from .sheets import Outline, Outlines
from .words import dates_text, main_name

_NAMED = 5  # weaker clusters, and those that lie on a stronger one, are labelled by their number alone
_NUMBERED = 15  # so many labels of what stands out are shown even where they crowd
_LETTERS = 24, 14  # of a name, with a few clusters and with many


def line_colour(answer: ScanAnswer, zone: Zone) -> str:
    if zone.is_divide:
        return palette.DIVIDE
    return palette.outline_colour(zone.high, zone.grade, answer.is_significant(zone) and not zone.is_slight)


def outlines_of(
    answer: ScanAnswer, label: Callable[[Zone], list[str]], kind: Callable[[Zone], str], numbered: bool, filled: bool
) -> Outlines:
    """Bold where it stands out, and fine where it is raised or a divide. One with no grade is grey.

    A label has the colour of its cluster, which may be too small to see.
    """
    outlines, covered, leading = [], set[int](), named_zones(answer)
    letters = _LETTERS[len(answer.shown) > _NAMED]
    for at, zone in enumerate(dict.fromkeys([*leading, *by_grade(answer.shown)])):
        found, is_raised = answer.is_significant(zone) and not zone.is_slight, zone.grade == Grade.RAISED
        (lead, *figures), when = label(zone), [dates_text(zone, True)] if zone.dates else []
        name = "" if zone.is_divide or not found else main_name(answer, zone, letters)
        is_named = at < _NAMED and covered.isdisjoint(zone.rows)
        own = f"{zone.rank}. {name}" if name and not name.startswith("#") and "…" not in name else lead
        covered.update(() if zone.is_searched else zone.rows)
        lines = [str(zone.rank) if numbered and name and own == lead else own]  # more would hide a small cluster
        is_crowded = is_raised and zone.dates and not (is_named or numbered)  # in time, many lie on each other
        outlines.append(
            Outline(
                rank=zone.rank,
                colour=line_colour(answer, zone),
                width=0.7 if found and not is_raised and not zone.is_divide else 0.3,
                is_dashed=not found,
                fill=f"#90{fill_colour(zone)[1:]}" if filled and found else "",
                legend=", ".join(filter(None, [lead, main_name(answer, zone, 40) if name else "", *when, *figures])),
                kind=kind(zone),
                label=[] if is_crowded else lines if is_named or zone.is_divide else [str(zone.rank)],
                anchor=None if zone.is_divide else zone.anchor,
                badge=fill_colour(zone) if found else palette.BLANK,
                is_sure=at < 1 or (at < _NUMBERED and numbered and not is_raised),
            )
        )
    return Outlines(outlines, any(zone.grade for zone in answer.shown))
