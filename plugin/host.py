"""The plugin's services to the panel: reading layers, and putting results on the map."""

from __future__ import annotations

import filecmp
import shutil
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt import sip

from ..core.errors import InputError, ZoneScanError
from ..core.monitor import Monitor
from ..core.records.record import read_answer, to_json
from ..core.reporting import palette, shading
from ..core.reporting.sheets import OUTLINED, Plain, View
from ..core.reporting.words import describe
from ..core.reporting.zone_sheets import OF_FRONT
from ..core.results.zones import Zone
from ..core.tables import Suggestion, looks_like, suggest
from ..core.text import amount, number, tr
from ..ui.host import Overview
from ..ui.runs import RESULT, Run
from ..ui.steps import loaded_layer, steps_of
from . import RESOURCES
from .compat import add_to_history
from .engine.jobs import lacking, run_job
from .inputs.features import Snapshot
from .inputs.reading import read_map
from .inputs.sources import is_local_file, split_source
from .inputs.tables import TableSource, is_raw_file
from .outputs.documents.layout import add_layout
from .outputs.documents.report import report_html
from .outputs.files.geopackage import open_run, save_run, share
from .outputs.files.project import DATA, runs
from .outputs.files.reopening import candidates, layer_of
from .outputs.files.staging import replace_text
from .outputs.layers.drafts import Draft, new_draft
from .outputs.layers.groups import LayerGroup
from .outputs.layers.results import result_drafts, shared_drafts
from .outputs.layers.styles import apply_style

Made = tuple[dict[str, Draft], dict[str, QgsVectorLayer]]

_SAMPLE_ROWS = 20_000

_dialogs: list[Any] = []


def open_dialog(algorithm: Any, parameters: dict[str, Any]) -> None:
    """`algorithm` is an id, or a model."""
    from processing import createAlgorithmDialog

    # Processing's dialogs belong to Python, and would close with their last reference.
    _dialogs[:] = [each for each in _dialogs if not sip.isdeleted(each)]
    _dialogs.append(createAlgorithmDialog(algorithm, parameters))
    getattr(_dialogs[-1], "showWidget", _dialogs[-1].show)()  # since QGIS 4.2 it is a dockable widget


def _close_dialogs() -> None:
    """Their algorithms point to the provider, and would crash QGIS once it is gone."""
    while _dialogs:
        if not sip.isdeleted(dialog := _dialogs.pop()):
            dialog.close()


def _sample(name: str, title: str) -> QgsVectorLayer:
    """A sample, copied into the profile: the plugin's folder may be read-only, and an upgrade replaces it."""
    copy = Path(QgsApplication.qgisSettingsDirPath()) / "zonescan" / name
    try:
        if not copy.exists() or (copy.suffix == ".csv" and not filecmp.cmp(copy, RESOURCES / "sample" / name, False)):
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(RESOURCES / "sample" / name, copy)
    except OSError:
        copy = RESOURCES / "sample" / name
    layer = QgsVectorLayer(str(copy), title, "ogr")
    metadata = layer.metadata()
    metadata.setAbstract((RESOURCES / "sample" / "CREDIT.txt").read_text(encoding="utf-8"))
    layer.setMetadata(metadata)
    return layer


def example_layer() -> QgsVectorLayer:
    layer = _sample("nc_sids.gpkg", tr("North Carolina infant deaths, 1974 to 1978"))
    apply_style(layer, Plain(palette.PLAIN))
    return layer


def _refusal(error: ZoneScanError) -> Overview:
    return Overview(problem=error.finding)


def _opened(algorithm: str, parameters: dict[str, Any]) -> Any:
    instance, context = QgsApplication.processingRegistry().createAlgorithmById(algorithm), QgsProcessingContext()
    context.setProject(QgsProject.instance())
    instance.prepareAlgorithm(parameters, context, None)
    return instance


def _loaded(source: Any) -> QgsVectorLayer:
    """The project's layer for a parameter's value. A local file that it lacks is added."""
    if (layer := loaded_layer(source)) is not None:
        return layer
    source = source if isinstance(source, str) else source.source.staticValue()
    if not is_local_file(source) or not (layer := QgsVectorLayer(source, split_source(source)[0].stem)).isValid():
        raise InputError(tr("The list of cases was not found. Add it to the project, and run the watch again."))
    return QgsProject.instance().addMapLayer(layer)


