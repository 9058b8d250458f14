// SPDX-License-Identifier: GPL-2.0
/*
 * Each family of sequences is taken in the same three steps, for the sake of
 * the scroll that a line feed may have left waiting: absolute moves, which
 * cancel it; unknown sequences, which leave it; and the rest, which perform it.
 */
#include <linux/minmax.h>
#include <linux/string.h>

#include "command.h"
#include "edit.h"
#include "escape.h"

enum private_mode {
	MODE_WRAP	= 7,
	MODE_BLINK	= 12,
	MODE_CURSOR	= 25,
};

static void save_cursor(struct textlcd_screen *screen)
{
	screen->saved_cursor = screen->cursor;
}

/* Saving and restoring round something that left the cursor alone changes nothing. */
static void restore_cursor(struct textlcd_screen *screen)
{
	struct textlcd_position saved = screen->saved_cursor;

	if (saved.row != screen->cursor.row || saved.column != screen->cursor.column)
		screen->row_full = false;
	screen->cursor = saved;
	screen->scroll_waits = false;
}

static void run_escape(struct textlcd_screen *screen, const struct textlcd_sequence *sequence)
{
	if (sequence->marker)
		return;
	if (sequence->final == '8')
		restore_cursor(screen);
	else if (sequence->final == 'c')
		textlcd_screen_reset(screen);
	if (!strchr("7DEM", sequence->final))
		return;

	textlcd_edit_settle(screen);
	switch (sequence->final) {
	case '7':
		save_cursor(screen);
		break;
	case 'E':
		textlcd_edit_return(screen);
		fallthrough;
	case 'D':
		textlcd_edit_index(screen);
		break;
	case 'M':
		textlcd_edit_reverse_index(screen);
		break;
	}
}

static bool *private_mode(struct textlcd_screen *screen, unsigned int number)
{
	switch (number) {
	case MODE_WRAP:
		return &screen->wrap;
	case MODE_BLINK:
		return &screen->modes.blink;
	case MODE_CURSOR:
		return &screen->modes.underline;
	default:
		return NULL;
	}
}

static void run_private_csi(struct textlcd_screen *screen, const struct textlcd_sequence *sequence)
{
	if (sequence->marker != '?' || !strchr("hl", sequence->final))
		return;

	for (unsigned int i = 0; i < sequence->count; i++) {
		bool *mode = private_mode(screen, sequence->args[i]);

		if (mode) {
			textlcd_edit_settle(screen);
			*mode = sequence->final == 'h';
		}
	}
}

/* A count or a position, for which 0 and nothing both mean 1. */
static int number(const struct textlcd_sequence *sequence, unsigned int index)
{
	return sequence->args[index] ?: 1;
}

/* A region has two rows at least. Programs also ask for the whole of a one-row screen. */
static void set_region(struct textlcd_screen *screen, const struct textlcd_sequence *sequence)
{
	int rows = screen->geometry.rows;
	int bottom = min_t(int, sequence->args[1] ?: rows, rows);
	int top = number(sequence, 0);

	if (top >= bottom && !(top == 1 && rows == 1))
		return;
	screen->top = top - 1;
	screen->bottom = bottom - 1;
	textlcd_screen_move(screen, 0, 0);
}

static void move_cursor(struct textlcd_screen *screen, u8 final, int count)
{
	int row = screen->cursor.row, column = screen->cursor.column;

	if (final == 'A' || final == 'F')
		row -= count;
	else if (final == 'B' || final == 'E')
		row += count;

	if (final == 'C')
		column += count;
	else if (final == 'D')
		column -= count;
	else if (final == 'E' || final == 'F')
		column = 0;
	else if (final == 'G')
		column = count - 1;
	textlcd_screen_move(screen, row, column);
}

