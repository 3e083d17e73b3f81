; The boot blocks of an animation, in plain 6502. FLOPPY is 1 for a Disk II, or 0 for a block device.
;
; It loads the volume's first file into memory. Then, for each step of the script, it patches the
; hidden page, waits, and flips. reel.c writes the script and the patches, and counts the cycles of
; the code in `patch` and `step`: change the two together. docs/formats.md has the layout.

.if FLOPPY
        .include "boot-floppy.s"
.else
        .include "boot-device.s"
.endif
        .include "video.s"

from        = $E0
to          = $E2
script      = $E4
idle        = $E6           ; Three bytes, in rounds of the wait.
lead        = $E9           ; The rounds that are left for the wait for the blank.
position    = $EA           ; In the file, in blocks.
part        = $EB           ; In `parts`.
count       = $EC

MESSAGE     = $05AE         ; On the text screen.
INDEX       = $0C00
STAGE       = PAGE2         ; Each part of the file is read here first.
SCRIPT      = $6000

STORE80_ON  = $C001
READ_MAIN   = $C002
READ_AUX    = $C003
ZERO_MAIN   = $C008         ; The zero page, the stack and the language card.
ZERO_AUX    = $C009
SHOW_PAGE2  = $C055
HIRES       = $C057
CARD_READ   = $C080         ; For the second bank at $D000, add 8.
CARD_OFF    = $C082
CARD_WRITE  = $C083

VOLUME_KEY  = 2
FIRST_FILE  = INDEX+4+39
AT_KEY      = $11
AT_BLOCKS   = $13

STEP_SIZE   = 9
HALF_FRAME  = 33

TAG_RUN     = $20
TAG_LONG    = $C0
TAG_END     = $E0
TAG_SPACE   = $E2

; Applies the patch at `(script),y`: a space, a page, and one less than the low byte. A space
; has bit 0 set for aux memory, and bit 3 for the second bank of the language card.
patch:  lda (script),y
        pha
        iny
        lda (script),y
        tax
        iny
        lda (script),y
        tay
        pla
; From here to the end of the patch there may be another zero page, and no stack.
enter:  lsr
        bcc @main
        sta READ_AUX
        sta ZERO_AUX
@main:  stx from+1
        asl
        tax
        lda CARD_READ,x
        ldx #0
        stx from
next:   iny
        lda (from),y
        cmp #TAG_RUN
        bcs longer
        ora hidden
        sta to+1
        iny
        lda (from),y
        sta to
        iny
        lda (from),y
        sta (to,x)
        bcc next

; One index serves the patch and the screen, so the address of a run has that index taken off.
longer: cmp #TAG_END
        bcs control
        tax
        and #$1F
        ora hidden
        sta to+1
        iny
        lda (from),y
        sta to
        txa
        lsr
        lsr
        lsr
        lsr
        lsr
        tax
        inx
        cpx #(TAG_LONG >> 5)+1
        bne @byte
        iny
        lda (from),y
        tax
@byte:  iny
        lda (from),y
        sta (to),y
        dex
        bne @byte
        beq next

control:
        bne @page
        sta ZERO_MAIN
        sta READ_MAIN
        sta WRITE_MAIN
        bit CARD_OFF
        rts
@page:  cmp #TAG_SPACE
        bcs @other
        inc from+1
        ldy #$FF
        bne next
@other: beq space
        and #1              ; The two tags that are left choose the bank to draw in.
        tax
        sta WRITE_MAIN,x
        ldx #0
        beq next
        .assert >* = >next, error, "a branch across pages takes longer"

space:  iny
        lda (from),y
        tax
        iny
        lda (from),y
        ldy #$FF
        sta ZERO_MAIN
        sta READ_MAIN
        jmp enter

start:  lda kilobytes
        cmp #64
        bcc @open
        beq @card
        jsr test_aux
        beq @open
        ldx #needs_128k-messages
        bne fail
@card:  jsr test_card
        beq @open
        ldx #needs_64k-messages
        bne fail
@open:  jsr start_video
        ldx #0
        lda #VOLUME_KEY
        jsr read_index
        ldx #no_file-messages
        lda FIRST_FILE
        beq fail
        lda FIRST_FILE+AT_BLOCKS
        cmp file_blocks
        bne fail
        lda FIRST_FILE+AT_KEY
        ldx FIRST_FILE+AT_KEY+1
        jsr read_index
        jmp load

