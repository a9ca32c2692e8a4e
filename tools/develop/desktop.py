"""Start desktop QGIS on a scratch profile. Run as a script, it opens with the plugin and the sample.

It is the system's QGIS, or the one in the conda environment that ZONESCAN_QGIS names.
"""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import IO

ROOT = Path(__file__).resolve().parents[2]
CONDA = os.environ.get("ZONESCAN_QGIS")

_RUNNER = """
import os, runpy, sys, traceback
from qgis.PyQt.QtCore import QTimer

def zonescan_script():
    sys.stdout, sys.stderr, status = sys.__stdout__, sys.__stderr__, 0
    sys.excepthook = sys.__excepthook__  # QGIS would wait in a dialog
    sys.path.append({root!r})
    try:
        runpy.run_path({script!r}, run_name="__main__")
    except SystemExit as stop:
        status = int(stop.code or 0)
    except BaseException:
        traceback.print_exc()
        status = 1
    sys.stdout.flush()
    if {leave!r}:
        os._exit(status)

QTimer.singleShot(300, zonescan_script)
"""


def make_profile(folder: Path, language: str = "en", theme: str = "default", linked: bool = True) -> Path:
    profile = folder / "profiles" / "default"
    (profile / "QGIS").mkdir(parents=True)
    (profile / "python" / "plugins").mkdir(parents=True)
    if linked:
        (profile / "python" / "plugins" / "zonescan").symlink_to(ROOT)
    (profile / "QGIS" / "QGIS3.ini").write_text(
        f"[PythonPlugins]\n{'zonescan=true' if linked else ''}\nprocessing=true\ndb_manager=false\nMetaSearch=false\n"
        f"[locale]\noverrideFlag=true\nuserLocale={language}\n[UI]\nUITheme={theme}\n"
        "[qgis]\ncheckVersion=false\n[plugin-manager]\nautomatically-check-for-updates=false\n"
        "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
        "[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\n"
        "[fonts]\ndownloadMissingFonts=false\n"
    )
    return profile


def environment(bare: bool = False) -> dict[str, str]:
    """With this Python's libraries on QGIS's path, or with the system's alone."""
    variables = {
        name: value for name, value in os.environ.items() if not name.startswith(("QT_", "QGIS_", "PYTHON", "PYTEST"))
    }
    libraries = [entry for entry in sys.path if entry.startswith(sys.prefix) and entry.endswith("site-packages")]
    return {**variables, "PATH": "/usr/bin:/bin", "PYTHONPATH": "" if bare or CONDA else os.pathsep.join(libraries)}


def run(
    script: Path,
    folder: Path,
    variables: Mapping[str, str] | None = None,
    on_screen: bool = False,
    seconds: float | None = 900,
    output: IO[bytes] | None = None,
) -> int:
    """Run a script in QGIS, with the profiles in `folder`. Off screen, QGIS ends with the script."""
    runner = folder / "runner.py"
    runner.write_text(_RUNNER.format(root=str(ROOT), script=str(script), leave=not on_screen))
    command = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", str(folder), "--code", str(runner)]
    if CONDA:
        command = [str(shutil.which("micromamba")), "run", "-p", CONDA, *command]
    screen = [] if on_screen else ["xvfb-run", "-a", "-s", "-screen 0 1366x768x24"]
    limit = ["timeout", str(seconds)] if seconds else []
    return subprocess.run(
        [*screen, *limit, *command],
        env=variables or environment(),
        cwd=folder,
        stdout=output,
        stderr=output,
        check=False,
    ).returncode


def run_fresh(script: Path, language: str = "en", theme: str = "default", **variables: str) -> int:
    with tempfile.TemporaryDirectory() as name:
        make_profile(Path(name), language, theme)
        return run(script, Path(name), {**environment(), **variables})


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        make_profile(Path(scratch))
        opening = Path(scratch, "opening.py")
        opening.write_text("from tools.develop import driving\ndriving.open_panel().setup.load_example()\n")
        sys.exit(run(opening, Path(scratch), on_screen=True, seconds=None))
