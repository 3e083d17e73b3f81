/* Times saving and opening large projects, in the current folder. */
#pragma once

/* To be called before any thread is started: each case runs in a process of its own. */
void time_projects(void);
