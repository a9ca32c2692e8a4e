"""Honest inputs, sparse, seasonal and overdispersed, and what the checks say of them. Run it for the full figures."""

from collections import Counter

import numpy as np
import shapely

from zonescan.core import InputError, Monitor, read_counts, study_area
from zonescan.core.geography.shapes import voronoi_cells

KINDS = {"average", "axes_swapped", "dates_turned", "dates_turned_back", "density", "gaps_closed", "nested_points"}
KINDS |= {"revisions", "several_rows"}


def said(work):
    monitor = Monitor()
    try:
        work(monitor)
    except InputError as error:
        monitor.warn(error.finding)
    return {each.kind for each in monitor.warnings} & KINDS


def noisy(rng, means):
    shape = rng.choice([1, 5, 1000])
    return rng.poisson(means * rng.gamma(shape, 1 / shape, np.shape(means)))


def country(rng, sizes=(12, 40, 150)):
    """Centres that crowd in towns, their cells, and people."""
    count = rng.choice(sizes)
    towns = rng.random((3, 2))[rng.integers(3, size=count)] + rng.normal(0, 0.04, (count, 2))
    centres = np.where(rng.random((count, 1)) < 0.4, towns, rng.random((count, 2))) * 1e5 + rng.choice([0, 4e5], 2)
    step = rng.choice([1, 1, 100])
    people = np.ceil(rng.lognormal(rng.choice([5, 9]), rng.choice([0.3, 1.3]), count) / step) * step
    return centres, voronoi_cells(centres), people


def cases_of(rng, weights):
    return noisy(rng, weights / weights.mean() * rng.choice([0.5, 5, 200]))


def days_of(rng):
    """Each day of a study, with its mean."""
    days = np.datetime64("2022-01-01") + rng.integers(365) + np.arange(rng.choice([20, 45, 120, 365, 800]))
    at = np.arange(len(days))
    means = np.exp(rng.choice([0, 1, 3]) * np.sin(at / 58 + 6 * rng.random())) * np.where(at % 7 < 2, 0.4, 1)
    means *= 1 + 10 * (abs(at - rng.choice(at)) < 5) * rng.integers(2)
    return days, means / means.mean() * rng.choice([0.1, 1, 20])


def polygons(rng):
    """Risks may be higher in the countryside."""
    _, cells, people = country(rng)
    cases = cases_of(rng, people * shapely.area(cells) ** rng.choice([-0.2, 0, 0, 0.3]))
    kept = rng.random(len(cells)) > 0.05  # lakes
    return said(
        lambda monitor: study_area(cells[kept], cases[kept], people[kept], monitor=monitor).regions.graph(monitor)
    )


def points(rng):
    centres, _, people = country(rng, (12, 40, 150, 600))
    ids, cases = 1 + np.arange(len(people)) * rng.choice([1, 2, 5]), cases_of(rng, people)
    return said(lambda monitor: study_area(shapely.points(centres), cases, people, ids=ids, monitor=monitor))


def listed(rng):
    """A list of cases at their addresses, in the order of their dates, of their text, or of neither."""
    days, means = days_of(rng)
    dates = np.append(days[[0, -1]], np.repeat(days, noisy(rng, means))).astype(object)
    texts = [f"{each:%d/%m/%Y}" for each in [np.sort(dates), rng.permutation(dates)][rng.integers(2)]]
    xy = rng.normal(0, 1000, (len(texts), 2))
    table = {"id": range(len(xy)), "date": sorted(texts) if rng.random() < 0.3 else texts}
    table["beat"] = [f"B{x}x{y}" for x, y in (xy // rng.choice([100, 400]) + 99).astype(int)]
    settings = {"table_id": "id", "date": "date", "date_order": 1, "centres": xy}
    return said(lambda monitor: read_counts(table, range(len(xy)), monitor=monitor, **settings))


def reported(rng):
    """Weekly counts that come in several reports, each with cases of its own."""
    late, means = rng.choice([0.02, 0.2, 0.5]), np.outer(rng.lognormal(rng.choice([0, 3]), 1, 15), days_of(rng)[1][:20])
    totals = noisy(rng, means / means.mean() * rng.choice([0.5, 5, 50]))
    second = rng.binomial(totals, late) * (rng.random(totals.shape) < rng.choice([0.1, 1]))
    first = np.datetime64("2024-01-01")
    rows = [
        (region, str(first + 7 * week), str(first + 7 * (week + lag)), counts[region, week])
        for lag, counts in ((1, totals - second), (3, second))
        for region, week in zip(*np.nonzero(counts))
    ]
    table = dict(zip(("id", "date", "reported", "n"), zip(*rows)))
    settings = {"table_id": "id", "date": "date", "cases": "n"}
    return said(lambda monitor: read_counts(table, range(15), monitor=monitor, **settings))


INPUTS = polygons, points, listed, reported


def alarms(kind, runs):
    return Counter(each for seed in range(runs) for each in kind(np.random.default_rng(seed)))


if __name__ == "__main__":
    for each in INPUTS:
        print(each.__name__, "of 1000:", dict(alarms(each, 1000)), flush=True)
