"""Slow, plain versions of the mathematics, written from the formulas, and small maps to try them on."""

import itertools
import math

import numpy as np
import shapely

from zonescan.core import Direction, Model, Neighbours, Regularity, study_area
from zonescan.core.baselines.draws import Given
from zonescan.core.compute.running import Runner
from zonescan.core.zones.windows.sieve import Passed


def xlog(x, y):
    return x * math.log(x / y) if x > 1e-12 else 0.0


def llr(c, n, total, whole, model=Model.POISSON, direction=Direction.HIGH):
    mu = total * n / whole
    high, low = c > mu + 1e-12 and c >= 2, c < mu - 1e-12
    if not ((high and direction != Direction.LOW) or (low and direction != Direction.HIGH)):
        return 0.0
    if model == Model.POISSON:
        return xlog(c, mu) + xlog(total - c, total - mu)

    def f(c, n):
        return xlog(c, n) + xlog(n - c, n)

    return f(c, n) + f(total - c, whole - n) - f(total, whole)


def zone_llr(area, zone, scan, cases=None):
    cases, zone = area.cases if cases is None else cases, list(zone)
    return llr(
        cases[zone].sum(), area.baseline[zone].sum(), cases.sum(), area.baseline.sum(), scan.model, scan.direction
    )


def fits(area, zone, scan):
    share = area.baseline[list(zone)].sum() / area.baseline.sum()
    return share <= scan.max_percent / 100 + 1e-12 and len(zone) <= (scan.max_regions or len(area))


def links_of(area):
    return {tuple(link) for link in area.regions.graph().links.tolist()}


def parts(zone, links):
    found = [{region} for region in zone]
    for a, b in links:
        touched = [part for part in found if a in part or b in part]
        if a in zone and b in zone and len(touched) == 2:
            found = [part for part in found if part not in touched] + [touched[0] | touched[1]]
    return found


def regularity(area, zone, kind):
    zone, people = set(map(int, zone)), area.baseline
    links = [(a, b) for a, b in links_of(area) if a in zone and b in zone]
    v, n = len(zone), people[list(zone)].sum()
    if kind == Regularity.COMBINED:
        three = (Regularity.COMPACTNESS, Regularity.NON_CONNECTIVITY, Regularity.COHESION)
        return math.prod(regularity(area, zone, each) for each in three) ** (1 / 3)
    if kind == Regularity.NON_CONNECTIVITY:
        return 1 if v < 3 else min(len(links) / (3 * (v - 2)), 1)
    if kind == Regularity.WEIGHTED:
        return 1 if v < 3 else min(sum((people[a] + people[b]) / 2 for a, b in links) / (3 * (n - 2 * n / v)), 1)
    if kind == Regularity.COMPACTNESS:
        shapes = area.regions.plane_shapes[list(zone)]
        return min(
            4 * math.pi * shapely.area(shapes).sum() / shapely.GeometryCollection(list(shapes)).convex_hull.length ** 2,
            1,
        )
    if kind == Regularity.DISPERSION:

        def spread(points):
            x, y = np.ptp(points, axis=0)
            return 2 * x * y / (x + y) if x + y else 0

        return 1 - spread(area.regions.plane[list(zone)]) / spread(area.regions.plane)
    cuts = {x for x in zone if len(parts(zone - {x}, links)) > 1}
    value = math.prod(1 - math.exp(-area.expected[x]) for x in cuts)
    sizes = sorted((people[list(part)].sum() for part in parts(zone - cuts, links)), reverse=True)
    return value * math.prod(size / sum(sizes[i:]) if size else 1 for i, size in enumerate(sizes))


def windows(area, scan):
    """For each centre, its (zone, weight) pairs."""
    points = area.regions.plane
    for centre in points:
        found = []
        for ratio, count in getattr(scan, "shapes", [(1, 1)]):
            for angle in np.arange(count) * np.pi / count:
                x, y = (points - centre).T
                gaps = np.hypot((x * np.cos(angle) + y * np.sin(angle)) / ratio, y * np.cos(angle) - x * np.sin(angle))
                weight = (4 * ratio / (ratio + 1) ** 2) ** getattr(scan, "penalty", 0)
                found += [(frozenset(np.flatnonzero(gaps <= gap + 1e-9).tolist()), weight) for gap in gaps]
        yield [(zone, weight) for zone, weight in found if fits(area, zone, scan)]


def flexible_zones(area, scan):
    links, zones = links_of(area), set()
    for centre, point in enumerate(area.regions.plane):
        others = np.argsort(np.hypot(*(area.regions.plane - point).T))[1 : scan.neighbours].tolist()
        for size in range(len(others) + 1):
            zones.update(frozenset((centre, *chosen)) for chosen in itertools.combinations(others, size))
    return [zone for zone in zones if fits(area, zone, scan) and len(parts(zone, links)) == 1]


def mid_p(c, n, rate, model, high):
    def mass(k):
        if model == Model.POISSON:
            return math.exp(-n * rate) * (n * rate) ** k / math.factorial(k)
        return math.comb(int(n), k) * rate**k * (1 - rate) ** (n - k)

    lower = sum(mass(k) for k in range(int(c))) + mass(int(c)) / 2
    return 1 - lower if high else lower


def random_area(seed, count=None, lattice=False, graph=False):
    """A small map with a few empty regions. With `graph`, its links are random and may leave it in pieces."""
    rng = np.random.default_rng(seed)
    count = count or int(rng.integers(6, 26))
    points = np.array([divmod(i, 5) for i in range(count)], float) if lattice else rng.random((count, 2))
    people = rng.integers(1, 40, count) * (rng.random(count) > 0.12) + (np.arange(count) < 4)
    cases = rng.binomial(people, rng.uniform(0.02, 0.5, count))
    cases[0] = max(cases[0], 1)
    links = [(0, 1), *rng.integers(count, size=(int(rng.integers(count, 3 * count)), 2)).tolist()]
    rules = Neighbours(links=links, replace=True, join_islands=False) if graph else None
    return study_area(shapely.points(points), cases, people, neighbours=rules)


def best(area, scan, maps=None):
    runner, maps = Runner(), area.cases[None] if maps is None else maps
    return scan.prepare(area, runner).simulate("", Given(maps, 1), len(maps), runner, members=True)


def squares(side=5, size=1.0, gap=0.0, origin=(0, 0)):
    cells = [(origin[0] + column * size, origin[1] + row * size) for row in range(side) for column in range(side)]
    return np.array([shapely.box(x + gap / 2, y + gap / 2, x + size - gap / 2, y + size - gap / 2) for x, y in cells])


def everything_passes(sieve, ends, order, stop, within=None):
    """In place of `Sieve.passed`."""
    maps = np.diff([*range(0, sieve.maps, 64), sieve.maps]).tolist()
    lanes = np.array([2**count - 1 for count in maps], np.uint64).view(np.int64)
    return Passed(
        np.repeat(lanes[:, None], len(ends) - 1, axis=1), np.tile(np.diff(ends).astype(np.int32), (len(maps), 1))
    )
