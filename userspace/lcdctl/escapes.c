// SPDX-License-Identifier: GPL-2.0
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "escapes.h"
#include "lcdctl.h"

/* Reads what follows a backslash, and returns how long it is. */
static size_t read_escape(const char *text, size_t size, char *byte)
{
	static const char names[] = "01234567befnrt\\";
	static const char bytes[] = "\0\1\2\3\4\5\6\7\b\033\f\n\r\t\\";
	const char *name = size ? memchr(names, text[0], strlen(names)) : NULL;

	/* The shell's way to write ESC, which would otherwise be glyph 0 and "33". */
	if (size >= 3 && !memcmp(text, "033", 3)) {
		*byte = '\033';
		return 3;
	}
	if (name) {
		*byte = bytes[name - names];
		return 1;
	}
	if (size < 3 || text[0] != 'x' || !isxdigit((unsigned char)text[1]) ||
	    !isxdigit((unsigned char)text[2]))
		usage_error("unknown escape '\\%.*s'; a backslash itself is '\\\\'", !!size, text);
	*byte = strtoul((char[]){ text[1], text[2], '\0' }, NULL, 16);
	return 3;
}

size_t expand_backslashes(char *text, size_t size)
{
	size_t length = 0;

	for (size_t at = 0; at < size; length++) {
		text[length] = text[at++];
		if (text[length] == '\\')
			at += read_escape(text + at, size - at, &text[length]);
	}
	return length;
}

size_t disarm_controls(char *text, size_t size)
{
	const unsigned char *bytes = (const unsigned char *)text;
	size_t length = 0;

	for (size_t at = 0; at < size; at++) {
		bool c0 = iscntrl(bytes[at]) && bytes[at] != '\t' && bytes[at] != '\n';
		bool c1 = bytes[at] == 0xc2 && at + 1 < size && bytes[at + 1] >> 5 == 0x80 >> 5;

		text[length++] = c0 || c1 ? '?' : text[at];
		at += c1;
	}
	return length;
}

static size_t plain_cells(const char *text, size_t size, uint32_t *cells)
{
	return textlcd_text_to_cells(text, size, cells, size);
}

size_t text_to_cells(const char *text, size_t size, bool glyphs, uint32_t *cells)
{
	size_t count = 0, start = 0;

	for (size_t at = 0; glyphs && at < size; at++) {
		unsigned char byte = text[at];

		if (!iscntrl(byte) || byte == '\t')
			continue;
		if (byte >= TEXTLCD_MAX_GLYPHS)
			usage_error("a row takes glyphs (\\0 to \\7), but no other control");
		count += plain_cells(text + start, at - start, cells + count);
		cells[count++] = byte;
		start = at + 1;
	}
	return count + plain_cells(text + start, size - start, cells + count);
}
