"""A run as one or two Processing steps, and those as a script."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessing, QgsProcessingFeatureSourceDefinition, QgsProject

from ..core.reporting.sheets import Shapes
from ..core.results.answer import Answer, Join, Source
from ..core.satscan.settings import NAME as SATSCAN
from ..core.settings.setting import Setting

Step = tuple[str, dict[str, Any]]  # an algorithm's id and its parameters. A later one's INPUT is the OUTPUT before it


def algorithm_by_id(algorithm: str) -> Any:
    return QgsApplication.processingRegistry().algorithmById(algorithm)


def settings_of(algorithm: str) -> list[Setting]:
    return algorithm_by_id(algorithm).settings()


def outputs_of(algorithm: str) -> dict[str, Any]:
    """Each of its layers, as a temporary one."""
    layers = (each.name for each in algorithm_by_id(algorithm).outputs() if isinstance(each.kind, Shapes))
    return dict.fromkeys(layers, QgsProcessing.TEMPORARY_OUTPUT)


def by_path(parameters: dict[str, Any]) -> dict[str, Any]:
    """With files' paths in place of layers' ids: those also serve in another project."""

    def path(value: Any) -> Any:
        layer = QgsProject.instance().mapLayer(value) if isinstance(value, str) else None
        if (
            layer is None
            or layer.providerType() != "ogr"
            or layer.fields().count() != layer.dataProvider().fields().count()
        ):
            return value
        return layer.publicSource()

    return {name: path(value) for name, value in parameters.items()}


def loaded_layer(value: Any) -> Any:
    """The project's layer that a parameter's value stands for, or None."""
    source = value.source.staticValue() if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
    layers = QgsProject.instance().mapLayers().values()
    return next((each for each in layers if source in (each.id(), each.publicSource())), None)


def as_python(steps: list[Step]) -> str:
    """A script for QGIS's Python console. Every value is written by `repr`, so text stays text."""

    def literal(value: Any) -> str:
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            return f"QgsProcessingFeatureSourceDefinition({value.source.staticValue()!r}, selectedFeaturesOnly=True)"
        return repr(value)

    lines = ["import processing", ""]
    if isinstance(steps[0][1].get("INPUT"), QgsProcessingFeatureSourceDefinition):
        lines.insert(1, "from qgis.core import QgsProcessingFeatureSourceDefinition")
    for number, (algorithm, parameters) in enumerate(steps, 1):
        call = "processing.runAndLoadResults" if number == len(steps) else "counts = processing.run"
        lines.append(f"{call}({algorithm!r}, {{")
        if number > 1:
            lines.append("    'INPUT': counts['OUTPUT'],")
        lines += [
            f"    {name!r}: {literal(value)},"
            for name, value in {**by_path(parameters), **outputs_of(algorithm)}.items()
        ]
        lines.append("})")
    return "\n".join([*lines, ""])


def input_name(step: Step) -> str:
    """The name of a step's layer, or of its file where the project lacks it."""
    source = step[1]["INPUT"]
    if isinstance(source, QgsProcessingFeatureSourceDefinition):
        source = source.source.staticValue()
    layer = QgsProject.instance().mapLayer(source)
    return layer.name() if layer is not None else Path(source.partition("|")[0]).stem


def note_join(answer: Answer, step: Step) -> None:
    """Let an answer remember the join that made its input, which is not in the project."""
    parameters = dict(step[1])
    if selected := isinstance(parameters["INPUT"], QgsProcessingFeatureSourceDefinition):
        parameters["INPUT"] = parameters["INPUT"].source.staticValue()
    answer.join = Join(by_path(parameters), parameters["INPUT"], selected)


def steps_of(answer: Answer) -> list[Step]:
    """Those that would make a result again; none if it came from Python."""

    def reopened(parameters: dict[str, Any], source: Source | Join) -> dict[str, Any]:
        if QgsProject.instance().mapLayer(own := source.layer_id) is None:
            return dict(parameters)
        return {**parameters, "INPUT": QgsProcessingFeatureSourceDefinition(own, True) if source.selected_only else own}

    if answer.input is None or answer.parameters is None:
        return []
    algorithm = f"zonescan:{SATSCAN if answer.algorithm == SATSCAN else answer.method.name}"
    if answer.join is None:
        others = answer.input.others.items()  # their files may have moved with the project
        loaded = {name: own for name, own in others if QgsProject.instance().mapLayer(own) is not None}
        return [(algorithm, {**reopened(answer.parameters, answer.input), **loaded})]
    scan = {name: value for name, value in answer.parameters.items() if name != "INPUT"}
    return [("zonescan:counts", reopened(answer.join.parameters, answer.join)), (algorithm, scan)]
