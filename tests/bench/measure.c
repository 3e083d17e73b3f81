#include "measure.h"

#include <stdio.h>

static int compare(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

double median(double *values, int count)
{
    qsort(values, count, sizeof *values, compare);
    return values[count / 2];
}

void report(const char *label, double value, const char *unit)
{
    printf("%-52s %8.2f %s\n", label, value, unit);
    fflush(stdout);
}

double read_memory(int id, const char *key)
{
    g_autofree char *path = g_strdup_printf("/proc/%d/status", id), *status = NULL;

    g_assert_true(g_file_get_contents(path, &status, NULL, NULL));
    return g_ascii_strtod(strstr(status, key) + strlen(key) + 1, NULL) / 1024;
}

MpPicture make_noise(MpMode mode)
{
    guint8 memory[MP_SCREEN_SIZE];
    MpPicture picture;

    g_random_set_seed(1);
    for (gsize i = 0; i < sizeof memory; i++)
        memory[i] = g_random_int();
    mp_picture_from_memory(&picture, mode, memory);
    return picture;
}
