/* SPDX-License-Identifier: GPL-2.0 */
/* A stretch of one row, which print, marquee and bar fill without moving the cursor. */
#ifndef FIELD_H
#define FIELD_H

#include "lcdctl.h"

/* How many halves of the spare cells go before the text. */
enum alignment { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

struct field {
	unsigned int row;
	unsigned int column;
	unsigned int width;
};

extern const struct option field_options[];

#define FIELD_HELP \
	"  -r, --row N          the row (default 0)\n" \
	"  -c, --column N       the first column (default 0)\n" \
	"  -w, --width N        how many cells (default: to the right edge)\n"

/* Returns whether the option was one of field_options. */
bool field_take_option(int option, const char *value);
/* The field that the options gave, checked against the open display. */
struct field field_from_options(void);
/* Pads with blanks, or cuts off the end. */
void field_fill(const struct field *field, const uint32_t *cells, size_t count,
		enum alignment alignment);

#endif /* FIELD_H */
