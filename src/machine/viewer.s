; The system file of a slide show.
;
; It shows the pictures of the ProDOS volume in order, round and round, so they can be edited, added
; and removed like any files. Each is loaded and drawn on the hidden page while the one before is on
; screen. docs/formats.md describes the settings.

FOLDERS     = 1

        .include "startup.s"
        .include "slide-names.s"
        .include "measure.s"

checks      = SETTINGS+$C0-RECORDS
delay       = SETTINGS+$C6  ; In seconds; 0 waits for a key.
modes       = SETTINGS+$C8
feline      = SETTINGS+$FC  ; Not 0 to ask a Feline card for hi-res in mono.

prepare:
        lda #<@signature
        ldx #>@signature
        jsr measure
        jsr claim_aux
        jmp start
@signature:
        .byte "MAUVE"

        begin_resident
        .include "clock.s"

.macro count_block_work
        lda kind
        cmp #KIND_PACKED
        beq @packed
        count_cycles RAW_CYCLES
        jmp @counted
@packed:
        count_cycles PACKED_CYCLES
@counted:
.endmacro

passed: .word 0             ; The pictures of this round so far.
shown:  .word 0             ; Those before the one on screen.
skipped: .word 0            ; Those that this round leaves out.
seconds: .word 0            ; That are left of the delay.

start:  ldy #0
        copy_tables
; Goes to picture `skipped` at once, or to the last if there are not so many.
seek:   ldx #$FF
        txs
        inx
        stx started
round:  lda #0
        sta passed
        sta passed+1
        jsr show_volume
        lda passed
        sec
        sbc #1
        tax
        lda passed+1
        sbc #0
        bcs @some
        give_up "NO PICTURES"
@some:  ldy started
        bne @again
        stx skipped
        sta skipped+1
        jmp round
@again: ldy #0
        sty skipped
        sty skipped+1
        ora skipped+1
        bne round
        txa
        bne round
        jsr stop_drive
@alone: jsr read_key        ; One picture needs no more reading.
        jmp @alone

show_picture:
        ldx passed
        ldy passed+1
        inc passed
        bne @same
        inc passed+1
@same:  cpx skipped
        tya
        sbc skipped+1
        bcc @done
        txa
        pha
        tya
        pha
        jsr load
        jsr choose_mode
        lda kind
        cmp #MODE_GR
        bcs @blocks
        jsr draw
        jsr linger
        jsr present
        jsr restart_clock
        jsr ask_feline
        jmp @shown
@blocks:
        jsr linger
        jsr present_blocks
        jsr restart_clock
        lda period          ; The copying has taken a frame or two of its time.
        jsr pass_ticks
@shown: pla
        sta shown+1
        pla
        sta shown
        lda delay
        sta seconds
        lda delay+1
        sta seconds+1
@done:  rts

; The card takes this for mono only with 80 columns off.
ask_feline:
        lda feline
        beq @done
        lda kind
        bne @done
        lda mode
        cmp #MODE_MONO
        bne @done
        sta DOUBLE_ON
@done:  rts

; A binary file of X pages.
examine_blocks:
        ldy #AT_AUX
        lda (record),y
        bne @done
        iny
        lda (record),y
        cmp #>TEXT
        beq @size
        cmp #>TEXT2
        bne @done
@size:  ldy #MODE_GR
        cpx #4
        beq @show
        iny
        cpx #8
        bne @done
@show:  sty kind
        jmp show_picture
@done:  rts

; Lo-res goes straight to page 1, since a Disk II's ROM needs the start of page 2.
present_blocks:
        lda #>BUFFER
        sta from+1
        lda kind
        cmp #MODE_DGR
        bne @main
        sta WRITE_AUX
        jsr copy_blocks
        sta WRITE_MAIN
@main:  jsr copy_blocks
        jsr wait_for_blank
        sta SHOW_PAGE1
        ldy kind
        sty started
        jmp set_mode

; The screen holes belong to the cards.
copy_blocks:
        ldx #>TEXT
        lda #0
@run:   sta from
        sta to
        stx to+1
        ldy #119
@byte:  lda (from),y
        sta (to),y
        dey
        bpl @byte
        lda to
        eor #$80
        bmi @run
        inc from+1
        inx
        cpx #>TEXT2
        bne @run
        rts

; Waits for a key, or for the delay if there is one, and ends at the start of a blank.
linger: jsr sync
        lda started
        beq @done
        jsr read_key
        cmp #KEY_LEFT
        beq @back
        tax
        lda delay
        ora delay+1
        beq @by_key
        cpx #KEY_SPACE
        bne @by_time
        jsr toggle_pause
        tax
@by_time:
        txa
        bne @done
        bit paused
        bpl @second
        jsr pass_back
        jmp linger
@second:
        bit due+2
        bpl linger
        lda seconds
        bne @less
        dec seconds+1
        bmi @done
@less:  dec seconds
        lda #<SECOND
        ldy #>SECOND
        jsr add_time
        jmp @second
@by_key:
        txa
        beq linger
@done:  rts
@back:  lda shown
        sec
        sbc #1
        sta skipped
        lda shown+1
        sbc #0
        sta skipped+1
        jmp seek

; A frame that went by in a pause does not count.
pass_back:
        lda period
        ldy #0
        jmp add_time

        .include "slides.s"
        .include "video.s"
        .include "drive.s"
        .include "leave.s"
        .assert * <= PAGE1, error, "the program is too large"
