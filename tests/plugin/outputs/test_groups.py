import re

import pytest
from layers import grid, rows_of, scan
from qgis.core import QgsRenderContext, QgsVectorLayer


@pytest.mark.parametrize(
    "destination",
    ["TEMPORARY_OUTPUT", "{folder}/{name}.gpkg", "ogr:dbname='{folder}/all.gpkg' table=\"{name}\" (geom)"],
)
def test_layers_load_as_one_styled_group(project, tmp_path, destination):
    outputs = {name: destination.format(folder=tmp_path, name=name) for name in ("OUTPUT", "CLUSTERS", "FRONT")}
    scan(grid(), "pareto", load=True, RESAMPLES=19, **outputs)
    (group,) = project.layerTreeRoot().children()
    assert group.name() == "Pareto scan: cases (1 significant cluster)"
    clusters, _, intensity, pareto = layers = [node.layer() for node in group.children()]
    assert [layer.name() for layer in layers] == [
        "Clusters",
        "Zones of the Pareto front",
        "Intensity",
        "Pareto frequency",
    ]
    assert [layer.renderer().classAttribute() for layer in (clusters, intensity, pareto)] == [
        "rank",
        "zs_q",
        "zs_pareto",
    ]
    assert re.search(r"risk \d.*p = 0.010", clusters.labeling().settings().fieldName)
    assert intensity.attributeAlias(intensity.fields().lookupField("zs_q")) == "Intensity q"
    renderer, context = pareto.renderer(), QgsRenderContext()
    renderer.startRender(context, pareto.fields())
    assert all(
        (renderer.symbolForFeature(f, context).color().name() == "#ffffff") == (f["zs_pareto"] == 0)
        for f in pareto.getFeatures()
    )
    renderer.stopRender(context)
    if destination != "TEMPORARY_OUTPUT":
        reopened = QgsVectorLayer(intensity.source())
        assert reopened.renderer().classAttribute() == "zs_q"
        assert QgsVectorLayer(clusters.source()).labelsEnabled()


@pytest.mark.parametrize(("inside", "clusters"), [(3, 1), (2, 0)])
def test_no_significant_cluster_is_an_ordinary_result(project, tmp_path, inside, clusters):
    outputs = {"OUTPUT": "TEMPORARY_OUTPUT", "CLUSTERS": "TEMPORARY_OUTPUT", "REPORT": str(tmp_path / "report.html")}
    result = scan(grid(inside=inside), "pareto", load=True, RESAMPLES=9, **outputs)
    assert (result["CLUSTER_COUNT"], result["warnings"]) == (0, "")
    assert "No significant cluster." in result["notes"]
    assert project.mapLayersByName("No significant cluster")[0].featureCount() == clusters
    assert set(result["columns"]["zs_cluster"]) == {None}


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_running_again_onto_loaded_files_shows_the_new_result(project, tmp_path, suffix):
    outputs = {name: str(tmp_path / f"{name}.{suffix}") for name in ("OUTPUT", "CLUSTERS")}
    for inside in (12, 40):
        result = scan(grid(inside=inside), "pareto", load=True, RESAMPLES=9, **outputs)
        (group,) = project.layerTreeRoot().children()
        clusters, *regions = (rows_of(node.layer()) for node in group.children())
        assert clusters[0]["cases"] == result["clusters"][0]["cases"]
        assert [max(row["cases"] for row in rows) for rows in regions] == [inside] * 2
