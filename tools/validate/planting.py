"""Random clusters of several shapes, to plant on any map."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from zonescan.core import StudyArea
from zonescan.core.studies.power import planted_risk

SHAPES = ("compact", "winding", "ring", "double")
CONNECTED = ("compact", "long", "blob", "winding", "ring")


def _nearest(area: StudyArea, centre: int) -> Any:
    return np.argsort(np.hypot(*(area.regions.plane - area.regions.plane[centre]).T))


def _walk(area: StudyArea, start: int, size: int, rng: np.random.Generator) -> list[int]:
    """Follow the neighbours along a heading that drifts, as a river or a road does."""
    starts, neighbours = area.regions.graph().rows
    path, heading = [start], rng.uniform(0, 2 * np.pi)
    while len(path) < size:
        here = next(r for r in reversed(path) if set(neighbours[starts[r] : starts[r + 1]]) - set(path))
        options = [r for r in neighbours[starts[here] : starts[here + 1]] if r not in path]
        x, y = (area.regions.plane[options] - area.regions.plane[here]).T
        best = int(np.cos(np.arctan2(y, x) - heading).argmax())
        path.append(options[best])
        heading = np.angle(np.exp(1j * heading) + np.exp(1j * np.arctan2(y[best], x[best]))) + rng.normal(0, 0.6)
    return path


def _blob(area: StudyArea, start: int, size: int, rng: np.random.Generator) -> list[int]:
    starts, neighbours = area.regions.graph().rows
    zone = [start]
    while len(zone) < size:
        zone.append(
            rng.choice(np.setdiff1d(np.concatenate([neighbours[starts[r] : starts[r + 1]] for r in zone]), zone))
        )
    return zone


def plant(area: StudyArea, shape: str, urban: bool, rng: np.random.Generator, size: int = 0) -> Any:
    """A mask of `size`, or 0.3 to 1.5 times sqrt(M), regions in a dense or sparse place, with under 30% of people."""
    by_density = np.argsort(
        area.baseline / shapely.area(area.regions.plane_shapes) * rng.uniform(0.99, 1.01, len(area))
    )
    wanted = size
    while True:
        centre = int(rng.choice(by_density[-len(area) // 4 :] if urban else by_density[: len(area) // 2]))
        size = wanted or max(round(rng.uniform(0.3, 1.5) * np.sqrt(len(area))), 2 if shape == "compact" else 6)
        near = _nearest(area, centre)
        if shape == "compact":
            members = near[:size]
        elif shape == "winding":
            members = _walk(area, centre, size, rng)
        elif shape == "long":
            turned = ((area.regions.plane - area.regions.plane[centre]) @ [1, 1j]) * np.exp(1j * rng.uniform(0, np.pi))
            members = np.argsort(np.hypot(turned.real, turned.imag * rng.uniform(2, 6)))[:size]
        elif shape == "blob":
            members = _blob(area, centre, size, rng)
        elif shape == "ring":
            hole = max(size * size // 40, 1)
            members = near[hole : hole + size]
        else:
            other = int(near[rng.integers(2 * size, min(6 * size, len(area)))])
            members = [*near[: size // 2], *_nearest(area, other)[: size // 2]]
        truth = np.isin(np.arange(len(area)), members)
        if 0 < area.baseline[truth].sum() < 0.3 * area.baseline.sum():
            return truth


def risk_for(area: StudyArea, truth: Any, total: float, strength: float) -> float:
    """The risk of the 0.999 rule, with its excess cases multiplied by `strength`."""
    share = area.baseline[truth].sum() / area.baseline.sum()
    return planted_risk(share, max(total / strength**2, 20))
