"""The jobs that the engine takes: plain data in, plain data out.

Plain data is what JSON holds, and bytes. A job names its kind under "job", and most hold a "map":

    shapes, ids                    each feature's WKB (or None) and its id
    degrees                        degrees in a unit of a geographic CRS; else None
    kilometre, world               that length, and the width of a world that is cut, in a projected CRS; else None
    labels                         where the ids are only the features' numbers, fields that may name regions; else None
    cases, population, expected    a number or NaN for each feature; or None
    centres, names, neighbours, heaps, zeros, is_of_people   as `study_area` takes them, but as lists and dicts

A map whose counts come from a table has, in their place, "table": a `CaseTable` made plain.
One that is scanned as points and shown as polygons has those as "drawn", a map of the same features.
Links that are drawn as lines also have their ends under neighbours["places"].
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
import shapely

from ..compute.running import Runner
from ..geography.area import FieldNames, StudyArea
from ..geography.lines import links_of_lines
from ..geography.locating import locate
from ..geography.regions import Neighbours, Regions
from ..geography.sphere import Shapes
from ..geography.wkb import read_shapes, write_shape
from ..monitor import Monitor
from ..options import Shape
from ..questions import method_class
from ..questions.watch.scan import Watch
from ..questions.when_and_where.scan import Spacetime
from ..records.record import record_of
from ..results.answer import Findings
from ..scans import NAMES
from ..settings.scanning import Inference
from ..studies.areas import area_of
from ..studies.arrays import DatedCases, dated_area, study_area
from ..studies.power import power_study
from ..tables import CaseTable
from ..text import tr
from .analysis import analyse, answer

Plain = Mapping[str, Any]


def run(job: Plain, monitor: Monitor) -> dict[str, Any]:
    """Do a job. What the monitor's `preview` is handed gives plain data too: a value for each feature."""
    return _JOBS[job["job"]](job, monitor)


def _scan(job: Plain, monitor: Monitor) -> dict[str, Any]:
    """The record, and the outlines of its zones."""
    area = _area(job["map"], monitor)
    scan, inference = _settings(job["scan"]), Inference(**job["inference"])
    found = answer(area, scan, inference, Runner(_Relay(monitor, area), job["threads"]), job.get("previous"))
    found.findings = Findings.of(monitor)
    drawn = job["map"].get("drawn")
    regions = _regions(drawn, Monitor()) if drawn else area.regions
    return {"record": record_of(found), "outlines": _dissolve(regions, drawn or job["map"], found.outlined(), monitor)}


def _outlines(job: Plain, monitor: Monitor) -> dict[str, Any]:
    """The outlines of a saved result's zones. "used" marks the features that took part."""
    return _dissolve(_regions(job["map"], monitor, np.array(job["used"], bool)), job["map"], job["rows"], monitor)


def _overview(job: Plain, monitor: Monitor) -> dict[str, Any]:
    """Check a map of counts, and sum it up."""
    area = _area(job["map"], monitor)
    area.require_cases()
    area.require_model(job["model"])
    return {**area.totals(), "islands": len(area.regions.graph(monitor).bridges)}


def _neighbours(job: Plain, monitor: Monitor) -> dict[str, Any]:
    """Each region's id and a point inside it, and the links among them by kind."""
    regions = _regions(job["map"], monitor)
    graph = regions.graph(monitor)
    # A centroid may lie outside its polygon, and a line's ends must not.
    inside = regions.centroids.copy()
    outside = ~shapely.contains(regions.shapes, shapely.points(inside))
    inside[outside] = shapely.get_coordinates(shapely.point_on_surface(regions.shapes[outside]))
    return {
        "ids": regions.ids,
        "points": (inside / (job["map"]["degrees"] or 1.0)).tolist(),
        "links": {"border": graph.borders.tolist(), "table": graph.listed.tolist(), "island": graph.bridges.tolist()},
    }


def _locate(job: Plain, monitor: Monitor) -> dict[str, Any]:
    """The feature that each point lies in, or -1. Both travel as the bytes of arrays."""
    points = np.frombuffer(job["points"], "<f8").reshape(-1, 2)
    return {"features": locate(read_shapes(job["shapes"]), points, monitor).astype("<i8").tobytes()}


def _power(job: Plain, monitor: Monitor) -> dict[str, Any]:
    """For each scan: each measure with its interval, and how often each feature was found."""
    study = power_study(
        _area(job["map"], monitor),
        job["truth"],
        [_settings(scan) for scan in job["scans"]],
        job["total_cases"],
        relative_risk=job["relative_risk"],
        runs=job["runs"],
        inference=Inference(**job["inference"]),
        threads=job["threads"],
        monitor=monitor,
    )
    measures = ("size", "power", "sensitivity", "ppv")
    scans = [
        {"scan": each.scan.name, "found": each.found.tolist(), **{name: list(getattr(each, name)) for name in measures}}
        for each in study
    ]
    return {"relative_risk": study[0].relative_risk, "scans": scans}


