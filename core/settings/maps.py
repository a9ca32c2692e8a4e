"""The map, the fields of its own that hold the counts, and its neighbours."""

from __future__ import annotations

from enum import IntEnum

from ..options import Contiguity, Decimal
from .setting import Control, Kind, Memory, Setting


class Zeros(IntEnum):
    """What a zero stands for, where a region's size or history makes it all but impossible."""

    DETECT = 0
    TRUE = 1
    MISSING = 2
    ELSEWHERE = 3  # and the regions that seem to hold its cases are missing too


INPUT = Setting("INPUT", Kind.REGIONS, "Regions (polygons or points)", control=Control.OWN, short="Layer")
CASES = Setting("CASES", Kind.FIELD, "Cases", "cases", control=Control.OWN, short="Cases")
POPULATION = Setting(
    "POPULATION",
    Kind.FIELD,
    "Population at risk",
    help="The people, births or households that could have been a case.",
    optional=True,
    control=Control.OWN,
    short="Population",
)
EXPECTED = Setting(
    "EXPECTED",
    Kind.FIELD,
    "Expected cases, in place of the population",
    help="Use this to adjust for age or other factors. 'Counts from a table' can compute it.",
    optional=True,
    control=Control.OWN,
    short="or expected",
)
CONTROLS = Setting(
    "CONTROLS",
    Kind.FIELD,
    "Controls, in place of the population",
    help="People who are not cases. This selects the Bernoulli model.",
    optional=True,
    control=Control.OWN,
    short="Controls",
)
ID_FIELD = Setting(
    "ID_FIELD",
    Kind.FIELD,
    "Region name or code",
    help="Features that share it, such as a county and its islands, are one region.",
    optional=True,
    memory=Memory.THIS_MAP,
)
NAME_FIELD = Setting(
    "NAME_FIELD",
    Kind.FIELD,
    "Place names, for the headline",
    help="If not set, a field that looks like names, or else the regions' codes.",
    optional=True,
    control=Control.OWN,
    short="Names",
)
CASE_VALUE = Setting(
    "CASE_VALUE",
    str,
    "Each row is a person: the value that marks a case",
    help="Choose the field that says who is a case as the cases. The others are controls.",
    optional=True,
    advanced=True,
    control=Control.TABLE,
)

_OF_CELLS = {"advanced": True, "control": Control.TABLE_OR_MORE, "memory": Memory.THIS_MAP}
CONTROL_VALUE = Setting(
    "CONTROL_VALUE", str, "The value that marks a control, if there are more than two", optional=True
).but(**_OF_CELLS)
SUPPRESSED = Setting("SUPPRESSED", float, "A suppressed cell, such as <5 or *, counts as", high=1e9, optional=True).but(
    **_OF_CELLS
)
DECIMAL = Setting(
    "DECIMAL",
    Decimal,
    "Decimal mark of numbers in text",
    Decimal.DETECT,
    choices=("Detect", "Point, as in 1,234.5", "Comma, as in 1.234,5"),
).but(**_OF_CELLS)
ZEROS = Setting(
    "ZEROS",
    Zeros,
    "Zeros where many cases are due are",
    Zeros.DETECT,
    "Only those that a region's size or history makes all but impossible.",
    choices=("Detect", "True", "Not reported", "Reported under another region"),
    optional=True,
).but(**_OF_CELLS)


class Unit(IntEnum):
    """What a population's numbers count."""

    PEOPLE = 0
    HUNDREDS = 1
    THOUSANDS = 2
    TEN_THOUSANDS = 3
    HUNDRED_THOUSANDS = 4
    MILLIONS = 5
    PER_KM2 = 6
    PER_SQUARE_MILE = 7
    PER_HECTARE = 8


POPULATION_UNIT = Setting(
    "POPULATION_UNIT",
    Unit,
    "The population is given in",
    help="If not set, people, unless its title or its numbers say otherwise.",
    choices=(
        "People",
        "Hundreds",
        "Thousands",
        "Tens of thousands",
        "Hundreds of thousands",
        "Millions",
        "People per km²",
        "People per square mile",
        "People per hectare",
    ),
    optional=True,
).but(**_OF_CELLS)
CASES_TIMES = Setting(
    "CASES_TIMES",
    float,
    "Multiply the cases by",
    help="For a yearly average, its number of years. 1 says that they are counts.",
    low=1,
    high=1e6,
    optional=True,
).but(**_OF_CELLS)

CONTIGUITY = Setting(
    "CONTIGUITY",
    Contiguity,
    "Neighbours",
    Contiguity.QUEEN,
    choices=("Queen: they touch", "Rook: they share a stretch of border"),
)
TOLERANCE = Setting(
    "TOLERANCE",
    Kind.DISTANCE,
    "Widest gap between neighbours, in layer units",
    help="If not set, a millionth of the map's diagonal, and any slivers between polygons are closed.",
    optional=True,
    memory=Memory.THIS_MAP,
)
JOIN_ISLANDS = Setting("JOIN_ISLANDS", bool, "Join islands to their nearest region", True)
LINKS = Setting(
    "LINKS",
    Kind.TABLE,
    "Links table",
    help='Its fields "from" and "to" hold region names or codes. The Neighbours tool writes such a table.',
    optional=True,
    advanced=True,
    memory=Memory.THIS_MAP,
)
LINKS_MODE = Setting(
    "LINKS_MODE",
    bool,
    "Use of the links table",
    False,
    choices=("Add links", "Replace links"),
    advanced=True,
    memory=Memory.THIS_MAP,
)
GRAPH = CONTIGUITY, TOLERANCE, JOIN_ISLANDS, LINKS, LINKS_MODE

_CENTRE = {"optional": True, "advanced": True, "memory": Memory.THIS_MAP}
CENTRES = (
    Setting("X_FIELD", Kind.FIELD, "Centre's x, in place of the centroid").but(**_CENTRE),
    Setting("Y_FIELD", Kind.FIELD, "Centre's y, in place of the centroid").but(**_CENTRE),
)

# What a question takes whose counts are fields of the map: first these, and after its own settings those.
FIELDS = INPUT, CASES, POPULATION, EXPECTED, CONTROLS, ID_FIELD, NAME_FIELD
DETAILS = *CENTRES, CASE_VALUE, CONTROL_VALUE, SUPPRESSED, DECIMAL, CASES_TIMES, POPULATION_UNIT, ZEROS
