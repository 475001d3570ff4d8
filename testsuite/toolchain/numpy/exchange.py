"""Has NumPy write files for ./exchange, and read what comes back."""

import io
import itertools
import subprocess
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
rng = np.random.default_rng(60)


def saved(*arrays: Array) -> bytes:
    file = io.BytesIO()
    for array in arrays:
        np.save(file, array)
    return file.getvalue()


def run(kind: str, data: bytes) -> subprocess.CompletedProcess[bytes]:
    return subprocess.run(["./exchange", kind, "/dev/stdin"], input=data, capture_output=True, check=False)


def returns(kind: str, data: bytes, *expected: Array) -> None:
    """Our file is the very one that NumPy would write."""
    outcome = run(kind, data)
    assert outcome.stdout == saved(*(np.ascontiguousarray(it) for it in expected)), (kind, outcome.stderr)


def refuses(kind: str, data: bytes, message: str) -> None:
    outcome = run(kind, data)
    assert outcome.returncode == 3 and message.encode() in outcome.stderr, (message, outcome.stderr)


types = ["f8", "f4", "f2", "i8", "i4", "i2", "i1", "u8", "u4", "u2", "u1", "b1"]
whole = rng.integers(-100, 100, (2, 3, 5))
arrays = [
    np.array(abs(whole) if name[0] == "u" else whole, dtype=end + name)
    for end, name in itertools.product("<>", types)
]
arrays += [np.asfortranarray(array) for array in arrays]
returns("integer", saved(*arrays), *(array.astype("i8") for array in arrays))
# Rows of 512 elements are padded in memory, and this array is larger than any buffer.
arrays += [rng.normal(size=(3, 40, 512)), np.asfortranarray(rng.normal(size=(3, 40, 512)))]
arrays += [np.zeros((2, 0, 3))]
arrays += [np.array([[[6e-8, 0.1, -65504, np.inf]]], "f2"), np.array([[[2**64 - 1]]], "u8")]
returns("real", saved(*arrays), *(array.astype("f8") for array in arrays))
returns("Boolean", saved(whole > 0), whole > 0)
for version in (2, 3):
    longer = io.BytesIO()
    np.lib.format.write_array(longer, whole, (version, 0))
    returns("integer", longer.getvalue(), whole)

good = saved(whole)
refuses("real", good[:-1], "cut short: it has 239 of the array's 240 bytes")
refuses("integer", good[:-1], "cut short: it has 239 of the array's 240 bytes")
refuses("real", good[:40], "cut short in its header")
refuses("real", saved(whole[0]), "shape (3, 5), which does not fit an array with the bounds [1:3, -1:3, 1:5]")
refuses("real", saved(np.zeros(3)), "no dimension 2 in the shape (3,)")
refuses("integer", saved(np.full((1, 1, 1), 0.5)), "0.5, which is not an integer")
refuses("integer", saved(arrays[-1]), "too large for an integer")
refuses("real", saved(whole * 1j), "complex")
refuses("real", saved(whole.astype("U3")), "the type `<U3`")
refuses("real", saved(np.zeros(2, "f8,i4")), "records")
refuses("real", b"1,2\n", "not an npy file")
archive = io.BytesIO()
np.savez(archive, whole)
refuses("real", archive.getvalue(), "npz")

table = rng.normal(size=(3000, 4)) * 10.0 ** rng.integers(-300, 300, (3000, 4))
for delimiter, comments in itertools.product(" ,;\t", ["# ", ""]):
    text = io.BytesIO()
    np.savetxt(text, table, delimiter=delimiter, header=delimiter.join("txyz"), comments=comments)
    returns("table", text.getvalue(), table)
assert np.array_equal(np.loadtxt("again.csv", delimiter=","), table)
print("ok")
