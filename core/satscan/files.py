"""A SaTScan project's coordinate, case, control and population files, as places and a case table."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..compute.arrays import Floats
from ..findings import Finding
from ..monitor import Monitor
from ..options import Period
from ..tables import Calendar, CaseTable, Cells, Names, Places, Timing, checked
from ..text import amount, tr
from .dates import CENSUS, parts_of
from .project import Project
from .sources import Features, File


class Data(NamedTuple):
    points: list[tuple[float, float]]  # x and y, or longitude and latitude
    is_geographic: bool
    table: CaseTable


def read_places(project: Project, features: Features, monitor: Monitor) -> dict[str, tuple[float, float]]:
    places, globe = File(project, "CoordinatesFile", 3, features, monitor), project["CoordinatesType"] == "1"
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
    return {name: pair[::-1] if globe else pair for name, pair in spots.items()}


def read_data(project: Project, features: Features, monitor: Monitor) -> Data:
    spots, globe = read_places(project, features, monitor), project["CoordinatesType"] == "1"
    known, points = {name: at for at, name in enumerate(spots)}, list(spots.values())
    has_dates, calendar = project["PrecisionCaseTimes"] != "0", _calendar(project)

    def counted(name: str) -> tuple[File, Floats, Any, Any]:
        """The file; and each line's count, location and period."""
        file = File(project, name, 3 if has_dates else 2, features, monitor)
        days = file.days(2) if has_dates else np.full(len(file.rows), project.start)
        if project.is_dated and not project.is_plain:
            coarse = [parts_of(cells[2]) < int(project["PrecisionCaseTimes"]) for cells in file.rows]
            file.refuse(coarse, tr("have a date that tells less than the project's PrecisionCaseTimes"))
        region, counts, outside = file.locations(known, monitor), file.numbers(1), calendar.of_days(days) < 0
        if project["StudyPeriodCheckType"] == "0":
            file.refuse(outside, tr("lie outside the project's StartDate and EndDate"))
        elif lost := counts[outside].sum():
            message = "Counts in {path} that lie outside the study's dates, and are left out: {cases}."
            monitor.warn(Finding("outside_study", message, path=file.path.name, cases=amount(lost)))
        return file, np.where(outside, 0.0, counts), region, calendar.of_days(days).clip(0)

    def origin(file: File, strata: int = 0) -> dict[str, Any]:
        names = [tr("covariate {count}").format(count=at + 1) for at in range(strata)]
        return {"account": f"{file.path.name}.", "strata": names, "narrowings": []}

    file, counts, region, period = counted("CaseFile")
    if project.model == "1":
        others, healthy, homes, when = counted("ControlFile")
        for each in (file, others):
            each.refuse(
                [len(cells) > 3 for cells in each.rows], tr("have covariates, which the Bernoulli model cannot use")
            )
        table = CaseTable(
            Places.of(spots),
            _located(region, period, 0, counts),
            healthy=_located(homes, when, 0, healthy),
            calendar=calendar if project.is_dated else None,
            baseline=project.baseline if project.is_dated else None,
            weekdays=project.weekdays,
            names=Names(file.path.name, others.path.name),
            is_literal=True,
            origins={"cases": origin(file), "controls": origin(others)},
        )
        return Data(points, globe, checked(table, monitor))

    census = File(project, "PopulationFile", 3, features, monitor) if project.model == "0" else None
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
        _people(census, project, census.locations(known, monitor), codes[len(own) :], len(known)) if census else None,
        strata=strata.tolist(),
        calendar=calendar,
        people_timing=Timing.AT_DATES,
        baseline=project.baseline,
        weekdays=project.weekdays,
        names=Names(file.path.name, project["PopulationFile"]),
        is_literal=True,
        origins={"cases": origin(file, count), **({"population": origin(census)} if census else {})},
    )
    return Data(points, globe, checked(table, monitor))


def _located(*columns: Any) -> Cells:
    """Without the lines whose location has no coordinates."""
    return Cells.of(*(each[columns[0] >= 0] for each in np.broadcast_arrays(*columns)))


def _people(census: File, project: Project, region: Any, strata: Any, locations: int) -> Cells:
    """With a zero for each location, date and stratum, because SaTScan takes a missing row for nobody."""
    is_undated = all(cells[1].lower() == "unspecified" for cells in census.rows)
    days = np.full(len(region), project.start) if is_undated else census.days(1, CENSUS)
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
