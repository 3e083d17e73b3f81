/* Emulators and the live picture. Stand-ins on the PATH take the place of the real programs. */
#include "desk.h"

#include <fcntl.h>
#include <signal.h>

/* It notes its process and its words in `runs`, and then runs `rest`. */
static void install(const char *name, const char *rest)
{
    const char *script =
        text("#!/bin/sh\necho \"$$ rgb=$MAUVE_RGB live=$MAUVE_LIVE $*\" >>runs\n%s\n", rest);
    g_autofree char *here = g_get_current_dir();

    g_mkdir("bin", 0755);
    write_file(text("bin/%s", name), script, strlen(script));
    g_chmod(text("bin/%s", name), 0755);
    g_setenv("PATH", text("%s/bin:%s", here, g_getenv("PATH")), TRUE);
}

static pid_t get_last_run(void)
{
    const char *runs = read_text("runs"), *end = g_strrstr(runs, " rgb=");

    while (end > runs && end[-1] != '\n')
        end--;
    return end ? (pid_t)g_ascii_strtoll(end, NULL, 10) : 0;
}

TEST(an_emulator_is_offered_by_name_gets_its_rgb_card_and_runs_once)
{
    install("sa2", "exec sleep 100");
    start_on("a", solid_picture(MP_MODE_MIXED, 9));
    keys_to_window("F5");
    click_on("AppleWin (sa2)");
    click_on("Try It");
    await(says("Started the emulator"));
    assert_contains(read_text("runs"), "-r Configuration.Video Emulation=2 --d1 /");

    pid_t first = get_last_run();

    keys("F5");
    await(get_last_run() != first);
    ck_assert(kill(first, 0) != 0 && kill(get_last_run(), SIGTERM) == 0);
    await(says("ended, and did not say why"));
}

TEST(an_emulator_that_dies_is_heard)
{
    install("broken", "echo 'no <b>ROM</b> found' >&2; exit 3");
    preset("emulator='broken --disk=%f,ro'");
    start_on("a", solid_picture(MP_MODE_COLOR, 9));
    keys("F5");
    await(says("no <b>ROM</b> found"));
    assert_contains(read_text("runs"), "/try.dsk,ro\n");
    click_on("Choose Another…");
    await_window("Choose an Emulator");
}

static gboolean is_live(const char *path, const MpPicture *picture)
{
    guint8 memory[MP_SCREEN_SIZE];
    g_autofree char *data = NULL;
    gsize size;

    mp_picture_to_memory(picture, memory);
    return g_file_get_contents(path, &data, &size, NULL) && size > sizeof memory &&
           memcmp(data + size - sizeof memory, memory, sizeof memory) == 0;
}

TEST(a_stroke_goes_live_to_mame_and_a_silent_port_is_told)
{
    MpPicture picture = solid_picture(MP_MODE_MIXED, 9);
    const char *path = "home/.cache/mauvepaint/live.screen";
    int line = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);

    install("mame", "exec sleep 100");
    start_on("a", picture);
    keys_to_window("shift+F5");
    click_on("MAME, in a window of its own");
    click_on("Start");
    await(is_live(path, &picture) && strstr(read_text("runs"), "live.screen apple2ee"));
    await_window("Mauve Paint");
    drag(0, 9, 27, 9);
    memset(picture.bytes[9], 0xFF, 4);
    await(is_live(path, &picture));
    kill(get_last_run(), SIGTERM);
    await(says("did not say why"));
    keys_to_window("Escape");

    ck_assert(grantpt(line) == 0 && unlockpt(line) == 0);
    keys_to_window("shift+F5");
    enter_text("a");
    click_on("Start");
    await(says("a: this is not a serial port"));
    click_on("Save the Receiver Disk…");
    await(is_shown("filechooser"));
    choose_file("r.dsk");
    await(run((CLI), "disk", "list", "r.dsk") == 0 && strstr(printed, "LIVE.SYSTEM"));
    click_on("Serial Port");
    enter_text(ptsname(line));
    click_on("Start");
    await(says("No Apple II answers on /dev/pts/"));
    keys("ctrl+z");
    await(is_saved());
    click_on("Stop");
    await(!says("No Apple II answers"));
    quit();
}

TEST(a_video_goes_to_a_hard_disk_or_into_frames)
{
    require(run("ffmpeg", "-v", "error", "-f", "lavfi", "-i", "color=white:32x24:r=5:d=1", "-c:v",
                "mjpeg", "a.avi") == 0,
            "%s", complained);
    start(NULL);
    for (int i = 0; i < 2; i++) {
        keys_to_window("ctrl+o");
        choose_file("a.avi");
        await_window("Open a Video");
        await(says("as the machine will show them"));
        click_on(i ? "Edit the Frames Instead…" : "Make a Hard Disk…");
        if (i == 1)
            break;
        await(is_shown("filechooser"));
        choose_file("a.hdv");
        await(says("The Disk Is Ready"));
        keys_to_window("Escape");
    }
    await_window("Import 15 Frames");
    cli("disk", "list", "a.hdv");
    assert_contains(printed, "ANIMATION");
}
