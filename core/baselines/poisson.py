"""Cases that fall at random, in proportion to the population or the expected cases."""

from __future__ import annotations

from ..zones.search import Block
from .base import Null


class Poisson(Null):
    def block(self, start: int, stop: int) -> Block:
        """Multinomial(C, n_i / N) maps: Poisson counts, given their total."""
        return self.like(self.baseline, self.stream).block(start, stop)
