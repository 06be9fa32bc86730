"""The nonsymmetric eigenproblem and the exponential, as `time_call` in solvers.py takes them."""

import numpy as np
import scipy.linalg


def eig(a, n):
    matrix = a.reshape(n, n)
    return lambda: np.vstack(np.linalg.eig(matrix)).astype(complex, copy=False)


def expm(a, n):
    matrix = a.reshape(n, n)
    return lambda: scipy.linalg.expm(matrix)
