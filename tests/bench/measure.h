/* What the benchmarks share. */
#pragma once

#include "picture/picture.h"

/* Runs `statement` `count` times, and prints the median time. `i` counts the runs. */
#define MEASURE(label, count, statement)                                                           \
    do {                                                                                           \
        double times[count];                                                                       \
        for (int i = 0; i < (count); i++) {                                                        \
            gint64 start = g_get_monotonic_time();                                                 \
            statement;                                                                             \
            times[i] = (g_get_monotonic_time() - start) / 1e3;                                     \
        }                                                                                          \
        report(label, median(times, count), "ms");                                                 \
    } while (0)

/* Sorts the values. */
double median(double *values, int count);
void report(const char *label, double value, const char *unit);
/* A line of /proc/ID/status, such as "VmRSS", in MB. */
double read_memory(int id, const char *key);
MpPicture make_noise(MpMode mode);
