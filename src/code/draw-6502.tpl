
; These routines are free for any use. Each takes:
%if blocks
;   A  the page: $04 or $08
;   X  the left block; from 128 on, X-256
;   Y  the top block; from 128 on, Y-256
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
;   X  the left pixel, from 0 to 139; above that, X-256
%else
;   X  the left pixel, from 0 to 139; above that, X-256.
;      Without shifts, it goes down to a multiple of 7
%end
;   Y  the top row, from 0 to 191; above 192, Y-256
%end
;   @frame  the number of the frame
; They leave out what is off the screen, and keep no register.
;   @draw   draws the frame
;   @save   copies what it would cover to (@under)
;   @erase  puts that back

@under = $FC            ; Yours to set. It is not changed
@line = $06
@bits = $08
@holes = $FA
%if aux
@peek = $0100           ; The stack's page is in both banks
%end

@save:
        pha
        lda #$80
        bne @start
@erase:
        pha
        lda #$40
        bne @start
@draw:
        pha
        lda #0
@start:
        sta @job
        pla
        sta @page
%if blocks

; A byte has two rows of blocks. The rest is the shift.
        tya
        cmp #$80
        ror
        sta @top
        lda #0
        rol
%if aux
        pha
        txa
        cmp #$80
        ror
        tax
        pla
        rol
%end
%else
        sty @top

; Seven pixels take two columns. The rest is the shift.
        txa
        ldx #0
        cmp #140
        bcc @split
        adc #118        ; 17 times 7, with the carry
        ldx #256-34
@split:
        cmp #7
        bcc @clip
        sbc #7
        inx
        inx
        jmp @split
%end

; Find the columns that are on the screen.
@clip:
        tay
        stx @left
        lda #0
        cpx #0
        bpl @from
        dec @page
        sec
        sbc @left
@from:
        sta @first
        ldx @frame
        lda #40
        sec
        sbc @left
        cmp @cols,x
        bcc @upto
        lda @cols,x
@upto:
        sta @end
        lda @first
        cmp @end
        bcc @find
        rts

; Find the bytes.
@find:
        lda @under
        sta @bits
        lda @under+1
        sta @bits+1
        lda @job
        bne @walk
        lda @atlo,x
        sta @holes
        lda @athi,x
        sta @holes+1
%if shifts
%if mask
        tya
        asl
        tay
%end
%end
@skip:
        lda @holes
        sta @bits
        clc
        adc @lenlo,x
        sta @holes
        lda @holes+1
        sta @bits+1
        adc @lenhi,x
        sta @holes+1
%if shifts
        dey
        bpl @skip
%end

%if aux
; Go through the aux bank, with X at 1, and then the main one.
@walk:
        php
        sei
        lda $C018
        pha
        sta $C000       ; 80STORE would choose the bank
        ldx #8
@lend:
        lda @stub,x
        sta @peek,x
        dex
        bpl @lend
        ldx #1
@bank:
%else
@walk:
%end
        lda @top
        sta @row
        ldy @frame
        lda @rows,y
        sta @count
@each:
        ldy @row
%if blocks
        cpy #24
%else
        cpy #192
%end
        beq @next
        inc @row
        bcs @next
        lda @rowlo,y
        adc @left
        sta @line
        lda @rowhi,y
        adc @page
        sta @line+1
        ldy @first
        bit @job
        bmi @keep
%if mask
        bvs @put
@blend:
%if aux
        jsr @peek
%else
        lda (@line),y
%end
        and (@holes),y
        ora (@bits),y
%if aux
        sta $C004,x
        sta (@line),y
        sta $C004
%else
        sta (@line),y
%end
        iny
        cpy @end
        bne @blend
        beq @next
%end
@put:
        lda (@bits),y
%if aux
        sta $C004,x
        sta (@line),y
        sta $C004
%else
        sta (@line),y
%end
        iny
        cpy @end
        bne @put
        beq @next
@keep:
%if aux
        jsr @peek
%else
        lda (@line),y
%end
        sta (@bits),y
        iny
        cpy @end
        bne @keep
@next:
        ldy @frame
%if mask
        lda @holes
        clc
        adc @cols,y
        sta @holes
        bcc @same
        inc @holes+1
@same:
%end
        lda @bits
        clc
        adc @cols,y
        sta @bits
        bcc @more
        inc @bits+1
@more:
        dec @count
        beq @done
        jmp @each
@done:
%if aux
        dex
        bmi @leave
        jmp @bank
@leave:
        pla
        bpl @exit
        sta $C001
@exit:
        plp
        rts

; Reads a byte of the screen from bank X.
@stub:
        sta $C002,x
        lda (@line),y
        sta $C002
%end
        rts

@frame: .byte 0
@job:   .byte 0
@page:  .byte 0
@top:   .byte 0
@left:  .byte 0
@first: .byte 0
@end:   .byte 0
@row:   .byte 0
@count: .byte 0