def _try_out(algorithm: Any, monitor: Monitor) -> Overview:
    if faults := lacking(monitor):
        return Overview(lacking=faults)
    if algorithm.refusal:
        return _refusal(algorithm.refusal)
    try:
        overview = Overview(algorithm.overview(monitor), warnings=monitor.warnings)
    except InputError as error:
        overview = _refusal(error)
    for prefix, source in (("", algorithm.sources.first), ("POPULATION_", algorithm.sources.people)):
        overview.dimensions.update(
            {(prefix, title): labels for title, labels in source.dimensions.items()} if source else {}
        )
    return overview


def _suggest(table: TableSource, layer: Snapshot | None, settings: dict[str, Any], monitor: Monitor) -> Suggestion:
    names = layer.fields.names() if layer else []
    names = names[:40] + [name for name in names[40:] if looks_like("ID_FIELD", name) or looks_like("NAME_FIELD", name)]
    columns = {name: layer.read(monitor).column(name) for name in names} if layer else {}
    fields = {
        name: values
        for name, values in columns.items()
        if 3 * len(set(values)) > len(values)
        and not looks_like("POPULATION", name)
        and not looks_like("CASES", name)
        and not any(isinstance(value, float) and value % 1 for value in values)
    }
    table.known = [value for values in fields.values() for value in values if isinstance(value, str)]
    grid = table.grid([], settings.get("SHEET", ""), settings.get("ENCODING", ""), monitor, _SAMPLE_ROWS)
    return suggest(grid, fields, monitor)


def _overview(layer: Snapshot | None, values: dict[str, Any], monitor: Monitor) -> Overview:
    try:
        if faults := lacking(monitor):
            return Overview(lacking=faults)
        if layer is None:
            return Overview()
        job = {"job": "overview", "map": read_map(layer, values, None, monitor), "model": values["MODEL"]}
        area = run_job(job, monitor)
    except InputError as error:
        return _refusal(error)
    text = (
        tr("{regions} regions, {cases} cases, {baseline} expected.")
        if area["by_expected"]
        else tr("{regions} locations, {cases} cases, population {baseline}.")
        if QgsWkbTypes.geometryType(layer.wkb_type) == QgsWkbTypes.GeometryType.PointGeometry
        else tr("{regions} regions, {cases} cases, population {baseline}.")
    )
    text = text.format(regions=number(area["regions"]), cases=amount(area["cases"]), baseline=number(area["baseline"]))
    islands = area["islands"]
    joined = (
        tr("Islands joined to their nearest region: {count}.").format(count=islands) if islands else tr("No islands.")
    )
    return Overview(f"{text} {joined}", warnings=monitor.warnings)


def _matching(project: Path, layers: list[Snapshot], monitor: Monitor) -> str:
    from ..core.satscan.files import read_places
    from ..core.satscan.project import Project
    from .inputs.satscan import MATCHING, features_of, matches

    ids = list(read_places(Project(project, monitor), features_of, monitor))
    counts = {each.layer_id: sum(map(bool, matches(ids, each.read(monitor)))) for each in layers}
    return max((own for own in counts if counts[own] >= MATCHING * len(ids)), key=counts.__getitem__, default="")


def _remake(run: Run, layers: list[Snapshot], monitor: Monitor) -> Made:
    layer = layer_of(run, layers, monitor)
    drafts = result_drafts(run, layer) if layer else {}
    made = {name: draft.memory_layer() for name, draft in drafts.items()}
    for each in made.values():
        each.moveToThread(QgsApplication.instance().thread())
    return drafts, made


def _report(run: Run, layers: list[Snapshot], monitor: Monitor) -> str:
    layer = layer_of(run, layers, monitor)
    return report_html(run.report(), shared_drafts(run, layer) if layer else [])


def _on_top(layer: QgsVectorLayer) -> Any:
    for name in ("skipMemoryLayersCheck", RESULT) if layer.providerType() == "memory" else ():
        layer.setCustomProperty(name, 1)
    QgsProject.instance().addMapLayer(layer, False)
    return QgsProject.instance().layerTreeRoot().insertLayer(0, layer)


