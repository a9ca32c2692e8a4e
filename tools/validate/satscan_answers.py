"""Run SaTScan on the projects of `satscan_projects`, and store its answers for the tests."""

from __future__ import annotations

import argparse
import json
import re
import subprocess
import tempfile
from datetime import datetime
from pathlib import Path
from typing import Any

from tools.validate import satscan_projects as projects

_MOST_CLUSTERS = 5
_OUTPUT = {
    "MostLikelyClusterEachCentroidASCII": "y",
    "CensusAreasReportedClustersASCII": "y",
    "PrintAsciiColumnHeaders": "y",
    "LogRunToHistoryFile": "n",
    "NumberParallelProcesses": 1,
}


def _table(path: Path) -> list[dict[str, str]]:
    titles, *rows = (line.split() for line in path.read_text().splitlines() if line.strip())
    return [dict(zip(titles, row)) for row in rows]


def _day(text: str) -> str:
    return datetime.strptime(text, "%Y/%m/%d").date().isoformat()


def answer(binary: str, name: str, folder: Path) -> tuple[str, dict[str, Any]]:
    """SaTScan's version, and what it finds in a project."""
    _, settings, digest = projects.write(name, folder)
    # In a file SaTScan wants each setting under its own heading; on the command line they need none.
    (folder / "empty.prm").write_text("[System]\nVersion=10.3.0\n")
    settings = {key: folder / value if key.endswith("File") else value for key, value in settings.items()}
    options = [f"--{key}={value}" for key, value in {**settings, **_OUTPUT, "ResultsFile": folder / "out.txt"}.items()]
    run = subprocess.run([binary, str(folder / "empty.prm"), *options], capture_output=True, text=True, check=False)
    if run.returncode or not (folder / "out.col.txt").exists():
        raise SystemExit(f"{name}: {run.stdout}{run.stderr}")
    places, dated = _table(folder / "out.gis.txt"), settings["AnalysisType"] != 1
    clusters = [
        {
            "members": sorted(place["LOC_ID"] for place in places if place["CLUSTER"] == row["CLUSTER"]),
            **({"start": _day(row["START_DATE"]), "end": _day(row["END_DATE"])} if dated else {}),
            "llr": float(row.get("LLR") or row["TEST_STAT"]),  # the latter under the permutation model
            "p_value": float(row["P_VALUE"]),
        }
        for row in _table(folder / "out.col.txt")[:_MOST_CLUSTERS]
    ]
    return re.findall(r"SaTScan v(\d[\d.]*)", (folder / "out.txt").read_text())[0], {
        "digest": digest,
        "clusters": clusters,
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--satscan", required=True, metavar="PATH", help="the path of SaTScan's batch binary")
    binary, answers = parser.parse_args().satscan, {}
    for name in projects.PROJECTS:
        with tempfile.TemporaryDirectory() as folder:
            version, answers[name] = answer(binary, name, Path(folder))
        print(f"{name}: {len(answers[name]['clusters'])} clusters", flush=True)
    text = json.dumps({"satscan": version, "projects": answers}, indent=1)
    text = re.sub(r'\{\s+"members"[^{}]*\}', lambda found: json.dumps(json.loads(found[0])), text)  # a line a cluster
    projects.ANSWERS.write_text(text + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
