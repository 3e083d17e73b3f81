
/* Copies the picture to a page. */
void @load(unsigned char page)
{
    unsigned char *screen = (unsigned char *)(page * 256);
    unsigned at;

%if aux
    memcpy((void *)0x100, @mover, sizeof @mover);
%if blocks
    for (at = 0; at < 0x400; at += 128)
        @move(screen + at, 1, @aux + at, 0, 120);
%else
    for (at = 0; at < 0x2000; at += 128)
        @move(screen + at, 1, @aux + at, 0, 128);
%end
%end
%if blocks
    for (at = 0; at < 0x400; at += 128)
        @move(screen + at, 0, @main + at, 0, 120);
%else
    for (at = 0; at < 0x2000; at += 128)
        @move(screen + at, 0, @main + at, 0, 128);
%end
}

/* Also shows that page, in the picture's mode. It turns 80STORE off. */
void @show(unsigned char page)
{
    volatile unsigned char *switches = (volatile unsigned char *)0xC000;
    const unsigned char *low;

    switches[0] = 0;
    @load(page);
%if blocks
    switches[0x54 + (page == 0x08)] = 0;
%else
    switches[0x54 + (page == 0x40)] = 0;
%end
    for (low = @soft; *low; ++low)
        switches[*low] = 0;
}
