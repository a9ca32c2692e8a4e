"""ZoneScan: spatial clusters of any shape, and how sure their borders are."""

from __future__ import annotations

import os
from typing import Any

# numba caches compiled code by its source's path, so every link to this folder should lead to the same one.
__path__ = [os.path.dirname(os.path.realpath(__file__))]


def classFactory(iface: Any) -> Any:
    """Create the plugin. QGIS is imported only here, so `zonescan.core` works without it."""
    from .plugin.main import ZoneScanPlugin

    return ZoneScanPlugin(iface)
