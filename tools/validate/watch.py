"""The watch, replayed period by period on real and simulated series. Each study returns a table."""

from __future__ import annotations

import csv
from collections.abc import Iterator
from typing import Any

import numpy as np
import shapely

from tools import maps
from tools.validate.in_time import MONDAY
from tools.validate.planting import plant
from zonescan.core import DatedCases, Inference, Period, Result, StudyArea, Watch, analyse, dated_area

Table = tuple[list[str], Iterator[list[str]]]


def series(shapes: Any, counts: Any, days: int = 7, people: Any = None) -> StudyArea:
    """`counts` are (regions, periods)."""
    homes, periods = np.nonzero(counts)
    cases = DatedCases(homes, MONDAY + days * periods, counts[homes, periods])
    study = {"start": MONDAY, "end": MONDAY + days * counts.shape[1] - 1}
    return dated_area(shapes, cases, people, period=Period.WEEK if days == 7 else Period.DAY, **study)


def watch(area: StudyArea, replications: int = 255, **settings: Any) -> Result:
    return analyse(area, Watch(**settings), Inference(replications, resamples=0, max_clusters=5), threads=1)


def weekly_counts(name: str, rows: str, start: str) -> tuple[dict[str, Any], Any]:
    table = maps.columns(maps.DATA / f"{name}.gpkg")
    with (maps.DATA / rows).open(newline="") as file:
        keys, dates, cases = zip(*list(csv.reader(file))[1:])
    weeks = (np.array(dates, "datetime64[D]") - np.datetime64(start)).astype(int) // 7
    counts, row = np.zeros((len(table["key"]), weeks.max() + 1)), {str(key): at for at, key in enumerate(table["key"])}
    np.add.at(counts, ([row[key] for key in keys], weeks), np.array(cases, float))
    return table, counts


def influenza_counts(rows: str = "influenza_weeks.csv") -> tuple[dict[str, Any], Any]:
    return weekly_counts("influenza", rows, "2001-01-01")


def replayed(shapes: Any, counts: Any, days: int = 7, people: Any = None, **settings: Any) -> dict[str, Any]:
    """The `history` of every period of a weekly series, from a run for each two years."""
    stops = range(counts.shape[1], 1, -104 if days == 7 else -730)[::-1]
    runs = [watch(series(shapes, counts[:, :stop], days, people), **settings).history for stop in stops]
    own = {name: [value for run in runs for value in run[name]] for name in runs[0]}
    return {name: np.array([values[0]] * (counts.shape[1] - len(values)) + values) for name, values in own.items()}


def measles() -> Table:
    """A run for each week, with the cases known by then. Each place's longest stretch in alarm, if it had 10 cases."""

    def rows() -> Iterator[list[str]]:
        for name, start in (("measles_states", "2005-01-03"), ("measles_weser_ems", "2001-01-01")):
            table, counts = weekly_counts(name, f"{name}_weeks.csv", start)
            rings = np.zeros(counts.shape, bool)
            for week in np.flatnonzero(counts.cumsum(axis=1).sum(axis=0))[2:]:
                for alarm in watch(
                    series(table["geometry"], counts[:, : week + 1], 7, table["population"])
                ).significant:
                    rings[alarm.rows, week] = True
            for row in np.flatnonzero(counts.max(axis=1) >= 10):
                weeks, peak = np.flatnonzero(rings[row]), counts[row].argmax()
                stretches = np.split(weeks, np.flatnonzero(np.diff(weeks) > 1) + 1)
                own = next((each for each in stretches if peak in each), weeks[:0])
                when = f"{np.datetime64(start) + 7 * own[0]}, {len(own)} weeks" if len(own) else "No"
                yield [table["name"][row], f"{counts[row, peak]:.0f}, {np.datetime64(start) + 7 * peak}", when]

    return ["Place", "Its highest week", "Rings then, from"], rows()


def influenza() -> Table:
    """The weeks with 30 cases or more. In those of 2001 to 2004, three outbreaks of five districts are also planted."""

    def rows() -> Iterator[list[str]]:
        (table, counts), every = influenza_counts(), influenza_counts("influenza_all_weeks.csv")[1]
        shapes, weeks = table["geometry"], np.flatnonzero(counts.sum(axis=0) >= 30)
        centres = shapely.get_coordinates(shapely.centroid(shapes)) @ [1, 1j]
        for people in (table["population"], None):
            rng, found, figures = np.random.default_rng(21), [], []
            for week in np.repeat(weeks, 3):
                zone, own = np.argsort(abs(centres - rng.choice(centres)))[:5], counts[:, : week + 1].copy()
                levels = own[:, -104:].sum(axis=1) / own[:, -104:].sum()
                own[zone, -2:] += rng.poisson(4 * np.outer(levels[zone], own[:, -2:].sum(axis=0)) + 3)
                alarms = watch(series(shapes, own, 7, people), 127).significant
                found.append(any(np.isin(zone, each.rows).any() for each in alarms))
            for own in (every, counts):
                said, in_season = replayed(shapes, own, 7, people), own.sum(axis=0) >= 30
                figures.append(
                    f"{said['new'][in_season].sum()} and {said['alarm'][in_season].sum()} of {in_season.sum()}"
                )
            yield ["No" if people is None else "Yes", *figures, f"{np.mean(found):.2f}"]

    return ["Population", "Weeks with a new alarm, and with any", "In 2001 to 2004", "Planted outbreaks found"], rows()


