import os
import subprocess
import sys

import pytest

_PROGRAM = """
import numpy as np
from zonescan.core.baselines.draws import Multinomial
print(Multinomial(np.arange(1.0, 5.0), 50.0, 1, 1).block(0, 1).maps.tolist())
"""


def draws(folder, before=""):
    variables = {**os.environ, "ZONESCAN_CACHE": str(folder)}
    return subprocess.run(
        [sys.executable, "-c", before + _PROGRAM], env=variables, capture_output=True, check=True
    ).stdout


def test_a_damaged_cache_is_compiled_again(tmp_path):
    right = draws(tmp_path)
    for pattern, share in (("*.nbc", 0.5), ("*.nbi", 0)):
        files = {path: path.stat().st_size for path in tmp_path.rglob(pattern)}
        for path, size in files.items():
            os.truncate(path, int(share * size))
        assert files
        assert draws(tmp_path) == right
        assert all(path.stat().st_size > 0.9 * size for path, size in files.items())


@pytest.mark.skipif(os.name == "nt", reason="Windows has no limit on a file's size")
def test_it_runs_without_a_cache_that_has_no_room(tmp_path):
    assert draws(tmp_path, "import resource\nresource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))").startswith(b"[[")
    assert not list(tmp_path.rglob("*.nbc"))
