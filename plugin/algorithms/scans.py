"""One short algorithm for each scan. Its settings are the parameters that bear their names."""

from __future__ import annotations

from typing import Any

from ...core.options import GRAPH_REGIONS, Regularity
from ...core.text import tr
from . import parameters as p
from .scan import ScanAlgorithm


class CombinedAlgorithm(ScanAlgorithm):
    ID = "combined"

    def shortDescription(self) -> str:
        return tr("Recommended. Finds round, long and winding clusters, with one p-value for all.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "It runs several scans on the same random maps and allows for "
                "having tried them all, so a p-value of 0.05 "
                "still means 5%. The result says which scan found each cluster."
            )
        ]


class CircularAlgorithm(ScanAlgorithm):
    ID = "circular"

    def shortDescription(self) -> str:
        return tr("For round clusters, very large maps, or results that match SaTScan's.")

    def explanation(self) -> list[str]:
        return [tr("Kulldorff's scan: circles grow around each region's centre. Neighbours matter only for smoothing.")]


class EllipticAlgorithm(ScanAlgorithm):
    ID = "elliptic"

    def shortDescription(self) -> str:
        return tr("For long, fairly straight clusters, as along a valley or a coast.")

    def explanation(self) -> list[str]:
        return [tr("As in SaTScan: circles, and ellipses up to five times as long as they are wide, at many angles.")]

    def own_parameters(self) -> list[Any]:
        return p.advanced(p.penalty(0.5))


class FlexibleAlgorithm(ScanAlgorithm):
    ID = "flexible"

    def shortDescription(self) -> str:
        return tr("For small clusters of any shape, or results that match FleXScan's.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "It considers every connected zone among each region's nearest. "
                "Each further neighbour doubles their number. "
                "The restricted form admits only regions that stand out by themselves, and copes with 30 or more."
            )
        ]

    def own_parameters(self) -> list[Any]:
        return [
            p.integer("NEIGHBOURS", tr("Nearest regions to search among (K)"), 15, 1),
            p.switch("RESTRICTED", tr("Restricted form")),
            *p.advanced(p.decimal("MID_P", tr("Restricted form: admit regions with a mid-p under"), 0.2, 1)),
        ]


class GeneticAlgorithm(ScanAlgorithm):
    ID = "genetic"
    MAX_REGIONS = GRAPH_REGIONS

    def shortDescription(self) -> str:
        return tr("For connected clusters of any shape, with a penalty for straggling ones.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "A genetic algorithm seeks the zone with the highest likelihood ratio "
                "times regularity to the power of the penalty."
            ),
            tr(
                "The papers' scans: NP is penalty 0. With penalty 1, GC is "
                "compactness, NC non-connectivity, DN cohesion, and "
                "SWN weighted non-connectivity."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        return [p.regularity(), p.penalty(1.0), *p.advanced(p.generations())]


class ParetoAlgorithm(ScanAlgorithm):
    ID = "pareto"
    MAX_REGIONS = GRAPH_REGIONS
    HAS_FRONT = True

    def shortDescription(self) -> str:
        return tr("To explore a cluster's shape, from its compact core to its full extent.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "It keeps every zone that no other beats on both strength and "
                "regularity: the Pareto front. A region's Pareto "
                "frequency is the share of those zones that hold it. The p-value allows for choosing the best of them."
            ),
            tr(
                "The papers' scans: MGC is compactness, MNC non-connectivity, MDN "
                "cohesion, and MWN weighted non-connectivity."
            ),
        ]

    def own_parameters(self) -> list[Any]:
        return [p.regularity(), *p.advanced(p.generations())]


class SwarmAlgorithm(ScanAlgorithm):
    ID = "swarm"
    MAX_REGIONS = 30

    def shortDescription(self) -> str:
        return tr("For clusters that are roughly round, with ragged edges.")

    def explanation(self) -> list[str]:
        return [tr("Malvão's particle swarm: it starts from circles, and reshapes each toward the best zone near it.")]

    def own_parameters(self) -> list[Any]:
        return p.advanced(
            p.regularity(Regularity.NON_CONNECTIVITY),
            p.penalty(1.0),
            p.integer("ITERATIONS", tr("Iterations"), 100),
            p.decimal("FLIGHT", tr("Share of the way that a particle flies"), 0.5, 1),
            p.decimal("MUTATION", tr("Chance of a mutation"), 0.2, 1),
        )


SCANS = (
    CombinedAlgorithm,
    CircularAlgorithm,
    EllipticAlgorithm,
    FlexibleAlgorithm,
    ParetoAlgorithm,
    GeneticAlgorithm,
    SwarmAlgorithm,
)
