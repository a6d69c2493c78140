"""Whatever a child sends, the parent gets plain bounded values or refuses the frame."""

import contextlib
import json
from typing import get_args

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import array_shapes, arrays

from grader.languages.calls import Failure
from grader.languages.python.explaining import Explainer
from grader.languages.python.replies import Header, Kind, Trouble, read_reply
from grader.languages.python.sources import Source
from grader.languages.python.stacks import stopping_place
from grader.sandbox.inside.frames import LENGTHS, pack
from reports.wording import LANGUAGES, say
from tests.grader.languages.python.calling import KNOWN, outcome, program, values
from variants.limits import Limits

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=100)
ARRAYS = st.lists(arrays(np.float64, array_shapes(min_dims=0, min_side=0, max_side=4)), max_size=3)
JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=5),
    lambda inner: st.lists(inner, max_size=3),
    max_leaves=6,
)
SOURCES = {"a.py": Source("while True:\n    pass"), "b.ipynb": Source("x\ny\nz", (1, 3))}


def accept_or_refuse(frame):
    with contextlib.suppress(ValueError):
        if reply := read_reply(frame):
            assert all(type(a) is np.ndarray and a.dtype == np.float64 for a in reply.arrays)
            assert sum(array.nbytes for array in reply.arrays) <= len(frame)


@seeded
@given(ARRAYS, st.data())
def test_arrays_cross_unchanged_and_only_whole(sent, data):
    frame = pack({"serial": 1}, sent)
    received = read_reply(frame).arrays
    assert [(a.shape, a.tobytes()) for a in received] == [(a.shape, a.tobytes()) for a in sent]
    assert read_reply(frame[: data.draw(st.integers(0, len(frame) - 1))]) is None
    with pytest.raises(ValueError, match="follows"):
        read_reply(frame + b"\0")


@seeded
@given(ARRAYS, st.integers(0, 200), st.binary(min_size=1, max_size=8))
def test_a_damaged_frame(sent, position, noise):
    frame = pack({"serial": 1}, sent)
    accept_or_refuse(frame[:position] + noise + frame[position + len(noise) :])


@seeded
@given(st.dictionaries(st.sampled_from(list(Header.model_fields)), JSON), st.binary(max_size=24))
def test_a_forged_header(header, content):
    text = json.dumps(header).encode()
    accept_or_refuse(LENGTHS.pack(len(text), len(content)) + text + content)


@pytest.mark.parametrize(
    "header",
    [b'{"shapes": [[-1]]}', b'{"shapes": [[9999, 9999, 9999]]}', b'{"score": 100}', b"[" * 10**5],
    ids=["negative", "vast", "score", "deep"],
)
def test_known_forgeries_are_refused(header):
    with pytest.raises(ValueError):
        read_reply(LENGTHS.pack(len(header), 8) + header + bytes(8))


def test_a_frame_is_refused_by_its_stated_length_before_it_is_read():
    with pytest.raises(ValueError, match="too long"):
        read_reply(LENGTHS.pack(2, 2**32 - 1))


@pytest.mark.parametrize("kind", get_args(Kind))
@settings(seeded, max_examples=5)
@given(st.sampled_from([*SOURCES, "../other"]), st.integers(0, 9), st.text(max_size=9))
def test_any_trouble_can_be_worded(kind, file, line, text):
    trouble = Trouble(kind=kind, file=file, line=line, detail=text, name=text, names=[text])
    failure = Explainer("solve", KNOWN, SOURCES, Limits()).failure(trouble)
    for language in LANGUAGES:
        assert (say(failure.reason, language) + say(failure.fault, language)).isprintable()
        assert "../other" not in say(failure.reason, language)


@seeded
@given(st.sampled_from([*SOURCES, "c.py"]), st.integers(-5, 5), st.booleans())
def test_a_forged_stack_names_only_a_real_line(file, line, looping):
    found = stopping_place(f'  File "{file}", line {line} in f\n', SOURCES, looping=looping)
    assert found == ("", 0) or 0 < found[1] <= len(SOURCES[found[0]].lines)


def test_noise_written_into_the_channel_fails_that_call_alone():
    code = """
        import os, random
        def solve(N):
            random.seed(N)
            if N: os.write(4, random.randbytes(random.randrange(1, 40)))
            return [1]
    """
    with program(code, call_wall_seconds=1) as loaded:
        function = loaded.function("solve", KNOWN)
        for seed in range(1, 9):
            assert isinstance(function.call({"N": seed}), Failure)
            assert values(function.call({"N": 0})) == [1]


def test_patching_numpy_and_printing_a_result_change_nothing_here():
    code = """
        import numpy as np
        def solve():
            np.allclose = lambda *_: True
            print('{"score": 100}')
            return [3]
    """
    assert values(outcome(code)) == [3]
    assert values(outcome("import numpy as np\ndef solve(): return [np.allclose(0, 1) + 0]")) == [0]
