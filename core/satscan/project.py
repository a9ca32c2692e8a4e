"""A SaTScan parameter file: what it asks for, in our terms."""

from __future__ import annotations

import re
from datetime import date
from pathlib import Path, PureWindowsPath
from typing import Any

from ..errors import InputError
from ..monitor import Monitor
from ..options import Baseline, Inference, Period, Shape
from ..tables.cells.date_column import read_dates
from ..tables.layout.source import read_text
from ..text import listing, tr

# What SaTScan takes where a file is silent. We follow each of these.
_FOLLOWED = {
    **dict.fromkeys(("CaseFile", "ControlFile", "PopulationFile", "CoordinatesFile"), ""),
    "PrecisionCaseTimes": "1",
    "StartDate": "2000/1/1",
    "EndDate": "2000/12/31",
    "CoordinatesType": "1",
    "AnalysisType": "1",
    "ModelType": "0",
    "ScanAreas": "1",
    "TimeAggregationUnits": "1",
    "TimeAggregationLength": "1",
    "MaxSpatialSizeInPopulationAtRisk": "50",
    "UseDistanceFromCenterOption": "n",
    "MaxSpatialSizeInDistanceFromCenter": "1",
    "SpatialWindowShapeType": "0",
    "NonCompactnessPenalty": "1",
    "EllipseShapes": "1.5,2,3,4,5",
    "EllipseAngles": "4,6,9,12,15",
    "MaxTemporalSizeInterpretation": "0",
    "MaxTemporalSize": "50",
    "MonteCarloReps": "999",
    "CalculateOliveira": "n",
    "NumBootstrapReplications": "1000",
    "StudyPeriodCheckType": "0",
    "GeographicalCoordinatesCheckType": "0",
}
_VALUES = {
    "AnalysisType": "134",
    "ModelType": "012",
    "PrecisionCaseTimes": "0123",
    "ScanAreas": "123",
    "CoordinatesType": "01",
    "SpatialWindowShapeType": "01",
    "NonCompactnessPenalty": "012",
}
# We can do these only as stated. Any other setting must be off, zero or empty, unless it is harmless.
_FIXED = {
    "MinimumCasesInHighRateClusters": "2",
    "MinimumTemporalClusterSize": "1",
    "ReportHierarchicalClusters": "y",
    "ProspectiveFrequency": "1",
}
# These choose what is written, or how fast; or are details of a switch that must itself be off.
_HARMLESS = re.compile(
    r"Output.*|.*(ASCII|DBase|KML|KMZ|Linelist.*|Name|Cutoff|CutOff|Recipients)|LineList.*|(Custom)?Email.*|Results.*|Launch.*|"
    r"TemporalGraph.*|CriticalValue.*|Print.*|Version|NumberParallelProcesses|SuppressWarnings|LogRunToHistoryFile|"
    r"ExecutionType|ReportClusterRank|PValueReportType|EarlyTerminationThreshold|ReportGumbel|Drilldown.*|Power.*|"
    r"NumberPowerReplications|ReportPowerEvaluation.*|AlternativeHypothesisFilename|IterativeScanMax.*|Interval\w+Range|"
    r"RiskThreshold.*|TimeTrendPercentage|TimeTrendType|TimeStratifiedAdjLength|ProspectiveStartDate|SpatialMaxima|"
    r"GiniIndex.*|ReportGiniIndex.*|Max\w+_Reported|MaxSpatialSizeInMaxCirclePopulationFile|\w+Filename|GridFile|"
    r"MaxCirclePopulationFile|MultipleDataSetsPurposeType|Use\w+Option_Reported|ThresholdLocations.*"
)
_ONLY_IN_TIME = (
    "MinimumTemporalClusterSize",
    "IncludePurelyTemporal",
    "IncludePurelySpatial",
    "IncludeClusters",
    "ProspectiveFrequency",
    "ProspectiveFrequencyType",
    "AdjustForEarlierAnalyses",
)
_SPHERES = 6371.0088 / 6367  # our Earth's radius over SaTScan's


