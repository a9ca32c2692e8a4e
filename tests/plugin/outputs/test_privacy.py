"""All that a reader gets is searched for a planted small count, a planted address and parameters' names."""

import html
import re
import sqlite3
from contextlib import closing
from datetime import date, timedelta

import numpy as np
import pytest
from layers import CELLS, grid, layer_of, rows_of, run, scan
from qgis.core import QgsApplication, QgsLayoutItemLabel, QgsLayoutItemMap, QgsPointXY, QgsVectorLayer, QgsWkbTypes

from zonescan.core import Monitor
from zonescan.core.reporting.blocks import Figure, Medium, Table
from zonescan.core.reporting.tables import zone_table
from zonescan.core.results.answer import Audience
from zonescan.plugin.host import PluginHost
from zonescan.plugin.outputs.files.project import runs

pytestmark = pytest.mark.quick

host = PluginHost()
LAYERS = {"load": True, "OUTPUT": "TEMPORARY_OUTPUT", "CLUSTERS": "TEMPORARY_OUTPUT"}
HOME = 500_437.25, 8_000_611.75


def for_readers(result, folder):
    """The texts of the report, the layout, the labels, the charts and the file for sharing; and the layout."""
    report, layout, seen = host.report(result)(Monitor()), host.add_layout(result), result.report()
    host.share(result, report, path := folder / f"shared{len(list(folder.iterdir()))}.gpkg")
    host.relabel(result)
    clusters = result.layer("clusters")
    shared = [rows_of(f"{path}|layername={name}") for name in ("clusters", "regions")]
    with closing(sqlite3.connect(path)) as database:
        assert [part for (part,) in database.execute("SELECT part FROM zonescan")] == ["report"]
    texts = {
        "report": html.unescape(re.sub(r"<style>.*?</style>|<[^>]*>", " ", report, flags=re.S)),
        "layout": " ".join(each.currentText() for each in layout.items() if isinstance(each, QgsLayoutItemLabel)),
        "tables": str(
            [[cell.content() for cell in row] for each in layout.multiFrames() for row in each.tableContents()]
        ),
        "labels": " ".join(
            [clusters.labeling().settings().fieldName, *(each.label() for each in clusters.renderer().categories())]
        ),
        "charts": " ".join(each.draw().caption for each in seen.blocks(Medium.PANEL) if isinstance(each, Figure)),
        "shared": str([[value for name, value in row.items() if name != "zs_row"] for rows in shared for row in rows]),
    }
    return texts, layout, path


def test_a_small_count_and_what_gives_it_away_are_nowhere(tmp_path):
    counts = {**{cell: 100 + int(cell) % 3 for cell in CELLS}, "04": 47}
    people = {**dict.fromkeys(CELLS, 100_000), "04": 3210}
    result = scan(grid(cases=counts, population=people), RESAMPLES=19, **LAYERS)
    zone, kept = result["clusters"][0], runs.all[-1]
    assert (zone["members"], zone["cases"]) == (["04"], 47)
    figures = [f"{zone[name]:.{places}f}" for name, places in (("expected", 1), ("risk", 1), ("llr", 2))]
    telling = "|".join(rf"(?<![\d.,]){re.escape(each)}(?![\d,])" for each in ["47", "47.0", "1,464", *figures])
    assert all(
        re.search(telling, text)
        for name, text in for_readers(kept, tmp_path)[0].items()
        if name in ("report", "tables", "shared")
    )
    kept.audience = Audience(50)
    texts = for_readers(kept, tmp_path)[0]
    assert {name: re.findall(telling, text) for name, text in texts.items()} == {name: [] for name in texts}
    assert all("counts under 50 are not shown" in texts[name] for name in ("report", "layout"))


def test_processing_hides_nothing_unless_asked_and_the_panel_hides_under_five(tmp_path):
    layer = grid(cases={**dict.fromkeys(CELLS, 2), "04": 3}, population={"04": 10})
    for settings, is_hidden in (({}, False), ({"HIDE_BELOW": 5}, True)):
        scan(layer, REPORT=str(tmp_path / "r.html"), **settings, **LAYERS)
        assert ("<td>3</td>" not in (tmp_path / "r.html").read_text(encoding="utf-8")) == is_hidden
        assert "<td>under 5</td>" in host.report(runs.all[-1])(Monitor())


