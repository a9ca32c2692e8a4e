"""Longitudes and latitudes under a CRS in metres or feet. QGIS imports this, so it uses no library."""

from __future__ import annotations

from collections.abc import Sequence

from ..errors import InputError
from ..findings import Finding

_ORIGIN = 0.1  # of its size: a floor plan starts this near to 0, 0


def may_be_degrees(bounds: Sequence[float]) -> bool:
    west, south, east, north = bounds
    return west >= -181 and east <= 361 and south >= -90.001 and north <= 90.001


def refuse_degrees(bounds: Sequence[float], kilometre: float) -> None:
    """`kilometre` is that length in the map's units."""
    west, south, east, north = bounds
    size = max(east - west, north - south)
    if kilometre >= 500 and may_be_degrees(bounds) and max(abs(west), abs(south)) > _ORIGIN * size:
        message = (
            "The layer's CRS is in metres or feet, but its coordinates look like degrees of longitude and latitude: "
            "x runs from {west} to {east}, and y from {south} to {north}. Assign it a CRS in degrees, such as "
            "EPSG:4326. If the map really is so small, assign it none."
        )
        facts = {name: f"{value:.5g}" for name, value in zip(("west", "south", "east", "north"), bounds)}
        raise InputError(Finding("degrees_as_metres", message, **facts))
