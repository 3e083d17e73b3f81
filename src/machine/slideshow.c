#include "machine/slideshow.h"

#include <glib/gi18n.h>

#include "disk/prodos.h"
#include "formats/format.h"
#include "machine/slide-modes.h"

/* viewer.s, assembled; and viewer-small.s for a block device, and then for a Disk II. */
static const guint8 viewer_code[] = {
#include "machine/viewer.inc"
};
static const guint8 small_viewers[2 * MP_BOOT_SIZE] = {
#include "machine/viewer-small.inc"
};
static const MpProgram viewer = {"SHOW.SYSTEM", viewer_code, sizeof viewer_code};

enum {
    FOLDER_SLIDES = 250,
};

static int divide_up(int value, int divisor)
{
    return (value + divisor - 1) / divisor;
}

static int count_blocks(const MpFile *file)
{
    int blocks = divide_up(g_bytes_get_size(file->data), MP_BLOCK_SIZE);

    return blocks + (blocks > 1);
}

/* The volume directory cannot grow, and the viewer needs a place in it. */
static gboolean needs_folders(const MpSlideshow *show)
{
    return show->count > MP_MOST_FLOPPY_SLIDES - (show->medium != MP_MEDIUM_140K);
}

/* Other programs take an Extasie file to be in Chat Mauve mode, so other pictures are packed only
 * when the disk is `crowded`. */
static void encode_slide(const MpPicture *picture, gboolean crowded, MpFile *file)
{
    g_auto(MpEncoding) encoding;

    mp_encoding_init(&encoding, MP_FORMAT_EXTASIE, NULL);
    if ((crowded || picture->mode == MP_MODE_MIXED) && mp_encode(picture, &encoding, file, NULL))
        return;
    encoding.format = MP_FORMAT_RAW;
    mp_encode(picture, &encoding, file, NULL);
}

static int measure_room(const MpSlideshow *show, gboolean crowded)
{
    int total = mp_medium_count_blocks(show->medium),
        room = total - VOLUME_KEY - 4 - divide_up(total, BITS_PER_BLOCK);

    /* A folder also has a header, and a file of modes. */
    for (int left = show->count; needs_folders(show) && left > 0; left -= FOLDER_SLIDES)
        room -= divide_up(MIN(left, FOLDER_SLIDES) + 2, RECORDS) + 1;
    for (int i = 0; i < show->count; i++) {
        MpFile files[2] = {0};

        encode_slide(&show->slides[i].picture, crowded, files);
        room -= count_blocks(files);
        mp_file_clear(files);
    }
    return room;
}

/* How the show goes on its disk. */
typedef struct {
    gboolean crowded, has_viewer;
    int room;
} Layout;

/* The small viewer has no room for these. */
static gboolean needs_full_viewer(const MpSlideshow *show)
{
    for (int i = 0; i < show->count; i++)
        if (mp_mode_has_blocks(show->slides[i].picture.mode) ||
            (show->asks_feline && show->slides[i].picture.mode == MP_MODE_HGR_MONO))
            return TRUE;
    return FALSE;
}

static Layout choose_layout(const MpSlideshow *show)
{
    int needed = mp_program_count_blocks(&viewer), room = measure_room(show, FALSE);
    gboolean crowded = room < needed;

    room = crowded ? measure_room(show, TRUE) : room;
    if (needs_full_viewer(show) ||
        (room >= needed && (needs_folders(show) || show->count < MP_MOST_FLOPPY_SLIDES)))
        return (Layout){crowded, TRUE, room - needed};
    if (crowded && measure_room(show, FALSE) >= 0)
        return (Layout){FALSE, FALSE, measure_room(show, FALSE)};
    return (Layout){crowded, FALSE, room};
}

const char *mp_slideshow_get_notice(const MpDisk *disk)
{
    return !mp_disk_is_slideshow(disk) || mp_disk_find(disk, viewer.name)
               ? NULL
               : _("The pictures leave no room for the full viewer. The show boots only from its "
                   "own kind of drive, keeps time only at 1 MHz, and can only go forward.");
}

const char *mp_slideshow_warn_of(const MpDisk *disk, MpMode mode)
{
    return mp_mode_has_blocks(mode) && mp_slideshow_get_notice(disk)
               ? _("This show’s viewer passes over lo-res pictures. Export the show anew to have "
                   "it shown.")
               : NULL;
}

