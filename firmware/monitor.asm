; The open monitor: a stand-in for the operating system in the VIP's ROM.
;
; It keeps the entry points, glyph addresses, commands, tape format and cycle counts of RCA's, so
; programs run the same on both, to the cycle. It was written from a description of that ROM and
; from timing it as a black box. Where an instruction is marked "pad", only its time matters.
;
; While the interrupt handler is in use:        In the monitor's own commands:
;   R0  DMA pointer     R8.1  delay timer         R3  subroutines, which return with SEP R4
;   R1  the handler     R8.0  sound timer         R4  main program     R6  the address shown
;   R2  stack           R9    frame counter       R5  draw_digit       RC  key_wait, tape bits
;   RB.1  display page                            R7, RA, RD, RE, RF  scratch

DISPLAY     EQU 1               ; ports
KEYPAD      EQU 2
RESET_LATCH EQU 4
BEEP_FRAMES EQU 4

; ---- Start-up ----------------------------------------------------------------------------------

        ORG $8000
reset:                          ; Runs at 0000 after a reset, and moves up to the ROM's own address
        LDI HIGH .in_rom
        PHI R2
        LDI LOW .in_rom
        PLO R2
        SEX R2                  ; X = P, so OUT sends the byte that follows it
        SEP R2

        ORG $800B
.in_rom:
        OUT RESET_LATCH
        DB 0
        OUT KEYPAD
        DB $C
        LDI $0F
        PHI R1

        ASSERT $ == $8012
probe:                          ; Finds the top of RAM, from page R1.1 downwards in steps of 1K
        LDI $FF
        PLO R1
.try:   LDI $AA
        STR R1
        LDN R1
        XRI $AA
        BZ start
        GHI R1                  ; a miss costs 20 cycles
        SMI 4
        BR lower

start:                          ; Starts the program at 0000, unless the latched key is down
        B3 enter
        PHI R0                  ; D is 0
        PLO R0
        SEX R0
        SEP R0
        ASSERT $ == $8028       ; programs find R2 here

lower:                          ; Tries the next 1K down
        PHI R1
        BR probe.try

; ---- Commands ----------------------------------------------------------------------------------

enter:                          ; Clears 0XB0-0XFF, saves R3-RF there and turns the display on
        SEX R1
.clear: LDI 0
        STXD
        GLO R1
        XRI $AF
        BNZ .clear
        LDI $CF                 ; high bytes at 0XC3-0XCF
        PLO R1
        GHI RF
        STXD
        GHI RE
        STXD
        GHI RD
        STXD
        GHI RC
        STXD
        GHI RB
        STXD
        GHI RA
        STXD
        GHI R9
        STXD
        GHI R8
        STXD
        GHI R7
        STXD
        GHI R6
        STXD
        GHI R5
        STXD
        GHI R4
        STXD
        GHI R3
        STXD
        LDI $BF                 ; low bytes at 0XB3-0XBF
        PLO R1
        GLO RF
        STXD
        GLO RE
        STXD
        GLO RD
        STXD
        GLO RC
        STXD
        GLO RB
        STXD
        GLO RA
        STXD
        GLO R9
        STXD
        GLO R8
        STXD
        GLO R7
        STXD
        GLO R6
        STXD
        GLO R5
        STXD
        GLO R4
        STXD
        GLO R3
        STXD
        GHI R2
        PHI R4
        LDI LOW .in_r4
        PLO R4
        SEP R4
.in_r4: GHI R1                  ; the top page holds the picture and the stack
        PHI RB
        PHI R2
        LDI $AF
        PLO R2
        LDI HIGH interrupt
        PHI R1
        PHI R3
        PHI R5
        PHI RC
        LDI LOW interrupt
        PLO R1
        LDI LOW draw_digit
        PLO R5
        LDI LOW key_wait
        PLO RC
        LDI 0
        PHI R8
        PLO R8
        SEX R2
        INP DISPLAY
.held:  LDI BEEP_FRAMES
        PLO R8
        B3 .held
.beep:  GLO R8
        BNZ .beep

command:                        ; Takes four address digits, then a command key
        LDI LOW read_byte
        PLO R3
        SEP R3
        PHI R6
        SEP R3
        PLO R6
        LDI LOW show
        PLO R3
        SEP R3
        LDI LOW read_key
        PLO R3
        SEP R3
        BZ memory_write
        PLO RD
        XRI $A
        BZ memory_read
        LDI LOW read_key        ; any other command takes a page count
        PLO R3
        SEP R3
        PHI RE                  ; RE.1 reaches 0 after that many pages of DEC RE
        LDI $FF
        PLO RE
        OUT DISPLAY
        DEC R2
        LDI HIGH tape
        PHI R3
        LDI LOW tape
        PLO R3
        SEP R3

