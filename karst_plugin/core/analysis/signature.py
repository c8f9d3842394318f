"""The signal analyses of Mangin (1984), and the classes of karst springs. Gaps are skipped."""

from __future__ import annotations

import numpy as np
import pandas as pd
from scipy.fft import dct
from scipy.signal import fftconvolve

from ..messages import Message
from .record import stretches

_FORGOTTEN = 0.2
_POOR_STORAGE = 0.4
_FAST_DRAINING_PER_DAY = 0.03
_VARIABLE = 0.25
# By Cinkus et al. (2021). Each stands for two classes: a variable and a steady one.
_KINDS = (
    Message("little dynamic storage, which drains fast"),
    Message("little dynamic storage, which drains at a moderate rate"),
    Message("notable dynamic storage, which drains slowly"),
)
_RESPONSES = (Message("its floods differ much"), Message("its floods differ little"))


def correlation(cause: np.ndarray, effect: np.ndarray, lags: int) -> np.ndarray:
    """At each lag from -lags to lags. Without gaps it is the usual estimate, divided by n."""

    def products(early: np.ndarray, late: np.ndarray) -> np.ndarray:
        return fftconvolve(late, early[::-1])[len(cause) - 1 - lags : len(cause) + lags]

    both = (cause, effect)
    scores = (np.nan_to_num((one - np.nanmean(one)) / np.nanstd(one)) for one in both)
    pairs = products(*(1.0 * ~np.isnan(one) for one in both)).round()
    taper = 1 - np.abs(np.arange(-lags, lags + 1)) / len(cause)
    return products(*scores) / np.where(pairs > 0, pairs, np.nan) * taper


def first_peak(values: np.ndarray) -> int:
    """Of those that come near the highest. A later one is only the next storm."""
    values = np.nan_to_num(values)
    starts, stops = stretches(values >= values.max() - 0.3 * abs(values.max()))
    return int(starts[0] + values[starts[0] : stops[0]].argmax())


def memory_steps(autocorrelation: np.ndarray) -> float:
    """Where it first falls to 0.2. NaN if it never does."""
    at = int(np.argmax(autocorrelation < _FORGOTTEN))
    if not at:
        return np.nan
    before, after = autocorrelation[at - 1 : at + 1]
    return float(at - (_FORGOTTEN - after) / (before - after))


def spectrum(autocorrelation: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Cycles in a step, and S = 2 (1 + 2 sum of D r cos(2 pi f k)), with Tukey's window D."""
    share = np.linspace(0, 1, len(autocorrelation))
    windowed = np.nan_to_num(autocorrelation) * (1 + np.cos(np.pi * share)) / 2
    return share[1:] / 2, 2 * dct(windowed, 1)[1:]


def flashiness(flow: np.ndarray) -> float:
    """The index of Baker et al. (2004)."""
    changes = np.abs(np.diff(flow))
    return float(np.nansum(changes) / max(flow[1:][~np.isnan(changes)].sum(), 1e-300))


def spring_class(limbs: pd.DataFrame) -> tuple[str, Message]:
    """From the limbs that have Mangin's model."""
    drains_slowly = limbs["alpha_per_day"].mean() < _FAST_DRAINING_PER_DAY
    kind = 2 if limbs["mangin_k"].max() > _POOR_STORAGE else int(drains_slowly)
    is_steady = int(limbs["mangin_i"].max() - limbs["mangin_i"].min() < _VARIABLE)
    meaning = Message("{kind}; {response}", kind=_KINDS[kind], response=_RESPONSES[is_steady])
    return f"C{2 * kind + is_steady + 1}", meaning
