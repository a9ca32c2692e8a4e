"""An algorithm's outputs: checked before the work, and replaced only once all of them are written."""

from __future__ import annotations

import os
import re
import shutil
import sqlite3
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from qgis.core import (
    QgsDataSourceUri,
    QgsFeatureSink,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)

from ..core.errors import OutputError
from ..core.text import tr
from .features import Snapshot
from .formats import driver_for, require_fit, save_styles, write_sheet
from .groups import LayerGroup
from .sheets import Sheet
from .sources import split_source

if TYPE_CHECKING:
    from ..core.running import Monitor

_PROVIDER = re.compile(r"[a-z]{2,}:")
# Files that describe a dataset, and would misdescribe its successor.
_COMPANIONS = {
    ".shp": (".shx", ".dbf", ".prj", ".cpg", ".qix", ".sbn", ".sbx", ".qpj"),
    ".gpkg": (".gpkg-wal", ".gpkg-shm"),
}


class Target(NamedTuple):
    value: Any  # the parameter, as given
    path: Path | None  # none for a memory or database layer
    table: str = ""  # a layer inside the file at `path`, which keeps its other layers

    @property
    def is_file(self) -> bool:
        return self.path is not None and not self.table


class Destinations:
    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any], context: QgsProcessingContext
    ) -> None:
        self.algorithm, self.context = algorithm, context
        self.targets: dict[str, Target] = {}
        for definition in algorithm.destinationParameterDefinitions():
            value = parameters.get(definition.name(), definition.defaultValue())
            text = value.sink if isinstance(value, QgsProcessingOutputLayerDefinition) else value
            if isinstance(text, QgsProperty):
                text = text.valueAsString(context.expressionContext())[0]
            if text:
                self.targets[definition.name()] = self._target(definition, value, str(text))

    def _target(self, definition: Any, value: Any, text: str) -> Target:
        is_layer = definition.type() == "sink"
        if text == QgsProcessing.TEMPORARY_OUTPUT:
            if is_layer:
                return Target(value, None)
            text = self.algorithm.parameterAsFileOutput({definition.name(): value}, definition.name(), self.context)
        if text.startswith("ogr:") and (uri := QgsDataSourceUri(text[4:])).database():
            return Target(value, Path(uri.database()).absolute(), uri.table() or Path(uri.database()).stem)
        if _PROVIDER.match(text) or (isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()):
            return Target(value, None)
        path = Path(text).absolute()
        return Target(
            value, path if path.suffix or path.is_dir() else path.with_suffix(f".{definition.defaultFileExtension()}")
        )

    def __contains__(self, name: str) -> bool:
        return name in self.targets

    def check(self, inputs: Sequence[str]) -> None:
        """Refuse destinations that cannot be written, that clash, or that are one of these input layers."""
        used = {}
        for uri in inputs:
            source, layer = split_source(uri)
            used[_identity(source), layer.lower()] = tr("an input")
        for name, target in self.targets.items():
            if target.path is None:
                continue
            for (file, table), user in used.items():
                if file == _identity(target.path) and (not table or target.table.lower() in ("", table)):
                    text = tr("{output} would overwrite {other}: {path}. Choose another destination.")
                    raise OutputError(text.format(output=name, other=user, path=target.path))
            used[_identity(target.path), target.table.lower()] = name
            if self.algorithm.parameterDefinition(name).type() == "sink":
                driver_for(target.path)
            with _reporting(target.path):
                _probe(target)

    def check_fit(self, name: str, layer: Snapshot, ids: Sequence[object]) -> None:
        """Refuse a format that cannot hold the layer's own fields."""
        if name in self.targets and (path := self.targets[name].path):
            require_fit(path, layer.fields, layer.features, ids)

    def write(self, contents: Mapping[str, Sheet | str], title: str, monitor: Monitor) -> dict[str, Any]:
        """Write layers and texts, and return the algorithm's results. Layers load as a group with this title."""
        wanted = {name: content for name, content in contents.items() if name in self.targets}
        folders: dict[str, Path] = {}
        try:
            for done, (name, content) in enumerate(wanted.items()):
                monitor.progress(tr("Writing the results"), done / len(wanted))
                if path := self.targets[name].path:  # a layer inside a file is rehearsed in the same way
                    with _reporting(path):
                        folders[name] = Path(tempfile.mkdtemp(prefix=".zonescan-", dir=path.parent))
                        if isinstance(content, str):
                            (folders[name] / path.name).write_text(content, encoding="utf-8")
                        else:
                            write_sheet(content, folders[name] / path.name, monitor)
            monitor.check()
            sheets = {name: content for name, content in wanted.items() if isinstance(content, Sheet)}
            files = {name: path for name in wanted if (path := self.targets[name].path) and self.targets[name].is_file}
            with _replacing({path: folders[name] for name, path in files.items()}):
                results = {name: self._fill_sink(name, sheet) for name, sheet in sheets.items() if name not in files}
        finally:
            for folder in folders.values():
                shutil.rmtree(folder, ignore_errors=True)
        results.update({name: path.as_posix() for name, path in files.items()})
        group = LayerGroup(title)
        for name, sheet in sheets.items():
            project = getattr(self.targets[name].value, "destinationProject", None)
            if name in files and project is not None:
                self.context.addLayerToLoadOnCompletion(
                    results[name], QgsProcessingContext.LayerDetails(name, project, name)
                )
            if self.context.willLoadLayerOnCompletion(results[name]):
                self.context.layerToLoadOnCompletionDetails(results[name]).setPostProcessor(group.post_processor(sheet))
        return results

    def _fill_sink(self, name: str, sheet: Sheet) -> str:
        target = self.targets[name]
        flags = QgsFeatureSink.SinkFlag.RegeneratePrimaryKey if target.table else QgsFeatureSink.SinkFlags()
        sink, where = self.algorithm.parameterAsSink(
            {name: target.value}, name, self.context, sheet.fields, sheet.wkb_type, sheet.crs, flags
        )
        for start in range(0, len(sheet.features), 1000):
            if not sink.addFeatures(sheet.features[start : start + 1000], QgsFeatureSink.Flag.FastInsert):
                text = tr(
                    "{path} could not be written: {reason} Check the free space, or save as a GeoPackage (.gpkg)."
                )
                raise OutputError(text.format(path=name, reason=sink.lastError()))
        del sink  # closes it
        layer = self.context.temporaryLayerStore().mapLayer(where)
        if target.table:
            save_styles(sheet, where)
        elif layer is not None and sheet.views:
            sheet.dress(layer, sheet.views[0]).setName(sheet.views[0].name)
        return where


