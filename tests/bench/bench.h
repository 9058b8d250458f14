/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BENCH_H
#define BENCH_H

#include "../selftests/lib/rig.h"

enum contender { MAINLINE, BUSY_FLAG, WRITE_ONLY, CONTENDERS };

enum figure {
	FRAME_GLASS,	/* these four in microseconds */
	FRAME_CPU,
	FRAME_WRITE,
	DIGIT_GLASS,
	FRAME_BYTES,	/* on the I2C bus */
	FIGURES
};

/* By contender. 0 stands for one that cannot drive the panel. */
struct figures {
	double of[FIGURES][CONTENDERS];
};

struct flood {
	double glass_ms;
	long slab_growth_kb;
};

extern const char *const contender_names[CONTENDERS];
extern const char *const figure_names[FIGURES];

/* @wiring is a display's node name less its last letter. All exit if the glass is wrong. */
void measure_frames(const char *wiring, enum contender contender, struct figures *figures);
double measure_idle_percent(const char *wiring, enum contender contender);
struct flood measure_flood(const char *wiring, enum contender contender, size_t bytes);

void print_chart(const struct figures *figures);

#endif /* BENCH_H */
