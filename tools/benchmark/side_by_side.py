"""Time whole runs through Processing, layers in and out, beside SaTScan's circles on the same cores."""

from __future__ import annotations

import argparse
import csv
import statistics
import tempfile
import time
from collections import Counter
from collections.abc import Callable, Iterator
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import shapely

from tools import maps
from tools.benchmark import peers
from tools.develop import headless
from tools.validate import satscan_answers
from zonescan import core

_LAYERS = dict.fromkeys(("OUTPUT", "CLUSTERS"), "TEMPORARY_OUTPUT")
_IN_TIME = {"PrecisionCaseTimes": 3, "AnalysisType": 3, "MaxTemporalSizeInterpretation": 1}
_SECONDS = 8  # that a row's repeats may take


class Row(NamedTuple):
    work: str
    algorithm: str
    parameters: dict[str, Any]
    peer: Callable[[str], peers.Timing]


def germany() -> Iterator[Row]:
    table = maps.columns(maps.DATA / "germany.gpkg")
    centres, people = shapely.get_coordinates(shapely.centroid(table["geometry"])), np.array(table["population"])
    with (maps.DATA / "germany_cases.csv").open(newline="") as file:
        homes, days = zip(*((table["key"].index(row["district"]), row["date"]) for row in csv.DictReader(file)))
    months = {
        "StartDate": "2002/1/1",
        "EndDate": "2008/12/31",
        "TimeAggregationUnits": 2,
        "TimeAggregationLength": 1,
        "MaxTemporalSize": 12,
    }
    peer = cache(partial(_satscan, centres, 0 * people, people, (homes, days, {**_IN_TIME, **months})))
    own = {
        "INPUT": str(maps.DATA / "germany.gpkg"),
        "ID_FIELD": "key",
        "POPULATION": "population",
        "TABLE": str(maps.DATA / "germany_cases.csv"),
        "TABLE_ID": "district",
        "DATE": "date",
        "PERIOD": 2,
        "START": "2002-01-01",
        "END": "2008-12-31",
        "BASELINE": 1,
        "RESAMPLES": 0,
    }
    yield Row("Germany, 413 districts by 84 months, any shape", "spacetime", {**own, "SHAPE": 2}, peer)
    yield Row("The same, circles", "spacetime", own, peer)


def points() -> Iterator[Row]:
    """Every second car theft."""
    table = maps.columns(maps.DATA / "car_thefts.gpkg")
    first = np.unique(table["incident"], return_index=True)[1]
    kept = [at for at in first if table["date"][at] >= "2012-07-03" and table["incident"][at] % 2]
    centres, homes = np.unique(shapely.get_coordinates(table["geometry"][kept]), axis=0, return_inverse=True)
    weeks = {"StartDate": "2012/7/3", "EndDate": "2012/12/31", "TimeAggregationUnits": 3, "TimeAggregationLength": 7}
    dated = (
        homes.ravel(),
        [table["date"][at] for at in kept],
        {**_IN_TIME, **weeks, "MaxTemporalSize": 84, "ModelType": 2},
    )
    own = {"INPUT": str(maps.DATA / "car_thefts.gpkg"), "DATE": "date", "CASE_ID": "incident", "RESAMPLES": 0}
    own.update(PERIOD=1, START="2012-07-03", END="2012-12-31")
    own["INPUT"] += '|subset="incident" % 2 = 1'
    none = np.zeros(len(centres))
    yield Row(
        f"Dated points: {len(centres):,} addresses by 26 weeks",
        "spacetime",
        own,
        partial(_satscan, centres, none, none, dated),
    )


def regions(folder: Path) -> Iterator[Row]:
    area = maps.planted(3025)[0]
    own = {"INPUT": maps.synthetic_layer(3025, folder / "map.gpkg"), "CASES": "cases", "POPULATION": "population"}
    peer = cache(partial(_satscan, area.regions.plane, area.cases, area.baseline, None))
    yield Row("Circles: 3,025 regions, no resamples", "circular", {**own, "RESAMPLES": 0}, peer)
    yield Row("The default run on that map", "averaged", own, peer)


