"""Colours and classes that the map, the charts and the report share.

High is warm and low is cool. The ramps are ColorBrewer's, by Cynthia Brewer: safe for colour-blind readers, and each
darkens steadily, so that it can be read in grey.
"""

from __future__ import annotations

WARM = ("#fff2d4", "#fee0a8", "#fdbb84", "#fc8d59", "#d7301f")
COOL = ("#eff3ff", "#d0e1f2", "#9ecae1", "#6baed6", "#2171b5")
GREEN = ("#edf8e9", "#c7e9c0", "#a1d99b", "#41ab5d", "#006d2c")
PURPLE = ("#e4e3f0", "#bcbddc", "#9e9ac8", "#756bb1", "#54278f")

HIGH, LOW, NOT_SIGNIFICANT = "#67000d", "#08306b", "#6b6b6b"  # outlines
PLAIN, LEFT_OUT = "#f4f4f4", "#9a9a9a"

SUPPORT_BREAKS = (0.2, 0.5, 0.8)
INTENSITY_BREAKS = (0.5, 0.8, 0.95, 0.99)
SHARE_BREAKS = (0.2, 0.4, 0.6, 0.8)
RATIO_BREAKS = (0.5, 0.75, 0.9, 1.1, 1.33, 2.0)


def three(ramp: tuple[str, ...]) -> tuple[str, str, str]:
    return ramp[1], ramp[3], ramp[4]


def outline_colour(high: bool, significant: bool) -> str:
    return NOT_SIGNIFICANT if not significant else HIGH if high else LOW
