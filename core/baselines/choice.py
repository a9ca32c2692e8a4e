"""Which baseline a scan needs."""

from __future__ import annotations

from ..compute.arrays import Floats
from ..compute.streams import Stream
from ..geography.area import StudyArea
from ..options import Model
from ..zones.search import Source
from . import dated_null
from .base import Null
from .bernoulli import Bernoulli
from .poisson import Poisson


def dated_maps(area: StudyArea, seed: int) -> Null:
    return dated_null(area.dated.baseline)(area, seed)


def null_maps(area: StudyArea, model: Model, total: float, seed: int, stream: Stream = Stream.NULL) -> Null:
    return (Bernoulli if model == Model.BERNOULLI else Poisson)(area, seed, stream, total)


def weighted_maps(area: StudyArea, model: Model, weights: Floats, total: float, seed: int, stream: Stream) -> Source:
    return null_maps(area, model, total, seed).like(weights, stream)
