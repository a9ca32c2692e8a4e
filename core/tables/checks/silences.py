"""Runs of dates with no case, where a region's own history makes that all but impossible; and the catching up.

Tables are (regions, steps). A step is the finest time that the dates tell.
"""

from __future__ import annotations

from datetime import date
from typing import NamedTuple

import numpy as np

from ...compute.arrays import Floats
from ..layout.grid import Codes, Mask
from .empty_regions import DOUBT, holders_of, surprise_of

_DUE = 3.0  # cases, without which a run says nothing
_HABIT = 2.0  # times the due of a region's third longest run: one that often has such runs reports in batches
_BLOCKS = 5  # of a region's reported steps, from which its variation is taken
_MARGIN = 2.0  # on that variation, whose tail may be heavier than a gamma's
_PEAK = 1.25  # times the map's usual cases: more may be an outbreak elsewhere
_TYPICAL = 2.0  # times the usual region's level: more, in a region that is mostly silent, may be its own outbreak
_SHORT, _DIP, _CHRISTMAS = 14, 0.5, 0.1  # for so many days, a whole map's true cases may fall to these shares
_NEAR, _ROUGHEST = 3, 0.2  # steps beside a run that give the map's level; the most squared change from step to step
_LATE, _SURELY_LATE = 2.5, 4.5  # standard deviations of an excess: after a silence, and after a gap that was known
_CATCHING_UP = 3  # steps
_MOST_GROUPS = 20


class Runs(NamedTuple):
    row: Codes
    start: Codes
    stop: Codes

    @classmethod
    def of(cls, chosen: Mask) -> Runs:
        width = chosen.shape[1] + 1
        changes = np.flatnonzero(np.diff(chosen, axis=1, prepend=False, append=False))
        row, start = np.divmod(changes[::2], width)
        return cls(row, start, changes[1::2] - row * width)

    def take(self, kept: Mask | Codes) -> Runs:
        return Runs(self.row[kept], self.start[kept], self.stop[kept])

    def total(self, values: Floats) -> Floats:
        """Of a value for each step, or for each cell."""
        sums = np.insert(np.cumsum(values, axis=-1), 0, 0, axis=-1)
        rows = (self.row,) * (values.ndim - 1)
        return sums[(*rows, self.stop)] - sums[(*rows, self.start)]

    def cells(self, shape: tuple[int, ...]) -> Mask:
        marks = np.zeros((shape[0], shape[1] + 1), np.int8)
        marks[self.row, self.start], marks[self.row, self.stop] = 1, -1
        return np.cumsum(marks, axis=1, dtype=np.int8)[:, :-1] > 0


class Silence(NamedTuple):
    silent: Mask
    late: Mask  # the cells that hold the cases of those before them
    held: Mask  # those of other regions that seem to hold them
    due: Floats
    is_clear: bool


def of_map(cases: Floats, present: Floats, edges: Codes) -> Silence:
    """From the map's cases, and the share of it that is not known to be missing. Its tables have one row."""
    days = np.diff(edges).astype(np.float64)
    if days.max() == 1 and len(days) >= 2 * 7:
        weekday = np.arange(len(days)) % 7
        open_days = np.bincount(weekday, cases) / np.maximum(np.bincount(weekday, present), 1e-9)
        days = (open_days / max(open_days.mean(), 1e-9))[weekday] if cases.sum() >= 20 * 7 else days
    course, counts, runs = days * present, cases[None], Runs.of(cases[None] == 0)
    due = runs.total(course) * (cases.sum() / max(course.sum(), 1e-9))
    runs, due = _unusual(runs, due)
    known = (course > 0) & ~_with_next(runs.cells(counts.shape))[0]
    if known.sum() < _NEAR:
        return _nothing(counts)
    rates, before = cases[known] / course[known], np.cumsum(known) - known
    near = np.lib.stride_tricks.sliding_window_view(np.pad(rates, _NEAR, "reflect"), 2 * _NEAR)
    local = (np.median(near, axis=1)[before] * days)[None]
    usual = course[None] * (cases[known].sum() / course[known].sum())

    late = _late(counts, local, runs.cells(counts.shape), (present == 0)[None], known[None])
    is_short = (edges[runs.stop] - edges[runs.start] <= _SHORT) & ~np.append(late, False)[runs.stop]
    dips = [_CHRISTMAS if _is_christmas(*days) else _DIP for days in zip(edges[runs.start], edges[runs.stop])]
    share = np.where(is_short, dips, 1.0)
    beside = np.pad(cases, 1, constant_values=np.inf)
    beside = np.minimum(beside[runs.start], beside[runs.stop + 1])
    due = np.minimum(
        runs.total(np.minimum(usual, _PEAK * local)), _TYPICAL * beside * runs.total(course) / course.max()
    )
    steady = _surprises(counts, usual, known[None], runs, share * due)
    # A season ends by degrees.
    means = (rates[1:] + rates[:-1]) / 2
    changes = np.diff(rates) ** 2 - means * (1 / course[known][1:] + 1 / course[known][:-1])
    rough = np.clip(changes.sum() / max((means**2).sum(), 1e-9), 0.01, _ROUGHEST)
    first = np.minimum(runs.total(course), course.max()) * near.min(axis=1)[before[runs.start]]
    first = np.minimum(first, beside)
    surprises = np.maximum(steady, np.log1p(rough * share * first) / rough) - np.log(len(cases))
    silent = runs.take(surprises > DOUBT).cells(counts.shape) & (present > 0)
    late = _late(counts, local, silent, (present == 0)[None], known[None])
    return Silence(silent, late, np.zeros_like(late), local, not ((surprises > DOUBT) & (surprises < 2 * DOUBT)).any())


