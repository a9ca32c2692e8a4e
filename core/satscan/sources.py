"""One of a project's files as lines of cells: SaTScan's own text, or what its import wizard was pointed to."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from datetime import date
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from ..findings import Finding
from ..monitor import Monitor
from ..tables.layout.source import read_text
from ..text import listing, tr
from .dates import FIRST, day_of
from .project import Project

Features = Callable[[Path], Iterable[list[str]]]  # the rows of a DBF file or a Shapefile, each after its x and y

_FIXED = {"oneCount": "1", "unspecifiedPopDate": "unspecified"}
_NUMBER = r"(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,2})?"


def cells_of(line: str, delimiter: str, grouper: str) -> list[str]:
    """Without a delimiter, any blanks part the cells. A grouper may stand anywhere; two stand for one."""
    if grouper not in line or not grouper:
        cells = re.split(f"[{re.escape(delimiter)}]", line) if delimiter else line.split()
    else:
        cells, is_inside = [""], False
        for letter in re.findall(f"{re.escape(grouper * 2)}|.", line):
            if letter == grouper:
                is_inside = not is_inside
            elif not is_inside and (letter in delimiter if delimiter else letter.isspace()):
                cells.append("")
            else:
                cells[-1] += letter[0]
    cells = ["" if cell.strip() == grouper else cell.strip() for cell in cells]
    return cells if delimiter and any(cells) else list(filter(None, cells))


class File:
    """The first cell is a location, and some others are numbers."""

    def __init__(self, project: Project, name: str, least: int, features: Features, monitor: Monitor) -> None:
        self.project, self.path, skipped = project, project.file(name), 0
        if project[f"{name}-SourceType"] == "0":
            marks = project[f"{name}-SourceDelimiter"], project[f"{name}-SourceGrouper"][:1]
            rows: Any = (["", "", *cells_of(line, *marks)] for line in read_text(self.path, "", monitor).splitlines())
            skip = project[f"{name}-SourceSkip"]
            skipped = (int(skip) if skip.isdecimal() else 0) + project.is_on(f"{name}-SourceFirstRowHeader")
        else:
            rows = features(self.path)
        numbered = [(line, cells) for line, cells in enumerate(rows, 1) if line > skipped and any(cells)]
        fields = [each.strip() for each in project[f"{name}-SourceFieldMap"].split(",") if each.strip()]
        self.lines = [line for line, _ in numbered]
        self.rows = [self._mapped(cells, fields, name, at) for at, (_, cells) in enumerate(numbered, 1)]
        if not self.rows:
            raise InputError(tr("{path} is empty.").format(path=self.path.name))
        self.refuse([len(cells) < least or not cells[0] for cells in self.rows], tr("have too few columns"))

    def _mapped(self, cells: list[str], fields: list[str], name: str, count: int) -> list[str]:
        own = [] if fields else cells[2:]
        for field in fields:
            if field.isdecimal() and int(field):
                own += cells[int(field) + 1 : int(field) + 2] or [""]
            elif field in ("shapeX", "shapeY"):
                own.append(cells[field == "shapeX"])  # as SaTScan does: its X is the first coordinate, the latitude
            elif field in (*_FIXED, "generatedId"):
                own.append(_FIXED.get(field, f"location{count}"))
            else:
                text = tr('The project\'s {name} has "{field}", which is no column. Import the file again in SaTScan.')
                raise InputError(text.format(name=f"{name}-SourceFieldMap", field=field))
        return own

    def refuse(self, faulty: Any, fault: str) -> None:
        if lines := [
            f'{line} ("{" ".join(cells)[:40]}")' for line, cells, bad in zip(self.lines, self.rows, faulty) if bad
        ]:
            text = tr("These lines of {path} {fault}: {lines}. Correct them, or the project.")
            raise InputError(text.format(path=self.path.name, fault=fault, lines=listing(lines, 5)))

    def numbers(self, place: int, signed: bool = False) -> np.ndarray:
        pattern = re.compile(f"{'[-+]?' if signed else '[+]?'}{_NUMBER}")
        self.refuse(
            [not pattern.fullmatch(cells[place]) for cells in self.rows],
            tr("have no valid number in column {count}").format(count=place + 1),
        )
        return np.array([float(cells[place]) for cells in self.rows])

    def days(self, place: int, side: tuple[int, int, int] = FIRST) -> np.ndarray:
        project, texts = self.project, [cells[place] for cells in self.rows]
        days = {text: day_of(text, project.is_plain, side, date.fromordinal(project.end).year) for text in set(texts)}
        fault = tr("have no valid date, such as 2021/12/31 or 12/31/2021, in column {count}").format(count=place + 1)
        self.refuse([days[text] is None for text in texts], fault)
        return np.array([days[text] for text in texts], np.int64)

    def locations(self, known: dict[str, int], monitor: Monitor) -> np.ndarray:
        """-1 where one has no coordinates."""
        found = np.array([known.get(cells[0], -1) for cells in self.rows])
        if self.project["GeographicalCoordinatesCheckType"] == "0":
            self.refuse(found < 0, tr("name a location that has no coordinates"))
        elif (found < 0).any():
            names = listing(dict.fromkeys(cells[0] for cells, at in zip(self.rows, found) if at < 0))
            message = "Locations in {path} that have no coordinates, and are not counted: {names}."
            monitor.warn(Finding("unplaced_locations", message, path=self.path.name, names=names))
        return found

    def covariates(self, first: int) -> list[str]:
        self.refuse(
            [len(cells) != len(self.rows[0]) for cells in self.rows],
            tr("have another number of columns than the first"),
        )
        return [" / ".join(cells[first:]) for cells in self.rows]
