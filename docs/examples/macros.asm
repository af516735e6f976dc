; Blinks the Q light, and sounds the tone with it. -D FLASHES=5 changes how often.
        IFNDEF FLASHES
FLASHES = 3
        ENDIF

load    MACRO reg, value
        LDI HIGH (value)
        PHI reg
        LDI LOW (value)
        PLO reg
        ENDM

wait    MACRO turns
        load R3, turns
.loop:  DEC R3
        GHI R3
        BNZ .loop
        ENDM

start:  REPT FLASHES
        SEQ
        wait $2000
        REQ
        wait $2000
        ENDR
.stop:  BR .stop
