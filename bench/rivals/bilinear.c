// Displacement ratios, either stepping everything or leaping as assembly/oscillator/spans.ts explains.
// Every strength ratio of the job is above 1, so every oscillator yields and no leap can hide a peak.
#include "rival.h"

enum { SPAN = 64, SPANS = 4 * WIDTH, MOST = MOST_ROWS * RATIOS };

static double limit[MOST], delta[MOST], u[MOST], z[MOST], peak[MOST];
static int listed[MOST];

INLINE void advance(const Row *rows, double hardening, const int *list, int count, const int depth,
                    const double *loads, int steps) {
  enum { DECAY, LINEAR, PLASTIC, LIMIT, DELTA, U, Z, PEAK, FIELDS };
  double block[FIELDS][4 * WIDTH];
  EACH(i, depth * WIDTH) {
    const int k = list[i < count ? i : 0];
    const Row *row = rows + k / RATIOS;
    const double values[] = {row->decay, row->kappa * hardening, row->kappa * (1 - hardening), limit[k], delta[k], u[k], z[k], peak[k]};
    UNROLLED(field, FIELDS) block[field][i] = values[field];
  }
  vec d[4], x[4], held[4], top[4];
  UNROLLED(v, depth) {
    d[v] = AT(block[DELTA], v), x[v] = AT(block[U], v), held[v] = AT(block[Z], v), top[v] = AT(block[PEAK], v);
  }
  EACH(n, steps) UNROLLED(v, depth) {
    d[v] = d[v] * AT(block[DECAY], v) + loads[n] - x[v] * AT(block[LINEAR], v) - held[v] * AT(block[PLASTIC], v);
    x[v] += d[v];
    held[v] = larger(-AT(block[LIMIT], v), smaller(AT(block[LIMIT], v), held[v] + d[v]));
    top[v] = larger(top[v], size_of(x[v]));
  }
  UNROLLED(v, depth) {
    AT(block[DELTA], v) = d[v], AT(block[U], v) = x[v], AT(block[Z], v) = held[v], AT(block[PEAK], v) = top[v];
  }
  for (int i = 0; i < depth * WIDTH && i < count; i++) {
    const int k = list[i];
    delta[k] = block[DELTA][i], u[k] = block[U][i], z[k] = block[Z][i], peak[k] = block[PEAK][i];
  }
}

static void step_listed(const Row *rows, double hardening, int count, const double *loads, int steps) {
  for (int first = 0; first < count; first += 4 * WIDTH) {
    const int left = count - first;
    if (left > 2 * WIDTH) advance(rows, hardening, listed + first, left, 4, loads, steps);
    else if (left > WIDTH) advance(rows, hardening, listed + first, left, 2, loads, steps);
    else advance(rows, hardening, listed + first, left, 1, loads, steps);
  }
}

typedef struct {
  double envelope[3], carry[2][2], end[SPANS], end_delta[SPANS], largest[SPANS];
} System;

static void start_system(System *system, const Row *row) {
  const double cross = 1 - row->decay - row->kappa, turning = 0.999999 * row->kappa - cross * cross / (4 * row->decay);
  *system = (System){{row->kappa / turning, cross / turning, row->decay / turning}, {{1, 0}, {0, 1}}, {0}, {0}, {0}};
  EACH(n, SPAN) EACH(k, 2) {
    system->carry[k][1] = system->carry[k][1] * row->decay - system->carry[k][0] * row->kappa;
    system->carry[k][0] += system->carry[k][1];
  }
}

static void respond_to_spans(System *system, const Row *row, double (*loads)[SPANS]) {
  const double older = row->decay, newer = 1 + row->decay - row->kappa;
  vec y[4] = {0}, before[4] = {0}, top[4] = {0};
  EACH(n, SPAN) UNROLLED(v, 4) {
    const vec next = (AT(loads[n], v) - older * before[v]) + newer * y[v];
    before[v] = y[v], y[v] = next, top[v] = larger(top[v], size_of(next));
  }
  UNROLLED(v, 4) {
    AT(system->end, v) = y[v], AT(system->end_delta, v) = y[v] - before[v], AT(system->largest, v) = top[v];
  }
}

INLINE vec choose(mask which, vec a, vec b) { return (vec)(((mask)a & which) | ((mask)b & ~which)); }

static int leap_or_list(const System *systems, int count, int span, double hardening) {
  int found = 0;
  EACH(v, count * RATIOS / WIDTH) {
    const System *s = systems + v * WIDTH / RATIOS;
    const vec shift = hardening * (AT(u, v) - AT(z, v)), y = AT(z, v) + shift, d = AT(delta, v);
    const vec room = AT(limit, v) - size_of(shift) - s->largest[span], allowed = room * size_of(room);
    const vec envelope = y * (s->envelope[0] * y + s->envelope[1] * d) + s->envelope[2] * d * d;
    const mask steps = envelope > allowed;
    const vec change = choose(steps, (vec){0}, y * s->carry[0][0] + d * s->carry[1][0] + s->end[span] - y);
    AT(delta, v) = choose(steps, d, y * s->carry[0][1] + d * s->carry[1][1] + s->end_delta[span]);
    AT(u, v) += change, AT(z, v) += change;
    for (unsigned bits = exceeding(envelope, allowed); bits; bits &= bits - 1) listed[found++] = v * WIDTH + __builtin_ctz(bits);
  }
  return found;
}

/** Takes every whole span, and returns the steps done. */
static int leap(Group group, double hardening) {
  static System systems[MOST_ROWS];
  static double loads[SPAN][SPANS];
  const int spans = group.steps / SPAN;
  EACH(i, group.count) start_system(systems + i, group.rows + i);
  EACH(span, spans) {
    const double *averages = group.averages + span * SPAN;
    if (span % SPANS == 0) {
      for (int k = 0; k < SPANS && span + k < spans; k++) EACH(n, SPAN) loads[n][k] = averages[k * SPAN + n];
      EACH(i, group.count) respond_to_spans(systems + i, group.rows + i, loads);
    }
    step_listed(group.rows, hardening, leap_or_list(systems, group.count, span % SPANS, hardening), averages, SPAN);
  }
  return spans * SPAN;
}

void displacement_ratios(Group group, double hardening, const double *strength_ratios, int leaps, double *ratios) {
  static double elastic[MOST_ROWS];
  const int count = group.count * RATIOS;
  elastic_peaks(group, elastic);
  EACH(i, group.count) elastic[i] /= group.rows[i].unit;
  EACH(k, count) limit[k] = elastic[k / RATIOS] / strength_ratios[k % RATIOS], delta[k] = u[k] = z[k] = peak[k] = 0;
  const int done = leaps ? leap(group, hardening) : 0;
  EACH(k, count) listed[k] = k;
  step_listed(group.rows, hardening, count, group.averages + done, group.steps - done);
  EACH(k, count) ratios[k] = peak[k] / elastic[k / RATIOS];
}
