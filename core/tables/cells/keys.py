"""Matching a table's keys to a map's ids."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from ...errors import InputError
from ...findings import Finding
from ...monitor import Monitor
from ...text import listing, tr
from .numbers import tidy

_PLAIN_MARKS = str.maketrans("’‘`´–—", "''''--")
_CODE = re.compile(r"'?(\d+)(?:[.,]00?)?")
_INDENT = re.compile(r"\s*(?:[.…·_>-]\s*){2,}(?=\w)")
_NAMED_CODE = re.compile(r"(\d+)(?: ?[-–:] ?| )[^\W\d].*")


def key_text(cell: Any) -> str:
    """A key as text. A spreadsheet's 7.0 is "7"."""
    return "" if cell is None else str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell)


def fold(cell: Any) -> str:
    """Text without its padding, letter case and accents."""
    letters = unicodedata.normalize("NFKD", tidy(cell).translate(_PLAIN_MARKS).casefold())
    return "".join(letter for letter in letters if not "\u0300" <= letter <= "\u036f")


def _bare(key: str) -> str:
    return tidy(_INDENT.sub("", key, count=1) if indent(key) else key)


def _digits(key: str, named: bool = False) -> str:
    match = _CODE.fullmatch(_bare(key)) or (named and _NAMED_CODE.fullmatch(_bare(key)))
    return match[1] if match else ""


def _code(key: str, named: bool = False) -> str:
    digits = _digits(key, named)
    return digits and (digits.lstrip("0") or "0")


def _named_code(key: str) -> str:
    return _code(key, True)


def _cased(key: str) -> str:
    return unicodedata.normalize("NFC", _bare(key).casefold())


def _six_digits(key: str) -> str:
    """Brazil's municipal codes come with and without a seventh, check digit."""
    digits = _digits(key, True)
    return digits[:6] if len(digits) in (6, 7) else ""


def indent(key: str) -> int:
    """How far a key is set in under another, by dots or dashes."""
    found = _INDENT.match(key)
    return len(found[0].rstrip()) if found else 0


def _prefix(texts: Sequence[str]) -> str:
    """What nearly all of these codes have in front of their last digits, as "0500000US" in a census table."""
    fronts = Counter(found[1] for text in texts if (found := re.fullmatch(r"(\S*[^\d\s.,])\d+", tidy(text))))
    return next((front for front, times in fronts.most_common(1) if times > 0.7 * len(texts)), "")


def match_keys(keys: Iterable[str], ids: Sequence[Any], exact: bool, monitor: Monitor) -> dict[str, int]:
    """Each key's region, by the strictest rule that finds one. Keys that match nothing are left out.

    Where ids repeat, it is the first that has the id.
    """
    keys, names = sorted(set(keys)), [key_text(name) for name in ids]
    rules: list[tuple[str, Callable[[str], str]]] = [
        (tr("exactly"), str),
        (tr("ignoring padding"), _bare),
        (tr("ignoring letter case"), _cased),
        (tr("ignoring accents"), lambda key: fold(_bare(key))),
        (tr("as numbers, ignoring leading zeros"), _code),
        (tr("by the code in front of the name"), _named_code),
    ]
    lengths = {frozenset(len(_digits(text, True)) for text in side) - {0} for side in (keys, names)}
    if lengths == {frozenset({6}), frozenset({7})}:
        rules.append((tr("by the first six digits of their code, without the check digit"), _six_digits))

    fronts = [_prefix(side) for side in (keys, names)]
    if bool(fronts[0]) != bool(fronts[1]):
        front = max(fronts)
        rules.append(
            (tr('without "{text}" in front').format(text=front), lambda key: _code(tidy(key).removeprefix(front)))
        )

    matched: dict[str, int] = {}
    for how, form in rules[:1] if exact else rules:
        if len(matched) == len(keys) or (matched and (how, form) in rules[6:]):
            break
        regions: dict[str, list[int]] = defaultdict(list)
        for region, name in enumerate(names):
            if not any(names[other] == name for other in regions[form(name)]):
                regions[form(name)].append(region)
        regions.pop("", None)
        found = {key: regions[form(key)] for key in keys if key not in matched and form(key) in regions}
        if form in (_named_code, _six_digits):  # one side must be a bare code: "25 de Mayo" is not "25 de Julio"
            found = {key: some for key, some in found.items() if _digits(key) or _digits(names[some[0]])}
        doubtful = [
            f'"{key}" ({listing(names[r] for r in several)})' for key, several in found.items() if len(several) > 1
        ]
        if doubtful:
            message = (
                "These keys match more than one region: {keys}. Choose an {ID_FIELD} whose values are unique, such "
                "as a code, or spell the keys as the map does. {EXACT_KEYS} turns loose matching off."
            )
            raise InputError(Finding("ambiguous_keys", message, keys=listing(doubtful)))
        if found:
            key, (region,) = next(iter(found.items()))
            message = 'Keys matched {how}: {count}, such as "{key}" to "{name}".'
            monitor.note(Finding("keys_matched", message, how=how, count=len(found), key=key, name=names[region]))
        matched.update({key: region for key, (region,) in found.items()})

    spellings = defaultdict(set)
    for key, region in matched.items():
        spellings[region].add(_cased(key))
    merged = [" = ".join(sorted(forms)) for forms in spellings.values() if len(forms) > 1]
    if merged:
        message = (
            "These different keys were taken for one region, and added up: {keys}. If they are not, use {EXACT_KEYS}."
        )
        monitor.warn(Finding("keys_merged", message, keys=listing(merged)))
    return matched
