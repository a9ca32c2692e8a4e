"""Reproduce the papers' tables from ../shared/data, measure false alarms, and print it all as Markdown."""

from __future__ import annotations

import argparse
import itertools
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from tools import maps
from tools.validate import default_scan, grades, in_time, published, recovery, surveillance, watch
from tools.validate.planting import CONNECTED, plant, risk_for
from zonescan.core import (
    Averaged,
    Circular,
    Combined,
    Elliptic,
    Flexible,
    Genetic,
    Inference,
    Pareto,
    Regularity,
    StudyArea,
    Swarm,
)
from zonescan.core.baselines.draws import Given
from zonescan.core.compute.running import Runner
from zonescan.core.compute.streams import Stream
from zonescan.core.scans.base import Scan
from zonescan.core.studies.power import Runs, Trial, planted_risk

NULL_MAPS, FRESH_MAPS, PLANTED_MAPS = 4999, 4000, 1000
PAPERS_REGIONS = 15
MEASURES = ("Power", "Sensitivity", "PPV")

PAPERS: dict[str, Scan] = {
    "NP": Genetic(penalty=0),
    "GC": Genetic(regularity=Regularity.COMPACTNESS),
    "NC": Genetic(regularity=Regularity.NON_CONNECTIVITY),
    "DN": Genetic(regularity=Regularity.COHESION),
    "SWN": Genetic(),
    "MGC": Pareto(regularity=Regularity.COMPACTNESS),
    "MNC": Pareto(regularity=Regularity.NON_CONNECTIVITY),
    "MDN": Pareto(regularity=Regularity.COHESION),
    "MWN": Pareto(),
}
# The papers do not state their limit on a cluster's size. One limit serves all nine scans.
PAPERS = {name: replace(scan, max_regions=PAPERS_REGIONS) for name, scan in PAPERS.items()}
OTHERS: dict[str, Scan] = {
    "Automatic": Averaged(),
    "Combined": Combined(),
    "Circular": Circular(),
    "Elliptic": Elliptic(),
    "Flexible": Flexible(),
    "Flexible, restricted": Flexible(restricted=True),
    "Genetic": Genetic(),
    "Pareto": Pareto(),
    "Swarm": Swarm(),
    "Genetic, dispersion": Genetic(regularity=Regularity.DISPERSION),
    "Pareto, dispersion": Pareto(regularity=Regularity.DISPERSION),
    "Genetic, three measures": Genetic(regularity=Regularity.COMBINED),
    "Pareto, three measures": Pareto(regularity=Regularity.COMBINED),
}


def table(header: Iterable[str], rows: Iterable[Iterable[str]]) -> None:
    titles = list(header)
    for cells in itertools.chain([titles, ["---"] * len(titles)], rows):
        print(f"| {' | '.join(cells)} |", flush=True)
    print()


def trial_of(area: StudyArea, scan: Scan, cases: int) -> Trial:
    return Trial(area, scan, cases, Inference(replications=NULL_MAPS), Runner())


def figures(runs: list[Runs], rule: str = "p_value") -> Any:
    """(3, clusters): power, sensitivity and PPV."""
    hits = [getattr(each, rule) <= 0.05 for each in runs]
    return np.transpose(
        [(hit.mean(), each.sensitivity[hit].mean(), each.ppv[hit].mean()) for hit, each in zip(hits, runs)]
    )


def beside(ours: Any, theirs: Any, decimals: int = 3) -> list[str]:
    if theirs is None:
        return [f"{value:.{decimals}f}" for value in ours]
    return [f"{mine:.{decimals}f} ({other / 1000:.{decimals}f})" for mine, other in zip(ours, theirs)]


def planted_by_rule(trial: Trial, truth: Any) -> Runs:
    share = trial.area.baseline[truth].sum() / trial.area.baseline.sum()
    return trial.planted_runs(truth, planted_risk(share, trial.total), PLANTED_MAPS)


def northeast(scans: dict[str, Scan] | None = None) -> None:
    area = maps.northeast()
    truths, draws = maps.northeast_clusters(area), np.load(maps.DATA / "northeast_draws.npz")
    planted = {name: Given(area.regions.take(draws[name][:PLANTED_MAPS]), 1, Stream.PLANTED) for name in truths}
    means, details = [], []
    for name, scan in (scans or {**PAPERS, **OTHERS}).items():
        trial = trial_of(area, scan, 600)
        null = trial.null_runs(FRESH_MAPS)
        runs = [trial.runs(planted[cluster], PLANTED_MAPS, truth) for cluster, truth in truths.items()]
        paper = published.NORTHEAST.get(name)
        rules = [(name, "p_value", paper)]
        if isinstance(scan, Pareto):
            rules = [(f"{name}, papers' rule", "p_alone", paper), (f"{name}, adjusted", "p_value", None)]
        for label, rule, theirs in rules:
            ours = figures(runs, rule)
            alarms = f"{(getattr(null, rule) <= 0.05).mean():.1%}"
            means.append([label, alarms, *beside(ours.mean(axis=1), theirs and np.mean(theirs, axis=1))])
            if theirs or name in ("Automatic", "Circular"):
                details += [
                    [label if i == 0 else "", measure, *beside(ours[i], theirs and theirs[i], 2)]
                    for i, measure in enumerate(MEASURES)
                ]
    table(["Scan", "False alarms", *MEASURES], means)
    table(["Scan", "Measure", *truths], details)


