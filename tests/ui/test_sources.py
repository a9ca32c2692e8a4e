"""From tables and points to a map, without typing a column's name."""

import sys
from datetime import date, timedelta

import processing
import pytest
from layers import CELLS, PLUS, grid, layer_of, satscan_project, saved
from qgis import utils
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QApplication, QPushButton
from tables import as_text
from test_panel import LEFT, LONG, finish, in_view

from tools.develop import driving
from zonescan.core import read_record
from zonescan.core.reporting.sections.analysed import facts_of
from zonescan.ui.model import as_model

project = QgsProject.instance()
OLD = {cell: 100 + 37 * (int(cell) % 7) for cell in CELLS}


def deaths(cell, age, sex):
    return (1 + (int(cell) + len(sex)) % 3 + OLD[cell] // 50 * (age == "65+")) * (4 if cell in PLUS else 1)


def start(panel, kind):
    layer = grid()
    layer.dataProvider().deleteAttributes([1])
    layer.updateFields()
    panel.setup.layer.setLayer(project.addMapLayer(layer))
    panel.setup.kind.setCurrentIndex(kind)
    panel.setup.options.set_value("RESAMPLES", 0)
    return panel.setup.source


def summary(qtbot, panel, text):
    qtbot.waitUntil(
        lambda: text in panel.setup.verdict.summary.text() + panel.setup.verdict.problem.text(), timeout=LONG
    )


def found(run):
    return [CELLS[row] for row in run.record["clusters"][0]["rows"]]


def test_a_spreadsheet_by_age_gives_an_adjusted_map_and_a_script_that_does_the_same(qtbot, panel, tmp_path):
    rows = [
        (year, cell, age, deaths(cell, age, "x" * year), OLD[cell] if age == "65+" else 900)
        for year in (2020, 2021)
        for cell in CELLS
        for age in ("0-64", "65+")
    ]
    (tmp_path / "deaths.csv").write_text(
        "Deaths by district\n\n" + as_text("Year,District,Age group,Deaths,Population", rows)
    )
    source = start(panel, 1)
    source.table.set_file(str(tmp_path / "deaths.csv"))
    summary(qtbot, panel, "Rows matched: 100, in 25 of 25 regions")
    assert {key[1]: box.currentText() for key, box in source.roles.boxes.items()} == {
        "Age group": "Adjust for it",
        "Year": "Add up its 2 values",
    }
    source.roles.boxes["", "Year"].setCurrentText('Only "2021"')
    summary(qtbot, panel, "Rows matched: 50")
    steps = panel.setup.steps()
    run = finish(qtbot, panel)
    driving.settle()
    assert panel.setup.steps() == steps
    assert "Adjusted for Age group. Filtered by: \"Year\" = '2021'." in panel.results.scope.text().splitlines()
    facts = dict(facts_of(run.report()))
    assert facts["Regions"] == '25. "grid".'
    assert 'Computed from the column "Population"' in facts["Expected cases"]
    assert (found(run), facts["Adjusted for"]) == (PLUS, "Age group, by indirect standardisation.")
    assert "deaths.csv" in facts["Cases"]
    assert "\"Year\" = '2021'" in facts["Cases"]
    qtbot.mouseClick(panel.copy, LEFT)
    exec(QApplication.clipboard().text(), {})
    assert panel.results.current() is not run
    assert panel.results.current().record["clusters"] == run.record["clusters"]


def test_a_refusal_offers_its_choices_as_buttons(qtbot, panel, tmp_path):
    rows = [
        (cell, sex, n)
        for cell in CELLS
        for m, f in [(deaths(cell, "65+", "m"), deaths(cell, "", "fe"))]
        for sex, n in (("Persons", m + f + (cell == "00")), ("M", m), ("F", f))
    ]
    (tmp_path / "t.csv").write_text(as_text("area,Sex,Count", rows))
    source = start(panel, 1)
    source.table.set_file(str(tmp_path / "t.csv"))
    summary(qtbot, panel, "subtotals")
    (choice,) = (
        each for each in panel.setup.verdict.choices.findChildren(QPushButton) if each.text() == 'Use only "Persons"'
    )
    qtbot.waitUntil(lambda: in_view(choice))
    qtbot.mouseClick(choice, LEFT)
    summary(qtbot, panel, f"Cases: {sum(n for _, sex, n in rows if sex == 'Persons')}.")
    assert source.roles.boxes["", "Sex"].currentText() == 'Only "Persons"'
    assert found(finish(qtbot, panel)) == PLUS


def persons():
    return [
        (
            f"POINT({500_500 + 1000 * int(cell[1]) + at} {8_000_500 + 1000 * int(cell[0])})",
            int(at < (12 if cell in PLUS else 2)),
            30 + 3 * at,
        )
        for cell in CELLS
        for at in range(16)
    ]


def test_points_with_their_population_in_a_second_table(qtbot, panel, tmp_path):
    (tmp_path / "p.csv").write_text(
        as_text(
            "code,Age band,Residents",
            [(cell, age, n) for cell in CELLS for age, n in (("0-39", 900), ("40+", OLD[cell]))],
        )
    )
    source = start(panel, 2)
    points = layer_of("Point?crs=EPSG:32723&field=age:integer", [(place, age) for place, ill, age in persons() if ill])
    source.table.box.setLayer(project.addMapLayer(points))
    summary(qtbot, panel, "Cases: 100.")
    source.population.setCurrentText("In another table…")
    source.other.set_file(str(tmp_path / "p.csv"))
    summary(qtbot, panel, f"Population: {22_500 + sum(OLD.values()):,}")
    run = finish(qtbot, panel)
    assert (found(run), run.record["input"]["origins"]["EXPECTED"]["strata"]) == (PLUS, ["age"])


def test_a_point_a_person(qtbot, panel):
    panel.setup.layer.setLayer(
        project.addMapLayer(layer_of("Point?crs=EPSG:32723&field=case:integer&field=age:integer", persons()))
    )
    panel.setup.kind.setCurrentIndex(3)
    summary(qtbot, panel, "400 locations, 100 cases")
    run = finish(qtbot, panel)
    assert (run.record["settings"]["model"], run.record["clusters"][0]["p_value"]) == (1, 0.001)


def test_a_panel_run_is_in_processings_history_and_a_scripts_run_in_results(qtbot, panel):
    layer = project.addMapLayer(grid())
    panel.setup.layer.setLayer(layer)
    panel.setup.options.set_value("SEED", 4242)
    finish(qtbot, panel)
    try:
        from processing.core.ProcessingLog import ProcessingLog

        history = [each.text for each in ProcessingLog.getLogEntries()]
    except (ImportError, AttributeError):
        from qgis.gui import QgsGui

        history = [each.entry["python_command"] for each in QgsGui.historyProviderRegistry().queryEntries()]
    assert any("zonescan:averaged" in text and "4242" in text for text in history)
    processing.run("zonescan:circular", {"INPUT": layer, "CASES": "cases", "POPULATION": "population"})
    qtbot.waitUntil(lambda: len(panel.results.runs) == 2)
    qtbot.mouseClick(panel.results.remake, LEFT)
    qtbot.waitUntil(lambda: panel.results.current().regions() is not None, timeout=LONG)
    assert [group.isVisible() for group in project.layerTreeRoot().findGroups()] == [True, False]
    qtbot.waitUntil(lambda: not QgsApplication.taskManager().countActiveTasks())
    assert panel.results.problem.text() == ""


def test_choosing_the_question_is_all_that_it_takes(qtbot, panel, tmp_path):
    days = [f"2021-{month:02}-{1 + 9 * (int(cell) % 4):02}" for cell in CELLS for month in range(1, 13)]
    rows = [*zip([cell for cell in CELLS for _ in range(12)], days), *((cell, "2021-12-27") for cell in PLUS * 5)]
    (tmp_path / "t.csv").write_text(as_text("district,onset", rows))
    source = start(panel, 1)
    source.table.set_file(str(tmp_path / "t.csv"))
    summary(qtbot, panel, "Cases: 325")
    dated = source.date, panel.setup.period, panel.setup.delay
    assert [each.isVisible() for each in (panel.setup.scan, *dated)] == [True, False, False, False]
    panel.setup.question.setCurrentText("When and where?")
    summary(qtbot, panel, "by week")
    assert [each.isVisible() for each in (panel.setup.scan, *dated)] == [False, True, True, True]
    steps = panel.setup.steps()
    run = finish(qtbot, panel)
    driving.settle()
    assert panel.setup.steps() == steps
    view, table = utils.iface.layerTreeView(), panel.results.table
    assert view.isExpanded(view.model().index(0, 0))
    assert [table.horizontalHeaderItem(at).text() for at in range(4)] == ["#", "Place", "Grade", "When"]
    assert (found(run), panel.results.explorer.tabText(0)) == (PLUS, "Over time")
    assert "22 to 28 December 2021" in panel.results.headline.text()
    qtbot.mouseClick(panel.results.explorer.play, LEFT)
    canvas = utils.iface.mapCanvas()
    qtbot.waitUntil(lambda: canvas.temporalRange().begin().toString("yyyy-MM-dd") == "2021-12-22", timeout=LONG)
    play = panel.results.explorer.play
    assert play.text() == "Show all dates"
    qtbot.mouseClick(play, LEFT)
    assert (play.text(), canvas.mapSettings().isTemporal()) == ("Play on the map", False)

    qtbot.mouseClick(play, LEFT)
    canvas.temporalController().pause()
    panel.results_bar.setValue(panel.results_bar.maximum())
    assert (canvas.mapSettings().isTemporal(), panel.results_bar.value() > 0) == (True, True)
    panel.tabs.setCurrentIndex(0)
    panel.setup.question.setCurrentText("Where are rates high?")
    assert "time" not in finish(qtbot, panel).record
    assert (canvas.mapSettings().isTemporal(), panel.results_bar.value()) == (False, 0)


def test_regions_without_a_case_do_not_look_like_a_failed_join(qtbot, panel, tmp_path):
    (tmp_path / "t.csv").write_text(as_text("district,onset", [(cell, "2021-03-04") for cell in [*CELLS[5:], *PLUS]]))
    start(panel, 1).table.set_file(str(tmp_path / "t.csv"))
    summary(qtbot, panel, "All 25 rows matched a region. Regions with no row, and so zero cases: 5 of 25.")


def test_a_column_of_expected_cases_and_one_dialog_for_both_steps(qtbot, panel, tmp_path):
    (tmp_path / "t.csv").write_text(
        as_text("zone,observed,expected", [(c, 12 if c in PLUS else 2, 2.5) for c in CELLS])
    )
    start(panel, 1).table.set_file(str(tmp_path / "t.csv"))
    summary(qtbot, panel, "Rows matched: 25")
    run = finish(qtbot, panel)
    assert (found(run), run.record["area"]["baseline"]) == (PLUS, 62.5)
    assert "Adjusted only for what the expected cases allow for." in panel.results.scope.text().splitlines()
    model, values = as_model(panel._steps())
    outputs = {each.name(): "TEMPORARY_OUTPUT" for each in model.destinationParameterDefinitions()}
    panel.open_in_processing()
    results = processing.run(model, {**values, **outputs})  # their keys differ between versions of QGIS
    (again,) = (read_record(each) for each in results.values() if str(each).endswith(".json"))
    assert again["clusters"] == run.record["clusters"]
    dialog = sys.modules["zonescan.plugin.host"]._dialogs[-1]
    assert (dialog.isVisible(), "→" in dialog.algorithm().displayName()) == (True, True)
    assert {"TABLE", "EXPECTED", "REPLICATIONS", "MAX_PERCENT"} <= set(dialog.mainWidget().wrappers)
    utils.unloadPlugin("zonescan")
    qtbot.waitUntil(lambda: sip.isdeleted(dialog) or not dialog.isVisible())


def test_a_column_for_each_region(qtbot, panel, tmp_path):
    rows = [
        (f"2024-01-{1 + 7 * at:02}", *(9 if at == 3 and cell in PLUS else 1 + (at + int(cell)) % 2 for cell in CELLS))
        for at in range(4)
    ]
    (tmp_path / "t.csv").write_text(as_text(",".join(["week", *(f"n_{cell}" for cell in CELLS)]), rows))
    source = start(panel, 1)
    source.table.set_file(str(tmp_path / "t.csv"))
    summary(qtbot, panel, "Rows matched: 100")
    panel.setup.question.setCurrentText("When and where?")
    source.date.setCurrentText("week")
    summary(qtbot, panel, "Periods: 4")
    assert found(finish(qtbot, panel)) == PLUS


def test_dated_points_with_a_row_for_each_charge(qtbot, panel):
    rows = [
        (f"POINT({at % 17} {at % 13})", 900 + at, f"2024-02-{1 + at % 28:02}")
        for at in range(90)
        for _ in range(1 + at % 2)
    ]
    panel.setup.layer.setLayer(
        project.addMapLayer(layer_of("Point?crs=EPSG:32723&field=nr:integer&field=day:string", rows))
    )
    panel.setup.question.setCurrentText("When and where?")
    panel.setup.source.fields["DATE"].setField("day")
    summary(qtbot, panel, "seems to name the case")
    panel.setup.verdict.choices.findChildren(QPushButton)[0].click()
    summary(qtbot, panel, "90 cases in 135 rows")
    assert finish(qtbot, panel).record["area"]["cases"] == 90


@pytest.mark.parametrize("kind", ["file", "layer", "points"])
def test_a_watch_is_kept_with_the_project_runs_again_and_selects_its_cases(qtbot, panel, tmp_path, kind):
    def write(last):
        rows = [(CELLS[(7 * day + turn * turn) % 25], day) for day in range(last + 1) for turn in range(4)]
        rows += [("22", day) for day in (58, 59) * 12 if day <= last]
        lines = [(cell, date(2021, 1, 1) + timedelta(day)) for cell, day in rows]
        spots = [
            (500_001 + 1000 * int(cell[1]) + at, 8_000_500 + 1000 * int(cell[0])) for at, (cell, _) in enumerate(rows)
        ]
        text = as_text("district,onset,WKT", [(*line, f"POINT({x} {y})") for line, (x, y) in zip(lines, spots)])
        (tmp_path / "t.csv").write_text(text if kind == "points" else as_text("district,onset", lines))

    def again():
        qtbot.mouseClick(panel.results.offers.buttons[0], LEFT)
        qtbot.waitUntil(lambda: panel.job is None, timeout=LONG)
        return panel.results.headline.text()

    write(58)
    layer = QgsVectorLayer(saved(grid(), tmp_path / "map.gpkg"), "map")
    panel.setup.layer.setLayer(project.addMapLayer(layer))
    panel.setup.kind.setCurrentIndex(1 + (kind == "points"))
    source = panel.setup.source
    if kind == "file":
        source.table.set_file(str(tmp_path / "t.csv"))
    else:
        cases = QgsVectorLayer(str(tmp_path / "t.csv"), "t")
        cases.setCrs(layer.crs())
        source.table.box.setLayer(project.addMapLayer(cases))
    qtbot.waitUntil(lambda: source.date.findData("onset") > 0, timeout=LONG)
    source.date.setCurrentText("onset")
    panel.setup.question.setCurrentText("Is something starting?")
    summary(qtbot, panel, "by day")
    finish(qtbot, panel)
    assert panel.results.headline.text().startswith("New alarm: ")

    project.write(str(tmp_path / "project.qgz"))
    utils.iface.newProject()
    project.read(str(tmp_path / "project.qgz"))
    write(59)
    assert again().startswith("The alarm continues: ")
    assert panel.results.history.currentText() == "2. Watch to 1 March 2021 (1 alarm)"
    qtbot.mouseClick(panel.results.cases, LEFT)
    qtbot.waitUntil(lambda: any(each.selectedFeatureCount() for each in project.mapLayersByName("t")), timeout=LONG)
    chosen, alarm = project.mapLayersByName("t")[0].selectedFeatures(), panel.results.current().record["clusters"][0]
    assert (len(chosen), {each["district"] for each in chosen}) == (
        alarm["cases"],
        {CELLS[row] for row in alarm["rows"]},
    )
    write(62)
    assert again() == "No alarm as of 4 March 2021. One earlier alarm has ended."
    assert panel.results.table.item(0, 2).text() == "Ended"


def test_a_satscan_project_comes_into_view_with_small_counts_hidden_and_leads_to_our_scan(qtbot, panel, tmp_path):
    canvas, results = utils.iface.mapCanvas(), panel.results
    project.addMapLayer(layer_of("Point?crs=EPSG:32723", [("POINT(500000 8000000)",), ("POINT(501000 8001000)",)]))
    driving.settle()
    results.open_file(satscan_project(tmp_path))
    qtbot.waitUntil(lambda: results.current() is not None, timeout=LONG)
    first = results.current()
    assert (found(first), first.audience.hide_below) == (PLUS, 5)
    assert canvas.extent().contains(first.regions().extent())
    results.offers.buttons[0].click()
    qtbot.waitUntil(lambda: results.current() is not first, timeout=LONG)
    assert (results.current().record["scan"], results.current().audience.hide_below) == ("averaged", 5)


def test_a_question_that_only_the_run_can_ask_has_its_buttons(qtbot, panel, tmp_path):
    """The table has no population, so only the scan can tell that its zeros are unlikely."""
    cases = {**{cell: 90 + int(cell) % 7 * 3 for cell in CELLS}, "00": 0, "01": 0, "10": 0, "11": 400}
    (tmp_path / "t.csv").write_text(as_text("District,cases", list(cases.items())))
    start(panel, 1).table.set_file(str(tmp_path / "t.csv"))
    summary(qtbot, panel, "Rows matched: 25")
    panel.run()
    qtbot.waitUntil(lambda: bool(panel.ways_out.buttons), timeout=LONG)
    assert "seem to be reported under 11" in panel.failure.text()
    next(each for each in panel.ways_out.buttons if "leave both out" in each.text()).click()
    qtbot.waitUntil(lambda: not panel.ways_out.buttons, timeout=LONG)
    run = finish(qtbot, panel)
    assert [cell for cell, mean in zip(CELLS, run.record["columns"]["zs_exp"]) if mean is None] == [
        "00",
        "01",
        "10",
        "11",
    ]
    assert "4 places are left out" in run.report().headline()
