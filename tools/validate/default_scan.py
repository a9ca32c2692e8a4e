"""The averaged scan beside the others, its support, and extra variation. `tables` prints these."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from tools import maps
from tools.validate.planting import CONNECTED, plant, risk_for
from zonescan.core import Averaged, Circular, Combined, Inference, Model, Pareto, StudyArea, analyse
from zonescan.core.baselines.choice import weighted_maps
from zonescan.core.baselines.draws import Given
from zonescan.core.compute.running import Runner
from zonescan.core.compute.streams import Stream
from zonescan.core.inference.reference import ReferenceScan
from zonescan.core.studies.power import Trial

Table = tuple[list[str], Iterator[list[str]]]
SUPPORT_CLASSES = (0.2, 0.5, 0.8)


def _settings() -> dict[str, tuple[StudyArea, int]]:
    """Maps and their cases. The scan was designed on none of them."""
    return {
        "Northeast": (maps.northeast(), 600),
        "New York tracts": (maps.public("ny_leukemia", "pop8")[0], 600),
        "German districts": (maps.public("germany")[0], 4000),
    }


def _planted(
    area: StudyArea, truth: Any, risk: float, total: int, count: int, rng: Any, model: Model = Model.POISSON
) -> Any:
    weights = area.baseline * np.where(truth, risk, 1.0)
    return weighted_maps(area, model, weights, total, int(rng.integers(10**9)), Stream.PLANTED).block(0, count).maps


def generated() -> Table:
    def rows() -> Iterator[list[str]]:
        scans, rng = (Averaged(), Combined(), Circular()), np.random.default_rng(5)
        figures: dict[tuple[str, str], list[Any]] = {}
        for area, total in _settings().values():
            trials = [Trial(area, scan, total, Inference(2999), Runner()) for scan in scans]
            for turn in range(80):
                shape = "round" if turn % 8 < 3 else ("long", "blob", "winding", "ring", "double")[turn % 8 - 3]
                size = 2 ** (turn // 8 % 5) * (shape == "round")
                truth = plant(area, "compact" if size else shape, rng.random() < 0.5, rng, size)
                drawn = Given(_planted(area, truth, risk_for(area, truth, total, 1), total, 32, rng), 1)
                for scan, trial in zip(scans, trials):
                    runs = trial.runs(drawn, 32, truth)
                    for kind in ("All", "Round" if size else "Other"):
                        figures.setdefault((kind, scan.title()), []).append(
                            [runs.p_value <= 0.05, runs.sensitivity, runs.ppv]
                        )
        for (kind, scan), runs in figures.items():
            hit, sensitivity, ppv = np.concatenate(runs, axis=1)
            yield [
                kind,
                scan,
                *(f"{value:.3f}" for value in (hit.mean(), sensitivity[hit > 0].mean(), ppv[hit > 0].mean())),
            ]

    return ["Clusters", "Scan", "Power", "Sensitivity", "PPV"], rows()


def false_alarms(count: int = 40_000) -> Table:
    """With so many maps, the error of the rate is a fifth of a point."""

    def rows() -> Iterator[list[str]]:
        for name, (area, total) in _settings().items():
            trial = Trial(area, Averaged(), total, Inference(count - 1), Runner())
            yield [name, f"{(trial.null_runs(count).p_value <= 0.05).mean():.1%}"]

    return ["Map", "False alarms"], rows()


def strong() -> Table:
    def rows() -> Iterator[list[str]]:
        rng = np.random.default_rng(6)
        for name, (area, _) in _settings().items():
            trial = Trial(area, Averaged(), 60_000, Inference(199), Runner())
            truths = {shape: [plant(area, shape, turn % 2 == 0, rng) for turn in range(20)] for shape in CONNECTED}
            dice = []
            for some in truths.values():
                runs = [trial.runs(Given(_planted(area, truth, 1.5, 60_000, 8, rng), 1), 8, truth) for truth in some]
                dice.append(
                    np.mean(
                        [
                            2 * each.sensitivity * each.ppv / np.maximum(each.sensitivity + each.ppv, 1e-9)
                            for each in runs
                        ]
                    )
                )
            yield [name, *(f"{value:.2f}" for value in dice)]

    return ["Map", *CONNECTED], rows()


def _classes(area: StudyArea, scan: Any, total: int, strengths: tuple[float, ...], count: int) -> list[str]:
    rng, pairs = np.random.default_rng(7), []
    trial, reference = Trial(area, scan, total, Inference(999), Runner()), ReferenceScan(area, scan, Runner())
    for turn in range(count):
        truth = plant(area, CONNECTED[turn % 5], rng.random() < 0.5, rng)
        cases = _planted(area, truth, risk_for(area, truth, total, rng.choice(strengths)), total, 1, rng, scan.model)
        outside = trial.search.rounds(Given(cases, 1).block(0, 1), np.zeros(1, np.uint8))
        taken, clusters = np.zeros(cases.shape, bool), []
        while (
            len(zones := outside(taken))
            and trial.judge.verdict(zones).p_value[row := trial.judge.pick(zones)[0]] <= 0.05
        ):
            clusters.append(zones.members[row])
            taken[0, clusters[-1]] = True
        if clusters:
            pairs.append([abs(reference.support(replace(area, cases=cases[0]), trial.search, clusters).chance), truth])
    support, truth = np.concatenate(pairs, axis=1)
    level = np.searchsorted(SUPPORT_CLASSES, support)
    return [f"{support[level == each].mean():.2f}, {truth[level == each].mean():.2f}" for each in range(4)]


def support() -> Table:
    def rows() -> Iterator[list[str]]:
        for name, (area, total) in _settings().items():
            yield [f"{name}, weak", *_classes(area, Averaged(), total, (1,), 300)]
        area = maps.northeast()
        yield ["Northeast, strong", *_classes(area, Averaged(), 60_000, (1.5, 2, 3, 5), 300)]
        yield ["Northeast, weak, circular scan", *_classes(area, Circular(), 600, (1,), 300)]
        yield ["Northeast, weak, Pareto scan", *_classes(area, Pareto(), 600, (1,), 300)]
        yield ["3,000 regions", *_classes(maps.towns(3000, 9), Averaged(), 50_000, (1, 1.5, 3), 300)]
        yield ["A person a region", *_classes(maps.towns(600, 9, True), Averaged(Model.BERNOULLI), 120, (1, 1.5), 300)]

    return ["Map", "Under 0.2", "To 0.5", "To 0.8", "Above"], rows()


def variation(count: int = 400) -> Table:
    area, rng = maps.northeast(), np.random.default_rng(8)
    truth = maps.northeast_clusters(area)["A"]

    def noisy(total: int, deviation: float, law: str, risk: float = 1.0) -> StudyArea:
        risks = np.where(truth, risk, 1.0)
        if deviation and law == "gamma":
            risks *= rng.gamma(deviation**-2, 1, len(area))
        elif deviation:
            risks *= rng.lognormal(0, np.sqrt(np.log1p(deviation**2)), len(area))
        return replace(
            area, cases=rng.multinomial(total, risks * area.baseline / (risks @ area.baseline)).astype(float)
        )

    def share(areas: list[StudyArea], scan: Any, allow: bool) -> str:
        settings = (Inference(99, 0.001, seed, 0, variation=allow) for seed in range(len(areas)))
        alarms = [analyse(each, scan, inference).p_value <= 0.05 for each, inference in zip(areas, settings)]
        return f"{np.mean(alarms):.3f}"

    def rows() -> Iterator[list[str]]:
        for total, deviation in ((6000, 0.0), (58_943, 0.05), (58_943, 0.15), (600_000, 0.25)):
            gamma, lognormal = ([noisy(total, deviation, law) for _ in range(count)] for law in ("gamma", "lognormal"))
            planted = [noisy(total, deviation, "gamma", 1.45) for _ in range(count // 2)]
            figures = [
                share(gamma[: count // 4], Circular(), False),
                *(share(each, Circular(), True) for each in (gamma, lognormal, planted)),
            ]
            yield [f"{total:,}, {deviation:g}", *figures]

    return [
        "Cases, s",
        "False alarms",
        "Allowing for it",
        "Log-normal",
        "Power on A",
    ], rows()
