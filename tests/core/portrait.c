#include "portrait.h"

#include <math.h>

#include "image-kit.h"

void convert_portrait(const char *flags)
{
    pillow("import numpy\n"
           "y, x = numpy.mgrid[:384, :560]\n"
           "share = numpy.clip(140.5 - numpy.hypot(x - 279.5, y - 191.5), 0, 1)[..., None]\n"
           "grain = numpy.random.RandomState(1).normal(0, 3, (384, 560, 3))\n"
           "rgb = share * (176, 104, 72) + (1 - share) * (206, 198, 190) + grain\n"
           "rgb[156:172, 240:256] = 20\n"
           "Image.fromarray(rgb.astype('uint8')).save('portrait.png')\n");
    require(run("sh", "-c", text("\"$0\" convert portrait.png p.mauve --style photo %s", flags),
                (CLI)) == 0,
            "%s", complained);
}

MpEditor *edit_project(const char *path)
{
    g_autoptr(MpProjectFile) file = load_project(path);
    MpEditor *editor = mp_editor_new();

    mp_editor_load_project(editor, file->project, FALSE);
    mp_editor_set_look(editor, &file->look);
    return editor;
}

double off_disk(int x, int y)
{
    return hypot(x - 279.5, 2 * y - 191) - DISK_RADIUS;
}

double tone(MpEditor *editor, MpRect part, int channel)
{
    g_autofree MpTarget *shows = g_new(MpTarget, 1);
    double sum = 0;

    mp_target_set_from_picture(shows, PICTURE, mp_editor_get_look(editor), part.y,
                               part.y + part.height);
    for (int y = part.y; y < part.y + part.height; y++)
        for (int x = part.x; x < part.x + part.width; x++)
            sum += shows->light[channel][y][x];
    return 255 * mp_light_encode(sum / (part.width * part.height));
}

int count_changes(const MpPicture *a, const MpPicture *b, MpRect part)
{
    int count = 0;

    for (int y = part.y; y < part.y + part.height; y++) {
        MpRow one, other;

        mp_picture_get_row(a, y, &one);
        mp_picture_get_row(b, y, &other);
        for (int x = part.x; x < part.x + part.width; x++)
            count += one.dots[x] != other.dots[x];
    }
    return count;
}
