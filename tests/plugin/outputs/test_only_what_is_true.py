"""The headline, the table, the map and the layout, held to the input by plain arithmetic."""

import re

import numpy as np
import pytest
from layers import layer_of, rows_of, run, square
from qgis.core import (
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
    QgsRenderContext,
)
from qgis.PyQt.QtCore import QSize

from zonescan.core.reporting.blocks import Medium, Table
from zonescan.plugin.host import PluginHost
from zonescan.plugin.outputs.files.project import runs

SIDE = 14
X, Y = np.arange(SIDE**2) % SIDE, np.arange(SIDE**2) // SIDE
NAMES = np.array([f"{chr(65 + x)}{chr(97 + y)}ton" for x, y in zip(X, Y)])
SPOT, CITY = (abs(X - 10) <= 1) & (abs(Y - 4) <= 1), (X == 2) & (Y == 11)
LAYERS = dict.fromkeys(("OUTPUT", "CLUSTERS", "WITHIN"), "TEMPORARY_OUTPUT")


class Scanned:
    def __init__(self, risks, algorithm="averaged", draw=None, noise=0.0, **settings):
        rng = np.random.default_rng(1)
        self.people = rng.integers(8000, 12_000, SIDE**2)
        self.cases = (draw or rng.poisson)(self.people * 0.01 * risks * rng.lognormal(0, noise, SIDE**2)).astype(int)
        shapes = (square(500_000 + 1000 * x, 8_000_000 + 1000 * y) for x, y in zip(X, Y))
        self.layer = layer_of(
            "Polygon?crs=EPSG:32723&field=name:string&field=cases:int&field=people:int",
            list(zip(shapes, NAMES.tolist(), self.cases.tolist(), self.people.tolist())),
        )
        given = {"CASES": "cases", "POPULATION": "people", "REPLICATIONS": 199, "RESAMPLES": 0, **LAYERS, **settings}
        self.record = run(algorithm, load=True, INPUT=self.layer, **given)
        self.run = runs.all[-1]
        self.report = self.run.report()

    def figures(self, zone):
        """Against the rest of the map, or of the cluster that it lies within."""
        whole = self.record["clusters"][zone["within"] - 1]["rows"] if zone["within"] else range(SIDE**2)
        rest = np.setdiff1d(whole, zone["rows"])
        (cases, people), (others, their) = (
            (self.cases[own].sum(), self.people[own].sum()) for own in (zone["rows"], rest)
        )
        return {
            "Cases": cases,
            "Expected": people * (cases + others) / (people + their),
            "Excess": cases - people * others / their,
            "Plain risk": cases / people / (others / their),
            "Per 100,000": 1e5 * cases / people,
            "Elsewhere": 1e5 * others / their,
        }

    @property
    def zones(self):
        return self.record["clusters"] + self.record["inner"]


def assert_printed(text, value):
    decimals = len(text.partition(".")[2])
    assert abs(float(text.replace(",", "").replace("−", "-")) - value) <= 0.5 * 10**-decimals + 1e-9


def assert_table(scanned, header, rows):
    for row in (dict(zip(header, each)) for each in rows):
        zone = scanned.zones[int(row["#"]) - 1]
        figures = scanned.figures(zone)
        assert {"Excess", "Plain risk"} <= set(row)
        for title in figures.keys() & row.keys():
            assert_printed(row[title].removesuffix(f" × rest of {zone['within']}"), figures[title])
        names, more = re.findall(r"[A-Z][a-z]ton", row["Place"]), re.findall(r"(\d+) more", row["Place"])
        assert set(names) <= set(NAMES[zone["rows"]])
        assert len(names) + sum(map(int, more)) == len(zone["rows"])


MAPS = {
    "two places": (1 + 0.6 * SPOT + 2.0 * CITY, {}),
    "a divide": (1 + 0.8 * (X > 6) + 1.2 * SPOT, {}),
    "a divide in circles": (1 + 0.8 * (X > 6) + 1.2 * SPOT, {"algorithm": "circular"}),
    "both ways": (1 - 0.5 * SPOT + 2.0 * CITY, {"DIRECTION": 2}),
    "all places differ": (1 + 1.5 * SPOT, {"noise": 0.3}),
}


@pytest.fixture(params=MAPS)
def scanned(request):
    risks, settings = MAPS[request.param]
    return Scanned(risks, **settings)


def test_every_number_of_the_table_and_the_layout_is_the_inputs(scanned):
    table = next(each for each in scanned.report.blocks(Medium.PAGE) if isinstance(each, Table))
    assert len(table.rows) == len(scanned.zones)
    assert_table(scanned, table.header, table.rows)
    listed = [scanned.zones[int(row[0]) - 1] for row in table.rows]
    keys = [(bool(zone["within"]), -zone["grade"], -abs(scanned.figures(zone)["Excess"])) for zone in listed]
    assert keys == sorted(keys)

    layout = PluginHost().add_layout(scanned.run)
    texts = [each.currentText() for each in layout.items() if isinstance(each, QgsLayoutItemLabel)]
    assert scanned.report.headline() in texts
    printed = sorted(layout.multiFrames(), key=lambda each: len(each.tableContents()))
    for each in printed:
        rows = [[cell.content() for cell in row] for row in each.tableContents()]
        assert_table(scanned, [column.heading() for column in each.headers()], rows)
    overleaf = sum(int(count) for text in texts for count in re.findall(r"^(\d+) more are listed", text))
    assert len(printed[0].tableContents()) + overleaf == len(scanned.zones)


