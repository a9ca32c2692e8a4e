"""A SaTScan project's coordinate, case, control and population files, as places and a case table."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

import numpy as np

from ..compute.arrays import Floats
from ..errors import InputError
from ..findings import Finding
from ..monitor import Monitor
from ..options import Period
from ..tables import Calendar, CaseTable, Cells, Names, Places, Timing, checked
from ..tables.cells.date_column import DateOrder, read_dates
from ..tables.layout.source import read_text
from ..tables.rows.periods import Dates
from ..text import amount, listing, tr
from .project import Project


class Data(NamedTuple):
    points: list[tuple[float, float]]  # x and y, or longitude and latitude
    is_geographic: bool
    table: CaseTable


class _File:
    """Lines of cells between blanks. The first cell is a location, and some others are numbers."""

    def __init__(self, project: Project, name: str, least: int, monitor: Monitor) -> None:
        self.path = project.file(name)
        text = read_text(self.path, "", monitor)
        rows = [(line, cells) for line, each in enumerate(text.splitlines(), 1) if (cells := each.split())]
        self.lines, self.rows = [line for line, _ in rows], [cells for _, cells in rows]
        if not rows:
            raise InputError(tr("{path} is empty.").format(path=self.path.name))
        self.refuse([len(cells) < least for cells in self.rows], tr("have too few columns"))

    def refuse(self, faulty: Any, fault: str) -> None:
        if lines := [
            f'{line} ("{" ".join(cells)[:40]}")' for line, cells, bad in zip(self.lines, self.rows, faulty) if bad
        ]:
            raise InputError(
                tr("These lines of {path} {fault}: {lines}. Correct them.").format(
                    path=self.path.name, fault=fault, lines=listing(lines, 5)
                )
            )

    def numbers(self, place: int, signed: bool = False) -> np.ndarray:
        pattern = re.compile(rf"{'[-+]?' if signed else ''}(\d+\.?\d*|\.\d+)([eE][-+]?\d{{1,2}})?")
        self.refuse(
            [not pattern.fullmatch(cells[place]) for cells in self.rows],
            tr("have no valid number in column {count}").format(count=place + 1),
        )
        return np.array([float(cells[place]) for cells in self.rows])

    def dates(self, place: int, project: Project) -> Dates:
        """SaTScan puts the year first, or else the month. A year of two digits lies in the study's century."""

        def whole(cell: str) -> str:
            parts, last = re.split(r"[-/.*]", cell), int(project["EndDate"][:4])
            if len(parts[0]) <= 2 and len(parts[-1]) != 4 and parts[0].isdigit():
                parts[0] = str(last - (last - int(parts[0]) + 20) % 100 + 20)
            return "/".join(parts)

        cells = sorted({cells[place] for cells in self.rows})
        spans = dict(zip(cells, read_dates("", list(map(whole, cells)), DateOrder.MONTH_FIRST)))
        self.refuse(
            [spans[cells[place]] is None for cells in self.rows],
            tr("have no valid date in column {count}").format(count=place + 1),
        )
        return Dates(*np.array([spans[cells[place]] for cells in self.rows], np.int64).T)

    def features(self, known: dict[str, int], strict: bool, monitor: Monitor) -> np.ndarray:
        found = np.array([known.get(cells[0], -1) for cells in self.rows])
        if strict:
            self.refuse(found < 0, tr("name a location that has no coordinates"))
        elif (found < 0).any():
            names = listing(dict.fromkeys(cells[0] for cells, at in zip(self.rows, found) if at < 0))
            message = "Locations in {path} that have no coordinates, and are not counted: {names}."
            monitor.warn(Finding("unplaced_locations", message, path=self.path.name, names=names))
        return found

    def covariates(self, first: int) -> list[str]:
        self.refuse(
            [len(cells) != len(self.rows[0]) for cells in self.rows],
            tr("have another number of columns than the first"),
        )
        return [" / ".join(cells[first:]) for cells in self.rows]


