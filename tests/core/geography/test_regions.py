import itertools

import numpy as np
import plain
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from zonescan.core import (
    Contiguity,
    InputError,
    Monitor,
    Neighbours,
    study_area,
)
from zonescan.core.geography.graph import components
from zonescan.core.geography.regions import Regions
from zonescan.core.geography.shapes import repair, voronoi_cells
from zonescan.core.geography.sphere import EARTH_RADIUS, EqualArea

pytestmark = pytest.mark.quick


def test_the_order_of_regions_in_one_place_ignores_their_cases():
    points, cases = shapely.points([(i % 2, 0) for i in range(40)]), np.arange(40)
    rows = [study_area(points, each, np.full(40, 99)).regions.rows.tolist() for each in (cases, cases[::-1])]
    assert rows[0] == rows[1]
    assert abs(np.corrcoef(rows[0][:20], range(20))[0, 1]) < 0.5


def links(shapes, contiguity=Contiguity.QUEEN, geographic=False, kind="borders", **rules):
    regions = Regions(shapes, geographic=geographic, neighbours=Neighbours(contiguity, **rules))
    return {tuple(sorted(pair)) for pair in regions.rows[getattr(regions.graph(), kind)].tolist()}


def counts(shapes, **options):
    return tuple(len(links(shapes, each, **options)) for each in Contiguity)


def test_a_border_needs_no_shared_vertex():
    assert counts([shapely.box(0, 0, 3, 1), shapely.box(1, 1, 2, 2)]) == (1, 1)


def test_two_corners_are_no_border():
    wedge = shapely.Polygon([(0, 1), (2, 1), (1, 0.99)])
    assert counts([shapely.box(0, 1, 2, 2), wedge, shapely.box(0, 0, 2, 1) - wedge]) == (3, 2)


@pytest.mark.parametrize("gap", [0, 0.002, -0.002])
def test_hairline_gaps_and_overlaps(gap):
    assert counts(plain.squares(size=1000, gap=gap, origin=(5e5, 8e6))) == (72, 40)


def test_the_tolerance_can_be_set():
    assert counts(plain.squares(size=1000, gap=0.002), tolerance=0) == (0, 0)
    assert counts(plain.squares(size=1000, gap=10), tolerance=20) == (72, 40)


def test_sloppy_overlaps_and_enclaves_are_neighbours():
    assert counts([shapely.box(0, 0, 2, 2), shapely.box(1.9, 0.5, 4, 2.5), shapely.box(0.5, 0.5, 1, 1)]) == (2, 2)


@given(st.integers(0, 10**6))
def test_links_equal_a_test_of_every_pair(seed):
    rng = np.random.default_rng(seed)
    cells, owner = shapely.segmentize(plain.squares(6), 0.06), rng.integers(14, size=36)
    shapes = [shapely.union_all(cells[owner == each]) for each in np.unique(owner) if each < 11]
    pairs = list(itertools.combinations(range(len(shapes)), 2))
    assert links(shapes) == {(a, b) for a, b in pairs if shapes[a].intersects(shapes[b])}
    assert links(shapes, Contiguity.ROOK) == {(a, b) for a, b in pairs if shapes[a].intersection(shapes[b]).length > 0}


@given(st.integers(0, 10**6))
def test_each_island_joins_its_nearest_region(seed):
    shapes = shapely.buffer(shapely.points(np.random.default_rng(seed).random((25, 2))), 0.05, quad_segs=9)
    borders, bridges = links(shapes), links(shapes, kind="bridges")
    assert components(25, np.array([*borders, *bridges])).max() == 0
    parts = plain.parts(set(range(25)), borders)
    for part in parts:
        if len(part) < max(map(len, parts)):
            ways = [tuple(sorted((a, b))) for a in part for b in set(range(25)) - part]
            assert min(ways, key=lambda way: shapes[way[0]].distance(shapes[way[1]])) in bridges
    assert not links(shapes, kind="bridges", join_islands=False)


def test_a_links_table_adds_or_replaces():
    cells = plain.squares(2)
    assert links(cells, Contiguity.ROOK, kind="links", links=[("0", 3.0)]) == {(0, 1), (0, 2), (0, 3), (1, 3), (2, 3)}
    assert links(cells, kind="links", links=[(0, 3), (3, 0), (1, 1)], replace=True, join_islands=False) == {(0, 3)}


