"""An answer's sheets, with the shapes that they stand for."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import repeat

from qgis.core import QgsGeometry, QgsWkbTypes

from ....core.questions import question_of
from ....core.reporting import shading
from ....core.reporting.sheets import Shapes, Sheet, View
from ....core.results.columns import INTENSITY
from ....core.text import tr
from ....ui.runs import Run
from ...inputs.features import Snapshot
from .addresses import coarse
from .drafts import Draft, extended_draft, new_draft

_OUTLINES = {Shapes.CLUSTERS: "clusters", Shapes.FRONT: "front"}


def result_drafts(run: Run, layer: Snapshot) -> dict[str, Draft]:
    """By their outputs' names."""
    sheets = question_of(run.answer.method).sheets(run.answer, run.report())
    return {output.name: _draft(sheet, layer, _outlines(run, sheet)) for output, sheet in sheets.items()}


def shared_drafts(run: Run, layer: Snapshot) -> list[Draft]:
    """The map as a reader gets it, top layer first."""
    report = run.report()
    if not report.answer.hides_points:
        return [_draft(sheet, layer, _outlines(run, sheet)) for sheet in report.shared_sheets()]
    ground, outlines = coarse(run.answer, layer.features, layer.crs.isGeographic())
    return [
        _draft(sheet, layer, [ground] if sheet.shapes is Shapes.GROUND else [outlines[row] for row in sheet.rows])
        for sheet in report.shared_sheets()
    ]


def preview_draft(layer: Snapshot, q: Iterable[float]) -> Draft:
    """The regions that have some intensity so far."""
    some = {row: value for row, value in enumerate(q) if value > 0}
    view = View(tr("Outer bounds so far"), shading.intensity())
    return _draft(Sheet(Shapes.REGIONS, {INTENSITY: list(some.values())}, [view], list(some)), layer, [])


def _outlines(run: Run, sheet: Sheet) -> list[QgsGeometry]:
    return [run.outline(_OUTLINES[sheet.shapes], row) for row in sheet.rows] if sheet.shapes in _OUTLINES else []


def _draft(sheet: Sheet, layer: Snapshot, outlines: Sequence[QgsGeometry]) -> Draft:
    columns, values = list(sheet.columns), zip(*sheet.columns.values()) if sheet.columns else repeat(())
    if sheet.shapes is Shapes.INPUT:
        draft = extended_draft(layer, sheet.columns, [each.name for each in sheet.replaces])
    elif sheet.shapes is Shapes.NONE:
        draft = new_draft(columns, ((None, each) for each in values))
    elif sheet.shapes is Shapes.REGIONS:
        shapes = [layer.features[row].geometry() for row in sheet.rows]
        for each in shapes:
            each.convertToMultiType()
        draft = new_draft(columns, zip(shapes, values), QgsWkbTypes.multiType(layer.wkb_type), layer.crs)
    else:
        rows = zip(outlines, values)
        draft = new_draft(columns, rows, QgsWkbTypes.Type.MultiPolygon, layer.crs)
    draft.views = sheet.views
    return draft
