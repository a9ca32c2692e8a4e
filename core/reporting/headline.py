"""What a result comes to: in at most thirty words, and what follows them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from ..baselines import dated_null
from ..options import Grade
from ..text import tr
from .alarms import alarm_wordings, alarms_title, watch_afterword
from .record import Record, Zone, graded, is_graded, may_overlap, significant
from .summary import as_of, dates_text, is_lasting, limit_text, names_of, p_text, place, recurrence_text, risk_clause

MOST_WORDS = 30


def outcome(record: Record) -> str:
    """For titles."""
    if "watch" in record:
        return alarms_title(record)
    found, count = significant(record), len(graded(record, Grade.STANDS_OUT))
    if not found:
        return tr("No significant cluster")
    if not is_graded(record):
        return _ungraded(found)
    rest = graded(record, Grade.RAISED)
    parts = [tr("1 stands out") if count == 1 else tr("{count} stand out").format(count=count)] if count else []
    if rest:
        texts = tr("{count} raised"), tr("{count} lowered"), tr("{count} raised or lowered")
        parts.append(texts[_sides(rest)].format(count=len(rest)))
    return ", ".join(parts)


def _sides(zones: list[Zone]) -> int:
    """0 for high rates, 1 for low ones and 2 for both."""
    return 2 if len({zone["high"] for zone in zones}) > 1 else int(not zones[0]["high"])


def _ungraded(found: list[Zone]) -> str:
    count, high = len(found), sum(zone["high"] for zone in found)
    if count == 1:
        return tr("1 significant cluster of high rates") if high else tr("1 significant cluster of low rates")
    texts = (
        tr("{count} significant clusters of high rates"),
        tr("{count} significant clusters of low rates"),
        tr("{count} significant clusters: {high} of high rates and {low} of low"),
    )
    return texts[_sides(found)].format(count=count, high=high, low=count - high)


def headline(record: Record) -> str:
    """The fullest wording that is short enough."""
    if not significant(record) and "watch" not in record:
        return _nothing(record)
    heaped = [zone["rank"] for zone in significant(record) if zone["at_one_point"]]
    caveat = tr("Cluster {rank} rests on one point: an institution, or a failed geocode.")
    wordings = alarm_wordings(record) if "watch" in record else _wordings(record)
    texts = [" ".join([text, *(caveat.format(rank=rank) for rank in heaped[:1])]) for text in wordings]
    return next((text for text in texts if len(text.split()) <= MOST_WORDS), texts[-1])


def _wordings(record: Record) -> Iterator[str]:
    out, rest, is_dated = graded(record, Grade.STANDS_OUT), graded(record, Grade.RAISED), "time" in record
    if is_dated and rest and not out:  # there, only standing out is news
        text = (
            tr("Nothing stands out as of {day}.") if record["settings"]["prospective"] else tr("Nothing stands out.")
        ).format(day=as_of(record))
        some = tr("{count} clusters are more than chance, but within the ordinary ups and downs of these counts.")
        one = tr("One cluster is more than chance, but within the ordinary ups and downs of these counts.")
        yield f"{text} {some.format(count=len(rest)) if rest[1:] else one}"
        yield text
        return
    best, more = (out or significant(record))[0], ""
    if not is_graded(record):
        lead = tr("{outcome}. The strongest: {zone}.") if len(significant(record)) > 1 else "{outcome}: {zone}."
    elif not out:
        lead = _only_raised(rest)
    elif is_dated:
        lead = tr("{count} clusters stand out, led by {zone}.") if out[1:] else tr("One cluster stands out: {zone}.")
    else:
        lead = tr("{count} areas stand out, led by {zone}.") if out[1:] else tr("One area stands out: {zone}.")
    if out and rest:
        many = (
            tr("{count} more are raised."),
            tr("{count} more are lowered."),
            tr("{count} more are raised or lowered."),
        )
        more = (many if rest[1:] else (tr("One more is raised."), tr("One more is lowered.")))[_sides(rest)]
    when = [dates_text(best)] if is_dated else []
    forms = [(3, True), (2, True), (1, True), (0, True), (1, False), (0, False)]
    if is_dated and is_lasting(best):  # its place says more than the risk of its peak
        when = [tr("throughout but most in {dates}").format(dates=when[0])]
        forms.remove((0, True))
    for names, with_risk in forms:
        zone = ", ".join([place(record, best, names), *when, *([risk_clause(best)] if with_risk else [])])
        text = lead.format(outcome=outcome(record), count=len(out or rest), zone=zone)
        yield f"{text} {more.format(count=len(rest))}".strip()
    yield f"{outcome(record)}."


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


def _nothing(record: Record) -> str:
    p = record["clusters"] and p_text(record["clusters"][0]["p_value"])
    if record["settings"].get("prospective"):
        words = tr("No significant cluster is going on as of {day}.").format(day=as_of(record))
        return f"{words} {tr('Chance can explain the latest counts ({p}).').format(p=p)}" if p else words
    if not p:
        return tr("{outcome}. No zone within the limits on size, cases and risk comes near it.").format(
            outcome=outcome(record)
        )
    texts = (
        tr("{outcome}. Chance can explain even the highest rates on this map ({p})."),
        tr("{outcome}. Chance can explain even the lowest rates on this map ({p})."),
        tr("{outcome}. Chance can explain even the highest and lowest rates on this map ({p})."),
    )
    return texts[record["settings"]["direction"]].format(outcome=outcome(record), p=p)


def afterword(record: Record) -> str:
    if "watch" in record:
        return watch_afterword(record)
    return " ".join(filter(None, (part(record) for part in (_recurrence, _best_size, _repeats, _variation))))


def _repeats(record: Record) -> str:
    """Clusters in one place at different times would otherwise read as so many outbreaks."""
    if may_overlap(record):
        rows = [row for zone in significant(record) for row in zone["rows"]]
        return tr("Some clusters overlap, and may be the same one.") if len(set(rows)) < len(rows) else ""
    if "time" not in record or not dated_null(record["time"]["baseline"]).needs_people:
        return ""
    counts = Counter(
        (zone["high"], row) for zone in significant(record) for row in dict.fromkeys(zone["leading"] + zone["rows"])
    )
    if max(counts.values(), default=0) < 2:
        return ""
    (((high, row), count),) = counts.most_common(1)
    text = (
        tr("{count} of the clusters include {place}, which may always be high.")
        if high
        else tr("{count} of the clusters include {place}, which may always be low.")
    )
    name = record["names"] and record["names"][row]
    return text.format(count=count, place=names_of([name])[0] if name else tr("the same place"))


def _best_size(record: Record) -> str:
    if "sizes" not in record or not significant(record):
        return ""
    text = tr("Of the size limits tried, {limit} sets the clusters apart best.")
    return text.format(limit=limit_text(record, record["sizes"]["best"]))


def _recurrence(record: Record) -> str:
    """Against the data's own variation, where that is known."""
    zones = graded(record, Grade.STANDS_OUT) if is_graded(record) else significant(record)
    if not zones or not zones[0].get("recurrence"):
        return ""
    days = zones[0]["recurrence"] * zones[0]["p_value"] / (zones[0]["p_varied"] or zones[0]["p_value"])
    text = tr("Chance alone would raise such an alarm at most once in {time}.")
    return text.format(time=recurrence_text(days, zones[0]["start"]))


def _variation(record: Record) -> str:
    if record["settings"]["variation"]:
        return tr("This allows for extra variation between regions.")
    if significant(record) and not is_graded(record):
        return tr("An earlier release made this result. Run the scan again to see which clusters stand out.")
    return ""
