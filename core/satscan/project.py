"""A SaTScan parameter file: what it asks for, in our terms."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from pathlib import Path, PureWindowsPath
from typing import Any

from ..errors import InputError
from ..findings import Finding
from ..monitor import Monitor
from ..options import Baseline, Overlap, Period, Shape
from ..settings.scanning import Inference, Listing
from ..tables.layout.source import read_text
from ..text import listing, tr
from .dates import FIRST, LAST, day_of
from .keys import VALUES, Key, Use, key_of

_SPHERES = 6371.0088 / 6367  # our Earth's radius over SaTScan's
_YEAR = 365.25
_UNITS = {"1": (Period.YEAR, _YEAR), "2": (Period.MONTH, _YEAR / 12), "3": (Period.DAY, 1), "4": (Period.DAY, 1)}
_FREQUENCIES = 0, 1, _YEAR / 52, _YEAR / 12, _YEAR / 4, _YEAR  # days
_GUMBEL_RANK, _GUMBEL_REPLICATIONS = 10, 99
_SWITCH = {"yes": "y", "true": "y", "1": "y", "no": "n", "false": "n", "0": "n"}


class Project:
    """Whatever we cannot run is refused at once, when it is read."""

    def __init__(self, path: Path, monitor: Monitor) -> None:
        self.path, text = path, read_text(path, "", monitor).replace("\r", "\n")
        lines = re.findall(r"(?m)^[ \t]*(\w[\w.-]*)[ \t]*=(.*)$", text)
        self.given = {name: value.strip(" " if name.endswith("Delimiter") else None) for name, value in lines}
        if "CaseFile" not in self.given:
            text = tr(
                "{path} is no SaTScan parameter file, or is from before version 5. Open it in SaTScan, and save it "
                "again."
            )
            raise InputError(text.format(path=path.name))
        self.unknown = [name for name in self.given if key_of(name) is None]
        self.is_dated, self.model = self["AnalysisType"] in ("3", "4"), self["ModelType"]
        self.is_plain = self["PrecisionCaseTimes"] == "4"
        self.faults = [name for name in self.given if not self._can_do(name)]
        self._refuse(["ModelType", "AnalysisType"], self.model == "2" and self["AnalysisType"] == "1")
        self.start, self.end = self._day("StartDate", FIRST), self._day("EndDate", LAST)
        self._refuse(
            ["StartDate", "EndDate"], self.end < self.start and not {"StartDate", "EndDate"} & set(self.faults)
        )
        self.baseline = {"1": Baseline.CONTROLS, "2": Baseline.CASES}.get(self.model, Baseline.POPULATION)
        self.weekdays = self.is_dated and self.is_on("AdjustForWeeklyTrends")
        self.scan, self.settings = self._in_time(self._windows()) if self.is_dated else self._in_space(self._windows())
        self._inference = {**self._floors(), **self._testing()}
        if self.faults:
            raise self._refusal()

    def __getitem__(self, name: str) -> str:
        key, value = key_of(name) or Key(Use.IDLE), self.given.get(name)
        value = value or key.usual
        return _SWITCH.get(value.lower(), value.lower()) if key.values == "yn" else value

    def is_on(self, name: str) -> bool:
        return self[name] == "y"

    def _can_do(self, name: str) -> bool:
        key, value = key_of(name), self[name]
        if key is None or key.use in (Use.IDLE, Use.DETAIL) or (key.in_time and self["AnalysisType"] == "1"):
            return True
        if key.use == Use.FOLLOWED:
            return not key.values or value in list(key.values)
        is_idle = {
            "IncludeClusters": self["AnalysisType"] == "4",
            "AdjustForEarlierAnalyses": self["AnalysisType"] != "4",
            "UseMaxCirclePopulationFileOption_Reported": not self.is_on("UseReportOnlySmallerClusters"),
        }
        return is_idle.get(name) or _SWITCH.get(value.lower(), value.lower()) in ("", "n")

    def _refuse(self, names: list[str], when: bool) -> None:
        self.faults += names if when else []

    def _refusal(self) -> InputError:
        found = (
            f"{(setting := f'{name}={self[name]}')} ({VALUES.get(setting) or (key_of(name) or Key(Use.IDLE)).words})"
            for name in dict.fromkeys(self.faults)
        )
        text = tr(
            "ZoneScan cannot run these settings of {path}: {settings}. It has the Poisson, Bernoulli and space-time "
            "permutation models, in space or in space and time. Change these in the project, or run it in SaTScan."
        )
        return InputError(text.format(path=self.path.name, settings=listing(found, 100)))

    def warn(self, monitor: Monitor) -> None:
        if self.weekdays and self.model != "2":
            message = (
                "Under this model SaTScan 10.3 has a fault in its adjustment for the day of the week, which ZoneScan "
                "does not copy. So the two answers may differ."
            )
            monitor.warn(Finding("weekdays_differ", message))
        if self.unknown:
            message = (
                "These settings of the project are not among those of SaTScan 10.3, and were ignored: {settings}. If "
                "they change its answer, this one differs."
            )
            monitor.warn(Finding("unknown_settings", message, settings=listing(self.unknown, 30)))

    def _day(self, name: str, side: tuple[int, int, int]) -> int:
        day = day_of(self[name], self.is_plain, side)
        self._refuse([name], day is None)
        return day or date(2000, *side[:2]).toordinal()

    def numbers(self, name: str, least: float = 0, most: float = 1e12) -> list[float]:
        """Where they are faulty, the least."""
        parts = [each.strip() for each in self[name].split(",") if each.strip()]
        fit = all(
            re.fullmatch(r"(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", each) and least <= float(each) <= most for each in parts
        )
        self._refuse([name], not (parts and fit))
        return list(map(float, parts)) if parts and fit else [least]

    def number(self, name: str, least: float = 0, most: float = 1e12) -> float:
        first, *others = self.numbers(name, least, most)
        self._refuse([name], bool(others))
        return first

    def _choice(self, name: str) -> int:
        return int(self[name]) if self[name].isdecimal() and name not in self.faults else 0

    def file(self, name: str) -> Path:
        """A project that has moved still finds the files that lie beside it."""
        given = self[name].strip('"').replace("\\", "/")
        beside = self.path.parent / PureWindowsPath(given).name
        places = [beside] if given.startswith("//") else [self.path.parent / given, beside]
        if not any(place.is_file() for place in places):  # Windows heeds no letter case
            places = [each for each in self.path.parent.iterdir() if each.name.casefold() == beside.name.casefold()]
        for place in places:
            if place.is_file():
                return place
        text = tr('The project\'s {name}, "{path}", was not found. Put it beside {project}.')
        raise InputError(text.format(name=name, path=self[name], project=self.path.name))

    def files(self) -> Iterator[Path]:
        """Those that it names, and that are there."""
        for name in (each for each in self.given if each.endswith("File") and each != "ResultsFile" and self[each]):
            with suppress(InputError, OSError):
                yield self.file(name)

    def inference(self, **others: Any) -> Inference:
        return Inference(**{**self._inference, **others})

    def _radius(self, ending: str = "") -> float:
        if not self.is_on(switch := f"UseDistanceFromCenterOption{ending}"):
            return 0.0
        self._refuse(["SpatialWindowShapeType", switch], self["SpatialWindowShapeType"] == "1")
        radius = self.number(f"MaxSpatialSizeInDistanceFromCenter{ending}", 1e-300)
        return radius * (_SPHERES if self["CoordinatesType"] == "1" else 1)

    def _windows(self) -> dict[str, Any]:
        settings = {
            "model": int(self.model == "1"),
            "direction": self._choice("ScanAreas") - 1,
            "max_percent": self.number("MaxSpatialSizeInPopulationAtRisk", 0, 100),
            "max_radius": self._radius(),
        }
        if self["SpatialWindowShapeType"] != "1":
            return settings
        ratios, angles = self.numbers("EllipseShapes", 1, 1000), self.numbers("EllipseAngles", 1, 1000)
        self._refuse(["SpatialWindowShapeType", "CoordinatesType"], self["CoordinatesType"] == "1")
        self._refuse(["EllipseShapes", "EllipseAngles"], len(ratios) != len(angles))
        shapes = [(1, 1), *zip(ratios, map(int, angles))]
        return {**settings, "penalty": self._choice("NonCompactnessPenalty") / 2, "shapes": shapes}

    def _in_space(self, windows: dict[str, Any]) -> tuple[str, dict[str, Any]]:
        return "elliptic" if "shapes" in windows else "circular", windows

    def _in_time(self, windows: dict[str, Any]) -> tuple[str, dict[str, Any]]:
        unit, days = _UNITS.get(self["TimeAggregationUnits"], _UNITS["3"])
        length, longest = int(self.number("TimeAggregationLength", 1)), self.number("MaxTemporalSize")
        first, after = date.fromordinal(self.start), date.fromordinal(self.end + 1)
        whole = unit == Period.DAY or (
            first.day == after.day == 1 and (unit == Period.MONTH or first.month == after.month == 1)
        )
        self._refuse(["StartDate", "EndDate"], not whole)
        self._refuse(["PrecisionCaseTimes"], self["PrecisionCaseTimes"] == "0")
        precision, units = self["PrecisionCaseTimes"], self["TimeAggregationUnits"]
        self._refuse(
            ["PrecisionCaseTimes", "TimeAggregationUnits"], self.is_plain != (units == "4") or units > precision
        )
        self._refuse(["AdjustForWeeklyTrends", "TimeAggregationLength"], self.weekdays and days * length != 1)
        if self["MaxTemporalSizeInterpretation"] == "0":
            longest = int(round((self.end + 1 - self.start) / days) * longest / 100)
        periods = math.ceil(self.number("MinimumTemporalClusterSize") / length) or 1, int(longest // length)
        self._refuse(["MaxTemporalSize", "TimeAggregationLength"], periods[1] < periods[0] and not self.faults)
        self.period = unit, length
        return "spacetime", {
            **windows,
            **dict(zip(("min_periods", "max_periods"), periods)),
            "prospective": self["AnalysisType"] == "4",
            "shape": int(Shape.ELLIPSES if "shapes" in windows else Shape.CIRCLES),
        }

    def _floors(self) -> dict[str, Any]:
        return {
            "min_cases": max(self.number("MinimumCasesInHighRateClusters"), 2),
            "min_low_cases": self.number("MinimumCasesInLowRateClusters"),
            "min_risk": self.number("RiskThresholdHighClusters", 1) if self.is_on("RiskLimitHighClusters") else 1.0,
            "max_risk": self.number("RiskThresholdLowClusters", 0, 1) if self.is_on("RiskLimitLowClusters") else 1.0,
        }

    def _testing(self) -> dict[str, Any]:
        replications, own = int(self.number("MonteCarloReps", 9)), dict[str, Any]()
        if self.is_on("UseReportOnlySmallerClusters"):
            own["max_percent"] = self.number("MaxSpatialSizeInPopulationAtRisk_Reported", 0, 100)
            own["max_radius"] = self._radius("_Reported")
        if self.is_on("ReportGiniClusters") and not self.is_dated:
            own["gini"] = tuple(self.numbers("SpatialMaxima", 0, 100))
            own["every_gini"] = self["GiniIndexClusterReportingType"] == "1"
            own["gini_alpha"] = self.number("GiniIndexClustersPValueCutOff", 0, 1)
        if replications >= _GUMBEL_REPLICATIONS:
            by_type = {"0": _GUMBEL_RANK * (self["ScanAreas"] == "1"), "3": replications + 2}
            own["gumbel_rank"] = by_type.get(self["PValueReportType"], 0)
        if self["AnalysisType"] == "4" and not self.is_plain and (kind := self._choice("ProspectiveFrequencyType")):
            own["frequency"] = _FREQUENCIES[kind] * self.number("ProspectiveFrequency", 1)
        overlap = Overlap(self._choice("CriteriaForReportingSecondaryClusters"))
        return {
            "replications": replications,
            "resamples": int(self.number("NumBootstrapReplications")) if self.is_on("CalculateOliveira") else 0,
            "listing": Listing(overlap, self.is_on("ReportHierarchicalClusters"), **own),
        }
