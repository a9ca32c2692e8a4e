import os
import sys

import processing
import pytest
from layers import CELLS, PLUS, grid, layer_of
from qgis import utils
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.gui import QgsProcessingAlgorithmDialogBase, QgsRubberBand
from qgis.PyQt.QtCore import QEvent, QPoint, Qt
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget

from tools.develop import driving

LEFT = Qt.MouseButton.LeftButton
LONG = int(os.environ.get("ZONESCAN_WAIT", 300_000))  # milliseconds: the first run compiles
project = QgsProject.instance()


def choose(panel, scan, layer=None, **settings):
    panel.tabs.setCurrentIndex(0)
    if layer is not None:
        panel.setup.layer.setLayer(project.addMapLayer(layer))
    panel.setup.scan.setCurrentIndex(panel.setup.scan.findData(f"zonescan:{scan}"))
    for name, value in settings.items():
        panel.setup.options.editors[name].setValue(value)


def finish(qtbot, panel):
    qtbot.mouseClick(panel.run_button, LEFT)
    qtbot.waitUntil(lambda: panel.job is None, timeout=LONG)
    return panel.results.current()


def in_view(widget):
    return (
        widget.visibleRegion().boundingRect() == widget.rect()
        and widget.mapToGlobal(widget.rect().bottomRight()).y() < 768
    )


def start_long_run(qtbot, panel):
    choose(panel, "pareto", grid(), REPLICATIONS=99, RESAMPLES=999_999)
    qtbot.mouseClick(panel.run_button, LEFT)
    qtbot.waitUntil(panel.progress.keep.isVisible, timeout=LONG)
    assert project.mapLayersByName("Outer bounds so far")[0].featureCount() > 0


def test_the_example_takes_two_clicks(qtbot, panel):
    assert in_view(panel.setup.example)
    assert in_view(panel.run_button)
    qtbot.mouseClick(panel.setup.example, LEFT)
    qtbot.waitUntil(lambda: "100 regions, 667 cases" in panel.setup.verdict.summary.text(), timeout=LONG)
    run = finish(qtbot, panel)
    assert run.record["scan"] == "averaged"
    assert "area stands out" in panel.results.headline.text()
    assert panel.results.table.rowCount() == len(run.record["clusters"]) + len(run.record["inner"])
    before = utils.iface.mapCanvas().extent().area()
    qtbot.keyClick(panel.results.table, Qt.Key.Key_Down)
    cluster = run.record["clusters"][panel.results.table.currentRow()]
    assert {each["name"] for each in run.regions().selectedFeatures()} == {
        run.record["names"][row] for row in cluster["rows"]
    }
    assert utils.iface.mapCanvas().extent().area() < before


def test_what_is_only_the_usual_differences_is_raised_with_no_warning(qtbot, panel):
    rough = {cell: 1000 + 250 * (int(cell) * 7 % 5) for cell in CELLS}
    choose(panel, "averaged", grid(cases=rough, population=dict.fromkeys(CELLS, 1e6)), RESAMPLES=0)
    assert not finish(qtbot, panel).record["settings"]["variation"]
    assert "raised, within the usual differences between places" in panel.results.headline.text()
    assert (panel.results.table.item(0, 2).text(), panel.results.warnings.text()) == ("Raised", "")
    assert panel.results.scope.text().splitlines()[-2] == "Not adjusted for age, sex or other factors."


def test_a_very_large_cluster_brings_the_offer_of_several_sizes(qtbot, panel):
    names = [panel.setup.scan.itemData(at) for at in range(panel.setup.scan.count())]
    assert [name and name[9:] for name in names[:9]] == [
        "averaged",
        None,
        "circular",
        "elliptic",
        "flexible",
        None,
        "pareto",
        "genetic",
        "swarm",
    ]
    choose(panel, "circular", grid(cases={cell: 40 if cell < "20" else 10 for cell in CELLS}), RESAMPLES=0)
    finish(qtbot, panel)
    qtbot.mouseClick(panel.results.offers.buttons[0], LEFT)
    qtbot.waitUntil(lambda: len(panel.results.runs) == 2, timeout=LONG)
    assert (panel.results.explorer.tabText(0), panel.results.offers.isVisible()) == ("Sizes", False)


