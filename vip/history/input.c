#include "vip/history/input.h"

#include "vip/base/util.h"

void vip_apply(vip *machine, vip_input_kind kind, uint32_t value) {
    switch (kind) {
    case VIP_INPUT_KEYS: machine->keypad.down = (uint16_t)value; break;
    case VIP_INPUT_RUN_SWITCH: vip_set_run_switch(machine, value != 0); break;
    case VIP_INPUT_DECK_MOTION:
        deck_set_motion(&machine->deck, machine->clock, (deck_motion)MIN_OF(value, DECK_ON_DEMAND));
        break;
    case VIP_INPUT_DECK_WIND: deck_wind(&machine->deck, machine->clock, value); break;
    case VIP_INPUT_SECOND_KEYS: machine->expansion.second_keypad = (uint16_t)value; break;
    case VIP_INPUT_ASCII:
        machine->expansion.ascii.key_down =
            (value & VIP_ASCII_DOWN) && board_is_fitted(machine, BOARD_VP601);
        if (machine->expansion.ascii.key_down)
            machine->input_port = value % VIP_ASCII_DOWN;
        break;
    case VIP_INPUT_KINDS: break;
    }
}
