; Draws one digit, three pixels in from a byte boundary.
        cpu chip8
        LD V0, 3
        LD F, V0
draw:   DRW V0, V0, 5
stay:   JP stay
