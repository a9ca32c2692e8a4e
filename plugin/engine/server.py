"""The engine's side of the pipes: it does one job at a time, and ends when QGIS does.

From QGIS come "start" (the import path, and its own id), "job", "cancel", "enough" and "translation". Back go
"note", "warn", "progress", "preview" and "translate"; and, to end a job, "done", "refused" or "failed".
"""

from __future__ import annotations

import ctypes
import faulthandler
import importlib
import os
import queue
import re
import sys
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import IO, Any

from ...core.errors import ZoneScanError
from ...core.findings import Finding
from ...core.monitor import Monitor
from ...core.text import set_translator, tr
from . import wire

OLDEST = {"numba": (0, 56), "shapely": (2, 0)}

_PREVIEW_SECONDS = 0.2
_WATCH_SECONDS = 1.0
_SYNCHRONIZE, _FOR_EVER = 0x0010_0000, 0xFFFF_FFFF  # Windows' right to wait for a process, and its longest wait


class _Job(Monitor):
    def __init__(self, request: dict[str, Any], send: Callable[..., None]) -> None:
        super().__init__()
        self.request, self.send = request, send
        self.orders: set[str] = set()
        self.translations: queue.SimpleQueue[str] = queue.SimpleQueue()
        self._known: dict[str, str] = {}
        self._asking = threading.Lock()
        self._next_preview = 0.0

    def note(self, text: str) -> None:
        super().note(text)
        self.send("note", finding=Finding.of(text).plain())

    def warn(self, text: str) -> None:
        super().warn(text)
        self.send("warn", finding=Finding.of(text).plain())

    def progress(self, stage: str, done: float) -> None:
        self.send("progress", stage=stage, done=done)

    def preview(self, intensity: Callable[[], Any]) -> None:
        start = time.monotonic()
        if self.request["previews"] and start >= self._next_preview:
            self.send("preview", values=intensity())
            self._next_preview = start + max(_PREVIEW_SECONDS, 10 * (time.monotonic() - start))

    def cancelled(self) -> bool:
        return "cancel" in self.orders

    def has_enough(self) -> bool:
        return "enough" in self.orders

    def translate(self, text: str) -> str:
        """Qt's translator is in QGIS, so ask there, once for each text."""
        with self._asking:
            if text not in self._known:
                self.send("translate", text=text)
                self._known[text] = self.translations.get()
            return self._known[text]


def _private_pipes() -> tuple[IO[bytes], IO[bytes]]:
    """Take the pipes out of libraries' reach. They may print; and on Windows, loading one waits for a read of stdin."""
    sys.stdout.flush()
    pipes = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    with open(os.devnull, "rb") as nothing:
        os.dup2(nothing.fileno(), 0)
    os.dup2(2, 1)
    return pipes


def _listen(pipe: IO[bytes], jobs: queue.SimpleQueue[_Job], send: Callable[..., None]) -> None:
    """The pipe closes when QGIS ends, however it ends."""
    try:
        job = None
        while True:
            message = wire.receive(pipe)
            if message["kind"] == "job":
                jobs.put(job := _Job(message, send))
            elif job and message["kind"] == "translation":
                job.translations.put(message["text"])
            elif job:
                job.orders.add(message["kind"])
    except MemoryError:
        send("failed", memory=True, details="")
    finally:
        os._exit(0)


def _watch(qgis: int) -> None:
    """A process that QGIS started may hold the pipe open after it."""
    if sys.platform == "win32":  # there a parent's id outlives it, and a virtual environment's Python has a launcher's
        kernel = ctypes.WinDLL("kernel32")
        kernel.OpenProcess.restype = ctypes.c_void_p
        handle = ctypes.c_void_p(kernel.OpenProcess(_SYNCHRONIZE, False, qgis))
        if not handle or kernel.WaitForSingleObject(handle, _FOR_EVER):
            return
    else:
        parent = os.getppid()
        while os.getppid() == parent:  # an orphan gets another
            time.sleep(_WATCH_SECONDS)
    os._exit(0)


def _fault(name: str) -> str | None:
    try:
        version = importlib.import_module(name).__version__
    except Exception as error:  # a broken library may raise anything
        if isinstance(error, ModuleNotFoundError) and error.name == name:
            return tr("{name} is not installed").format(name=name)
        reason = (str(error).strip().splitlines() or ["?"])[0][:200]
        return tr("{name} does not work ({reason})").format(name=name, reason=reason)
    if tuple(map(int, re.findall(r"\d+", version)[:2])) < OLDEST[name]:
        return tr("{name} {version} is too old").format(name=name, version=version)
    return None


def _check(thorough: bool) -> dict[str, Any]:
    """What is wrong with the libraries; else their versions. To be `thorough`, compile and run some code."""
    if faults := [fault for name in OLDEST if (fault := _fault(name))]:
        return {"faults": faults}
    import numba
    import numpy
    import shapely

    if thorough and numba.njit(lambda side: side * side)(2) != shapely.area(shapely.box(0, 0, 2, 2)):
        raise ArithmeticError("numba and shapely disagree on the area of a square")
    versions = {each.__name__: each.__version__ for each in (numpy, numba, shapely)}
    return {"faults": [], "versions": {"Python": sys.version.split()[0], **versions}}


def _do(job: _Job) -> None:
    work = job.request.pop("job")
    set_translator(job.translate if job.request["translated"] else str)
    try:
        if work["job"] == "check":
            answer = _check(work["thorough"])
        else:
            from ...core.api import jobs

            answer = jobs.run(work, job)
        job.send("done", answer=answer)
    except ZoneScanError as error:
        job.send("refused", error=type(error).__name__, finding=error.finding.plain())
    except Exception as error:
        job.send("failed", memory=isinstance(error, MemoryError), details=traceback.format_exc())
    finally:
        set_translator(str)


def serve() -> None:
    faulthandler.enable()
    inward, outward = _private_pipes()
    outward.write(b"\n" + wire.GREETING)
    outward.flush()
    sending = threading.Lock()

    def send(kind: str, **content: Any) -> None:
        with sending:
            wire.send(outward, {"kind": kind, **content})

    start = wire.receive(inward)
    sys.path[:0] = start["path"]
    if sys.platform == "win32" and (libraries := Path(os.environ.get("OSGEO4W_ROOT", "-"), "bin")).is_dir():
        os.add_dll_directory(str(libraries))  # as OSGeo4W's own start-up file does, which the flag -S skips
    with suppress(OSError):  # where Linux runs out of memory, let it end us and spare QGIS
        Path("/proc/self/oom_score_adj").write_text("1000")
    jobs: queue.SimpleQueue[_Job] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(inward, jobs, send), daemon=True).start()
    threading.Thread(target=_watch, args=(start["parent"],), daemon=True).start()
    while True:
        _do(jobs.get())
