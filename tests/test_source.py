import ast
import graphlib
import importlib
import json
import re

import pytest

from tools.develop.package import ROOT
from zonescan.core.compute.jit import KERNEL_SOURCES

pytestmark = pytest.mark.quick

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


# Each entry imports only from itself and from those before it. Names in one string are peers.
ORDER = {
    "core": [
        "errors findings text options monitor",
        "settings",
        "compute",
        "tables",
        "satscan geography",
        "zones",
        "baselines",
        "inference",
        "scans",
        "results",
        "studies reporting",
        "questions",
        "records",
        "api",
        "__init__",
    ],
    "core/tables": ["cells", "layout", "reading", "rows", "checks", "read suggestion", "__init__"],
    "core/zones": ["__init__ likelihood table search mix", "windows", "graphs"],
    "plugin": ["__init__ compat", "engine", "inputs", "outputs", "algorithms", "provider host main"],
}


def files_imported(path):
    """Our own files that a file imports, whether at its top, in a function or for its annotations alone."""
    for node in ast.walk(SOURCES[path]):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = path.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            for alias in node.names:
                places = (base / alias.name, base / alias.name / "__init__", base, base / "__init__")
                yield next(file for place in places if (file := place.with_suffix(".py")) in SOURCES)


@pytest.mark.parametrize("folder", ORDER)
def test_folders_import_one_way(folder):
    ranks = {name: rank for rank, names in enumerate(ORDER[folder]) for name in names.split()}
    rank = {
        path: ranks[path.relative_to(ROOT / folder).with_suffix("").parts[0]]
        for path in SOURCES
        if ROOT / folder in path.parents
    }
    assert [(path, other) for path in rank for other in files_imported(path) if rank.get(other, 0) > rank[path]] == []


def test_no_files_import_each_other_in_a_ring():
    order = graphlib.TopologicalSorter({path: set(files_imported(path)) for path in SOURCES}).static_order()
    assert len(list(order)) == len(SOURCES)


def test_the_plugin_and_the_panel_reach_the_tables_by_one_file():
    outside = [path for path in SOURCES if ROOT / "core" not in path.parents]
    used = {other for path in outside for other in files_imported(path) if ROOT / "core" / "tables" in other.parents}
    assert used == {ROOT / "core" / "tables" / "__init__.py"}


def test_only_its_own_folder_knows_a_records_keys():
    keys = set()

    def gather(value):
        if isinstance(value, dict):
            keys.update(value)
        for each in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
            gather(each)

    for path in (ROOT / "tests" / "released").glob("*/results/*.json"):
        gather({**json.loads(path.read_text(encoding="utf-8")), "parameters": 0, "join": 0, "findings": 0})
    readers = (
        "core/reporting",
        "core/questions",
        "core/results",
        "plugin/outputs/documents",
        "plugin/outputs/layers",
        "ui",
    )
    found = [
        f"{path.name}:{node.lineno} {node.slice.value}"
        for path, tree in SOURCES.items()
        if any(ROOT / folder in path.parents for folder in readers)
        for node in ast.walk(tree)
        if isinstance(node, ast.Subscript) and isinstance(node.slice, ast.Constant) and node.slice.value in keys
        if not (str(node.slice.value).isupper() or "outlined" in ast.unparse(node.value))
    ]
    assert len(keys) > 100
    assert found == []


def test_core_has_few_loose_files():
    assert len(list((ROOT / "core").glob("*.py"))) <= 6


def test_the_cache_is_keyed_by_every_file_with_a_kernel():
    compiling = {
        path for path in SOURCES if re.search(r"@(kernel|helper|inline|instruction)", path.read_text(encoding="utf-8"))
    }
    assert compiling <= {path for pattern in KERNEL_SOURCES for path in (ROOT / "core").glob(pattern)}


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
