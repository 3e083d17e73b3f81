
%if blocks
/* What follows is for cc65, and is free for any use. A page is 0x04 or 0x08. */
%else
/* What follows is for cc65, and is free for any use. A page is 0x20 or 0x40. */
%end
#include <string.h>
%if aux

/* Copies up to 128 bytes. It runs in the stack's page, which is in both banks. */
static const unsigned char @mover[] = {
    0x08, 0x78, 0xAD, 0x18, 0xC0, 0x48, 0x8D, 0x00, 0xC0, /* No interrupts, no 80STORE. */
    0x8D, 0x02, 0xC0, 0x8D, 0x04, 0xC0,                   /* The banks to read and write. */
    0xA0, 0x00, 0xB9, 0x00, 0x00, 0x99, 0x00, 0x00, 0x88, 0x10, 0xF7,
    0x8D, 0x02, 0xC0, 0x8D, 0x04, 0xC0,                   /* All as it was. */
    0x68, 0x10, 0x03, 0x8D, 0x01, 0xC0, 0x28, 0x60,
};

static void @move(unsigned char *to, unsigned char to_aux, const unsigned char *from,
    unsigned char from_aux, unsigned char count)
{
    *(unsigned char *)0x10A = 2 + from_aux;
    *(unsigned char *)0x10D = 4 + to_aux;
    *(unsigned char *)0x110 = count - 1;
    *(const unsigned char **)0x112 = from;
    *(unsigned char **)0x115 = to;
    ((void (*)(void))0x100)();
}
%else

#define @move(to, to_aux, from, from_aux, count) memcpy(to, from, count)
%end