def car_thefts() -> Table:
    """Each incident once, from the 15th day on. An outbreak is five more cases a day for three days, in one square."""

    def rows() -> Iterator[list[str]]:
        table = maps.columns(maps.DATA / "car_thefts.gpkg")
        once = np.unique(table["incident"], return_index=True)[1]
        points, dates = shapely.get_coordinates(table["geometry"][once]), np.array(table["date"], "datetime64[D]")[once]
        days, corner = (dates - dates.min()).astype(int), points.min(axis=0)
        for across in (12, 30):
            side, rng = np.ptp(points, axis=0).max() / across, np.random.default_rng(22)
            squares, homes = np.unique((points - corner) // side, axis=0, return_inverse=True)
            shapes, counts = shapely.box(*squares.T, *(squares + 1).T), np.zeros((len(squares), days.max() + 1))
            np.add.at(counts, (homes.ravel(), days), 1)
            said = replayed(shapes, counts, 1)
            found = []
            for stop in range(60, counts.shape[1], 5):
                own, home = counts[:, :stop].copy(), rng.choice(homes.ravel())
                own[home, -3:] += 5
                found.append(any(home in each.rows for each in watch(series(shapes, own, 1)).significant))
            rings, new = (said[name][14:] for name in ("alarm", "new"))
            yield [str(len(squares)), f"{rings.sum()} of {len(rings)}", str(new.sum()), f"{np.mean(found):.2f}"]

    return ["Squares", "Days that ring", "Separate alarms", "Planted outbreaks found"], rows()


KINDS = "Poisson", "Negative binomial", "Households", "Weekdays", "A season from one side", "A trend"


def quiet_counts(country: StudyArea, kind: str, each: float, periods: int, rng: np.random.Generator) -> Any:
    """About `each` cases a period and no outbreak. The regions' levels differ from their populations'."""
    levels = country.baseline * rng.lognormal(0, 0.4, len(country))
    means, east = np.outer(each * levels / levels.sum(), np.ones(periods)), country.regions.plane[:, :1]
    east = (east - east.min()) / np.ptp(east)
    if kind == "Weekdays":  # a third of the map is offices
        means *= np.where(east < 1 / 3, np.where(np.arange(periods) % 7 < 5, 1.3, 0.25), 1.0)
    elif kind == "A season from one side":  # it takes six weeks to cross the map
        weeks = np.arange(periods) + rng.integers(52)
        means *= np.exp(2 * np.cos(2 * np.pi * (weeks - 6 * east) / 52)) / 2.3
    elif kind == "A trend":
        means *= np.geomspace(0.5, 2, periods)
    elif kind == "Negative binomial":
        means *= rng.gamma(4, 0.25, means.shape)
    elif kind == "Households":
        households = rng.poisson(means / 3)
        return households + rng.poisson(2 * households)
    return rng.poisson(means)


def false_alarms_of_a_watch(count: int = 6, periods: int = 208) -> Table:
    """Each series is replayed from its start, with a `recurrence` of 26 periods."""

    def rows() -> Iterator[list[str]]:
        rng, country = np.random.default_rng(23), maps.towns(80, 31)
        for kind in KINDS:
            figures, days = [], 1 if kind == "Weekdays" else 7
            for each in (10, 1000):
                alarms = 0
                for turn in range(count):
                    counts, people = (
                        quiet_counts(country, kind, each, periods, rng),
                        country.baseline if turn % 2 else None,
                    )
                    alarms += replayed(country.regions.shapes, counts, days, people, recurrence=26 * days)["new"].sum()
                figures.append(f"{alarms / (count * periods / 26):.2f}")
            yield [kind, *figures]

    return ["Counts", "10 cases a period", "1,000"], rows()


def after_outbreaks(count: int = 100) -> Table:
    """The same outbreak in the last week, with and without three large ones in the two years before it."""

    def rows() -> Iterator[list[str]]:
        rng, country = np.random.default_rng(25), maps.towns(60, 33)
        for kind in KINDS[:2]:
            found = np.zeros(2)
            for turn in range(count):
                quiet, zone = quiet_counts(country, kind, 100, 104, rng), plant(country, "compact", turn % 2, rng, 4)
                usual = quiet[zone].mean(axis=1) + 0.01
                quiet[zone, -1] += rng.poisson(usual * (7 * usual.sum() ** 0.5 + 4) / usual.sum())
                rough = quiet.copy()
                for first, place in zip((20, 45, 70), (zone, *(plant(country, "compact", True, rng, 4) for _ in "ab"))):
                    rough[place, first : first + 10] += rng.poisson(60 * np.hanning(12)[1:-1], (place.sum(), 10))
                for at, counts in enumerate((quiet, rough)):
                    alarms = watch(series(country.regions.shapes, counts, 7, country.baseline), 127).significant
                    found[at] += any(zone[each.rows].any() for each in alarms)
            yield [kind, *(f"{each / count:.2f}" for each in found)]

    return ["Counts", "Found after a quiet past", "After three outbreaks"], rows()
