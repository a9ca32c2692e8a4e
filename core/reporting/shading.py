"""How regions are coloured."""

from __future__ import annotations

import math
from bisect import bisect
from collections.abc import Callable, Collection, Sequence
from typing import Optional

from ..options import Grade
from ..results.clusters import ScanAnswer
from ..results.columns import SHADE
from ..results.zones import Zone
from ..text import amount, number, tr
from . import palette
from .sheets import Class, Shading
from .words import grade_title

_JUST = 1e-9  # a value on a break belongs to the class below

Kind = tuple[bool, Optional[int]]  # of cluster: whether it is high, and its grade


def kinds_of(answer: ScanAnswer) -> set[Kind]:
    return {(zone.high, zone.grade) for zone in answer.significant if not zone.is_slight}


def _from_zero(breaks: Sequence[float], colours: Sequence[str], labels: Sequence[str], never: str) -> list[Class]:
    """The highest first, down to a blank one at 0."""
    edges = [0.0, *breaks, 1.0]
    classes = [Class(low + _JUST, *rest) for low, *rest in zip(edges, edges[1:], colours, labels)]  # type: ignore[arg-type]
    return [*classes[::-1], Class(0, 0, palette.BLANK, never)]


def _left_out(gaps: bool) -> str:
    return tr("Left out: no data") if gaps else ""


def support(kinds: Collection[Kind], gaps: bool, title_of_all: str = "", has_slight: bool = False) -> Shading:
    """The side is the value's sign, and 1 is added to the support for a cluster that stands out."""
    both, least = len({high for high, _ in kinds}) > 1, palette.SUPPORT_BREAKS[0]
    lifted, value = len({grade for _, grade in kinds}) > 1, "zs_support"
    words = [tr("{side}: possibly (20 to 50%)"), tr("{side}: likely (50 to 80%)"), tr("{side}: very likely (over 80%)")]
    levels = list(zip(palette.SUPPORT_BREAKS, (*palette.SUPPORT_BREAKS[1:], 1.0), words))
    classes = [Class(-least * both, least, palette.BLANK, tr("Unlikely (under 20%)"))]
    for high, grade in kinds:
        title = (tr("High") if high else tr("Low")) if grade is None else grade_title(high, grade)
        title = title_of_all or title
        lift, is_turned = lifted and grade == Grade.STANDS_OUT, both and not high
        for (low, top, text), colour in zip(levels, palette.support_colours(high, grade)):
            span = (-top - lift, -low - lift - _JUST) if is_turned else (low + lift + _JUST, top + lift)
            classes.append(Class(*span, colour, text.format(side=title), "f_diagonal" if is_turned else ""))
    if lifted:
        value = f'("zs_support" + if("zs_toward" = {int(Grade.STANDS_OUT)} AND "zs_support" > {least}, 1, 0))'
    if has_slight:
        value = f'({value} * ("zs_support" = 0 OR "zs_toward" > 0))'
    return Shading(f'{value} * "zs_side"' if both else value, sorted(classes, reverse=True), _left_out(gaps))


def _risk_class(zone: Zone) -> int:
    """From 0, for the nearest to 1. A hidden risk has that class, and a place within a cluster has its grade's."""
    if zone.is_hidden or zone.within is not None:
        return 0 if zone.is_hidden else int(zone.grade or 0)
    risk = math.inf if zone.shown_risk is None else zone.shown_risk
    return bisect(palette.RISK_BREAKS, risk if zone.high else 1 / max(risk, 1e-9))


def fill_colour(zone: Zone) -> str:
    return (
        palette.SIDES[zone.high] if zone.is_divide else palette.risk_colours(zone.high, zone.grade)[_risk_class(zone)]
    )


def _risk_title(zone: Zone, kind: str) -> str:
    if zone.is_divide or zone.is_hidden or zone.within is not None:
        return kind
    edges = [number(each, int(each % 1 > 0)) if zone.high else number(1 / each, 2) for each in palette.RISK_BREAKS]
    ends = tr("{kind}: up to {risk} times"), tr("{kind}: {risk} times or more")
    if not zone.high:
        ends = tr("{kind}: down to {risk} times"), tr("{kind}: {risk} times or less")
    if (at := _risk_class(zone)) in (0, len(edges)):
        return ends[at > 0].format(kind=kind, risk=edges[max(at - 1, 0)])
    low, high = (edges[at - 1], edges[at])[:: 1 if zone.high else -1]
    return tr("{kind}: {low} to {high} times").format(kind=kind, low=low, high=high)


