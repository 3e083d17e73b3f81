#include "host/system.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>

struct MpPort {
    int descriptor;
};

char **mp_system_list_ports(void)
{
    g_autoptr(GDir) devices = g_dir_open("/dev", 0, NULL);
    g_autoptr(GStrvBuilder) ports = g_strv_builder_new();

    for (const char *name; devices && (name = g_dir_read_name(devices));) {
        g_autofree char *path = g_strconcat("/dev/", name, NULL);

        if (g_regex_match_simple("^(ttyUSB|ttyACM|cu\\.usb)", name, G_REGEX_RAW, 0))
            g_strv_builder_add(ports, path);
    }
    return g_strv_builder_end(ports);
}

MpPort *mp_system_open_port(const char *name)
{
    int descriptor = open(name, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    struct termios line;

    if (descriptor < 0)
        return NULL;
    if (tcgetattr(descriptor, &line) == 0) {
        cfmakeraw(&line);
        line.c_cflag = (line.c_cflag | CLOCAL | CREAD) & ~(tcflag_t)(CSTOPB | CRTSCTS);
        line.c_iflag &= ~(tcflag_t)IXOFF;
        if (cfsetspeed(&line, B115200) == 0 && tcsetattr(descriptor, TCSANOW, &line) == 0 &&
            tcflush(descriptor, TCIOFLUSH) == 0)
            return g_memdup2(&(MpPort){descriptor}, sizeof(MpPort));
    }
    close(descriptor);
    errno = ENOTTY;
    return NULL;
}

/* Closing would wait for what has not been sent. */
void mp_system_close_port(MpPort *port)
{
    tcflush(port->descriptor, TCIOFLUSH);
    close(port->descriptor);
    g_free(port);
}

static gboolean is_ready(const MpPort *port, short event, int milliseconds)
{
    return poll(&(struct pollfd){port->descriptor, event}, 1, milliseconds) > 0;
}

gboolean mp_system_write_port(MpPort *port, const guint8 *data, gsize size, int milliseconds)
{
    while (size > 0 && is_ready(port, POLLOUT, milliseconds)) {
        gssize written = write(port->descriptor, data, size);

        if (written < 0 && errno != EAGAIN && errno != EINTR)
            break;
        data += MAX(written, 0);
        size -= MAX(written, 0);
    }
    return size == 0;
}

int mp_system_read_port(MpPort *port, guint8 *byte, int milliseconds)
{
    if (!is_ready(port, POLLIN, milliseconds))
        return 0;
    gssize count = read(port->descriptor, byte, 1);

    return count > 0 ? 1 : count < 0 && (errno == EAGAIN || errno == EINTR) ? 0 : -1;
}
