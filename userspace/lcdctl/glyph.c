// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "drawing.h"
#include "lcdctl.h"

/* These let the body of a C array be pasted. */
#define SEPARATORS	" \t\r\n,{};"
#define HEX_DIGITS	"0123456789abcdefABCDEF"

enum { OPTION_HEX = FIRST_LONG_ONLY, OPTION_RELEASE };

struct shape {
	uint8_t rows[TEXTLCD_MAX_GLYPH_ROWS];
	unsigned int count;
};

static const char *path;
static bool as_hex, release;

static void take_option(int option, const char *value)
{
	if (option == 'f')
		path = value;
	as_hex |= option == OPTION_HEX;
	release |= option == OPTION_RELEASE;
}

/* A word is one row, or several of two digits each. */
static void add_hex_rows(struct shape *shape, const char *word)
{
	const char *digits = strncasecmp(word, "0x", 2) ? word : word + 2;
	size_t length = strlen(digits);

	if (!length || strspn(digits, HEX_DIGITS) != length || (length > 1 && length % 2))
		usage_error("'%s' is not a row in hex, such as 1f; a drawing needs --file", word);
	for (size_t at = 0; at < length; at += 2) {
		unsigned long row = strtoul((char[]){ digits[at], digits[at + 1], '\0' }, NULL, 16);

		if (row >> TEXTLCD_GLYPH_WIDTH)
			usage_error("row %02lx is wider than five dots; the most is 1f", row);
		if (shape->count == display.info.glyph_height)
			usage_error("too many rows: this display's glyphs have %u", shape->count);
		shape->rows[shape->count++] = row;
	}
}

static void define(unsigned int slot, struct operands rows)
{
	char *text = join_operands(rows);
	struct shape shape = {};

	for (char *word = strtok(text, SEPARATORS); word; word = strtok(NULL, SEPARATORS))
		add_hex_rows(&shape, word);
	free(text);
	if (path)
		shape.count = drawing_read(path, shape.rows, display.info.glyph_height);
	if (!shape.count)
		usage_error("there are no rows");
	check(textlcd_set_glyph(display.lcd, slot, shape.rows, shape.count));
}

static void print_rows(const uint8_t *rows)
{
	unsigned int height = display.info.glyph_height;

	if (!as_hex)
		drawing_print(rows, height);
	for (unsigned int row = 0; as_hex && row < height; row++)
		printf("%02x%c", rows[row], row + 1 < height ? ' ' : '\n');
}

static void print_slot(unsigned int slot)
{
	struct textlcd_glyphs glyphs;

	check(textlcd_get_glyphs(display.lcd, &glyphs));
	if (!(glyphs.defined & 1 << slot))
		errx(STATUS_FAILED, "glyph %u is not defined", slot);
	print_rows(glyphs.rows[slot]);
}

static void print_all(void)
{
	struct textlcd_glyphs glyphs;

	check(textlcd_get_glyphs(display.lcd, &glyphs));
	for (unsigned int slot = 0; slot < display.info.glyph_count; slot++) {
		if (!(glyphs.defined & 1 << slot))
			continue;
		printf(as_hex ? "%u " : "; glyph %u\n", slot);
		print_rows(glyphs.rows[slot]);
	}
}

static void run(struct operands operands)
{
	bool has_rows = operands.count > 1;
	bool changes = has_rows || path || release;
	unsigned int slot;

	if (has_rows + !!path + release > 1)
		usage_error("give only one of hex rows, --file and --release");
	if (changes && !operands.count)
		usage_error("which slot?");
	open_display(changes ? 0 : TEXTLCD_OPEN_READ_ONLY);
	if (!operands.count) {
		print_all();
		return;
	}
	slot = parse_number("the slot", operands.words[0], 0, display.info.glyph_count - 1);
	if (release)
		check(textlcd_release_glyph(display.lcd, slot));
	else if (changes)
		define(slot, (struct operands){ operands.words + 1, operands.count - 1 });
	else
		print_slot(slot);
}

const struct command glyph_command = {
	.name = "glyph",
	.summary = "Define a custom character, or print it back",
	.usage = " [OPTION...] [SLOT [HEX-ROW...]]",
	.help = "A drawing has a line for each row, with five of '#' (lit) and '.' (unlit).\n"
		"With only a slot, the glyph is printed; with no slot, all are.\n\n"
		"  -f, --file FILE      define it from a drawing; '-' is standard input\n"
		"      --hex            print hex rows instead of a drawing\n"
		"      --release        give the slot back to the driver\n\n"
		"Examples:\n"
		"  lcdctl glyph 0 00 0a 1f 1f 0e 04 00 00\n"
		"  lcdctl print -e 'I \\0 Linux'\n"
		"  lcdctl glyph 0 > heart.txt\n"
		"  lcdctl glyph 1 --file heart.txt\n",
	.options = (const struct option[]){
		{ "file", required_argument, NULL, 'f' },
		{ "hex", no_argument, NULL, OPTION_HEX },
		{ "release", no_argument, NULL, OPTION_RELEASE },
		{}
	},
	.take_option = take_option,
	.max_operands = ANY_NUMBER,
	.run = run,
};
