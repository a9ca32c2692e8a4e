import plain
import pytest

from zonescan.core import (
    Circular,
    Combined,
    Genetic,
    Inference,
    InputError,
    LimitError,
    Pareto,
    analyse,
)
from zonescan.core.compute.running import Runner


def test_settings_that_cannot_work_are_refused():
    area = plain.random_area(1, 10)
    with pytest.raises(InputError, match="Raise MAX_PERCENT"):
        analyse(area, Circular(max_percent=0.01))
    with pytest.raises(InputError, match="single score"):
        analyse(area, Combined(scans=(Circular(), Pareto())))
    with pytest.raises(LimitError, match="MAX_REGIONS"):
        Genetic(max_regions=0).prepare(plain.random_area(1, 7000), Runner())
    with pytest.raises(LimitError, match="REPLICATIONS"):
        analyse(area, Pareto(), Inference(replications=500_000))
