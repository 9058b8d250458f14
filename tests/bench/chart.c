// SPDX-License-Identifier: GPL-2.0
/* A bar chart. It leaves the guest by the console, in lines that "make bench" picks out. */
#include <stdio.h>

#include "bench.h"

#define LINE(format, ...) printf("svg: " format "\n", ##__VA_ARGS__)

#define WIDTH		640
#define BAR_LEFT	100
#define LONGEST_BAR	450
#define BAR_PITCH	18
#define GROUP_PITCH	((CONTENDERS + 2) * BAR_PITCH - 6)
#define TOP		26

static const char *const colours[CONTENDERS] = { "#8c959f", "#1f4fe0", "#1a9e77" };

static void draw_bar(int y, enum contender contender, double us, double longest_us)
{
	double length = LONGEST_BAR * us / longest_us;

	LINE("<text x='%d' y='%d' text-anchor='end'>%s</text>", BAR_LEFT - 8, y,
	     contender_names[contender]);
	LINE("<rect x='%d' y='%d' width='%.1f' height='13' fill='%s'/>", BAR_LEFT, y - 11, length,
	     colours[contender]);
	LINE("<text x='%.1f' y='%d'>%.*f ms</text>", BAR_LEFT + length + 6, y, us < 1e3 ? 3 : 2,
	     us / 1e3);
}

void print_chart(const struct figures *figures)
{
	int height = TOP + FRAME_BYTES * GROUP_PITCH + 10;
	double longest_us = 0;

	for (int figure = 0; figure < FRAME_BYTES; figure++)
		for (int contender = 0; contender < CONTENDERS; contender++)
			if (figures->of[figure][contender] > longest_us)
				longest_us = figures->of[figure][contender];

	LINE("<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'", WIDTH, height);
	LINE(" font-family='sans-serif' font-size='12' fill='#1f2328'>");
	LINE("<rect width='%d' height='%d' fill='#fff'/>", WIDTH, height);
	for (int figure = 0; figure < FRAME_BYTES; figure++) {
		int y = TOP + figure * GROUP_PITCH;

		LINE("<text x='12' y='%d' font-weight='bold'>%s</text>", y, figure_names[figure]);
		for (int contender = 0; contender < CONTENDERS; contender++)
			draw_bar(y + (contender + 1) * BAR_PITCH, contender,
				 figures->of[figure][contender], longest_us);
	}
	LINE("<text x='12' y='%d' fill='#59636e'>%s</text>", height - 10,
	     "A simulated 20x4 on a 4-bit bus, under emulation. Shorter is better.");
	LINE("</svg>");
}
