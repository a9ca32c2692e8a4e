"""Run the main job on the sample with no display, and write the layers, a project, a report and a map."""

from __future__ import annotations

import shutil
import sys
from pathlib import Path

from tools.develop import headless


def main(folder: Path) -> None:
    headless.start()
    import processing
    from qgis.core import QgsProject

    from zonescan.core.questions import report_of
    from zonescan.core.records.record import read_answer
    from zonescan.core.reporting.tables import MAIN, zone_table
    from zonescan.plugin import RESOURCES
    from zonescan.plugin.outputs.documents.pictures import render_map

    folder.mkdir(parents=True, exist_ok=True)
    sample = shutil.copyfile(RESOURCES / "sample" / "nc_sids.gpkg", folder / "nc_sids.gpkg")
    files = {
        "OUTPUT": "regions.gpkg",
        "CLUSTERS": "clusters.gpkg",
        "REPORT": "report.html",
        "RESULT": "result.json",
    }
    parameters = {"INPUT": str(sample), "CASES": "deaths", "POPULATION": "births", "ID_FIELD": "name"}
    print("Scanning sudden infant deaths in North Carolina, 1974-78. The first run also compiles.", flush=True)
    processing.runAndLoadResults(
        "zonescan:averaged", {**parameters, **{name: str(folder / file) for name, file in files.items()}}
    )

    report = report_of(read_answer(folder / "result.json"))
    print(report.headline())
    table = zone_table(report, report.answer.clusters, MAIN)
    header, rows = table.header, table.rows
    for cells in (header, *rows):
        print(*(cell.ljust(max(map(len, column))) for cell, column in zip(cells, zip(header, *rows))), sep="  ")
    for cluster in report.answer.clusters:
        print(f"{cluster.rank}: {', '.join(cluster.members)}")

    project = QgsProject.instance()
    shown = project.layerTreeRoot().checkedLayers()
    project.setCrs(shown[0].crs())
    project.write(str(folder / "demo.qgz"))
    render_map(shown).save(str(folder / "map.png"))
    project.clear()
    print(f"Wrote {', '.join(files.values())}, demo.qgz and map.png to {folder}")


if __name__ == "__main__":
    main(Path(sys.argv[1] if len(sys.argv) > 1 else "build/demo").absolute())
