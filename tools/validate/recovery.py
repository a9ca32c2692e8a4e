"""Does the circular scan's intensity map recover a planted shape? The cases of Oliveira's thesis, on the hexagons."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure

from tools import maps
from zonescan.core import Circular, Inference, StudyArea, analyse
from zonescan.core.baselines.draws import Multinomial
from zonescan.core.compute.streams import Stream
from zonescan.core.reporting import palette

CASES = 2030
MAPS = 100
# How far above its null mean the planted count lies, in standard deviations: of each cell, or of each whole part.
# The first is the thesis's "moderately high" risk. The second is barely detectable.
STRENGTHS = {"3 for each cell": (3, False), "5 for the whole": (5, True)}


def _parts(area: StudyArea, fields: dict[str, Any]) -> dict[str, list[Any]]:
    middles = area.regions.centroids

    def disc(x: float, y: float) -> Any:
        centre = middles[np.hypot(*(middles - middles.min(axis=0) - np.ptp(middles, axis=0) * [x, y]).T).argmin()]
        return np.argsort(np.argsort(np.hypot(*(middles - centre).T))) < 7

    marked = {name: area.regions.take(fields[name]) == 1 for name in ("disc", "ell")}
    return {"One circle": [marked["disc"]], "An L": [marked["ell"]], "Two circles": [disc(0.2, 0.25), disc(0.8, 0.75)]}


def _overlap(found: Any, truth: Any) -> float:
    return float((found & truth).sum() / (found | truth).sum())


def _draw(axes: Any, area: StudyArea, name: str, truth: Any, best: Any, q: Any) -> None:
    cells = [shapely.get_coordinates(shape) for shape in area.regions.shapes]
    shades = np.array(palette.GREEN)[np.searchsorted(palette.INTENSITY_BREAKS, q)]
    views = {
        name: (truth, "#555555"),
        "Most likely cluster": (best, palette.LOW),
        "Intensity q": (q > 0, shades),
    }
    for axis, (title, (shown, colours)) in zip(axes, views.items()):
        faces = np.where(shown, colours, "white")
        axis.add_collection(PolyCollection(cells, facecolors=faces, edgecolors="#bbbbbb", linewidths=0.4))
        axis.autoscale()
        axis.set_aspect(1)
        axis.set_title(title, y=1)
        axis.axis("off")


def study(picture: Path) -> tuple[list[str], list[list[str]]]:
    """A table of means over many maps, and a picture of each shape's first map at the thesis's strength."""
    area, fields = maps.public("hexagons")
    figure, rows = Figure(figsize=(7, 6.8), tight_layout=True), []
    for axes, (name, parts) in zip(figure.subplots(3, 3), _parts(area, fields).items()):
        for strength, (deviations, whole) in STRENGTHS.items():
            truth, weights, figures = np.any(parts, axis=0), np.ones(len(area)), []
            for part in parts:
                share = part.mean() if whole else 1 / len(area)
                weights[part] = 1 + deviations / np.sqrt(CASES * share * (1 - share))
            for index, cases in enumerate(Multinomial(weights, CASES, 1, Stream.PLANTED).block(0, MAPS).maps):
                result = analyse(replace(area, cases=cases), Circular(max_percent=25), Inference(seed=index))
                _, q, frequency, _ = result.intensity
                best = np.isin(area.regions.rows, result.clusters[0].rows)
                top = np.argsort(np.argsort(-q - 1e-6 * frequency)) < truth.sum()
                figures.append([q[truth].mean(), q[~truth].mean(), _overlap(best, truth), _overlap(top, truth)])
                if index == 0 and not whole:
                    _draw(axes, area, name, truth, best, q)
            rows.append([name, strength, *(f"{value:.2f}" for value in np.mean(figures, axis=0))])
    figure.savefig(picture, dpi=90)
    return [
        "Planted",
        "Deviations",
        "q inside",
        "q outside",
        "Overlap, most likely cluster",
        "Overlap, highest q",
    ], rows
