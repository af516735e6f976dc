/* VP-601: an ASCII keyboard. A key strobes its code into the input port, and holds EF4 true while
 * it is down. */
#include "vip/hardware/boards/board.h"
#include "vip/hardware/wiring.h"

static void port(vip *machine, uint8_t n, bool output) {
    machine->expansion.ascii.reads += n == VIP_PORT_PARALLEL && !output;
}

static bool ef4(const vip *machine) {
    return machine->expansion.ascii.key_down;
}

static void ef4_tested(vip *machine) {
    machine->expansion.ascii.tests++;
}

const vip_board board_vp601 = {"vp601", "VP-601 ASCII keyboard", .port = port, .ef4 = ef4,
                               .ef4_tested = ef4_tested};
