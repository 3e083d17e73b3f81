/* Animated images, whole and damaged. Pillow writes them, and reads them too. */
#include "project-kit.h"

#include "host/host.h"
#include "image-kit.h"
#include "image/frames.h"

TESTS(a_gif_is_put_together_as_pillow_does_it, 3)
{
    pillow(text(
        "frames = [Image.new('RGBA', (30, 20)) for i in range(4)]\n"
        "for i, frame in enumerate(frames): frame.paste((60 * i, 200, 9, 255), (5 * i, i, 5 * i + "
        "9, 12))\n"
        "frames[0].paste((1, 2, 3, 255), (0, 0, 30, 20))\n"
        "frames[0].save('a.gif', save_all=True, append_images=frames[1:], duration=[10, 20, 30, "
        "5000],"
        " disposal=[1] + [%d] * 3)\n"
        "gif = Image.open('a.gif')\n"
        "for i in range(4): gif.seek(i); open(str(i), 'wb').write(gif.convert('RGBA').tobytes())",
        round + 1));
    static const int durations[] = {100, 20, 30, 5000};
    g_autoptr(FILE) stream = fopen("a.gif", "rb");

    ck_assert_int_eq(mp_count_frames(stream, 9), 4);

    g_autoptr(MpFrames) gif = mp_frames_open(stream, NULL);

    for (int i = 0, duration; i < 4; i++) {
        ck_assert(mp_frames_advance(gif, &duration, NULL) && duration == durations[i]);

        g_autoptr(MpImage) image = mp_frames_get_image(gif);
        const guint8 *expected = g_bytes_get_data(read_file(text("%d", i)), NULL);

        /* Where the background comes back, Pillow shows a color, and browsers nothing. */
        for (int at = 0; at < 30 * 20 * 4; at += 4)
            require(image->rgba[at + 3] ? memcmp(image->rgba + at, expected + at, 4) == 0
                                        : round == 1 && i > 1,
                    "frame %d differs at %d", i, at / 4);
    }
}

/* Six frames of 40 ms and more, in which a white bar grows. It plays three times. */
static void write_animation(const char *path, const char *options)
{
    pillow(
        text("frames = [Image.new('RGB', (280, 192)) for i in range(6)]\n"
             "for i, frame in enumerate(frames): frame.paste('white', (0, 0, 280, 20 * i + 20))\n"
             "frames[0].save('%s', save_all=True, append_images=frames[1:], %s,"
             " duration=[40 + 10 * i for i in range(6)])",
             path, options));
}

static void assert_frames(const char *path, int count)
{
    cli("animate", "a.mauve", path);

    g_autoptr(MpProjectFile) file = load_project("a.mauve");

    ck_assert_int_eq(mp_project_count_frames(file->project), count);
    for (int i = 0; i < count; i++) {
        MpPicture picture = flattened(file->project, i);

        ck_assert_int_eq(count_shown(&picture, MP_DISPLAY_RGB, MP_WHITE), MP_WIDTH * (20 * i + 20));
        ck_assert_int_eq(mp_project_get_duration(file->project, i), 40 + 10 * i);
    }
}

static const char *const animations[][2] = {
    {"a.gif", "loop=2"}, {"a.png", "loop=3"}, {"a.webp", "loop=3, lossless=True"}};

TESTS(an_animation_gives_its_frames_their_times_and_its_count_of_plays, 3)
{
    write_animation(animations[round][0], animations[round][1]);
    assert_frames(animations[round][0], 6);
    cli("convert", "a.mauve", "b.gif");
    pillow("assert Image.open('b.gif').info['loop'] == 2");
}

TESTS(an_animation_that_is_cut_short_gives_its_whole_frames_and_counts_them, 3)
{
    const char *path = animations[round][0];

    write_animation(path, animations[round][1]);
    write_file(path, g_bytes_get_data(read_file(path), NULL),
               g_bytes_get_size(read_file(path)) - 30);
    assert_frames(path, 5);
    assert_contains(complained, text("%s: the image is cut short; its 5 whole frames", path));
}

/* With each way of disposal, and with a still that stands in for it. Pillow would go back to that
 * still, where the standard goes back to nothing, so that pair is left out. */
TESTS(an_animated_png_is_put_together_as_pillow_does_it, 5)
{
    pillow(text("frames = [Image.new('RGBA', (30, 20)) for i in range(4)]\n"
                "for i, frame in enumerate(frames): frame.paste((60 * i, 200, 9, 255), (5 * i, i, "
                "5 * i + 9, 12))\n"
                "still = [Image.new('RGBA', (30, 20), 'red')] * %d\n"
                "all = still + frames\n"
                "all[0].save('a.png', save_all=True, append_images=all[1:], "
                "default_image=bool(still), disposal=%d, blend=0)\n"
                "png = Image.open('a.png')\n"
                "for i in range(4): png.seek(i + len(still)); open(str(i), "
                "'wb').write(png.convert('RGBA').tobytes())",
                round % 2, round / 2));

    g_autoptr(FILE) stream = fopen("a.png", "rb");

    ck_assert_int_eq(mp_count_frames(stream, 9), 4);

    g_autoptr(MpFrames) frames = mp_frames_open(stream, NULL);

    for (int i = 0; i < 4; i++) {
        ck_assert(mp_frames_advance(frames, &(int){0}, NULL));

        g_autoptr(MpImage) image = mp_frames_get_image(frames);

        ck_assert_mem_eq(image->rgba, g_bytes_get_data(read_file(text("%d", i)), NULL),
                         (gsize)30 * 20 * 4);
    }
}

TEST(a_stray_zero_between_the_blocks_of_a_gif_does_no_harm)
{
    write_animation("a.gif", "optimize=False");
    pillow("data = open('a.gif', 'rb').read()\n"
           "open('a.gif', 'wb').write(data.replace(b'\\0!\\xf9\\4', b'\\0\\0!\\xf9\\4'))");
    assert_frames("a.gif", 6);
    cli("animate", "b.gif", "a.gif", "--fps", "60");
    assert_contains(complained, "at most 50 frames a second");
    pillow("assert 'loop' not in Image.open('b.gif').info");
}

TESTS(an_image_that_lacks_only_its_last_mark_is_read, 2)
{
    const char *path = round ? "a.png" : "a.jpg";

    pillow(text("Image.effect_noise((64, 64), 50).save('%s')", path));

    g_autoptr(MpImage) whole = read_image(path);

    write_file(path, g_bytes_get_data(read_file(path), NULL),
               g_bytes_get_size(read_file(path)) - (round ? 12 : 2));

    g_autoptr(MpImage) image = read_image(path);

    ck_assert_mem_eq(image->rgba, whole->rgba, (gsize)64 * 64 * 4);
}

TEST(a_gif_shows_the_area_that_is_asked_for)
{
    write_animation("a.gif", "loop=0");
    cli("animate", "a.mauve", "a.gif");
    cli("convert", "a.mauve", "b.gif", "--rect", "28,30,56,20", "--display", "rgb");
    pillow("gif = Image.open('b.gif'); gif.seek(1); shown = gif.convert('L')\n"
           "assert gif.size == (56, 40) and (shown.getpixel((9, 19)), shown.getpixel((9, 20))) == "
           "(255, 0)");
}
