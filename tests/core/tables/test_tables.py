import csv
import io
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from tables import count

from zonescan.core import InputError, Monitor
from zonescan.core.tables.cells.keys import match_keys
from zonescan.core.tables.cells.numbers import Decimal, read_numbers
from zonescan.core.tables.reading import Gap as Dash

pytestmark = pytest.mark.quick

PLACES = ["São João", "Abaeté", "Ouro, Preto", "Itaú"]


def numbers(*cells, decimal=Decimal.DETECT):
    return read_numbers({"n": cells}, "abcdefghijklmnop", decimal)["n"]


@pytest.mark.parametrize(
    ("cells", "values"),
    [
        ((" 2 ", "1000,0"), [2, 1000]),
        (("1.234", "1.234.567"), [1234, 1234567]),
        (("1.234", "0.5"), [1.234, 0.5]),
        (("1,234.5", "12"), [1234.5, 12]),
        (("1\u00a0234", "1'234", "12,34,567"), [1234, 1234, 1234567]),
        (("1e3", "1,5E+03", "+4", "'7", '="8"', "１２"), [1000, 1500, 4, 7, 8, 12]),
        ((1.234, "5"), [1.234, 5]),
    ],
)
def test_numbers(cells, values):
    assert numbers(*cells) == values


def test_missing_is_never_zero():
    assert all(map(math.isnan, numbers(None, "", "NA", "n/a", "...", "-")))


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        (("1.234", "800"), r'"1.234" \(a\).*DECIMAL'),
        (("3", "<5"), r'not numbers.*"<5" \(b\)'),
        (("1.5", "2,5"), "mixes"),
        (("12¹",), "not numbers"),
        (("12 3",), "not numbers"),
        (("5%",), "not numbers"),
        (("2020-01-02",), "not numbers"),
    ],
)
def test_doubtful_numbers_are_named(cells, message):
    with pytest.raises(InputError, match=message):
        numbers(*cells)


def test_the_setting_or_another_column_settles_the_mark():
    assert numbers("1.234", decimal=Decimal.COMMA) == [1234]
    assert numbers("1.234", decimal=Decimal.POINT) == [1.234]
    assert read_numbers({"a": ["1.234"], "b": ["0,5"]}, "x")["a"] == [1234]


def spell(value, decimals, marks):
    return f"{value:,.{decimals}f}".translate({ord(","): marks[1:], ord("."): marks[0]})


MARKS = st.sampled_from([".", ",", ".,", ",.", ", ", ",\u202f", ".'"])


@settings(max_examples=500)
@given(st.lists(st.integers(0, 10**10), min_size=1, max_size=5), st.integers(0, 4), MARKS)
def test_any_spelling_is_read_right_or_refused_for_its_mark(units, decimals, marks):
    values = [unit / 10**decimals for unit in units]
    cells = [spell(value, decimals, marks) for value in values]
    assert numbers(*cells, decimal=Decimal.POINT if marks[0] == "." else Decimal.COMMA) == pytest.approx(values)
    try:
        read = numbers(*cells)
    except InputError as error:
        assert "DECIMAL" in str(error)
        assert decimals in (0, 3)
    else:
        assert read == pytest.approx(values)


@settings(max_examples=500)
@given(st.text("0123456789.,-+eE '<x\u00a0", max_size=9) | st.text(max_size=5))
def test_no_text_crashes_the_number_reader(text):
    try:
        assert isinstance(numbers(text)[0], float)
    except InputError as error:
        assert '"n"' in str(error)


@pytest.mark.parametrize(
    ("key", "name"),
    [
        (" são  JOÃO ", "São João"),
        ("SAO JOAO", "São João"),
        ("1001", "01001"),
        ("01001", 1001),
        ("7.0", "007"),
        ("310010 ABADIA", "3100104"),
        ("O’Brien", "O'Brien"),
    ],
)
def test_keys_match_loosely(key, name):
    assert match_keys([key], ["elsewhere", name], False, Monitor()) == {key: 1}
    assert match_keys([key], ["elsewhere", name], True, Monitor()) == {}


def test_a_key_with_two_matches_stops_unless_one_is_closer():
    assert match_keys(["PARÁ", "para"], ["Pará", "Para"], False, Monitor()) == {"PARÁ": 0, "para": 1}
    with pytest.raises(InputError, match=r"more than one region.*ID_FIELD"):
        match_keys(["Parà"], ["Pará", "Para"], False, Monitor())
    assert match_keys(["12"], ["123", "120"], False, Monitor()) == {}
    assert match_keys(["25 de Mayo", "12.000"], ["25 de Julio", "12"], False, Monitor()) == {}


