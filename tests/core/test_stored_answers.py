import copy
import json
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from releases import FOLDER, assert_whole, each

from zonescan.core import InputError
from zonescan.core.questions import question_of, report_of
from zonescan.core.records.record import answer_of, record_of, to_json
from zonescan.core.reporting.blocks import Figure, Medium

pytestmark = pytest.mark.quick

TODAYS = [json.loads(path.read_text(encoding="utf-8")) for path in sorted(FOLDER.glob("1.2.0/results/*.json"))]


@each("results/*.json")
def test_a_record_comes_back_whole_from_its_answer(path):
    stored = {**json.loads(path.read_text(encoding="utf-8")), "a note of my own": [1]}
    assert_whole(json.loads(to_json(record_of(answer_of(copy.deepcopy(stored))))), stored)


@settings(max_examples=300)
@given(st.data(), st.sampled_from(["word", [[]], {"a": 1}]))
def test_a_value_of_the_wrong_kind_is_refused_or_harmless(data, wrong):
    part = record = copy.deepcopy(TODAYS[data.draw(st.integers(0, len(TODAYS) - 1))])
    while True:
        key = data.draw(st.sampled_from(sorted(part) if isinstance(part, dict) else range(min(len(part), 3))))
        if not isinstance(part[key], (dict, list)) or not part[key] or key in ("parameters", "narrowings", "shapes"):
            break
        part = part[key]
    if type(part[key]) is not type(wrong):
        part[key] = wrong
    with suppress(InputError):
        report = report_of(answer := answer_of(record))
        blocks = list(report.blocks(Medium.PAGE | Medium.APPENDIX))
        assert all(each.draw().caption for each in blocks if isinstance(each, Figure))
        assert question_of(answer.method).sheets(answer, report)
