/* The tools, in the order of the toolbox. Each row gives the id, the name for scripts, the label,
 * and the MpTool that a file of this folder exports. */
#pragma once

/* clang-format off */
#define MP_TOOLS(ROW) \
    ROW(MP_TOOL_PENCIL, "pencil", N_("Pencil"), mp_pencil_tool) \
    ROW(MP_TOOL_ERASER, "eraser", N_("Eraser"), mp_eraser_tool) \
    ROW(MP_TOOL_SPRAY, "spray", N_("Spray"), mp_spray_tool) \
    ROW(MP_TOOL_PICKER, "picker", N_("Picker"), mp_picker_tool) \
    ROW(MP_TOOL_FILL, "fill", N_("Fill"), mp_fill_tool) \
    ROW(MP_TOOL_GRADIENT, "gradient", N_("Gradient"), mp_gradient_tool) \
    ROW(MP_TOOL_REPLACE, "replace", N_("Replace Color"), mp_replace_tool) \
    ROW(MP_TOOL_TEXT, "text", N_("Text"), mp_text_tool) \
    ROW(MP_TOOL_LINE, "line", N_("Line"), mp_line_tool) \
    ROW(MP_TOOL_CURVE, "curve", N_("Curve"), mp_curve_tool) \
    ROW(MP_TOOL_RECTANGLE, "rectangle", N_("Rectangle"), mp_rectangle_tool) \
    ROW(MP_TOOL_ELLIPSE, "ellipse", N_("Ellipse"), mp_ellipse_tool) \
    ROW(MP_TOOL_POLYGON, "polygon", N_("Polygon"), mp_polygon_tool) \
    ROW(MP_TOOL_MODE, "mode-brush", N_("Mode Brush"), mp_mode_brush_tool) \
    ROW(MP_TOOL_SELECT, "select", N_("Select Rectangle"), mp_select_tool) \
    ROW(MP_TOOL_LASSO, "lasso", N_("Lasso"), mp_lasso_tool) \
    ROW(MP_TOOL_WAND, "wand", N_("Select by Color"), mp_wand_tool) \
    ROW(MP_TOOL_RESTORE, "restore", N_("Restore Brush"), mp_restore_tool) \
    ROW(MP_TOOL_LIGHTEN, "lighten", N_("Lighten, Darken or Adjust"), mp_lighten_tool) \
    ROW(MP_TOOL_SHADE, "shade", N_("Shading Brush"), mp_shade_tool) \
    ROW(MP_TOOL_MOVE, "move", N_("Move"), mp_move_tool) \
    ROW(MP_TOOL_SELECT_BRUSH, "select-brush", N_("Selection Brush"), mp_select_brush_tool) \
    ROW(MP_TOOL_CLONE, "clone", N_("Clone"), mp_clone_tool)
/* clang-format on */
