#include "tablet.h"

#ifdef HAVE_INPUTTEST

#include <sys/socket.h>
#include <sys/un.h>
#include <xorg/xf86-input-inputtest-protocol.h>

enum {
    AXIS_X,
    AXIS_Y,
    AXIS_PRESSURE = 4,
    FULL_SCALE = 0xFFFF,
};

static const char *const names[N_ENDS] = {"stylus", "eraser"};
static const char *const types[N_ENDS] = {"STYLUS", "ERASER"};
static int sockets[N_ENDS];
static End near;
static xf86ITValuatorData axes = {.mask = {1 << AXIS_X | 1 << AXIS_Y | 1 << AXIS_PRESSURE}};

static void write_configuration(void)
{
    const char *layout = "", *devices = "";

    for (End end = 0; end < N_ENDS; end++) {
        layout = text("%s InputDevice \"%s\"\n", layout, names[end]);
        devices = text("%sSection \"InputDevice\"\n Identifier \"%s\"\n Driver \"inputtest\"\n"
                       " Option \"SocketPath\" \"%s\"\n Option \"PointerHasPressure\" \"on\"\n"
                       " Option \"DeviceType\" \"PointerAbsoluteProximity\"\nEndSection\n",
                       devices, names[end], names[end]);
    }
    const char *all =
        text("Section \"ServerLayout\"\n Identifier \"desk\"\n Screen \"screen\"\n%s"
             " Option \"AutoAddDevices\" \"off\"\n Option \"AutoAddGPU\" \"off\"\nEndSection\n"
             "Section \"Module\"\n Disable \"glx\"\nEndSection\n"
             "Section \"Device\"\n Identifier \"card\"\n Driver \"dummy\"\n VideoRam 16384\n"
             "EndSection\n"
             "Section \"Monitor\"\n Identifier \"monitor\"\n HorizSync 30-90\n VertRefresh 50-90\n"
             " Modeline \"desk\" 74.25 1280 1390 1430 1650 720 725 730 750\nEndSection\n"
             "Section \"Screen\"\n Identifier \"screen\"\n Device \"card\"\n Monitor \"monitor\"\n"
             " SubSection \"Display\"\n  Modes \"desk\"\n  Virtual 1280 720\n EndSubSection\n"
             "EndSection\n%s",
             layout, devices);

    write_file("xorg.conf", all, strlen(all));
    g_mkdir("xorg.conf.d", 0755);
}

static void send_message(xf86ITEventAny message, enum xf86ITEventType kind, size_t length)
{
    message.header = (xf86ITEventHeader){length, kind};
    ck_assert_int_eq(write(sockets[near], &message, length), length);
}

static void await_answer(size_t length)
{
    xf86ITResponseAny answer;

    ck_assert_int_eq(recv(sockets[near], &answer, length, MSG_WAITALL), length);
}

/* Returns once the server has handled it, so that it keeps its order with the keys. */
static void send_event(xf86ITEventAny event, enum xf86ITEventType kind, size_t length)
{
    send_message(event, kind, length);
    send_message((xf86ITEventAny){0}, XF86IT_EVENT_WAIT_FOR_SYNC, sizeof(xf86ITEventWaitForSync));
    await_answer(sizeof(xf86ITResponseSyncFinished));
}

static void set_property(const char *kind, const char *name, const char *values)
{
    g_auto(GStrv) command = g_strsplit(
        text("xinput|set-prop|%s|--type=%s|--format=32|%s|%s", names[near], kind, name, values),
        "|", -1);

    require(run_vector((const char *const *)command) == 0, "%s", complained);
}

void plug_in_tablet(void)
{
    write_configuration();
    /* Debian's Xorg command is a wrapper that serves only the console's user. */
    open_desk("env PATH=/usr/lib/xorg:\"$PATH\" Xorg -config xorg.conf -configdir xorg.conf.d "
              "-logfile xorg.log");
    for (near = 0; near < N_ENDS; near++) {
        struct sockaddr_un address = {.sun_family = AF_UNIX};

        g_strlcpy(address.sun_path, names[near], sizeof address.sun_path);
        sockets[near] = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
        await(connect(sockets[near], (struct sockaddr *)&address, sizeof address) == 0);
        send_message((xf86ITEventAny){.version = {.major = XF86IT_PROTOCOL_VERSION_MAJOR}},
                     XF86IT_EVENT_CLIENT_VERSION, sizeof(xf86ITEventClientVersion));
        await_answer(sizeof(xf86ITResponseServerVersion));
        set_property("atom", "Wacom Tool Type", types[near]);
    }
}

static void aim(double x, double y)
{
    axes.valuators[AXIS_X] = x * (FULL_SCALE + 1) / DESK_WIDTH;
    axes.valuators[AXIS_Y] = y * (FULL_SCALE + 1) / DESK_HEIGHT;
}

/* The fourth serial number is that of the tool in reach, and 0 when there is none. */
static void set_proximity(gboolean in_reach)
{
    set_property("int", "Wacom Serial IDs", in_reach ? "1|0|0|77|2050" : "1|77|2050|0|0");
    send_event((xf86ITEventAny){.proximity = {.is_prox_in = in_reach, .valuators = axes}},
               XF86IT_EVENT_PROXIMITY, sizeof(xf86ITEventProximity));
}

void approach(End end, double x, double y)
{
    near = end;
    aim(x, y);
    set_proximity(TRUE);
    glide(x, y);
    /* GTK asks which tool is in reach only when it comes to this event. By then it must not have
     * been withdrawn again. */
    settle();
}

void withdraw(void)
{
    set_proximity(FALSE);
}

void glide(double x, double y)
{
    aim(x, y);
    send_event((xf86ITEventAny){.motion = {.is_absolute = TRUE, .valuators = axes}},
               XF86IT_EVENT_MOTION, sizeof(xf86ITEventMotion));
}

static void set_button(int button, gboolean down)
{
    if (button == TIP)
        axes.valuators[AXIS_PRESSURE] = down ? 600 : 0;
    send_event(
        (xf86ITEventAny){
            .button = {.is_absolute = TRUE, .button = button, .is_press = down, .valuators = axes}},
        XF86IT_EVENT_BUTTON, sizeof(xf86ITEventButton));
}

void press(int button)
{
    set_button(button, TRUE);
}

void release(int button)
{
    set_button(button, FALSE);
}

#else

/* The tests that call these are skipped, but must still link. */

void plug_in_tablet(void)
{
}

void approach(G_GNUC_UNUSED End end, G_GNUC_UNUSED double x, G_GNUC_UNUSED double y)
{
}

void withdraw(void)
{
}

void glide(G_GNUC_UNUSED double x, G_GNUC_UNUSED double y)
{
}

void press(G_GNUC_UNUSED int button)
{
}

void release(G_GNUC_UNUSED int button)
{
}

#endif
