; The self-test: measures a COSMAC VIP with 2K or more and nothing attached. docs/selftest.md tells
; an owner how to run it, and vip/selftest/ knows what its figures mean.
;
; Each test leaves four bytes of figures, which become a line on the screen:
;
;       31P 047C 0482 40        its number, P or X, the figures, and a check on number and figures
;
; Before a test begins, its line is filled with DEAD DEAD and it is counted as done. So if a test
; hangs, RUN down and up goes on with the next one, and nothing is lost.
;
; The only clock is the 1861. A time such as 76:3 is a line and a cycle of its frame. Three-cycle
; instructions disturb it, so there is none here but those that are under test.
;
;   R3  the main program            R6  the next figure         RC.1  the top page of RAM
;   R4  a test or a subroutine      R7  a count                 RC.0  lines from reset to EF1
;   R5  sync, or put_glyph          R9  interrupts taken        RD    a line of results
;   RA  the sled                    RB.1  the screen's page

DISPLAY     EQU 1                       ; ports
KEYPAD      EQU 2
interrupt   EQU $8146                   ; the monitor's documented entry points
write_bit   EQU $816F
key_wait    EQU $8195

screen      EQU $0700                   ; while a test runs, this page is its scratch memory:
marker      EQU screen                  ; a 1 with zeros after it, for the sled
cell        EQU screen + $80
returns     EQU screen + $E0            ; two bytes for RET and DIS, with a stack below them
figures     EQU screen + $F0

TEST_COUNT  EQU 20
LINE_SIZE   EQU 7                       ; number, four figures, check and mark
CHECK_SEED  EQU $01                     ; change it when a figure changes its meaning
SHOW_FRAMES EQU 24
SLED_LENGTH EQU 40
KEPT        EQU $A55A                   ; waits in RE for a reset

load    MACRO register, value
        LDI HIGH (value)
        PHI register
        LDI LOW (value)
        PLO register
        ENDM

call    MACRO routine                   ; which returns with SEP R3
        load R4, routine
        SEP R4
        ENDM

pad     MACRO count                     ; instructions of which only the time matters
        REPT count
        SEX R2
        ENDR
        ENDM

wait    MACRO cycles                    ; two more than a multiple of four
        LDI (cycles) / 4
.turn:  SMI 1
        BNZ .turn
        ENDM

record  MACRO                           ; makes D the next figure
        STR R6
        INC R6
        ENDM

arm     MACRO                           ; after sync: display and interrupts on, in 6 cycles
        INP DISPLAY
        INC R2
        RET
        ENDM

; ---- The main program --------------------------------------------------------------------------

start:                                  ; Counts the lines from the reset to EF1, before all else
        GHI R1
        ANI $0F
        PHI RC
.level: pad 8                           ; the monitor took 20 cycles less for each 1K that it found
        SMI 4
        BDF .level
        LDI 9                           ; the lines that have passed by now
        PLO RC
.line:  GLO RC
        ADI 1
        PLO RC
        BZ .main                        ; EF1 never came
        pad 2
        BN1 .line
.main:  GHI R0
        PHI R3
        LDI LOW main
        PLO R3
        SEP R3

main:                                   ; Goes on from the last test begun, or starts afresh
        load RD, latest
        LDN RD
        XRI LOW last_line
        BNZ next_test
        LDI LOW (lines - LINE_SIZE)
        STR RD

next_test:                              ; Runs one test, with the display off
        LDI LOW latest
        PLO RD
        LDN RD
        ADI LINE_SIZE
        STR RD
        load R6, unfinished
        call seal
        call clear
        LDA RA
        PHI R4
        LDA RA
        PLO R4
        load R5, sync
        load R2, returns - 1
        GHI R2
        PHI R6
        LDI LOW figures
        PLO R6
        LDI 1
        STR R7                          ; the marker
        SHR
        PHI R7
        PLO R9
        SEP R4
        SEX R3
        DIS
        DB $33
        OUT DISPLAY
        DB 0
        LDI LOW figures
        PLO R6
        call seal

