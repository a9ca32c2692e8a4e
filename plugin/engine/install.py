"""Giving the engine libraries of its own, on the first Python that can load them."""

from __future__ import annotations

import re
import shutil
import sys
import threading
import time
from collections.abc import Mapping
from pathlib import Path

from qgis.core import Qgis, QgsMessageLog

from ...core.errors import InstallError
from ...core.findings import Finding
from ...core.monitor import Monitor
from ...core.text import tr
from ...ui.installing import mac_advice
from . import jobs
from .pip import Pip, is_network_fault
from .python import Python, Runtime, every_python, own_python
from .runtimes import home, mark_as_installed, newest_folder

_MOST_DOWNLOADS = 3  # of libraries that then fail their trial

_one_at_a_time = threading.Lock()


class _Unfit(Exception):
    """Why one Python will not do. Another may."""


def install(wheels: Path | None, program: Path | None, proxy: Mapping[str, str], monitor: Monitor) -> list[str]:
    """Install what is missing, from the internet or a folder, and return the libraries' names and versions.

    With a `program`, install for that Python, whatever is there already.
    """
    if wheels is not None and not wheels.is_dir():
        text = tr("{folder} is not a folder. Choose the one that holds the wheel files.")
        raise InstallError(text.format(folder=wheels))
    if not _one_at_a_time.acquire(blocking=False):
        raise InstallError(tr("The libraries are being installed already. Wait for that to finish."))
    try:
        if program is None and not jobs.lacking(monitor):
            monitor.note(Finding("ready", "Everything that ZoneScan needs is installed and works."))
            return []
        return _install(wheels and wheels.absolute(), program, proxy, monitor)
    except OSError as error:
        text = tr(
            "The libraries could not be stored in {folder} ({reason}). Check the free space and the permissions, and "
            "try again."
        )
        raise InstallError(text.format(folder=home(), reason=error)) from error
    finally:
        _one_at_a_time.release()


def _install(wheels: Path | None, program: Path | None, proxy: Mapping[str, str], monitor: Monitor) -> list[str]:
    home().mkdir(parents=True, exist_ok=True)
    for leftover in set(home().iterdir()) - {newest_folder()}:
        shutil.rmtree(leftover, ignore_errors=True)
    monitor.progress(tr("Looking for a Python"), 0.0)
    reasons, downloads = [], 0
    for python in every_python(monitor) if program is None else [_chosen(program, monitor)]:
        folder = home() / f"set-{time.time_ns()}"
        try:
            return _install_for(python, wheels, proxy, folder, monitor)
        except BaseException as error:
            downloads += folder.exists()
            shutil.rmtree(folder, ignore_errors=True)
            if not isinstance(error, _Unfit):
                raise
            identity = python.identity(monitor) or {}
            version = ".".join(map(str, identity.get("version", "?")))
            reasons.append(f"{python.path} (Python {version}, {identity.get('machine', '?')}): {error}.")
            monitor.note(reasons[-1])
        if downloads == _MOST_DOWNLOADS:
            break
    raise InstallError("\n".join([_advice(wheels), *reasons]))


def _chosen(program: Path, monitor: Monitor) -> Python:
    own = own_python(monitor)
    python = own if own and own.path.resolve() == program.resolve() else Python(program.absolute())
    if python.identity(monitor) is None:
        text = tr("{path} is not a Python that starts. Choose another, or press 'Install' to let ZoneScan find one.")
        raise InstallError(text.format(path=program))
    return python


def _advice(wheels: Path | None) -> str:
    if wheels and not any(wheels.glob("*.whl")):
        text = tr("{folder} holds no wheels (.whl files). The page docs/install.md says how to fill it.")
        return text.format(folder=wheels)
    if wheels:
        text = tr(
            "The wheels in {folder} do not work with any Python here. The page docs/install.md says how to fill it."
        )
        return text.format(folder=wheels)
    if sys.platform == "darwin":
        return mac_advice()
    return tr(
        "No Python here can run ZoneScan's engine. Install Python 3.13 or later with pip, from python.org or your "
        "system's packages, and then press 'Install' again. If you have a Python already, point to it with 'Choose "
        "Python…'."
    )


def _install_for(
    python: Python, wheels: Path | None, proxy: Mapping[str, str], folder: Path, monitor: Monitor
) -> list[str]:
    if obstacle := python.obstacle(monitor):
        raise _Unfit(obstacle)
    pip = Pip(python, wheels, proxy, monitor)
    if pip.command is None:
        raise _Unfit(tr("it has no pip (the package python3-pip, or pip's wheel in a folder of wheels)"))
    monitor.progress(tr("Unpacking the libraries") if wheels else tr("Downloading the libraries"), 0.0)
    runtime = Runtime(python, folder, _fetch(pip, folder))
    monitor.progress(tr("Testing the libraries"), 0.0)
    try:
        child, versions = jobs.start(runtime, monitor, thorough=True)
    except jobs.LibrariesMissing as error:
        raise _Unfit(error.faults) from error
    child.end()
    mark_as_installed(runtime, folder)
    jobs.retire_all()
    installed = [f"{name} {version}" for name, version in versions.items()]
    monitor.note(
        Finding(
            "installed",
            "Installed: {names}, on {python}.",
            names=", ".join(installed[1:]),
            python=f"{installed[0]} ({python.path})",
        )
    )
    return installed[1:]


def _fetch(pip: Pip, folder: Path) -> bool:
    """Fill the folder, and tell whether it borrows QGIS's numpy: a folder of wheels need not hold one."""
    done, output = pip.install(folder)
    if done:
        return False
    if pip.wheels and pip.python.own:
        import numpy

        if pip.install_beside(folder, numpy.__version__)[0]:
            return True
    QgsMessageLog.logMessage(output, "ZoneScan", Qgis.MessageLevel.Warning, False)
    last = (re.findall(r"(?m)^ERROR: (.*)", output) or output.strip().splitlines() or ["?"])[-1].strip()
    if re.search(r"No space left|Permission denied|WinError (5|32|112)\]", output):
        raise OSError(last)
    if not pip.wheels and (is_network_fault(output) or not pip.reaches_packages(folder)):
        raise InstallError(
            tr(
                "The libraries could not be downloaded. There is no connection, or a proxy or an office filter is in "
                "the way. Check QGIS's network settings and try again; or fetch them on another computer, as "
                "docs/install.md says, and install 'From a folder…'."
            )
        )
    if re.search("No matching distribution|ResolutionImpossible", output):
        raise _Unfit(tr("there are no wheels of numba, numpy and shapely for it"))
    raise _Unfit(f"pip: {last.rstrip('.')}")
