"""The channel's format: two lengths, a JSON header, then the float64 values of its arrays."""

import json
import math
import struct
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

LENGTHS = struct.Struct("<II")
#: 128 MB of values, a grid of 1,000 by 16,000: far more than any check asks for.
MOST_VALUES = 16_000_000
#: A tuple of results has a handful of members, and a ragged list one for each layer.
MOST_ARRAYS = 20_000
MOST_DIMENSIONS = 6


def pack(header: Mapping[str, Any], arrays: Sequence[Array] = ()) -> bytes:
    text = json.dumps({**header, "shapes": [array.shape for array in arrays]}).encode()
    values = [np.asarray(array, dtype=np.float64).tobytes() for array in arrays]
    return b"".join([LENGTHS.pack(len(text), sum(map(len, values))), text, *values])


def unpack_arrays(shapes: Sequence[Sequence[int]], values: bytes | memoryview) -> list[Array]:
    """Raises ValueError unless the values fill the shapes exactly."""
    flat, arrays, start = np.frombuffer(values, dtype=np.float64), [], 0
    for shape in shapes:
        size = math.prod(shape)
        arrays.append(flat[start : start + size].reshape(shape).copy())
        start += size
    if start != flat.size:
        raise ValueError("values are left over")
    return arrays
