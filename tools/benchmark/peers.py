"""Run SaTScan and rflexscan on a map, and time them."""

from __future__ import annotations

import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any, NamedTuple

from zonescan.core import Elliptic, Model
from zonescan.core.compute.running import available_threads
from zonescan.core.scans.base import Scan

_SCORES = "Log likelihood ratio", "Test statistic"


class Timing(NamedTuple):
    seconds: float
    llr: float  # of the most likely cluster, to show that both did the same work


def _write(path: Path, *columns: Any) -> None:
    path.write_text("".join(" ".join(map(str, [f"r{index}", *row])) + "\n" for index, row in enumerate(zip(*columns))))


def satscan(
    binary: str, centres: Any, cases: Any, population: Any, scan: Scan, replications: int, dated: Any = None
) -> Timing:
    """Standard Monte Carlo with no early stop, on the same number of threads.

    `dated` is each case's region, each case's day, and SaTScan's settings for time.
    """
    cases, population = cases.astype(int), population.astype(int)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        _write(folder / "cases", cases)
        _write(folder / "controls", population - cases)
        _write(folder / "people", [2000] * len(cases), population)
        _write(folder / "centres", *centres.T)
        (folder / "run.prm").write_text("[System]\nVersion=10.3.0\n")
        settings = {
            "CaseFile": folder / "cases",
            "ControlFile": folder / "controls",
            "PopulationFile": folder / "people",
            "CoordinatesFile": folder / "centres",
            "ResultsFile": folder / "out.txt",
            "PrecisionCaseTimes": 0,
            "CoordinatesType": 0,
            "AnalysisType": 1,
            "ModelType": int(scan.model == Model.BERNOULLI),
            "ScanAreas": 1,
            "MaxSpatialSizeInPopulationAtRisk": scan.max_percent,
            "SpatialWindowShapeType": int(isinstance(scan, Elliptic)),
            "NonCompactnessPenalty": 1,
            "EllipseShapes": "1.5,2,3,4,5",
            "EllipseAngles": "4,6,9,12,15",
            "PValueReportType": 1,
            "MonteCarloReps": replications,
            "ReportGiniClusters": "n",
            "ReportHierarchicalClusters": "y",
            "NumberParallelProcesses": available_threads(),
            "LogRunToHistoryFile": "n",
        }
        if dated:
            (folder / "cases").write_text("".join(f"r{at} 1 {day.replace('-', '/')}\n" for at, day in zip(*dated[:2])))
            settings.update(dated[2])
        command = [binary, str(folder / "run.prm"), *(f"--{key}={value}" for key, value in settings.items())]
        start = time.perf_counter()
        run = subprocess.run(command, capture_output=True, text=True, check=False)
        seconds = time.perf_counter() - start
        if run.returncode or not (folder / "out.txt").exists() or not (folder / "out.txt").stat().st_size:
            raise SystemExit(run.stdout + run.stderr)
        report = (folder / "out.txt").read_text().splitlines()
    return Timing(seconds, next(float(line.split(":")[1]) for line in report if line.strip().startswith(_SCORES)))


_RFLEXSCAN = """
d <- read.table("map"); links <- as.matrix(read.table("links")[, 2:3]) + 1
nb <- matrix(0, nrow(d), nrow(d)); nb[rbind(links, links[, 2:1])] <- 1
t <- system.time(r <- rflexscan::rflexscan(x = d$V2, y = d$V3, name = d$V1, observed = d$V4, expected = d$V5,
                                           nb = nb, clustersize = %d, simcount = %d))
cat(t[["elapsed"]], r$cluster[[1]]$stats)
"""


def rflexscan(centres: Any, cases: Any, expected: Any, links: Any, neighbours: int, replications: int) -> Timing:
    with tempfile.TemporaryDirectory() as name:
        _write(Path(name, "map"), *centres.T, cases, expected)
        _write(Path(name, "links"), *links.T)
        Path(name, "run.R").write_text(_RFLEXSCAN % (neighbours, replications))
        run = subprocess.run(["Rscript", "run.R"], cwd=name, capture_output=True, text=True, check=True)
    return Timing(*map(float, run.stdout.split()[-2:]))
