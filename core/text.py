"""Translation of users' messages, without Qt: the plugin supplies the translator."""

from __future__ import annotations

from collections.abc import Callable, Iterable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str) -> str:
    """Translate a string literal. Placeholders are named, and filled in with `format` afterwards."""
    return _translate(text)


def translate(text: str) -> str:
    """Translate a text that is a literal of `tr` elsewhere."""
    return _translate(text)


def translation_notice() -> str:
    """Where a translation came from; nothing in English."""
    return "" if tr("en") == "en" else tr("This translation is machine-made, and no person has reviewed it.")


def listing(names: Iterable[object], most: int = 10) -> str:
    """Name the first few items, and count the rest."""
    texts = [str(name) for name in names]
    if len(texts) <= most:
        return ", ".join(texts)
    return tr("{names} and {count} more").format(names=", ".join(texts[:most]), count=len(texts) - most)


def number(value: float | None, decimals: int = 0) -> str:
    """Write a number with the language's marks for thousands and decimals."""
    if value is None:
        return "–"
    pattern = tr("1,000.5")
    return f"{value:,.{decimals}f}".translate({ord(","): pattern[1], ord("."): pattern[5]})


def amount(value: float | None) -> str:
    """Write a count, with decimals only where it has them."""
    return number(value, 0 if value is None or value == round(value) else 2)


def probability(p: float | None) -> str:
    """Write a p-value with enough digits that it never reads as zero."""
    if p is None or p >= 0.00095:
        return number(p, 3)
    return f"{p:.1g}".replace(".", tr("1,000.5")[5])


def percentage(share: float) -> str:
    """Write a share in percent, with a decimal only where it is small."""
    return number(100 * share, int(0 < share < 0.02))
