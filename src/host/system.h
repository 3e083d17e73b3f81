/* All that differs between the systems that we run on. It is written once in posix-*.c and once in
 * windows-*.c. Paths are UTF-8 on Windows, and any bytes elsewhere. */
#pragma once

#include <gio/gio.h>
#include <stdio.h>

typedef struct {
    gboolean folds_case;       /* Names that differ only in letter case are one name. */
    gboolean has_strict_names; /* A name cannot hold \ : * ? " < > |, or be that of a device. */
    gboolean has_wide_names;   /* Libraries give names whole only as UTF-16. */
    gboolean has_command_key;  /* Which does the work of Ctrl. */
    gboolean has_packages;     /* From which the user can add image loaders. */
} MpSystem;

extern const MpSystem mp_system;

/* ---- Files. A function that gives -1, NULL or FALSE leaves the cause in errno. A file that
 * another program keeps to itself is ETXTBSY. */

typedef enum {
    MP_ACCESS_READ, /* Never waits, as opening a pipe would. */
    MP_ACCESS_WRITE,
    MP_ACCESS_CREATE, /* To write, and only for this user if it is new. */
} MpAccess;

/* Gives a descriptor that changes no byte, and that no program inherits. */
int mp_system_open(const char *path, MpAccess access);

/* The same for a new file. The XXXXXX in `pattern` is replaced to make its name. */
int mp_system_create_unique(char *pattern, gboolean is_private);

/* A stream that reads `data`, which must outlast it. `size` is not 0. */
FILE *mp_system_open_memory(gconstpointer data, gsize size);

typedef struct {
    gboolean is_regular;
    goffset size;
    int names;              /* More than one if it has hard links. */
    guint64 volume, number; /* Together they tell files apart. */
} MpFileStatus;

gboolean mp_system_inspect(const char *path, MpFileStatus *status);
gboolean mp_system_inspect_open(int descriptor, MpFileStatus *status);

/* Whether a regular file could be written just now, and is not marked as one to leave alone. */
gboolean mp_system_may_write(const char *path);

/* The absolute path of a file or folder that exists, without links. */
char *mp_system_resolve(const char *path);

/* Sets `*target` to where `path` leads, even if no file is there yet, and gives -1. For a name such
 * as /dev/stdout it gives a descriptor to write through instead. */
int mp_system_follow(const char *path, char **target);

/* Gives the new file all that the one at `path` has beside its contents. FALSE if renaming the one
 * over the other would still lose something, or would not be allowed. */
gboolean mp_system_imitate(const char *path, const char *new_path, int new_descriptor);

/* In one step. EBUSY means that `to` cannot be replaced, though it might be written in place. */
gboolean mp_system_rename(const char *from, const char *to);

/* Has a new name in the folder outlast a power cut, where that can be done. */
void mp_system_sync_folder(const char *folder);

typedef struct MpLock MpLock;

/* Locks a regular file against others who lock it, until it is unlocked or the program ends. The
 * file can still be replaced. EAGAIN means that it is locked already. */
MpLock *mp_system_lock(const char *path);
void mp_system_unlock(MpLock *lock);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpLock, mp_system_unlock)

/* ---- Serial ports, at 115,200 baud with no handshake */

typedef struct MpPort MpPort;

/* Those that are likely to have a cable in them. */
char **mp_system_list_ports(void);

/* ENOTTY means that it is something else. */
MpPort *mp_system_open_port(const char *name);
void mp_system_close_port(MpPort *port);

/* Each waits for so many milliseconds at most. The second gives 1, or 0 if no byte came, or -1 if
 * the port is gone. */
gboolean mp_system_write_port(MpPort *port, const guint8 *data, gsize size, int milliseconds);
int mp_system_read_port(MpPort *port, guint8 *byte, int milliseconds);

/* ---- Programs */

/* The first call of a program. Gives its arguments, for the caller to free. */
char **mp_system_start(char **arguments);

/* The path of the running program, or NULL. */
char *mp_system_get_program(void);

/* Has gettext look for catalogs in a folder of any name. */
void mp_system_bind_catalogs(const char *domain, const char *folder);

/* The folder for files that can be made again. */
const char *mp_system_get_cache_folder(void);

/* Calls `func` while this thread's locale has UTF-8 text. */
void mp_system_run_in_utf8(void (*func)(gpointer data), gpointer data);

/* Whether a library that is loaded has this function. */
gboolean mp_system_has_function(const char *name);

/* Calls `handler` with a signal's number for Ctrl+C and its like. A wait for a pipe then ends. */
void mp_system_catch_interruptions(void (*handler)(int number));

/* Calls `func` from the main loop when the program is told to end, as at logging out. */
void mp_system_watch_for_end(GSourceFunc func, gpointer data);

/* Splits a command into words as this system's shell would, but expands nothing. */
char **mp_system_split_command(const char *command, GError **error);

/* Starts a program, and has all that it prints go to the file `log`. */
GSubprocess *mp_system_start_logged(GSubprocessLauncher *launcher, const char *const *words,
                                    const char *log, GError **error);
