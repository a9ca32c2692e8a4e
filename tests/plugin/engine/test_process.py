"""The engine's process: it gives the library's results, may die at any time, and never outlives QGIS."""

import json
import os
import resource
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
import shapely
from layers import Log, assert_plus, grid, scan
from qgis.core import QgsProcessingException

from tools.develop import headless
from tools.develop.desktop import ROOT
from zonescan import core
from zonescan.core.errors import EngineError
from zonescan.core.scans import NAMES, scan_class
from zonescan.plugin.engine import jobs
from zonescan.plugin.inputs.features import Snapshot
from zonescan.plugin.inputs.reading import read_map

ENDLESS = {"REPLICATIONS": 999_999}


def engines():
    return {child.process.pid for child in jobs._children}


def is_running(pid):
    try:
        return "State:\tZ" not in Path(f"/proc/{pid}/status").read_text()
    except OSError:
        return False


def wait_until_gone(pid):
    deadline = time.monotonic() + 30
    while is_running(pid) and time.monotonic() < deadline:
        time.sleep(0.02)
    assert not is_running(pid)


@pytest.fixture
def engine():
    """The one warm process."""
    jobs.retire_all(at_once=True)
    scan(grid(), "genetic")
    (pid,) = engines()
    return pid


class Interfering(Log):
    def __init__(self, action):
        super().__init__()
        self.action = action

    def setProgressText(self, text):
        if text == "Testing against random maps":
            self.action()


def job_of(name, **settings):
    plain = read_map(Snapshot(grid()), {"CASES": "cases", "POPULATION": "population"}, None, core.Monitor())
    inference = {"replications": 99, "resamples": 19}
    return {
        "job": "scan",
        "map": plain,
        "scan": {"name": name, "settings": settings},
        "inference": inference,
        "threads": 0,
    }


@pytest.mark.parametrize("name", NAMES)
def test_results_equal_the_librarys(name):
    job, monitor = job_of(name), core.Monitor()
    plain = job["map"]
    area = core.study_area(
        shapely.from_wkb(plain["shapes"]), plain["cases"], plain["population"], ids=plain["ids"], monitor=monitor
    )
    here = core.analyse(area, scan_class(name)(), core.Inference(**job["inference"]), monitor=monitor).record(monitor)
    assert jobs.run_job(job, core.Monitor())["record"] == json.loads(json.dumps(here))


def test_it_stays_warm_through_a_refusal_and_a_cancelled_run(engine):
    with pytest.raises(QgsProcessingException, match="negative"):
        scan(grid(cases={"00": -1}))
    log = Interfering(lambda: log.cancel())
    with pytest.raises(QgsProcessingException, match="cancelled"):
        scan(grid(), "genetic", log=log, **ENDLESS)
    with jobs._changed:
        assert jobs._changed.wait_for(lambda: not jobs._settling, 30)
    assert_plus(scan(grid()))
    assert engines() == {engine}


def test_two_runs_at_once(engine):
    both = threading.Barrier(2, timeout=120)

    class Meeting(core.Monitor):
        def progress(self, stage, done):
            if stage == "Testing against random maps" and done == 0:
                both.wait()

    work = [job_of("circular"), job_of("genetic")]
    with ThreadPoolExecutor(2) as pool:
        together = list(pool.map(lambda job: jobs.run_job(job, Meeting()), work))
    assert len(engines()) == 2
    assert together == [jobs.run_job(job, core.Monitor()) for job in work]


@pytest.mark.parametrize(("kill", "message"), [(signal.SIGKILL, "memory runs out"), (signal.SIGSEGV, "unexpectedly")])
def test_a_death_in_mid_run_is_told_and_the_next_run_works(engine, kill, message, tmp_path):
    outputs = {"OUTPUT": str(tmp_path / "a.gpkg"), "RESULT": str(tmp_path / "a.json")}
    with pytest.raises(QgsProcessingException, match=message) as refusal:
        scan(grid(), "genetic", log=Interfering(lambda: os.kill(engine, kill)), **ENDLESS, **outputs)
    assert "Traceback" not in str(refusal.value)
    assert not list(tmp_path.iterdir())
    assert not Path(f"/proc/{engine}").exists()
    assert_plus(scan(grid(), **outputs))


def test_a_death_while_idle_goes_unnoticed(engine):
    os.kill(engine, signal.SIGKILL)
    next(iter(jobs._children)).process.wait()
    assert_plus(scan(grid()))


def test_running_out_of_memory(engine):
    job = job_of("circular")
    job["map"]["ids"] = ["x" * 4_000_000] * 25
    size = int(Path(f"/proc/{engine}/statm").read_text().split()[0]) * resource.getpagesize()
    resource.prlimit(engine, resource.RLIMIT_AS, (size, size))
    with pytest.raises(EngineError, match="ran out of memory"):
        jobs.run_job(job, core.Monitor())
    assert_plus(scan(grid()))


def test_a_fault_in_the_engine_is_no_traceback(engine):
    with pytest.raises(EngineError, match="unexpectedly"):
        jobs.run_job(job_of("circular", colour="red"), core.Monitor())


def test_the_engines_messages_are_translated():
    headless.start().use_language("pt_BR")
    try:
        with pytest.raises(QgsProcessingException, match=r"negativ[oa]"):
            scan(grid(cases={"00": -1}))
    finally:
        headless.start().use_language("en")
    with pytest.raises(QgsProcessingException, match="negative"):
        scan(grid(cases={"00": -1}))


SESSION = """
import gc, os, sys, time
from tools.develop import headless
headless.start()
from layers import Log, grid, run, scan
from zonescan.plugin.engine import jobs

def state():
    return list(sys.path), gc.get_threshold(), gc.get_freeze_count(), gc.isenabled(), sys.modules.get("shapely")

before = state()
scan(grid(), "pareto", RESAMPLES=9, REPORT="TEMPORARY_OUTPUT", LINKS=run("neighbours", INPUT=grid())["OUTPUT"])
print(state() == before, "numba" in sys.modules, "llvmlite" in sys.modules, flush=True)

class Telling(Log):
    def setProgressText(self, text):
        if text == "Testing against random maps":
            if sys.argv[1] == "forked" and not os.fork():  # it holds the pipes open
                sys.stdin.read()
                os._exit(0)
            print(*(child.process.pid for child in jobs._children), flush=True)

scan(grid(), "genetic", log=Telling(), REPLICATIONS=999_999, GENERATIONS=9999)
"""


@pytest.mark.parametrize("form", ["alone", "forked"])
def test_qgis_is_left_alone_and_killing_it_leaves_no_process(form):
    variables = {**os.environ, "PYTHONPATH": os.pathsep.join(map(str, (ROOT, ROOT / "tests")))}
    command = [sys.executable, "-c", SESSION, form]
    with subprocess.Popen(command, env=variables, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as qgis:
        try:
            assert qgis.stdout.readline() == "True False False\n"
            engine = int(qgis.stdout.readline())
            assert is_running(engine)
        finally:
            qgis.kill()
        wait_until_gone(engine)
