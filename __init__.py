"""ZoneScan: spatial clusters of any shape, and how sure their borders are."""

from __future__ import annotations

import os
import sys
from typing import Any

# numba caches compiled code by its source's path, so every link to this folder should lead to the same one.
__path__ = [os.path.dirname(os.path.realpath(__file__))]

# On an upgrade or a reload, QGIS forgets only the modules that an import statement loaded.
for _stale in [name for name in sys.modules if name.startswith(f"{__name__}.")]:
    del sys.modules[_stale]


def classFactory(iface: Any) -> Any:
    """Create the plugin. QGIS is imported only here, so `zonescan.core` works without it."""
    from .plugin.main import ZoneScanPlugin

    return ZoneScanPlugin(iface)