def test_links_to_unknown_or_repeated_ids():
    monitor = Monitor()
    Regions(plain.squares(2), list("abcd"), neighbours=Neighbours(links=["ad", "az"])).graph(monitor)
    assert monitor.warnings[0].endswith("values: z.")
    with pytest.raises(InputError, match="ID_FIELD"):
        Regions(plain.squares(2), list("abcd"), neighbours=Neighbours(links=["xy"])).graph()
    with pytest.raises(InputError, match="share: a"):
        Regions(plain.squares(2), list("abca"), neighbours=Neighbours(links=["ab"])).graph()


@pytest.mark.parametrize("form", ["cut", "jumping", "past 180"])
def test_a_map_across_the_180th_meridian_is_one_piece(form):
    cells = plain.squares(origin=(177.5, -18))
    wrapped = {
        "past 180": cells,
        "jumping": shapely.transform(cells, lambda xy: xy - np.outer(xy[:, 0] > 180, [360, 0])),
        "cut": [
            (cell & shapely.box(0, -90, 180, 90)).buffer(0)
            | shapely.transform(cell & shapely.box(180, -90, 200, 90), lambda xy: xy - [360, 0]).buffer(0)
            for cell in cells
        ],
    }[form]
    regions = Regions(wrapped, geographic=True)
    assert counts(wrapped, geographic=True) == (72, 40)
    assert regions.centroids == pytest.approx(regions.take(shapely.get_coordinates(shapely.centroid(cells)).T).T)
    assert regions.outline([1, 2, 3]).area == pytest.approx(3)
    assert (regions.outline([1, 2, 3]).bounds[0] < 0) == (form != "past 180")


def test_a_map_of_the_whole_globe_closes_at_the_back():
    belt = [shapely.box(x, 0, x + 30, 10) for x in range(-180, 180, 30)]
    assert counts(belt, geographic=True) == (12, 12)
    assert counts(belt) == (11, 11)


def test_points_around_a_pole_have_their_true_neighbours():
    ring = [(lon, 80) for lon in range(-180, 180, 30)]
    expected = {(i, 12) for i in range(12)} | {tuple(sorted((i, (i + 1) % 12))) for i in range(12)}
    assert links(shapely.points([*ring, (0, 89.9)]), geographic=True) == expected


def test_distances_on_the_globe_are_great_circles():
    regions = Regions(shapely.points([(0, 70), (2, 70), (0, 71)]), geographic=True)
    space = regions.space[np.argsort(regions.rows)]
    assert np.linalg.norm(space[1:] - space[0], axis=1) == pytest.approx([76_060, 111_195], rel=1e-3)


def test_the_plane_keeps_areas_and_can_be_undone():
    cell = shapely.segmentize(shapely.box(20, 60, 25, 65), 0.05)
    projection = EqualArea.centred_on(np.array([shapely.box(0, 40, 30, 70)]))
    flat = shapely.transform(cell, projection.forward)
    assert flat.area == pytest.approx(
        EARTH_RADIUS**2 * np.radians(5) * (np.sin(np.radians(65)) - np.sin(np.radians(60))), rel=1e-5
    )
    assert shapely.transform(flat, projection.inverse).equals_exact(cell, 1e-9)


def test_repair_keeps_all_the_ground():
    bowtie = shapely.Polygon([(0, 0), (2, 2), (2, 0), (0, 2)])
    doubled = shapely.MultiPolygon([shapely.box(0, 0, 2, 2), shapely.box(1, 0, 3, 2)])
    shapes, mended = repair(np.array([bowtie, shapely.box(0, 0, 1, 1), doubled]))
    assert (shapely.area(shapes).tolist(), mended.tolist()) == ([2, 1, 6], [0, 2])


@pytest.mark.parametrize(
    "points",
    [
        [(0, 0), (1, 0)],
        [(0, 0), (1, 1), (2, 2)],
        [(0, 0), (0, 0), (1, 0), (0, 1)],
        [(3, 3)] * 2,
        [divmod(i / 10, 0.5) for i in range(25)],
    ],
)
def test_every_point_lies_in_its_cell(points):
    assert shapely.contains(voronoi_cells(np.array(points, float)), shapely.points(points)).all()
