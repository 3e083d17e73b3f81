/* What the probe tells the tests, over the session bus. */
#pragma once

#define PROBE_PATH "/probe"
#define PROBE_INTERFACE APP_ID ".Probe"

/* Its names, the words that it shows, its flags, its area on the screen, and the area of the
 * scrolled window, popover or window through which it is seen. */
#define PROBE_CONTROL "(assu(iiii)(iiii))"

enum {
    PROBE_ENABLED = 1 << 0,
    PROBE_CHECKED = 1 << 1,
    PROBE_IN_POPUP = 1 << 2,
    PROBE_CUT = 1 << 3, /* Not all of its words show. */
};
