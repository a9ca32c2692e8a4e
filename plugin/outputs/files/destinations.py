"""An algorithm's outputs: checked before the work, and replaced only once all of them are written."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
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
from .formats import driver_for, require_fit, save_styles, write_draft
from .staging import identity, probe, replacing, reporting, staging

if TYPE_CHECKING:
    from ....core.monitor import Monitor

_PROVIDER = re.compile(r"[a-z]{2,}:")


class Target(NamedTuple):
    value: Any  # the parameter, as given
    path: Path | None  # none for a memory or database layer
    table: str = ""  # a layer inside the file at `path`, which keeps its other layers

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
            used[identity(source), layer.lower()] = tr("an input")
        for name, target in self.targets.items():
            if target.path is None:
                continue
            for (file, table), user in used.items():
                if file == identity(target.path) and (not table or target.table.lower() in ("", table)):
                    text = tr("{output} would overwrite {other}: {path}. Choose another destination.")
                    raise OutputError(text.format(output=name, other=user, path=target.path))
            used[identity(target.path), target.table.lower()] = name
            if self.algorithm.parameterDefinition(name).type() == "sink":
                driver_for(target.path)
            with reporting(target.path):
                probe(target.path, target.is_file)

    def check_fit(self, name: str, layer: Snapshot, ids: Sequence[object]) -> None:
        """Refuse a format that cannot hold the layer's own fields."""
        if name in self.targets and (path := self.targets[name].path):
            require_fit(path, layer.fields, layer.features, ids)

    def write(
        self, contents: Mapping[str, Draft | str], title: str, monitor: Monitor, run: Run | None = None
    ) -> dict[str, Any]:
        """Write layers and texts, and return the algorithm's results. Layers load as a group with this title."""
        wanted = {name: content for name, content in contents.items() if name in self.targets}
        folders: dict[str, Path] = {}
        with ExitStack() as tidying:
            for done, (name, content) in enumerate(wanted.items()):
                monitor.progress(tr("Writing the results"), done / len(wanted))
                if path := self.targets[name].path:  # a layer inside a file is rehearsed in the same way
                    with reporting(path):
                        folders[name] = tidying.enter_context(staging(path))
                        if isinstance(content, str):
                            (folders[name] / path.name).write_text(content, encoding="utf-8")
                        else:
                            write_draft(content, folders[name] / path.name, monitor)
            monitor.check()
            drafts = {name: content for name, content in wanted.items() if isinstance(content, Draft)}
            files = {name: path for name in wanted if (path := self.targets[name].path) and self.targets[name].is_file}
            with replacing({path: folders[name] for name, path in files.items()}):
                results = {name: self._fill_sink(name, draft) for name, draft in drafts.items() if name not in files}
        results.update({name: path.as_posix() for name, path in files.items()})
        group = LayerGroup(title, run)
        for name, draft in drafts.items():
            project = getattr(self.targets[name].value, "destinationProject", None)
            if name in files and project is not None:
                self.context.addLayerToLoadOnCompletion(
                    results[name], QgsProcessingContext.LayerDetails(name, project, name)
                )
            if self.context.willLoadLayerOnCompletion(results[name]):
                grouping = group.post_processor(draft, self.targets[name].name)
                self.context.layerToLoadOnCompletionDetails(results[name]).setPostProcessor(grouping)
        return results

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
        if target.table:
            save_styles(draft, where)
        elif layer is not None and draft.views:
            layer.setCrs(draft.crs)  # QGIS may give WGS 84 to a memory layer that has none
            draft.dress(layer, draft.views[0]).setName(target.name or draft.views[0].name)
        return where
