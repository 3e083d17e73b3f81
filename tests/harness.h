/* Runs tests under check, each in a process and an empty folder of its own, as many at a time as
 * there are processors, and reports as TAP. */
#pragma once

#include <check.h>
#include <glib/gstdio.h>

#include "display/display.h"

/* `obstacle` is NULL, or the reason why the test is skipped. */
void register_test(const TTest *test, int rounds, const char *obstacle);

/* `round` counts from 0, and is also the seed of g_random_int(). */
#define REGISTERED_TEST(name, rounds, obstacle)                                                    \
    static void name(int round);                                                                   \
    __attribute__((constructor)) static void register_##name(void)                                 \
    {                                                                                              \
        static const TTest test = {#name, name, __FILE__, __LINE__};                               \
        register_test(&test, rounds, obstacle);                                                    \
    }                                                                                              \
    static void name(G_GNUC_UNUSED int round)

#define TEST(name) REGISTERED_TEST(name, 1, NULL)
#define TESTS(name, rounds) REGISTERED_TEST(name, rounds, NULL)
/* These need real files or independent programs from ../shared, and are skipped without it. */
#define SHARED_TEST(name) SHARED_TESTS(name, 1)
#define SHARED_TESTS(name, rounds)                                                                 \
    REGISTERED_TEST(name, rounds, exists(SHARED "README.md") ? NULL : "../shared is not there")
#define SHARED SOURCE_DIR "/../shared/"

#if defined(__SANITIZE_ADDRESS__)
#define IS_SANITIZED 1
#elif defined(__has_feature)
#define IS_SANITIZED __has_feature(address_sanitizer)
#else
#define IS_SANITIZED 0
#endif

/* For loops: check's own assertions write to a file each time they pass. */
#define require(condition, ...)                                                                    \
    do {                                                                                           \
        if (!(condition))                                                                          \
            ck_abort_msg(__VA_ARGS__);                                                             \
    } while (0)

/* Asserts that `error` is set and mentions `words`, and clears it. */
#define assert_error(error, words)                                                                 \
    do {                                                                                           \
        ck_assert_ptr_nonnull(error);                                                              \
        assert_contains((error)->message, words);                                                  \
        g_clear_error(&(error));                                                                   \
    } while (0)
#define assert_contains(text, words)                                                               \
    ck_assert_msg(strstr(text, words), "\"%s\" lacks \"%s\"", text, words)
#define assert_same_picture(a, b) ck_assert(mp_picture_equal(a, b))

/* If set, called before each test, in its folder. */
extern void (*prepare_test)(void);

/* Runs a program and returns its exit status. What it printed stays in `printed` and `complained`.
 */
int run_vector(const char *const *arguments);
extern char *printed, *complained;
#define run(...) run_vector((const char *[]){__VA_ARGS__, NULL})
#define CLI (g_getenv("TEST_CLI") ? g_getenv("TEST_CLI") : BUILD_DIR "/mauvepaint-cli")
#define cli(...) ck_assert_msg(run((CLI), __VA_ARGS__) == 0, "%s", complained)

/* These strings and bytes last until the test ends. */
const char *text(const char *format, ...) G_GNUC_PRINTF(1, 2);
GBytes *read_file(const char *path);
void write_file(const char *path, gconstpointer data, gsize size);
gboolean exists(const char *path);
gboolean same_files(const char *a, const char *b);

MpPicture random_picture(MpMode mode);
/* Every pixel one color, by Table 2 of Apple's technical note. Bit 7 is set in mixed mode. */
MpPicture solid_picture(MpMode mode, int color);
/* Raw screen memory. */
void write_screen(const char *path, const MpPicture *picture);
MpPicture read_screen(const char *path, MpMode mode);
/* The color number of a dot on a display. */
int shown(const MpPicture *picture, MpDisplay display, int x, int y);
int count_shown(const MpPicture *picture, MpDisplay display, int color);
/* The programs started after this run in a French locale. */
void speak_french(void);
