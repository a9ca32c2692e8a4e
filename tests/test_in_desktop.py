import shutil
from pathlib import Path

from tables import as_text

from tools import maps
from tools.develop import desktop


def test_the_panel_in_desktop_qgis(tmp_path):
    folder = Path(__file__).parent / "ui"
    arguments = [
        str(folder),
        f"--confcutdir={folder}",
        "-p",
        "no:cacheprovider",
        "-p",
        "no:faulthandler",
        "--capture=sys",
        f"--junitxml={tmp_path / 'tests.xml'}",
    ]
    script = tmp_path / "inside.py"
    script.write_text(
        f"import faulthandler, sys, pytest\nfaulthandler.enable()\nsys.exit(pytest.main({arguments!r}))\n"
    )
    assert desktop.run_fresh(script) == 0
    assert 'skipped="0"' in (tmp_path / "tests.xml").read_text()


_FIRST_DAY = """
import processing
from qgis.core import QgsProject
from tools.develop import driving

panel = driving.open_panel()
table = {"ID_FIELD": "name", "TABLE": FOLDER + "/t.csv", "TABLE_ID": "county", "CASES": "n"}
layers = {"INPUT": FOLDER + "/monday/nc_sids.gpkg", "OUTPUT": "TEMPORARY_OUTPUT"}
made = processing.runAndLoadResults("zonescan:counts", {**layers, **table})
panel.setup.layer.setLayer(QgsProject.instance().mapLayer(made["OUTPUT"]))
for name in ("REPLICATIONS", "RESAMPLES"):
    panel.setup.options.set_value(name, 99)
driving.run_scan(panel, "pareto")
assert QgsProject.instance().write(FOLDER + "/monday/work.qgz")
"""
_SECOND_DAY = """
from pathlib import Path
from qgis import utils
from qgis.core import QgsProject
from tools.develop import driving

utils.iface.addProject(FOLDER + "/tuesday/work.qgz")
utils.plugins["zonescan"].show_panel()
panel = utils.plugins["zonescan"].panel
results, run = panel.results, panel.results.current()
assert panel.tabs.currentIndex() == 1 and "Robeson" in results.headline.text()
sizes = [run.layer(role).featureCount() for role in ("regions", "support", "front")]
assert sizes == [100, 100, len(run.record["front"])]
assert QgsProject.instance().mapLayer(run.record["input"]["layer_id"]).featureCount() == 100
driving.wait_for(lambda: results.explorer.front.picture is not None, 60)
results.explorer.front.choose(1)
assert results.explorer.band.asGeometry().area() > 0 and results.report.isEnabled()
results.save_to(Path(FOLDER, "report.html"))
driving.wait_for(Path(FOLDER, "report.html").exists, 60)
"""


def test_a_result_is_whole_in_a_new_qgis_after_its_folder_has_moved(tmp_path):
    sample = maps.columns(maps.ROOT / "resources" / "sample" / "nc_sids.gpkg")
    (tmp_path / "t.csv").write_text(as_text("county,n", zip(sample["name"], sample["deaths"])))
    (tmp_path / "monday").mkdir()
    shutil.copy(maps.ROOT / "resources" / "sample" / "nc_sids.gpkg", tmp_path / "monday")
    for script in (_FIRST_DAY, _SECOND_DAY):
        (tmp_path / "day.py").write_text(f"FOLDER = {str(tmp_path)!r}\n{script}")
        assert desktop.run_fresh(tmp_path / "day.py") == 0
        if script is _FIRST_DAY:
            (tmp_path / "monday").rename(tmp_path / "tuesday")
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert ("t.csv" in report, report.count("<figure")) == (True, 3)
