; The boot blocks of a slide show, in plain 6502. FLOPPY is 1 for a Disk II, or 0 for a block device.
;
; It shows the pictures of the ProDOS volume in order, round and round, so they can be edited, added
; and removed like any files. Each is loaded and drawn on the hidden page while the one before is on
; screen. slideshow.c fills in the settings at the end.

.if FLOPPY
        .include "boot-floppy.s"
.else
        .include "boot-device.s"
.endif
        .include "video.s"

from        = $E0
to          = $E2
record      = $E4           ; In the directory.
number      = $E6           ; Of the record, from 0 for the directory's header.
kind        = $E7
block_count = $E8
position    = $E9
columns     = $EA           ; Left to unpack.
run         = $EB
found       = $EC           ; A bit for each picture of this round.
started     = $ED           ; Not zero once a picture is on screen.
table       = $EE           ; Of modes, with the checks on the next page.

INDEX       = $0C00
DIRECTORY   = $1000
BUFFER      = $6000

KEYBOARD    = $C000
KEY_STROBE  = $C010

VOLUME_KEY  = 2
RECORDS     = 52            ; In the volume directory.
RECORD_SIZE = 39
AT_TYPE     = $10
AT_KEY      = $11
AT_END      = $15

KIND_HGR    = 0
KIND_DHGR   = 1
KIND_PACKED = 2

UNPACK_TIME = 94            ; Ticks for a bank, beside those that its blocks count for.
FRAME_TIME  = 4

start:  jsr start_video
        lda #0
        sta started
.if FLOPPY
        lda #>DIRECTORY     ; It stays in memory, to spare the head the way back to track 0.
        sta page
        lda #VOLUME_KEY
@read:  pha
        ldx #0
        jsr read_block
        pla
        clc
        adc #1
        cmp #VOLUME_KEY+4
        bne @read
.else
        sta table
        ldy #RECORDS-1
@copy:  lda modes,y
        sta DIRECTORY+$200,y
        lda checks,y
        sta DIRECTORY+$300,y
        dey
        bpl @copy
.endif

round:  ldx #0
        stx found
.if FLOPPY
        stx number
        lda #>DIRECTORY-1
        sta record+1
@block: inc record+1
        jsr show_block
        lda number
        cmp #RECORDS
        bne @block
.else
        lda #VOLUME_KEY
        ldy #>DIRECTORY
        jsr show_directory
.endif
        lsr found
        bne round
        stop_drive
@halt:  jmp @halt           ; One picture, or none, needs no more reading.

.if FLOPPY

read_timed = read_block

.else

; The volume, and each of up to three folders within one another, has four pages from DIRECTORY on:
; one block of its directory, its modes and its checks.
; Directory X*256+A goes to page Y.
show_directory:
        sty record+1
        ldy #0
        sty number
@block: ldy record+1
        sty page
        jsr read_timed
        jsr show_block
        dec record+1
        inc record          ; To the start of the block, which has the link to the next.
        ldy #3
        lda (record),y
        tax
        dey
        ora (record),y
        beq @done
        lda (record),y
        jmp @block
@done:  rts

show_folder:
        jsr find_table
        cmp #>(PAGE1-$200)
        bcs @done
        adc #4
        sta page
        lda #0
        jsr clear_block
        lda record
        pha
        lda record+1
        pha
        lda number
        pha
        jsr get_key
        ldy table+1
        iny
        iny
        jsr show_directory
        pla
        sta number
        pla
        sta record+1
        pla
        sta record
@done:  rts

find_table:
        lda record+1
        and #$FC
        ora #2
        sta table+1
        rts

; A folder has its modes in a file.
read_modes:
        jsr find_table
        cmp #>(DIRECTORY+$200)
        beq pass
        sta page
        jsr get_key
; The speed of the device is unknown. But a block and then a wait for the blank take one video frame
; on any that is fast.
read_timed:
        jsr read_block
        jsr wait_for_blank
        lda #FRAME_TIME
        jmp spend

.endif

; Goes through the 13 records of the directory block at page `record+1`, and ends at its last byte.
show_block:
        lda #4
        sta record
@record:
        jsr examine
        inc number
        lda record
        clc
        adc #RECORD_SIZE
        sta record
        bcc @same
        inc record+1
