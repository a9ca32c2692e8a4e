"""Each kind of awkward structure, on our own fixtures. Where it is refused, the advice gives the right numbers."""

import numpy as np
import pytest
from layers import CELLS, PLUS, assert_plus, grid, layer_of, rows_of, run, scan, square
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProcessingException,
    QgsProject,
)
from tables import as_text, first_advice, people

PEOPLE = dict(zip(CELLS, people(4, 25).tolist()))
rng = np.random.default_rng(4)
HALVES = {cell: rng.poisson(PEOPLE[cell] * (4e-3 if cell in PLUS else 1e-3), 2).tolist() for cell in CELLS}
CASES = {cell: sum(halves) for cell, halves in HALVES.items()}


@pytest.fixture
def join(tmp_path):
    def join(text, layer=None, **parameters):
        (tmp_path / "t.csv").write_text(text, encoding="utf-8")
        usual = {
            "INPUT": layer or grid(),
            "ID_FIELD": "id",
            "TABLE": str(tmp_path / "t.csv"),
            "TABLE_ID": "k",
            "CASES": "n",
        }
        result = run("counts", **{**usual, **parameters})
        return {
            **result,
            **{
                name: {row["id"]: row.get(name) for row in reversed(rows_of(result["OUTPUT"]))}
                for name in ("cases", "population", "expected")
            },
        }

    return join


def each(make):
    return [row for cell in CELLS for row in make(cell, *HALVES[cell])]