def _identity(path: Path) -> str:
    """The same for every spelling of a file's path, and for the parts of one Shapefile."""
    whole = path.with_suffix(".shp") if path.suffix.lower() in _COMPANIONS[".shp"] else path
    return os.path.normcase(os.path.realpath(whole))


def _family(path: Path) -> list[Path]:
    return [path, *(path.with_suffix(suffix) for suffix in _COMPANIONS.get(path.suffix.lower(), ()))]


@contextmanager
def _reporting(path: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, sqlite3.Error) as error:
        text = tr(
            "{path} cannot be written ({reason}). If it is open in QGIS or another program, close it there; otherwise "
            "choose another destination."
        )
        raise OutputError(text.format(path=path, reason=getattr(error, "strerror", None) or error)) from error


def _probe(target: Target) -> None:
    """Try what writing will need, and change nothing."""
    assert target.path is not None
    target.path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.NamedTemporaryFile(dir=target.path.parent, prefix=".zonescan-"):
        pass
    for file in filter(Path.exists, _family(target.path)):
        if file.is_dir() or not os.access(file, os.W_OK):
            raise PermissionError(0, tr("it is read-only, or a folder"))
        if target.is_file:
            os.rename(file, file)  # Windows refuses this while any program has the file open
    if target.path.suffix.lower() in (".gpkg", ".sqlite") and target.path.exists():
        with closing(sqlite3.connect(target.path, timeout=1)) as database:
            try:
                database.execute("BEGIN IMMEDIATE")
            except sqlite3.DatabaseError as error:
                if target.table or isinstance(error, sqlite3.OperationalError):  # a damaged file may be replaced whole
                    raise


@contextmanager
def _replacing(folders: Mapping[Path, Path]) -> Iterator[None]:
    """Move each folder's files into the place of its destination, and move all back if anything fails."""
    moves: list[tuple[Path, Path]] = []

    def move(source: Path, destination: Path) -> None:
        os.replace(source, destination)
        moves.append((source, destination))

    try:
        for path, folder in folders.items():
            with _reporting(path):
                fresh = list(folder.iterdir())
                for old in filter(Path.exists, {*_family(path), *(path.parent / file.name for file in fresh)}):
                    move(old, folder / f"{old.name}.old")
                for file in fresh:
                    move(file, path.parent / file.name)
        yield
    except BaseException:
        for source, destination in reversed(moves):
            os.replace(destination, source)
        raise
