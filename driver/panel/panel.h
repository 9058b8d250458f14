/* SPDX-License-Identifier: GPL-2.0 */
/* Making a module match a frame. The caller serialises all calls, which sleep. */
#ifndef TEXTLCD_PANEL_H
#define TEXTLCD_PANEL_H

#include <linux/ratelimit_types.h>

#include "controller.h"
#include "planner.h"

/**
 * struct textlcd_wiring - what the device tree says of a module
 * @layout: its glass
 * @timing: its controllers' waits
 * @bus_width: its data lines
 * @readable: it may be let drive them
 */
struct textlcd_wiring {
	struct textlcd_layout layout;
	struct textlcd_timing timing;
	unsigned int bus_width;
	bool readable;
};

/**
 * struct textlcd_panel - a module, and what is known of it
 * @dev: for the log
 * @wiring: its description
 * @bus: its lines
 * @controllers: one or two
 * @wanted: what each should hold
 * @known: what each is believed to hold
 * @plans: room for each one's plan
 * @function: the line and font bits that they were initialised with
 * @absent: the last attempt to reach it failed
 * @uses_flag: the busy flags worked at the last attempt
 * @flag_reported: the log has been told of a stuck busy flag
 * @repairs: faults found and mended
 * @log_limit: keeps a loose wire from flooding the log
 *
 * @absent, @uses_flag and @repairs may be read at any time.
 */
struct textlcd_panel {
	struct device *dev;
	struct textlcd_wiring wiring;
	struct textlcd_bus bus;
	struct textlcd_controller controllers[TEXTLCD_MAX_CONTROLLERS];
	struct textlcd_image wanted[TEXTLCD_MAX_CONTROLLERS];
	struct textlcd_known known[TEXTLCD_MAX_CONTROLLERS];
	struct textlcd_plan plans[TEXTLCD_MAX_CONTROLLERS];
	u8 function;
	bool absent;
	bool uses_flag;
	bool flag_reported;
	unsigned int repairs;
	struct ratelimit_state log_limit;
};

static inline unsigned int textlcd_panel_controllers(const struct textlcd_panel *panel)
{
	return panel->wiring.layout.controllers;
}

static inline bool textlcd_panel_answers(const struct textlcd_panel *panel)
{
	return panel->wiring.readable && !panel->absent;
}

int textlcd_panel_claim(struct textlcd_panel *panel, struct device *dev,
			const struct textlcd_wiring *wiring);
void textlcd_panel_want(struct textlcd_panel *panel, const struct textlcd_frame *frame);

/* These mend what they can, and return 0 or -EIO. */
int textlcd_panel_start(struct textlcd_panel *panel);
int textlcd_panel_show(struct textlcd_panel *panel);
int textlcd_panel_rewrite(struct textlcd_panel *panel);
int textlcd_panel_recover(struct textlcd_panel *panel);
int textlcd_panel_read(struct textlcd_panel *panel, struct textlcd_readback *readback);

/* The steps of those. After an error, textlcd_panel_recover() is due. */
int textlcd_panel_paint(struct textlcd_panel *panel);
int textlcd_panel_check_address(struct textlcd_panel *panel, unsigned int controller);

void textlcd_panel_count_repair(struct textlcd_panel *panel, const char *cause);

#endif /* TEXTLCD_PANEL_H */
