// The pinching rule with κf = κd = 0.5, no cap and no deterioration, in units of the yield point.
// Oscillators follow their current lines together in vectors; one that leaves its line is handled alone.
#include "rival.h"

typedef struct {
  double x, f;
} Point;

/** A side is in mirrored coordinates. The line is force = intercept + slope·u, from low to high, while heading holds. */
typedef struct {
  struct {
    Point farthest, latest, pinch;
  } sides[2];
  Point path[4];
  int sign, unloading, length;
  double intercept, slope, low, high, heading;
} Spring;

static int steeper_via(Point start, Point via, Point end) {
  return (via.f - start.f) * (end.x - start.x) > (end.f - start.f) * (via.x - start.x);
}

static void cross(Spring *s, double zero, double hardening) {
  Point *far = &s->sides[s->sign > 0].farthest, latest = s->sides[s->sign > 0].latest, last = {zero, 0};
  far->f = 1 + hardening * (far->x - 1);
  const double x = 0.5 * (far->x - far->f);
  const Point pinch = s->sides[s->sign > 0].pinch = (Point){x, 0.5 * far->f * (x - zero) / (far->x - zero)};
  s->path[0] = last, s->length = 1;
  if (zero < x) s->path[s->length++] = last = pinch;
  if (last.x < latest.x && latest.f < far->f && steeper_via(last, latest, *far)) s->path[s->length++] = latest;
  s->path[s->length++] = *far;
}

static void resume(Spring *s) {
  const Point far = s->sides[s->sign > 0].farthest, latest = s->sides[s->sign > 0].latest, pinch = s->sides[s->sign > 0].pinch;
  s->path[0] = latest, s->length = 1;
  if (latest.x < pinch.x && pinch.x < far.x && latest.f < pinch.f && pinch.f < far.f && steeper_via(latest, far, pinch))
    s->path[s->length++] = pinch;
  s->path[s->length++] = far;
}

static void turn_corner(Spring *s, double before, double u, double hardening) {
  if (!s->sign) s->sign = u > 0 ? 1 : -1;
  Point *latest = &s->sides[s->sign > 0].latest, *far = &s->sides[s->sign > 0].farthest;
  if (!s->unloading && s->sign * (u - before) < 0) {
    *latest = (Point){s->sign * before, s->sign * (s->intercept + s->slope * before)};
    if (latest->x > far->x) *far = *latest;
    s->unloading = 1;
  }
  if (s->unloading) {
    const double zero = s->sign * (latest->x - latest->f), peak = s->sign * latest->x;
    if (s->sign * (u - zero) < 0) s->sign *= -1, cross(s, s->sign * zero, hardening);
    else if (s->sign * (u - peak) > 0) resume(s);
    else {
      s->intercept = -zero, s->slope = 1, s->heading = 0;
      s->low = s->sign > 0 ? zero : peak, s->high = s->sign > 0 ? peak : zero;
      return;
    }
    s->unloading = 0;
  }
  Point start = {1, 1};
  double end = INFINITY;
  s->slope = hardening;
  for (int i = 1; i < s->length && end == INFINITY; i++) {
    if (s->sign * u >= s->path[i].x || s->path[i].x <= s->path[i - 1].x) continue;
    start = s->path[i - 1], end = s->path[i].x;
    s->slope = (s->path[i].f - start.f) / (end - start.x);
  }
  s->intercept = s->sign * (start.f - s->slope * start.x), s->heading = s->sign;
  s->low = s->sign > 0 ? -INFINITY : -end, s->high = s->sign > 0 ? end : INFINITY;
}

INLINE void advance(Group group, int first, const int depth, double hardening, double *peaks) {
  static const mask LANE = {0, 1,
#if WIDTH > 2
                            2, 3,
#endif
#if WIDTH > 4
                            4, 5, 6, 7
#endif
  };
  Spring springs[2 * WIDTH];
  vec decay[2], gain[2], kappa[2], constant[2] = {0}, stiffness[2], low[2], high[2], heading[2] = {0};
  vec u[2] = {0}, delta[2] = {0}, peak[2] = {0};
  EACH(i, depth * WIDTH) {
    const Row *row = group.rows + (first + i < group.count ? first + i : first);
    const int v = i / WIDTH, lane = i % WIDTH;
    springs[i] = (Spring){.sides = {{{1, 1}, {1, 1}, {0, 0}}, {{1, 1}, {1, 1}, {0, 0}}}, .slope = 1};
    decay[v][lane] = row->decay, stiffness[v][lane] = kappa[v][lane] = row->kappa;
    gain[v][lane] = first + i < group.count ? row->unit / row->yield : 0;
    low[v][lane] = -1, high[v][lane] = 1;
  }
  EACH(n, group.steps) UNROLLED(v, depth) {
    const vec before = u[v];
    delta[v] = (decay[v] * delta[v] + (gain[v] * group.averages[n] - constant[v])) - stiffness[v] * before;
    u[v] += delta[v];
    peak[v] = larger(peak[v], size_of(u[v]));
    const vec beyond = larger(larger(low[v] - u[v], u[v] - high[v]), -delta[v] * heading[v]);
    for (unsigned bits = exceeding(beyond, (vec){0}); __builtin_expect(bits, 0); bits &= bits - 1) {
      const int lane = __builtin_ctz(bits);
      Spring *s = springs + v * WIDTH + lane;
      turn_corner(s, before[lane], u[v][lane], hardening);
      const mask own = LANE == lane;
#define SET(field, value) field[v] = (vec)(((mask)((value) - (vec){0}) & own) | ((mask)field[v] & ~own))
      SET(constant, kappa[v] * s->intercept), SET(stiffness, kappa[v] * s->slope);
      SET(low, s->low), SET(high, s->high), SET(heading, s->heading);
    }
  }
  for (int i = 0; i < depth * WIDTH && first + i < group.count; i++)
    peaks[first + i] = peak[i / WIDTH][i % WIDTH] * group.rows[first + i].yield;
}

void pinching_peaks(Group group, double hardening, int depth, double *peaks) {
  for (int first = 0; first < group.count; first += depth * WIDTH) {
    if (depth == 2 && group.count - first > WIDTH) advance(group, first, 2, hardening, peaks);
    else advance(group, first, 1, hardening, peaks);
  }
}
