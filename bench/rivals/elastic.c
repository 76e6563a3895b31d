// The exact elastic step as a two-pole filter, with as many oscillators in flight as the registers hold.
#include "rival.h"

INLINE void advance(Group group, int first, const int depth, double *peaks) {
  vec b1[4], b2[4], a1[4], a2[4], next[4] = {0}, later[4] = {0}, peak[4] = {0};
  EACH(i, depth * WIDTH) {
    const Row *row = group.rows + (first + i < group.count ? first + i : first);
    b1[i / WIDTH][i % WIDTH] = row->b1 / row->b0;
    b2[i / WIDTH][i % WIDTH] = row->b2 / row->b0;
    a1[i / WIDTH][i % WIDTH] = row->a1;
    a2[i / WIDTH][i % WIDTH] = row->a2;
  }
  for (int n = 0; n <= group.steps; n++) {
    const double x = group.ground[n];
    UNROLLED(v, depth) {
      const vec y = x + next[v];
      next[v] = (b1[v] * x + later[v]) + a1[v] * y;
      later[v] = b2[v] * x + a2[v] * y;
      peak[v] = larger(peak[v], size_of(y));
    }
  }
  for (int i = 0; i < depth * WIDTH && first + i < group.count; i++)
    peaks[first + i] = peak[i / WIDTH][i % WIDTH] * group.rows[first + i].b0;
}

void elastic_peaks(Group group, double *peaks) {
  for (int first = 0; first < group.count; first += 4 * WIDTH) {
    const int left = group.count - first;
    if (left > 2 * WIDTH) advance(group, first, 4, peaks);
    else if (left > WIDTH) advance(group, first, 2, peaks);
    else advance(group, first, 1, peaks);
  }
}
