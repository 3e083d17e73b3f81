/* Work in many like parts, spread over the processors. */
#pragma once

#include <glib.h>

typedef void MpPartFunc(gpointer data, int index);

/* Calls `func` for each index below `count`, in any order and on any thread, and waits for all. */
void mp_run_in_parallel(MpPartFunc *func, gpointer data, int count);
