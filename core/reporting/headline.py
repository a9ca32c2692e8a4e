"""What a scan comes to, in at most thirty words."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from ..options import Grade
from ..results.clusters import ScanAnswer
from ..results.zones import Zone
from ..text import tr
from .words import p_text, place, risk_clause

MOST_WORDS = 30
FORMS = (3, True), (2, True), (1, True), (0, True), (1, False), (0, False)  # how many names, and whether a risk


def outcome(answer: ScanAnswer) -> str:
    """For titles."""
    found, count = answer.significant, len(answer.graded(Grade.STANDS_OUT))
    if not found:
        return tr("No significant cluster")
    if not answer.is_graded:
        return _ungraded(found)
    rest = answer.graded(Grade.RAISED)
    parts = [tr("1 stands out") if count == 1 else tr("{count} stand out").format(count=count)] if count else []
    if rest:
        texts = tr("{count} raised"), tr("{count} lowered"), tr("{count} raised or lowered")
        parts.append(texts[_sides(rest)].format(count=len(rest)))
    return ", ".join(parts)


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
    """The first wording that is short enough."""
    heaped = [zone.rank for zone in answer.significant if zone.at_one_point]
    caveat = tr("Cluster {rank} rests on one point: an institution, or a failed geocode.")
    texts = [" ".join([text, *(caveat.format(rank=rank) for rank in heaped[:1])]) for text in wordings]
    return next((text for text in texts if len(text.split()) <= MOST_WORDS), texts[-1])


def leading_zone(answer: ScanAnswer) -> Zone:
    return (answer.graded(Grade.STANDS_OUT) or answer.significant)[0]


def wordings(
    answer: ScanAnswer, one: str, many: str, when: Sequence[str] = (), forms: Sequence[tuple[int, bool]] = FORMS
) -> Iterator[str]:
    """Fullest first. `one` and `many` say that so many stand out, and `when` follows the leading zone's place."""
    out, rest, best, more = answer.graded(Grade.STANDS_OUT), answer.graded(Grade.RAISED), leading_zone(answer), ""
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
    for names, with_risk in forms:
        zone = ", ".join([place(answer, best, names), *when, *([risk_clause(best)] if with_risk else [])])
        text = lead.format(outcome=outcome(answer), count=len(out or rest), zone=zone)
        yield f"{text} {more.format(count=len(rest))}".strip()
    yield f"{outcome(answer)}."


def _only_raised(zones: list[Zone]) -> str:
    one = (
        tr("One area is raised, within the usual differences between places: {zone}."),
        tr("One area is lowered, within the usual differences between places: {zone}."),
    )
    many = (
        tr("{count} areas are raised, within the usual differences between places. The strongest: {zone}."),
        tr("{count} areas are lowered, within the usual differences between places. The strongest: {zone}."),
        tr("{count} areas are raised or lowered, within the usual differences between places. The strongest: {zone}."),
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
