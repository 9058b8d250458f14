// SPDX-License-Identifier: GPL-2.0
/*
 * A round goes over everything that a controller holds, in steps so short that
 * new text can pass between them. A step only corrects what is known: by
 * reading where it can, else by forgetting. Painting does the rest.
 *
 * Between rounds, a readable panel gets a quick check for the faults that
 * spoil the whole screen.
 */
#include <linux/jiffies.h>
#include <linux/minmax.h>

#include "instructions.h"
#include "repair.h"

#define CHECKS_PER_INTERVAL	10
/* A reading round comes sooner, so that it has ended within the interval. */
#define CHECKS_PER_READING	8

#define SLICE			16

/* Glyphs come before the cells that show them. */
enum step {
	STEP_MODES,
	STEP_SHIFT,
	STEP_CGRAM,
	STEP_DDRAM = STEP_CGRAM + TEXTLCD_CGRAM_SIZE / SLICE,
	STEPS = STEP_DDRAM + TEXTLCD_DDRAM_SIZE / SLICE,
};

static u8 cell_address(const struct textlcd_panel *panel, unsigned int index)
{
	return HD_DDRAM_ADDRESS |
	       textlcd_ddram_address(index, panel->function & HD_FUNCTION_TWO_LINES);
}

/* Forgets the bytes that differ in @mask, and returns how many, or an error. */
static int compare(struct textlcd_panel *panel, unsigned int i, u8 from, s16 *known,
		   unsigned int count, u8 mask)
{
	u8 bytes[SLICE];
	int err, wrong = 0;

	panel->known[i].address = TEXTLCD_UNKNOWN;
	textlcd_pace_start_run(&panel->controllers[i].pace);
	err = textlcd_controller_read(&panel->controllers[i], from, bytes, count);
	if (err)
		return err;

	while (count--) {
		if (known[count] != TEXTLCD_UNKNOWN && (known[count] ^ bytes[count]) & mask) {
			known[count] = TEXTLCD_UNKNOWN;
			wrong++;
		}
	}
	return wrong;
}

static int compare_cells(struct textlcd_panel *panel, unsigned int i, unsigned int first,
			 unsigned int count)
{
	return compare(panel, i, cell_address(panel, first), &panel->known[i].ddram[first], count,
		       0xff);
}

static int review_cells(struct textlcd_panel *panel, unsigned int i, unsigned int first)
{
	if (textlcd_panel_answers(panel))
		return compare_cells(panel, i, first, SLICE);
	textlcd_forget(&panel->known[i].ddram[first], SLICE);
	return 0;
}

static int review_glyphs(struct textlcd_panel *panel, unsigned int i, unsigned int first)
{
	const u32 *owners = &panel->wanted[i].owners[first / TEXTLCD_BLOCK_SIZE];
	s16 *known = &panel->known[i].cgram[first];
	bool in_use = false;

	/* Damage to a block that is not in use is no fault, but must not be trusted later. */
	for (unsigned int block = 0; block < SLICE / TEXTLCD_BLOCK_SIZE; block++) {
		if (textlcd_panel_answers(panel) && owners[block] != TEXTLCD_OWNER_NONE)
			in_use = true;
		else
			textlcd_forget(&known[block * TEXTLCD_BLOCK_SIZE], TEXTLCD_BLOCK_SIZE);
	}
	if (!in_use)
		return 0;
	return compare(panel, i, HD_CGRAM_ADDRESS | first, known, SLICE, HD_GLYPH_DOTS);
}

