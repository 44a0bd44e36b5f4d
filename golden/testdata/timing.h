/* What the benchmarks in C share. */
#define _GNU_SOURCE
#include "vkfmt.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static double seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

/* Runs a statement, and lowers best to its time. */
#define TIME(best, statement) \
    do { \
        const double start = seconds(); \
        statement; \
        const double time = seconds() - start; \
        if (time < best) best = time; \
    } while (0)

/* A Y'CbCr surface gets BT.601 with a narrow range. */
static inline vkfmt_surface_t surface_of(int32_t format, uint32_t width, uint32_t height) {
    vkfmt_surface_t s = {format, width, height, {0}, {0}, 0, VKFMT_RANGE_NARROW};
    if (vkfmt_needs_ycbcr_conversion(format)) s.model = VKFMT_MODEL_601;
    return s;
}
