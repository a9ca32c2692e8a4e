"""Translation of users' messages, without Qt: the plugin supplies the translator."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from datetime import date, timedelta

TIME_ZERO = date(5000, 1, 1)  # time that is given in plain numbers counts days from this, and is written as numbers

_translate: Callable[[str], str] = str


class Withheld(float):
    """A count that a reader may not see. It is no number, and is written as its `words`."""

    words: str

    def __new__(cls, words: str) -> Withheld:
        withheld = super().__new__(cls, "nan")
        withheld.words = words
        return withheld


class Bound(float):
    """A p-value that a reader may only know to lie on one side of a level. It compares as one on that side."""

    words: str

    def __new__(cls, p: float, level: float) -> Bound:
        bound = super().__new__(cls, level if p <= level else 1.0)
        bound.words = f"{'≤' if p <= level else '>'} {probability(level)}"
        return bound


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
    if value is None or value != value:
        return value.words if isinstance(value, Withheld) else "–"
    pattern = tr("1,000.5")
    return f"{value:,.{decimals}f}".translate({ord(","): pattern[1], ord("."): pattern[5]})


def amount(value: float | None) -> str:
    """Write a count, with decimals only where it has them."""
    return number(value, 0 if value is None or not value % 1 else 2)


def probability(p: float | None) -> str:
    """Write a p-value with enough digits that it never reads as zero."""
    if isinstance(p, Bound):
        return p.words
    if p is None or not p < 0.00095:
        return number(p, 3)
    return f"{p:.1g}".replace(".", tr("1,000.5")[5])


def percentage(share: float) -> str:
    """Write a share in percent, with a decimal only where it is small."""
    return number(100 * share, int(0 < share < 0.02))


def day_text(day: str, short: bool = False) -> str:
    """Write an ISO date as people do."""
    return span_text(day, day, short)


def is_plain_time(day: str) -> bool:
    return day >= "4000"


def span_text(first: str, last: str, short: bool = False) -> str:
    """Such as "4 to 10 March 2021", "March to May 2021" or "2007": what the ends share is said once."""
    months = tr("January,February,March,April,May,June,July,August,September,October,November,December").split(",")
    low, high = date.fromisoformat(first), date.fromisoformat(last)
    if is_plain_time(first):
        start, end = (str((each - TIME_ZERO).days) for each in (low, high))
        span = tr("{low} to {high}").format(low=start, high=end) if low < high else end
        return span if short else tr("time {span}").format(span=span)
    ends = [{"day": each.day, "month": months[each.month - 1][: 3 if short else None]} for each in (low, high)]
    forms, same_year = [tr("{day} {month} {year}"), tr("{day} {month}")], low.year == high.year
    if low.day == 1 and (high + timedelta(1)).day == 1:
        forms = ["{year}", ""] if (low.month, high.month) == (1, 12) else [tr("{month} {year}"), "{month}"]
        forms[1] = "" if low.month == high.month else forms[1]
    elif low.month == high.month:
        forms[1] = "" if low.day == high.day else "{day}"
    start, end = forms[same_year].format(year=low.year, **ends[0]), forms[0].format(year=high.year, **ends[1])
    return tr("{low} to {high}").format(low=start, high=end) if start else end


def samples_text(samples: Sequence[Sequence[str]], short: bool = False) -> str:
    """Such as "1968, 1978 and 1988". Each sample is a first and a last day; the time between them is not meant."""
    *some, last = (span_text(first, end, short) for first, end in samples)
    if len(some) >= (3 if short else 5):
        return tr("{count} dates from {first} to {last}").format(count=len(samples), first=some[0], last=last)
    return tr("{some} and {last}").format(some=", ".join(some), last=last) if some else last


def length_text(period: int, count: int) -> str:
    """Such as "7 days": several of a `Period`."""
    texts = tr("{count} days"), tr("{count} weeks"), tr("{count} months"), tr("{count} years")
    return texts[period].format(count=number(count))
