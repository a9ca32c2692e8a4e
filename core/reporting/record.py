"""The saved form of a result. Layers, charts and the report are all made from it."""

from __future__ import annotations

import json
from contextlib import suppress
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..options import FORMAT
from ..scans import NAMES
from ..text import tr

Record = dict[str, Any]
Zone = dict[str, Any]  # the fields of a `Cluster`

# What the panel and the report rely on. A list stands for any number of its one item; a tuple for alternatives.
_NUMBER = (int, float)
_ZONE = {
    **dict.fromkeys(("rank", "regions", "part"), int),
    **dict.fromkeys(("cases", "expected", "llr", "score", "p_value", "p_gumbel"), _NUMBER),
    **dict.fromkeys(("population", "rel_risk", "regularity", "p_attain"), (*_NUMBER, None)),
    "scan": str,
    "high": bool,
    "members": list,
    "rows": [int],
}
_SHAPE = {
    "version": str,
    "scan": str,
    "ids": list,
    "warnings": [str],
    "notes": [str],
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
    "input": {"name": str, "provider": str, "layer_id": str, "selected_only": bool, "feature_ids": list},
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
    if not _has_shape(record, _SHAPE) or ("input" in record and not _has_shape(record, _SOURCE)):
        return False
    count, zones = len(record["ids"]), record["clusters"] + (record["front"] or [])
    return (
        {record["scan"], *(part["scan"] for part in record["parts"])} <= set(NAMES)
        and all(isinstance(column, list) and len(column) == count for column in record["columns"].values())
        and all(0 <= row < count for zone in zones for row in zone["rows"])
        and all(0 <= zone["part"] < len(record["parts"]) for zone in zones)
        and (record["front"] is None or _has_shape(record["null"], {"fronts": list, "isolines": list, "cap": _NUMBER}))
    )


def _upgrade_from_1(record: Record) -> None:
    """Format 1 knew of no extra variation, and did not say which way a zone leans."""
    for zone in record["clusters"] + (record["front"] or []):
        zone["high"] = zone["cases"] > zone["expected"]
    record["settings"]["variation"] = False
    record.update(format=2, variation=None)


def to_json(record: Record) -> str:
    return json.dumps(record, ensure_ascii=False, allow_nan=False, default=str)


def read_record(path: str | Path) -> Record:
    """Open a result file of any released format."""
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
        with suppress(KeyError, TypeError):
            if record["format"] == 1:
                _upgrade_from_1(record)
            if _is_whole(record):
                return record
    text = tr(
        "{path} is not a ZoneScan result, or is damaged. Choose a .json file that a scan wrote as its result (RESULT)."
    )
    raise InputError(text.format(path=path))


def significant(record: Record) -> list[Zone]:
    return [cluster for cluster in record["clusters"] if cluster["p_value"] <= record["settings"]["alpha"]]


def ignored_variation(record: Record) -> bool:
    """Whether the map has clear extra variation that the p-values do not allow for."""
    return bool(record["variation"] and record["variation"]["clear"] and not record["settings"]["variation"])
