/* SPDX-License-Identifier: GPL-2.0 */
/* Backslash escapes and control characters in the user's text. */
#ifndef ESCAPES_H
#define ESCAPES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Both work in place and return the new size. */
size_t expand_backslashes(char *text, size_t size);
size_t disarm_controls(char *text, size_t size);

/* As textlcd_text_to_cells(), with room for @size cells. With @glyphs, bytes 0 to 7 stay. */
size_t text_to_cells(const char *text, size_t size, bool glyphs, uint32_t *cells);

#endif /* ESCAPES_H */
