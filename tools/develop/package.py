"""Build the ZIP that QGIS installs."""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
_CONTENT = ("__init__.py", "metadata.txt", "LICENSE", "README.md", "core", "plugin", "ui", "resources", "docs")
_LEFT_OUT = (".pyc", ".ts", ".gpkg-wal", ".gpkg-shm")


def metadata() -> configparser.SectionProxy:
    parser = configparser.ConfigParser(interpolation=None)
    parser.read(ROOT / "metadata.txt", encoding="utf-8")
    return parser["general"]


def build(folder: Path) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"zonescan-{metadata()['version']}.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for name in _CONTENT:
            for path in sorted([ROOT / name, *(ROOT / name).rglob("*")]):
                inside = path.relative_to(ROOT)
                if (
                    path.is_file()
                    and path.suffix not in _LEFT_OUT
                    and not any(part.startswith(".") for part in inside.parts)
                ):
                    archive.write(path, "zonescan" / inside)
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1])))
    if empty := [key for key in ("email", "homepage", "repository", "tracker") if not metadata()[key]]:
        print(f"Before publishing, fill in metadata.txt: {', '.join(empty)}.")
