"""What all our algorithms share: how they read parameters, report, and fail."""

from __future__ import annotations

import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from html import escape
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingParameterNumber,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from ...core.errors import InputError, ZoneScanError
from ...core.findings import Finding
from ...core.reporting.sheets import Output
from ...core.settings.setting import Setting
from ...core.text import tr
from .. import RESOURCES
from ..inputs.features import Snapshot
from ..inputs.feeds import sources_behind
from .parameters import definition_of, parameter_of

_running: list[QgsProcessingFeedback] = []


def stop_runs(seconds: float = 10) -> None:
    """Cancel every run, however it was started, and wait for it: none may outlive the provider."""
    for feedback in list(_running):
        feedback.cancel()
    deadline = time.monotonic() + seconds
    while _running and time.monotonic() < deadline:
        time.sleep(0.01)


class Algorithm(QgsProcessingAlgorithm):
    """Subclasses `open` layers on the main thread, and `work` in the background."""

    ID: ClassVar[str]

    def __init__(self) -> None:
        super().__init__()
        self.values: dict[str, Any] = {}
        self.refusal: ZoneScanError | None = None
        self.feeds: list[str] = []  # the sources behind its layers, which no output may replace

    def settings(self) -> list[Setting]:
        """Its parameters. The panel makes its controls from these too."""
        raise NotImplementedError

    def outputs(self) -> list[Output]:
        raise NotImplementedError

    def help(self) -> list[str]:
        """Paragraphs of plain text."""
        raise NotImplementedError

    def open(self, parameters: Mapping[str, Any], context: QgsProcessingContext) -> None:
        """Take what is needed from the project, which `work` may not touch."""

    def work(self, parameters: Mapping[str, Any], context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def group(self) -> str:
        return tr("Tools")

    def groupId(self) -> str:
        return "tools"

    def icon(self) -> QIcon:
        return QIcon(str(RESOURCES / "icon.svg"))

    def tags(self) -> list[str]:
        return tr("cluster,scan,hotspot,disease,crime,satscan").split(",")

    def shortHelpString(self) -> str:
        return "".join(f"<p>{escape(paragraph)}</p>" for paragraph in self.help())

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for definition in (*map(parameter_of, self.settings()), *map(definition_of, self.outputs())):
            if hasattr(definition, "isDestination"):
                self.addParameter(definition)
            else:
                self.addOutput(definition)

    def prepareAlgorithm(self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Any) -> bool:
        # A refusal waits for the run, because QGIS shows one raised here only as "could not be prepared".
        try:
            self.values = {each.name(): self._value(each, parameters, context) for each in self.parameterDefinitions()}
            self.open(parameters, context)
        except ZoneScanError as error:
            self.refusal = error
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Any
    ) -> dict[str, Any]:
        feedback = feedback or QgsProcessingFeedback()
        _running.append(feedback)
        try:
            if self.refusal:
                raise self.refusal
            return self.work(parameters, context, feedback)
        except ZoneScanError as error:
            finding = error.finding
        except MemoryError:
            from ..engine.child import out_of_memory

            finding = out_of_memory()
        finally:
            _running.remove(feedback)
        if hasattr(feedback, "refusal"):  # the panel's, which words it for itself
            feedback.refusal = finding
        raise QgsProcessingException(finding.for_processing())

    def _value(self, definition: Any, parameters: Mapping[str, Any], context: QgsProcessingContext) -> Any:
        """A parameter as a plain value; None for layers, destinations and numbers that are left empty."""
        name, kind = definition.name(), definition.type()
        given = parameters.get(name)
        if kind in ("number", "distance"):
            if definition.defaultValue() is None and (
                given is None or self.parameterAsString(parameters, name, context) == ""
            ):
                return None
            value = self.parameterAsDouble(parameters, name, context)
            return round(value) if definition.dataType() == QgsProcessingParameterNumber.Type.Integer else value
        if kind == "enum":
            if given in (None, "", -1):  # an optional one may be left unselected
                return definition.defaultValue()
            return max(self.parameterAsEnum(parameters, name, context), 0)
        if kind == "boolean":
            return self.parameterAsBoolean(parameters, name, context)
        if kind in ("field", "string", "file"):
            return (
                ",".join(map(str, given))
                if isinstance(given, (list, tuple))
                else self.parameterAsString(parameters, name, context)
            )
        return None

    def given(self) -> dict[str, Any]:
        """The plain values that are set."""
        return {name: value for name, value in self.values.items() if value not in (None, "")}

    def snapshot(self, name: str, parameters: Mapping[str, Any], context: QgsProcessingContext) -> Any:
        """A `Snapshot` of a source parameter, or None where it is not given."""
        given = parameters.get(name)
        if given is None or (isinstance(given, str) and not given):
            return None
        layer = layer_of(given, context)
        if layer is None or not layer.isValid():
            raise _unopened(name)
        self.feeds += sources_behind(layer)
        if not isinstance(given, QgsProcessingFeatureSourceDefinition):
            return Snapshot(layer)
        expression = getattr(given, "filterExpression", "")  # since QGIS 3.32
        return Snapshot(layer, given.selectedFeaturesOnly, given.featureLimit, expression)


def _unopened(name: str) -> InputError:
    message = "The layer for {setting} cannot be opened. Choose a layer or file that exists."
    return InputError(Finding("unopened", message, setting=name))


def layer_of(value: Any, context: QgsProcessingContext) -> QgsVectorLayer | None:
    """The layer behind a source parameter's value."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    elif hasattr(value, "sink"):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    if isinstance(value, str):
        value = QgsProcessingUtils.mapLayerFromString(value, context)
    return value if isinstance(value, QgsVectorLayer) else None


class MapAlgorithm(Algorithm):
    """An algorithm that reads INPUT and writes layers."""

    def open(self, parameters: Mapping[str, Any], context: QgsProcessingContext) -> None:
        self.layer = self.snapshot("INPUT", parameters, context)
        if self.layer is None:
            raise _unopened("INPUT")
        self.links = self.snapshot("LINKS", parameters, context) if "LINKS" in self.values else None

    def other_inputs(self) -> dict[str, str]:
        """The sources besides INPUT, by their parameters."""
        return {"LINKS": self.links.uri} if self.links else {}

    def other_layers(self) -> dict[str, str]:
        """The ids of the layers that hold its cases and people, by their parameters."""
        return {}

    @contextmanager
    def running(self, parameters: Mapping[str, Any], context: QgsProcessingContext) -> Iterator[Any]:
        """Yield the checked `Destinations`, and let go of the input's features afterwards."""
        from ..outputs.files.destinations import Destinations

        try:
            destinations = Destinations(self, parameters, context)
            destinations.check([*self.feeds, *self.other_inputs().values()])
            yield destinations
        finally:
            self.layer = self.links = None
