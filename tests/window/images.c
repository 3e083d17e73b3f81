/* The kinds of image that GDK itself makes no texture of. */
#include "desk.h"

TESTS(an_svg_is_opened_or_pasted, 2)
{
    static const char svg[] = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 35 24'>"
                              "<rect width='35' height='24' fill='white'/></svg>";

    write_file("drawing.svg", svg, sizeof svg - 1);
    if (round) {
        start(NULL);
        spawn("xclip.log", (const char *[]){"xclip", "-quiet", "-selection", "clipboard", "-t",
                                            "image/svg+xml", "drawing.svg", NULL});
        await(run("xclip", "-o", "-selection", "clipboard", "-t", "image/svg+xml") == 0);
        settle();
        keys_to_window("ctrl+v");
    } else {
        start_on("blank", (MpPicture){0});
        keys_to_window("ctrl+o");
        choose_file("drawing.svg");
    }
    await_window("Import");
    await(is_enabled("Import"));
    keys_to_window("alt+i");
    await(is_modified());
    kill_editor();
}
