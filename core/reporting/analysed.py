"""What a result rests on: its data, how they were narrowed down, and what they were adjusted for."""

from __future__ import annotations

import re

from ..options import Direction, Model
from ..scans import scan_class
from ..tables.dates import period_titles
from ..text import amount, listing, number, tr
from .record import Record
from .summary import direction_titles, last_day, model_titles

_EXPRESSION = r"""(?:"[^"]*"|'[^']*'|[^"'])+?"""  # a full stop inside quotes does not end it
_LONGEST_FILTER = 120


def analysed(record: Record) -> list[list[str]]:
    """Pairs of a title and a text."""
    area, settings, fields = record["area"], record["settings"], record.get("parameters", {})
    origins = record.get("input", {}).get("origins", {})

    def counted(role: str, total: float) -> str:
        field = fields.get(role)
        source = origins.get(role, {}).get("account") or (field and tr('The field "{field}".').format(field=field))
        if role == "EXPECTED" and field == "expected" and role in origins and source:  # the account is the population's
            source = tr("Computed from {source}").format(source=source[0].lower() + source[1:])
        return f"{amount(round(total, 2))}. {source or ''}".strip()

    facts = [
        [tr("Regions"), f"{number(area['regions'])}. {_layer(record)}".strip()],
        [tr("Cases"), counted("CASES", area["cases"])],
    ]
    if "time" in record:
        facts += _study(record)
        strata = _strata(record)
        adjusted = " ".join(
            [*([", ".join(strata) + "."] if strata else []), _adjustments()[record["time"]["baseline"]]]
        )
        if "POPULATION" in origins:
            facts.append([tr("Population"), origins["POPULATION"]["account"]])
    elif fields.get("CONTROLS") or fields.get("CASE_VALUE"):
        facts.append(
            [
                tr("Controls"),
                counted("CONTROLS" if fields.get("CONTROLS") else "CASES", area["baseline"] - area["cases"]),
            ]
        )
        adjusted = tr("Nothing, unless the controls were matched to the cases.")
    elif not area["by_expected"]:
        facts.append([tr("Population"), counted("POPULATION", area["baseline"])])
        adjusted = tr("Nothing. Differences in age, sex or other factors may explain a cluster.")
    else:
        facts.append([tr("Expected cases"), counted("EXPECTED", area["baseline"])])
        strata = _strata(record)
        if strata:
            adjusted = tr("{strata}, by indirect standardisation.").format(strata=", ".join(strata))
        elif strata is None:
            adjusted = tr("Whatever the expected cases allow for. The layer does not say how they were made.")
        else:
            adjusted = tr("Nothing. Differences in age, sex or other factors may explain a cluster.")
    facts.append([tr("Adjusted for"), adjusted])
    names = record["names"] or record["ids"]
    left = [name for name, expected in zip(names, record["columns"]["zs_exp"]) if expected is None]
    facts.append([tr("Regions left out"), f"{number(len(left))}: {listing(left, 30)}." if left else tr("None.")])
    search = tr("{rates}, in up to {percent}% of the population. {scan}; {model} model.").format(
        rates=direction_titles()[Direction(settings["direction"])],
        percent=amount(settings["max_percent"]),
        scan=scan_class(record["scan"]).title(),
        model=model_titles()[Model(settings["model"])],
    )
    return [*facts, [tr("Looked for"), search]]


def _strata(record: Record) -> list[str] | None:
    """Those that the expected cases allow for; None where that is not known."""
    origins = record.get("input", {}).get("origins", {})
    role = "CASES" if "time" in record or record.get("algorithm") == "satscan" else "EXPECTED"
    return origins.get("EXPECTED", origins.get(role, {})).get("strata")


def scope(record: Record) -> str:
    """The adjustment and the filters in a line, to stand under the headline."""
    strata, fields = _strata(record), record.get("parameters", {})
    adjusted = tr("Adjusted for {strata}.").format(strata=", ".join(strata)) if strata else ""
    if "time" in record:
        baselines = (
            tr("Compared with each region's usual level, allowing for trend and season."),
            tr("Compared with the population; not adjusted for trend or season."),
            tr("Compared with the population, allowing for trend and season."),
        )
        adjusted = f"{adjusted} {baselines[record['time']['baseline']]}".strip()
    elif fields.get("CONTROLS") or fields.get("CASE_VALUE"):
        adjusted = tr("Not adjusted, unless the controls were matched to the cases.")
    elif not record["area"]["by_expected"] or strata == []:
        adjusted = tr("Not adjusted for age, sex or other factors.")
    elif strata is None:
        adjusted = tr("Adjusted only for what the expected cases allow for.")
    return " ".join([adjusted, *_narrowings(record)])


def _narrowings(record: Record) -> list[str]:
    """The sentences of the sources' accounts that tell of a filter or a selection. Records keep those only as words."""
    origins = record.get("input", {}).get("origins", {})
    accounts = [_layer(record), *(origin["account"] for origin in origins.values())]
    sentences = (
        tr("Filtered by: {filter}."),
        tr("Only the selected features: {count}."),
        tr("Only the first features: {count}."),
    )
    patterns = (_EXPRESSION.join(map(re.escape, re.split(r"\{\w+\}", sentence))) for sentence in sentences)
    pattern = re.compile(f"(?:{'|'.join(patterns)})(?= |$)")
    found = dict.fromkeys(text for account in accounts for text in pattern.findall(account))
    return [text if len(text) <= _LONGEST_FILTER else f"{text[:_LONGEST_FILTER]}…" for text in found]


def _adjustments() -> list[str]:
    return [
        tr("Each region's usual level, and the whole map's trend and seasons."),
        tr("The population. Not adjusted for trend or season: one that the whole map shares may show as a cluster."),
        tr("The population, and the whole map's trend and seasons."),
    ]


def study_text(record: Record) -> str:
    time = record["time"]
    unit = period_titles()[time["period"]].lower()
    return tr("{start} to {end}, by {period}. Periods: {count}; at most {longest} in a cluster.").format(
        start=time["edges"][0],
        end=last_day(record),
        period=unit if time.get("length", 1) == 1 else f"{time['length']} × {unit}",
        count=number(len(time["edges"]) - 1),
        longest=record["settings"]["max_periods"],
    )


def _study(record: Record) -> list[list[str]]:
    going = tr("Only clusters that are still going on.") * record["settings"]["prospective"]
    return [[tr("Dates"), f"{study_text(record)} {going}".strip()]]


def layer_account(name: str, file: str, filters: list[str], selected: int | None, limit: int = -1) -> str:
    """A layer, and how it was narrowed down."""
    words = [f'"{name}" ({file}).' if file else f'"{name}".']
    words += [tr("Filtered by: {filter}.").format(filter=each) for each in filters if each]
    if selected is not None:
        words.append(tr("Only the selected features: {count}.").format(count=number(selected)))
    if limit >= 0:
        words.append(tr("Only the first features: {count}.").format(count=number(limit)))
    return " ".join(words)


def _layer(record: Record) -> str:
    if "input" not in record:
        return ""
    source, subset = record["input"], record["parameters"]["INPUT"].partition("|subset=")[2]
    selected = len(record["ids"]) if source["selected_only"] else None
    return source.get("account") or layer_account(source["name"], "", [subset], selected)  # format 1 has none
