; Boots from a Disk II in any slot, and reads ProDOS blocks. The boot ROM reads the sectors; the head
; is moved here. boot-device.s has the same routines for a hard disk.

; The boot ROM's variables.
page        = $27           ; Where the next block goes.
rom_slot    = $2B           ; Times 16.
rom_sector  = $3D           ; Physical.
rom_track   = $41
ROM_READ    = $5C           ; In the slot's page. It ends by jumping to $0801.

read_vector = $D0
head        = $D2           ; In half tracks.
goal        = $D3
block       = $D4

PHASE_OFF   = $C080
PHASE_ON    = $C081
MOTOR_OFF   = $C088
MOTOR_ON    = $C089

; In ticks.
BLOCK_TIME  = 14            ; From 12 to 18, by how much of a turn is lost at each new track.
STEP_TIME   = 5
START_TIME  = 128

.macro start_drive
        ldx rom_slot
        lda MOTOR_ON,x
        lda #START_TIME
        jsr pause
.endmacro

.macro stop_drive
        ldx rom_slot
        lda MOTOR_OFF,x
.endmacro

        .org $0800
        .byte 1             ; The ROM loads this sector alone.

; Once the first byte is an RTS, the ROM's reader can be called as a subroutine.
entry:  lda #$60
        sta entry
        ldx rom_slot
        lda PHASE_OFF,x
        txa
        lsr
        lsr
        lsr
        lsr
        ora #$C0
        sta read_vector+1
        lda #ROM_READ
        sta read_vector
        lda #2              ; The second half of block 0.
        jsr read_sector
        ldx #0
        stx head
        lda #1
        jsr read_block
        jmp start

; Reads block X*256+A to the next two pages. Block 0 stands for zeros.
read_block:
        sta block
        txa
        lsr                 ; The block's ninth bit goes to the carry.
        lda block
        bne @seek
        bcc clear_block
@seek:  ror
        lsr
        lsr
        jsr seek
        lda #BLOCK_TIME
        jsr spend
        lda block           ; Blocks 0 to 7 of a track start at sectors 0, 4, 8, 12, 1, 5, 9, 13.
        and #7
        cmp #4
        and #3
        php
        asl
        plp
        rol
        pha
        jsr read_sector
        pla
        ora #2
read_sector:
        sta rom_sector
        ldx rom_slot
        jmp (read_vector)

; Moves the head to track A, half a track at a time.
seek:   sta rom_track
        asl
        sta goal
@step:  lda head
        cmp goal
        beq @done
        inc head
        bcc @pull
        dec head
        dec head
@pull:  lda head
        and #3
        asl
        ora rom_slot
        tax
        lda PHASE_ON,x
        lda #STEP_TIME
        jsr pause
        lda PHASE_OFF,x
        jmp @step
@done:  rts

        .include "boot-common.s"
        .assert * <= $0900, error, "the loader must fit in the boot sector"
