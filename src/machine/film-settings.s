; The settings of an animation, which player.c fills in and docs/formats.md describes. It follows
; measure.s.

parts       = SETTINGS      ; Of the file: pages, space and first page. No pages ends the list.
film_mode   = SETTINGS+$C5
sequence    = SETTINGS+$C6  ; For set_mode.
kilobytes   = SETTINGS+$C7  ; That it needs: 48, 64 or 128.
file_key    = SETTINGS+$C8
first_block = SETTINGS+$CA
frame_count = SETTINGS+$CC
takes_all   = SETTINGS+$CE  ; Not 0 if it fills ProDOS's memory.
jumps       = SETTINGS+$D0  ; Twice: the block after the last of a stretch, and the next one's first.

SECOND_FILE = PAGE2+4+2*RECORD_SIZE

; Makes sure that the machine has the memory, and the disk still has the animation.
open_film:
        lda #<@signature
        ldx #>@signature
        jsr measure
        lda #>PAGE2
        sta page
        lda #VOLUME_KEY
        ldx #0
        jsr read_block
        lda SECOND_FILE
        beq @gone
        lda SECOND_FILE+AT_KEY
        cmp file_key
        bne @gone
        lda sequence
        cmp #MODE_GR
        bcc @pages
        lda #>TEXT2
        sta hidden
        sta second_page
        lda #>(TEXT ^ TEXT2)
        sta other_page
@pages: lda kilobytes
        cmp #64
        bcc @done
        beq @card
        jsr claim_aux
        jsr test_aux
        beq @done
        give_up "NEEDS 128K"
@card:  bit way             ; ProDOS is in the card.
        bmi @done
        jsr test_card
        beq @done
        give_up "NEEDS 64K"
@gone:  give_up "NO ANIMATION"
@done:  rts
@signature:
        .byte "FILM"

; Ends with the zero flag set if there is a language card.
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
