"""scipy.signal, for the cases on signals."""
from scipy import signal


def welch(x, size):
    return lambda: signal.welch(x, nperseg=size)[1]
