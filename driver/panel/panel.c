// SPDX-License-Identifier: GPL-2.0
#include <linux/device.h>
#include <linux/ratelimit.h>

#include "instructions.h"
#include "panel.h"

/* A controller is deaf for up to 40 ms after its supply comes up. */
#define POWER_UP_MS		45
#define RECOVERY_TRIES		3

#define LOG_PERIOD		(60 * HZ)
#define LOG_BURST		5

int textlcd_panel_claim(struct textlcd_panel *panel, struct device *dev,
			const struct textlcd_wiring *wiring)
{
	panel->dev = dev;
	panel->wiring = *wiring;
	ratelimit_state_init(&panel->log_limit, LOG_PERIOD, LOG_BURST);
	ratelimit_set_flags(&panel->log_limit, RATELIMIT_MSG_ON_RELEASE);

	for (unsigned int i = 0; i < textlcd_panel_controllers(panel); i++) {
		panel->controllers[i].bus = &panel->bus;
		panel->controllers[i].index = i;
		panel->controllers[i].timing = wiring->timing;
	}
	return textlcd_bus_claim(&panel->bus, dev, wiring->bus_width, wiring->layout.controllers);
}

void textlcd_panel_want(struct textlcd_panel *panel, const struct textlcd_frame *frame)
{
	textlcd_layout_divide(&panel->wiring.layout, frame, panel->wanted);
}

static u8 wanted_function(const struct textlcd_panel *panel)
{
	const struct textlcd_modes *modes = &panel->wanted[0].modes;

	return (modes->two_lines ? HD_FUNCTION_TWO_LINES : 0) |
	       (modes->tall_font ? HD_FUNCTION_TALL : 0);
}

/* Not msleep(), which counts jiffies and ends early if they were behind the clock. */
static void wait_for_power_up(struct textlcd_panel *panel)
{
	textlcd_sleep_until(&panel->controllers[0].sleeper, ktime_add_ms(ktime_get(), POWER_UP_MS));
}

static void forget_all(struct textlcd_panel *panel)
{
	for (unsigned int i = 0; i < textlcd_panel_controllers(panel); i++)
		textlcd_forget_all(&panel->known[i]);
}

/* Puts the bus and the controllers in step, without reading. */
static int sync_all(struct textlcd_panel *panel)
{
	int err = panel->bus.failed ? textlcd_bus_rest(&panel->bus) : 0;

	if (panel->function != wanted_function(panel))
		forget_all(panel);
	panel->function = wanted_function(panel);

	for (unsigned int i = 0; i < textlcd_panel_controllers(panel) && !err; i++) {
		panel->known[i].address = TEXTLCD_UNKNOWN;
		panel->known[i].control = TEXTLCD_UNKNOWN;
		err = textlcd_controller_sync(&panel->controllers[i], panel->function);
	}
	return err;
}

static int connect(struct textlcd_panel *panel)
{
	int err = sync_all(panel);
	bool flags_work = true;

	if (!panel->wiring.readable)
		return err;
	for (unsigned int i = 0; i < textlcd_panel_controllers(panel) && !err; i++) {
		err = textlcd_controller_detect(&panel->controllers[i]);
		flags_work &= panel->controllers[i].flag_works;
	}
	WRITE_ONCE(panel->uses_flag, !err && flags_work);

	if (!err && !flags_work && !panel->flag_reported) {
		dev_warn(panel->dev, "the busy flag is stuck; using timed waits\n");
		panel->flag_reported = true;
	}
	return err;
}

/* Turn about, so that each controller of a 40x4 works while the other is written. */
static int run_plans(struct textlcd_panel *panel)
{
	unsigned int done[TEXTLCD_MAX_CONTROLLERS] = {}, i = 0;
	unsigned int left = panel->plans[0].count + panel->plans[1].count;
	int err = 0;

	while (left-- && !err) {
		if (done[i] == panel->plans[i].count)
			i = !i;
		err = textlcd_controller_write(&panel->controllers[i],
					       panel->plans[i].instructions[done[i]++]);
		if (!textlcd_controller_is_learning(&panel->controllers[i]))
			i = !i;
	}
	return err;
}

/* A lost byte, a lost half of one or a reset all leave the counter astray. */
static int expect_known(struct textlcd_controller *ctl, s16 address)
{
	if (address < HD_DDRAM_ADDRESS)
		return 0;
	return textlcd_controller_expect(ctl, address & HD_STATUS_ADDRESS);
}

int textlcd_panel_check_address(struct textlcd_panel *panel, unsigned int controller)
{
	return expect_known(&panel->controllers[controller], panel->known[controller].address);
}

static int make_plan(struct textlcd_panel *panel, unsigned int i, bool verify)
{
	struct textlcd_controller *ctl = &panel->controllers[i];
	s16 address = panel->known[i].address;

	textlcd_pace_start_run(&ctl->pace);
	textlcd_make_plan(&panel->plans[i], &panel->known[i], &panel->wanted[i]);

	/* Where it is cheap, look first: out of step, text turns into instructions. */
	if (verify && panel->plans[i].count && !panel->bus.transfer_ns)
		return expect_known(ctl, address);
	return 0;
}