def test_the_map_says_what_the_table_does(scanned):
    layer, context = scanned.run.regions(), QgsRenderContext()
    renderer, expected = layer.renderer().clone(), scanned.people * scanned.cases.sum() / scanned.people.sum()
    renderer.startRender(context, layer.fields())
    titles = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        (key,) = renderer.legendKeysForFeature(feature, context)
        titles.append(next(each.label() for each in renderer.legendSymbolItems() if each.ruleKey() == key))
    renderer.stopRender(context)
    assert len(set(titles)) > 1
    for row, title in enumerate(titles):
        holders = [zone for zone in scanned.zones if row in zone["rows"] and zone["grade"]]
        if not title.startswith("Outside"):
            assert holders or title.startswith("May belong")
            assert (scanned.cases[row] > expected[row]) == ("low" not in title.lower().replace("belong", ""))
    for zone in (each for each in scanned.zones if each["grade"]):
        figures = scanned.figures(zone)
        assert abs(figures["Cases"] - figures["Expected"]) > 3 * figures["Expected"] ** 0.5


def test_every_label_lies_in_its_cluster_and_on_the_region_that_it_names(scanned):
    layers = [each for role in ("clusters", "within") if (each := scanned.run.layer(role))]
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(scanned.layer.crs())
    settings.setOutputSize(QSize(1400, 1400))
    settings.setExtent(scanned.layer.extent().buffered(2000))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    labels = job.takeLabelingResults().labelsWithinRect(settings.extent())
    assert labels
    for label in labels:
        middle, zone = label.labelRect.center(), scanned.zones[int(re.search(r"\d+", label.labelText)[0]) - 1]
        row = int((middle.x() - 500_000) // 1000 + SIDE * ((middle.y() - 8_000_000) // 1000))
        assert row in zone["rows"]
        assert re.findall(r"[A-Z][a-z]ton", label.labelText) in ([], [NAMES[row]])


def test_the_headline_names_the_largest_excess_and_the_highest_risk():
    scanned = Scanned(MAPS["two places"][0])
    pattern = (
        r"2 areas stand out\. Largest excess: (\w+) and (\d+) more, ([\d,]+) cases\. Highest risk: (\w+), (.*) times\."
    )
    first, more, excess, second, risk = re.fullmatch(pattern, scanned.report.headline()).groups()
    spot, city = sorted(scanned.zones, key=lambda zone: -zone["regions"])
    assert (first in NAMES[SPOT], int(more) + 1, second) == (True, spot["regions"], NAMES[CITY][0])
    assert_printed(excess, scanned.figures(spot)["Excess"])
    assert_printed(risk, scanned.figures(city)["Plain risk"])
    assert [(row["excess"], row["broad"]) for row in rows_of(scanned.run.layer("clusters"))] == [
        (pytest.approx(scanned.figures(zone)["Excess"]), False) for zone in scanned.zones
    ]
    assert scanned.run.layer("within") is None  # an empty layer is not loaded


@pytest.mark.parametrize(("high", "algorithm"), [(X > 7, "averaged"), (X > 6, "averaged"), (X > 4, "circular")])
def test_half_a_map_is_a_divide_and_a_place_within_it_is_named(high, algorithm):
    scanned = Scanned(1 + 0.8 * high + 1.2 * SPOT, algorithm)
    side, headline = scanned.zones[0], scanned.report.headline()
    assert side["broad"]
    assert headline.startswith("A divide: rates are ")
    names, more = re.search(r" in (.*?) and (\d+) more", headline).groups()
    is_named = np.isin(np.arange(SIDE**2), side["rows"]) == ("are higher" in headline)
    assert set(names.split(", ")) <= set(NAMES[is_named])
    assert len(names.split(", ")) + int(more) == is_named.sum() <= SIDE**2 / 2
    assert_printed(re.search(r"([\d.]+) times", headline)[1], scanned.figures(side)["Plain risk"])
    place = scanned.record["inner"][0]
    assert SPOT[place["rows"]].sum() >= 8
    assert re.search(r"among those: (\w+)", headline)[1] in NAMES[SPOT]
    assert [row["within"] for row in rows_of(scanned.run.layer("within"))][:1] == [1]
    assert len(rows_of(scanned.run.layer("clusters"))) == scanned.record["CLUSTER_COUNT"]


def test_a_significant_cluster_whose_own_cases_are_ordinary_has_no_grade():
    scanned = Scanned(1 + 0.09 * SPOT, "circular", np.rint, ALPHA=1.0, MAX_CLUSTERS=1)
    assert [(zone["grade"], zone["slight"]) for zone in scanned.zones] == [(0, True)]
    assert scanned.report.headline().startswith("Nothing clear.")
    assert scanned.run.regions().name() == "Regions"


def test_the_print_has_the_users_visible_layers_in_their_order():
    scanned, root = Scanned(MAPS["two places"][0]), QgsProject.instance().layerTreeRoot()
    above, below, unticked = (layer_of("Point?crs=EPSG:32723", [("POINT(505000 8005000)",)]) for _ in range(3))
    QgsProject.instance().addMapLayers([above, below, unticked], False)
    root.insertLayer(0, above)
    root.addLayer(below)
    root.addLayer(unticked).setItemVisibilityChecked(False)
    layout = PluginHost().add_layout(scanned.run)
    (layers,) = (each.layers() for each in layout.items() if isinstance(each, QgsLayoutItemMap))
    assert layers == [above, scanned.run.layer("clusters"), scanned.run.regions(), below]
