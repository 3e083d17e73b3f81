; Keeps time by the vertical blanks, which are the same at any speed of the processor. No blank can
; be seen during work, so work is estimated in `spent`. The next blank that is seen then shows how
; many went by, even if the estimate is out by a third of a frame. pace.c is a model of this.

SYNC_ROUNDS = 13            ; That `sync` takes beside its wait.

; Counts Y*256+A rounds. Keeps X.
spend:  clc
        adc spent
        sta spent
        tya
        adc spent+1
        sta spent+1
        bcc @done
        inc spent+2
@done:  rts

read_timed:
        jsr read_block
        lda read_cost
        ldy read_cost+1
        jmp spend

; Takes the whole frames that were spent off what is due.
settle: lda spent
        sec
        sbc frame_size
        tax
        lda spent+1
        sbc frame_size+1
        tay
        lda spent+2
        sbc #0
        bcc settled
        stx spent
        sty spent+1
        sta spent+2
        jsr pass_frame
        jmp settle

pass_frame:
        lda period
; Takes A off what is due.
pass_ticks:
        eor #$FF
        sec
        adc due
        sta due
        bcs settled
        lda due+1
        bne @same
        dec due+2
@same:  dec due+1
settled:
        rts

; Waits for the next blank to start. A II Plus cannot see it, and goes by the estimate alone.
sync:   jsr settle
        lda ROM_KIND
        cmp #KIND_IIE
        beq @watch
        ldx spent
        ldy spent+1
@round: inx
        bne @same
        iny
@same:  cpx frame_size
        tya
        sbc frame_size+1
        bcc @round
        jsr pass_frame
        jmp synced
@watch: jsr wait_for_blank
        txa
        jsr spend
        lda frame_size+1    ; To round to the nearest.
        lsr
        tay
        lda frame_size
        ror
        jsr spend
        jsr settle
synced: lda #SYNC_ROUNDS
        sta spent
        lda #0
        sta spent+1
        sta spent+2
        rts

; From a blank, with nothing due.
restart_clock:
        jsr synced
forgive:
        lda #$FF
        sta due
        sta due+1
        sta due+2
        rts

; Adds Y*256+A ticks to what is due. With bit 7 of Y set, the rest counts 256 times.
add_time:
        ldx #0
        cpy #$80
        bcc @add
        pha
        tya
        and #$7F
        tax
        pla
        tay
        lda #0
@add:   clc
        adc due
        sta due
        tya
        adc due+1
        sta due+1
        txa
        adc due+2
        sta due+2
        rts

; Gives the key that was pressed, or 0. Escape leaves, and P pauses or goes on.
read_key:
        lda KEYBOARD
        bpl @none
        sta KEY_STROBE
        cmp #KEY_ESCAPE
        bne @other
        jmp leave
@other: tax
        and #$DF
        cmp #'P'|$80
        beq toggle_pause
        txa
        rts
@none:  lda #0
        rts

toggle_pause:
        lda paused
        eor #$80
        sta paused
        lda #0
        rts