show_latest:                            ; Shows the page that the test is on
        load RD, latest
        LDN RD
        PLO RD
        LDN RD
        SHR
        SHR
        SHR
        SHR
show:                                   ; Shows page D for a moment, or for good after the last test
        PHI RF
        call clear
        call draw_page
        load R1, interrupt
        load R2, stack
        LDI SHOW_FRAMES
        PHI R8
        LDI 0
        PLO R8
        SEX R3
        RET
        DB $23
        INP DISPLAY
        LDI LOW latest
        PLO RD
        LDN RD
        SMI LOW (last_line - LINE_SIZE) ; the last test waits for a reset
        BDF browse
.pause: GHI R8
        BNZ .pause
        SEX R3
        OUT DISPLAY
        DB 0
        BR next_test

browse:                                 ; Keys 1 to 4 choose a page, and F writes the tape
        load RE, KEPT
        load RC, key_wait
.key:   SEP RC
        BZ .key
        SMI 5
        BNF .known
        XRI $F - 5
        BNZ .key
.known: SEX R3
        OUT DISPLAY
        DB 0
        LDN R2
        BNF show

write_tape:                             ; Writes the page of results as the monitor would
        LDI LOW write_bit
        PLO RC
        LDI $40
        PHI R9
.leader:
        LDI 0
        PLO RD                          ; the start of the page
        SHR
        SEP RC
        DEC R9
        GHI R9
        BNZ .leader
.byte:  LDA RD
        PHI R9
        LDI 8
        PLO R9
        LDI 1                           ; the start bit, which makes write_bit's count of ones even
        PLO R7
        SHR
        SEP RC
.bit:   GHI R9
        SHR
        PHI R9
        SEP RC
        DEC R9
        GLO R9
        BNZ .bit
        GLO R7                          ; parity
        SHR
        SEP RC
        GLO RD
        BNZ .byte
        SEP RC                          ; a last 1, since write_bit leaves DF set
        BR show_latest

; ---- Lines of results, and the screen ----------------------------------------------------------

        PAGE
seal:                                   ; Makes the latest line from the figures at R6
        load RD, latest
        LDN RD
        PLO RD
        PLO RA                          ; its entry in `tests`, left pointing at the test's address
        LDI HIGH tests
        PHI RA
        LDI GLYPH_PASS
        PLO RB
        load R7, CHECK_SEED << 8 | 5
        SEX RD
        LDN RA
        BR .take
.next:  LDA R6
.take:  STR RD
        LDA RA
        XOR
        BZ .check
        LDI GLYPH_FAIL
        PLO RB
.check: LDI 8                           ; CRC-8, with the polynomial 07
        PLO R9
        GHI R7
        XOR
        PHI R7
.bit:   GHI R7
        SHL
        BNF .even
        XRI $07
.even:  PHI R7
        DEC R9
        GLO R9
        BNZ .bit
        INC RD
        DEC R7
        GLO R7
        BNZ .next
        GHI R7
        STR RD
        INC RD
        GLO RB
        STR RD
        SEP R3

clear:                                  ; Clears the screen, and leaves R7 at its start and X at 2
        load R7, screen + $100
.byte:  DEC R7
        LDI 0
        STR R7
        GLO R7
        BNZ .byte
        GHI R7
        PHI RB
        SEX R2
        SEP R3

draw_page:                              ; Draws those lines so far whose first digit is RF.1
        load R2, stack
        GHI R2
        PHI RA
        GHI R4
        PHI R5
        LDI LOW put_glyph
        PLO R5
        LDI 8                           ; R6.0 is the place on the screen
        PLO R6
        PLO R9
        LDI LOW lines
        PLO RD
.line:  GHI RF
        SHL
        SHL
        SHL
        SHL
        SEX RD
        XOR
        ANI $F0
        BZ .draw
        GLO RD
        ADI LINE_SIZE - 1
        PLO RD
        BR .end
.draw:  LDI 6                           ; bytes to go
        PLO RB
.byte:  LDN RD
        SHR
        SHR
        SHR
        SHR
        SEP R5
        LDA RD
        ANI $0F
        SEP R5
        GLO RB
        XRI 6
        BNZ .gap
        GLO RD                          ; the mark follows the number
        ADI 5
        PLO RA
        LDN RA
        SEP R5
