"""Measure how time and memory grow. Each measurement runs in a process of its own."""

from __future__ import annotations

import resource
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from tools import maps
from zonescan import core
from zonescan.core.baselines.choice import null_maps
from zonescan.core.compute.running import Runner
from zonescan.core.geography.regions import Regions


def _engine_peak() -> int:
    """The peak memory of this process's children, in kB."""
    children = []
    for task in Path("/proc/self/task").iterdir():
        with suppress(OSError):  # the thread has just ended
            children += (task / "children").read_text().split()
    return sum(int(Path(f"/proc/{pid}/status").read_text().split("VmHWM:")[1].split()[0]) for pid in children)


def timed(name: str, work: Callable[[], Any]) -> Any:
    start = time.perf_counter()
    result = work()
    peak = (resource.getrusage(resource.RUSAGE_SELF).ru_maxrss + _engine_peak()) / 1024
    print(f"| {name} | {time.perf_counter() - start:.2f} s | {peak:,.0f} MB |", flush=True)
    return result


def scan(name: str, area: core.StudyArea, settings: Any, threads: int = 0, replications: int = 999) -> core.Result:
    core.analyse(
        maps.northeast(), replace(settings, max_percent=50), core.Inference(9, 1, resamples=0)
    )  # loads the code
    return timed(name, lambda: core.analyse(area, settings, core.Inference(replications, resamples=0), threads=threads))


def national() -> None:
    from tools.develop import headless

    headless.start()
    import processing

    with tempfile.TemporaryDirectory() as folder:
        parameters = {"CASES": "cases", "POPULATION": "population", "MAX_PERCENT": 1}
        outputs = {name: f"{folder}/{name}.gpkg" for name in ("OUTPUT", "CLUSTERS")}
        source = maps.synthetic_layer(100_000, Path(folder, "map.gpkg"))
        name = (
            "100,000 polygons, circular, 1%, 999 replications and 999 resamples, from the layer to styled GeoPackages"
        )
        timed(
            name, lambda: processing.runAndLoadResults("zonescan:circular", {"INPUT": source, **parameters, **outputs})
        )


def warm() -> None:
    from tools.develop import headless

    headless.start()
    import processing

    with tempfile.TemporaryDirectory() as folder:
        sample = shutil.copy(maps.ROOT / "resources" / "sample" / "nc_sids.gpkg", folder)
        parameters = {"INPUT": sample, "CASES": "deaths", "POPULATION": "births"}
        for turn in ("first", "second", "third", "fourth"):
            timed(
                f"The sample, circular, through Processing: {turn} run",
                lambda: processing.run("zonescan:circular", parameters),
            )


def memory() -> None:
    centres, cases, people = maps.synthetic(10_000)
    scan("Circular, 10,000 regions, 50%, 999", core.study_area(shapely.points(centres), cases, people), core.Circular())


def adjacency() -> None:
    def links(name: str, shapes: Any) -> None:
        for kind in core.Contiguity:
            regions = Regions(shapes, neighbours=core.Neighbours(kind))
            timed(f"{kind.name.capitalize()} neighbours, {name}", regions.graph)

    links("100,000 polygons", maps.planted(100_000)[0].regions.shapes)
    cells = maps.planted(100)[0].regions.shapes
    for step in (200, 20):
        coasts = shapely.transform(shapely.segmentize(cells, step), lambda xy: xy + 90 * np.sin(xy[:, ::-1] / 300))
        links(f"100 polygons of {shapely.get_num_coordinates(coasts).mean():,.0f} vertices", coasts)


def graph_scans() -> None:
    for settings in (core.Genetic(), core.Pareto(), core.Swarm()):
        for count in (1000, 10_000):
            area, truth = maps.planted(count)
            area.regions.graph()
            result = scan(f"{settings.name.capitalize()}, {count:,} regions, 199", area, settings, replications=199)
            hit = np.isin(result.clusters[0].rows, area.regions.rows[truth])
            print(
                f"| Its first cluster holds {hit.sum()} of {truth.sum()} planted regions, "
                f"and {(~hit).sum()} others; p = {result.p_value} | | |"
            )


