import csv
import os
import re
import sqlite3
import zipfile
from contextlib import closing

import pytest
from layers import CELLS, PLUS, Log, grid, rows_of, saved, scan
from qgis.core import QgsProcessingException

from zonescan.core.errors import OutputError
from zonescan.plugin.outputs.files import destinations

TEXTS = {"00": "=HYPERLINK(1)", "01": 'São João, "o" 北京', "02": "007", "03": "-5", "04": "@x", "10": "of:=1+1"}


@pytest.mark.parametrize("suffix", ["shp", "dbf", "gpkg", "csv", "xlsx", "ods", "geojson"])
def test_users_text_stays_intact_and_is_never_a_formula(suffix, tmp_path):
    path = tmp_path / f"out.{suffix}"
    result = scan(grid(extra="note:string(30)", more=TEXTS), OUTPUT=str(path))
    guarded = {"csv": ["00", "04"], "ods": ["10"]}.get(suffix, [])
    rows = rows_of(str(path))
    assert {row["id"]: row["note"] for row in rows if row["note"]} == {
        cell: "'" * (cell in guarded) + text for cell, text in TEXTS.items()
    }
    assert [row["id"] for row in rows if row["zs_cluster"] in (1, "1")] == PLUS
    assert ("apostrophe" in result["warnings"]) == bool(guarded)
    if suffix == "csv":
        assert next(csv.reader(path.read_text(encoding="utf-8-sig").splitlines()))[0] == "id"
    if suffix in ("xlsx", "ods"):
        with zipfile.ZipFile(path) as book:
            assert not any(re.search(rb"<f[ >]|table:formula", book.read(name)) for name in book.namelist())
    assert not list(tmp_path.glob(".*"))


@pytest.mark.parametrize("field", ["fid:integer", "fid:string(5)", "geom:string(5)"])
def test_a_geopackage_keeps_fields_with_its_own_names(field, tmp_path):
    value = 7 if "integer" in field else "seven"
    result = scan(grid(extra=field, more=dict.fromkeys(CELLS, value)), OUTPUT=str(tmp_path / "out.gpkg"))
    assert [row[field.split(":")[0]] for row in rows_of(result["OUTPUT"])] == [value] * 25


def test_a_shapefiles_limits_are_told(tmp_path):
    assert (
        "a_very_long_name" in scan(grid(extra="a_very_long_name:integer"), OUTPUT=str(tmp_path / "a.shp"))["warnings"]
    )
    with pytest.raises(QgsProcessingException, match=r'"note" of these features: 11.*GeoPackage'):
        scan(grid(extra="note:string(0)", more={"11": "é" * 200}), OUTPUT=str(tmp_path / "b.shp"))


def test_bad_destinations_are_refused_before_the_work(tmp_path):
    source, locked = saved(grid(), tmp_path / "map.gpkg"), saved(grid(), tmp_path / "locked.gpkg")
    (tmp_path / "file").write_text("")
    with closing(sqlite3.connect(locked)) as database:
        database.execute("BEGIN IMMEDIATE")
        for outputs, message in [
            ({"OUTPUT": source}, "overwrite an input"),
            (
                {"OUTPUT": str(tmp_path / "a.gpkg"), "CLUSTERS": str(tmp_path / "a.gpkg")},
                "CLUSTERS would overwrite OUTPUT",
            ),
            ({"RESULT": str(tmp_path / "file" / "a.json")}, "cannot be written"),
            ({"CLUSTERS": locked}, "locked"),
        ]:
            log = Log()
            with pytest.raises(QgsProcessingException, match=message):
                scan(source, log=log, **outputs)
            assert log.progress() == 0


@pytest.mark.parametrize("fault", ["cancel", "write", "replace"])
def test_a_failed_run_leaves_earlier_outputs_as_they_were(fault, tmp_path, monkeypatch):
    outputs = {
        "OUTPUT": str(tmp_path / "a.shp"),
        "CLUSTERS": str(tmp_path / "b.gpkg"),
        "RESULT": str(tmp_path / "c.json"),
    }
    scan(grid(), **outputs)
    before, log = {path: path.read_bytes() for path in tmp_path.iterdir()}, Log()
    write, replace = destinations.dataset_of, os.replace

    def write_then_fail(draft, path, *others):
        dataset = write(draft, path, *others)
        if fault == "cancel":
            log.cancel()
        if fault == "write" and path.name == "b.gpkg":
            raise OutputError("disk full")
        return dataset

    def replace_or_fail(source, target):
        if fault == "replace" and target == tmp_path / "c.json" != source:
            raise PermissionError(13, "in use")
        replace(source, target)

    monkeypatch.setattr(destinations, "dataset_of", write_then_fail)
    monkeypatch.setattr(os, "replace", replace_or_fail)
    with pytest.raises(QgsProcessingException):
        scan(grid(inside=30), log=log, **outputs)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_a_geopackage_with_other_layers_is_not_replaced(tmp_path):
    inside = {name: f"ogr:dbname='{tmp_path}/all.gpkg' table=\"{name}\" (geom)" for name in ("OUTPUT", "CLUSTERS")}
    scan(grid(), **inside)
    with pytest.raises(QgsProcessingException, match="would delete its layers"):
        scan(grid(), OUTPUT=str(tmp_path / "all.gpkg"))


def test_a_file_that_is_held_for_a_moment_is_still_replaced(tmp_path, monkeypatch):
    replace, refused = os.replace, set()

    def fail_once(source, target):
        if source not in refused:
            refused.add(source)
            raise PermissionError(13, "in use")
        replace(source, target)

    monkeypatch.setattr(os, "replace", fail_once)
    assert len(rows_of(scan(grid(), OUTPUT=str(tmp_path / "a.gpkg"))["OUTPUT"])) == 25
    assert refused