def new_york(folder: Path) -> Iterator[Row]:
    """A city's daily scan, on a year of simulated cases. Both programs read the same project."""
    rng, days = np.random.default_rng(1), np.datetime64("2023-01-01") + np.arange(365)
    centres = np.array([40.5, -74.2]) + 0.4 * rng.random((2000, 2))
    means = rng.gamma(4, size=(2000, 1)) * np.where(np.is_busday(days), 1, 0.5)
    means[np.argsort(np.hypot(*(centres - centres[0]).T))[:25], -9:] *= 6
    counts = rng.poisson(means * 20_000 / means.sum())
    (folder / "tracts").write_text("".join(f"t{at} {y:.6f} {x:.6f}\n" for at, (y, x) in enumerate(centres)))
    rows = (f"t{at} {counts[at, day]} {days[day]}\n" for at, day in zip(*np.nonzero(counts)))
    (folder / "cases").write_text("".join(rows))
    settings = {
        **_IN_TIME,
        "CaseFile": "cases",
        "CoordinatesFile": "tracts",
        "StartDate": "2023/1/1",
        "EndDate": "2023/12/31",
        "AnalysisType": 4,
        "ModelType": 2,
        "TimeAggregationUnits": 3,
        "TimeAggregationLength": 1,
        "MinimumTemporalClusterSize": 2,
        "MaxTemporalSize": 30,
        "AdjustForWeeklyTrends": "y",
        "CriteriaForReportingSecondaryClusters": 1,
        "MonteCarloReps": 999,
    }
    (folder / "city.prm").write_text("".join(f"{key}={value}\n" for key, value in settings.items()))
    own = {"PARAMETERS": str(folder / "city.prm")}

    def peer(binary: str) -> peers.Timing:
        import processing

        start, theirs = time.perf_counter(), satscan_answers.run_satscan(binary, settings, folder)[1]
        timing = peers.Timing(time.perf_counter() - start, theirs[0]["score"])
        record = core.read_record(processing.run("zonescan:satscan", {**own, "ALPHA": 1, "MAX_CLUSTERS": 12})["RESULT"])
        if found := satscan_answers.differences(record, theirs, 0.05):
            raise SystemExit(found)
        return timing

    yield Row("A city's daily project: 2,000 tracts by 365 days", "satscan", own, peer)


def _satscan(centres: Any, cases: Any, people: Any, dated: Any, binary: str) -> peers.Timing:
    return peers.satscan(binary, centres, cases, people, core.Circular(), 999, dated)


def timed(row: Row, is_new: bool) -> tuple[float, Counter[str]]:
    """The median seconds, and those of the last run's stages. The engine keeps nothing of a map that `is_new`."""
    import processing
    from qgis.core import QgsProcessingFeedback, QgsProject

    marks: list[tuple[str, float]] = []
    feedback, times = QgsProcessingFeedback(), list[float]()
    feedback.setProgressText = lambda stage: marks.append((stage, time.perf_counter()))
    while len(times) < 2 or (len(times) < 9 and sum(times) < _SECONDS):
        QgsProject.instance().clear()
        limit = {"MAX_PERCENT": 50 + 1e-9 * np.random.default_rng().random() * is_new}
        if is_new and "PARAMETERS" in row.parameters:
            with open(row.parameters["PARAMETERS"], "a") as project:
                project.write(f"MaxSpatialSizeInPopulationAtRisk={limit['MAX_PERCENT']:.12f}\n")
        marks[:] = [("Starting", time.perf_counter())]
        processing.runAndLoadResults(f"zonescan:{row.algorithm}", {**row.parameters, **limit, **_LAYERS}, feedback)
        marks.append(("", time.perf_counter()))
        times.append(marks[-1][1] - marks[0][1])
    stages = Counter[str]()
    for (stage, start), (_, end) in zip(marks, marks[1:]):
        stages[stage] += end - start  # type: ignore[assignment]
    return statistics.median(times[1:]), stages


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--satscan", help="the path of SaTScan's batch binary")
    parser.add_argument("--only", default="", help="run only the rows whose name holds this text")
    parser.add_argument("--stages", action="store_true", help="say where the time goes")
    options = parser.parse_args()
    headless.start()
    print("| Work | ZoneScan | Again on that map | SaTScan | Ratio |\n| --- | --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        rows = *germany(), *points(), *regions(Path(folder)), *new_york(Path(folder))
        for row in (each for each in rows if options.only in each.work):
            (first, stages), (again, _) = timed(row, True), timed(row, False)
            peer = options.satscan and row.peer(options.satscan).seconds
            theirs = f"{peer:.1f} s | {peer / first:.0f}x, {peer / again:.0f}x" if peer else " | "
            print(f"| {row.work} | {first:.2f} s | {again:.2f} s | {theirs} |", flush=True)
            if options.stages:
                print(", ".join(f"{stage} {seconds:.2f}" for stage, seconds in stages.items() if seconds > 0.01))


if __name__ == "__main__":
    main()
