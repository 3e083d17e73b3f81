; Shows the frames of an animation when they are due. The program has `step_back`, and a macro
; `use_spare_time`.

MOST_DEBT   = 48            ; The ticks by which frames that came late are made up for.

; Flips, Y*256+A ticks after the last flip was due.
show_after:
        jsr add_time
await_flip:
        use_spare_time
        jsr sync
        jsr read_key
        cmp #KEY_SPACE
        bne @arrow
        jsr toggle_pause
@arrow: cmp #KEY_LEFT
        bne @right
        jmp step_back
@right: cmp #KEY_RIGHT
        bne @time
        ror paused          ; The carry is set.
        bmi @flip
@time:  bit paused
        bpl @running
        jsr forgive
        bmi await_flip
@running:
        bit due+2
        bpl await_flip
@flip:  jsr flip
        lda due+1
        and due+2
        cmp #$FF
        bne @limit
        lda due
        cmp #256-MOST_DEBT
        bcs @done
@limit: jsr forgive
        lda #256-MOST_DEBT
        sta due
@done:  rts

; Shows the first frame, which is on the hidden page.
start_showing:
        jsr sync
        jsr flip
        jsr set_film_mode
        jmp forgive

set_film_mode:
        lda film_mode
        sta mode
        ldy sequence
        jmp set_mode

swap_pages:
        lda hidden
        eor other_page
        sta hidden
        rts

; Ends with the zero flag set if there is aux memory. A card of 1K repeats itself. This cannot run
; where the program was loaded.
test_aux:
        sta STORE80_ON
        sta HIRES
        sta SHOW_PAGE2
        ldx #$A5
        stx PAGE1+$17F8
        inx
        stx PAGE1+$1FF8
        sta SHOW_PAGE1
        stx PAGE1+$17F8
        sta SHOW_PAGE2
        lda PAGE1+$17F8
        sta SHOW_PAGE1
        sta STORE80_OFF
        cmp #$A5
        rts
