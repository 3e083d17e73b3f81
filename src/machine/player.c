#include "machine/player.h"

#include "disk/prodos.h"

/* player.s and streamer.s, assembled. */
static const guint8 player[] = {
#include "machine/player.inc"
};
static const guint8 streamer[] = {
#include "machine/streamer.inc"
};

#define SIGNATURE "FILM"
#define PROGRAM_NAME "PLAY.SYSTEM"

/* A stream can be longer than a file. */
static const char *const file_names[] = {"ANIMATION", "ANIMATION.2"};

/* The settings, in the boot blocks. film-settings.s has the same. */
enum {
    AT_PARTS = 0x300,
    AT_SIGNATURE = 0x3C0,
    AT_VERSION = 0x3C4,
    AT_MODE = 0x3C5,
    AT_SEQUENCE = 0x3C6,
    AT_KILOBYTES = 0x3C7,
    AT_FILE_KEY = 0x3C8,
    AT_FIRST_BLOCK = 0x3CA,
    AT_FRAME_COUNT = 0x3CC,
    AT_TAKES_ALL = 0x3CE,
    AT_JUMPS = 0x3D0,
    LATEST = 2,
};

enum {
    SPACE_MAIN = 0,
    SPACE_AUX = 1,
    MOST_FILE_BLOCKS = 32767,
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
        *loading->parts++ = (length + 255) / 256;
        *loading->parts++ = space;
        *loading->parts++ = page + done / 256;
    }
}

static void add_reel(Loading *loading, const MpReel *reel)
{
    const GByteArray *bytes = reel->bytes;
    guint done = 0;

    for (const MpReelArea *area = reel->areas; done < bytes->len; area++) {
        guint size = MIN(bytes->len - done, area->pages * 256U);

        add_parts(loading, bytes->data + done, size, area->space, area->page);
        done += size;
    }
}

static void add_picture(Loading *loading, const MpPicture *picture, int page)
{
    const MpKind *kind = mp_kind(picture->mode);
    guint8 memory[MP_SCREEN_SIZE];

    mp_picture_to_memory(picture, memory);
    for (int bank = 0; bank < kind->banks; bank++)
        add_parts(loading, memory + bank * kind->bank_size, kind->bank_size,
                  bank < kind->banks - 1 ? SPACE_AUX : SPACE_MAIN, page * kind->address / 256);
}

/* Page 1 gets the last still, and page 2 the first. Lo-res page 1 is the text screen, which shows
 * meanwhile, so that comes last. */
static void add_pictures(Loading *loading, const MpFilm *film)
{
    for (int i = 0; i < 2; i++) {
        int page = mp_mode_has_blocks(film->stills->picture.mode) ? 2 - i : 1 + i;

        add_picture(loading, &film->stills[page == 1 ? film->count - 1 : 0].picture, page);
    }
}

/* The programs read straight through a file's blocks. Returns the first, or 0 on failure. */
static int put_file(MpDisk *disk, const char *name, const guint8 *data, int blocks, GError **error)
{
    g_auto(MpFile) file = {NULL, g_bytes_new_static(data, (gsize)blocks * MP_BLOCK_SIZE)};

    if (!mp_prodos_put(disk, NULL, NULL, name, &file, error))
        return 0;
    mp_volume_survey(disk);
    return mp_prodos_get_first_block(disk, mp_disk_find(disk, name));
}

static int put_reel(MpDisk *disk, const MpFilm *film, const MpReel *reel, GError **error)
{
    guint8 *boot = disk->container.volume;
    g_autoptr(GByteArray) file = g_byte_array_new();
    Loading loading = {file, boot + AT_PARTS};

    add_reel(&loading, reel);
    add_pictures(&loading, film);
    boot[AT_KILOBYTES] = reel->kilobytes;
    boot[AT_TAKES_ALL] = reel->covers_prodos;
    mp_put16(boot + AT_FRAME_COUNT, film->count);
    return put_file(disk, file_names[0], file->data, file->len / MP_BLOCK_SIZE, error);
}

/* The end of the last file leads back to the loop, and that of the first on to the second. */
static int put_stream(MpDisk *disk, const MpStream *stream, GError **error)
{
    guint8 *boot = disk->container.volume, *jump = boot + AT_JUMPS;
    int total = stream->bytes->len / MP_BLOCK_SIZE, first = 0;

    for (int file = 0, done = 0; file < (int)G_N_ELEMENTS(file_names) && done < total;
         file++, jump += 4) {
        int count = MIN(total - done, MOST_FILE_BLOCKS),
            start = put_file(disk, file_names[file],
                             stream->bytes->data + (gsize)done * MP_BLOCK_SIZE, count, error);

        if (!start)
            return 0;
        if (file == 0)
            first = start;
        else
            mp_put16(jump - 2, start);
        mp_put16(jump, start + count);
        mp_put16(jump + 2, first + stream->loop_block);
        done += count;
    }
    boot[AT_KILOBYTES] = mp_mode_has_aux(stream->mode) ? 128 : 48;
    return first;
}

MpDisk *mp_player_disk_new(const MpRecording *recording, const char *file_name, GError **error)
{
    const MpStream *stream = recording->stream;
    MpProgram program = {PROGRAM_NAME, stream ? streamer : player,
                         stream ? sizeof streamer : sizeof player};
    g_autoptr(MpDisk) disk =
        mp_recording_check(recording, error)
            ? mp_boot_disk_new(recording->playing.medium, &program, file_name, error)
            : NULL;
    int first = !disk    ? 0
                : stream ? put_stream(disk, stream, error)
                         : put_reel(disk, &recording->film, recording->reel, error);

    if (!first)
        return NULL;
    guint8 *boot = disk->container.volume;
    MpMode mode = stream ? stream->mode : recording->film.stills->picture.mode;

    memcpy(boot + AT_SIGNATURE, SIGNATURE, AT_VERSION - AT_SIGNATURE);
    boot[AT_VERSION] = LATEST;
    boot[AT_MODE] = mp_boot_get_code(mode);
    boot[AT_SEQUENCE] = mp_mode_types[mode]->sequence;
    memcpy(boot + AT_FILE_KEY, boot + mp_disk_find(disk, file_names[0])->record + AT_KEY, 2);
    mp_put16(boot + AT_FIRST_BLOCK, first);
    return g_steal_pointer(&disk);
}

gboolean mp_disk_only_plays(const MpDisk *disk)
{
    if (disk->fs != &mp_prodos || !mp_disk_find(disk, file_names[0]) ||
        memcmp(disk->container.volume + AT_SIGNATURE, SIGNATURE, strlen(SIGNATURE)) != 0)
        return FALSE;
    return disk->entries->len ==
           1U + !!mp_disk_find(disk, file_names[1]) + !!mp_disk_find(disk, PROGRAM_NAME);
}
