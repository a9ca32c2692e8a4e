"""The panel fills in only what is safe."""

import numpy as np
from layers import CELLS, PLUS, layer_of, square
from qgis import utils
from qgis.core import QgsProject
from tables import as_text
from test_panel import LONG, finish
from test_sources import found, start, summary

from zonescan.ui.results.playing import play, stop_playing

RNG = np.random.default_rng(0)
PEOPLE = RNG.lognormal(11, 0.5, 25).round()
OLDER = (PEOPLE * RNG.lognormal(-1, 0.8, 25)).round()
CASES = RNG.poisson(PEOPLE / 1000 * np.where(np.isin(CELLS, PLUS), 2, 1))


def test_several_populations_are_left_open_and_the_wrong_one_is_doubted(qtbot, panel):
    shapes = [square(500_000 + 1000 * int(cell[1]), 8_000_000 + 1000 * int(cell[0])) for cell in CELLS]
    fields = "field=cases:double&field=POPFW68:double&field=POP88:double"
    rows = list(zip(shapes, CASES.tolist(), OLDER.tolist(), PEOPLE.tolist()))
    panel.setup.layer.setLayer(QgsProject.instance().addMapLayer(layer_of(f"Polygon?crs=EPSG:32723&{fields}", rows)))
    summary(qtbot, panel, "Several fields could be meant: POPFW68, POP88.")
    assert panel.setup.source.values() == {"CASES": "cases"}
    panel.setup.source.fields["POPULATION"].setField("POPFW68")
    doubt = '"cases" follows "POP88" far more closely than "POPFW68"'
    qtbot.waitUntil(lambda: doubt in panel.setup.verdict.warnings.text(), timeout=LONG)
    panel.setup.options.set_value("RESAMPLES", 0)
    warnings = finish(qtbot, panel).report().answer.findings.warnings
    assert [each.kind for each in warnings if doubt in each.for_reader()] == ["other_population"]


def test_a_table_of_counts_is_never_taken_for_a_list(qtbot, panel, tmp_path):
    (tmp_path / "one.csv").write_text(as_text("fips,homicides,population", zip(CELLS, CASES, PEOPLE)))
    (tmp_path / "two.csv").write_text(as_text("fips,homicides,thefts,population", zip(CELLS, CASES, OLDER, PEOPLE)))
    source = start(panel, 1)
    source.table.set_file(str(tmp_path / "two.csv"))
    summary(qtbot, panel, "Choose the column that counts the cases.")
    assert source.cases.currentText() == ""
    source.cases.setCurrentText("Each row is one case")
    assert source.unanswered() == "Choose the column that counts the cases."
    source.table.set_file(str(tmp_path / "one.csv"))
    summary(qtbot, panel, "Rows matched: 25")
    assert source.cases.currentText() == "homicides"
    assert found(finish(qtbot, panel)) == PLUS


def test_sampled_years_are_summed_up_and_played_as_those_years(qtbot, panel, tmp_path):
    rows = [
        (
            cell,
            year,
            np.random.default_rng([int(cell), year]).poisson(level * (1 + 2 * (cell in PLUS and year == 1978))),
        )
        for year, level in ((1968, 20), (1978, 40), (1988, 38))
        for cell in CELLS
    ]
    (tmp_path / "years.csv").write_text(as_text("id,year,deaths", rows))
    panel.setup.question.setCurrentIndex(1)
    start(panel, 1).table.set_file(str(tmp_path / "years.csv"))
    summary(qtbot, panel, "The rows are for 1968, 1978 and 1988 alone.")
    report, canvas = finish(qtbot, panel).report(), utils.iface.mapCanvas()
    assert "The whole map's rate rose" in panel.results.headline.text()
    play(canvas, report.answer.time, "1978-01-01")
    controller = canvas.temporalController()
    frames = [controller.dateTimeRangeForFrameNumber(at) for at in range(controller.totalFrameCount())]
    stop_playing(canvas)
    assert [each.begin().date().year() for each in frames] == [1968, 1978, 1988]
