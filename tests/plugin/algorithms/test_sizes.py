import json

import numpy as np
import pytest
from layers import CELLS, grid, rows_of, scan

from zonescan.core import read_record
from zonescan.plugin.outputs.files.project import runs

TWO_SPOTS = {**dict.fromkeys(CELLS, 30), "21": 100, "23": 100, "22": 29, "11": 39, "31": 39, "13": 39, "33": 39}


def test_satscans_gini_indexes(shared):
    entry = json.loads((shared / "reference" / "satscan_more.json").read_text())["northeast_gini"]
    sizes = scan(str(shared / "data" / "northeast.gpkg"), "sizes", X_FIELD="x", Y_FIELD="y", REPLICATIONS=9999)["sizes"]
    assert dict(zip(map("{:g}".format, sizes["percents"]), sizes["gini"])) == pytest.approx(entry["gini"], abs=6e-6)
    assert sizes["best"] == entry["best_percent"]


def test_each_limit_equals_a_circular_scan_against_the_largest_limits_random_maps(tmp_path):
    outputs = {"OUTPUT": "TEMPORARY_OUTPUT", "REPORT": str(tmp_path / "r.html")}
    result = scan(grid(cases=TWO_SPOTS), "sizes", load=True, RESAMPLES=9, **outputs)
    sizes, maxima, held = read_record(result["RESULT"])["sizes"], np.array(result["null"]["maxima"]), np.zeros(25)
    assert sizes["percents"][0] == 4  # no region is smaller
    for percent, index in zip(sizes["percents"], sizes["gini"]):
        every = scan(grid(cases=TWO_SPOTS), MAX_PERCENT=percent, ALPHA=1)["clusters"]
        found = [zone for zone in every if 1 + (maxima >= zone["llr"]).sum() <= 5]
        ratios = np.full(
            25,
            (sum(TWO_SPOTS.values()) - sum(each["cases"] for each in found))
            / (25 - sum(each["regions"] for each in found)),
        )
        for zone in found:
            held[zone["rows"]] += 1
            ratios[zone["rows"]] = zone["cases"] / zone["regions"]
        assert index == pytest.approx(abs(ratios[:, None] - ratios).mean() / 2 / ratios.mean())
    layer = runs.all[-1].regions()
    assert [row["zs_reliab"] for row in rows_of(layer)] == pytest.approx(held / len(sizes["percents"]))
    assert (layer.renderer().classAttribute(), "Han J" in (tmp_path / "r.html").read_text(encoding="utf-8")) == (
        "zs_reliab",
        True,
    )
    assert sorted(zone["members"] for zone in result["clusters"]) == [["21"], ["23"]]


def test_noise_has_no_best_size_and_sizes_are_offered_only_where_they_help():
    result = scan(grid(inside=3), "sizes")
    assert (
        result["CLUSTER_COUNT"],
        set(result["columns"]["zs_reliab"]),
        "sets the clusters apart" in result["notes"],
    ) == (0, {0}, False)
    block = {cell: 40 if max(cell) < "3" else 10 for cell in CELLS}
    apart = {cell: 100 if cell in ("00", "02", "20", "22") else 10 for cell in CELLS}
    helps = [scan(layer)["smaller_helps"] for layer in (grid(), grid(cases=block), grid(cases=apart))]
    assert helps == [False, False, True]
