"""Tests that need desktop QGIS around them. pytest collects them as usual, one QGIS runs them, and each is reported."""

import faulthandler
import json
import os
import sys
import tempfile
from pathlib import Path

import pytest
from qgis import utils

from tools.develop import desktop, headless

_LOG_LINES = 80


def send_there(config, folder):
    """For the `pytest_configure` of a folder's conftest.py."""
    if utils.iface is None:
        headless.start()  # collecting imports the tests' modules
        config.pluginmanager.register(_Outside(folder))


class _Outside:
    def __init__(self, folder):
        self.folder, self.reports = folder, None

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_protocol(self, item, nextitem):
        if self.folder not in item.path.parents:
            return None
        item.ihook.pytest_runtest_logstart(nodeid=item.nodeid, location=item.location)
        if self.reports is None:
            self.reports = _run(self.folder, [each for each in item.session.items if self.folder in each.path.parents])
        *earlier, teardown = self.reports[item.nodeid]
        # The test before this one may have left fixtures that the next one has no use for.
        here = pytest.CallInfo.from_call(lambda: item.session._setupstate.teardown_exact(nextitem), "teardown")
        for report in (*earlier, pytest.TestReport.from_item_and_call(item, here) if here.excinfo else teardown):
            item.ihook.pytest_runtest_logreport(report=report)
        item.ihook.pytest_runtest_logfinish(nodeid=item.nodeid, location=item.location)
        return True


def _run(folder, items):
    """Each item's reports, which always end with that of a teardown."""
    config, reports = items[0].config, {item.nodeid: [] for item in items}
    arguments = [
        *dict.fromkeys(str(item.path) for item in items),
        f"--rootdir={config.rootpath}",
        f"--confcutdir={folder}",
        f"--maxfail={config.option.maxfail or 0}",
        f"--tb={config.option.tbstyle}",
        *["--showlocals"] * config.option.showlocals,
        *("-p", "no:cacheprovider", "-p", "no:faulthandler", "--capture=sys", "--no-summary"),
    ]
    with tempfile.TemporaryDirectory() as name:
        script, lines, log = (Path(name, file) for file in ("inside.py", "reports.jsonl", "log.txt"))
        script.write_text(
            f"import sys\nsys.path.append({str(Path(__file__).parent)!r})\nimport in_desktop\n"
            f"in_desktop.main({arguments!r}, {list(reports)!r}, {str(lines)!r})\n",
            encoding="utf-8",
        )
        lines.touch()
        profiles = Path(os.environ.get("ZONESCAN_PROFILES", name))  # one that has the ZIP installed
        if not (profiles / "profiles").exists():
            desktop.make_profile(profiles)
        with log.open("wb") as output:
            status = desktop.run(script, profiles, output=output)
        for line in lines.read_text(encoding="utf-8").split("\n")[:-1]:  # a crash may cut the last one short
            report = config.hook.pytest_report_from_serializable(config=config, data=json.loads(line))
            if report.skipped:
                report = _report(report, report.when, f"No test may skip in desktop QGIS: {report.longrepr}")
            reports[report.nodeid].append(report)
        printed = "\n".join(log.read_text(encoding="utf-8", errors="replace").splitlines()[-_LOG_LINES:])

    ended = f"QGIS ended with status {status}" + " (out of time)" * (status == 124)
    unfinished = [item for item in items if "teardown" not in [report.when for report in reports[item.nodeid]]]
    for item in unfinished:
        own = reports[item.nodeid]
        why = f"It printed:\n{printed}" if item is unfinished[0] else f"See {unfinished[0].nodeid}."
        text = f"{ended} before this test had finished. {why}"
        if own and (own[-1].when == "call" or own[-1].failed):
            own.append(_report(item, "teardown", text))
        else:
            own += [_report(item, "call", text), _report(item, "teardown")]
    if status and not any(report.failed for own in reports.values() for report in own):
        reports[items[-1].nodeid][-1] = _report(items[-1], "teardown", f"{ended}. It printed:\n{printed}")
    return reports


def _report(test, when, failure=None):
    keywords = dict.fromkeys(test.keywords, 1)
    return pytest.TestReport(test.nodeid, test.location, keywords, "failed" if failure else "passed", failure, when)


class _Inside:
    def __init__(self, wanted, lines):
        self.wanted, self.lines = wanted, lines

    def pytest_collection_modifyitems(self, config, items):
        self.config, found = config, {item.nodeid: item for item in items}
        items[:] = [found[name] for name in self.wanted if name in found]

    def pytest_collectreport(self, report):
        if report.failed:
            print(report.longreprtext, file=sys.__stderr__, flush=True)

    def pytest_runtest_logreport(self, report):
        data = self.config.hook.pytest_report_to_serializable(config=self.config, report=report)
        print(json.dumps(data, default=str), file=self.lines, flush=True)


def main(arguments, wanted, path):
    """In desktop QGIS: run the `wanted` tests, and write a line for each report as it comes."""
    faulthandler.enable()
    with open(path, "w", encoding="utf-8") as lines:
        sys.exit(pytest.main(arguments, plugins=[_Inside(wanted, lines)]))
