; Unpacks one bank of an Extasie picture at `from`, to `to` on the page whose high byte is in
; `hidden`. It starts at `unpack`, and runs on into the code that follows it.

fetch:  lda (from),y
        inc from
        bne @done
        inc from+1
@done:  rts

; Stores A, and moves `to` down a row.
plot:   sta (to),y
        lda to+1
        clc
        adc #4
        sta to+1
        eor hidden
        and #$60
        beq @done
        lda to              ; The next eight rows: $2000 back, and $80 on.
        adc #$80
        sta to
        lda to+1
        adc #$E0
        sta to+1
        and #4
        beq @done
        eor to+1            ; The next third of the screen: $400 back, and 40 on.
        sta to+1
        lda to
        adc #40-1           ; The carry is set.
        cmp #3*40
        bcc @third
        sbc #3*40-1         ; The next column.
        dec columns
@third: sta to
@done:  rts

; Runs and literals fill the bank column by column. Y stays 0.
unpack: lda #39
        sta columns
@record:
        jsr fetch
        cmp #$80
        and #$7F
        tax
        bcc @literal
        jsr fetch
        sta run
@repeat:
        lda run
        jsr plot
        dex
        bne @repeat
        beq @more
@literal:
        jsr fetch
        jsr plot
        dex
        bne @literal
@more:  bit columns
        bpl @record
