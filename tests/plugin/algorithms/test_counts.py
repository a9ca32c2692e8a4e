import pytest
from layers import CELLS, PLUS, assert_plus, grid, layer_of, rows_of, run, saved, scan
from osgeo import ogr
from qgis.core import QgsProcessingException, QgsVectorLayer

pytestmark = pytest.mark.quick

ROWS = [(cell, 12 if cell in PLUS else 2, 1000) for cell in CELLS]
TEXT = "região;óbitos;pop\n" + "".join(f"{cell};{cases};{people}\n" for cell, cases, people in ROWS)


def counts(table, **parameters):
    columns = {"TABLE_ID": "região", "CASES": "óbitos", "POPULATION": "pop"}
    return run("counts", **{"INPUT": grid(inside=2), "ID_FIELD": "id", "TABLE": table, **columns, **parameters})


def table_layer():
    return layer_of(
        "None?field=região:integer&field=óbitos:integer&field=pop:double",
        [(None, int(cell), *values) for cell, *values in ROWS],
    )


def workbook(path, **sheets):
    book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for name, rows in sheets.items():
        sheet = book.CreateLayer(name)
        for title in ("Óbitos por região", "2006", "."):  # a title row, above the real header
            sheet.CreateField(ogr.FieldDefn(title))
        for row in rows:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for index, value in enumerate(row):
                feature.SetField(index, str(value))
            sheet.CreateFeature(feature)
    return str(path)


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "ods", "dbf", "gpkg", None])
def test_every_kind_of_table(suffix, tmp_path):
    result = counts(saved(table_layer(), tmp_path / f"table.{suffix}") if suffix else table_layer())
    assert_plus(scan(result["OUTPUT"], EXPECTED="expected"))
    assert (result["UNMATCHED_ROWS"], result["UNMATCHED_REGIONS"], result["warnings"]) == (0, 0, "")
    assert {row["cases_1"] for row in rows_of(result["OUTPUT"])} == {2}


@pytest.mark.parametrize(
    ("encoding", "name", "setting"), [("utf-16", "t.txt", ""), ("cp1252", "t.tsv", ""), ("cp850", "t.csv", "cp850")]
)
def test_encodings(encoding, name, setting, tmp_path):
    (tmp_path / name).write_text("Título\n\n" + TEXT.replace(";", "\t"), encoding=encoding)
    assert_plus(scan(counts(str(tmp_path / name), ENCODING=setting)["OUTPUT"]))


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_workbooks_with_titles_and_several_sheets(suffix, tmp_path):
    rows = [("região", "óbitos", "pop"), *ROWS, ("Total", 100, 25000)]
    assert_plus(scan(counts(workbook(tmp_path / f"a.{suffix}", notes=[("x",)], data=rows))["OUTPUT"]))
    both = workbook(tmp_path / f"b.{suffix}", old=rows[:3], new=rows)
    with pytest.raises(QgsProcessingException, match=r"old, new.*SHEET"):
        counts(both)
    assert_plus(scan(counts(both, SHEET="new")["OUTPUT"]))


def test_a_loaded_file_is_read_afresh_because_qgis_guesses(project, tmp_path):
    path = tmp_path / "table.csv"
    path.write_text(TEXT.replace("1000", "1.000"), encoding="utf-8")
    layer = project.addMapLayer(QgsVectorLayer(f"{path.as_uri()}?delimiter=;&geomType=none", "table", "delimitedtext"))
    with pytest.raises(QgsProcessingException, match="DECIMAL"):
        counts(layer)
    assert {row["population"] for row in rows_of(counts(layer, DECIMAL=2)["OUTPUT"])} == {1000}


def test_a_filtered_layer_keeps_its_filter(tmp_path):
    layer = QgsVectorLayer(saved(table_layer(), tmp_path / "table.csv"))
    layer.setSubsetString("\"óbitos\" = '12'")
    assert counts(layer)["UNMATCHED_REGIONS"] == 20


@pytest.mark.parametrize(("name", "message"), [("broken.xlsx", "workbook"), ("absent.csv", "cannot be opened")])
def test_tables_that_cannot_be_opened(name, message, tmp_path):
    (tmp_path / "broken.xlsx").write_text("not a workbook")
    with pytest.raises(QgsProcessingException, match=message):
        counts(str(tmp_path / name))


def test_features_with_a_blank_id_are_not_one_region():
    squares = [f"Polygon(({x} 0, {x + 1} 0, {x + 1} 1, {x} 1, {x} 0))" for x in range(4)]
    regions = layer_of(
        "Polygon?crs=EPSG:3857&field=id:string&field=name:string", list(zip(squares, ["a", "b", "", ""], "wxyz"))
    )
    table = layer_of(
        "None?field=região:string&field=óbitos:integer&field=pop:double", [(None, "a", 3, 90), (None, "b", 5, 70)]
    )
    assert counts(table, INPUT=regions)["UNMATCHED_REGIONS"] == 2
