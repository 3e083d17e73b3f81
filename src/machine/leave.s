; The text screen, and the end of a program.

MESSAGE     = TEXT+$1A8+4
RAM_ENTRY   = $FF00         ; ProDOS's driver for /RAM, in the language card.
POWER_UP    = $03F4
ROM_BASIC   = $E000
ROM_TEXT    = $FB2F
ROM_KEYS    = $FE89
ROM_VIDEO   = $FE93

; The screen holes belong to the cards.
clear_text:
        sta SHOW_TEXT
        sta SHOW_PAGE1
        sta COLUMNS_40
        ldy #119
        lda #' '|$80
@column:
.repeat 8, i
        sta TEXT+i*$80,y
.endrepeat
        dey
        bpl @column
        rts

; Shows the words at `from`, from its second byte on.
say:    ldy #1
@letter:
        lda (from),y
        beq @done
        ora #$80
        sta MESSAGE-1,y
        iny
        bne @letter
@done:  rts

; See give_up.
fail:   pla
        sta from
        pla
        sta from+1
        jsr say
        jsr stop_drive
        sta KEY_STROBE
@key:   bit KEYBOARD
        bpl @key
        sta KEY_STROBE

; To the launcher that started us, or else to BASIC.
leave:  jsr stop_drive
        jsr wait_for_blank
        lda #MODE_COLOR     ; Other programs expect an RGB card's latch to be so.
        sta mode
        ldy #MODE_HGR
        jsr set_switches
        jsr clear_text
        sta LORES
        bit not_gs
        bmi @slow
        lda gs_speed
        sta GS_SPEED
@slow:  bit way
        bmi @quit
        jsr ROM_KEYS
        jsr ROM_VIDEO
        jsr ROM_TEXT
        jmp ROM_BASIC
@quit:  bit has_ram
        bpl @prodos
        lda #3              ; To format it.
        sta command
        lda #RAM_UNIT
        sta driver_unit
        lda #0
        sta driver_buffer
        lda #>PAGE1
        sta driver_buffer+1
        bit CARD_WRITE+8
        bit CARD_WRITE+8
        jsr RAM_ENTRY
        bit CARD_OFF
@prodos:
        cli
        jsr MLI
        .byte $65           ; QUIT
        .word @request
@request:
        .byte 4, 0, 0, 0, 0, 0, 0
resident_end:
