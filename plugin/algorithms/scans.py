"""One short algorithm for each scan."""

from __future__ import annotations

from typing import Any, ClassVar

from ...core.scans.averaged import Averaged
from ...core.scans.base import Scan
from ...core.scans.circular import Circular
from ...core.scans.combined import Combined
from ...core.scans.elliptic import Elliptic
from ...core.scans.flexible import Flexible
from ...core.scans.genetic import Genetic
from ...core.scans.pareto import Pareto
from ...core.scans.sizes import Sizes
from ...core.scans.swarm import Swarm
from ...core.text import tr
from . import parameters as p
from .scan import ScanAlgorithm


class AveragedAlgorithm(ScanAlgorithm):
    SCAN = Averaged

    def shortDescription(self) -> str:
        return tr("Recommended. Finds round, long and winding clusters, with one p-value for all.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "It weighs the evidence of about a thousand zones of every shape around each region, in place of the "
                "best zone's alone. Then it draws the cluster region by region."
            )
        ]

    def own_parameters(self) -> dict[str, Any]:
        return {"max_radius": p.folded(p.max_radius())}


class CombinedAlgorithm(ScanAlgorithm):
    SCAN = Combined

    def shortDescription(self) -> str:
        return tr("To repeat earlier runs: circles, ellipses and a genetic search together.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "It runs several scans on the same random maps and allows for "
                "having tried them all, so a p-value of 0.05 "
                "still means 5%. The result says which scan found each cluster."
            )
        ]


class CircularAlgorithm(ScanAlgorithm):
    SCAN: ClassVar[type[Scan]] = Circular

    def shortDescription(self) -> str:
        return tr("For round clusters, very large maps, or results that match SaTScan's.")

    def explanation(self) -> list[str]:
        return [tr("Kulldorff's scan: circles grow around each region's centre. Neighbours matter only for smoothing.")]

    def own_parameters(self) -> dict[str, Any]:
        return {"max_radius": p.folded(p.max_radius())}


class SizesAlgorithm(CircularAlgorithm):
    SCAN = Sizes

    def shortDescription(self) -> str:
        return tr("When a cluster is very large, and may be several smaller ones.")

    def explanation(self) -> list[str]:
        return [
            tr(
                "The circular scan at size limits from 1% up, with one set of random maps. It reports the clusters of "
                "the limit with the largest Gini index, and maps how often each region is in a significant cluster."
            )
        ]


class EllipticAlgorithm(ScanAlgorithm):
    SCAN = Elliptic

    def shortDescription(self) -> str:
        return tr("For long, fairly straight clusters, as along a valley or a coast.")

    def explanation(self) -> list[str]:
        return [tr("As in SaTScan: circles, and ellipses up to five times as long as they are wide, at many angles.")]

    def own_parameters(self) -> dict[str, Any]:
        return {"penalty": p.folded(p.penalty(Elliptic.penalty)), "max_radius": p.folded(p.max_radius())}


class FlexibleAlgorithm(ScanAlgorithm):
    SCAN = Flexible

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

    def own_parameters(self) -> dict[str, Any]:
        return {
            "neighbours": p.integer("NEIGHBOURS", tr("Nearest regions to search among (K)"), Flexible.neighbours, 1),
            "restricted": p.switch("RESTRICTED", tr("Restricted form")),
            "mid_p": p.folded(
                p.decimal("MID_P", tr("Restricted form: admit regions with a mid-p under"), Flexible.mid_p, 1)
            ),
        }


class GeneticAlgorithm(ScanAlgorithm):
    SCAN = Genetic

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

    def own_parameters(self) -> dict[str, Any]:
        return {
            "regularity": p.regularity(Genetic.regularity),
            "penalty": p.penalty(Genetic.penalty),
            "generations": p.folded(p.generations(Genetic.generations)),
        }


class ParetoAlgorithm(ScanAlgorithm):
    SCAN = Pareto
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

    def own_parameters(self) -> dict[str, Any]:
        return {
            "regularity": p.regularity(Pareto.regularity),
            "generations": p.folded(p.generations(Pareto.generations)),
        }


class SwarmAlgorithm(ScanAlgorithm):
    SCAN = Swarm

    def shortDescription(self) -> str:
        return tr("For clusters that are roughly round, with ragged edges.")

    def explanation(self) -> list[str]:
        return [tr("Malvão's particle swarm: it starts from circles, and reshapes each toward the best zone near it.")]

    def own_parameters(self) -> dict[str, Any]:
        return {
            "regularity": p.folded(p.regularity(Swarm.regularity)),
            "penalty": p.folded(p.penalty(Swarm.penalty)),
            "iterations": p.folded(p.integer("ITERATIONS", tr("Iterations"), Swarm.iterations)),
            "flight": p.folded(p.decimal("FLIGHT", tr("Share of the way that a particle flies"), Swarm.flight, 1)),
            "mutation": p.folded(p.decimal("MUTATION", tr("Chance of a mutation"), Swarm.mutation, 1)),
        }


SCANS = [*(each for each in ScanAlgorithm.__subclasses__() if each.__module__ == __name__), SizesAlgorithm]
