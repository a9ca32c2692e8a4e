"""The column of the dates of report, which only the watch reads."""

from datetime import date, timedelta

from layers import CELLS
from tables import as_text
from test_sources import start, summary


def test_it_is_among_the_watchs_table_settings_and_can_be_swapped(qtbot, panel, tmp_path):
    days = [date(2021, 1, 4) + timedelta(at) for at in range(150)]
    rows = [(CELLS[at * 7 % 25], days[at % 140], days[at % 140 + at % 9]) for at in range(613)]
    (tmp_path / "t.csv").write_text(as_text("District,Onset,Told", rows))
    source = start(panel, 1)
    source.table.set_file(str(tmp_path / "t.csv"))
    qtbot.waitUntil(lambda: source.date.findData("Told") >= 0, timeout=30_000)
    source.options.set_value("EXACT_KEYS", True)
    assert "REPORTED" not in source.options.editors
    panel.setup.question.setCurrentText("Is something starting?")
    panel.setup.choose({"DATE": "Told", "REPORTED": "Onset"})
    summary(qtbot, panel, "may be swapped")
    panel.setup.choose({"DATE": "Onset", "REPORTED": "Told"})
    values = panel.setup.steps()[0][1]
    assert (values["DATE"], values["REPORTED"], values["EXACT_KEYS"]) == ("Onset", "Told", True)
    panel.setup.question.setCurrentText("When and where?")
    assert "REPORTED" not in panel.setup.steps()[0][1]
