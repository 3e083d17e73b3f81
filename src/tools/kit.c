#include "tools/kit.h"

#include <glib/gi18n.h>

const MpName mp_combines[] = {
    [MP_COMBINE_REPLACE] = {"replace", N_("New Selection")},
    [MP_COMBINE_ADD] = {"add", N_("Add to Selection")},
    [MP_COMBINE_SUBTRACT] = {"subtract", N_("Subtract from Selection")},
    {0},
};

const MpName mp_pressure_uses[] = {
    [MP_PRESSURE_NOTHING] = {"none", N_("Nothing")},
    [MP_PRESSURE_SIZE] = {"size", N_("Size")},
    [MP_PRESSURE_DITHER] = {"dither", N_("Dither")},
    {0},
};

int mp_kit_get_unit(const MpKit *kit, MpMode mode, gboolean second)
{
    int unit = mp_ink_unit(kit->inks[second], mode), other = mp_ink_unit(kit->inks[!second], mode);

    if (kit->motif && !second)
        return mp_motif_get_unit(kit->motif, mode);
    return kit->pattern == MP_PATTERN_SOLID ? unit : MAX(unit, other);
}

void mp_kit_to_text(const MpKit *kit, MpText *text)
{
    text->style = kit->text;
    for (int i = 0; i < 2; i++)
        text->inks[i] = kit->inks[i];
    text->pattern = kit->pattern;
    text->motif = kit->motif;
    text->true_color = kit->true_color;
    text->rgb = kit->rgb;
    text->mixing = kit->mixing;
    text->ground = kit->ground;
}

void mp_kit_from_text(MpKit *kit, const MpText *text, MpMode mode)
{
    kit->text = text->style;
    kit->text.size = mp_font_fit_size(text->style.font, text->style.size);
    for (int i = 0; i < 2; i++)
        kit->inks[i] = mp_ink_for_mode(text->inks[i], mode);
    kit->unmixed_second = MP_INK_NONE;
    kit->pattern = text->pattern;
    kit->motif = text->motif;
    kit->true_color = text->true_color;
    kit->rgb = text->rgb;
    kit->mixing = text->mixing;
    kit->ground = text->ground;
}

void mp_kit_set_ink(MpKit *kit, gboolean second, MpInk ink)
{
    if (kit->unmixed_second && !second) {
        kit->inks[1] = kit->unmixed_second;
        kit->pattern = MP_PATTERN_SOLID;
    }
    kit->unmixed_second = MP_INK_NONE;
    kit->inks[second] = ink;
    if (!second) {
        kit->true_color = FALSE;
        kit->motif = NULL;
    }
}

void mp_kit_set_mix(MpKit *kit, const MpInk inks[2], MpPattern pattern)
{
    mp_kit_set_ink(kit, FALSE, inks[0]);
    kit->pattern = pattern;
    if (pattern == MP_PATTERN_SOLID)
        return;
    kit->unmixed_second = kit->inks[1];
    kit->inks[1] = inks[1];
}

void mp_kit_set_motif(MpKit *kit, const MpClip *motif)
{
    mp_kit_set_ink(kit, FALSE, kit->inks[0]);
    kit->motif = motif;
}
