"""Numbers that count in another unit than one: thousands of people, or the cases of an average year."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...compute.arrays import Floats
from ...errors import InputError
from ...findings import Choice, Finding
from ...monitor import Monitor
from ...settings.maps import POPULATION_UNIT, Unit
from ...text import amount, tr
from ..cells.keys import fold
from ..cells.titles import looks_like
from ..cells.words import AVERAGE, DENSITY, MULTIPLES, PER, YEARLY
from ..rows.table import CaseTable, Cells, Units
from .evidence import resolution

_UNITS = {10**power: Unit(power - 1) for power in range(2, 7)}
_PER_KM2 = {Unit.PER_KM2: 1.0, Unit.PER_SQUARE_MILE: 1 / 2.589988, Unit.PER_HECTARE: 100.0}
_YEARS = re.compile(r"(?<!\d)((?:19|20)\d\d) ?(?:[-_/~]|[^\W\d]{1,5}) ?((?:19|20)?\d\d)(?![\d-])")
_SO_MANY_YEARS = re.compile(r"(?<!\d)(\d\d?)[-_ ]?(?:year|yr|anos|ans|anni|jahr|jaar|年)")
_MOST_PEOPLE = 1e10
_FEWEST_FRACTIONS = 12  # different values, which all are thirds, quarters or fifths


def doubt(table: CaseTable, finding: Finding, monitor: Monitor) -> None:
    """Ask, where a setting can answer."""
    if table.units is not None:
        raise InputError(finding)
    monitor.warn(Finding(finding.kind, finding.message, **finding.facts))


def unit_choices(*units: Unit) -> list[Choice]:
    return [(POPULATION_UNIT.titles()[unit], {POPULATION_UNIT.name: int(unit)}) for unit in dict.fromkeys(units)]


def spaced(title: str) -> str:
    return fold(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", title))


def _multiple(title: str) -> int:
    """What a title says that its numbers are multiples of. "Per 1,000" is a rate's."""
    text = spaced(title)
    return 1 if PER.search(text) else next((size for size, words in MULTIPLES.items() if re.search(words, text)), 1)


def _times(cells: Cells, factor: Floats | float, digits: int = 6) -> Cells:
    return cells._replace(value=(cells.value * factor).round(digits))


def of_people(table: CaseTable, monitor: Monitor) -> CaseTable | None:
    units, people = table.units, table.people
    if units is None or people is None or units.population_unit == Unit.PEOPLE:
        return None
    unit = _stated(table, units) if units.population_unit is None else Unit(units.population_unit)
    if unit is None:
        return None
    if unit not in _PER_KM2:
        people = _times(people, 10.0 ** (unit + 1))
    elif table.places.areas is not None:
        people = _times(people, table.places.areas[people.region] * _PER_KM2[unit])
    else:
        message = '"{field}" is a density, which needs the areas of polygons with a CRS. Choose another {POPULATION}.'
        raise InputError(Finding("no_areas", message, field=units.population))
    message = '"{field}" was turned into people from: {unit}. If that is wrong, set {POPULATION_UNIT}.'
    monitor.note(
        Finding("population_unit", message, field=units.population, unit=POPULATION_UNIT.titles()[unit].lower())
    )
    return replace(table, people=people, units=units._replace(population_unit=Unit.PEOPLE))


def _stated(table: CaseTable, units: Units) -> Unit | None:
    """The unit in the population's own title. One above the header, or one that the numbers belie, is a question."""
    title, people = units.population, np.nansum(table.population)  # type: ignore[arg-type]
    if DENSITY.search(spaced(title)):
        return None
    lines = [
        line
        for line in units.captions.get("population", ())
        if looks_like("POPULATION", line) or (len(line) < 40 and not looks_like("CASES", line))
    ]
    size, text = next(((size, text) for text in (title, *lines) if (size := _multiple(text)) > 1), (1, ""))
    if size == 1:
        return None
    is_possible = people * size < _MOST_PEOPLE
    if text == title and is_possible and not re.search(r"[a-z<>_]10+$", spaced(title)):
        return _UNITS[size]
    message = '"{field}" may be given in multiples of {size}, as "{text}" says. Then every rate would be too high.'
    choices = unit_choices(*(_UNITS[size], Unit.PEOPLE)[:: 1 if is_possible else -1])
    raise InputError(
        Finding("population_multiple", message, *choices, field=title, size=amount(size), text=text.strip())
    )


