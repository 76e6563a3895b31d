"""Reads the job that job.ts describes, times the task named on the command line, and prints the answer."""
import sys
import time

import numpy as np

SUBSTEPS, B0, B1, B2, A1, A2, DECAY, KAPPA, UNIT, YIELD = range(10)


def groups(samples, rows):
    """Each run of rows with one number of substeps, with the ground at that step and its (1, 4, 1)/6 averages."""
    for group in np.split(rows, np.flatnonzero(np.diff(rows[:, SUBSTEPS])) + 1):
        shares = np.arange(group[0, SUBSTEPS]) / group[0, SUBSTEPS]
        ground = np.append(samples[:-1, None] + np.diff(samples)[:, None] * shares, samples[-1])
        yield group, ground, np.convolve(ground, np.array([1, 4, 1]) / 6, "same")[:-1]


def serve(**tasks):
    samples, rows, parameters = (np.array(line.split()[1:], float) for line in sys.stdin)
    best, first = np.inf, None
    # The first run, which may compile, only starts the clock.
    while first is None or best == np.inf or time.perf_counter() < first + 1:
        start = time.perf_counter()
        results = tasks[sys.argv[1]](samples, rows.reshape(-1, 10), parameters)
        if first is None:
            first = time.perf_counter()
        else:
            best = min(best, time.perf_counter() - start)
    print(best, *np.ravel(results).tolist())
