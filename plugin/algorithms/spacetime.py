"""Where and when."""

from __future__ import annotations

from typing import Any, ClassVar

from qgis.core import QgsProcessingParameterEnum

from ...core.monitor import Monitor
from ...core.options import Inference
from ...core.reporting.summary import baseline_titles
from ...core.scans.base import Scan
from ...core.scans.spacetime import RESAMPLES, Spacetime
from ...core.tables import calendar_titles, period_titles
from ...core.text import tr
from . import parameters as p
from . import sources
from .scan import ScanAlgorithm


def _open_choice(name: str, title: str, options: list[str], text: str) -> Any:
    return p.explained(QgsProcessingParameterEnum(name, title, options, False, None, True), text)


def delay() -> Any:
    text = tr("Reports come late, and would hide a rise. A week or month that has any of these days goes whole.")
    return p.explained(p.optional(p.integer("DELAY", tr("Last days to leave out"), 0)), text)


def controls() -> list[Any]:
    return [p.text("CONTROLS", tr("Column of controls or negative tests, in place of the population")), *p.statuses()]


class SpacetimeAlgorithm(ScanAlgorithm, sources.SourcesAlgorithm):
    SCAN: ClassVar[type[Scan]] = Spacetime
    HAS_PERIODS = True

    def shortDescription(self) -> str:
        return tr("Finds where and when the cases were high.")

    def help(self) -> list[str]:
        return [
            self.shortDescription(),
            tr(
                "The cases come from a table, from points, or from the layer's own features, each with a date. A "
                "table may also have a column for each period: leave the date empty. The population is a column of "
                "the table or of a second one, or a field of the map; with none, the cases themselves are the "
                "baseline."
            ),
            tr(
                "A prospective scan tries only the clusters that are still going on, and gives each its recurrence "
                "interval: how often chance alone would raise such an alarm. For routine surveillance, use Watch."
            ),
        ]

    def own_parameters(self) -> dict[str, Any]:
        return {
            "prospective": p.switch("PROSPECTIVE", tr("Only clusters that are still going on")),
            "shape": p.choice("SHAPE", tr("Shape"), [tr("Circles"), tr("Ellipses"), tr("Any shape")]),
            "max_periods": p.explained(
                p.integer("MAX_PERIODS", tr("Longest cluster, in periods (0: automatic)"), 0),
                tr("If 0, half of the study, up to 12 periods."),
            ),
            "min_periods": p.min_periods(),
            "max_radius": p.max_radius(),
        }

    def choices(self) -> list[Any]:
        """The parameters that say what is sought."""
        baseline = _open_choice(
            "BASELINE",
            tr("Compare with"),
            baseline_titles(),
            tr(
                "If not set, the population following the map's trend, or else the cases themselves. Both allow "
                "for seasons."
            ),
        )
        weekdays = p.explained(
            p.optional(p.switch("WEEKDAYS", tr("Adjust for the day of the week"))),
            tr(
                "For daily data. Compared with the cases themselves, each place keeps its own weekdays. Otherwise it "
                "follows the whole map's."
            ),
        )
        return [
            baseline,
            *self.own_parameters().values(),
            p.direction(),
            p.max_percent(),
            *p.advanced(delay(), weekdays, *controls()),
        ]

    def testing(self) -> list[Any]:
        return p.testing()[1:]

    def parameters(self) -> list[Any]:
        return [
            p.layer(),
            p.id_field(),
            *sources.main(),
            p.text("DATE", tr("Column of dates (empty: each period has a column)")),
            _open_choice("PERIOD", tr("Period"), period_titles(), tr("If not set, one that suits the dates.")),
            *self.choices(),
            *p.advanced(
                p.text("START", tr("First day, as 2021-03-04")),
                p.text("END", tr("Last day")),
                p.choice(
                    "DATE_ORDER", tr("In dates such as 04/03/2021"), [tr("Detect"), tr("Day first"), tr("Month first")]
                ),
                p.optional(p.choice("WEEKS", tr("Numbered weeks are"), calendar_titles())),
                p.text("YEAR", tr("Column of years, where the dates are only weeks or months")),
                p.text("POPULATION_DATE", tr("Population table: its column of years or dates")),
                p.name_field(),
                p.max_regions(0),
                *p.floors(),
                *self.testing(),
                p.max_clusters(),
                p.optional(p.resamples(RESAMPLES)),
                *sources.details(),
                *p.graph(),
                *p.centres(),
            ),
            *self.outputs(),
        ]

    def settings(self) -> tuple[str, dict[str, Any], Inference]:
        counts = {"resamples": self.values["RESAMPLES"], "max_clusters": self.values["MAX_CLUSTERS"]}
        inference = Inference(**p.testing_of(self.values), **p.floors_of(self.values), **counts)
        return self.name(), {**p.limits_of({**self.values, "MODEL": 0}), **self.own_settings()}, inference

    def read(self, monitor: Monitor) -> tuple[dict[str, Any], dict[str, Any]]:
        return self.with_table(self.count(monitor), monitor)
