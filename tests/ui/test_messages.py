import pytest

pytestmark = pytest.mark.quick


@pytest.mark.parametrize(
    ("message", "facts", "shown"),
    [
        ("A longer {PERIOD} may help.", {}, 'A longer "Period" may help.'),
        ("{setting} is 0.", {"setting": "MAX_PERIODS"}, '"Longest cluster, in periods" is 0.'),
        ("It has: {names}. Check {CASES}.", {"names": "{DATE}, CASES"}, 'It has: {DATE}, CASES. Check "Cases".'),
        ("{text}", {"text": "Check the CRS of TABLE."}, "Check the CRS of TABLE."),
    ],
)
def test_parameters_are_named_by_their_controls_and_the_users_words_stay(panel, message, facts, shown):
    assert panel.setup.worded({"kind": "k", "message": message, "facts": facts}) == shown
