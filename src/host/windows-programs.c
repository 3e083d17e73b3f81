#include "host/windows-private.h"

#include <fcntl.h>
#include <glib/gi18n.h>
#include <io.h>
#include <shellapi.h>
#include <signal.h>

#include "base/error.h"

enum {
    GRACE_MILLISECONDS = 5000 /* What Windows gives a program whose console is closed. */
};

const MpSystem mp_system = {.folds_case = TRUE, .has_strict_names = TRUE, .has_wide_names = TRUE};

static UINT console_code_page;
static void (*on_interruption)(int number);
static GSourceFunc on_end;
static gpointer end_data;

static void restore_console(void)
{
    fflush(stdout);
    SetConsoleOutputCP(console_code_page);
}

char **mp_system_start(G_GNUC_UNUSED char **arguments)
{
    char **words = g_win32_get_command_line();

    /* The editor has no console, but answers --version and --help in the one that asked. */
    if (words[0] && words[1] && words[1][0] == '-' && _get_osfhandle(fileno(stdout)) < 0 &&
        AttachConsole(ATTACH_PARENT_PROCESS) && freopen("CONOUT$", "w", stdout))
        freopen("CONOUT$", "w", stderr);
    /* What we print is the same bytes on every system: UTF-8, with line feeds. */
    _setmode(fileno(stdout), O_BINARY);
    _setmode(fileno(stderr), O_BINARY);
    setvbuf(stdout, NULL, _IOFBF, BUFSIZ);
    console_code_page = GetConsoleOutputCP();
    if (SetConsoleOutputCP(CP_UTF8))
        atexit(restore_console);
    return words;
}

char *mp_system_get_program(void)
{
    wchar_t path[4 * MAX_PATH];
    DWORD length = GetModuleFileNameW(NULL, path, G_N_ELEMENTS(path));

    return length > 0 && length < G_N_ELEMENTS(path) ? g_utf16_to_utf8(path, -1, NULL, NULL, NULL)
                                                     : NULL;
}

void mp_system_bind_catalogs(const char *domain, const char *folder)
{
    g_autofree wchar_t *wide = mp_windows_widen(folder);

    wbindtextdomain(domain, wide);
}

/* GLib's is the web browser's, which Windows hides and empties. */
const char *mp_system_get_cache_folder(void)
{
    return g_get_user_state_dir();
}

/* All our libraries come with us, so there is nothing to find out. */
gboolean mp_system_has_function(G_GNUC_UNUSED const char *name)
{
    return FALSE;
}

/* This runs on a thread of its own. If the handler returns, the main one is to end the program. */
static BOOL WINAPI on_console_event(G_GNUC_UNUSED DWORD event)
{
    on_interruption(SIGINT);
    Sleep(GRACE_MILLISECONDS);
    return TRUE;
}

void mp_system_catch_interruptions(void (*handler)(int number))
{
    on_interruption = handler;
    SetConsoleCtrlHandler(on_console_event, TRUE);
}

static LRESULT CALLBACK on_message(HWND window, UINT message, WPARAM is_ending, LPARAM more)
{
    if (message == WM_ENDSESSION && is_ending)
        on_end(end_data);
    return DefWindowProcW(window, message, is_ending, more);
}

/* Only windows are told, so there is one that never shows. GDK's loop brings it its messages. */
void mp_system_watch_for_end(GSourceFunc func, gpointer data)
{
    WNDCLASSW class = {.lpfnWndProc = on_message,
                       .hInstance = GetModuleHandleW(NULL),
                       .lpszClassName = L"" APP_ID};

    on_end = func;
    end_data = data;
    RegisterClassW(&class);
    CreateWindowW(class.lpszClassName, NULL, 0, 0, 0, 0, 0, NULL, NULL, class.hInstance, NULL);
}

char **mp_system_split_command(const char *command, GError **error)
{
    g_autofree wchar_t *wide = mp_windows_widen(command + strspn(command, " \t"));
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    int count = 0;
    wchar_t **words = *wide ? CommandLineToArgvW(wide, &count) : NULL;

    for (int i = 0; i < count; i++) {
        g_autofree char *word = g_utf16_to_utf8(words[i], -1, NULL, NULL, NULL);

        g_strv_builder_add(builder, word);
    }
    LocalFree(words);
    if (count > 0)
        return g_strv_builder_end(builder);
    mp_fail(error, MP_ERROR_FOREIGN, _("the command is empty"));
    return NULL;
}

/* There is no such locale here. See has_wide_names. */
void mp_system_run_in_utf8(void (*func)(gpointer data), gpointer data)
{
    func(data);
}

/* GLib cannot give a program a file here, so we copy what it prints for as long as we run. */
GSubprocess *mp_system_start_logged(GSubprocessLauncher *launcher, const char *const *words,
                                    const char *log, GError **error)
{
    g_autoptr(GFile) file = g_file_new_for_path(log);

    g_file_delete(file, NULL, NULL);
    g_subprocess_launcher_set_flags(launcher, G_SUBPROCESS_FLAGS_STDERR_PIPE);

    g_autoptr(GFileOutputStream) copy = g_file_append_to(file, G_FILE_CREATE_NONE, NULL, NULL);
    GSubprocess *process = g_subprocess_launcher_spawnv(launcher, words, error);

    if (process && copy)
        g_output_stream_splice_async(G_OUTPUT_STREAM(copy), g_subprocess_get_stderr_pipe(process),
                                     G_OUTPUT_STREAM_SPLICE_CLOSE_TARGET, G_PRIORITY_HIGH, NULL,
                                     NULL, NULL);
    return process;
}
