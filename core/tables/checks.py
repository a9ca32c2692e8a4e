"""Whether a region's rows may be added up. If not, say which column is in doubt, and what can be chosen."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..compute.arrays import Floats
from ..errors import ChoiceError
from ..monitor import Monitor
from ..text import listing, tr
from . import overlap
from .dimensions import Dimension, cells_beside
from .grid import Codes, Mask, combine, distinct
from .keys import fold
from .ranges import overlaps
from .reading import BLOCK, REPEAT
from .rows import Rows
from .totals import is_total

Choice = tuple[str, dict[str, Any]]

_MOST_ENTRIES = 3_000_000
_MOST_LABELS = 400  # a column with more holds no categories


def settled(rows: Rows, monitor: Monitor) -> Rows:
    """The rows that can be added up: without exact subtotals, and with running totals turned into counts."""
    reading = rows.reading
    trusted = set(map(fold, reading.add_up))
    while True:
        doubtful = [each for each in rows.dimensions if fold(each.title) not in trusted and len(each.column.levels) > 1]
        for each in doubtful:
            monitor.check()
            _parents(rows, each)
        if rows.is_list:
            return rows
        if reading.running and "cases" in rows.values:
            rows = _from_running(rows)
            reading = rows.reading
            continue
        for each in doubtful:
            monitor.check()
            if (subtotals := _Check(rows, each).subtotals(monitor)) is not None:
                rows = rows.take(~subtotals)
                break
        else:
            return rows


def _quotes(labels: Sequence[str]) -> str:
    return listing((f'"{label}"' for label in labels), 6)


def _parents(rows: Rows, dimension: Dimension) -> None:
    """Stop where a column is the same throughout nearly every region, and a few keys stand under two of its values."""
    column, region = dimension.column, rows.region
    if (
        dimension.is_named
        or dimension.title in (REPEAT, BLOCK)
        or dimension.is_time
        or dimension.splits_people
        or not rows.reading.key
    ):
        return
    first = np.unique(combine(region, column.codes), return_index=True)[1]
    kinds, sizes = np.bincount(region[first]), np.bincount(region)
    split, size = kinds > 1, len(column.levels)
    matched = np.bincount(column.codes[first], minlength=size)
    strangers = np.array([rows.strangers.get((column.title, label), 0) for label in column.levels])
    foreign = (strangers > matched) & (np.bincount(column.codes[first], split[region[first]], size) > 0)
    home = matched > 2 * strangers
    counts = rows.values.get("cases", np.ones(1))
    dense = not rows.is_list and (np.median(counts) >= 5 or (counts == 0).any() or "population" in rows.values)
    by_name = not any(letter.isdigit() for letter in str(rows.ids[region[0]]))
    steady = sizes >= (1 if dense else 4)
    few = (dense or by_name) and steady.sum() >= 8 and split[steady].mean() <= 0.2 and split.any()
    if not ((foreign.any() and home.any()) or few) or any(is_total(label) or not label for label in column.levels[:50]):
        return
    text = tr(
        'These keys stand under more than one "{field}": {names}. They seem to be different places that share a name '
        "or "
        "code. Join by a code that is unique, or also name the wider area, in the table ({parent}) and on the map "
        "(PARENT_FIELD)."
    )
    names = listing(rows.ids[at] for at in np.flatnonzero(split))
    kept = np.flatnonzero(home if foreign.any() else matched > 0.5 * (sizes > 0).sum()).tolist()
    choices = (
        _filters(rows, dimension, kept, True)
        if distinct(region[np.isin(column.codes, kept)]) == np.isin(column.codes[first], kept).sum()
        else []
    )
    raise ChoiceError(
        text.format(field=column.title, names=names, parent="TABLE_PARENT"),
        *choices,
        (tr("They are one place: add them up"), rows.reading.adding_up(column.title)),
    )


def _filters(rows: Rows, dimension: Dimension, levels: list[int], keep: bool) -> list[Choice]:
    """The choice of keeping or dropping these levels, unless a region would be lost by it."""
    left = np.isin(dimension.column.codes, levels) == keep
    if not levels or len(levels) > 30 or distinct(rows.region[left]) < distinct(rows.region):
        return []
    labels = [dimension.column.levels[at] for at in levels]
    title = tr("Use only {labels}") if keep else tr("Leave out {labels}")
    return [(title.format(labels=_quotes(labels)), rows.reading.filtered(dimension.title, labels, keep))]


def _steps(rows: Rows, dimension: Dimension, cells: Codes) -> Floats:
    order = np.lexsort([dimension.order, cells])
    return np.diff(rows.values["cases"][order])[np.diff(cells[order]) == 0]


def _from_running(rows: Rows) -> Rows:
    """Each row's own cases. A later correction is taken from the rows before it, so that the last total holds."""
    dimensions = [each for each in rows.dimensions if each.separates and len(each.column.levels) > 1]
    if not dimensions:
        return rows.counted(rows.values["cases"])

    def rising(each: Dimension) -> tuple[bool, float]:
        return each.is_time, abs(
            float(np.sign(np.nan_to_num(_steps(rows, each, cells_beside(each, dimensions, rows.region)))).sum())
        )

    series = max(dimensions, key=rising)
    times = [each for each in dimensions if each.is_time] if series.is_time else [series]
    cells = combine(rows.region, *(each.column.codes for each in dimensions if each not in times))
    backward = series.days is None and np.nansum(np.sign(_steps(rows, series, cells))) < 0
    order = np.lexsort(
        [*((-1) ** backward * each.order for each in sorted(times, key=lambda each: each.days is not None)), cells]
    )
    totals, cells = rows.values["cases"][order], cells[order]
    shift = cells * (np.nanmax(totals, initial=0) + 1)  # so that no cell's minimum reaches into the cell before it
    totals = np.fmin.accumulate((totals + shift)[::-1])[::-1] - shift
    totals[totals > np.nanmax(rows.values["cases"], initial=0)] = np.nan
    own = np.empty(len(totals))
    own[order] = np.where(np.diff(cells, prepend=-1) == 0, np.diff(totals, prepend=0), totals)
    return rows.counted(own, [each.title for each in times])