/* Returns how many bytes were found wrong, or an error. Modes cannot be read. */
static int review(struct textlcd_panel *panel, unsigned int i, unsigned int step)
{
	if (step >= STEP_DDRAM)
		return review_cells(panel, i, (step - STEP_DDRAM) * SLICE);
	if (step >= STEP_CGRAM)
		return review_glyphs(panel, i, (step - STEP_CGRAM) * SLICE);
	if (step == STEP_SHIFT) {
		panel->known[i].shift = TEXTLCD_UNKNOWN;
		return 0;
	}

	panel->known[i].control = TEXTLCD_UNKNOWN;
	if (textlcd_panel_answers(panel))
		return textlcd_controller_set_modes(&panel->controllers[i], panel->function);
	panel->known[i].address = TEXTLCD_UNKNOWN;
	return textlcd_controller_sync(&panel->controllers[i], panel->function);
}

/* The controllers take their steps in turn, which keeps each one short. */
static void take_step(struct textlcd_repair *repair, struct textlcd_panel *panel)
{
	unsigned int controllers = textlcd_panel_controllers(panel);
	int wrong;

	if (panel->bus.failed) {
		repair->step = 0;
		return;
	}

	wrong = review(panel, repair->step % controllers, repair->step / controllers);
	repair->step = (repair->step + 1) % (STEPS * controllers);
	if (wrong < 0 || textlcd_panel_paint(panel)) {
		textlcd_panel_recover(panel);
		repair->step = 0;
	} else if (wrong) {
		textlcd_panel_count_repair(panel, "a change in its memory");
	}
}

/* Returns non-zero if the controller is not as it was left. */
static int check(struct textlcd_panel *panel, unsigned int i)
{
	bool two_lines = panel->function & HD_FUNCTION_TWO_LINES;
	int fault;

	/* Where the counter goes after cell 39 tells the line mode and the direction. */
	fault = textlcd_panel_check_address(panel, i) ?:
		compare_cells(panel, i, HD_LINE_CELLS - 1, 1) ?:
		textlcd_controller_expect(&panel->controllers[i],
					  textlcd_ddram_address(HD_LINE_CELLS, two_lines));

	/* A reset leaves an 8-bit bus and one line, so there only lost text shows it. */
	if (!fault && !two_lines && panel->bus.width == 8)
		fault = compare_cells(panel, i, 0, SLICE);

	panel->known[i].control = TEXTLCD_UNKNOWN;
	return fault;
}

static void check_all(struct textlcd_panel *panel)
{
	int fault = 0;

	for (unsigned int i = 0; i < textlcd_panel_controllers(panel) && !fault; i++)
		fault = check(panel, i);
	if (fault || textlcd_panel_paint(panel))
		textlcd_panel_recover(panel);
}

static unsigned long check_period(const struct textlcd_repair *repair)
{
	return msecs_to_jiffies(repair->interval_ms / CHECKS_PER_INTERVAL);
}

static long jiffies_to_round(const struct textlcd_repair *repair, const struct textlcd_panel *panel)
{
	bool reads = textlcd_panel_answers(panel);
	unsigned int checks = reads ? CHECKS_PER_READING : CHECKS_PER_INTERVAL;

	return repair->round_start - jiffies +
	       msecs_to_jiffies(repair->interval_ms / CHECKS_PER_INTERVAL * checks);
}

unsigned long textlcd_repair_begin(struct textlcd_repair *repair)
{
	repair->round_start = jiffies;
	repair->step = 0;
	return check_period(repair);
}

static void between_rounds(struct textlcd_repair *repair, struct textlcd_panel *panel)
{
	if (panel->absent)
		textlcd_panel_recover(panel);
	else if (panel->wiring.readable)
		check_all(panel);

	if (jiffies_to_round(repair, panel) <= 0) {
		repair->round_start = jiffies;
		take_step(repair, panel);
	}
}

unsigned long textlcd_repair_work(struct textlcd_repair *repair, struct textlcd_panel *panel)
{
	if (repair->step)
		take_step(repair, panel);
	else
		between_rounds(repair, panel);

	/* On a slow CPU a step never sleeps, so without a pause no writer would get to run. */
	if (repair->step)
		return 1;
	return clamp_t(long, jiffies_to_round(repair, panel), 1, check_period(repair));
}
