"""Where Pythons are found: QGIS's own, and those that people install."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from pathlib import Path

_CONDAS = ("miniforge3", "mambaforge", "miniconda3", "anaconda3", "opt/miniconda3", "opt/anaconda3")


def own_places(system: str, executable: Path, prefixes: Sequence[Path], version: str) -> list[Path]:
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


def other_places(system: str, variables: Mapping[str, str], root: Path = Path("/")) -> list[Path]:
    """Pythons from python.org, Homebrew, conda, the system and the PATH, in that order; newer ones first."""
    home = Path(variables.get("USERPROFILE" if system == "win32" else "HOME") or root)
    searches: list[tuple[Path, str]]
    if system == "win32":
        local, programs, data = (
            Path(variables.get(name) or root) for name in ("LOCALAPPDATA", "PROGRAMFILES", "PROGRAMDATA")
        )
        searches = [(local, "Programs/Python/Python3*/python.exe"), (local, "Python/pythoncore-3*/python.exe")]
        searches.append((programs, "Python3*/python.exe"))
        searches += [(folder, f"{conda}/python.exe") for folder in (home, local, data) for conda in _CONDAS]
    else:
        searches = [(root, "Library/Frameworks/Python.framework/Versions/3.*/bin/python3")]
        for folder in ("opt/homebrew", "usr/local", "opt/local"):
            searches += [(root, f"{folder}/bin/python3"), (root, f"{folder}/bin/python3.*[0-9]")]
        searches += [(folder, f"{conda}/bin/python3") for folder in (home, root / "opt") for conda in _CONDAS]
        searches.append((root, "Library/Developer/CommandLineTools/usr/bin/python3"))
        searches.append((root, "usr/bin/python3"))
    folders = variables.get("PATH", "").split(";" if system == "win32" else ":")
    name = "python.exe" if system == "win32" else "python3"
    searches += [(Path(folder), name) for folder in folders if Path(folder).is_absolute()]

    def is_stub(path: Path) -> bool:
        """These only open a window that offers to install something."""
        return path.parent.name == "WindowsApps" or (system == "darwin" and path == root / "usr/bin/python3")

    found = (path for folder, pattern in searches for path in sorted(folder.glob(pattern), key=_numbers, reverse=True))
    return [path for path in dict.fromkeys(found) if not is_stub(path) and path.is_file()]


def _numbers(path: Path) -> list[int]:
    return [int(digits) for digits in re.findall(r"\d+", str(path))]
