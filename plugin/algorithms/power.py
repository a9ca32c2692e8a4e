"""A power study on the user's own map."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from qgis.core import QgsProcessingContext

from ...core.errors import InputError
from ...core.findings import Finding
from ...core.reporting import shading
from ...core.reporting.sheets import Output, Shapes, View
from ...core.reporting.words import scan_titles
from ...core.results.columns import Column
from ...core.settings import maps
from ...core.settings.scanning import (
    ALPHA,
    DIRECTION,
    LARGEST,
    MAX_REGIONS,
    MODEL,
    REPLICATIONS,
    SEED,
    THREADS,
    Inference,
)
from ...core.settings.setting import Kind, Setting, advanced
from ...core.text import listing, number, tr
from .base import MapAlgorithm

_LIMITS = DIRECTION, LARGEST, MAX_REGIONS.but(label="Most regions in a cluster (0: each scan's default)"), MODEL


class PowerAlgorithm(MapAlgorithm):
    ID = "power"

    def displayName(self) -> str:
        return tr("Power study")

    def help(self) -> list[str]:
        return [
            tr(
                "Plants a cluster on your map, simulates cases, and measures how "
                "well each scan finds it. Mark the cluster "
                "with a field of 0 and 1, or select its features and leave 'Selected features only' off."
            ),
            tr(
                "Size is the share of maps with no cluster that raise a false alarm. "
                "Power is the share of maps with the cluster "
                "that give a significant result. Over those, sensitivity is how "
                "much of the cluster's population was found, and "
                "PPV is how much of what was found belongs to it. Each comes with a 95% Monte Carlo interval."
            ),
            tr(
                "With no relative risk, it is set so that a test that knew where the "
                "cluster is would find it 999 times in 1,000."
            ),
            tr("The scans are: {names}.").format(names=", ".join(scan_titles())),
        ]

    def settings(self) -> list[Setting]:
        return [
            maps.INPUT,
            maps.POPULATION,
            maps.EXPECTED,
            Setting(
                "TRUTH", Kind.FIELD, "Field that is 1 in the cluster (empty: the selected features)", optional=True
            ),
            Setting("TOTAL_CASES", int, "Cases on each simulated map", 600, low=2),
            Setting("RELATIVE_RISK", float, "Relative risk in the cluster", high=1e9, optional=True),
            Setting("SCANS", str, "Scans, with commas between them", "combined,circular"),
            Setting("RUNS", int, "Simulated maps, with the cluster and without", 1000, low=1),
            *advanced(*_LIMITS, REPLICATIONS, ALPHA, SEED, THREADS, maps.ID_FIELD, *maps.GRAPH),
            *maps.CENTRES,
            maps.DECIMAL,
            maps.POPULATION_UNIT,
        ]

    def outputs(self) -> list[Output]:
        return [
            Output("OUTPUT", Shapes.NONE, "Power of each scan"),
            Output("FOUND", Shapes.INPUT, "How often each region was found"),
            Output("PLANTED_RISK", float, "Relative risk in the cluster"),
        ]

    def work(self, parameters: Mapping[str, Any], context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        from ..engine.jobs import run_job
        from ..inputs.reading import read_map
        from .progress import FeedbackMonitor

        values = self.values
        names = list(
            dict.fromkeys(
                name.strip().lower().removeprefix("zonescan:") for name in values["SCANS"].split(",") if name.strip()
            )
        )
        if not names or set(names) - set(scan_titles()):
            message = '{SCANS} is "{value}". Name one or more of these, with commas between them: {names}.'
            raise InputError(Finding("unknown_scans", message, value=values["SCANS"], names=", ".join(scan_titles())))
        limits = {each.name.lower(): values[each.name] for each in _LIMITS}
        if not limits["max_regions"]:
            del limits["max_regions"]  # each scan keeps its default
        inference, runs = Inference.from_parameters(values), values["RUNS"]
        shares = {
            tr("Testing against random maps"): inference.replications,
            tr("Counting false alarms"): runs,
            tr("Searching for the planted cluster"): runs,
        }
        monitor = FeedbackMonitor(feedback, shares, repeats=len(names))
        with self.running(parameters, context) as destinations:
            plain = read_map(self.layer, values, self.links, monitor)
            destinations.check_fit("FOUND", self.layer, plain["ids"])
            job = {
                "job": "power",
                "map": plain,
                "truth": self._truth(plain["ids"]),
                "scans": [{"name": name, "settings": limits} for name in names],
                "total_cases": values["TOTAL_CASES"],
                "relative_risk": values["RELATIVE_RISK"],
                "runs": runs,
                "inference": asdict(inference),
                "threads": values["THREADS"],
            }
            study = run_job(job, monitor)
            results = destinations.write(self._drafts(study), f"{self.displayName()}: {self.layer.name}", monitor)
        feedback.pushInfo(f"{tr('Relative risk in the cluster')}: {number(study['relative_risk'], 3)}")
        for each in study["scans"]:
            figures = (f"{title} {number(each[name][0], 3)}" for name, title in _measures().items())
            feedback.pushInfo(f"{scan_titles()[each['scan']]}: {'; '.join(figures)}")
        return {**results, "PLANTED_RISK": study["relative_risk"]}

    def _truth(self, ids: list[Any]) -> list[bool]:
        from ...core.tables import read_numbers

        field = self.values["TRUTH"]
        if not field:
            return [feature.id() in self.layer.selection for feature in self.layer.features]
        marks = read_numbers({field: self.layer.column(field)}, ids)[field]
        wrong = [name for name, mark in zip(ids, marks) if mark == mark and mark not in (0, 1)]
        if wrong:
            text = tr('"{field}" must be 1 in the cluster and 0 or empty outside it. Correct these features: {names}.')
            raise InputError(text.format(field=field, names=listing(wrong)))
        return [mark == 1 for mark in marks]

    def _drafts(self, study: dict[str, Any]) -> dict[str, Any]:
        from ..outputs.layers.drafts import extended_draft, new_draft

        columns = [Column("scan", str, "Scan")]
        for name, title in _measures().items():
            ends = (("lo", tr("{name}, lower bound")), ("hi", tr("{name}, upper bound")))
            columns.append(Column(name, float, title))
            columns += [
                Column(f"{'sens' if name == 'sensitivity' else name}_{end}", float, text.format(name=title))
                for end, text in ends
            ]
        columns.append(Column("rel_risk", float, "Relative risk"))
        rows = [
            (None, [each["scan"], *(figure for name in _measures() for figure in each[name]), study["relative_risk"]])
            for each in study["scans"]
        ]
        table = new_draft(columns, rows)
        table.views.append(View(tr("Power of each scan"), None))

        added = {
            Column(f"f_{each['scan']}", float, f"{tr('Found by')}: {scan_titles()[each['scan']]}"): each["found"]
            for each in study["scans"]
        }
        found = extended_draft(self.layer, added, [column.name for column in added])
        for place, column in enumerate(added):
            found.views.append(View(column.alias, shading.found(column.name), 1, place == 0))
        return {"OUTPUT": table, "FOUND": found}


def _measures() -> dict[str, str]:
    return {
        "size": tr("False-alarm rate"),
        "power": tr("Power"),
        "sensitivity": tr("Sensitivity"),
        "ppv": tr("Positive predictive value"),
    }
