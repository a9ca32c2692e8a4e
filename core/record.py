"""The saved form of a result. Layers, charts and the report are all made from it."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from .errors import InputError
from .text import tr

Record = dict[str, Any]
Zone = dict[str, Any]  # the fields of a `Cluster`

FORMAT = 1
_PARTS = ("version", "scan", "settings", "parts", "area", "clusters", "front", "null", "intensity", "ids", "columns")


def to_json(record: Record) -> str:
    return json.dumps(record, ensure_ascii=False, allow_nan=False, default=str)


def read_record(path: str | Path) -> Record:
    try:
        record = json.loads(Path(path).read_text(encoding="utf-8-sig"))
    except OSError as error:
        raise InputError(tr("{path} cannot be read: {reason}").format(path=path, reason=error.strerror)) from error
    except ValueError:
        record = None
    if isinstance(record, dict) and isinstance(record.get("format"), int):
        if record["format"] > FORMAT:
            raise InputError(
                tr("{path} was saved by a newer ZoneScan. Update the plugin to open it.").format(path=path)
            )
        if all(part in record for part in _PARTS):
            return record
    text = tr("{path} is not a ZoneScan result. Choose a .json file that a scan wrote as its result (RESULT).")
    raise InputError(text.format(path=path))


def significant(record: Record) -> list[Zone]:
    return [cluster for cluster in record["clusters"] if cluster["p_value"] <= record["settings"]["alpha"]]
