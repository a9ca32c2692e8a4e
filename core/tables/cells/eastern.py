"""Dates as Japanese, Chinese and Korean write them, with a sign after each number, and perhaps the year of an era."""

from __future__ import annotations

import re

from .keys import fold

_ERAS = {"令和": 2018, "平成": 1988, "昭和": 1925, "民國": 1911, "民国": 1911, "r": 2018, "h": 1988, "s": 1925}
_ERA = re.compile(rf"^({'|'.join(_ERAS)}) ?(\d{{1,3}}|元)(?= ?年|[./]\d\d?[./]\d)")
_SIGNS = {"m": fold("月|月份|월"), "w": fold("週|周|주|주차"), "q": fold("四半期|季度?|분기")}
_YEAR = fold(r"(\d{4}) ?(?:年度?|년)")
_DAY = re.compile(fold(_YEAR + r" ?(\d\d?) ?(?:月|월) ?(\d\d?)(?: ?(?:日|号|일)[^~〜至-]*)?"))
_PART = re.compile(fold(r"(?:第|제)? ?(\d\d?) ?") + f"({'|'.join(_SIGNS.values())})")


def western(text: str) -> str:
    """A folded text such as 2025年3月4日 as 2025-3-4. Any other stays as it is."""
    if text.isascii() and text[:1] not in ("r", "h", "s"):
        return text
    text = _ERA.sub(lambda era: str(_ERAS[era[1]] + int(era[2].replace("元", "1"))), text)
    if found := _DAY.fullmatch(text):
        return "-".join(found.groups())
    year = re.match(_YEAR, text)
    rest = text[year.end() :].strip() if year else text
    if found := _PART.fullmatch(rest):
        letter = next(letter for letter, signs in _SIGNS.items() if re.fullmatch(signs, found[2]))
        return f"{year[1] if year else ''}{letter}{found[1]}"
    return year[1] if year and not rest else text
