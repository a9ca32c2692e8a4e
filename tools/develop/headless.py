"""Start QGIS with no display, on a scratch profile, with Processing and the plugin loaded."""

from __future__ import annotations

import atexit
import os
import shutil
import tempfile
from typing import Any

_alive: list[Any] = []


def start() -> Any:
    """Return the plugin."""
    if not _alive:
        profile = tempfile.mkdtemp(prefix="zonescan-")
        atexit.register(shutil.rmtree, profile, ignore_errors=True)
        os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=profile)
        os.environ.setdefault("XDG_RUNTIME_DIR", profile)
        from qgis.core import QgsApplication

        application = QgsApplication([], True)
        application.initQgis()
        from processing.core.Processing import Processing

        import zonescan

        Processing.initialize()
        plugin = zonescan.classFactory(None)
        plugin.use_language("en")
        plugin.initProcessing()
        _alive.extend([plugin, application])
        atexit.register(application.exitQgis)
    return _alive[0]
