/* SPDX-License-Identifier: GPL-2.0 */
/* A panel as the user says it is wired, before any driver is bound. */
#ifndef WIRING_H
#define WIRING_H

#include "../lcdctl.h"
#include "gpio.h"

/* The enables come first, so that they are the first to be driven low. */
enum signal {
	SIGNAL_E, SIGNAL_E2, SIGNAL_RW, SIGNAL_RS, SIGNAL_BACKLIGHT,
	SIGNAL_D0, SIGNAL_D1, SIGNAL_D2, SIGNAL_D3, SIGNAL_D4, SIGNAL_D5, SIGNAL_D6, SIGNAL_D7,
	SIGNALS
};

#define NOT_WIRED -1

struct signal_facts {
	const char *name;
	const char *parameter;	/* of the overlays */
	int header_pin;		/* the default of dtoverlay=textlcd */
	int backpack_pin;	/* the default of dtoverlay=textlcd-i2c */
};

extern const struct signal_facts signals[SIGNALS];

struct chip {
	struct gpiod_chip *handle;
	struct gpio_chip_facts facts;
	char *path;
	bool is_pi_header;
	bool is_backpack;
	unsigned int i2c_bus, i2c_address;
};

struct wiring {
	struct chip chip;
	int pins[SIGNALS];
	unsigned int columns, rows;
	bool split_row;
	bool backlight_active_low;
	bool read_is_safe;
};

static inline bool is_wired(const struct wiring *wiring, enum signal signal)
{
	return wiring->pins[signal] != NOT_WIRED;
}

static inline unsigned int count_controllers(const struct wiring *wiring)
{
	return is_wired(wiring, SIGNAL_E2) ? 2 : 1;
}

/* chip.c. @name is a path, a name, a number or a label; NULL is a Raspberry Pi's header. */
void chip_open(struct chip *chip, const char *name);
void chip_close(struct chip *chip);
/* Exits unless the pins exist, differ and are free. */
void chip_check_pins(const struct wiring *wiring);

/* overlay.c */
void print_overlay_line(const struct wiring *wiring);

struct bus;

/* pattern.c */
void show_pattern(struct bus *bus);

/* diagnose.c. Prints what reading back finds, and returns whether all is well. */
bool diagnose(struct bus *bus);

#endif /* WIRING_H */