.gap:   GLO RB
        SHR
        BDF .more
        LDI GLYPH_SPACE
        SEP R5
.more:  DEC RB
        GLO RB
        BNZ .byte
        GLO R6
        ADI 5 * 8
        PLO R6
.end:   INC RD
        LDI LOW latest
        PLO RA
        SEX RA
        GLO RD
        SD
        BDF .line
        SEP R3

put_glyph_exit:
        SEP R4
put_glyph:                              ; Shifts glyph D into the screen from the right, two to a byte
        SEX R2
        STR R2
        SHL
        SHL
        ADD
        ADI LOW glyphs
        PLO RA
        SEX RA
        LDI 5
        PLO RF
        GLO R6
.row:   PLO R7
        LDN R7
        SHL
        SHL
        SHL
        SHL
        OR
        STR R7
        INC RA
        DEC RF
        GLO RF
        BZ .drawn
        GLO R7
        ADI 8
        BR .row
.drawn: INC R9
        GLO R9
        SHR
        BDF put_glyph_exit
        INC R6
        BR put_glyph_exit

; ---- The first test and the last: what a reset does --------------------------------------------

test_start:                             ; 11: what a reset does to the 1861, IE and Q
        GLO RC
        record
        LDI 1
        LSIE
        LDI 0
        record
        BNQ .done
        LDI 1
        record
.done:  SEP R3

test_kept:                              ; 45: whether T and RE have come through a reset
        SEX R6
        SAV
        INC R6
        INC R6
        GHI RE
        record
        GLO RE
        record
        SEP R3

; ---- Tools for the tests -----------------------------------------------------------------------

        PAGE
sync:                                   ; Returns at 76:3, just after EF1 has announced the picture
        SEX R5
        DIS
        DB $55
        OUT DISPLAY
        DB 0
        SEX R2
        LDI LOW (returns + 1)
        PLO R2
        LDI $24
        STXD
        STXD
        GHI R5
        PHI R1
        PHI RA
        LDI LOW caught
        PLO R1
        LDI LOW sled
        PLO RA
        load R0, marker
        PHI RF
.alive: B1 .pulse
        INC RF
        GHI RF
        XRI $10
        BNZ .alive
        LDI LOW show_latest             ; no EF1 in ten frames: the test stays unfinished
        PLO R3
        SEP R3
.pulse: B1 .pulse
        LDI 0
.gap:   ADI 1                           ; the gap in the picture is 217 turns, and the other 227
        pad 2
        BN1 .gap
        SMI 222
        BDF .pulse
.last:  B1 .last
.top:   BN1 .top
        SEP R4
        BR sync

caught:                                 ; The tests' interrupt handler: goes on in R4, with IE off
        INC R9
        SEP R4

; With X at 0, each ADD counts 1 until DMA moves R0 off the marker, or an interrupt ends the slide.
; So D measures the time to either, in steps of two cycles. It also serves as a delay.
sled:   REPT SLED_LENGTH
        ADD
        ENDR
        SEP R4

; ---- Page 2: the instructions' times -----------------------------------------------------------
; An opcode is put twice into a loop that should then take 14 cycles, one line, and so make 124
; turns between EF1's pulses. Were it there once, the 1861 would hide a missing cycle by shortening
; its lines. The figures are the fewest turns and the most, each with the first opcode to make them.

timed   MACRO list
        LDI LOW list
        BR time_class
        ENDM

test_registers:
        timed register_opcodes
test_memory:
        timed memory_opcodes
test_arithmetic:
        timed arithmetic_opcodes
test_control:
        timed control_opcodes
test_long:
        LDI LOW long_opcodes

time_class:                             ; Times each opcode of the list at D
        PLO RD
        LDI HIGH register_opcodes
        PHI RD
        LDI $FF
        STR R6
.length:
        PLO R9
.next:  LDA RD
        BNZ .entry
        SEP R3
.entry: PHI RE
        ANI $FC
        BNZ .build
        GHI RE
        BR .length

