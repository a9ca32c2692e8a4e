"""An algorithm's outputs: checked before the work, and replaced only once all of them are written."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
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

from ....core.errors import OutputError
from ....core.text import tr
from ....ui.runs import Run
from ...inputs.features import Snapshot
from ...inputs.sources import split_source
from ..layers.drafts import Draft
from ..layers.groups import LayerGroup
from .companions import IN_PARTS, identity, parts_of, require_own_parts
from .databases import DRIVERS, new_database, replace_layers
from .formats import dataset_of, driver_for, require_fit, save_styles, write_draft
from .in_memory import memory_folder
from .staging import Dataset, probe, replacing, reporting

if TYPE_CHECKING:
    from ....core.monitor import Monitor

_PROVIDER = re.compile(r"[a-z]{2,}:")


class Target(NamedTuple):
    value: Any  # the parameter, as given
    path: Path | None  # none for a memory or database layer
    table: str = ""  # a layer inside the file at `path`, which keeps its other layers
    shapes: str = ""  # that layer's column of them

    @property
    def name(self) -> str:
        """What a model, or the user, calls it."""
        return getattr(self.value, "destinationName", "")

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
            database = Path(uri.database()).absolute()
            return Target(value, database, uri.table() or database.stem, uri.geometryColumn())
        if _PROVIDER.match(text) or (isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()):
            return Target(value, None)
        path = Path(text).absolute()
        return Target(
            value, path if path.suffix or path.is_dir() else path.with_suffix(f".{definition.defaultFileExtension()}")
        )

    def __contains__(self, name: str) -> bool:
        return name in self.targets

    def check(self, inputs: Sequence[str]) -> None:
        """Refuse destinations that cannot be written, that clash, or that would change one of these inputs."""
        used = {}
        for uri in inputs:
            source, layer = split_source(uri)
            used.update({(identity(each), layer.lower()): tr("an input") for each in (source, *parts_of(source))})
        for name, target in self.targets.items():
            if (path := target.path) is None:
                continue
            is_layer = self.algorithm.parameterDefinition(name).type() == "sink"
            parts = parts_of(path) if is_layer else []
            own = list(map(identity, (path, *parts)))
            for (file, table), user in used.items():
                if file in own and (not table or target.table.lower() in ("", table)):
                    text = tr("{output} would overwrite {other}: {path}. Choose another destination.")
                    raise OutputError(text.format(output=name, other=user, path=path))
            used.update({(each, target.table.lower()): name for each in own})
            if is_layer:
                driver_for(path)
            with reporting(path):
                probe(path, parts, target.is_file)
                require_own_parts(path)

    def check_fit(self, name: str, layer: Snapshot, ids: Sequence[object]) -> None:
        """Refuse a format that cannot hold the layer's own fields."""
        if name in self.targets and (path := self.targets[name].path):
            require_fit(path, layer.fields, layer.features, ids)

    def write(
        self, contents: Mapping[str, Draft | str], title: str, monitor: Monitor, run: Run | None = None
    ) -> dict[str, Any]:
        """Write layers and texts, and return the algorithm's results. Layers load as a group with this title."""
        wanted = {name: content for name, content in contents.items() if name in self.targets}
        drafts = {name: content for name, content in wanted.items() if isinstance(content, Draft)}
        paths = {name: path for name in wanted if (path := self.targets[name].path)}
        files = {name: path for name, path in paths.items() if self.targets[name].is_file}
        layers = {name: path for name, path in paths.items() if name not in files and path.suffix.lower() in DRIVERS}
        datasets: list[Dataset] = []
        for done, (name, path) in enumerate(files.items()):
            monitor.progress(tr("Writing the results"), done / len(files))
            with reporting(path):
                if isinstance(content := wanted[name], str):
                    datasets.append({path: content.encode("utf-8")})
                else:
                    datasets.append(dataset_of(content, path, list(files.values()), monitor))
        monitor.check()
        with replacing(datasets, [path for path in files.values() if path.suffix.lower() in IN_PARTS]):
            others = (name for name in drafts if name not in files and name not in layers)
            results = {name: self._fill_sink(name, drafts[name]) for name in others}
            for path in dict.fromkeys(layers.values()):
                own = {name: drafts[name] for name in layers if layers[name] == path}
                with reporting(path):
                    results.update(self._write_tables(path, own, monitor))
        results.update({name: path.as_posix() for name, path in files.items()})
        group = LayerGroup(title, run)
        for name, draft in drafts.items():
            project = getattr(self.targets[name].value, "destinationProject", None)
            if (name in files or name in layers) and project is not None:
                self.context.addLayerToLoadOnCompletion(
                    results[name], QgsProcessingContext.LayerDetails(name, project, name)
                )
            if not draft.views:
                waiting = self.context.layersToLoadOnCompletion()
                self.context.setLayersToLoadOnCompletion({key: waiting[key] for key in waiting if key != results[name]})
            if self.context.willLoadLayerOnCompletion(results[name]):
                grouping = group.post_processor(draft, self.targets[name].name)
                self.context.layerToLoadOnCompletionDetails(results[name]).setPostProcessor(grouping)
        return results

    def _write_tables(self, path: Path, drafts: Mapping[str, Draft], monitor: Monitor) -> dict[str, str]:
        """Into a database that may hold other layers, and be open in QGIS: so it is changed, and not replaced."""
        targets, tables = {name: self.targets[name] for name in drafts}, {}
        with memory_folder() as folder:
            for name, draft in drafts.items():
                write_draft(draft, path.with_suffix(".gpkg"), uri := f"{folder}/{name}.gpkg", monitor)
                tables[targets[name].table] = uri, targets[name].shapes
            if path.exists() and path.stat().st_size:
                replace_layers(path, tables)
            else:
                with replacing([{path: new_database(f"{folder}/new{path.suffix.lower()}", tables)}]):
                    pass
        uris = {name: f"{path.as_posix()}|layername={target.table}" for name, target in targets.items()}
        for name, draft in drafts.items():
            save_styles(draft, uris[name])
        return uris

    def _fill_sink(self, name: str, draft: Draft) -> str:
        target = self.targets[name]
        flags = QgsFeatureSink.SinkFlag.RegeneratePrimaryKey if target.table else QgsFeatureSink.SinkFlags()
        sink, where = self.algorithm.parameterAsSink(
            {name: target.value}, name, self.context, draft.fields, draft.wkb_type, draft.crs, flags
        )
        for start in range(0, len(draft.features), 1000):
            if not sink.addFeatures(draft.features[start : start + 1000], QgsFeatureSink.Flag.FastInsert):
                text = tr(
                    "{path} could not be written: {reason} Check the free space, or save as a GeoPackage (.gpkg)."
                )
                raise OutputError(text.format(path=name, reason=sink.lastError()))
        del sink  # closes it
        layer = self.context.temporaryLayerStore().mapLayer(where)
        if layer is not None and draft.views:
            layer.setCrs(draft.crs)  # QGIS may give WGS 84 to a memory layer that has none
            draft.dress(layer, draft.views[0]).setName(target.name or draft.views[0].name)
        return where
