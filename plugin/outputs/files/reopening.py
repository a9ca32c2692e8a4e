"""Finding the features of a result again, to make its layers or its report."""

from __future__ import annotations

import math
from collections.abc import Iterator
from pathlib import Path, PureWindowsPath
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer

from ....core.monitor import Monitor
from ....core.reporting.record import Record
from ....ui.runs import Run
from ...engine.jobs import lacking, run_job
from ...inputs.features import Snapshot
from ...inputs.reading import read_map
from ...inputs.sources import is_local_file, split_source
from ..layers.addresses import note_addresses
from ..layers.results import result_sheets
from ..layers.sheets import Sheet


def candidates(run: Run, folder: Path | None = None) -> list[Snapshot]:
    """The layers that may hold a run's features, likeliest first. Its file was found in `folder`."""
    return [Snapshot(layer) for layer in _layers(run, folder) if layer is not None and layer.isValid()]


def _layers(run: Run, folder: Path | None) -> Iterator[QgsVectorLayer | None]:
    record, loaded = run.record, QgsProject.instance().mapLayers()
    yield run.regions()
    vectors = [each for each in loaded.values() if isinstance(each, QgsVectorLayer)]
    yield from (
        each for each in vectors if "zs_exp" in each.fields().names() and each.featureCount() == len(record["ids"])
    )
    if "input" not in record:  # a result from the Python API has no layer
        return
    source, known = record["parameters"]["INPUT"], record["input"]
    yield from (each for each in vectors if each.id() == known["layer_id"] or each.publicSource() == source)
    # A result file may come from anyone: it may lead to a file on this computer, but never to a server.
    name, more = PureWindowsPath(split_source(source)[0]).name, source.partition("|")
    for uri in (source, *([f"{folder / name}{more[1]}{more[2]}"] if folder else [])):
        if known["provider"] == "ogr" and is_local_file(uri):
            yield QgsVectorLayer(uri, known["name"], "ogr")


def remake(run: Run, layers: list[Snapshot], monitor: Monitor) -> dict[str, Sheet]:
    """The run's layers, from the first that has every one of its features; else none. It gains any missing outlines."""
    record = run.record
    layer = next((each for each in layers if _line_up(record, each.read(monitor))), None)
    if layer is None or (not run.outlines and lacking(monitor)):
        return {}
    if not run.outlines:
        used = [expected is not None for expected in record["columns"]["zs_exp"]]
        rows = {name: [zone["rows"] for zone in record[name] or []] for name in ("clusters", "front")}
        job = {"job": "outlines", "map": read_map(layer, {}, None, monitor), "used": used, "rows": rows}
        run.outlines, run.crs = run_job(job, monitor), layer.crs.toWkt()
    note_addresses(record, layer)
    return result_sheets(run, layer)


def _line_up(record: Record, layer: Snapshot) -> bool:
    """Put a layer's features in the record's order, if it has them all."""
    if layer.fields.lookupField("zs_exp") >= 0:
        ours = record["columns"]["zs_exp"]
        if len(layer.features) == len(ours) and all(map(_close, layer.column("zs_exp"), ours)):
            names = record.get("parameters", {}).get("ID_FIELD")
            return not names or layer.fields.lookupField(names) < 0 or layer.ids(names) == record["ids"]
        if layer.layer_id != record.get("input", {}).get("layer_id"):
            return False
    field = record["parameters"].get("ID_FIELD")
    by_name = bool(field) and layer.fields.lookupField(field) >= 0 and len(set(record["ids"])) == len(record["ids"])
    wanted = record["ids"] if by_name else record["input"]["feature_ids"]
    features = dict(zip(layer.ids(field if by_name else None), layer.features))
    if not all(name in features for name in wanted):
        return False
    layer.features = [features[name] for name in wanted]
    return True


def _close(first: Any, second: float | None) -> bool:
    if not isinstance(first, (int, float)) or second is None:
        return first is second
    return math.isclose(first, second, rel_tol=1e-9, abs_tol=1e-12)