def _compile(job: Plain, monitor: Monitor) -> dict[str, Any]:
    """Run the default scans on a small map, in space and in time, so that their kernels are compiled and cached."""
    cells = [shapely.box(x, y, x + 1, y + 1) for x in range(6) for y in range(6)]
    cases = [30 if index in (0, 1, 34, 35) else 9 if index % 5 == 0 else 3 for index in range(36)]
    area, quiet = study_area(cells, cases, [100] * 36), _Compiling(monitor)
    analyse(area, method_class(NAMES[0])(), Inference(19, 1, resamples=9, variation=True), monitor=quiet)
    region, day = np.indices((36, 16)).reshape(2, -1)
    counts = np.random.default_rng(0).poisson(np.where((region < 2) & (day > 13), 30, 1))
    dated = DatedCases(region, np.datetime64("2020-01-01") + day, counts)
    for people, scan in ((None, Spacetime(shape=Shape.ANY)), ([100] * 36, Spacetime()), (None, Watch())):
        analyse(dated_area(cells, dated, people), scan, Inference(19, 1, resamples=9, max_clusters=2), monitor=quiet)
    return {}


_JOBS = {
    "compile": _compile,
    "scan": _scan,
    "outlines": _outlines,
    "overview": _overview,
    "neighbours": _neighbours,
    "locate": _locate,
    "power": _power,
}


def _settings(scan: Plain) -> Any:
    return method_class(scan["name"])(**scan["settings"])


def _geography(plain: Plain, monitor: Monitor) -> tuple[Shapes, Neighbours]:
    shapes, rules = read_shapes(plain["shapes"], plain["degrees"] or 1.0), dict(plain["neighbours"])
    if (places := rules.pop("places", None)) is not None:
        rules["links"] = links_of_lines(shapes, plain["ids"], rules["links"], places, monitor)
    return shapes, Neighbours(**rules)


def _regions(plain: Plain, monitor: Monitor, wanted: Any = None) -> Regions:
    shapes, rules = _geography(plain, monitor)
    return Regions(
        shapes, plain["ids"], None, plain["degrees"] is not None, rules, wanted, monitor, world=plain["world"]
    )


def _area(plain: Plain, monitor: Monitor) -> StudyArea:
    shapes, rules = _geography(plain, monitor)
    shared = {
        "ids": plain["ids"],
        "centres": plain["centres"],
        "geographic": plain["degrees"] is not None,
        "neighbours": rules,
        "kilometre": plain["kilometre"],
        "monitor": monitor,
    }
    if "table" in plain:
        table = CaseTable.of_plain(plain["table"])
        return area_of(shapes, table, centre_names=plain["names"]["centres"], world=plain["world"], **shared)
    own = {
        "names": FieldNames(**plain["names"]),
        "period": plain["world"],
        "labels": plain["labels"],
        "heaps": plain.get("heaps"),
        "zeros": plain.get("zeros", 0),
        "is_of_people": plain.get("is_of_people", False),
    }
    return study_area(
        shapes, plain["cases"] or np.zeros(len(shapes)), plain["population"], plain["expected"], **own, **shared
    )


def _dissolve(regions: Regions, plain: Plain, lists: Plain, monitor: Monitor) -> dict[str, Any]:
    def outline(rows: Sequence[int]) -> bytes:
        monitor.check()
        return write_shape(regions.outline(rows), plain["degrees"] or 1.0)

    return {name: [outline(rows) for rows in zones] for name, zones in lists.items()}


class _Relay(Monitor):
    """Passes everything on to another monitor, with the previews made plain."""

    def __init__(self, outer: Monitor, area: StudyArea) -> None:
        self.outer, self.area = outer, area
        for name in ("notes", "warnings", "note", "warn", "progress", "cancelled", "has_enough"):
            setattr(self, name, getattr(outer, name))

    def preview(self, intensity: Callable[[], Any]) -> None:
        self.outer.preview(lambda: self.area.regions.give(intensity().q).tolist())


class _Compiling(Monitor):
    """Reports one stage, of unknown length, in place of the small run's own."""

    def __init__(self, outer: Monitor) -> None:
        super().__init__()
        self.cancelled = outer.cancelled  # type: ignore[method-assign]
        outer.progress(tr("Compiling the scans, which takes about a minute, once"), 0.0)
