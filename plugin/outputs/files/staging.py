"""Replacing files so that a failure leaves the earlier ones as they were."""

from __future__ import annotations

import os
import shutil
import sqlite3
import time
import uuid
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from pathlib import Path

from ....core.errors import OutputError
from ....core.text import listing, tr

# Files that describe a dataset, and would misdescribe its successor.
_COMPANIONS = {
    ".shp": (".shx", ".dbf", ".prj", ".cpg", ".qix", ".sbn", ".sbx", ".qpj"),
    ".gpkg": (".gpkg-wal", ".gpkg-shm"),
}
_PAUSES = (0.05, 0.1, 0.2, 0.4, 0.8)  # seconds


def identity(path: Path) -> str:
    """The same for every spelling of a file's path, and for the parts of one Shapefile."""
    whole = path.with_suffix(".shp") if path.suffix.lower() in _COMPANIONS[".shp"] else path
    return os.path.normcase(os.path.realpath(whole))


def _family(path: Path) -> list[Path]:
    return [path, *(path.with_suffix(suffix) for suffix in _COMPANIONS.get(path.suffix.lower(), ()))]


@contextmanager
def reporting(path: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, sqlite3.Error) as error:
        text = tr(
            "{path} cannot be written ({reason}). If it is open in QGIS or another program, close it there; otherwise "
            "choose another destination."
        )
        raise OutputError(text.format(path=path, reason=getattr(error, "strerror", None) or error)) from error


@contextmanager
def staging(path: Path) -> Iterator[Path]:
    """A folder beside a destination. Not `mkdtemp`'s, whose files on Windows would stay private after the move."""
    folder = path.with_name(f".zonescan-{uuid.uuid4().hex[:8]}")
    folder.mkdir()
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def probe(path: Path, whole: bool, ours: str = "") -> None:
    """Try what replacing a `whole` file, or a layer in it, will need. Change nothing.

    A database with several layers is not replaced whole, unless a table called `ours` shows that it is one saved run.
    """
    path.parent.mkdir(parents=True, exist_ok=True)
    with staging(path):
        pass
    for file in filter(Path.exists, _family(path)):
        if file.is_dir() or not os.access(file, os.W_OK):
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


@contextmanager
def replacing(folders: Mapping[Path, Path]) -> Iterator[None]:
    """Move each folder's files into the place of its destination, and move all back if anything fails."""
    moves: list[tuple[Path, Path]] = []

    def move(source: Path, destination: Path) -> None:
        _move(source, destination)
        moves.append((source, destination))

    try:
        for path, folder in folders.items():
            with reporting(path):
                fresh = list(folder.iterdir())
                for old in filter(Path.exists, {*_family(path), *(path.parent / file.name for file in fresh)}):
                    move(old, folder / f"{old.name}.old")
                for file in fresh:
                    move(file, path.parent / file.name)
        yield
    except BaseException:
        for source, destination in reversed(moves):
            _move(destination, source)
        raise
