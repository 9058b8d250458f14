// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <string.h>

#include "escapes.h"
#include "field.h"
#include "input.h"

enum { OPTION_SAME_ROW = FIRST_LONG_ONLY };

static const char *path;
static bool escapes, no_newline, placed, same_row;
static enum alignment alignment;

static struct field field;
static unsigned int dropped_lines;

static enum alignment parse_alignment(const char *name)
{
	static const char *const names[] = { "left", "center", "right", NULL };
	int index = strcmp(name, "centre") ? find_name(name, names) : ALIGN_CENTER;

	if (index < 0)
		usage_error("the alignment must be left, center or right, not '%s'", name);
	return index;
}

static void take_option(int option, const char *value)
{
	if (option == 'f')
		path = value;
	if (option == 'a')
		alignment = parse_alignment(value);
	escapes |= option == 'e';
	no_newline |= option == 'n';
	same_row |= option == OPTION_SAME_ROW;
	placed |= field_take_option(option, value) || option == 'a' || same_row;
}

static void place_line(const char *text, size_t size)
{
	uint32_t *cells = allocate(size + 1, sizeof(*cells));
	size_t count = text_to_cells(text, size, escapes, cells);

	if (field.row < display.info.rows) {
		field_fill(&field, cells, count, alignment);
		field.row += !same_row;
	} else if (count) {
		dropped_lines++;
	}
	free(cells);
}

static void place_lines(const char *text, size_t size)
{
	const char *end = text + size;

	do {
		const char *line_end = memchr(text, '\n', end - text) ?: end;

		place_line(text, line_end - text);
		text = line_end + 1;
	} while (text < end);
}

/* @text has room for one more byte. */
static void print_text(char *text, size_t size, bool newline)
{
	if (escapes)
		size = expand_backslashes(text, size);
	if (placed) {
		place_lines(text, size);
		return;
	}
	if (!escapes)
		size = disarm_controls(text, size);
	if (newline)
		text[size++] = '\n';
	check(textlcd_write(display.lcd, text, size));
}

/* "$(cat file)" keeps the CR of a Windows line end. */
static size_t drop_line_end_crs(char *text)
{
	size_t length = 0;

	for (const char *at = text; *at; at++)
		if (at[0] != '\r' || (at[1] && at[1] != '\n'))
			text[length++] = *at;
	return length;
}

static void print_operands(struct operands operands)
{
	char *text = join_operands(operands);

	print_text(text, drop_line_end_crs(text), !no_newline);
	free(text);
}

static void print_input(void)
{
	struct input *input = input_open(path ?: "-", !escapes);
	/* Held back until text follows, so that a file's empty tail pushes nothing away. */
	unsigned int empty_lines = 0;
	bool first = true;
	char empty[1] = "";

	while (input_next_line(input)) {
		if (!input->length && !first) {
			empty_lines++;
			continue;
		}
		for (; empty_lines; empty_lines--)
			print_text(empty, 0, true);
		if (no_newline && !placed && !first)
			print_text(empty, 0, true);
		print_text(input->line, input->length, !no_newline);
		first = false;
	}
	input_close(input);
}

static void run(struct operands operands)
{
	if (path && operands.count)
		usage_error("give text or --file, not both");
	open_display(0);
	field = field_from_options();
	if (operands.count)
		print_operands(operands);
	else
		print_input();
	if (dropped_lines)
		warnx("%u line(s) fell below the last row; see --same-row", dropped_lines);
}

const struct command print_command = {
	.name = "print",
	.summary = "Show text from the arguments, a file or standard input",
	.usage = " [OPTION...] [TEXT...]",
	.help = "Text goes to the cursor, and wraps and scrolls. With a row, column, width or\n"
		"alignment, each line instead replaces a row, and the cursor stays where it is.\n\n"
		FIELD_HELP
		"  -a, --align HOW      left, center or right\n"
		"      --same-row       each line replaces the one before, for a running pipe\n"
		"  -f, --file FILE      read FILE, in UTF-8, UTF-16 or Windows-1252\n"
		"  -n, --no-newline     leave the cursor at the end of the text\n"
		"  -e, --escapes        obey controls, and \\e \\n \\f \\xNN; \\0 to \\7 are glyphs\n\n"
		"Examples:\n"
		"  lcdctl print Hello\n"
		"  lcdctl print --row 1 --align center '21.5 °C'\n"
		"  lcdctl print -e '\\fA fresh screen'\n",
	.options = (const struct option[]){
		{ "align", required_argument, NULL, 'a' },
		{ "same-row", no_argument, NULL, OPTION_SAME_ROW },
		{ "file", required_argument, NULL, 'f' },
		{ "no-newline", no_argument, NULL, 'n' },
		{ "escapes", no_argument, NULL, 'e' },
		{}
	},
	.shared_options = field_options,
	.take_option = take_option,
	.max_operands = ANY_NUMBER,
	.run = run,
};
