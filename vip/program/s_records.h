/* Motorola's S-records. Titles and comments may stand between them. */
#ifndef VIP_PROGRAM_S_RECORDS_H
#define VIP_PROGRAM_S_RECORDS_H

#include "vip/program/hex_reader.h"

hex_outcome read_s_records(hex_reader *r);

#endif
