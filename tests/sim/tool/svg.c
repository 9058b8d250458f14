// SPDX-License-Identifier: GPL-2.0
/* The glass, dot by dot, as a picture. Lengths are in dots. */
#include <stdio.h>
#include <stdlib.h>

#include "simctl.h"

#define CELL_ROWS	8
#define MARGIN		6
#define PIXELS_PER_DOT	5

static void trace_cell(const struct lcdsim_view *view, int row, int column)
{
	uint8_t dots[RIG_MAX_DOT_ROWS];

	if (!rig_dots(view, row, column, dots))
		rom_dots(view->glass[row][column], dots);
	if ((view->cursor_style & LCDSIM_MODE_CURSOR) && row == view->cursor_row &&
	    column == view->cursor_column)
		dots[CELL_ROWS - 1] = 0x1f;
	for (int y = 0; y < CELL_ROWS; y++)
		for (int x = 0; x < DOT_COLUMNS; x++)
			if (dots[y] >> (DOT_COLUMNS - 1 - x) & 1)
				printf("M%d %dh.86v.86h-.86z", column * (DOT_COLUMNS + 1) + x,
				       row * (CELL_ROWS + 1) + y);
}

int print_svg(struct rig *rig, char **words)
{
	const struct lcdsim_state *state = rig_look(rig);
	int width = state->view.columns * (DOT_COLUMNS + 1) - 1;
	int height = state->view.rows * (CELL_ROWS + 1) - 1;

	(void)words;
	printf("<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' ",
	       (width + 2 * MARGIN) * PIXELS_PER_DOT, (height + 2 * MARGIN) * PIXELS_PER_DOT);
	printf("viewBox='%d %d %d %d'>\n", -MARGIN, -MARGIN, width + 2 * MARGIN,
	       height + 2 * MARGIN);
	puts("<title>The glass of a simulated character LCD</title>");
	printf("<rect x='-4.5' y='-4.5' width='%d' height='%d' rx='1.5' fill='%s' ", width + 9,
	       height + 9, state->backlight ? "#1f4fe0" : "#0b1640");
	puts("stroke='#16181d' stroke-width='3'/>");
	/* The unlit dots: each line of them is one dashed stroke. */
	printf("<path stroke='#000' stroke-opacity='.16' stroke-width='.86' ");
	printf("stroke-dasharray='.86 .14 .86 .14 .86 .14 .86 .14 .86 1.14' d='");
	for (int y = 0; y < height; y++)
		if (y % (CELL_ROWS + 1) < CELL_ROWS)
			printf("M0 %d.43h%d", y, width);
	puts("'/>\n<path fill='#f2f7ff' d='");
	for (int row = 0; row < state->view.rows; row++) {
		for (int column = 0; column < state->view.columns; column++)
			trace_cell(&state->view, row, column);
		putchar('\n');
	}
	puts("'/>\n</svg>");
	return EXIT_SUCCESS;
}
