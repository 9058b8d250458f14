// SPDX-License-Identifier: GPL-2.0
#include "field.h"

static bool partly;

static void take_option(int option, const char *value)
{
	partly = field_take_option(option, value);
}

static void run(struct operands operands)
{
	struct field field;

	(void)operands;
	open_display(0);
	field = field_from_options();
	if (partly)
		field_fill(&field, NULL, 0, ALIGN_LEFT);
	else
		check(textlcd_clear(display.lcd));
}

const struct command clear_command = {
	.name = "clear",
	.summary = "Blank the screen and home the cursor, or blank one row",
	.usage = " [OPTION...]",
	.help = FIELD_HELP
		"\nExamples:\n"
		"  lcdctl clear\n"
		"  lcdctl clear --row 1\n",
	.shared_options = field_options,
	.take_option = take_option,
	.run = run,
};
