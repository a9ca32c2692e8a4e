from html.parser import HTMLParser

from layers import grid, scan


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
