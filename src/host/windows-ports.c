#include "host/windows-private.h"

#include <errno.h>

enum {
    MOST_PORTS = 64
};

char **mp_system_list_ports(void)
{
    g_autoptr(GStrvBuilder) ports = g_strv_builder_new();

    for (int number = 1; number <= MOST_PORTS; number++) {
        g_autofree char *name = g_strdup_printf("COM%d", number);
        char device[MAX_PATH];

        if (QueryDosDeviceA(name, device, sizeof device))
            g_strv_builder_add(ports, name);
    }
    return g_strv_builder_end(ports);
}

MpPort *mp_system_open_port(const char *name)
{
    g_autofree char *path = g_strconcat(strpbrk(name, "\\/") ? "" : "\\\\.\\", name, NULL);
    g_autofree wchar_t *wide = mp_windows_widen(path);
    HANDLE port = CreateFileW(wide, GENERIC_READ | GENERIC_WRITE, 0, NULL, OPEN_EXISTING, 0, NULL);
    DCB line = {.DCBlength = sizeof line,
                .BaudRate = CBR_115200,
                .fBinary = TRUE,
                .fDtrControl = DTR_CONTROL_ENABLE,
                .fRtsControl = RTS_CONTROL_ENABLE,
                .ByteSize = 8,
                .XoffChar = 1}; /* It is unused, but must differ from XonChar. */

    if (port == INVALID_HANDLE_VALUE) {
        mp_windows_fail();
        return NULL;
    }
    if (SetCommState(port, &line) && PurgeComm(port, PURGE_RXCLEAR | PURGE_TXCLEAR))
        return port;
    CloseHandle(port);
    errno = ENOTTY;
    return NULL;
}

void mp_system_close_port(MpPort *port)
{
    PurgeComm(port, PURGE_TXCLEAR);
    CloseHandle(port);
}

static gboolean set_patience(MpPort *port, int milliseconds)
{
    return SetCommTimeouts(port,
                           &(COMMTIMEOUTS){.ReadTotalTimeoutConstant = MAX(milliseconds, 1),
                                           .WriteTotalTimeoutConstant = MAX(milliseconds, 1)});
}

gboolean mp_system_write_port(MpPort *port, const guint8 *data, gsize size, int milliseconds)
{
    DWORD written;

    return set_patience(port, milliseconds) && WriteFile(port, data, size, &written, NULL) &&
           written == size;
}

int mp_system_read_port(MpPort *port, guint8 *byte, int milliseconds)
{
    DWORD count;

    return set_patience(port, milliseconds) && ReadFile(port, byte, 1, &count, NULL) ? (int)count
                                                                                     : -1;
}
