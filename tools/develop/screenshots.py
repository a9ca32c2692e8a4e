"""Make the pictures in docs/images by walking through the tutorial in desktop QGIS."""

from __future__ import annotations

import argparse
import os
import sys
from pathlib import Path

from tools.develop import desktop


def walk(folder: Path) -> None:
    from tools.develop import driving

    panel = driving.open_panel()
    panel.setup.example.click()
    driving.screenshot(folder / "setup.png")
    driving.run_scan(panel, "averaged")
    driving.screenshot(folder / "result.png")
    driving.run_scan(panel, "pareto")
    driving.settle()
    panel.results.explorer.front.choose(3)
    panel.results.parent().parent().ensureWidgetVisible(panel.results.explorer.add, 0, 5)
    driving.screenshot(folder / "explorer.png")

    driving.choose_dated_example(panel)
    panel.setup.question.setCurrentText("Is something starting?")
    for days, name in ((14, ""), (7, ""), (0, "time")):
        panel.setup.delay.setValue(days)
        panel.run()
        driving.wait_for(lambda: panel.job is None)
        if name:
            driving.pause(1)
            driving.screenshot(folder / f"{name}.png")


if __name__ == "__main__":
    if "ZONESCAN_PICTURES" in os.environ:
        walk(Path(os.environ["ZONESCAN_PICTURES"]))
    else:
        parser = argparse.ArgumentParser(description=__doc__)
        parser.add_argument("--folder", type=Path, default=desktop.ROOT / "docs" / "images")
        parser.add_argument("--language", default="en")
        parser.add_argument("--theme", default="default", help='such as "Night Mapping"')
        options = parser.parse_args()
        options.folder.mkdir(parents=True, exist_ok=True)
        sys.exit(
            desktop.run_fresh(
                Path(__file__).resolve(),
                options.language,
                options.theme,
                ZONESCAN_PICTURES=str(options.folder.resolve()),
            )
        )
