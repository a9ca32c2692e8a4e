"""QGIS's side of one engine process."""

from __future__ import annotations

import os
import queue
import signal
import tempfile
import threading
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
from subprocess import PIPE  # nosec B404
from typing import IO, Any

from ...core import errors
from ...core.errors import EngineError
from ...core.findings import Finding
from ...core.monitor import Monitor
from ...core.text import tr, translate
from . import wire
from .python import Runtime, start_hidden

_POLL_SECONDS = 0.02
_ENDINGS = ("done", "refused", "failed", "gone")
_LOGGED_BYTES = 8000


def out_of_memory() -> Finding:
    message = (
        "The computer ran out of memory. Lower {THREADS}, {MAX_REGIONS} or {MAX_PERCENT}, or select a part of the map."
    )
    return Finding("out_of_memory", message)


class Child:
    """It does one job at a time. After an `EngineError` it is gone."""

    def __init__(self, runtime: Runtime, log: Callable[[str], None]) -> None:
        """`log` takes what it printed, if it fails."""
        self.busy, self._log = False, log
        self._messages: queue.SimpleQueue[dict[str, Any]] = queue.SimpleQueue()
        variables, flags = runtime.python.variables(), []
        if not runtime.borrows:  # no library but ours: one that was built for another numpy could crash it
            variables.pop("PYTHONPATH", None)
            flags = ["-S"]
        command: list[str | Path] = [runtime.python.path, *flags, Path(__file__).absolute().with_name("boot.py")]
        try:
            printed = tempfile.TemporaryFile()  # noqa: SIM115 (the listener closes it)
            self.process = start_hidden(command, variables, stdin=PIPE, stdout=PIPE, stderr=printed)
        except OSError as error:
            text = tr("{path} cannot be started ({reason})")
            raise EngineError(text.format(path=runtime.python.path, reason=error.strerror)) from error
        threading.Thread(
            target=self._listen, args=(self.process.stdout, printed), name="zonescan-pipe", daemon=True
        ).start()
        self._send("start", path=runtime.import_path(), parent=os.getpid())

    def is_alive(self) -> bool:
        return self.process.poll() is None

    def ask(self, job: Mapping[str, Any], monitor: Monitor, previews: bool = False) -> dict[str, Any]:
        """Do a job. Cancelling returns at once, and may leave the child `busy`: see `settle`."""
        self.busy, has_enough = True, False
        self._send("job", job=job, previews=previews, translated=tr("en") != "en")
        while True:
            if monitor.cancelled():
                self._send("cancel")
                monitor.check()
            if monitor.has_enough() and not has_enough:
                has_enough = True
                self._send("enough")
            message = self._next(monitor)
            if not self.busy:
                return self._outcome(message)

    def settle(self, seconds: float) -> bool:
        """Wait for a cancelled job to end, and tell whether the child is fit for another."""
        deadline, message = time.monotonic() + seconds, {"kind": "done"}
        while self.busy and time.monotonic() < deadline:
            message = self._next(Monitor())
        return not self.busy and message["kind"] in ("done", "refused")

    def end(self) -> None:
        self.process.kill()
        with suppress(OSError):  # this also ends a Python that a wrapper script started
            self.process.stdin.close()  # type: ignore[union-attr]
        self.process.wait()

    def _send(self, kind: str, **content: Any) -> None:
        with suppress(OSError, ValueError):  # if the child has gone, the listener says so
            wire.send(self.process.stdin, {"kind": kind, **content})  # type: ignore[arg-type]

    def _listen(self, pipe: IO[bytes], printed: IO[bytes]) -> None:
        with pipe, printed:
            memory = False
            try:
                while (line := pipe.readline()) != wire.GREETING and line:
                    continue
                while True:
                    self._messages.put(wire.receive(pipe))
            except Exception as error:  # the pipe has closed, perhaps in mid-message
                memory = isinstance(error, MemoryError)
            printed.seek(max(printed.seek(0, 2) - _LOGGED_BYTES, 0))
            self._messages.put({"kind": "gone", "memory": memory, "details": printed.read().decode("utf-8", "replace")})

    def _next(self, monitor: Monitor) -> dict[str, Any]:
        """Wait briefly for a message, and pass it on."""
        try:
            message = self._messages.get(timeout=_POLL_SECONDS)
        except queue.Empty:
            return {"kind": ""}
        kind = message["kind"]
        if kind in _ENDINGS:
            self.busy = False
        elif kind == "translate":
            self._send("translation", text=translate(message["text"]))
        elif kind == "progress":
            monitor.progress(message["stage"], message["done"])
        elif kind == "preview":
            monitor.preview(lambda: message["values"])
        else:
            (monitor.warn if kind == "warn" else monitor.note)(Finding.of(message["finding"]))
        return message

    def _outcome(self, message: dict[str, Any]) -> dict[str, Any]:
        if message["kind"] == "done":
            return message["answer"]
        if message["kind"] == "refused":
            raise getattr(errors, message["error"])(Finding.of(message["finding"]))
        self.end()
        self._log(f"{message['details']}\nExit status {self.process.returncode}")
        if message["memory"]:
            raise EngineError(out_of_memory())
        if message["kind"] == "gone" and self.process.returncode == -getattr(signal, "SIGKILL", 9):
            raise EngineError(
                Finding(
                    "killed",
                    "ZoneScan's engine was ended from outside, as happens when memory runs out. Nothing was written. "
                    "Run again; if it recurs, lower {THREADS}, {MAX_REGIONS} or {MAX_PERCENT}, or select a part of "
                    "the map.",
                )
            )
        text = tr(
            "ZoneScan's engine stopped unexpectedly. Nothing was written, and your project is unharmed. Run again; "
            "if it recurs, report it with the text under View > Panels > Log Messages > ZoneScan."
        )
        raise EngineError(text)
