"""The charts that any scan may have. A layout prints the first figure that it is given."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

from ...text import tr
from ..blocks import Block, Figure, Medium, section
from ..scan_charts import intensity_chart, null_chart, risk_chart, with_risks
from ..scan_report import ScanReport


def _risks(report: ScanReport[Any], title: str) -> Iterator[Block]:
    if with_risks(report.answer):
        yield Figure("risk", partial(risk_chart, report.answer, report.risk_axis()), title, is_list=True)


@section(Medium.PAGE | Medium.PANEL)
def risks(report: ScanReport[Any]) -> Iterator[Block]:
    return _risks(report, tr("Risks"))


@section(Medium.APPENDIX | Medium.PANEL)
def random_maps(report: ScanReport[Any]) -> Iterator[Block]:
    yield Figure("null", partial(null_chart, report.answer), tr("Random maps"))


@section(Medium.PANEL)
def outer_bounds(report: ScanReport[Any]) -> Iterator[Block]:
    """It explains another map than the page's."""
    if report.answer.intensity and not math.isnan(report.answer.intensity[0]):
        yield Figure("intensity", partial(intensity_chart, report.answer), tr("Outer bounds"))


@section(Medium.LAYOUT)
def printed(report: ScanReport[Any]) -> Iterator[Block]:
    yield from _risks(report, tr("Each cluster's risk, with its 95% interval"))
    yield Figure("null", partial(null_chart, report.answer), tr("This map, beside maps made by chance alone"))