def test_cancel(qtbot, panel):
    start_long_run(qtbot, panel)
    qtbot.mouseClick(panel.progress.cancel, LEFT)
    qtbot.waitUntil(lambda: panel.job is None)
    assert (panel.results.current(), panel.failure.text(), project.count()) == (None, "", 1)


def test_stop_and_keep(qtbot, panel):
    start_long_run(qtbot, panel)
    qtbot.mouseClick(panel.progress.keep, LEFT)
    qtbot.waitUntil(lambda: panel.job is None, timeout=LONG)
    assert 0 < len(panel.results.current().record["intensity"]) < 999_999
    assert "Stopped early" in panel.results.warnings.text()
    assert not project.mapLayersByName("Outer bounds so far")


def test_the_pareto_explorer(qtbot, panel):
    panel.setup.load_example()
    choose(panel, "pareto", REPLICATIONS=99, RESAMPLES=19)
    run, explorer = finish(qtbot, panel), panel.results.explorer
    qtbot.waitUntil(lambda: explorer.front.picture is not None, timeout=LONG)
    last = len(run.record["front"]) - 1
    qtbot.mouseClick(explorer.front, LEFT, pos=explorer.front.points()[last].toPoint())
    assert explorer.front.index == last
    qtbot.keyClick(explorer.front, Qt.Key.Key_Right)
    assert explorer.zone.text().startswith(f"Zone {last} of")
    assert explorer.band.asGeometry().area() == pytest.approx(run.outline("front", last - 1).area())
    assert in_view(explorer.add)
    qtbot.mouseClick(explorer.add, LEFT)
    (added,) = project.layerTreeRoot().children()[0].layer().getFeatures()
    assert added["llr"] == run.record["front"][last - 1]["llr"]


def test_the_map_follows_the_breaks(qtbot, panel):
    choose(panel, "circular", grid())
    run, explorer = finish(qtbot, panel), panel.results.explorer
    chart = explorer.intensity
    explorer.setCurrentIndex(next(at for at in range(explorer.count()) if explorer.widget(at).isAncestorOf(chart)))
    qtbot.waitUntil(lambda: chart.picture is not None, timeout=LONG)
    explorer.breaks[1].setValue(0.7)
    qtbot.mousePress(chart, LEFT, pos=QPoint(int(chart.place(0.5, 0).x()), 100))
    chart.point_at(chart.place(0.2, 0), False)
    qtbot.mouseRelease(chart, LEFT)
    assert sorted(each.upperValue() for each in run.layer("intensity").renderer().ranges()) == [
        0,
        0.2,
        0.7,
        0.95,
        0.99,
        1,
    ]
    assert run.layer("intensity") in utils.iface.mapCanvas().layers() + project.layerTreeRoot().checkedLayers()


def test_a_refused_input(qtbot, panel):
    choose(panel, "circular", grid(cases={"03": -1}, id={"03": "<b>03"}))
    panel.setup.options.set_value("ID_FIELD", "id")
    qtbot.waitUntil(lambda: "negative in these features: <b>03" in panel.setup.verdict.problem.text(), timeout=LONG)
    assert finish(qtbot, panel) is None
    assert panel.failure.text() == panel.setup.verdict.problem.text()
    assert panel.failure.textFormat() == Qt.TextFormat.PlainText


def test_runs_can_be_compared_saved_and_opened_again(qtbot, panel, tmp_path):
    choose(panel, "pareto", grid(), REPLICATIONS=99, RESAMPLES=19)
    first = finish(qtbot, panel)
    choose(panel, "circular")
    assert finish(qtbot, panel).record["settings"]["replications"] == 99
    panel.results.history.setCurrentIndex(0)
    assert [node.isVisible() for node in project.layerTreeRoot().children()[:2]] == [False, True]
    panel.results.save_to(tmp_path / "result.json")
    qtbot.waitUntil((tmp_path / "result.json").exists, timeout=LONG)
    panel.results.open_file(tmp_path / "result.json")
    qtbot.waitUntil(lambda: panel.results.current().regions() is not None, timeout=LONG)
    again = panel.results.current()
    assert panel.results.report.isEnabled()
    assert again.record["front"] == first.record["front"]
    assert [f.attributes() for f in again.regions().getFeatures()] == [
        f.attributes() for f in first.regions().getFeatures()
    ]
    utils.iface.newProject()
    panel.results.open_file(tmp_path / "result.json")
    qtbot.waitUntil(lambda: "not found" in panel.results.problem.text(), timeout=LONG)
    assert panel.results.table.rowCount() == 1


