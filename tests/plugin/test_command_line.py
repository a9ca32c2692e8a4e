"""qgis_process, on a clone that is read-only and has spaces and accents in its path."""

import re
import shutil
import subprocess
import zipfile

import pytest
from layers import CELLS, PLUS, grid, rows_of, saved

from tools.develop import dated_example, desktop, package
from zonescan.core import read_record


@pytest.fixture(scope="module")
def qgis_process(tmp_path_factory):
    folder = tmp_path_factory.mktemp("perfil de saúde")
    plugins = desktop.make_profile(folder, linked=False) / "python" / "plugins"
    with zipfile.ZipFile(package.build(folder)) as archive:
        archive.extractall(plugins)
    files = sorted(plugins.rglob("*"))
    for path in files:
        path.chmod(0o555)
    variables = {
        **desktop.environment(),
        "QT_QPA_PLATFORM": "offscreen",
        "QGIS_CUSTOM_CONFIG_PATH": str(folder),
        "PYTHONDONTWRITEBYTECODE": "1",
    }
    # Debian 12's wrapper passes a flag that its binary rejects.
    binary = shutil.which("qgis_process.bin") or "qgis_process"

    def run(*arguments, **parameters):
        command = [
            binary,
            *arguments,
            *["--"] * bool(parameters),
            *(f"{name}={value}" for name, value in parameters.items()),
        ]
        done = subprocess.run(
            command, env=variables, cwd=folder, capture_output=True, text=True, timeout=600, check=False
        )
        return done.returncode, done.stdout + done.stderr

    run("plugins", "enable", "zonescan")
    yield run
    assert sorted(plugins.rglob("*")) == files


def test_a_scan_and_a_refusal(qgis_process, tmp_path):
    fields = {"INPUT": saved(grid(), tmp_path / "map.shp"), "CASES": "cases", "OUTPUT": tmp_path / "out.gpkg"}
    status, output = qgis_process(
        "run", "zonescan:circular", POPULATION="population", REPORT=tmp_path / "report.html", **fields
    )
    assert (status, "One area stands out" in output) == (0, True), output
    assert [row["id"] for row in rows_of(str(tmp_path / "out.gpkg")) if row["zs_cluster"]] == PLUS
    status, output = qgis_process("run", "zonescan:circular", **fields)
    assert (status != 0, "Choose a population field" in output, "Traceback" in output) == (True, True, False), output


def test_the_model_from_a_table(qgis_process, tmp_path):
    rows = [f"{cell};{age};{6 if cell in PLUS else 1};500\n" for cell in CELLS for age in ("young", "old")]
    (tmp_path / "table.csv").write_text("Deaths by age\nregion;age;cases;population\n" + "".join(rows))
    inputs = {
        "regions": saved(grid(inside=2), tmp_path / "map.gpkg"),
        "region_id": "id",
        "table": tmp_path / "table.csv",
        "table_id": "region",
    }
    columns = {"cases": "cases", "population": "population", "strata": "age"}
    outputs = {
        "scan:regions": tmp_path / "regions.gpkg",
        "scan:clusters": tmp_path / "clusters.gpkg",
        "scan:report": tmp_path / "report.html",
    }
    status, output = qgis_process("run", "zonescan:Table to age-adjusted clusters", **inputs, **columns, **outputs)
    assert status == 0, output
    assert [row["id"] for row in rows_of(str(tmp_path / "regions.gpkg")) if row["zs_cluster"]] == PLUS


def test_the_model_that_compares(qgis_process, tmp_path):
    outputs = {
        name: tmp_path / f"{name.split(':')[0]}.gpkg"
        for name in ("circular:clusters", "pareto:clusters", "both:agreement")
    }
    model = str(package.ROOT / "resources" / "models" / "two_scans_compared.model3")
    status, output = qgis_process(
        "run", model, regions=saved(grid(), tmp_path / "map.gpkg"), cases="cases", population="population", **outputs
    )
    assert status == 0, output
    assert (1, 1) in [(row["rank"], row["pareto_rank"]) for row in rows_of(str(tmp_path / "both.gpkg"))]


def test_the_manuals_weekly_watch_finds_the_simulated_outbreak(qgis_process, tmp_path):
    manual = (desktop.ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
    command = re.search(r"zonescan:watch --json -- (.*?)```", manual, re.DOTALL)[1]
    settings = dict(re.findall(r"(\w+)=(\S+)", command))
    settings.update({name: shutil.copy(desktop.ROOT / settings[name], tmp_path) for name in ("INPUT", "TABLE")})
    settings.update({name: tmp_path / settings[name] for name in ("PREVIOUS", "RESULT", "REPORT")})
    for delay, statuses in ((14, []), (7, ["new"]), (0, ["continuing"])):  # the tutorial's three weeks
        settings.update(DELAY=delay, OUTPUT=tmp_path / "regions.gpkg")
        status, output = qgis_process("run", "zonescan:watch", **settings)
        assert (status, "ALARM_COUNT" in output) == (0, True), output
        assert [each["status"] for each in read_record(settings["RESULT"])["clusters"] if each["alarm"]] == statuses
    found = {row["name"] for row in rows_of(str(tmp_path / "regions.gpkg")) if row["zs_cluster"]}
    assert {"Davidson"} < found <= set(dated_example.OUTBREAK)
