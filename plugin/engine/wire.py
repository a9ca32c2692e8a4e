"""Plain data over a pipe.

A message is a list of parts, each after its length. The last is JSON, which names the others by number: bytes, and
slices of long lists. So no single step holds the interpreter lock for long, and nothing that is read can run code.
"""

from __future__ import annotations

import json
import struct
from typing import IO, Any

GREETING = b"ZoneScan engine\n"  # whatever a start-up script printed before this line is passed over

_LENGTH = struct.Struct("<Q")
_SLICE = 4096
_BYTES, _SLICES = "\0bytes", "\0slices"


def send(pipe: IO[bytes], message: dict[str, Any]) -> None:
    parts: list[bytes] = []

    def part(data: Any) -> int:
        if not isinstance(data, bytes):
            raise TypeError(f"{type(data).__name__} is not plain data")
        parts.append(data)
        return len(parts) - 1

    def encoded(value: Any) -> int:
        return part(json.dumps(value, default=lambda data: {_BYTES: part(data)}).encode())

    def sliced(value: Any) -> Any:
        if isinstance(value, dict):
            return {key: sliced(each) for key, each in value.items()}
        if isinstance(value, list) and len(value) > _SLICE:
            return {_SLICES: [encoded(value[start : start + _SLICE]) for start in range(0, len(value), _SLICE)]}
        return value

    encoded(sliced(message))
    pipe.write(_LENGTH.pack(len(parts)))
    for data in parts:
        pipe.write(_LENGTH.pack(len(data)))
        pipe.write(data)
    pipe.flush()


def receive(pipe: IO[bytes]) -> dict[str, Any]:
    """The next message. Raises EOFError once the other side has gone."""

    def read(count: int) -> bytes:
        data = pipe.read(count)
        if len(data) < count:
            raise EOFError
        return data

    def length() -> int:
        return _LENGTH.unpack(read(_LENGTH.size))[0]

    def restored(value: dict[str, Any]) -> Any:
        if _SLICES in value:
            return [item for number in value[_SLICES] for item in json.loads(parts[number], object_hook=restored)]
        return parts[value[_BYTES]] if _BYTES in value else value

    parts = [read(length()) for _ in range(length())]
    return json.loads(parts[-1], object_hook=restored)
