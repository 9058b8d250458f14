// SPDX-License-Identifier: GPL-2.0
/* A glyph is drawn whole, or as a short letter under an accent. The shapes are in shapes.c. */
#include <linux/string.h>
#include <linux/textlcd.h>

#include "font.h"
#include "unicode.h"

#define FIRST_BOX_DRAWING	0x2500
#define LAST_BLOCK_ELEMENT	0x259f

static void add_dots(const struct textlcd_strip *strip, unsigned int left, u8 *rows)
{
	for (unsigned int y = 0; y < TEXTLCD_FONT_ROWS; y++) {
		for (unsigned int x = 0; x < TEXTLCD_GLYPH_WIDTH; x++) {
			if (strip->rows[y][left + x] == '#')
				rows[y] |= 1 << (TEXTLCD_GLYPH_WIDTH - 1 - x);
		}
	}
}

/* Tells whether the strips have @c, and adds its dots to @rows unless that is NULL. */
static bool find(const struct textlcd_strip *strip, u32 c, u8 *rows)
{
	for (; strip->names; strip++) {
		for (unsigned int left = 0; strip->names[left]; left += TEXTLCD_STRIP_PITCH) {
			if (strip->names[left] != c)
				continue;
			if (rows)
				add_dots(strip, left, rows);
			return true;
		}
	}
	return false;
}

static bool draw(u32 c, u8 *rows)
{
	u32 base, mark;

	if (find(textlcd_whole_glyphs, c, rows))
		return true;
	base = textlcd_decompose(c, &mark);
	return base && find(textlcd_short_letters, base, rows) && find(textlcd_accents, mark, rows);
}

bool textlcd_font_has(u32 c)
{
	return draw(c, NULL);
}

/* Fills @height rows, at least TEXTLCD_FONT_ROWS, with a character that the font has. */
void textlcd_font_draw(u32 c, u8 *rows, unsigned int height)
{
	memset(rows, 0, height);
	draw(c, rows);

	/* In the tall font letters keep their size, but lines and bars must reach the bottom. */
	if (c >= FIRST_BOX_DRAWING && c <= LAST_BLOCK_ELEMENT) {
		for (unsigned int y = height; y--;)
			rows[y] = rows[(2 * y + 1) * TEXTLCD_FONT_ROWS / (2 * height)];
	}
}
