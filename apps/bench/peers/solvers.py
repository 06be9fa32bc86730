"""Times one solve in SciPy's LAPACK or SuperLU, or in NumPy: solvers.py SECONDS JOB.

Each turn (see src/turns.ts) is one call that warms the caches, and then calls for at least SECONDS.
Prints the mean seconds per call of the quickest turn, and writes the solution to the file that the JSON job names as "x".
"""

import ctypes
import importlib
import json
import os
import sys
from time import perf_counter

sys.dont_write_bytecode = True

NOT_INSTALLED = 3
TURNS_FD = 3

try:
    import numpy as np
    from scipy.linalg import cython_blas, cython_lapack
except ImportError as error:
    print(error, file=sys.stderr)
    sys.exit(NOT_INSTALLED)


def seconds_per_call(run, reset=lambda: None):
    def time_call():
        reset()
        start = perf_counter()
        run()
        return perf_counter() - start

    means = []
    while os.write(TURNS_FD, b".") and os.read(TURNS_FD, 1):
        time_call()
        total, calls = 0, 0
        while total < float(sys.argv[1]):
            total += time_call()
            calls += 1
        means.append(total / calls)
    return min(means)


def lapack_routine(name):
    """The routine itself. scipy.linalg.lapack would add its own checks, allocations and small workspaces."""
    capsule = ctypes.py_object({**cython_blas.__pyx_capi__, **cython_lapack.__pyx_capi__}[name])
    name_of, pointer_of = ctypes.pythonapi.PyCapsule_GetName, ctypes.pythonapi.PyCapsule_GetPointer
    name_of.restype, pointer_of.restype = ctypes.c_char_p, ctypes.c_void_p
    return ctypes.PYFUNCTYPE(None)(pointer_of(capsule, name_of(capsule)))


def as_array(argument):
    """Fortran takes everything by address. None stands for a real scalar output."""
    if argument is None:
        return np.zeros(1)
    if isinstance(argument, str):
        return np.array([ord(argument)], np.uint8)
    if isinstance(argument, int):
        return np.array([argument], np.int32)
    if "real" in argument:
        return np.array([argument["real"]], np.float64)
    return np.fromfile(argument["file"], np.uint8)


def time_lapack(job):
    info = np.zeros(1, np.int32)
    arrays = [as_array(argument) for argument in job["arguments"]]
    saved = [array.copy() for array in arrays]
    # The BLAS have no info, and ignore the extra argument.
    pointers = [ctypes.c_void_p(array.ctypes.data) for array in [*arrays, info]]
    routine = lapack_routine(job["routine"])

    def reset():
        for array, copy in zip(arrays, saved):
            array[:] = copy

    seconds = seconds_per_call(lambda: routine(*pointers), reset)
    if info[0] != 0:
        sys.exit(f"{job['routine']} returned info = {info[0]}.")
    return seconds, arrays[job["solution"]]


def time_batch(job):
    a = np.fromfile(job["a"]).reshape(-1, job["order"], job["order"])
    b = np.fromfile(job["b"]).reshape(-1, job["order"], 1)
    return seconds_per_call(lambda: np.linalg.solve(a, b)), np.linalg.solve(a, b)


def time_fit(job):
    a, b = np.fromfile(job["a"]).reshape(-1, job["unknowns"]), np.fromfile(job["b"])
    return seconds_per_call(lambda: np.linalg.lstsq(a, b, rcond=None)), np.linalg.lstsq(a, b, rcond=None)[0]


def time_sparse(job):
    from scipy.sparse import csc_matrix
    from scipy.sparse.linalg import splu

    def read(name, dtype=np.float64):
        return np.fromfile(os.path.join(job["sparse"], name), dtype)

    b = read("b")
    a = csc_matrix((read("values"), read("rows", np.int32), read("columnStarts", np.int32)), (len(b), len(b)))
    symmetric = {"permc_spec": "MMD_AT_PLUS_A", "diag_pivot_thresh": 0, "options": {"SymmetricMode": True}}

    def solve():
        return splu(a, **(symmetric if job["isDefinite"] else {})).solve(b)

    return seconds_per_call(solve), solve()


def time_call(job):
    """A function of another file here. It gets the job's arrays, and returns the call to time. That returns an array."""
    module, name = job["call"].split(".")
    arrays = {key: np.fromfile(array["file"], array["dtype"]) for key, array in job["arrays"].items()}
    run = getattr(importlib.import_module(module), name)(**arrays, **job["settings"])
    return seconds_per_call(run), np.ascontiguousarray(run())


def main():
    job = json.loads(sys.argv[2])
    timers = {"call": time_call, "routine": time_lapack, "order": time_batch, "unknowns": time_fit, "sparse": time_sparse}
    seconds, x = next(timer for key, timer in timers.items() if key in job)(job)
    x.tofile(job["x"])
    print(seconds)


main()
