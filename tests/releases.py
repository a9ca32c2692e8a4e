"""The files that releases stored in tests/released, and how today's answers are held to them."""

import shutil
from pathlib import Path

import pytest

FOLDER = Path(__file__).parent / "released"
SAMPLE = Path(__file__).parents[1] / "resources" / "sample" / "nc_sids.gpkg"


def release_of(path):
    return path.relative_to(FOLDER).parts[0]


def each(pattern):
    """Run a test for the `path` of every release's files of this pattern."""
    paths = sorted(FOLDER.glob(f"*/{pattern}"))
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


def assert_whole(record, stored):
    """A later release may raise the format, and add keys."""
    assert_holds(record, {key: value for key, value in stored.items() if key != "format"})
