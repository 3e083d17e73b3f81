#include "convert/target.h"

#include <math.h>

#include "convert/simd.h"

MpCrop mp_fitting_get_view(const MpFitting *fitting, double aspect)
{
    double ratio = mp_fitting_get_aspect(fitting) / aspect, width = 1, height = 1;

    if (fitting->fit == MP_FIT_CROP)
        return fitting->crop;
    if (fitting->fit != MP_FIT_STRETCH && (ratio > 1) == (fitting->fit == MP_FIT_WHOLE))
        width = ratio;
    else if (fitting->fit != MP_FIT_STRETCH)
        height = 1 / ratio;
    return (MpCrop){(1 - width) / 2, (1 - height) / 2, width, height};
}

MpCrop mp_fitting_get_view_of(const MpFitting *fitting, double aspect, MpCrop box)
{
    MpCrop view = mp_fitting_get_view(fitting, aspect * box.width / box.height);

    return (MpCrop){box.x + view.x * box.width, box.y + view.y * box.height, view.width * box.width,
                    view.height * box.height};
}

/* The pixels that one dot or row averages, along one axis. */
typedef struct {
    double from, to;
} Reach;

/* A dot averages all the pixels under it, and no less than one pixel's width, which blends
 * between pixels when an image is enlarged. Sets `start` and `length` to what the image covers. */
static void map_axis(Reach *reaches, int count, double origin, double extent, int pixels,
                     int *start, int *length)
{
    double scale = extent * pixels / count, half = MAX(scale, 1) / 2;

    *start = CLAMP(lround(-origin / extent * count), 0, count - 1);
    *length = CLAMP(lround((1 - origin) / extent * count) - *start, 1, count - *start);
    for (int i = 0; i < count; i++) {
        double center = CLAMP(origin * pixels + (i + 0.5) * scale, 0.25, pixels - 0.25);

        reaches[i] = (Reach){MAX(center - half, 0), MIN(center + half, pixels)};
    }
}

static float get_share(Reach reach, int pixel)
{
    return (MIN(reach.to, pixel + 1) - MAX(reach.from, pixel)) / (reach.to - reach.from);
}

static void average_rows(const MpImage *image, Reach reach, const float under[3], float (*line)[3])
{
    const float *light = mp_light_table();

    memset(line, 0, image->width * sizeof *line);
    for (int y = (int)reach.from; y < reach.to; y++) {
        const guint8 *pixel = mp_image_at(image, 0, y);
        float share = get_share(reach, y);

        for (int x = 0; x < image->width; x++, pixel += 4) {
            float opaque = share * (pixel[3] / 255.0F);

            for (int c = 0; c < 3; c++)
                line[x][c] += opaque * light[pixel[c]] + (share - opaque) * under[c];
        }
    }
}

MpTarget *mp_target_from_image(const MpImage *image, const MpFitting *fitting, MpPalette palette,
                               MpRect *covered)
{
    MpTarget *target = g_new(MpTarget, 1);
    MpCrop view = mp_fitting_get_view(fitting, image->aspect);
    Reach columns[MP_WIDTH], rows[MP_HEIGHT];
    g_autofree float *sums = g_new(float, 3 * image->width);
    float(*line)[3] = (float(*)[3])sums, under[3];
    MpRect part;

    map_axis(columns, MP_WIDTH, view.x, view.width, image->width, &part.x, &part.width);
    map_axis(rows, mp_fitting_count_rows(fitting), view.y, view.height, image->height, &part.y,
             &part.height);
    for (int c = 0; c < 3; c++) {
        under[c] =
            mp_light_table()[mp_rgb_channel(mp_palette_color(palette, fitting->background), c)];
        for (int y = 0; y < MP_HEIGHT; y++)
            for (int x = 0; x < MP_WIDTH; x++)
                target->light[c][y][x] = under[c];
    }
    for (int y = part.y; y < part.y + part.height; y++) {
        average_rows(image, rows[y], under, line);
        for (int x = part.x; x < part.x + part.width; x++) {
            float sum[3] = {0};

            for (int pixel = (int)columns[x].from; pixel < columns[x].to; pixel++)
                for (int c = 0; c < 3; c++)
                    sum[c] += get_share(columns[x], pixel) * line[pixel][c];
            for (int c = 0; c < 3; c++)
                target->light[c][y][x] = sum[c];
        }
    }
    if (covered)
        *covered = part;
    return target;
}

void mp_target_set_from_picture(MpTarget *target, const MpPicture *picture, const MpLook *look,
                                int top, int bottom)
{
    g_autoptr(MpRenderer) renderer = mp_renderer_new(look);
    const float *light = mp_light_table();

    for (int y = MAX(top, 0); y < MIN(bottom, MP_HEIGHT); y++) {
        MpRgb rgb[MP_WIDTH];
        MpRow row;

        mp_picture_get_row(picture, y, &row);
        mp_renderer_draw_row(renderer, &row, rgb);
        for (int c = 0; c < 3; c++)
            for (int x = 0; x < MP_WIDTH; x++)
                target->light[c][y][x] = light[mp_rgb_channel(rgb[x], c)];
    }
}

