"""A watch's result in words."""

from __future__ import annotations

from collections.abc import Iterator

from ...reporting.unreported import has_gaps
from ...reporting.words import expected_text, grade_text, names_of, place, recurrence_text
from ...results.zones import Zone
from ...text import Withheld, amount, day_text, listing, tr
from ..when_and_where.words import as_of
from .answer import WatchAnswer


def _last(answer: WatchAnswer, by_week: bool = False) -> str:
    time = answer.time
    if time.length > 1:
        return tr("in the last period")
    texts = tr("on the last day"), tr("in the last week"), tr("in the last month"), tr("in the last year")
    return texts[time.period or by_week]


def alarm_text(answer: WatchAnswer, zone: Zone, names: int = 3) -> str:
    """Where, since when, and the cases against the usual."""
    if zone.watched.recent is None:
        text = tr("{place}, first rung on {rang}. There is no report {last}")
    elif zone.status == "ended":
        text = tr("{place}, first rung on {rang}. Cases {last}: {recent}, against {usual} usual")
    elif zone.is_hidden:
        text = tr("{place}, with more cases than usual since {start} ({cases})")
    elif zone.when.start == answer.time.edges[-2]:
        text = tr("{place}, with {cases} cases {last} against {expected} usual")
    else:
        text = tr("{place}, with {cases} cases since {start} against {expected} usual, {recent} of them {last}")
    return text.format(
        place=place(answer, zone, names),
        start=day_text(zone.when.start),
        rang=day_text(zone.watched.first_rang or zone.when.end),
        cases=amount(zone.cases),
        expected=expected_text(zone.expected),
        recent=amount(zone.watched.recent),
        usual=expected_text(zone.when.timing.expected[-1]),
        last=_last(answer),
    )


def alarms_title(answer: WatchAnswer) -> str:
    count = len(answer.significant)
    return tr("{count} alarms").format(count=count) if count > 1 else tr("1 alarm") if count else tr("No alarm")


def alarm_wordings(answer: WatchAnswer) -> Iterator[str]:
    """Of the headline, fullest first. A new alarm goes before a continuing one."""
    alarms = answer.significant
    if not alarms:
        calm = tr("No alarm in what was reported as of {day}.") if has_gaps(answer) else tr("No alarm as of {day}.")
        calm = calm.format(day=as_of(answer))
        brief = tr("Cases are up across the whole map.") if answer.watch.rise else ""
        rises, looks = (_rise(answer, 1), _rise(answer, 0), brief), (_looks(answer, 1), _looks(answer, 0))
        for rise, look in [*((each, looks[0]) for each in rises), (brief, looks[1]), (brief, "")]:
            yield " ".join(filter(None, (calm, _settled(answer) or _ended(answer), look, rise)))
        return
    new = [zone for zone in alarms if zone.status == "new"]
    if alarms[1:]:
        lead = tr("{count} alarms, {new} new: {zone}.") if new else tr("{count} alarms continue, led by {zone}.")
        lead = tr("{count} alarms, {new} new, led by {zone}.") if new[1:] else lead
    else:
        lead = tr("New alarm: {zone}.") if new else tr("The alarm continues: {zone}.")
    first = (new or alarms)[0]
    for names, trend in [*((each, trend_text(answer, first, False)) for each in (3, 2, 1)), (1, ""), (0, "")]:
        yield f"{lead.format(count=len(alarms), new=len(new), zone=alarm_text(answer, first, names))} {trend}".strip()
    yield lead.format(count=len(alarms), new=len(new), zone=place(answer, (new or alarms)[0], 1))


def _ended(answer: WatchAnswer) -> str:
    ended = [zone for zone in answer.clusters if zone.status == "ended"]
    if high := sum(zone.watched.still_high for zone in ended):
        many = tr("{count} earlier alarms no longer ring, but their cases are still high.")
        return (
            many.format(count=high)
            if high > 1
            else tr("One earlier alarm no longer rings, but its cases are still high.")
        )
    text = tr("{count} earlier alarms have ended.") if ended[1:] else tr("One earlier alarm has ended.")
    return text.format(count=len(ended)) if ended else ""


