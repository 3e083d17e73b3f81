
/* A job of 0 draws, 1 saves and 2 erases. */
static void @walk(unsigned char job, unsigned char page, int x, int y, unsigned char frame,
    unsigned char *buffer)
{
    static unsigned char line[40];
    static unsigned char i, count, row, bank, banks;
    static const unsigned char *bits, *holes;
    const unsigned char *const *blocks;
    unsigned char *screen;
    unsigned char columns = @cols[frame];
%if blocks
%if aux
    int left = (x + 280) / 2 - 140, first = left < 0 ? -left : 0;
%else
    int left = x, first = left < 0 ? -left : 0;
%end
%else
    int left = (x + 280) / 7 * 2 - 80, first = left < 0 ? -left : 0;
%end
    int end = columns < 40 - left ? columns : 40 - left;
%if shifts
%if blocks
%if aux
    unsigned copy = frame * 4 + (y & 1) * 2 + (x & 1);
%else
    unsigned copy = frame * 2 + (y & 1);
%end
%else
    unsigned copy = frame * 7 + (x + 280) % 7;
%end
%else
    unsigned copy = frame;
%end

    if (x < -280 || x >= 140 || first >= end)
        return;
    count = end - first;
%if blocks
    y = (y - (y & 1)) / 2; /* A byte has two rows of blocks. */
%end
%if aux
    banks = 2;
    memcpy((void *)0x100, @mover, sizeof @mover);
%else
    banks = 1;
%end
%if mask
    blocks = @blocks + copy * 2 * banks;
%else
    blocks = @blocks + copy * banks;
%end
    for (bank = banks; bank-- > 0; ++blocks) {
        bits = blocks[0] + first;
%if mask
        holes = blocks[banks] + first;
%end
        for (row = 0; row < @rows[frame]; ++row, bits += columns, holes += columns) {
%if blocks
            if ((unsigned)(y + row) >= 24)
%else
            if ((unsigned)(y + row) >= 192)
%end
                continue;
            screen = (unsigned char *)((page + @rowhi[y + row]) * 256 + @rowlo[y + row] + left + first);
            if (job == 1) {
                @move(buffer, 0, screen, bank, count);
            } else if (job == 2) {
                @move(screen, bank, buffer, 0, count);
            } else {
%if mask
                @move(line, 0, screen, bank, count);
                for (i = 0; i < count; ++i)
                    line[i] = (line[i] & holes[i]) | bits[i];
%else
                for (i = 0; i < count; ++i)
                    line[i] = bits[i];
%end
                @move(screen, bank, line, 0, count);
            }
            buffer += count;
        }
    }
}

%if blocks
%if shifts
/* x and y count blocks. What is off the screen is left out. */
%else
/* x and y count blocks, and go down to those of a whole byte. What is off the screen is left out. */
%end
%else
%if shifts
/* x counts pixels, 140 to a row. What is off the screen is left out. */
%else
/* x counts pixels, 140 to a row, and goes down to a multiple of 7. What is off the screen is
 * left out. */
%end
%end
void @draw(unsigned char page, int x, int y, unsigned char frame)
{
    @walk(0, page, x, y, frame, 0);
}

/* Copies what the frame would cover to the buffer. */
void @save(unsigned char page, int x, int y, unsigned char frame, unsigned char *buffer)
{
    @walk(1, page, x, y, frame, buffer);
}

/* Puts that back. */
void @erase(unsigned char page, int x, int y, unsigned char frame, unsigned char *buffer)
{
    @walk(2, page, x, y, frame, buffer);
}