static int finish_plan(struct textlcd_panel *panel, unsigned int i, bool verify)
{
	if (!panel->plans[i].count)
		return 0;
	if (verify)
		return textlcd_panel_check_address(panel, i);
	return textlcd_controller_finish(&panel->controllers[i]);
}

static int paint(struct textlcd_panel *panel, bool verify)
{
	int err = 0;

	for (unsigned int i = 0; i < textlcd_panel_controllers(panel) && !err; i++)
		err = make_plan(panel, i, verify);
	err = err ?: run_plans(panel);
	for (unsigned int i = 0; i < textlcd_panel_controllers(panel) && !err; i++)
		err = finish_plan(panel, i, verify);
	return err;
}

/* Writes whatever differs from the wanted images. */
int textlcd_panel_paint(struct textlcd_panel *panel)
{
	return paint(panel, textlcd_panel_answers(panel));
}

static int paint_afresh(struct textlcd_panel *panel)
{
	forget_all(panel);
	return paint(panel, panel->wiring.readable);
}

void textlcd_panel_count_repair(struct textlcd_panel *panel, const char *cause)
{
	WRITE_ONCE(panel->repairs, panel->repairs + 1);
	if (__ratelimit(&panel->log_limit))
		dev_info(panel->dev, "repaired the display after %s\n", cause);
}

static void give_up(struct textlcd_panel *panel, int err)
{
	const char *what = panel->bus.failed ? "a transfer failed" : "the panel does not answer";

	if (!panel->absent) {
		WRITE_ONCE(panel->absent, true);
		forget_all(panel);
		if (__ratelimit(&panel->log_limit))
			dev_warn(panel->dev, "%s (%pe); check the wiring and the supply\n", what,
				 ERR_PTR(err));
	}

	/* It may yet be listening, with R/W tied low or behind a one-way level shifter. */
	for (unsigned int i = 0; i < textlcd_panel_controllers(panel); i++)
		panel->controllers[i].flag_works = false;
	WRITE_ONCE(panel->uses_flag, false);
	if (panel->bus.failed || textlcd_panel_paint(panel))
		forget_all(panel);
}

int textlcd_panel_recover(struct textlcd_panel *panel)
{
	const char *cause = panel->bus.failed ? "a failed transfer" :
			    panel->absent ? "its absence" : "a wrong answer";
	unsigned int tries = panel->absent ? 1 : RECOVERY_TRIES;
	int err;

	/* What went astray may have been taken for a Clear. */
	textlcd_sleep_until(&panel->controllers[0].sleeper,
			    ktime_add_ns(panel->bus.fell, panel->wiring.timing.clear_ns));

	while ((err = connect(panel) ?: paint_afresh(panel)) && --tries)
		wait_for_power_up(panel);
	if (err) {
		give_up(panel, err);
		return -EIO;
	}

	WRITE_ONCE(panel->absent, false);
	textlcd_panel_count_repair(panel, cause);
	return 0;
}

/* Trusts nothing that is known, and does not blank the glass. */
int textlcd_panel_rewrite(struct textlcd_panel *panel)
{
	if (panel->absent || connect(panel) || paint_afresh(panel))
		return textlcd_panel_recover(panel);
	return 0;
}

int textlcd_panel_show(struct textlcd_panel *panel)
{
	/* The line mode and the font can only be chosen while initialising. */
	if (panel->function != wanted_function(panel))
		return textlcd_panel_rewrite(panel);
	if (panel->absent || textlcd_panel_paint(panel))
		return textlcd_panel_recover(panel);
	return 0;
}

/* Initialises a module that may have only just been given power. */
int textlcd_panel_start(struct textlcd_panel *panel)
{
	int err;

	WRITE_ONCE(panel->absent, false);
	wait_for_power_up(panel);

	err = connect(panel);
	for (unsigned int i = 0; i < textlcd_panel_controllers(panel) && !err; i++)
		err = textlcd_controller_write(&panel->controllers[i], HD_CONTROL) ?:
		      textlcd_controller_write(&panel->controllers[i], HD_CLEAR);
	if (err || paint_afresh(panel))
		return textlcd_panel_recover(panel);
	return 0;
}

int textlcd_panel_read(struct textlcd_panel *panel, struct textlcd_readback *readback)
{
	struct textlcd_controller *ctl = &panel->controllers[readback->controller];
	int address, err;

	textlcd_pace_start_run(&ctl->pace);
	address = textlcd_controller_address(ctl);
	readback->address_counter = address;
	panel->known[readback->controller].address = TEXTLCD_UNKNOWN;

	/* Painting puts the counter back, and shows that the bus kept in step. */
	err = min(address, 0) ?:
	      textlcd_controller_read(ctl, HD_DDRAM_ADDRESS, readback->ddram, TEXTLCD_DDRAM_SIZE) ?:
	      textlcd_controller_read(ctl, HD_CGRAM_ADDRESS, readback->cgram, TEXTLCD_CGRAM_SIZE) ?:
	      textlcd_panel_paint(panel);
	if (!err)
		return 0;

	textlcd_panel_recover(panel);
	return -EIO;
}
