"""Colours and classes that the map, the charts and the report share.

High is warm and low is cool. The strong ramps are ColorBrewer's, by Cynthia Brewer, and safe for colour-blind readers.
Each ramp darkens steadily, so that it can be read in grey.
"""

from __future__ import annotations

from ..options import LIKELY, POSSIBLE, VERY_LIKELY, Grade

WARM = ("#fff2d4", "#fee0a8", "#fdbb84", "#fc8d59", "#d7301f")
COOL = ("#eff3ff", "#d0e1f2", "#9ecae1", "#6baed6", "#2171b5")
SAND = ("#fffbe6", "#fff5c9", "#fdeba4", "#f8e08c", "#efcf6a")  # for what is raised,
MIST = ("#f3f8f7", "#e6f1ef", "#d2e6e3", "#bddad6", "#a3cbc6")  # or lowered, and does not stand out
GREEN = ("#edf8e9", "#c7e9c0", "#a1d99b", "#41ab5d", "#006d2c")
PURPLE = ("#e4e3f0", "#bcbddc", "#9e9ac8", "#756bb1", "#54278f")

HIGH, LOW, NOT_SIGNIFICANT = "#67000d", "#08306b", "#6b6b6b"  # outlines
RAISED, LOWERED = "#8a6d1d", "#3f7772"
DIVIDE = "#7d7468"
SIDES = "#d9dee4", "#e8ddcb"  # of a divide: the low one, and the high
EDGES = "#eef3fb", "#fdeee6"  # of the regions that only may belong to a low cluster, or a high one
PLAIN, UNREPORTED, LEFT_OUT = "#f4f4f4", "#bdbdbd", "#9a9a9a"
BLANK = "#ffffff"  # were it clear, the input's own colour would show through and read as a class
GROUND = "120,120,120,45"  # it lets a base map show through

SUPPORT_BREAKS = POSSIBLE, LIKELY, VERY_LIKELY
INTENSITY_BREAKS = (0.5, 0.8, 0.95, 0.99)
RISK_BREAKS = (1.5, 2.0, 3.0)
SHARE_BREAKS = (0.2, 0.4, 0.6, 0.8)
RATIO_BREAKS = (0.5, 0.75, 0.9, 1.1, 1.33, 2.0)


def three(ramp: tuple[str, ...]) -> tuple[str, str, str]:
    return ramp[1], ramp[3], ramp[4]


def ramp(high: bool, grade: int | None) -> tuple[str, ...]:
    return (SAND if high else MIST) if grade == Grade.RAISED else WARM if high else COOL


def support_colours(high: bool, grade: int | None) -> tuple[str, ...]:
    """The faintest of what stands out is darker than the darkest of what is raised."""
    colours = ramp(high, grade)
    return (colours[1], colours[2], colours[4]) if grade == Grade.RAISED else colours[2:]


def risk_colours(high: bool, grade: int | None) -> tuple[str, ...]:
    """For each class of risk, from the nearest to 1. What is raised twofold is darker than what barely stands out."""
    if grade == Grade.RAISED:
        return ("#fdeba4", "#efcf6a", "#d9a928", "#b8860b") if high else ("#d2e6e3", "#a3cbc6", "#72aca5", "#4d8f88")
    return ("#fdbb84", "#fc8d59", "#e34a33", "#b30000") if high else ("#9ecae1", "#6baed6", "#3182bd", "#08519c")


def outline_colour(high: bool, grade: int | None, significant: bool) -> str:
    if not significant:
        return NOT_SIGNIFICANT
    return (RAISED if high else LOWERED) if grade == Grade.RAISED else HIGH if high else LOW
