; The boot blocks of a slide show: a loader and a viewer, in plain 6502 for any slot.
;
; It shows the pictures of the ProDOS volume directory in order, round and round, so they can be
; edited, added and removed like any files. Each is loaded while the one before is on screen.
; Sectors are read by the Disk II boot ROM; the head is moved here. slideshow.c fills in the
; settings at the end.

; The boot ROM's variables.
rom_page    = $26           ; Where the next sector goes.
rom_slot    = $2B           ; Times 16.
rom_sector  = $3D           ; Physical.
rom_track   = $41
ROM_READ    = $5C           ; In the slot's page. It ends by jumping to $0801.

from        = $E0
to          = $E2
record      = $E4           ; In the directory.
ticks       = $E6           ; Sixteenths of a second left for this picture.
read_vector = $E8
head        = $EA           ; In half tracks.
goal        = $EB
number      = $EC           ; Of the record, from 0 for the directory's header.
in_block    = $ED           ; Records left in this directory block.
kind        = $EE
mode        = $EF
block_count = $F0
position    = $F1
block       = $F2
row         = $F3
column      = $F4
run         = $F5
shown       = $F6           ; Not zero once a picture is on screen.

INDEX       = $0C00
DIRECTORY   = $1000
SCREEN      = $2000
BUFFER      = $4000

KEYBOARD    = $C000
STORE80_OFF = $C000
STORE80_ON  = $C001
KEY_STROBE  = $C010
GS_MONO     = $C021
GS_VIDEO    = $C029
GS_SPEED    = $C036
MAIN_BANK   = $C054
AUX_BANK    = $C055
PHASE_OFF   = $C080
PHASE_ON    = $C081
MOTOR_OFF   = $C088
MOTOR_ON    = $C089
GS_IDENTIFY = $FE1F         ; RTS on every Apple II but the IIgs.
OPCODE_RTS  = $60

RECORDS     = 52
RECORD_SIZE = 39
AT_TYPE     = $10
AT_KEY      = $11
AT_END      = $15

KIND_HGR    = 0
KIND_DHGR   = 1
KIND_PACKED = 2

MODE_COLOR  = 1
MODE_MONO   = 2
MODE_MIXED  = 3
MODE_HGR    = 4

        .org $0800
        .byte 1             ; The ROM loads this sector alone.

; Once the first byte is an RTS, the ROM's reader can be called as a subroutine.
entry:  lda #OPCODE_RTS
        sta entry
        ldx rom_slot
        lda PHASE_OFF,x
        txa
        lsr
        lsr
        lsr
        lsr
        ora #$C0
        sta read_vector+1
        lda #ROM_READ
        sta read_vector
        lda #0
        sta head
        sta shown
        lda #2              ; The second half of block 0.
        jsr read_sector
        ldx #0
        lda #1
        jsr read_block
        jmp start

; Reads block X*256+A to the next two pages. Block 0 stands for zeros.
read_block:
        sta block
        txa
        lsr                 ; The block's ninth bit goes to the carry.
        lda block
        bne @seek
        bcc clear_block
@seek:  ror
        lsr
        lsr
        jsr seek
        lda block           ; Blocks 0 to 7 of a track start at sectors 0, 4, 8, 12, 1, 5, 9, 13.
        and #7
        cmp #4
        and #3
        php
        asl
        plp
        rol
        pha
        jsr read_sector
        pla
        ora #2
read_sector:
        sta rom_sector
        ldx rom_slot
        jmp (read_vector)

clear_block:
        tay
        jsr @page
@page:  sta (rom_page),y
        iny
        bne @page
        inc rom_page+1
        rts

; Moves the head to track A, half a track at a time.
seek:   sta rom_track
        asl
        sta goal
@step:  lda head
        cmp goal
        beq @done
        inc head
        bcc @pull
        dec head
        dec head
@pull:  lda head
        and #3
        asl
        ora rom_slot
        tax
        lda PHASE_ON,x
        lda #14             ; 18 ms.
        jsr pause
        lda PHASE_OFF,x
        jmp @step
@done:  rts

; Takes A times 1,286 cycles. Keeps X.
pause:  ldy #0
@spin:  dey
        bne @spin
        sec
        sbc #1
        bne @spin
        rts

        .assert * <= $0900, error, "the loader must fit in the boot sector"

start:  lda #>DIRECTORY
        sta rom_page+1
        lda #2
@directory:
        pha
        ldx #0
        jsr read_block
        pla
        clc
        adc #1
        cmp #6
        bne @directory

first_record:
        lda #0
        sta number
        lda #>DIRECTORY
        bne enter_block

next_record:
        inc number
        lda number
        cmp #RECORDS
        beq first_record
        lda record
        clc
        adc #RECORD_SIZE
        sta record
        lda record+1
        adc #0
        sta record+1
        dec in_block
        bne examine
        adc #1              ; Thirteen records end just short of the next block.
enter_block:
        sta record+1
        lda #4
        sta record
        lda #13
        sta in_block

; A picture is a seedling or a sapling: of type $F2, or of type $06 and the size of a screen.
examine:
        ldy #0
        lda (record),y
        sec
        sbc #$10
        cmp #$20
        bcs next_record
        ldy #AT_END
        lda (record),y
        cmp #1              ; Round up to whole pages.
        iny
        lda (record),y
        adc #0
        beq next_record
        cmp #$60
        bcs next_record
        tax
        adc #1
        lsr
        sta block_count
        ldy #AT_TYPE
        lda (record),y
        ldy #KIND_PACKED
        cmp #$F2
        beq @picture
        cmp #$06
        bne next_record
        dey
        cpx #$40
        beq @picture
        dey
        cpx #$20
        bne next_record
