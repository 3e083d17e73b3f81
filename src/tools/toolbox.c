#include "tools/traces.h"

#include <glib/gi18n.h>

const MpName mp_tool_names[] = {
    [MP_TOOL_PENCIL] = {"pencil", N_("Pencil")},
    [MP_TOOL_ERASER] = {"eraser", N_("Eraser")},
    [MP_TOOL_SPRAY] = {"spray", N_("Spray")},
    [MP_TOOL_PICKER] = {"picker", N_("Picker")},
    [MP_TOOL_FILL] = {"fill", N_("Fill")},
    [MP_TOOL_GRADIENT] = {"gradient", N_("Gradient")},
    [MP_TOOL_REPLACE] = {"replace", N_("Replace Color")},
    [MP_TOOL_TEXT] = {"text", N_("Text")},
    [MP_TOOL_LINE] = {"line", N_("Line")},
    [MP_TOOL_CURVE] = {"curve", N_("Curve")},
    [MP_TOOL_RECTANGLE] = {"rectangle", N_("Rectangle")},
    [MP_TOOL_ELLIPSE] = {"ellipse", N_("Ellipse")},
    [MP_TOOL_POLYGON] = {"polygon", N_("Polygon")},
    [MP_TOOL_MODE] = {"mode-brush", N_("Mode Brush")},
    [MP_TOOL_SELECT] = {"select", N_("Select Rectangle")},
    [MP_TOOL_LASSO] = {"lasso", N_("Lasso")},
    [MP_TOOL_WAND] = {"wand", N_("Select by Color")},
    [MP_TOOL_RESTORE] = {"restore", N_("Restore Brush")},
    [MP_TOOL_LIGHTEN] = {"lighten", N_("Lighten or Darken")},
    {0},
};

const MpName mp_combines[] = {
    [MP_COMBINE_REPLACE] = {"replace", N_("New Selection")},
    [MP_COMBINE_ADD] = {"add", N_("Add to Selection")},
    [MP_COMBINE_SUBTRACT] = {"subtract", N_("Subtract from Selection")},
    {0},
};

enum {
    STROKE = MP_OPTION_BRUSH | MP_OPTION_MIRROR,
    SHAPE = STROKE | MP_OPTION_FILLED,
};

#define SHAPE_HINT N_("Shift makes it as wide as tall; Ctrl draws from the center")
#define SELECT_HINT N_("Shift adds, Ctrl subtracts; drag inside to move, or a corner to scale")

const MpTool mp_tools[MP_N_TOOLS] = {
    [MP_TOOL_PENCIL] = {MP_GESTURE_TRAIL, mp_trace_pencil, MP_EFFECT_PAINT,
                        STROKE | MP_OPTION_PERFECT, "b",
                        N_("Shift-click continues in a straight line; Alt picks an ink")},
    [MP_TOOL_ERASER] = {MP_GESTURE_TRAIL, mp_trace_pencil, MP_EFFECT_ERASE, STROKE, "e",
                        N_("Paints with the second ink")},
    [MP_TOOL_SPRAY] = {MP_GESTURE_TRAIL, mp_trace_spray, MP_EFFECT_PAINT,
                       MP_OPTION_SPRAY | MP_OPTION_STRENGTH | MP_OPTION_MIRROR, "<Shift>b",
                       N_("Hold still to build up")},
    [MP_TOOL_PICKER] = {MP_GESTURE_POINT, NULL, MP_EFFECT_PICK, 0, "i",
                        N_("The right button picks the second ink")},
    [MP_TOOL_FILL] = {MP_GESTURE_POINT, mp_trace_fill, MP_EFFECT_PAINT, MP_OPTION_MIRROR, "g",
                      N_("Fills the area of one color under the pointer")},
    [MP_TOOL_GRADIENT] = {MP_GESTURE_DRAG, mp_trace_gradient, MP_EFFECT_PAINT,
                          MP_OPTION_RADIAL | MP_OPTION_JOINED, "<Shift>g",
                          N_("Drag from the first ink to the second")},
    [MP_TOOL_REPLACE] = {MP_GESTURE_POINT, mp_trace_replace, MP_EFFECT_PAINT, 0, "r",
                         N_("Click a color to replace it everywhere, or in the selection")},
    [MP_TOOL_TEXT] = {MP_GESTURE_POINT, NULL, MP_EFFECT_TEXT, MP_OPTION_FONT, "t",
                      N_("Click and type; drag to move; Enter commits, Shift+Enter starts a line")},
    [MP_TOOL_LINE] = {MP_GESTURE_DRAG, mp_trace_line, MP_EFFECT_PAINT, STROKE, "l",
                      N_("Shift keeps to multiples of 45°; Ctrl draws from the center")},
    [MP_TOOL_CURVE] = {MP_GESTURE_BEND, mp_trace_curve, MP_EFFECT_PAINT, STROKE, "<Shift>l",
                       N_("Drag a line, then click twice to bend it")},
    [MP_TOOL_RECTANGLE] = {MP_GESTURE_DRAG, mp_trace_rectangle, MP_EFFECT_PAINT, SHAPE, "u",
                           SHAPE_HINT},
    [MP_TOOL_ELLIPSE] = {MP_GESTURE_DRAG, mp_trace_ellipse, MP_EFFECT_PAINT, SHAPE, "<Shift>u",
                         SHAPE_HINT},
    [MP_TOOL_POLYGON] = {MP_GESTURE_CORNERS, mp_trace_polygon, MP_EFFECT_PAINT, SHAPE, "p",
                         N_("Click each corner; double-click or Enter closes it")},
    [MP_TOOL_MODE] = {MP_GESTURE_TRAIL, mp_trace_pencil, MP_EFFECT_MODE, STROKE | MP_OPTION_KIND,
                      "k", N_("Changes only bit 7; the right button does the opposite")},
    [MP_TOOL_SELECT] = {MP_GESTURE_DRAG, mp_trace_marquee, MP_EFFECT_SELECT, MP_OPTION_SELECT, "m",
                        SELECT_HINT},
    [MP_TOOL_LASSO] = {MP_GESTURE_LOOP, mp_trace_lasso, MP_EFFECT_SELECT, MP_OPTION_SELECT, "q",
                       SELECT_HINT},
    [MP_TOOL_WAND] = {MP_GESTURE_POINT, mp_trace_wand, MP_EFFECT_SELECT,
                      MP_OPTION_SELECT | MP_OPTION_JOINED, "w", SELECT_HINT},
    [MP_TOOL_RESTORE] = {MP_GESTURE_TRAIL, mp_trace_pencil, MP_EFFECT_RESTORE, STROKE, "h",
                         N_("Paints the imported image back in")},
    [MP_TOOL_LIGHTEN] = {MP_GESTURE_TRAIL, mp_trace_pencil, MP_EFFECT_LIGHTEN,
                         MP_OPTION_BRUSH | MP_OPTION_TONE | MP_OPTION_STRENGTH, "o",
                         N_("Lightens the picture; the right button darkens it")},
};
