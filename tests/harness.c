#include "harness.h"

#include <ftw.h>
#include <sys/resource.h>
#include <sys/wait.h>

enum {
    TIMEOUT_SECONDS = 600,
    NICENESS = 10,
};

typedef struct {
    const TTest *test;
    int rounds;
    const char *obstacle;
    pid_t worker; /* The process that runs it. */
    gint64 started;
} Registered;

void (*prepare_test)(void);
char *printed, *complained;
static GArray *registered;
static GSList *kept;
static const TTest *current;
static char *root;

void register_test(const TTest *test, int rounds, const char *obstacle)
{
    if (!registered)
        registered = g_array_new(FALSE, FALSE, sizeof(Registered));
    g_array_append_vals(registered, &(Registered){test, rounds, obstacle}, 1);
}

static gpointer keep(gpointer data)
{
    kept = g_slist_prepend(kept, data);
    return data;
}

const char *text(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    char *result = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return keep(result);
}

int run_vector(const char *const *arguments)
{
    g_autoptr(GError) error = NULL;
    int status;

    require(g_spawn_sync(NULL, (char **)arguments, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &printed,
                         &complained, &status, &error),
            "%s", error->message);
    keep(printed);
    keep(complained);
    require(WIFEXITED(status), "%s crashed: %s", arguments[0], complained);
    return WEXITSTATUS(status);
}

GBytes *read_file(const char *path)
{
    char *data;
    gsize size;

    require(g_file_get_contents(path, &data, &size, NULL), "cannot read %s", path);
    return keep(g_bytes_new_take(data, size));
}

void write_file(const char *path, gconstpointer data, gsize size)
{
    FILE *stream = fopen(path, "wb");

    require(stream && fwrite(data, 1, size, stream) == size && fclose(stream) == 0,
            "cannot write %s", path);
}

gboolean exists(const char *path)
{
    return g_file_test(path, G_FILE_TEST_EXISTS);
}

gboolean same_files(const char *a, const char *b)
{
    return g_bytes_equal(read_file(a), read_file(b));
}

MpPicture random_picture(MpMode mode)
{
    guint8 memory[MP_SCREEN_SIZE];
    MpPicture picture;

    for (gsize i = 0; i < sizeof memory; i++)
        memory[i] = g_random_int();
    mp_picture_from_memory(&picture, mode, memory);
    return picture;
}

MpPicture solid_picture(MpMode mode, int color)
{
    static const guint32 cells[MP_N_COLORS] = {0x00000000, 0x08112244, 0x11224408, 0x1933664C,
                                               0x22440811, 0x2A552A55, 0x33664C19, 0x3B776E5D,
                                               0x44081122, 0x4C193366, 0x552A552A, 0x5D3B776E,
                                               0x664C1933, 0x6E5D3B77, 0x776E5D3B, 0x7F7F7F7F};
    MpPicture picture = {.mode = mode};

    if (mp_mode_has_blocks(mode)) {
        for (int y = 0; y < MP_HEIGHT; y++)
            memset(picture.bytes[y], color, mode == MP_MODE_GR ? 40 : 80);
        return picture;
    }
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int i = 0; i < MP_ROW_BYTES; i++)
            picture.bytes[y][i] = cells[color] >> (24 - 8 * (i % 4)) | (mode == MP_MODE_MIXED) << 7;
    return picture;
}

void write_screen(const char *path, const MpPicture *picture)
{
    guint8 memory[MP_SCREEN_SIZE];

    mp_picture_to_memory(picture, memory);
    write_file(path, memory, mp_picture_memory_size(picture));
}

MpPicture read_screen(const char *path, MpMode mode)
{
    GBytes *bytes = read_file(path);
    MpPicture picture;

    ck_assert_int_eq(g_bytes_get_size(bytes), (mp_mode_has_blocks(mode) ? 1024 : 8192)
                                                  << mp_mode_has_aux(mode));
    mp_picture_from_memory(&picture, mode, g_bytes_get_data(bytes, NULL));
    return picture;
}

static void show_row(const MpPicture *picture, MpDisplay display, int y, guint8 colors[MP_WIDTH])
{
    MpRow row;

    mp_picture_get_row(picture, y, &row);
    mp_display_get_colors(display, &row, colors);
}

int shown(const MpPicture *picture, MpDisplay display, int x, int y)
{
    guint8 colors[MP_WIDTH];

    show_row(picture, display, y, colors);
    return colors[x];
}

int count_shown(const MpPicture *picture, MpDisplay display, int color)
{
    guint8 colors[MP_WIDTH];
    int count = 0;

    for (int y = 0; y < MP_HEIGHT; y++) {
        show_row(picture, display, y, colors);
        for (int x = 0; x < MP_WIDTH; x++)
            count += colors[x] == color;
    }
    return count;
}

void speak_french(void)
{
    g_autofree char *here = g_get_current_dir();

    require(run("localedef", "-i", "fr_FR", "-f", "UTF-8", "./fr_FR.UTF-8") == 0, "%s", complained);
    g_setenv("LOCPATH", here, TRUE);
    g_setenv("LC_ALL", "fr_FR.UTF-8", TRUE);
}

enum {
    MOST_CAUSES = 5 /* That are told of one test. */
};

static void run_round(int round)
{
    const char *folder = text("%s/%s-%d-%d", root, current->name, current->line, round);

    tcase_fn_start(current->name, current->file, current->line);
    require(g_mkdir(folder, 0755) == 0 && g_chdir(folder) == 0, "cannot make %s", folder);
    g_setenv("HOME", text("%s/home", folder), TRUE);
    g_random_set_seed(round);
    if (prepare_test)
        prepare_test();
    current->fn(round);
}

