"""What to tell someone before the engine's libraries are installed."""

from __future__ import annotations

import platform
import sys

from ..core.text import tr


def what_it_takes() -> str:
    size = tr("'Install' downloads about 80 MB into your QGIS profile (270 MB on disk), and takes a few minutes.")
    return f"{size} {mac_advice() if sys.platform == 'darwin' else tr('It needs no administrator rights.')}"


def mac_advice() -> str:
    """numba's last release for Intel Macs ends at Python 3.13."""
    return tr(
        "On a Mac, ZoneScan needs a Python beside QGIS's own. If you have none, first install Python {version} from "
        "python.org, which takes an administrator. If you have one that is not found, use 'Choose Python…'."
    ).format(version="3.13" if platform.machine() == "x86_64" else tr("3.13 or 3.14"))
