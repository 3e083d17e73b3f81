#include "machine/reel.h"

#include "base/bytes.h"
#include "machine/pace.h"

/* clang-format off */
#define MAIN_AREAS(spare) {0, 0x60, 95, 48}, {0, spare, 4, 48}, {0, 0x12, 14, 48}
#define PRODOS_AREAS {0, 0xBF, 1, 48, TRUE}, {0, 0xD0, 48, 64, TRUE}, {8, 0xD0, 16, 64, TRUE}
#define AUX_AREAS(spare) \
    {1, 0x60, 96, 128}, {1, spare, 4, 128}, {1, 0x0D, 19, 128}, {1, 0xD0, 48, 128}, {9, 0xD0, 16, 128}
/* clang-format on */

enum {
    N_AREAS = 11
};

/* The first order needs the smallest machine, and the second leaves ProDOS alone the longest. Each
 * is there for hi-res and for lo-res, which leave one another's pages free. */
static const MpReelArea small_areas[2][N_AREAS] = {
    {MAIN_AREAS(0x08), PRODOS_AREAS, AUX_AREAS(0x08)},
    {MAIN_AREAS(0x20), PRODOS_AREAS, AUX_AREAS(0x20)}};
static const MpReelArea large_areas[2][N_AREAS] = {
    {MAIN_AREAS(0x08), AUX_AREAS(0x08), PRODOS_AREAS},
    {MAIN_AREAS(0x20), AUX_AREAS(0x20), PRODOS_AREAS}};

enum {
    PAGE = 256,
    STEP_SIZE = 9,
    SCRIPT_END = 0xFF,
    WORK_UNIT = 128 * MP_ROUND_CYCLES,

    LONGEST_SHORT_RUN = 6,
    TAG_LONG = 0xC0,
    TAG_END = 0xE0,
    TAG_PAGE = 0xE1,
    TAG_SPACE = 0xE2,
    TAG_AUX = 0xE3,
    TAG_MAIN = 0xE4,
};

/* Cycles, as player.s takes them. */
enum {
    STEP_CYCLES = 290,
    PATCH_CYCLES = 92,
    AUX_CYCLES = 7, /* More, for one in aux memory. */
    SINGLE_CYCLES = 43,
    RUN_CYCLES = 59,
    LONG_RUN_CYCLES = 67,
    RUN_BYTE_CYCLES = 18,
    PAGE_CYCLES = 34,
    BANK_CYCLES = 41,
    SPACE_CYCLES = 78,
};

typedef struct {
    int start; /* In the reel. */
    int cycles;
} Patch;

/* Bytes that are stored side by side. */
typedef struct {
    guint16 offset; /* In screen memory. */
    guint16 length;
} Run;

typedef struct {
    GByteArray *bytes;
    const MpReelArea *areas;
    GHashTable *patches; /* From the runs with their bytes. */
    int cycles;          /* Of the patch that is being written. */
} Writer;

/* Gives the area of a byte of the reel, and its page. Past the room, the last area goes on. */
static const MpReelArea *locate(const Writer *writer, int at, int *page)
{
    const MpReelArea *area = writer->areas;

    for (*page = at / PAGE; *page >= area->pages && area < writer->areas + N_AREAS - 1; area++)
        *page -= area->pages;
    *page += area->page;
    return area;
}

static gboolean ends_area(const Writer *writer, int at)
{
    int page;

    return locate(writer, at, &page) != locate(writer, at + PAGE, &page);
}

/* What is left of this page, but for the tag that leads on to the next. */
static int get_room(const Writer *writer)
{
    return PAGE - (int)writer->bytes->len % PAGE - (ends_area(writer, writer->bytes->len) ? 3 : 1);
}

static void pad_page(GByteArray *bytes)
{
    while (bytes->len % PAGE)
        mp_append8(bytes, 0);
}

