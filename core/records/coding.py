"""Typed objects to plain data and back, by their annotations."""

from __future__ import annotations

import typing
from dataclasses import MISSING, Field, fields, is_dataclass
from functools import cache
from numbers import Integral, Real
from typing import Any, Union, cast

from ..findings import Finding
from ..questions import method_class
from ..results.fields import Stored
from ..settings.scanning import Method
from ..settings.setting import Settings

_SCALARS = {bool: bool, int: Integral, float: Real, str: str, type(None): type(None)}
_PLAIN = frozenset(_SCALARS)


def _stored(field: Field[Any]) -> Stored | None:
    return field.metadata.get("stored")


def _key(field: Field[Any]) -> str:
    return field.metadata.get("key", field.name)


def _members(kind: Any) -> tuple[Any, ...]:
    return typing.get_args(kind) if typing.get_origin(kind) is Union else (kind,)


@cache
def _fields(kind: type) -> list[tuple[Field[Any], Any]]:
    hints = typing.get_type_hints(kind)
    return [(each, hints[each.name]) for each in fields(kind) if _stored(each) is not Stored.APART]


def settings_of(settings: Settings) -> dict[str, Any]:
    """A combined scan's own scans are left out: the record lists the parts that ran."""
    own = {each.name: getattr(settings, each.name) for each in fields(settings) if each.name != "scans"}
    return {name: settings_of(value) if isinstance(value, Settings) else value for name, value in own.items()}


def plain(value: Any) -> Any:
    """A copy that JSON can hold."""
    if isinstance(value, (list, tuple)):
        return list(value) if _PLAIN.issuperset(map(type, value)) else list(map(plain, value))
    if isinstance(value, dict):
        return {key: plain(each) for key, each in value.items()}
    if isinstance(value, Finding):
        return value.plain()
    if isinstance(value, Method):
        return {"scan": value.name, **settings_of(value)}
    if not is_dataclass(value):
        return value.item() if hasattr(value, "dtype") and not value.ndim else value
    data: dict[str, Any] = {}
    for field, kind in _fields(cast(Any, type(value))):
        own, how = getattr(value, field.name), _stored(field)
        if how is Stored.FLAT and own is None:
            absent = (each for each in fields(_members(kind)[0]) if _stored(each) is not Stored.IF_SET)
            data.update({_key(each): None if each.default is MISSING else each.default for each in absent})
        elif how in (Stored.FLAT, Stored.REST):
            data.update(plain(own))
        elif how is not Stored.IF_SET or own is not None:
            data[_key(field)] = plain(own)
    return data


def typed(kind: Any, value: Any, **apart: Any) -> Any:
    """The reverse of `plain`. What is not of this kind raises a `TypeError`, a `LookupError` or a `ValueError`."""
    origin, inner = typing.get_origin(kind), typing.get_args(kind)
    if kind is Any or (kind in _SCALARS and isinstance(value, _SCALARS[kind])):
        return value
    if origin is Union:
        return None if value is None else typed(inner[0], value)
    if origin is list and isinstance(value, (list, tuple)):
        exact = {*_members(inner[0]), *([int] if float in _members(inner[0]) else [])} & _PLAIN
        is_plain = inner[0] is Any or exact.issuperset(map(type, value))
        return list(value) if is_plain else [typed(inner[0], each) for each in value]
    if origin is tuple and isinstance(value, (list, tuple)) and len(value) == len(inner):
        return tuple(map(typed, inner, value))
    if isinstance(value, dict) and kind not in _SCALARS:
        if origin is dict:
            return {key: typed(inner[1], each) for key, each in value.items()}
        if kind is Finding:
            return Finding.of(value)
        if origin is None:
            return (
                method_class(value["scan"]).stored(value) if issubclass(kind, Method) else _object(kind, value, apart)
            )
    raise TypeError(kind)


def _object(kind: Any, data: dict[str, Any], given: dict[str, Any]) -> Any:
    for field, own in _fields(kind):
        how = _stored(field)
        if how is Stored.FLAT:
            part = _members(own)[0]
            given[field.name] = None if data.get(_key(fields(part)[0])) is None else _object(part, data, {})
        elif how is Stored.REST:
            known = {_key(each) for each, _ in _fields(kind) if each is not field}
            given[field.name] = {key: value for key, value in data.items() if key not in known}
        elif _key(field) in data:
            given[field.name] = typed(own, data[_key(field)])
    return kind(**given)
