/* SHA-1, by which firmware and programs are known. It guards against mistakes, not attacks. */
#ifndef VIP_BASE_SHA1_H
#define VIP_BASE_SHA1_H

#include <stddef.h>
#include <stdint.h>

enum { SHA1_TEXT_SIZE = 41 };

/* In lower-case hex. */
void sha1_text(const uint8_t *bytes, size_t size, char text[SHA1_TEXT_SIZE]);

#endif
