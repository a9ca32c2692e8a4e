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
COMBINATIONS = [f"random_{seed}" for seed in range(16)]  # these are stored too


def _random_data(rng: Any, settings: dict[str, Any], days: int) -> Files:
    """Scattered places, a grid or the sample's; with high and low zones, each at its own time, and a weekly rhythm."""
    kind = rng.randint(3)
    centres = 100 * rng.rand(rng.randint(40, 90), 2) if kind else 10.0 * np.indices((8, 8)).reshape(2, -1).T
    if kind == 2 and not settings.get("SpatialWindowShapeType"):
        centres, settings["CoordinatesType"] = np.array([row[1:] for row in _deaths()["CoordinatesFile"]], float), 1
    count, is_dated = len(centres), settings["AnalysisType"] != 1
    names, people = [f"r {at}" for at in rng.permutation(count)], rng.randint(200, 3000, count)
    risk = np.ones((count, days)) * (1 + rng.rand(count, 7))[:, np.arange(days) % 7]
    for turn, factor in enumerate((3.5, 2.5, 2.0, 0.2) if is_dated else (1.8, 1.5, 1.4, 0.5)):
        length = rng.randint(days // 12, days // 5) if is_dated else days
        start = days - length if turn % 3 == 0 or settings["AnalysisType"] == 4 else rng.randint(days - length + 1)
        risk[_near(centres, centres[rng.randint(count)], rng.randint(3, 10)), start : start + length] *= factor
    means, first = people[:, None] * risk, date(2021, 1, 1)
    cases = rng.poisson(means * rng.choice([1500, 4000]) / means.sum())
    controls = rng.poisson(np.outer(people, np.ones(days)) * 8000 / people.sum() / days)
    form = rng.choice(["%Y/%m/%d", "%Y-%m-%d", "%m/%d/%Y", "%Y.%m.%d"])

    def day(at: int) -> str:
        return str(at + 1) if settings["PrecisionCaseTimes"] == 4 else (first + timedelta(int(at))).strftime(form)

    def rows(counts: Any) -> list[Any]:
        return [(names[at], counts[at, when], day(when)) for at, when in zip(*np.nonzero(counts))]

    last = first + timedelta(days - 1)
    dates = (1, days) if settings["PrecisionCaseTimes"] == 4 else (f"{first:%Y/%m/%d}", f"{last:%Y/%m/%d}")
    settings.update(zip(("StartDate", "EndDate"), dates))
    censuses = (1, days) if settings["PrecisionCaseTimes"] == 4 else ("2021", "2021/2")
    return {
        "CoordinatesFile": [(name, f"{a:.4f}", f"{b:.4f}") for name, (a, b) in zip(names, centres)],
        "CaseFile": rows(cases),
        "ControlFile": rows(controls),
        "PopulationFile": [
            (name, when, int(own * rng.uniform(0.9, 1.1))) for name, own in zip(names, people) for when in censuses
        ],
    }


def combination(seed: int) -> tuple[Files, dict[str, Any]]:
    """Random data, with a random choice of each setting that we follow. See `weekday_noise` for what is left out."""
    rng = np.random.RandomState(seed)

    def any_of(*choices: Any) -> Any:
        return choices[rng.randint(len(choices))]

    def maybe(chance: float, **more: Any) -> None:
        settings.update(more if rng.rand() < chance else {})

    analysis, days = any_of(1, 3, 4), 70
    settings = {
        "AnalysisType": analysis,
        "ModelType": any_of(0, 1) if analysis == 1 else any_of(0, 1, 2),
        "PrecisionCaseTimes": any_of(3, 3, 3, 4),
        "ScanAreas": any_of(1, 1, 2, 3),
        "MaxSpatialSizeInPopulationAtRisk": any_of(50, 50, 35, 15),
        "CriteriaForReportingSecondaryClusters": any_of(0, 0, 1, 1, 2, 3, 4, 5),
        "PValueReportType": any_of(0, 0, 1, 2),
        "MonteCarloReps": 999,
    }
    maybe(0.3 * (settings["ScanAreas"] == 1), PValueReportType=3)
    if analysis != 1:
        unit, length, days = any_of((3, 1, 42), (3, 1, 42), (3, 7, 143), (2, 1, 365))
        unit, days = (4, min(days, 143)) if settings["PrecisionCaseTimes"] == 4 else (unit, days)
        settings.update(TimeAggregationUnits=unit, TimeAggregationLength=length, MaxTemporalSize=any_of(30, 50))
        maybe(0.5, MaxTemporalSizeInterpretation=1, MaxTemporalSize=length * any_of(4, 6))
        maybe(0.4, MinimumTemporalClusterSize=any_of(2, 3))
        maybe(0.6 * (length == 1 and unit == 3 and settings["ModelType"] == 2), AdjustForWeeklyTrends="y")
        maybe(0.3 * (analysis == 4 and unit != 4), ProspectiveFrequencyType=any_of(1, 2, 3), ProspectiveFrequency=2)
    maybe(0.5 * (analysis == 1), ReportGiniClusters="y", ReportHierarchicalClusters=any_of("y", "n"))
    maybe(0.3, MinimumCasesInHighRateClusters=any_of(5, 40), MinimumCasesInLowRateClusters=any_of(0, 10))
    maybe(0.3, RiskLimitHighClusters="y", RiskThresholdHighClusters=any_of(1.5, 2))
    maybe(0.3, RiskLimitLowClusters="y", RiskThresholdLowClusters=any_of(0.4, 0.6))
    maybe(0.25, UseReportOnlySmallerClusters="y", MaxSpatialSizeInPopulationAtRisk_Reported=any_of(6, 10))
    maybe(
        0.15, **{**_ELLIPSES, "EllipseShapes": "2,3", "EllipseAngles": "3,4", "NonCompactnessPenalty": any_of(0, 1, 2)}
    )
    maybe(
        0.2 * ("EllipseShapes" not in settings), UseDistanceFromCenterOption="y", MaxSpatialSizeInDistanceFromCenter=45
    )
    wizard = {
        "SourceType": 0,
        "SourceDelimiter": any_of(",", ";"),
        "SourceFieldMap": "3,2,1",
        "SourceSkip": any_of(0, 2),
    }
    maybe(0.25, **{f"CaseFile-{key}": value for key, value in {**wizard, "SourceFirstRowHeader": "y"}.items()})
    return _random_data(rng, settings, days), settings


def weekday_noise(seed: int) -> tuple[Files, dict[str, Any]]:
    """No cluster, and half as many cases at weekends. SaTScan mishandles weekdays but for the permutation model."""
    rng, names, centres, people = _country(seed)
    means = np.outer(people, np.where(np.arange(56) % 7 < 5, 1, 0.5))
    days = [f"{date(2021, 1, 4) + timedelta(day):%Y/%m/%d}" for day in range(56)]
    counts = rng.poisson(means * 50_000 / means.sum())
    rows = [(names[at], counts[at, day], days[day]) for at, day in zip(*np.nonzero(counts))]
    files = {**_spatial(names, *centres.T, people, people), "CaseFile": rows}
    timing = {"StartDate": days[0], "EndDate": days[-1], "TimeAggregationLength": 1, "MaxTemporalSize": 7}
    own = {"AdjustForWeeklyTrends": "y", "CoordinatesType": 0, "MonteCarloReps": 99}
    return files, {**_WEEKS, **timing, **own}


def _text(rows: Iterable[Iterable[Any]], key: str, settings: dict[str, Any]) -> str:
    """A file for the import wizard has its columns backward, under some lines of titles."""
    if delimiter := settings.get(f"{key}-SourceDelimiter"):
        lines = (delimiter.join(map(str, list(row)[::-1])) + "\n" for row in rows)
        return "a title\n" * (1 + settings[f"{key}-SourceSkip"]) + "".join(lines)
    return "".join(" ".join(f'"{cell}"' if " " in str(cell) else str(cell) for cell in row) + "\n" for row in rows)


def write(name: str, folder: Path) -> tuple[Path, dict[str, Any], str]:
    """Write a project. Return its parameter file, its settings, and a digest of all that it holds."""
    kind, *numbers = name.split("_")
    make: Any = {"random": combination, "noise": weekday_noise}.get(kind)
    files, own = make(*map(int, numbers)) if make else (PROJECTS[name][0](), PROJECTS[name][1])
    settings = {**_COMMON, **own}
    wanted = ["CoordinatesFile", "CaseFile", *(["PopulationFile"], ["ControlFile"], [])[settings["ModelType"]]]
    texts = {f"{key}.txt": _text(files[key], key, settings) for key in wanted}
    settings.update({key: f"{key}.txt" for key in wanted})
    texts["project.prm"] = "[Input]\n" + "".join(f"{key}={value}\n" for key, value in settings.items())
    for file, text in texts.items():
        (folder / file).write_text(text, encoding="utf-8")
    return folder / "project.prm", settings, hashlib.sha256("".join(texts.values()).encode()).hexdigest()[:16]
