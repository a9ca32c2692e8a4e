"""Rules that hold for the source as a whole."""

import ast
import gc
import importlib
import re
import shutil
import string
import subprocess
import sys
import zipfile

import headless
import package
import pytest
import translations
from layers import grid, scan
from package import ROOT
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication

from zonescan.core import jit
from zonescan.core.options import VERSION
from zonescan.plugin.collector import no_full_collections

SOURCES = {
    path: ast.parse(path.read_text(encoding="utf-8"))
    for name in ("core", "plugin", "ui")
    for path in (ROOT / name).rglob("*.py")
}


def imports(path):
    """The top-level names that a file imports: our own packages, and libraries."""
    for node in ast.walk(SOURCES[path]):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            inside = path.relative_to(ROOT).parts[: -node.level] if node.level else ()
            yield from ([*inside, *(node.module or alias.name).split(".")][0] for alias in node.names)


@pytest.mark.parametrize(
    ("package_name", "barred"),
    [
        ("core", {"plugin", "ui", "qgis", "processing", "osgeo"}),
        ("ui", {"plugin", "numba", "shapely"}),
        ("plugin", set()),
    ],
)
def test_imports_run_one_way(package_name, barred):
    used = {name for path in SOURCES if path.relative_to(ROOT).parts[0] == package_name for name in imports(path)}
    assert not used & {*barred, "PyQt5", "PyQt6", "multiprocessing", "zonescan"}


def test_the_source_follows_qt6s_rules():
    """QGIS's migration rules: scoped enums, and none of the names that Qt 6 drops."""
    gone = {
        "exec_",
        "QRegExp",
        "QDesktopWidget",
        "qApp",
        "MidButton",
        "TextColorRole",
        "BackgroundColorRole",
        "HighQualityAntialiasing",
        "resources_rc",
    }
    modules = [
        importlib.import_module(f"qgis.{name}")
        for name in ("core", "gui", "PyQt.QtCore", "PyQt.QtGui", "PyQt.QtWidgets", "PyQt.QtNetwork")
    ]
    classes = {name: value for module in modules for name, value in vars(module).items() if isinstance(value, type)}
    faults = []
    for path, tree in SOURCES.items():
        for node in ast.walk(tree):
            name = getattr(node, "attr", None) or getattr(node, "id", None) or getattr(node, "name", None)
            owner = getattr(getattr(node, "value", None), "id", None) if isinstance(node, ast.Attribute) else None
            kind = type(getattr(classes.get(owner), name, None)) if owner else type(None)
            unscoped = type(kind).__name__ in ("enumtype", "EnumMeta", "EnumType") and path.name != "compat.py"
            if unscoped or name in gone or (name == "QVariant" and path.name != "compat.py"):
                faults.append(f"{path.name}:{node.lineno} {name}")
    assert not faults


def test_loading_the_plugin_imports_no_heavy_library():
    code = (
        "import sys, qgis.core; before = set(sys.modules); import zonescan.plugin.main; "
        "print({'numba', 'shapely', 'numpy', 'matplotlib'} & set(sys.modules) - before)"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "set()\n"


def test_a_run_gives_the_garbage_collector_its_settings_back():
    before = gc.get_threshold()
    with no_full_collections():
        scan(grid())
        assert gc.get_threshold() != before
    assert gc.get_threshold() == before


def test_every_algorithm_has_help():
    algorithms = QgsApplication.processingRegistry().providerById("zonescan").algorithms()
    assert len(algorithms) == 13
    assert all(len(algorithm.shortHelpString()) > 100 for algorithm in algorithms)


def test_the_cache_follows_the_sources_and_spares_other_plugins(tmp_path):
    import numba

    copy = shutil.copytree(ROOT / "core", tmp_path / "core")
    keys = [jit.cache_key("a", copy), jit.cache_key("b", copy)]
    with (copy / "zones" / "walker.py").open("a") as file:
        file.write("\n")
    assert len({*keys, jit.cache_key("a", copy)}) == 3
    assert numba.config.CACHE_DIR == ""
    assert ROOT not in jit.CACHE.parents


def test_the_zip_is_what_the_plugin_repository_expects(tmp_path):
    with zipfile.ZipFile(package.build(tmp_path)) as archive:
        names = archive.namelist()
    assert all(
        name.startswith("zonescan/") and not re.search(r"/\.|/tests/|/tools/|__pycache__", name) for name in names
    )
    needed = ("__init__.py", "metadata.txt", "LICENSE", package.metadata()["icon"], "resources/i18n/zonescan_pt_BR.qm")
    assert {f"zonescan/{name}" for name in needed} <= set(names)
    assert package.metadata()["version"] == VERSION


def test_the_wheel_lists_every_package_of_the_engine():
    listed = set(re.findall(r'"zonescan\.(core[\w.]*)",', (ROOT / "pyproject.toml").read_text()))
    assert listed == {".".join(path.parent.relative_to(ROOT).parts) for path in (ROOT / "core").rglob("__init__.py")}


def test_the_documented_example_runs_without_qgis():
    example = re.search(
        r"```python\n(.*?)```.*?```text\n(.*?)```", (ROOT / "docs" / "python.md").read_text(encoding="utf-8"), re.S
    )
    code = f"import sys\nsys.modules['qgis'] = sys.modules['PyQt5'] = None\n{example[1]}"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == example[2]


@pytest.fixture
def portuguese():
    headless.start().use_language("pt_BR")
    yield translations.translations(translations.FOLDER / "zonescan_pt_BR.ts")
    headless.start().use_language("en")


def test_the_translation_is_complete_and_compiled(portuguese):
    def fields(text):
        return {name for _, name, _, _ in string.Formatter().parse(text)} - {None}

    assert list(portuguese) == translations.source_texts()
    for source, translated in portuguese.items():
        assert QCoreApplication.translate("ZoneScan", source) == translated != ""
        assert fields(source) == fields(translated)


def test_a_report_in_portuguese(portuguese, tmp_path):
    assert (
        "(p = 0,010)" in scan(grid(), "pareto", RESAMPLES=9, SMOOTHING=True, REPORT=str(tmp_path / "r.html"))["notes"]
    )
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert all(
        text in report
        for text in ('lang="pt-BR"', "Oliveira FLP", "Cançado ALF", "Duarte AR", "Marshall RJ", "Kulldorff M")
    )
