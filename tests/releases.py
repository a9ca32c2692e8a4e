"""The files that releases stored in tests/released, and how today's answers are held to them."""

import json
import shutil
from pathlib import Path

import pytest

FOLDER = Path(__file__).parent / "released"
SAMPLE = Path(__file__).parents[1] / "resources" / "sample" / "nc_sids.gpkg"


def release_of(path):
    return path.relative_to(FOLDER).parts[0]


def stored_in(path):
    """A JSON file as its release wrote it, with no upgrade."""
    return json.loads(path.read_text(encoding="utf-8"))


def each(pattern, formats=lambda number: True):
    """Run a test for the `path` of every release's files of this pattern, if it wrote results in those `formats`."""
    folders = FOLDER.glob("*/results")
    releases = [folder.parent for folder in folders if formats(stored_in(min(folder.glob("*.json")))["format"])]
    paths = sorted(path for release in releases for path in release.glob(pattern))
    assert paths, pattern
    return pytest.mark.parametrize("path", paths, ids=lambda path: f"{release_of(path)}-{path.stem}")


def copied(path, folder):
    """A copy of a stored file, with its release's inputs beside it. GDAL may rewrite a GeoPackage that it opens."""
    for file in (SAMPLE, *FOLDER.glob(f"{release_of(path)}/files/*"), path):
        shutil.copyfile(file, folder / file.name)
    return folder / path.name


def assert_holds(now, then, where=""):
    """Everything of `then` is in `now`, to rounding."""
    if isinstance(then, dict):
        for key, value in then.items():
            assert_holds(now[key], value, f"{where}/{key}")
    elif isinstance(then, list):
        assert len(now) == len(then), where
        for mine, theirs in zip(now, then):
            assert_holds(mine, theirs, where)
    else:
        assert now == (pytest.approx(then, rel=1e-7) if isinstance(then, float) else then), where


def assert_same(now, then, where=""):
    """The same keys at every depth, and the same values to rounding."""
    if isinstance(then, dict):
        assert now.keys() == then.keys(), where
        for key, value in then.items():
            assert_same(now[key], value, f"{where}/{key}")
    elif isinstance(then, list):
        assert isinstance(now, list), where
        assert len(now) == len(then), where
        for at, (mine, theirs) in enumerate(zip(now, then)):
            assert_same(mine, theirs, f"{where}/{at}")
    else:
        assert isinstance(now, bool) == isinstance(then, bool), where
        # Only a relative tolerance holds a tiny p-value to anything.
        least = 0 if where.rpartition("/")[2].startswith("p_") else 1e-12
        assert now == (pytest.approx(then, rel=1e-7, abs=least) if isinstance(then, float) else then), where


def assert_whole(record, stored):
    """A later release may raise the format, and add keys."""
    assert_holds(record, {key: value for key, value in stored.items() if key != "format"})
