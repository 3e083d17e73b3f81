/* A project: layers by frames. A flat picture is a project of one layer and one frame.
 *
 * It is reference counted, and is never changed once it is shared. To change one, make a copy,
 * which is cheap, and use the functions here on that. */
#pragma once

#include "project/cel.h"
#include "project/guides.h"
#include "project/original.h"

enum {
    MP_MOST_LAYERS = 64,
    MP_MOST_PROJECT_FRAMES = 1000,
    MP_LONGEST_LAYER_NAME = 100, /* Characters; also of a range or an area. */
    MP_USUAL_DURATION = 100,     /* Milliseconds. */
    MP_LONGEST_DURATION = 3600 * 1000,
    MP_MOST_RANGES = 100,
    MP_MOST_AREAS = 256,
    MP_BACKGROUND = 0, /* The index of the bottom layer, which is always there. */
};

/* What a layer, a frame or a range is known by, wherever it moves. None is 0, and no file has them.
 */
typedef guint MpId;

typedef struct {
    int duration; /* Milliseconds. */
    MpId id;
} MpFrame;

typedef struct {
    char *name; /* A GRefString, printable. */
    gboolean visible, locked;
    gboolean stencil;     /* What is empty is locked. */
    gboolean constant;    /* All frames share one cel, even an empty one, and so will new frames. */
    MpOriginal *original; /* Or NULL. */
    GPtrArray *cels;      /* MpCel, by frame. Copies of the project share it. */
    MpId id;

    /* Layers that have the same group lie next to each other. The background has none. */
    MpId group;               /* Or 0. */
    char *group_name;         /* Like `name`; or NULL. */
    gboolean hidden_by_group; /* It shows again when its group does. */
} MpLayer;

/* Frames that are played and exported together, such as one walk of a figure. */
typedef struct {
    char name[4 * MP_LONGEST_LAYER_NAME + 1]; /* Printable. */
    int first, last;
    gboolean bounces; /* It runs forth and back. */
    MpId id;
} MpRange;

/* A part of the screen that is exported by its name, such as one sprite of a sheet. */
typedef struct {
    char name[4 * MP_LONGEST_LAYER_NAME + 1]; /* Printable, not empty, and no other area's. */
    MpRect rect;                              /* On the screen. */
} MpArea;

typedef struct {
    MpMode mode;
    int n_layers;
    MpLayer layers[MP_MOST_LAYERS]; /* From the bottom up. */
    GArray *frames;                 /* MpFrame. Copies of the project share it. */
    GArray *ranges;                 /* MpRange, by their first frames. Shared likewise. */
    GArray *areas;                  /* MpArea, in the order of their making. Shared likewise. */
    int layer, frame;               /* The active ones. */
    int plays;                      /* As in MpFilm. */
    MpGuides guides;
    MpPoint canvas; /* The dots and rows of a sprite, from the top left; or zeros. */
} MpProject;

MpProject *mp_project_new(const MpPicture *background);
MpProject *mp_project_copy(const MpProject *project);
MpProject *mp_project_ref(const MpProject *project);
void mp_project_unref(MpProject *project);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpProject, mp_project_unref)

static inline int mp_project_count_frames(const MpProject *project)
{
    return project->frames->len;
}

static inline int mp_project_get_duration(const MpProject *project, int frame)
{
    return g_array_index(project->frames, MpFrame, frame).duration;
}

static inline MpId mp_project_get_frame_id(const MpProject *project, int frame)
{
    return g_array_index(project->frames, MpFrame, frame).id;
}

static inline const MpRange *mp_project_get_range(const MpProject *project, int index)
{
    return &g_array_index(project->ranges, MpRange, index);
}

static inline const MpArea *mp_project_get_area(const MpProject *project, int index)
{
    return &g_array_index(project->areas, MpArea, index);
}

static inline MpCel *mp_project_get_cel(const MpProject *project, int layer, int frame)
{
    return project->layers[layer].cels->pdata[frame];
}