@pytest.mark.parametrize("algorithm", ["spacetime", "watch"])
def test_no_address_is_named_or_drawn(tmp_path, algorithm):
    random, start = np.random.default_rng(1), date(2024, 1, 1)
    rows = [
        (f"POINT({500_000 + x:.2f} {8_000_000 + y:.2f})", f"{at} High Street", str(start + timedelta(at % 60)))
        for at, (x, y) in enumerate(random.uniform(0, 2000, (300, 2)))
    ]
    rows += [("POINT({} {})".format(*HOME), "7 Larch Close", str(start + timedelta(58 + at % 2))) for at in range(12)]
    layer = layer_of("Point?crs=EPSG:32723&field=address:string&field=day:string", rows)
    run(algorithm, INPUT=layer, DATE="day", NAME_FIELD="address", REPLICATIONS=99, ADD_UP="address", **LAYERS)
    kept = runs.all[-1]
    assert "7 Larch Close" in str([kept.record["names"][row] for row in kept.record["clusters"][0]["rows"]])
    texts, layout, path = for_readers(kept, tmp_path)
    assert not [name for name, text in texts.items() if re.search("Larch|High Street|500437|8000611", text)]
    assert " regions" not in texts["layout"]
    (page,) = (each for each in layout.items() if isinstance(each, QgsLayoutItemMap))
    shared = [QgsVectorLayer(f"{path}|layername={name}") for name in ("clusters", "regions")]
    assert {each.geometryType() for each in [*page.layers(), *shared]} == {QgsWkbTypes.GeometryType.PolygonGeometry}
    outline = next(shared[0].getFeatures()).geometry()
    assert sum(outline.contains(each.geometry()) for each in layer.getFeatures()) - 12 >= 4
    assert outline.centroid().asPoint().distance(QgsPointXY(*HOME)) > 1
    kept.audience = Audience(5, True)
    assert "Larch" in for_readers(kept, tmp_path)[0]["report"]


def test_no_parameter_is_named_before_the_appendix(tmp_path):
    rows = [
        f"{cell},2024-01-{1 + 7 * week:02},{2 + 9 * (cell == '22') * (week == 3)}"
        for cell in CELLS[2:]
        for week in range(4)
    ]
    (tmp_path / "t.csv").write_text("\n".join(["key,week,n", *rows[1:], "77,2024-01-08,6", "01,2024-01-08,n/a"]))
    table = {"TABLE": str(tmp_path / "t.csv"), "TABLE_ID": "key", "CASES": "n", "DATE": "week", "SUPPRESSED": 1}
    assert run("spacetime", INPUT=grid(), ID_FIELD="id", REPLICATIONS=99, **table, **LAYERS)["warnings"]
    texts = for_readers(runs.all[-1], tmp_path)[0]
    algorithms = QgsApplication.processingRegistry().providerById("zonescan").algorithms()
    names = {each.name() for algorithm in algorithms for each in algorithm.parameterDefinitions()}
    words = re.findall(r"[A-Z_]{3,}", " ".join([texts.pop("report").split("Appendix")[0], *texts.values()]))
    assert names & set(words) <= {"END"}  # of the labels' expression


def test_a_hidden_count_does_not_follow_from_a_p_value_or_a_support(tmp_path):
    """Whether the cluster has 3 cases or 4, its readers get the same figures."""
    tables = []
    for count in (3, 4):
        cases = {**dict.fromkeys(CELLS, 8), "04": count, "40": 12 - count}
        result = scan(grid(cases=cases, population={"04": 25}), RESAMPLES=19, **LAYERS)
        assert (result["clusters"][0]["members"], result["clusters"][0]["grade"] > 0) == (["04"], True)
        seen = runs.all[-1].report()
        tables.append([each.rows for each in seen.blocks(Medium.PAGE | Medium.APPENDIX) if isinstance(each, Table)])
        path = for_readers(runs.all[-1], tmp_path)[2]
        regions = rows_of(f"{path}|layername=regions")
        assert {row["zs_p"] for row in regions} == {None, 0.05}
        assert all(round(row[name], 1) == row[name] for row in regions for name in ("zs_support", "zs_q", "zs_freq"))
        assert [row["p_value"] for row in rows_of(f"{path}|layername=clusters")] == [0.05]
        assert "intensity" not in [each.name for each in seen.blocks(Medium.PANEL) if isinstance(each, Figure)]
    tests = [next(rows for rows in own if "≤ 0.050" in rows[0]) for own in tables]
    assert [own[0][:3] for own in tests] == [["1", "1", "≤ 0.050"]] * 2
    assert tests[0][0][4:] == tests[1][0][4:]


def test_the_zones_of_a_front_do_not_differ_by_a_count():
    run("pareto", INPUT=grid(), CASES="cases", POPULATION="population", REPLICATIONS=19, RESAMPLES=0, **LAYERS)
    seen = runs.all[-1].report()
    table = zone_table(seen, seen.answer.front, "cases expected excess risk rates")
    assert len(table.rows) > 1
    assert {cell for row in table.rows for cell in row} == {"–"}
