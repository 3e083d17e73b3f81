; The viewer for a slide show that leaves no room for a system file. It fits in the boot blocks, and
; so does less than viewer.s: any key goes on, and time is counted in cycles of 1 MHz. FLOPPY is 1
; for a Disk II, or 0 for a block device.

BY_ROM      = FLOPPY
BY_DRIVER   = !FLOPPY
IS_SYSTEM_FILE = 0
FOLDERS     = !FLOPPY

        .include "names.s"
        .include "slide-names.s"

found       = $EC           ; A bit for each picture of this round.
clock       = due           ; In 1/256 second.

FLOPPY_BLOCK_CYCLES = 64000
DEVICE_BLOCK_CYCLES = 8000

.macro count_cycles cycles
        lda #(cycles)/WAIT_CYCLES
        jsr spend
.endmacro

.macro count_wait
        lda #1
        jsr spend
.endmacro

.macro count_block_work
        lda kind
        and #KIND_PACKED
        ora #RAW_CYCLES/WAIT_CYCLES
        jsr spend
.endmacro

        .include "booting.s"
        .include "video.s"

start:  sei
        jsr start_video
        ldy #0
        sty started
.if FLOPPY
        lda #>DIRECTORY     ; It stays in memory, to spare the head the way back to track 0.
        sta page
        lda #VOLUME_KEY
@read:  pha
        ldx #0
        jsr read_block
        pla
        clc
        adc #1
        cmp #VOLUME_KEY+4
        bne @read
.else
        copy_tables
.endif
round:  lda #0
        sta found
        jsr show_volume
        lsr found
        bne round
.if FLOPPY
        jsr stop_drive
.endif
@halt:  jmp @halt           ; One picture, or none, needs no more reading.

show_picture:
        sec
        rol found
        jsr load
        jsr choose_mode
        jsr draw
        lda started
        beq @show
@linger:
        lda KEYBOARD
        bmi @show
        jsr wait_once
        lda delay
        ora delay+1
        beq @linger
        lda clock+1
        cmp delay
        lda clock+2
        sbc delay+1
        bcc @linger
@show:  sta KEY_STROBE
        jsr wait_for_blank
        jsr present
        sty clock
        sty clock+1
        sty clock+2
        rts

read_timed:
        jsr read_block
        lda #(FLOPPY*FLOPPY_BLOCK_CYCLES+(1-FLOPPY)*DEVICE_BLOCK_CYCLES)/WAIT_CYCLES
spend:  clc
        adc clock
        sta clock
        bcc @done
        inc clock+1
        bne @done
        inc clock+2
@done:  rts

        .include "slides.s"

        .res $0BC0-RECORDS-*
checks: .res RECORDS
        .res 6
delay:  .word 0
modes:  .res RECORDS
        .res $0C00-*
