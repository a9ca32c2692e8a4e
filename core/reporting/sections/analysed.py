"""What was analysed, and with which settings."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import PureWindowsPath
from typing import Any
from urllib.parse import unquote

from ...results.answer import Answer
from ...results.columns import EXPECTED
from ...settings.maps import CASES, INPUT
from ...settings.readers import HIDE_BELOW, SHOW_POINTS
from ...settings.setting import Kind, Setting
from ...text import listing, number, tr
from ..blocks import Block, Heading, Items, Medium, Table, section
from ..report import Report
from ..sources import counted, layer_account
from ..words import units_title


def facts_of(report: Report[Any]) -> list[list[str]]:
    """Pairs of a title and a text."""
    answer: Answer = report.answer
    source = answer.input
    layer = (source.account or layer_account(source.name, "", source.narrowings)) if source else ""
    left = [name for name, expected in zip(answer.labels, answer.values(EXPECTED)) if expected is None]
    named = "" if answer.hides_points else f": {listing(left, 30)}"
    return [
        [units_title(answer), f"{number(answer.area.regions)}. {layer}".strip()],
        [tr("Cases"), counted(answer, CASES, answer.area.cases)],
        *report.baseline_facts(),
        [tr("Places left out"), f"{number(len(left))}{named}." if left else tr("None.")],
        *([[tr("Looked for"), sought]] if (sought := report.sought()) else []),
    ]


@section(Medium.PAGE)
def facts(report: Report[Any]) -> Iterator[Block]:
    yield Heading(tr("What was analysed"))
    yield Table([], facts_of(report), "facts")


@section(Medium.APPENDIX)
def notes(report: Report[Any]) -> Iterator[Block]:
    if found := report.answer.findings.notes:
        yield Heading(tr("Notes"))
        yield Items([text for each in found if (text := each.for_reader())])


@section(Medium.APPENDIX)
def settings(report: Report[Any]) -> Iterator[Block]:
    answer: Answer = report.answer
    values = {**(answer.parameters or {}), INPUT.name: answer.input.name} if answer.input else {}
    values.update({HIDE_BELOW.name: answer.audience.hide_below, SHOW_POINTS.name: answer.audience.sees_points})
    rows = [
        [report.setting_title(each), each.name, _text(each, values[each.name])]
        for each in report.settings
        if each.name in values
    ]
    yield Heading(tr("Settings"))
    yield Table(
        [tr("Setting"), tr("Parameter"), tr("Value")], [*rows, [tr("ZoneScan version"), "", answer.version]], "words"
    )


def _text(setting: Setting, value: Any) -> str:
    if setting.choices:
        return str(dict(enumerate(setting.titles())).get(value, value))
    if isinstance(value, bool):
        return tr("Yes") if value else tr("No")
    if setting is not INPUT and (setting.is_layer or setting.kind is Kind.FILE):  # a folder is no reader's business
        path = str(value).partition("|")[0]
        return PureWindowsPath(unquote(path.partition("?")[0]) if path.startswith("file:") else path).name
    return str(value)