static void edit(struct textlcd_screen *screen, const struct textlcd_sequence *sequence)
{
	int count = number(sequence, 0);

	switch (sequence->final) {
	case 'A' ... 'G':
		move_cursor(screen, sequence->final, count);
		break;
	case 'J':
		textlcd_edit_erase_screen(screen, sequence->args[0]);
		break;
	case 'K':
		textlcd_edit_erase_row(screen, sequence->args[0]);
		break;
	case 'X':
		textlcd_edit_erase_cells(screen, count);
		break;
	case 'P':
	case '@':
		textlcd_edit_slide(screen, sequence->final == 'P' ? count : -count);
		break;
	case 'M':
	case 'L':
		textlcd_edit_scroll(screen, screen->cursor.row,
				    sequence->final == 'M' ? count : -count);
		break;
	case 'S':
	case 'T':
		textlcd_edit_scroll(screen, screen->top, sequence->final == 'S' ? count : -count);
		break;
	case 'r':
		set_region(screen, sequence);
		break;
	case 's':
		save_cursor(screen);
		break;
	}
}

static bool is_edit(const struct textlcd_sequence *sequence)
{
	/* ESC [ 3 J is for a terminal's history, and s with numbers sets margins. */
	if (sequence->final == 'J' || sequence->final == 'K')
		return sequence->args[0] <= TEXTLCD_WHOLE;
	if (sequence->final == 's')
		return !sequence->count;
	return strchr("ABCDEFGXP@MLSTr", sequence->final);
}

static void run_csi(struct textlcd_screen *screen, const struct textlcd_sequence *sequence)
{
	if (sequence->marker) {
		run_private_csi(screen, sequence);
	} else if (sequence->final == 'H' || sequence->final == 'f') {
		textlcd_screen_move(screen, number(sequence, 0) - 1, number(sequence, 1) - 1);
	} else if (sequence->final == 'd') {
		textlcd_screen_move(screen, number(sequence, 0) - 1, screen->cursor.column);
	} else if (sequence->final == 'u') {
		restore_cursor(screen);
	} else if (is_edit(sequence)) {
		textlcd_edit_settle(screen);
		edit(screen, sequence);
	}
}

static void define_glyph(struct textlcd_screen *screen, const struct textlcd_sequence *sequence)
{
	u8 given[TEXTLCD_MAX_GLYPH_ROWS], rows[TEXTLCD_MAX_GLYPH_ROWS];
	unsigned int slot, count;

	count = textlcd_command_glyph(sequence, &slot, given, textlcd_screen_glyph_height(screen));
	if (!count || slot >= textlcd_screen_glyph_count(screen))
		return;
	textlcd_screen_get_glyph(screen, slot, rows);
	memcpy(rows, given, count);
	textlcd_screen_define_glyph(screen, slot, rows);
}

static void run_panel_escape(struct textlcd_screen *screen, const struct textlcd_sequence *sequence)
{
	int row, column;

	if (!textlcd_command_admit(screen, sequence))
		return;

	/* After a full row the cursor counts as past its end, as on mainline. */
	if (textlcd_command_position(sequence, &row, &column))
		textlcd_screen_move(screen, row < 0 ? screen->cursor.row : row,
				    column < 0 ? screen->cursor.column : column);
	else if (sequence->final == 'l')
		move_cursor(screen, 'D', !screen->row_full);
	else if (sequence->final == 'r' && !screen->row_full)
		move_cursor(screen, 'C', 1);
	else if (sequence->final == 'k' && !screen->row_full)
		textlcd_edit_erase_row(screen, TEXTLCD_TO_END);
	else if (sequence->final == 'G')
		define_glyph(screen, sequence);
	else
		textlcd_command_run(screen, sequence);
}

/* Carries out the sequence that @token announces, or nothing if it is not one of ours. */
void textlcd_escape_run(struct textlcd_screen *screen, enum textlcd_token token,
			const struct textlcd_sequence *sequence)
{
	if (token == TEXTLCD_TOKEN_ESCAPE)
		run_escape(screen, sequence);
	else if (token == TEXTLCD_TOKEN_CSI)
		run_csi(screen, sequence);
	else if (token == TEXTLCD_TOKEN_PANEL)
		run_panel_escape(screen, sequence);
}
