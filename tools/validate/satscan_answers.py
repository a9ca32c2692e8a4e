"""Run SaTScan on the projects of `satscan_projects`: to store its answers for the tests, or to compare many."""

from __future__ import annotations

import argparse
import json
import math
import re
import subprocess
import tempfile
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

from tools.validate import satscan_projects as projects
from zonescan.core.text import TIME_ZERO

MOST_CLUSTERS = 12

_OUTPUT = {
    "MostLikelyClusterEachCentroidASCII": "y",
    "CensusAreasReportedClustersASCII": "y",
    "PrintAsciiColumnHeaders": "y",
    "LogRunToHistoryFile": "n",
    "Version": "10.3.0",
}
_SECTIONS = (
    "Input,Analysis,Output,Spatial Window,Temporal Window,Cluster Restrictions,Space and Time Adjustments,Inference,"
    "Miscellaneous Analysis,Spatial Output,Other Output,Elliptic Scan,Run Options,System"
)


def _table(path: Path) -> list[dict[str, str]]:
    """Our locations' ids have one blank, before a digit."""
    lines = re.sub(r'(?<!\w)"?r (\d+)"?', r"r_\1", path.read_text()).splitlines()
    titles, *rows = (line.split() for line in lines if line.strip())
    return [dict(zip(titles, row)) for row in rows]


def _day(text: str) -> str:
    return str(datetime.strptime(text, "%Y/%m/%d").date() if "/" in text else TIME_ZERO + timedelta(int(text)))


def run_satscan(binary: str, settings: dict[str, Any], folder: Path) -> tuple[str, list[dict[str, Any]]]:
    """Its version and its clusters. It seeks each key under a heading of its own, so each heading gets them all."""
    lines = "".join(f"{key}={value}\n" for key, value in {**settings, **_OUTPUT, "ResultsFile": "out.txt"}.items())
    (folder / "theirs.prm").write_text("".join(f"[{each}]\n{lines}" for each in _SECTIONS.split(",")))
    run = subprocess.run([binary, str(folder / "theirs.prm")], capture_output=True, text=True, check=False)
    if run.returncode or not (folder / "out.col.txt").exists():
        raise SystemExit(f"{settings}: {run.stdout[-800:]}{run.stderr[-800:]}")
    places, dated = _table(folder / "out.gis.txt"), settings["AnalysisType"] != 1
    clusters = [
        {
            "members": sorted(
                re.sub("^r_", "r ", each["LOC_ID"]) for each in places if each["CLUSTER"] == row["CLUSTER"]
            ),
            **({"start": _day(row["START_DATE"]), "end": _day(row["END_DATE"])} if dated else {}),
            **({"llr": float(row["LLR"])} if "LLR" in row else {"score": float(row["TEST_STAT"])}),  # by the model
            "p_value": float(row["P_VALUE"]),
            **({"recurrence": float(row["RECURR_INT"])} if "RECURR_INT" in row else {}),
        }
        for row in _table(folder / "out.col.txt")[: MOST_CLUSTERS * 4]
    ]
    return re.findall(r"SaTScan v(\d[\d.]*)", (folder / "out.txt").read_text())[0], clusters


def _is_near(mine: float, theirs: float, replications: int) -> bool:
    """Within Monte Carlo error. A Gumbel p-value's is in its logarithm, through the fitted scale."""
    p = (mine + theirs) / 2
    if p < 10 / replications and abs(math.log(max(mine, 1e-17) / max(theirs, 1e-17))) < 0.5 - 0.17 * math.log(p):
        return True
    return abs(mine - theirs) <= 4 * math.sqrt(2 * p * (1 - p) / replications) and p * replications >= 1


