/* Where the VIP's sixteen keys lie. */
#ifndef VIP_KEYS_KEYPAD_LAYOUT_H
#define VIP_KEYS_KEYPAD_LAYOUT_H

/* Row by row: the keypad's legends, and the keys of a US keyboard that stand for them. */
#define KEYPAD_LEGENDS "123C456D789EA0BF"
#define KEYPAD_POSITIONS "1234QWERASDFZXCV"
#define SECOND_KEYPAD_POSITIONS "7890UIOPJKL;M,./"

/* In the order of --keypad's choices. */
typedef enum { KEYPAD_BY_POSITION, KEYPAD_BY_LEGENDS } keypad_layout;

#endif
