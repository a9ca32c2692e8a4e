"""What a scan comes to, in at most thirty words."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence

from ..options import Grade
from ..results.clusters import ScanAnswer, by_grade, size_of_excess
from ..results.zones import Zone
from ..text import tr
from .divides import divide_text, divides_of, within_wordings
from .unreported import caveat
from .words import bare_risk, dates_text, excess_amount, main_name, p_text, place, risk_clause, short_place

MOST_WORDS = 30
# How many names, and whether a risk.
FORMS: tuple[tuple[int, bool], ...] = (3, True), (2, True), (1, True), (0, True), (1, False), (0, False)


def outcome(answer: ScanAnswer) -> str:
    """For titles."""
    found, count = answer.significant, len(_areas(answer, Grade.STANDS_OUT))
    if not found:
        return tr("No significant cluster")
    if not answer.is_graded:
        return _ungraded(found)
    rest, parts = _areas(answer, Grade.RAISED), [tr("A divide")] if divides_of(answer) else []
    parts += [tr("1 stands out") if count == 1 else tr("{count} stand out").format(count=count)] if count else []
    if rest:
        texts = tr("{count} raised"), tr("{count} lowered"), tr("{count} raised or lowered")
        parts.append(texts[_sides(rest)].format(count=len(rest)))
    return ", ".join(parts) or tr("Nothing clear")


def _areas(answer: ScanAnswer, grade: int) -> list[Zone]:
    return [zone for zone in answer.graded(grade) if not zone.is_divide]


def _sides(zones: list[Zone]) -> int:
    """0 for high rates, 1 for low ones and 2 for both."""
    return 2 if len({zone.high for zone in zones}) > 1 else int(not zones[0].high)


def _ungraded(found: list[Zone]) -> str:
    count, high = len(found), sum(zone.high for zone in found)
    if count == 1:
        return tr("1 significant cluster of high rates") if high else tr("1 significant cluster of low rates")
    texts = (
        tr("{count} significant clusters of high rates"),
        tr("{count} significant clusters of low rates"),
        tr("{count} significant clusters: {high} of high rates and {low} of low"),
    )
    return texts[_sides(found)].format(count=count, high=high, low=count - high)


def fullest(answer: ScanAnswer, wordings: Iterable[str]) -> str:
    """The first wording that is short enough, with what it must be read with."""
    heaped = [zone.rank for zone in answer.significant if zone.at_one_point]
    one_point = tr("Cluster {rank} rests on one point: an institution, or a failed geocode.")
    caveats = [*(one_point.format(rank=rank) for rank in heaped[:1]), caveat(answer)]
    texts = [" ".join([text, *caveats]).strip() for text in wordings]
    return next((text for text in texts if len(text.split()) <= MOST_WORDS), texts[-1])


def _best(answer: ScanAnswer) -> list[Zone]:
    """The clusters of the best grade, but for divides, with the largest excess first."""
    if not answer.is_graded:
        return [zone for zone in answer.significant if not zone.is_divide]
    return by_grade(_areas(answer, Grade.STANDS_OUT) or _areas(answer, Grade.RAISED))


def _strength(zone: Zone) -> float:
    """How far its risk is from 1, on a scale of ratios."""
    return abs(math.log(zone.shown_risk)) if zone.shown_risk else math.inf


def named_zones(answer: ScanAnswer) -> list[Zone]:
    """Those that a headline may name: the largest excess, the highest risk, and the first place within a cluster."""
    return list(dict.fromkeys([*_best(answer)[:1], *_extremes(answer), *by_grade(answer.inner)[:1]]))


def _extremes(answer: ScanAnswer) -> list[Zone]:
    """Of several graded areas, the largest excess and the highest risk; none if one is hidden or a divide."""
    graded = [*_areas(answer, Grade.STANDS_OUT), *_areas(answer, Grade.RAISED)]
    if not graded[1:] or divides_of(answer) or any(zone.is_hidden for zone in graded):
        return []
    return [max(graded, key=size_of_excess), max(graded, key=_strength)]


def leading_zone(answer: ScanAnswer) -> Zone:
    return (_best(answer) or answer.significant)[0]


def wordings(
    answer: ScanAnswer, one: str, many: str, when: Sequence[str] = (), forms: Sequence[tuple[int, bool]] = FORMS
) -> Iterator[str]:
    """Fullest first. `one` and `many` say that so many stand out, and `when` follows the leading zone's place.

    With `forms` of its own, a headline keeps to the leading zone.
    """
    divides, out = divides_of(answer), _areas(answer, Grade.STANDS_OUT)
    if divides and (divides[0].grade == Grade.STANDS_OUT or not out):
        yield from _of_divide(answer, divides[0], out)
    elif _best(answer):
        yield from _of_areas(answer, one, many, when, forms)
    else:
        yield tr(
            "Nothing clear. The map is more uneven than chance ({p}), but no cluster's own cases are far enough from "
            "those expected."
        ).format(p=p_text(answer.p_value))
    yield f"{outcome(answer)}."


def _of_divide(answer: ScanAnswer, divide: Zone, out: list[Zone]) -> Iterator[str]:
    sequels = list(within_wordings(answer, divide))
    if out:
        one, many = tr("One area also stands out: {place}."), tr("{count} areas also stand out, most in {place}.")
        others = [(many if out[1:] else one).format(count=len(out), place=place(answer, by_grade(out)[0], 1))]
        sequels = [*(f"{own} {others[0]}" for own in sequels), *sequels, *others]
    for sequel in [*sequels, ""]:
        for names in (2, 1):
            yield f"{divide_text(answer, divide, names)} {sequel}".strip()
    yield divide_text(answer, divide, 0)


def _of_areas(
    answer: ScanAnswer, one: str, many: str, when: Sequence[str], forms: Sequence[tuple[int, bool]]
) -> Iterator[str]:
    out, rest, best, more = _areas(answer, Grade.STANDS_OUT), _areas(answer, Grade.RAISED), _best(answer), ""
    if not answer.is_graded:
        lead = tr("{outcome}. The strongest: {zone}.") if len(answer.significant) > 1 else "{outcome}: {zone}."
    else:
        lead = _only_raised(rest) if not out else many if out[1:] else one
    if out and rest:
        several = (
            tr("{count} more are raised."),
            tr("{count} more are lowered."),
            tr("{count} more are raised or lowered."),
        )
        more = (several if rest[1:] else (tr("One more is raised."), tr("One more is lowered.")))[_sides(rest)]
    more = more.format(count=len(rest))
    if best[1:] and answer.is_graded and forms is FORMS:
        counted = lead.partition(". ")[0].format(count=len(best))
        yield from (" ".join(filter(None, [f"{counted}.", more, each])) for each in extremes_wordings(answer))
    for names, with_risk in forms:
        zone = ", ".join([place(answer, best[0], names), *when, *([risk_clause(best[0])] if with_risk else [])])
        text = lead.format(outcome=outcome(answer), count=len(best), zone=zone)
        if with_risk and len(best) == 1 and (excess := size_of_excess(best[0])):
            sizes = tr("Its deficit, as counted: {count} cases."), tr("Its excess, as counted: {count} cases.")
            yield f"{text} {sizes[best[0].high].format(count=excess_amount(excess))} {more}".strip()
        yield f"{text} {more}".strip()


def extremes_wordings(answer: ScanAnswer) -> Iterator[str]:
    """The largest excess and the highest risk, fullest first."""

    def called(zone: Zone, is_short: bool) -> str:
        name = main_name(answer, zone, 40)
        around = tr("around {name}").format(name=name) if zone.regions > 1 else name
        where = around if name and is_short else short_place(answer, zone, 40)
        return f"{where}, {dates_text(zone, True)}" if zone.dates else where

    if not (extremes := _extremes(answer)):
        return
    largest, strongest = extremes
    sizes = tr("Largest deficit: {place}, {count} cases"), tr("Largest excess: {place}, {count} cases")
    if strongest is largest:
        texts = tr("{size}, with the lowest risk: {risk} times."), tr("{size}, with the highest risk: {risk} times.")
    else:
        texts = tr("{size}. Lowest risk: {place}, {risk} times."), tr("{size}. Highest risk: {place}, {risk} times.")
    for is_short in (False, True):
        size = sizes[largest.high].format(place=called(largest, is_short), count=excess_amount(size_of_excess(largest)))
        yield texts[strongest.high].format(
            size=size, place=called(strongest, is_short), risk=bare_risk(strongest) or "∞"
        )


def _only_raised(zones: list[Zone]) -> str:
    one = (
        tr("One area is raised, within the usual differences between places: {zone}."),
        tr("One area is lowered, within the usual differences between places: {zone}."),
    )
    many = (
        tr("{count} areas are raised, within the usual differences between places. The largest: {zone}."),
        tr("{count} areas are lowered, within the usual differences between places. The largest: {zone}."),
        tr("{count} areas are raised or lowered, within the usual differences between places. The largest: {zone}."),
    )
    return (many if zones[1:] else one)[_sides(zones)]


def nothing_found(answer: ScanAnswer) -> str:
    if not answer.clusters:
        text = tr("{outcome}. No zone within the limits on size, cases and risk comes near it.")
        return text.format(outcome=outcome(answer))
    texts = (
        tr("{outcome}. Chance can explain even the highest rates on this map ({p})."),
        tr("{outcome}. Chance can explain even the lowest rates on this map ({p})."),
        tr("{outcome}. Chance can explain even the highest and lowest rates on this map ({p})."),
    )
    return texts[answer.method.direction].format(outcome=outcome(answer), p=p_text(answer.p_value))
