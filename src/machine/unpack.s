; What a BASIC loader cannot do itself: four programs for $0300, each of $D0 bytes, in the order of
; loader.c. Each takes a file at $4000 to page 1, and leaves 80STORE and hi-res on.
; The last is for lo-res.
;
; CALL 768 fills the aux bank and then the main one. CALL 771 fills the main bank alone.

; Neither Applesoft, DOS 3.3 nor ProDOS uses these.
from        = $06
distance    = $08           ; Less one.
to          = $EB           ; An address, and then 1 for aux or 0 for main.
flags       = $EE
count       = $EF
old         = $FA           ; Like `to`.

PAGE1       = $2000
PACKED      = $4000

STORE80_ON  = $C001
BANK_MAIN   = $C054         ; With 80STORE and hi-res on, this and the next choose page 1's bank.
HIRES_ON    = $C057

; Ends with Y at 0, where it stays.
.macro begin
        .org $0300
        sec
        bcs *+3
        clc
        lda #0
        tay
        sty from
        sty to
        rol
        sta to+2
        lda #>PACKED
        sta from+1
        lda #>PAGE1
        sta to+1
        sta STORE80_ON
        sta HIRES_ON
.endmacro

.scope raw
        begin
bank:   ldx to+2
        sta BANK_MAIN,x
        lda #>PAGE1
        sta to+1
copy:   lda (from),y
        sta (to),y
        iny
        bne copy
        inc from+1
        inc to+1
        bit to+1
        bvc copy
        dec to+2
        bpl bank
        rts
        .res $03D0-*
.endscope

.scope extasie
hidden      = distance
columns     = flags
run         = count

        begin
        lda #>PAGE1
        sta hidden
        lda #2              ; Past the length.
        sta from
bank:   ldx to+2
        sta BANK_MAIN,x
        sty to
        lda hidden
        sta to+1
        bne unpack
        .include "extasie.s"
        dec to+2
        bmi done
        jmp bank
done:   rts
        .res $03D0-*
.endscope

.scope zx02
        begin
        sty distance
        sty distance+1
        lda #$80
        sta flags
literals:
        jsr number
@byte:  jsr fetch
        jsr put
        bne @byte
        jsr flag
        bcs match
        jsr number
repeat: ldx to+2
        lda to              ; The carry is clear, and takes off the one that `distance` lacks.
        sbc distance
        sta old
        lda to+1
        sbc distance+1
        cmp #>PAGE1
        bcs @near
        ora #>PAGE1         ; From the main bank back into aux.
        inx
@near:  sta old+1
        stx old+2
@byte:  ldx old+2
        sta BANK_MAIN,x
        lda (old),y
        ldx #old
        jsr advance
        jsr put
        bne @byte
        jsr flag
        bcc literals
match:  jsr number
        ldx count
        beq done            ; 256 ends the stream.
        dex
        txa
        lsr
        sta distance+1
        jsr fetch
        ror
        sta distance
        jsr digits
        inc count
        bcc repeat

; Reads `count`, and ends with the carry clear. At `digits`, the carry is its first flag.
number: jsr flag
digits: lda #1
        sta count
@more:  bcc done
        jsr flag
        rol count
        jsr flag
        jmp @more

; Gives the next flag in the carry. A set bit follows those that are left.
flag:   asl flags
        bne done
        jsr fetch
        rol
        sta flags
done:   rts

fetch:  lda (from),y
        inc from
        bne done
        inc from+1
        rts

; Stores A, and counts it.
put:    ldx to+2
        sta BANK_MAIN,x
        sta (to),y
        ldx #to
        jsr advance
        dec count
        rts

; Moves the place at X on, from the end of the aux bank to the start of the main one.
advance:
        inc 0,x
        bne done
        inc 1,x
        ldy 1,x
        cpy #>PACKED
        ldy #0
        bcc done
        lsr 1,x
        dec 2,x
        rts
        .res $03D0-*
.endscope

; The screen holes belong to the cards and to DOS, so it copies eight runs of 120 bytes a bank.
.scope blocks
BLOCKS      = $0400

        begin
bank:   ldx to+2
        sta BANK_MAIN,x
        lda #>BLOCKS
        sta to+1
run:    ldy #119
copy:   lda (from),y
        sta (to),y
        dey
        bpl copy
        lda to
        eor #$80
        sta to
        sta from
        bmi run
        inc from+1
        inc to+1
        lda to+1
        cmp #>(2*BLOCKS)
        bne run
        dec to+2
        bpl bank
        rts
        .res $03D0-*
.endscope
