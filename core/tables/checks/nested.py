"""A point that holds the sums of others, as a city does among its boroughs. Unlike a polygon, it covers nothing."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...compute.arrays import Floats
from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...text import listing, tr
from ..cells.keys import key_text
from ..cells.numbers import readings_of
from ..cells.titles import guess_fields
from ..layout.grid import Codes, combine, firsts
from ..rows.rows import Rows
from ..rows.table import CaseTable
from .evidence import resolution

_SURE, _SUSPECT = 2e-4, 2e-3  # the chance that a map has such sums by accident
_MOST_WHOLES, _MOST_PARTS = 200, 500
_MOST_POINTS = 50_000  # more are addresses
_SERIES = 6  # groups of periods, whose cases must each add up
_CLOSE = 0.02

Sum = tuple[int, Codes]  # a point, and those that may be its parts


def check(table: CaseTable, centres: Floats, monitor: Monitor) -> None:
    """For a map of points. Those that take no part have no centre."""
    counts, people = table.counts, table.population if table.given is None else table.expected
    if counts is None:
        return
    groups = min(table.periods, _SERIES)
    cases = np.bincount(counts.region * groups + counts.period % groups, counts.value, len(centres) * groups)
    wholes, chance = wider_points(table.ids, centres, cases.reshape(-1, groups).astype(float), people)
    if chance < _SUSPECT:
        finding = _finding(table.names.cases, table.places.named(wholes))
        if chance < _SURE:
            raise InputError(finding)
        monitor.warn(finding)


def check_points(rows: Rows, monitor: Monitor) -> None:
    """For points with counts of their own, before they are added up in polygons."""
    grid, name = rows.grid, rows.reading.cases
    if grid.spot is None or grid.xy is None or rows.is_list or not rows.has_cases or rows.reading.trusts(name):
        return
    spot, guesses = combine(grid.spot), guess_fields([each.title for each in grid.columns])
    if spot.max() >= _MOST_POINTS:
        return
    leads, people = firsts(spot), rows.values.get("population")
    if people is None and guesses["POPULATION"]:
        people = grid.column(guesses["POPULATION"]).each(lambda cell: (readings_of(cell) or [np.nan])[0], float)
    ids = [grid.column(guesses["ID_FIELD"]).cell(row) if guesses["ID_FIELD"] else "" for row in leads]
    order = np.argsort(leads)
    cases, people = (
        each if each is None else np.bincount(spot, each).astype(float)[order] for each in (rows.main, people)
    )
    wholes, chance = wider_points([ids[at] for at in order], grid.xy[leads[order]], cases[:, None], people)  # type: ignore[index]
    if chance < _SUSPECT:
        names = listing(ids[at] or grid.lines[leads[at]] for at in order[wholes])
        raise InputError(_finding(name, names, (tr("They do not overlap: add them up"), rows.reading.adding_up(name))))


def _finding(field: str, names: str, *choices: Any) -> Finding:
    message = (
        'In "{field}" these points hold the sums of others, as a city does of its boroughs, so their cases would be '
        "counted twice: {names}. Filter the layer, or select its features, to keep one level."
    )
    return Finding("nested_points", message, *choices, field=field, names=names)


def wider_points(ids: Sequence[Any], centres: Floats, cases: Floats, people: Floats | None) -> tuple[Codes, float]:
    """The points that seem to be sums of others, and the chance of that by accident. `cases` has a column a series."""
    has_people = people is not None and len(np.unique(people[people > 0])) > 1
    sizes, others = (people, cases) if people is not None and has_people else (cases.sum(axis=1), cases[:, 1:])
    used = np.flatnonzero(np.isfinite(centres.sum(axis=1) + sizes + cases.sum(axis=1)) & (sizes > 0))
    if not 2 < len(used) <= _MOST_POINTS or sizes[used].max() < 10 * (step := resolution(sizes[used])):
        return used[:0], 1.0
    sizes, others, centres = sizes[used], others[used], centres[used]
    largest = np.argsort(-sizes, kind="stable")[: min(_MOST_WHOLES, len(used) // 3)].tolist()
    ways = _by_code([key_text(ids[at]) for at in used]), _by_place(largest, sizes, centres), _by_order(largest, sizes)
    judged = [_judge(list(sums), sizes, others, step) for sums in ways]
    found = [whole for wholes, chance in judged if chance < _SUSPECT for whole in wholes]
    return used[np.unique(np.array(found, np.int64))], len(ways) * min(chance for _, chance in judged)


def _by_code(codes: Sequence[str]) -> Iterator[Sum]:
    """Q1 may hold Q11 and Q12, and 4800 may hold 4801: all that start so, or only the next level."""
    stems = np.array([code.rstrip("0").rstrip("-._ ") for code in codes])
    order = np.argsort(stems, kind="stable")
    stems = stems[order]
    starts, ends = np.searchsorted(stems, stems, "right"), np.searchsorted(stems, np.char.add(stems, "\uffff"))
    for at in np.flatnonzero((ends - starts > 1) & (stems != "")).tolist():
        children = [starts[at]]
        while (after := max(ends[children[-1]], children[-1] + 1)) < ends[at]:
            children.append(after)
        yield order[at], order[starts[at] : ends[at]]
        if 1 < len(children) < ends[at] - starts[at]:
            yield order[at], order[children]


def _run(whole: int, others: Codes, sizes: Floats) -> Iterator[Sum]:
    """The first of these, as many as come closest to the whole."""
    if len(others) > 1 and (count := int(abs(np.cumsum(sizes[others]) - sizes[whole]).argmin()) + 1) > 1:
        yield whole, others[:count]


def _by_place(wholes: Sequence[int], sizes: Floats, centres: Floats) -> Iterator[Sum]:
    """The nearest of the smaller points."""
    for whole in wholes:
        smaller = np.flatnonzero(sizes < sizes[whole])
        gaps = ((centres[smaller] - centres[whole]) ** 2).sum(axis=1)
        near = np.argpartition(gaps, _MOST_PARTS)[:_MOST_PARTS] if len(gaps) > _MOST_PARTS else np.arange(len(gaps))
        yield from _run(whole, smaller[near[np.argsort(gaps[near], kind="stable")]], sizes)


def _by_order(wholes: Sequence[int], sizes: Floats) -> Iterator[Sum]:
    """The rows under the whole, those above it, or all the others."""
    every = np.arange(len(sizes))
    for whole in wholes:
        yield from _run(whole, every[whole + 1 :][:_MOST_PARTS], sizes)
        yield from _run(whole, every[:whole][::-1][:_MOST_PARTS], sizes)
    yield wholes[0], np.delete(every, wholes[0])


def _judge(sums: Sequence[Sum], sizes: Floats, others: Floats, step: float) -> tuple[list[int], float]:
    """The wholes that match their parts, and the chance of so many such matches among all that were tried."""
    if not sums:
        return [], 1.0
    wholes = np.array([whole for whole, _ in sums])
    apart = abs(np.array([sizes[parts].sum() for _, parts in sums]) - sizes[wholes])
    usual = np.array([np.median(sizes[parts]) if len(parts) > 2 else sizes[parts].min() for _, parts in sums])
    theirs = np.array([others[parts].sum(axis=0) for _, parts in sums])
    spread = np.sqrt(2 * np.pi * abs(theirs + others[wholes]) + 1)

    def chance(size: Any, cases: Any) -> Floats:
        return np.minimum((2 * size + step) / usual, 1) * np.minimum((2 * cases + 1) / spread, 1).prod(axis=1)

    own, least = chance(apart, abs(theirs - others[wholes])), chance(0, 0)
    # A near miss can come about in many ways, as in Fisher's sum of p-values.
    own *= sum(np.log(own / least) ** ways / math.factorial(ways) for ways in range(others.shape[1] + 1))
    least = np.sort(least)
    hits = np.flatnonzero(apart <= _CLOSE * sizes[wholes])
    hits = hits[np.argsort(own[hits], kind="stable")]
    hits = hits[np.sort(firsts(wholes[hits]))] if len(hits) else hits
    due = own[hits] * np.searchsorted(least, own[hits] * (1 + 1e-9), "right")  # accidents that are as close
    logs = [count * math.log(each) - math.lgamma(count + 1) for count, each in enumerate(due[due < 0.1], 1)]
    count = int(np.argmin(logs)) + 1 if logs else 0
    return wholes[hits[:count]].tolist(), math.exp(min(logs, default=0))
