; Ripples: a native 1802 demo that uses all 128 lines of the 1861.
;
; There is no frame buffer. The 1861 shows whatever R0 points at, and between two lines the CPU has
; time for three instructions: enough to aim R0 at any of 31 stripe patterns, chosen by a table.
; Sliding along the table by one entry a frame makes the whole picture move.

DISPLAY EQU 1

start:                          ; Leaves R0 to the DMA, and turns the display on
        GHI R0
        PHI R1
        PHI R2
        PHI R3
        LDI LOW interrupt
        PLO R1
        LDI $FF
        PLO R2
        LDI LOW main
        PLO R3
        SEP R3
main:   SEX R2
        LDI 0
        PLO R5                  ; R5.0 is the table entry of the top line
        INP DISPLAY
.idle:  BR .idle

interrupt_exit:                 ; Restores D and returns, leaving R1 at the entry
        LDA R2
        RET

interrupt:                      ; Takes exactly the 29 cycles between S3 and the first DMA
        DEC R2
        SAV
        DEC R2
        STR R2
        NOP                     ; 3 cycles
        INC R5
        GLO R5
        PLO R4
        LDI HIGH waves
        PHI R4
        LDI HIGH stripes
        PHI R0
        LDA R4
        PLO R0

lines:                          ; Three instructions a line, until EF1 warns of the last four
        LDA R4
        PLO R0
        BN1 lines
.last:  LDA R4
        PLO R0
        B1 .last
        BR interrupt_exit

        PAGE
stripes:                        ; 31 lines of 8 bytes. A 32nd would carry into R0.1.
        DB $71, $C7, $1C, $71, $8E, $38, $E3, $8E
        DB $1C, $38, $71, $E3, $C7, $8E, $1C, $38
        DB $E1, $E1, $E3, $C3, $C3, $C7, $87, $87
        DB $0F, $87, $87, $C3, $C3, $E1, $E1, $F0
        DB $3C, $1F, $0F, $83, $C1, $F0, $F8, $3C
        DB $F0, $7C, $1F, $07, $E0, $F8, $3E, $0F
        DB $C1, $F8, $3F, $07, $E0, $FC, $1F, $83
        DB $07, $E0, $7E, $07, $E0, $7E, $07, $E0
        DB $1F, $C0, $FC, $07, $E0, $3F, $03, $F8
        DB $7F, $01, $FC, $07, $E0, $3F, $80, $FE
        DB $FE, $03, $F8, $0F, $F0, $1F, $C0, $7F
        DB $F8, $07, $F8, $0F, $F0, $1F, $E0, $1F
        DB $F0, $0F, $F0, $0F, $F0, $0F, $F0, $0F
        DB $C0, $1F, $E0, $0F, $F0, $07, $F8, $03
        DB $80, $3F, $E0, $0F, $F0, $07, $FC, $01
        DB $00, $7F, $C0, $1F, $F8, $03, $FE, $00
        DB $00, $FF, $80, $1F, $F8, $01, $FF, $00
        DB $01, $FF, $80, $1F, $F8, $01, $FF, $80
        DB $03, $FF, $00, $1F, $F8, $00, $FF, $C0
        DB $07, $FF, $00, $1F, $F8, $00, $FF, $E0
        DB $0F, $FE, $00, $3F, $FC, $00, $7F, $F0
        DB $3F, $FC, $00, $3F, $FC, $00, $3F, $FC
        DB $7F, $FC, $00, $3F, $FC, $00, $3F, $FE
        DB $FF, $F8, $00, $3F, $FC, $00, $1F, $FF
        DB $FF, $F0, $00, $7F, $FE, $00, $0F, $FF
        DB $FF, $F0, $00, $7F, $FE, $00, $0F, $FF
        DB $FF, $E0, $00, $7F, $FE, $00, $07, $FF
        DB $FF, $C0, $00, $7F, $FE, $00, $03, $FF
        DB $FF, $C0, $00, $7F, $FE, $00, $03, $FF
        DB $FF, $80, $00, $FF, $FF, $00, $01, $FF
        DB $FF, $80, $00, $FF, $FF, $00, $01, $FF

        PAGE
waves:                          ; Two sine waves added up, as offsets into the stripes
        DB 120, 128, 136, 144, 160, 168, 176, 184, 184, 192, 200, 200, 208, 208, 216, 216
        DB 216, 216, 216, 216, 208, 208, 208, 200, 192, 192, 184, 184, 176, 168, 168, 160
        DB 160, 152, 152, 144, 144, 144, 144, 136, 136, 136, 144, 144, 144, 144, 144, 152
        DB 152, 152, 160, 160, 168, 168, 168, 176, 176, 176, 176, 176, 176, 176, 176, 168
        DB 168, 168, 160, 152, 152, 144, 136, 128, 120, 112, 104,  96,  88,  72,  64,  56
        DB  48,  40,  32,  32,  24,  16,  16,   8,   8,   8,   0,   0,   0,   8,   8,   8
        DB  16,  16,  24,  32,  32,  40,  48,  56,  64,  72,  80,  80,  88,  96, 104, 112
        DB 112, 120, 120, 128, 128, 128, 128, 136, 136, 136, 128, 128, 128, 128, 128, 120
        DB 120, 120, 112, 112, 112, 112, 112, 104, 104, 104, 112, 112, 112, 112, 120, 120
        DB 128, 128, 136, 144, 152, 160, 160, 168, 176, 184, 192, 200, 208, 208, 216, 224
        DB 224, 232, 232, 232, 240, 240, 240, 232, 232, 232, 224, 224, 216, 208, 208, 200
        DB 192, 184, 176, 168, 152, 144, 136, 128, 120, 112, 104,  96,  88,  88,  80,  72
        DB  72,  72,  64,  64,  64,  64,  64,  64,  64,  64,  72,  72,  72,  80,  80,  88
        DB  88,  88,  96,  96,  96,  96,  96, 104, 104, 104,  96,  96,  96,  96,  88,  88
        DB  80,  80,  72,  72,  64,  56,  56,  48,  48,  40,  32,  32,  32,  24,  24,  24
        DB  24,  24,  24,  32,  32,  40,  40,  48,  56,  56,  64,  72,  80,  96, 104, 112
; The start again, for the lines that run off the end.
        DB 120, 128, 136, 144, 160, 168, 176, 184, 184, 192, 200, 200, 208, 208, 216, 216
        DB 216, 216, 216, 216, 208, 208, 208, 200, 192, 192, 184, 184, 176, 168, 168, 160
        DB 160, 152, 152, 144, 144, 144, 144, 136, 136, 136, 144, 144, 144, 144, 144, 152
        DB 152, 152, 160, 160, 168, 168, 168, 176, 176, 176, 176, 176, 176, 176, 176, 168
        DB 168, 168, 160, 152, 152, 144, 136, 128, 120, 112, 104,  96,  88,  72,  64,  56
        DB  48,  40,  32,  32,  24,  16,  16,   8,   8,   8,   0,   0,   0,   8,   8,   8
        DB  16,  16,  24,  32,  32,  40,  48,  56,  64,  72,  80,  80,  88,  96, 104, 112
        DB 112, 120, 120, 128, 128, 128, 128, 136, 136, 136, 128, 128, 128, 128, 128, 120