def of_regions(counts: Floats, unknown: Mask, typical: Floats) -> Silence:
    """`unknown` cells are missing already, and have no cases. `typical` is each total at the median rate."""
    totals, course = counts.sum(axis=1), counts.sum(axis=0)
    if len(counts) < 2:
        return _nothing(counts)
    runs, has_gaps = Runs.of(counts == 0), unknown.any()
    if has_gaps:
        due = runs.total(_fitted(counts, ~unknown) * ~unknown)
    else:
        due = runs.total(course / max(course.sum(), 1e-9)) * totals[runs.row]
    runs, due = _unusual(runs, due)
    # The run itself has lowered the region's level, and so its due.
    suspect = _judged(runs, due / np.maximum(1 - due / totals[runs.row], 0.1), counts.shape) > DOUBT
    if not (suspect.any() or has_gaps):
        return _nothing(counts)

    known = ~(unknown | runs.take(suspect).cells(counts.shape))
    usual = _fitted(counts, known)
    known &= ~_with_next(~known) | (counts <= usual + _LATE * np.sqrt(usual))
    usual = _fitted(counts, known)
    course, level = usual.sum(axis=0), usual.sum(axis=1)
    is_brief = np.minimum(known @ course / max(course.sum(), 1e-9), known.mean(axis=1)) < 0.5
    level = np.where(is_brief, np.minimum(level, _TYPICAL * typical), level)
    calm = np.minimum(course, _PEAK * max(np.median(course), course.mean())) / max(course.sum(), 1e-9)
    due = np.minimum(runs.total(level[:, None] * calm * ~unknown), _due_by_edges(counts, unknown, known, runs))
    surprises = _judged(runs, _surprises(counts, _by_others(counts, usual, known), known, runs, due), counts.shape)
    runs, surprises = runs.take(surprises > DOUBT), surprises[surprises > DOUBT]
    silent = runs.cells(counts.shape) & ~unknown
    # One that starts late may as well be a new source of cases.
    is_clear = bool(((surprises > 2 * DOUBT) & (runs.start > 0)).all())
    held = _held(counts, usual, known, runs)
    return Silence(silent, _late(counts, usual, silent, unknown, known), held, usual, is_clear and not held.any())


def _nothing(counts: Floats) -> Silence:
    none = np.zeros(counts.shape, bool)
    return Silence(none, none, none, counts, True)


def _is_christmas(start: int, stop: int) -> bool:
    return date.fromordinal(max(int(start) - 3, 1)).year < date.fromordinal(int(stop) + 8).year


def _with_next(cells: Mask) -> Mask:
    return cells | np.insert(cells[:, :-1], 0, False, axis=1)


def _unusual(runs: Runs, due: Floats) -> tuple[Runs, Floats]:
    """Those in which some cases are due, and that are no habit of their region."""
    order = np.flatnonzero(due >= _DUE)
    order = order[np.lexsort((-due[order], runs.row[order]))]
    row = np.append(runs.row[order], [-1, -1])
    third = np.searchsorted(row[:-2], row[:-2]) + 2
    kept = order[due[order] > _HABIT * np.where(row[third] == row[:-2], np.append(due[order], [0, 0])[third], 0)]
    return runs.take(kept), due[kept]


def _fitted(counts: Floats, known: Mask) -> Floats:
    """Each region's level times the map's course, from the known cells."""
    weights = known.astype(np.float64)
    by_region, by_step = (counts * weights).sum(axis=1), (counts * weights).sum(axis=0)
    course = by_step
    for _ in range(10):
        level = by_region / (weights @ course).clip(1e-9)
        course = by_step / (level @ weights).clip(1e-9)
    return level[:, None] * course


def _flat(counts: Floats, known: Mask) -> Floats:
    return (counts * known).sum(axis=1) / known.sum(axis=1).clip(1)


def _by_others(counts: Floats, usual: Floats, known: Mask) -> Floats:
    """What is usual by the other regions' course. One that has most of the cases would else always fit."""
    course = (usual.sum(axis=0) - counts + _flat(counts, known)[:, None]).clip(0) * known
    return course * ((counts * known).sum(axis=1) / course.sum(axis=1).clip(1e-9))[:, None]


