"""The parameters with which a SaTScan project is run."""

from __future__ import annotations

from enum import IntEnum

from ..settings.readers import AUDIENCE
from ..settings.scanning import ALPHA, MAX_CLUSTERS, SEED, THREADS
from ..settings.setting import Kind, Setting

NAME = "satscan"  # the algorithm's id


class Search(IntEnum):
    AS_ASKED = 0
    AUTOMATIC = 1
    WATCH = 2


PROJECT = Setting("PARAMETERS", Kind.FILE, "SaTScan parameter file", files="SaTScan (*.prm);;* (*)")
SCAN = Setting(
    "SCAN",
    Search,
    "Scan",
    Search.AS_ASKED,
    choices=("As the project asks", "Automatic (any shape)", "Watch"),
    optional=True,
)
PARAMETERS = (
    PROJECT,
    Setting("MAP", Kind.POLYGONS, "Polygons to draw the result on", optional=True),
    Setting("MAP_ID", Kind.FIELD, "Their field with the locations' ids (empty: detect)", optional=True, layer="MAP"),
    SCAN,
    ALPHA,
    SEED,
    THREADS,
    MAX_CLUSTERS,
    *AUDIENCE,
)
