"""The installer, with real pip and a real QGIS. The tests build stand-in wheels, which lead to the real libraries."""

import importlib.util
import platform
import sys
import zipfile
from pathlib import Path

import numpy as np
import pytest
from layers import Log, assert_plus, grid, run, scan
from qgis.core import QgsNetworkAccessManager, QgsProcessingException, QgsSettings

from zonescan.core import Monitor
from zonescan.plugin.engine import install, jobs, python, runtimes
from zonescan.plugin.engine.proxy import proxy_variables
from zonescan.plugin.engine.python import Python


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


def leading_to(name):
    """Code that puts the real library in its own module's place."""
    places = [str(Path(importlib.util.find_spec(each).origin).parents[1]) for each in (name, "numba", "numpy")]
    return (
        f"import sys\nown = __file__.rsplit('/', 2)[0]\nsys.path[:] = {places} + [p for p in sys.path if p != own]\n"
        f"sys.path[:] = [p for p in sys.path if 'broken' not in p]\ndel sys.modules['{name}']\nimport {name}\n"
    )


def fill(folder, numpy=True, code=None):
    folder.mkdir()
    wheel(folder, "numba", "0.99.0", needs=["numpy>=99"])
    wheel(folder, "numba", "0.98.1", code or leading_to("numba"), [f"numpy (<99,>={np.__version__})", "llvmlite<0.91"])
    wheel(folder, "shapely", "2.9.0", leading_to("shapely"))
    for version in ("0.90.2", "0.91.0"):
        wheel(folder, "llvmlite", version)
    if numpy:
        wheel(folder, "numpy", "98.0.0", leading_to("numpy"))
    return str(folder)


@pytest.fixture(autouse=True)
def bare(tmp_path, monkeypatch):
    """A new profile, in a QGIS whose numba is broken and whose shapely is old, with no other Python and no network."""
    for name, code in {"numba": "raise OSError('a DLL is missing')", "shapely": "__version__ = '1.8.5'"}.items():
        (tmp_path / "broken" / name).mkdir(parents=True)
        (tmp_path / "broken" / name / "__init__.py").write_text(code)
    for name in ("numba", "shapely"):
        importlib.import_module(name)
    monkeypatch.syspath_prepend(tmp_path / "broken")
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", str(tmp_path))
    monkeypatch.setattr(python, "other_places", lambda *_: [])
    for module in (runtimes, install):
        monkeypatch.setattr(module, "home", lambda: tmp_path / "perfil de saúde" / "engine")
    jobs.retire_all()
    yield
    jobs.retire_all()


def installed():
    return sorted(path.name for path in runtimes.newest_folder().glob("*.dist-info"))


class Staged(Log):
    def __init__(self, cancel_at=None):
        super().__init__()
        self.stages, self.cancel_at = [], cancel_at

    def setProgressText(self, text):
        self.stages.append(text)
        if text == self.cancel_at:
            self.cancel()


def test_failed_attempts_leave_nothing_and_a_good_one_serves(tmp_path):
    good, faulty = fill(tmp_path / "rodas de saúde"), fill(tmp_path / "faulty", code="raise ImportError('bad build')")
    crashing = fill(tmp_path / "crashing", code="import os; os.abort()")
    with pytest.raises(QgsProcessingException, match=r"a DLL is missing.*1\.8\.5 is too old.*zonescan:install"):
        scan(grid())
    with pytest.raises(QgsProcessingException, match=r"office filter.*From a folder"):  # it offers nothing at all
        run("install")
    wheel(tmp_path, "pip", "99.0")
    for parameters, log, message in [
        ({}, None, r"(?s)python\.org.*no wheels of numba"),
        ({"WHEELS": str(tmp_path / "broken")}, None, r"(?s)holds no wheels.*install\.md.*\(Python 3\.\d+"),
        ({"WHEELS": faulty}, None, "bad build"),
        ({"WHEELS": crashing}, None, "Python stops when it loads"),
        ({"WHEELS": good, "PYTHON": __file__}, None, "not a Python"),
        ({"WHEELS": good}, Staged("Testing the libraries"), "cancelled"),
    ]:
        with pytest.raises(QgsProcessingException, match=message):
            run("install", log, **parameters)
        assert not list(runtimes.home().iterdir())
    log = Staged()
    assert "numba" in run("install", log, WHEELS=good)["INSTALLED"]
    assert log.stages[-1].startswith("Compiling the scans")
    assert installed() == [
        f"{name}.dist-info" for name in ("llvmlite-0.90.2", "numba-0.98.1", "numpy-98.0.0", "shapely-2.9.0")
    ]
    assert_plus(scan(grid()))
    assert run("install", WHEELS=good)["INSTALLED"] == ""


def test_a_folder_of_wheels_without_numpy_uses_qgis_own(tmp_path):
    run("install", WHEELS=fill(tmp_path / "wheels", numpy=False))
    assert installed() == [f"{name}.dist-info" for name in ("llvmlite-0.90.2", "numba-0.98.1", "shapely-2.9.0")]
    assert_plus(scan(grid()))


def test_the_libraries_of_release_1_0_still_serve(tmp_path):
    key = f"py{sys.version_info[0]}.{sys.version_info[1]}-numpy{np.__version__}-{platform.machine()}"
    for name in ("numba", "shapely"):
        folder = runtimes.home().with_name("libraries") / key / "set-1" / name
        folder.mkdir(parents=True)
        (folder / "__init__.py").write_text(leading_to(name))
    assert_plus(scan(grid()))


def test_where_qgis_python_is_locked_down_another_serves_or_the_user_is_told_first(tmp_path, monkeypatch):
    obstacle, log = Python.obstacle, Staged()
    monkeypatch.setattr(Python, "obstacle", lambda self, monitor: "locked" if self.own else obstacle(self, monitor))
    with pytest.raises(QgsProcessingException, match=r"(?s)python\.org.*locked"):
        run("install", log)
    assert "Downloading the libraries" not in log.stages
    other = tmp_path / "python3"
    other.write_text(f'#!/bin/sh\necho "Welcome"\n{sys.executable} "$@"\n')
    other.chmod(0o755)
    run("install", WHEELS=fill(tmp_path / "wheels"), PYTHON=str(other))
    assert next(runtimes.runtimes(Monitor())).python == Python(other)
    assert_plus(scan(grid()))
    jobs.retire_all()
    other.unlink()
    assert f"{other} cannot be started" in jobs.lacking(Monitor())


def test_a_program_that_never_answers_is_given_up(tmp_path, monkeypatch):
    monkeypatch.setattr(python, "_PROBE_SECONDS", 0.5)
    (tmp_path / "silent").write_text("#!/bin/sh\nsleep 600\n")
    (tmp_path / "silent").chmod(0o755)
    assert Python(tmp_path / "silent").identity(Monitor()) is None
