"""Where rates are high."""

from dataclasses import dataclass
from typing import Optional

from ...results.clusters import ScanAnswer
from ...results.fields import if_set


@dataclass
class SizesTried:
    percents: list[float]
    gini: list[float]
    counts: list[int]  # of significant clusters
    best: float


@dataclass(eq=False)
class WhereAnswer(ScanAnswer):
    sizes: Optional[SizesTried] = if_set()
