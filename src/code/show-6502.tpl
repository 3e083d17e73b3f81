
; These routines are free for any use. Each takes a page in A,
%if blocks
; $04 or $08, keeps no register, and turns 80STORE off.
%else
; $20 or $40, keeps no register, and turns 80STORE off.
%end
;   @load  copies the picture there
;   @show  also shows that page, in the picture's mode

@src = $06
@dest = $08

@show:
        pha
        jsr @load
        pla
%if blocks
        cmp #$08
%else
        asl
        asl
%end
        lda #0
        rol
        tax
        sta $C054,x
        ldx #0
@throw:
        ldy @soft,x
        beq @shown
        sta $C000,y
        inx
        bne @throw
@shown:
        rts

@load:
        sta $C000
%if aux
        php
        sei
        pha
        ldx #<@aux
        ldy #>@aux
        sta $C005       ; Write to the aux bank
        jsr @copy
        sta $C004
        pla
        plp
%end
        ldx #<@main
        ldy #>@main
@copy:
        stx @src
        sty @src+1
        sta @dest+1
        ldy #0
        sty @dest
%if blocks
        ldx #4
@byte:
        tya             ; The screen holes belong to the cards
        and #$78
        cmp #$78
        beq @hole
        lda (@src),y
        sta (@dest),y
@hole:
        iny
%else
        ldx #$20
@byte:
        lda (@src),y
        sta (@dest),y
        iny
%end
        bne @byte
        inc @src+1
        inc @dest+1
        dex
        bne @byte
        rts