REFUSED = {
    "a total with one case of no sex": (
        "Kön",
        as_text(
            "k,Kön,n", each(lambda c, m, f: [(c, "Samtliga", m + f), (c, "Män", m - (c == "22")), (c, "Kvinnor", f)])
        ),
    ),
    "running totals": (
        "dag",
        as_text(
            "k,dag,n", each(lambda c, m, f: [(c, "2021-01-01", m // 2), (c, "2021-01-02", m), (c, "2021-01-03", m + f)])
        ),
    ),
    "blocks": (
        "block",
        "".join(as_text("k,n", [(c, pick(HALVES[c])) for c in CELLS]) + "\n" for pick in (sum, min, max)),
    ),
    "ranges": ("ikä", as_text("k,ikä,n", each(lambda c, m, f: [(c, "0-64", m), (c, "65+", f), (c, "85+", f // 9)]))),
    "two parents": (
        "län",
        as_text("k,län,n", [*((c, "A", CASES[c]) for c in CELLS), *((c, "B", 90) for c in ("00", "77", "88", "99"))]),
    ),
    "a file pasted twice": ("repeat", as_text("k,n", [*CASES.items(), *CASES.items()])),
    "a rate among the counts": (
        "mått",
        as_text(
            "k,mått,n",
            each(lambda c, m, f: [(c, "antal", m + f), (c, "andel", round(1e5 * (m + f + 0.1) / PEOPLE[c], 2))]),
        ),
    ),
    "withdrawn cases": ("filter", as_text("k,ny,n", [*((c, 0, CASES[c]) for c in CELLS), ("12", -1, -1)])),
    "two breakdowns": (
        "grupp",
        as_text(
            "k,grupp,n",
            each(
                lambda c, m, f: [
                    (c, "män", m),
                    (c, "kvinnor", f),
                    (c, "unga", u := (m + f) * (int(c) % 4 + 1) // 6),
                    (c, "gamla", m + f - u),
                ]
            ),
        ),
    ),
}


@pytest.mark.parametrize("kind", REFUSED)
def test_a_refusals_first_advice_gives_the_right_numbers(join, kind):
    word, text = REFUSED[kind]
    with pytest.raises(QgsProcessingException, match=word) as refusal:
        join(text)
    assert join(text, **first_advice(refusal.value))["cases"] == CASES


def test_adding_up_can_be_insisted_on(join):
    assert sum(join(REFUSED["a file pasted twice"][1], ADD_UP="repeat")["cases"].values()) == 2 * sum(CASES.values())


@pytest.mark.parametrize("mark", ["<5", "*", "Suppressed", "geheim", "1-4"])
def test_a_suppressed_cell_counts_as_what_the_user_says(join, mark):
    text = as_text("k,n", {**CASES, "00": mark}.items())
    with pytest.raises(QgsProcessingException, match="SUPPRESSED") as refusal:
        join(text)
    assert "empty" not in str(refusal.value)
    assert join(text, SUPPRESSED=2)["cases"] == {**CASES, "00": 2}
    assert_plus(scan(grid(numbers="string", cases={"00": mark}), SUPPRESSED=2))


@pytest.mark.parametrize(
    "text",
    [
        as_text("k,n", [("Kod", "Antal fall"), *((f"SE1X{cell}", n) for cell, n in CASES.items())]),
        as_text(
            "k,n",
            [
                row
                for first in "01234"
                for row in [
                    (f"{first}{first} Län", sum(CASES[first + c] for c in "01234")),
                    *((f"... {first}{c} Ort", CASES[first + c]) for c in "01234"),
                ]
            ],
        ),
        "a,b,k\tn\n" + "".join(f"x,y,{cell}\t{n} p\n" for cell, n in CASES.items()),
        as_text("k,n", [*CASES.items(), ("Riket", sum(CASES.values()))]),
    ],
)
def test_prefixes_indents_packed_columns_and_totals_in_any_language(join, text):
    result = join(text)
    assert (result["cases"], result["UNMATCHED_ROWS"], result["warnings"]) == (CASES, 0, "")


def test_a_key_of_two_columns(join):
    text = as_text("row,k,n", [(cell[0], cell[1], n) for cell, n in CASES.items()])
    assert join(text, TABLE_PARENT="row")["cases"] == CASES
    rows = [(square(1000 * int(c[0]), 1000 * int(c[1])), c, f"Län {c[0]}", "ABCDE"[int(c[1])]) for c in CELLS]
    layer = layer_of("Polygon?crs=EPSG:32723&field=id:string&field=wide:string&field=name:string", rows)
    text = as_text("row,k,n", [(f"LAN {cell[0]}", "abcde"[int(cell[1])], n) for cell, n in CASES.items()])
    with pytest.raises(QgsProcessingException, match="PARENT_FIELD"):
        join(text, layer, ID_FIELD="name")
    assert join(text, layer, ID_FIELD="name", PARENT_FIELD="wide", TABLE_PARENT="row")["cases"] == CASES


@pytest.mark.parametrize(("absent", "value"), [(1, 0), (2, None)])
def test_what_an_absent_row_means(join, absent, value):
    assert join(as_text("k,n", list(CASES.items())[1:]), ABSENT=absent)["cases"]["00"] == value


def test_a_list_of_cases_is_adjusted_by_a_second_table(join, tmp_path):
    (tmp_path / "p.csv").write_text(
        as_text("area,band,people", each(lambda c, m, f: [(c, "0-64", 900), (c, "65+", 100 + int(c))]))
    )
    text = as_text(
        "k,age", each(lambda c, m, f: [(c, 30 + at % 30) for at in range(m)] + [(c, 65 + at % 30) for at in range(f)])
    )
    second = {"POPULATION_TABLE": str(tmp_path / "p.csv"), "POPULATION_ID": "area", "POPULATION": "people"}
    result = join(text, CASES="", STRATA="age", POPULATION_STRATA="band", **second)
    young, old = np.sum(list(HALVES.values()), axis=0)
    assert (result["cases"], result["population"]["44"]) == (CASES, 1044)
    assert result["expected"]["44"] == pytest.approx(young / 25 + old * 144 / sum(100 + int(c) for c in CELLS))


def test_a_second_join_for_the_population_keeps_the_cases(join):
    result = join(
        as_text("k,p", PEOPLE.items()), join(as_text("k,n", CASES.items()))["OUTPUT"], CASES="", POPULATION="p"
    )
    assert (result["cases"], result["population"]) == (CASES, PEOPLE)


def country(*more, kind="Polygon", shape=square, crs="EPSG:32723"):
    rows = [(shape(500_000 + 1000 * int(c[1]), 8_000_000 + 1000 * int(c[0])), c, CASES[c], PEOPLE[c]) for c in CELLS]
    return layer_of(f"{kind}?crs={crs}&field=id:string&field=cases:double&field=population:double", [*rows, *more])


def best(result):
    return result["clusters"][0]["members"], pytest.approx(result["clusters"][0]["llr"])


def test_a_regions_features_count_once_and_all_get_the_result(join):
    islands = [(square(502_000 + 30 * at, 8_002_000, 10), "22", CASES["22"], PEOPLE["22"]) for at in range(4)]
    with pytest.raises(QgsProcessingException, match=r"5 features \(22\)") as refusal:
        scan(country(*islands), ID_FIELD=None)
    result = scan(country(*islands), **first_advice(refusal.value))
    assert best(result) == best(scan(country()))
    assert [row["zs_cluster"] for row in rows_of(result["OUTPUT"]) if row["id"] == "22"] == [1] * 5
    joined = join(as_text("k,n", CASES.items()), country(*islands))["OUTPUT"]
    assert sum(row["cases"] or 0 for row in rows_of(joined)) == sum(CASES.values())
    assert best(scan(joined, ID_FIELD=None)) == best(result)


def test_namesakes_with_counts_of_their_own_stay_apart():
    layer = country()
    layer.dataProvider().changeAttributeValues({25: {0: "00"}})
    result = scan(layer)
    assert (result["area"]["regions"], "stay separate" in result["warnings"]) == (25, True)


def test_a_polygon_over_its_parts_is_refused_and_a_filter_mends_it():
    layer = country((square(500_000, 8_000_000, 2000), "wide", 50, 1e6))
    with pytest.raises(QgsProcessingException, match=r"cover others.*wide.*Filter"):
        scan(layer)
    layer.setSubsetString("\"id\" <> 'wide'")
    assert best(scan(layer)) == best(scan(country()))


def point(x, y):
    return f"POINT({x} {y})"


def test_numbers_that_cannot_be_right_are_named():
    assert "features: 03" in scan(grid(cases={"03": 9999}))["warnings"]
    result = scan(country(("POINT(0 0)", "lost", 500, 600), kind="Point", shape=point))
    assert ("0, 0" in result["warnings"], best(result)) == (True, best(scan(country(kind="Point", shape=point))))
    rates = {cell: round(1e5 * CASES[cell] / PEOPLE[cell] + 300) for cell in CELLS}
    assert "looks like a rate" in scan(grid(cases=rates, population=PEOPLE))["warnings"]
    dotted = {cell: 900 if cell < "10" else 2.345 for cell in CELLS}
    with pytest.raises(QgsProcessingException, match="dots for thousands"):
        scan(grid(population=dotted))


def test_a_map_across_the_edge_of_web_mercator_is_whole():
    edge = 20037508.342789244
    layer = grid("Point", "EPSG:3857", shape=lambda x, y: point((x - 502_500 + 2 * edge) % (2 * edge) - edge, y))
    assert_plus(scan(layer))


def test_points_are_counted_once_in_any_crs_and_those_outside_are_reported():
    to_degrees = QgsCoordinateTransform(
        *map(QgsCoordinateReferenceSystem, ("EPSG:32723", "EPSG:4326")), QgsProject.instance()
    )
    places = [(500_500, 8_000_500)] * 3 + [
        (501_000, 8_001_500),
        (502_000, 8_002_000),
        (504_500, 8_004_200),
        (400_000, 8_000_000),
    ]
    points = layer_of(
        "Point?crs=EPSG:4326", [*((to_degrees.transform(QgsPointXY(*xy)).asWkt(),) for xy in places), (None,)]
    )
    bowtie = "POLYGON((504000 8004000,505000 8004000,504000 8005000,505000 8005000,504000 8004000))"
    result = run("counts", INPUT=grid(geometry={"44": bowtie}), POINTS=points)
    cases = {row["id"]: row["cases"] for row in rows_of(result["OUTPUT"])}
    assert (sum(cases.values()), cases["00"], cases["44"], cases["04"], result["UNMATCHED_ROWS"]) == (6, 3, 1, 0, 2)
    assert "outside every region, which are not counted: 1" in result["warnings"]


def test_cases_and_controls_as_fields_as_people_and_as_people_in_polygons():
    bernoulli = best(scan(grid(population=dict.fromkeys(CELLS, 20)), MODEL=1))
    controls = grid(population={cell: 8 if cell in PLUS else 18 for cell in CELLS})
    assert best(scan(controls, POPULATION=None, CONTROLS="population")) == bernoulli
    rows = [
        (
            point(500_500 + 1000 * int(c[1]), 8_000_500 + 1000 * int(c[0])),
            "sjuk" if at < (12 if c in PLUS else 2) else "frisk",
        )
        for c in CELLS
        for at in range(20)
    ]
    persons = layer_of("Point?crs=EPSG:32723&field=status:string", rows)
    alone = scan(persons, CASES="status", CASE_VALUE="Sjuk", POPULATION=None, ID_FIELD=None)
    assert (alone["clusters"][0]["llr"], alone["settings"]["model"]) == (bernoulli[1], 1)
    counted = run("counts", INPUT=grid(), POINTS=persons, CASES="status", CASE_VALUE="sjuk")["OUTPUT"]
    assert best(scan(counted, POPULATION=None, CONTROLS="controls")) == bernoulli
    persons.dataProvider().changeAttributeValues({1: {0: "okänd"}})
    with pytest.raises(QgsProcessingException, match="CONTROL_VALUE = frisk"):
        scan(persons, CASES="status", CASE_VALUE="sjuk", POPULATION=None, ID_FIELD=None)
