import os
import sys
import sysconfig
from pathlib import Path

import pytest

from zonescan.core import Monitor
from zonescan.plugin.engine import python
from zonescan.plugin.engine.pip import Pip
from zonescan.plugin.engine.places import other_places, own_places
from zonescan.plugin.engine.python import Python, is_locked_down, own_python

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
    assert own_places(system, tmp_path / executable, [tmp_path / prefix], "3.12")[0] == tmp_path / python


@pytest.mark.parametrize(
    ("system", "wanted", "stubs"),
    [
        (
            "darwin",
            [
                "Library/Frameworks/Python.framework/Versions/3.13/bin/python3",
                "Library/Frameworks/Python.framework/Versions/3.9/bin/python3",
                "opt/homebrew/bin/python3.12",
                "home/miniforge3/bin/python3",
                "tools/python3",
            ],
            ["usr/bin/python3", "opt/homebrew/bin/python3.12-config"],
        ),
        (
            "win32",
            [
                "local/Programs/Python/Python312/python.exe",
                "local/Programs/Python/Python39/python.exe",
                "home/anaconda3/python.exe",
            ],
            ["WindowsApps/python.exe"],
        ),
        ("linux", ["usr/local/bin/python3", "usr/bin/python3", "tools/python3"], []),
    ],
)
def test_finding_other_pythons(system, wanted, stubs, tmp_path):
    for name in wanted + stubs:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    path = (";" if system == "win32" else ":").join(
        str(tmp_path / name) for name in ("tools", "WindowsApps", "usr/bin")
    )
    variables = {
        "HOME": tmp_path / "home",
        "USERPROFILE": tmp_path / "home",
        "LOCALAPPDATA": tmp_path / "local",
        "PATH": path,
    }
    assert other_places(system, variables, tmp_path) == [tmp_path / name for name in wanted]


def test_a_python_of_the_same_version_is_not_taken_for_qgis_own(tmp_path, monkeypatch):
    ours = own_python(Monitor())
    other = tmp_path / "python3"
    other.write_text(f'#!/bin/sh\n{ours.path} "$@" | sed \'s|"library": "|&/elsewhere|\'\n')
    other.chmod(0o755)
    monkeypatch.setattr(sys, "executable", str(other))
    monkeypatch.setattr(python, "_own", [])
    assert Python(other).identity(Monitor())["version"] == list(sys.version_info[:3])
    assert own_python(Monitor()).path.parent == ours.path.parent


def test_another_python_gets_none_of_qgis_settings(monkeypatch):
    monkeypatch.setenv("PYTHONHOME", "/nowhere")
    assert Python(Path(sys.executable)).obstacle(Monitor()) == ""
    assert Python(Path(sys.executable), own=True).variables()["PYTHONHOME"] == "/nowhere"
    assert "not a Python" in Python(Path(os.devnull)).obstacle(Monitor())


def test_what_a_signature_allows():
    hardened, allow = "CodeDirectory v=20500 flags=0x10000(runtime) hashes=3+7\n", "[Key] com.apple.security.cs."
    assert is_locked_down(hardened)
    assert is_locked_down(f"{hardened}{allow}disable-library-validation")
    assert not is_locked_down(f"{hardened}{allow}disable-library-validation {allow}disable-executable-page-protection")
    assert not is_locked_down("CodeDirectory v=20400 flags=0x20002(adhoc,linker-signed)")
    assert not is_locked_down("code object is not signed at all")


def test_pip_runs_from_a_wheel_or_is_missed(tmp_path, monkeypatch):
    (tmp_path / "sitecustomize.py").write_text(
        "import sys\nsys.path[:] = [p for p in sys.path if not p.endswith('-packages')]"
    )
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    assert Path(Pip(own_python(Monitor()), None, {}, Monitor()).command[0]).parent.suffix == ".whl"
    monkeypatch.setattr(sysconfig, "get_config_var", lambda name: None)
    assert Pip(own_python(Monitor()), tmp_path, {}, Monitor()).command is None
