"""ZoneScan: spatial clusters of any shape, and how sure their borders are."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """Create the plugin. QGIS is imported only here, so `zonescan.core` works without it."""
    from .plugin.main import ZoneScanPlugin

    return ZoneScanPlugin(iface)
