"""Go through a first install on a bare QGIS, with a new profile, and time what a user waits for.

It installs the ZIP, presses Install, runs the example in space and in time, prints a map, restarts QGIS and does it
again. It fails if QGIS's log gets a warning.
"""

from __future__ import annotations

import argparse
import os
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

from tools.develop import desktop, package


def session(folder: Path) -> None:
    import pyplugin_installer
    from qgis import utils
    from qgis.core import Qgis, QgsApplication, QgsLayoutExporter, QgsProject, QgsSettings

    from tools.develop import driving

    def hear(text: str, source: str, level: Any) -> None:
        if level in (Qgis.MessageLevel.Warning, Qgis.MessageLevel.Critical):
            warnings.append(f"{source}: {text}")

    warnings: list[str] = []
    QgsApplication.messageLog().messageReceived.connect(hear)
    first = "zonescan" not in utils.plugins
    if first:
        pyplugin_installer.instance().installFromZipFile(str(next(folder.glob("*.zip"))))
    else:
        print(f"The plugin's share of QGIS's start: {utils.plugin_times['zonescan']}")
    from zonescan.core import Monitor
    from zonescan.core.scans import NAMES
    from zonescan.plugin.engine import jobs
    from zonescan.plugin.engine.runtimes import runtimes

    panel = driving.open_panel()
    if first:
        installer = panel.setup.installer
        driving.wait_for(installer.isVisible, 30)
        driving.screenshot(folder / "offer.png")
        start = time.perf_counter()
        installer.install(os.environ["ZONESCAN_WHEELS"], os.environ["ZONESCAN_PYTHON"])
        driving.wait_for(lambda: installer.job is None or "ompil" in installer.progress.text.text(), 600)
        driving.pause(2)
        utils.iface.mainWindow().grab().save(str(folder / "compiling.png"))
        driving.wait_for(lambda: installer.job is None, 600)
        if installer.problem.text():
            raise RuntimeError(installer.problem.text())
        print(f"Installing: {time.perf_counter() - start:.1f} s")
    panel.setup.example.click()
    for scan in (NAMES[0], "circular"):
        start = time.perf_counter()
        driving.run_scan(panel, scan)
        print(f"{scan}, {'first' if first else 'after a restart'}: {time.perf_counter() - start:.1f} s")
    driving.screenshot(folder / "result.png")
    panel.results.page.click()
    layout = QgsProject.instance().layoutManager().printLayouts()[0]
    if QgsLayoutExporter(layout).exportToPdf(str(folder / "map.pdf"), QgsLayoutExporter.PdfExportSettings()):
        raise RuntimeError("The layout was not printed")
    QgsLayoutExporter(layout).renderPageToImage(0, dpi=110).save(str(folder / "map.png"))
    driving.choose_dated_example(panel)
    for question in (1, 2):
        panel.setup.question.setCurrentIndex(question)
        start = time.perf_counter()
        driving.run_scan(panel)
        print(f"{panel.setup.question.currentText()} {time.perf_counter() - start:.1f} s")
    child, versions = jobs.start(next(runtimes(Monitor())), Monitor())
    child.end()
    print(f"QGIS: Python {sys.version.split()[0]}, numpy {sys.modules['numpy'].__version__}. The engine: {versions}")
    if "numba" in sys.modules:
        raise RuntimeError("QGIS has imported numba")
    driving.screenshot(folder / "watch.png")
    QgsSettings().sync()
    if warnings:
        raise RuntimeError("\n".join(["The log has warnings:", *warnings]))


if __name__ == "__main__":
    if "ZONESCAN_WHEELS" in os.environ:
        session(Path.cwd())
    else:
        parser = argparse.ArgumentParser(description=__doc__)
        parser.add_argument("--wheels", default="", help="the absolute path of a folder of wheels to install from")
        parser.add_argument("--python", default="", help="the Python to choose for the engine")
        parser.add_argument("--path", default="", help="a folder to put first on the PATH, such as another Python's")
        parser.add_argument("--folder", help="an empty folder for the profile and the screenshots")
        options = parser.parse_args()
        scratch = Path(options.folder or tempfile.mkdtemp(prefix="zonescan saúde "))
        desktop.make_profile(scratch, linked=False)
        package.build(scratch)
        own = {"ZONESCAN_WHEELS": options.wheels, "ZONESCAN_PYTHON": options.python, "ZONESCAN_CACHE": str(scratch)}
        variables = {**desktop.environment(bare=True), **own}
        variables["PATH"] = os.pathsep.join(filter(None, [options.path, variables["PATH"]]))
        status = any(desktop.run(Path(__file__).resolve(), scratch, variables) for _ in range(2))
        print(f"The profile and screenshots are in {scratch}")
        sys.exit(status)
