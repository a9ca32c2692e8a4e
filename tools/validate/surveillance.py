"""The watch beside two methods of R's surveillance package, each run on every region. It needs `Rscript`."""

from __future__ import annotations

import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from tools import maps
from tools.validate.planting import plant
from tools.validate.watch import Table, replayed

_PAST, _EVERY, _LASTS, _AFTER = 170, 20, 5, 3  # weeks
_SCRIPT = """
suppressMessages(library(surveillance))
counts <- as.matrix(read.csv("counts.csv", header = FALSE))
weeks <- (as.integer(commandArgs(TRUE)[1]) + 1):nrow(counts)
farrington <- ears <- counts[weeks, ] * 0
for (region in seq_len(ncol(counts))) {
  one <- sts(counts[, region], frequency = 52)
  settings <- list(range = weeks, b = 3, w = 3, noPeriods = 10, pastWeeksNotIncluded = 26, pThresholdTrend = 1,
                   thresholdMethod = "nbPlugin", limit54 = c(0, 4), glmWarnings = FALSE)
  farrington[, region] <- -log(suppressWarnings(farringtonFlexible(one, settings))@control$pvalue + 1e-300)
  bound <- function(alpha) upperbound(earsC(one, list(range = weeks, method = "C2", minSigma = 0.5, alpha = alpha)))
  ears[, region] <- (counts[weeks, region] - bound(0.5)) / (bound(pnorm(-1)) - bound(0.5))
}
write.table(cbind(farrington, ears), "scores.csv", sep = ",", row.names = FALSE, col.names = FALSE, na = "0")
"""


def _scores_in_r(counts: Any) -> list[Any]:
    """(weeks, regions) for each method: the higher, the more unusual."""
    with tempfile.TemporaryDirectory() as folder:
        np.savetxt(Path(folder, "counts.csv"), counts.T, "%d", ",")
        Path(folder, "run.R").write_text(_SCRIPT)
        subprocess.run(["Rscript", "run.R", str(_PAST)], cwd=folder, check=True)
        return np.hsplit(np.loadtxt(Path(folder, "scores.csv"), delimiter=","), 2)


def beside_surveillance(count: int = 26) -> Table:
    """16 regions with a season, a trend and gamma noise. So many outbreaks of one to three regions grow for five weeks.

    Each method rings where its highest score is as high as in 1 of 26 quiet weeks.
    """

    def rows() -> Iterator[list[str]]:
        rng, country, weeks = np.random.default_rng(26), maps.towns(16, 34), np.arange(_PAST + count * _EVERY)
        course = np.exp(0.5 * np.cos(2 * np.pi * weeks / 52) + weeks / 1000)
        means = np.outer(50 * country.baseline / country.baseline.sum(), course)
        counts, quiet, zones = rng.poisson(means * rng.gamma(20, 0.05, means.shape)), weeks >= _PAST, {}
        for turn, first in enumerate(range(_PAST + 10, len(weeks), _EVERY)):
            zones[first] = zone = plant(country, "compact", turn % 2, rng, 1 + turn % 3)
            usual = means[zone, first : first + _LASTS]
            spread = np.sqrt(usual.sum(axis=0) + 0.05 * (usual**2).sum(axis=0))
            counts[zone, first : first + _LASTS] += rng.poisson(usual / usual.sum(axis=0) * spread * np.arange(1, 6))
            quiet[first : first + _LASTS + _AFTER] = False
        said, ours = replayed(country.regions.shapes, counts, 7, country.baseline), np.zeros(counts.shape[::-1])
        for week in (each for each in weeks if said["row"][each] is not None):
            ours[week, said["row"][week]] = said["recurrence"][week]
        theirs = (np.vstack([np.zeros((_PAST, len(country))), each]) for each in _scores_in_r(counts))
        for name, scores in zip(("The watch", "`farringtonFlexible`", "`earsC`, C2"), (ours, *theirs)):
            rings = scores > np.quantile(scores[quiet].max(axis=1), 1 - 1 / 26)
            rung = np.array([rings[first : first + _LASTS, zone].any(axis=1) for first, zone in zones.items()])
            waits = np.where(rung.any(axis=1), rung.argmax(axis=1) + 1, _LASTS + 1)
            false = f"{rings[quiet].any(axis=1).sum()} of {quiet.sum()}"
            yield [name, false, f"{rung.any(axis=1).sum()} of {count}", f"{waits.mean():.1f}"]

    return ["Method", "Quiet weeks that ring", "Outbreaks found", "Weeks until then, with 6 for a miss"], rows()
