"""A watch's result in words."""

from __future__ import annotations

from collections.abc import Iterator

from ..text import amount, day_text, tr
from .privacy import is_hidden
from .record import Record, Zone, shown, significant
from .summary import as_of, expected_text, grade_text, place, recurrence_text


def _last(record: Record, by_week: bool = False) -> str:
    time = record["time"]
    if time["length"] > 1:
        return tr("in the last period")
    texts = tr("on the last day"), tr("in the last week"), tr("in the last month"), tr("in the last year")
    return texts[time["period"] or by_week]


def alarm_text(record: Record, zone: Zone, names: int = 3) -> str:
    """Where, since when, and the cases against the usual."""
    if zone["recent"] is None:
        text = tr("{place}, first rung on {rang}. There is no report {last}")
    elif zone["status"] == "ended":
        text = tr("{place}, first rung on {rang}. Cases {last}: {recent}, against {usual} usual")
    elif is_hidden(zone):
        text = tr("{place}, since {start}: more cases than usual ({cases})")
    elif zone["start"] == record["time"]["edges"][-2]:
        text = tr("{place}, since {start}: {cases} cases against {expected} usual, all {last}")
    else:
        text = tr("{place}, since {start}: {cases} cases against {expected} usual, {recent} of them {last}")
    return text.format(
        place=place(record, zone, names),
        start=day_text(zone["start"]),
        rang=day_text(zone["first_rang"] or zone["end"]),
        cases=amount(zone["cases"]),
        expected=expected_text(zone["expected"]),
        recent=amount(zone["recent"] or 0),
        usual=expected_text(zone["timing"]["expected"][-1]),
        last=_last(record),
    )


def alarms_title(record: Record) -> str:
    count = len(significant(record))
    return tr("{count} alarms").format(count=count) if count > 1 else tr("1 alarm") if count else tr("No alarm")


def alarm_wordings(record: Record) -> Iterator[str]:
    """Of the headline, fullest first. A new alarm goes before a continuing one."""
    alarms = significant(record)
    if not alarms:
        calm = tr("No alarm as of {day}.").format(day=as_of(record))
        yield " ".join(filter(None, (calm, _ended(record), _rise(record))))
        yield " ".join(filter(None, (calm, _ended(record), _rise(record) and tr("Cases are up across the whole map."))))
        return
    new = [zone for zone in alarms if zone["status"] == "new"]
    if alarms[1:]:
        lead = tr("{count} alarms, {new} new: {zone}.") if new else tr("{count} alarms continue, led by {zone}.")
        lead = tr("{count} alarms, {new} new, led by {zone}.") if new[1:] else lead
    else:
        lead = tr("New alarm: {zone}.") if new else tr("The alarm continues: {zone}.")
    for names in (3, 2, 1, 0):
        yield lead.format(count=len(alarms), new=len(new), zone=alarm_text(record, (new or alarms)[0], names))
    yield lead.format(count=len(alarms), new=len(new), zone=place(record, (new or alarms)[0], 1))


def _ended(record: Record) -> str:
    ended = [zone for zone in record["clusters"] if zone["status"] == "ended"]
    if high := sum(zone["still_high"] for zone in ended):
        many = tr("{count} earlier alarms no longer ring, but their cases are still high.")
        return (
            many.format(count=high)
            if high > 1
            else tr("One earlier alarm no longer rings, but its cases are still high.")
        )
    text = tr("{count} earlier alarms have ended.") if ended[1:] else tr("One earlier alarm has ended.")
    return text.format(count=len(ended)) if ended else ""


def _rise(record: Record) -> str:
    if not (rise := record["watch"]["rise"]):
        return ""
    text = (
        tr("Cases are also up across the rest of the map: {cases} {last}, against a median of {usual}.")
        if shown(record)
        else tr("Cases are up across the whole map: {cases} {last}, against a median of {usual}.")
    )
    return text.format(
        cases=amount(rise[0]),
        last=_last(record, True),
        usual=amount(rise[1] if isinstance(rise[1], str) else round(rise[1])),
    )


def alarm_line(record: Record, zone: Zone) -> str:
    """All that there is to say of one."""
    line = f"{zone['rank']}. {grade_text(zone)}: {alarm_text(record, zone)}."
    if not zone["alarm"]:
        return line
    text = tr("With no outbreak, these data would ring as loudly at most once in {time}.")
    since = (
        tr("It first rang on {day}.").format(day=day_text(zone["first_rang"])) if zone["status"] == "continuing" else ""
    )
    return " ".join(filter(None, (line, since, text.format(time=recurrence_text(zone["recurrence"], zone["start"])))))


def watch_afterword(record: Record) -> str:
    """What the headline leaves out, and how often the watch would have rung."""
    replay, edges = record["watch"]["replay"], record["time"]["edges"]
    text = (
        tr("Replayed since {start}, it would have rung in {rings} of {count} earlier periods. Separate alarms: {new}.")
        if any(replay["alarm"][:-1])
        else tr("Replayed since {start}, it would have rung in none of {count} earlier periods.")
    ).format(
        start=day_text(edges[1]), rings=sum(replay["alarm"][:-1]), count=len(edges) - 3, new=sum(replay["new"][:-1])
    )
    parts = [_ended(record), _rise(record)] if significant(record) else []
    return " ".join(filter(None, [*parts, text if len(edges) > 4 else ""]))
