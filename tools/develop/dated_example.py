"""Simulate the dated example: 26 weeks of visits in the sample's counties, with a season and a late outbreak."""

from __future__ import annotations

import numpy as np

from tools import maps

SAMPLE = maps.ROOT / "resources" / "sample"
OUTBREAK = "Rowan", "Davidson", "Davie", "Iredell"
WEEKS, OUTBREAK_WEEKS, RISK, VISITS = 26, 2, 6.0, 4000


def main() -> None:
    counties = maps.columns(SAMPLE / "nc_sids.gpkg")
    means = np.outer(1 + 0.4 * np.cos(np.arange(WEEKS) / 8), counties["births"])
    means[-OUTBREAK_WEEKS:, np.isin(counties["name"], OUTBREAK)] *= RISK
    visits = np.random.default_rng(1).poisson(VISITS * means / means.sum())
    lines = [
        f"{counties['name'][county]},{np.datetime64('2024-01-01') + 7 * week},{visits[week, county]}\n"
        for week, county in np.ndindex(visits.shape)
    ]
    (SAMPLE / "nc_simulated_visits.csv").write_text("county,week,cases\n" + "".join(lines), encoding="utf-8")


if __name__ == "__main__":
    main()
