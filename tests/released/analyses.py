"""Programs that use the Python API. Each release's python/ folder holds their records, so never change one."""

from datetime import date, timedelta

import shapely

from zonescan.core import (
    Averaged,
    Baseline,
    DatedCases,
    Inference,
    Period,
    Spacetime,
    Watch,
    analyse,
    dated_area,
    study_area,
)

CELLS = [shapely.box(x, y, x + 1, y + 1) for y in range(5) for x in range(5)]
IDS = [f"{y}{x}" for y in range(5) for x in range(5)]
PEOPLE = [900 + 50 * (7 * cell % 5) for cell in range(25)]
PLUS = (7, 11, 12, 13, 17)
INFERENCE = Inference(replications=99, resamples=19)


def _dated(periods, days, raised):
    rows = [
        (cell, str(date(2021, 1, 4) + timedelta(days * at)), (cell + at) ** 2 % 7 + 7 * (cell in PLUS and at in raised))
        for cell in range(25)
        for at in range(periods)
    ]
    return DatedCases(*zip(*rows))


def spatial():
    cases = [2 + cell % 3 + 9 * (cell in PLUS) for cell in range(25)]
    return analyse(study_area(CELLS, cases, PEOPLE, ids=IDS), Averaged(), INFERENCE)


def spacetime():
    area = dated_area(CELLS, _dated(12, 7, (6, 7)), PEOPLE, period=Period.WEEK, baseline=Baseline.POPULATION, ids=IDS)
    return analyse(area, Spacetime(), INFERENCE)


def watch():
    return analyse(dated_area(CELLS, _dated(60, 1, (58, 59)), period=Period.DAY, ids=IDS), Watch(), INFERENCE)
