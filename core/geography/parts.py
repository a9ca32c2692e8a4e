"""Regions that are several features, such as a county with its islands."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import shapely

from ..compute.arrays import Floats, NDArray
from ..errors import InputError
from ..findings import Finding
from ..monitor import Monitor
from ..tables import key_text, tidy
from ..tables.checks.evidence import resolution
from ..text import listing, tr
from .sphere import Shapes

_SURE, _SUSPECT = 1e-4, 1e-2  # the chance that a map has such twins by accident


def _groups(values: Sequence[Any]) -> list[list[int]]:
    rows = defaultdict(list)
    for row, value in enumerate(values):
        rows[value].append(row)
    return [group for group in rows.values() if len(group) > 1]


def _known(values: Floats) -> Floats:
    return values[~np.isnan(values)]


def united(shapes: Shapes) -> Any:
    drawn = list({shape.wkb: shape for shape in shapes if shape is not None and not shape.is_empty}.values())
    return shapely.union_all(shapely.make_valid(drawn)) if len(drawn) > 1 else next(iter(drawn), None)


def join_parts(
    shapes: Shapes, ids: Sequence[Any], cases: Floats, people: list[Floats], monitor: Monitor
) -> NDArray[np.intp]:
    """Give each region's shape and counts to its first feature, in place, and return that feature for each.

    Features with one id are a region where they repeat a count, or where only one of them has it. Where each has
    counts of its own, they may be namesakes, and stay apart. `people` are the baseline, and any other population.
    A blank is no id. A feature with no cases and no people says nothing either way, and joins the others.
    """
    owner, baseline = np.arange(len(ids)), people[0]
    wholes = [group for group in _groups(list(map(key_text, ids))) if tidy(ids[group[0]])]
    empty = np.all([np.nan_to_num(values) == 0 for values in (cases, *people)], axis=0)
    groups = [[row for row in whole if not empty[row]] or whole for whole in wholes]
    uses = Counter(_known(baseline).tolist())
    if not groups or set(uses) == {1.0}:  # each feature is one person
        return owner

    def repeats(values: Floats, group: list[int]) -> bool:
        return len(set(_known(values[group]))) <= 1

    several = [group for group in groups if len(group) > 1]
    cases_repeat = all(repeats(cases, each) for each in several) and any((cases[each] >= 3).any() for each in several)
    both_repeat = all(repeats(cases, group) and repeats(baseline, group) for group in groups)
    apart, doubtful = [], []
    for whole, group in zip(wholes, groups):
        own = _known(baseline[group])
        telling = repeats(baseline, group) and (len(own) < 2 or uses[own[0]] <= len(group) + len(ids) // 50)
        stacked = len(np.unique(shapely.bounds(shapes[group]), axis=0)) < len(group)
        if not (telling or both_repeat or cases_repeat or len(_known(cases[group])) < 2) or (
            stacked and not repeats(cases, group)
        ):
            apart.append(ids[group[0]])
            continue
        if not telling and len(_known(cases[group])) > 1:
            doubtful.append(ids[group[0]])
        for values in (cases, *people):
            known = _known(values[group])
            values[whole[0]] = np.nan if not len(known) else known[0] if repeats(values, group) else known.sum()
        shapes[whole[0]] = united(shapes[whole])
        owner[whole] = whole[0]
    if len(apart) < len(groups):
        joined = np.unique(owner[owner != np.arange(len(ids))])
        message = "Regions made of several features, whose repeated counts were taken once: {count} ({names})."
        monitor.note(Finding("parts_joined", message, count=len(joined), names=listing(ids[row] for row in joined)))
    if doubtful:
        message = (
            "Several features share these values of {ID_FIELD}, and repeat a count, so each is taken as one region: "
            "{names}. If they are not, choose a field that is unique."
        )
        monitor.warn(Finding("parts_doubtful", message, names=listing(doubtful)))
    if apart:
        message = (
            "Several features share these values of {ID_FIELD}, but have counts of their own, so they stay separate "
            "regions: {names}. If they are one, dissolve them."
        )
        monitor.warn(Finding("parts_apart", message, names=listing(apart)))
    return owner


def catch_twins(
    cases: Floats,
    baseline: Floats,
    ids: Sequence[Any],
    has_ids: bool,
    labels: Mapping[str, Sequence[Any]],
    monitor: Monitor,
) -> None:
    """Stop where features seem to repeat one region's counts. `labels` are fields that may name the regions.

    With ids, the user has said that they are different regions, and gets a warning.
    """
    groups = [group for group in _groups(baseline.tolist()) if baseline[group[0]] > 0]
    values = np.unique(_known(baseline))
    if len(values) < 8 or len(groups) > 0.6 * len(values):
        return
    twins = [group for group in groups if len(set(cases[group])) == 1 and cases[group[0]] >= 0]
    field = next((name for name, own in labels.items() if twins and _names_twins(own, cases, baseline)), "")
    step = resolution(values)

    def accident(group: list[int]) -> float:
        value = baseline[group[0]]
        near = np.diff(np.searchsorted(values, [0.7 * value, 1.3 * value]))[0] / max(0.6 * value / step, 1)
        if len(group) > 0.5 * len(cases) or near > 0.2:
            return 1.0
        odds = near / math.sqrt(1 + 6 * cases[group[0]])
        return len(values) * math.exp((len(group) - 1) * math.log(odds) - math.lgamma(len(group)))

    named = [group for group in twins if field and len({labels[field][row] for row in group}) == 1]
    suspects = sorted(named or [group for group in twins if accident(group) < _SUSPECT], key=accident)
    if not suspects:
        return
    names = labels[field] if field else ids
    found = listing(
        tr("{count} features ({names})").format(
            count=len(group), names=listing(dict.fromkeys(names[row] for row in group), 3)
        )
        for group in suspects
    )
    message = (
        "These have exactly the same cases and population: {found}. They seem to be parts of one region, each with "
        'its whole count, which would invent a cluster. Choose "{field}" as the regions\' code ({ID_FIELD}).'
        if field
        else "These have exactly the same cases and population: {found}. They seem to be parts of one region, each "
        "with its whole count, which would invent a cluster. Choose a code ({ID_FIELD}) that the parts of a "
        "region share, and different regions do not."
    )
    if not has_ids and (named or accident(suspects[0]) < _SURE):
        choices = [(tr('One region for each "{field}"').format(field=field), {"ID_FIELD": field})] if field else []
        raise InputError(Finding("twins", message, *choices, found=found, field=field))
    monitor.warn(Finding("twins", message, found=found, field=field))


def _names_twins(labels: Sequence[Any], cases: Floats, baseline: Floats) -> bool:
    """Whether a field is repeated, and nearly only where the counts are too."""
    groups = [group for group in _groups(labels) if labels[group[0]] not in (None, "")]
    same = [len({(cases[row], baseline[row]) for row in group}) == 1 for group in groups]
    return bool(groups) and sum(same) >= 0.8 * len(groups)
