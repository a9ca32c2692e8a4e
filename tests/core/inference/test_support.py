import numpy as np
import plain
import pytest
import shapely

from zonescan import core
from zonescan.core import Averaged, Inference, Model, analyse, study_area
from zonescan.core.scans import NAMES

pytestmark = pytest.mark.quick

QUICK = Inference(99, resamples=0)
BLOCK = [27, 28, 35, 36, 37]


@pytest.mark.parametrize("name", NAMES)
def test_every_scan_supports_the_planted_regions_and_no_others(name):
    area = study_area(plain.squares(8), [60 if at in BLOCK else 20 for at in range(64)], np.full(64, 1e4))
    support = analyse(area, getattr(core, name.capitalize())(), QUICK).columns()["zs_support"]
    assert np.flatnonzero(support > 0.8).tolist() == np.flatnonzero(support > 0.2).tolist() == BLOCK


def test_support_is_empty_where_nothing_is_significant():
    area = study_area(plain.squares(8), [21 if at in BLOCK else 20 for at in range(64)], np.full(64, 1e4))
    assert np.isnan(analyse(area, Averaged(), QUICK).columns()["zs_support"]).all()


def test_where_each_region_is_a_person_support_follows_the_place_and_not_the_cases():
    rng = np.random.default_rng(2)
    places = rng.random((400, 2))
    inside = np.hypot(*(places - 0.4).T) < 0.2
    ill = rng.random(400) < np.where(inside, 0.75, 0.1)
    area = study_area(shapely.points(places), ill, np.ones(400))
    support = analyse(area, Averaged(Model.BERNOULLI), QUICK).columns()["zs_support"]
    assert support[inside & ~ill].mean() > 0.3
    assert support[~inside & ill].mean() < 0.2
    assert support[inside].mean() > 0.6
