"""Totals, other measures and repeated populations are caught, and tables that only resemble them keep their cases."""

import numpy as np
import pytest
from tables import as_text, count, people

from zonescan.core import InputError

pytestmark = pytest.mark.quick

IDS = [f"r{number}" for number in range(40)]
NAMES = [f"Town{chr(65 + at // 8)}{chr(97 + at % 8)}" for at in range(40)]
PEOPLE = people(5, 40).astype(int)
AGES = ["0-14", "15-64", "65+"]


def drawn(rates, seed=1):
    return np.random.default_rng(seed).poisson(PEOPLE[:, None] * np.array(rates))


def table(labels, cases, population=None, title="g", ids=IDS, sparse=False):
    columns = [cases] if population is None else [cases, np.broadcast_to(population, np.shape(cases))]
    rows = [
        (name, label, *(each[at][level] for each in columns))
        for at, name in enumerate(ids)
        for level, label in enumerate(labels)
        if cases[at][level] or not sparse
    ]
    return as_text(f"id,{title},n" + ",p" * (population is not None), rows)


def advice(text, ids=IDS, **options):
    with pytest.raises(InputError) as caught:
        count(text, ids, **options)
    return caught.value.finding.choices[0][1]


@pytest.mark.parametrize("sparse", [False, True])
@pytest.mark.parametrize("trusted", [(), ["age"]])
def test_a_regions_population_on_each_age_is_taken_once(sparse, trusted):
    cases = drawn([1e-4] * 3) + np.array([0, 1, 0])
    text = table(AGES, cases, PEOPLE[:, None], "age", sparse=sparse)
    assert count(text, IDS, population="p", add_up=trusted)[0].population == pytest.approx(PEOPLE)


def test_a_regions_population_on_each_stratum_is_asked_about():
    text = table(AGES, drawn([1e-3] * 3), PEOPLE[:, None], "age")
    assert advice(text, population="p", strata=["age"]) == {"STRATA": ""}
    assert count(text, IDS, population="p", strata=["age"], add_up=["age"])[0].population == pytest.approx(3 * PEOPLE)


def test_a_population_that_is_repeated_in_all_regions_but_one_is_refused():
    population = np.repeat(PEOPLE[:, None], 3, axis=1)
    population[7, 1] += 9
    with pytest.raises(InputError, match="but not in: r7"):
        count(table(AGES, drawn([1e-3] * 3), population, "age"), IDS, population="p")


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize(
    ("parts", "rate"), [(["a", "b", "c"], 1e-3), (["a", "b", "c"], 1e-4), (["kobiety"], 1e-2), (AGES, 1e-2)]
)
def test_a_total_beside_some_of_its_parts(seed, parts, rate):
    cases = drawn([rate] * (len(parts) + 1), seed)
    assert advice(table(["Razem", *parts], np.c_[cases.sum(axis=1), cases[:, 1:]])) == {"FILTER": "\"g\" = 'Razem'"}


def test_the_people_show_a_total_beside_one_sex():
    women = (PEOPLE * np.random.default_rng(1).normal(0.51, 0.01, 40)).astype(int)
    cases = drawn([2e-5] * 2)
    text = table(["Razem", "kobiety"], np.c_[cases.sum(axis=1), cases[:, 0]], np.c_[PEOPLE, women])
    assert advice(text, population="p") == {"FILTER": "\"g\" = 'Razem'"}
    text = table(["mez", "kobiety"], cases, np.c_[PEOPLE - women, women])
    assert count(text, IDS, population="p")[0].population == pytest.approx(PEOPLE)


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("rate", [1e-4, 1e-3, 1e-2])
def test_a_rate_or_a_population_among_the_cases(seed, rate):
    cases = drawn([rate], seed)[:, 0]
    rates = np.round(1e5 * cases / PEOPLE).astype(int)
    assert advice(table("abc", np.c_[cases, PEOPLE, rates])) == {"FILTER": "\"g\" NOT IN ('b', 'c')"}
    assert advice(table("ac", np.c_[cases, rates], PEOPLE[:, None]), population="p") == {"FILTER": "\"g\" <> 'c'"}
    assert advice(table(["antal", "per100k"], np.c_[cases, rates])) == {"FILTER": "\"g\" <> 'per100k'"}


