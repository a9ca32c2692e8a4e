"""Levels of a long table that hold something other than cases: a rate, the people, or deaths beside cases."""

from __future__ import annotations

import itertools
from typing import NamedTuple

import numpy as np

from ...compute.arrays import Floats
from ...monitor import Monitor
from ..cells.titles import looks_like
from ..layout.grid import Mask
from ..rows.rows import Rows
from .split import MOST_LABELS, splits

_MOST_MEASURES = 8
_DWARFS = 60  # times all other levels
_SURELY_DWARFS = 300
_PEOPLE = 1000  # in the usual cell, for a level to be a population by its size alone
_FEWEST_CELLS = 10  # to judge a level by the spread of its numbers
_FRACTIONAL = 0.6  # of a rate's values are not whole


class Measure(NamedTuple):
    levels: list[int]
    is_likely: bool = True  # else they may as well be a common kind of case beside a rare one


def check(rows: Rows, monitor: Monitor) -> None:
    for split in splits(rows) if rows.has_cases else ():
        each = split.dimension
        if not each.separates or each.is_named or each.splits_people or (each.days and all(each.days)):
            continue
        found = _other_measure(*split.table(), split.people())
        if found and not (each.days and each.days[found.levels[0]]):  # among dates, only a label that is none
            message = (
                "The rows where {column} is {whole} seem to hold something other than cases, such as a rate or the "
                "population."
            )
            is_likely = found.is_likely or looks_like("POPULATION", split.labels[found.levels[0]])
            raise split.doubt(
                "measures", message, *split.without(found.levels), is_likely=is_likely, whole=split.named(found.levels)
            )


def check_words(rows: Rows, monitor: Monitor) -> None:
    """Deaths beside cases have the numbers of any rare kind beside a common one. Only the words tell."""
    for split in splits(rows) if rows.has_cases else ():
        totals = np.bincount(split.codes, np.nan_to_num(rows.main))
        used = [int(level) for level in np.argsort(-totals, kind="stable") if totals[level]]
        deaths = {
            looks_like("DEATHS", split.labels[at]) for at in used[:MOST_LABELS] if looks_like("CASES", split.labels[at])
        }
        if split.has_kinds and len(used) > 1 and (looks_like("MEASURE", split.title) or len(deaths) > 1):
            message = "The values of {column} seem to be different measures of the same people: {labels}."
            choices = (each for level in used[:4] for each in split.only([level]))
            raise split.doubt("named_measures", message, *choices, labels=split.named(used))


def _other_measure(counts: Floats, present: Mask, people: Floats | None) -> Measure | None:
    """`people` is the population beside each count, where the table has one."""
    used = np.flatnonzero(counts.any(axis=0))
    if len(used) < 2:
        return None
    if len(used) <= _MOST_MEASURES and (levels := _by_formula(counts, used.tolist(), people)):
        return Measure(levels)
    if len(counts) >= _FEWEST_CELLS:
        fractions = (counts[:, used] % 1 != 0).mean(axis=0)
        if fractions.max() > _FRACTIONAL and not fractions.min():
            return Measure([int(used[fractions.argmax()])])
    if found := _by_size(counts, present, people):
        return found
    if len(counts) >= _FEWEST_CELLS and len(used) <= 4:
        for rate in used.tolist():
            if _is_rate(counts[:, rate], counts[:, used[used != rate]]):
                return Measure([rate])
    return None


def _by_formula(counts: Floats, used: list[int], people: Floats | None) -> list[int]:
    """A level that is a power of ten times another, over a population; and that population's level, if it has one."""
    some = np.flatnonzero(counts.any(axis=1))
    some = some[:: len(some) // 300 + 1]
    for cases, rate in itertools.permutations(used, 2):
        bases = [([at], counts[some, at]) for at in used if at not in (cases, rate)]
        for levels, base in bases + ([] if people is None else [([], people[some, cases])]):
            known = (counts[some, cases] > 0) & (base > counts[some, cases])
            share, stated = counts[some, cases][known] / base[known], counts[some, rate][known]
            if len(np.unique(stated)) < 3 or np.median(base[known]) < 100:
                continue
            power = round(float(np.log10(stated.sum() / share.sum())))
            fits = abs(stated - share * 10.0**power) <= 0.51 + 0.002 * stated
            telling = np.log(2 + stated[fits & (stated > 0)]).sum() / 2  # a small number may fit by chance
            if 2 <= power <= 6 and fits.mean() > 0.9 and telling > 5:
                return sorted([rate, *levels])
    return []


def _by_size(counts: Floats, present: Mask, people: Floats | None) -> Measure | None:
    """A level that dwarfs all others, as the people do their cases."""
    totals = counts.sum(axis=0)
    level = int(totals.argmax())
    rest, typical = totals.sum() - totals[level], np.median(counts[:, level])
    if people is not None and people[:, level].any():
        return Measure([level]) if totals[level] > 0.8 * people[:, level].sum() > 30 * len(counts) else None
    everywhere = (present.sum(axis=1) > 1).mean() > 0.9
    if totals[level] <= _DWARFS * rest or len(counts) < 3:
        return None
    if typical >= _PEOPLE or (typical >= _PEOPLE / 10 and len(counts) >= _FEWEST_CELLS and rest > len(counts)):
        return Measure([level], bool(everywhere and typical >= _PEOPLE and totals[level] > _SURELY_DWARFS * rest))
    return None


def _is_rate(rate: Floats, others: Floats) -> bool:
    """A rate is zero just where its count is, and does not grow with a region's size as the count does."""
    for cases in others.T:
        full = (rate > 0) & (cases > 0)
        if full.sum() < _FEWEST_CELLS:
            continue
        own, theirs = np.log(rate[full]), np.log(cases[full])
        if theirs.std() > 0.8 and own.std() < 0.35 * theirs.std() and np.median(rate[full]) > 30:
            return True
        if ((rate > 0) != (cases > 0)).any() or len(np.unique(own)) < 5:
            continue
        ones = full & (cases == 1)
        if ones.sum() >= 6 and not full.all() and np.median(rate[ones]) >= 4:
            return True
        # The part of the count's spread that is not chance, against how far the other level follows it.
        spread, follows = theirs.var() - np.mean(1 / cases[full]), np.cov(own, theirs)[0, 1]
        flat = spread > 0.25 and follows < 0.4 * theirs.var() and own.var() < 0.5 * theirs.var()
        if flat and np.median(rate[full]) >= 10 and own.var() > 0.3 * np.mean(1 / cases[full]):
            return True
    return False