.build: GHI R4
        PHI RB
        LDI LOW .slot
        PLO RB
        LDI 2
        PLO R7
.copy:  GHI RE
        STR RB
        INC RB
        GLO R9
        SHR
        BZ .copied
        BNF .low
        GHI RB                          ; any operand is the address of the next instruction
        STR RB
        INC RB
.low:   GLO RB
        ADI 1
        STR RB
        INC RB
.copied:
        DEC R7
        GLO R7
        BNZ .copy
        LDI $3C                         ; BN1
        STR RB
        INC RB
        INC RB
        LDI $D4                         ; SEP R4
        STR RB
        DEC RB
        GHI RE
        ANI $F0
        XRI $C0
        BZ .close
        LDI .short - .long
.close: ADI LOW .long
        STR RB
        PLO RB

        SEP R5
        LDI $2B                         ; RET and DIS stay in the loop
        STXD
        STR R2
        GLO R2
        PLO RE
.pulse: B1 .pulse
        ADI 0                           ; clears DF, and puts the loop's BN1 in the middle of a line
        pad 1
        SEP RB
        REQ

        SEX R6
        GLO R7
        SM
        BDF .most
        GHI RE
        INC R6
        STXD
        GLO R7
        STR R6
.most:  INC R6
        INC R6
        GLO R7
        SD
        BDF .back
        GHI RE
        INC R6
        STXD
        GLO R7
        STR R6
.back:  DEC R6
        DEC R6
        BR .next

.short: SEX R2                          ; the loop, which runs in RB
.long:  INC R7
        GLO RE                          ; puts back the R2 that many opcodes move
        PLO R2
.slot:  DS 9

; ---- Page 1: the board -------------------------------------------------------------------------

        PAGE
reaches MACRO address                   ; records what the cell holds after a write of A5 elsewhere
        LDI 0
        STR RA
        LDI HIGH (address)
        PHI R7
        LDI $A5
        STR R7
        LDN RA
        record
        ENDM

test_decoding:                          ; 12: which addresses lead to the same RAM
        load RA, cell
        PLO R7
        reaches cell + $8000
        reaches cell + $C000
        reaches cell + $7000
        reaches cell + $0800
        SEP R3

test_bus:                               ; 13: reads where no RAM answers
        LDI $FF
        STR R6
        SEX R6
        GHI RC
        ADI 1
.socket:
        PHI R7
        ANI $10
        BNZ .rom
        LDN R7
        AND
        STR R6
        GHI R7
        ADI 4
        BR .socket
.rom:   INC R6
        load R7, $FD10                  ; the top row of the glyph E, in the ROM's last image
        LDN R7
        record
        INP 4
        INC R6
        SEX R4
        DIS
        DB $64
        INP DISPLAY
        SEP R3

test_flags:                             ; 14: EF2 in silence, 255 times, then EF3 and EF4
.again: BN2 .quiet
        LDN R6
        ADI 1
        STR R6
.quiet: DEC R7
        GLO R7
        XRI 1
        BNZ .again
        LDI 1
        INC R6
        BN3 .ef4
        STR R6
.ef4:   INC R6
        BN4 .done
        STR R6
.done:  SEP R3

test_68:                                ; 15: the opcode that RCA left undefined
        SEX R6
        GLO R7
        INP 0
        INC R7                          ; an 1804 would take this for a part of the instruction
        PHI R7
        GLO R6
        PHI R9
        LDI LOW (figures + 1)
        PLO R6
        GHI R7
        record
        GHI R9
        SMI LOW figures
        record
        GLO R7
        record
        SEP R3

; ---- Page 3: the frame and the interrupt -------------------------------------------------------

lines_while MACRO branch                ; counts turns of one line each into the next figure
.line:  LDN R6
        ADI 1
        STR R6
        pad 3
        branch .line
        INC R6
        ENDM

turns_while MACRO branch                ; counts turns of four cycles in R7
.turn:  INC R7
        branch .turn
        ENDM

test_ef1:                               ; 31: the lines of EF1's two pulses and two gaps, display off
        SEP R5
        lines_while B1
        lines_while BN1
        lines_while B1
        lines_while BN1
        SEP R3

