"""Where cases and population come from, if not from the map's own fields; and their dates."""

from __future__ import annotations

from ..options import Baseline, DateOrder, Gap, Period, Weeks
from . import maps
from .setting import Control, Kind, Memory, Setting, advanced

_OWN = {"optional": True, "control": Control.OWN}
_TABLE = {"optional": True, "control": Control.TABLE}
_ANY_ROWS = {"optional": True, "control": Control.TABLE_OR_MORE, "memory": Memory.THIS_MAP}
_DATES = {"optional": True, "advanced": True, "memory": Memory.THIS_MAP}

TABLE = Setting("TABLE", Kind.TABLE, "Table").but(**_OWN)
TABLE_ID = Setting(
    "TABLE_ID", str, "Column with the region's name or code (empty: each region has a column)", short="Its regions"
).but(**_OWN)
POINTS = Setting("POINTS", Kind.POINTS, "Points, in place of a table", short="Points").but(**_OWN)
CASES = Setting("CASES", str, "Column of cases (empty: each row is one case)", short="Cases").but(**_OWN)
FILTER = Setting("FILTER", str, "Use only the rows where", help="An expression, such as: \"Sex\" = 'Persons'").but(
    **_ANY_ROWS
)
POPULATION_TABLE = Setting(
    "POPULATION_TABLE", Kind.TABLE, "Table of population, if it is another", short="In another table…"
).but(**_OWN)
CONTROLS = Setting("CONTROLS", str, "Column of controls", advanced=True, short="Controls").but(**_OWN)
SOURCES = (
    TABLE,
    TABLE_ID,
    POINTS,
    CASES,
    Setting("POPULATION", str, "Column of population", short="Population").but(**_OWN),
    Setting("EXPECTED", str, "Column of expected cases, in place of the population", short="or expected").but(**_OWN),
    Setting("CASE_ID", str, "Column that names the case or incident", help="Rows that share it count once.").but(
        **_ANY_ROWS
    ),
    Setting("STRATA", str, "Columns of strata, with commas between them", short="Adjust for it").but(**_OWN),
    FILTER,
    POPULATION_TABLE,
    Setting("POPULATION_ID", str, "Its column of regions, if that is named otherwise", short="Its regions").but(**_OWN),
)

ABSENT = Setting("ABSENT", Gap, "A region with no row has", Gap.DETECT, choices=("Detect", "Zero", "No data")).but(
    **_ANY_ROWS
)
DASH = ABSENT.but(name="DASH", label="A dash in place of a number means", optional=False)
RUNNING = Setting("RUNNING", bool, "The cases are running totals", False).but(**_ANY_ROWS)
EXACT_KEYS = Setting("EXACT_KEYS", bool, "Match keys exactly", False, control=Control.TABLE)
DETAILS = advanced(
    maps.CASE_VALUE,
    maps.CONTROL_VALUE,
    ABSENT,
    maps.SUPPRESSED,
    RUNNING,
    Setting("ADD_UP", str, "Columns to add up over, even if they seem to overlap").but(**_ANY_ROWS),
    Setting("PARENT_FIELD", Kind.FIELD, "Wider area on the map, where names repeat").but(**_TABLE),
    Setting("TABLE_PARENT", str, "Column with the wider area").but(**_TABLE),
    Setting("POPULATION_STRATA", str, "Population table: its columns of strata, if named otherwise").but(**_OWN),
    Setting("POPULATION_FILTER", str, "Population table: use only the rows where").but(**_TABLE),
    maps.DECIMAL,
    DASH,
    EXACT_KEYS,
    Setting("SHEET", str, "Sheet of the workbook").but(**_TABLE),
    Setting("ENCODING", str, "Text encoding, such as UTF-8 or cp1250").but(**_TABLE),
    Setting("LATEST", str, "Column that tells which of a revised row's versions is the latest").but(**_ANY_ROWS),
    maps.CASES_TIMES,
    maps.POPULATION_UNIT,
    maps.ZEROS,
)

DATE = Setting("DATE", str, "Column of dates (empty: each period has a column)", short="Date").but(**_OWN)
PERIOD = Setting(
    "PERIOD",
    Period,
    "Period",
    help="If not set, one that suits the dates.",
    choices=("Day", "Week", "Month", "Year"),
    short="Period",
).but(**_OWN)
DELAY = Setting(
    "DELAY",
    int,
    "Last days to leave out",
    0,
    "Reports come late, and would hide a rise. A week or month that has any of these days goes whole.",
    short="Leave out",
).but(**_OWN)
REPORTED = Setting(
    "REPORTED",
    str,
    "Column of the dates of report",
    help="The other dates are then those of onset, and the last periods allow for the reports that are yet to come.",
    advanced=True,
).but(**_ANY_ROWS)
END = Setting("END", str, "Last day").but(**_DATES)
DATE_ORDER = Setting(
    "DATE_ORDER",
    DateOrder,
    "In dates such as 04/03/2021",
    DateOrder.DETECT,
    choices=("Detect", "Day first", "Month first"),
    advanced=True,
    memory=Memory.THIS_MAP,
)
WEEKS = Setting(
    "WEEKS",
    Weeks,
    "Numbered weeks are",
    Weeks.DETECT,
    choices=("Detect", "ISO weeks, from Monday", "Weeks from Sunday (MMWR, SINAN)"),
).but(**_DATES)
TURNED = Setting(
    "TURNED", bool, "Dates up to the 12th of a month", choices=("Are as written", "Have day and month swapped")
).but(**_DATES)
DATES = (
    Setting("START", str, "First day, as 2021-03-04").but(**_DATES),
    END,
    DATE_ORDER,
    WEEKS,
    Setting("YEAR", str, "Column of years, where the dates are only weeks or months").but(**_DATES),
    Setting("POPULATION_DATE", str, "Population table: its column of years or dates", advanced=True).but(**_OWN),
    TURNED,
)
BASELINE = Setting(
    "BASELINE",
    Baseline,
    "Compare with",
    help="If not set, the population following the map's trend, or else the cases themselves. Both allow for seasons.",
    choices=(
        "The cases themselves",
        "The population",
        "The population, following the map's trend",
        "Controls, or negative tests",
    ),
    optional=True,
    memory=Memory.THIS_MAP,
)
WEEKDAYS = Setting(
    "WEEKDAYS",
    bool,
    "Adjust for the day of the week",
    False,
    "For daily data. Compared with the cases themselves, each place keeps its own weekdays. Otherwise it follows the "
    "whole map's.",
).but(**_DATES)
PREVIOUS = Setting(
    "PREVIOUS",
    Kind.FILE,
    "Result file of the last run",
    help="It may be the file that this run writes, and need not exist the first time.",
).but(**_OWN)
