"""The report: one HTML file that needs nothing else."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape
from typing import Any

from qgis.core import QgsRenderContext, QgsVectorLayer
from qgis.PyQt.QtCore import QPointF, QSize
from qgis.PyQt.QtGui import QImage, QPainter

from ....core.reporting.blocks import Block, Caveats, Figure, Heading, Headline, Items, Map, Medium, Table
from ....core.reporting.report import Report
from ....core.reporting.sheets import Outlines
from ....core.reporting.titles import byline
from ....core.text import tr, translation_notice
from ....ui.painting import picture
from ... import RESOURCES
from ..layers.drafts import Draft
from .pictures import as_png, render_map


def _tag(name: str, text: object) -> str:
    return f"<{name}>{escape(str(text))}</{name}>"


def _list(items: Iterable[str], kind: str = "") -> str:
    return f'<ul class="{kind}">{"".join(_tag("li", item) for item in items)}</ul>'


def _table(table: Table) -> str:
    rows = "".join(f"<tr>{''.join(_tag('td', cell) for cell in row)}</tr>" for row in table.rows)
    head = "".join(_tag("th", cell) for cell in table.header)
    note = table.note and _tag("p", table.note)
    return f'<table class="{table.kind}"><thead><tr>{head}</tr></thead>{rows}</table>{note}'


def _image(image: QImage, text: str) -> str:
    return f'<img alt="{escape(text)}" src="data:image/png;base64,{as_png(image)}">'


def _figure(image: QImage, caption: str, legend: str = "") -> str:
    return f"<figure>{_image(image, caption)}{legend}{_tag('figcaption', caption)}</figure>"


def _swatch(symbol: Any) -> str:
    """As a picture, because browsers leave backgrounds out when they print."""
    image = QImage(QSize(48, 30), QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(0xFFFFFFFF)
    image.setDotsPerMeterX(7800)
    image.setDotsPerMeterY(7800)
    painter = QPainter(image)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.translate(QPointF(3, 3))
    symbol.drawPreviewIcon(painter, QSize(42, 24), QgsRenderContext.fromQPainter(painter))
    painter.end()
    return _image(image, "")


def _legend(drafts: Sequence[Draft], layers: Sequence[QgsVectorLayer]) -> str:
    items = []
    for view, layer in zip((each.views[0] for each in drafts), layers):
        symbols = layer.renderer().legendSymbolItems()
        if isinstance(view.style, Outlines):
            items += [(symbols[at].symbol().clone(), title) for title, at in view.style.kinds().items()]
        else:
            items += [(each.symbol().clone(), each.label() or view.name) for each in symbols]
    return f'<ul class="legend">{"".join(f"<li>{_swatch(symbol)}{escape(label)}</li>" for symbol, label in items)}</ul>'


def _map(caption: str, drafts: Sequence[Draft]) -> str:
    if not drafts:
        return _tag("p", tr("The map is not shown, because the result's layer was not found."))
    layers = [each.dress(each.memory_layer(), each.views[0]) for each in drafts]
    return _figure(render_map(layers), caption, _legend(drafts, layers))


def _chart(figure: Figure) -> str:
    chart = figure.draw()
    height = 220 if chart.y.title else 70 + 22 * len(chart.y.ticks)
    return _figure(picture(chart, (680, height), 2)[0], f"{figure.lead} {chart.caption}".strip())


def _html(block: Block, drafts: Sequence[Draft]) -> str:
    if isinstance(block, Table):
        return _table(block)
    if isinstance(block, Figure):
        return _chart(block)
    if isinstance(block, Map):
        return _map(block.caption, drafts)
    if isinstance(block, Items):
        return _list(block.texts, block.kind)
    if isinstance(block, Caveats):
        caveats = list(filter(None, [*(each.for_reader() for each in block.warnings), block.privacy]))
        return _list(caveats, "warnings") if caveats else ""
    if isinstance(block, Headline):
        return f'<p class="lead">{escape(block.text)}</p>'
    return _tag("h2" if isinstance(block, Heading) else "p", block.text)


def report_html(report: Report[Any], drafts: Sequence[Draft]) -> str:
    """`drafts` are the layers of its map, if those were found."""
    page, appendix = ([_html(each, drafts) for each in report.blocks(part)] for part in (Medium.PAGE, Medium.APPENDIX))
    body = [_tag("h1", report.title()), f'<p class="byline">{escape(byline(report.answer))}</p>', *page]
    body += [_tag("h1", tr("Appendix")), *appendix] if appendix else []
    return "\n".join(
        [
            f'<!DOCTYPE html><html lang="{tr("en")}"><head><meta charset="utf-8">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            _tag("title", f"ZoneScan – {report.title()}"),
            f"<style>{(RESOURCES / 'report.css').read_text(encoding='utf-8')}</style></head><body>",
            *body,
            _tag("p", translation_notice()),
            "</body></html>",
        ]
    )
