"""Calls the ALGOL library: with NumPy arrays, with callbacks, and so that it faults."""

import ctypes

import numpy as np
import solver
from numpy.typing import NDArray

a = np.array([[1.0, 2.0], [3.0, 4.0]])
b = np.array([5.0, 6.0])
determinant = ctypes.c_double()

solver.solve(2, a, b, determinant)
print(f"{b[0]:.4f} {b[1]:.4f} {determinant.value:.4f}")
try:
    solver.solve(3, a, b, determinant)
except solver.Fault as fault:
    print(f"fault: {fault}")
print(f"{solver.zero(lambda x: x * x - 2, 1, 2):.10f}")


def decay(_t: float, y: NDArray[np.float64], dy: NDArray[np.float64]) -> None:
    dy[:] = -y


y = np.array([8.0, 16.0])
solver.advance(decay, 2, solver.Array(y, lower=(0,)), 0.5, 1)
assert y.tolist() == [5, 10]
