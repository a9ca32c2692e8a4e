import ast
import pickle

import pytest

from tools.develop.package import ROOT
from tools.develop.translations import source_texts
from zonescan.core import Finding, InputError
from zonescan.core.findings import parameters_in

pytestmark = pytest.mark.quick

FINDING = Finding("k", 'Not in "{field}". Set {DATE}, or not.', ("Do so", {"DATE": "d"}), field="{DATE}. CASES")


def test_each_audience_has_its_own_words_and_users_text_stays():
    assert FINDING == 'Not in "{DATE}. CASES". Set DATE, or not.'
    assert str(InputError(FINDING)) == f"{FINDING}\n• Do so: DATE = d"
    assert FINDING.for_panel({"DATE": "Date"}) == 'Not in "{DATE}. CASES". Set "Date", or not.'
    assert FINDING.for_reader() == 'Not in "{DATE}. CASES".'


def test_a_finding_travels_as_data():
    copies = (
        Finding.of(FINDING.plain()),
        pickle.loads(pickle.dumps(FINDING)),
        pickle.loads(pickle.dumps(InputError(FINDING))).finding,
    )
    assert [(each, each.kind, each.choices) for each in copies] == [(FINDING, "k", FINDING.choices)] * 3


def test_a_stored_message_can_only_look_its_facts_up():
    with pytest.raises(KeyError):
        Finding.of({"kind": "k", "message": "{field.__class__}", "facts": {"field": ""}})


def test_every_parameter_that_a_message_names_exists():
    trees = (
        ast.parse(path.read_text(encoding="utf-8"))
        for path in (*ROOT.glob("plugin/**/*.py"), *ROOT.glob("core/**/*.py"))
    )
    calls = [node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Call)]
    names = [each.args[0] for each in calls if getattr(each.func, "id", "") in ("Setting", "Output")]
    known = {
        each.value
        for each in (*names, *(own.value for call in calls for own in call.keywords if own.arg == "name"))
        if isinstance(each, ast.Constant)
    }
    assert {name for text in source_texts() for name in parameters_in(text)} <= known
