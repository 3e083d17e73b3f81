; Boots from any ProDOS block device, such as a 3.5-inch drive or a hard disk, and reads its blocks.
; boot-floppy.s has the same routines for a Disk II.

; The driver's parameters.
command     = $42
unit        = $43
buffer      = $44
block       = $46

read_vector = $D0
boot_unit   = $D2
page        = $D4           ; Where the next block goes.
wanted      = $DE

.macro start_drive
.endmacro

.macro stop_drive
.endmacro

        .org $0800
        .byte 1             ; The firmware looks for this.

; The firmware has loaded block 0, and X is the unit: the drive in bit 7, and the slot times 16.
entry:  stx boot_unit
        txa
        lsr
        lsr
        lsr
        lsr
        and #7
        ora #$C0
        sta read_vector+1
        ldy #0
        sty read_vector
        sty page-1
        dey                 ; The slot's last byte leads to the driver.
        lda (read_vector),y
        sta read_vector
        lda #$0A
        sta page
        ldx #0
        lda #1
        jsr read_block
        jmp start

; Reads block X*256+A to the next two pages. Block 0 stands for zeros. Like the Disk II's ROM, it
; tries for ever.
read_block:
        sta wanted
        stx wanted+1
        ora wanted+1
        beq clear_block
@again: ldx #0              ; A driver may change its parameters.
        stx buffer
        inx
        stx command         ; To read.
        lda boot_unit
        sta unit
        lda page
        sta buffer+1
        lda wanted
        sta block
        lda wanted+1
        sta block+1
        jsr @driver
        bcs @again
        inc page
        inc page
        rts
@driver:
        jmp (read_vector)

        .include "boot-common.s"
