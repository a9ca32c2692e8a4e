"""The saved form of a result. Layers, charts and the report are all made from it."""

from __future__ import annotations

import json
import sqlite3
from contextlib import closing, suppress
from itertools import chain
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..findings import Finding
from ..options import FORMAT
from ..scans import EVERY_NAME
from ..text import tr
from .upgrades import upgrade

Record = dict[str, Any]
Zone = dict[str, Any]  # the fields of a `Cluster`

REPLAY = "cases", "alarm", "new", "recurrence", "row", "regions", "recent"  # a watch has each for every period

_SQLITE = b"SQLite format 3\0"

# What the panel and the report rely on. A list stands for any number of its one item; a tuple for alternatives.
_NUMBER = (int, float)
_ZONE = {
    **dict.fromkeys(("rank", "regions", "part"), int),
    **dict.fromkeys(("cases", "expected", "llr", "score", "p_value", "p_gumbel", "at_one_point"), _NUMBER),
    **dict.fromkeys(("population", "rel_risk", "regularity", "p_attain"), (*_NUMBER, None)),
    **dict.fromkeys(("p_varied", "risk", "risk_lo", "risk_hi"), (*_NUMBER, None)),
    "grade": (int, None),
    "rates": ([_NUMBER], None),
    "cores": [[int]],
    "scan": str,
    "high": bool,
    "members": list,
    "rows": [int],
    "leading": [int],
}
_SHAPE = {
    "version": str,
    "scan": str,
    "ids": list,
    "smaller_helps": bool,
    "names": (list, None),
    "warnings": [str],
    "notes": [str],
    "findings": {name: [{"kind": str, "message": str, "facts": dict}] for name in ("notes", "warnings")},
    "columns": {"zs_exp": list},
    "settings": dict.fromkeys(
        ("alpha", "model", "direction", "max_percent", "replications", "seed", "variation"), _NUMBER
    ),
    "parts": [{"scan": str, "max_regions": int}],
    "area": dict.fromkeys(("regions", "cases", "baseline"), _NUMBER),
    "clusters": [_ZONE],
    "front": ([_ZONE], None),
    "null": {"maxima": [_NUMBER]},
    "intensity": ([_NUMBER], None),
    "variation": ({"estimate": _NUMBER, "clear": bool}, None),
}
_SOURCE = {
    "parameters": {"INPUT": str},
    "input": {
        "name": str,
        "provider": str,
        "layer_id": str,
        "selected_only": bool,
        "feature_ids": list,
        "narrowings": [list],
    },
}

_TIMING = {
    **dict.fromkeys(("observed", "expected", "chance"), (list,)),
    "starts": [str],
    "ends": [str],
    "support": [list],
}
_DATED = {
    "time": {"edges": [str], "period": int, "baseline": int},
    "settings": {"prospective": bool, "max_periods": int},
    "clusters": [{"start": str, "end": str, "recurrence": (*_NUMBER, None), "timing": _TIMING}],
}
_OPTIONAL = {
    "time": _DATED,
    "watch": {
        **_DATED,
        "settings": {"recurrence": _NUMBER},
        "watch": {"replay": dict.fromkeys(REPLAY, list), "rise": ([_NUMBER], None)},
        "clusters": [
            {
                "alarm": bool,
                "status": (str, None),
                "recent": (*_NUMBER, None),
                "first_rang": (str, None),
                "still_high": bool,
            }
        ],
    },
    "sizes": {"sizes": {"percents": [_NUMBER], "gini": [_NUMBER], "counts": [int], "best": _NUMBER}},
    "input": _SOURCE,
    "made": {"made": str},
    "addresses": {
        "addresses": [int]
    },  # its points are individuals'. For each cluster, the part of the map that it is in
    "join": {"join": {"parameters": dict, "layer_id": str, "selected_only": bool}},
}


def _has_shape(value: Any, shape: Any) -> bool:
    if isinstance(shape, dict):
        return isinstance(value, dict) and all(key in value and _has_shape(value[key], shape[key]) for key in shape)
    if isinstance(shape, list):
        return isinstance(value, list) and all(_has_shape(item, shape[0]) for item in value)
    if isinstance(shape, tuple):
        return any(_has_shape(value, each) for each in shape)
    return value is None if shape is None else isinstance(value, shape)


def _is_whole(record: Record) -> bool:
    if not _has_shape(record, _SHAPE) or any(
        key in record and not _has_shape(record, shape) for key, shape in _OPTIONAL.items()
    ):
        return False
    count, zones = len(record["ids"]), record["clusters"] + (record["front"] or [])
    return (
        {record["scan"], *(part["scan"] for part in record["parts"])} <= set(EVERY_NAME)
        and all(isinstance(column, list) and len(column) == count for column in record["columns"].values())
        and all(0 <= row < count for zone in zones for row in chain(zone["rows"], zone["leading"], *zone["cores"]))
        and ("addresses" not in record or len(record["addresses"]) == len(record["clusters"]))
        and len(record["names"] or record["ids"]) == count
        and len(findings(record, "notes") + findings(record, "warnings")) == len(record["notes"] + record["warnings"])
        and all(0 <= zone["part"] < len(record["parts"]) for zone in zones)
        and (record["front"] is None or _has_shape(record["null"], {"fronts": list, "isolines": list, "cap": _NUMBER}))
    )


def to_json(record: Record) -> str:
    return json.dumps(record, ensure_ascii=False, allow_nan=False, default=str)


def read_record(path: str | Path) -> Record:
    """Open a result file of any released format, or the result in a GeoPackage that the panel saved."""
    return checked_record(read_saved(path, "record"), path)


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


def checked_record(record: Any, path: str | Path) -> Record:
    """What was read from `path`, in today's format."""
    if isinstance(record, dict) and isinstance(record.get("format"), int):
        if record["format"] > FORMAT:
            raise InputError(
                tr("{path} was saved by a newer ZoneScan. Update the plugin to open it.").format(path=path)
            )
        with suppress(LookupError, TypeError, ValueError, AttributeError):
            upgrade(record)
            if _is_whole(record):
                return record
    message = (
        "{path} is not a ZoneScan result, or is damaged. Choose a GeoPackage that 'Save…' wrote with everything, or a "
        "scan's result file (.json). A file for sharing opens as ordinary layers."
    )
    raise InputError(Finding("damaged_result", message, path=path))


def findings(record: Record, level: str) -> list[Finding]:
    """The "notes" or the "warnings", to be worded for whoever reads them, in their language."""
    return [Finding.of(each) for each in record["findings"][level]]


def significant(record: Record) -> list[Zone]:
    return [cluster for cluster in record["clusters"] if cluster["p_value"] <= record["settings"]["alpha"]]


def shown(record: Record) -> list[Zone]:
    """The clusters that a reader sees. A calm watch does not point at its most likely zone."""
    return [cluster for cluster in record["clusters"] if "watch" not in record or cluster["status"]]


def is_graded(record: Record) -> bool:
    """Results of formats 1 and 2 are not."""
    return all(cluster["grade"] is not None for cluster in record["clusters"])


def graded(record: Record, grade: int) -> list[Zone]:
    return [cluster for cluster in record["clusters"] if cluster["grade"] == grade]


def by_grade(zones: list[Zone]) -> list[Zone]:
    """What stands out first, and otherwise in their order."""
    return sorted(zones, key=lambda zone: -(zone["grade"] or 0))


def may_overlap(record: Record) -> bool:
    """Whether clusters were allowed to share regions at one time."""
    listing = record["settings"].get("listing")
    return bool(listing and (listing["overlap"] or listing["gini"]))