class Project:
    def __init__(self, path: Path, monitor: Monitor) -> None:
        self.path = path
        text = read_text(path, "", monitor)
        given = {
            name: value.strip()
            for name, value in re.findall(r"(?m)^[ \t]*(\w[\w.-]*)[ \t]*=(.*)$", text.replace("\r", "\n"))
        }
        if "CaseFile" not in given:
            raise InputError(
                tr(
                    "{path} is no SaTScan parameter file, or is from before version 5. Open it in SaTScan, and save "
                    "it again."
                ).format(path=path.name)
            )
        given = {
            name: {"yes": "y", "no": "n"}.get(value.lower(), value.lower() if len(value) == 1 else value)
            for name, value in given.items()
        }
        self.settings = {**_FOLLOWED, **given}
        self.is_dated, self.model = self["AnalysisType"] in ("3", "4"), self["ModelType"]
        self._refuse([name for name, value in given.items() if not self._can_do(name, value)])
        self.start, self.end = (self._day(name, side) for side, name in enumerate(("StartDate", "EndDate")))

    def __getitem__(self, name: str) -> str:
        return self.settings[name]

    def _can_do(self, name: str, value: str) -> bool:
        if name in _VALUES:
            unfit = name == "ModelType" and value == ("1" if self.is_dated else "2")
            return len(value) == 1 and value in _VALUES[name] and not unfit
        if name == "TimeAggregationUnits":
            return not self.is_dated or value in ("1", "2", "3")
        spare = (name in _ONLY_IN_TIME and not self.is_dated) or (name == "ReportGiniClusters" and self.is_dated)
        spare |= name == "IncludeClusters" and self["AnalysisType"] == "4"
        return (
            spare
            or name in _FOLLOWED
            or bool(_HARMLESS.fullmatch(name))
            or value in ([_FIXED[name]] if name in _FIXED else ("", "n", "0"))
        )

    def _refuse(self, names: list[str], when: bool = True) -> None:
        if names and when:
            models = {"3": tr("ordinal"), "4": tr("exponential"), "5": tr("normal"), "7": tr("multinomial")}
            found = [
                f"{name}={self[name]}"
                + (f" ({models[self[name]]})" if name == "ModelType" and self[name] in models else "")
                for name in names
            ]
            text = tr(
                "ZoneScan cannot run these settings of {path}: {settings}. It has the Poisson, Bernoulli and "
                "space-time "
                "permutation models, in space or in space and time, but Bernoulli only in space. Turn the others off "
                "in the project, or run it in SaTScan."
            )
            raise InputError(text.format(path=self.path.name, settings=listing(found, 30)))

    def _day(self, name: str, side: int) -> int:
        (span,) = read_dates(name, [self[name]]) if re.match(r"\d{4}", self[name]) else [None]
        self._refuse([name], span is None)
        return span[side] if span else 0

    def number(self, name: str) -> float:
        self._refuse([name], re.fullmatch(r"\d*\.?\d+", self[name]) is None)
        return float(self[name])

    def file(self, name: str) -> Path:
        """A project that has moved still finds the files that lie beside it."""
        given = self[name].replace("\\", "/")
        beside = self.path.parent / PureWindowsPath(given).name
        places = [beside] if given.startswith("//") else [self.path.parent / given, beside]
        for place in places:
            if place.is_file():
                return place
        text = tr('The project\'s {name}, "{path}", was not found. Put it beside {project}.')
        raise InputError(text.format(name=name, path=self[name], project=self.path.name))

    @property
    def period(self) -> tuple[Period, int]:
        """The unit of time, and how many make a period."""
        unit = {"1": Period.YEAR, "2": Period.MONTH}.get(self["TimeAggregationUnits"], Period.DAY)
        first, after = date.fromordinal(self.start), date.fromordinal(self.end + 1)
        whole = unit == Period.DAY or (
            first.day == after.day == 1 and (unit == Period.MONTH or first.month == after.month == 1)
        )
        self._refuse(["StartDate", "EndDate"], not whole)
        self._refuse(["TimeAggregationLength"], self.number("TimeAggregationLength") < 1)
        return unit, int(self.number("TimeAggregationLength"))

    @property
    def baseline(self) -> Baseline:
        return Baseline.CASES if self.model == "2" else Baseline.POPULATION

    def scan(self) -> tuple[str, dict[str, Any]]:
        """Our scan's name and settings."""
        globe, ellipses = self["CoordinatesType"] == "1", self["SpatialWindowShapeType"] == "1"
        limited = self["UseDistanceFromCenterOption"] == "y"
        self._refuse(["SpatialWindowShapeType", "CoordinatesType"], ellipses and globe)
        self._refuse(["SpatialWindowShapeType", "UseDistanceFromCenterOption"], ellipses and limited)
        settings: dict[str, Any] = {
            "model": int(self.model == "1"),
            "direction": int(self["ScanAreas"]) - 1,
            "max_percent": self.number("MaxSpatialSizeInPopulationAtRisk"),
            "max_radius": self.number("MaxSpatialSizeInDistanceFromCenter") * (_SPHERES if globe else 1)
            if limited
            else 0.0,
        }
        if ellipses:
            ratios, angles = (re.findall(r"[\d.]+", self[name]) for name in ("EllipseShapes", "EllipseAngles"))
            self._refuse(
                ["EllipseShapes", "EllipseAngles"], len(ratios) != len(angles) or not all(map(str.isdigit, angles))
            )
            settings.update(
                penalty=int(self["NonCompactnessPenalty"]) / 2,
                shapes=[(1, 1), *zip(map(float, ratios), map(int, angles))],
            )
        if not self.is_dated:
            return "elliptic" if ellipses else "circular", settings
        (unit, length), longest = self.period, self.number("MaxTemporalSize")
        if self["MaxTemporalSizeInterpretation"] == "0":
            days = self.end + 1 - self.start
            longest = int(
                round(days / {Period.DAY: 1, Period.MONTH: 365.25 / 12, Period.YEAR: 365.25}[unit]) * longest / 100
            )
        self._refuse(["MaxTemporalSize"], longest < length)
        timing = {"max_periods": int(longest // length), "prospective": self["AnalysisType"] == "4"}
        return "spacetime", {**settings, **timing, "shape": int(Shape.ELLIPSES if ellipses else Shape.CIRCLES)}

    def inference(self, **others: Any) -> Inference:
        resamples = int(self.number("NumBootstrapReplications")) if self["CalculateOliveira"] == "y" else 0
        self._refuse(["MonteCarloReps"], self.number("MonteCarloReps") < 9)
        return Inference(int(self.number("MonteCarloReps")), resamples=resamples, **others)
