"""The answer in a sentence, and what it must be read with."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..blocks import Block, Caveats, Headline, Medium, Paragraph, section
from ..privacy import privacy_text
from ..report import Report


@section(Medium.READERS | Medium.LOG)
def headline(report: Report[Any]) -> Iterator[Block]:
    yield Headline(report.headline())


@section(Medium.READERS | Medium.LOG)
def afterword(report: Report[Any]) -> Iterator[Block]:
    if text := report.afterword():
        yield Paragraph(text)


@section(Medium.READERS)
def scope(report: Report[Any]) -> Iterator[Block]:
    yield Paragraph(report.scope())


@section(Medium.READERS)
def caveats(report: Report[Any]) -> Iterator[Block]:
    yield Caveats(report.answer.findings.warnings, privacy_text(report.answer))