@same:  cmp #$FF
        bne @record
pass:   rts

; Gives X*256+A.
get_key:
        ldy #AT_KEY+1
        lda (record),y
        tax
        dey
        lda (record),y
        rts

; A picture is a seedling or a sapling: of type $F2, or of type $06 and the size of a screen.
examine:
        ldy #0
        lda (record),y
        sec
        sbc #$10
.if !FLOPPY
        and #$F0
        cmp #$C0
        bne @file
        jmp show_folder
@file:
.endif
        cmp #$20
        bcs pass
        ldy #AT_END
        lda (record),y
        cmp #1              ; Round up to whole pages.
        iny
        lda (record),y
        adc #0
        beq pass
        cmp #$60
        bcs pass
        tax
        adc #1
        lsr
        sta block_count
        ldy #AT_TYPE
        lda (record),y
.if !FLOPPY
        cmp #$5A
        beq read_modes
.endif
        ldy #KIND_PACKED
        cmp #$F2
        beq @picture
        cmp #$06
        bne pass
        dey
        cpx #$40
        beq @picture
        dey
        cpx #$20
        bne pass
@picture:
        sty kind
        sec
        rol found
        jsr load
        jsr choose_mode
        jsr draw
        lda started
        beq @show
        jsr linger
@show:  jsr flip
        ldy mode
        lda kind
        bne @set
        ldy #MODE_HGR
@set:   sty started
        jsr set_mode
        sty clock
        sty clock+1
        sty clock+2
        rts

load:   start_drive
        jsr get_key
        sta INDEX
        stx INDEX+256
        ldy block_count     ; A file of one block has no index.
        dey
        beq @data
        ldy #>INDEX
        sty page
        jsr read_timed
@data:  lda #>BUFFER
        sta page
        ldy #0
@block: sty position
        lda INDEX,y
        ldx INDEX+256,y
        jsr read_timed
        lda kind            ; The ticks that it will take to check and draw the block.
        and #KIND_PACKED
        ora #4
        jsr spend
        ldy position
        iny
        cpy block_count
        bne @block
        stop_drive
        rts

; The mode in the settings holds only while the file is the one that was checked.
choose_mode:
.if !FLOPPY
        jsr find_table
.endif
        ldx #>BUFFER
        lda #0
        sta from
        tay
@page:  stx from+1
@byte:  eor (from),y
        asl
        bcc @next
        eor #$1D
@next:  iny
        bne @byte
        inx
        cpx page
        bne @page
        ldy number
.if FLOPPY
        cmp checks,y
        bne @by_kind
        lda modes,y
.else
        inc table+1
        cmp (table),y
        bne @by_kind
        dec table+1
        lda (table),y
.endif
        bne @known
@by_kind:
        lda kind
        ora #1              ; MODE_MIXED if it is packed, otherwise MODE_COLOR.
@known: sta mode
        rts

; Waits for a key, or for the delay if there is one.
linger: lda KEYBOARD
        bmi @done
        lda #1
        jsr pause
        lda delay
        ora delay+1
        beq linger
        lda clock+1
        cmp delay
        lda clock+2
        sbc delay+1
        bcc linger
@done:  sta KEY_STROBE
        rts

; Hi-res needs no aux bank, so it shows on an Apple II Plus too.
draw:   lda #>BUFFER
        sta from+1
        lda kind
        and #KIND_PACKED    ; Which is also the length of Extasie's header.
        sta from
        lda kind
        beq draw_bank
        sta WRITE_AUX
        jsr draw_bank
        sta WRITE_MAIN
draw_bank:
        ldy #0
        sty to
        lda hidden
        sta to+1
        lda kind
        cmp #KIND_PACKED
        beq unpack
        ldx #$20
@copy:  lda (from),y
        sta (to),y
        iny
        bne @copy
        inc from+1
        inc to+1
        dex
        bne @copy
        rts

        .include "extasie.s"
        lda #UNPACK_TIME
        jmp spend

; The settings. docs/formats.md describes them.
        .res $0BC0-RECORDS-*
checks: .res RECORDS        ; By record.
        .byte "MAUVE", 2
delay:  .word 0             ; In seconds; 0 waits for a key.
modes:  .res RECORDS
        .res $0C00-*
