// SPDX-License-Identifier: GPL-2.0
#include "field.h"

const struct option field_options[] = {
	{ "row", required_argument, NULL, 'r' },
	{ "column", required_argument, NULL, 'c' },
	{ "width", required_argument, NULL, 'w' },
	{}
};

/* Kept as text until the display, and so the limits, are known. */
static const char *row = "0", *column = "0", *width;

bool field_take_option(int option, const char *value)
{
	if (option == 'r')
		row = value;
	else if (option == 'c')
		column = value;
	else if (option == 'w')
		width = value;
	else
		return false;
	return true;
}

struct field field_from_options(void)
{
	struct field field;

	field.row = parse_number("the row", row, 0, display.info.rows - 1);
	field.column = parse_number("the column", column, 0, display.info.columns - 1);
	field.width = display.info.columns - field.column;
	if (width)
		field.width = parse_number("the width", width, 1, field.width);
	return field;
}

void field_fill(const struct field *field, const uint32_t *cells, size_t count,
		enum alignment alignment)
{
	size_t spare = count < field->width ? field->width - count : 0;
	size_t indent = spare * alignment / ALIGN_RIGHT;
	uint32_t padded[TEXTLCD_MAX_ROW_CELLS] = { 0 };

	for (size_t i = 0; i < field->width; i++)
		padded[i] = i >= indent && i - indent < count ? cells[i - indent] : ' ';
	check(textlcd_put_cells(display.lcd, field->row, field->column, padded, field->width));
}
