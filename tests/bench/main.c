// SPDX-License-Identifier: GPL-2.0
/*
 * lcdbench: mainline's driver and ours, on the same simulated panel with the same bytes.
 * Arguments name the parts to run; none means all.
 * It fails on wrong text or a bus violation. A missed target is only reported.
 */
#include <stdio.h>
#include <string.h>

#include "bench.h"

#define USUAL_WIRING	"lcd_20x4_4"
#define IDLE_TARGET	0.1
#define INSTRUCTION_US	38

const char *const contender_names[CONTENDERS] = { "mainline", "busy flag", "write-only" };

const char *const figure_names[FIGURES] = {
	[FRAME_GLASS] = "Every cell changes: time to glass",
	[FRAME_CPU] = "The same: CPU time",
	[FRAME_WRITE] = "The same: time inside write()",
	[DIGIT_GLASS] = "Redraw, one digit new: time to glass",
	[FRAME_BYTES] = "Every cell changes: bus bytes",
};

/* Between two instructions: the panel's own time, or the wait that a blind driver owes it. */
static const double spacing_us[CONTENDERS] = { [BUSY_FLAG] = INSTRUCTION_US, [WRITE_ONLY] = 100 };
/* The fewest instructions that one controller must run. */
static const double instructions[FIGURES] = { [FRAME_GLASS] = 80, [DIGIT_GLASS] = 2 };

static const struct scene {
	const char *name;
	const char *title;
	const char *wiring;
	enum contender first;
	double target[FIGURES][CONTENDERS];	/* times better than mainline */
} scenes[] = {
	{ "4bit", "20x4, 4-bit bus", USUAL_WIRING, MAINLINE, {
		[FRAME_GLASS] = { 0, 3.8, 1.7 },
		[FRAME_CPU] = { 0, 12, 12 },
		[FRAME_WRITE] = { 0, 150, 150 },
		[DIGIT_GLASS] = { 0, 120, 90 },
	} },
	{ "8bit", "20x4, 8-bit bus", "lcd_20x4_8", MAINLINE, { { 0 } } },
	{ "40x4", "40x4, 4-bit bus (beyond mainline)", "lcd_40x4_4", BUSY_FLAG, { { 0 } } },
	{ "i2c", "20x4, PCF8574 at 100 kHz", "lcd_i2c_", MAINLINE, {
		[FRAME_BYTES] = { 0, 1.4, 1.4 },
	} },
};

static const char *verdict(bool met)
{
	return met ? "met" : "MISSED";
}

static void print_figure(const struct scene *scene, const struct figures *figures,
			 enum figure figure, enum contender contender)
{
	double value = figures->of[figure][contender], mainline = figures->of[figure][MAINLINE];
	double limit = (instructions[figure] - 1) * spacing_us[contender] + INSTRUCTION_US;
	double target = scene->target[figure][contender];

	printf("    %-10s", contender_names[contender]);
	if (figure == FRAME_BYTES)
		printf(" %9.0f   ", value);
	else
		printf(" %9.3f ms", value / 1e3);
	if (mainline && contender != MAINLINE)
		printf(" %7.2fx", mainline / value);
	if (target)
		printf("  target %gx: %s", target, verdict(mainline / value >= target));
	if (instructions[figure] && contender != MAINLINE && !figures->of[FRAME_BYTES][contender])
		printf("  limit %.3f ms (%+.0f%%)", limit / 1e3, 100 * (value / limit - 1));
	putchar('\n');
}

static void run_scene(const struct scene *scene)
{
	struct figures figures = { 0 };

	for (int contender = scene->first; contender < CONTENDERS; contender++)
		measure_frames(scene->wiring, contender, &figures);
	printf("%s\n", scene->title);
	for (int figure = 0; figure < FIGURES; figure++) {
		if (!figures.of[figure][WRITE_ONLY])
			continue;
		printf("  %s\n", figure_names[figure]);
		for (int contender = scene->first; contender < CONTENDERS; contender++)
			print_figure(scene, &figures, figure, contender);
	}
	putchar('\n');
	if (scene == scenes)
		print_chart(&figures);
}

static void run_idle(void)
{
	puts("Idle with repair on, 20x4, 4-bit bus");
	for (int contender = BUSY_FLAG; contender < CONTENDERS; contender++) {
		double percent = measure_idle_percent(USUAL_WIRING, contender);

		printf("    %-10s %9.3f%% of a CPU  target under %g%%: %s\n",
		       contender_names[contender], percent, IDLE_TARGET,
		       verdict(percent < IDLE_TARGET));
	}
	putchar('\n');
}

static void run_flood(size_t kilobytes)
{
	printf("%zu kB of log lines, until the last four are on the glass\n", kilobytes);
	for (int contender = BUSY_FLAG; contender < CONTENDERS; contender++) {
		struct flood flood = measure_flood(USUAL_WIRING, contender, kilobytes * 1000);

		printf("    %-10s %9.1f ms  kernel heap %+ld kB\n", contender_names[contender],
		       flood.glass_ms, flood.slab_growth_kb);
	}
	putchar('\n');
}

static bool run_part(const char *name)
{
	for (size_t i = 0; i < sizeof(scenes) / sizeof(*scenes); i++) {
		if (!strcmp(name, scenes[i].name)) {
			run_scene(&scenes[i]);
			return true;
		}
	}
	if (!strcmp(name, "idle")) {
		run_idle();
	} else if (!strcmp(name, "flood")) {
		run_flood(100);
		run_flood(1000);
	} else {
		return false;
	}
	return true;
}

int main(int argc, char **argv)
{
	static const char *const all[] = { "4bit", "8bit", "40x4", "i2c", "idle", "flood", NULL };
	const char *const *names = argc > 1 ? (const char *const *)argv + 1 : all;

	puts("Emulated at one instruction a nanosecond, with the panel at 270 kHz.\n");
	for (const char *const *name = names; *name; name++) {
		if (!run_part(*name)) {
			fprintf(stderr, "lcdbench: there is no part called '%s'\n", *name);
			return 2;
		}
	}
	return 0;
}
