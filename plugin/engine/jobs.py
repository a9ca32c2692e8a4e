"""Handing jobs to the engine. Each gets a process to itself, which then stays warm for the next."""

from __future__ import annotations

import threading
from collections.abc import Mapping
from typing import Any

from qgis.core import Qgis, QgsMessageLog

from ...core.errors import EngineError, InstallError
from ...core.monitor import Monitor
from ...core.text import tr
from .child import Child
from .python import Runtime
from .runtimes import runtimes

_MOST_IDLE = 2
_SETTLE_SECONDS = 2.0  # a cancelled job has this long to end before its process is ended,
_WAIT_SECONDS = 0.6  # and a new job waits this long for that process rather than start another

_changed = threading.Condition()
_children: set[Child] = set()  # all that may be used again
_idle: list[Child] = []  # the last used is last
_settling: set[Child] = set()


class LibrariesMissing(InstallError):
    def __init__(self, faults: str) -> None:
        text = tr(
            "ZoneScan needs libraries that this QGIS lacks: {faults}. Press 'Install' in the ZoneScan panel, or run "
            "its 'Install libraries' tool (zonescan:install)."
        )
        super().__init__(text.format(faults=faults))
        self.faults = faults


def run_job(job: Mapping[str, Any], monitor: Monitor, previews: bool = False) -> dict[str, Any]:
    """See `core.api.jobs`."""
    child = _take(monitor)
    try:
        return child.ask(job, monitor, previews)
    finally:
        _give_back(child)


def lacking(monitor: Monitor) -> str:
    """What keeps the engine from starting; nothing if it is ready."""
    try:
        _give_back(_take(monitor))
    except LibrariesMissing as error:
        return error.faults
    return ""


def _log(text: str) -> None:
    QgsMessageLog.logMessage(text, "ZoneScan", Qgis.MessageLevel.Warning, False)


def start(runtime: Runtime, monitor: Monitor, thorough: bool = False) -> tuple[Child, dict[str, str]]:
    """A child whose libraries work, and their versions."""
    child = None
    try:
        child = Child(runtime, _log)
        found = child.ask({"job": "check", "thorough": thorough}, monitor)
        if found["faults"]:
            raise LibrariesMissing("; ".join(found["faults"]))
    except BaseException as error:
        if child:
            child.end()
        if isinstance(error, EngineError):
            raise LibrariesMissing(
                tr("Python stops when it loads numba and shapely") if child else str(error)
            ) from error
        raise
    return child, found["versions"]


def retire_all(at_once: bool = False) -> None:
    """End the idle processes. The others end with their jobs, or `at_once`."""
    with _changed:
        ending = list(_children if at_once else _idle)
        _children.clear()
        _idle.clear()
    for child in ending:
        child.end()


def _take(monitor: Monitor) -> Child:
    with _changed:
        _changed.wait_for(lambda: _idle or not _settling, _WAIT_SECONDS)
        while _idle:
            if (child := _idle.pop()).is_alive():
                return child
            _children.discard(child)
            child.end()
    monitor.progress(tr("Starting"), 0.0)
    failures = []
    for runtime in runtimes(monitor):
        try:
            child = start(runtime, monitor)[0]
        except LibrariesMissing as error:
            failures.append(error)
            place = f"{runtime.python.path}, {runtime.folder or 'QGIS'}"
            QgsMessageLog.logMessage(f"{place}: {error.faults}", "ZoneScan", Qgis.MessageLevel.Info, False)
        else:
            with _changed:
                _children.add(child)
            return child
    # The first is the one that should have worked: what Install made, if it has been run.
    raise failures[0] if failures else LibrariesMissing(tr("{name} is not installed").format(name="numba"))


def _give_back(child: Child) -> None:
    def keep_or_end() -> None:
        fit = child.settle(_SETTLE_SECONDS) and child.is_alive()
        with _changed:
            _settling.discard(child)
            if fit := fit and child in _children and len(_idle) < _MOST_IDLE:
                _idle.append(child)
            else:
                _children.discard(child)
            _changed.notify_all()
        if not fit:
            child.end()

    if child.busy:
        with _changed:
            _settling.add(child)
        threading.Thread(target=keep_or_end, name="zonescan-settling", daemon=True).start()
    else:
        keep_or_end()
