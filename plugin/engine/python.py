"""Finding and running the Python that QGIS embeds, and its pip."""

from __future__ import annotations

import os
import subprocess
import sys
import sysconfig
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path

from ...core.errors import Cancelled, InstallError
from ...core.text import tr

_IDENTITY = "import sys, platform; print(sys.version_info[:2], sys.maxsize, platform.machine())"


def candidates(system: str, executable: Path, prefixes: Sequence[Path], version: str) -> list[Path]:
    """The interpreters that may be QGIS's own, likeliest first. On Windows and macOS `executable` is QGIS."""
    beside = executable.parent
    if system == "win32":  # OSGeo4W, the standalone installer and conda keep it in the prefix
        places = [*(prefix / "python.exe" for prefix in prefixes), beside / "python3.exe", beside / "python.exe"]
    else:  # Linux, Flatpak, conda and the older macOS bundles; then builds with vcpkg
        names = (f"bin/python{version}", "bin/python3", f"tools/python3/python{version}")
        places = [prefix / name for prefix in prefixes for name in names]
    if system == "darwin":
        # In newer bundles "python" is a script that sets up the real one. qgis_process is a bundle within the bundle.
        bundles = [folder for folder in executable.parents if folder.name == "MacOS"]
        places = [
            folder / name for folder in bundles for name in ("python", "bin/python3", f"python{version}")
        ] + places
    if executable.name.lower().startswith("python"):
        places.insert(0, executable)
    return [path for path in dict.fromkeys(places) if path.is_file()]


class Python:
    """Runs QGIS's Python in a hidden process that stops when `cancelled` says so."""

    def __init__(self, variables: Mapping[str, str], cancelled: Callable[[], bool]) -> None:
        import platform

        self.cancelled = cancelled
        self.variables = {
            **os.environ,
            **variables,
            "PYTHONIOENCODING": "utf-8",
            "PIP_USER": "0",
            "PIP_REQUIRE_VIRTUALENV": "0",
        }
        prefixes = [Path(sys.prefix), Path(sys.base_prefix)]
        for self.path in candidates(
            sys.platform, Path(sys.executable or "qgis"), prefixes, sysconfig.get_python_version()
        ):
            if f"{sys.version_info[:2]} {sys.maxsize} {platform.machine()}" in self.run("-c", _IDENTITY)[1]:
                return
        raise InstallError(
            tr("QGIS's own Python could not be found. Install numba and shapely with the tool that installed QGIS.")
        )

    def run(self, *arguments: str | Path, import_path: Sequence[str] = ()) -> tuple[bool, str]:
        """(whether it succeeded, what it printed)."""
        variables = {**self.variables, "PYTHONPATH": os.pathsep.join(import_path)} if import_path else self.variables
        try:
            process = subprocess.Popen(
                [self.path, *arguments],
                env=variables,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                cwd=self.path.parent,  # not the user's documents, whose files would shadow modules
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        except OSError as error:
            return False, str(error)
        with process:
            while not self.cancelled():
                try:
                    output = process.communicate(timeout=0.1)[0]
                except subprocess.TimeoutExpired:
                    continue
                return process.returncode == 0, output.decode("utf-8", "replace")
            process.kill()
        raise Cancelled(tr("The run was cancelled. Nothing was written."))

    def find_pip(self, wheels: Path | None) -> list[str]:
        """The arguments that start pip. It runs from a wheel where it is not installed, as in Flatpak."""
        for arguments in (["-m", "pip"], *([str(wheel / "pip")] for wheel in _pip_wheels(wheels))):
            if self.run(*arguments, "--version")[0]:
                return [*arguments, "--disable-pip-version-check", "--no-input", "--no-cache-dir"]
        raise InstallError(
            tr(
                "QGIS's Python has no pip. Add it with the tool that installed "
                "QGIS (its package is python3-pip), or install "
                "from a folder of wheels that also holds pip's wheel."
            )
        )


def _pip_wheels(wheels: Path | None) -> Iterator[Path]:
    bundled = Path(sysconfig.get_path("stdlib")) / "ensurepip" / "_bundled"
    for folder in filter(None, (bundled, sysconfig.get_config_var("WHEEL_PKG_DIR"), wheels)):
        yield from sorted(Path(folder).glob("pip-*.whl"), reverse=True)
