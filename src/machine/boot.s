; The boot block of a show, an animation or the receiver. It boots from a Disk II or any block
; device, and starts the program that is in the disk's system file. boot.c fills in where that is.

BY_ROM      = 1
BY_DRIVER   = 1
IS_SYSTEM_FILE = 0
.macro count_wait
.endmacro

        .include "names.s"
        .include "booting.s"

start:  lda #>SYSTEM
        sta page
@block: lda first_block
        ldx #0
        jsr read_block
        inc first_block
        dec block_count
        bne @block
        lda SYSTEM+6
        cmp #SYSTEM_MARK
        bne @gone
        jmp SYSTEM+3
@gone:  jsr stop_drive
        ldy #@end-@words-1
@letter:
        lda @words,y
        ora #$80
        sta TEXT+$1A8,y
        dey
        bpl @letter
@halt:  bmi @halt
@words: .byte "THE SYSTEM FILE IS GONE"
@end:

        .res $09FE-*
first_block: .byte 0
block_count: .byte 0
