"""How kernels are compiled and cached.

Kernels allocate nothing: callers hand them their arrays. That lets numba drop reference counting,
whose atomic operations on shared arrays would otherwise make threads wait for each other.
"""

from __future__ import annotations

import hashlib
import os
import shutil
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.core.caching import FunctionCache
from numba.extending import intrinsic, register_jitable

F = TypeVar("F", bound=Callable[..., Any])

_OPTIONS: dict[str, Any] = {"_nrt": False, "error_model": "numpy"}
_UNUSED_DAYS = 30
# The files of `core` that hold kernels, or constants that are compiled into them.
KERNEL_SOURCES = (
    "options.py",
    "compute/*.py",
    "zones/**/*.py",
    "baselines/draws.py",
    "baselines/varied.py",
    "baselines/seasons.py",
    "*/attainment.py",
)


def cache_key(package: str, sources: Path) -> str:
    """Name a cache by the package's name and the kernels' sources. numba's own check looks at one file only."""
    digest = hashlib.sha256(f"{package} {sys.version} {numba.__version__} {np.__version__}".encode())
    for path in sorted(path for pattern in KERNEL_SOURCES for path in sources.glob(pattern)):
        digest.update(f"{path} {path.stat().st_mtime}".encode(errors="replace") + path.read_bytes())
    return digest.hexdigest()[:16]


def _cache_folder() -> Path | None:
    """Find a writable folder for compiled code, and clear out the caches of old versions."""
    home = os.environ.get("LOCALAPPDATA") or os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    root = Path(os.environ.get("ZONESCAN_CACHE") or home) / "zonescan-kernels"
    folder = root / cache_key(__name__, Path(__file__).parents[1])
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
        os.utime(folder)
        for other in root.iterdir():
            if time.time() - other.stat().st_mtime > _UNUSED_DAYS * 86400:
                shutil.rmtree(other, ignore_errors=True)
    except OSError:
        return None
    return folder


CACHE = _cache_folder()


class _Cache(FunctionCache):
    """A file that is damaged is compiled again, and what cannot be kept is done without."""

    def load_overload(self, *arguments: Any) -> Any:
        try:
            return super().load_overload(*arguments)
        except Exception:  # a file that is cut short may raise anything
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, *arguments: Any) -> None:
        with suppress(Exception):
            super().save_overload(*arguments)


def kernel(function: F) -> F:
    """Compile a function that Python calls. It runs without the interpreter lock."""
    compiled, theirs = numba.njit(nogil=True, **_OPTIONS)(function), numba.config.CACHE_DIR
    if CACHE is not None:
        # numba fixes a function's cache folder here and now, so other programs' kernels keep their own setting.
        numba.config.CACHE_DIR = str(CACHE)
        try:
            with suppress(OSError, RuntimeError):
                if (
                    CACHE in Path((cache := _Cache(function)).cache_path).parents
                ):  # else numba chose a folder of the plugin's
                    compiled._cache = cache
        finally:
            numba.config.CACHE_DIR = theirs
    return cast(F, compiled)


def helper(function: F) -> F:
    """Let kernels call a function. Called from Python, it stays plain Python."""
    return cast(F, register_jitable(**_OPTIONS)(function))


def inline(function: F) -> F:
    """A helper on a hot path, merged into its callers."""
    return cast(F, register_jitable(forceinline=True, **_OPTIONS)(function))


def instruction(function: Callable[..., Any]) -> Callable[..., Any]:
    """Define an operation for kernels by the LLVM code that it stands for."""
    return intrinsic(function)


@instruction
def stopped(typing: Any, flag: Any) -> Any:
    """Whether another thread has set `flag[0]`. The read is atomic, so it is never hoisted out of a loop."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        value = builder.load_atomic(context.make_array(flag)(context, builder, args[0]).data, "monotonic", 1)
        return builder.icmp_unsigned("!=", value, value.type(0))

    return numba.boolean(flag), emit


def is_compiled(function: Callable[..., Any]) -> bool:
    """Whether a kernel's first call will be quick."""
    return bool(getattr(function, "signatures", None)) or (
        CACHE is not None and any(CACHE.glob(f"*/*.{function.__name__}-*.nbi"))
    )
