/* SPDX-License-Identifier: GPL-2.0 */
/* A glyph as text. The format is described in lcdctl(1), and files rely on it. */
#ifndef DRAWING_H
#define DRAWING_H

#include <stdint.h>

#define LEFTMOST_DOT 0x10

/* Fills in at most @height rows, and returns how many. */
unsigned int drawing_read(const char *path, uint8_t *rows, unsigned int height);
void drawing_print(const uint8_t *rows, unsigned int height);

#endif /* DRAWING_H */
