/* A drawing tablet. Xvfb can have none, so this moves the desk to an X.Org server that has no real
 * screen and whose input devices are fed through sockets. They describe themselves as the Wacom
 * driver's do. */
#pragma once

#include "desk.h"

typedef enum {
    PEN,
    ERASER, /* The pen's other end. */
    N_ENDS,
} End;

#ifdef HAVE_INPUTTEST
#define TABLET_TEST(name) TEST(name)
#else
#define TABLET_TEST(name) REGISTERED_TEST(name, 1, "X.Org's inputtest header was not found")
#endif

enum {
    TIP = 1,
    LOWER_BUTTON,
    UPPER_BUTTON,
};

/* Call it before the editor starts. */
void plug_in_tablet(void);

/* These take screen pixels. One end at a time is near the tablet. */
void approach(End end, double x, double y);
void glide(double x, double y);
void press(int button);
void release(int button);
void withdraw(void);
