"""The installer, with real pip and a real QGIS, on stand-in wheels that the tests build."""

import os
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsNetworkAccessManager, QgsSettings

from tools.develop import desktop
from zonescan.core.errors import InstallError
from zonescan.plugin.engine.install import unmet
from zonescan.plugin.engine.proxy import proxy_variables
from zonescan.plugin.engine.python import Python, candidates

LAYOUTS = {
    "OSGeo4W": ("win32", "bin/qgis-bin.exe", "apps/Python312", "apps/Python312/python.exe", ["bin/python3.exe"]),
    "OSGeo4W's qgis_process": (
        "win32",
        "apps/qgis/bin/qgis_process.exe",
        "apps/Python312",
        "apps/Python312/python.exe",
        [],
    ),
    "conda on Windows": ("win32", "env/Library/bin/qgis.exe", "env", "env/python.exe", ["python.exe"]),
    "conda on macOS": ("darwin", "env/QGIS.app/Contents/MacOS/QGIS", "env", "env/bin/python3.12", []),
    "conda on Linux": ("linux", "env/bin/qgis", "env", "env/bin/python3.12", ["usr/bin/python3"]),
    "older macOS bundle": (
        "darwin",
        "QGIS.app/Contents/MacOS/QGIS",
        "QGIS.app/Contents/MacOS",
        "QGIS.app/Contents/MacOS/bin/python3",
        [],
    ),
    "newer macOS bundle": (
        "darwin",
        "QGIS.app/Contents/MacOS/QGIS",
        "QGIS.app/Contents/Frameworks",
        "QGIS.app/Contents/MacOS/python",
        ["QGIS.app/Contents/MacOS/python3.12"],
    ),
    "its qgis_process": (
        "darwin",
        "QGIS.app/Contents/MacOS/qgis_process.app/Contents/MacOS/qgis_process",
        "QGIS.app/Contents/Frameworks",
        "QGIS.app/Contents/MacOS/python",
        [],
    ),
    "vcpkg": ("darwin", "build/qgis", "installed", "installed/tools/python3/python3.12", []),
    "Flatpak": ("linux", "app/bin/qgis", "usr", "usr/bin/python3", []),
    "Debian": ("linux", "usr/bin/python3", "usr", "usr/bin/python3", ["usr/bin/python3.12"]),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_finding_qgis_own_python(layout, tmp_path):
    system, executable, prefix, python, others = LAYOUTS[layout]
    for name in (executable, python, *others):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    assert candidates(system, tmp_path / executable, [tmp_path / prefix], "3.12")[0] == tmp_path / python


def test_requirements():
    assert [unmet(">=1.22,<2.1,!=1.22.1", version) for version in ("1.24.2", "1.21", "2.1.0rc1", "1.22.1")] == [
        set(),
        {">="},
        {"<"},
        {"!="},
    ]


def test_pip_runs_from_a_wheel_or_is_missed_clearly(tmp_path, monkeypatch):
    (tmp_path / "sitecustomize.py").write_text(
        "import sys\nsys.path[:] = [p for p in sys.path if not p.endswith('-packages')]"
    )
    python = Python({"PYTHONPATH": str(tmp_path)}, lambda: False)
    assert Path(python.find_pip(None)[0]).parent.suffix == ".whl"
    monkeypatch.setattr(sysconfig, "get_config_var", lambda name: None)
    with pytest.raises(InstallError, match="no pip"):
        python.find_pip(tmp_path)


def test_qgis_proxy_settings_reach_pip():
    assert proxy_variables() == {}
    settings = {
        "proxyEnabled": True,
        "proxyType": "HttpProxy",
        "proxyHost": "127.0.0.1",
        "proxyPort": 3128,
        "proxyUser": "ana",
        "proxyPassword": "p@ss",
    }
    try:
        for key, value in settings.items():
            QgsSettings().setValue(f"proxy/{key}", value)
        QgsNetworkAccessManager.instance().setupDefaultProxyAndCache()
        assert proxy_variables()["HTTPS_PROXY"] == "http://ana:p%40ss@127.0.0.1:3128"
    finally:
        QgsSettings().remove("proxy")
        QgsNetworkAccessManager.instance().setupDefaultProxyAndCache()


def wheel(folder, name, version, code="", needs=()):
    with zipfile.ZipFile(folder / f"{name}-{version}-py3-none-any.whl", "w") as archive:
        info = f"{name}-{version}.dist-info"
        archive.writestr(f"{name}/__init__.py", f"__version__ = '{version}'\n{code}")
        archive.writestr(
            f"{info}/METADATA",
            f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n"
            + "".join(f"Requires-Dist: {each}\n" for each in needs),
        )
        archive.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        archive.writestr(f"{info}/RECORD", "")


SESSION = """
import sys
from tools.develop import headless
headless.start()
import processing
from qgis.core import QgsApplication
from layers import Log, grid, scan
import shapely  # an old one, as newer QGIS loads it by itself
assert shapely.__version__ == "1.8.5"
assert QgsApplication.processingRegistry().algorithmById("zonescan:pareto")
from zonescan.plugin.engine import status

def attempt(work):
    try:
        print(work())
    except Exception as error:
        print(type(error).__name__, error)
    print([path.name[:4] for path in status.home().glob("*")])

class Cancelling(Log):
    def setProgressText(self, text):
        if "Unpacking" in text:
            self.cancel()

attempt(lambda: scan(grid()))
for folder in sys.argv[1:]:
    log = Cancelling() if "!" in folder else Log()
    attempt(lambda: processing.run("zonescan:install", {"WHEELS": folder.rstrip("!")}, feedback=log))
print(sorted(path.name for path in status.activate().iterdir() if "-" not in path.name), status.faults())
"""


def test_a_broken_numba_and_an_old_shapely_are_replaced_after_failed_attempts(tmp_path):
    broken, empty, faulty, good = folders = [
        tmp_path / name for name in ("broken", "empty", "faulty", "rodas de saúde")
    ]
    for folder in (*folders, broken / "numba", broken / "shapely"):
        folder.mkdir()
    (broken / "numba" / "__init__.py").write_text("raise OSError('a DLL is missing')")
    (broken / "shapely" / "__init__.py").write_text("__version__ = '1.8.5'\n__getattr__ = lambda name: object")
    (broken / "shapely-1.8.5.egg-info").write_text("Name: shapely\nVersion: 1.8.5\n")
    for folder, code in ((faulty, "raise ImportError('bad build')"), (good, "def njit(f): return f")):
        wheel(folder, "numba", "0.99.0", needs=["numpy>=99"])
        wheel(folder, "numba", "0.98.1", code, [f"numpy (<99,>={np.__version__})", "llvmlite<0.91,>=0.90.0dev0"])
        wheel(folder, "numpy", "99.0.0")
        wheel(folder, "shapely", "2.9.0", "box = area = lambda *corners: 1")
        for version in ("0.90.2", "0.91.0"):
            wheel(folder, "llvmlite", version)
    paths = os.pathsep.join(map(str, (broken, desktop.ROOT, desktop.ROOT / "tests")))
    # With no index to ask, pip fails as it does with no network, and sends nothing anywhere.
    offline = {"PYTHONPATH": paths, "PIP_NO_INDEX": "1", "PIP_FIND_LINKS": str(empty)}
    command = [sys.executable, "-c", SESSION, "", str(empty), str(faulty), f"{good}!", str(good), str(good)]
    done = subprocess.run(command, env={**os.environ, **offline}, capture_output=True, text=True, check=False)
    lines = done.stdout.splitlines()
    expected = [
        "a DLL is missing",
        "proxy settings",
        "holds no wheel of numba",
        "bad build",
        "cancelled",
        "numba 0.98.1, llvmlite 0.90.2",
        "'INSTALLED': ''",
    ]
    assert [text in line for text, line in zip(expected, lines[::2])] == [True] * 7, done.stdout + done.stderr
    assert "zonescan:install" in lines[0]
    assert lines[1::2] == ["[]"] * 5 + ["['set-']"] * 2
    assert lines[-1] == "['llvmlite', 'numba', 'shapely'] {}"
