; The system file of an animation that plays from its drive.
;
; It reads blocks into a ring whenever it has time, and draws from there. stream-blocks.c writes the
; blocks, and counts the cycles of the code in `next`: change the two together. docs/formats.md has
; the layout. A block is 256 slots, each of a key in its first page and a value in its second.

        .include "startup.s"
        .include "measure.s"
        .include "film-settings.s"

block       = $E4           ; The next to read.
ring_in     = $E6           ; The page that it goes to.
ring_out    = $E7           ; That of the block that is being drawn from.
waiting     = $E8           ; The blocks in the ring, with that one.
bank        = $E9           ; 1 while drawing in aux memory.
span_end    = $EA
slot        = $EB
base        = $EC           ; One less than `hidden`.
unseen      = $ED           ; The pages that are still to be filled before anything shows.

RING        = $6000
RING_END    = $BE00
RING_BLOCKS = (RING_END-RING)/512
FETCH_CYCLES = 130          ; Beside the reading.
AHEAD_CYCLES = 400          ; To decide on reading ahead.
MARGIN_CYCLES = 900         ; By which a read is to end before the blank that it must not miss.

TAG_SPAN    = $20
TAG_MAIN    = $80
TAG_AUX     = $81
TAG_BLOCK   = $82
TAG_FLIP    = $83

prepare:
        jsr open_film
        jmp start

        begin_resident

; Slot X has a key of 0, and a tag as its value.
next:
value1: lda RING+256,x
        bmi control
        inx
        cmp #TAG_SPAN
        bcs span
        adc base            ; An offset is one more than it should be, as 0 ends the list.
        sta to+1
        dec to
        bne key1
pair:
value2: lda RING+256,x
        sta (to),y
        inx
key1:   ldy RING,x
        bne pair
        inc to
        beq next

span:   and #$1F
        ora hidden
        sta to+1
key2:   ldy RING,x
value3: lda RING+256,x
        sta span_end
        inx
both:
key3:   lda RING,x
        sta (to),y
        iny
value4: lda RING+256,x
        sta (to),y
        inx
        iny
        cpy span_end
        bne both
        beq next

control:
        cmp #TAG_BLOCK
        bcs @rare
        and #1
        sta bank
        tay
        sta WRITE_MAIN,y
        inx
        bne next
        .assert >* = >next, error, "a branch across pages takes longer"
@rare:  sta WRITE_MAIN
        bne show
        lda ring_out
        jsr follow
        sta ring_out
        dec waiting
take_block:
        lda waiting
        bne @have
        jsr fetch
@have:  ldy ring_out
        sty key1+2
        sty key2+2
        sty key3+2
        iny
        sty value1+2
        sty value2+2
        sty value3+2
        sty value4+2
        ldx #0
resume: ldy hidden
        dey
        sty base
        ldy bank
        sta WRITE_MAIN,y
        jmp next

; The next two slots have the work since the last flip, and the ticks to this one.
show:   lda ring_out
        sta from+1
        inx
        jsr take_slot
        jsr spend
        jsr take_slot
        stx slot
        ldx unseen
        bne @first
        jsr show_after
        jmp @on
@first: dec unseen
        beq @fill
        jsr swap_pages
        jmp @on
@fill:  jsr fetch
        lda waiting
        cmp #RING_BLOCKS
        bne @fill
        jsr start_showing
@on:    ldx slot
        jmp resume

; Gives the key in A and the value in Y.
take_slot:
        stx from
        ldy #0
        lda (from),y
        pha
        inc from+1
        lda (from),y
        dec from+1
        tay
        pla
        inx
        rts

; The page after the block at page A.
follow: clc
        adc #2
        cmp #>RING_END
        bne @done
        lda #>RING
@done:  rts

fetch:  lda ring_in
        sta page
        jsr follow
        sta ring_in
        inc waiting
        lda block
        ldx block+1
        jsr read_timed
        count_cycles FETCH_CYCLES
        inc block
        bne @jump
        inc block+1
@jump:  ldx #4
@check: lda jumps,x
        cmp block
        bne @other
        lda jumps+1,x
        cmp block+1
        bne @other
        lda jumps+2,x
        sta block
        lda jumps+3,x
        sta block+1
        rts
@other: txa
        eor #4
        tax
        beq @check
        rts

; Reads ahead for as long as that does not make it miss the blank of the flip.
read_ahead:
        lda waiting
        cmp #RING_BLOCKS
        beq @done
        jsr settle
        ldx #5
@save:  lda spent,x         ; With `due`.
        pha
        dex
        bpl @save
        count_cycles MARGIN_CYCLES
        lda read_cost
        ldy read_cost+1
        jsr spend
        lda due
        sta scratch
        jsr settle
        clc                 ; It may if no blank comes, or if the flip is still not due after it.
        lda due
        eor scratch
        beq @judged
        lda due+2
        asl
@judged:
        ldx #0
@restore:
        pla
        sta spent,x
        inx
        txa
        eor #6
        bne @restore
        bcs @done
        count_cycles AHEAD_CYCLES
        jsr fetch
        jmp read_ahead
@done:  rts

.macro use_spare_time
        jsr read_ahead
.endmacro

; A stream only leads forward, so this starts it again.
step_back:
        jsr clear_text
start:  ldx #$FF
        txs
        lda sequence        ; Lo-res would show as letters while the pages are filled.
        cmp #MODE_GR
        bcc @rewind
        jsr set_film_mode
        ldx #$FF
@rewind:
        lda first_block
        sta block
        lda first_block+1
        sta block+1
        lda #>RING
        sta ring_in
        sta ring_out
        inx
        stx to
        stx waiting
        stx bank
        stx paused
        lda #2
        sta unseen
        jmp take_block

        .include "clock.s"
        .include "pacing.s"
        .include "video.s"
        .include "drive.s"
        .include "leave.s"
        .assert * <= PAGE1, error, "the program is too large"
