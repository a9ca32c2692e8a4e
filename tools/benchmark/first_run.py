"""Go through a first install on the system's bare QGIS, with a new profile, and time what a user waits for.

It installs the ZIP, presses Install, runs the example, restarts QGIS and runs it again.
"""

from __future__ import annotations

import argparse
import os
import sys
import tempfile
import time
from pathlib import Path

from tools.develop import desktop, package


def session(folder: Path) -> None:
    import pyplugin_installer
    from qgis import utils
    from qgis.core import QgsProject, QgsSettings

    from tools.develop import driving

    first = "zonescan" not in utils.plugins
    if first:
        pyplugin_installer.instance().installFromZipFile(str(next(folder.glob("*.zip"))))
    else:
        print(f"The plugin's share of QGIS's start: {utils.plugin_times['zonescan']}")
    panel = driving.open_panel()
    if first:
        installer = panel.setup.installer
        driving.wait_for(installer.isVisible, 30)
        driving.screenshot(folder / "offer.png")
        start = time.perf_counter()
        installer.install(os.environ["ZONESCAN_WHEELS"]) if os.environ["ZONESCAN_WHEELS"] else installer.online.click()
        driving.wait_for(lambda: installer.job is None, 600)
        if installer.problem.text():
            raise RuntimeError(installer.problem.text())
        print(f"Installing: {time.perf_counter() - start:.1f} s")
    panel.setup.example.click()
    for scan in ("circular", "combined"):
        start = time.perf_counter()
        driving.run_scan(panel, scan)
        print(f"{scan}, {'compiling' if first else 'after a restart'}: {time.perf_counter() - start:.1f} s")
    print([layer.name() for layer in QgsProject.instance().layerTreeRoot().checkedLayers()])
    print(*(sys.modules[name].__file__ for name in ("numpy", "numba", "shapely")), sep="\n")
    driving.screenshot(folder / "result.png")
    QgsSettings().sync()


if __name__ == "__main__":
    if "ZONESCAN_WHEELS" in os.environ:
        session(Path.cwd())
    else:
        parser = argparse.ArgumentParser(description=__doc__)
        parser.add_argument("--wheels", default="", help="the absolute path of a folder of wheels to install from")
        scratch = Path(tempfile.mkdtemp(prefix="zonescan saúde "))
        desktop.make_profile(scratch, linked=False)
        package.build(scratch)
        own = {"ZONESCAN_WHEELS": parser.parse_args().wheels, "ZONESCAN_CACHE": str(scratch)}
        variables = {**desktop.environment(bare=True), **own}
        status = any(desktop.run(Path(__file__).resolve(), scratch, variables) for _ in range(2))
        print(f"The profile and screenshots are in {scratch}")
        sys.exit(status)
