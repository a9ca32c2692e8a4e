import shutil
import zipfile
from pathlib import Path

from tools.develop import desktop, package

_SCRIPT = """
import sys
from pathlib import Path
import processing
from qgis import utils
from qgis.core import QgsLayoutItemLabel, QgsProject
from tools.develop import driving

project, panel = QgsProject.instance(), driving.open_panel()
assert sys.modules["zonescan"].__file__.startswith(FOLDER)
panel.setup.load_example()
layer = panel.setup.layer.currentLayer()
rate = sum(each["deaths"] for each in layer.getFeatures()) / sum(each["births"] for each in layer.getFeatures())
over = {bar: sum(each["deaths"] > bar * rate * each["births"] for each in layer.getFeatures()) for bar in (1.5, 2)}

made = processing.run("zonescan:toy", {"INPUT": layer, "CASES": "deaths", "POPULATION": "births"})
assert sum(each["zs_over"] for each in made["OUTPUT"].getFeatures()) == over[2] > 0
assert sys.modules["zonescan.core"].Toy(bar=3).bar == 3

panel.setup.question.setCurrentText("Who is over the bar?")
assert not panel.setup.scan.isVisible() and "REPLICATIONS" not in panel.setup.options.editors
panel.setup.options.editors["BAR"].setValue(1.5)
driving.run_scan(panel)
assert project.write(FOLDER + "/work.qgz")
utils.iface.newProject()
assert project.read(FOLDER + "/work.qgz")

results, words = panel.results, f"{over[1.5]} regions are over the bar."
assert (results.headline.text(), results.table.item(0, 1).text()) == (words, str(over[1.5]))
assert sum(each["zs_over"] for each in results.current().regions().getFeatures()) == over[1.5]
assert (panel.setup.algorithm(), panel.setup.options.values()["BAR"]) == ("zonescan:toy", 1.5)
results.save_to(Path(FOLDER, "report.html"))
driving.wait_for(Path(FOLDER, "report.html").exists, 60)
page = Path(FOLDER, "report.html").read_text(encoding="utf-8")
assert all(text in page for text in (words, "<th>Over it</th>", "Ratio to pass", "Those over the bar."))
layout = panel.host.add_layout(results.current())
assert words in [each.text() for each in layout.items() if isinstance(each, QgsLayoutItemLabel)]
assert layout.multiFrames()[0].tableContents()[0][1].content() == str(over[1.5])
"""


def test_one_file_and_one_name_reach_processing_the_panel_the_report_and_a_project(tmp_path):
    plugins = desktop.make_profile(tmp_path) / "python" / "plugins"
    (plugins / "zonescan").unlink()
    with zipfile.ZipFile(package.build(tmp_path)) as archive:
        archive.extractall(plugins)
    questions = plugins / "zonescan" / "core" / "questions"
    shutil.copyfile(Path(__file__).with_name("toy_question.py"), questions / "toy.py")
    names = (questions / "__init__.py").read_text(encoding="utf-8")
    (questions / "__init__.py").write_text(names.replace('"watch")', '"watch", "toy")'), encoding="utf-8")
    (tmp_path / "script.py").write_text(f"FOLDER = {str(tmp_path)!r}\n{_SCRIPT}")
    variables = {**desktop.environment(), "ZONESCAN_CACHE": str(tmp_path)}
    assert desktop.run(tmp_path / "script.py", tmp_path, variables) == 0