def _weekly(regions: int, weeks: int) -> core.StudyArea:
    country = maps.planted(regions)[0]
    counts = np.random.default_rng(1).poisson(np.outer(country.baseline / country.baseline.mean(), np.full(weeks, 0.2)))
    homes, periods = np.nonzero(counts)
    cases = core.DatedCases(homes, np.datetime64("2001-01-01") + 7 * periods, counts[homes, periods])
    return core.dated_area(country.regions.shapes, cases, country.baseline)


def growth() -> None:
    """The automatic scan on ten times the regions, and on ten times the periods."""
    for count in (1000, 10_000):
        scan(f"Automatic, {count:,} regions", maps.planted(count)[0], core.Averaged())
    for regions, weeks in ((100, 24), (100, 24), (1000, 24), (100, 240)):
        area, settings = _weekly(regions, weeks), core.Spacetime(shape=core.Shape.ANY, max_periods=4)
        work = partial(core.analyse, area, settings, core.Inference(resamples=0))
        timed(f"Any shape, {regions:,} regions by {weeks} weeks, at most 4", work)


def surveillance() -> None:
    area, small = _weekly(3000, 104), _weekly(100, 24)
    prospective = partial(core.Spacetime, prospective=True)
    for name, settings in (("circles", prospective()), ("any shape", prospective(shape=2)), ("watch", core.Watch())):
        core.analyse(small, settings)
        timed(f"Prospective, 3,000 regions by 104 weeks: {name}", partial(core.analyse, area, settings))


def replications() -> None:
    for count in (999, 9999):
        scan(f"Pareto, Northeast, {count:,}", maps.northeast(), core.Pareto(), replications=count)


def threads() -> None:
    centres, cases, people = maps.synthetic(10_000)
    work = {"Circular, 10,000 regions": (core.study_area(shapely.points(centres), cases, people), core.Circular())}
    for name, (area, settings) in {**work, "Pareto, Northeast": (maps.northeast(), core.Pareto())}.items():
        for count in (1, 2) * 3:
            scan(f"{name}, 999, threads: {count}", area, settings, threads=count)


def kernel() -> None:
    """The circular kernel on one thread, beside a loop that only adds up the same rows."""
    import numba

    from zonescan.core.compute.lanes import aligned, load, plus, store

    @numba.njit
    def only_add(order: Any, panel: Any) -> None:
        sums = load(panel, 0)
        for entry in order:
            sums = plus(sums, load(panel, np.uint32(entry)))
        store(panel, 0, sums)

    centres, cases, people = maps.synthetic(3000)
    area = core.study_area(shapely.points(centres), cases, people)
    search: Any = core.Circular().prepare(area, Runner())
    block, stop = null_maps(area, core.Model.POISSON, 50_000, 1).block(0, 512), np.zeros(1, np.uint8)
    order, panel = np.abs(np.concatenate([sweeps.order for sweeps in search.kept])) % 3000, aligned(3000, np.float32)
    for name, lanes, work in (
        ("Circular kernel", 512, lambda: search.best(block, stop)),
        ("Additions alone", 64, lambda: only_add(order, panel)),
    ):
        times = []
        for _ in range(7):
            start = time.perf_counter()
            work()
            times.append(time.perf_counter() - start)
        print(f"| {name}: {lanes * len(order) / min(times) / 1e9:.1f} billion window-replications a second | | |")


_PARTS = national, warm, memory, adjacency, graph_scans, growth, surveillance, replications, threads, kernel
PARTS = {part.__name__: part for part in _PARTS}

if __name__ == "__main__":
    if len(sys.argv) > 1:
        PARTS[sys.argv[1]]()
    else:
        print("| Work | Time | Peak memory |\n| --- | --- | --- |", flush=True)
        for part in PARTS:
            subprocess.run([sys.executable, "-m", __spec__.name, part], check=True)