void mp_look_get_solids(const MpLook *look, float light[MP_N_COLORS][3])
{
    g_autoptr(MpRenderer) renderer = mp_renderer_new(look);

    for (int color = 0; color < MP_N_COLORS; color++) {
        MpRgb rgb[MP_WIDTH];
        MpRow row = {0};

        for (int x = 0; x < MP_WIDTH; x++)
            row.dots[x] = mp_color_dot(color, x);
        memset(row.bit7, 1, MP_WIDTH);
        mp_renderer_draw_row(renderer, &row, rgb);
        for (int c = 0; c < 3; c++) {
            light[color][c] = 0;
            for (int x = 0; x < MP_PIXEL_DOTS; x++)
                light[color][c] +=
                    mp_light_table()[mp_rgb_channel(rgb[MP_WIDTH / 2 + x], c)] / MP_PIXEL_DOTS;
        }
    }
}

void mp_target_blur_row(const MpTarget *target, int channel, int y, float row[MP_WIDTH])
{
    enum {
        REACH = 4
    };
    static const float across[] = {.028F, .066F, .124F, .18F, .204F, .18F, .124F, .066F, .028F},
                       down[] = {.054F, .244F, .404F, .244F, .054F};
    float padded[REACH + MP_WIDTH + REACH] = {0};

    for (int i = 0; i < (int)G_N_ELEMENTS(down); i++)
        mp_simd_convolve(padded + REACH, target->light[channel][CLAMP(y + i - 2, 0, MP_HEIGHT - 1)],
                         MP_WIDTH, down + i, 1, FALSE);
    for (int i = 0; i < REACH; i++) {
        padded[i] = padded[REACH];
        padded[REACH + MP_WIDTH + i] = padded[REACH + MP_WIDTH - 1];
    }
    memset(row, 0, MP_WIDTH * sizeof *row);
    mp_simd_convolve(row, padded, MP_WIDTH, across, G_N_ELEMENTS(across), FALSE);
}

void mp_target_adjust(MpTarget *target, const MpAdjustments *adjustments, MpRect part)
{
    if (memcmp(adjustments, &(MpAdjustments){0}, sizeof *adjustments) == 0)
        return;
    g_autofree MpTarget *before = g_memdup2(target, sizeof *target);
    float contrast = exp2f(adjustments->contrast / 60.0F),
          exponent = exp2f(-adjustments->gamma / 70.0F);
    float sharpness = adjustments->sharpness / (adjustments->sharpness > 0 ? 40.0F : 100.0F);

    for (int y = part.y; y < part.y + part.height; y++) {
        float blurred[3][MP_WIDTH];

        for (int c = 0; c < 3; c++)
            mp_target_blur_row(before, c, y, blurred[c]);
        for (int x = part.x; x < part.x + part.width; x++) {
            float value[3];

            for (int c = 0; c < 3; c++) {
                value[c] = mp_light_encode(before->light[c][y][x]);
                value[c] += sharpness * (value[c] - mp_light_encode(blurred[c][x]));
                value[c] = adjustments->gamma ? powf(MAX(value[c], 0), exponent) : value[c];
                value[c] = (value[c] - 0.5F) * contrast + 0.5F + adjustments->brightness / 200.0F;
            }
            float gray = mp_light_luma(value[0], value[1], value[2]);

            for (int c = 0; c < 3; c++)
                target->light[c][y][x] = mp_light_decode(
                    gray + (value[c] - gray) * (1 + adjustments->saturation / 100.0F));
        }
    }
}

MpRgb mp_target_get_rgb(const MpTarget *target, int x, int y)
{
    return mp_light_to_rgb(
        (float[]){target->light[0][y][x], target->light[1][y][x], target->light[2][y][x]});
}

MpPalette mp_look_get_palette(const MpLook *look)
{
    float light[MP_N_COLORS][3];
    MpRgb rgb[MP_N_COLORS];

    if (look->display != MP_DISPLAY_COMPOSITE && !mp_display_types[look->display]->monochrome)
        return look->palette;
    mp_look_get_solids(look, light);
    for (int color = 0; color < MP_N_COLORS; color++)
        rgb[color] = mp_light_to_rgb(light[color]);
    return mp_palette_from_colors(rgb);
}

MpPalette mp_get_ground_palette(const MpConvertOptions *options)
{
    return options->fitting.background % MP_WHITE == 0 || mp_mode_is_mono(options->mode)
               ? options->look.palette
               : mp_look_get_palette(&options->look);
}