def read_data(project: Project, monitor: Monitor) -> Data:
    places, globe = _File(project, "CoordinatesFile", 3, monitor), project["CoordinatesType"] == "1"
    places.refuse([len(cells) > 3 for cells in places.rows], tr("have more than two coordinates"))
    spots: dict[str, tuple[float, float]] = {}
    pairs = list(zip(places.numbers(1, True), places.numbers(2, True)))
    places.refuse(
        [spots.setdefault(cells[0], pair) != pair for cells, pair in zip(places.rows, pairs)],
        tr("give a location a second place"),
    )
    places.refuse(
        [globe and (abs(first) > 90 or abs(second) > 180) for first, second in pairs],
        tr("are no latitude and longitude"),
    )
    known, strict = {name: at for at, name in enumerate(spots)}, project["GeographicalCoordinatesCheckType"] == "0"
    has_dates = project["PrecisionCaseTimes"] != "0"
    if project.is_dated and not has_dates:
        raise InputError(tr("A space-time analysis needs dates, but the project has PrecisionCaseTimes=0."))

    calendar = _calendar(project)

    def counted(name: str) -> tuple[_File, Floats, Any, Any]:
        """The file; and each line's count, location and period."""
        file = _File(project, name, 3 if has_dates else 2, monitor)
        days = file.dates(2, project).middle if has_dates else np.full(len(file.rows), project.start)
        region, counts, outside = file.features(known, strict, monitor), file.numbers(1), calendar.of_days(days) < 0
        if project["StudyPeriodCheckType"] == "0":
            file.refuse(outside, tr("lie outside the study's dates"))
        elif lost := counts[outside].sum():
            message = "Counts in {path} that lie outside the study's dates, and are left out: {count}."
            monitor.warn(Finding("outside_study", message, path=file.path.name, count=amount(lost)))
        return file, np.where(outside, 0.0, counts), region, calendar.of_days(days).clip(0)

    def origin(file: _File, strata: int = 0) -> dict[str, Any]:
        names = [tr("covariate {count}").format(count=at + 1) for at in range(strata)]
        return {"account": f"{file.path.name}.", "strata": names, "narrowings": []}

    points = [pair[::-1] if globe else pair for pair in spots.values()]
    file, counts, region, period = counted("CaseFile")
    if project.model == "1":
        others, healthy, homes, _ = counted("ControlFile")
        for each in (file, others):
            each.refuse(
                [len(cells) > 3 for cells in each.rows], tr("have covariates, which the Bernoulli model cannot use")
            )
        table = CaseTable(
            Places.of(spots),
            _located(region, 0, 0, counts),
            healthy=_located(homes, 0, 0, healthy),
            names=Names(file.path.name, others.path.name),
            origins={"cases": origin(file), "controls": origin(others)},
        )
        return Data(points, globe, checked(table, monitor))

    census = _File(project, "PopulationFile", 3, monitor) if project.model == "0" else None
    columns = 3 if has_dates else 2
    count = len(census.rows[0]) - 3 if census else len(file.rows[0]) - columns
    own, theirs = file.covariates(len(file.rows[0]) - count), census.covariates(3) if census else []
    file.refuse(
        [len(cells) - count not in (columns, 3) for cells in file.rows],
        tr("have other covariates than the population file"),
    )
    strata, codes = np.unique(own + theirs, return_inverse=True)
    table = CaseTable(
        Places.of(spots),
        _located(region, period, codes[: len(own)], counts),
        _people(census, project, census.features(known, strict, monitor), codes[len(own) :], len(known))
        if census
        else None,
        strata=strata.tolist(),
        calendar=calendar,
        people_timing=Timing.AT_DATES,
        baseline=project.baseline,
        names=Names(file.path.name, project["PopulationFile"]),
        origins={"cases": origin(file, count), **({"population": origin(census)} if census else {})},
    )
    return Data(points, globe, checked(table, monitor))


def _located(*columns: Any) -> Cells:
    """Without the lines whose location has no coordinates."""
    return Cells.of(*(each[columns[0] >= 0] for each in np.broadcast_arrays(*columns)))


def _people(census: _File, project: Project, region: Any, strata: Any, locations: int) -> Cells:
    """With a zero for each location, date and stratum, because SaTScan takes a missing row for nobody."""
    is_undated = all(cells[1].lower() == "unspecified" for cells in census.rows)
    days = np.full(len(region), project.start) if is_undated else census.dates(1, project).middle
    every = np.meshgrid(np.arange(locations), np.unique(days), np.unique(strata), 0.0)
    return _located(*map(np.append, (region, days, strata, census.numbers(2)), every))


def _calendar(project: Project) -> Calendar:
    if not project.is_dated:
        return Calendar(np.array([project.start, project.end + 1]), Period.YEAR)
    calendar = Calendar.of(project.start, project.end, *project.period)
    slack = 4 if calendar.period > Period.WEEK else 0
    if len(calendar) > 1 and calendar.edges[1] - calendar.edges[0] < calendar.usual_days - slack:
        return Calendar(np.delete(calendar.edges, 1), calendar.period, calendar.length)  # a short first joins the next
    return calendar