/* Runs all the rounds of a test, and leaves the cause of a failure in the file `verdict`. */
static gboolean run_test(const Registered *entry, const char *verdict)
{
    TTest wrapped = {entry->test->name, run_round, entry->test->file, entry->test->line};
    Suite *suite = suite_create(wrapped.file);
    TCase *tcase = tcase_create(wrapped.name);
    SRunner *runner = srunner_create(suite);
    const char *most = g_getenv("TEST_ROUNDS");
    int rounds = most ? MIN(entry->rounds, (int)g_ascii_strtoll(most, NULL, 10)) : entry->rounds;

    current = entry->test;
    tcase_set_timeout(tcase, TIMEOUT_SECONDS);
    tcase_add_loop_test(tcase, &wrapped, 0, rounds);
    suite_add_tcase(suite, tcase);
    srunner_run_all(runner, CK_SILENT);

    TestResult **failures = srunner_failures(runner);
    int failed = srunner_ntests_failed(runner);

    g_autoptr(GString) causes = g_string_new(NULL);

    for (int i = 0; i < MIN(failed, MOST_CAUSES); i++)
        g_string_append_printf(causes, "%s:%d: %s; ", tr_lfile(failures[i]), tr_lno(failures[i]),
                               tr_msg(failures[i]));
    if (failed > 0)
        g_file_set_contents(verdict, text("%s(%d of %d rounds)", causes->str, failed, rounds), -1,
                            NULL);
    free(failures);
    srunner_free(runner);
    return failed == 0;
}

static const char *name_verdict(pid_t worker)
{
    return text("%s/verdict-%d", root, worker);
}

static void start_test(Registered *entry)
{
    fflush(stdout);
    entry->started = g_get_monotonic_time();
    entry->worker = fork();
    if (entry->worker == 0)
        _exit(run_test(entry, name_verdict(getpid())) ? EXIT_SUCCESS : EXIT_FAILURE);
}

/* Waits for any test to end, prints one line for it, and returns whether it passed. */
static gboolean report(int number)
{
    const Registered *entry = &g_array_index(registered, Registered, 0);
    g_autofree char *cause = NULL;
    int status;
    pid_t worker = wait(&status);

    while (entry->worker != worker)
        entry++;
    printf("%s %d %s\n", status ? "not ok" : "ok", number, entry->test->name);
    if (g_file_get_contents(name_verdict(worker), &cause, NULL, NULL))
        printf("# %s\n", g_strdelimit(cause, "\n", ' '));
    if (g_getenv("TEST_TIMES"))
        printf("# %.1f s %s\n", (double)(g_get_monotonic_time() - entry->started) / G_USEC_PER_SEC,
               entry->test->name);
    return status == 0;
}

static gboolean is_named(const TTest *test, char **words)
{
    for (char **word = words; *word; word++)
        if (strstr(test->name, *word) || strstr(test->file, *word))
            return TRUE;
    return FALSE;
}

static char **get_words(const char *variable)
{
    return g_strsplit(g_getenv(variable) ? g_getenv(variable) : "", " ", -1);
}

static int count_workers(void)
{
    const char *jobs = g_getenv("TEST_JOBS");

    return MAX(jobs ? (int)g_ascii_strtoll(jobs, NULL, 10) : (int)g_get_num_processors(), 1);
}

static int remove_entry(const char *path, G_GNUC_UNUSED const struct stat *status,
                        G_GNUC_UNUSED int kind, G_GNUC_UNUSED struct FTW *place)
{
    remove(path);
    return 0;
}

/* Arguments pick the tests that have one of them in their name or their file's. */
int main(G_GNUC_UNUSED int argc, char **argv)
{
    static const char *const unwanted[] = {"XDG_STATE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME",
                                           "XDG_CACHE_HOME", "LANGUAGE",        "WAYLAND_DISPLAY"};
    char folder[] = "/tmp/mauvepaint-test-XXXXXX";
    int number = 0, failed = 0, running = 0;
    g_auto(GStrv) given = get_words("TEST_WORDS"), left_out = get_words("TEST_EXCEPT");
    char **words = argv[1] ? argv + 1 : given;

    for (guint i = 0; i < G_N_ELEMENTS(unwanted); i++)
        g_unsetenv(unwanted[i]);
    g_setenv("LC_ALL", "C.UTF-8", TRUE);
    g_setenv("G_DEBUG", "fatal-warnings", TRUE);
    g_log_set_always_fatal(G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL);
    root = g_mkdtemp_full(folder, 0755);
    /* Tests that only compute give way to those that wait on a window. */
    if (!prepare_test)
        setpriority(PRIO_PROCESS, 0, NICENESS);
    for (guint i = 0; i < registered->len; i++) {
        Registered *entry = &g_array_index(registered, Registered, i);

        if ((*words && !is_named(entry->test, words)) || is_named(entry->test, left_out))
            continue;
        if (entry->obstacle) {
            printf("ok %d %s # SKIP %s\n", ++number, entry->test->name, entry->obstacle);
            continue;
        }
        for (; running >= count_workers(); running--)
            failed += !report(++number);
        start_test(entry);
        running++;
    }
    for (; running > 0; running--)
        failed += !report(++number);
    if (number > 0)
        printf("1..%d\n", number);
    else
        printf("Bail out! No test has \"%s\" in its name or its file's.\n", *words);
    if (!g_getenv("KEEP_TEST_FILES"))
        nftw(folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    root = NULL;
    return number > 0 && failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
