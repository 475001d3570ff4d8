"""What the generated module refuses, and what it carries between the languages."""

import ctypes
from typing import Any
from unittest import TestCase

import corners
import numpy as np

raises = TestCase().assertRaisesRegex
good = np.zeros(4)
frozen = np.zeros(4)
frozen.flags.writeable = False

arrays: list[tuple[Any, type[Exception], str]] = [
    ([0.0] * 4, TypeError, "NumPy array of float64"),
    (np.zeros(4, np.float32), TypeError, "float64"),
    (np.zeros(4, ">f8"), TypeError, "float64"),
    (np.zeros((2, 2)), ValueError, "rank 1"),
    (np.zeros(8)[::2], ValueError, "contiguous"),
    (frozen, ValueError, "read-only"),
    (corners.Array(np.zeros(4), (0, 0)), ValueError, "lower bound"),
    (good[1:], corners.Fault, "overlaps"),
]
for array, kind, words in arrays:
    with raises(kind, words):
        corners.spread(3, array, good)
corners.spread(4, good, frozen)
assert good.tolist() == [0, 1, 1, 1]

anything: Any = 1.5
with raises(TypeError, "n: "):
    corners.depth(anything)
with raises(OverflowError, "64 bits"):
    corners.depth(2**64)
with raises(TypeError, "is assigned"):
    corners.both(anything, anything)
with raises(TypeError, "must be a function"):
    corners.watch(anything, 0, good)
with raises(corners.Fault, "stack overflow"):
    corners.depth(10**9)


def divide() -> None:
    raise ZeroDivisionError("from the callback")


with raises(ZeroDivisionError, "from the callback"):
    corners.watch(divide, 0, good)

i = ctypes.c_int64(1)
corners.both(i, i)
assert i.value == 22
assert corners.gamma(lambda_=1, L=2, l_=3) == 6

seen: list[object] = []
corners.show(lambda a, name, x, first: seen.append((a.shape, a[1, 0], name, x, first)))
assert seen == [((3, 100), 7, "table", 1, True), ((3, 100), 7, "again", 0.5, False)]
flags = np.zeros(1, np.bool_)
assert corners.greet("π", True, flags) is False
assert flags[0]
