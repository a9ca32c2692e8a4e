"""Guessing a population, and doubting one that another field outdoes."""

import numpy as np
import pytest
from tables import as_text, count

from zonescan.core import Monitor
from zonescan.core.tables import Grid, Names, doubt_population, suggest, sure_fields

pytestmark = pytest.mark.quick


@pytest.mark.parametrize(
    ("names", "cases", "people"),
    [
        ("LM68 POPM68 POPF68 POPM88", "", ""),
        ("cases female_cases female_population population", "cases", "population"),
        ("deaths births nonwhite_births deaths_79 births_79", "deaths", "births"),
        ("deaths_74 deaths_79 pop_2010 pop_2020", "", ""),
        ("deaths crimes births pop_2010", "", ""),
        ("event_date observed pop_density pop8", "observed", "pop8"),
        ("male_cases total_cases pop_male pop_total", "total_cases", "pop_total"),
    ],
)
def test_a_field_is_filled_in_only_if_it_is_plainly_the_one(names, cases, people):
    sure = sure_fields(names.split())
    assert (sure["CASES"], sure["POPULATION"]) == (cases, people)


@pytest.mark.parametrize("has_key", [True, False])
def test_the_one_other_number_beside_a_population_is_the_cases(has_key):
    columns = {"fips": range(39001, 39041), "homicides": [3, 0] * 20, "population": range(5000, 5040)}
    fields = {"code": list(columns["fips"])} if has_key else {}
    found = suggest(Grid.of(columns), fields, Monitor())
    assert (found.cases, found.population, "population" in found.of_rows) == ("homicides", "population", True)
    found = suggest(Grid.of({**columns, "thefts": [5, 1] * 20}), fields, Monitor())
    assert (found.cases, found.may_count) == ("", True)


def county(seed, regions=88, drift=0.25, risk=1.0):
    """Cases, their people, and those of another time. A tenth of the regions have the `risk`."""
    rng = np.random.default_rng(seed)
    people = np.ceil(rng.lognormal(11, 1, regions))
    risks = np.where(np.arange(regions) < regions / 10, risk, 1) * rng.lognormal(0, 0.08, regions)
    return rng.poisson(people * risks / 1500), people, np.ceil(people * rng.lognormal(-0.7, drift, regions))


def is_doubted(cases, people, rival):
    doubt_population(cases, people, {"pop_b": rival}, Names("n", "pop_a"), monitor := Monitor())
    return bool(monitor.warnings)


def test_another_years_population_is_doubted():
    assert np.mean([is_doubted(cases, old, people) for cases, people, old in map(county, range(200))]) > 0.9


@pytest.mark.parametrize("risk", [1, 2, 5])
@pytest.mark.parametrize("drift", [0.02, 0.1, 0.5])
@pytest.mark.parametrize("regions", [20, 88, 500])
def test_the_right_one_is_not_even_beside_a_strong_cluster(regions, drift, risk):
    assert sum(is_doubted(*county(seed, regions, drift, risk)) for seed in range(100)) <= 1


def test_nor_where_the_other_group_lives_in_the_cluster_or_is_the_cases_themselves():
    for seed in range(100):
        cases, people, other = county(seed, drift=0.03, risk=4)
        assert not is_doubted(cases, people, other * np.where(np.arange(88) < 8.8, 4, 1))
        assert not is_doubted(cases, people, 2 * cases)


@pytest.mark.parametrize("on_map", [False, True])
def test_the_finding_names_both_for_the_reader(on_map):
    cases, people, old = county(1)
    ids, fields = [f"r{at}" for at in range(88)], {"pop88": people, "pop68": old}
    text = as_text("id,n", zip(ids, cases)) if on_map else as_text("id,n,pop88,pop68", zip(ids, cases, people, old))
    right, wrong = (count(text, ids, population=name, fields=fields if on_map else {})[1] for name in fields)
    assert not right.warnings
    assert wrong.warnings[0].for_reader().startswith('"n" follows "pop88" far more closely than "pop68"')


@pytest.mark.parametrize(
    ("cases", "chosen", "other"),
    [("LF88", "POPM68", "POPF88"), ("LF88", "POPF88", ""), ("LF78", "POPM68", ""), ("n_1968_1988", "POPF88", "")],
)
def test_titles_tell_of_another_year_where_the_numbers_cannot(cases, chosen, other):
    counts, people, _ = county(0)
    rivals = dict.fromkeys(sorted({"POPM68", "POPM88", "POPF88"} - {chosen}), people)
    doubt_population(counts, people, rivals, Names(cases, chosen), monitor := Monitor())
    assert "".join(each.facts["other"] for each in monitor.warnings) == other