gboolean mp_slideshow_check(const MpSlideshow *show, int *room, GError **error)
{
    int most_on_floppy = MP_MOST_FLOPPY_SLIDES - needs_full_viewer(show);

    *room = choose_layout(show).room;
    if (show->count > MP_MOST_SLIDES)
        return mp_fail(error, MP_ERROR_LIMIT, _("a slide show holds at most %s pictures"),
                       mp_spell_count(MP_MOST_SLIDES).text);
    if (show->medium == MP_MEDIUM_140K && show->count > most_on_floppy)
        return mp_fail(error, MP_ERROR_LIMIT,
                       _("a 140K disk holds at most %d pictures; use a larger one"),
                       most_on_floppy);
    return *room >= 0 || mp_fail(error, MP_ERROR_LIMIT,
                                 _("the pictures need %dK more than the disk has; leave some out, "
                                   "or use a larger one"),
                                 (1 - *room) / 2);
}

/* The name belongs to `taken`. */
static const char *choose_name(GHashTable *taken, const char *text)
{
    g_autofree char *stem = mp_format_stem(text);
    char *name = mp_disk_legal_name(MP_FS_PRODOS, stem, 0);

    for (int number = 2; g_hash_table_contains(taken, name); number++) {
        g_autofree char *short_name = mp_disk_legal_name(MP_FS_PRODOS, stem, number < 100 ? 3 : 5);

        g_free(name);
        name = g_strdup_printf("%s.%d", short_name, number);
    }
    g_hash_table_add(taken, name);
    return name;
}

static gboolean add_folder(MpDisk *disk, int number, MpEntry *folder, GError **error)
{
    g_autofree char *name = g_strdup_printf("SLIDES.%d", number);
    g_auto(MpFile) modes = mp_slide_modes_new();

    return mp_prodos_add_folder(disk, NULL, name, folder, error) &&
           mp_prodos_put(disk, NULL, folder, MP_SLIDE_MODES_NAME, &modes, error);
}

/* mp_disk_put() would copy and survey the whole volume for each. */
static gboolean add_slides(MpDisk *disk, const MpSlideshow *show, gboolean crowded, GError **error)
{
    g_autoptr(GHashTable) taken = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    gboolean sound = TRUE;
    MpEntry folder = {0};

    g_hash_table_add(taken, g_strdup(viewer.name));
    if (needs_folders(show))
        choose_name(taken, MP_SLIDE_MODES_NAME);
    for (int i = 0; sound && i < show->count; i++) {
        MpFile files[2] = {0};

        if (needs_folders(show) && i % FOLDER_SLIDES == 0 &&
            !add_folder(disk, i / FOLDER_SLIDES + 1, &folder, error))
            return FALSE;
        encode_slide(&show->slides[i].picture, crowded, files);
        sound = mp_prodos_put(disk, NULL, needs_folders(show) ? &folder : NULL,
                              choose_name(taken, show->slides[i].name), files, error);
        mp_file_clear(files);
    }
    mp_volume_survey(disk);
    return sound;
}

static MpDisk *make_small_disk(MpMedium medium, const char *file_name, GError **error)
{
    MpDisk *disk = mp_disk_new(MP_FS_PRODOS, mp_medium_count_blocks(medium), file_name, error);

    if (disk)
        memcpy(disk->container.volume,
               small_viewers + (medium == MP_MEDIUM_140K ? MP_BOOT_SIZE : 0), MP_BOOT_SIZE);
    return disk;
}

MpDisk *mp_slideshow_new(const MpSlideshow *show, const char *file_name, GError **error)
{
    int room;

    if (!mp_slideshow_check(show, &room, error))
        return NULL;
    Layout layout = choose_layout(show);
    g_autoptr(MpDisk) disk = layout.has_viewer
                                 ? mp_boot_disk_new(show->medium, &viewer, file_name, error)
                                 : make_small_disk(show->medium, file_name, error);

    if (!disk || !add_slides(disk, show, layout.crowded, error))
        return NULL;
    mp_slideshow_start_settings(disk, show->delay, show->asks_feline);
    for (guint i = layout.has_viewer, slide = 0; i < disk->entries->len; i++) {
        const MpEntry *entry = disk->entries->pdata[i];

        if (!entry->folder &&
            !(needs_folders(show) && g_str_equal(entry->name, MP_SLIDE_MODES_NAME)))
            mp_slideshow_set_mode(disk, entry, show->slides[slide++].picture.mode);
    }
    return g_steal_pointer(&disk);
}
