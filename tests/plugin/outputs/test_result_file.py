import json

import pytest
from layers import assert_plus, grid, scan

from zonescan.core import read_record
from zonescan.core.errors import InputError


def test_result_files_are_checked(tmp_path):
    path = tmp_path / "result.json"
    scan(grid(), RESULT=str(path))
    sound = read_record(path)
    assert_plus(sound)
    for damage in ({"scan": "other"}, {"clusters": [{"rank": 1}]}, {"parameters": None}, {"ids": []}):
        path.write_text(json.dumps({**sound, **damage}))
        with pytest.raises(InputError, match="damaged"):
            read_record(path)
    for text, message in (
        ('{"format": 99}', "newer"),
        ('{"format": 1}', "not a ZoneScan result"),
        ("[", "not a ZoneScan result"),
    ):
        path.write_text(text)
        with pytest.raises(InputError, match=message):
            read_record(path)
