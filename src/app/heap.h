/* Advice to the C library and the kernel about the editor's memory. Where they take none, these do
 * nothing. */
#pragma once

/* Call it first. A start touches thousands of new pages, and taking them one fault at a time costs
 * more than building the window does. This has them made ahead, on another core. */
void mp_heap_prepare(void);

/* Reading its themes leaves GTK with megabytes of freed memory. This gives that back, with what the
 * start did not need. */
void mp_heap_trim(void);
