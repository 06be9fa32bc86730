"""NumPy's decompositions of a stack of matrices. Each call returns the values; the vectors are computed too."""

import numpy as np


def eigh(a, order):
    stack = a.reshape(-1, order, order)
    return lambda: np.linalg.eigh(stack)[0]


def svd(a, order):
    stack = a.reshape(-1, order, order)
    return lambda: np.linalg.svd(stack)[1]
