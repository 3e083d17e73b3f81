; For a program that keeps time: finds out how fast the screen, the processor and the drive are, and
; reads the settings. It follows startup.s.

SETTINGS    = $0200         ; A copy of the last page of the boot blocks.
SIGNATURE   = SETTINGS+$C0

NTSC_ROUNDS = 17030/ROUND
NTSC_TICKS  = 20
PAL_TICKS   = 24
SLOW_DOWN   = $C0EC         ; Of a IIc's drive. A fast processor then keeps to 1 MHz for 50 ms.
TRIALS      = 6

.macro count_cycles cycles
        lda #<((cycles)/ROUND)
        ldy #>((cycles)/ROUND)
        jsr spend
.endmacro

.macro count_wait
        lda #5
        jsr pass_ticks
.endmacro

; Half a turn of the disk goes by before the first sector comes.
.macro count_turn
        lda #SECOND/10
        jsr pass_ticks
.endmacro

; X*256+A points to the first four letters of the settings.
measure:
        sta from
        stx from+1
        jsr measure_screen
        jsr measure_drive
        lda #>PAGE2
        sta page
        lda #1
        ldx #0
        jsr read_block
        ldy #0
@copy:  lda PAGE2+$100,y
        sta SETTINGS,y
        iny
        bne @copy
        ldy #3
@check: lda (from),y
        cmp SIGNATURE,y
        bne @elsewhere
        dey
        bpl @check
        jmp restart_clock
@elsewhere:
        give_up "THIS RUNS ONLY FROM ITS OWN DISK"

time_frame:
        jsr wait_for_blank
        jsr wait_for_blank
        stx frame_size
        sty frame_size+1
        rts

; The picture has 192 lines. At 60 Hz the blank has 70, and at 50 Hz it has 120.
measure_screen:
        lda #NTSC_TICKS
        sta period
        lda #<NTSC_ROUNDS
        sta frame_size
        lda #>NTSC_ROUNDS
        sta frame_size+1
        lda ROM_KIND
        cmp #KIND_IIE
        bne @done
        lda ROM_IIC
        beq @iic
        jsr time_frame
        jsr wait_for_blank
        jsr wait_for_picture
        stx scratch         ; Is the blank more than a third?
        sty scratch+1
        txa
        asl
        tax
        tya
        rol
        tay
        txa
        adc scratch
        tax
        tya
        adc scratch+1
        cpx frame_size
        sbc frame_size+1
        bcs @pal
@done:  rts
; A IIc tells only when the blank starts, so the frame is timed at a known speed.
@iic:   jsr wait_for_blank
        bit SLOW_DOWN
        jsr wait_for_blank
        stx scratch
        sty scratch+1
        ldx #4              ; Until the processor is fast again.
@rest:  txa
        pha
        jsr wait_for_blank
        pla
        tax
        dex
        bne @rest
        jsr time_frame
        lda scratch+1       ; 1,064 rounds at 60 Hz, and 1,267 at 50.
        cmp #4
        bne @done
        lda scratch
        cmp #<1166
        bcc @done
@pal:   lda #PAL_TICKS
        sta period
        rts

; A block that is read from the start of a blank ends some way into a frame. If that is always the
; same, the drive is solid-state, and this is the time that it takes. A disk that turns is taken to
; need 2 frames a block. A 5.25-inch one takes 70 ms, which is 4.25 frames at 60 Hz and 3.5 at 50.
measure_drive:
        lda frame_size
        sta read_cost
        lda frame_size+1
        sta read_cost+1
        bit way
        bvc @device
        lsr read_cost+1
        ror read_cost
        lda period
        cmp #PAL_TICKS
        beq @three
        lsr read_cost+1
        ror read_cost
        jsr @add_frame
@three: jsr @add_frame
@turns: jsr @add_frame
@add_frame:
        clc
        lda read_cost
        adc frame_size
        sta read_cost
        lda read_cost+1
        adc frame_size+1
        sta read_cost+1
        rts

@device:
        lda ROM_KIND
        cmp #KIND_IIE
        beq @trials
        lsr read_cost+1     ; With nothing to go by, it is taken for a memory card.
        ror read_cost
        rts
@trials:
        jsr @try            ; The first may have to wake the drive.
        lda #TRIALS
        sta scratch+3
        jsr @try
        stx read_cost
        sty read_cost+1
@again: jsr @try
        txa                 ; Within 64 rounds of the first?
        sec
        sbc read_cost
        tax
        tya
        sbc read_cost+1
        cpx #256-64
        adc #0
        bne @uneven
        txa
        adc #63
        bmi @uneven
        dec scratch+3
        bne @again
        lda frame_size      ; What was waited is what was left of the frame.
        sec
        sbc read_cost
        sta read_cost
        lda frame_size+1
        sbc read_cost+1
        sta read_cost+1
        bit scratch+2
        bmi @add_frame
        rts
@uneven:
        lda #0
        sta read_cost
        sta read_cost+1
        beq @turns

; Only a IIc can tell whether a whole frame went by, as it does over its drive cable.
@try:   jsr wait_for_blank
        lda #0
        sta scratch+2
        ldx ROM_IIC
        bne @read
        sta C_IOU_ON
        sta C_BLANK_ON
        sta C_RESET
@read:  lda #>PAGE2
        sta page
        lda #VOLUME_KEY
        ldx #0
        jsr read_block
        ldx ROM_IIC
        bne @rest
        lda BLANK
        sta scratch+2
@rest:  jmp wait_for_blank
