/* Every cel of every frame is distinct, and each background is noise, which does not deflate. */
#include "projects.h"

#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "measure.h"
#include "storage/open.h"
#include "storage/project-store.h"

#define PATH "large.mauve"

enum {
    LAYERS = 16
};

typedef struct {
    const char *name;
    MpMode mode;
    int frames;
    MpPoint size; /* Of each upper cel. */
    int patches;  /* Rectangles of one color over it; without any, each pixel is random. */
} Case;

static MpInk pick_ink(MpMode mode)
{
    MpInk color = MP_INK_COLOR + g_random_int_range(0, MP_N_COLORS);

    return color | MP_INK_REACH | (mode == MP_MODE_MIXED ? mp_ink_carry(1) : 0);
}

static MpCel *paint_cel(const Case *kind)
{
    int width = kind->size.x, height = kind->size.y, pixels = width / MP_PIXEL_DOTS;
    MpRect rect = {g_random_int_range(0, MP_WIDTH - width + 1) & ~3,
                   g_random_int_range(0, MP_HEIGHT - height + 1), width, height};
    g_autofree MpClip *clip = mp_clip_new(rect, MP_PIXEL_DOTS);

    if (width == MP_WIDTH)
        memset(clip->inks, pick_ink(kind->mode), mp_clip_count_dots(clip));
    for (gsize i = 0; !kind->patches && i < mp_clip_count_dots(clip); i += MP_PIXEL_DOTS)
        memset(clip->inks + i, pick_ink(kind->mode), MP_PIXEL_DOTS);
    for (int i = 0; i < kind->patches; i++) {
        int across = g_random_int_range(1, pixels / 3), down = g_random_int_range(1, height / 3);
        int left = g_random_int_range(0, pixels - across + 1),
            top = g_random_int_range(0, height - down + 1);
        MpInk ink = pick_ink(kind->mode);

        for (int y = top; y < top + down; y++)
            memset(mp_clip_row(clip, y) + left * MP_PIXEL_DOTS, ink, across * MP_PIXEL_DOTS);
    }
    return mp_cel_from_clip(clip);
}

static MpProject *paint_project(const Case *kind)
{
    MpPicture noise = make_noise(kind->mode);
    MpProject *project = mp_project_new(&noise);

    mp_project_lengthen(project, kind->frames);
    for (int layer = 0; layer < LAYERS; layer++) {
        if (layer != MP_BACKGROUND)
            mp_project_insert_layer(project, layer, NULL);
        for (int frame = 0; frame < kind->frames; frame++) {
            noise.bytes[frame % MP_HEIGHT][frame / MP_HEIGHT]++;

            g_autoptr(MpCel) cel = layer ? paint_cel(kind) : mp_cel_from_picture(&noise);

            mp_project_set_cel(project, layer, frame, cel);
        }
    }
    return project;
}

static char *make_label(const Case *kind, const char *what)
{
    static char label[100];

    g_snprintf(label, sizeof label, "16 x %d, %s, %s: %s", kind->frames, kind->name,
               mp_modes[kind->mode].name, what);
    return label;
}

static void time_saving(const Case *kind)
{
    g_autoptr(MpProjectFile) file = g_new0(MpProjectFile, 1);
    struct stat status;

    file->project = paint_project(kind);
    file->look.display = mp_display_for_mode(kind->mode);
    MEASURE(make_label(kind, "save"), 3,
            g_assert_true(mp_project_save(file, PATH, &(MpOutput){0}, NULL)));
    report(make_label(kind, "peak to save"), read_memory(getpid(), "VmHWM"), "MB");
    g_assert_true(stat(PATH, &status) == 0);
    report(make_label(kind, "file"), status.st_size / 1048576.0, "MB");
}

static void open_once(void)
{
    g_auto(MpOpened) opened = {0};

    g_assert_true(mp_open(PATH, &opened, NULL) && !opened.project->damage);
}

static void time_opening(const Case *kind)
{
    MEASURE(make_label(kind, "open"), 3, open_once());
    report(make_label(kind, "peak to open"), read_memory(getpid(), "VmHWM"), "MB");
}

static void run_apart(void (*step)(const Case *), const Case *kind)
{
    pid_t child = fork();
    int status;

    if (child == 0) {
        step(kind);
        _exit(EXIT_SUCCESS);
    }
    g_assert_true(waitpid(child, &status, 0) == child && status == 0);
}

void time_projects(void)
{
    static const Case cases[] = {
        {"figures", MP_MODE_COLOR, 100, {160, 64}, 40},
        {"figures", MP_MODE_COLOR, 1000, {160, 64}, 40},
        {"figures", MP_MODE_MIXED, 100, {160, 64}, 40},
        {"painted", MP_MODE_COLOR, 100, {MP_WIDTH, MP_HEIGHT}, 200},
        {"painted", MP_MODE_MIXED, 100, {MP_WIDTH, MP_HEIGHT}, 200},
        {"painted", MP_MODE_COLOR, 1000, {MP_WIDTH, MP_HEIGHT}, 200},
        {"noise", MP_MODE_COLOR, 100, {MP_WIDTH, MP_HEIGHT}, 0},
    };

    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        run_apart(time_saving, cases + i);
        run_apart(time_opening, cases + i);
        unlink(PATH);
    }
}
