import processing
import pytest
from layers import CELLS, PLUS, grid, rows_of, scan
from qgis.core import (
    QgsApplication,
    QgsExpressionContext,
    QgsLayoutItemMap,
    QgsMapRendererSequentialJob,
    QgsRenderContext,
    QgsVectorLayer,
)

from zonescan.plugin.outputs.documents.layout import add_layout
from zonescan.plugin.outputs.files.project import runs

TEMPORARY = {"OUTPUT": "TEMPORARY_OUTPUT", "CLUSTERS": "TEMPORARY_OUTPUT"}


def colours(layer):
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    context.setExpressionContext(QgsExpressionContext(layer.createExpressionContext()))
    renderer.startRender(context, layer.fields())
    found = {}
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        found[feature["id"]] = renderer.symbolForFeature(feature, context).color()
    renderer.stopRender(context)
    return found


def warmth(colour):
    return (colour.red() > colour.blue() + 20) - (colour.blue() > colour.red() + 20)


@pytest.mark.parametrize(
    "destination",
    ["TEMPORARY_OUTPUT", "{folder}/{name}.gpkg", "ogr:dbname='{folder}/all.gpkg' table=\"{name}\" (geom)"],
)
def test_layers_load_as_one_styled_group(project, tmp_path, destination):
    outputs = {name: destination.format(folder=tmp_path, name=name) for name in ("OUTPUT", "CLUSTERS", "FRONT")}
    scan(grid(), "pareto", load=True, RESAMPLES=19, **outputs)
    (group,) = project.layerTreeRoot().children()
    assert group.name() == "Pareto scan: cases (1 stands out)"
    assert [(node.name(), node.isVisible()) for node in group.children()] == [
        ("Clusters", True),
        ("Zones of the Pareto front", False),
        ("Clusters, by their risk", False),
        ("Chance of being in a cluster", False),
        ("Outer bounds (intensity)", False),
        ("Observed / expected (untested)", False),
        ("Pareto frequency", True),
    ]
    clusters, _, _, *views = (node.layer() for node in group.children())
    assert [each.renderer().classAttribute() for each in views] == ["zs_support", "zs_q", "zs_smr", "zs_pareto"]
    assert "1: stands out" in clusters.labeling().settings().fieldName
    assert views[1].attributeAlias(views[1].fields().lookupField("zs_q")) == "Intensity q"
    assert runs.all[-1].regions() is views[-1]
    if destination != "TEMPORARY_OUTPUT":
        assert QgsVectorLayer(views[0].source()).renderer().classAttribute() == "zs_pareto"
        assert QgsVectorLayer(clusters.source()).labelsEnabled()


@pytest.mark.parametrize(("direction", "words"), [(0, "at 2.6 times"), (1, "at 0.09 times"), (2, "stands out, low")])
def test_high_is_warm_low_is_cool_and_a_gap_is_grey(direction, words):
    cases = {**dict.fromkeys(CELLS, 50), "00": 120, "01": 120, "44": 5, "34": 5, "22": None}
    result = scan(grid(cases=cases), "averaged", load=True, DIRECTION=direction, MAX_PERCENT=10, **TEMPORARY)
    assert words in result["notes"]
    shown = colours(runs.all[-1].regions())
    assert {cell for cell in CELLS if warmth(shown[cell]) > 0} == ({"00", "01"} if direction != 1 else set())
    assert {cell for cell in CELLS if warmth(shown[cell]) < 0} == ({"44", "34"} if direction != 0 else set())
    assert shown["22"].lightness() < 200


@pytest.mark.parametrize(("inside", "clusters"), [(3, 1), (2, 0)])
def test_no_significant_cluster_is_an_ordinary_result_with_no_colours(project, tmp_path, inside, clusters):
    report = tmp_path / "report.html"
    result = scan(grid(inside=inside), "pareto", load=True, RESAMPLES=9, REPORT=str(report), **TEMPORARY)
    assert (result["CLUSTER_COUNT"], result["warnings"]) == (0, "")
    assert "No significant cluster." in result["notes"]
    outline, regions = project.layerTreeRoot().checkedLayers()
    assert (outline.name(), outline.featureCount()) == ("No significant cluster", clusters)
    assert {colour.saturation() for colour in colours(regions).values()} == {0}
    assert "Nothing is coloured" in report.read_text(encoding="utf-8")


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_running_again_onto_loaded_files_shows_the_new_result(project, tmp_path, suffix):
    outputs = {name: str(tmp_path / f"{name}.{suffix}") for name in ("OUTPUT", "CLUSTERS")}
    for inside in (12, 40):
        result = scan(grid(inside=inside), "pareto", load=True, RESAMPLES=9, **outputs)
        (group,) = project.layerTreeRoot().children()
        clusters, *regions = (rows_of(node.layer()) for node in group.children())
        assert clusters[0]["cases"] == result["clusters"][0]["cases"]
        assert [max(row["cases"] for row in rows) for rows in regions] == [inside] * 5


@pytest.mark.parametrize("corner", ["00", "04", "40", "44"])
def test_labels_of_clusters_at_the_edge_stay_on_the_printed_map(project, corner):
    scan(grid(inside=2, cases={corner: 40, "22": 30}), load=True, MAX_PERCENT=5, **TEMPORARY)
    (page,) = (each for each in add_layout(runs.all[-1]).items() if isinstance(each, QgsLayoutItemMap))
    settings = page.mapSettings(page.extent(), page.rect().size() * 96 / 25.4, 96, True)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    results = job.takeLabelingResults()
    labels = results.labelsWithinRect(settings.visibleExtent())
    assert sorted(label.labelText.strip()[0] for label in labels) == ["1", "2"]
    assert all(settings.visibleExtent().contains(label.labelRect) for label in labels)


def test_only_the_newest_run_is_visible(project):
    for _ in range(3):
        scan(grid(), load=True, **TEMPORARY)
    assert [group.isVisible() for group in project.layerTreeRoot().children()] == [True, False, False]
    assert len(runs.all) == 3


def test_a_model_keeps_the_names_of_its_outputs(project, tmp_path):
    rows = [f"{cell},{age},{n + 5 * (cell in PLUS)},500\n" for cell in CELLS for age, n in (("young", 1), ("old", 3))]
    (tmp_path / "table.csv").write_text("region,age,cases,population\n" + "".join(rows))
    (model,) = (
        each.create()
        for each in QgsApplication.processingRegistry().algorithms()
        if "age-adjusted" in each.displayName()
    )
    inputs = {"regions": grid(), "region_id": "id", "table": str(tmp_path / "table.csv"), "table_id": "region"}
    outputs = dict.fromkeys(("scan:regions", "scan:clusters", "scan:report"), "TEMPORARY_OUTPUT")
    processing.runAndLoadResults(
        model, {**inputs, "cases": "cases", "population": "population", "strata": "age", **outputs}
    )
    (run,) = runs.all
    assert [run.layer(role).name() for role in ("regions", "clusters")] == ["regions", "clusters"]
    assert run.record["input"]["origins"]["EXPECTED"]["strata"] == ["age"]
