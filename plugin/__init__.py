"""QGIS's side. Loading it imports no numpy, numba or shapely: runs import those when they start."""

from pathlib import Path

RESOURCES = Path(__file__).absolute().parents[1] / "resources"
