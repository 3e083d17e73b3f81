
; @fast is free for any use. It draws a frame, and takes:
%if blocks
;   A  the page: $04 or $08
;   X  the left block
;   Y  the top block
%if shifts
%else
%if aux
;      Without shifts, both go down to an even number
%else
;      Without shifts, it goes down to an even number
%end
%end
%else
;   A  the page: $20 or $40
%if shifts
;   X  the left pixel, from 0 to 139
%else
;   X  the left pixel, which goes down to a multiple of 7
%end
;   Y  the top row
%end
;   @frame  the number of the frame
; It draws nothing unless all is on the screen.

@fline = $06
@fcol = $08
@fpage = $09
@fjump = $FA
%if aux
@fpeek = $0100          ; The stack's page is in both banks
%end

@fast:
        sta @fpage
%if blocks
        tya
        lsr
        sta @fline
        lda #0
        rol
%if aux
        pha
        txa
        lsr
        tax
        pla
        rol
%end
%else
        sty @fline
        txa
        ldx #0
@fbig:
        cmp #35
        bcc @fdiv
        sbc #35
        tay
        txa
        adc #9          ; Ten columns, with the carry
        tax
        tya
        bcc @fbig
@fdiv:
        cmp #7
        bcc @ffit
        sbc #7
        inx
        inx
        bne @fdiv
%end
@ffit:
        stx @fcol
%if shifts
        sta @fjump
%end
        ldy @frame
        lda @fcols,y
        cmp @fcol
        bcc @fout
        lda @frows,y
        cmp @fline
        bcc @fout
%if shifts
        tya
%if blocks
        asl
%if aux
        asl
%end
%else
        asl
        asl
        asl
        sec
        sbc @frame
%end
        clc
        adc @fjump
        tay
%end
        lda @flo,y
        sta @fjump
        lda @fhi,y
        sta @fjump+1
%if aux
        php
        sei
        lda $C018
        pha
        sta $C000       ; 80STORE would choose the bank
        ldx #8
@flend:
        lda @fstub,x
        sta @fpeek,x
        dex
        bpl @flend
        jsr @fgo
        pla
        bpl @fexit
        sta $C001
@fexit:
        plp
@fout:
        rts

; Reads a byte of the screen from the aux bank.
@fstub:
        sta $C003
        lda (@fline),y
        sta $C002
        rts

@fgo:
%end
        ldx @fline
        clc
        jmp (@fjump)
%if aux
%else
@fout:
        rts
%end