def differences(record: dict[str, Any], theirs: list[dict[str, Any]], alpha: float) -> list[str]:
    """Of the clusters that either program finds significant, as far as both lists go. Ours must be run with ALPHA=1."""

    def place(cluster: dict[str, Any]) -> Any:
        return sorted(cluster["members"]), cluster.get("start"), cluster.get("end")

    ours, found, replications = record["clusters"], [], record["settings"]["replications"]
    for name, own, others in (("ours", ours, theirs), ("theirs", theirs, ours)):
        for at, each in enumerate(own[: min(len(others), MOST_CLUSTERS) if len(others) >= MOST_CLUSTERS else None]):
            twin = next((other for other in others if place(other) == place(each)), None)
            key = "llr" if "llr" in theirs[0] else "score"
            if each["p_value"] > alpha:
                break
            if twin is None or abs(twin[key] - each[key]) > 1e-4:
                found.append(f"{name} {at + 1}: LLR {each[key]:.5f} against {twin and twin[key]}, {place(each)[1:]}")
            elif not _is_near(each["p_value"], twin["p_value"], replications):
                found.append(f"{name} {at + 1}: p {each['p_value']} against {twin['p_value']}")
            elif each.get("recurrence") and min(each["p_value"], twin["p_value"]) > 1e-9:
                mine, other = (own["recurrence"] * own["p_value"] for own in (each, twin))
                found += [] if math.isclose(mine, other, rel_tol=0.1) else [f"{name} {at + 1}: every {mine}, {other}"]
    return found


def compare(binary: str, seeds: range) -> None:
    from tools.develop import headless

    headless.start()
    import processing

    equal = clusters = 0
    for seed in seeds:
        with tempfile.TemporaryDirectory() as folder:
            path, settings, _ = projects.write(f"random_{seed}", Path(folder))
            theirs = run_satscan(binary, settings, Path(folder))[1]
            result = processing.run("zonescan:satscan", {"PARAMETERS": str(path), "ALPHA": 1, "MAX_CLUSTERS": 48})
        found = differences(json.loads(Path(result["RESULT"]).read_text(encoding="utf-8")), theirs, 0.05)
        equal += not found
        clusters += sum(each["p_value"] <= 0.05 for each in theirs[:MOST_CLUSTERS])
        if found:
            print(seed, projects.combination(seed)[1], *found[:4], sep="\n    ", flush=True)
    print(f"{equal} of {len(seeds)} projects agree, in {clusters} significant clusters.")
    weekdays(binary)


def weekdays(binary: str) -> None:
    """False alarms on noise with quiet weekends, under the Poisson model."""
    import processing

    ours = theirs = 0
    for seed in range(40):
        with tempfile.TemporaryDirectory() as folder:
            path, settings, _ = projects.write(f"noise_{seed}", Path(folder))
            theirs += run_satscan(binary, settings, Path(folder))[1][0]["p_value"] <= 0.05
            ours += processing.run("zonescan:satscan", {"PARAMETERS": str(path)})["P_VALUE"] <= 0.05
    print(f"Of 40 maps of noise with weekdays, SaTScan finds a cluster on {theirs}, and we on {ours}.")


def store(binary: str) -> None:
    answers = {}
    for name in (*projects.PROJECTS, *projects.COMBINATIONS):
        with tempfile.TemporaryDirectory() as folder:
            _, settings, digest = projects.write(name, Path(folder))
            version, clusters = run_satscan(binary, settings, Path(folder))
        answers[name] = {"digest": digest, "clusters": clusters[: 5 if name in projects.PROJECTS else MOST_CLUSTERS]}
    text = json.dumps({"satscan": version, "projects": answers}, indent=1)
    text = re.sub(r'\{\s+"members"[^{}]*\}', lambda found: json.dumps(json.loads(found[0])), text)  # a line a cluster
    projects.ANSWERS.write_text(text + "\n", encoding="utf-8")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--satscan", required=True, metavar="PATH", help="the path of SaTScan's batch binary")
    parser.add_argument("--compare", nargs=2, type=int, metavar=("FIRST", "STOP"), help="seeds of random combinations")
    options = parser.parse_args()
    compare(options.satscan, range(*options.compare)) if options.compare else store(options.satscan)