test_frame:                             ; 32: a frame's cycles, and what stray NOPs do to them
        SEP R5
        turns_while B1
        turns_while BN1
        turns_while B1
        turns_while BN1
        GHI R7
        record
        GLO R7
        record
        SEP R5
.pulse: B1 .pulse
.turn:  INC R9                          ; 15 cycles
        NOP
        pad 4
        BN1 .turn
        GLO R9
        record
        SEP R3

        PAGE
test_interrupt:                         ; 33: when the request starts, and how long it lasts
        SEP R5
        arm
        SEX R0
        LDI 7                           ; the instructions from EF1 to the sled
        SEP RA
        record
        SEX R6
        SAV
        INC R6
        DEC R9
        LDI LOW (sled + SLED_LENGTH)
        PLO R7
.later: SEP R5                          ; opens IE for one instruction, two cycles later each time
        INP DISPLAY
        INC R2
        GLO R7
        PLO RA
        SEP RA
        RET
        DIS
        DEC R7
        GLO R7
        XRI LOW (sled + SLED_LENGTH - 28)
        BNZ .later
        GLO R9
        record
        SEP R5                          ; and once with the display off
        LDI 0
        PLO R9
        INC R2
        RET
        SEP RA
        GLO R9
        record
        SEP R3

test_ret:                               ; 34: the instructions that run between RET and a waiting interrupt
        SEP R5
        INP DISPLAY
        wait 30                         ; leaves D at 0
        SEX R4
        RET                             ; at 78:10, and straight on to the sled
        DB $0A
        record
        SEP R3

; The handler has run two instructions. These count the rest, NOPs apart, up to the first DMA.
to_dma  MACRO before
        SEX R0
        LDI 5 + before
        SEP RA
        record
        ENDM

test_latency:                           ; 35: the time from the interrupt to the first DMA
        SEP R5
        arm
        SEP RA
        NOP                             ; where a handler should have it
        to_dma 0
        SEP R5
        arm
        SEP RA
        to_dma 0                        ; with none
        SEP R5
        arm
        SEP RA
        pad 4
        NOP                             ; too late to keep line 79 in step
        to_dma 4
        SEP R5
        arm
        wait 18
        NOP                             ; holds the interrupt up for a cycle
        NOP
        to_dma 0
        SEP R3

; ---- Page 4: DMA -------------------------------------------------------------------------------

test_dma:                               ; 41: its bytes in a frame, and the time that it leaves
        SEP R5
        INP DISPLAY
.top:   B1 .top
.middle:
        BN1 .middle
.end:   B1 .end
        GHI R0
        SMI HIGH marker
        record
        GLO R0
        record
        SEP R5
        INP 5                           ; has N0 in common with the display's port
        SEP RA
        GLO R0
        record
        SEP R5
        LDI LOW cell                    ; ones that R0 is on after one line, even a short one
        PLO R0
        SEX R0
        LDI 1
        REPT 4
        STXD
        ENDR
        SEX R2
        LDI LOW (cell - 8)
        PLO R0
        INP DISPLAY
        SEX R0
        LDI 0
        SEP RA
        record
        SEP R3

test_idle:                              ; 42: what ends IDL, and DMA that is answered a cycle late
        SEP R5
        INP DISPLAY
        IDL
        GLO R0
        STR R6
        NOP                             ; its first S1 is where the next line's request starts
        GLO R0
        INC R6
        record
        SEP R5
        arm
        IDL
        GLO R0
        record
        SEP R3

test_switch:                            ; 43: the display turned on and off within the picture
        SEP R5
.pulse: B1 .pulse
        pad 2
        INP DISPLAY                     ; at 80:6, halfway through a request
        GLO R0
        record
        GLO R0
        record
        OUT DISPLAY
        SEP RA
        GLO R0
        record
        SEP R3

test_handler:                           ; 44: the cycles that the monitor's handler leaves in a frame
        SEP R5
        load R1, interrupt
        DEC R9
        arm
.first: INC RF                          ; the same loop twice, so that both end at the same point
        GLO R9
        BNZ .first
