"""Clusters of individuals' addresses, drawn and named so that no address can be told."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsRectangle, QgsWkbTypes

from ....core.results.answer import Answer
from ....core.results.columns import EXPECTED
from ...inputs.features import Snapshot

_LEAST = 5  # addresses in a square that is drawn
_FINEST = 64  # squares across the map
_COVERED = 0.8  # of the addresses lie in squares that are drawn


def note_addresses(answer: Answer, layer: Snapshot) -> None:
    """Mark an answer as being of addresses, if it is, with the ninth of the map that each cluster lies in."""
    if QgsWkbTypes.geometryType(layer.wkb_type) == QgsWkbTypes.GeometryType.PointGeometry and answer.may_be_addresses():
        points = _points(answer, layer.features)
        low, high = np.nanquantile(points, [0.01, 0.99], axis=0)
        middles = (np.nanmedian(points[rows], axis=0) for rows in answer.outlined()["clusters"])
        answer.addresses = [int((3 * (each - low) // (high - low + 1e-12)).clip(0, 2) @ [1, 3]) for each in middles]


def _points(answer: Answer, features: Sequence[QgsFeature]) -> Any:
    """NaN for those that took no part."""
    middles = (each.geometry().boundingBox().center() for each in features)
    used = answer.values(EXPECTED)
    return np.array([(np.nan, np.nan) if own is None else (at.x(), at.y()) for at, own in zip(middles, used)])


def coarse(answer: Answer, features: Sequence[QgsFeature], in_degrees: bool) -> tuple[QgsGeometry, list[QgsGeometry]]:
    """The ground that the study covers, and each cluster's, in squares that hold several addresses."""
    every = _points(answer, features)
    places = np.unique(every[~np.isnan(every[:, 0])], axis=0)
    stretch = np.array([1 / max(math.cos(math.radians(round(places[:, 1].mean()))), 0.1) if in_degrees else 1, 1])
    across = float((np.ptp(np.quantile(places, [0.01, 0.99], axis=0), axis=0) / stretch).max()) or (
        0.1 if in_degrees else 1e4
    )

    def cover(points: Any, level: int, share: float) -> tuple[QgsGeometry, int]:
        """At the first level, from this one, whose full squares hold that share of the points."""
        while True:
            size = 2 ** (level / 2) * stretch  # of no relation to any one address
            cells, counts = np.unique(places // size, axis=0, return_counts=True)
            full = set(map(tuple, cells[counts >= (_LEAST if size[1] < 4 * across else 1)].tolist()))
            own = [cell for cell in map(tuple, (points // size).tolist()) if cell in full]
            if len(own) >= share * len(points):
                corners = (np.array([cell, np.add(cell, 1)]) * size for cell in set(own))
                squares = [QgsGeometry.fromRect(QgsRectangle(*each.ravel().tolist())) for each in corners]
                whole = QgsGeometry.unaryUnion(squares)
                whole.convertToMultiType()
                return whole, level
            level += 1

    ground, level = cover(places, math.ceil(2 * math.log2(across / _FINEST)), _COVERED)
    members = (every[rows] for rows in answer.outlined()["clusters"])
    return ground, [cover(own[~np.isnan(own[:, 0])], level, 0.5)[0] for own in members]
