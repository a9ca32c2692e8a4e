"""Installing wheels into a folder of our own.

pip is never asked to resolve dependencies, because it would bring a numpy. We fetch one wheel at a
time, and read from each whether it fits the numpy that QGIS has.
"""

from __future__ import annotations

import email
import operator
import re
import shutil
import sys
import tempfile
import threading
import time
import zipfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ...core.errors import InstallError
from ...core.text import tr
from . import status
from .python import Python
from .status import OLDEST, version_of

_COMPARE = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
_TRIAL = (
    "import numba, shapely; assert numba.njit(lambda x: x + 1)(1) == 2 and shapely.area(shapely.box(0, 0, 1, 1)) == 1"
)
_one_at_a_time = threading.Lock()


def requirement(wheel: Path, name: str) -> str:
    """The versions of a library that a wheel needs, such as ">=1.22,<2.1"."""
    with zipfile.ZipFile(wheel) as archive:
        metadata = archive.read(next(each for each in archive.namelist() if each.endswith(".dist-info/METADATA")))
    lines = email.message_from_bytes(metadata).get_all("Requires-Dist", [])
    found = (re.fullmatch(rf"{name}\s*\(?([<>=!][^;)]*)\)?", line.strip()) for line in lines)
    return ",".join(match[1].replace(" ", "") for match in found if match)


def unmet(versions: str, version: str) -> set[str]:
    """The comparisons of a requirement that a version fails."""

    def padded(text: str) -> tuple[int, ...]:
        return (*version_of(text), 0, 0, 0)[:3]

    return {
        sign
        for sign, bound in re.findall(r"([<>]=?|[=!]=)([^,]+)", versions)
        if not _COMPARE[sign](padded(version), padded(bound))
    }


class _Fetcher:
    def __init__(self, python: Python, wheels: Path | None, folder: Path, feedback: Any) -> None:
        self.python, self.wheels, self.folder, self.feedback = python, wheels, folder, feedback
        self.pip = python.find_pip(wheels)

    def fetch(self, name: str, versions: str) -> Path:
        self.feedback.setProgressText(tr("Fetching {name}").format(name=name))
        place = tempfile.mkdtemp(dir=self.folder)
        source = ["--no-index", "--find-links", self.wheels.as_uri()] if self.wheels else ["--retries", "2"]
        pip = [*self.pip, "--isolated"] if self.wheels else self.pip  # pip's own settings may name other folders
        done, output = self.python.run(
            *pip, "download", "--no-deps", "--only-binary", ":all:", "--dest", place, *source, name + versions
        )
        if done:
            return next(Path(place).glob("*.whl"))
        import numpy

        self.feedback.pushConsoleInfo(re.sub(r"//[^/@\s]+@", "//", output))
        if self.wheels:
            text = tr(
                "{folder} holds no wheel of {name} that fits Python {python} and "
                "numpy {numpy} on this system. See docs/install.md."
            )
        else:
            text = tr(
                "{name} could not be downloaded for Python {python} and numpy "
                "{numpy}. Check the internet connection and QGIS's "
                "proxy settings, and try again; or install from a folder of wheels."
            )
        raise InstallError(
            text.format(folder=self.wheels, name=name, python=sys.version.split()[0], numpy=numpy.__version__)
        )

    def fitting(self, name: str) -> Path:
        """The newest wheel of a library that works with QGIS's numpy."""
        import numpy

        newer = ""
        while True:
            wheel = self.fetch(name, f">={'.'.join(map(str, OLDEST[name]))}{newer}")
            failed = unmet(requirement(wheel, "numpy"), numpy.__version__)
            if not failed:
                return wheel
            if failed & {"<", "<="}:
                text = tr(
                    "This QGIS has numpy {numpy}, which is too new for {wheel}. Use a newer "
                    "{name} once there is one, or the long-term release of QGIS."
                )
                raise InstallError(text.format(numpy=numpy.__version__, wheel=wheel.name, name=name))
            newer = ",<{}.{}".format(*version_of(wheel.name.split("-")[1]))


def install(wheels: Path | None, proxy: Mapping[str, str], feedback: Any) -> list[str]:
    """Install what does not work, from the internet or a folder, and return the wheels' names and versions."""
    if wheels is not None and not wheels.is_dir():
        raise InstallError(
            tr("{folder} is not a folder. Choose the one that holds the wheel files.").format(folder=wheels)
        )
    if not _one_at_a_time.acquire(blocking=False):
        raise InstallError(tr("The libraries are being installed already. Wait for that to finish."))
    try:
        return _install(wheels and wheels.absolute(), proxy, feedback)
    except (OSError, zipfile.BadZipFile) as error:
        text = tr(
            "The libraries could not be stored in {folder} ({reason}). Check the "
            "free space and the permissions, and try again."
        )
        raise InstallError(text.format(folder=status.home(), reason=error)) from error
    finally:
        _one_at_a_time.release()


def _install(wheels: Path | None, proxy: Mapping[str, str], feedback: Any) -> list[str]:
    faulty = status.faults()
    if not faulty:
        feedback.pushInfo(tr("Everything that ZoneScan needs is installed and works."))
        return []
    # The new folder replaces the earlier one, so it must hold whatever that held.
    earlier = status.activate()
    names = [name for name in OLDEST if name in faulty or (earlier and (earlier / name).exists())]
    home = status.home()
    home.mkdir(parents=True, exist_ok=True)
    for leftover in home.iterdir():
        if leftover != earlier:
            shutil.rmtree(leftover, ignore_errors=True)

    work = Path(tempfile.mkdtemp(prefix="unfinished-", dir=home))
    try:
        python = Python(proxy, feedback.isCanceled)
        fetcher = _Fetcher(python, wheels, work, feedback)
        files = []
        for name in names:
            files.append(fetcher.fitting(name))
            feedback.setProgress(15 * len(files))
            if name == "numba":
                files.append(fetcher.fetch("llvmlite", requirement(files[-1], "llvmlite")))
                feedback.setProgress(30)
        feedback.setProgress(60)
        feedback.setProgressText(tr("Unpacking and testing"))
        target = work / "libraries"
        done, output = python.run(
            *fetcher.pip, "--isolated", "install", "--no-deps", "--no-index", "--target", target, *files
        )
        feedback.setProgress(85)
        if done:
            done, output = python.run("-c", _TRIAL, import_path=[str(target), *filter(None, sys.path)])
        if not done:
            feedback.pushConsoleInfo(output)
            text = tr("The libraries do not work on this computer, so they were removed again: {reason}")
            raise InstallError(text.format(reason=(output.strip().splitlines() or ["?"])[-1]))
        target.rename(home / f"{status.COMPLETE}{time.time_ns()}")
    finally:
        shutil.rmtree(work, ignore_errors=True)

    installed = [" ".join(file.name.split("-")[:2]) for file in files]
    feedback.pushInfo(tr("Installed: {names}.").format(names=", ".join(installed)))
    if status.faults():
        raise InstallError(tr("The libraries are installed, but QGIS has loaded older ones. Restart QGIS to use them."))
    return installed
