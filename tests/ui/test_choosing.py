"""What the panel offers and remembers, from one run or project to the next."""

from layers import CELLS, PLUS, grid, layer_of, satscan_project, saved
from qgis import utils
from qgis.core import QgsDateTimeRange, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import QDateTime
from qgis.PyQt.QtWidgets import QPushButton
from tables import as_text
from test_panel import LONG, choose, finish, in_view
from test_sources import persons, summary

from tools.develop import driving

project = QgsProject.instance()


def test_results_lead_with_the_verdict_the_names_and_the_chart(qtbot, panel):
    panel.setup.load_example()
    finish(qtbot, panel)
    driving.settle()
    results = panel.results
    assert all(map(in_view, (results.headline, results.table, results.explorer.tabBar())))
    assert "Robeson" in results.table.item(0, 1).text()
    assert results.notes.isCollapsed()


def test_choosing_a_run_restores_its_set_up_also_after_reopening(qtbot, panel, tmp_path):
    rows = [(year, cell, (12 if cell in PLUS else 2) + int(cell) * year % 3) for year in (2020, 2021) for cell in CELLS]
    (tmp_path / "t.csv").write_text(as_text("Year,District,Deaths", rows))
    choose(panel, "elliptic", QgsVectorLayer(saved(grid(), tmp_path / "map.gpkg"), "map"), SEED=77, RESAMPLES=0)
    steps = [panel.setup.steps()]
    finish(qtbot, panel)
    choose(panel, "circular", SEED=5)
    panel.setup.kind.setCurrentIndex(1)
    panel.setup.source.table.set_file(str(tmp_path / "t.csv"))
    summary(qtbot, panel, "Rows matched: 50")
    panel.setup.source.roles.boxes["", "Year"].setCurrentText('Only "2021"')
    summary(qtbot, panel, "Rows matched: 25")
    steps.append(panel.setup.steps())
    finish(qtbot, panel)
    project.write(str(tmp_path / "project.qgz"))
    for _ in range(2):
        for index in range(2):
            panel.results.history.setCurrentIndex(index)
            driving.settle()
            assert panel.setup.steps() == steps[index]
        utils.iface.newProject()
        assert (panel.setup.kind.currentIndex(), panel.setup.sources[1].table.value()) == (0, "")
        project.read(str(tmp_path / "project.qgz"))


def test_reset_settings_resets_the_scan(panel):
    choose(panel, "swarm", grid(), SEED=3)
    panel.setup.reset.click()
    assert (panel.setup.algorithm(), panel.setup.options.editors["SEED"].value()) == ("zonescan:averaged", 12345)


def test_our_outputs_stay_out_of_the_pickers_and_in_memory_and_leave_the_labels_alone(qtbot, panel, tmp_path):
    def labelling():
        settings = project.labelingEngineSettings()
        return int(settings.flags()), settings.placementVersion(), settings.maximumPolygonCandidatesPerCmSquared()

    before = labelling()
    choose(panel, "pareto", QgsVectorLayer(saved(grid(), tmp_path / "m.gpkg"), "map"), REPLICATIONS=99, RESAMPLES=19)
    finish(qtbot, panel)
    for _ in range(2):
        project.write(str(tmp_path / "project.qgz"))
        boxes = panel.findChildren(QgsMapLayerComboBox)
        assert {box.itemText(at) for box in boxes for at in range(box.count()) if box.layer(at) is not None} == {"map"}
        for layer in panel.results.current().layers().values():  # QGIS warns of any other temporary layer on closing
            assert (layer.providerType(), int(layer.customProperty("skipMemoryLayersCheck"))) == ("memory", 1)
        assert labelling() == before
        project.read(str(tmp_path / "project.qgz"))


def test_a_layer_of_points_leads_to_what_can_be_done_with_it(qtbot, panel):
    project.addMapLayer(grid())
    points = layer_of("Point?crs=EPSG:32723&field=age:integer", [(place, age) for place, ill, age in persons() if ill])
    panel.setup.layer.setLayer(project.addMapLayer(points))
    summary(qtbot, panel, "Points need something")

    def offered():  # Qt shows a new button only in the next turn of its loop
        return [each for each in panel.setup.verdict.choices.findChildren(QPushButton) if not each.isHidden()]

    qtbot.waitUntil(lambda: len(offered()) == 2, timeout=LONG)
    offered()[0].click()
    summary(qtbot, panel, "Cases: 100.")
    assert [CELLS[row] for row in finish(qtbot, panel).record["clusters"][0]["rows"]] == PLUS


def test_a_range_of_dates_left_by_another_project_does_not_blank_the_map(qtbot, panel):
    canvas, now = utils.iface.mapCanvas(), QDateTime.currentDateTime()
    canvas.setTemporalRange(QgsDateTimeRange(now, now.addSecs(3600)))
    panel.setup.load_example()
    driving.choose_dated_example(panel)
    assert "time" in finish(qtbot, panel).record
    assert not canvas.mapSettings().isTemporal()


def test_a_satscan_project_opens_on_the_matching_polygons_and_offers_our_scans(qtbot, panel, tmp_path):
    def finished(count):
        qtbot.waitUntil(lambda: len(results.runs) == count or bool(results.problem.text()), timeout=LONG)
        assert results.problem.text() == ""
        return results.current()

    results = panel.results
    project.addMapLayers([grid(id=dict.fromkeys(CELLS, "x")), grid()])
    results.open_file(satscan_project(tmp_path))
    assert finished(1).outline("clusters", 0).area() == 5e6
    assert [each.text() for each in results.offers.buttons] == ["Try the automatic scan"]
    results.offers.buttons[0].click()
    assert (finished(2).record["scan"], results.current().record["clusters"][0]["members"]) == ("averaged", PLUS)
    results.open_file(satscan_project(tmp_path, IterativeScan="y"))
    qtbot.waitUntil(lambda: "iterative scans" in results.problem.text(), timeout=LONG)


def test_people_who_are_cases_or_controls_can_have_a_date(qtbot, panel):
    rows = [(place, ill if age % 2 else 0, f"2021-0{1 + age % 2}-01") for place, ill, age in persons()]
    points = layer_of("Point?crs=EPSG:32723&field=case:integer&field=day:string", rows)
    panel.setup.layer.setLayer(project.addMapLayer(points))
    panel.setup.question.setCurrentText("When and where?")
    panel.setup.kind.setCurrentIndex(3)
    panel.setup.source.date.setField("day")
    summary(qtbot, panel, "Periods: 32, by day")
    record = finish(qtbot, panel).record
    assert (record["settings"]["model"], record["clusters"][0]["start"], "addresses" in record) == (
        1,
        "2021-02-01",
        True,
    )
    assert {"MIN_CASES", "MIN_RISK", "MIN_PERIODS", "WEEKDAYS"} <= set(panel.setup.options.editors)
