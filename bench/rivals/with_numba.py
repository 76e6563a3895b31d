"""The oscillators in Numba. Inner loops run across oscillators, so that they are compiled to the machine's widest vectors."""
import numpy as np
from numba import njit

from job import A1, A2, B0, B1, B2, DECAY, KAPPA, UNIT, YIELD, groups, serve

# All of fast arithmetic but the promise that no value is infinite.
compiled = njit(cache=True, error_model="numpy", fastmath={"nnan", "nsz", "arcp", "contract", "reassoc"})


@compiled
def elastic_peaks(rows, ground):
    b0, b1, b2 = rows[:, B0].copy(), rows[:, B1].copy(), rows[:, B2].copy()
    a1, a2 = rows[:, A1].copy(), rows[:, A2].copy()
    coming, later, peak = np.zeros(len(rows)), np.zeros(len(rows)), np.zeros(len(rows))
    for x in ground:
        for i in range(len(rows)):
            y = b0[i] * x + coming[i]
            coming[i] = b1[i] * x + later[i] + a1[i] * y
            later[i] = b2[i] * x + a2[i] * y
            peak[i] = max(peak[i], abs(y))
    return peak


@compiled
def bilinear_peaks(decay, kappa, limit, hardening, averages):
    linear, plastic = kappa * hardening, kappa * (1 - hardening)
    delta, u, z, peak = np.zeros(len(limit)), np.zeros(len(limit)), np.zeros(len(limit)), np.zeros(len(limit))
    for x in averages:
        for i in range(len(limit)):
            step = decay[i] * delta[i] + x - linear[i] * u[i] - plastic[i] * z[i]
            delta[i] = step
            u[i] += step
            z[i] = max(-limit[i], min(limit[i], z[i] + step))
            peak[i] = max(peak[i], abs(u[i]))
    return peak


@compiled
def steeper_via(start, via, end):
    return (via - start).imag * (end - start).real > (end - start).imag * (via - start).real


@compiled
def pinching_peak(decay, kappa, gain, hardening, averages):
    """The rule of pinching.c. A point is a complex number: displacement + force·j."""
    farthest, latest, pinch, path = np.full(2, 1 + 1j), np.full(2, 1 + 1j), np.zeros(2, np.complex128), np.zeros(4, np.complex128)
    sign, unloading, length = 0, False, 0
    intercept, slope, low, high, heading = 0.0, 1.0, -1.0, 1.0, 0.0
    delta = u = peak = 0.0
    for x in averages:
        before = u
        delta = decay * delta + (gain * x - kappa * intercept) - kappa * slope * u
        u += delta
        peak = max(peak, abs(u))
        if low <= u <= high and delta * heading >= 0:
            continue
        if sign == 0:
            sign = 1 if u > 0 else -1
        side = (sign + 1) // 2
        if not unloading and sign * delta < 0:
            latest[side] = sign * complex(before, intercept + slope * before)
            if latest[side].real > farthest[side].real:
                farthest[side] = latest[side]
            unloading = True
        if unloading:
            zero, top = sign * (latest[side].real - latest[side].imag), sign * latest[side].real
            if sign * (u - zero) < 0:
                sign, side = -sign, 1 - side
                zero *= sign
                far = farthest[side] = complex(farthest[side].real, 1 + hardening * (farthest[side].real - 1))
                middle = 0.5 * (far.real - far.imag)
                pinch[side] = complex(middle, 0.5 * far.imag * (middle - zero) / (far.real - zero))
                path[0], path[1] = complex(zero, 0), pinch[side]
                length = 2 if zero < middle else 1
                last, via = path[length - 1], latest[side]
                if last.real < via.real and via.imag < far.imag and steeper_via(last, via, far):
                    path[length] = via
                    length += 1
            elif sign * (u - top) > 0:
                last, via, far = latest[side], pinch[side], farthest[side]
                path[0], path[1] = last, via
                between = last.real < via.real < far.real and last.imag < via.imag < far.imag
                length = 2 if between and steeper_via(last, far, via) else 1
            else:
                intercept, slope, low, high, heading = -zero, 1.0, min(zero, top), max(zero, top), 0.0
                continue
            path[length] = farthest[side]
            length += 1
            unloading = False
        start, slope, end = 1 + 1j, hardening, np.inf
        for i in range(1, length):
            if sign * u < path[i].real and path[i].real > path[i - 1].real:
                start, end = path[i - 1], path[i].real
                slope = (path[i] - start).imag / (end - start.real)
                break
        intercept, heading = sign * (start.imag - slope * start.real), float(sign)
        low, high = (-np.inf, end) if sign > 0 else (-end, np.inf)
    return peak


def elastic(samples, rows, _):
    return np.concatenate([elastic_peaks(group, ground) for group, ground, _ in groups(samples, rows)])


def ratios(samples, rows, parameters):
    hardening, strength_ratios = parameters[0], parameters[1:]
    results = []
    for group, ground, averages in groups(samples, rows):
        linear = elastic_peaks(group, ground) / group[:, UNIT]
        decay, kappa, peaks = (np.repeat(values, len(strength_ratios)) for values in (group[:, DECAY], group[:, KAPPA], linear))
        results.append(bilinear_peaks(decay, kappa, np.ravel(linear[:, None] / strength_ratios), hardening, averages) / peaks)
    return np.concatenate(results)


def pinching(samples, rows, parameters):
    return [
        row[YIELD] * pinching_peak(row[DECAY], row[KAPPA], row[UNIT] / row[YIELD], parameters[0], averages)
        for group, _, averages in groups(samples, rows)
        for row in group
    ]


serve(elastic=elastic, ratios=ratios, pinching=pinching)
