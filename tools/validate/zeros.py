"""How often true zeros are doubted, and how often unreported ones are found."""

from __future__ import annotations

import csv
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from tools import maps
from zonescan.core import InputError, Monitor, read_counts

KINDS = {
    *("empty_regions", "short_sums", "silent_map", "silent_regions"),
    *("unreported_regions", "unreported_cells", "unreported_dates", "unreported_end"),
}
Rng = np.random.Generator


def doubts(table: Any, ids: Any, **settings: Any) -> set[str]:
    monitor = Monitor()
    try:
        read_counts(table, ids, table_id="id", monitor=monitor, **settings)
    except InputError as error:
        monitor.warn(error.finding)
    return {each.kind for each in monitor.warnings} & KINDS


def doubts_of(counts: Any, people: Any, days: Any, is_dated: bool = True, **settings: Any) -> set[str]:
    """Of (regions, dates) counts, in a table that writes its zeros."""
    region, step = np.indices(counts.shape).reshape(2, -1)
    table = {"id": region.tolist(), "date": days.astype(str)[step].tolist(), "n": counts.ravel().tolist()}
    own = {"cases": "n", "population": "p", "fields": {"p": people.tolist()}, "add_up": ["date", "n"]}
    return doubts(table, range(len(counts)), date="date" * is_dated, **own, **settings)


def study(rng: Rng, low: float, high: float, dated: bool = True) -> tuple[Any, Any, Any]:
    """(means, people, days), with between `low` and `high` cases in the usual cell."""
    count, steps = int(np.exp(rng.uniform(np.log(15), np.log(150 if dated else 1000)))), rng.integers(20, 120)
    people = np.ceil(rng.lognormal(9, rng.uniform(0.3, 1.2), count))
    days = np.datetime64("2022-01-03") + rng.integers(365) + np.arange(steps if dated else 1) * rng.choice([1, 7])
    means = np.exp(rng.uniform(np.log(low), np.log(high))) * people / np.median(people)
    return np.outer(means, np.ones(len(days))), people, days


def _gamma(rng: Rng, shape: Any) -> Any:
    k = np.exp(rng.uniform(np.log(0.5), np.log(20)))
    return rng.gamma(k, 1 / k, shape)


def _some(rng: Rng, means: Any, factor: float, most: float = 0.3) -> Any:
    means[: rng.integers(1, max(2, int(most * len(means))))] *= factor
    return means


def _park(rng: Rng, means: Any, people: Any) -> Any:
    people[0], means[0] = rng.integers(0, 30), 0
    return means


def _season(rng: Rng, means: Any) -> Any:
    steps = np.arange(means.shape[1]) + rng.integers(52) + rng.normal(0, 2, (len(means), 1))
    return means * 5 * np.exp(rng.uniform(2, 7) * (np.cos(2 * np.pi * steps / 52) - 1)) * _gamma(rng, means.shape)


