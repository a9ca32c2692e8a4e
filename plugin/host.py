"""The plugin's services to the panel: reading layers, and putting results on the map."""

from __future__ import annotations

import shutil
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingUtils, QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QDialog

from ..core.errors import InputError
from ..core.monitor import Monitor
from ..core.reporting.record import Record, Zone
from ..core.reporting.summary import describe
from ..core.text import amount, number, tr
from ..ui.host import Overview, Run
from . import RESOURCES
from .engine.jobs import lacking, run_job
from .inputs.features import Snapshot
from .inputs.reading import read_map
from .inputs.sources import is_local_file
from .outputs import styles
from .outputs.geopackage import save_layers
from .outputs.groups import LayerGroup
from .outputs.report import report_html
from .outputs.result_layers import group_title, result_sheets, zone_sheet
from .outputs.sheets import Sheet, View

Made = tuple[dict[str, Sheet], dict[str, QgsVectorLayer], str]  # and the report's path

_dialogs: list[Any] = []


def open_dialog(algorithm: str, parameters: dict[str, Any]) -> None:
    from processing import createAlgorithmDialog

    # Processing's dialogs belong to Python, and would close with their last reference.
    _dialogs[:] = [each for each in _dialogs if not sip.isdeleted(each)]
    _dialogs.append(createAlgorithmDialog(algorithm, parameters))
    if isinstance(_dialogs[-1], QDialog):
        _dialogs[-1].show()
    else:  # since QGIS 4.2 it is a dockable widget, which `exec` puts in its window. That returns when it closes
        QTimer.singleShot(0, _dialogs[-1].exec)


def example_layer() -> QgsVectorLayer:
    """The sample, copied into the profile: the plugin's folder may be read-only, and an upgrade replaces it."""
    copy = Path(QgsApplication.qgisSettingsDirPath()) / "zonescan" / "nc_sids.gpkg"
    try:
        if not copy.exists():
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(RESOURCES / "sample" / copy.name, copy)
    except OSError:
        copy = RESOURCES / "sample" / copy.name
    layer = QgsVectorLayer(str(copy), tr("North Carolina infant deaths"), "ogr")
    metadata = layer.metadata()
    metadata.setAbstract((RESOURCES / "sample" / "CREDIT.txt").read_text(encoding="utf-8"))
    layer.setMetadata(metadata)
    styles.style_regions(layer)
    return layer


def _overview(layer: Snapshot | None, values: dict[str, Any], monitor: Monitor) -> Overview:
    try:
        if faults := lacking(monitor):
            return Overview(lacking=faults)
        if layer is None:
            return Overview()
        job = {"job": "overview", "map": read_map(layer, values, None, monitor), "model": values["MODEL"]}
        area = run_job(job, monitor)
    except InputError as error:
        return Overview(problem=str(error))
    text = (
        tr("{regions} regions, {cases} cases, {baseline} expected.")
        if area["by_expected"]
        else tr("{regions} regions, {cases} cases, population {baseline}.")
    )
    text = text.format(regions=number(area["regions"]), cases=amount(area["cases"]), baseline=number(area["baseline"]))
    islands = area["islands"]
    joined = (
        tr("Islands joined to their nearest region: {count}.").format(count=islands) if islands else tr("No islands.")
    )
    return Overview(f"{text} {joined}", warnings=monitor.warnings)


