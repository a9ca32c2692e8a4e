"""Time the whole default run, from a layer to styled layers and a report, beside SaTScan's default circular scan."""

from __future__ import annotations

import argparse
import tempfile
from pathlib import Path

import numpy as np

from tools import maps
from tools.benchmark import peers
from tools.benchmark.speed import median_seconds
from tools.develop import headless
from zonescan import core
from zonescan.core.baselines.choice import null_maps
from zonescan.core.compute.running import Runner


def whole_run(satscan: str | None) -> None:
    headless.start()
    import processing

    area = maps.planted(3000)[0]
    with tempfile.TemporaryDirectory() as folder:
        parameters = {
            "INPUT": maps.synthetic_layer(3000, Path(folder, "map.gpkg")),
            "CASES": "cases",
            "POPULATION": "population",
        }
        parameters.update(dict.fromkeys(("OUTPUT", "CLUSTERS"), "TEMPORARY_OUTPUT"))
        for name, more in (("to styled layers", {}), ("with the report too", {"REPORT": "TEMPORARY_OUTPUT"})):

            def run(more: dict[str, str] = more) -> None:
                processing.runAndLoadResults("zonescan:averaged", {**parameters, **more})

            run()
            print(f"| The default run on 3,000 regions, {name} | {median_seconds(run, 15):.2f} s |", flush=True)
    if satscan:
        peer = peers.satscan(satscan, area.regions.plane, area.cases, area.baseline, core.Circular(), 999)
        print(f"| SaTScan's circular scan of the same map | {peer.seconds:.1f} s |", flush=True)


def growth() -> None:
    """Building the library and weighing 999 maps. Circles are held to the size of the other families."""
    for count in (1000, 10_000):
        area = maps.planted(count)[0]
        area.regions.graph()

        def run(area: core.StudyArea = area) -> None:
            search = core.Averaged(max_regions=96).prepare(area, Runner())
            search.simulate("", null_maps(area, core.Model.POISSON, np.sum(area.cases), 1), 999, Runner())

        run()
        print(f"| Zones of up to 96 regions, on {count:,} regions | {median_seconds(run):.2f} s |", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--satscan", help="the path of SaTScan's batch binary")
    print("| Work | Time |\n| --- | --- |")
    whole_run(parser.parse_args().satscan)
    growth()
