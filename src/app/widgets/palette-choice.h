/* Lets a form's field "palette" take a palette from a file. */
#pragma once

#include "app/widgets/form.h"

extern const MpOpenChoice mp_palette_choice;