def default() -> None:
    northeast({name: OTHERS[name] for name in ("Automatic", "Combined", "Circular")})


def country(count: int = 30) -> None:
    """The graph scans on 3,000 regions, where they start from some regions only."""
    area, rng, rows = maps.towns(3000, 9), np.random.default_rng(3), []
    truths = [plant(area, CONNECTED[turn % 5], turn % 2 == 0, rng, int(rng.integers(5, 21))) for turn in range(20)]
    for scan in (Genetic(), Pareto(), Swarm()):
        trial = Trial(area, scan, 50_000, Inference(999), Runner())
        runs = [trial.planted_runs(truth, risk_for(area, truth, 50_000, 1.15), count) for truth in truths]
        hit, sensitivity, ppv = (
            np.concatenate([getattr(each, name) for each in runs]) for name in ("p_value", "sensitivity", "ppv")
        )
        hit = (hit <= 0.05) & (sensitivity > 0)
        rows.append([scan.title(), *beside([hit.mean(), sensitivity[hit].mean(), ppv[hit].mean()], None)])
    table(["Scan", "Found", *MEASURES[1:]], rows)


def sparse() -> None:
    area, _ = maps.public("minas_gerais", geographic=True)
    rows = []
    for name, scan in OTHERS.items():
        trial = Trial(area, scan, area.drawn_cases, Inference(replications=1999), Runner())
        rows.append([name, f"{(trial.null_runs(2000).p_value <= 0.05).mean():.1%}"])
    table(["Scan", "False alarms"], rows)


def hexagons() -> None:
    area, fields = maps.public("hexagons")
    truths = {name: area.regions.take(fields[name]) == 1 for name in ("disc", "ell", "line", "band")}
    scans: dict[str, tuple[Scan, Any]] = {"Automatic": (Averaged(max_percent=15), None)}
    for penalty, theirs in published.HEXAGONS.items():
        scan = Circular(max_percent=15) if penalty is None else Swarm(max_percent=15, max_regions=0, penalty=penalty)
        scans["Circular" if penalty is None else f"Swarm, penalty {penalty:g}"] = scan, theirs
    rows = []
    for name, (scan, theirs) in scans.items():
        trial = trial_of(area, scan, 406)
        ours = figures([planted_by_rule(trial, truth) for truth in truths.values()])
        for i, measure in enumerate(MEASURES):
            other = theirs and [*theirs[i], np.mean(theirs[i])]
            rows.append([name if i == 0 else "", measure, *beside([*ours[i], ours[i].mean()], other, 2)])
    table(["Scan", "Measure", *truths, "Mean"], rows)


def round_clusters() -> None:
    """What the automatic scan gives up where circles are right: discs around a rural, a mixed and an urban county."""
    area, rows = maps.northeast(), []
    trials = [trial_of(area, scan, 600) for scan in (Circular(), Averaged())]
    for county in ("VTGrandIsle", "PAAllegheny", "NYNewYork"):
        centre = area.regions.plane[area.regions.ids.index(county)]
        rank = np.argsort(np.argsort(np.hypot(*(area.regions.plane - centre).T)))
        for size in (1, 4, 16):
            rows.append(
                [
                    f"{county}, {size}",
                    *(f"{figures([planted_by_rule(trial, rank < size)])[0, 0]:.3f}" for trial in trials),
                ]
            )
    table(["Centre, regions", "Circular", "Automatic"], rows)


def shapes() -> None:
    table(*recovery.study(maps.ROOT / "docs" / "images" / "recovery.png"))


if __name__ == "__main__":
    parts = {part.__name__: part for part in (northeast, hexagons, round_clusters, shapes, sparse, default, country)}
    studies = [getattr(default_scan, name) for name in ("generated", "false_alarms", "strong", "support", "variation")]
    studies += [grades.noise, grades.noise_in_time, grades.risks, grades.divides, grades.risks_in_time]
    studies += [watch.measles, watch.influenza, watch.car_thefts, watch.false_alarms_of_a_watch]
    studies += [watch.after_outbreaks, surveillance.beside_surveillance]
    for study in (*studies, in_time.dated_false_alarms, in_time.outbreaks):
        parts[study.__name__] = lambda study=study: table(*study())
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(parts)}; all by default")
    for chosen in parser.parse_args().parts or parts:
        print(f"## {chosen}\n")
        parts[chosen]()
