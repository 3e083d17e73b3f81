
; These routines are free for any use. Each takes:
;   A  the page: $20 or $40
;   X  how far the left of the screen is into the map, in
;      steps of 7 pixels
;   Y  the row of the map that is at the top
; They keep no register, and use $06-$09 and $FA-$FD.
;   @draw   draws a screenful
;   @slide  draws only what differs from what that page
;           was last given. Erase any sprites first

@line = $06
@bits = $08
@cells = $FA
@col = $FC
@end = $FD

@top:   .byte 0         ; Yours to set are the first row,
@foot:  .byte 192       ; the row below the last,
@base:  .byte <@map     ; and a map of the same size
        .byte >@map

@draw:
        clc
        bcc @begin
@slide:
        sec
@begin:
        sta @page
        stx @new
        sty @down
        ror @some
        ldx #0
        cmp #$40
        bne @which
        inx
@which:
        lda @lefts,x
        sta @old
        lda @new
        sta @lefts,x
        tya
        cmp @tops,x
        sta @tops,x
        beq @same
        lsr @some
@same:
%if aux
        lda $C018
        pha
        sta $C000       ; 80STORE would choose the bank
%end
        lda @base
        sta @cells
        lda @base+1
        sta @cells+1
        lda @top
        sta @row
@seek:
        dey
        cpy #$FF
        beq @band
        jsr @below
        jmp @seek

; One row of tiles, in 20 strips.
@band:
        lda @down
        cmp #@tall
        bcs @done
        lda @row
        cmp @foot
        bcs @done
        adc #@high
        bcs @cut
        cmp @foot
        bcc @whole
@cut:
        lda @foot
@whole:
        sta @end
        lda #19
        sta @strip
@each:
        jsr @try
        dec @strip
        bpl @each
        lda @end
        sta @row
        inc @down
        jsr @below
        jmp @band
@done:
%if aux
        pla
        bpl @exit
        sta $C001
@exit:
%end
        rts

@below:
        lda @cells
        clc
        adc #<@wide
        sta @cells
        lda @cells+1
        adc #>@wide
        sta @cells+1
        rts

; A is where the screen starts. Gives the tile of a strip
; in A, and where the strip is in it in X.
@look:
        clc
        adc @strip
        tay
        and #@parts-1
        asl
        tax
%if halves
        tya
        lsr
%if quarters
        lsr
%end
        tay
%end
        lda (@cells),y
        rts

@try:
        lda @old
        jsr @look
        sta @tile
        stx @part
        lda @new
        jsr @look
        bit @some
        bpl @paint
        cmp @tile
        bne @paint
        cpx @part
        bne @paint
        rts
@paint:
        sta @tile
        stx @part
        lda @strip
        asl
        sta @col
%if aux
        lda #<@aux
        ldx #>@aux
        sta $C005
        jsr @copy
        sta $C004
        lda #<@main
        ldx #>@main
%else
        lda #<@tiles
        ldx #>@tiles
%end
@copy:
        ldy @tile
        clc
        adc @atlo,y
        sta @bits
        txa
        adc @athi,y
        sta @bits+1
        lda @part
        ldx @row
@more:
        clc
        adc @bits
        sta @bits
        bcc @rest
        inc @bits+1
@rest:
        lda @rowlo,x
        clc
        adc @col
        sta @line
        lda @rowhi,x
        ora @page
        sta @line+1
        ldy #0
        lda (@bits),y
        sta (@line),y
        iny
        lda (@bits),y
        sta (@line),y
        lda #@parts*2
        inx
        cpx @end
        bne @more
        rts

@lefts: .byte 0,0       ; What each page was last given
@tops:  .byte $FF,$FF
@page:  .byte 0
@new:   .byte 0
@old:   .byte 0
@down:  .byte 0
@some:  .byte 0
@row:   .byte 0
@strip: .byte 0
@tile:  .byte 0
@part:  .byte 0
