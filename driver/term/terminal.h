/* SPDX-License-Identifier: GPL-2.0 */
/* The UTF-8 terminal behind /dev/lcdN. */
#ifndef TEXTLCD_TERMINAL_H
#define TEXTLCD_TERMINAL_H

#include "parser.h"
#include "screen.h"
#include "text.h"
#include "utf8.h"

/**
 * struct textlcd_stream - what an open file is in the middle of; all-zero is initial
 * @utf8: a character
 * @parser: an escape sequence
 * @text: a letter and its accents
 * @raw: bytes are ROM codes, not UTF-8
 */
struct textlcd_stream {
	struct textlcd_utf8 utf8;
	struct textlcd_parser parser;
	struct textlcd_text text;
	bool raw;
};

void textlcd_terminal_write(struct textlcd_screen *screen, struct textlcd_stream *stream,
			    const u8 *bytes, size_t count);
bool textlcd_terminal_close(struct textlcd_screen *screen, struct textlcd_stream *stream);

#endif /* TEXTLCD_TERMINAL_H */