def _remake(record: Record, layer: Snapshot | None, algorithm: Any, monitor: Monitor) -> Made:
    """A saved result's layers, if every one of its features is still in the layer."""
    if layer is None or lacking(monitor):
        return {}, {}, ""
    field = record["parameters"].get("ID_FIELD")
    layer.read(monitor)
    by_name = bool(field) and layer.fields.lookupField(field) >= 0 and len(set(record["ids"])) == len(record["ids"])
    wanted = record["ids"] if by_name else record["input"]["feature_ids"]
    features = dict(zip(layer.ids(field if by_name else None), layer.features))
    if not all(name in features for name in wanted):
        return {}, {}, ""
    layer.features = [features[name] for name in wanted]
    used = [expected is not None for expected in record["columns"]["zs_exp"]]
    rows = {name: [zone["rows"] for zone in record[name] or []] for name in ("clusters", "front")}
    job = {"job": "outlines", "map": read_map(layer, {}, None, monitor), "used": used, "rows": rows}
    sheets = result_sheets(record, layer, run_job(job, monitor))
    layers = {name: sheet.memory_layer() for name, sheet in sheets.items()}
    for each in layers.values():
        each.moveToThread(QgsApplication.instance().thread())
    report = QgsProcessingUtils.generateTempFilename("report.html")
    Path(report).write_text(report_html(record, sheets, algorithm.parameterDefinitions()), encoding="utf-8")
    return sheets, layers, report


class PluginHost:
    """See `ui.host.Host`."""

    open_dialog = staticmethod(open_dialog)
    save_layers = staticmethod(save_layers)
    set_breaks = staticmethod(styles.style_intensity)

    def overview(
        self, layer: QgsVectorLayer | None, values: dict[str, Any], selected: bool
    ) -> Callable[[Monitor], Overview]:
        if layer is None:
            return partial(_overview, None, values)
        return partial(_overview, Snapshot(layer, selected), values)

    def reopen(self, record: Record) -> Callable[[Monitor], Made]:
        layer = None
        if "input" in record:  # a result from the Python API has no layer
            source, provider = record["parameters"]["INPUT"], record["input"]["provider"]
            loaded = QgsProject.instance().mapLayers()
            layer = loaded.get(record["input"]["layer_id"]) or next(
                (each for each in loaded.values() if each.publicSource() == source), None
            )
            # A result file may come from anyone: it may lead to a file on this computer, but never to a server.
            if layer is None and provider == "ogr" and is_local_file(source):
                layer = QgsVectorLayer(source, record["input"]["name"], provider)
        snapshot = Snapshot(layer) if layer is not None and layer.isValid() else None
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"zonescan:{record['scan']}")
        return partial(_remake, record, snapshot, algorithm)

    def show(self, record: Record, sheets: dict[str, Sheet], layers: dict[str, QgsVectorLayer], report: str) -> Run:
        run, group = Run(record, report), LayerGroup(group_title(record))
        for name, layer in layers.items():
            added = group.add(QgsProject.instance(), layer, sheets[name].columns, sheets[name].views)
            run.layer_ids += [each.id() for each in added]
            run.crs = layer.crs()
        with suppress(KeyError):
            run.regions_id = layers["OUTPUT"].id()
            run.outlines = [feature.geometry() for feature in sheets["FRONT"].features]
        return run

    def preview(self, sheet: Sheet, layer: QgsVectorLayer | None) -> QgsVectorLayer:
        if layer is None:
            layer = sheet.dress(sheet.memory_layer(), sheet.views[0])
            layer.setName(sheet.views[0].name)
            QgsProject.instance().addMapLayer(layer, False)
            QgsProject.instance().layerTreeRoot().insertLayer(0, layer)
        else:
            layer.dataProvider().truncate()
            layer.dataProvider().addFeatures(sheet.features)
            layer.updateExtents()
            layer.triggerRepaint()
        return layer

    def add_zone(self, run: Run, zone: Zone) -> None:
        sheet = zone_sheet(run.record, [zone], [run.outlines[zone["rank"] - 1]], run.crs, True)
        view = View(
            tr("Zone {rank}: {zone}").format(rank=zone["rank"], zone=describe(zone)),
            partial(styles.style_zones, width=0.9),
        )
        layer = sheet.dress(sheet.memory_layer(), view)
        layer.setName(view.name)
        QgsProject.instance().addMapLayer(layer, False)
        QgsProject.instance().layerTreeRoot().insertLayer(0, layer)

    def load_example(self) -> QgsVectorLayer:
        layer = example_layer()
        QgsProject.instance().addMapLayer(layer, False)
        QgsProject.instance().layerTreeRoot().insertLayer(0, layer)
        return layer
