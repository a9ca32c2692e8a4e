"""A density that is chosen as the population. Then every large region seems to be a cluster."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...compute.arrays import Floats
from ...findings import Finding
from ...monitor import Monitor
from ...settings.maps import Unit
from ..cells.words import DENSITY
from ..rows.joining import Places
from ..rows.table import CaseTable, Cells, Names, Units
from .units import doubt, of_cases, of_people, spaced, unit_choices

_FEWEST_REGIONS = 10
_STEEP = 0.7  # the power of the area with which the rates rise; a density gives 1, and rural risks up to a half
_SURE = 4.5  # standard errors
_SEEN = 0.5  # of that rise shows in each half of the map


def check(table: CaseTable, monitor: Monitor) -> None:
    units, areas, cases, people = table.units, table.places.areas, table.cases, table.population
    if table.people is None or people is None or (units and units.population_unit is not None):
        return
    name = units.population if units else table.names.baseline
    if units and DENSITY.search(spaced(name)):
        message = (
            '"{field}" seems to be a density, by its title. The scan needs the number of people. Choose that as '
            "{POPULATION}, or set {POPULATION_UNIT} to multiply this by each polygon's area."
        )
    elif areas is not None and cases is not None and table.given is None and _follow_area(cases, people, areas):
        message = (
            '"{field}" seems to be a density: the cases follow it times each polygon\'s area, and not it alone. '
            "Choose the number of people as {POPULATION}, or set {POPULATION_UNIT}."
        )
    else:
        return
    named = {r"(sq|square).?mi|mi.?2": Unit.PER_SQUARE_MILE, r"(?<![a-z])(ha|hectare)(?![a-z])": Unit.PER_HECTARE}
    first = [unit for words, unit in named.items() if re.search(words, spaced(name))]
    per_area = [] if areas is None else [*first, Unit.PER_KM2, *named.values()]
    doubt(table, Finding("density", message, *unit_choices(*per_area, Unit.PEOPLE), field=name), monitor)


def _follow_area(cases: Floats, people: Floats, areas: Floats) -> bool:
    """Whether the rates grow as the areas do, all along the way, and the areas alone explain the cases less well."""
    known = np.isfinite(cases + people + areas) & (people > 0) & (areas > 0) & (cases >= 0)
    order = np.argsort(areas[known], kind="stable")
    cases, people, areas = (each[known][order] for each in (cases, people, areas))
    if len(cases) < _FEWEST_REGIONS or cases.sum() < _FEWEST_REGIONS or areas[-1] < 1.5 * areas[0]:
        return False
    both, alone = (cases @ np.log(each / each.sum()) for each in (people * areas, areas))
    slope, error = _slope(cases, people, np.log(areas))
    if both <= alone or slope < max(_STEEP, _SURE * error):
        return False
    halves = (_slope(*own) for own in zip(*(np.array_split(each, 2) for each in (cases, people, np.log(areas)))))
    return all(slope + error > _SEEN for slope, error in halves)


def _slope(cases: Floats, people: Floats, sizes: Floats) -> tuple[float, float]:
    """Of the log rate against the `sizes`, with a standard error that allows for extra variation."""
    low, high = -2.0, 3.0
    for _ in range(14):
        slope = (low + high) / 2
        means = people * np.exp(slope * (sizes - sizes.mean()))
        means *= max(cases.sum(), 1e-9) / means.sum()
        low, high = (slope, high) if (cases - means) @ sizes > 0 else (low, slope)
    centred = sizes - np.average(sizes, weights=means)
    weight = max(means @ centred**2, 1e-12)
    spread = max(np.mean((cases - means) ** 2 / (means + 1)), 1) * weight
    return slope, float(np.sqrt(max(spread, ((cases - means) * centred) @ ((cases - means) * centred))) / weight)


def in_units(
    places: Places, columns: Sequence[Sequence[float] | None], names: Names, units: Units, monitor: Monitor
) -> list[list[float] | None]:
    """A layer's own cases, population and expected cases go in, and the first two come out as counts of people.

    Each feature stays by itself. Those that repeat one region's numbers have its whole area.
    """
    own = Places.of(range(len(places.of_feature)))
    if places.areas is not None:
        own = own._replace(areas=places.areas[places.of_feature])
    cases, people, given = (None if each is None else Cells.of(own.of_feature, value=each) for each in columns)
    table = CaseTable(own, cases, people, given, names=names, units=units)
    for mend in (of_cases, of_people):
        table = mend(table, monitor) or table
    check(table, monitor)
    return [None if each is None else each.value.tolist() for each in (table.counts, table.people)]
