"""Site A alone, 5 km beyond the end of a line 200 km long, where the mean over hypocentres has a closed form."""
import numpy as np
from numpy.polynomial.legendre import leggauss
from scipy.special import ndtr

LENGTH, GAP, VS30 = 200, 5, 400
# Boore & Atkinson (2008), strike-slip: c1, c2, c3, h, e2, e5, e6, e7, then σ, blin and b2.
PGA = (-0.6605, 0.1197, -0.01151, 1.35, -0.5035, 0.28805, -0.10164, 0)
SPECTRAL = {
    0.5: (-0.6914, 0.0608, -0.0054, 2.32, 0.19878, 0.76837, -0.09054, 0, 0.615, -0.6, -0.06),
    0.75: (-0.7408, 0.07518, -0.00409, 2.46, -0.19496, 0.75179, -0.14053, 0.10302, 0.645, -0.69, 0),
    1: (-0.8183, 0.1027, -0.00334, 2.54, -0.43443, 0.6788, -0.18257, 0.05393, 0.647, -0.7, 0),
}


def gauss(edges, order):
    nodes, weights = leggauss(order)
    half = np.diff(edges)[:, None] / 2
    return np.ravel(np.array(edges)[:-1, None] + half * (1 + nodes)), np.ravel(half * weights)


def on_rock(magnitude, distance, c1, c2, c3, h, e2, e5, e6, e7):
    m, r = magnitude - 6.75, np.hypot(distance, h)
    return e2 + np.where(m <= 0, e5 * m + e6 * m * m, e7 * m) + (c1 + c2 * (magnitude - 4.5)) * np.log(r) + c3 * (r - 1)


def shaking_level(ln_pga):
    dx, dy = np.log(3), np.log(1.5)
    u = np.maximum(0, ln_pga - np.log(0.03)) / dx
    return np.where(u > 1, ln_pga - np.log(0.1), np.log(0.6) + (3 * dy - dx) * u**2 - (2 * dy - dx) * u**3)


def scenarios():
    """Magnitudes, distances, and the rates of each pair of them in all and with a pulse."""
    magnitude, rate = gauss([4.5, 5.25, 6, 6.75, 7.5], 4)
    rate = rate * 10**-magnitude
    z, share = gauss(np.linspace(-3, 3, 13), 4)
    share = share * np.exp(-z * z / 2)
    share = 0.2 * np.outer(rate / rate.sum(), share / share.sum())[..., None]
    length = np.minimum(LENGTH, 10 ** (-2.57 + 0.62 * magnitude[:, None] + 0.15 * z))[..., None]
    # The first class holds only the ruptures of the whole fault.
    edges = np.r_[GAP, np.geomspace(GAP + 1e-6, 30, 25), np.geomspace(30, GAP + LENGTH, 25)[1:]]
    distance = (edges[1:] + edges[:-1]) / 2
    share = share * np.diff(np.minimum(1, (edges - GAP) / np.maximum(1e-9, LENGTH - length)))
    # Iervolino & Cornell (2008), with no pulse beyond R = 30 km or s = 40 km.
    logit = 0.859 - 0.111 * distance[distance < 30]
    chance = (np.logaddexp(0, logit + 0.0187 * np.minimum(length, 40)) - np.logaddexp(0, logit)) / (0.0187 * length)
    return magnitude[:, None], distance, share.sum(1), (share[..., : len(logit)] * chance).sum(1)


def hazard(_samples, _rows, levels):
    """For each period, the classical, near-source and pulse rates."""
    magnitude, distance, rate, pulse_rate = scenarios()
    near, z = pulse_rate.shape[1], np.linspace(-4.5, 4.5, 13)
    weights = np.exp(-z * z / 2) / np.exp(-z * z / 2).sum()
    ln_pulse_period = (-6.19 + 1.07 * magnitude + 0.59 * z)[:, None]
    shaking = shaking_level(on_rock(magnitude, distance, *PGA))
    curves = []
    for period, (*rock, sigma, linear, slope) in SPECTRAL.items():
        mean = on_rock(magnitude, distance, *rock) + np.log(VS30 / 760) * (linear + slope * shaking / np.log(300 / 760))
        exceeds = lambda centre: ndtr(np.subtract.outer(centre / sigma, np.log(levels) / sigma))
        plain = exceeds(mean)
        amplified = exceeds(mean[:, :near, None] + np.exp(-((np.log(period) - ln_pulse_period) ** 2)))
        classical, with_pulse = np.tensordot(rate, plain), np.tensordot(pulse_rate[..., None] * weights, amplified, 3)
        curves += [classical, classical - np.tensordot(pulse_rate, plain[:, :near]) + with_pulse, with_pulse]
    return curves
