import pytest

pytestmark = pytest.mark.quick


@pytest.mark.parametrize(
    ("message", "shown"),
    [
        ("A longer PERIOD may help.", 'A longer "Period" may help.'),
        ("It is as long as MAX_PERIODS allows.", 'It is as long as "Longest cluster, in periods" allows.'),
        ("The map's and the table's: check TABLE_ID.", """The map's and the table's: check "Its regions"."""),
        ("""No "DATE" or 'PERIOD' (DATE).""", """No "DATE" or 'PERIOD' ("Date")."""),
        ("It has: ID, CASES, WEST END. Check CASES.", 'It has: ID, CASES, WEST END. Check "Cases".'),
        ("Check the CRS of data/TABLE.csv.", "Check the CRS of data/TABLE.csv."),
    ],
)
def test_parameters_are_named_by_their_controls_and_the_users_words_stay(panel, message, shown):
    assert panel.setup.worded(message) == shown
