from pathlib import Path

from tools.develop import desktop


def test_the_panel_in_desktop_qgis(tmp_path):
    folder = Path(__file__).parent / "ui"
    arguments = [
        str(folder),
        f"--confcutdir={folder}",
        "-p",
        "no:cacheprovider",
        "-p",
        "no:faulthandler",
        "--capture=sys",
        f"--junitxml={tmp_path / 'tests.xml'}",
    ]
    script = tmp_path / "inside.py"
    script.write_text(
        f"import faulthandler, sys, pytest\nfaulthandler.enable()\nsys.exit(pytest.main({arguments!r}))\n"
    )
    assert desktop.run_fresh(script) == 0
    assert 'skipped="0"' in (tmp_path / "tests.xml").read_text()
