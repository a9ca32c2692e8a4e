"""Maps that are not what they seem."""

import numpy as np
import pytest
import shapely
from tables import people

from zonescan.core import DatedCases, InputError, Monitor, dated_area, study_area
from zonescan.core.geography.regions import Neighbours, Regions

pytestmark = pytest.mark.quick


@pytest.mark.parametrize("count", [40, 2000])
@pytest.mark.parametrize("sign", ["place", "code", "order", "dates"])
def test_a_point_that_sums_others_is_refused(sign, count):
    rng = np.random.default_rng(count)
    xy, own = rng.random((count, 2)) * 1e5, people(2, count)
    parts = np.argsort(np.hypot(*(xy - 5e4).T))[:7] if sign in ("place", "dates") else np.arange(count - 7, count)
    own[parts] *= 10
    weeks = rng.poisson(own[:, None] / 2000, (count, 8))
    ids = [f"77{at - count + 8}" if sign == "code" and at in parts else f"a{at}x" for at in range(count)] + ["770"]
    order = rng.permutation(count + 1) if sign != "order" else np.arange(count + 1)
    shapes, ids = shapely.points(np.vstack([xy, [5e4, 5e4]]))[order], np.array(ids)[order]
    own, weeks = np.append(own, own[parts].sum())[order], np.vstack([weeks, weeks[parts].sum(axis=0)])[order]
    feature, week = np.indices(weeks.shape).reshape(2, -1)
    dated = DatedCases(feature, np.datetime64("2024-01-01") + 7 * week, weeks.ravel())
    with pytest.raises(InputError, match=r"counted twice: 770\."):
        dated_area(shapes, dated, ids=ids) if sign == "dates" else study_area(shapes, weeks.sum(axis=1), own, ids=ids)


@pytest.mark.parametrize("corner", [(6, 47), (-122, 32), (5e5, 53e5)])
@pytest.mark.parametrize("swapped", [1, 15])
def test_features_with_swapped_axes_are_refused(corner, swapped):
    xy = np.random.default_rng(1).random((40, 2)) * 8 + corner
    xy[:swapped] = xy[:swapped, ::-1]
    with pytest.raises(InputError, match=r"swapped.*: 0\b"):
        study_area(shapely.points(xy), np.full(40, 3), people(1, 40), geographic=corner[0] < 180)


def test_degrees_are_no_metres_but_a_floor_plan_is():
    xy = np.random.default_rng(1).random((40, 2)) * 8
    study_area(shapely.points(xy), np.full(40, 3), people(1, 40), kilometre=1000)
    with pytest.raises(InputError, match="degrees"):
        study_area(shapely.points(xy - [50, 20]), np.full(40, 3), people(1, 40), kilometre=1000)


@pytest.mark.parametrize("contiguity", ["queen", "rook"])
@pytest.mark.parametrize("share", [0.1, 1])
def test_slivers_part_no_neighbours(contiguity, share):
    rng, (x, y) = np.random.default_rng(1), np.indices((7, 7)).reshape(2, -1) * 4000
    cells = shapely.box(x, y, x + 4000, y + 4000)
    shrunk = shapely.buffer(cells, -rng.uniform(10, 50, 49) * (rng.random(49) < share))

    def links(shapes, tolerance=None):
        regions = Regions(shapes, neighbours=Neighbours(contiguity, tolerance))
        return {frozenset(each) for each in regions.rows[regions.touching(Monitor())].tolist()}

    assert links(shrunk, 0) < links(shrunk) == links(cells)


def test_a_thin_region_is_no_sliver():
    cells = shapely.box([0, 1000, 1010], 0, [1000, 1010, 2000], 1000)
    assert len(Regions(cells).touching(Monitor())) == 2
