; What both loaders need. The machine has no clock, so whatever takes time adds it to `clock`, in
; ticks of 1/256 second.

clock       = $D5           ; Three bytes: ticks, then seconds.

; A is 0.
clear_block:
        tay
        jsr @page
@page:  sta (page-1),y
        iny
        bne @page
        inc page
        rts

; Waits A ticks. Keeps X.
pause:  pha
        ldy #232            ; At 17 cycles each.
@spin:  jsr spent
        dey
        bne @spin
        lda #1
        jsr spend
        pla
        sec
        sbc #1
        bne pause
        rts

; Counts A ticks. Keeps X and Y.
spend:  clc
        adc clock
        sta clock
        bcc spent
        inc clock+1
        bne spent
        inc clock+2
spent:  rts
