"""What SciPy and NumPy can do with no compiler."""
import numpy as np
from scipy.signal import lfilter

from hazard import hazard
from job import A1, A2, B0, B2, DECAY, KAPPA, UNIT, groups, serve
from pulse import pulse


def elastic_peaks(group, ground):
    return np.array([np.abs(lfilter(row[B0 : B2 + 1], [1, -row[A1], -row[A2]], ground)).max() for row in group])


def elastic(samples, rows, _):
    return np.concatenate([elastic_peaks(group, ground) for group, ground, _ in groups(samples, rows)])


def ratios(samples, rows, parameters):
    """No filter is nonlinear, so this loops over time with the oscillators in arrays."""
    hardening, strength_ratios = parameters[0], parameters[1:]
    results = []
    for group, ground, averages in groups(samples, rows):
        linear = elastic_peaks(group, ground) / group[:, UNIT]
        decay, kappa, peaks = (np.repeat(values, len(strength_ratios)) for values in (group[:, DECAY], group[:, KAPPA], linear))
        upper = np.ravel(linear[:, None] / strength_ratios)
        lower, elastic_part, plastic_part = -upper, kappa * hardening, kappa * (1 - hardening)
        delta, z, history = np.zeros(len(upper)), np.zeros(len(upper)), np.zeros((len(averages) + 1, len(upper)))
        for x, u, following in zip(averages.tolist(), history, history[1:]):
            delta = decay * delta + x - elastic_part * u - plastic_part * z
            np.add(u, delta, following)
            z = np.maximum(lower, np.minimum(upper, z + delta))
        results.append(np.abs(history).max(0) / peaks)
    return np.concatenate(results)


serve(elastic=elastic, ratios=ratios, pulse=pulse, hazard=hazard)
