"""Reading a table's text as Counts does, and following a refusal's advice."""

import re

import numpy as np

from zonescan.core import InputError, Monitor, read_counts
from zonescan.core.tables import Source
from zonescan.core.tables.layout.delimited import decode, text_grid


class Text(Source):
    """A file's content."""

    def grid(self, names, sheet, encoding, monitor, most=None):
        data = self.table["data"]
        data = data if isinstance(data, bytes) else data.encode()
        return text_grid(decode(data, encoding, monitor, [*names, *self.known]), names, monitor)


def count(text, ids=("a", "b", "c"), cases="n", population="", key="id", **options):
    monitor, columns = Monitor(), {"table_id": key, "cases": cases, "population": population}
    return read_counts(Text({"data": text}), ids, monitor=monitor, **columns, **options), monitor


def follow(text, *arguments, **options):
    """The same, taking the first choice of each question. The monitor also has the kinds that were `asked`."""
    asked = []
    while True:
        try:
            table, monitor = count(text, *arguments, **options)
        except InputError as error:
            assert error.finding.choices, error
            assert len(asked) < 4, error
            asked.append(error.finding.kind)
            options.update({name.lower(): value for name, value in error.finding.choices[0][1].items()})
        else:
            monitor.asked = asked
            return table, monitor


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
