"""Small QGIS layers, and running our algorithms on them."""

import json
from pathlib import Path

import processing
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingFeedback, QgsVectorFileWriter, QgsVectorLayer

from zonescan.plugin.compat import plain

PLUS = ["12", "21", "22", "23", "32"]
PLUS_LLR = 38.190850
CELLS = [f"{row}{column}" for row in range(5) for column in range(5)]


def square(x, y, size=1000):
    return f"POLYGON(({x} {y},{x + size} {y},{x + size} {y + size},{x} {y + size},{x} {y}))"


def layer_of(definition, rows):
    """A memory layer from (WKT or None, attributes...) rows."""
    layer = QgsVectorLayer(definition, "grid", "memory")
    features = [QgsFeature(layer.fields()) for _ in rows]
    for feature, (wkt, *attributes) in zip(features, rows):
        feature.setGeometry(QgsGeometry.fromWkt(wkt or ""))
        feature.setAttributes(attributes)
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


def grid(kind="Polygon", crs="EPSG:32723", numbers="double", shape=square, inside=12, extra="", **changes):
    """Five by five cells of 1,000 people, with a raised plus in the middle. `changes` are {cell: value} by column."""
    rows = []
    for cell in CELLS:
        wkt = shape(500_000 + 1000 * int(cell[1]), 8_000_000 + 1000 * int(cell[0]))
        row = {
            "geometry": wkt,
            "id": cell,
            "cases": inside if cell in PLUS else 2,
            "population": 1000,
            **({"more": None} if extra else {}),
        }
        rows.append([changes.get(name, {}).get(cell, value) for name, value in row.items()])
    fields = f"field=id:string(0)&field=cases:{numbers}&field=population:{numbers}" + (
        f"&field={extra}" if extra else ""
    )
    return layer_of(f"{kind}?crs={crs}&{fields}", rows)


def saved(layer, path):
    driver = "DBF file" if path.suffix == ".dbf" else QgsVectorFileWriter.driverForExtension(path.suffix[1:])
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = driver, "UTF-8"
    assert QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), layer.transformContext(), options)[0] == 0
    return str(path)


def rows_of(layer):
    layer = QgsVectorLayer(layer) if isinstance(layer, str) else layer
    return [dict(zip(layer.fields().names(), map(plain, feature.attributes()))) for feature in layer.getFeatures()]


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__(False)
        self.notes, self.warnings = "", ""

    def pushInfo(self, text):
        self.notes += f"{text}\n"

    def pushWarning(self, text):
        self.warnings += f"{text}\n"


def run(algorithm, log=None, load=False, **parameters):
    log = log or Log()
    results = (processing.runAndLoadResults if load else processing.run)(
        f"zonescan:{algorithm}", parameters, feedback=log
    )
    record = json.loads(Path(results["RESULT"]).read_text(encoding="utf-8")) if "RESULT" in results else {}
    return {**record, **results, "notes": log.notes, "warnings": log.warnings}


def scan(layer, algorithm="circular", **parameters):
    usual = {"CASES": "cases", "POPULATION": "population", "ID_FIELD": "id", "REPLICATIONS": 99, "RESAMPLES": 0}
    return run(algorithm, **{"INPUT": layer, **usual, **parameters})


def assert_plus(result, llr=PLUS_LLR):
    assert sorted(result["clusters"][0]["members"]) == PLUS
    assert abs(result["clusters"][0]["llr"] / llr - 1) < 1e-7


def satscan_project(folder, **changes):
    """The grid as a purely spatial Poisson project."""
    (folder / "a.geo").write_text("".join(f"{cell} {cell[1]} {cell[0]}\n" for cell in CELLS))
    (folder / "a.cas").write_text("".join(f"{cell}\t{12 if cell in PLUS else 2}\n" for cell in CELLS))
    (folder / "a.pop").write_text("".join(f"{cell} 2000 1000\n" for cell in CELLS))
    files = {"CaseFile": r"C:\work\a.cas", "PopulationFile": "a.pop", "CoordinatesFile": "a.geo"}
    settings = {**files, "PrecisionCaseTimes": 0, "CoordinatesType": 0, "OutputShapefiles": "y", **changes}
    (folder / "a.prm").write_text(
        "[Input]\n;a note\n" + "".join(f"{name}={value}\r\n" for name, value in settings.items())
    )
    return str(folder / "a.prm")
