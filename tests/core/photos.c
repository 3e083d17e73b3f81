/* The quality of converted photos. They come with scikit-image, which also measures them: both
 * pictures are blurred in linear light, as by a viewer's eye, and compared. */
#include "harness.h"

static const char script[] =
    "import subprocess, sys, numpy, skimage.data\n"
    "from PIL import Image, ImageOps\n"
    "from scipy.ndimage import gaussian_filter\n"
    "from skimage.color import deltaE_ciede2000, rgb2xyz, xyz2lab\n"
    "from skimage.metrics import structural_similarity\n"
    "def see(path, dots):\n"
    "    light = rgb2xyz(numpy.asarray(Image.open(path).convert('RGB')))\n"
    "    rows = light.reshape(192, 2, 560, 3).mean(axis=1)\n"
    "    return xyz2lab(gaussian_filter(rows, (dots / 2, dots, 0)))\n"
    "def measure(name):\n"
    "    photo = Image.open(skimage.data.data_dir + '/' + name).convert('RGB')\n"
    "    ImageOps.fit(photo, (560, 384), Image.LANCZOS).save('in.png', compress_level=0)\n"
    "    subprocess.run([sys.argv[1], 'convert', 'in.png', 'out.png'] + sys.argv[2].split(), "
    "check=True)\n"
    "    fine, coarse = ([see(path, dots) for path in ('in.png', 'out.png')] for dots in (2, 4))\n"
    "    return (deltaE_ciede2000(*fine).mean(), deltaE_ciede2000(*coarse).mean(),\n"
    "            structural_similarity(*(lab[..., 0] for lab in fine), data_range=100))\n"
    "photos = 'astronaut.png camera.png chelsea.png coffee.png hubble_deep_field.jpg ihc.png "
    "retina.jpg rocket.jpg'\n"
    "print(*numpy.mean([measure(name) for name in photos.split()], axis=0))\n";

/* The limits are means over the photos: of CIEDE2000 from near and from far, and of SSIM. */
TESTS(photos_keep_their_quality, 4)
{
    static const struct {
        const char *options;
        double fine, coarse, likeness;
    } aims[] = {{"--display composite --quality draft", 4.35, 1.95, 0.78},
                {"--display composite", 4.1, 1.85, 0.78},
                {"--display rgb --palette applewin", 5.1, 2.35, 0.75},
                {"--mode mixed --palette applewin", 4.87, 2.3, 0.77}};
    double figures[3];

    require(run("/usr/bin/python3", "-c", script, (CLI), aims[round].options) == 0, "%s",
            complained);

    char *at = printed;

    for (int i = 0; i < 3; i++)
        figures[i] = g_ascii_strtod(at, &at);
    require(figures[0] <= aims[round].fine && figures[1] <= aims[round].coarse &&
                figures[2] >= aims[round].likeness,
            "%s: %s", aims[round].options, printed);
}
