"""The report: one HTML file that needs nothing else."""

from __future__ import annotations

import base64
import io
from collections.abc import Iterable, Iterator, Mapping
from html import escape
from typing import Any

from qgis.core import QgsMapRendererCustomPainterJob, QgsMapSettings, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QBuffer, QIODevice, QSize
from qgis.PyQt.QtGui import QColor, QImage, QPainter

from ...core.reporting.methods import methods
from ...core.reporting.record import Record
from ...core.reporting.summary import Table, headline, run_title, zone_table
from ...core.text import listing, tr, translation_notice
from .. import RESOURCES
from ..inputs.sources import split_source
from .sheets import Sheet

_MAP_WIDTH = 1500


def _tag(name: str, text: object) -> str:
    return f"<{name}>{escape(str(text))}</{name}>"


def _list(items: Iterable[str], kind: str = "") -> str:
    return f'<ul class="{kind}">{"".join(_tag("li", item) for item in items)}</ul>'


def _table(table: Table, kind: str = "figures") -> str:
    rows = "".join(f"<tr>{''.join(_tag('td', cell) for cell in row)}</tr>" for row in table.rows)
    head = "".join(_tag("th", cell) for cell in table.header)
    return f'<table class="{kind}"><thead><tr>{head}</tr></thead>{rows}</table>'


def _figure(png: bytes, caption: str, legend: str = "") -> str:
    image = f'<img alt="{escape(caption)}" src="data:image/png;base64,{base64.b64encode(png).decode()}">'
    return f"<figure>{image}{legend}{_tag('figcaption', caption)}</figure>"


def render_map(layers: list[QgsVectorLayer], width: int = _MAP_WIDTH) -> QImage:
    """Draw layers, the top one first, over the extent of the last."""
    extent = QgsRectangle(layers[-1].extent())
    extent.grow(0.03 * max(extent.width(), extent.height()))
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[-1].crs())
    settings.setOutputSize(QSize(width, int(width * min(max(extent.height() / extent.width(), 0.3), 0.7))))
    settings.setOutputDpi(width / 8.5)
    settings.setExtent(extent)
    image = QImage(settings.outputSize(), QImage.Format.Format_ARGB32_Premultiplied)
    image.setDotsPerMeterX(round(settings.outputDpi() / 0.0254))
    image.setDotsPerMeterY(image.dotsPerMeterX())
    image.fill(QColor("white"))
    painter = QPainter(image)
    QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()
    painter.end()
    return image


def _legend(layer: QgsVectorLayer) -> str:
    items = []
    for item in layer.renderer().legendSymbolItems():
        look = item.symbol().symbolLayer(0)
        fill, line = (
            "rgba({},{},{},{:.2f})".format(*c.getRgb()[:3], c.alphaF()) for c in (look.color(), look.strokeColor())
        )
        items.append(f'<li><i style="background:{fill};border-color:{line}"></i>{escape(item.label())}</li>')
    return f'<ul class="legend">{"".join(items)}</ul>'


def _maps(sheets: Mapping[str, Sheet]) -> list[str]:
    clusters = sheets["CLUSTERS"].dress(sheets["CLUSTERS"].memory_layer(), sheets["CLUSTERS"].views[0])
    regions, figures = sheets["OUTPUT"].memory_layer(), []
    for view in sheets["OUTPUT"].views:
        buffer = QBuffer()
        buffer.open(QIODevice.OpenModeFlag.WriteOnly)
        render_map([clusters, sheets["OUTPUT"].dress(regions, view)]).save(buffer, "PNG")
        caption = tr("{name}, under the outlines of the clusters.").format(name=view.name)
        figures.append(_figure(bytes(buffer.data()), caption, _legend(clusters) + _legend(regions)))
    return figures


def _charts(record: Record) -> list[str]:
    try:
        from ...core.reporting import charts
    except ImportError:
        return [_tag("p", tr("Charts need the Python library matplotlib, which this QGIS lacks."))]
    figures = []
    for chart, caption in charts.charts_of(record).values():
        png = io.BytesIO()
        charts.draw(chart, record, (6.5, 2.9), 200).savefig(png, format="png", dpi=200, facecolor="white")
        figures.append(_figure(png.getvalue(), caption))
    return figures


def _settings(record: Record, definitions: Iterable[Any]) -> Iterator[list[str]]:
    values = {**record["parameters"], "INPUT": record["input"]["name"]}
    for definition in definitions:
        value = values.get(definition.name(), "–")
        if definition.type() == "enum":
            value = dict(enumerate(definition.options())).get(value, value)
        elif isinstance(value, bool):
            value = tr("Yes") if value else tr("No")
        elif definition.name() == "LINKS" and value != "–":
            value = split_source(value)[0].name
        if not definition.isDestination():
            yield [definition.description(), definition.name(), str(value)]
    yield [tr("Selected features only"), "", tr("Yes") if record["input"]["selected_only"] else tr("No")]
    yield [tr("ZoneScan version"), "", record["version"]]


def report_html(record: Record, sheets: Mapping[str, Sheet], definitions: Iterable[Any]) -> str:
    """`definitions` are those of the algorithm's parameters."""
    paragraph, sources = methods(record)
    body = [
        _tag("h1", run_title(record)),
        _tag("p", record["input"]["name"]),
        f'<p class="lead">{escape(headline(record))}</p>',
    ]
    if record["warnings"]:
        body += [_tag("h2", tr("Warnings")), _list(record["warnings"], "warnings")]
    body += _maps(sheets)
    if record["intensity"]:
        body.append(
            _tag(
                "p",
                tr(
                    "Intensity shows how firmly a region belongs to the strongest "
                    "cluster. It is not a probability, and not a test."
                ),
            )
        )
    if record["clusters"]:
        body += [_tag("h2", tr("Clusters")), _table(zone_table(record, record["clusters"]))]
        body.append(
            _tag(
                "p", tr("Risk is the rate inside over the rate outside. LLR is the log likelihood ratio. Decide by p.")
            )
        )
        members = [[str(cluster["rank"]), listing(cluster["members"], 500)] for cluster in record["clusters"]]
        body.append(_table(Table(["#", tr("Members")], members), "words"))
    body += [_tag("h2", tr("Charts")), *_charts(record)]
    if record["front"]:
        body += [_tag("h2", tr("Zones of the Pareto front")), _table(zone_table(record, record["front"]))]
    body += [_tag("h2", tr("Methods")), _tag("p", paragraph), _list(sources, "sources")]
    if record["notes"]:
        body += [_tag("h2", tr("Notes")), _list(record["notes"])]
    rows = list(_settings(record, definitions))
    body += [_tag("h2", tr("Settings")), _table(Table([tr("Setting"), tr("Parameter"), tr("Value")], rows), "words")]
    return "\n".join(
        [
            f'<!DOCTYPE html><html lang="{tr("en")}"><head><meta charset="utf-8">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            _tag("title", f"ZoneScan – {run_title(record)}"),
            f"<style>{(RESOURCES / 'report.css').read_text(encoding='utf-8')}</style></head><body>",
            *body,
            _tag("p", translation_notice()),
            "</body></html>",
        ]
    )
