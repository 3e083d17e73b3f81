; The system file that shows what comes over a serial line: a Super Serial Card, or a IIc's port.
; live-packets.c writes the packets, and leaves time for `apply` after each: change the two together.
; docs/formats.md has their layout.

        .include "startup.s"

port        = $E4           ; What to add to DATA for this slot.
key         = $E5
length      = $E6
sum         = $E7           ; Two bytes: the sum, and the sum of the sums.
answer      = $E9           ; What the second byte of an answer differs from the first by.

PACKET      = $1000
RESET       = $03F2

; An indexed store first reads, within the page of its base. So these are below the card's page.
DATA        = $BFFF
STATUS      = DATA+1
COMMAND     = DATA+2
CONTROL     = DATA+3
FIRST_PORT  = $C088-DATA

HAS_BYTE    = $08
CAN_SEND    = $10
NO_PARITY   = $0B           ; And no interrupts.
FULL_SPEED  = $10           ; 115,200 baud, with 8 bits and one stop bit.

FLAG        = $7E
TAG_HELLO   = $FF
TAKEN       = $FF
FRESH       = $55

; Slot 2 is tried first, since that is a IIc's modem port and where most cards are.
prepare:
        jsr claim_aux
        jsr stop_drive
        ldy #0
        sty from
@slot:  ldx @order,y
        beq @none
        tya
        pha
        jsr @try
        pla
        tay
        iny
        bcc @slot
        jmp restart
@none:  give_up "NO SUPER SERIAL CARD"
@order: .byte 2, 1, 4, 5, 7, 3, 6, 0

; Sets the carry if slot X has one. A IIgs's port has the same marks, but not the same chip.
@try:   txa
        ora #$C0
        sta from+1
        eor #$C0^'0'
        sta slot_digit
        txa
        asl
        asl
        asl
        asl
        adc #FIRST_PORT
        sta port
        ldx #3
@mark:  ldy @places,x
        lda (from),y
        cmp @marks,x
        bne @no
        dex
        bpl @mark
        ldx port
        lda #FULL_SPEED
        sta CONTROL,x
        cmp CONTROL,x
        beq @yes
@no:    clc
@yes:   rts
@places: .byte $05, $07, $0B, $0C
@marks: .byte $38, $18, $01, $31

        begin_resident

words:  .byte "WAITING FOR MAUVE PAINT, SLOT "
slot_digit:
        .byte "0", 0

; The Reset key leads here too.
restart:
        sei
        ldx #$FF
        txs
        lda #<restart
        sta RESET
        lda #>restart
        sta RESET+1
        eor #$A5
        sta POWER_UP
        jsr wait_for_blank
        jsr clear_text
        lda #<(words-1)
        sta from
        lda #>(words-1)
        sta from+1
        jsr say
        lda #FRESH
        sta answer
        ldx port
        lda #NO_PARITY
        sta COMMAND,x
        lda #FULL_SPEED
        sta CONTROL,x

; A byte comes every 88 cycles. Only the start of a packet is a FLAG, so one anywhere starts anew.
listen: ldx port
@flag:  jsr receive
        jmp @flag

receive:
        lda STATUS,x
        and #HAS_BYTE
        bne @byte
        lda KEYBOARD
        cmp #KEY_ESCAPE
        bne receive
        sta KEY_STROBE
        inc POWER_UP
        jmp leave
@byte:  lda DATA,x
        cmp #FLAG
        beq @start
        rts
@start: pla
        pla
        jsr receive
        sta key
        jsr receive
        eor key
        sta length
        sta sum
        sta sum+1
        ldy #0
@next:  lda STATUS,x
        and #HAS_BYTE
        beq @next
        lda DATA,x
        cmp #FLAG
        beq @again
        eor key
        sta PACKET,y
        clc
        adc sum
        sta sum
        clc
        adc sum+1
        sta sum+1
        iny
        cpy length
        bne @next
        jsr receive
        eor key
        cmp sum
        bne listen
        jsr receive
        eor key
        cmp sum+1
        bne listen
        lda PACKET
        jsr send
        jsr apply
        ldx port
        lda PACKET
        eor answer
        jsr send
        jmp listen
@again: pha
        pha
        jmp @start

send:   pha
@wait:  lda STATUS,x
        and #CAN_SEND
        beq @wait
        pla
        sta DATA,x
        rts

; X is at the item's first byte.
apply:  lda #>PACKET
        sta from+1
        ldx #1
@item:  cpx length
        bcs @done
        lda PACKET,x
        bmi @command
        cmp #$40
        and #$3F
        sta to+1
        lda #0
        rol
        tay
        sta WRITE_MAIN,y
        lda PACKET+1,x
        sta to
        ldy PACKET+2,x
        inx
        inx
        inx
        stx from
        tya
        sec
        adc from
        tax
@byte:  lda (from),y
        sta (to),y
        dey
        bpl @byte
        sta WRITE_MAIN
        bmi @item
@command:
        cmp #TAG_HELLO
        bne @mode
        sta answer
        .assert TAKEN = TAG_HELLO, error
@done:  rts
@mode:  and #$7F
        sta mode
        ldy PACKET+1,x
        jmp set_mode

.macro count_wait
.endmacro

.macro count_turn
.endmacro

        .include "video.s"
        .include "drive.s"
        .include "leave.s"
        .assert * <= PACKET, error, "the program is too large"
