"""Time the space-time scan: the German cases beside SaTScan, and weekly surveillance of 3,000 regions."""

from __future__ import annotations

import argparse
import csv
from typing import Any

import numpy as np
import shapely

from tools import maps
from tools.benchmark import peers
from tools.benchmark.speed import median_seconds, show
from zonescan import core

_MONTHS = {
    "PrecisionCaseTimes": 3,
    "StartDate": "2002/1/1",
    "EndDate": "2008/12/31",
    "AnalysisType": 3,
    "TimeAggregationUnits": 2,
    "TimeAggregationLength": 1,
    "MaxTemporalSizeInterpretation": 1,
    "MaxTemporalSize": 12,
}


def ours(make_area: Any, scan: core.Spacetime) -> peers.Timing:
    llr = core.analyse(make_area(), scan, core.Inference(19)).clusters[0].llr
    return peers.Timing(median_seconds(lambda: core.analyse(make_area(), scan)), llr)


def germany(satscan: str | None) -> None:
    table = maps.columns(maps.DATA / "germany.gpkg")
    centres, people = shapely.get_coordinates(shapely.centroid(table["geometry"])), np.array(table["population"])
    with (maps.DATA / "germany_cases.csv").open(newline="") as file:
        homes, days = zip(*((table["key"].index(row["district"]), row["date"]) for row in csv.DictReader(file)))

    def area() -> core.StudyArea:
        study = {"period": core.Period.MONTH, "start": "2002-01-01", "end": "2008-12-31"}
        cases = core.DatedCases(homes, days)
        return core.dated_area(table["geometry"], cases, people, baseline=core.Baseline.POPULATION, **study)

    dated = homes, days, _MONTHS
    peer = peers.satscan(satscan, centres, 0 * people, people, core.Circular(), 999, dated) if satscan else None
    show("Germany, 413 districts by 84 months, circles, 999", ours(area, core.Spacetime(max_periods=12)), peer)
    show("The same, any shape", ours(area, core.Spacetime(shape=core.Shape.ANY, max_periods=12)), None)


def weekly() -> None:
    country, rng = maps.planted(3000)[0], np.random.default_rng(1)
    for total in (20_000, 2_000_000):
        counts = rng.poisson(np.outer(country.baseline / country.baseline.sum(), np.full(104, total / 104)))
        homes, weeks = np.nonzero(counts)
        cases = core.DatedCases(homes, np.datetime64("2021-01-04") + 7 * weeks, counts[homes, weeks])
        for name, people, shape in (
            ("circles", country.baseline, core.Shape.CIRCLES),
            ("circles, the cases alone", None, core.Shape.CIRCLES),
            ("any shape", country.baseline, core.Shape.ANY),
        ):

            def area(cases: core.DatedCases = cases, people: Any = people) -> core.StudyArea:
                return core.dated_area(country.regions.shapes, cases, people, end="2023-01-01")

            work = f"Prospective, 3,000 regions by 104 weeks, {total:,} cases, {name}, 999"
            show(work, ours(area, core.Spacetime(shape=shape, prospective=True)), None)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--satscan", help="the path of SaTScan's batch binary")
    print("| Work | ZoneScan | Peer | Ratio |\n| --- | --- | --- | --- |")
    germany(parser.parse_args().satscan)
    weekly()
