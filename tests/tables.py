"""Reading a table's text as Counts does, and following a refusal's advice."""

import re

import numpy as np

from zonescan.core import Monitor
from zonescan.core.tables.checks import settled
from zonescan.core.tables.counts import count_rows
from zonescan.core.tables.delimited import decode, text_grid
from zonescan.core.tables.joining import Places
from zonescan.core.tables.reading import Reading
from zonescan.core.tables.rows import read_rows


def count(text, ids=("a", "b", "c"), cases="n", population="", key="id", **options):
    reading, monitor = Reading(key, cases, population, **options), Monitor()
    data = text if isinstance(text, bytes) else text.encode()
    grid = text_grid(decode(data, "", monitor), reading.names, monitor)
    rows = settled(read_rows(grid, reading, Places(ids), monitor), monitor)
    return count_rows(rows, rows if population else None, monitor), monitor


def as_text(header, rows):
    return "".join(",".join(map(str, row)) + "\n" for row in [header.split(","), *rows])


def first_advice(error):
    """The settings of the first choice that a message offers."""
    line = re.search(r"• .*?: ([A-Z_]+ = .*)", str(error))[1]
    settings = dict(re.findall(r"([A-Z_]{4,}) = (.*?)(?=, [A-Z_]{4,} = |$)", line))
    return {
        name: True if value == "True" else int(value) if value.isdigit() else value for name, value in settings.items()
    }


def people(seed, regions=30):
    return np.ceil(np.random.default_rng(seed).lognormal(9, 1, regions))