static inline const MpLayer *mp_project_get_active(const MpProject *project)
{
    return project->layers + project->layer;
}

static inline MpCel *mp_project_get_active_cel(const MpProject *project)
{
    return mp_project_get_cel(project, project->layer, project->frame);
}

/* What a layer's cel in the active frame was painted from, or NULL. */
static inline const MpText *mp_project_get_text(const MpProject *project, int layer)
{
    const MpCel *cel = mp_project_get_cel(project, layer, project->frame);

    return cel ? cel->text : NULL;
}

/* Whether nothing but the choice of the active layer and frame differs. Cels count as the same only
 * if they are the very same. */
gboolean mp_project_is_unchanged(const MpProject *project, const MpProject *before);

/* Each fails unless there is room for so many more. */
gboolean mp_project_check_layers(const MpProject *project, int count, GError **error);
gboolean mp_project_check_frames(const MpProject *project, int count, GError **error);

/* Fails if the active layer is hidden or locked. */
gboolean mp_project_check_editable(const MpProject *project, GError **error);

/* Whether one screen can hold it all, but for an original. */
gboolean mp_project_is_flat(const MpProject *project);

/* The part of the screen that is painted, shown and exported. */
static inline MpRect mp_project_get_canvas(const MpProject *project)
{
    return project->canvas.x ? (MpRect){0, 0, project->canvas.x, project->canvas.y}
                             : MP_SCREEN_RECT;
}

/* The least part of the screen that has its shape and holds the canvas, for a thumbnail. */
static inline MpRect mp_project_get_thumbnail_part(const MpProject *project)
{
    MpRect canvas = mp_project_get_canvas(project);
    int width = MAX(canvas.width, (canvas.height * MP_WIDTH + MP_HEIGHT - 1) / MP_HEIGHT);

    return (MpRect){0, 0, width, MAX(width * MP_HEIGHT / MP_WIDTH, canvas.height)};
}

/* It is kept to the screen, and the axes of symmetry go to its middle. Nothing is cut off. */
void mp_project_set_canvas(MpProject *project, MpPoint size);

/* These take a reference of their own. */
void mp_project_set_cel(MpProject *project, int layer, int frame, MpCel *cel);
void mp_project_set_original(MpProject *project, int layer, MpOriginal *original);

/* For the active layer, in every frame that shares its cel. They go on sharing even an empty one.
 */
void mp_project_replace_cel(MpProject *project, MpCel *cel);

/* Any text: it is made printable, and cut short. */
void mp_project_rename_layer(MpProject *project, int layer, const char *name);

/* Adds an empty layer at `index`, above the background, and makes it active. There must be room.
 * It joins the group of the layer beneath. Without a `name`, it gets the next free one of "Layer 1"
 * and so on. */
void mp_project_insert_layer(MpProject *project, int index, const char *name);

/* The active one, which is not the background. */
void mp_project_remove_layer(MpProject *project);

/* project-groups.c */

/* A run of layers. */
typedef struct {
    int first, last;
} MpSpan;

/* The layers of the group that `layer` is in; or it alone. */
MpSpan mp_project_get_group(const MpProject *project, int layer);

/* Whether any layer of that group shows. */
gboolean mp_project_group_shows(const MpProject *project, int layer);
void mp_project_show_group(MpProject *project, int layer, gboolean visible);

/* Makes one group of upper layers, and of all that share a group with them. Without a `name`, it
 * gets the next free one of "Group 1" and so on. */
void mp_project_make_group(MpProject *project, MpSpan layers, const char *name);
void mp_project_rename_group(MpProject *project, int layer, const char *name);

/* Takes upper layers out of their groups. Each function from here on returns where the first of
 * them has come to be, and keeps the active layer among them. */
int mp_project_ungroup(MpProject *project, MpSpan layers);

/* Moves upper layers so that the first is at `index`. They join the group of the layer that is now
 * at `host`, or leave their own if it has none. Whole groups stay whole, and go past any other. */
int mp_project_move_layers(MpProject *project, MpSpan layers, int index, int host);