def test_settings_carry_over_to_python_and_processing(qtbot, panel):
    choose(panel, "circular", grid(), SEED=77)
    qtbot.mouseClick(panel.copy, LEFT)
    exec(QApplication.clipboard().text(), {})
    assert "'SEED': 77" in QApplication.clipboard().text()
    assert [f["id"] for f in panel.results.current().regions().getFeatures() if f["zs_cluster"] == 1] == PLUS
    panel.tabs.setCurrentIndex(0)
    qtbot.mouseClick(panel.dialog, LEFT)
    (dialog,) = (
        each for each in utils.iface.mainWindow().findChildren(QgsProcessingAlgorithmDialogBase) if each.isVisible()
    )
    assert {name: dialog.createProcessingParameters()[name] for name in ("SEED", "CASES", "TOLERANCE")} == {
        "SEED": 77,
        "CASES": "cases",
        "TOLERANCE": None,
    }
    dialog.close()


def test_the_toolbox_dialog_runs_in_the_background_and_loads_a_group(qtbot, panel):
    layer = project.addMapLayer(grid())
    dialog = processing.createAlgorithmDialog(
        "zonescan:pareto",
        {"INPUT": layer, "CASES": "cases", "POPULATION": "population", "REPLICATIONS": 99, "RESAMPLES": 19},
    )
    dialog.show()
    dialog.runButton().click()
    assert not project.layerTreeRoot().findGroups()
    qtbot.waitUntil(lambda: len(project.layerTreeRoot().findGroups()) == 1, timeout=LONG)
    assert len(project.layerTreeRoot().findGroups()[0].children()) == 7
    assert [run.record["scan"] for run in panel.results.runs] == ["pareto"]
    dialog.close()


def test_the_tab_key_reaches_every_control(qtbot, panel):
    choose(panel, "pareto", grid(), REPLICATIONS=99, RESAMPLES=19)
    panel.setup.options.setCollapsed(False)

    def reachable():
        chain, widget = [], panel.nextInFocusChain()
        while widget is not panel:
            if widget.isVisible() and widget.isEnabled() and widget.focusPolicy() & Qt.FocusPolicy.TabFocus:
                chain.append(widget)
            widget = widget.nextInFocusChain()
        return chain

    setup, results = panel.setup, panel.results
    wanted = [
        setup.question,
        setup.layer,
        setup.kind,
        *(setup.source.fields[name] for name in ("CASES", "POPULATION", "EXPECTED")),
        setup.scan,
        *setup.options.editors.values(),
        setup.example,
        panel.run_button,
        panel.copy,
    ]
    assert [each for each in reachable() if each in wanted] == wanted
    finish(qtbot, panel)
    wanted = [
        results.history,
        results.table,
        results.explorer.front,
        results.explorer.add,
        results.page,
        results.report,
        results.open,
        panel.copy,
    ]
    assert [each for each in reachable() if each in wanted] == wanted


def test_removing_the_layer_in_the_middle_of_a_run(qtbot, panel):
    start_long_run(qtbot, panel)
    project.removeAllMapLayers()
    qtbot.mouseClick(panel.progress.keep, LEFT)
    qtbot.waitUntil(lambda: panel.job is None, timeout=LONG)
    assert panel.results.current().regions().featureCount() == 25


@pytest.mark.parametrize("started", [True, False])
def test_clearing_the_project_in_the_middle_of_a_run(qtbot, panel, started):
    if started:
        start_long_run(qtbot, panel)
    else:
        choose(panel, "pareto", grid())
        panel.run()
    utils.iface.newProject()
    qtbot.waitUntil(lambda: panel.job is None and not QgsApplication.taskManager().countActiveTasks())
    assert (project.count(), panel.results.runs) == (0, [])


