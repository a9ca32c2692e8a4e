"""Join a million rows, and a million points, to 3,000 regions. Each runs in a process of its own."""

from __future__ import annotations

import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

from tools import maps
from tools.benchmark.scale import timed

ROWS = 1_000_000


def write_inputs(folder: Path) -> None:
    maps.synthetic_layer(3000, folder / "map.gpkg")
    rng = np.random.default_rng(1)
    days = (np.datetime64("2021-01-01") + rng.integers(730, size=ROWS)).astype(str)
    columns = rng.integers(1, 3001, ROWS), days, rng.choice(["F", "M"], ROWS), rng.integers(90, size=ROWS)
    lines = (",".join(map(str, row)) + "\n" for row in zip(*columns, *rng.integers(10**6, size=(2, ROWS))))
    (folder / "cases.csv").write_text("region,date,sex,age,x,y\n" + "".join(lines))
    options = "-oo", "X_POSSIBLE_NAMES=x", "-oo", "Y_POSSIBLE_NAMES=y", "-a_srs", "EPSG:3857"
    subprocess.run(["ogr2ogr", folder / "points.gpkg", folder / "cases.csv", *options], check=True)


def join(folder: Path, source: str) -> None:
    from tools.develop import headless

    headless.start()
    import processing

    parameters = {"INPUT": str(folder / "map.gpkg"), "OUTPUT": "TEMPORARY_OUTPUT"}
    if source == "rows":
        parameters.update(ID_FIELD="fid", TABLE=str(folder / "cases.csv"), TABLE_ID="region")
    else:
        parameters.update(POINTS=str(folder / "points.gpkg"))
    timed(f"A million {source}, counted into 3,000 regions", lambda: processing.run("zonescan:counts", parameters))


if __name__ == "__main__":
    if len(sys.argv) > 1:
        (write_inputs if len(sys.argv) == 2 else join)(Path(sys.argv[1]), *sys.argv[2:])
    else:
        print("| Work | Time | Peak memory |\n| --- | --- | --- |", flush=True)
        with tempfile.TemporaryDirectory() as name:
            for step in ([], ["rows"], ["points"]):
                subprocess.run([sys.executable, "-m", __spec__.name, name, *step], check=True)
