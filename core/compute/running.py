"""Running blocks of work on several threads, with progress and cancelling."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import Executor, Future, ThreadPoolExecutor, wait
from itertools import islice
from typing import Any, TypeVar

import numpy as np

from ..monitor import Monitor
from .arrays import NDArray

T = TypeVar("T")
Stop = NDArray[np.uint8]  # one byte; kernels return early once it is set

_POLL_SECONDS = 0.05
_GRACE_SECONDS = 0.4
_REMOTE_BACKLOG = 1024


def available_threads() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


class Runner:
    """Maps a function over blocks of work, on its own threads or on any executor."""

    def __init__(self, monitor: Monitor | None = None, threads: int = 0, executor: Executor | None = None) -> None:
        self.monitor = monitor or Monitor()
        self.threads = min(threads, available_threads()) if threads > 0 else available_threads()
        self.executor = executor

    def map(self, stage: str, work: Callable[[Any, Stop], T], blocks: Sequence[Any]) -> Generator[T, None, None]:
        """Yield `work(block, stop)` for each block, in order. Closing the iterator stops the rest."""
        executor = self.executor or ThreadPoolExecutor(self.threads, "zonescan")
        backlog = _REMOTE_BACKLOG if self.executor else 4 * self.threads
        stop = np.zeros(1, np.uint8)
        waiting = iter(blocks)
        futures: deque[Future[T]] = deque()
        self.monitor.progress(stage, 0.0)
        try:
            for done in range(1, len(blocks) + 1):
                futures.extend(executor.submit(work, block, stop) for block in islice(waiting, backlog - len(futures)))
                self.monitor.check()
                while not wait([futures[0]], _POLL_SECONDS).done:
                    self.monitor.check()
                self.monitor.progress(stage, done / len(blocks))
                yield futures.popleft().result()
        finally:
            stop[0] = 1
            # A thread that is compiling cannot be interrupted. It ends by itself and touches nothing shared.
            wait([future for future in futures if not future.cancel()], _GRACE_SECONDS)
            if executor is not self.executor:
                executor.shutdown(wait=False)

    def call(self, stage: str, work: Callable[[Stop], T]) -> T:
        """Do one piece of work on a thread of this machine, where it can be cancelled."""
        (result,) = self.local().map(stage, lambda _, stop: work(stop), [None])
        return result

    def local(self) -> Runner:
        return Runner(self.monitor, self.threads)
