; COSMAC Bricks: knock out the wall. Key 4 moves the bat left, 6 moves it right, 5 starts a game.
; Left alone, it plays by itself.
;
; On a VIP every DRW waits for the next frame, so a sprite that is erased and drawn again is dark
; for a frame. Nothing here is moved that way: one DRW of the old shape XOR the new one moves the
; ball, and another the bat. So the game does not flicker, and takes two frames a step.

        cpu chip8

ball_x  EQU V4
ball_y  EQU V5
step_x  EQU V6                  ; 1 or -1
step_y  EQU V7
bat_x   EQU V8
score   EQU V9
lives   EQU VA
left    EQU VB                  ; bricks left
playing EQU VC                  ; 0 in the attract mode
aim     EQU VD                  ; where on the bat the attract mode wants the ball
steep   EQU VE                  ; bit 0: the ball moves sideways on even rows only

TOP       EQU 7                 ; the first row of the court
WALL_Y    EQU 10
WALL_ROWS EQU 3                 ; a brick is 7 by 2, in a cell of 8 by 3
WALL_END  EQU WALL_Y + 3 * WALL_ROWS
BAT_Y     EQU 30
BAT_WIDTH EQU 7
KEY_LEFT  EQU 4
KEY_START EQU 5
KEY_RIGHT EQU 6

title:                          ; Shows the name for a moment, then the attract mode
        CLS
        LD I, logo
        LD V0, 8
        LD V1, 5
        LD V2, 11
.letter:
        DRW V0, V1, 11
        ADD I, V2
        ADD V0, 8
        SE V0, 56
        JP .letter
        LD V1, 22
        CALL draw_prompt
        LD playing, 0
        LD V0, 90
        LD DT, V0
.wait:  LD V0, KEY_START
        SKNP V0
        JP start
        LD V0, DT
        SE V0, 0
        JP .wait
        JP new_game

start:                          ; Begins a game for the player
        LD playing, 1
new_game:
        LD score, 0
        LD lives, 3

new_wall:                       ; Draws the court, the top line and a full wall
        CLS
        LD V0, 0
.column:
        LD I, rule
        LD V1, TOP - 1
        DRW V0, V1, 1
        LD I, bricks
        LD V1, WALL_Y
        DRW V0, V1, 3 * WALL_ROWS
        ADD V0, 8
        SE V0, 64
        JP .column
        LD left, 8 * WALL_ROWS
        LD V0, 1
        LD I, standing
        LD V1, 0
.stand: LD [I], V0              ; moves I on by one
        ADD V1, 1
        SE V1, 8 * WALL_ROWS
        JP .stand
        LD V1, 0
        SNE playing, 0
        CALL draw_prompt
        CALL draw_score
        CALL draw_lives
        LD bat_x, 28
        LD V0, BAT_Y
        LD I, bat
        DRW bat_x, V0, 1

serve:                          ; Puts the ball above the bat
        LD ball_x, bat_x
        ADD ball_x, 3
        LD ball_y, BAT_Y - 1
        RND step_x, 2
        ADD step_x, -1
        LD step_y, -1
        LD steep, 0
        LD aim, 3
        LD I, dot
        DRW ball_x, ball_y, 1
        LD V0, 40
        CALL pause

turn:                           ; One step of the game
        SE playing, 0
        JP .player
        LD V0, KEY_START
        SKNP V0
        JP start
        LD V0, bat_x            ; the attract mode keeps its aim under the ball
        ADD V0, aim
        SUB V0, ball_x
        LD V1, VF
        SE V1, 0
        JP .go_left
        JP .go_right
.player:
        LD V0, KEY_LEFT
        SKNP V0
        JP .go_left
        LD V0, KEY_RIGHT
        SKNP V0
        JP .go_right
.stay:  LD V0, BAT_Y
        DRW bat_x, V0, 0        ; draws nothing, and keeps the pace even
        JP move_ball
.go_left:
        SNE V0, 0
        JP .stay
        SNE bat_x, 0
        JP .stay
        ADD bat_x, -1
        CALL slide_bat
        JP move_ball
.go_right:
        SNE bat_x, 64 - BAT_WIDTH
        JP .stay
        CALL slide_bat
        ADD bat_x, 1

move_ball:                      ; Bounces off the edges and the bat, then moves by one pixel
        SNE ball_x, 0
        LD step_x, 1
        SNE ball_x, 63
        LD step_x, -1
        SNE ball_y, TOP
        LD step_y, 1
        SNE ball_y, BAT_Y - 1
        JP at_bat
.step:  LD V3, step_x
        LD V0, ball_y
        AND V0, steep
        SE V0, 0
        LD V3, 0
        LD V0, ball_x           ; the corner of the square that holds both positions
        LD V1, ball_y
        SNE V3, -1
        ADD V0, -1
        SNE step_y, -1
        ADD V1, -1
        LD I, rising
        SNE V3, step_y
        LD I, falling
        SNE V3, 0
        LD I, upright
        DRW V0, V1, 2
        ADD ball_x, V3
        ADD ball_y, step_y