def test_a_population_among_several_kinds_of_case():
    assert advice(table("abcdef", np.c_[drawn([2e-4] * 5), PEOPLE])) == {"FILTER": "\"g\" <> 'f'"}


@pytest.mark.parametrize("scale", [np.ones(40, int), np.arange(1, 41)])
def test_hand_made_strata_are_never_set_aside(scale):
    cases = np.outer(scale, [10, 20, 30])
    for options in ({}, {"population": "p", "strata": ["g"]}):
        counts, monitor = count(table(AGES, cases, 100 * cases), IDS, **options)
        assert (counts.cases.tolist(), monitor.warnings) == ((60 * scale).tolist(), [])
    assert advice(table("abc", cases)) == {"ADD_UP": "g"}
    assert count(table("MF", np.c_[scale, scale]), IDS)[0].cases.tolist() == (2 * scale).tolist()


@pytest.mark.parametrize("ids", [IDS, NAMES])
def test_a_rare_kind_of_case_is_no_namesake(ids):
    cases = np.c_[drawn([2e-3]) + 4, np.isin(np.arange(40), [3, 9, 20])]
    assert (
        count(table(["local", "imported"], cases, ids=ids, sparse=True), ids)[0].cases.tolist() == cases.sum(1).tolist()
    )
    rows = [(name, "ab"[kind]) for name, own in zip(ids, cases) for kind in (0, 1) for _ in range(own[kind])]
    assert count(as_text("id,outcome", rows), ids, cases="")[0].cases.tolist() == cases.sum(axis=1).tolist()


def test_a_namesake_with_a_regions_cases_is_refused():
    text = table(["north"], drawn([2e-3]) + 4, ids=NAMES) + f"{NAMES[3]},south,30\n"
    assert advice(text, NAMES) == {"FILTER": "\"g\" = 'north'"}


@pytest.mark.parametrize(
    ("labels", "rates"),
    [
        (["local", "imported"], [4e-2, 2e-4]),
        ([2020, 2021], [4e-3, 8e-3]),
        (["2021-03-01", "2021-03-08", "2021-03-15", "2021-03-22"], 2e-3 * 2.0 ** np.arange(4)),
        (list("abcdefg"), 3e-4 * 2.0 ** np.arange(7)),
    ],
)
def test_where_the_counts_may_be_separate_adding_up_comes_first(labels, rates):
    assert advice(table(labels, drawn(rates))) == {"ADD_UP": "g"}


@pytest.mark.parametrize(
    ("labels", "rates"),
    [
        (range(0, 70, 10), 3e-4 * 2.0 ** np.arange(7)),
        (list("abcdefg"), 2e-2 / 2.0 ** np.arange(7)),
        (["ALL", "AML", "CML"], [1e-3] * 3),
        ([f"Q{at % 4 + 1} {2019 + at // 4}" for at in range(8)], [1e-3] * 8),
    ],
)
def test_separate_counts_join_with_no_question(labels, rates):
    cases = drawn(rates)
    assert count(table(labels, cases), IDS)[0].cases.tolist() == cases.sum(axis=1).tolist()


@pytest.mark.parametrize(("title", "labels"), [("g", ["Casos", "Óbitos"]), ("Indicator", ["notified", "admitted"])])
def test_two_measures_of_the_same_people_are_not_added_up(title, labels):
    cases = drawn([1e-3]) + 1
    text = table(labels, np.hstack([cases, np.random.default_rng(2).binomial(cases, 0.1)]), title=title)
    with pytest.raises(InputError, match="different measures") as caught:
        count(text, IDS)
    assert caught.value.finding.choices[0][0] == f'Use only "{labels[0]}"'
    assert (
        count(table(["Local cases", "Imported cases"], drawn([1e-3, 4e-4])), IDS)[0].cases.sum()
        == drawn([1e-3, 4e-4]).sum()
    )
