// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>
#include <string.h>
#include <uchar.h>

#include "drawing.h"
#include "input.h"
#include "lcdctl.h"

/* The row under a 5x7 letter is the cursor's, and drawings often leave it out. */
#define MIN_ROWS	7
#define MAX_LINE_CELLS	256

#define LIT	U"#*Xx@1█"
#define UNLIT	U".-_0·"
#define BLANK	U" \u00a0"
#define COMMENT	';'

static bool is_among(char32_t character, const char32_t *set)
{
	while (*set && *set != character)
		set++;
	return *set;
}

static void refuse_character(const struct input *input, char32_t character)
{
	char text[UTF8_MAX + 1] = "";

	encode_utf8(character, text);
	input_error(input, "'%s' is not a dot: use '#' for lit, '.' for unlit, ';' for a comment",
		    text);
}

/* Returns false for a line with no dots. */
static bool read_row(const struct input *input, uint8_t *row)
{
	uint32_t cells[MAX_LINE_CELLS];
	const char *comment = memchr(input->line, COMMENT, input->length);
	size_t size = comment ? (size_t)(comment - input->line) : input->length;
	size_t count = textlcd_text_to_cells(input->line, size, cells, MAX_LINE_CELLS);
	unsigned int dots = 0, bits = 0;

	if (count > MAX_LINE_CELLS)
		input_error(input, "the line is far too long for a row of dots");
	for (size_t i = 0; i < count; i++) {
		if (is_among(cells[i], BLANK))
			continue;
		if (!is_among(cells[i], LIT UNLIT))
			refuse_character(input, cells[i]);
		bits = bits << 1 | is_among(cells[i], LIT);
		dots++;
	}
	if (dots && dots != TEXTLCD_GLYPH_WIDTH)
		input_error(input, "a row has %d dots, not %u%s", TEXTLCD_GLYPH_WIDTH, dots,
			    dots < TEXTLCD_GLYPH_WIDTH ? "; write '.' for each unlit one" : "");
	*row = bits;
	return dots;
}

unsigned int drawing_read(const char *path, uint8_t *rows, unsigned int height)
{
	struct input *input = input_open(path, true);
	unsigned int count = 0;
	uint8_t row;

	while (input_next_line(input)) {
		if (!read_row(input, &row))
			continue;
		if (count == height)
			input_error(input, "too many rows: this display's glyphs have %u", height);
		rows[count++] = row;
	}
	if (count < MIN_ROWS)
		input_error(input, "the drawing ends after %u row(s), and needs %d to %u",
			    count, MIN_ROWS, height);
	input_close(input);
	return count;
}

void drawing_print(const uint8_t *rows, unsigned int height)
{
	for (unsigned int row = 0; row < height; row++) {
		for (unsigned int dot = LEFTMOST_DOT; dot; dot >>= 1)
			putchar(rows[row] & dot ? '#' : '.');
		putchar('\n');
	}
}
