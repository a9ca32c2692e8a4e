"""The engine's process, through the real pipe and without QGIS, so that `make test-windows` can run this too."""

import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

import pytest
import shapely

from tools.develop.package import ROOT
from zonescan.core import Cancelled, Monitor
from zonescan.plugin.engine.child import Child
from zonescan.plugin.engine.python import Python, Runtime
from zonescan.plugin.outputs.files.staging import probe, replace_text

NAMES = [f"São João {at}" for at in range(25)]


def scan_job(replications):
    regions = {
        "shapes": [shapely.box(x, y, x + 1, y + 1).wkb for y in range(5) for x in range(5)],
        "ids": NAMES,
        "cases": [30 if at == 12 else 2 for at in range(25)],
        "population": [1000] * 25,
        "names": {"cases": "óbitos", "baseline": "população", "centres": ""},
        "neighbours": {},
        **dict.fromkeys(("degrees", "kilometre", "world", "labels", "expected", "centres")),
    }
    inference = {"replications": replications, "resamples": replications}
    return {
        "job": "scan",
        "map": regions,
        "scan": {"name": "circular", "settings": {}},
        "inference": inference,
        "threads": 0,
    }


@pytest.fixture
def child():
    started = Child(Runtime(Python(Path(sys.executable), True)), print)
    yield started
    started.end()


class Impatient(Monitor):
    is_under_way = False

    def progress(self, stage, done):
        self.is_under_way |= stage == "Testing against random maps"

    def cancelled(self):
        return self.is_under_way


def test_a_job_is_done_and_one_is_cancelled_by_the_same_process(child):
    assert child.ask(scan_job(19), Monitor())["record"]["clusters"][0]["members"] == [NAMES[12]]
    with pytest.raises(Cancelled):
        child.ask(scan_job(999_999), Impatient())
    assert child.settle(30)
    assert child.ask(scan_job(19), Monitor())["record"]["clusters"][0]["p_value"] == 0.05


_PARENT = """
import subprocess, sys, time
from pathlib import Path
sys.path.insert(0, sys.argv[1])
from zonescan.core import Monitor
from zonescan.plugin.engine import child
from zonescan.plugin.engine.python import Python, Runtime

assert child.__file__.startswith(sys.argv[1])
engine = child.Child(Runtime(Python(Path(sys.executable), True)), print)
assert engine.ask({"job": "check", "thorough": True}, Monitor())["faults"] == []
holder = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(90)"], stdout=engine.process.stdin)
print(engine.process.pid, holder.pid, flush=True)
time.sleep(90)
"""


def is_running(pid):
    if os.name != "nt":
        return Path(f"/proc/{pid}/cmdline").exists() and bool(Path(f"/proc/{pid}/cmdline").read_bytes())
    import ctypes

    handle = ctypes.windll.kernel32.OpenProcess(0x0010_0000, False, pid)
    return bool(handle) and ctypes.windll.kernel32.WaitForSingleObject(handle, 0) != 0


def test_from_a_folder_with_spaces_and_accents_it_ends_with_a_killed_parent_whose_pipe_another_holds(tmp_path):
    plugins = tmp_path / "José da Conceição" / "my plugins"
    for name in ("core", "plugin"):
        shutil.copytree(
            ROOT / name,
            plugins / "zonescan" / name,
            ignore=shutil.ignore_patterns("__pycache__"),
            copy_function=shutil.copyfile,
        )
    shutil.copyfile(ROOT / "__init__.py", plugins / "zonescan" / "__init__.py")
    with subprocess.Popen([sys.executable, "-c", _PARENT, plugins], stdout=subprocess.PIPE) as parent:
        engine, holder = map(int, parent.stdout.readline().split())
        assert is_running(engine)
        parent.kill()
    deadline = time.monotonic() + 30
    while is_running(engine) and time.monotonic() < deadline:
        time.sleep(0.1)
    alive = is_running(engine), is_running(holder)
    os.kill(holder, 9)
    assert alive == (False, True)


def test_a_file_is_replaced_in_such_a_folder(tmp_path):
    probe(path := tmp_path / "relatórios de saúde" / "março.html")
    for text in ("um", "dois"):
        replace_text(path, text)
    assert (list(path.parent.iterdir()), path.read_text()) == ([path], "dois")
