; The start of a system file, which ProDOS or our boot block has loaded. It moves what lies between
; begin_resident and the end of leave.s to its place, and goes on at `prepare`. Code before that part
; runs where it was loaded, until a picture is drawn over it.

BY_ROM      = 1
BY_DRIVER   = 1
IS_SYSTEM_FILE = 1

        .include "names.s"

.macro begin_resident
image:
        .org RESIDENT
.endmacro

RAM_UNIT    = $B0
RAM_DRIVER  = DRIVERS+$16
AT_FILE_COUNT = $25         ; In a directory's first block.

        .org SYSTEM
        jmp launched
        jmp booted
        .byte SYSTEM_MARK

launched:
        lda LAST_UNIT
        and #$F0
        sta unit
        lsr
        lsr
        lsr
        lsr
        and #7
        ora #$C0
        sta read_vector+1
        ldy #0
        sty read_vector
        sty buffer
        ldx #WAY_PRODOS
        dey
        lda (read_vector),y
        bne @known
        ldx #WAY_PRODOS|WAY_FLOPPY
@known: stx way

booted: sei
        cld
        ldx #$FF
        txs
        lda #<image
        sta from
        lda #>image
        sta from+1
        lda #>RESIDENT
        sta to+1
        ldy #0
        sty to
        sty has_ram
        sty paused
        sty is_stopped
        ldx #>(resident_end-RESIDENT+$FF)
@move:  lda (from),y
        sta (to),y
        iny
        bne @move
        inc from+1
        inc to+1
        dex
        bne @move
        jsr start_video
        jsr clear_text
        jmp prepare

; For a program that uses aux memory, which is where ProDOS keeps the files of /RAM.
claim_aux:
        bit way
        bpl @done
        lda RAM_DRIVER+1
        cmp #$FF
        bne @done
        jsr MLI
        .byte $80           ; READ_BLOCK
        .word @request
        bcs @done
        lda PAGE2+AT_FILE_COUNT
        bne @taken
        dec has_ram
@done:  rts
@taken: give_up "FIRST EMPTY /RAM"
@request:
        .byte 3, RAM_UNIT
        .word PAGE2, VOLUME_KEY
