; Goes through the pictures of a ProDOS volume, and calls `show_picture` for each. With FOLDERS it
; looks into those. Without, the volume's directory has been read to DIRECTORY.

; Shows each picture once.
show_volume:
.if FOLDERS
        lda #VOLUME_KEY
        ldx #0
        ldy #>DIRECTORY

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
        cmp #>(DIRECTORY+$E00)
        bcs @done
        adc #4
        sta page
        lda #0
        tax
        jsr read_block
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
        jmp read_timed

.else
        ldx #0
        stx number
        lda #>DIRECTORY-1
        sta record+1
@block: inc record+1
        jsr show_block
        lda number
        cmp #RECORDS
        bne @block
        rts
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

; A picture is a seedling or a sapling: of type $F2, or of type $06 and the size of a screen. A
; lo-res one needs its address too.
examine:
        ldy #0
        lda (record),y
        sec
        sbc #$10
.if FOLDERS
        and #$F0
        cmp #$C0
        beq show_folder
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
        cmp #BUFFER_PAGES
        bcs pass
        tax
        adc #1
        lsr
        sta block_count
        ldy #AT_TYPE
        lda (record),y
.if FOLDERS
        cmp #$5A
        beq read_modes
.endif
        ldy #KIND_PACKED
        cmp #$F2
        beq @picture
        cmp #$06
        bne pass
.if IS_SYSTEM_FILE
        cpx #9
        bcs @dots
        jmp examine_blocks
@dots:
.endif
        dey
        cpx #$40
        beq @picture
        dey
        cpx #$20
        bne pass
@picture:
        sty kind
        jmp show_picture

; Shows the picture that was drawn. This is for the start of a blank.
present:
        jsr flip
        ldy mode
        lda kind
        bne @set
        ldy #MODE_HGR
@set:   sty started
        jmp set_mode

load:
.if !FOLDERS
        jsr start_drive
.endif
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
        count_block_work
        ldy position
        iny
        cpy block_count
        bne @block
.if BY_ROM
        jmp stop_drive
.else
        rts
.endif

; The mode in the settings holds only while the file is the one that was checked.
choose_mode:
.if FOLDERS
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
.if !FOLDERS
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
        count_cycles UNPACK_CYCLES
        rts
