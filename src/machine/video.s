; The screen, on each kind of Apple II: its mode, its two pages and the vertical blank.

not_gs      = $D8           ; In bit 7.
mode        = $D9
hidden      = $DA           ; The high byte of the page that is not on display.

PAGE1       = $2000
PAGE2       = $4000

STORE80_OFF = $C000
WRITE_MAIN  = $C004
WRITE_AUX   = $C005
BLANK       = $C019
GS_MONO     = $C021
GS_VIDEO    = $C029
GS_SPEED    = $C036
SHOW_PAGE1  = $C054
C_BLANK_OFF = $C05A
C_BLANK_ON  = $C05B
C_RESET     = $C070
C_IOU_OFF   = $C07E
C_IOU_ON    = $C07F
ROM_KIND    = $FBB3
ROM_IIC     = $FBC0         ; 0 on a IIc.
GS_IDENTIFY = $FE1F         ; Clears the carry on a IIgs.
KIND_IIE    = 6             ; Or any later machine.

; boot.c has the same numbers.
MODE_COLOR  = 1
MODE_MONO   = 2
MODE_MIXED  = 3
MODE_HGR    = 4

start_video:
        sei
        sta STORE80_OFF     ; Or else the pages would not flip.
        lda #>PAGE2
        sta hidden
        sec
        jsr GS_IDENTIFY
        ror not_gs
        rts

; Shows the hidden page once the beam has left the picture.
flip:   jsr wait_for_blank
        lda hidden
        cmp #>PAGE2
        eor #>(PAGE1 ^ PAGE2)
        sta hidden
        lda #0
        rol
        tax
        sta SHOW_PAGE1,x
        rts

; Waits for the next vertical blank to begin. A II Plus cannot tell.
wait_for_blank:
        lda ROM_KIND
        cmp #KIND_IIE
        bne @done
        lda ROM_IIC
        beq @iic
@blank: lda BLANK           ; Clear during the blank, but on a IIgs set.
        eor not_gs
        bmi @blank
@drawn: lda BLANK
        eor not_gs
        bpl @drawn
        rts
@iic:   sta C_IOU_ON
        sta C_BLANK_ON
        sta C_RESET
@flag:  lda BLANK
        bpl @flag
        sta C_BLANK_OFF
        sta C_IOU_OFF
@done:  rts

; Shows graphics in `mode`, or if Y is MODE_HGR in hi-res. Otherwise Y is `mode`. It follows a flip,
; which also lets a IIc see $C05E and $C05F.
set_mode:
        ldx sequences-MODE_COLOR,y
        jsr throw_switches
        bit not_gs
        bmi @graphics
        lda GS_SPEED        ; Time is counted in cycles of 1 MHz.
        and #$7F
        sta GS_SPEED
        lda GS_VIDEO
        and #$5F            ; Neither super hi-res nor mono.
        ldx mode
        cpx #MODE_MONO
        bne @write
        ora #$20
        ldy #$80
@write: sta GS_VIDEO
        sty GS_MONO
@graphics:
        ldx #0
; Ends with Y at 0.
throw_switches:
        ldy switches,x
        beq @done
        sta $C000,y
        inx
        bne throw_switches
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
