"""Starting a Python in a hidden process, and telling whether it can serve the engine."""

from __future__ import annotations

import json
import os
import platform
import re
import signal
import subprocess  # nosec B404
import sys
import sysconfig
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from ...core.monitor import Monitor
from ...core.text import tr
from .places import other_places, own_places

OLDEST_PYTHON = (3, 9)

_PROBE_SECONDS = 20  # a program that has not answered a short question by then is no Python
_IDENTITY = (
    "import json, os, platform, sys; print(json.dumps({'version': list(sys.version_info[:3]), 'size': sys.maxsize, "
    "'machine': platform.machine(), 'library': os.path.realpath(os.__file__), 'program': sys.executable}))"
)
# QGIS sets these for its own Python. They would send another to QGIS's files.
_QGIS_OWN = ("PYTHON", "__PYVENV", "LD_LIBRARY_PATH", "LD_PRELOAD", "DYLD_")
_VARIABLES = {
    "PYTHONIOENCODING": "utf-8",
    "NUMBA_DISABLE_JIT": "0",
    "OPENBLAS_NUM_THREADS": "1",  # the engine has threads of its own
    "PIP_USER": "0",
    "PIP_REQUIRE_VIRTUALENV": "0",
}


def start_hidden(command: Sequence[str | Path], variables: Mapping[str, str], **pipes: Any) -> subprocess.Popen[bytes]:
    """Start a program by its full path, with no shell and no window, and out of reach of a terminal's Ctrl+C."""
    return subprocess.Popen(  # nosec B603
        list(command),
        env=variables,
        cwd=Path(command[0]).parent,  # not the user's documents, whose files would shadow modules
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        start_new_session=True,
        **pipes,
    )


def _output(
    command: Sequence[str | Path], variables: Mapping[str, str], monitor: Monitor, seconds: float
) -> tuple[bool, str]:
    """(whether a program succeeded in time, what it printed). Cancelling ends it, and all that it started."""
    deadline = time.monotonic() + seconds
    try:
        process = start_hidden(
            command, variables, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
        )
    except OSError as error:
        return False, str(error)
    with process:
        try:
            while time.monotonic() < deadline:
                monitor.check()
                with suppress(subprocess.TimeoutExpired):
                    output = process.communicate(timeout=0.1)[0]
                    return process.returncode == 0, output.decode("utf-8", "replace")
            return False, ""
        finally:
            if process.poll() is None and sys.platform != "win32":
                with suppress(OSError):
                    os.killpg(process.pid, signal.SIGKILL)
            process.kill()


class Python(NamedTuple):
    path: Path
    own: bool = False  # whether it is the one that QGIS embeds

    def variables(self) -> dict[str, str]:
        kept = {name: value for name, value in os.environ.items() if self.own or not name.startswith(_QGIS_OWN)}
        conda = self.path.parent / "Library" / "bin"  # on Windows, conda keeps Python's DLLs here
        if not self.own and conda.is_dir():
            kept["PATH"] = os.pathsep.join([str(conda), kept.get("PATH", "")])
        return {**kept, **_VARIABLES}

    def run(
        self,
        arguments: Sequence[str | Path],
        monitor: Monitor,
        variables: Mapping[str, str] | None = None,
        seconds: float = float("inf"),
    ) -> tuple[bool, str]:
        return _output([self.path, *arguments], {**self.variables(), **(variables or {})}, monitor, seconds)

    def identity(self, monitor: Monitor) -> dict[str, Any] | None:
        """What it says of itself; None if it is no working Python."""
        found = re.search(r'\{"version.*\}', self.run(["-S", "-c", _IDENTITY], monitor, seconds=_PROBE_SECONDS)[1])
        return json.loads(found[0]) if found else None

    def obstacle(self, monitor: Monitor) -> str:
        """Why it cannot run the engine, as far as that shows before any download."""
        identity = self.identity(monitor)
        if identity is None:
            return tr("it is not a Python that starts")
        if tuple(identity["version"]) < OLDEST_PYTHON or identity["size"] < 2**32:
            return tr("it is older than Python 3.9, or not a 64-bit one")
        if sys.platform == "darwin":
            command = ["/usr/bin/codesign", "--display", "--verbose", "--entitlements", "-", identity["program"]]
            if is_locked_down(_output(command, os.environ, monitor, _PROBE_SECONDS)[1]):
                return tr("macOS does not let it load other libraries")
        return ""


def is_locked_down(signature: str) -> bool:
    """Whether, by `codesign`'s account, a program may not load others' libraries or run code that it has compiled."""
    hardened = re.search(r"flags=0x\w+\([^)]*(runtime|library-validation)", signature) is not None
    loads = "disable-library-validation" in signature
    compiles = "allow-unsigned-executable-memory" in signature or "disable-executable-page-protection" in signature
    return hardened and not (loads and compiles)


_own: list[Python] = []


class Runtime(NamedTuple):
    python: Python
    folder: Path | None = None  # our own libraries
    borrows: bool = True  # whether QGIS's libraries serve too

    def import_path(self) -> list[str]:
        borrowed = [entry for entry in sys.path if isinstance(entry, str) and entry] if self.borrows else []
        return [str(self.folder), *borrowed] if self.folder else borrowed


def own_python(monitor: Monitor) -> Python | None:
    """The program of the Python that QGIS embeds. `sys.executable` may be QGIS, or any Python on the PATH."""
    ours = {
        "version": list(sys.version_info[:3]),
        "size": sys.maxsize,
        "machine": platform.machine(),
        "library": os.path.realpath(os.__file__),
    }
    prefixes = [Path(sys.prefix), Path(sys.base_prefix), Path(sysconfig.get_config_var("prefix") or sys.prefix)]
    places = own_places(sys.platform, Path(sys.executable or "qgis"), prefixes, sysconfig.get_python_version())
    for python in () if _own else (Python(path, True) for path in places):
        if ours.items() <= (python.identity(monitor) or {}).items():
            _own.append(python)
            break
    return _own[0] if _own else None


def every_python(monitor: Monitor) -> Iterator[Python]:
    """QGIS's own, then each other one once."""
    own, seen = own_python(monitor), set()
    for python in [*filter(None, [own]), *map(Python, other_places(sys.platform, os.environ))]:
        identity = python.identity(monitor)
        if identity and identity["library"] not in seen:
            seen.add(identity["library"])
            yield python if python.own else Python(Path(identity["program"] or python.path))  # past any shim