def _due_by_edges(counts: Floats, unknown: Mask, known: Mask, runs: Runs) -> Floats:
    """The most that the steps on either side allow. Reports stop at once, and an outbreak fades."""
    width = np.ceil(2 * _DUE / _flat(counts, known).clip(1e-3)).clip(_NEAR).astype(np.int64)[runs.row]
    before = Runs(runs.row, (runs.start - width).clip(0), runs.start)
    after = Runs(runs.row, runs.stop, (runs.stop + width).clip(0, counts.shape[1]))
    sides = Runs(*map(np.concatenate, zip(before, after)))
    steps = sides.total(1.0 - unknown)
    rates = np.where(steps > 0, sides.total(counts) / steps.clip(1), counts.max())
    return _TYPICAL * rates.reshape(2, -1).min(axis=0) * (runs.stop - runs.start)


def _surprises(counts: Floats, usual: Floats, known: Mask, runs: Runs, due: Floats) -> Floats:
    """Of no case in each run, if its rate varies as the region's does over such stretches, or as most regions' do."""
    lengths = np.minimum(runs.stop - runs.start, known.sum(axis=1)[runs.row] // _BLOCKS)
    scales, spread = np.log2(np.maximum(lengths, 1)).astype(int), np.zeros(len(due))
    cases, means = counts * known, usual * known
    for scale in range(scales.max(initial=-1) + 1):
        squares, whole = (means**2).sum(axis=1).clip(1e-9), means.sum(axis=1).clip(1e-9)
        blocks = np.maximum(whole**2 / squares, 1.5)
        own = (((cases - means) ** 2).sum(axis=1) * blocks / (blocks - 1) - whole) / squares
        own = np.maximum(own, max(float(np.median(own)), 0.0))
        own = _MARGIN * own + np.sqrt(2 / blocks) * whole / squares / 2 + 1 / whole
        spread[scales == scale] = own[runs.row[scales == scale]]
        cases, means = (np.add.reduceat(each, np.arange(0, each.shape[1], 2), axis=1) for each in (cases, means))
    return np.log1p(spread * due) / spread


def _judged(runs: Runs, own: Floats, shape: tuple[int, ...]) -> Floats:
    """Each run's surprise on the whole table. Regions whose runs end together bear each other out."""
    order = np.lexsort((-own, runs.stop))
    stop, own = runs.stop[order], own[order]
    rank = np.arange(len(own)) - np.searchsorted(stop, stop) + 1
    together = surprise_of(rank, shape[0] * np.exp(-own)) - np.log(shape[1])
    best, judged = np.zeros(shape[1] + 1), np.zeros(len(own))
    np.maximum.at(best, stop, together)
    judged[order] = np.where(own > np.log(shape[0] / rank) + 2, best[stop], 0.0)
    return judged


def _late(counts: Floats, usual: Floats, silent: Mask, unknown: Mask, known: Mask) -> Mask:
    """The steps after a gap that have an excess which its backlog explains. More than that is left to the scan."""
    gaps = Runs.of(silent | unknown)
    backlog, is_silence = gaps.total(usual), gaps.total(silent.astype(np.float64)) > 0
    late, left = np.zeros(counts.shape, bool), backlog.copy()
    noise = max(1.0, float(np.median(((counts - usual) ** 2 / usual.clip(0.1))[known])) / 0.45) if known.any() else 1.0
    going = gaps.start > 0
    for ahead in range(_CATCHING_UP):
        going &= gaps.stop + ahead < counts.shape[1]
        row, step, owed, is_sure = gaps.row[going], gaps.stop[going] + ahead, left[going], is_silence[going]
        excess, variance = counts[row, step] - usual[row, step], noise * (usual[row, step] + 1)
        fits = excess <= 2 * owed + _SURELY_LATE * np.sqrt(variance)
        alone = excess, variance, owed
        together = tuple(np.bincount(step, each * fits)[step] for each in alone)
        is_late = np.zeros(len(row), bool)
        for more, spread, most in (alone, together):
            is_late |= is_sure & (more > _LATE * np.sqrt(spread))
            is_late |= (more > _SURELY_LATE * np.sqrt(spread)) & (most / 2 < more) & (more < 1.5 * most)
        is_late &= fits
        late[row[is_late], step[is_late]] = True
        left[going] -= excess
        going[going] = is_late
        going &= left > 0.2 * backlog
    return late & ~(silent | unknown)


def _held(counts: Floats, usual: Floats, known: Mask, runs: Runs) -> Mask:
    """The cells of regions that gain about what others lose, for as long as those are silent."""
    held, course, lost = np.zeros(counts.shape, bool), usual.sum(axis=0), runs.total(usual)
    for stop in np.argsort(-np.bincount(runs.stop, lost))[:_MOST_GROUPS]:
        if (group := runs.stop == stop).any():
            during = np.isin(np.arange(len(course)), np.arange(int(np.median(runs.start[group])), stop))
            cases, before = ((counts * known)[:, each].sum(axis=1) for each in (during, ~during))
            due = (known @ (course * during)) * before / (known @ (course * ~during)).clip(1e-9)
            if (both := (cases > 0) & (due > 0)).any():
                due *= np.median(cases[both] / due[both])
                held[np.ix_(holders_of(cases, due, lost[group]), during)] = True
    return held