/* Adds copies of some layers of `from` above the active one, as if they were moved there, and makes
 * the first active. They have as many frames as the project, and there must be room. */
int mp_project_copy_layers(MpProject *project, const MpProject *from, MpSpan layers);

/* project-frames.c. To add a frame, there must be room. */

/* Adds frames at the end, which share the last one's cels, until there are `count`. */
void mp_project_lengthen(MpProject *project, int count);
/* The same, until it has as many as `model`. They get its durations; so does a still picture's
 * frame. */
void mp_project_lengthen_like(MpProject *project, const MpProject *model);
/* The index of a frame, or -1 if it is gone. */
int mp_project_find_frame(const MpProject *project, MpId id);

/* What a new frame has in the layers that are not constant. */
typedef enum {
    MP_CELS_COPIED,
    MP_CELS_SHARED,
    MP_CELS_EMPTY, /* The background is black. */
} MpNewCels;

/* Adds a frame after the active one, with its duration and in its ranges, and makes it active. */
void mp_project_insert_frame(MpProject *project, MpNewCels cels);

/* These work on the active frame. The last one left cannot be removed. */
void mp_project_remove_frame(MpProject *project);
void mp_project_reorder_frame(MpProject *project, int index);

void mp_project_reverse_frames(MpProject *project, const MpRange *frames);
void mp_project_set_duration(MpProject *project, int frame, int duration);

/* Whether another frame has the same cel in this layer. */
gboolean mp_project_shares_cel(const MpProject *project, int layer, int frame);

/* Has `frames` share the active cel, even an empty one. */
void mp_project_link_cel(MpProject *project, const MpRange *frames);
/* Has the active cel, in every frame that has the same cel as the active one in layer `model`. */
void mp_project_link_like(MpProject *project, int model);
/* Has the active cel be a copy that no other frame shares. */
void mp_project_unlink_cel(MpProject *project);

/* A layer that becomes constant has the active frame's cel everywhere. One that ceases to be has a
 * copy of it in each frame. */
void mp_project_set_constant(MpProject *project, int layer, gboolean constant);

/* Changes the background of every frame. */
void mp_project_change_backgrounds(MpProject *project, void (*func)(MpPicture *picture));

/* For after cels were set one by one: a layer whose frames differ is constant no more. */
void mp_project_check_constants(MpProject *project);

/* project-ranges.c */

/* Any text: it is made printable, and cut short. */
void mp_range_set_name(MpRange *range, const char *name);

/* Its frames must exist, and there must be room. One without an id gets a new one. */
void mp_project_add_range(MpProject *project, const MpRange *range);
void mp_project_remove_range(MpProject *project, int index);

/* The index of the range of that name, or of the shortest that holds `frame`; or -1. */
int mp_project_find_range(const MpProject *project, const char *name);
int mp_project_find_range_at(const MpProject *project, int frame);
int mp_project_find_range_by_id(const MpProject *project, MpId id);

/* All the frames, as a range without a name. */
MpRange mp_project_get_whole_range(const MpProject *project);

/* The shortest range that holds the active frame, or else all the frames. */
MpRange mp_project_get_active_range(const MpProject *project);

static inline MpRange mp_project_get_played_range(const MpProject *project, gboolean all)
{
    return all ? mp_project_get_whole_range(project) : mp_project_get_active_range(project);
}

/* One round of a range is so many steps, and each shows a frame. A bounce repeats neither end. */
int mp_range_count_steps(const MpRange *range);
int mp_range_get_frame(const MpRange *range, int step);

/* project-areas.c. A name is any text: it is made printable, and cut short. */

/* The index of the area of that name, or -1. */
int mp_project_find_area(const MpProject *project, const char *name);

/* Adds an area, or moves the one that has the name. */
gboolean mp_project_set_area(MpProject *project, const char *name, MpRect rect, GError **error);

gboolean mp_project_rename_area(MpProject *project, int index, const char *name, GError **error);
void mp_project_remove_area(MpProject *project, int index);
