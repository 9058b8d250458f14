// SPDX-License-Identifier: GPL-2.0
/* Moved cell by cell: the controller's own shift would drag every row along. */
#include <stdlib.h>
#include <string.h>

#include "escapes.h"
#include "field.h"
#include "input.h"

#define GAP 4

enum { OPTION_COUNT = FIRST_LONG_ONLY };

static unsigned int interval_ms = 300;
static unsigned int rounds;
static bool escapes;

static void take_option(int option, const char *value)
{
	if (option == 'i')
		interval_ms = parse_number("the interval", value, 1, 60000);
	else if (option == OPTION_COUNT)
		rounds = parse_number("the count", value, 1, ANY_NUMBER);
	else if (!field_take_option(option, value))
		escapes = true;
}

static char *join_input(size_t *size)
{
	struct input *input = input_open("-", !escapes);
	char *text = allocate(INPUT_MAX_LINE + 1, 1);

	*size = 0;
	while (input_next_line(input)) {
		if (*size && input->length)
			text[(*size)++] = ' ';
		if (*size + input->length > INPUT_MAX_LINE)
			input_error(input, "the text is longer than %d bytes", INPUT_MAX_LINE);
		memcpy(text + *size, input->line, input->length);
		*size += input->length;
	}
	input_close(input);
	return text;
}

/* Leaves room for the gap after the cells. */
static uint32_t *read_cells(struct operands operands, size_t *count)
{
	size_t size;
	char *text = operands.count ? join_operands(operands) : join_input(&size);
	uint32_t *cells;

	if (operands.count)
		size = strlen(text);
	if (escapes)
		size = expand_backslashes(text, size);
	for (size_t i = 0; i < size; i++)
		if (text[i] == '\n' || text[i] == '\r')
			text[i] = ' ';
	cells = allocate(size + GAP, sizeof(*cells));
	*count = text_to_cells(text, size, escapes, cells);
	free(text);
	return cells;
}

static void go_round(const struct field *field, const uint32_t *ring, size_t length)
{
	uint32_t window[TEXTLCD_MAX_ROW_CELLS] = { 0 };

	for (size_t step = 1; step <= length; step++) {
		sleep_ms(interval_ms);
		for (size_t i = 0; i < field->width; i++)
			window[i] = ring[(step + i) % length];
		field_fill(field, window, field->width, ALIGN_LEFT);
	}
}

static void run(struct operands operands)
{
	struct field field;
	uint32_t *cells;
	size_t count;

	open_display(0);
	field = field_from_options();
	cells = read_cells(operands, &count);
	field_fill(&field, cells, count, ALIGN_LEFT);
	if (count > field.width) {
		for (int i = 0; i < GAP; i++)
			cells[count++] = ' ';
		for (unsigned int round = 0; !rounds || round < rounds; round++)
			go_round(&field, cells, count);
	}
	free(cells);
}

const struct command marquee_command = {
	.name = "marquee",
	.summary = "Scroll a long text along one row",
	.usage = " [OPTION...] [TEXT...]",
	.help = "Without TEXT it reads standard input. Text that fits is just shown.\n\n"
		FIELD_HELP
		"  -i, --interval MS    the time for each step (default 300)\n"
		"      --count N        go round N times (default: until interrupted)\n"
		"  -e, --escapes        \\0 to \\7 are glyphs\n\n"
		"Examples:\n"
		"  lcdctl marquee --row 1 --count 1 'Now playing: a song with a long name'\n",
	.options = (const struct option[]){
		{ "interval", required_argument, NULL, 'i' },
		{ "count", required_argument, NULL, OPTION_COUNT },
		{ "escapes", no_argument, NULL, 'e' },
		{}
	},
	.shared_options = field_options,
	.take_option = take_option,
	.max_operands = ANY_NUMBER,
	.run = run,
};
