
; @print is free for any use. It writes white letters on
; black, as far as the right edge, and takes:
;   A  the page: $20 or $40
;   X  the left column, from 0 to 39
;   Y  the top row. All rows must be on the screen
;   @text  the address of the letters, which end with 0
; It keeps no register, and uses $06-$09 and $FA-$FD.

@text = $FC             ; Yours to set. It is not changed
@line = $06
@bits = $08
@count = $FA

@print:
        sta @page
        stx @col
        sty @top
%if aux
        lda $C018
        pha
        sta $C000       ; 80STORE would choose the bank
%end
        lda #0
        sta @index
@next:
        lda @col
        cmp #41-@cols
        bcs @done
        ldy @index
        lda (@text),y
        beq @done
        and #$7F
        sec
        sbc #@first
        cmp #@many
        bcs @skip
        tax
        lda @atlo,x
        clc
        adc #<@data
        sta @bits
        lda @athi,x
        adc #>@data
        sta @bits+1
%if aux
        sta $C005
        jsr @glyph
        sta $C004
%end
        jsr @glyph
@skip:
        lda @col
        clc
        adc #@cols
        sta @col
        inc @index
        bne @next
@done:
%if aux
        pla
        bpl @exit
        sta $C001
@exit:
%end
        rts

@glyph:
        ldx @top
        lda #@high
        sta @count
@each:
        lda @rowlo,x
        clc
        adc @col
        sta @line
        lda @rowhi,x
        ora @page
        sta @line+1
        ldy #@cols-1
@byte:
        lda (@bits),y
        sta (@line),y
        dey
        bpl @byte
        lda @bits
        adc #@cols
        sta @bits
        bcc @same
        inc @bits+1
@same:
        inx
        dec @count
        bne @each
        rts

@page:  .byte 0
@col:   .byte 0
@top:   .byte 0
@index: .byte 0
