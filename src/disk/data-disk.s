; The boot sector of a disk that only holds files. It says so, and lets the drive in the next lower
; slot try, as the machine would have if this one were empty. Without one it goes to BASIC.

slot        = $00           ; The address of its ROM, where the machine's own search keeps it.

MESSAGE     = $05A8+2
MOTOR_OFF   = $C088
ROM_BASIC   = $E000
ROM_KEYS    = $FE89
ROM_VIDEO   = $FE93

        .org $0800
        .byte 1
        txa                 ; The unit.
        lsr
        lsr
        lsr
        lsr
        and #7
        ora #$C0
        sta slot+1
        ldy #0
        sty slot
        dey
        lda (slot),y        ; 0 for a Disk II.
        bne @say
        lda MOTOR_OFF,x
@say:   ldy #marks-words-1
@letter:
        lda words,y
        ora #$80
        sta MESSAGE,y
        dey
        bpl @letter
        lda #5              ; A second and a half, to read it.
@wait:  dex
        bne @wait
        dey
        bne @wait
        sec
        sbc #1
        bne @wait

@next:  dec slot+1
        lda slot+1
        cmp #$C0
        beq @basic
        ldy #5
@mark:  lda (slot),y
        cmp marks-1,y
        bne @next
        dey
        dey
        bpl @mark
        jmp (slot)
@basic: jsr ROM_KEYS
        jsr ROM_VIDEO
        jmp ROM_BASIC

words:  .byte "THIS IS A DATA DISK. IT CANNOT BOOT."
marks:  .byte $20, 0, $00, 0, $03 ; Bytes 1, 3 and 5 of any drive's ROM.
