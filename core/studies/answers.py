"""The parts of an answer that come from the study area, whatever the question."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from ..compute.arrays import Floats
from ..geography.area import StudyArea
from ..results.answer import Findings, Totals
from ..results.columns import Column
from ..settings.scanning import Inference, Method


def common_parts(
    area: StudyArea, method: Method, inference: Inference, columns: Mapping[Column, Floats]
) -> dict[str, Any]:
    """The fields that every `Answer` needs. `columns` have a value for each input feature, and NaN is empty."""
    ids = area.regions.input_ids
    return {
        "method": method,
        "inference": inference,
        "area": Totals(**area.totals(), kilometres=area.regions.kilometre is not None),
        "ids": ids,
        "names": ids if isinstance(ids[0], str) else None,
        "columns": {
            column.name: [None if math.isnan(value) else value for value in values.tolist()]
            for column, values in columns.items()
        },
        "findings": Findings([], []),
    }
