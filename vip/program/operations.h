/* Spots the mnemonic or directive on a line of anybody's source, without assembling it. */
#ifndef VIP_PROGRAM_OPERATIONS_H
#define VIP_PROGRAM_OPERATIONS_H

#include "vip/base/util.h"
#include "vip/chip8/opcodes.h"

typedef enum {
    OPERATION_NONE,
    OPERATION_MNEMONIC, /* of the 1802 or of CHIP-8 */
    OPERATION_DATA,
    OPERATION_MOVE, /* it moves the address on, and gives no bytes */
    OPERATION_EQUATE,
    OPERATION_OTHER
} operation_kind;

typedef struct {
    operation_kind kind;
    char name[8]; /* in upper case, without a leading dot */
    const char *operands;
} source_operation;

/* The first or second word, since the first may be a label. Line numbers and cycle counts before
 * them are passed over. */
source_operation operation_on(const char *line);

/* The first word only. Here `=` and SET are equates too. */
source_operation operation_starting(const char *text);

bool is_chip8_mnemonic(const char *name);

/* Whether it is END. */
bool operation_ends(const source_operation *operation);

/* Whether it is an instruction, and not one whose name is often given to a macro. */
bool operation_is_plain(const source_operation *operation);

/* 1 if the line opens a condition or a macro's definition, -1 if it closes one, and else 0. */
int32_t block_step(const char *line);

typedef enum {
    AGREES_NOT,
    AGREES_AS_1802,
    AGREES_AS_CHIP8,
    AGREES_AS_CHIP8X,
    AGREEMENTS
} operation_agreement;

/* Whether bytes that start so are that instruction. If they are, `length` is set to its own. */
operation_agreement operation_agrees(const source_operation *operation, const uint8_t code[2],
                                     size_t *length);

/* How many bytes a data directive must give at the least. */
size_t operation_least_bytes(const source_operation *operation);

#endif
