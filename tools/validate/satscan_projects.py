"""The projects on which we are compared with SaTScan: our sample, and seeded data. Both programs read these files."""

from __future__ import annotations

import csv
import hashlib
from collections.abc import Iterable
from datetime import date, timedelta
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from tools import maps

SAMPLE = maps.ROOT / "resources" / "sample"
ANSWERS = maps.ROOT / "tests" / "satscan" / "answers.json"
REPLICATIONS = 9999

Files = dict[str, Iterable[Iterable[Any]]]  # rows, by the setting that names their file

_COMMON = {
    "PrecisionCaseTimes": 0,
    "CoordinatesType": 0,
    "AnalysisType": 1,
    "ModelType": 0,
    "ScanAreas": 1,
    "MaxSpatialSizeInPopulationAtRisk": 50,
    "MonteCarloReps": REPLICATIONS,
    "PValueReportType": 1,  # standard Monte Carlo, with no early stop
    "ReportGiniClusters": "n",
    "ReportHierarchicalClusters": "y",
}
_GLOBE, _BERNOULLI, _LOW, _BOTH = {"CoordinatesType": 1}, {"ModelType": 1}, {"ScanAreas": 2}, {"ScanAreas": 3}
_PERMUTATION, _PROSPECTIVE = {"ModelType": 2}, {"AnalysisType": 4}
_ELLIPSES = {
    "SpatialWindowShapeType": 1,
    "NonCompactnessPenalty": 1,
    "EllipseShapes": "1.5,2,3,4,5",
    "EllipseAngles": "4,6,9,12,15",
}
_DATED = {"AnalysisType": 3, "PrecisionCaseTimes": 3, "MaxTemporalSizeInterpretation": 1}
_WEEKS = {
    **_DATED,
    **_GLOBE,
    "StartDate": "2024/1/1",
    "EndDate": "2024/6/30",
    "TimeAggregationUnits": 3,
    "TimeAggregationLength": 7,
    "MaxTemporalSize": 42,
}
_MONTHS = {
    **_DATED,
    "StartDate": "2021/1/1",
    "EndDate": "2022/12/31",
    "TimeAggregationUnits": 2,
    "TimeAggregationLength": 1,
    "MaxTemporalSize": 6,
}


def _spatial(names: list[str], first: Any, second: Any, cases: Any, people: Any) -> Files:
    return {
        "CoordinatesFile": [(name, f"{a:.4f}", f"{b:.4f}") for name, a, b in zip(names, first, second)],
        "CaseFile": [(name, int(count)) for name, count in zip(names, cases)],
        "ControlFile": [(name, int(whole - count)) for name, count, whole in zip(names, cases, people)],
        "PopulationFile": [(name, 2000, int(whole)) for name, whole in zip(names, people)],
    }


def _deaths() -> Files:
    table = maps.columns(SAMPLE / "nc_sids.gpkg")
    longitudes, latitudes = shapely.get_coordinates(shapely.centroid(table["geometry"])).T
    names = [name.replace(" ", "_") for name in table["name"]]
    return _spatial(names, latitudes, longitudes, table["deaths"], table["births"])


