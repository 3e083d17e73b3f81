#include "host/windows-private.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>

#define LONG_MARK "\\\\?\\"
#define SHARED_WITH_ALL (FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE)
#define KEPT_ATTRIBUTES                                                                            \
    (FILE_ATTRIBUTE_HIDDEN | FILE_ATTRIBUTE_SYSTEM | FILE_ATTRIBUTE_NOT_CONTENT_INDEXED)

enum {
    LONGEST_PATH = 32768
};

wchar_t *mp_windows_widen(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);

    return g_utf8_to_utf16(valid, -1, NULL, NULL, NULL);
}

wchar_t *mp_windows_widen_path(const char *path)
{
    g_autofree char *whole = g_canonicalize_filename(path, NULL);
    gboolean is_long = strlen(whole) >= MAX_PATH && !g_str_has_prefix(whole, LONG_MARK);
    g_autofree char *marked = !is_long           ? NULL
                              : whole[0] == '\\' ? g_strconcat(LONG_MARK "UNC", whole + 1, NULL)
                                                 : g_strconcat(LONG_MARK, whole, NULL);

    return mp_windows_widen(marked ? marked : path);
}

gboolean mp_windows_fail(void)
{
    static const struct {
        DWORD code;
        int number;
    } causes[] = {
        {ERROR_FILE_NOT_FOUND, ENOENT},  {ERROR_PATH_NOT_FOUND, ENOENT},
        {ERROR_INVALID_DRIVE, ENOENT},   {ERROR_BAD_NETPATH, ENOENT},
        {ERROR_ACCESS_DENIED, EACCES},   {ERROR_SHARING_VIOLATION, ETXTBSY},
        {ERROR_LOCK_VIOLATION, ETXTBSY}, {ERROR_USER_MAPPED_FILE, ETXTBSY},
        {ERROR_DISK_FULL, ENOSPC},       {ERROR_WRITE_PROTECT, EROFS},
        {ERROR_INVALID_NAME, EILSEQ},    {ERROR_FILENAME_EXCED_RANGE, ENAMETOOLONG},
        {ERROR_FILE_EXISTS, EEXIST},     {ERROR_DIRECTORY, ENOTDIR},
    };
    DWORD code = GetLastError();

    errno = EIO;
    for (guint i = 0; i < G_N_ELEMENTS(causes); i++)
        if (causes[i].code == code)
            errno = causes[i].number;
    return FALSE;
}

/* NULL on failure. It keeps no other program from anything. */
static HANDLE open_handle(const char *path, DWORD access, DWORD disposition, DWORD flags)
{
    g_autofree wchar_t *wide = mp_windows_widen_path(path);
    HANDLE handle = CreateFileW(wide, access, SHARED_WITH_ALL, NULL, disposition,
                                flags | FILE_FLAG_BACKUP_SEMANTICS, NULL);

    return handle != INVALID_HANDLE_VALUE || mp_windows_fail() ? handle : NULL;
}

static int make_descriptor(HANDLE handle)
{
    return handle ? _open_osfhandle((intptr_t)handle, O_BINARY | O_NOINHERIT) : -1;
}

static HANDLE get_handle(int descriptor)
{
    return (HANDLE)_get_osfhandle(descriptor);
}

int mp_system_open(const char *path, MpAccess access)
{
    return make_descriptor(
        open_handle(path, access == MP_ACCESS_READ ? GENERIC_READ : GENERIC_WRITE,
                    access == MP_ACCESS_CREATE ? OPEN_ALWAYS : OPEN_EXISTING, 0));
}

/* A new file has the permissions of its folder. */
int mp_system_create_unique(char *pattern, G_GNUC_UNUSED gboolean is_private)
{
    char *letters = g_strrstr(pattern, "XXXXXX");
    HANDLE handle;

    do {
        for (int i = 0; i < 6; i++)
            letters[i] = (char)g_random_int_range('a', 'z' + 1);
        handle = open_handle(pattern, GENERIC_WRITE, CREATE_NEW, 0);
    } while (!handle && errno == EEXIST);
    return make_descriptor(handle);
}

/* There are no streams in memory, but such a file stays in the cache and goes when it is closed. */
FILE *mp_system_open_memory(gconstpointer data, gsize size)
{
    g_autofree char *name = g_uuid_string_random(),
                    *path = g_build_filename(g_get_tmp_dir(), name, NULL);
    int descriptor =
        make_descriptor(open_handle(path, GENERIC_READ | GENERIC_WRITE, CREATE_NEW,
                                    FILE_ATTRIBUTE_TEMPORARY | FILE_FLAG_DELETE_ON_CLOSE));
    FILE *stream = descriptor >= 0 ? fdopen(descriptor, "w+b") : NULL;

    if (!stream || (fwrite(data, 1, size, stream) == size && fseek(stream, 0, SEEK_SET) == 0))
        return stream;
    fclose(stream);
    errno = ENOSPC;
    return NULL;
}

static gboolean inspect(HANDLE handle, MpFileStatus *status)
{
    BY_HANDLE_FILE_INFORMATION facts;

    *status = (MpFileStatus){0};
    if (GetFileType(handle) != FILE_TYPE_DISK)
        return TRUE;
    if (!GetFileInformationByHandle(handle, &facts))
        return mp_windows_fail();
    *status = (MpFileStatus){!(facts.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY),
                             (goffset)facts.nFileSizeHigh << 32 | facts.nFileSizeLow,
                             (int)facts.nNumberOfLinks, facts.dwVolumeSerialNumber,
                             (guint64)facts.nFileIndexHigh << 32 | facts.nFileIndexLow};
    return TRUE;
}

