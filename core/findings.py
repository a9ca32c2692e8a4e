"""What a run finds out about its data. It stays data until someone reads it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from string import Formatter
from typing import Any

from .text import translate

Choice = tuple[str, dict[str, Any]]  # a title, and the parameters that make the choice

_SENTENCE_END = re.compile(r"(?<=\.) ")


class Finding(str):
    """A kind, its facts, and the choices that it offers.

    In its English `message`, {name} is a fact and {NAME} is a parameter; so is the value of a fact called "setting".
    By their names, "cases" and "usual" are counts that may have to be hidden, and "rows" may identify people.
    Programs read warnings as text, so a finding is also a string: the one that Processing shows.
    """

    kind: str
    message: str
    facts: dict[str, Any]
    choices: tuple[Choice, ...]

    def __new__(cls, kind: str, message: str, /, *choices: Choice, **facts: Any) -> Finding:
        facts = {name: value if type(value) in (int, float) else str(value) for name, value in facts.items()}
        finding = super().__new__(cls, _filled(translate(message), facts, {}))
        finding.kind, finding.message, finding.facts, finding.choices = kind, message, facts, choices
        return finding

    @classmethod
    def of(cls, value: str | Mapping[str, Any]) -> Finding:
        """From `plain`'s data, or from a text that has no more to it."""
        if isinstance(value, Finding):
            return value
        if isinstance(value, str):
            return cls("text", "{text}", text=value)
        choices = ((title, settings) for title, settings in value.get("choices", ()))
        return cls(value["kind"], value["message"], *choices, **value["facts"])

    def plain(self) -> dict[str, Any]:
        choices = {"choices": [list(choice) for choice in self.choices]} if self.choices else {}
        return {"kind": self.kind, "message": self.message, "facts": self.facts, **choices}

    def shortened(self, most: int) -> Finding:
        """With no fact longer than so many letters."""
        facts = {name: f"{value[:most]}…" if len(str(value)) > most else value for name, value in self.facts.items()}
        return Finding(self.kind, self.message, *self.choices, **facts)

    def __reduce__(self) -> tuple[Any, ...]:
        return Finding.of, (self.plain(),)

    def for_processing(self) -> str:
        """With parameters' names, and each choice as the parameters to set."""
        ways = (
            f"• {title}: {', '.join(f'{name} = {value}' for name, value in settings.items())}"
            for title, settings in self.choices
        )
        return "\n".join([self, *ways])

    def for_panel(self, labels: Mapping[str, str]) -> str:
        """With the labels of the controls that set the parameters."""
        return _filled(translate(self.message), self.facts, {name: f'"{label}"' for name, label in labels.items()})

    def for_reader(self) -> str:
        """Without the sentences that name a parameter, which are advice for whoever runs the scan."""
        sentences = _SENTENCE_END.split(translate(self.message))
        return _filled(" ".join(each for each in sentences if not parameters_in(each)), self.facts, {})


def parameters_in(message: str) -> list[str]:
    return [name for _, name, _, _ in Formatter().parse(message) if name and name.isupper()]


def _filled(message: str, facts: Mapping[str, Any], labels: Mapping[str, str]) -> str:
    """A stored message may come from anyone, so its names are only looked up: `format` would follow them."""

    def word(name: str) -> str:
        if name == "setting":
            name = facts[name]
        return str(labels.get(name, name) if name.isupper() else facts[name])

    return "".join(text + (word(name) if name else "") for text, name, _, _ in Formatter().parse(message))