fail:   ldy #0
@letter:
        lda messages,x
        beq @stop
        ora #$80
        sta MESSAGE,y
        inx
        iny
        bne @letter
@stop:  stop_drive
@halt:  jmp @halt

messages:
no_file:    .byte "NO ANIMATION", 0
needs_64k:  .byte "NEEDS 64K", 0
needs_128k: .byte "NEEDS 128K", 0

; These two end with the zero flag set if the memory is there. A card of 1K repeats itself.
test_aux:
        sta STORE80_ON
        sta HIRES
        sta SHOW_PAGE2
        ldx #$A5
        stx PAGE1
        inx
        stx PAGE1+$800
        sta SHOW_PAGE1
        stx PAGE1
        sta SHOW_PAGE2
        lda PAGE1
        sta SHOW_PAGE1
        cmp #$A5
        rts

test_card:
        bit CARD_WRITE
        bit CARD_WRITE
        lda $D000
        eor #$FF
        sta $D000
        eor $D000
        ldx CARD_OFF
        tax
        rts

read_index:
        ldy #>INDEX
        sty page
        jmp read_block

; Copies `count` pages from page A to page `to+1`.
copy:   sta from+1
        ldy #0
        sty from
        sty to
@byte:  lda (from),y
        sta (to),y
        iny
        bne @byte
        inc from+1
        inc to+1
        dec count
        bne @byte
        rts

load:   lda #0
        sta position
@part:  sta part
        tax
        lda parts,x
        beq play
        sta count
        lda #>STAGE
        sta page
@block: ldy position
        lda INDEX,y
        ldx INDEX+256,y
        jsr read_block
        inc position
        dec count
        bne @block
        ldx part            ; From the stage to its place.
        lda parts,x
        asl
        sta count
        lda parts+1,x
        ldy parts+2,x
        ldx count
        lsr
        bcc @main
        sta WRITE_AUX
        sta ZERO_AUX
@main:  sty to+1
        stx count
        asl
        tax
        lda CARD_WRITE,x
        lda CARD_WRITE,x
        lda #>STAGE
        jsr copy
        sta ZERO_MAIN
        sta WRITE_MAIN
        bit CARD_OFF
        lda part
        clc
        adc #3
        bne @part

; Page 2 has the first frame, and page 1 the last.
play:   stop_drive
        lda #4              ; This code goes on running while aux memory is read.
        sta count
        lda #>entry
        sta to+1
        sta WRITE_AUX
        jsr copy
        sta WRITE_MAIN
        ldx #0
        lda ROM_KIND
        cmp #KIND_IIE
        bne @lead
        ldx #HALF_FRAME
@lead:  stx lead
        jsr flip
        lda film_mode
        sta mode
        ldy sequence
        jsr set_mode
rewind: lda #<SCRIPT
        sta script
        lda #>SCRIPT
        sta script+1
step:   lda hidden
        sta ZERO_AUX
        sta hidden
        sta ZERO_MAIN
        ldy #0
        jsr patch
        ldy #3
        jsr patch
        ldy #6
        lda (script),y
        sec
        sbc lead
        sta idle
        iny
        lda (script),y
        sbc #0
        sta idle+1
        iny
        lda (script),y
        sbc #0
        sta idle+2
        bcc @flip
@wait:  lda idle            ; A round takes 257 cycles.
        sec
        sbc #1
        sta idle
        lda idle+1
        sbc #0
        sta idle+1
        lda idle+2
        sbc #0
        sta idle+2
        bcc @flip
        ldx #45
@spin:  dex
        bne @spin
        beq @wait
        .assert >* = >@wait, error, "a branch across pages takes longer"
@flip:  jsr flip
        lda script
        clc
        adc #STEP_SIZE
        sta script
        bcc @same
        inc script+1
@same:  ldy #0
        lda (script),y
        bpl step
        bmi rewind

; The settings.
        .res $0BC0-*
        .byte "FILM", 1
film_mode:   .byte 0
sequence:    .byte 0        ; The mode, or MODE_HGR.
kilobytes:   .byte 0        ; That it needs: 48, 64 or 128.
file_blocks: .byte 0
parts:  .res $0C00-*        ; Of the file: blocks, space and page. No blocks ends the list.
