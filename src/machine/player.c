#include "machine/player.h"

#include <glib/gi18n.h>

#include "disk/prodos.h"

/* player.s, assembled. */
static const guint8 players[2 * MP_BOOT_SIZE] = {
#include "machine/player.inc"
};

#define FILE_NAME "ANIMATION"

enum {
    AT_SIGNATURE = 0x3C0,
    SIGNATURE_SIZE = 4, /* Without the version. */
    AT_MODE = 0x3C5,
    AT_SEQUENCE = 0x3C6,
    AT_KILOBYTES = 0x3C7,
    AT_FILE_BLOCKS = 0x3C8,
    AT_PARTS = 0x3C9,
    SPACE_MAIN = 0,
    SPACE_AUX = 1,
    LONGEST_LIST = 50, /* Bytes. */
};

/* The file, and the list that tells the player where each part of it goes. */
typedef struct {
    GByteArray *file;
    guint8 *parts;
} Loading;

/* A part passes through page 2, so it is no larger than a bank of the screen. */
static void add_parts(Loading *loading, const guint8 *data, int size, int space, int page)
{
    for (int done = 0; done < size; done += MP_BANK_SIZE) {
        int length = MIN(size - done, MP_BANK_SIZE);

        g_byte_array_append(loading->file, data + done, length);
        while (loading->file->len % MP_BLOCK_SIZE)
            mp_append8(loading->file, 0);
        *loading->parts++ = (length + MP_BLOCK_SIZE - 1) / MP_BLOCK_SIZE;
        *loading->parts++ = space;
        *loading->parts++ = page + done / 256;
    }
}

static void add_reel(Loading *loading, const GByteArray *bytes)
{
    guint done = 0;

    for (const MpReelArea *area = mp_reel_areas; done < bytes->len; area++) {
        guint size = MIN(bytes->len - done, area->pages * 256U);

        add_parts(loading, bytes->data + done, size, area->space, area->page);
        done += size;
    }
}

static void add_picture(Loading *loading, const MpPicture *picture, int address)
{
    guint8 memory[MP_SCREEN_SIZE];
    gboolean hgr = mp_mode_is_hgr(picture->mode);

    mp_picture_to_memory(picture, memory);
    if (!hgr)
        add_parts(loading, memory, MP_BANK_SIZE, SPACE_AUX, address / 256);
    add_parts(loading, memory + (hgr ? 0 : MP_BANK_SIZE), MP_BANK_SIZE, SPACE_MAIN, address / 256);
}

gboolean mp_player_check(const MpReel *reel, GError **error)
{
    return mp_reel_fits(reel) ||
           mp_fail(error, MP_ERROR_LIMIT, _("the animation needs %dK more than the machine has"),
                   (int)(reel->bytes->len - MP_REEL_ROOM + 1023) / 1024);
}

/* As ranges, such as "2–5, 9". */
static char *list_late(const MpFilm *film, const MpReel *reel)
{
    GString *list = g_string_new(NULL);

    for (int first = 0, end; first < film->count; first = end) {
        for (end = first + 1; end < film->count && !reel->delays[end] == !reel->delays[first];)
            end++;
        if (!reel->delays[first])
            continue;
        if (list->len > LONGEST_LIST)
            return g_string_free(g_string_append(list, "…"), FALSE);
        g_string_append_printf(list, "%s%d", list->len ? ", " : "", first + 1);
        if (end - first > 1)
            g_string_append_printf(list, "–%d", end);
    }
    return g_string_free(list, FALSE);
}

char *mp_player_describe(const MpFilm *film, const MpReel *reel)
{
    GString *text = g_string_new(NULL);
    g_autofree char *late = list_late(film, reel);
    int most = 0;

    g_string_printf(text, _("It takes %dK of the %dK that there is room for."),
                    (int)(reel->bytes->len + 1023) / 1024, (MP_REEL_ROOM + 1023) / 1024);
    if (mp_reel_fits(reel)) {
        g_string_append_c(text, ' ');
        g_string_append_printf(text,
                               reel->kilobytes == 128 ? _("It needs a IIe, IIc or IIgs with %dK.")
                                                      : _("It plays on any Apple II with %dK."),
                               reel->kilobytes);
    }
    g_string_append_c(text, '\n');
    for (int i = 0; i < film->count; i++)
        most = MAX(most, reel->delays[i]);
    if (reel->n_late == 0)
        g_string_append(text, _("Every frame comes on time."));
    else
        g_string_append_printf(text,
                               ngettext("%d frame comes up to %d ms late: %s",
                                        "%d frames come up to %d ms late: %s", reel->n_late),
                               reel->n_late, (1000 * most + 30) / 60, late);
    return g_string_free(text, FALSE);
}

MpDisk *mp_player_disk_new(const MpFilm *film, const MpReel *reel, MpMedium medium,
                           const char *file_name, GError **error)
{
    g_autoptr(MpDisk) disk =
        mp_player_check(reel, error) ? mp_boot_disk_new(medium, players, file_name, error) : NULL;

    if (!disk)
        return NULL;
    guint8 *boot = disk->container.volume;
    MpMode mode = film->stills->picture.mode;
    Loading loading = {g_byte_array_new(), boot + AT_PARTS};

    add_reel(&loading, reel->bytes);
    add_picture(&loading, &film->stills[film->count - 1].picture, MP_PAGE_ADDRESS);
    add_picture(&loading, &film->stills[0].picture, 2 * MP_PAGE_ADDRESS);
    boot[AT_MODE] = mp_boot_get_code(mode);
    boot[AT_SEQUENCE] = mp_mode_is_hgr(mode) ? MP_BOOT_HGR : boot[AT_MODE];
    boot[AT_KILOBYTES] = reel->kilobytes;
    boot[AT_FILE_BLOCKS] = loading.file->len / MP_BLOCK_SIZE + 1;

    g_auto(MpFile) file = {NULL, g_byte_array_free_to_bytes(loading.file)};

    if (!mp_prodos_put(disk, NULL, NULL, FILE_NAME, &file, error))
        return NULL;
    mp_volume_survey(disk);
    return g_steal_pointer(&disk);
}

gboolean mp_disk_only_plays(const MpDisk *disk)
{
    return disk->fs == &mp_prodos && disk->entries->len == 1 && mp_disk_find(disk, FILE_NAME) &&
           memcmp(disk->container.volume + AT_SIGNATURE, players + AT_SIGNATURE, SIGNATURE_SIZE) ==
               0;
}
