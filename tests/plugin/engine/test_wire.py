import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from zonescan.plugin.engine import wire

LEAVES = st.none() | st.booleans() | st.integers() | st.floats() | st.text() | st.binary()
PLAIN = st.recursive(LEAVES, lambda inner: st.lists(inner) | st.dictionaries(st.text(), inner), max_leaves=12)


@given(PLAIN, st.sampled_from([1, 5000]))
def test_plain_data_arrives_as_it_was_sent(value, copies):
    message, pipe = {"one": value, "map": {"many": [value] * copies}}, io.BytesIO()
    wire.send(pipe, message)
    assert repr(wire.receive(io.BytesIO(pipe.getvalue()))) == repr(message)
    with pytest.raises(EOFError):
        wire.receive(io.BytesIO(pipe.getvalue()[:-1]))
