"""What a result rests on: its data, how they were narrowed down, and what they were adjusted for."""

from __future__ import annotations

from typing import Any

from ..options import Direction, Model
from ..scans import scan_class
from ..tables import period_titles
from ..text import amount, is_plain_time, listing, number, span_text, tr
from .privacy import hides_points
from .record import Record
from .summary import baseline_words, direction_titles, last_day, limit_text, model_titles, units_title

_LONGEST_FILTER = 120


def analysed(record: Record) -> list[list[str]]:
    """Pairs of a title and a text."""
    area, settings, fields = record["area"], record["settings"], record.get("parameters", {})
    origins = record.get("input", {}).get("origins", {})

    def counted(role: str, total: float | str) -> str:
        field = fields.get(role)
        source = origins.get(role, {}).get("account") or (field and tr('The field "{field}".').format(field=field))
        if (
            role == "EXPECTED" and field == "expected" and source and origins.get(role, {}).get("computed")
        ):  # the account is the population's
            source = tr("Computed from {source}").format(source=source[0].lower() + source[1:])
        return f"{amount(total if isinstance(total, str) else round(total, 2))}. {source or ''}".strip()

    facts = [
        [units_title(record), f"{number(area['regions'])}. {_layer(record)}".strip()],
        [tr("Cases"), counted("CASES", area["cases"])],
    ]
    if "time" in record:
        facts += _study(record)
        kinds = [*(_strata(record) or ()), *([tr("The day of the week")] if record["time"].get("weekdays") else [])]
        adjusted = " ".join([*([", ".join(kinds) + "."] if kinds else []), baseline_words(record).adjustment])
        titles = {"POPULATION": tr("Population"), "EXPECTED": tr("Expected cases")}
        facts += [[title, origins[role]["account"]] for role, title in titles.items() if role in origins]
    elif fields.get("CONTROLS") or fields.get("CASE_VALUE"):
        controls = "–" if isinstance(area["cases"], str) else area["baseline"] - area["cases"]
        facts.append([tr("Controls"), counted("CONTROLS" if fields.get("CONTROLS") else "CASES", controls)])
        adjusted = tr("Nothing, unless the controls were matched to the cases.")
    elif not area["by_expected"]:
        facts.append([tr("Population"), counted("POPULATION", area["baseline"])])
        adjusted = tr("Nothing. Differences in age, sex or other factors may explain a cluster.")
    else:
        facts.append([tr("Expected cases"), counted("EXPECTED", area["baseline"])])
        if not isinstance(area["cases"], str) and abs(area["baseline"] - area["cases"]) > 0.01 * area["cases"]:
            facts[-1][1] += f" {tr('The results scale them to the total of the cases.')}"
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
    named = "" if hides_points(record) else f": {listing(left, 30)}"
    facts.append([tr("Places left out"), f"{number(len(left))}{named}." if left else tr("None.")])
    search = tr("{rates}, in up to {limit}. {scan}; {model} model.").format(
        rates=direction_titles()[Direction(settings["direction"])],
        limit=limit_text(record, settings["max_percent"]),
        scan=scan_class(record["scan"]).title(),
        model=model_titles()[Model(settings["model"])],
    )
    return [*facts, [tr("Looked for"), " ".join([search, *floors_text(record)])]]


def floors_text(record: Record) -> list[str]:
    """A sentence for each floor that was raised."""
    settings = record["settings"]
    is_high, is_low = settings["direction"] != Direction.LOW, settings["direction"] != Direction.HIGH
    texts = [
        (is_high, "min_cases", 2, tr("A high cluster needed at least {value} cases.")),
        (is_high, "min_risk", 1, tr("A high cluster needed a plain risk of at least {value}.")),
        (is_low, "min_low_cases", 0, tr("A low cluster needed at least {value} cases.")),
        (is_low, "max_risk", 1, tr("A low cluster needed a plain risk of at most {value}.")),
        (True, "min_periods", 1, tr("A cluster had to last at least {value} periods.")),
    ]
    return [
        text.format(value=amount(settings[name]))
        for applies, name, usual, text in texts
        if applies and settings.get(name, usual) != usual
    ]


def _strata(record: Record) -> list[str] | None:
    """Those that the expected cases allow for; None where that is not known."""
    origins = record.get("input", {}).get("origins", {})
    role = "CASES" if "time" in record or record.get("algorithm") == "satscan" else "EXPECTED"
    origin = origins.get("EXPECTED", origins.get(role, {}))
    return None if origin.get("computed") is False and "EXPECTED" in origins else origin.get("strata")


def scope(record: Record) -> str:
    """The adjustment and the filters in a line, to stand under the headline."""
    strata, fields = _strata(record), record.get("parameters", {})
    adjusted = tr("Adjusted for {strata}.").format(strata=", ".join(strata)) if strata else ""
    if "time" in record:
        weekdays = tr("Adjusted for the day of the week.") if record["time"].get("weekdays") else ""
        adjusted = f"{adjusted} {baseline_words(record).scope} {weekdays}".strip()
    elif fields.get("CONTROLS") or fields.get("CASE_VALUE"):
        adjusted = tr("Not adjusted, unless the controls were matched to the cases.")
    elif not record["area"]["by_expected"] or strata == []:
        adjusted = tr("Not adjusted for age, sex or other factors.")
    elif strata is None:
        adjusted = tr("Adjusted only for what the expected cases allow for.")
    return " ".join([adjusted, *_narrowings(record)])


def _narrowings(record: Record) -> list[str]:
    """The filters and selections of every source, in words."""
    source = record.get("input", {})
    found = [
        *source.get("narrowings", ()),
        *(each for origin in source.get("origins", {}).values() for each in origin["narrowings"]),
    ]
    texts = dict.fromkeys(narrowing_text(*each) for each in found)
    return [text if len(text) <= _LONGEST_FILTER else f"{text[:_LONGEST_FILTER]}…" for text in texts]


def narrowing_text(kind: str, value: Any) -> str:
    """A narrowing is ["filter", its expression], or ["selected" or "first", the number of features]."""
    if kind == "filter":
        return tr("Filtered by: {filter}.").format(filter=value)
    text = tr("Only the selected features: {count}.") if kind == "selected" else tr("Only the first features: {count}.")
    return text.format(count=number(value))


def study_text(record: Record) -> str:
    time = record["time"]
    unit = tr("unit") if is_plain_time(time["edges"][0]) else period_titles()[time["period"]].lower()
    return tr("{dates}, by {period}. Periods: {count}; at most {longest} in a cluster.").format(
        dates=span_text(time["edges"][0], last_day(record)),
        period=unit if time.get("length", 1) == 1 else f"{time['length']} × {unit}",
        count=number(len(time["edges"]) - 1),
        longest=record["settings"]["max_periods"],
    )


def _study(record: Record) -> list[list[str]]:
    going = tr("Only clusters that are still going on.") if record["settings"]["prospective"] else ""
    return [[tr("Dates"), f"{study_text(record)} {going}".strip()]]


def layer_account(name: str, file: str, narrowings: list[list[Any]]) -> str:
    """A layer, and how it was narrowed down."""
    return " ".join([f'"{name}" ({file}).' if file else f'"{name}".', *(narrowing_text(*each) for each in narrowings)])


def _layer(record: Record) -> str:
    source = record.get("input")
    return (source.get("account") or layer_account(source["name"], "", source["narrowings"])) if source else ""
