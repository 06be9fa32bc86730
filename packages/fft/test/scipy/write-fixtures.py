"""Writes signals.json: what scipy.signal gives for a few small inputs. Run it in this folder."""
import json

import numpy as np
from scipy import signal

random = np.random.default_rng(1)
TAPER = [1, 3, 4, 2, 1]


def noise(*shape, is_complex=False):
    parts = random.integers(-9, 10, (2, *shape)).astype(float)
    return parts[0] + 1j * parts[1] if is_complex else parts[0]


def described(x):
    x = np.ascontiguousarray(x)
    return {"dtype": x.dtype.name, "shape": x.shape, "data": x.view(float).ravel().tolist()}


def arguments(window="hann", size=None, hop=None, rate=1, **_):
    """Our options, under SciPy's names."""
    length = size if isinstance(window, str) else len(window)
    overlap = None if hop is None else length - hop
    padded = None if isinstance(window, str) else size
    return {"fs": rate, "window": window, "nperseg": length, "noverlap": overlap, "nfft": padded}


def welch(x, **options):
    frequencies, density = signal.welch(x, axis=options.get("axis", -1), **arguments(**options))
    return {"options": options, "x": described(x), "frequencies": frequencies.tolist(), "density": described(density)}


def stft(x, **options):
    axis = options.get("axis", x.ndim - 1)
    z = signal.stft(x, axis=axis, **arguments(**options))[2]
    # The inverse is of spectra that no signal has: frame t is multiplied by t + 1.
    changed = np.moveaxis(z * np.arange(1, z.shape[-1] + 1), axis, -2)
    y = signal.istft(changed, input_onesided=np.isrealobj(x), **arguments(**options))[1]
    return {"options": options, "x": described(x), "z": described(z), "y": described(np.moveaxis(y, -1, axis))}


cases = {
    "welch": [
        welch(noise(40), size=8, rate=100),
        welch(noise(40), size=7, hop=3, window="hamming"),
        welch(noise(30, 2), size=8, axis=0, window="boxcar"),
        welch(noise(2, 20, 2), size=6, axis=1, hop=6, window="flattop"),
        welch(noise(30), size=12, window=TAPER, rate=0.5),
        welch(noise(30, is_complex=True), size=6, rate=8),
        welch(noise(30, is_complex=True), size=5),
        welch(noise(11)),
    ],
    "stft": [
        stft(noise(9, 2), size=4, axis=0),
        stft(noise(2, 6, 2), size=3, hop=2, axis=1, window="hamming"),
        stft(noise(10), size=8, window=TAPER),
        stft(noise(6, 2, is_complex=True), size=5, window=TAPER[:4], hop=3, axis=0),
    ],
}
with open("signals.json", "w") as file:
    json.dump(cases, file)
