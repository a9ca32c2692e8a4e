"""Handing a job to the engine."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...core.monitor import Monitor
from . import status


def run_job(job: Mapping[str, Any], monitor: Monitor) -> dict[str, Any]:
    """See `core.studies.door`."""
    status.require()
    from ...core.studies import door

    return door.run(job, monitor)