gboolean mp_system_inspect(const char *path, MpFileStatus *status)
{
    HANDLE handle = open_handle(path, FILE_READ_ATTRIBUTES, OPEN_EXISTING, 0);
    gboolean known = handle && inspect(handle, status);

    if (handle)
        CloseHandle(handle);
    return known;
}

gboolean mp_system_inspect_open(int descriptor, MpFileStatus *status)
{
    return inspect(get_handle(descriptor), status);
}

static gboolean can_open(const char *path, DWORD access)
{
    HANDLE handle = open_handle(path, access, OPEN_EXISTING, 0);

    return handle && CloseHandle(handle);
}

gboolean mp_system_may_write(const char *path)
{
    g_autofree wchar_t *wide = mp_windows_widen_path(path);

    errno = EACCES;
    return !(GetFileAttributesW(wide) & FILE_ATTRIBUTE_READONLY) && can_open(path, GENERIC_WRITE);
}

char *mp_system_resolve(const char *path)
{
    HANDLE handle = open_handle(path, FILE_READ_ATTRIBUTES, OPEN_EXISTING, 0);

    if (!handle)
        return NULL;
    g_autofree wchar_t *wide = g_new(wchar_t, LONGEST_PATH);
    DWORD length = GetFinalPathNameByHandleW(handle, wide, LONGEST_PATH, 0);
    g_autofree char *real =
        length > 0 && length < LONGEST_PATH ? g_utf16_to_utf8(wide, -1, NULL, NULL, NULL) : NULL;

    CloseHandle(handle);
    /* Some drives cannot tell. */
    if (!real || !g_str_has_prefix(real, LONG_MARK))
        return g_canonicalize_filename(path, NULL);
    return g_str_has_prefix(real, LONG_MARK "UNC\\")
               ? g_strconcat("\\", real + strlen(LONG_MARK "UNC"), NULL)
               : g_strdup(real + strlen(LONG_MARK));
}

/* A Makefile that says /dev/stdout works here too. */
int mp_system_follow(const char *path, char **target)
{
    char *real = mp_system_resolve(path);

    *target = real ? real : g_strdup(path);
    return g_str_equal(path, "/dev/stdout") ? dup(fileno(stdout)) : -1;
}

static gboolean has_other_streams(const wchar_t *path)
{
    WIN32_FIND_STREAM_DATA stream;
    HANDLE search = FindFirstStreamW(path, FindStreamInfoStandard, &stream, 0);

    if (search == INVALID_HANDLE_VALUE)
        return FALSE;
    gboolean found = FindNextStreamW(search, &stream);

    FindClose(search);
    return found;
}

/* NULL where the drive keeps none. */
static gpointer read_security(const wchar_t *path, DWORD *size)
{
    const SECURITY_INFORMATION parts = OWNER_SECURITY_INFORMATION | DACL_SECURITY_INFORMATION;

    *size = 0;
    GetFileSecurityW(path, parts, NULL, 0, size);

    g_autofree gpointer security = g_malloc0(*size);

    return security && GetFileSecurityW(path, parts, security, *size, size)
               ? g_steal_pointer(&security)
               : NULL;
}

/* Nearly every file has just the owner and permissions that a new one gets. Any other is rare
 * enough to be written in place, which keeps them all. */
static gboolean have_same_security(const wchar_t *a, const wchar_t *b)
{
    DWORD sizes[2];
    g_autofree gpointer first = read_security(a, sizes), second = read_security(b, sizes + 1);

    return !first || (second && sizes[0] == sizes[1] && memcmp(first, second, sizes[0]) == 0);
}

gboolean mp_system_imitate(const char *path, const char *new_path, int new_descriptor)
{
    g_autofree wchar_t *old = mp_windows_widen_path(path), *new = mp_windows_widen_path(new_path);
    WIN32_FILE_ATTRIBUTE_DATA facts;

    return can_open(path, DELETE) && !has_other_streams(old) && have_same_security(old, new) &&
           GetFileAttributesExW(old, GetFileExInfoStandard, &facts) &&
           !(facts.dwFileAttributes & FILE_ATTRIBUTE_ENCRYPTED) &&
           SetFileTime(get_handle(new_descriptor), &facts.ftCreationTime, NULL, NULL) &&
           SetFileAttributesW(new,
                              (facts.dwFileAttributes & KEPT_ATTRIBUTES) | FILE_ATTRIBUTE_ARCHIVE);
}

/* Nothing can be renamed over a file that any program has open, as a virus scanner may. */
gboolean mp_system_rename(const char *from, const char *to)
{
    g_autofree wchar_t *old = mp_windows_widen_path(from), *new = mp_windows_widen_path(to);

    if (MoveFileExW(old, new, MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH))
        return TRUE;
    mp_windows_fail();
    if (errno == EACCES || errno == ETXTBSY)
        errno = EBUSY;
    return FALSE;
}

/* The rename itself has waited for that. */
void mp_system_sync_folder(G_GNUC_UNUSED const char *folder)
{
}

/* An open file cannot be replaced, so the lock is an event that is named after the file. It exists
 * for as long as a program holds it. */
MpLock *mp_system_lock(const char *path)
{
    g_autofree char *real = mp_system_resolve(path);

    if (!real)
        return NULL;
    g_autofree char *folded = g_utf8_casefold(real, -1),
                    *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA256, folded, -1),
                    *name = g_strconcat("Global\\" PACKAGE "-", digest, NULL);
    HANDLE event = CreateEventA(NULL, FALSE, FALSE, name);

    if (event && GetLastError() != ERROR_ALREADY_EXISTS)
        return event;
    if (event)
        CloseHandle(event);
    errno = EAGAIN;
    return NULL;
}

void mp_system_unlock(MpLock *lock)
{
    CloseHandle(lock);
}
