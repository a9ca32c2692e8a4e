"""How regions are coloured."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Optional

from ..options import Grade
from ..results.clusters import ScanAnswer
from ..text import amount, number, tr
from . import palette
from .sheets import Class, Shading
from .words import grade_title

_JUST = 1e-9  # a value on a break belongs to the class below

Kind = tuple[bool, Optional[int]]  # of cluster: whether it is high, and its grade


def kinds_of(answer: ScanAnswer) -> set[Kind]:
    return {(zone.high, zone.grade) for zone in answer.significant}


def _from_zero(breaks: Sequence[float], colours: Sequence[str], labels: Sequence[str], never: str) -> list[Class]:
    """The highest first, down to a blank one at 0."""
    edges = [0.0, *breaks, 1.0]
    classes = [Class(low + _JUST, *rest) for low, *rest in zip(edges, edges[1:], colours, labels)]  # type: ignore[arg-type]
    return [*classes[::-1], Class(0, 0, palette.BLANK, never)]


def _left_out(gaps: bool) -> str:
    return tr("Left out: no data") if gaps else ""


def support(kinds: Collection[Kind], gaps: bool, title_of_all: str = "") -> Shading:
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
    return Shading(f'{value} * "zs_side"' if both else value, sorted(classes, reverse=True), _left_out(gaps))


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
