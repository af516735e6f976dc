/* Names for firmware that is not included. */
#ifndef FIRMWARE_SYMBOLS_H
#define FIRMWARE_SYMBOLS_H

#include "firmware/firmware.h"

/* It has symbols, and no bytes. */
extern const firmware_image firmware_rca_monitor;

#endif