static void make_room(Writer *writer, int size)
{
    int page;

    if (get_room(writer) >= size)
        return;
    if (ends_area(writer, writer->bytes->len)) {
        int space = locate(writer, writer->bytes->len + PAGE, &page)->space;

        g_byte_array_append(writer->bytes, (guint8[]){TAG_SPACE, page, space}, 3);
        writer->cycles += SPACE_CYCLES + AUX_CYCLES * (space & 1);
    } else {
        mp_append8(writer->bytes, TAG_PAGE);
        writer->cycles += PAGE_CYCLES;
    }
    pad_page(writer->bytes);
}

static void write_tag(Writer *writer, int tag, int cycles)
{
    make_room(writer, 1);
    mp_append8(writer->bytes, tag);
    writer->cycles += cycles;
}

/* Returns how many of the bytes it could take. */
static int write_some(Writer *writer, int offset, const guint8 *data, int length)
{
    make_room(writer, 3);

    int room = get_room(writer), count = MIN(length, room - 3);

    if (count <= LONGEST_SHORT_RUN)
        count = MIN(MIN(length, room - 2), LONGEST_SHORT_RUN);
    gboolean is_long = count > LONGEST_SHORT_RUN;
    int address = offset - ((int)writer->bytes->len % PAGE + 2 + is_long);

    if (count == 1 || address < 0) {
        g_byte_array_append(writer->bytes, (guint8[]){offset >> 8, offset, *data}, 3);
        writer->cycles += SINGLE_CYCLES;
        return 1;
    }
    g_byte_array_append(
        writer->bytes,
        (guint8[]){(is_long ? TAG_LONG : (count - 1) << 5) | address >> 8, address, count},
        2 + is_long);
    g_byte_array_append(writer->bytes, data, count);
    writer->cycles += (is_long ? LONG_RUN_CYCLES : RUN_CYCLES) + count * RUN_BYTE_CYCLES;
    return count;
}

/* Screen holes are not shown, so they are left as they are. */
static void get_memory(const MpPicture *picture, guint8 *memory)
{
    MpPicture shown = *picture;

    memset(shown.holes, 0, sizeof shown.holes);
    mp_picture_to_memory(&shown, memory);
}

/* Each Run is followed by its bytes. A gap of one byte costs less than a new run. */
static GBytes *find_runs(const MpPicture *from, const MpPicture *to)
{
    guint8 old[MP_SCREEN_SIZE], new[MP_SCREEN_SIZE];
    int size = mp_picture_memory_size(to);
    GByteArray *runs = g_byte_array_new();

    get_memory(from, old);
    get_memory(to, new);
    for (int start = 0, end; start < size; start = end) {
        end = start + 1;
        if (old[start] == new[start])
            continue;
        /* Each bank ends in a hole, which ends the run. */
        while (old[end] != new[end] || old[end + 1] != new[end + 1])
            end++;
        g_byte_array_append(runs, (guint8 *)&(Run){start, end - start}, sizeof(Run));
        g_byte_array_append(runs, new + start, end - start);
    }
    return g_byte_array_free_to_bytes(runs);
}

static Patch write_patch(Writer *writer, GBytes *runs, const MpKind *kind)
{
    gsize size;
    const guint8 *data = g_bytes_get_data(runs, &size);
    int start = writer->bytes->len, page;
    gboolean in_aux = FALSE;

    writer->cycles = PATCH_CYCLES + AUX_CYCLES * (locate(writer, start, &page)->space & 1);
    for (gsize at = 0; at < size;) {
        Run run;

        memcpy(&run, data + at, sizeof run);
        at += sizeof run;
        if (in_aux != (kind->banks == 2 && run.offset < kind->bank_size)) {
            in_aux = !in_aux;
            write_tag(writer, in_aux ? TAG_AUX : TAG_MAIN, BANK_CYCLES);
        }
        for (int done = 0; done < run.length;)
            done += write_some(writer, run.offset % kind->bank_size + done, data + at + done,
                               run.length - done);
        at += run.length;
    }
    write_tag(writer, TAG_END, 0);
    return (Patch){start, writer->cycles};
}