find_brick:                     ; Takes out the brick in the ball's cell, if one stands there
        LD V0, WALL_END
        SUB V0, ball_y
        SE VF, 1
        JP turn
        LD I, row_of_line
        ADD I, ball_y
        LD V0, [I]
        SNE V0, $FF
        JP turn
        LD V2, V0               ; 8 times the row
        SHR V1, ball_x
        SHR V1
        SHR V1
        ADD V1, V2
        LD I, standing
        ADD I, V1
        LD V0, [I]
        SNE V0, 0
        JP turn
        LD V0, 0
        LD I, standing
        ADD I, V1
        LD [I], V0
        LD V0, $38
        AND V0, ball_x
        SHR V1, V2              ; the row's line is WALL_Y + 8 * row * 3 / 8
        SHR V1
        SHR V2, V1
        ADD V1, V2
        ADD V1, WALL_Y
        LD I, bricks
        DRW V0, V1, 2
        CALL bounce
        SE playing, 0
        CALL add_point
        ADD left, -1
        SE left, 0
        JP turn
        JP new_wall

at_bat:                         ; The bat's ends send the ball off flat, its middle steeply
        SE step_y, 1
        JP move_ball.step
        LD V2, ball_x
        ADD V2, 1               ; a pixel's grace on either side
        SUB V2, bat_x
        LD V0, BAT_WIDTH + 1
        SUB V0, V2
        SE VF, 1
        JP miss
        LD I, rebounds
        ADD I, V2
        ADD I, V2
        LD V1, [I]
        SE V0, 0
        LD step_x, V0
        LD steep, V1
        RND aim, 3
        RND V0, 3
        ADD aim, V0
        CALL bounce
        JP move_ball

miss:                           ; Loses a ball
        LD I, dot
        DRW ball_x, ball_y, 1
        SNE playing, 0
        JP title
        LD V0, 20
        LD ST, V0
        CALL draw_lives
        ADD lives, -1
        CALL draw_lives
        SE lives, 0
        JP serve
        LD V0, 180
        CALL pause
        JP title

bounce:                         ; Turns the ball round, with a blip for the player
        LD V0, 0
        SUBN step_y, V0
        LD V0, 2
        SE playing, 0
        LD ST, V0
        RET

slide_bat:                      ; Toggles the pixels at bat_x and just past the bat's end
        LD V0, BAT_Y
        LD I, bat_ends
        DRW bat_x, V0, 1
        RET

add_point:                      ; Counts a brick
        CALL draw_score
        ADD score, 1
draw_score:                     ; Toggles the score
        SNE playing, 0
        RET
        LD I, digits
        LD B, score
        LD V2, [I]
        LD V3, 0
        LD F, V0
        DRW V3, V3, 5
        LD V0, 5
        LD F, V1
        DRW V0, V3, 5
        LD V0, 10
        LD F, V2
        DRW V0, V3, 5
        RET

draw_lives:                     ; Toggles a heart for each ball left
        LD V0, 58
        LD V1, 0
        LD V2, lives
        LD I, heart
.next:  SE playing, 0
        SNE V2, 0
        RET
        DRW V0, V1, 5
        ADD V0, -7
        ADD V2, -1
        JP .next

draw_prompt:                    ; Toggles "PRESS 5" on line V1
        LD V0, 18
        LD V2, 5
        LD I, prompt
.next:  DRW V0, V1, 5
        ADD I, V2
        ADD V0, 8
        SE V0, 50
        JP .next
        RET

pause:                          ; Waits for V0 frames
        LD DT, V0
.wait:  LD V0, DT
        SE V0, 0
        JP .wait
        RET

dot:    DB %10000000
falling:
        DB %10000000, %01000000
rising: DB %01000000, %10000000
upright:
        DB %10000000, %10000000
bat:    DB %11111110
bat_ends:
        DB %10000001
rule:   DB %10101010
bricks: DB $FE, $FE, 0, $FE, $FE, 0, $FE, $FE, 0
heart:  DB %01010000, %11111000, %11111000, %01110000, %00100000

rebounds:                       ; For each point of the bat: step_x (0 keeps it) and steep
        DB -1, 0, -1, 0, -1, 1, 0, 1, 0, 0, 0, 1, 1, 1, 1, 0, 1, 0

row_of_line:                    ; 8 times the row of bricks on each line, or FF
        DB $FF, $FF, $FF, $FF, $FF, $FF, $FF, $FF, $FF, $FF
        DB 0, 0, $FF, 8, 8, $FF, 16, 16, $FF, $FF

prompt: DB $EE, $AA, $EC, $8A, $8A      ; P R
        DB $EE, $88, $CE, $82, $EE      ; E S
        DB $E0, $80, $E0, $20, $E0      ; S
        DB $F0, $80, $E0, $10, $E0      ; 5

logo:   DB $FC, $FE, $C6, $C6, $FC, $FC, $C6, $C6, $C6, $FE, $FC    ; B
        DB $FC, $FE, $C6, $C6, $FE, $FC, $D8, $CC, $CC, $C6, $C6    ; R
        DB $7E, $7E, $18, $18, $18, $18, $18, $18, $18, $7E, $7E    ; I
        DB $7C, $FE, $C6, $C0, $C0, $C0, $C0, $C0, $C6, $FE, $7C    ; C
        DB $C6, $C6, $CC, $D8, $F0, $F0, $D8, $CC, $CC, $C6, $C6    ; K
        DB $7C, $FE, $C6, $C0, $FC, $7E, $06, $06, $C6, $FE, $7C    ; S

digits: DS 3
standing:                       ; 1 for each brick that still stands
        DS 8 * WALL_ROWS
