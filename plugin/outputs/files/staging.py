"""Replacing files so that a failure at any point leaves the earlier ones as they were."""

from __future__ import annotations

import os
import shutil
import sqlite3
import stat
import time
import uuid
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from typing import NamedTuple, Optional

from ....core.errors import OutputError
from ....core.text import listing, tr

Dataset = Mapping[Path, Optional[bytes]]  # its main file first. A file with no content is removed

_PAUSES = (0.05, 0.1, 0.2, 0.4, 0.8)  # seconds
_FOLDERS, _EARLIER = ".zonescan-*", "earlier-"
_ABANDONED = 86_400  # seconds


def real(path: Path) -> Path:
    """A link stays, and its target is written."""
    return Path(os.path.realpath(path))


@contextmanager
def reporting(path: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, sqlite3.Error) as error:
        text = tr(
            "{path} cannot be written ({reason}). Any earlier file is unchanged. Check the free space. If it is open "
            "in QGIS or another program, close it there; otherwise choose another destination."
        )
        raise OutputError(text.format(path=path, reason=getattr(error, "strerror", None) or error)) from error


@contextmanager
def _staging(path: Path) -> Iterator[Path]:
    """A folder beside a file. On Windows it must not be private, or its files would stay so after the move."""
    folder = path.with_name(_FOLDERS.replace("*", uuid.uuid4().hex[:8]))
    folder.mkdir(0o777 if os.name == "nt" else 0o700)
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def _recover(path: Path) -> None:
    """Put back a dataset of several files that a killed run had half replaced, and clear away what such runs left."""
    for folder in path.parent.glob(_FOLDERS):
        with suppress(OSError):  # it may be another user's
            if (folder / f"{_EARLIER}{path.name}").exists() and not path.exists():
                for earlier in sorted(folder.glob(f"{_EARLIER}*"), key=lambda each: each.name.endswith(path.name)):
                    os.replace(earlier, path.with_name(earlier.name.removeprefix(_EARLIER)))
                shutil.rmtree(folder)
            elif time.time() - folder.stat().st_mtime > _ABANDONED and not any(folder.glob(f"{_EARLIER}*")):
                shutil.rmtree(folder)


def probe(path: Path, parts: Sequence[Path] = (), whole: bool = True, ours: str = "") -> None:
    """Try what replacing a `whole` file and its other `parts`, or a layer in it, will need.

    A database with several layers is not replaced whole, unless a table called `ours` shows that it is one saved run.
    """
    path = real(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    _recover(path)
    with _staging(path):
        pass
    for file in filter(Path.exists, (path, *map(real, parts))):
        if not file.is_file() or not os.access(file, os.W_OK):
            raise PermissionError(0, tr("it is read-only, or a folder"))
        if whole:
            _move(file, file)  # Windows refuses this while any program has the file open
    if path.suffix.lower() in (".gpkg", ".sqlite") and path.exists():
        with closing(sqlite3.connect(path, timeout=1)) as database:
            try:
                database.execute("BEGIN IMMEDIATE")
            except sqlite3.DatabaseError as error:
                if not whole or isinstance(error, sqlite3.OperationalError):  # a damaged file may be replaced whole
                    raise
                return
            saved = database.execute("SELECT 1 FROM sqlite_master WHERE name = ?", [ours]).fetchone()
            if whole and not saved and len(layers := _layers_in(database)) > 1:
                text = tr(
                    "Replacing {path} would delete its layers {names}. Choose another file, or 'Save to GeoPackage', "
                    "which adds a layer."
                )
                raise OutputError(text.format(path=path, names=listing(layers)))


def _layers_in(database: sqlite3.Connection) -> list[str]:
    if not database.execute("SELECT 1 FROM sqlite_master WHERE name = 'gpkg_contents'").fetchone():
        return []
    return [name for (name,) in database.execute("SELECT table_name FROM gpkg_contents") if name != "layer_styles"]


def _move(source: Path, destination: Path) -> None:
    """On Windows a virus scanner holds a new file for a moment, so try for a while."""
    for pause in _PAUSES:
        try:
            return os.replace(source, destination)
        except PermissionError:
            time.sleep(pause)
    return os.replace(source, destination)


class _Swap(NamedTuple):
    place: Path
    fresh: Path  # it does not exist for a file that is to be removed
    earlier: Path  # nor this, where there was none


def _stage(dataset: Dataset, folders: ExitStack) -> list[_Swap]:
    """Write each file beside its place, as private as the one before it, and keep a second name for that one."""
    swaps, known, main = [], dict[Path, Path](), real(next(iter(dataset)))
    for path, content in dataset.items():
        place = real(path)
        if place.parent not in known:
            place.parent.mkdir(parents=True, exist_ok=True)
            known[place.parent] = folders.enter_context(_staging(place))
        swap = _Swap(place, *(known[place.parent] / f"{kind}{place.name}" for kind in ("new-", _EARLIER)))
        if content is not None:
            _write(swap.fresh, content, next((each for each in (place, main) if each.is_file()), None))
        if place.exists():
            try:
                os.link(place, swap.earlier)
            except OSError:  # not every disk has links
                shutil.copy(place, swap.earlier)
        swaps.append(swap)
    return swaps


def _write(path: Path, content: bytes, like: Path | None) -> None:
    with path.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    if path.read_bytes() != content:
        raise OSError(0, tr("it does not read back whole"))
    if like is not None and os.name != "nt":
        facts = like.stat()
        for owner in (facts.st_uid, -1):  # only an administrator may give a file away
            with suppress(OSError):
                os.chown(path, owner, facts.st_gid)
                break
        with suppress(PermissionError):  # some shared disks have no modes
            path.chmod(stat.S_IMODE(facts.st_mode))


@contextmanager
def replacing(datasets: Sequence[Dataset], in_parts: Sequence[Path] = ()) -> Iterator[None]:
    """Write them all aside, swap them in, and swap all back if anything fails, in the block too.

    One file changes in one step. A main file that is `in_parts` is away while the others change, so that a kill
    leaves no mixture that opens, and the next run puts the earlier one back.
    """
    touched: list[_Swap] = []
    with ExitStack() as folders:
        staged = {}
        for dataset in datasets:
            with reporting(main := next(iter(dataset))):
                staged[main] = _stage(dataset, folders)
        try:
            for main, (first, *others) in staged.items():
                with reporting(main):
                    if main in in_parts and first.place.exists():
                        first.place.unlink()
                        touched.append(first)
                    for swap in (*others, first):
                        if swap.fresh.exists():
                            _move(swap.fresh, swap.place)
                        else:
                            swap.place.unlink(missing_ok=True)
                        touched += [] if swap in touched else [swap]
            yield
        except BaseException:
            for swap in reversed(touched):
                _move(swap.earlier, swap.place) if swap.earlier.exists() else swap.place.unlink(missing_ok=True)
            raise


def replace_text(path: Path, text: str) -> None:
    with replacing([{path: text.encode("utf-8")}]):
        pass