def test_unloading_in_the_middle_of_a_run_leaves_nothing(qtbot, panel):
    choose(panel, "pareto", grid(), REPLICATIONS=99, RESAMPLES=19)
    finish(qtbot, panel)
    bands = len([item for item in utils.iface.mapCanvas().scene().items() if isinstance(item, QgsRubberBand)])
    start_long_run(qtbot, panel)
    panel.results.explorer.front.choose(0)
    engines = [child.process for child in sys.modules["zonescan.plugin.engine.jobs"]._children]
    assert utils.unloadPlugin("zonescan")
    assert {process.poll() is None for process in engines} == {False}
    qtbot.waitUntil(lambda: not QgsApplication.taskManager().countActiveTasks())
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    driving.pause(0.6)
    window = utils.iface.mainWindow()
    assert QgsApplication.processingRegistry().providerById("zonescan") is None
    assert window.findChild(QDockWidget, "ZoneScan") is window.findChild(QAction, "zonescanPanel") is None
    assert not [action for action in utils.iface.vectorMenu().actions() if "ZoneScan" in action.text()]
    assert len([item for item in utils.iface.mapCanvas().scene().items() if isinstance(item, QgsRubberBand)]) == bands
    assert not project.mapLayersByName("Outer bounds so far")


def test_removing_the_chosen_layer_leaves_no_dead_one_in_the_settings(qtbot, panel):
    project.addMapLayer(layer_of("None?field=from:string", []))
    for _ in range(3):
        choose(panel, "circular", grid())
        project.removeMapLayer(panel.setup.layer.currentLayer())
    utils.iface.newProject()
    links = panel.setup.options.editors["LINKS"]
    assert links.model().sourceModel().rowCount() == 1  # the empty choice


def test_closing_a_project_with_a_date_chosen_leaves_no_dead_layer_in_the_settings(qtbot, panel):
    choose(panel, "circular", grid(extra="day:date"))
    panel.setup.question.setCurrentText("When and where?")
    assert panel.setup.source.values()["DATE"] == "day"
    assert panel.setup.algorithm() == "zonescan:spacetime"
    utils.iface.newProject()
    panel.setup.options.setCollapsed(False)
    links = panel.setup.options.editors["LINKS"]
    assert (links.model().sourceModel().rowCount(), links.isVisible()) == (1, True)


def test_saved_layers_come_back_with_the_project(qtbot, panel, tmp_path):
    choose(panel, "pareto", grid(extra="fid:integer"), REPLICATIONS=99, RESAMPLES=19)
    run = finish(qtbot, panel)
    panel.results.save_to(tmp_path / "result.gpkg")
    qtbot.waitUntil((tmp_path / "result.html").exists, timeout=LONG)
    panel.results.table.selectRow(0)
    assert panel.results.problem.text() == ""
    assert [feature["id"] for feature in run.regions().selectedFeatures()] == [
        CELLS[row] for row in run.record["clusters"][0]["rows"]
    ]
    project.write(str(tmp_path / "project.qgz"))
    project.read(str(tmp_path / "project.qgz"))
    (layer,) = project.mapLayersByName("Pareto frequency")
    alone = QgsVectorLayer(layer.source())
    assert (layer.featureCount(), alone.renderer().classAttribute()) == (25, "zs_pareto")
    assert panel.setup.layer.currentLayer().name() == "grid"


def test_the_engine_dying_is_told_and_the_next_run_works(qtbot, panel):
    start_long_run(qtbot, panel)
    for child in list(sys.modules["zonescan.plugin.engine.jobs"]._children):
        child.process.kill()
    qtbot.waitUntil(lambda: panel.job is None)
    assert "Nothing was written" in panel.failure.text()
    assert project.count() == 1
    choose(panel, "circular", RESAMPLES=9)
    assert [CELLS[row] for row in finish(qtbot, panel).record["clusters"][0]["rows"]] == PLUS
    assert "numba" not in sys.modules
