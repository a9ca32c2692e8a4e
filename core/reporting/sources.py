"""What an answer rests on: its data, how they were narrowed down, and what they were adjusted for."""

from __future__ import annotations

from typing import Any

from ..results.answer import Answer, Narrowing
from ..settings.maps import CASE_VALUE, CASES, CONTROLS, EXPECTED, POPULATION
from ..settings.setting import Setting
from ..text import amount, number, tr

_LONGEST_FILTER = 120


def counted(answer: Answer, role: Setting, total: float) -> str:
    """A total, and where its numbers came from."""
    field, origin = answer.given(role), answer.origins.get(role.name)
    source = (origin.account if origin else "") or (field and tr('The field "{field}".').format(field=field))
    if role is EXPECTED and field == "expected" and origin and origin.computed:  # the account is the population's
        source = tr("Computed from {source}").format(source=source[0].lower() + source[1:])
    return f"{amount(total if total != total else round(total, 2))}. {source}".strip()


def has_controls(answer: Answer) -> bool:
    return bool(answer.given(CONTROLS) or answer.given(CASE_VALUE))


def strata_of(answer: Answer, role: Setting = EXPECTED) -> list[str] | None:
    """Those that the expected cases allow for, or else the numbers of this role; None where that is not known."""
    if expected := answer.origins.get(EXPECTED.name):
        return None if expected.computed is False else expected.strata
    origin = answer.origins.get((CASES if answer.algorithm == "satscan" else role).name)
    return origin.strata if origin else None


def baseline_facts(answer: Answer) -> list[list[str]]:
    """What undated cases were compared with, and what that adjusts for."""
    area, strata = answer.area, strata_of(answer)
    adjusted = tr("Nothing. Differences in age, sex or other factors may explain a cluster.")
    if has_controls(answer):
        role = CONTROLS if answer.given(CONTROLS) else CASES
        fact = [tr("Controls"), counted(answer, role, area.baseline - area.cases)]
        adjusted = tr("Nothing, unless the controls were matched to the cases.")
    elif not area.by_expected:
        fact = [tr("Population"), counted(answer, POPULATION, area.baseline)]
    else:
        fact = [tr("Expected cases"), counted(answer, EXPECTED, area.baseline)]
        if abs(area.baseline - area.cases) > 0.01 * area.cases:
            fact[1] += f" {tr('The results scale them to the total of the cases.')}"
        if strata:
            adjusted = tr("{strata}, by indirect standardisation.").format(strata=", ".join(strata))
        elif strata is None:
            adjusted = tr("Whatever the expected cases allow for. The layer does not say how they were made.")
    return [fact, [tr("Adjusted for"), adjusted]]


def adjustment(answer: Answer) -> str:
    """The same in a sentence."""
    strata = strata_of(answer)
    if has_controls(answer):
        return tr("Not adjusted, unless the controls were matched to the cases.")
    if not answer.area.by_expected or strata == []:
        return tr("Not adjusted for age, sex or other factors.")
    if strata is None:
        return tr("Adjusted only for what the expected cases allow for.")
    return tr("Adjusted for {strata}.").format(strata=", ".join(strata))


def narrowings_of(answer: Answer) -> list[Narrowing]:
    """The filters and selections of every source."""
    own = answer.input.narrowings if answer.input else []
    return [*own, *(each for origin in answer.origins.values() for each in origin.narrowings)]


def narrowing_texts(answer: Answer) -> list[str]:
    texts = dict.fromkeys(narrowing_text(*each) for each in narrowings_of(answer))
    return [text if len(text) <= _LONGEST_FILTER else f"{text[:_LONGEST_FILTER]}…" for text in texts]


def narrowing_text(kind: str, value: Any) -> str:
    if kind == "filter":
        return tr("Filtered by: {filter}.").format(filter=value)
    text = tr("Only the selected features: {count}.") if kind == "selected" else tr("Only the first features: {count}.")
    return text.format(count=number(value))


def layer_account(name: str, file: str, narrowings: list[Narrowing]) -> str:
    """A layer, and how it was narrowed down."""
    return " ".join([f'"{name}" ({file}).' if file else f'"{name}".', *(narrowing_text(*each) for each in narrowings)])
