; What our programs share: the zero page from $D0 to $DF and from $F0 on, and the machine's addresses.
; $E0 to $EF are each program's own.

; The Disk II's ROM's variables.
rom_buffer  = $26
rom_slot    = $2B           ; Times 16.
rom_sector  = $3D           ; Physical.
rom_track   = $41
ROM_READ    = $5C           ; In the slot's page. It ends by jumping to $0801.

; A block driver's parameters.
command     = $42
driver_unit = $43
driver_buffer = $44
driver_block = $46

read_vector = $D0           ; The boot ROM's reader, or the block driver.
unit        = $D2           ; The drive in bit 7, and the slot times 16.
way         = $D3           ; Bit 7: ProDOS does the reading. Bit 6: the drive is a Disk II.
buffer      = $D4           ; Always 0, so that with the next byte it is an address.
page        = $D5           ; Where the next block goes.
wanted      = $D6           ; The block that is being read.
not_gs      = $D8           ; In bit 7.
mode        = $D9
hidden      = $DA           ; The high byte of the page that is not on display.
head        = $DB           ; Of a Disk II, in half tracks.
goal        = $DC
gs_speed    = $DD           ; As it was.
has_ram     = $DE           ; Bit 7: ProDOS has an empty /RAM, which we write over.
paused      = $DF           ; In bit 7.

from        = $E0
to          = $E2

; Work is counted in rounds of 16 cycles, and time in ticks of 1/1200 second. pace.h has the same.
frame_size  = $F0           ; The rounds that this processor makes in a video frame.
period      = $F2           ; The ticks of a video frame.
spent       = $F3           ; Three bytes: the rounds since the last blank that was counted.
due         = $F6           ; Three bytes, signed: the ticks that are left to wait.
read_cost   = $F9           ; The rounds that a block takes.
scratch     = $FB           ; Four bytes.
is_stopped  = $FF           ; Not 0 while a Disk II stands still.

ROUND       = 16
SECOND      = 1200
WAIT_CYCLES = 3990          ; Of wait_once: 1/256 second.

WAY_FLOPPY  = $40
WAY_PRODOS  = $80

; boot.c and the descriptors of the modes have the same numbers.
MODE_COLOR  = 1
MODE_MONO   = 2
MODE_MIXED  = 3
MODE_HGR    = 4
MODE_GR     = 5
MODE_DGR    = 6

TEXT        = $0400         ; And lo-res page 1.
TEXT2       = $0800
RESIDENT    = $0C00         ; Where a program runs.
PAGE1       = $2000
PAGE2       = $4000
SYSTEM      = $2000         ; Where ProDOS, or our boot block, loads a program.
SYSTEM_MARK = $4D

MLI         = $BF00
DRIVERS     = $BF10
LAST_UNIT   = $BF30

KEYBOARD    = $C000
STORE80_OFF = $C000
STORE80_ON  = $C001
READ_MAIN   = $C002
READ_AUX    = $C003
WRITE_MAIN  = $C004
WRITE_AUX   = $C005
ZERO_MAIN   = $C008         ; The zero page, the stack and the language card.
ZERO_AUX    = $C009
COLUMNS_40  = $C00C
KEY_STROBE  = $C010
BLANK       = $C019
GS_MONO     = $C021
GS_VIDEO    = $C029
GS_SPEED    = $C036
SHOW_TEXT   = $C051
SHOW_PAGE1  = $C054
SHOW_PAGE2  = $C055
LORES       = $C056
HIRES       = $C057
C_BLANK_OFF = $C05A
C_BLANK_ON  = $C05B
DOUBLE_ON   = $C05E
C_RESET     = $C070
C_IOU_OFF   = $C07E
C_IOU_ON    = $C07F
CARD_READ   = $C080         ; For the second bank at $D000, add 8.
CARD_OFF    = $C082
CARD_WRITE  = $C083
PHASE_OFF   = $C080         ; These five are of a Disk II, by its slot.
PHASE_ON    = $C081
MOTOR_OFF   = $C088
MOTOR_ON    = $C089
DRIVE_DATA  = $C08C

ROM_KIND    = $FBB3
ROM_IIC     = $FBC0         ; 0 on a IIc.
GS_IDENTIFY = $FE1F         ; Clears the carry on a IIgs.
KIND_IIE    = 6             ; Or any later machine.

KEY_LEFT    = $88
KEY_RIGHT   = $95
KEY_ESCAPE  = $9B
KEY_SPACE   = $A0

; A record of a ProDOS directory.
VOLUME_KEY  = 2
RECORD_SIZE = 39
AT_TYPE     = $10
AT_KEY      = $11
AT_END      = $15
AT_AUX      = $1F

; Shows the words, and leaves at the next key.
.macro give_up words
        jsr fail
        .byte words, 0
.endmacro
