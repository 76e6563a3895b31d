// Usage: rival TASK < JOB. For each variant, prints a line of the best time in seconds and the results. See job.ts.
#include "rival.h"
#include <time.h>

static double samples[MOST_STEPS], parameters[1 + RATIOS], results[MOST_ROWS * RATIOS];
static Row rows[MOST_ROWS];

static int read_list(double *values, int most) {
  int count;
  if (scanf("%d", &count) != 1 || count > most) exit(1);
  EACH(i, count) if (scanf("%lf", values + i) != 1) exit(1);
  return count;
}

static Group group_of(const Row *first, const Row *end, int length, int needs_averages) {
  static double padded[2 + MOST_STEPS], averages[MOST_STEPS];
  double *ground = padded + 2;
  const int parts = first->substeps, steps = (length - 1) * parts;
  int count = 1;
  while (first + count < end && first[count].substeps == parts) count++;
  if (steps > MOST_STEPS - 1024) exit(1);
  EACH(k, parts) {
    const double share = (double)k / parts;
    EACH(n, length - 1) ground[n * parts + k] = samples[n] + share * (samples[n + 1] - samples[n]);
  }
  ground[steps] = samples[length - 1];
  if (needs_averages) EACH(i, steps) averages[i] = (ground[i - 1] + 4 * ground[i] + ground[i + 1]) * (1.0 / 6);
  return (Group){first, count, steps, ground, averages};
}

static double seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec + 1e-9 * now.tv_nsec;
}

int main(int argc, char **argv) {
  if (argc != 2) return 1;
  const int is_elastic = !strcmp(argv[1], "elastic"), is_ratios = !strcmp(argv[1], "ratios");
  const int length = read_list(samples, MOST_STEPS), width = sizeof(Row) / sizeof(double);
  const int count = read_list((double *)rows, MOST_ROWS * width) / width, each = is_ratios ? RATIOS : 1;
  read_list(parameters, 1 + RATIOS);
  double best = INFINITY, end = seconds() + 1;
  // Which variant is quickest depends on the vectors, so they take turns.
  static double kept[2][MOST_ROWS * RATIOS];
  for (int repeat = 0; repeat < 4 || seconds() < end; repeat++) {
    const int variant = repeat % 2;
    const double start = seconds();
    for (int i = 0; i < count;) {
      const Group group = group_of(rows + i, rows + count, length, !is_elastic);
      if (is_elastic) elastic_peaks(group, results + i);
      else if (is_ratios) displacement_ratios(group, parameters[0], parameters + 1, variant, results + RATIOS * i);
      else pinching_peaks(group, parameters[0], 1 + variant, results + i);
      i += group.count;
    }
    best = fmin(best, seconds() - start);
    memcpy(kept[variant], results, sizeof results);
  }
  EACH(variant, 2) {
    printf("%.9g", best);
    EACH(i, count * each) printf(" %.17g", kept[variant][i]);
    printf("\n");
  }
  return 0;
}
