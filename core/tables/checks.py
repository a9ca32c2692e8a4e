"""Whether a region's rows may be added up. If not, say which column is in doubt, and what can be chosen."""

from __future__ import annotations

import numpy as np

from ..compute.arrays import Floats
from ..errors import ChoiceError
from ..monitor import Monitor
from ..text import listing, tr
from . import overlap
from .choices import Choice, filters, quotes
from .dimensions import Dimension, cells_beside
from .grid import Codes, Mask, combine
from .guess import looks_like
from .keys import fold
from .measures import other_measure
from .namesakes import check_namesakes
from .ranges import are_disjoint, overlaps
from .reading import BLOCK, REPEAT
from .rows import Rows
from .running import Series, from_running, rising
from .totals import is_total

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
            check_namesakes(rows, each)
        if rows.is_list:
            return rows
        if reading.running and "cases" in rows.values:
            rows = from_running(rows, monitor)
            reading = rows.reading
            continue
        for each in doubtful:
            monitor.check()
            if (subtotals := _Check(rows, each).subtotals(monitor)) is not None:
                rows = rows.take(~subtotals)
                break
        else:
            return rows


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

    def stop(self, text: str, *choices: Choice, is_likely: bool = True, **names: str) -> ChoiceError:
        """Unless an overlap is likely, the first choice is the one that keeps every case."""
        if self.title == REPEAT:
            text += " " + tr('"repeat" numbers the rows of a region that no column tells apart.')
        elif self.title == BLOCK:
            text += " " + tr('"block" numbers the parts of the table, each under its own header.')
        anyway = tr("They do not overlap: add them up"), self.rows.reading.adding_up(self.title)
        return ChoiceError(
            text.format(field=self.title, **names), *((*choices, anyway) if is_likely else (anyway, *choices))
        )

    def subtotals(self, monitor: Monitor) -> Mask | None:
        """The rows to set aside, if any. Raises where there is doubt."""
        if self.has_cases and self.dimension.separates and self.title != BLOCK:
            self._series()
        for level, label in enumerate(self.labels[:_MOST_LABELS]):
            if (
                is_total(label)
                and self._may_be_total(level)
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
        twins &= not self.dimension.is_sex
        for counts, present in tables:
            if self.title == BLOCK and self.dimension.separates and (present.sum(axis=1) > 1).any():
                break
            sides = overlap.sum_of_others(counts, present, twins) or self._by_population(counts)
            if sides and not self._are_apart(sides) and (found := self._sum(sides, False, monitor)) is not None:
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
                    for each in filters(self.rows, self.dimension, [level], True)
                ),
            )
        counts, present = tables[-1]
        self._ranges(counts)
        if self.title == REPEAT:
            self._copies(monitor)
        if self.dimension.separates and not self.dimension.is_time:
            has_people = "population" in self.rows.values
            people = self.table(self.groupings[-1], self.rows.values["population"])[0] if has_people else None
            if self.has_cases and not self.dimension.is_named and not self.dimension.splits_people:
                self._measures(counts, present, people)
            self._holder(counts, people)
            if self.has_cases:
                self._named_measures(counts)
        return None

    def _are_apart(self, sides: overlap.Overlap) -> bool:
        return are_disjoint([self.labels[at] for at in (*sides.whole, *sides.parts)])

    def _may_be_total(self, level: int) -> bool:
        """A total is about the sum of the rest, or more. Where those overlap, it is at least each of them."""
        counts, present = self.table(self.coarse, self.values)
        counts = counts[present[:, level] & (counts[:, level] > 0)] if counts[:, level].any() else counts
        whole, rest = counts[:, level], np.delete(counts, level, axis=1)
        holds_each = self.labels[level] != "ALL" and (whole >= rest.max(axis=1)).mean() > 0.9
        return bool(whole.sum() >= 0.8 * rest.sum() or holds_each)

    def _series(self) -> None:
        dimension, size = self.dimension, len(self.labels)
        if not dimension.is_time and (size < 4 or dimension.splits_people or dimension.is_named):
            return
        counts, present = self.table(self.fine, self.values)
        if series := rising(self.values, dimension, self.fine):
            places = np.zeros(size, int)
            places[self.codes[series.rows]] = series.places
            in_turn = np.argsort(places)
            self._running(counts[:, in_turn], present[:, in_turn], series)
        in_order = np.argsort(dimension.order[np.unique(self.codes, return_index=True)[1]])
        if dimension.is_time and present.mean() > 0.9 and overlap.is_rolling(counts[:, in_order]):
            text = tr(
                'The cases change too smoothly from one "{field}" to the next. Each row seems to cover several '
                "periods, as a seven-day total does. Use a column of new cases."
            )
            raise self.stop(text)

    def _running(self, counts: Floats, present: Mask, series: Series) -> None:
        """Cases that never fall may also be those of a growing epidemic, of older ages, or of ranked causes."""
        size, totals = len(self.labels), counts.sum(axis=0)
        pairs = overlap.carried_over(counts, present)
        odds = sum(pairs) if 2 * np.count_nonzero(pairs) > len(pairs) else 0.0
        if self.dimension.is_time and not series.is_sorted:
            is_likely = sum(pairs) > 3 or (size > 4 and odds > 0) or (size >= 8 and totals[-1] < 1.2 * totals[-2])
        else:  # large counts of any kind can be put in an order in which they never fall
            is_found = series.is_sorted or series.restarts or size < 6
            is_likely = odds > (overlap.CONVINCING if is_found else 0)
            ages = all(label.isdecimal() and int(label) % 5 == 0 for label in self.labels)
            is_steep = self.dimension.is_time and size > 4 and totals[0] < 0.35 * totals[-1]
            if not (is_likely or is_steep) and (is_found or ages):
                return
        text = (
            tr('The cases never fall from one "{field}" to the next, so they seem to be running (cumulative) totals.')
            if is_likely
            else tr('The cases never fall from one "{field}" to the next. They may be growing, or be running totals.')
        )
        raise self.stop(text, (tr("They are running totals: take the last"), {"RUNNING": True}), is_likely=is_likely)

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
        is_likely = is_called_total or self.title in (REPEAT, BLOCK)
        is_likely = is_likely or not overlap.are_proportional(self.table(self.groupings[-1], self.values)[0])
        for cells in self.groupings[::-1]:
            both = (np.bincount(cells, marked) > 0) & (np.bincount(cells, others) > 0)
            met |= bool(both.any())
            alone = np.nansum(self.values[marked & ~both[cells]]) + np.nansum(self.values[others & ~both[cells]])
            doubt = len(whole) > 1 or len(parts) < 2 or alone > 0 or (self.dimension.is_named and not self.has_cases)
            if (
                both.any()
                and is_likely
                and (is_called_total or not doubt)
                and self._adds_up(cells, both, marked, others)
            ):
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
        choices = [filters(self.rows, self.dimension, sides.whole, keep) for keep in (True, False)]
        if self.dimension.is_named or len(whole) + len(parts) < len(self.labels):
            choices.reverse()
        raise self.stop(text, *choices[0], *choices[1], is_likely=is_likely, whole=quotes(whole), parts=quotes(parts))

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
        choices = filters(self.rows, self.dimension, wide if covered and len(narrow) > len(wide) else narrow, False)
        raise self.stop(text, *choices, labels=quotes([self.labels[at] for at in dict.fromkeys(np.ravel(pairs))]))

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

    def _measures(self, counts: Floats, present: Mask, people: Floats | None) -> None:
        if found := other_measure(counts, present, people):
            text = tr(
                'The rows where "{field}" is {whole} seem to hold something other than cases, such as a rate or the '
                "population."
            )
            labels = [self.labels[level] for level in found.levels]
            is_likely = found.is_likely or looks_like("POPULATION", labels[0])
            choices = filters(self.rows, self.dimension, found.levels, False)
            raise self.stop(text, *choices, is_likely=is_likely, whole=quotes(labels))

    def _named_measures(self, counts: Floats) -> None:
        """Deaths beside cases have the numbers of any rare kind beside a common one. Only the words tell."""
        used = [int(level) for level in np.argsort(-counts.sum(axis=0), kind="stable") if counts[:, level].any()]
        deaths = {looks_like("DEATHS", self.labels[at]) for at in used if looks_like("CASES", self.labels[at])}
        if len(used) > 1 and (looks_like("MEASURE", self.title) or len(deaths) > 1):
            text = tr('The values of "{field}" seem to be different measures of the same people: {labels}.')
            choices = [each for level in used[:4] for each in filters(self.rows, self.dimension, [level], True)]
            raise self.stop(text, *choices, labels=quotes([self.labels[at] for at in used]))

    def _holder(self, counts: Floats, people: Floats | None) -> None:
        """A total that stands beside only some of its parts."""
        sides, is_likely = overlap.holder_of_others(counts, self.dimension.is_sex) if self.has_cases else None, True
        if sides and self.dimension.is_named and people is not None:  # a stratum that holds others holds their people
            sides = sides if people[:, sides.whole].sum() > people[:, sides.parts].sum() else None
        if not sides and self.title != REPEAT and (largest := overlap.above_the_rest(counts)):
            parts = [self.labels[at] for at in largest.parts]
            if len(parts) > 1 and are_disjoint(parts) and not any(map(str.isdigit, self.labels[largest.whole[0]])):
                sides = largest
            elif people is not None and (share := overlap.steady_share(people, largest)):
                is_likely = len(parts) == 1 and 0.45 < share < 0.55  # one sex
                sides = largest if is_likely or not (self.dimension.is_named or self.has_cases) else None
                is_likely |= looks_like("POPULATION", self.labels[largest.whole[0]])
        if sides and not self._are_apart(sides):
            text = tr(
                'The rows where "{field}" is {whole} seem to include those where it is {parts}. Adding them up would '
                "count cases twice."
            )
            whole, rest = (quotes([self.labels[at] for at in side]) for side in sides)
            choices = filters(self.rows, self.dimension, sides.whole, True)
            if len(sides.parts) + 1 < counts.any(axis=0).sum():  # the other levels may have cases of their own
                choices = filters(self.rows, self.dimension, sides.parts, False) + choices
            raise self.stop(text, *choices, is_likely=is_likely, whole=whole, parts=rest)
