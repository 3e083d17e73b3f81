#include "tools/kit.h"

#include <glib/gi18n.h>

const MpName mp_combines[] = {
    [MP_COMBINE_REPLACE] = {"replace", N_("New Selection")},
    [MP_COMBINE_ADD] = {"add", N_("Add to Selection")},
    [MP_COMBINE_SUBTRACT] = {"subtract", N_("Subtract from Selection")},
    {0},
};
