/* Loads the main window's fonts on another core while its widgets are built. */
#pragma once

/* Call once, when the style sheet is in place. */
void mp_fonts_prepare(void);

/* Waits for them. Text that is measured before this loads its font again. */
void mp_fonts_adopt(void);