@settings(max_examples=300)
@given(
    st.lists(st.tuples(st.integers(0, 3), st.integers(0, 3000), st.integers(1, 10**7)), min_size=1, max_size=9),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]),
    st.sampled_from(",;\t|"),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.sampled_from([".", ".,", ",.", ", "]),
    st.sets(st.sampled_from(["title", "total", "footer", "blank", "upper", "padded", "quoted"])),
)
def test_any_saved_table_is_read_right_or_refused_for_its_mark(rows, encoding, separator, ending, marks, extras):
    lines = [[PLACES[place], spell(n, 0, marks), spell(people, 0, marks)] for place, n, people in rows]
    lines += [["Total", *(spell(sum(row[i] for row in rows), 0, marks) for i in (1, 2))]] * ("total" in extras)
    lines = (
        [["Casos, por município; 2006"], []] * ("title" in extras)
        + [["id", "n", "População"]]
        + [[]] * ("blank" in extras)
        + lines
    )
    lines += [[], ["Fonte: simulação"]] * ("footer" in extras)
    lines = [
        [f" {cell} " if "padded" in extras else cell.upper() if "upper" in extras else cell for cell in line]
        for line in lines
    ]
    file = io.StringIO()
    csv.writer(file, delimiter=separator, lineterminator=ending, quoting=int("quoted" in extras)).writerows(lines)
    try:
        counts, _ = count(file.getvalue().encode(encoding), PLACES, population="População")
    except InputError as error:
        repeats = len({row[0] for row in rows}) < len(rows)
        assert ("DECIMAL" in str(error) and marks[1:] in (".", ",")) or (repeats and '"repeat"' in str(error))
        return
    for index, column in ((1, counts.cases), (2, counts.population)):
        sums = [[row[index] for row in rows if row[0] == place] for place in range(4)]
        if index == 1 or all(len(set(each)) == len(each) for each in sums):  # a repeated population is taken once
            np.testing.assert_array_equal(np.nan_to_num(column), list(map(sum, sums)))
    assert counts.unmatched_rows == 0


def test_unmatched_rows_and_regions_are_all_named():
    counts, monitor = count("id,n\na,1\nz,5\nb,\n")
    np.testing.assert_array_equal(counts.cases, [1, np.nan, np.nan])
    assert [(each.kind, each.facts.get("names") or each.facts["rows"]) for each in monitor.warnings] == [
        ("unmatched", '3 ("z")'),
        ("absent", "c"),
        ("missing_values", "b"),
    ]


def test_rows_as_cases():
    counts, _ = count("id;people;dx\na;10;ALL\na;10;AML\nb;7;ALL\n", "ab", cases="", population="people")
    np.testing.assert_array_equal([counts.cases, counts.population], [[2, 1], [10, 7]])
    assert count("id\na\na\n", cases="")[0].cases.tolist() == [2, 0, 0]
    with pytest.raises(InputError, match="population of: b, c"):
        count("id;people\na;10\na;10\n", cases="", population="people")


def test_subtotals_are_known_by_their_sums():
    counts, monitor = count("id,sex,n\na,M,3\na,F,4\na,Persons,7\nb,M,1\nb,F,1\nb,Persons,2\n", "ab")
    assert counts.cases.tolist() == [7, 2]
    assert '"Persons"' in monitor.warnings[0]
    assert count("id,sex,n\na,M,3\na,F,3\nb,M,1\nb,F,1\n", "ab")[0].cases.tolist() == [6, 2]
    crossed = [
        f"a,{sex},{age},{n * m}"
        for sex, n in (("M", 1), ("F", 2), ("Total", 3))
        for age, m in (("0", 1), ("50", 4), ("All", 5))
    ]
    assert count("\n".join(["id,sex,age,n", *crossed]), "a")[0].cases.tolist() == [15]
    with pytest.raises(InputError, match='"dx" is "ALL" look like subtotals'):
        count("id,dx,n\na,ALL,3\na,AML,1\n")


@pytest.mark.parametrize("text", ["id,n,p,note\na,1,200,5000\nb,2,9\nc,3,9\n", 'id,note,n\na,"x,1\nb,y,2\nc,z",3\n'])
def test_misshapen_rows_get_a_warning(text):
    assert "unlike the others: 2." in count(text)[1].warnings[0]


def test_one_damaged_byte_does_not_change_the_encoding():
    counts, monitor = count("id,n\nSão João,1\nAbaeté,2\nItaú,3\n".encode() + b"x\xff,4\n", PLACES)
    assert np.nansum(counts.cases) == 6
    assert "damaged" in monitor.warnings[0]


def test_indirect_standardisation_passes_over_subtotals():
    text = "id,age,n,p\na,young,1,100\na,old,9,100\na,Total,10,200\nb,YOUNG,3,300\nb,old,1,100\nb,Total,4,400\n"
    counts, _ = count(text, "ab", population="p", strata=["age"])
    assert (counts.cases.tolist(), counts.expected.tolist()) == ([10, 4], [6, 8])


def test_a_dash_is_zero_only_where_the_table_bears_that_out():
    assert count("id,n\na,-\nb,2\nc,0\nTotal,2\n")[0].cases.tolist() == [0, 2, 0]
    for text in ("id,n\na,-\nb,2\nc,0\n", "id,n\na,-\nb,2\nc,1\nTotal,7\n"):
        with pytest.raises(InputError, match="DASH"):
            count(text)
        assert count(text, dash=Dash.ZERO)[0].cases[0] == 0
        assert np.isnan(count(text, dash=Dash.MISSING)[0].cases[0])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("id,n\na,1,5\n", "Line 2.*more cells"),
        ('id,n,note\na,1,"open\nb,2,x\n', "quotation mark"),
        ("id,n,n\na,1,2\n", "more than one column"),
        ("id;cases\na;1\n", 'no column "n".*id, cases'),
        ("id,n\nx,1\n", "No key"),
        ("id,n\na,-3\n", "negative"),
        ("", "empty"),
    ],
)
def test_broken_tables_are_refused(text, message):
    with pytest.raises(InputError, match=message):
        count(text)
