#include "basic.h"

#include "base/bytes.h"
#include "harness.h"
#include "storage/disk-file.h"

/* From token $80 on. */
static const char words[] =
    "END FOR NEXT DATA INPUT DEL DIM READ GR TEXT PR# IN# CALL PLOT HLIN VLIN HGR2 HGR HCOLOR= "
    "HPLOT DRAW XDRAW HTAB HOME ROT= SCALE= SHLOAD TRACE NOTRACE NORMAL INVERSE FLASH COLOR= POP "
    "VTAB HIMEM: LOMEM: ONERR RESUME RECALL STORE SPEED= LET GOTO RUN IF RESTORE & GOSUB RETURN "
    "REM STOP ON WAIT LOAD SAVE DEF POKE PRINT CONT LIST CLEAR GET NEW TAB( TO FN SPC( THEN AT NOT "
    "STEP + - * / ^ AND OR > = < SGN INT ABS USR FRE SCRN( PDL POS SQR RND LOG EXP COS SIN TAN ATN "
    "PEEK LEN STR$ VAL ASC CHR$";

struct Basic {
    Machine *machine;
    MpDisk *disk;
    GString *listing, *output;
    const char *at; /* In the listing. */
    double numbers[26];
    const char *strings[26];
};

/* A number, unless it has a string. */
typedef struct {
    double number;
    const char *string;
} Value;

static gboolean is_prodos(const Basic *basic)
{
    return mp_disk_get_fs(basic->disk) == MP_FS_PRODOS;
}

static void list_program(Basic *basic, const guint8 *program, gsize size)
{
    g_auto(GStrv) tokens = g_strsplit(words, " ", -1);

    for (const guint8 *at = program; mp_get16(at);) {
        const guint8 *next = program + mp_get16(at) - 0x801;

        require(next > at && next + 2 <= program + size && !next[-1], "a wrong link");
        g_string_append_printf(basic->listing, "%u", mp_get16(at + 2));
        for (at += 4; at < next - 1; at++)
            g_string_append(basic->listing, *at < 0x80 ? text("%c", *at) : tokens[*at - 0x80]);
        g_string_append_c(basic->listing, '\n');
        at = next;
    }
}

Basic *basic_load(Machine *machine, const char *disk, const char *name)
{
    Basic *basic = g_new(Basic, 1);
    g_auto(MpFile) file = {0};
    gsize size;

    *basic = (Basic){machine, mp_disk_load(disk, NULL), g_string_new(NULL), g_string_new(NULL)};
    const MpEntry *entry = mp_disk_find(basic->disk, name);

    require(entry && mp_disk_read(basic->disk, entry, &file, NULL) && file.type == 0xFC,
            "no program %s", name);
    const guint8 *data = g_bytes_get_data(file.data, &size);

    ck_assert(!is_prodos(basic) || file.aux == 0x801);
    list_program(basic, is_prodos(basic) ? data : data + 2,
                 is_prodos(basic) ? size : mp_get16(data));
    basic->at = basic->listing->str;
    machine->ram[0][0xBF30] = 0xE0;
    return basic;
}

void basic_free(Basic *basic)
{
    mp_disk_free(basic->disk);
    g_string_free(basic->listing, TRUE);
    g_string_free(basic->output, TRUE);
    g_free(basic);
}

char *basic_list(const Basic *basic)
{
    GString *listing = g_string_new(basic->listing->str);

    g_string_replace(listing, " ", "", 0);
    return g_string_free(listing, FALSE);
}

const char *basic_get_output(const Basic *basic)
{
    return basic->output->str;
}

static gboolean take(Basic *basic, const char *word)
{
    gboolean is_there = g_str_has_prefix(basic->at, word);

    basic->at += is_there ? strlen(word) : 0;
    return is_there;
}

static void expect(Basic *basic, const char *word)
{
    require(take(basic, word), "SYNTAX ERROR at %s", basic->at);
}

static Value evaluate(Basic *basic, int level);

static double get_argument(Basic *basic)
{
    Value value = evaluate(basic, 0);

    expect(basic, ")");
    return value.number;
}

static Value get_operand(Basic *basic)
{
    if (g_ascii_isdigit(*basic->at))
        return (Value){strtol(basic->at, (char **)&basic->at, 10)};
    if (take(basic, "\"")) {
        int length = strcspn(basic->at, "\"");

        basic->at += length + 1;
        return (Value){0, text("%.*s", length, basic->at - length - 1)};
    }
    if (take(basic, "PEEK("))
        return (Value){basic->machine->cpu.read(&basic->machine->cpu, (int)get_argument(basic))};
    if (take(basic, "INT("))
        return (Value){(int)get_argument(basic)};
    if (take(basic, "CHR$("))
        return (Value){0, text("%c", (int)get_argument(basic))};
    if (take(basic, "STR$("))
        return (Value){0, text("%g", get_argument(basic))};
    int name = *basic->at++ - 'A';

    require(name >= 0 && name < 26, "SYNTAX ERROR at %s", basic->at - 1);
    if (!take(basic, "$"))
        return (Value){basic->numbers[name]};
    return (Value){0, basic->strings[name] ? basic->strings[name] : ""};
}

