"""A count that was published again. Its later row replaces the earlier one, and does not add to it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...text import listing, number, tr
from ..cells.keys import fold
from ..cells.titles import looks_like
from ..cells.words import FINAL, PROVISIONAL
from ..layout.grid import Codes, combine
from ..reading import BLOCK, REPEAT
from ..rows.dimensions import Dimension
from ..rows.rows import Rows
from .evidence import CONVINCING, scatter

_TELLING = 5  # cases in a row; smaller counts are alike by chance
_ALIKE = 1.35  # the ratio of two totals that may be of the same cases
_FEWEST = 3  # pairs of rows


def keep_latest(rows: Rows, monitor: Monitor) -> Rows | None:
    if not (name := rows.reading.latest):
        return None
    title = name if name in (REPEAT, BLOCK) else rows.grid.column(name).title
    done = replace(rows.reading, latest="", add_up=[*rows.reading.add_up, title])
    version = next((each for each in rows.dimensions if each.title == title), None)
    if version is None:
        return replace(rows, reading=done)
    cells, order = _cells(rows, version), _order(version)
    last = np.zeros(cells.max() + 1, np.int64)
    np.maximum.at(last, cells, order)
    kept = order == last[cells]
    message = 'Rows set aside because a later one, by "{field}", revises them: {count}.'
    monitor.note(Finding("revised", message, field=title, count=number((~kept).sum())))
    return replace(rows.take(kept), reading=done)


def check(rows: Rows, monitor: Monitor) -> None:
    if rows.is_list or not rows.has_cases or rows.reading.running:
        return
    free = [each for each in rows.dimensions if not each.is_named]
    if not any(each.separates for each in free):
        return
    for version in sorted(free, key=lambda each: (not _is_titled(each), -max(each.days or [0]))):
        if (
            rows.reading.trusts(version.title)
            or version.splits_people
            or not (version.separates or _is_titled(version))
        ):
            continue
        monitor.check()
        if len(later := _revising(rows, version)):
            message = (
                'Some rows seem to be revised versions of others, published later, and told apart by "{field}": '
                "{rows}. Adding them up would count cases twice."
            )
            choices = (
                (tr("Keep only the latest"), {"LATEST": version.title}),
                (tr("They do not overlap: add them up"), rows.reading.adding_up(version.title)),
            )
            lines = listing(np.sort(rows.grid.lines[later]).tolist())
            raise InputError(Finding("revisions", message, *choices, field=version.title, rows=lines))


def _is_titled(dimension: Dimension) -> bool:
    labels = dimension.column.levels
    is_status = len(labels) <= 4 and any(PROVISIONAL.match(fold(each)) or fold(each)[:5] == "revis" for each in labels)
    return not dimension.is_named and (is_status or looks_like("VERSION", dimension.title))


def _order(version: Dimension) -> Codes:
    if version.is_time or version.is_numeric:
        return version.order
    return version.column.each(
        lambda label: 1 + bool(FINAL.match(fold(label))) - bool(PROVISIONAL.match(fold(label))), int
    )


def _keys(rows: Rows, version: Dimension) -> list[Dimension]:
    """What a row is about, whichever its version."""
    others = [each for each in rows.dimensions if each is not version and each.title != REPEAT and not _is_titled(each)]
    keys = [each for each in others if each.separates]
    return keys if any(each.is_time for each in keys) else keys + [each for each in others if each.is_time]


def _cells(rows: Rows, version: Dimension) -> Codes:
    place = rows.region if rows.grid.spot is None else rows.grid.spot
    return combine(place, *(each.column.codes for each in _keys(rows, version)))


def _revising(rows: Rows, version: Dimension) -> Codes:
    """The rows that seem to revise another. A late report adds a few cases, and a revision repeats them all."""
    cells, cases, is_titled = _cells(rows, version), np.nan_to_num(rows.main), _is_titled(version)
    sizes, none = np.bincount(cells), np.zeros(0, np.int64)
    is_dated = any(each.is_time for each in _keys(rows, version))
    is_partial, is_stamp = (sizes == 1).mean() > 0.5, version.is_time and is_dated
    if sizes.max() < 2 or not (is_titled or is_partial or is_stamp):
        return none
    several, order = np.flatnonzero(sizes[cells] > 1), _order(version)
    several = several[np.lexsort([order[several], cells[several]])]
    follows = (np.diff(cells[several]) == 0) & (np.diff(order[several]) > 0)
    earlier, later = several[:-1][follows], several[1:][follows]
    old, new = cases[earlier], cases[later]
    if is_titled and (is_dated or is_partial or not version.is_time):
        return later if new.sum() * _ALIKE > old.sum() > 0 else none
    large = old + new >= 2 * _TELLING
    old, new = old[large], new[large]
    are_alike = max(old.sum(), new.sum()) < _ALIKE * min(old.sum(), new.sum())
    if len(old) < _FEWEST or not are_alike or (version.title == REPEAT and (old == new).all()):
        return none
    if scatter(old, new)[1] > CONVINCING:
        return later
    # Rows that share out a count are smaller than those that stand alone. Each of these is as large.
    alone, region = sizes[cells] == 1, rows.region[later[large]]
    count, total = (np.bincount(rows.region, each) for each in (alone, cases * alone))
    usual = (total / np.maximum(count, 1))[region]
    is_whole = np.median(usual) >= _TELLING and np.median(np.minimum(old, new) / np.maximum(usual, 1)) > 1 / _ALIKE
    is_close = np.mean((old - new) ** 2 / (old + new)) < 0.5
    return later if is_partial and (is_stamp or version.title == REPEAT) and is_whole and is_close else none
