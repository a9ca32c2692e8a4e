"""Processing's definitions, made from the settings and outputs that an algorithm declares."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDistance,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Definition

from ...core.reporting.sheets import RESULT, Output, Shapes
from ...core.settings.setting import Kind, Setting

_TYPE = QgsProcessing.SourceType
_SOURCES = {
    Kind.REGIONS: [_TYPE.TypeVectorPolygon, _TYPE.TypeVectorPoint],
    Kind.POLYGONS: [_TYPE.TypeVectorPolygon],
    Kind.POINTS: [_TYPE.TypeVectorPoint],
    Kind.TABLE: [_TYPE.TypeVector],
}
_SINKS = {
    Shapes.CLUSTERS: _TYPE.TypeVectorPolygon,
    Shapes.FRONT: _TYPE.TypeVectorPolygon,
    Shapes.LINES: _TYPE.TypeVectorLine,
    Shapes.NONE: _TYPE.TypeVector,
}


def parameter_of(setting: Setting) -> Definition:
    definition = _bare(setting)
    definition.setHelp(setting.explanation())
    for is_so, flag in (
        (setting.optional, Definition.Flag.FlagOptional),
        (setting.advanced, Definition.Flag.FlagAdvanced),
    ):
        if is_so:
            definition.setFlags(definition.flags() | flag)
    return definition


def _bare(setting: Setting) -> Definition:
    name, title, kind, default = setting.name, setting.title(), setting.kind, setting.default
    if setting.choices:
        return QgsProcessingParameterEnum(
            name, title, setting.titles(), False, None if default is None else int(default)
        )
    if setting.is_layer:
        return QgsProcessingParameterFeatureSource(name, title, _SOURCES[kind])
    if kind in (int, float):
        return _number(setting)
    if kind is Kind.FIELD:
        return QgsProcessingParameterField(name, title, default, setting.layer)
    if kind is Kind.DISTANCE:
        return QgsProcessingParameterDistance(name, title, default, setting.layer, minValue=0)
    if kind is Kind.FOLDER:
        return QgsProcessingParameterFile(name, title, QgsProcessingParameterFile.Behavior.Folder)
    if kind is Kind.FILE:
        return QgsProcessingParameterFile(name, title, fileFilter=setting.files)
    return (QgsProcessingParameterBoolean if kind is bool else QgsProcessingParameterString)(name, title, default)


def _number(setting: Setting) -> Definition:
    """A whole number was released with no maximum. The setting's own check refuses one that is too large."""
    kinds, default = QgsProcessingParameterNumber.Type, setting.default
    kind, default = (kinds.Integer, round(default)) if setting.is_whole else (kinds.Double, default)
    number = QgsProcessingParameterNumber(setting.name, setting.title(), kind, default, minValue=max(setting.low, 0))
    if not setting.is_whole and setting.high < math.inf:
        number.setMaximum(setting.high)
    return number


def definition_of(output: Output) -> Any:
    name, title, temporary = output.name, output.title(), QgsProcessing.TEMPORARY_OUTPUT
    if isinstance(output.kind, Shapes):
        kind = _SINKS.get(output.kind, _TYPE.TypeVectorAnyGeometry)
        return QgsProcessingParameterFeatureSink(name, title, kind, temporary, True, True)
    if isinstance(output.kind, str):
        default = temporary if output is RESULT else None
        return QgsProcessingParameterFileDestination(name, title, output.kind, default, True, True)
    return (QgsProcessingOutputNumber if output.kind is float else QgsProcessingOutputString)(name, title)
