/* Finds the shortest path through the data, in bits.
 *
 * A step of the path is some literals, or a chain: a match at a new distance, and then by turns the
 * bytes that differ at that distance, as literals, and those that agree, as a repeat. So a chain is
 * told by its start, its distance and its end. Each distance keeps only its cheapest one. */
#include "formats/zx02-stream.h"

#include "base/bytes.h"

enum {
    LONGEST = MP_ZX02_LONGEST,
    FOLLOWED = 64,
    NEVER = G_MAXINT / 4,
};

/* The cheapest way to some position, by its last step. */
typedef struct {
    int cost, start;
    int distance; /* 0 for literals. */
} Step;

typedef struct {
    int cost, start, end;
    int run;                    /* Where the bytes began to agree. */
    int cost_before, run_chain; /* Of the chain that could repeat there; and its start. */
} Chain;

typedef struct {
    const guint8 *data;
    int size;
    Step *matched, *best; /* By position: ending in a chain, and ending in anything. */
    Chain *chains;        /* By distance. */
    guint8 number_costs[LONGEST + 1];
} Search;

static int measure_literals(const Search *search, int count)
{
    return count > LONGEST ? NEVER : 1 + search->number_costs[count] + 8 * count;
}

/* For each longest length, the cheapest new match up to `end`, but for its distance. */
static void price_new_matches(const Search *search, int end, Step offers[LONGEST + 1])
{
    offers[0] = (Step){NEVER};
    for (int length = 1; length <= MIN(LONGEST, end - 1); length++) {
        int cost = search->best[end - length].cost +
                   search->number_costs[length > 1 ? length - 1 : LONGEST];

        offers[length] =
            cost < offers[length - 1].cost ? (Step){cost, end - length} : offers[length - 1];
    }
}

static gboolean agrees(const guint8 *data, int at, int distance)
{
    return at >= distance && data[at] == data[at - distance];
}

/* The byte before `end` agrees with the one at `distance`. */
static inline void extend_chain(Search *search, int distance, int end, const Step *offers)
{
    Chain *chain = search->chains + distance;

    if (!agrees(search->data, end - 2, distance)) {
        chain->run = end - 1;
        chain->cost_before = chain->cost + measure_literals(search, chain->run - chain->end);
        chain->run_chain = chain->start;
    }
    int length = end - chain->run;
    const Step *offer = offers + MIN(length, LONGEST);
    int anew = offer->cost + 8 + search->number_costs[(distance - 1) / MP_ZX02_STEP + 1],
        again = length > LONGEST ? NEVER : chain->cost_before + 1 + search->number_costs[length];

    chain->cost = MIN(anew, again);
    chain->start = anew < again ? offer->start : chain->run_chain;
    chain->end = end;
}

static void reach_by_literals(Search *search, int end)
{
    Step *best = search->best + end;

    *best = search->matched[end];
    for (int count = 1; count <= MIN(LONGEST, end); count++) {
        int cost = search->matched[end - count].cost + measure_literals(search, count);

        if (cost < best->cost)
            *best = (Step){cost, end - count};
    }
}

/* Where each value has been so far, as the positions after it. */
typedef struct {
    int counts[256];
    guint16 ends[256][MP_ZX02_LARGEST];
} Places;

static void reach_by_chains(Search *search, int end, const guint16 *earlier, int count,
                            const Step *offers)
{
    Step cheapest = search->matched[end];

    for (int i = count; i-- > 0;) {
        int distance = end - earlier[i];
        const Chain *chain = search->chains + distance;

        extend_chain(search, distance, end, offers);
        if (chain->cost < cheapest.cost)
            cheapest = (Step){chain->cost, chain->start, distance};
    }
    search->matched[end] = cheapest;
}

static void follow_match(Search *search, int end, int distance, const Step *offers)
{
    if (distance > 0 && agrees(search->data, end - 2, distance) &&
        agrees(search->data, end - 1, distance))
        reach_by_chains(search, end, &(guint16){end - distance}, 1, offers);
}

/* Two bytes that are both inside runs of their value can neither start nor end a match. Passing
 * over such pairs spares most of the work on plain areas. But a long match has to be cut somewhere,
 * so distance 1 and those that were lately the cheapest are followed through them. */