finish:                         ; Shows the last byte that went to or came from the tape, and stops
        DEC R6
        LDI HIGH show
        PHI R3
        LDI LOW show
        PLO R3
        SEP R3
        INP DISPLAY
.stop:  BR .stop

memory_write:                   ; Command 0: stores each pair of digits and moves on
        LDI LOW read_byte
        PLO R3
        SEP R3
        STR R6
        LDI LOW show
        PLO R3
        SEP R3
        INC R6
        BR memory_write

memory_read:                    ; Command A: any key shows the next byte
        LDI LOW read_key
        PLO R3
        SEP R3
        INC R6
        LDI LOW show
        PLO R3
        SEP R3
        BR memory_read

; ---- Glyphs ------------------------------------------------------------------------------------

        ORG $8100
glyph_table:                    ; The low address byte of each hex digit's five rows
        DB <glyphs.d0, <glyphs.d1, <glyphs.d2, <glyphs.d3
        DB <glyphs.d4, <glyphs.d5, <glyphs.d6, <glyphs.d7
        DB <glyphs.d8, <glyphs.d9, <glyphs.dA, <glyphs.dB
        DB <glyphs.dC, <glyphs.dD, <glyphs.dE, <glyphs.dF

glyphs:                         ; The hex digits, overlapping where they share rows
.dE:    DB $F0, $80
.dF:    DB $F0, $80
.dC:    DB $F0, $80, $80, $80
.dB:    DB $F0, $50, $70, $50
.dD:    DB $F0, $50, $50, $50
.d5:    DB $F0, $80
.d2:    DB $F0, $10
.d6:    DB $F0, $80
.d8:    DB $F0, $90
.d9:    DB $F0, $90
.d3:    DB $F0, $10, $F0, $10
.dA:    DB $F0, $90
.d0:    DB $F0, $90, $90, $90
.d7:    DB $F0, $10, $10, $10, $10
.d1:    DB $60, $20, $20, $20, $70
.d4:    DB $A0, $A0, $F0, $20, $20

; ---- Interrupt ---------------------------------------------------------------------------------
; 29 cycles lie between S3 and the first DMA, and three instructions between one line's DMA and
; the next. With the DMA it takes 1832 cycles, 8 more if the delay timer runs and 4 for the sound.

interrupt_exit:                 ; Ends the tone, restores D and returns, leaving R1 at the entry
        REQ
.tone:  LDA R2
        RET

        ASSERT $ == $8146
interrupt:                      ; Saves T and D, counts the frame in R9 and points R0 at the picture
        DEC R2
        SAV
        DEC R2
        STR R2
        NOP                     ; the one 3-cycle instruction, which makes the count odd
        GHI RB
        PHI R0
        LDI 0
        PLO R0
        INC R9
        SEP R1                  ; pad
        SEP R1                  ; pad

display_row:                    ; Shows each row of 8 bytes on four lines, by winding R0 back
        GLO R0
        SEP R1                  ; pad; the first line's DMA follows
        SEP R1                  ; pad
        DEC R0                  ; undoes the carry out of the last row
        PLO R0                  ; second line
        SEP R1                  ; pad
        DEC R0
        PLO R0                  ; third line
        SEP R1                  ; pad
        DEC R0
        PLO R0                  ; fourth line
        BN1 display_row

timers:                         ; Counts down the delay timer R8.1 and the sound timer R8.0
        GHI R8
        BZ .sound
        PLO RB                  ; counting in a register leaves DF alone
        DEC RB
        GLO RB
        PHI R8
.sound: GLO R8
        BZ interrupt_exit
        SEQ
        DEC R8
        BR interrupt_exit.tone

; ---- Routines that run in RC and return with SEP R3 --------------------------------------------

write_bit_exit:                 ; Returns, leaving RC at write_bit
        SEP R3

        ASSERT $ == $816F
write_bit:                      ; Sends DF as one period of Q, and counts ones in R7
        LDI 10                  ; a 0 is high for 46 cycles
        BNF .send
        INC R7
        LDI 32                  ; a 1 for 134
.send:  SEQ
        PHI RF
.half:  SMI 1
        BNZ .half
        BNQ write_bit_exit
        REQ
        GHI RF
        BR .half

read_bit_exit:                  ; Returns, leaving RC at read_bit
        SEP R3

        ASSERT $ == $8183
read_bit:                       ; Times the next pulse on EF2 into DF, and counts ones in R7
        BN2 read_bit
        LDI -16                 ; carries if EF2 is still true 92 cycles on
.high:  ADI 1
        BDF .one
        B2 .high
        BR read_bit_exit
.one:   INC R7
.rest:  B2 .rest
        BR read_bit_exit