class PluginHost:
    """See `ui.host.Host`."""

    open_dialog = staticmethod(open_dialog)
    close_dialogs = staticmethod(_close_dialogs)
    add_layout = staticmethod(add_layout)
    add_to_history = staticmethod(add_to_history)
    is_local_file = staticmethod(is_local_file)
    runs = runs

    def overview(
        self, layer: QgsVectorLayer | None, values: dict[str, Any], selected: bool
    ) -> Callable[[Monitor], Overview]:
        if layer is None:
            return partial(_overview, None, values)
        return partial(_overview, Snapshot(layer, selected), values)

    def try_out(self, algorithm: str, parameters: dict[str, Any]) -> Callable[[Monitor], Overview]:
        return partial(_try_out, _opened(algorithm, parameters))

    def suggest(
        self, table: QgsVectorLayer | str, layer: QgsVectorLayer | None, settings: dict[str, Any]
    ) -> Callable[[Monitor], Suggestion]:
        if isinstance(table, str):
            source = TableSource(table) if is_raw_file(table) else TableSource.of(QgsVectorLayer(table, table, "ogr"))
        else:
            source = TableSource.of(table)
        return partial(_suggest, source, None if layer is None else Snapshot(layer), settings)

    def cases_of(self, run: Run, zone: Zone) -> tuple[QgsVectorLayer, Callable[[Monitor], list[int]]]:
        algorithm, parameters = steps_of(run.answer)[0]
        name = next(name for name in ("POINTS", "TABLE", "INPUT") if parameters.get(name))
        layer = _loaded(parameters[name])
        parameters = {**parameters, "PREVIOUS": None, **({} if name == "INPUT" else {name: layer.id()})}
        instance = _opened(algorithm, parameters)
        if instance.refusal:
            raise instance.refusal
        return layer, partial(instance.features_of, run.answer, zone)

    def open_file(self, path: Path) -> Run:
        if path.suffix.lower() != ".gpkg":
            return Run(read_answer(path))
        run, layers = open_run(path)
        known = next((each for each in runs.all if each.key == run.key), None)
        if known is not None and known.layers():
            return known
        run = known or run
        group = LayerGroup(run.report().listed_title(), run)
        for layer, view in layers:
            group.add(QgsProject.instance(), layer, [], [view])
        return run

    def polygons_for(self, project: Path) -> Callable[[Monitor], str]:
        layers = (each for each in QgsProject.instance().mapLayers().values() if isinstance(each, QgsVectorLayer))
        theirs = (each for each in layers if each.isValid() and not each.customProperty(RESULT))
        polygons = [each for each in theirs if each.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry]
        return partial(_matching, project, list(map(Snapshot, polygons)))

    def remake(self, run: Run, folder: Path | None) -> Callable[[Monitor], Made]:
        return partial(_remake, run, candidates(run, folder))

    def report(self, run: Run) -> Callable[[Monitor], str]:
        return partial(_report, run, candidates(run))

    def save(self, run: Run, report: str, path: Path) -> None:
        if path.suffix.lower() == ".gpkg":
            return save_run(run, report, path)
        return replace_text(path, report if path.suffix.lower() == ".html" else to_json(run.record))

    def share(self, run: Run, report: str, path: Path) -> None:
        if (layer := layer_of(run, candidates(run), Monitor())) is None:
            raise InputError(tr("The layer of this result was not found, or has changed."))
        share(shared_drafts(run, layer), report, path)

    def relabel(self, run: Run) -> None:
        for role, inner in OUTLINED.items():
            if (layer := run.layer(role)) is not None:
                apply_style(layer, run.report().outlines(inner=inner))

    def show(self, run: Run, drafts: dict[str, Draft], layers: dict[str, QgsVectorLayer]) -> None:
        group = LayerGroup(run.report().listed_title(), run)
        for name in (name for name in layers if drafts[name].views):
            group.add(QgsProject.instance(), layers[name], drafts[name].columns, drafts[name].views)
        runs.add(run)

    def preview(self, draft: Draft, layer: QgsVectorLayer | None) -> QgsVectorLayer:
        if layer is None:
            layer = draft.dress(draft.memory_layer(), draft.views[0])
            layer.setName(draft.views[0].name)
            _on_top(layer)
        else:
            layer.dataProvider().truncate()
            layer.dataProvider().addFeatures(draft.features)
            layer.updateExtents()
            layer.triggerRepaint()
        return layer

    def set_breaks(self, layer: QgsVectorLayer, breaks: Sequence[float]) -> None:
        apply_style(layer, shading.intensity(breaks))

    def add_zone(self, run: Run, zone: Zone) -> None:
        row = run.outline("front", zone.rank - 1), [value(zone) for value in OF_FRONT.values()]
        draft = new_draft(list(OF_FRONT), [row], QgsWkbTypes.Type.MultiPolygon, run.reference_system())
        seen = run.report().answer
        name = tr("Zone {rank}: {zone}").format(rank=zone.rank, zone=describe(seen, seen.front[zone.rank - 1]))
        layer = draft.dress(draft.memory_layer(), View(name, Plain(palette.PURPLE[-1], 0.9)))
        layer.setName(name)
        _on_top(layer).setCustomProperty(DATA, layer.id())

    def load_example(self) -> QgsVectorLayer:
        _on_top(_sample("nc_simulated_visits.csv", tr("Simulated weekly cases (not real)")))
        return _on_top(example_layer()).layer()