static void find_path(Search *search)
{
    g_autofree Places *places = g_new0(Places, 2); /* All; and those at the edge of a run. */
    int recent[FOLLOWED] = {0}, newest = 0;

    /* The stream starts as if a match at distance 1 had just ended. */
    for (int distance = 2; distance <= search->size; distance++)
        search->chains[distance].cost = NEVER;
    for (int end = 1; end <= search->size; end++) {
        int value = search->data[end - 1];
        gboolean inside =
            end < search->size && agrees(search->data, end - 1, 1) && agrees(search->data, end, 1);
        Step offers[LONGEST + 1];

        price_new_matches(search, end, offers);
        search->matched[end].cost = NEVER;
        for (int i = -1; inside && i < FOLLOWED; i++)
            follow_match(search, end, i < 0 ? 1 : recent[i], offers);
        reach_by_chains(search, end, places[inside].ends[value], places[inside].counts[value],
                        offers);
        reach_by_literals(search, end);
        if (search->matched[end].distance != recent[newest]) {
            newest = (newest + 1) % FOLLOWED;
            recent[newest] = search->matched[end].distance;
        }
        for (int i = 0; i < 2 - inside; i++)
            places[i].ends[value][places[i].counts[value]++] = end;
    }
}

typedef struct {
    GByteArray *out;
    guint flag_byte; /* Where the flags are going. */
    int flags_left;
} Writer;

static void write_flag(Writer *writer, int flag)
{
    if (writer->flags_left == 0) {
        writer->flag_byte = writer->out->len;
        writer->flags_left = 8;
        mp_append8(writer->out, 0);
    }
    writer->out->data[writer->flag_byte] |= flag << --writer->flags_left;
}

/* All of a number but its first flag, which is whether it is above 1. */
static void write_digits(Writer *writer, int number)
{
    for (int bit = (int)g_bit_storage(number) - 2; bit >= 0; bit--) {
        write_flag(writer, number >> bit & 1);
        write_flag(writer, bit > 0);
    }
}

static void write_number(Writer *writer, int number)
{
    write_flag(writer, number > 1);
    write_digits(writer, number);
}

/* Literals, or without `bytes` a repeat. The first needs no flag. */
static void write_run(Writer *writer, const guint8 *bytes, int count)
{
    if (writer->out->len > 0)
        write_flag(writer, 0);
    write_number(writer, count);
    g_byte_array_append(writer->out, bytes, bytes ? count : 0);
}

static void write_new_match(Writer *writer, int distance, int length)
{
    int number = length > 1 ? length - 1 : LONGEST;

    write_flag(writer, 1);
    write_number(writer, (distance - 1) / MP_ZX02_STEP + 1);
    mp_append8(writer->out, (distance - 1) % MP_ZX02_STEP * 2 + (number > 1));
    write_digits(writer, number);
}

static void write_step(Writer *writer, const guint8 *data, Step step, int end)
{
    for (int at = step.start, next = at; at < end; at = next) {
        gboolean matches = step.distance && agrees(data, at, step.distance);

        while (next < end && (!step.distance || agrees(data, next, step.distance) == matches))
            next++;
        if (matches && at == step.start)
            write_new_match(writer, step.distance, next - at);
        else
            write_run(writer, matches ? NULL : data + at, next - at);
    }
}

GBytes *mp_zx02_pack(const guint8 *data, int size)
{
    g_autofree Step *matched = g_new0(Step, size + 1), *best = g_new0(Step, size + 1),
                    *path = g_new(Step, size + 1);
    g_autofree Chain *chains = g_new0(Chain, size + 1);
    Search search = {data, size, matched, best, chains};
    Writer writer = {g_byte_array_new()};
    int count = 1;

    for (int number = 1; number <= LONGEST; number++)
        search.number_costs[number] = 2 * g_bit_storage(number) - 1;
    find_path(&search);
    /* Backward. Only a chain can come before literals. */
    for (path[0] = (Step){.start = size, .distance = 1}; path[count - 1].start > 0; count++)
        path[count] = (path[count - 1].distance ? best : matched)[path[count - 1].start];
    while (--count > 0)
        write_step(&writer, data, path[count], path[count - 1].start);
    write_flag(&writer, 1);
    write_number(&writer, LONGEST);
    return g_byte_array_free_to_bytes(writer.out);
}