key_wait_exit:                  ; Returns, leaving RC at key_wait
        SEP R3

        ASSERT $ == $8195
key_wait:                       ; Scans the keypad downwards from key 0, 16 cycles a key
        SEX R2
        LDI 1
        PLO RF
.scan:  DEC RF                  ; unlike a subtraction, this leaves DF alone
        GLO RF
        ANI $F
        PLO RF
        STR R2
        OUT KEYPAD
        DEC R2
        BN3 .scan

debounce:                       ; Beeps until the key has been up for a while; gives it in D and M(R2)
        LDI BEEP_FRAMES
        PLO R8
.press: GLO R8
        BNZ .press
.held:  LDI BEEP_FRAMES
        PLO R8
.quiet: B3 .held                ; a bounce starts the wait again
        GLO R8                  ; pad
        BQ .quiet
        GLO RF
        STR R2
        SEX R2                  ; pad
        BR key_wait_exit

; ---- Routines that run in R3 and return with SEP R4 --------------------------------------------

        ORG $81B8
read_key:                       ; Waits for one key, and gives it in D
        SEP RC
.exit:  SEP R4                  ; leaves R3 at read_byte

        ASSERT $ == $81BA
read_byte:                      ; Waits for two keys, and gives them as a byte in D
        SEP RC
        SHL
        SHL
        SHL
        SHL
        PLO RE
        SEP RC
        GLO RE
        OR
        BR read_key.exit

draw_digit_exit:                ; Returns, leaving R5 at draw_digit
        SEP R3

        ASSERT $ == $81C6
draw_digit:                     ; Runs in R5: draws the low half of D at RD, in rows 27-31
        ANI $F
        PLO RA
        GHI R5
        PHI RA
        LDN RA
        PLO RA
.row:   LDA RA
        STR RD
        GLO RD
        ADI 8
        PLO RD
        BNF .row
        ADI 27 * 8 + 1          ; back to row 27, one byte to the right
        PLO RD
        BR draw_digit_exit

        ORG $81DD
show:                           ; Draws the address in R6 and the byte that it holds
        GHI RB
        PHI RD
        LDI 27 * 8
        PLO RD
        GHI R6
        SHR
        SHR
        SHR
        SHR
        SEP R5
        GHI R6
        SEP R5
        GLO R6
        SHR
        SHR
        SHR
        SHR
        SEP R5
        GLO R6
        SEP R5
        INC RD
        INC RD
        LDN R6
        SHR
        SHR
        SHR
        SHR
        SEP R5
        LDN R6
        SEP R5
        SEP R4

; ---- Tape --------------------------------------------------------------------------------------
; A leader of zeros, then for each byte a 1, eight data bits from the lowest, and their XOR.

        ORG $8200
tape:                           ; Runs command F or B, held in RD.0, on RE.1 pages from R6
        GLO RD
        XRI $F
        BZ tape_write
        XRI $F ^ $B
        BZ tape_read
.hang:  BR .hang

tape_write:                     ; Command F: about 8 seconds of leader, the bytes and a last 1
        LDI LOW write_bit
        PLO RC
        LDI $40
        PHI R9
.leader:
        LDI 0
        SHR
        SEP RC
        DEC R9
        GHI R9
        BNZ .leader
.byte:  LDN R6
        INC R6
        PHI RD
        SEX R2                  ; pad
        SEX R2                  ; pad
        LDI 1                   ; the start bit makes the count in R7 even
        PLO R7
        SHR
        SEP RC
        LDI 8
        PLO RD
.bit:   GHI RD
        SHR
        PHI RD
        SEP RC
        DEC RD
        GLO RD
        BNZ .bit
        DEC RE
        GLO R7
        SHR
        SEP RC
        GHI RE
        BNZ .byte
        SEP RC                  ; write_bit leaves DF set
        SEP R4

tape_read:                      ; Command B: waits for the leader, then stores the bytes
        LDI LOW read_bit
        PLO RC
.restart:
        LDI $0A
        PHI R9
.leader:
        SEP RC
        BDF .restart
        DEC R9
        GHI R9
        BNZ .leader
.byte:  SEP RC
        BNF .byte
        LDI 8
        PLO RD
        PLO R7
.bit:   SEP RC
        GHI RD
        SHRC
        PHI RD
        DEC RD
        GLO RD
        BNZ .bit
        SEP RC                  ; the parity bit makes the count in R7 even
        GLO R7
        SHR
        BNF .store
        SEQ                     ; the tone and the Q light report an error
.store: GHI RD
        STR R6
        INC R6
        DEC RE
        GHI RE
        BNZ .byte
        SEP R4

        ORG $83FF               ; a ROM's size is a power of two
        DB 0
