#include "editor/pose.h"

#include <glib/gi18n.h>
#include <math.h>

#include "ink/transform.h"

enum {
    LARGEST = 2 * MP_WIDTH,
    MOST_STRETCH = 1000,
};

const MpName mp_transforms[] = {
    [MP_TRANSFORM_FLIP_ACROSS] = {"flip-horizontal", N_("Flip Horizontally")},
    [MP_TRANSFORM_FLIP_DOWN] = {"flip-vertical", N_("Flip Vertically")},
    [MP_TRANSFORM_TURN_RIGHT] = {"turn-right", N_("Turn Right")},
    [MP_TRANSFORM_TURN_LEFT] = {"turn-left", N_("Turn Left")},
    [MP_TRANSFORM_DOUBLE] = {"double", N_("Double the Size")},
    [MP_TRANSFORM_HALVE] = {"halve", N_("Halve the Size")},
    {0},
};

static int round_to(double value, int step)
{
    return (int)floor(value / step + 0.5) * step;
}

MpPose mp_pose_of_clip(const MpClip *clip)
{
    return (MpPose){
        clip->step,       mp_mode_rows(clip->kind), 0,         clip->rect.x, 2 * clip->rect.y,
        clip->rect.width, 2 * clip->rect.height,    MP_NO_WARP};
}

int mp_pose_get_degrees(const MpPose *pose)
{
    return lround(atan2(pose->warp.yx, pose->warp.xx) * 180 / G_PI);
}

static MpRect get_unwarped_rect(const MpPose *pose)
{
    return (MpRect){round_to(pose->x, pose->step), round_to(pose->y / 2, pose->rows),
                    CLAMP(round_to(pose->width, pose->step), pose->step, LARGEST),
                    CLAMP(round_to(pose->height / 2, pose->rows), pose->rows, LARGEST / 2)};
}

/* By how many steps each side must move out for `own` to span `wanted`. Both move alike, so that
 * the middle stays. */
static int count_growth(int own, double wanted, int step)
{
    return (int)ceil((MIN(wanted, LARGEST) - own) / (2 * step) - 0.01) * step;
}

MpRect mp_pose_get_rect(const MpPose *pose)
{
    MpRect rect = get_unwarped_rect(pose);
    MpWarp warp = pose->warp;
    int height = 2 * rect.height;

    rect = mp_rect_grow(
        rect,
        count_growth(rect.width,
                     MAX(fabs(warp.xx) * rect.width + fabs(warp.xy) * height, pose->step),
                     pose->step),
        count_growth(height,
                     MAX(fabs(warp.yx) * rect.width + fabs(warp.yy) * height, 2 * pose->rows),
                     2 * pose->rows) /
            2);
    rect.x = CLAMP(rect.x, pose->step - rect.width, MP_WIDTH - pose->step);
    rect.y = CLAMP(rect.y, pose->rows - rect.height, MP_HEIGHT - pose->rows);
    return rect;
}

MpPose mp_pose_place(MpPose pose, MpRect rect)
{
    MpRect old = mp_pose_get_rect(&pose);

    if (mp_pose_is_warped(&pose)) {
        MpRect own = get_unwarped_rect(&pose);

        pose.x = rect.x + (rect.width - own.width) / 2.0;
        pose.y = 2 * rect.y + rect.height - own.height;
        return mp_pose_warp(
            pose, (MpWarp){(double)rect.width / old.width, 0, 0, (double)rect.height / old.height});
    }
    pose.x = rect.x;
    pose.y = 2 * rect.y;
    if (rect.width != old.width || rect.height != old.height) {
        pose.width = rect.width;
        pose.height = 2 * rect.height;
    }
    return pose;
}

static MpPose resize(MpPose pose, double width, double height)
{
    pose.x += (pose.width - width) / 2;
    pose.y += (pose.height - height) / 2;
    pose.width = width;
    pose.height = height;
    return pose;
}

/* A turn swaps the axes, and the flips with them, and then flips one. */
static MpPose turn(MpPose pose, MpOrientation flip)
{
    int old = pose.orientation;

    pose.orientation = ((~old & MP_SWAP_AXES) | (old & MP_FLIP_ACROSS ? MP_FLIP_DOWN : 0) |
                        (old & MP_FLIP_DOWN ? MP_FLIP_ACROSS : 0)) ^
                       (int)flip;
    return resize(pose, pose.height, pose.width);
}

/* The warp comes last, so it is flipped or turned too. */
MpPose mp_pose_transform(MpPose pose, MpTransform transform)
{
    double factor = transform == MP_TRANSFORM_DOUBLE ? 2 : 0.5,
           size = MAX(pose.width, pose.height) * factor;
    MpWarp old = pose.warp;

    switch (transform) {
    case MP_TRANSFORM_FLIP_ACROSS:
    case MP_TRANSFORM_FLIP_DOWN:
        pose.orientation ^= transform == MP_TRANSFORM_FLIP_ACROSS ? MP_FLIP_ACROSS : MP_FLIP_DOWN;
        pose.warp = (MpWarp){old.xx, -old.xy, -old.yx, old.yy};
        return pose;
    case MP_TRANSFORM_TURN_RIGHT:
    case MP_TRANSFORM_TURN_LEFT:
        pose.warp = (MpWarp){old.yy, -old.yx, -old.xy, old.xx};
        return turn(pose, transform == MP_TRANSFORM_TURN_RIGHT ? MP_FLIP_ACROSS : MP_FLIP_DOWN);
    default:
        return size > LARGEST || size < 1 ? pose
                                          : resize(pose, pose.width * factor, pose.height * factor);
    }
}

MpPose mp_pose_warp(MpPose pose, MpWarp warp)
{
    MpWarp joined = mp_warp_join(pose.warp, warp);
    double size = fabs(joined.xx) + fabs(joined.xy) + fabs(joined.yx) + fabs(joined.yy),
           area = fabs(joined.xx * joined.yy - joined.xy * joined.yx);

    if (!(size < MOST_STRETCH && area * MOST_STRETCH * MOST_STRETCH > 1))
        return pose;
    for (int quarters = 0; quarters < 4; quarters++) {
        if (mp_warp_equal(joined, mp_warp_from_angle(90 * quarters))) {
            joined = MP_NO_WARP;
            for (; quarters > 0; quarters--)
                pose = turn(pose, MP_FLIP_ACROSS);
            break;
        }
    }
    pose.warp = joined;
    return pose;
}

gboolean mp_pose_has_same_shape(const MpPose *a, const MpPose *b)
{
    MpRect one = get_unwarped_rect(a), other = get_unwarped_rect(b);

    return a->orientation == b->orientation && mp_warp_equal(a->warp, b->warp) &&
           one.width == other.width && one.height == other.height;
}

MpClip *mp_pose_apply(const MpPose *pose, const MpClip *clip)
{
    MpRect own = get_unwarped_rect(pose), rect = mp_pose_get_rect(pose);
    MpClip *result = mp_clip_transform(clip, pose->orientation, own.width, own.height);

    if (mp_pose_is_warped(pose)) {
        g_autofree MpClip *upright = result;

        result = mp_clip_warp(upright, pose->warp, rect.width, rect.height);
    }
    result->rect = rect;
    return result;
}
