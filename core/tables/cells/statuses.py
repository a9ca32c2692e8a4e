"""A column that says whether each person is a case or a control."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...compute.arrays import Floats
from ...errors import InputError
from ...findings import Finding
from ...text import listing
from .keys import fold, key_text


def status_of(cell: Any) -> str:
    return fold(key_text(cell))


def statuses(name: str, cells: Sequence[Any], case: str, control: str) -> tuple[Floats, Floats]:
    """(is a case, is a control) for each cell. Both are NaN where it is neither."""
    texts = list(map(status_of, cells))
    found = sorted(set(texts) - {""})
    for value in filter(None, (case, control)):
        if status_of(value) not in found:
            message = 'No "{field}" is "{value}". Its values are: {values}. Check {CASE_VALUE} and {CONTROL_VALUE}.'
            raise InputError(Finding("no_such_status", message, field=name, value=value, values=listing(found)))
    others = [status_of(control)] if control else [each for each in found if each != status_of(case)]
    if len(others) != 1:
        choices = ((f'"{each}"', {"CONTROL_VALUE": each}) for each in others[:4])
        message = (
            'Besides "{value}", "{field}" must hold one value, for the controls. It holds: {values}. Say which; '
            "people with any other are left out."
        )
        raise InputError(
            Finding("which_controls", message, *choices, value=case, field=name, values=listing(others) or "–")
        )
    cases = np.array([{status_of(case): 1.0, others[0]: 0.0}.get(text, np.nan) for text in texts])
    return cases, 1 - cases
