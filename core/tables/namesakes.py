"""Different places that share a key, told apart by a column that names their wider area."""

from __future__ import annotations

import numpy as np

from ..errors import ChoiceError
from ..text import listing, tr
from .choices import filters
from .dimensions import Dimension
from .grid import Mask, combine, distinct
from .reading import BLOCK, REPEAT
from .rows import Rows
from .totals import is_total


def check_namesakes(rows: Rows, dimension: Dimension) -> None:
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
    # Another area brings keys of its own. A rare kind of case brings none, and few cases.
    rare = np.arange(size) != matched.argmax()
    is_kind = matched.max() >= 0.9 * (sizes > 0).sum() and not foreign.any()
    is_slight = is_kind and _is_slight(rows, rare[column.codes])
    if is_slight and (not by_name or matched[rare].max() > 1):
        return
    text = tr(
        'These keys stand under more than one "{field}": {names}. They seem to be different places that share a name '
        "or code. Join by a code that is unique, or also name the wider area, in the table ({parent}) and on the map "
        "(PARENT_FIELD)."
    )
    names = listing(rows.ids[at] for at in np.flatnonzero(split))
    kept = np.flatnonzero(home if foreign.any() else matched > 0.5 * (sizes > 0).sum()).tolist()
    choices = (
        filters(rows, dimension, kept, True)
        if distinct(region[np.isin(column.codes, kept)]) == np.isin(column.codes[first], kept).sum()
        else []
    )
    choices.insert(
        0 if is_slight or (is_kind and not by_name) else len(choices),
        (tr("They are one place: add them up"), rows.reading.adding_up(column.title)),
    )
    raise ChoiceError(text.format(field=column.title, names=names, parent="TABLE_PARENT"), *choices)


def _is_slight(rows: Rows, rare: Mask) -> bool:
    """Whether these rows have far fewer cases than a region has, and no people of their own."""
    values = np.nan_to_num(rows.values["cases" if "cases" in rows.values else "population"])
    if "cases" in rows.values and "population" in rows.values:
        people = np.nan_to_num(rows.values["population"])
        if not np.isin(people[rare], np.append(people[~rare], 0)).all():
            return False
    usual = np.median(np.bincount(rows.region, values * ~rare)[np.unique(rows.region)])
    return bool(values[rare].sum() / distinct(rows.region[rare]) <= max(1.5, 0.2 * usual))
