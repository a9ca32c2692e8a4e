"""Which libraries work, and where our own copies live."""

from __future__ import annotations

import importlib
import os
import platform
import re
import sys
import threading
from pathlib import Path
from types import ModuleType

from qgis.core import QgsApplication

from ...core.errors import InstallError
from ...core.text import tr

OLDEST = {"numba": (0, 56), "shapely": (2, 0)}
COMPLETE = "set-"  # an installed folder gets this prefix last of all

_importing = threading.Lock()


def version_of(text: str) -> tuple[int, ...]:
    """The leading numbers of a version."""
    match = re.match(r"\d+(\.\d+)*", text)
    return tuple(map(int, match[0].split("."))) if match else ()


def home() -> Path:
    """Wheels fit one Python and one numpy, and a QGIS upgrade may change either."""
    import numpy

    key = f"py{sys.version_info[0]}.{sys.version_info[1]}-numpy{numpy.__version__}-{platform.machine()}"
    return _root() / key


def _root() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath()) / "zonescan" / "libraries"


def activate() -> Path | None:
    """Put the newest of our own folders, if there is one, first on the import path. It holds no numpy."""
    newest = max(home().glob(f"{COMPLETE}*"), default=None)
    if newest is not None and str(newest) not in sys.path:
        deactivate()
        sys.path.insert(0, str(newest))
        importlib.invalidate_caches()
    return newest


def deactivate() -> None:
    sys.path[:] = [entry for entry in sys.path if _root() not in Path(entry).parents]


def _import(name: str) -> ModuleType:
    """On Linux, shapely's wheel would call QGIS's GEOS in place of the newer one that it brings and expects."""
    if name != "shapely" or name in sys.modules or not hasattr(os, "RTLD_DEEPBIND"):
        return importlib.import_module(name)
    flags = sys.getdlopenflags()
    sys.setdlopenflags(flags | os.RTLD_DEEPBIND)
    try:
        return importlib.import_module(name)
    finally:
        sys.setdlopenflags(flags)


def _forget(name: str) -> None:
    packages = (name, "llvmlite") if name == "numba" else (name,)
    for module in [each for each in list(sys.modules) if each.split(".")[0] in packages]:
        del sys.modules[module]


def _version(name: str) -> str | None:
    """The version that we would get. An old one is not loaded just to ask: that takes a restart to undo."""
    from importlib import metadata

    try:
        listed: str | None = metadata.version(name)
    except metadata.PackageNotFoundError:
        listed = None
    loaded = getattr(sys.modules.get(name), "__version__", None)
    # Newer QGIS loads the system's shapely at every start, so no restart would ever bring ours.
    if name == "shapely" and loaded and listed and version_of(loaded) < OLDEST[name] <= version_of(listed):
        _forget(name)
        return listed
    return loaded or listed


def _fault(name: str) -> str | None:
    version = _version(name)
    try:
        if not version or version_of(version) >= OLDEST[name]:
            version = _import(name).__version__
    except Exception as error:  # a broken library may raise anything
        _forget(name)
        if isinstance(error, ModuleNotFoundError) and error.name == name:
            return tr("{name} is not installed").format(name=name)
        return tr("{name} does not work ({reason})").format(
            name=name, reason=(str(error).splitlines() or ["?"])[0][:200]
        )
    if version_of(version) < OLDEST[name]:
        return tr("{name} {version} is too old").format(name=name, version=version)
    return None


def faults() -> dict[str, str]:
    """What is wrong with each library that is not usable. This imports them, so it is slow the first time."""
    try:
        activate()
    except ImportError as error:
        text = tr("QGIS's own numpy does not work ({reason}). Repair or reinstall QGIS: ZoneScan never installs numpy.")
        raise InstallError(text.format(reason=error)) from error
    with _importing:
        return {name: fault for name in OLDEST if (fault := _fault(name))}


def require() -> None:
    if found := faults():
        text = tr(
            "ZoneScan needs libraries that this QGIS lacks: {faults}. Press "
            "'Install' in the ZoneScan panel, or run its "
            "'Install libraries' tool (zonescan:install)."
        )
        raise InstallError(text.format(faults="; ".join(found.values())))
