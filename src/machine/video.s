; The screen, on each kind of Apple II: its mode, its two pages and the vertical blank.

start_video:
        sta STORE80_OFF     ; Or else the pages would not flip.
        lda #>PAGE2
        sta hidden
        sec
        jsr GS_IDENTIFY
        ror not_gs
        bmi @done
        lda GS_SPEED        ; Estimates of work are the closer at 1 MHz.
.if IS_SYSTEM_FILE
        sta gs_speed
.endif
        and #$7F
        sta GS_SPEED
@done:  rts

; Shows the hidden page. This and set_mode are for the start of a blank.
flip:   lda hidden
second_page = *+1           ; An animation in lo-res changes these two.
        cmp #>PAGE2
other_page  = *+1
        eor #>(PAGE1 ^ PAGE2)
        sta hidden
        lda #0
        rol
        tax
        sta SHOW_PAGE1,x
        rts

; One round of 16 cycles, counted in Y*256+X. It ends with bit 7 of BLANK, which is clear during the
; blank, but on a IIgs set; and it gives that the IIgs's way. The boot blocks have no room to count.
.macro watch_blank
.if IS_SYSTEM_FILE
        inx
        bne *+3
        iny
        lda BLANK
        eor a:not_gs
.else
        lda BLANK
        eor not_gs
.endif
.endmacro

.macro start_watch
.if IS_SYSTEM_FILE
        ldx #3              ; The rounds that it takes to get here and back.
        ldy #0
.endif
.endmacro

; Waits for the next vertical blank to begin, and gives the rounds that that took. A II Plus cannot
; tell. On a IIc, it also lets the switches $C05E and $C05F be reached.
wait_for_blank:
        lda ROM_KIND
        cmp #KIND_IIE
        bne waited_out
        lda ROM_IIC
        beq iic_blank
        jsr wait_for_picture
@drawn: watch_blank
        bpl @drawn
        rts

wait_for_picture:
        start_watch
@blank: watch_blank
        bmi @blank
waited_out:
        rts

iic_blank:
        sta C_IOU_ON
        sta C_BLANK_ON
        sta C_RESET
        start_watch
@flag:  watch_blank
        bmi @flag
        sta C_BLANK_OFF
        sta C_IOU_OFF
        rts

; Shows graphics in mode Y. In double hi-res that is `mode`; otherwise `mode` only says whether it is
; mono. Ends with Y at 0.
set_mode:
.if IS_SYSTEM_FILE
        cpy #MODE_GR
        php
.endif
        jsr set_switches
        ldx #0
.if IS_SYSTEM_FILE
        plp
        bcc throw_switches
        ldx #blocks-switches
.endif
throw_switches:
        ldy switches,x
        beq @done
        sta $C000,y
        inx
        bne throw_switches
@done:  rts

set_switches:
        ldx sequences-MODE_COLOR,y
        jsr throw_switches
        bit not_gs
        bmi @done
        lda GS_VIDEO
        and #$5F            ; Neither super hi-res nor mono.
        ldx mode
        cpx #MODE_MONO
        bne @write
        ora #$20
        ldy #$80
@write: sta GS_VIDEO
        sty GS_MONO
@done:  rts

; An RGB card shifts the 80-column switch into its latch each time $5E is followed by $5F.
switches:
        .byte $52, $57, $50, 0
color:  .byte $0D, $5E, $5F, $5E, $5F, $5E, 0
mono:   .byte $0C, $5E, $5F, $5E, $5F, $0D, $5E, 0
mixed:  .byte $0C, $5E, $5F, $0D, $5E, $5F, $5E, 0
hgr:    .byte $0D, $5E, $5F, $5E, $5F, $0C, 0
sequences:
        .byte color-switches, mono-switches, mixed-switches, hgr-switches
.if IS_SYSTEM_FILE
        .byte hgr-switches, color-switches
blocks: .byte $52, $56, $50, 0
.endif
