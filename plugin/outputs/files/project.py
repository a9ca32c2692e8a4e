"""Keeping runs and our temporary layers inside the project, as files attached to it."""

from __future__ import annotations

import json
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsProject

from ....core.errors import ZoneScanError
from ....core.results.answer import Audience
from ....core.text import tr
from ....ui.runs import Runs

DATA = "zonescan/data"  # a property of layer tree nodes: the same for the copies of one layer

_ENTRY = "zonescan", "runs"
_RUN_FILE, _LAYER_FILE = "zonescan-run.json", "zonescan-layer.gpkg"

runs = Runs()


class Keeper:
    """While it is connected, `runs` follows the project."""

    def __init__(self) -> None:
        self.project = QgsProject.instance()
        self._files: dict[str, str] = {}  # by the run's key
        self._unread: list[dict[str, Any]] = []  # such as a newer ZoneScan's, which must survive a save
        self._tables: dict[Any, str] = {}  # attached layers, by their content,
        self._sources: dict[str, str] = {}  # and by the ids of the layers that they stand for
        for signal, slot in self._connections():
            signal.connect(slot)
        self._read()

    def disconnect(self) -> None:
        for signal, slot in self._connections():
            signal.disconnect(slot)
        if runs.all:  # an upgrade of the plugin must not lose them
            self._write_runs()

    def _connections(self) -> list[tuple[Any, Any]]:
        project = self.project
        return [
            (project.writeProject, self._write),
            (project.writeMapLayer, self._point_to_attachment),
            (project.readProject, self._read),
            (project.cleared, self._clear),
        ]

    def _clear(self) -> None:
        self._files, self._unread, self._tables, self._sources = {}, [], {}, {}
        runs.replace([])

    def _read(self) -> None:
        self._files, self._unread, found = {}, [], []
        for layer in self.project.mapLayers().values():
            if layer.isValid() and layer.source().partition("|")[0].endswith(_LAYER_FILE):
                from .geopackage import into_memory

                into_memory(layer)
        for text in self.project.readListEntry(*_ENTRY)[0]:
            from ....core.records.record import read_saved
            from .stored import unpack

            with suppress(ValueError, LookupError, TypeError, AttributeError):
                entry = json.loads(text)
                path = self.project.resolveAttachmentIdentifier(f"attachment:///{Path(entry['file']).name}")
                try:
                    run = unpack(read_saved(path, ""), Path(self.project.fileName()).name)
                except ZoneScanError as error:
                    self._unread.append(entry)
                    runs.failed.emit(tr("A result of this project cannot be shown. {reason}").format(reason=error))
                    continue
                run.layer_ids, run.breaks = dict(entry["layers"]), tuple(map(float, entry["breaks"]))
                least, points, title = entry.get("audience", run.audience)
                run.audience = Audience(int(least), bool(points), str(title))
                self._files[run.key] = path
                found.append(run)
        runs.replace(found)

    def _write(self) -> None:
        """QGIS says that it is writing a project before it writes the layers' sources."""
        try:
            self._write_runs()
            self._write_layers()
        except (OSError, ZoneScanError) as error:
            text = tr("ZoneScan's results could not be kept in the project ({reason}). Use 'Save…' in its panel.")
            runs.failed.emit(text.format(reason=error))

    def _write_runs(self) -> None:
        entries = list(self._unread)
        for run in runs.all:
            from .stored import pack

            if run.key not in self._files or not Path(self._files[run.key]).exists():
                path = self.project.createAttachedFile(_RUN_FILE)
                Path(path).write_text(pack(run), encoding="utf-8")
                self._files[run.key] = path
            state = {"layers": run.layer_ids, "breaks": run.breaks, "audience": run.audience}
            entries.append({"file": Path(self._files[run.key]).name, **state})
        if entries:
            self.project.writeEntry(*_ENTRY, list(map(json.dumps, entries)))
        elif self.project.readListEntry(*_ENTRY)[1]:
            self.project.removeEntry(*_ENTRY)
        self._drop_others(_RUN_FILE, " ".join(entry["file"] for entry in entries))

    def _write_layers(self) -> None:
        self._sources = {}
        for node in self.project.layerTreeRoot().findLayers():
            layer = node.layer()
            if node.customProperty(DATA) and layer is not None and layer.providerType() == "memory":
                from .geopackage import fingerprint, save_layer

                if layer.isEditable():
                    text = tr(
                        '"{layer}" is being edited, so the project does not hold it. Stop editing, and save again.'
                    )
                    runs.failed.emit(text.format(layer=layer.name()))
                    continue
                same = node.customProperty(DATA), fingerprint(layer)
                if not Path(self._tables.get(same, "")).is_file():
                    path = self.project.createAttachedFile(_LAYER_FILE)
                    save_layer(layer, Path(path))
                    self._tables[same] = path
                self._sources[layer.id()] = self._tables[same]
        sources = (layer.source() for layer in self.project.mapLayers().values())
        self._drop_others(_LAYER_FILE, " ".join([*self._sources.values(), *sources]))

    def _point_to_attachment(self, layer: Any, element: Any, document: Any) -> None:
        """The layer stays in memory. Were it to read the attachment, QGIS would warn on closing that it is temporary,
        and could not delete that open file on Windows."""
        if (path := self._sources.get(layer.id())) is not None and layer.providerType() == "memory":
            subset = f"|subset={layer.subsetString()}" if layer.subsetString() else ""
            source = f"{self.project.pathResolver().writePath(path)}|layername=layer{subset}"
            for name, text in (("datasource", source), ("provider", "ogr")):
                child = element.firstChildElement(name)
                child.replaceChild(document.createTextNode(text), child.firstChild())

    def _drop_others(self, kind: str, used: str) -> None:
        for path in self.project.attachedFiles():
            if path.endswith(kind) and Path(path).name not in used:
                self.project.removeAttachedFile(path)
