"""Replacing some layers of a GeoPackage or an SQLite file, which keeps its others, in one transaction."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ....core.text import tr
from .in_memory import files_in

Tables = Mapping[str, tuple[str, str]]  # by name: the uri of each one's content, and its column of shapes

DRIVERS = {".gpkg": "GPKG", ".sqlite": "SQLite"}


@contextmanager
def _failures() -> Iterator[None]:
    """GDAL's errors, raised. Whether it raises them itself is a setting of the whole of QGIS."""
    errors: list[str] = []
    gdal.PushErrorHandler(lambda level, _, text: errors.append(text) if level >= gdal.CE_Failure else None)
    try:
        yield
    except (RuntimeError, AttributeError) as error:  # the second comes of an object that GDAL could not make
        errors.append(str(error))
    finally:
        gdal.PopErrorHandler()
    if errors:
        raise OSError(0, errors[0])


def new_database(uri: str, tables: Tables) -> bytes:
    """The content of a file that holds only these. The `uri` is in memory."""
    folder, _, name = uri.rpartition("/")
    with _failures():
        database = gdal.GetDriverByName(DRIVERS[Path(name).suffix]).Create(uri, 0, 0, 0, gdal.GDT_Unknown)
        for table, (source, shapes) in tables.items():
            _replace_layer(database, table, gdal.OpenEx(source, gdal.OF_VECTOR), shapes)
        del database  # closes it
    return files_in(folder)[name]


def replace_layers(path: Path, tables: Tables) -> None:
    database = None
    try:
        with _failures():
            database = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
            database.StartTransaction()
            for name, (uri, shapes) in tables.items():
                _replace_layer(database, name, gdal.OpenEx(uri, gdal.OF_VECTOR), shapes)
        with _failures():
            database.CommitTransaction()
    except OSError:
        if database is not None:
            with suppress(OSError), _failures():
                database.RollbackTransaction()
        raise


def _replace_layer(database: Any, name: str, source: Any, shapes: str) -> None:
    names, layer = (
        [database.GetLayer(at).GetName().lower() for at in range(database.GetLayerCount())],
        source.GetLayer(0),
    )
    if name.lower() in names:
        database.DeleteLayer(names.index(name.lower()))
    options = [f"FID={layer.GetFIDColumn()}", f"GEOMETRY_NAME={shapes or layer.GetGeometryColumn() or 'geom'}"]
    is_sqlite = database.GetDriver().ShortName == "SQLite"
    copy = database.CreateLayer(name, layer.GetSpatialRef(), layer.GetGeomType(), options + ["LAUNDER=NO"] * is_sqlite)
    copy.CreateFields(layer.schema)
    for feature in layer:  # CopyLayer would start a transaction of its own
        own = ogr.Feature(copy.GetLayerDefn())
        own.SetFrom(feature)
        own.SetFID(feature.GetFID())
        copy.CreateFeature(own)
    copy.SyncToDisk()  # builds its spatial index
    if copy.GetFeatureCount() != layer.GetFeatureCount():
        raise RuntimeError(tr("it does not read back whole"))


def add_texts(uri: str, parts: Mapping[str, str]) -> None:
    """As the table "zonescan", which is no layer."""
    with _failures():
        database = gdal.OpenEx(uri, gdal.OF_VECTOR | gdal.OF_UPDATE)
        database.ExecuteSQL("CREATE TABLE zonescan (id INTEGER PRIMARY KEY, part TEXT, content TEXT)")
        for row in parts.items():  # GDAL binds no values, and in hexadecimal a text can be nothing but data
            values = ", ".join(f"CAST(X'{each.encode('utf-8').hex()}' AS TEXT)" for each in row)
            database.ExecuteSQL(f"INSERT INTO zonescan (part, content) VALUES ({values})")  # nosec B608