def risks(zones: Sequence[Zone], kind: Callable[[Zone], str], gaps: bool) -> Shading:
    """Each cluster's likely members in the colour of its grade and risk, and what only may belong in a faint one."""
    ranks: dict[tuple[str, str, bool], list[int]] = {}
    graded = [zone for zone in zones if zone.grade]
    for zone in sorted(graded, key=lambda own: (own.is_divide, not own.high, -(own.grade or 0), -_risk_class(own))):
        ranks.setdefault((_risk_title(zone, kind(zone)), fill_colour(zone), zone.high), []).append(zone.rank)
    for zone in (each for each in graded if not each.is_divide and each.within is None):
        title = tr("May belong to one") if zone.high else tr("May belong to a low one")
        ranks.setdefault((title, palette.EDGES[zone.high], True), []).append(-zone.rank)
    cases = [
        f'WHEN "{SHADE.name}" IN ({", ".join(str(int(rank)) for rank in own)}) THEN {at}'
        for at, own in enumerate(ranks.values(), 1)
    ]
    classes = [
        Class(at, at, colour, title, "" if high else "f_diagonal") for at, (title, colour, high) in enumerate(ranks, 1)
    ]
    value = f'CASE {" ".join(cases)} ELSE 0 * "{SHADE.name}" END'
    blanks = tr("Outside, or not low itself"), tr("Outside, or not high itself")
    blank = blanks[graded[0].high] if len({zone.high for zone in graded}) == 1 else tr("Outside, or unlike its cluster")
    return Shading(value, [*classes, Class(0, 0, palette.BLANK, blank)], _left_out(gaps))


def membership(high: Sequence[bool], gaps: bool, used: str) -> Shading:
    """For results that have no support. `high` tells the side of each significant cluster."""
    ranks = ", ".join(["0", *(str(rank) for rank, side in enumerate(high, 1) if side)])
    value = f'CASE WHEN "zs_cluster" IN ({ranks}) THEN 1 WHEN "zs_cluster" > 0 THEN -1 ELSE 0 * "{used}" END'
    classes = [
        *([Class(1, 1, palette.WARM[3], tr("In a cluster of high rates"))] if any(high) else []),
        *([Class(-1, -1, palette.COOL[3], tr("In a cluster of low rates"), "f_diagonal")] if not all(high) else []),
        Class(0, 0, palette.BLANK, tr("In no significant cluster")),
    ]
    return Shading(value, classes, _left_out(gaps))


def no_cluster(gaps: bool, label: str, used: str) -> Shading:
    return Shading(used, [Class(0, 1e18, palette.PLAIN, label)], _left_out(gaps))


def intensity(breaks: Sequence[float] = palette.INTENSITY_BREAKS) -> Shading:
    names = [tr("Widest bound"), tr("Wider bound"), tr("Wide bound"), tr("Narrow bound"), tr("Narrowest bound")]
    edges = [number(edge, 2 if round(edge, 2) == edge else 3) for edge in (0, *breaks, 1)]
    labels = [
        tr("{name} (q {low} to {high})").format(name=name, low=low, high=high)
        for name, low, high in zip(names, edges, edges[1:])
    ]
    return Shading("zs_q", _from_zero(breaks, palette.GREEN, labels, tr("Outside every bound")))


def ratio(gaps: bool) -> Shading:
    edges, texts = (-_JUST, *palette.RATIO_BREAKS, 1e18), list(map(amount, palette.RATIO_BREAKS))
    labels = [
        tr("Under {high} times the expected").format(high=texts[0]),
        *(tr("{low} to {high}").format(low=low, high=high) for low, high in zip(texts, texts[1:])),
        tr("Over {low} times the expected").format(low=texts[-1]),
    ]
    colours = [*palette.three(palette.COOL)[::-1], palette.BLANK, *palette.three(palette.WARM)]
    classes = [
        Class(low + _JUST, high, colour, label, "f_diagonal" if high < 1 else "")
        for low, high, colour, label in zip(edges, edges[1:], colours, labels)
    ]
    return Shading("zs_smr", classes[::-1], tr("No data, or nobody at risk") if gaps else "")


def _share_classes(colours: Sequence[str], never: str, text: str) -> list[Class]:
    edges = [amount(round(100 * edge)) for edge in (0, *palette.SHARE_BREAKS, 1)]
    labels = [text.format(low=low, high=high) for low, high in zip(edges, edges[1:])]
    return _from_zero(palette.SHARE_BREAKS, colours, labels, never)


def _ramp(kinds: Collection[Kind]) -> Sequence[str]:
    return palette.ramp(*max(kinds)) if len({high for high, _ in kinds}) == 1 else palette.PURPLE


def pareto(kinds: Collection[Kind], gaps: bool) -> Shading:
    classes = _share_classes(
        _ramp(kinds), tr("In no zone of the front"), tr("In {low} to {high}% of the front's zones")
    )
    return Shading("zs_pareto", classes, _left_out(gaps))


def reliability(kinds: Collection[Kind], gaps: bool) -> Shading:
    classes = _share_classes(_ramp(kinds), tr("In a cluster at no size"), tr("At {low} to {high}% of the sizes"))
    return Shading("zs_reliab", classes, _left_out(gaps))


def found(field: str) -> Shading:
    return Shading(
        field, _share_classes(palette.PURPLE, tr("Never found"), tr("Found in {low} to {high}% of the runs"))
    )