def of_cases(table: CaseTable, monitor: Monitor) -> CaseTable | None:
    units, counts, name = table.units, table.counts, table.names.cases
    if counts is None or table.is_literal or (units and units.cases_times == 1):
        return None
    if units and units.cases_times:
        message = '"{field}" was multiplied by {size}.'
        monitor.note(Finding("cases_multiplied", message, field=name, size=amount(units.cases_times)))
        counts, healthy = (each and _times(each, units.cases_times, 0) for each in (counts, table.healthy))
        return replace(table, counts=counts, healthy=healthy, units=units._replace(cases_times=1))
    lines = units.captions.get("cases", ()) if units else ()
    as_counts = tr("It counts cases"), {"CASES_TIMES": 1}
    if units and (size := _multiple(name)) > 1 and not re.search(r"[a-z<>_]10+$", spaced(name)):
        message = '"{field}" seems to be given in multiples of {size}. The scan needs whole counts of cases.'
        raise InputError(
            Finding("cases_multiple", message, _multiplying(size), as_counts, field=name, size=amount(size))
        )
    parts = _denominator(counts.value)
    if parts or (units and _says_average(name, lines)):
        message = (
            '"{field}" seems to be an average. The scan needs all the cases: with fewer, it misses clusters. Choose '
            "a column of counts, or set {CASES_TIMES} to the number of years or periods in the average."
        )
        years = [parts] if parts else _years([name, *lines])
        doubt(table, Finding("average", message, *map(_multiplying, years), as_counts, field=name), monitor)
    return None


def _multiplying(size: int) -> Choice:
    return tr("Multiply it by {size}").format(size=amount(size)), {"CASES_TIMES": size}


def _says_average(name: str, lines: Sequence[str]) -> bool:
    """A line above the header may speak of another column."""
    own = (fold(line) for line in lines if not any(looks_like(role, line) for role in ("POPULATION", "RATE")))
    is_yearly = re.search("per.(year|annum)|por.ano|par.an|pro.jahr", spaced(name)) and _years([name, *lines])
    return bool(
        AVERAGE.search(spaced(name)) or is_yearly or any(AVERAGE.search(line) and YEARLY.search(line) for line in own)
    )


def _years(texts: Sequence[str]) -> list[int]:
    """The lengths of the runs of years that these texts name."""
    text = " | ".join(map(fold, texts))
    spans = [(int(last) - int(first)) % 100 + 1 for first, last in _YEARS.findall(text)]
    return [each for each in dict.fromkeys([*map(int, _SO_MANY_YEARS.findall(text)), *spans]) if 1 < each <= 30][:3]


def _denominator(cases: Floats) -> int:
    """3 where the cases are thirds, and so on; else 0. Halves may be cases that two regions share."""
    some = cases[:: len(cases) // 5000 + 1]
    some = some[some > 0]
    fractions = np.unique(some[some % 1 > 0])
    if len(fractions) < _FEWEST_FRACTIONS or 3 * (some % 1 > 0).sum() < len(some):
        return 0
    slack = resolution(fractions) / 2 + 1e-6
    fitting = (
        parts
        for parts in range(2, 8)
        if parts * slack < 0.26 and (abs(fractions * parts - (fractions * parts).round()) <= parts * slack).all()
    )
    return parts if (parts := next(fitting, 0)) > 2 else 0
