"""The Pythons and libraries that the engine may run on, and where our own libraries live."""

from __future__ import annotations

import json
import platform
import sys
from collections.abc import Iterator
from pathlib import Path

from qgis.core import QgsApplication

from ...core.monitor import Monitor
from .python import Python, Runtime, own_python

_MARK = "engine.json"  # written last of all, so a folder without it is unfinished. Nothing is ever renamed


def mark_as_installed(runtime: Runtime, folder: Path) -> None:
    facts = {"python": None if runtime.python.own else str(runtime.python.path), "borrows": runtime.borrows}
    (folder / _MARK).write_text(json.dumps(facts), encoding="utf-8")


def home() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath()).absolute() / "zonescan" / "engine"


def newest_folder() -> Path | None:
    return max((mark.parent for mark in home().glob(f"*/{_MARK}")), default=None)


def _installed(monitor: Monitor) -> Runtime | None:
    if (folder := newest_folder()) is None:
        return None
    try:
        facts = json.loads((folder / _MARK).read_text(encoding="utf-8"))
        python = own_python(monitor) if facts["python"] is None else Python(Path(facts["python"]))
        return python and Runtime(python, folder, facts["borrows"])
    except (OSError, ValueError, KeyError, TypeError):
        return None


def runtimes(monitor: Monitor) -> Iterator[Runtime]:
    """In the order to try them: what Install made, what release 1.0 installed, and what QGIS has."""
    yield from filter(None, [_installed(monitor)])
    if python := own_python(monitor):
        pattern = f"py{sys.version_info[0]}.{sys.version_info[1]}-numpy*-{platform.machine()}/set-*"
        for folder in sorted(home().with_name("libraries").glob(pattern), key=lambda path: path.name, reverse=True):
            yield Runtime(python, folder)
        yield Runtime(python)
