import plain

from zonescan.core import (
    Combined,
    Direction,
    Inference,
    analyse,
)


def test_a_combined_scan_is_its_parts_on_the_same_draws():
    area, inference = plain.random_area(4, 40), Inference(replications=99, resamples=0)
    result = analyse(area, Combined(max_regions=8, direction=Direction.BOTH), inference)
    alone = [analyse(area, part, inference) for part in result.parts]
    assert result.null["parts"] == [each.null["maxima"] for each in alone]
    assert all(part.max_regions <= 8 and part.direction == Direction.BOTH for part in result.parts)
    assert result.clusters[0].members == alone[result.clusters[0].part].clusters[0].members
    assert result.p_value >= min(each.p_value for each in alone)
