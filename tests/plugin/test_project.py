import re
import shutil
import string
import subprocess
import sys
import zipfile

import pytest
from layers import grid, scan
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication

from tools.develop import headless, package, translations
from tools.develop.package import ROOT
from zonescan.core.compute import jit
from zonescan.core.options import VERSION


def test_loading_the_plugin_imports_no_heavy_library():
    code = (
        "import sys, qgis.core; before = set(sys.modules); import zonescan.plugin.main; "
        "print({'numba', 'shapely', 'numpy', 'matplotlib'} & set(sys.modules) - before)"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "set()\n"


def test_every_algorithm_has_help():
    algorithms = QgsApplication.processingRegistry().providerById("zonescan").algorithms()
    assert len(algorithms) == 18
    assert all(len(algorithm.shortHelpString()) > 100 for algorithm in algorithms)


def test_the_cache_follows_the_sources_and_spares_other_plugins(tmp_path):
    import numba

    copy = shutil.copytree(ROOT / "core", tmp_path / "core")
    keys = [jit.cache_key("a", copy), jit.cache_key("b", copy)]
    with (copy / "zones" / "graphs" / "walker.py").open("a") as file:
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
    assert "p = 0,010" in scan(grid(), "pareto", RESAMPLES=9, SMOOTHING=True, REPORT=str(tmp_path / "r.html"))["notes"]
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert all(
        text in report
        for text in ('lang="pt-BR"', "Oliveira FLP", "Cançado ALF", "Duarte AR", "Marshall RJ", "Kulldorff M")
    )
