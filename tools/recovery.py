"""Does the circular scan's intensity map recover a planted shape? The cases of Oliveira's thesis, on the hexagons."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

import maps
import numpy as np
import shapely
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure

from zonescan.core import Circular, Inference, StudyArea, analyse, palette
from zonescan.core.inference.draws import Multinomial
from zonescan.core.rng import Stream

CASES = 2030
DEVIATIONS = 5  # how far above its null mean each planted part's cases lie, on average
MAPS = 100


def _parts(area: StudyArea, fields: dict[str, Any]) -> dict[str, list[Any]]:
    middles = area.regions.centroids

    def disc(x: float, y: float) -> Any:
        centre = middles[np.hypot(*(middles - middles.min(axis=0) - np.ptp(middles, axis=0) * [x, y]).T).argmin()]
        return np.argsort(np.argsort(np.hypot(*(middles - centre).T))) < 7

    marked = {name: area.regions.take(fields[name]) == 1 for name in ("disc", "ell")}
    return {"One circle": [marked["disc"]], "An L": [marked["ell"]], "Two circles": [disc(0.2, 0.25), disc(0.8, 0.75)]}


def _overlap(found: Any, truth: Any) -> float:
    return float((found & truth).sum() / (found | truth).sum())


def study(picture: Path) -> tuple[list[str], list[list[str]]]:
    """A table of means over many maps, and a picture of the first map of each case."""
    area, fields = maps.public("hexagons")
    cells = [shapely.get_coordinates(shape) for shape in area.regions.shapes]
    figure, rows = Figure(figsize=(8, 7.2), tight_layout=True), []
    for axes, (name, parts) in zip(figure.subplots(3, 3), _parts(area, fields).items()):
        truth, weights = np.any(parts, axis=0), np.ones(len(area))
        for part in parts:
            weights[part] = 1 + DEVIATIONS / np.sqrt(CASES * part.mean() * (1 - part.mean()))
        figures = []
        for index, cases in enumerate(Multinomial(weights, CASES, 1, Stream.PLANTED).block(0, MAPS).maps):
            result = analyse(replace(area, cases=cases), Circular(max_percent=25), Inference(seed=index))
            _, q, frequency, _ = result.intensity
            best = np.isin(area.regions.rows, result.clusters[0].rows)
            top = np.argsort(np.argsort(-q - 1e-6 * frequency)) < truth.sum()
            ahead = np.sign(q[truth, None] - q[~truth]).mean() / 2 + 0.5
            figures.append([q[truth].mean(), q[~truth].mean(), ahead, _overlap(best, truth), _overlap(top, truth)])
            if index == 0:
                shades = np.where(
                    q > 0, np.array(palette.INTENSITY)[np.searchsorted(palette.INTENSITY_BREAKS, q)], "white"
                )
                views = {
                    name: np.where(truth, "#555555", "white"),
                    "Most likely cluster": np.where(best, palette.CLUSTERS[0], "white"),
                    "Intensity q": shades,
                }
                for axis, (title, colours) in zip(axes, views.items()):
                    axis.add_collection(PolyCollection(cells, facecolors=colours, edgecolors="#bbbbbb", linewidths=0.4))
                    axis.autoscale()
                    axis.set(title=title, aspect=1)
                    axis.axis("off")
        rows.append([name, *(f"{value:.2f}" for value in np.mean(figures, axis=0))])
    figure.savefig(picture, dpi=90)
    return [
        "Planted",
        "q inside",
        "q outside",
        "Inside ranks above outside",
        "Overlap, most likely cluster",
        "Overlap, highest q",
    ], rows