def _visits() -> Files:
    with (SAMPLE / "nc_simulated_visits.csv").open(newline="", encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    cases = [(row["county"].replace(" ", "_"), row["cases"], row["week"].replace("-", "/")) for row in rows]
    return {**_deaths(), "CaseFile": cases}


def _country(seed: int) -> tuple[Any, list[str], Any, Any]:
    """(generator, names, centres, people). numpy never changes the streams of `RandomState`."""
    rng, count = np.random.RandomState(seed), 60
    return rng, [f"r{at:02}" for at in range(count)], 100 * rng.rand(count, 2), rng.randint(200, 3000, count)


def _near(centres: Any, spot: tuple[float, float], count: int, stretch: float = 1) -> Any:
    return np.argsort(np.hypot(*((centres - spot) * [1, stretch]).T))[:count]


def _generated() -> Files:
    """A long high zone, a weak round one and a low one. Cases are common, so that the two models differ."""
    rng, names, centres, people = _country(1)
    risk = np.full(len(names), 0.05)
    risk[_near(centres, (35, 20), 7, 4)] *= 1.3
    risk[_near(centres, (80, 80), 4)] *= 1.2
    risk[_near(centres, (20, 80), 6)] *= 0.75
    return _spatial(names, *centres.T, rng.binomial(people, risk), people)


def _generated_in_time() -> Files:
    """Two years of days, with changing populations, an outbreak that is over and one that is going on."""
    rng, names, centres, people = _country(2)
    risk = np.full((len(names), 730), 2e-5)
    risk[_near(centres, (30, 30), 6), 150:240] *= 3
    risk[_near(centres, (75, 70), 5), -60:] *= 3
    counts, later = rng.poisson(people[:, None] * risk), (people * rng.uniform(0.8, 1.3, len(names))).astype(int)
    days = [f"{date(2021, 1, 1) + timedelta(day):%Y/%m/%d}" for day in range(730)]
    return {
        **_spatial(names, *centres.T, counts.sum(axis=1), people),
        "CaseFile": [(names[at], counts[at, day], days[day]) for at, day in zip(*np.nonzero(counts))],
        "PopulationFile": [*zip(names, [2021] * len(names), people), *zip(names, [2022] * len(names), later)],
    }


PROJECTS = {
    "sample_poisson": (_deaths, _GLOBE),
    "sample_bernoulli": (_deaths, {**_GLOBE, **_BERNOULLI}),
    "sample_low": (_deaths, {**_GLOBE, **_LOW}),
    "sample_both": (_deaths, {**_GLOBE, **_BOTH, "MaxSpatialSizeInPopulationAtRisk": 15}),
    "sample_elliptic": (_deaths, _ELLIPSES),  # SaTScan's ellipses need a plane, so the degrees serve as one
    "sample_retrospective": (_visits, _WEEKS),
    "sample_prospective": (_visits, {**_WEEKS, **_PROSPECTIVE}),
    "sample_permutation": (_visits, {**_WEEKS, **_PERMUTATION}),
    "generated_poisson": (_generated, {}),
    "generated_bernoulli": (_generated, _BERNOULLI),
    "generated_low": (_generated, _LOW),
    "generated_bernoulli_both": (_generated, {**_BERNOULLI, **_BOTH}),
    "generated_elliptic": (_generated, _ELLIPSES),
    "generated_elliptic_both_no_penalty": (_generated, {**_ELLIPSES, **_BOTH, "NonCompactnessPenalty": 0}),
    "generated_retrospective": (_generated_in_time, _MONTHS),
    "generated_prospective": (_generated_in_time, {**_MONTHS, **_PROSPECTIVE}),
    "generated_permutation": (_generated_in_time, {**_MONTHS, **_PERMUTATION}),
    "generated_prospective_permutation": (_generated_in_time, {**_MONTHS, **_PERMUTATION, **_PROSPECTIVE}),
}


def write(name: str, folder: Path) -> tuple[Path, dict[str, Any], str]:
    """Write a project. Return its parameter file, its settings, and a digest of all that it holds."""
    make, own = PROJECTS[name]
    settings = {**_COMMON, **own}
    files = make()
    wanted = ["CoordinatesFile", "CaseFile", *(["PopulationFile"], ["ControlFile"], [])[settings["ModelType"]]]
    texts = {f"{key}.txt": "".join(" ".join(map(str, row)) + "\n" for row in files[key]) for key in wanted}
    settings.update({key: f"{key}.txt" for key in wanted})
    texts["project.prm"] = "[Input]\n" + "".join(f"{key}={value}\n" for key, value in settings.items())
    for file, text in texts.items():
        (folder / file).write_text(text, encoding="utf-8")
    return folder / "project.prm", settings, hashlib.sha256("".join(texts.values()).encode()).hexdigest()[:16]
