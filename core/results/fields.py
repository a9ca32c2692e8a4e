"""How an answer's fields stand in its record. One with a plain default may be absent, as from an older release."""

from dataclasses import field
from enum import Enum, auto
from typing import Any


class Stored(Enum):
    NEEDED = auto()
    IF_SET = auto()
    FLAT = auto()
    REST = auto()
    APART = auto()


def needed() -> Any:
    """It has no default, though it follows fields that have."""

    def refuse() -> None:
        raise TypeError("a field of the answer is missing")

    return field(default_factory=refuse, metadata={"stored": Stored.NEEDED})


def if_set() -> Any:
    """It is left out of the record while it is None."""
    return field(default=None, metadata={"stored": Stored.IF_SET})


def flat() -> Any:
    """An optional object whose own fields stand among its owner's. It is None where the first of them is."""
    return field(default=None, metadata={"stored": Stored.FLAT})


def rest() -> Any:
    """It keeps the keys that no other field takes."""
    return field(default_factory=dict, repr=False, metadata={"stored": Stored.REST})


def apart(default: Any = None) -> Any:
    """It is not stored under its name, if at all."""
    return field(default=default, repr=False, metadata={"stored": Stored.APART})


def named(key: str, **options: Any) -> Any:
    """Its key in the record is another than its name."""
    return field(metadata={"key": key}, **options)
