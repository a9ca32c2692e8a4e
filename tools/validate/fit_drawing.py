"""Fit the constants of the averaged scan's drawing rule to generated clusters on generated maps.

The clusters are weak and strong, single and several, of five shapes. No public map plays a part.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from tools import maps
from tools.validate.planting import CONNECTED, plant, risk_for
from zonescan.core import Averaged, Model
from zonescan.core.baselines.choice import null_maps, weighted_maps
from zonescan.core.baselines.draws import Given
from zonescan.core.compute.running import Runner
from zonescan.core.compute.streams import Stream
from zonescan.core.zones.windows.drawing import RULE, Rule, Sketch, outline, refine

# Regions, cases a region, and whether each region is one person.
MAPS = ((120, 5, False), (250, 2.5, False), (250, 240, False), (400, 30, False), (1000, 15, False), (900, 0.15, True))
STRENGTHS = (1, 1, 1, 1.4, 2, 3, 5)
STOP = np.zeros(1, np.uint8)


class Example(NamedTuple):
    search: Any
    sketch: Sketch
    evidence: Any
    seeds: Any
    law: Any
    truth: Any  # the planted cluster that the strongest zone overlaps most
    strength: float


def examples(seed: int) -> Iterator[Example]:
    """The maps on which the scan finds something significant."""
    rng = np.random.default_rng(seed)
    for count, density, persons in MAPS:
        area, total = maps.towns(count, int(rng.integers(10**6)), persons), count * density
        model = Model.BERNOULLI if persons else Model.POISSON
        search: Any = Averaged(model).prepare(area, Runner())
        null = search.simulate("", null_maps(area, model, total, 1), 320, Runner())
        critical, sketch = np.quantile(null.highest(null.score), 0.95), Sketch.blank(count)
        for strength in STRENGTHS:
            drawn, truths = [], []
            for turn in range(64):
                size = int(rng.integers(1, 6)) * (turn % 8 == 0 and not persons)
                shapes = ["blob" if size else CONNECTED[turn % 5], *rng.choice(CONNECTED, 2 * (turn % 4 == 1))]
                planted, risk = [], np.ones(count)
                for shape in shapes:
                    truth = plant(area, shape, rng.random() < 0.5, rng, size)
                    if (
                        not planted
                        or not np.isin(
                            np.flatnonzero(risk > 1),
                            area.regions.graph().links[truth[area.regions.graph().links].any(axis=1)],
                        ).any()
                    ):
                        planted.append(truth)
                        risk[truth] = risk_for(area, truth, total, strength)
                source = weighted_maps(
                    area, model, area.baseline * risk, total, int(rng.integers(10**9)), Stream.PLANTED
                )
                drawn.append(source.block(0, 1).maps[0])
                truths.append(planted)
            block = Given(np.array(drawn), 1).block(0, 64)
            law, nothing = search.law(block), np.zeros(count, bool)
            sums = search._sums(block.maps, law, True)
            search._weigh(sums, np.zeros((64, 0), bool), law, STOP)
            for lane in np.flatnonzero(search.scores(block, STOP).highest(search.scores(block, STOP).score) > critical):
                evidence, seeds, side = search._evidence(sums, lane, block.maps[lane], nothing, law)
                truth = max(
                    truths[lane], key=lambda each, seeds=seeds, area=area: area.baseline[seeds][each[seeds]].sum()
                )
                yield Example(search, sketch, evidence, seeds, side, truth, strength)


def outcome(example: Example, rule: Rule) -> tuple[float, float, float]:
    """Sensitivity and PPV of the outline, and the squared error of the chances for each planted region."""
    search, sketch, evidence, seeds, law, truth, _ = example
    count = refine(search.ways, evidence, seeds, law, rule, sketch)
    size, _ = outline(search.ways, search.space, evidence, seeds, law, sketch, count)
    members, people = sketch.members[:size] if size else seeds, evidence.baseline
    common, error = people[members][truth[members]].sum(), ((sketch.chance - truth) ** 2).sum() / (truth.sum() + 3)
    sketch.wipe(count)
    return common / people[truth].sum(), common / people[members].sum(), error


def loss(cases: list[Example], rule: Rule) -> float:
    sensitivity, ppv, error = np.transpose([outcome(example, rule) for example in cases])
    return float(error.mean() - (2 * sensitivity * ppv / np.maximum(sensitivity + ppv, 1e-9)).mean())


def report(cases: list[Example], rule: Rule) -> None:
    print(rule)
    for strength in sorted(set(STRENGTHS)):
        figures = np.mean([outcome(example, rule) for example in cases if example.strength == strength], axis=0)
        print(f"Strength {strength}: sensitivity {figures[0]:.3f}, PPV {figures[1]:.3f}, error {figures[2]:.3f}")


def fit(cases: list[Example], rule: Rule, rounds: int = 7) -> Rule:
    """Move one constant at a time, with steps that grow where they help and shrink where they do not."""
    steps, best = (
        [0.3 * max(abs(value), 1.0 if name.endswith("bias") else 0.01) for name, value in zip(rule._fields, rule)],
        loss(cases, rule),
    )
    for _ in range(rounds):
        for index, name in enumerate(rule._fields[:-2]):  # the last two only decide where a sketch is cut
            for sign in (1, -1):
                tried = rule._replace(**{name: round(rule[index] + sign * steps[index], 4)})
                if tried.doubt > 0 and tried.least_own >= 0 and (value := loss(cases, tried)) < best:
                    rule, best, steps[index] = tried, value, sign * 1.4 * steps[index]
                    break
            else:
                steps[index] /= 2
    return rule


if __name__ == "__main__":
    training, fresh = list(examples(1)), list(examples(2))
    report(fresh, RULE)
    report(fresh, fit(training, RULE))