class _Check:
    """One dimension, against each sign of overlap."""

    def __init__(self, rows: Rows, dimension: Dimension) -> None:
        self.rows, self.dimension, self.labels = rows, dimension, list(dimension.column.levels)
        self.title, self.codes = dimension.title, dimension.column.codes
        self.has_cases = "cases" in rows.values
        self.values = rows.values["cases" if self.has_cases else "population"]
        self.fine, self.coarse = cells_beside(dimension, rows.dimensions, rows.region), combine(rows.region)
        self.groupings = [self.coarse, self.fine] if self.fine.max() > self.coarse.max() else [self.coarse]

    def table(self, cells: Codes, values: Floats) -> tuple[Floats, Mask]:
        """(cells, levels) sums, of as many cells as memory allows; and which have a row."""
        size = len(self.labels)
        step = (int(cells.max()) + 1) * size // _MOST_ENTRIES + 1
        used = cells % step == 0
        places, length = cells[used] // step * size + self.codes[used], (int(cells.max()) // step + 1) * size
        sums, seen = np.bincount(places, np.nan_to_num(values[used]), length), np.bincount(places, minlength=length)
        return sums.astype(np.float64).reshape(-1, size), seen.reshape(-1, size) > 0

    def stop(self, text: str, *choices: Choice, **names: str) -> ChoiceError:
        if self.title == REPEAT:
            text += " " + tr('"repeat" numbers the rows of a region that no column tells apart.')
        elif self.title == BLOCK:
            text += " " + tr('"block" numbers the parts of the table, each under its own header.')
        anyway = tr("They do not overlap: add them up"), self.rows.reading.adding_up(self.title)
        return ChoiceError(text.format(field=self.title, **names), *choices, anyway)

    def subtotals(self, monitor: Monitor) -> Mask | None:
        """The rows to set aside, if any. Raises where there is doubt."""
        if self.has_cases and self.dimension.separates and self.title != BLOCK:
            self._series()
        for level, label in enumerate(self.labels[:_MOST_LABELS]):
            if (
                is_total(label)
                and (
                    found := self._sum(
                        overlap.Overlap([level], [at for at in range(len(self.labels)) if at != level]), True, monitor
                    )
                )
                is not None
            ):
                return found
        tables = [self.table(cells, self.values) for cells in self.groupings]
        twins = self.has_cases and len(self.labels) <= 3 and not (self.dimension.is_named or self.dimension.is_time)
        for counts, present in tables:
            if self.title == BLOCK and self.dimension.separates and (present.sum(axis=1) > 1).any():
                break
            sides = overlap.sum_of_others(counts, present, twins) or self._by_population(counts)
            if sides and (found := self._sum(sides, False, monitor)) is not None:
                return found
        if self.title == BLOCK and self.dimension.separates:
            text = tr(
                "The table repeats its header, and the same regions stand under more than one. The blocks may hold "
                "the same cases."
            )
            raise self.stop(
                text,
                *(
                    each
                    for level in range(min(len(self.labels), 4))
                    for each in _filters(self.rows, self.dimension, [level], True)
                ),
            )
        counts = tables[-1][0]
        self._ranges(counts)
        if self.title == REPEAT:
            self._copies(monitor)
        if self.has_cases and self.dimension.separates and not self.dimension.is_time:
            self._unlike(counts)
        return None

    def _series(self) -> None:
        dimension, size = self.dimension, len(self.labels)
        if not dimension.is_time and (size < 6 or dimension.splits_people or dimension.is_named):
            return
        signs = (1,) if dimension.days else (1, -1)
        steps = np.nan_to_num(_steps(self.rows, dimension, self.fine))
        if any(overlap.never_falls(sign * steps, size) for sign in signs):
            text = tr(
                'The cases never fall from one "{field}" to the next, so they seem to be running (cumulative) totals.'
            )
            raise self.stop(text, (tr("They are running totals: take the last"), {"RUNNING": True}))
        counts, present = self.table(self.fine, self.values)
        in_order = np.argsort(dimension.order[np.unique(self.codes, return_index=True)[1]])
        if dimension.is_time and present.mean() > 0.9 and overlap.is_rolling(counts[:, in_order]):
            text = tr(
                'The cases change too smoothly from one "{field}" to the next. Each row seems to cover several '
                "periods, as a seven-day total does. Use a column of new cases."
            )
            raise self.stop(text)

    def _by_population(self, cases: Floats) -> overlap.Overlap | None:
        """Where cases are few, the people may show a subtotal, if the cases agree."""
        if not self.has_cases or "population" not in self.rows.values or len(self.labels) < 3:
            return None
        people, present = self.table(
            self.coarse if len(cases) == self.coarse.max() + 1 else self.fine, self.rows.values["population"]
        )
        sides = overlap.sum_of_others(people, present, False)
        if sides is None or len(sides.whole) > 1 or len(people) != len(cases):
            return None
        whole, parts = cases[:, sides.whole].sum(axis=1), cases[:, sides.parts].sum(axis=1)
        return sides if (whole < parts).mean() < 0.03 and whole.sum() < 1.2 * parts.sum() + 2 else None

    def _sum(self, sides: overlap.Overlap, is_called_total: bool, monitor: Monitor) -> Mask | None:
        """Set a level aside if it is exactly the sum of others, and else stop."""
        marked, others = np.isin(self.codes, sides.whole), np.isin(self.codes, sides.parts)
        whole, parts = ([self.labels[at] for at in side] for side in sides)
        met = False
        for cells in self.groupings[::-1]:
            both = (np.bincount(cells, marked) > 0) & (np.bincount(cells, others) > 0)
            met |= bool(both.any())
            alone = np.nansum(self.values[marked & ~both[cells]]) + np.nansum(self.values[others & ~both[cells]])
            doubt = len(whole) > 1 or len(parts) < 2 or alone > 0 or (self.dimension.is_named and not self.has_cases)
            if both.any() and (is_called_total or not doubt) and self._adds_up(cells, both, marked, others):
                lines = listing(self.rows.grid.lines[marked & both[cells]].tolist(), 30)
                if is_called_total:
                    monitor.note(tr("Rows set aside as subtotals: {rows}.").format(rows=lines))
                else:
                    text = tr(
                        'The rows where "{field}" is "{label}" equal the sum of their region\'s other rows, and were '
                        "set aside as subtotals: {rows}."
                    )
                    monitor.warn(text.format(field=self.title, label=whole[0], rows=lines))
                return marked & both[cells]
        if not met:
            return None
        text = tr(
            'The rows where "{field}" is {whole} look like subtotals of those where it is {parts}, or repeat them. '
            "Adding them up would count cases twice."
        )
        choices = [_filters(self.rows, self.dimension, sides.whole, keep) for keep in (True, False)]
        if self.dimension.is_named or len(whole) + len(parts) < len(self.labels):
            choices.reverse()
        raise self.stop(text, *choices[0], *choices[1], whole=_quotes(whole), parts=_quotes(parts))

    def _adds_up(self, cells: Codes, both: Mask, marked: Mask, others: Mask) -> bool:
        for role, values in self.rows.values.items():
            whole, parts = (np.bincount(cells, np.nan_to_num(values) * side)[both] for side in (marked, others))
            rough = role == "population" and self.has_cases
            repeated = rough and np.allclose(
                whole / np.bincount(cells, marked)[both], parts / np.bincount(cells, others)[both]
            )
            if not (repeated or np.allclose(whole, parts, 1e-3 if rough else 1e-6)):
                return False
        return True

    def _ranges(self, counts: Floats) -> None:
        if len(self.labels) > _MOST_LABELS:
            return
        pairs = [
            (wide, narrow)
            for wide, narrow, holds in overlaps(self.labels)
            if not holds or (counts[:, narrow] > counts[:, wide]).sum() <= 0.05 * (counts[:, narrow] > 0).sum()
        ]
        if not pairs:
            return
        wide, narrow = (sorted(set(side)) for side in zip(*pairs))
        text = tr(
            'These values of "{field}" are ranges that overlap: {labels}. Adding them up would count cases twice.'
        )
        covered = (
            counts[:, sorted(set(narrow) - set(wide))].sum() >= 0.98 * counts[:, sorted(set(wide) - set(narrow))].sum()
        )
        choices = _filters(self.rows, self.dimension, wide if covered and len(narrow) > len(wide) else narrow, False)
        raise self.stop(text, *choices, labels=_quotes([self.labels[at] for at in dict.fromkeys(np.ravel(pairs))]))

    def _copies(self, monitor: Monitor) -> None:
        grid = self.rows.grid
        same = combine(*(each.codes for each in grid.columns if each.title not in (REPEAT, BLOCK)))
        copied = (np.bincount(same)[same] > 1) & grid.is_whole
        telling = copied & ((self.values >= 5) | ("population" in self.rows.values))
        lines = listing(grid.lines[copied].tolist())
        if telling.any() and copied[self.codes > 0].mean() > 0.9:
            text = tr("These lines are identical to another: {rows}.")
            raise self.stop(text, (tr("Count each once"), self.rows.reading.filtered(REPEAT, ["1"], True)), rows=lines)
        if telling.any():
            monitor.warn(tr("These lines are identical to another, and each was counted: {rows}.").format(rows=lines))

    def _unlike(self, counts: Floats) -> None:
        if (
            not self.dimension.is_named
            and not self.dimension.splits_people
            and (level := overlap.other_measure(counts)) is not None
        ):
            text = tr(
                'The rows where "{field}" is {whole} seem to hold something other than cases, such as a rate or the '
                "population."
            )
            raise self.stop(
                text, *_filters(self.rows, self.dimension, [level], False), whole=_quotes([self.labels[level]])
            )
        if sides := overlap.holder_of_others(counts):
            text = tr(
                'The rows where "{field}" is {whole} seem to include those where it is {parts}. Adding them up would '
                "count cases twice."
            )
            whole, parts = (_quotes([self.labels[side[0]]]) for side in sides)
            raise self.stop(text, *_filters(self.rows, self.dimension, sides.whole, True), whole=whole, parts=parts)
