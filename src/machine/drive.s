; Reads blocks from the disk that the program came from. A program sets BY_ROM to read a Disk II, and
; BY_DRIVER to read any block device. With IS_SYSTEM_FILE it can also have ProDOS read.

STEP_WAITS  = 5
START_WAITS = 128

.if BY_ROM
; The ROM's reader is a subroutine while $0801 is an RTS. It reads one sector while $0800 is 1.
read_sector:
        sta rom_sector
        lda page
        sta rom_buffer+1
        inc page
        ldx rom_slot
.if IS_SYSTEM_FILE          ; Those two bytes are not this program's.
        lda $0800
        pha
        lda $0801
        pha
        lda #1
        sta $0800
        lda #$60
        sta $0801
        jsr call_reader
        pla
        sta $0801
        pla
        sta $0800
        rts
.endif
.endif
call_reader:
        jmp (read_vector)

; Reads block X*256+A to `page`, and adds 2 to that. Block 0 stands for zeros. Like the Disk II's
; ROM, it tries for ever.
read_block:
        sta wanted
        stx wanted+1
        ora wanted+1
        bne @again
; A is 0.
        tay
        jsr @clear
@clear: sta (buffer),y
        iny
        bne @clear
        inc page
        rts
@again:
.if IS_SYSTEM_FILE
        bit way
        bpl @booted
        lda unit
        sta @request+1
        ldx #3
@copy:  lda buffer,x
        sta @request+2,x
        dex
        bpl @copy
        jsr MLI
        .byte $80           ; READ_BLOCK
        .word @request
        jmp @check
@request:
        .byte 3, 0, 0, 0, 0, 0
@booted:
.endif
.if BY_DRIVER
.if BY_ROM
        bit way
        bvs read_floppy
.endif
        ldx #3              ; A driver may change its parameters.
@give:  lda buffer,x
        sta driver_buffer,x
        dex
        bpl @give
        lda #1              ; To read.
        sta command
        lda unit
        sta driver_unit
        jsr call_reader
@check: bcs @again
        inc page
        inc page
        rts
.endif

.if BY_ROM
; The ROM reads the sectors, and the head is moved here, half a track at a time.
read_floppy:
.if IS_SYSTEM_FILE
        lda is_stopped
        beq @turning
        jsr start_drive
@turning:
.endif
        lda wanted+1
        lsr
        lda wanted
        ror
        lsr
        lsr
        sta rom_track
        asl
        sta goal
@step:  lda head
        cmp goal
        beq @there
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
        lda #STEP_WAITS
        jsr wait
        lda PHASE_OFF,x
        jmp @step
@there: lda wanted          ; Blocks 0 to 7 of a track start at sectors 0, 4, 8, 12, 1, 5, 9, 13.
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
        jmp read_sector

start_drive:
.if IS_SYSTEM_FILE
        lda #0
        sta is_stopped
        count_turn
.endif
        ldx rom_slot
        lda MOTOR_ON,x
        lda #START_WAITS
; Waits A times 1/256 second. Keeps X.
wait:   pha
        jsr wait_once
        pla
        sec
        sbc #1
        bne wait
        rts
.endif

wait_once:
.if IS_SYSTEM_FILE
        ldy rom_slot        ; Touching the drive keeps a fast processor at 1 MHz.
        lda DRIVE_DATA,y
.endif
        ldy #231            ; At 17 cycles each.
@spin:  jsr waited
        dey
        bne @spin
        count_wait
waited: rts

.if BY_ROM
stop_drive:
.if BY_DRIVER
        lda way
        cmp #WAY_FLOPPY
        bne waited
        sta is_stopped
.endif
        ldx rom_slot
        lda MOTOR_OFF,x
        rts
.endif
