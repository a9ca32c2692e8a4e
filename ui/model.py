"""A run of two steps as one Processing model, so that one dialog shows every setting and runs both."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source

from .steps import Step

_MADE = ("CASES", "POPULATION", "EXPECTED", "CONTROLS", "ID_FIELD")  # the scan's fields, which Counts decides


def as_model(steps: list[Step]) -> tuple[QgsProcessingModelAlgorithm, dict[str, Any]]:
    """The model, and the values of its inputs. A parameter that both steps have is the first's."""
    (_, joining), (_, scanning) = steps
    algorithms = [QgsApplication.processingRegistry().algorithmById(name) for name, _ in steps]
    model = QgsProcessingModelAlgorithm(f"{algorithms[0].displayName()} → {algorithms[1].displayName()}", "ZoneScan")
    model.setProvider(algorithms[0].provider())  # without one, QGIS 3.22's dialog crashes
    for name, algorithm in zip(("counts", "scan"), algorithms):
        child, outputs = QgsProcessingModelChildAlgorithm(algorithm.id()), {}
        child.setChildId(name)
        for definition in algorithm.parameterDefinitions():
            parameter = definition.name()
            if definition.isDestination():
                outputs[definition.description()] = output = QgsProcessingModelOutput(*[definition.description()] * 2)
                output.setChildId(name)
                output.setChildOutputName(parameter)
                output.setDefaultValue(definition.defaultValue())
            elif model.parameterDefinition(parameter) is None:
                model.addModelParameter(definition.clone(), QgsProcessingModelParameter(parameter))
                child.addParameterSources(parameter, [Source.fromModelParameter(parameter)])
            elif parameter == "INPUT":
                child.addParameterSources(parameter, [Source.fromChildOutput("counts", "OUTPUT")])
            elif parameter in _MADE and scanning.get(parameter):
                child.addParameterSources(parameter, [Source.fromStaticValue(scanning[parameter])])
        if name == "scan":
            child.setModelOutputs(outputs)
        model.addChildAlgorithm(child)
    own = {name: value for name, value in scanning.items() if algorithms[0].parameterDefinition(name) is None}
    return model, {**own, **joining}
