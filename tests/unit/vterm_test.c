// SPDX-License-Identifier: GPL-2.0
/*
 * Random streams must leave the same cells and cursor here as in libvterm.
 * The oracle is sent the same bytes, but for the differences in the manual:
 * LF brings its CR and waits to scroll, FF clears, and CSI s and u save and
 * restore.
 */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <vterm.h>

#include "display.h"
#include "unit.h"

#define STREAMS	600
#define STEPS	100

enum effect { PERFORMS, CANCELS, LEAVES };

static struct display lcd;
static VTerm *oracle;
static bool scroll_waits;
static int rows, columns, top, bottom;

static void tell_oracle(const char *bytes)
{
	vterm_input_write(oracle, bytes, strlen(bytes));
}

static VTermPos oracle_cursor(void)
{
	VTermPos position;

	vterm_state_get_cursorpos(vterm_obtain_state(oracle), &position);
	return position;
}

static void compare(const char *sent)
{
	VTermPos position = oracle_cursor();

	sent += *sent == '\e';
	if (position.row != lcd.frame.cursor_row || position.col != lcd.frame.cursor_column)
		FAIL("after '%s' the cursor is at %d,%d, not %d,%d", sent, lcd.frame.cursor_row,
		     lcd.frame.cursor_column, position.row, position.col);

	for (position.row = 0; position.row < rows; position.row++) {
		for (position.col = 0; position.col < columns; position.col++) {
			VTermScreenCell cell;

			vterm_screen_get_cell(vterm_obtain_screen(oracle), position, &cell);
			if ((cell.chars[0] ?: ' ') !=
			    textlcd_screen_char(&lcd.screen, position.row, position.col))
				FAIL("after '%s' cell %d,%d is not U+%04X: %s", sent, position.row,
				     position.col, cell.chars[0], display_text(&lcd));
		}
	}
}

static void send_each(enum effect effect, const char *ours, const char *theirs)
{
	if (scroll_waits && effect == PERFORMS)
		tell_oracle("\eD");
	scroll_waits &= effect == LEAVES;
	tell_oracle(theirs);
	display_write(&lcd, ours, strlen(ours));
	compare(ours);
}

static void __printf(2, 3) send(enum effect effect, const char *format, ...)
{
	char bytes[64];
	va_list args;

	va_start(args, format);
	vsnprintf(bytes, sizeof(bytes), format, args);
	va_end(args);
	send_each(effect, bytes, bytes);
}

#define ONE_OF(...) ({							\
	static const char *const choices[] = { __VA_ARGS__ };		\
	choices[unit_random(ARRAY_SIZE(choices))];			\
})

static const char *number(void)
{
	return ONE_OF("", "0", "1", "1", "2", "2", "3", "4", "5", "8", "16", "20", "99", "007");
}

static void text(void)
{
	for (int left = 1 + unit_random(columns); left; left--) {
		if (unit_random(8))
			send(PERFORMS, "%c", ' ' + unit_random(95));
		else
			send(PERFORMS, "%s", ONE_OF("é", "°", "€", "Ж", "─", "█"));
	}
}

static void line_feed(void)
{
	bool waits = oracle_cursor().row == bottom;

	send_each(PERFORMS, "\n", waits ? "\r" : "\r\n");
	scroll_waits = waits;
}

static void control(void)
{
	if (unit_random(3))
		send(PERFORMS, "%s", ONE_OF("\b", "\t", "\eD", "\eE", "\eM"));
	else
		send(LEAVES, "\r");
}

static void relative_move(void)
{
	send(PERFORMS, "\e[%s%c", number(), "ABCDEFG"[unit_random(7)]);
}

static void absolute_move(void)
{
	if (unit_random(3))
		send(CANCELS, "\e[%s;%s%c", number(), number(), "Hf"[unit_random(2)]);
	else
		send(CANCELS, "\e[%s%c", number(), "Hfd"[unit_random(3)]);
}

static void erase(void)
{
	send(PERFORMS, "\e[%s%c", ONE_OF("", "0", "1", "2"), "JKK"[unit_random(3)]);
}

static void edit(void)
{
	char final = "X@PMSTL"[unit_random(7)];
	const char *count = number();
	int row = oracle_cursor().row;

	/* libvterm ignores these outside the scroll region, where ECMA-48 does not. */
	if ((final == '@' || final == 'P') && (row < top || row > bottom))
		return;
	send(PERFORMS, "\e[%s%c", final == 'L' && !*count ? "1" : count, final);
}

static void region(void)
{
	int first = 1 + unit_random(rows), last = 1 + unit_random(rows);

	if (first < last)
		send(PERFORMS, "\e[%d;%dr", first, last);
	else
		send(PERFORMS, "\e[r");
	top = first < last ? first - 1 : 0;
	bottom = (first < last ? last : rows) - 1;
}

static void save_or_restore(void)
{
	if (unit_random(2))
		send_each(PERFORMS, ONE_OF("\e7", "\e[s"), "\e7");
	else
		send_each(CANCELS, ONE_OF("\e8", "\e[u"), "\e8");
}

static void mode(void)
{
	/* libvterm still wraps a row that filled before wrap went off; so move first. */
	send(PERFORMS, "%s", ONE_OF("\e[?7h", "\e[?7h", "\e[C\e[?7l", "\e[?25h", "\e[?12;25l"));
}

static void swallowed(void)
{
	send(LEAVES, "%s", ONE_OF("\e[m", "\e[01;34m", "\e[38;5;9m", "\e]0;title\a", "\e(B", "\e=",
				  "\e]8;;file:///\e\\", "\ePzz\e\\", "\e[?2004h", "\e[1;\030"));
}

static void start_over(void)
{
	if (unit_random(2)) {
		send_each(CANCELS, "\f", "\e[2J\e[H");
	} else {
		send_each(CANCELS, "\ec", "\ec\e7");
		top = 0;
		bottom = rows - 1;
	}
}

static void start(unsigned int size)
{
	/* libvterm needs two columns. */
	do {
		display_init_any(&lcd, size++, TEXTLCD_ROM_A00);
	} while (lcd.screen.geometry.columns < 2);
	rows = lcd.screen.geometry.rows;
	columns = lcd.screen.geometry.columns;
	top = 0;
	bottom = rows - 1;
	scroll_waits = false;

	oracle = vterm_new(rows, columns);
	vterm_set_utf8(oracle, true);
	vterm_screen_reset(vterm_obtain_screen(oracle), true);
	tell_oracle("\e7");
}

UNIT_TEST(random_streams_agree_with_libvterm)
{
	static void (*const steps[])(void) = {
		text, text, text, line_feed, line_feed, control, control, relative_move,
		absolute_move, erase, edit, edit, region, save_or_restore, mode, swallowed,
	};

	for (unsigned int seed = 0; seed < STREAMS; seed++) {
		unit_seed(seed);
		start(seed);
		for (int step = 0; step < STEPS; step++) {
			if (unit_random(STEPS))
				steps[unit_random(ARRAY_SIZE(steps))]();
			else
				start_over();
		}
		vterm_free(oracle);
	}
}
