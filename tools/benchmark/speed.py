"""Time the scans beside SaTScan and rflexscan, from centres and counts to p-values, with compiled code cached."""

from __future__ import annotations

import argparse
import statistics
import time
from collections.abc import Callable
from functools import partial
from typing import Any

import shapely

from tools import maps
from tools.benchmark import peers
from zonescan import core
from zonescan.core import Circular, Elliptic, Flexible, Inference, Model, Pareto, Regularity
from zonescan.core.scans.base import Scan


def median_seconds(work: Callable[[], Any], budget: float = 6.0) -> float:
    """The median of up to nine runs, as many as fit the budget."""
    times: list[float] = []
    while not times or (len(times) < 9 and sum(times) < budget):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def ours(make_area: Callable[[], core.StudyArea], scan: Scan, replications: int, threads: int = 0) -> peers.Timing:
    def run(count: int) -> core.Result:
        return core.analyse(make_area(), scan, Inference(replications=count, resamples=0), threads=threads)

    llr = run(19).clusters[0].llr
    return peers.Timing(median_seconds(partial(run, replications)), llr)


def from_centres(centres: Any, cases: Any, population: Any, links: Any = ()) -> Callable[[], core.StudyArea]:
    neighbours = core.Neighbours(links=links, replace=bool(len(links)))
    return lambda: core.study_area(shapely.points(centres), cases, population, neighbours=neighbours)


def show(work: str, mine: peers.Timing, peer: peers.Timing | None) -> None:
    if peer and abs(peer.llr - mine.llr) > 1e-3:
        raise SystemExit(f"{work}: our LLR is {mine.llr}, the peer's {peer.llr}")
    theirs = f"{peer.seconds:.2f} s | {peer.seconds / mine.seconds:.0f}x" if peer else " | "
    print(f"| {work} | {mine.seconds:.3f} s | {theirs} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--satscan", help="the path of SaTScan's batch binary")
    parser.add_argument("--rflexscan", action="store_true", help="R with rflexscan is installed")
    parser.add_argument("--only", default="", help="run only the rows whose name holds this text")
    options = parser.parse_args()

    area = maps.northeast()
    northeast = area.regions.plane, area.cases, area.baseline
    links = area.regions.graph().links
    print("| Work | ZoneScan | Peer | Ratio |\n| --- | --- | --- | --- |")
    for work, data, scan, replications in [
        ("Circular, Northeast, 9,999", northeast, Circular(), 9999),
        ("Circular, 3,000 regions, 999", maps.synthetic(3000), Circular(), 999),
        ("Circular, 10,000 regions, 999", maps.synthetic(10_000), Circular(), 999),
        ("Bernoulli, Northeast, 999", northeast, Circular(model=Model.BERNOULLI), 999),
        ("Elliptic, Northeast, 999", northeast, Elliptic(), 999),
    ]:
        if options.only in work:
            peer = None
            if options.satscan:
                runs = [peers.satscan(options.satscan, *data, scan, replications)]
                runs += [peers.satscan(options.satscan, *data, scan, replications) for _ in range(2 * (runs[0][0] < 5))]
                peer = statistics.median_low(runs)
            show(work, ours(from_centres(*data), scan, replications), peer)
    if options.only in (work := "Flexible, K = 15, Northeast, 999"):
        peer = peers.rflexscan(*northeast[:2], area.expected, links, 15, 999) if options.rflexscan else None
        show(work, ours(from_centres(*northeast, links.tolist()), Flexible(), 999), peer)
    if options.only in (work := "Pareto, 3,000 regions, 999"):
        country = maps.planted(3000)[0]
        country.regions.graph()
        show(work, ours(lambda: country, Pareto(), 999), None)
    for regularity in Regularity:
        if options.only in (work := f"Pareto, {regularity.name.lower().replace('_', '-')}, Northeast, 999"):
            show(work, ours(lambda: area, Pareto(regularity=regularity), 999), None)


if __name__ == "__main__":
    main()
