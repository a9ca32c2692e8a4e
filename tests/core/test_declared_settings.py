import re
from enum import IntEnum

import numpy as np
import plain
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tools.develop.package import ROOT
from zonescan import core
from zonescan.core.questions import methods, question_of
from zonescan.core.satscan.settings import PARAMETERS

pytestmark = pytest.mark.quick

OWN = [(kind, each) for kind in (*methods(), core.Inference) for each in kind.parameters()]
CHOICES = [(kind, each) for kind, each in OWN if isinstance(each.kind, type) and issubclass(each.kind, IntEnum)]


def test_a_choice_may_be_named():
    area, quick = plain.random_area(1, 30), core.Inference(19, 1, resamples=0)
    named = core.analyse(area, core.Circular(model="Poisson", direction="low"), quick)
    assert not named.clusters[0].high
    assert named.record() == core.analyse(area, core.Circular(direction=core.Direction.LOW), quick).record()
    assert core.Circular(model="bernoulli").model is core.Model.BERNOULLI
    assert core.Neighbours("rook").contiguity is core.Contiguity.ROOK


@given(st.sampled_from(CHOICES), st.data())
def test_each_choice_is_the_same_by_name_and_by_number(declared, data):
    kind, setting = declared
    choice = data.draw(st.sampled_from(list(setting.kind)))
    spellings = choice.name, choice.name.lower().replace("_", "-"), int(choice), float(choice), np.int8(choice)
    assert {kind(**{setting.name.lower(): each}) for each in spellings} == {kind(**{setting.name.lower(): choice})}
    assert len(setting.titles()) == len(setting.kind)


@given(st.sampled_from(OWN), st.sampled_from(["other", "", "7", float("nan"), -1e20, [1], 1j]))
def test_what_is_no_value_of_a_setting_is_refused_by_its_name(declared, value):
    kind, setting = declared
    if (setting.name, value) != ("SEED", -1e20):
        with pytest.raises(core.InputError, match=setting.name):
            kind(**{setting.name.lower(): value})


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: core.Circular(model=2), r"MODEL is 2\. .*poisson \(0\), bernoulli \(1\)"),
        (lambda: core.Watch(direction="low"), "only for high counts"),
        (lambda: core.Inference(replications=99.5), "whole number"),
        (lambda: core.Flexible(restricted="no"), "RESTRICTED"),
        (lambda: core.read_counts({"id": [1]}, [1], table_id="id", absent="nothing"), "ABSENT"),
        (lambda: core.analyse(plain.random_area(1, 10), "circular"), "such as Averaged"),
    ],
)
def test_a_refusal_says_what_to_give(make, words):
    with pytest.raises(core.InputError, match=words):
        make()


def test_the_reference_has_every_parameter_and_output_with_its_default():
    pages = "".join(
        (ROOT / "docs" / name).read_text(encoding="utf-8") for name in ("reference.md", "data.md", "satscan.md")
    )
    rows = [cells for line in pages.splitlines() if len(cells := line.split("|")[1:-1]) == 3]
    declared = [(method, each) for method in methods() for each in question_of(method).parameters(method)]
    outputs = [each for method in methods() for each in question_of(method).outputs(method)]
    assert {each.name for each in (*(own for _, own in declared), *PARAMETERS, *outputs)} <= set(
        re.findall(r"`(\w+)", pages)
    )
    wrong = set()
    for _, each in declared:
        defaults = " ".join(cells[1] for cells in rows if f"`{each.name}`" in cells[0])
        if (
            each.kind in (int, float)
            and each.default
            and f"{each.default:g}" not in re.findall(r"\d+(?:\.\d+)?", defaults)
        ):
            wrong.add((each.name, each.default))
    assert wrong == set()
