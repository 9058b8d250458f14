// SPDX-License-Identifier: GPL-2.0
/*
 * A letter is shown at once, and an accent that follows changes its cell, so
 * nothing is held back between writes.
 */
#include "edit.h"
#include "text.h"
#include "unicode.h"

#define NO_BREAK_SPACE		0xa0
#define ZERO_WIDTH_JOINER	0x200d

static void put_base(struct textlcd_screen *screen, struct textlcd_text *text, u32 c)
{
	text->at = textlcd_edit_put(screen, c);
	text->base = c;
	text->joining = false;
}

static void put_tail(struct textlcd_screen *screen, struct textlcd_text *text)
{
	u32 tail = textlcd_tail(text->base);

	if (!tail || textlcd_rom_code(screen->rom, text->base))
		return;
	textlcd_edit_put(screen, TEXTLCD_CELL_TAIL | tail);
	text->base = 0;
}

/* A mark that makes no character with the letter before it is dropped. */
static void put_mark(struct textlcd_screen *screen, struct textlcd_text *text, u32 mark)
{
	u32 *cell = &screen->cells[text->at.row][text->at.column];
	u32 composed;

	if (mark == ZERO_WIDTH_JOINER)
		text->joining = true;
	/* The letter may have been overwritten or scrolled away since. */
	if (*cell != text->base)
		return;

	composed = textlcd_compose(text->base, mark);
	if (composed) {
		*cell = composed;
		text->base = composed;
		put_tail(screen, text);
	}
}

/* @c is any character but a control. */
void textlcd_text_put(struct textlcd_screen *screen, struct textlcd_text *text, u32 c)
{
	if (textlcd_is_zero_width(c)) {
		put_mark(screen, text, c);
	} else if (text->joining && textlcd_is_picture(text->base) && textlcd_is_picture(c)) {
		/* Joined emoji are one picture, and the first stands for it. */
		text->joining = false;
	} else {
		put_base(screen, text, c == NO_BREAK_SPACE ? ' ' : c);
		put_tail(screen, text);
	}
}

/* The same for a run of printable ASCII, at least one byte long. */
void textlcd_text_put_ascii(struct textlcd_screen *screen, struct textlcd_text *text,
			    const u8 *bytes, size_t count)
{
	for (size_t i = 0; i < count - 1; i++)
		textlcd_edit_put(screen, bytes[i]);
	put_base(screen, text, bytes[count - 1]);
}
