"""Fetching the engine's libraries into a folder."""

from __future__ import annotations

import re
import shutil
import sysconfig
import tempfile
import zipfile
from collections.abc import Iterator, Mapping
from pathlib import Path

from ...core.monitor import Monitor
from .python import Python
from .server import OLDEST

_REQUIREMENTS = [f"{name}>={'.'.join(map(str, version))}" for name, version in OLDEST.items()]  # they bring numpy


class Pip:
    """It takes wheels from the internet, or only from the folder `wheels`."""

    def __init__(self, python: Python, wheels: Path | None, proxy: Mapping[str, str], monitor: Monitor) -> None:
        self.python, self.wheels, self.proxy, self.monitor = python, wheels, proxy, monitor
        # It runs from a wheel where it is not installed, as in Flatpak.
        ways = (["-m", "pip"], *([str(wheel / "pip")] for wheel in _pip_wheels(wheels)))
        self.command = next((way for way in ways if python.run([*way, "--version"], monitor)[0]), None)

    def install(self, folder: Path, *more: str) -> tuple[bool, str]:
        """(whether it succeeded, what pip printed). Wheels alone are taken, so no compiler is needed."""
        source = ["--retries", "2"]
        if self.wheels:  # pip's own settings may name other folders
            source = ["--isolated", "--no-index", "--find-links", self.wheels.as_uri()]
        quiet = ["--disable-pip-version-check", "--no-input", "--no-cache-dir", "--no-compile", "--no-warn-conflicts"]
        arguments: list[str | Path] = [
            *(self.command or []),
            "install",
            *quiet,
            *source,
            "--only-binary",
            ":all:",
            "--target",
            folder,
        ]
        scratch = folder.with_name(f"{folder.name}-scratch")  # pip leaves its downloads behind when it is cancelled
        scratch.mkdir(exist_ok=True)
        try:
            variables = {**self.proxy, **dict.fromkeys(("TMPDIR", "TEMP", "TMP"), str(scratch))}
            done, output = self.python.run([*arguments, *more, *_REQUIREMENTS], self.monitor, variables)
        finally:
            shutil.rmtree(scratch, ignore_errors=True)
        return done, re.sub(r"//[^/@\s]+@", "//", output)  # a proxy's login

    def reaches_packages(self, folder: Path) -> bool:
        """Behind a filter, pip finds nothing and reports no fault. Every index has pip itself, for any Python."""
        arguments = ["download", "--disable-pip-version-check", "--no-input", "--no-cache-dir", "--no-deps"]
        try:
            return self.python.run(
                [*(self.command or []), *arguments, "--dest", folder, "pip"], self.monitor, self.proxy
            )[0]
        finally:
            shutil.rmtree(folder, ignore_errors=True)

    def install_beside(self, folder: Path, numpy: str) -> tuple[bool, str]:
        """Install what fits a version of numpy that is already there. An empty wheel stands in for it."""
        info = f"numpy-{numpy}.dist-info"
        with tempfile.TemporaryDirectory() as scratch:
            wheel = Path(scratch, f"numpy-{numpy}-py3-none-any.whl")
            with zipfile.ZipFile(wheel, "w") as archive:
                archive.writestr(f"{info}/METADATA", f"Metadata-Version: 2.1\nName: numpy\nVersion: {numpy}\n")
                archive.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
                archive.writestr(f"{info}/RECORD", "")
            outcome = self.install(folder, str(wheel))
        shutil.rmtree(folder / info, ignore_errors=True)
        return outcome


def is_network_fault(output: str) -> bool:
    return (
        re.search(r"Retrying|ConnectionError|ProxyError|SSLError|timed out|HTTP error|Client Error", output) is not None
    )


def _pip_wheels(wheels: Path | None) -> Iterator[Path]:
    bundled = Path(sysconfig.get_path("stdlib")) / "ensurepip" / "_bundled"
    for folder in filter(None, (bundled, sysconfig.get_config_var("WHEEL_PKG_DIR"), wheels)):
        yield from sorted(Path(folder).glob("pip-*.whl"), reverse=True)
