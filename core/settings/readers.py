"""What a result's readers may see."""

from __future__ import annotations

from ..options import USUAL_HIDING
from .setting import Memory, Setting

HIDE_BELOW = Setting(
    "HIDE_BELOW",
    int,
    "Hide counts under (0: show all)",
    0,
    "In the headline, the labels and the report. The layers' fields and the result file keep every count.",
    optional=True,
    advanced=True,
    in_panel=USUAL_HIDING,
)
SHOW_POINTS = Setting(
    "SHOW_POINTS",
    bool,
    "Show individual cases in the report",
    False,
    optional=True,
    advanced=True,
    memory=Memory.THIS_MAP,
)
TITLE = Setting("TITLE", str, "Title of the report", optional=True, advanced=True, memory=Memory.THIS_MAP)
AUDIENCE = HIDE_BELOW, SHOW_POINTS, TITLE
