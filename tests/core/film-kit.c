#include "film-kit.h"

#include "harness.h"

static void change_byte(MpPicture *picture, int x, int y)
{
    int rows = mp_mode_rows(picture->mode), change = g_random_int_range(1, rows > 1 ? 16 : 256);

    for (int i = 0; i < rows; i++)
        picture->bytes[y / rows * rows + i][x] ^= change;
}

MpFilm *make_film(MpMode mode, int count, int runs, int longest, gboolean returns)
{
    MpFilm *film = mp_film_new(count);
    int width = mp_mode_has_aux(mode) ? 80 : 40;

    for (int i = 0; i < count; i++) {
        MpPicture *picture = &film->stills[i].picture;

        film->stills[i].duration = 33;
        *picture = i == 0 ? random_picture(mode) : film->stills[i - 1].picture;
        if (returns && 2 * i > count) {
            *picture = film->stills[count - i].picture;
            continue;
        }
        for (int run = 0; run < runs; run++) {
            int y = g_random_int_range(0, 192), x = g_random_int_range(0, width);

            for (int left = g_random_int_range(0, longest); left >= 0 && x < width; left--)
                change_byte(picture, x++, y);
        }
    }
    return film;
}

void set_rate(MpFilm *film, int rate)
{
    for (int i = 0; i < film->count; i++)
        film->stills[i].duration = mp_rate_get_duration(rate, i);
}

GBytes *record_disk(const MpFilm *film, MpPlaying playing)
{
    const char *name = playing.medium == MP_MEDIUM_140K ? "film.dsk" : "film.po";
    g_autoptr(MpRecording) recording = mp_film_record(film, &playing, FALSE, NULL, NULL);
    g_autoptr(MpDisk) disk = mp_player_disk_new(recording, name, NULL);

    ck_assert_ptr_nonnull(disk);

    g_autoptr(GBytes) image = mp_disk_to_bytes(disk);

    write_file(name, g_bytes_get_data(image, NULL), g_bytes_get_size(image));
    return read_file(name);
}
