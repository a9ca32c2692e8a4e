"""Colours and classes that the map, the charts and the report share. All are colour-blind safe."""

from __future__ import annotations

# Okabe and Ito's colours, less the yellow that the intensity map would swallow.
CLUSTERS = ("#0072b2", "#009e73", "#cc79a7", "#56b4e9", "#000000", "#d55e00", "#e69f00")
NOT_SIGNIFICANT = "#6b6b6b"

# ColorBrewer's YlOrBr and Purples, by Cynthia Brewer.
INTENSITY = ("#fff7bc", "#fee391", "#fec44f", "#ec7014", "#993404")
PARETO = ("#e4e3f0", "#bcbddc", "#9e9ac8", "#756bb1", "#54278f")

INTENSITY_BREAKS = (0.5, 0.8, 0.95, 0.99)
SHARE_BREAKS = (0.2, 0.4, 0.6, 0.8)


def cluster_colour(rank: int) -> str:
    return CLUSTERS[(rank - 1) % len(CLUSTERS)]
