// What the C rivals share: vectors of WIDTH doubles, and the job that rivals/job.ts describes.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifndef WIDTH
#if defined(__AVX512F__)
#define WIDTH 8
#elif defined(__AVX__)
#define WIDTH 4
#else
#define WIDTH 2
#endif
#endif

typedef double vec __attribute__((vector_size(8 * WIDTH), aligned(8), may_alias));
typedef long long mask __attribute__((vector_size(8 * WIDTH), aligned(8), may_alias));

#define INLINE static inline __attribute__((always_inline))
#define EACH(i, count) for (int i = 0; i < (count); i++)
#define UNROLLED(i, count) _Pragma("GCC unroll 8") EACH(i, count)
#define AT(array, vector) (*(vec *)((array) + WIDTH * (vector)))

#ifdef __SSE2__
#include <immintrin.h>
#if WIDTH == 8
#define X86(name) _mm512_##name##_pd
#elif WIDTH == 4
#define X86(name) _mm256_##name##_pd
#else
#define X86(name) _mm_##name##_pd
#endif
INLINE vec larger(vec a, vec b) { return X86(max)(a, b); }
INLINE vec smaller(vec a, vec b) { return X86(min)(a, b); }
#else
INLINE vec larger(vec a, vec b) { return (vec)(((mask)a & (a > b)) | ((mask)b & ~(a > b))); }
INLINE vec smaller(vec a, vec b) { return -larger(-a, -b); }
#endif

INLINE vec size_of(vec a) { return (vec)((mask)a & 0x7fffffffffffffffLL); }

/** One bit for each lane in which a > b. */
INLINE unsigned exceeding(vec a, vec b) {
#if defined(__SSE2__) && WIDTH == 8
  return _mm512_cmp_pd_mask(a, b, _CMP_GT_OQ);
#elif defined(__SSE2__)
  return X86(movemask)((vec)(a > b));
#else
  unsigned bits = 0;
  EACH(i, WIDTH) bits |= (a[i] > b[i]) << i;
  return bits;
#endif
}

enum { MOST_ROWS = 1024, MOST_STEPS = 1 << 17, RATIOS = 8 };

typedef struct {
  double substeps, b0, b1, b2, a1, a2, decay, kappa, unit, yield;
} Row;

/** The rows from one with a new number of substeps to the next, and the ground's motion at that step. */
typedef struct {
  const Row *rows;
  int count, steps;
  const double *ground, *averages;
} Group;

void elastic_peaks(Group group, double *peaks);
void displacement_ratios(Group group, double hardening, const double *strength_ratios, int leaps, double *ratios);
void pinching_peaks(Group group, double hardening, int depth, double *peaks);
