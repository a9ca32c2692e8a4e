import pytest
from tables import count, first_advice

from zonescan.core import InputError, Monitor
from zonescan.core.tables.layout.delimited import text_grid
from zonescan.core.tables.reading import Reading
from zonescan.core.tables.rows.joining import Places
from zonescan.core.tables.rows.rows import read_rows

pytestmark = pytest.mark.quick


def read(text, key="id", cases="n", population="", ids=("a", "b", "c"), **options):
    reading, monitor = Reading(key, cases, population, **options), Monitor()
    rows = read_rows(text_grid(text, reading.names, monitor), reading, Places.of(ids), monitor)
    return [rows.region.tolist(), *(values.tolist() for values in rows.values.values())]


@pytest.mark.parametrize("block", ["id,p,n\nc,300,3", "N,P,Id\n3,300,c", "code,p,n\nc,300,3", "id,n,p\nc,3,300"])
def test_a_block_is_read_by_its_own_header(block):
    assert read(f"id,n,p\na,1,100\nb,2,200\n\n{block}\n", population="p") == [[0, 1, 2], [1, 2, 3], [100, 200, 300]]


@pytest.mark.parametrize("header", ["id,p,cases", "id,people,cases"])
def test_a_block_whose_columns_cannot_be_placed_is_refused(header):
    with pytest.raises(InputError, match=r"Line 4.*same columns"):
        read(f"id,n,p\na,1,100\nb,2,200\n{header}\nc,300,3\n", population="p")


@pytest.mark.parametrize("cell", ["205*", "205 (p)", "205†", "205 e", "205[1]"])
def test_a_number_with_a_flag_is_that_number(cell):
    text = f"id,n\na,{cell}\nb,<5\nc,7\n"
    with pytest.raises(InputError, match="suppressed") as refusal:
        count(text)
    assert read(text, suppressed=first_advice(refusal.value)["SUPPRESSED"])[1] == [205, 2, 7]


@pytest.mark.parametrize("cells", [(">100", "3"), ("about 40", "3"), ("29 cases", "3"), ("<5", "10-19")])
def test_a_count_that_is_not_small_is_never_replaced(cells):
    with pytest.raises(InputError, match="not numbers"):
        read("id,n\na,{}\nb,{}\nc,7\n".format(*cells), suppressed=2)


def test_long_names_join_with_their_wider_area():
    names = ["Deaf Smith County", "San Augustine County"]
    text = f"id,w,n\n{names[0]},Texas,1\n{names[1]},Texas,2\n"
    assert read(text, ids=[f"{name}, Texas" for name in names], table_parent="w") == [[0, 1], [1, 2]]


@pytest.mark.parametrize(
    ("cells", "cases", "expected"),
    [
        (["2021-03-01", "2021-03-02", "2021-03-02"], "", [1, 1, 1]),
        (["2021", "2021", "2021"], "", [1, 1, 1]),
        (["<5", "8", "9"], "column 2", [2, 8, 9]),
        (["1987", "8", "9"], "column 2", [1987, 8, 9]),
    ],
)
def test_a_table_with_no_header_keeps_its_first_row(cells, cases, expected):
    ids = ["R00", "R01", "R02"]
    text = "".join(f"{key},{cell}\n" for key, cell in zip(ids, cells))
    assert read(text, "column 1", cases, ids=ids, suppressed=2) == [[0, 1, 2], expected]
    assert len(text_grid(text, [], Monitor())) == 3


def test_a_column_goes_by_its_position():
    assert read(",n\na,1\nb,2\n", "column 1") == [[0, 1], [1, 2]]
    with pytest.raises(InputError, match=r'no column "column 3". Its first row holds: a, 1. Correct the name.$'):
        read("a,1\nb,2\n", "column 1", "column 3")
