"""A SaTScan project's coordinate, case, control and population files, as a layer of points and its counts."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer

from ...core.errors import InputError
from ...core.monitor import Monitor
from ...core.options import Period
from ...core.tables.calendar import Calendar
from ...core.tables.dates import DateOrder, read_dates
from ...core.tables.delimited import decode
from ...core.tables.satscan import Project
from ...core.tables.timed import Dates
from ...core.text import amount, listing, tr
from .dated import packed
from .features import Snapshot
from .reading import read_map


class _File:
    """Lines of cells between blanks. The first cell is a location, and some others are numbers."""

    def __init__(self, project: Project, name: str, least: int, monitor: Monitor) -> None:
        self.path = project.file(name)
        try:
            text = decode(self.path.read_bytes(), "", monitor)
        except OSError as error:
            raise InputError(
                tr("{path} cannot be read: {reason}").format(path=self.path, reason=error.strerror)
            ) from error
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
        pattern = re.compile(rf"{'[-+]?' * signed}(\d+\.?\d*|\.\d+)([eE][-+]?\d{{1,2}})?")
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
            monitor.warn(
                tr("Locations in {path} that have no coordinates, and are not counted: {names}.").format(
                    path=self.path.name, names=names
                )
            )
        return found

    def covariates(self, first: int) -> list[str]:
        self.refuse(
            [len(cells) != len(self.rows[0]) for cells in self.rows],
            tr("have another number of columns than the first"),
        )
        return [" / ".join(cells[first:]) for cells in self.rows]


def read_project(project: Project, monitor: Monitor) -> tuple[Snapshot, dict[str, Any], dict[str, Any]]:
    """The locations as a layer, the map as plain data, and where its numbers came from."""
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

    def counted(name: str) -> tuple[_File, dict[str, Any]]:
        file = _File(project, name, 2 + has_dates, monitor)
        days = file.dates(2, project).middle if has_dates else np.full(len(file.rows), project.start)
        table = {"features": file.features(known, strict, monitor), "counts": file.numbers(1), "dates": days}
        outside = (days < project.start) | (days > project.end)
        if project["StudyPeriodCheckType"] == "0":
            file.refuse(outside, tr("lie outside the study's dates"))
        elif lost := table["counts"][outside].sum():
            monitor.warn(
                tr("Counts in {path} that lie outside the study's dates, and are left out: {count}.").format(
                    path=file.path.name, count=amount(lost)
                )
            )
        return file, {**table, "counts": table["counts"] * ~outside, "dates": np.clip(days, project.start, project.end)}

    def totals(table: dict[str, Any]) -> np.ndarray:
        return np.bincount(table["features"] + 1, table["counts"], len(known) + 1)[1:]

    file, cases = counted("CaseFile")
    origins: dict[str, Any] = {"CASES": {"account": f"{file.path.name}.", "strata": [], "warnings": []}}
    fields = {"cases": totals(cases)}
    if project.model == "1":
        others, controls = counted("ControlFile")
        for each in (file, others):
            each.refuse(
                [len(cells) > 3 for cells in each.rows], tr("have covariates, which the Bernoulli model cannot use")
            )
        fields["controls"], origins["CONTROLS"] = (
            totals(controls),
            {**origins["CASES"], "account": f"{others.path.name}."},
        )
    layer = _points(
        project.path.stem, {name: pair[::-1] if globe else pair for name, pair in spots.items()}, fields, globe
    ).read(monitor)
    plain = read_map(
        layer,
        {"ID_FIELD": "location", **({"CASES": "cases", "CONTROLS": "controls"} if project.model == "1" else {})},
        None,
        monitor,
    )
    if project.model == "1":
        return layer, plain, origins

    people, theirs = None, list[str]()
    if project.model == "0":
        census = _File(project, "PopulationFile", 3, monitor)
        theirs, undated = census.covariates(3), all(cells[1].lower() == "unspecified" for cells in census.rows)
        days = np.full(len(theirs), project.start) if undated else census.dates(1, project).middle
        people = {"features": census.features(known, strict, monitor), "people": census.numbers(2), "dates": days}
        origins["POPULATION"] = {**origins["CASES"], "account": f"{census.path.name}."}
    count = len(census.rows[0]) - 3 if people else len(file.rows[0]) - 2 - has_dates
    own = file.covariates(len(file.rows[0]) - count)
    file.refuse(
        [len(cells) - count not in (2 + has_dates, 3) for cells in file.rows],
        tr("have other covariates than the population file"),
    )
    origins["CASES"]["strata"] = [tr("covariate {count}").format(count=at + 1) for at in range(count)]
    strata, codes = np.unique(own + theirs, return_inverse=True)
    cases = _located({**cases, "strata": codes[: len(own)]})
    people = people and _located(_filled({**people, "strata": codes[len(own) :]}, len(known)))
    names = {**plain["names"], "cases": file.path.name, "baseline": project["PopulationFile"]}
    return (
        layer,
        {
            **plain,
            "names": names,
            "dated": packed(_calendar(project), cases, people, strata.tolist(), int(project.baseline)),
        },
        origins,
    )


def _located(table: dict[str, Any]) -> dict[str, Any]:
    return {name: column[table["features"] >= 0] for name, column in table.items()}


def _filled(people: dict[str, Any], locations: int) -> dict[str, Any]:
    """With a zero for each location, date and stratum, because SaTScan takes a missing row for nobody."""
    every = np.meshgrid(np.arange(locations), np.unique(people["dates"]), np.unique(people["strata"]))
    zeros = dict(zip(("features", "dates", "strata", "people"), (*map(np.ravel, every), np.zeros(every[0].size))))
    return {name: np.append(column, zeros[name]) for name, column in people.items()}


def _calendar(project: Project) -> Calendar:
    if not project.is_dated:
        return Calendar(np.array([project.start, project.end + 1]), Period.YEAR)
    calendar = Calendar.of(project.start, project.end, *project.period)
    short = len(calendar) > 1 and calendar.edges[1] - calendar.edges[0] < calendar.usual_days - 4 * (
        calendar.period > Period.WEEK
    )
    return Calendar(np.delete(calendar.edges, [1] * bool(short)), calendar.period, calendar.length)  # it joins the next


def _points(name: str, spots: dict[str, tuple[float, float]], fields: dict[str, np.ndarray], globe: bool) -> Snapshot:
    layer = QgsVectorLayer(
        "Point?field=location:string(0)" + "".join(f"&field={each}:double" for each in fields), name, "memory"
    )
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:4326" if globe else ""))
    features = [QgsFeature(layer.fields()) for _ in spots]
    for at, (feature, (location, xy)) in enumerate(zip(features, spots.items())):
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*xy)))
        feature.setAttributes([location, *(float(column[at]) for column in fields.values())])
    layer.dataProvider().addFeatures(features)
    return Snapshot(layer)
