; The system file of an animation that fits in memory.
;
; It loads the animation. Then, for each step of the script, it patches the hidden page, waits, and
; flips. reel.c writes the script and the patches, and counts the cycles of the code in `patch` and
; `step`: change the two together. docs/formats.md has the layout.

        .include "startup.s"
        .include "measure.s"
        .include "film-settings.s"

script      = $E4
block       = $E6           ; The next to load.
part        = $E8           ; In `parts`.
count       = $E9           ; Two bytes.

STAGE       = PAGE2         ; Each part of the file is read here first.
SCRIPT      = $6000
STEP_SIZE   = 9

TAG_RUN     = $20
TAG_LONG    = $C0
TAG_END     = $E0
TAG_SPACE   = $E2

prepare:
        jsr open_film
        bit way
        bpl @load
        lda takes_all
        beq @load
; ProDOS will be written over, so the drive has to be reached without it.
        lda unit
        bvs @floppy
        lsr
        lsr
        lsr
        tax
        lda DRIVERS+1,x
        cmp read_vector+1
        bne @stuck
        lda DRIVERS,x
        sta read_vector
        lda #0
        sta way
@load:  jmp load
@floppy:
        bmi @stuck
        jmp (read_vector)   ; Its slot boots it.
@stuck: give_up "BOOT THIS DISK TO PLAY IT"

        begin_resident

; Applies the patch at `(script),y`: a space, a page, and one less than the low byte. A space
; has bit 0 set for aux memory, and bit 3 for the second bank of the language card.
patch:  lda (script),y
        pha
        iny
        lda (script),y
        tax
        iny
        lda (script),y
        tay
        pla
; From here to the end of the patch there may be another zero page, and no stack.
enter:  lsr
        bcc @main
        sta READ_AUX
        sta ZERO_AUX
@main:  stx from+1
        asl
        tax
        lda CARD_READ,x
        ldx #0
        stx from
next:   iny
        lda (from),y
        cmp #TAG_RUN
        bcs longer
        ora hidden
        sta to+1
        iny
        lda (from),y
        sta to
        iny
        lda (from),y
        sta (to,x)
        bcc next

; One index serves the patch and the screen, so the address of a run has that index taken off.
longer: cmp #TAG_END
        bcs control
        tax
        and #$1F
        ora hidden
        sta to+1
        iny
        lda (from),y
        sta to
        txa
        lsr
        lsr
        lsr
        lsr
        lsr
        tax
        inx
        cpx #(TAG_LONG >> 5)+1
        bne @byte
        iny
        lda (from),y
        tax
@byte:  iny
        lda (from),y
        sta (to),y
        dex
        bne @byte
        beq next

control:
        bne @page
        sta ZERO_MAIN
        sta READ_MAIN
        sta WRITE_MAIN
        bit CARD_OFF
        rts
@page:  cmp #TAG_SPACE
        bcs @other
        inc from+1
        ldy #$FF
        bne next
@other: beq space
        and #1              ; The two tags that are left choose the bank to draw in.
        tax
        sta WRITE_MAIN,x
        ldx #0
        beq next
        .assert >* = >next, error, "a branch across pages takes longer"

space:  iny
        lda (from),y
        tax
        iny
        lda (from),y
        ldy #$FF
        sta ZERO_MAIN
        sta READ_MAIN
        jmp enter

        .assert * <= RESIDENT+$100, error, "only one page is copied to aux memory"

; Copies `count` pages from page A to page `to+1`, but for the screen holes of the text screen.
copy:   sta from+1
        ldy #0
        sty from
        sty to
@page:  lda to+1
        cmp #>TEXT2
        bcc @text
@byte:  lda (from),y
        sta (to),y
        iny
        bne @byte
@next:  inc from+1
        inc to+1
        dec count
        bne @page
        rts
@text:  tya
        and #$78
        cmp #$78
        beq @hole
        lda (from),y
        sta (to),y
@hole:  iny
        bne @text
        beq @next

load:   lda first_block
        sta block
        lda first_block+1
        sta block+1
        lda #0
@part:  sta part
        tax
        lda parts,x
        beq play
        lsr
        adc #0
        sta count
        lda #>STAGE
        sta page
@block: lda block
        ldx block+1
        jsr read_block
        inc block
        bne @same
        inc block+1
@same:  dec count
        bne @block
        ldx part            ; From the stage to its place.
        lda parts,x
        sta count
        lda parts+1,x
        ldy parts+2,x
        ldx count
        lsr
        bcc @main
        sta WRITE_AUX
        sta ZERO_AUX
@main:  sty to+1
        stx count
        asl
        tax
        lda CARD_WRITE,x
        lda CARD_WRITE,x
        lda #>STAGE
        jsr copy
        sta ZERO_MAIN
        sta WRITE_MAIN
        bit CARD_OFF
        lda part
        clc
        adc #3
        bne @part

; Page 2 has the first frame, and page 1 the last.
play:   jsr stop_drive
        lda kilobytes
        bpl @show
        lda #1              ; `patch` goes on running while aux memory is read.
        sta count
        lda #>RESIDENT
        sta to+1
        sta WRITE_AUX
        jsr copy
        sta WRITE_MAIN
@show:  jsr start_showing
        jsr rewind
step:   jsr draw
        ldy #8
        lda (script),y      ; The work, in units of 128 rounds.
        lsr
        tay
        lda #0
        ror
        jsr spend
        ldy #6
        lda (script),y
        pha
        iny
        lda (script),y
        tay
        pla
        jsr show_after
shown:  jsr advance
        jmp step

draw:   lda kilobytes
        bpl @patch
        lda hidden
        sta ZERO_AUX
        sta hidden
        sta ZERO_MAIN
@patch: ldy #0
        jsr patch
        ldy #3
        jmp patch

advance:
        lda script
        clc
        adc #STEP_SIZE
        sta script
        bcc @same
        inc script+1
@same:  ldy #0
        lda (script),y
        bpl rewound
rewind: lda #<SCRIPT
        sta script
        lda #>SCRIPT
        sta script+1
rewound:
        rts

; Patches only lead forward, so it goes all the way around, behind an empty screen. In lo-res
; that screen is one of the pages.
step_back:
        pla
        pla
        lda sequence
        cmp #MODE_GR
        bcs @count
        jsr clear_text
@count: lda frame_count
        sta count
        lda frame_count+1
        sta count+1
@next:  lda count
        bne @less
        dec count+1
@less:  dec count
        lda count
        ora count+1
        beq @there
        jsr swap_pages
        jsr advance
        jsr draw
        jmp @next
@there: jsr swap_pages
        jsr start_showing
        sec
        ror paused
        jsr await_flip
        jmp shown

.macro use_spare_time
.endmacro

        .include "clock.s"
        .include "pacing.s"
        .include "video.s"
        .include "drive.s"
        .include "leave.s"
        .assert * <= $1200, error, "the program is too large"
