/* Works an editor as a hand would. */
#pragma once

#include "harness.h"

#include "editor/editor.h"

#define COLOR(number) (MP_INK_COLOR + (number))
#define PICTURE mp_editor_get_picture(editor)
/* Changes the kit of `editor`, as in WITH(kit.size = 3, kit.square = TRUE). */
#define WITH(...)                                                                                  \
    do {                                                                                           \
        MpKit kit = *mp_editor_get_kit(editor);                                                    \
        (__VA_ARGS__);                                                                             \
        mp_editor_set_kit(editor, &kit);                                                           \
    } while (0)

MpEditor *edit(MpPicture picture);
/* `from` has the button and the keys. */
void drag_from(MpEditor *editor, MpPointer from, int x, int y);
void drag(MpEditor *editor, int from_x, int from_y, int x, int y);
void click(MpEditor *editor, int x, int y);
void select_area(MpEditor *editor, MpRect area);
MpPoint random_point(void);
MpInk random_ink(MpMode mode);
/* The box around the dots that are not black. */
MpRect painted_box(const MpPicture *picture, MpDisplay display);

#define assert_rect(rect, expected)                                                                \
    do {                                                                                           \
        MpRect found = rect;                                                                       \
        ck_assert_str_eq(text("%d,%d %dx%d", found.x, found.y, found.width, found.height),         \
                         expected);                                                                \
    } while (0)

/* Changes the layers of `editor` as one step, as in CHANGE(project->layers[1].locked = TRUE). */
#define CHANGE(...)                                                                                \
    do {                                                                                           \
        mp_editor_commit(editor);                                                                  \
        MpProject *project = mp_project_copy(PROJECT);                                             \
        (__VA_ARGS__);                                                                             \
        mp_editor_take_change(editor, project);                                                    \
    } while (0)
#define PROJECT mp_editor_get_project(editor)

/* Carries out an operation as the window would. The parameter is in the text form of GVariant. */
void operate(MpEditor *editor, const char *name, const char *parameter);
void add_layer(MpEditor *editor);
/* At the end, with the cels of the last. */
void add_frame(MpProject *project, int duration);
/* As one step, changes the active layer so that it gives `picture` with those beneath. */
void apply(MpEditor *editor, const MpPicture *picture);
/* With any tool that paints, and any inks and options. It is left with the button down. */
MpPointer begin_random_stroke(MpEditor *editor);
/* A random background under `count` layers that have been painted on and moved. */
MpEditor *edit_random_layers(MpMode mode, int count);
void assert_same_project(const MpProject *a, const MpProject *b);

/* The same, but for the choice of the active layer and frame. */
void assert_same_content(const MpProject *a, const MpProject *b);