def _rise(answer: WatchAnswer, names: int = 3) -> str:
    if not (rise := answer.watch.rise):
        return ""
    text = (
        tr("Cases are also up across the rest of the map: {cases} {last}, against a median of {usual}.")
        if answer.shown
        else tr("Cases are up across the whole map: {cases} {last}, against a median of {usual}.")
    )
    where = tr("Most in {places}.").format(places=_named(answer, answer.watch.rising[:names]))
    return f"{text} {{where}}".format(
        where=where if answer.watch.rising[:names] else "",
        cases=amount(rise[0]),
        last=_last(answer, True),
        usual=amount(rise[1] if isinstance(rise[1], Withheld) else round(rise[1])),
    ).strip()


def _named(answer: WatchAnswer, rows: list[int]) -> str:
    return listing(names_of([answer.labels[row] for row in rows]), 3)


def _looks(answer: WatchAnswer, most: int) -> str:
    """With the figures of so many."""
    looks = answer.watch.looks
    if not looks or not most:
        return tr("Worth a look: {count}.").format(count=len(looks)) if looks else ""
    figures = tr("{place} ({cases} against {usual} usual)")
    texts = [
        _named(answer, [each.row])
        if isinstance(each.cases, Withheld)
        else figures.format(place=_named(answer, [each.row]), cases=amount(each.cases), usual=expected_text(each.usual))
        for each in looks
    ]
    return tr("Worth a look: {places}.").format(places=listing(texts, most))


def _settled(answer: WatchAnswer) -> str:
    text = tr("The rise in {places} has lasted, and is now the usual.")
    return text.format(places=_named(answer, rows)) if (rows := answer.watch.settled) else ""


def trend_text(answer: WatchAnswer, zone: Zone, is_full: bool = True) -> str:
    if is_full and (days := zone.watched.doubling):
        return tr("It is growing, and doubles in about {time}.").format(
            time=recurrence_text(max(days, 1), zone.when.start)
        )
    texts = {
        "growing": tr("It is growing."),
        "steady": tr("It is steady."),
        "fading": tr("It is fading."),
        "lasting": tr("It is a lasting rise."),
    }
    return texts.get(zone.watched.trend or "", "")


def alarm_line(answer: WatchAnswer, zone: Zone) -> str:
    """All that there is to say of one."""
    line = f"{zone.rank}. {grade_text(zone)}: {alarm_text(answer, zone)}."
    if not zone.watched.rings:
        return line
    text = tr("With no outbreak, these data would ring as loudly at most once in {time}.")
    since = (
        tr("It first rang on {day}.").format(day=day_text(zone.watched.first_rang or zone.when.end))
        if zone.status == "continuing"
        else ""
    )
    today, edges = answer.time.count - 1, answer.time.edges
    firsts = [each.first for each in answer.watch.spells if each.first < each.last == today and each.row in zone.rows]
    if firsts and not since:
        since = tr("It would have rung since {day}.").format(day=day_text(edges[min(firsts)]))
    return " ".join(
        filter(
            None,
            (
                line,
                trend_text(answer, zone),
                since,
                text.format(time=recurrence_text(zone.when.recurrence, zone.when.start)),
            ),
        )
    )


def watch_afterword(answer: WatchAnswer, headline: str) -> str:
    """What the headline leaves out, and how often the watch would have rung."""
    replay, edges = answer.watch.replay, answer.time.edges
    text = (
        tr("Replayed since {start}, it would have rung in {rings} of {count} earlier periods. Separate alarms: {new}.")
        if any(replay.alarm[:-1])
        else tr("Replayed since {start}, it would have rung in none of {count} earlier periods.")
    ).format(start=day_text(edges[1]), rings=sum(replay.alarm[:-1]), count=len(edges) - 3, new=sum(replay.new[:-1]))
    parts = [_settled(answer), _ended(answer), _looks(answer, 5), _rise(answer)]
    parts = [each for each in parts if each not in headline]
    return " ".join(filter(None, [*parts, text if len(edges) > 4 else ""]))
