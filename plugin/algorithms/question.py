"""The one algorithm that serves any question: layer, study area, answer, outputs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import asdict, fields
from datetime import date
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext

from ...core.errors import InputError
from ...core.findings import Finding
from ...core.monitor import Monitor
from ...core.options import USUAL_HIDING, Model
from ...core.questions import question_of
from ...core.records.record import answer_of, origins_of, record_of, to_json
from ...core.reporting.blocks import Headline, Items, Medium, Paragraph
from ...core.reporting.report import Report
from ...core.reporting.sheets import OUTPUT, REPORT, RESULT, Output
from ...core.results.answer import Answer, Audience, Findings, Origin, Source
from ...core.scans.base import Scan
from ...core.settings.readers import AUDIENCE
from ...core.settings.scanning import MODEL, THREADS, Inference, Method
from ...core.settings.setting import Setting
from ...core.settings.tables import PERIOD, PREVIOUS, TABLE
from ...core.text import tr
from ...ui.runs import Run
from ..inputs.earlier import Earlier
from .sources import SourcesAlgorithm

if TYPE_CHECKING:
    from ...core.tables import CaseTable


class QuestionAlgorithm(SourcesAlgorithm):
    def __init__(self, method: type[Method]) -> None:
        super().__init__()
        self.method, self.question = method, question_of(method)
        self.earlier, self.is_list = Earlier(), False  # the runs that this one may follow; whether its rows are cases

    def createInstance(self) -> QuestionAlgorithm:
        return QuestionAlgorithm(self.method)

    def name(self) -> str:
        return self.method.name

    def displayName(self) -> str:
        return self.method.title()

    def shortDescription(self) -> str:
        return self.help()[0]

    def group(self) -> str:
        return tr("Scans")

    def groupId(self) -> str:
        return "scans"

    def help(self) -> list[str]:
        return self.question.help(self.method)

    def settings(self) -> list[Setting]:
        return self.question.parameters(self.method)

    def outputs(self) -> list[Output]:
        return self.question.outputs(self.method)

    def reading(self) -> dict[str, Any]:
        return {**self.values, **self.question.reading}

    def open(self, parameters: Mapping[str, Any], context: QgsProcessingContext) -> None:
        super().open(parameters, context)
        if path := self.values.get(PREVIOUS.name):
            self.earlier = Earlier.in_file(path, self.parameterAsFileOutput(parameters, RESULT.name, context))

    def recall(self, kept: list[Answer]) -> None:
        """Find this run's own earlier ones among those that the panel's project holds."""
        if self.values.get(PREVIOUS.name) == "":
            self.earlier = Earlier.of_series(self._parameters(), kept)
        if self.earlier.period is not None and self.values[PERIOD.name] is None:
            self.values[PERIOD.name] = self.earlier.period

    def asked(self) -> tuple[Method, Inference]:
        values = self.values
        if TABLE.name not in values and not values["CASES"]:
            raise InputError(Finding("no_cases_field", "Choose the field that holds the cases ({CASES})."))
        if MODEL.name in values and (values["CONTROLS"] or values["CASE_VALUE"]):
            values[MODEL.name] = int(Model.BERNOULLI)
        return self.method.from_parameters(values), Inference.from_parameters(values)

    def read(self, monitor: Monitor) -> tuple[dict[str, Any], dict[str, Any]]:
        """The map as plain data, and how its cases and population were made."""
        from ..inputs.reading import read_map

        if TABLE.name in self.values:
            return self.with_table(self.count(monitor), monitor)
        return read_map(self.layer, self.values, self.links, monitor), self._origins(monitor)

    def with_table(self, table: CaseTable, monitor: Monitor) -> tuple[dict[str, Any], dict[str, Any]]:
        """The same, where the numbers are not the layer's own."""
        from ..inputs.reading import read_map

        self.earlier, self.is_list = self.earlier.up_to(table.calendar), table.listed is not None
        values = {**self.values, **dict.fromkeys(("CASES", "POPULATION", "EXPECTED", "CONTROLS", "CASE_VALUE"), "")}
        plain = {**read_map(self.layer, values, self.links, monitor), "table": table.plain()}
        return plain, {role.upper(): origin for role, origin in table.origins.items()}

    def work(self, parameters: Mapping[str, Any], context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        from ..outputs.documents.report import report_html
        from ..outputs.files.project import runs
        from ..outputs.layers.results import result_drafts, shared_drafts
        from .progress import FeedbackMonitor

        self.recall(getattr(feedback, "answers", []))
        method, inference = self.asked()
        if isinstance(method, Scan):
            method.require_replications(inference.replications)
        shares = {
            tr("Testing against random maps"): inference.replications,
            tr("Intensity bounds"): 2 * inference.resamples,
        }
        monitor = FeedbackMonitor(feedback, shares)
        with self.running(parameters, context) as destinations:
            run = self._run(method, inference, destinations, monitor)
            report, drafts = run.report(), result_drafts(run, self.layer)
            contents: dict[str, Any] = dict(drafts)
            if RESULT.name in destinations:
                contents[RESULT.name] = to_json(run.record)
            if REPORT.name in destinations:
                monitor.progress(tr("Making the report"), 0.0)
                contents[REPORT.name] = report_html(report, shared_drafts(run, self.layer))
            results = destinations.write(contents, report.listed_title(), monitor, run)
        for line in _log(report):
            feedback.pushInfo(line)
        if hasattr(feedback, "keep"):  # the panel's
            feedback.keep(run, drafts)
        else:
            run.audience = run.audience._replace(hide_below=run.audience.hide_below or USUAL_HIDING)
            runs.finished.emit(run)
        numbers, own = question_of(method).numbers(run.answer), self.outputs()
        return {**results, **{output.name: value for output, value in numbers.items() if output in own}}

    def _run(self, method: Method, inference: Inference, destinations: Any, monitor: Any) -> Run:
        from ..engine.jobs import run_job
        from ..inputs.reading import read_names
        from ..outputs.layers.addresses import note_addresses
        from ..outputs.layers.results import preview_draft

        plain, made = self.read(monitor)
        layer, origins, previous = self.layer, origins_of(made), self.earlier.last
        names = read_names(layer, self.values)
        destinations.check_fit(OUTPUT.name, layer, plain["ids"])
        monitor.to_features = partial(preview_draft, layer)
        settings = {each.name: getattr(method, each.name) for each in fields(method) if each.init}
        job = {
            "job": "scan",
            "map": plain,
            "scan": {"name": method.name, "settings": settings},
            "inference": asdict(inference),
            "threads": self.values[THREADS.name],
            "previous": previous and record_of(previous),
        }
        done = run_job(job, monitor, previews=hasattr(monitor.feedback, "preview"))

        monitor.progress(tr("Making the layers"), 0.0)
        kinds = {Finding.of(each).kind for each in monitor.warnings} - {"text"}
        for warning in (each for origin in origins.values() for each in origin.warnings or ()):
            if warning.kind not in kinds:  # what was doubtful when the fields were made still is
                monitor.warn(warning)
        answer = answer_of(done["record"])
        answer.findings, answer.names, answer.input = Findings.of(monitor), names, self._source(origins)
        answer.algorithm, answer.made, answer.parameters = self.name(), date.today().isoformat(), self._parameters()
        note_addresses(answer, layer)
        audience = Audience(*(self.values[each.name] for each in AUDIENCE))
        return Run(answer, done["outlines"], layer.crs.toWkt(), audience=audience)

    def _origins(self, monitor: Monitor) -> dict[str, Any]:
        """How the chosen fields were made, by their parameters."""
        known = self.layer.origins
        origins = {
            role: known[self.values[role]]
            for role in ("CASES", "POPULATION", "EXPECTED", "CONTROLS")
            if self.values[role] in known
        }
        if not self.values["EXPECTED"] and (strata := known.get("expected", {}).get("strata")):
            message = (
                'This scan is not adjusted for {strata}. To adjust it, choose "expected" as the expected cases '
                "({EXPECTED})."
            )
            monitor.warn(Finding("not_adjusted", message, strata=", ".join(strata)))
        return origins

    def _parameters(self) -> dict[str, Any]:
        return {"INPUT": self.layer.uri, **self.given(), **self.other_inputs()}

    def _source(self, origins: dict[str, Origin]) -> Source:
        layer = self.layer
        return Source(
            name=layer.name,
            provider=layer.provider,
            layer_id=layer.layer_id,
            selected_only=layer.selected,
            feature_ids=layer.ids(None),
            narrowings=layer.narrowings,
            account=layer.account(),
            origins=origins,
            others=self.other_layers(),
            is_list=self.is_list and PREVIOUS.name in self.values,
        )


def _log(report: Report[Any]) -> Iterator[str]:
    for block in report.blocks(Medium.LOG):
        if isinstance(block, (Headline, Paragraph)):
            yield block.text
        elif isinstance(block, Items):
            yield from block.texts
