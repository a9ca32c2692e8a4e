"""Different places that share a key, told apart by a column that names their wider area."""

from __future__ import annotations

import numpy as np

from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...text import tr
from ..cells.titles import is_total
from ..layout.grid import Mask, combine, distinct, firsts
from ..reading import BLOCK, REPEAT
from ..rows.dimensions import Dimension
from ..rows.rows import Rows

_FEW_SPLIT = 0.2  # of the regions stand under two values
_EVERYWHERE = 0.9  # of the regions have the commonest value, in a column of kinds or of remarks
_FEWEST_REGIONS = 8
_FEWEST_ROWS = 4  # of a region in a list, to show that a column is the same throughout it
_LARGE = 5  # cases in the usual row of a table that has a row for every place
_SLIGHT = 0.2  # of a region's usual cases


def check(rows: Rows, monitor: Monitor) -> None:
    for each in rows.dimensions if rows.reading.table_id else ():
        is_known = each.is_named or each.is_time or each.splits_people or rows.reading.trusts(each.title)
        if not is_known and each.title not in (REPEAT, BLOCK) and len(each.column.levels) > 1:
            monitor.check()
            _check_column(rows, each)


def _check_column(rows: Rows, dimension: Dimension) -> None:
    """Stop where a column is the same throughout nearly every region, and a few keys stand under two of its values."""
    column, region = dimension.column, rows.region
    if any(is_total(label) or not label for label in column.levels[:50]):
        return
    first, size = firsts(region, column.codes), len(column.levels)
    is_split, sizes = np.bincount(region[first]) > 1, np.bincount(region)
    matched = np.bincount(column.codes[first], minlength=size)
    strangers = np.array([rows.strangers.get((column.title, label), 0) for label in column.levels])
    # Another area brings keys of its own. A rare kind of case, or a remark, brings none.
    foreign = (strangers > matched) & (np.bincount(column.codes[first], is_split[region[first]], size) > 0)
    home = matched > 2 * strangers
    is_kind = matched.max() >= _EVERYWHERE * (sizes > 0).sum() and not foreign.any()
    counts = rows.values.get("cases", np.ones(1))
    is_dense = not rows.is_list and (np.median(counts) >= _LARGE or (counts == 0).any() or "population" in rows.values)
    by_name = not any(letter.isdigit() for letter in str(rows.places.ids[region[0]]))
    steady = sizes >= (1 if is_dense else _FEWEST_ROWS)
    are_few = (
        (is_dense or by_name)
        and steady.sum() >= _FEWEST_REGIONS
        and is_split[steady].mean() <= _FEW_SPLIT
        and is_split.any()
    )
    if not (foreign.any() and home.any()) and not (
        are_few and _has_two_places(rows, dimension, bool(is_dense), is_kind)
    ):
        return
    rare = np.arange(size) != matched.argmax()
    is_slight = is_kind and _is_slight(rows, rare[column.codes])
    if is_slight and (not by_name or matched[rare].max() > 1):
        return
    message = (
        'These keys stand under more than one "{field}": {names}. They seem to be different places that share a name '
        "or code. Join by a code that is unique, or also name the wider area, in the table ({TABLE_PARENT}) and on "
        "the map ({PARENT_FIELD})."
    )
    kept = np.flatnonzero(home if foreign.any() else matched > 0.5 * (sizes > 0).sum()).tolist()
    leaves_one = distinct(region[np.isin(column.codes, kept)]) == np.isin(column.codes[first], kept).sum()
    choices = rows.filters(dimension, kept, True) if leaves_one else []
    anyway = tr("They are one place: add them up"), rows.reading.adding_up(column.title)
    choices.insert(0 if is_slight or (is_kind and not by_name) else len(choices), anyway)
    raise InputError(
        Finding("namesakes", message, *choices, field=column.title, names=rows.places.named(np.flatnonzero(is_split)))
    )


def _has_two_places(rows: Rows, dimension: Dimension, is_dense: bool, is_kind: bool) -> bool:
    """Two places each have their own rows: a second for the same date or age, or else several. A remark has neither."""
    others = [
        each.column.codes
        for each in rows.dimensions
        if each.separates and each is not dimension and each.title != REPEAT
    ]
    if not rows.is_list and distinct(rows.region, *others, dimension.column.codes) > distinct(rows.region, *others):
        return True
    pairs = combine(rows.region, dimension.column.codes)
    several = rows.region[firsts(pairs)][np.bincount(pairs) >= 3]
    return not is_dense and not is_kind and bool(np.bincount(several, minlength=1).max() > 1)


def _is_slight(rows: Rows, rare: Mask) -> bool:
    """Whether these rows have far fewer cases than a region has, and no people of their own."""
    values = np.nan_to_num(rows.main)
    if rows.has_cases and "population" in rows.values:
        people = np.nan_to_num(rows.values["population"])
        if not np.isin(people[rare], np.append(people[~rare], 0)).all():
            return False
    usual = np.median(np.bincount(rows.region, np.where(rare, 0.0, values))[np.unique(rows.region)])
    return bool(values[rare].sum() / distinct(rows.region[rare]) <= max(1.5, _SLIGHT * usual))
