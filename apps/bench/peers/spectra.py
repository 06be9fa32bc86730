"""NumPy's symmetric eigenvalues and singular values, for `time_call` in solvers.py. Each call returns the values."""

import numpy as np


def eigh(a, rows, columns):
    matrix = a.reshape(rows, columns)
    return lambda: np.linalg.eigh(matrix)[0]


def eigvalsh(a, rows, columns):
    matrix = a.reshape(rows, columns)
    return lambda: np.linalg.eigvalsh(matrix)


def svd(a, rows, columns):
    matrix = a.reshape(rows, columns)
    return lambda: np.linalg.svd(matrix, full_matrices=False)[1]