def _christmas(rng: Rng, means: Any, days: Any) -> Any:
    days += np.datetime64("2022-12-26") - days[rng.integers(len(days) // 2, len(days))]
    return means * np.where(abs(days - np.datetime64("2022-12-28")).astype(int) <= 4, rng.uniform(0.1, 0.5), 1)


def _outbreaks(rng: Rng, means: Any) -> Any:
    for region in rng.choice(len(means), rng.integers(1, 6)):
        bell = np.exp(-(((np.arange(means.shape[1]) - rng.uniform(0, means.shape[1])) / rng.uniform(1, 8)) ** 2))
        means[region] += rng.uniform(5, 100) * bell
    return means


def _weekends(rng: Rng, means: Any, days: Any) -> Any:
    days[:] = days[0] + np.arange(len(days))
    means[: rng.integers(1, 2 * len(means)), ~np.is_busday(days)] *= rng.choice([0, 0.2])
    return means


# The usual cell's least and most cases, whether it is dated, and the means from (rng, means, people, days).
HONEST: dict[str, tuple[float, float, bool, Callable[..., Any]]] = {
    "Sparse map": (0.02, 5, False, lambda r, m, p, d: m),
    "Overdispersed map": (0.5, 200, False, lambda r, m, p, d: m * _gamma(r, m.shape)),
    "Log-normal rates": (0.5, 200, False, lambda r, m, p, d: m * r.lognormal(0, r.uniform(0.2, 1.2), m.shape)),
    "An area with 10 to 50% of the rate": (1, 200, False, lambda r, m, p, d: _some(r, m, r.uniform(0.1, 0.5))),
    "An area with 3 to 30 times the rate": (0.05, 20, False, lambda r, m, p, d: _some(r, m, r.uniform(3, 30))),
    "An empty park": (1, 200, False, lambda r, m, p, d: _park(r, m, p)),
    "Sparse series": (0.01, 3, True, lambda r, m, p, d: m),
    "Overdispersed series": (0.2, 50, True, lambda r, m, p, d: m * _gamma(r, m.shape) * _gamma(r, (len(m), 1))),
    "Seasons like influenza's": (0.1, 50, True, lambda r, m, p, d: _season(r, m)),
    "Christmas, at 10 to 50%": (0.1, 50, True, lambda r, m, p, d: _christmas(r, m, d)),
    "Local outbreaks": (0.005, 2, True, lambda r, m, p, d: _outbreaks(r, m)),
    "Closed at weekends": (0.2, 50, True, lambda r, m, p, d: _weekends(r, m, d)),
    "Regions' own trends": (0.2, 50, True, lambda r, m, p, d: m * np.exp(r.normal(0, 0.1, m.shape).cumsum(axis=1))),
}


def false_doubts(name: str, runs: int) -> int:
    """A series is read both in time and added up."""
    (low, high, is_dated, change), found = HONEST[name], 0
    for seed in range(runs):
        means, people, days = study(rng := np.random.default_rng([seed, len(name)]), low, high, is_dated)
        counts = rng.poisson(change(rng, means, people, days))
        found += any(doubts_of(counts, people, days, each) for each in {False, is_dated})
    return found


def _unreported(name: str, counts: Any) -> None:
    some, steps = slice(len(counts) // 7), counts.shape[1]
    rows, dates = {
        "Never reported": (some, slice(None)),
        "Half of the map": (slice(len(counts) // 2), slice(None)),
        "Stopped": (some, slice(2 * steps // 3, None)),
        "Three dates, then a catch-up": (some, slice(steps // 2, steps // 2 + 3)),
        "The last three dates, everywhere": (slice(None), slice(-3, None)),
    }[name]
    if "catch-up" in name:
        counts[rows, dates.stop] += counts[rows, dates].sum(axis=1)
    counts[rows, dates] = 0


FAULTS = (
    "Never reported",
    "Half of the map",
    "Stopped",
    "Three dates, then a catch-up",
    "The last three dates, everywhere",
)


def found(name: str, usual: float, runs: int) -> int:
    """The rates vary by 20%, from region to region and from date to date."""
    total, is_dated = 0, name not in FAULTS[:2]
    for seed in range(runs):
        means, people, days = study(rng := np.random.default_rng(seed), usual, usual, is_dated)
        _unreported(name, counts := rng.poisson(means * rng.gamma(25, 1 / 25, means.shape)))
        total += bool(doubts_of(counts, people, days, is_dated))
    return total


def _table(name: str, key: str) -> dict[str, list[str]]:
    with (maps.DATA / f"{name}.csv").open(newline="") as file:
        titles, *rows = csv.reader(file)
    return {"id" if title == key else title: list(column) for title, column in zip(titles, zip(*rows))}


def public(stride: int = 1) -> Iterator[tuple[str, set[str]]]:
    """Each public map, and each series as it stood on every date, in time and added up."""
    for name, cases, people in (
        *((each, "cases", "population") for each in ("northeast", "minas_gerais", "georgia", "us_homicides")),
        ("georgia", "female_cases", "female_population"),
        ("ny_leukemia", "cases", "pop8"),
        ("scotland", "cases", "expected"),
    ):
        layer = maps.columns(maps.DATA / f"{name}.gpkg")
        ids = range(len(layer[cases]))
        yield name, doubts({"id": ids, "n": layer[cases], "p": layer[people]}, ids, cases="n", population="p")
    for name, layer_name, key, settings in (
        ("influenza_all_weeks", "influenza", "key", {"cases": "cases"}),
        ("measles_states_weeks", "measles_states", "key", {"cases": "cases"}),
        ("measles_weser_ems_weeks", "measles_weser_ems", "key", {"cases": "cases"}),
        ("germany_cases", "germany", "district", {}),
        ("glasgow_admissions", "glasgow", "zone", {"cases": "observed", "expected": "expected"}),
        ("us_homicides_decades", "us_homicides", "fips", {"cases": "cases", "population": "population"}),
    ):
        table, layer = _table(name, key), maps.columns(maps.DATA / f"{layer_name}.gpkg")
        people = {"population": "p", "fields": {"p": layer["population"]}} if "key" in layer else {}
        yield from _replayed(name, table, layer.get("key") or layer[key], stride, {**settings, **people})
    for name in ("car_thefts", "robberies"):
        layer = maps.columns(maps.DATA / f"{name}.gpkg")
        spots = np.array([each.coords[0][:2] for each in layer["geometry"]])
        for side in (3, 12):
            squares = ((spots - spots.min(axis=0)) / np.ptp(spots, axis=0) * (side - 1e-9)).astype(int) @ [1, side]
            table = {"id": squares.tolist(), "date": [each[:10].replace("/", "-") for each in layer["date"]]}
            yield from _replayed(name, table, range(side**2), stride, {})


def _replayed(name: str, table: Any, ids: Any, stride: int, settings: Any) -> Iterator[tuple[str, set[str]]]:
    title = "date" if "date" in table else "year"
    for end in sorted(set(table[title]))[::-stride]:
        known = {key: [each for each, day in zip(column, table[title]) if day <= end] for key, column in table.items()}
        for way in ({}, {"date": title}, {"date": title, "watching": True}):
            yield f"{name} to {end}", doubts(known, ids, **settings, **way)


def main(runs: int = 300) -> None:
    print(f"| Honest data | Doubted, of {runs} |\n| --- | --- |")
    for name in HONEST:
        print(f"| {name} | {false_doubts(name, runs)} |", flush=True)
    print("\n| Found, of 50 | 1 case a cell | 3 | 10 | 30 |\n| --- | --- | --- | --- | --- |")
    for name in FAULTS:
        print(f"| {name} | {' | '.join(str(found(name, usual, 50)) for usual in (1, 3, 10, 30))} |", flush=True)
    readings = list(public())
    print(f"\nPublic data, read {len(readings)} times. Doubted:", [each for each in readings if each[1]] or "none")


if __name__ == "__main__":
    main()
