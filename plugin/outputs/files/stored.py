"""A run as text, for a project or a GeoPackage to hold."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ....core.records.record import answer_of, to_json
from ....ui.runs import Run


def pack(run: Run, with_record: bool = True) -> str:
    outlines = {kind: [wkb.hex() for wkb in shapes] for kind, shapes in run.outlines.items()}
    return to_json({"key": run.key, "crs": run.crs, "outlines": outlines, "record": with_record and run.record})


def unpack(stored: Any, path: str | Path) -> Run:
    """Outlines that are damaged are left out: they can be drawn again."""
    run = Run(answer_of(stored.get("record") if isinstance(stored, dict) else None, path))
    outlined = run.answer.outlined()
    try:
        outlines = {kind: list(map(bytes.fromhex, stored["outlines"][kind])) for kind in outlined}
        run.key, run.crs = str(stored["key"]), str(stored["crs"])
    except (LookupError, TypeError, ValueError):
        return run
    if all(len(shapes) == len(outlined[kind]) for kind, shapes in outlines.items()):
        run.outlines = outlines
    return run
