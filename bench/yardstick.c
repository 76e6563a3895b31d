// The yardstick Y: one step of one bilinear oscillator by Newmark's average acceleration, in closed form.
// Usage: yardstick RECORD DT SUBSTEPS PERIOD YIELD_FORCE HARDENING. The record is raw doubles in m/s2.
// Prints the best time for a step, in ns, and the peak displacement.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double peak_response(const double *ground, long count, double dt, int substeps, double period,
                            double strength, double hardening) {
  const double omega = 2 * M_PI / period, k = omega * omega, c = 2 * 0.05 * omega, h = dt / substeps;
  const double a0 = 4 / (h * h), a1 = 4 / h, a2 = 2 / h, inertia = a0 + c * a2, share = 1.0 / substeps;
  const double elastic = 1 / (inertia + k), plastic = 1 / (inertia + hardening * k);
  const double slope = hardening * k, reach = (1 - hardening) * strength;
  double u = 0, v = 0, a = 0, force = 0, peak = 0;
  for (long n = 0; n + 1 < count; n++) {
    for (int j = 1; j <= substeps; j++) {
      double load = -(ground[n] + (ground[n + 1] - ground[n]) * j * share) + (a1 + c) * v + a;
      double du = (load - force) * elastic, trial = force + k * du;
      double excess = trial - slope * (u + du);
      if (fabs(excess) > reach) {
        double line = slope * u + copysign(reach, excess);
        du = (load - line) * plastic;
        trial = line + slope * du;
      }
      a = a0 * du - a1 * v - a;
      v = a2 * du - v;
      u += du;
      force = trial;
      if (fabs(u) > peak) peak = fabs(u);
    }
  }
  return peak;
}

static double seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec + 1e-9 * now.tv_nsec;
}

int main(int argc, char **argv) {
  static double ground[1 << 20];
  FILE *file = argc == 7 ? fopen(argv[1], "rb") : NULL;
  if (!file) return 1;
  long count = fread(ground, sizeof(double), 1 << 20, file);
  int substeps = atoi(argv[3]);
  volatile double peak = 0;
  double best = INFINITY;
  for (int repeat = 0; repeat < 300; repeat++) {
    double start = seconds();
    peak = peak_response(ground, count, atof(argv[2]), substeps, atof(argv[4]), atof(argv[5]), atof(argv[6]));
    best = fmin(best, seconds() - start);
  }
  printf("%.6f %.12g\n", 1e9 * best / ((count - 1) * substeps), peak);
  return 0;
}
