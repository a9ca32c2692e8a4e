"""The uses of a seed. QGIS reads this at start-up, so it needs no library."""

from enum import IntEnum


class Stream(IntEnum):
    """The independent uses of one seed."""

    OBSERVED = 0
    NULL = 1
    RESAMPLE = 2
    FRESH_NULL = 3
    PLANTED = 4
    TAGS = 5
    LIBRARY = 6
    VARIATION = 7