.frame: INC R7
        GLO R9
        BZ .frame
        GHI R7
        record
        GLO R7
        record
        SEP R3

; ---- Tables ------------------------------------------------------------------------------------

        PAGE
unfinished:
        DW $DEAD, $DEAD

test    MACRO number, routine, first, second
        DB number
        DW first, second, routine
        ENDM

        ORG $0509
tests:                                  ; The figures that earn a P. An entry lies 100 below its line.
        test $11, test_start,      $4C01, $0000
        test $12, test_decoding,   $A5A5, $A500
        test $13, test_bus,        $FFF0, $FFFF
        test $14, test_flags,      $0000, $0000
        test $15, test_68,         $FFFF, $0001
        test $21, test_registers,  $7C12, $7C12
        test $22, test_memory,     $7C06, $7C06
        test $23, test_arithmetic, $7CF1, $7CF1
        test $24, test_control,    $7C30, $7C30
        test $25, test_long,       $7CC0, $7CC0
        test $31, test_ef1,        $047C, $0482
        test $32, test_frame,      $0395, $6D00
        test $33, test_interrupt,  $0E0A, $0E00
        test $34, test_ret,        $0000, $0000
        test $35, test_latency,    $0D0E, $0C0C
        test $41, test_dma,        $0400, $0003
        test $42, test_idle,       $080F, $0000
        test $43, test_switch,     $040C, $1400
        test $44, test_handler,    $0132, $0000
        test $45, test_kept,       $2C00, KEPT
        ASSERT $ == tests + TEST_COUNT * LINE_SIZE

; In these lists 1, 2 or 3 is the length of the instructions that follow, and 0 is the end. A skip
; that is taken has the length of what it skips as well: D is not 0, and DF, Q and IE are.
register_opcodes:
        DB 1, $12, $22, $82, $92, $AF, $BF, $DB, $E2, 0
memory_opcodes:
        DB 1, $06, $42, $52, $60, $62, $6C, $72, $73, $F0, 0
arithmetic_opcodes:
        DB 1, $F1, $F2, $F3, $F4, $F5, $F6, $F7, $FE, $74, $75, $76, $77, $7E
        DB 2, $F8, $F9, $FA, $FB, $FC, $FD, $FF, $7C, $7D, $7F, 0
control_opcodes:
        DB 2, $30, $31, $32, $33, $34, $35, $36, $37, $38, $39, $3A, $3B, $3C, $3D, $3E, $3F
        DB 1, $70, $71, $78, $79, $7A, $7B, 0
long_opcodes:
        DB 3, $C0, $C1, $C2, $C3, $C5, $C6, $C7, $C8, $C9, $CA, $CB
        DB 1, $C4, $CC, $CD, $CE, $CF, 0

; ---- The page that goes to tape ----------------------------------------------------------------

        ORG $0600
results:
        DB "SELFTEST"
latest: DB LOW (lines - LINE_SIZE)      ; the line of the last test that was begun
lines:  DS TEST_COUNT * LINE_SIZE
last_line EQU lines + (TEST_COUNT - 1) * LINE_SIZE
        ASSERT lines == tests + $100

GLYPH_PASS  EQU 16
GLYPH_FAIL  EQU 17
GLYPH_SPACE EQU 18

glyphs:                                 ; Three pixels by five. B and D are small, unlike 8 and 0.
        DB 7, 5, 5, 5, 7,  2, 6, 2, 2, 7,  7, 1, 7, 4, 7,  7, 1, 7, 1, 7
        DB 5, 5, 7, 1, 1,  7, 4, 7, 1, 7,  7, 4, 7, 5, 7,  7, 1, 1, 1, 1
        DB 7, 5, 7, 5, 7,  7, 5, 7, 1, 7,  2, 5, 7, 5, 5,  4, 4, 7, 5, 7
        DB 3, 4, 4, 4, 3,  1, 1, 7, 5, 7,  7, 4, 6, 4, 7,  7, 4, 6, 4, 4
        DB 7, 5, 7, 4, 4,  5, 5, 2, 5, 5,  0, 0, 0, 0, 0

        ORG $06FF
stack:  DB 0
