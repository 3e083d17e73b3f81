; The start of a boot block. It loads the rest of both boot blocks, and goes on at `start`.
; The firmware has put the unit in X.

        .org $0800
        .byte 1             ; The Disk II's ROM loads this sector alone, and others look for it.
entry:  stx unit
        txa
        lsr
        lsr
        lsr
        lsr
        and #7
        ora #$C0
        sta read_vector+1
        ldy #0
        sty buffer
.if BY_DRIVER
        sty read_vector
.if BY_ROM
        sty way
.endif
        dey                 ; The slot's last byte leads to the driver. A Disk II has none.
        lda (read_vector),y
        sta read_vector
.endif
.if BY_ROM
.if BY_DRIVER
        bne @rest
        lda #WAY_FLOPPY
        sta way
        iny
.endif
        sty head
        lda PHASE_OFF,x
        lda #$60
        sta entry
        lda #ROM_READ
        sta read_vector
        lda #$09
        sta page
        lda #2              ; The second half of block 0.
        jsr read_sector
.endif
@rest:  lda #$0A
        sta page
        ldx #0
        lda #1
        jsr read_block
        jmp start

        .include "drive.s"
.if BY_ROM
        .assert read_block <= $0900, error, "the first sector must be able to read the second"
.endif
