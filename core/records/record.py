"""An answer to its record and back, and reading a record from a file."""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Mapping
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..findings import Finding
from ..options import FORMAT
from ..questions import method_class, question_of
from ..results.answer import Answer, Origin
from ..settings.scanning import Inference
from ..text import tr
from .coding import plain, settings_of, typed
from .upgrades import upgrade

Record = dict[str, Any]

_SQLITE = b"SQLite format 3\0"
_HEAD = "format", "scan", "seed", "settings", "notes", "warnings"  # keys that are no field of an answer


def record_of(answer: Answer) -> Record:
    """The content of a RESULT file."""
    findings = answer.findings
    texts = {"notes": list(map(str, findings.notes)), "warnings": list(map(str, findings.warnings))}
    return {
        "format": FORMAT,
        "scan": answer.method.name,
        "seed": answer.inference.seed,
        "settings": {**settings_of(answer.method), **settings_of(answer.inference)},
        **plain(answer),
        **(findings.as_written or texts),
    }


def answer_of(record: Any, path: str | Path = "") -> Answer:
    """From a record of any released format, which is upgraded in place. It was read from `path`."""
    if isinstance(record, Mapping) and isinstance(record.get("format"), int):
        if record["format"] > FORMAT:
            raise InputError(
                tr("{path} was saved by a newer ZoneScan. Update the plugin to open it.").format(path=path)
            )
        with suppress(LookupError, TypeError, ValueError, AttributeError):
            upgrade(record)  # type: ignore[arg-type]
            method, inference = (
                method_class(record["scan"]).stored(record["settings"]),
                Inference.stored(record["settings"]),
            )
            fields = {key: value for key, value in record.items() if key not in _HEAD}
            answer = typed(question_of(method).answer_class, fields, method=method, inference=inference)
            answer.findings.as_written = {name: typed(list[str], record[name]) for name in ("notes", "warnings")}
            if answer.is_whole():
                return answer
    message = (
        "{path} is not a ZoneScan result, or is damaged. Choose a GeoPackage that 'Save…' wrote with everything, or a "
        "scan's result file (.json). A file for sharing opens as ordinary layers."
    )
    raise InputError(Finding("damaged_result", message, path=path))


def origins_of(made: Mapping[str, Any]) -> dict[str, Origin]:
    """From the plain form in which a table, or a layer of Counts, says how its numbers were made."""
    return typed(dict[str, Origin], dict(made))


def to_json(data: Any) -> str:
    return json.dumps(data, ensure_ascii=False, allow_nan=False, default=str)


def read_answer(path: str | Path) -> Answer:
    return answer_of(read_saved(path, "record"), path)


def read_record(path: str | Path) -> Record:
    """Open a result file of any released format, or the result in a GeoPackage that the panel saved."""
    answer_of(record := read_saved(path, "record"), path)
    return record


def read_saved(path: str | Path, part: str) -> Any:
    """A JSON file's content, or that of a part of a GeoPackage's result; None if there is none."""
    try:
        with Path(path).open("rb") as file:
            data = file.read(len(_SQLITE))
            if data != _SQLITE:
                return json.loads((data + file.read()).decode("utf-8-sig"))
        with closing(sqlite3.connect(path)) as database:
            return json.loads(database.execute("SELECT content FROM zonescan WHERE part = ?", [part]).fetchone()[0])
    except OSError as error:
        raise InputError(tr("{path} cannot be read: {reason}").format(path=path, reason=error.strerror)) from error
    except (ValueError, TypeError, sqlite3.Error):
        return None
