"""The report: one HTML file that needs nothing else."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from html import escape
from typing import Any

from qgis.core import QgsRenderContext, QgsVectorLayer
from qgis.PyQt.QtCore import QPointF, QSize
from qgis.PyQt.QtGui import QImage, QPainter

from ....core.reporting.alarms import alarm_line
from ....core.reporting.analysed import analysed, scope
from ....core.reporting.charts import Chart, charts_of
from ....core.reporting.headline import afterword, headline
from ....core.reporting.methods import methods
from ....core.reporting.privacy import audience_of, hides_points, is_hidden, privacy_text
from ....core.reporting.record import Record, by_grade, findings, shown, significant
from ....core.reporting.summary import (
    cluster_notes,
    dates_text,
    how_to_read,
    members_text,
    place,
    timing_text,
)
from ....core.reporting.tables import MAIN, Table, zone_table
from ....core.reporting.titles import byline, page_title
from ....core.text import tr, translation_notice
from ....ui.painting import picture
from ... import RESOURCES
from ...inputs.sources import split_source
from ..layers.for_readers import reader_sheets
from ..layers.outlines import outline_kinds
from ..layers.sheets import Sheet
from .pictures import as_png, render_map

_FIRST_CHARTS, _MOST_CHARTS = 3, 50  # of clusters in time
_TESTS = "rank regions p varied llr recurrence regularity attainment gumbel scan"


def _tag(name: str, text: object) -> str:
    return f"<{name}>{escape(str(text))}</{name}>"


def _list(items: Iterable[str], kind: str = "") -> str:
    return f'<ul class="{kind}">{"".join(_tag("li", item) for item in items)}</ul>'


def _table(table: Table, kind: str = "figures") -> str:
    rows = "".join(f"<tr>{''.join(_tag('td', cell) for cell in row)}</tr>" for row in table.rows)
    head = "".join(_tag("th", cell) for cell in table.header)
    return f'<table class="{kind}"><thead><tr>{head}</tr></thead>{rows}</table>'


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


def _legend(record: Record, regions: QgsVectorLayer, clusters: QgsVectorLayer) -> str:
    outlines = clusters.renderer().legendSymbolItems()
    items = [(outlines[at].symbol().clone(), title) for title, at in outline_kinds(record).items()]
    items += [
        (item.symbol().clone(), item.label() or regions.name()) for item in regions.renderer().legendSymbolItems()
    ]
    return f'<ul class="legend">{"".join(f"<li>{_swatch(symbol)}{escape(label)}</li>" for symbol, label in items)}</ul>'


def _map(record: Record, sheets: Mapping[str, Sheet]) -> str:
    """The one that shows on the canvas."""
    if not sheets:
        return _tag("p", tr("The map is not shown, because the result's layer was not found."))
    own = reader_sheets(record, sheets)
    clusters, regions = (each.dress(each.memory_layer(), each.views[0]) for each in own)
    regions.setName(own[1].views[0].name)
    caption = tr("{name}, under the numbered outlines of the clusters.").format(name=regions.name())
    if not significant(record):
        caption = (
            tr("Nothing is coloured, because there is no alarm.")
            if "watch" in record
            else tr("Nothing is coloured, because no cluster is significant.")
        )
    return _figure(render_map([clusters, regions]), caption, _legend(record, regions, clusters))


def _chart(chart: Chart, lead: str = "") -> str:
    height = 220 if chart.y.title else 70 + 22 * len(chart.y.ticks)
    return _figure(picture(chart, (680, height), 2)[0], f"{lead} {chart.caption}".strip())


def _charts(record: Record) -> tuple[list[str], list[str]]:
    """Those for any reader, and those for the appendix."""
    charts, first, later = charts_of(record), list[str](), list[str]()
    zones = [zone for zone in shown(record) if not is_hidden(zone)] if "time" in charts else []
    for at, zone in enumerate(by_grade(zones)[:_MOST_CHARTS]):
        lead = f"{zone['rank']}. {place(record, zone)}, {dates_text(zone)}. {timing_text(record, zone)}"
        (first if at < _FIRST_CHARTS else later).append(_chart(charts["time"](record, zone["rank"] - 1), lead))
    for name in (name for name in charts if name not in ("time", "intensity")):  # that explains another map
        (first if name in ("risk", "watch") else later).append(_chart(charts[name](record)))
    return first, later


def _settings(record: Record, definitions: Iterable[Any]) -> Iterator[list[str]]:
    values = {**record["parameters"], "INPUT": record["input"]["name"]} if "input" in record else {}
    values.update(zip(("HIDE_BELOW", "SHOW_POINTS"), audience_of(record)))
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
    """Of a record as it is seen. `definitions` are those of the algorithm's parameters. With no `sheets`, no map."""
    (paragraph, sources), (charts, more_charts), zones = methods(record), _charts(record), shown(record)
    body = [
        _tag("h1", page_title(record)),
        f'<p class="byline">{escape(byline(record))}</p>',
        f'<p class="lead">{escape(headline(record))}</p>',
        *([_list(alarm_line(record, zone) for zone in zones)] if "watch" in record else []),
        _tag("p", f"{afterword(record)} {scope(record)}"),
        _map(record, sheets),
    ]
    if zones:
        title = tr("Clusters") if significant(record) else tr("The most likely zone, which is not significant")
        body += [
            _tag("h2", tr("Alarms") if "watch" in record else title),
            _table(zone_table(record, zones, MAIN)),
            _tag("p", how_to_read(record)),
        ]
    caveats = [*(each.for_reader() for each in findings(record, "warnings")), privacy_text(record)]
    body += [*charts, _tag("h2", tr("What was analysed")), _table(Table([], analysed(record)), "facts")]
    body += [_list(filter(None, caveats), "warnings") if any(caveats) else "", _tag("h1", tr("Appendix"))]
    if zones and not hides_points(record):
        members = [
            [str(zone["rank"]), members_text(record, zone, 500), cluster_notes(record, zone, 500)] for zone in zones
        ]
        body += [_tag("h2", tr("Members")), _table(Table(["#", tr("Members"), tr("Notes")], members), "words")]
    body.append(_tag("h2", tr("Tests")))
    if zones:
        body += [_table(zone_table(record, zones, _TESTS)), _tag("p", tr("LLR is the log likelihood ratio."))]
    body += more_charts
    if record["front"]:
        body += [_tag("h2", tr("Zones of the Pareto front")), _table(zone_table(record, record["front"]))]
    body += [_tag("h2", tr("Methods")), _tag("p", paragraph), _list(sources, "sources")]
    if record["notes"]:
        body += [
            _tag("h2", tr("Notes")),
            _list(filter(None, (each.for_reader() for each in findings(record, "notes")))),
        ]
    rows = list(_settings(record, definitions))
    body += [_tag("h2", tr("Settings")), _table(Table([tr("Setting"), tr("Parameter"), tr("Value")], rows), "words")]
    return "\n".join(
        [
            f'<!DOCTYPE html><html lang="{tr("en")}"><head><meta charset="utf-8">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            _tag("title", f"ZoneScan – {page_title(record)}"),
            f"<style>{(RESOURCES / 'report.css').read_text(encoding='utf-8')}</style></head><body>",
            *body,
            _tag("p", translation_notice()),
            "</body></html>",
        ]
    )
