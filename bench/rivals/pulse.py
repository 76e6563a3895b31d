"""Shahi & Baker (2014) by FFT. Like ours, it stops at the first candidate that is a pulse."""
from functools import lru_cache

import numpy as np
from scipy.fft import irfft, next_fast_len, rfft

FILTER = np.array([0.2303778133088965, 0.7148465705529157, 0.6308807679298589, -0.027983769416859854,
                   -0.18703481171909309, 0.030841381835560764, 0.0328830116668852, -0.010597401785069032])


def wavelet_table(levels):
    y = np.sqrt(2) * FILTER[::-1] * (-1) ** np.arange(8)
    for _ in range(levels - 1):
        y = np.convolve(np.kron(y, [1, 0])[:-1], np.sqrt(2) * FILTER)
    return np.r_[0, y, np.zeros(7 * 2**levels - len(y))]


SHAPE, INTEGRAL = wavelet_table(4), np.cumsum(wavelet_table(10)) / 1024


@lru_cache(None)
def taps(scale):
    return np.sqrt(scale) * np.diff(INTEGRAL[1024 * np.arange(7 * scale + 1) // scale], prepend=0, append=0)


@lru_cache(None)
def kernel_spectrum(scale, size):
    """Kept between runs, as it would be between records of one step and length."""
    return np.conj(rfft(np.roll(np.pad(taps(scale), (0, size - 7 * scale - 2)), -(7 * scale // 2 + 1))))


def size_for(length, scale):
    return next_fast_len(-(-max(length + 4 * scale, 7 * scale + 2) // 1024) * 1024, True)


def coefficient(v, scale, centre):
    start = centre - 7 * scale // 2 - 1
    values = v[max(0, start) : start + 7 * scale + 2]
    return values @ taps(scale)[max(0, -start) :][: len(values)]


def extract(v, scale, centre):
    found, reach, size = np.zeros(len(v)), -(-2 * scale // 5), size_for(len(v), scale)
    for wavelet in range(10):
        low = max(0, centre - reach)
        window = irfft(rfft(v - found, size) * kernel_spectrum(scale, size), size)[low : min(len(v), centre + reach + 1)]
        best = np.abs(window).argmax()
        drawn = np.interp(16 * ((np.arange(len(v)) - low - best) / scale + 3.5), np.arange(113), SHAPE, 0, 0)
        found += window[best] / np.sqrt(scale) * drawn
        centre = centre if wavelet else low + best
    return found


def energy(x):
    return np.square(np.correlate(np.pad(x, (6, 7), "symmetric"), FILTER)[::2]).sum()


def judge(v, found):
    pgv = np.abs(v).max()
    p = (0.63 * np.abs(v - found).max() / pgv + 0.777 * energy(v - found) / energy(v) - 1.208421) / 0.2462717
    q = (pgv - 11.58861) / 18.88015
    indicator = -7.817 - 0.5679 * p * p - 0.1516 * q * q - 3.0253 * p - 1.7396 * q - 2.7156 * p * q
    arrival = np.searchsorted(np.cumsum(found**2), 0.05 * (found @ found), "right")
    return indicator, indicator > 0 and v[:arrival] @ v[:arrival] < 0.17 * (v @ v)


def pulse(samples, _, parameters):
    """Returns the pulse period, the indicator and the verdict."""
    (dt,) = parameters
    velocities = 981 * dt * np.cumsum(samples.reshape(2, -1), 1)
    length, least = velocities.shape[1], int(0.25 / 1.4 / dt)
    step = int(np.ceil((15 / 1.4 / dt - least) / 50))
    scales = range(least, least + 51 * step, step)
    spectra = {size: rfft(velocities, size) for size in {size_for(length, scale) for scale in scales}}
    power, rows = np.zeros(length), np.zeros(length, int)
    for scale in scales:
        size = size_for(length, scale)
        own = np.square(irfft(spectra[size] * kernel_spectrum(scale, size), size)[:, :length]).sum(0)
        rows[own > power] = scale
        np.maximum(power, own, power)
    trials = []
    while len(trials) < 5 and not (trials and trials[-1][2]):
        centre = int(power.argmax())
        coarse = int(rows[centre])
        angle = np.arctan(coefficient(velocities[1], coarse, centre) / coefficient(velocities[0], coarse, centre))
        v = np.cos(angle) * velocities[0] + np.sin(angle) * velocities[1]
        fine = range(max(least, coarse - step), min(scales[-1], coarse + step) + 1)
        scale = max(fine, key=lambda s: abs(coefficient(v, s, centre)))
        trials.append((1.4 * scale * dt, *judge(v, extract(v, scale, centre))))
        power[np.abs(np.arange(length) - centre) < 0.4 * coarse] = 0
    return trials[-1 if trials[-1][2] else 0]
