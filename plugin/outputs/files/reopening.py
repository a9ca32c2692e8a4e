"""Finding the features of a result again, to make its layers or its report."""

from __future__ import annotations

import math
from collections.abc import Iterator
from pathlib import Path, PureWindowsPath
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer

from ....core.monitor import Monitor
from ....core.results.answer import Answer
from ....core.results.columns import EXPECTED
from ....core.settings.maps import ID_FIELD, INPUT
from ....ui.runs import Run
from ...engine.jobs import lacking, run_job
from ...inputs.features import Snapshot
from ...inputs.reading import read_map
from ...inputs.sources import is_local_file, split_source
from ..layers.addresses import note_addresses


def candidates(run: Run, folder: Path | None = None) -> list[Snapshot]:
    """The layers that may hold a run's features, likeliest first. Its file was found in `folder`."""
    return [Snapshot(layer) for layer in _layers(run, folder) if layer is not None and layer.isValid()]


def _layers(run: Run, folder: Path | None) -> Iterator[QgsVectorLayer | None]:
    answer, loaded = run.answer, QgsProject.instance().mapLayers()
    yield run.regions()
    vectors = [each for each in loaded.values() if isinstance(each, QgsVectorLayer)]
    yield from (
        each for each in vectors if EXPECTED.name in each.fields().names() and each.featureCount() == len(answer.ids)
    )
    if (known := answer.input) is None:  # a result from the Python API has no layer
        return
    source = answer.given(INPUT)
    yield from (each for each in vectors if each.id() == known.layer_id or each.publicSource() == source)
    # A result file may come from anyone: it may lead to a file on this computer, but never to a server.
    name, more = PureWindowsPath(split_source(source)[0]).name, source.partition("|")
    for uri in (source, *([f"{folder / name}{more[1]}{more[2]}"] if folder else [])):
        if known.provider == "ogr" and is_local_file(uri):
            yield QgsVectorLayer(uri, known.name, "ogr")


def layer_of(run: Run, layers: list[Snapshot], monitor: Monitor) -> Snapshot | None:
    """The first that has every one of the run's features, in their order. The run gains any missing outlines."""
    answer = run.answer
    layer = next((each for each in layers if _line_up(answer, each.read(monitor))), None)
    if layer is None or (not run.outlines and lacking(monitor)):
        return None
    if not run.outlines:
        used = [expected is not None for expected in answer.values(EXPECTED)]
        job = {"job": "outlines", "map": read_map(layer, {}, None, monitor), "used": used, "rows": answer.outlined()}
        run.outlines, run.crs = run_job(job, monitor), layer.crs.toWkt()
    note_addresses(answer, layer)
    return layer


def _line_up(answer: Answer, layer: Snapshot) -> bool:
    """Put a layer's features in the answer's order, if it has them all."""
    field, ours = answer.given(ID_FIELD), answer.values(EXPECTED)
    has_field = bool(field) and layer.fields.lookupField(field) >= 0
    is_result = layer.fields.lookupField(EXPECTED.name) >= 0
    if is_result and len(layer.features) == len(ours) and all(map(_close, layer.column(EXPECTED.name), ours)):
        return not has_field or layer.ids(field) == answer.ids
    if answer.input is None or (is_result and layer.layer_id != answer.input.layer_id):
        return False
    by_name = has_field and len(set(answer.ids)) == len(answer.ids)
    wanted = answer.ids if by_name else answer.input.feature_ids
    features = dict(zip(layer.ids(field if by_name else None), layer.features))
    if not all(name in features for name in wanted):
        return False
    layer.features = [features[name] for name in wanted]
    return True


def _close(first: Any, second: float | None) -> bool:
    if not isinstance(first, (int, float)) or second is None:
        return first is second
    return math.isclose(first, second, rel_tol=1e-9, abs_tol=1e-12)
