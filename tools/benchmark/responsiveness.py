"""Measure the longest freeze of QGIS's window, from choosing a layer of 10,000 regions to the styled result."""

from __future__ import annotations

import os
import sys
import tempfile
import time
from pathlib import Path

from tools.develop import desktop


def session(source: str) -> None:
    from qgis.core import QgsProject, QgsVectorLayer
    from qgis.PyQt.QtCore import QTimer

    from tools.develop import driving

    project, ticks = QgsProject.instance(), []
    layer = QgsVectorLayer(source, "map")
    panel = driving.open_panel()
    timer = QTimer(interval=5, timeout=lambda: ticks.append(time.perf_counter()))
    timer.start()

    def report(step: str) -> None:
        driving.settle()
        print(f"{step}: {1000 * max(after - before for before, after in zip(ticks, ticks[1:])):.0f} ms")
        ticks[:] = [time.perf_counter()]

    report("Opening the panel")
    panel.setup.layer.setLayer(project.addMapLayer(layer))
    driving.wait_for(lambda: "10,000" in panel.setup.verdict.summary.text())
    report("Choosing the layer")
    for scan, count in (("circular", 999), ("pareto", 49)):
        for name in ("REPLICATIONS", "RESAMPLES"):
            panel.setup.options.editors[name].setValue(count)
        driving.run_scan(panel, scan)
        report(f"The {scan} scan, to the styled result")
    panel.results.table.selectRow(0)
    panel.results.explorer.front.choose(1)
    report("Exploring the result")

    panel.setup.options.editors["REPLICATIONS"].setValue(9999)
    panel.run()
    driving.pause(6)
    start = time.perf_counter()
    panel.progress.cancel.click()
    driving.wait_for(lambda: panel.job is None)
    print(f"Cancel stops a run in {time.perf_counter() - start:.2f} s")


if __name__ == "__main__":
    if "ZONESCAN_MAP" in os.environ:
        session(os.environ["ZONESCAN_MAP"])
    else:
        from tools import maps

        with tempfile.TemporaryDirectory() as folder:
            path = maps.synthetic_layer(10_000, Path(folder, "map.gpkg"))
            sys.exit(desktop.run_fresh(Path(__file__).resolve(), ZONESCAN_MAP=path))
