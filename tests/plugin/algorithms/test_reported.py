from datetime import date, timedelta

import numpy as np
import pytest
from layers import CELLS, grid, rows_of, run
from qgis.core import QgsProcessingException
from tables import as_text

pytestmark = pytest.mark.quick


def test_a_watch_counts_what_was_known_on_its_last_day(tmp_path):
    random, first = np.random.default_rng(0), date(2021, 1, 4)
    onset = random.integers(280, size=3000)
    report = onset + random.geometric(1 / 6, len(onset)) - 1
    days = ([first + timedelta(int(each)) for each in column] for column in (onset, report))
    (tmp_path / "t.csv").write_text(as_text("k,d,r", zip(random.choice(CELLS, len(onset)), *days)))
    given = {"INPUT": grid(), "ID_FIELD": "id", "TABLE": str(tmp_path / "t.csv"), "TABLE_ID": "k", "PERIOD": 1}
    given.update(REPLICATIONS=99, END=str(first + timedelta(279)), HISTORY="TEMPORARY_OUTPUT")
    result = run("watch", DATE="d", REPORTED="r", **given)
    assert rows_of(result["HISTORY"])[-1]["cases"] == ((onset >= 273) & (report < 280)).sum()
    assert result["warnings"] == ""
    with pytest.raises(QgsProcessingException, match="Swap them: DATE = d, REPORTED = r"):
        run("watch", DATE="r", REPORTED="d", **given)
