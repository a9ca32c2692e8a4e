"""Cases that are drawn from the people, without replacement."""

from __future__ import annotations

import numpy as np

from ..compute.arrays import Floats
from ..compute.rng import stream_keys
from ..compute.streams import Stream
from ..zones.search import Block, Source
from .base import Null
from .draws import Multinomial, take_from


class Bernoulli(Null):
    def block(self, start: int, stop: int) -> Block:
        """Multivariate hypergeometric maps."""
        maps = np.zeros((stop - start, len(self.baseline)))
        block = Block(maps, stream_keys(self.seed, self.stream, start, stop), self.total)
        take_from(block.maps, block.keys, np.tile(self.baseline, (stop - start, 1)), np.full(len(maps), self.total))
        return block

    def like(self, weights: Floats, stream: Stream) -> Source:
        return Multinomial(weights, self.total, self.seed, stream, self.baseline)
