"""QGIS lends four connections to a data source, and then waits for ever. So a hang is timed out."""

import os
import subprocess
import sys

from layers import PLUS, grid, saved, scan
from qgis.core import QgsProcessingFeatureSourceDefinition

from tools.develop.desktop import ROOT

SESSION = """
import sys
from tools.develop import headless
headless.start()
from layers import Log
from qgis.core import *
from zonescan.plugin.host import PluginHost

layer = QgsProject.instance().addMapLayer(QgsVectorLayer(sys.argv[1]))
context = QgsProcessingContext()
context.setProject(QgsProject.instance())
held = []

def prepared(name, **more):
    parameters = {"INPUT": layer.id(), "POPULATION": "population", "REPLICATIONS": 19, **more}
    algorithm, log = QgsApplication.processingRegistry().createAlgorithmById(f"zonescan:{name}"), Log()
    assert algorithm.prepare(parameters, context, log)
    held.append((algorithm, parameters, log))
    return held[-1]

def outcome(algorithm, parameters, log):
    try:
        return algorithm.runPrepared(parameters, context, log)["CLUSTER_COUNT"]
    except QgsProcessingException as error:
        return str(error)

waiting = [prepared("circular") for _ in range(20)]
held += [prepared("counts", TABLE=layer.id(), ID_FIELD="id", TABLE_ID="id") for _ in range(20)]
held += [PluginHost().overview(layer, {}, False) for _ in range(20)]
print({outcome(*prepared("flexible", NEIGHBOURS=99)) for _ in range(20)})
for _, _, log in waiting[1:]:
    log.cancel()
print({outcome(*job) for job in waiting[1:]})
print(outcome(*waiting[0]), len(list(layer.getFeatures())))
"""


def test_twenty_jobs_on_one_layer_are_prepared_refused_and_cancelled(tmp_path):
    command = [sys.executable, "-c", SESSION, saved(grid(), tmp_path / "map.gpkg")]
    variables = {**os.environ, "PYTHONPATH": os.pathsep.join(map(str, (ROOT, ROOT / "tests")))}
    done = subprocess.run(command, env=variables, capture_output=True, text=True, timeout=300, check=False)
    assert done.stdout.splitlines() == [
        "{'NEIGHBOURS is 99. Set it between 1 and 60.'}",
        "{'The run was cancelled. Nothing was written.'}",
        "1 25",
    ], done.stderr


def test_a_source_is_narrowed_as_processing_would(project):
    layer = project.addMapLayer(grid())
    assert len(scan(QgsProcessingFeatureSourceDefinition(layer.id(), False, 20))["ids"]) == 20
    layer.selectByExpression("id <> '00'")
    source = QgsProcessingFeatureSourceDefinition(layer.id(), True, 10)
    assert len(scan(source)["ids"]) == 10
    if hasattr(source, "filterExpression"):  # since QGIS 3.32
        source.filterExpression, source.featureLimit = "id < '02' OR cases > 2", -1
        assert scan(source)["ids"] == ["01", *PLUS]
