from html.parser import HTMLParser

import pytest
from layers import CELLS, PLUS, grid, run, scan
from qgis.core import QgsLayoutItemLabel

from zonescan.plugin.outputs.documents.layout import add_layout
from zonescan.plugin.outputs.files.project import runs

pytestmark = pytest.mark.quick


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.sources, self.text = set(), [], ""
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.sources += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        self.text += data


@pytest.mark.parametrize("output", ["TEMPORARY_OUTPUT", "counts.gpkg", "counts.shp"])
def test_the_report_opens_with_the_sources_filter_strata_and_gaps(tmp_path, output):
    rows = [
        f"{cell},{age},{n + 5 * (cell in PLUS)},{n}00\n" for cell in CELLS[1:] for age, n in (("young", 1), ("old", 4))
    ]
    (tmp_path / "deaths.csv").write_text("key,age,n,people\n" + "".join(rows))
    layer = grid()
    layer.setSubsetString("\"id\" <> '44'")
    columns = {"TABLE_ID": "key", "CASES": "n", "POPULATION": "people", "STRATA": "age"}
    output = output if "." not in output else str(tmp_path / output)
    counts = run("counts", INPUT=layer, ID_FIELD="id", TABLE=str(tmp_path / "deaths.csv"), OUTPUT=output, **columns)
    scan(counts["OUTPUT"], EXPECTED="expected", REPORT=str(tmp_path / "report.html"))
    opening = Page(tmp_path / "report.html").text.split("Appendix")[0]
    for text in (
        "deaths.csv",
        "\"id\" <> '44'",
        "age, by indirect standardisation",
        "Places left out1: 00",
        "match no region",
    ):
        assert text in opening
    assert "not adjusted for age" in scan(counts["OUTPUT"])["warnings"]


def test_members_that_share_a_name_are_all_counted(tmp_path):
    names = {**{cell: f"Town {cell}" for cell in CELLS}, "12": "Aachen", "21": "Aachen"}
    scan(grid(extra="name:string", more=names), NAME_FIELD="name", REPORT=str(tmp_path / "report.html"))
    assert "Aachen (2 regions), Town 22, Town 23, Town 32" in Page(tmp_path / "report.html").text


def test_the_layout_prints_the_warnings():
    scan(grid(cases={"00": None}), load=True, OUTPUT="TEMPORARY_OUTPUT", CLUSTERS="TEMPORARY_OUTPUT")
    texts = [item.text() for item in add_layout(runs.all[-1]).items() if isinstance(item, QgsLayoutItemLabel)]
    assert 'left out because "cases" is empty: 1 (00).' in "".join(texts)


def test_the_report_is_complete_offline_and_shows_markup_as_text(tmp_path):
    markup, layer = '<script>alert("{x}")</script>', grid(cases={"00": None})
    layer.dataProvider().changeAttributeValues({1: {0: "<u>00"}, 13: {0: markup}})
    layer.setName("<b>grid")
    scan(layer, "pareto", RESAMPLES=9, SMOOTHING=True, SEED=77, REPORT=str(tmp_path / "report.html"))
    page = Page(tmp_path / "report.html")
    assert not page.tags & {"script", "b", "u", "link"}
    assert all(source.startswith("data:image/png") for source in page.sources)
    for text in (
        markup,
        "<b>grid",
        "is empty: 1 (<u>00)",
        "seed 77",
        "Cançado ALF",
        "Marshall RJ",
        "ZoneScan 1.",
        "MAX_PERCENT",
    ):
        assert text in page.text