/* Has the script at `at` turn still `from` into still `to`. Returns the cycles for that. */
static int add_patch(Writer *writer, const MpFilm *film, int from, int to, int at)
{
    const MpPicture *picture = &film->stills[to % film->count].picture;
    g_autoptr(GBytes) runs = find_runs(&film->stills[from % film->count].picture, picture);
    Patch *patch = g_hash_table_lookup(writer->patches, runs);
    int page;

    if (!patch) {
        patch = g_new(Patch, 1);
        *patch = write_patch(writer, runs, mp_kind(picture->mode));
        g_hash_table_insert(writer->patches, g_bytes_ref(runs), patch);
    }
    writer->bytes->data[at] = locate(writer, patch->start, &page)->space;
    writer->bytes->data[at + 1] = page;
    writer->bytes->data[at + 2] = patch->start % PAGE - 1;
    return patch->cycles;
}

/* While still `i` shows, the hidden page has the one before it, and gets the one after. A patch
 * straight from one to the other is quickest. One patch for each still, used on both pages, may be
 * half the size. */
static MpReel *make_reel(const MpFilm *film, gboolean straight, const MpReelArea *areas)
{
    g_autoptr(GHashTable) patches =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, g_free);
    MpReel *reel = g_new0(MpReel, 1);
    Writer writer = {g_byte_array_new(), areas, patches};
    MpPace pace = MP_PACE_60;
    int count = film->count, page, uncounted = WORK_UNIT / 2;
    double over = 0;

    *reel =
        (MpReel){writer.bytes, areas, .cycles = g_new0(int, count), .delays = g_new0(int, count),
                 .kilobytes = mp_mode_has_aux(film->stills->picture.mode) ? 128 : 48};
    g_byte_array_set_size(writer.bytes, count * STEP_SIZE);
    mp_append8(writer.bytes, SCRIPT_END);
    for (int i = 0; i < count; i++) {
        int next = (i + 1) % count, middle = straight ? next : i, at = i * STEP_SIZE;
        int cycles = STEP_CYCLES + add_patch(&writer, film, i + count - 1, middle, at),
            ticks = mp_count_ticks(film->stills[i].duration, &over);

        cycles += add_patch(&writer, film, middle, next, at + 3);
        mp_put16(writer.bytes->data + at + 6, mp_spell_ticks(ticks));
        writer.bytes->data[at + 8] = MIN((cycles + uncounted) / WORK_UNIT, G_MAXUINT8);
        uncounted = (cycles + uncounted) % WORK_UNIT;
        reel->cycles[next] = cycles;
        reel->delays[next] = mp_pace_flip(&pace, ticks, cycles).late;
        reel->n_late += reel->delays[next] > 0;
    }
    for (const MpReelArea *last = locate(&writer, writer.bytes->len - 1, &page); areas <= last;
         areas++) {
        reel->kilobytes = MAX(reel->kilobytes, areas->kilobytes);
        reel->covers_prodos |= areas->is_prodos;
    }
    return reel;
}

static MpReel *make_best_reel(const MpFilm *film, const MpReelArea *areas)
{
    g_autoptr(MpReel) quick = make_reel(film, TRUE, areas), small = make_reel(film, FALSE, areas);
    gboolean needs_less =
        small->kilobytes < quick->kilobytes ||
        (small->kilobytes == quick->kilobytes && small->covers_prodos < quick->covers_prodos);
    gboolean takes_small = mp_reel_fits(quick) ? needs_less && small->n_late <= quick->n_late
                                               : small->bytes->len < quick->bytes->len;

    return takes_small ? g_steal_pointer(&small) : g_steal_pointer(&quick);
}

MpReel *mp_reel_new(const MpFilm *film)
{
    MpMode mode = film->stills->picture.mode;
    gboolean has_blocks = mp_mode_has_blocks(mode);
    g_autoptr(MpReel) reel =
        mp_mode_has_aux(mode) ? NULL : make_best_reel(film, small_areas[has_blocks]);

    return reel && reel->kilobytes < 128 ? g_steal_pointer(&reel)
                                         : make_best_reel(film, large_areas[has_blocks]);
}

void mp_reel_free(MpReel *reel)
{
    g_byte_array_unref(reel->bytes);
    g_free(reel->cycles);
    g_free(reel->delays);
    g_free(reel);
}
