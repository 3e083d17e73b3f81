; What both viewers of slide shows and slides.s share.

record      = $E4           ; In the directory.
number      = $E6           ; Of the record, from 0 for the directory's header.
kind        = $E7
block_count = $E8
position    = $E9
columns     = $EA           ; Left to unpack.
run         = $EB
started     = $ED           ; Not zero once a picture is on screen.
table       = $EE           ; Of modes, with the checks on the next page.

BUFFER      = $6000
DIRECTORY   = $AC00         ; Sixteen pages.
INDEX       = $BC00
BUFFER_PAGES = >(DIRECTORY-BUFFER)

RECORDS     = 52            ; In the volume directory.

KIND_HGR    = 0
KIND_DHGR   = 1
KIND_PACKED = 2             ; Those of lo-res are MODE_GR and MODE_DGR.

; What it takes to check and draw a block. A packed one is drawn by the bank.
RAW_CYCLES  = 512*(17+16)
PACKED_CYCLES = 512*(17+21)
UNPACK_CYCLES = 355000

; Puts the volume's modes and checks where those of a folder would be. Y is 0.
.macro copy_tables
        sty table
        ldy #RECORDS-1
@copy:  lda modes,y
        sta DIRECTORY+$200,y
        lda checks,y
        sta DIRECTORY+$300,y
        dey
        bpl @copy
.endmacro
