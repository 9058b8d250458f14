// SPDX-License-Identifier: GPL-2.0
/* Drawn in block characters, so the driver finds the slots and the user's glyphs are safe. */
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <uchar.h>

#include "field.h"
#include "input.h"

#define NOT_A_VALUE "'%.40s' is not a number such as 42, 0.5 or 42%%"

static const char *label = "";
static double full_scale = 100;

static bool read_value(const char *text, double *value, const char **rest)
{
	char *end;

	*value = strtod(text, &end);
	*rest = end + strspn(end, " ");
	return end != text && isfinite(*value);
}

static bool read_fraction(const char *text, double *fraction)
{
	const char *rest;
	double value;

	if (!read_value(text, &value, &rest) || (*rest && strcmp(rest, "%")))
		return false;
	value /= *rest ? 100 : full_scale;
	*fraction = value < 0 ? 0 : value > 1 ? 1 : value;
	return true;
}

static void take_option(int option, const char *value)
{
	const char *rest;

	if (field_take_option(option, value))
		return;
	if (option == 'l')
		label = value;
	else if (!read_value(value, &full_scale, &rest) || *rest || full_scale <= 0)
		usage_error("the maximum must be a number above 0, not '%s'", value);
}

static void draw(const struct field *field, double fraction)
{
	/* The eighths that come to 0 to 5 columns of dots. */
	static const char32_t blocks[] = U" ▎▍▋▊█";
	uint32_t cells[TEXTLCD_MAX_ROW_CELLS];
	size_t count = textlcd_text_to_cells(label, strlen(label), cells, ARRAY_SIZE(cells));
	unsigned int dots;

	if (count && count + 1 >= field->width)
		usage_error("the label leaves no room for the bar in %u cells", field->width);
	if (count)
		cells[count++] = ' ';
	dots = fraction * (field->width - count) * TEXTLCD_GLYPH_WIDTH + 0.5;
	while (dots) {
		unsigned int here = dots < TEXTLCD_GLYPH_WIDTH ? dots : TEXTLCD_GLYPH_WIDTH;

		cells[count++] = blocks[here];
		dots -= here;
	}
	field_fill(field, cells, count, ALIGN_LEFT);
}

static void follow_input(const struct field *field)
{
	struct input *input = input_open("-", true);
	double fraction;

	while (input_next_line(input)) {
		if (!input->length)
			continue;
		if (!read_fraction(input->line, &fraction))
			input_error(input, NOT_A_VALUE, input->line);
		draw(field, fraction);
	}
	input_close(input);
}

static void run(struct operands operands)
{
	struct field field;
	double fraction;

	open_display(0);
	field = field_from_options();
	if (!operands.count)
		follow_input(&field);
	else if (read_fraction(operands.words[0], &fraction))
		draw(&field, fraction);
	else
		usage_error(NOT_A_VALUE, operands.words[0]);
}

const struct command bar_command = {
	.name = "bar",
	.summary = "Draw a horizontal bar, exact to one column of dots",
	.usage = " [OPTION...] [VALUE]",
	.help = "Without VALUE, each line of standard input redraws the bar.\n\n"
		FIELD_HELP
		"  -m, --max N          the value of a full bar (default 100)\n"
		"  -l, --label TEXT     text before the bar\n\n"
		"Examples:\n"
		"  lcdctl bar --row 1 --label Disk 62%\n"
		"  seq 0 255 | lcdctl bar --max 255\n",
	.options = (const struct option[]){
		{ "max", required_argument, NULL, 'm' },
		{ "label", required_argument, NULL, 'l' },
		{}
	},
	.shared_options = field_options,
	.take_option = take_option,
	.max_operands = 1,
	.run = run,
};
