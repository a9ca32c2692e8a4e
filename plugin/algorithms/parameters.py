"""Parameter definitions. Users' saved models hold these names: add to them, never rename."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDistance,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Definition

from ...core.options import MAX_PERCENT, Inference, Regularity
from ...core.reporting.summary import direction_titles, model_titles
from ...core.scans.graph import regularity_titles
from ...core.text import tr

SourceType = QgsProcessing.SourceType


def explained(definition: Definition, text: str) -> Definition:
    definition.setHelp(text)
    return definition


def folded(definition: Definition) -> Definition:
    definition.setFlags(definition.flags() | Definition.Flag.FlagAdvanced)
    return definition


def optional(definition: Definition) -> Definition:
    """As every parameter must be that a released algorithm gains."""
    definition.setFlags(definition.flags() | Definition.Flag.FlagOptional)
    return definition


def advanced(*definitions: Definition) -> list[Definition]:
    return list(map(folded, definitions))


def field(name: str, title: str, optional: bool = True, default: str | None = None) -> Definition:
    """Of any type, because numbers often come in text fields."""
    return QgsProcessingParameterField(name, title, default, parentLayerParameterName="INPUT", optional=optional)


def integer(name: str, title: str, default: int, least: int = 0) -> Definition:
    return QgsProcessingParameterNumber(name, title, QgsProcessingParameterNumber.Type.Integer, default, minValue=least)


def decimal(name: str, title: str, default: float | None, most: float = 1e9) -> Definition:
    kind = QgsProcessingParameterNumber.Type.Double
    return QgsProcessingParameterNumber(name, title, kind, default, optional=default is None, minValue=0, maxValue=most)


def choice(name: str, title: str, options: Sequence[str], default: int = 0) -> Definition:
    return QgsProcessingParameterEnum(name, title, options, defaultValue=int(default))


def switch(name: str, title: str, default: bool = False) -> Definition:
    return QgsProcessingParameterBoolean(name, title, default)


def text(name: str, title: str, default: str | None = None, optional: bool = True) -> Definition:
    return QgsProcessingParameterString(name, title, default, optional=optional)


def sink(name: str, title: str, kind: Any = SourceType.TypeVectorAnyGeometry) -> Definition:
    return QgsProcessingParameterFeatureSink(name, title, kind, QgsProcessing.TEMPORARY_OUTPUT, True, True)


def layer() -> Definition:
    kinds = [SourceType.TypeVectorPolygon, SourceType.TypeVectorPoint]
    return QgsProcessingParameterFeatureSource("INPUT", tr("Regions (polygons or points)"), kinds)


def id_field() -> Definition:
    return explained(
        field("ID_FIELD", tr("Region name or code")),
        tr("Features that share it, such as a county and its islands, are one region."),
    )


def controls() -> Definition:
    return explained(
        field("CONTROLS", tr("Controls, in place of the population")),
        tr("People who are not cases. This selects the Bernoulli model."),
    )


def statuses() -> list[Definition]:
    return [
        explained(
            text("CASE_VALUE", tr("Each row is a person: the value that marks a case")),
            tr("Choose the field that says who is a case as the cases. The others are controls."),
        ),
        text("CONTROL_VALUE", tr("The value that marks a control, if there are more than two")),
    ]


def suppressed() -> Definition:
    return decimal("SUPPRESSED", tr("A suppressed cell, such as <5 or *, counts as"), None)


def name_field() -> Definition:
    return explained(
        field("NAME_FIELD", tr("Place names, for the headline")),
        tr("If not set, a field that looks like names, or else the regions' codes."),
    )


def baseline() -> list[Definition]:
    return [
        explained(
            field("POPULATION", tr("Population at risk")),
            tr("The people, births or households that could have been a case."),
        ),
        explained(
            field("EXPECTED", tr("Expected cases, in place of the population")),
            tr("Use this to adjust for age or other factors. 'Counts from a table' can compute it."),
        ),
    ]


def decimal_mark() -> Definition:
    options = [tr("Detect"), tr("Point, as in 1,234.5"), tr("Comma, as in 1.234,5")]
    return choice("DECIMAL", tr("Decimal mark of numbers in text"), options)


def direction() -> Definition:
    return choice("DIRECTION", tr("Look for"), direction_titles())


def max_percent() -> Definition:
    return decimal("MAX_PERCENT", tr("Largest cluster, % of the population"), MAX_PERCENT, 100)


def max_regions(default: int) -> Definition:
    return integer("MAX_REGIONS", tr("Most regions in a cluster (0: no limit)"), default)


def testing() -> list[Definition]:
    return [
        explained(
            choice("MODEL", tr("Model"), model_titles()),
            tr(
                "Poisson suits rare events and expected counts. Bernoulli suits "
                "cases that are a large share of the people."
            ),
        ),
        explained(
            integer("REPLICATIONS", tr("Random maps for the p-values"), Inference.replications, 9),
            tr("With 999, the smallest p-value is 0.001."),
        ),
        decimal("ALPHA", tr("Significance level"), Inference.alpha, 1),
        explained(integer("SEED", tr("Random seed"), Inference.seed), tr("The same seed gives the same result.")),
        integer("THREADS", tr("Most processor threads (0: all)"), 0),
    ]


def variation() -> Definition:
    options = [tr("Chance alone"), tr("Allow for extra variation")]
    return explained(
        QgsProcessingParameterEnum("VARIATION", tr("Differences between regions"), options, False, 0, True),
        tr(
            "Real rates differ from region to region for many small reasons. With many cases, a test against chance "
            "alone finds those too, so every run grades its clusters. Allowing for it here keeps only what stands "
            "out, and draws that afresh."
        ),
    )


def max_radius() -> Definition:
    kind, title = QgsProcessingParameterNumber.Type.Double, tr("Largest radius, km (0: no limit)")
    return explained(
        QgsProcessingParameterNumber("MAX_RADIUS", title, kind, 0, True, 0, 1e12),
        tr("Where the layer has no CRS, or centre fields are used, it is in their own units."),
    )


def bounds() -> list[Definition]:
    return [
        resamples(Inference.resamples),
        explained(
            switch("SMOOTHING", tr("Smooth the rates before resampling")),
            tr("Marshall's local empirical Bayes rates. Use them where many regions have no cases."),
        ),
        max_clusters(),
    ]


def resamples(default: int) -> Definition:
    return integer("RESAMPLES", tr("Resamples for risks and outer bounds (0: none)"), default)


def max_clusters() -> Definition:
    return integer("MAX_CLUSTERS", tr("Most clusters to report"), Inference.max_clusters, 1)


def floors() -> list[Definition]:
    risk = explained(
        decimal("MIN_RISK", tr("Least risk of a cluster"), Inference.min_risk, 1000),
        tr("Its plain risk. A low cluster must be so many times lower. The random maps are held to the same."),
    )
    risk.setMinimum(1)
    return [optional(integer("MIN_CASES", tr("Fewest cases in a high cluster"), 2, 2)), optional(risk)]


def floors_of(values: Mapping[str, Any]) -> dict[str, Any]:
    return {"min_cases": values["MIN_CASES"], "min_risk": values["MIN_RISK"], "max_risk": 1 / (values["MIN_RISK"] or 1)}


def min_periods() -> Definition:
    return folded(optional(integer("MIN_PERIODS", tr("Shortest cluster, in periods"), 1, 1)))


def history() -> Definition:
    return sink("HISTORY", tr("What it would have said in each period"), SourceType.TypeVector)


def limits_of(values: Mapping[str, Any]) -> dict[str, Any]:
    """The settings that every scan has, from the parameters above."""
    return {
        "model": values["MODEL"],
        "direction": values["DIRECTION"],
        "max_percent": values["MAX_PERCENT"],
        "max_regions": values["MAX_REGIONS"],
    }


def testing_of(values: Mapping[str, Any]) -> dict[str, Any]:
    return {"replications": values["REPLICATIONS"], "alpha": values["ALPHA"], "seed": values["SEED"]}


def bounds_of(values: Mapping[str, Any]) -> dict[str, Any]:
    return {
        "resamples": values["RESAMPLES"],
        "smoothing": values["SMOOTHING"],
        "max_clusters": values["MAX_CLUSTERS"],
        "variation": values["VARIATION"] == 1,
    }


def audience() -> list[Definition]:
    return [
        explained(
            optional(integer("HIDE_BELOW", tr("Hide counts under (0: show all)"), 0)),
            tr("In the headline, the labels and the report. The layers' fields and the result file keep every count."),
        ),
        optional(switch("SHOW_POINTS", tr("Show individual cases in the report"))),
        text("TITLE", tr("Title of the report")),
    ]


def centres() -> list[Definition]:
    return [
        field("X_FIELD", tr("Centre's x, in place of the centroid")),
        field("Y_FIELD", tr("Centre's y, in place of the centroid")),
    ]


def graph() -> list[Definition]:
    tolerance = QgsProcessingParameterDistance(
        "TOLERANCE", tr("Widest gap between neighbours, in layer units"), None, "INPUT", True, 0
    )
    links = QgsProcessingParameterFeatureSource("LINKS", tr("Links table"), [SourceType.TypeVector], optional=True)
    return [
        choice("CONTIGUITY", tr("Neighbours"), [tr("Queen: they touch"), tr("Rook: they share a stretch of border")]),
        explained(tolerance, tr("If not set, a millionth of the map's diagonal.")),
        switch("JOIN_ISLANDS", tr("Join islands to their nearest region"), True),
        explained(
            links, tr('Its fields "from" and "to" hold region names or codes. The Neighbours tool writes such a table.')
        ),
        choice("LINKS_MODE", tr("Use of the links table"), [tr("Add links"), tr("Replace links")]),
    ]


def regularity(default: Regularity) -> Definition:
    return choice("REGULARITY", tr("Measure of regularity"), regularity_titles(), default)


def penalty(default: float) -> Definition:
    return decimal("PENALTY", tr("Penalty for irregular shapes (0: none)"), default, 10)


def generations(default: int) -> Definition:
    return explained(
        integer("GENERATIONS", tr("Generations"), default),
        tr("More give a more thorough search. 0 is the greedy scan."),
    )
