/* A US keyboard layout. GTK reads its keys from such a library, and Wine 8 comes without any. */
#include <windows.h>

typedef struct {
    BYTE key, follows_caps_lock;
    WCHAR plain, shifted;
} Key;

static Key keys[64] = {
    {VK_SPACE, 0, ' ', ' '},     {VK_OEM_1, 0, ';', ':'},     {VK_OEM_2, 0, '/', '?'},
    {VK_OEM_5, 0, '\\', '|'},    {VK_OEM_MINUS, 0, '-', '_'}, {VK_OEM_PERIOD, 0, '.', '>'},
    {VK_OEM_COMMA, 0, ',', '<'},
};
static const BYTE modifier_bits[] = {VK_SHIFT, 1, VK_CONTROL, 2, VK_MENU, 4, 0, 0};
static const struct {
    const BYTE *bits;
    WORD most;
    BYTE levels[2];
} modifiers = {modifier_bits, 1, {0, 1}};
static const struct {
    const Key *keys;
    BYTE levels, size;
} key_tables[2] = {{keys, 2, sizeof(Key)}};
static const void *const layout[16] = {&modifiers, key_tables};

__declspec(dllexport) const void *KbdLayerDescriptor(void);

const void *KbdLayerDescriptor(void)
{
    Key *next = keys + 7;

    for (int i = 0; i < 26; i++)
        *next++ = (Key){'A' + i, 1, 'a' + i, 'A' + i};
    for (int i = 0; i < 10; i++)
        *next++ = (Key){'0' + i, 0, '0' + i, ")!@#$%^&*("[i]};
    return layout;
}
