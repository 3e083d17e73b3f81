#include "project/modes.h"

#include "display/quirks.h"

static MpCel *claim_bit7(const MpCel *cel, MpMode from)
{
    g_autofree MpClip *clip = mp_cel_unpack(cel, from);

    for (gsize i = 0; i < mp_clip_count_dots(clip); i++)
        if (mp_ink_claims_nothing(clip->inks[i]))
            clip->inks[i] = mp_ink_plain(clip->inks[i]) | mp_ink_carry(from == MP_MODE_COLOR);

    g_autoptr(MpCel) inks = mp_cel_from_clip(clip);
    MpCel *claiming = cel->text ? mp_cel_with_text(inks, cel->text) : mp_cel_ref(inks);

    mp_cel_give_touches(claiming, mp_touch_ref(cel->touches));
    return claiming;
}

static void mark_if_unmarked(MpPicture *picture)
{
    if (mp_picture_is_unmarked(picture))
        mp_picture_mark_color(picture);
}

void mp_project_carry_into_mode(MpProject *project, MpMode from, MpMode mode)
{
    g_autoptr(MpProject) before = mp_project_copy(project);
    g_autoptr(GHashTable) changed =
        g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)mp_cel_unref);

    project->mode = mode;
    if (mode != MP_MODE_MIXED || from == MP_MODE_MIXED)
        return;
    if (from == MP_MODE_COLOR)
        mp_project_change_backgrounds(project, mark_if_unmarked);
    for (int layer = MP_BACKGROUND + 1; layer < project->n_layers; layer++) {
        for (int frame = 0; frame < mp_project_count_frames(project); frame++) {
            MpCel *cel = mp_project_get_cel(before, layer, frame);

            if (mp_cel_is_empty(cel))
                continue;
            if (!g_hash_table_contains(changed, cel))
                g_hash_table_insert(changed, cel, claim_bit7(cel, from));
            mp_project_set_cel(project, layer, frame, g_hash_table_lookup(changed, cel));
        }
    }
}
