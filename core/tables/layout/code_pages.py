"""The code page of a text that is not Unicode, by the names that it should hold."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import Any

from ..cells.keys import fold

_USUAL = ("cp1252", "utf-8")
_OTHERS = (
    *("cp1250", "cp1251", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257", "cp1258", "cp874"),
    *("cp932", "gb18030", "cp950", "cp949", "euc_jp"),
    *("iso8859-2", "iso8859-15", "koi8-r", "cp850", "cp852", "cp866", "mac_roman"),
)
_PIECES, _PIECE = 20, 10_000  # bytes are sampled all over the file
_MOST_CELLS = 300


def _words(texts: Iterable[str]) -> set[str]:
    """Cells, without any code beside a name."""
    return {word for text in texts for cell in re.split("[,;|]", text) if (word := cell.strip(" -0123456789").lower())}


def fitting_page(data: bytes, known: Sequence[Any]) -> str:
    """The one in which most of the `known` texts appear; "" if none does better than the usual ones."""
    step = max(len(data) // _PIECES, _PIECE)
    sample = data if step == _PIECE else b"\n".join(data[at : at + _PIECE] for at in range(0, len(data), step))
    cells = [cell for cell in dict.fromkeys(re.split(rb'[\t\r\n;,"]', sample)) if not cell.isascii()][:_MOST_CELLS]
    exact = _words(each for each in known if isinstance(each, str))
    loose = set(map(fold, exact))

    def fit(page: str) -> tuple[int, int]:
        words = _words(cell.decode(page, "replace") for cell in cells)
        return len(set(map(fold, words)) & loose), len(words & exact)

    best = max((*_USUAL, *_OTHERS), key=fit)
    return "" if best in _USUAL else best
