"""The fields of output layers."""

from typing import NamedTuple

from ..text import translate


class Column(NamedTuple):
    name: str
    kind: type
    label: str  # in English
    is_telling: bool = False  # whether it tells more than a reader needs, or gives a count away

    @property
    def alias(self) -> str:
        return translate(self.label)


EXPECTED = Column("zs_exp", float, "Expected cases", True)  # every answer has it: empty where a region took no part
RATIO = Column("zs_smr", float, "Cases / expected", True)

CLUSTER = Column("zs_cluster", int, "Cluster")
P_VALUE = Column("zs_p", float, "Cluster's p-value")
SMOOTHED = Column("zs_rate", float, "Smoothed rate", True)
INTENSITY = Column("zs_q", float, "Intensity q")
FREQUENCY = Column("zs_freq", float, "Frequency in the most likely cluster")
OLIVEIRA = Column("zs_f", float, "Oliveira's F")
PARETO = Column("zs_pareto", float, "Pareto frequency")
SUPPORT = Column("zs_support", float, "Support: chance of being in a cluster")
SIDE = Column("zs_side", int, "Side: 1 high, -1 low")
RELIABILITY = Column("zs_reliab", float, "Reliability over the size limits")
GRADE = Column("zs_grade", int, "Cluster's grade: 2 stands out, 1 raised")
TOWARD = Column("zs_toward", int, "Grade of the cluster that the support is for")
MISSING = Column("zs_missing", float, "Periods not reported")
SHADE = Column("zs_shade", int, "Cluster that it is coloured for; negative if it only may belong")
LOOK = Column("zs_look", int, "1 worth a look, 2 adds most to a rise of the whole map")

BOUNDS = INTENSITY, FREQUENCY, OLIVEIRA
OF_SCANS = (
    CLUSTER,
    P_VALUE,
    EXPECTED,
    RATIO,
    SMOOTHED,
    *BOUNDS,
    PARETO,
    SUPPORT,
    SIDE,
    RELIABILITY,
    GRADE,
    TOWARD,
    MISSING,
    SHADE,
    LOOK,
)