@picture:
        sty kind
        jsr load
        lda shown
        beq @show
        jsr linger
@show:  jsr set_mode
        jsr draw
        lda delay
        sta ticks
        lda delay+1
        sta ticks+1
        inc shown
        bne @next
        inc shown
@next:  jmp next_record

; Loading counts toward the delay: a block takes about a tick.
load:   ldx rom_slot
        lda MOTOR_ON,x
        lda shown
        beq @spinning
        lda #8
        sta position
@spin_up:
        jsr wait_tick
        dec position
        bne @spin_up
@spinning:
        ldy #AT_KEY+1
        lda (record),y
        sta INDEX+256
        tax
        dey
        lda (record),y
        sta INDEX
        ldy block_count     ; A file of one block has no index.
        dey
        beq @data
        ldy #>INDEX
        sty rom_page+1
        jsr read_block
@data:  lda #>BUFFER
        sta rom_page+1
        ldy #0
@block: sty position
        lda INDEX,y
        ldx INDEX+256,y
        jsr read_block
        jsr count_tick
        ldy position
        iny
        cpy block_count
        bne @block
        ldx rom_slot
        lda MOTOR_OFF,x
        rts

; Waits for a key, or for the delay if there is one.
linger: lda KEYBOARD
        bmi @done
        jsr wait_tick
        lda ticks
        ora ticks+1
        bne linger
        lda delay
        ora delay+1
        beq linger
@done:  sta KEY_STROBE
        rts

wait_tick:
        lda #50
        jsr pause
count_tick:
        lda ticks
        bne @low
        lda ticks+1
        beq @done
        dec ticks+1
@low:   dec ticks
@done:  rts

set_mode:
        ldx #0
        jsr throw_switches
        ldy number
        lda modes,y
        bne @known
        lda kind            ; A picture that was added later.
        ora #1              ; MODE_MIXED if it is packed, otherwise MODE_COLOR.
@known: sta mode
        ldy kind
        bne @double
        lda #MODE_HGR
@double:
        tay
        ldx sequences-MODE_COLOR,y
        jsr throw_switches
        lda GS_IDENTIFY     ; On a IIc, the IIgs's switches would swap the ROM.
        cmp #OPCODE_RTS
        beq @done
        lda GS_SPEED
        and #$7F
        sta GS_SPEED
        lda GS_VIDEO
        and #$5F            ; Neither super hi-res nor mono.
        ldx #0
        ldy mode
        cpy #MODE_MONO
        bne @write
        ora #$20
        ldx #$80
@write: sta GS_VIDEO
        stx GS_MONO
@done:  rts

throw_switches:
        ldy switches,x
        beq @done
        sta $C000,y
        inx
        bne throw_switches
@done:  rts

; An RGB card shifts the 80-column switch into its latch each time $5E is followed by $5F. The
; first switch lets a IIc see those two.
switches:
        .byte $7E, $50, $52, $54, $57, 0
color:  .byte $0D, $5E, $5F, $5E, $5F, $5E, 0
mono:   .byte $0C, $5E, $5F, $5E, $5F, $0D, $5E, 0
mixed:  .byte $0C, $5E, $5F, $0D, $5E, $5F, $5E, 0
hgr:    .byte $0D, $5E, $5F, $5E, $5F, $0C, 0
sequences:
        .byte color-switches, mono-switches, mixed-switches, hgr-switches

; Hi-res needs no aux bank, so it shows on an Apple II Plus too.
draw:   lda #>BUFFER
        sta from+1
        lda kind
        and #KIND_PACKED    ; Which is also the length of Extasie's header.
        sta from
        lda kind
        beq draw_bank
        sta STORE80_ON
        sta AUX_BANK
        jsr draw_bank
        sta MAIN_BANK
        sta STORE80_OFF
draw_bank:
        ldy #0
        lda kind
        cmp #KIND_PACKED
        beq unpack
        sty to
        lda #>SCREEN
        sta to+1
@copy:  lda (from),y
        sta (to),y
        iny
        bne @copy
        inc from+1
        inc to+1
        bit to+1            ; The screen ends at $4000.
        bvc @copy
        rts

; Runs and literals fill the bank column by column.
unpack: sty row
        sty column
@record:
        jsr fetch
        sta run
        and #$7F
        tax
        bit run
        bpl @literal
        jsr fetch
        sta run
@repeat:
        lda run
        jsr plot
        dex
        bne @repeat
        beq @more
@literal:
        jsr fetch
        jsr plot
        dex
        bne @literal
@more:  lda column
        cmp #40
        bcc @record
        rts

fetch:  ldy #0
        lda (from),y
        inc from
        bne @done
        inc from+1
@done:  rts

; Row ABCDEFGH in binary starts at 001FGHCD EABAB000.
plot:   pha
        lda row
        and #$C0
        sta to
        lsr
        lsr
        ora to
        sta to
        lda row
        and #7
        sta to+1
        lda row
        asl
        asl
        asl
        rol to+1
        asl
        rol to+1
        asl
        ror to
        lda to+1
        ora #>SCREEN
        sta to+1
        ldy column
        pla
        sta (to),y
        inc row
        lda row
        cmp #192
        bne @done
        lda #0
        sta row
        inc column
@done:  rts

; The settings. docs/formats.md describes them.
        .res $0BC0-*
        .byte "MAUVE", 1
delay:  .word 0             ; In ticks; 0 waits for a key.
modes:  .res RECORDS        ; By record.
        .res $0C00-*
