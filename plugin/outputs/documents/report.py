"""The report: one HTML file that needs nothing else."""

from __future__ import annotations

import base64
import io
from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from html import escape
from typing import Any

from qgis.core import QgsRenderContext, QgsVectorLayer
from qgis.PyQt.QtCore import QBuffer, QIODevice, QPointF, QSize
from qgis.PyQt.QtGui import QImage, QPainter

from ....core.reporting.alarms import alarm_line
from ....core.reporting.analysed import analysed
from ....core.reporting.headline import afterword, headline
from ....core.reporting.methods import methods
from ....core.reporting.record import Record, findings, shown, significant
from ....core.reporting.summary import (
    cluster_notes,
    how_to_read,
    members_text,
    outline_title,
    place,
    run_title,
    timing_text,
)
from ....core.reporting.tables import MAIN, Table, zone_table
from ....core.text import tr, translation_notice
from ... import RESOURCES
from ...inputs.sources import split_source
from ..layers.sheets import Sheet
from .pictures import render_map

_MOST_CHARTS = 50
_TESTS = "rank p varied llr recurrence regularity attainment gumbel scan"


def _tag(name: str, text: object) -> str:
    return f"<{name}>{escape(str(text))}</{name}>"


def _list(items: Iterable[str], kind: str = "") -> str:
    return f'<ul class="{kind}">{"".join(_tag("li", item) for item in items)}</ul>'


def _table(table: Table, kind: str = "figures") -> str:
    rows = "".join(f"<tr>{''.join(_tag('td', cell) for cell in row)}</tr>" for row in table.rows)
    head = "".join(_tag("th", cell) for cell in table.header)
    return f'<table class="{kind}"><thead><tr>{head}</tr></thead>{rows}</table>'


def _image(png: bytes, text: str) -> str:
    return f'<img alt="{escape(text)}" src="data:image/png;base64,{base64.b64encode(png).decode()}">'


def _figure(png: bytes, caption: str, legend: str = "") -> str:
    return f"<figure>{_image(png, caption)}{legend}{_tag('figcaption', caption)}</figure>"


def _png(image: QImage) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(buffer, "PNG")
    return bytes(buffer.data())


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
    return _image(_png(image), "")


def _legend(record: Record, regions: QgsVectorLayer, clusters: QgsVectorLayer) -> str:
    items = [(item.symbol().clone(), item.label()) for item in regions.renderer().legendSymbolItems()]
    kinds = {}  # of outline
    for zone, item in zip(shown(record), clusters.renderer().legendSymbolItems()):
        kinds[outline_title(record, zone)] = item.symbol().clone()
    items += [(symbol, title) for title, symbol in kinds.items()]
    return f'<ul class="legend">{"".join(f"<li>{_swatch(symbol)}{escape(label)}</li>" for symbol, label in items)}</ul>'


def _map(record: Record, sheets: Mapping[str, Sheet]) -> str:
    """The one that shows on the canvas."""
    if not sheets:
        return _tag("p", tr("The map is not shown, because the result's layer was not found."))
    clusters, regions = (
        each.dress(each.memory_layer(), each.views[0]) for each in (sheets["CLUSTERS"], sheets["OUTPUT"])
    )
    caption = tr("{name}, under the outlines of the clusters.").format(name=sheets["OUTPUT"].views[0].name)
    if not significant(record):
        caption = (
            tr("No region is coloured, because there is no alarm.")
            if "watch" in record
            else tr("No region is coloured, because no cluster is significant.")
        )
    return _figure(_png(render_map([clusters, regions])), caption, _legend(record, regions, clusters))


def _charts(record: Record) -> list[str]:
    try:
        from ....core.reporting import charts
    except ImportError:
        return [_tag("p", tr("Charts need the Python library matplotlib, which this QGIS lacks."))]
    figures: list[str] = []
    for name, (chart, caption) in charts.charts_of(record).items():
        if name == "intensity":  # it explains a map that the report does not have
            continue
        for options in (
            [{"index": at} for at in range(min(len(record["clusters"]), _MOST_CHARTS))] if name == "time" else [{}]
        ):
            png = io.BytesIO()
            charts.draw(partial(chart, **options), record, (6.5, 2.4), 200).savefig(
                png, format="png", dpi=200, facecolor="white"
            )
            zone = options and record["clusters"][options["index"]]
            words = (
                f"{zone['rank']}: {place(record, zone)}. {timing_text(record, zone)} {'' if figures else caption}"
                if zone
                else caption
            )
            figures.append(_figure(png.getvalue(), words))
    return figures


def _settings(record: Record, definitions: Iterable[Any]) -> Iterator[list[str]]:
    values = {**record["parameters"], "INPUT": record["input"]["name"]} if "input" in record else {}
    for definition in definitions:
        value = values.get(definition.name(), "–")
        if definition.type() == "enum":
            value = dict(enumerate(definition.options())).get(value, value)
        elif isinstance(value, bool):
            value = tr("Yes") if value else tr("No")
        elif definition.type() in ("source", "file") and definition.name() != "INPUT" and value != "–":
            value = split_source(value)[0].name
        if not definition.isDestination() and definition.name() in values:
            yield [definition.description(), definition.name(), str(value)]
    yield [tr("ZoneScan version"), "", record["version"]]


def report_html(record: Record, sheets: Mapping[str, Sheet], definitions: Iterable[Any]) -> str:
    """`definitions` are those of the algorithm's parameters. Without `sheets` there is no map."""
    paragraph, sources = methods(record)
    body = [
        _tag("h1", run_title(record)),
        f'<p class="lead">{escape(headline(record))}</p>',
        _tag("p", afterword(record)),
        _tag("h2", tr("What was analysed")),
        _table(Table([], analysed(record)), "facts"),
    ]
    if record["warnings"]:
        body.append(_list((each.for_reader() for each in findings(record, "warnings")), "warnings"))
    body.append(_map(record, sheets))
    if shown(record):
        title = tr("Clusters") if significant(record) else tr("The most likely zone, which is not significant")
        if "watch" in record:
            lines = (alarm_line(record, zone) for zone in shown(record))
            body.insert(2, _list(lines))
            title = tr("Alarms")
        body += [
            _tag("h2", title),
            _table(zone_table(record, record["clusters"], f"{MAIN} likely")),
            _tag("p", how_to_read(record)),
        ]
        members = [
            [str(zone["rank"]), members_text(record, zone, 500), cluster_notes(record, zone, 500)]
            for zone in record["clusters"]
        ]
        body.append(_table(Table(["#", tr("Members"), tr("Notes")], members), "words"))
        body += [
            _table(zone_table(record, record["clusters"], _TESTS)),
            _tag("p", tr("LLR is the log likelihood ratio.")),
        ]
    body += [_tag("h2", tr("Charts")), *_charts(record)]
    if record["front"]:
        body += [
            _tag("h2", tr("Zones of the Pareto front")),
            _table(zone_table(record, record["front"])),
        ]
    body += [_tag("h2", tr("Methods")), _tag("p", paragraph), _list(sources, "sources")]
    if record["notes"]:
        body += [_tag("h2", tr("Notes")), _list(each.for_reader() for each in findings(record, "notes"))]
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