static double operate(char sign, double a, double b)
{
    double results[] = {a > b, a == b, a + b, a - b, a * b, b ? a / b : 0};

    return results[strcspn(">=+-*/", (char[]){sign, 0})];
}

static Value evaluate(Basic *basic, int level)
{
    static const char *const signs[] = {">=", "+-", "*/"};

    if (level == 3)
        return get_operand(basic);
    Value left = evaluate(basic, level + 1);

    while (strchr(signs[level], *basic->at)) {
        char sign = *basic->at++;
        Value right = evaluate(basic, level + 1);

        require(left.string ? right.string && sign == '+' : !right.string, "TYPE MISMATCH");
        left = left.string ? (Value){0, text("%s%s", left.string, right.string)}
                           : (Value){operate(sign, left.number, right.number)};
    }
    return left;
}

/* Or `usual`. */
static int get_option(const char *options, const char *name, int usual)
{
    const char *at = strstr(options, name);

    return at ? strtol(at + strlen(name), NULL, 16) : usual;
}

static void run_bload(Basic *basic, const char *command)
{
    const char *options = command + strcspn(command, ",");
    const MpEntry *entry =
        mp_disk_find(basic->disk, text("%.*s", (int)(options - command), command));
    g_auto(MpFile) file = {0};

    require(entry && mp_disk_read(basic->disk, entry, &file, NULL), "FILE NOT FOUND: %s", command);
    require(!is_prodos(basic) || strstr(options, ",S6,D2"), "PATH NOT FOUND: %s", command);
    require(is_prodos(basic) || !strpbrk(options, "BLT"), "SYNTAX ERROR: %s", command);
    require(file.type == get_option(options, ",T$", 6), "FILE TYPE MISMATCH: %s", command);
    int skipped = get_option(options, ",B$", 0), address = get_option(options, ",A$", file.aux),
        length = get_option(options, ",L$", (int)g_bytes_get_size(file.data) - skipped);
    g_autoptr(GBytes) part = g_bytes_new_from_bytes(file.data, skipped, length);

    require(!(basic->machine->page2 && basic->machine->store80),
            "the drive would write into the aux screen holes");
    require(address + length <= 0x9600, "NO BUFFERS AVAILABLE");
    machine_load(basic->machine, address, part);
}

static void run_print(Basic *basic)
{
    const char *line = text("%s", "");

    while (!strchr(":\n", *basic->at))
        line = text("%s%s", line, evaluate(basic, 0).string);
    if (g_str_has_prefix(line, "\4BLOAD "))
        run_bload(basic, line + strlen("\4BLOAD "));
    else if (g_str_equal(line, "\4PR#3") || g_str_equal(line, "\25"))
        basic->machine->columns80 = basic->machine->store80 = *line == '\4';
    else
        g_string_append_printf(basic->output, "%s\n", line);
}

static void run_assignment(Basic *basic)
{
    int name = *basic->at++ - 'A';
    gboolean is_string = take(basic, "$");

    expect(basic, "=");
    Value value = evaluate(basic, 0);

    require(name >= 0 && name < 26 && is_string == (value.string != NULL), "TYPE MISMATCH");
    if (is_string)
        basic->strings[name] = value.string;
    else
        basic->numbers[name] = value.number;
}

static void run_statement(Basic *basic)
{
    if (take(basic, "IF")) {
        gboolean holds = evaluate(basic, 0).number != 0;

        expect(basic, "THEN");
        basic->at += holds ? 0 : strcspn(basic->at, "\n");
    } else if (take(basic, "REM")) {
        basic->at += strcspn(basic->at, "\n");
    } else if (take(basic, "POKE")) {
        int address = (int)evaluate(basic, 0).number;

        expect(basic, ",");
        basic->machine->cpu.write(&basic->machine->cpu, address, (int)evaluate(basic, 0).number);
    } else if (take(basic, "CALL")) {
        machine_call(basic->machine, (int)evaluate(basic, 0).number, 3, 0x9D, 0x55);
    } else if (take(basic, "PRINT")) {
        run_print(basic);
    } else if (!take(basic, "HOME")) {
        run_assignment(basic);
    }
}

gboolean basic_run(Basic *basic)
{
    for (;;) {
        basic->at += strspn(basic->at, ":\n0123456789");
        if (!*basic->at || take(basic, "WAIT49152,128"))
            return *basic->at != '\0';
        run_statement(basic);
    }
}
