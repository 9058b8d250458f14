/* SPDX-License-Identifier: GPL-2.0 */
/* The glyphs that the driver draws in CGRAM for characters that the ROM lacks. */
#ifndef TEXTLCD_FONT_H
#define TEXTLCD_FONT_H

#include <linux/types.h>

#define TEXTLCD_FONT_ROWS	8
#define TEXTLCD_STRIP_PITCH	6

/**
 * struct textlcd_strip - glyphs side by side; a list of strips ends with an empty one
 * @names: the character above the left edge of each glyph, padded with spaces to the pitch
 * @rows: the dots, # for dark
 */
struct textlcd_strip {
	const u16 *names;
	const char *rows[TEXTLCD_FONT_ROWS];
};

extern const struct textlcd_strip textlcd_whole_glyphs[];
extern const struct textlcd_strip textlcd_short_letters[];
extern const struct textlcd_strip textlcd_accents[];

bool textlcd_font_has(u32 c);
void textlcd_font_draw(u32 c, u8 *rows, unsigned int height);

#endif /* TEXTLCD_FONT_H */
