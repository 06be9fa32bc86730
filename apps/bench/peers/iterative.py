"""SciPy's sparse product and iterations. Each function returns the call to time."""

import numpy as np
from scipy.sparse import csc_matrix
from scipy.sparse import linalg


def matrix_of(columnStarts, rows, values):
    return csc_matrix((values, rows, columnStarts))


def square(**parts):
    A = matrix_of(**parts)
    return lambda: (A @ A).data


def lowest_modes(count, **parts):
    A = matrix_of(**parts)
    return lambda: np.sort(linalg.eigsh(A, count, sigma=0)[0])


def cg(b, tolerance, **parts):
    # Its product is quickest by rows.
    A = matrix_of(**parts).tocsr()
    return lambda: linalg.cg(A, b, rtol=tolerance)[0]
