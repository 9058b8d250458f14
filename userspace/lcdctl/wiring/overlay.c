// SPDX-License-Identifier: GPL-2.0
/* The config.txt line for a wiring. */
#include <stdarg.h>
#include <stdio.h>

#include "wiring.h"

/* The firmware cuts a line at 98 characters. */
#define MAX_LINE 80

const struct signal_facts signals[SIGNALS] = {
	[SIGNAL_E]		= { "E", "pin_en", 21, 2 },
	[SIGNAL_E2]		= { "E2", "pin_en2", NOT_WIRED, NOT_WIRED },
	[SIGNAL_RW]		= { "R/W", "pin_rw", NOT_WIRED, 1 },
	[SIGNAL_RS]		= { "RS", "pin_rs", 20, 0 },
	[SIGNAL_BACKLIGHT]	= { "the backlight", "pin_bl", NOT_WIRED, 3 },
	[SIGNAL_D0]		= { "D0", "pin_d0", NOT_WIRED, NOT_WIRED },
	[SIGNAL_D1]		= { "D1", "pin_d1", NOT_WIRED, NOT_WIRED },
	[SIGNAL_D2]		= { "D2", "pin_d2", NOT_WIRED, NOT_WIRED },
	[SIGNAL_D3]		= { "D3", "pin_d3", NOT_WIRED, NOT_WIRED },
	[SIGNAL_D4]		= { "D4", "pin_d4", 6, 4 },
	[SIGNAL_D5]		= { "D5", "pin_d5", 13, 5 },
	[SIGNAL_D6]		= { "D6", "pin_d6", 19, 6 },
	[SIGNAL_D7]		= { "D7", "pin_d7", 26, 7 },
};

static int line_length;

static void __attribute__((format(printf, 2, 3))) add_if(bool wanted, const char *format, ...)
{
	char parameter[32];
	va_list arguments;
	int length;

	if (!wanted)
		return;
	va_start(arguments, format);
	length = vsnprintf(parameter, sizeof(parameter), format, arguments);
	va_end(arguments);
	if (line_length + 1 + length <= MAX_LINE)
		line_length += printf(",%s", parameter);
	else
		line_length = printf("\ndtparam=%s", parameter) - 1;
}

static void add_pins(const struct wiring *wiring)
{
	for (enum signal signal = 0; signal < SIGNALS; signal++) {
		const struct signal_facts *facts = &signals[signal];
		int usual = wiring->chip.is_backpack ? facts->backpack_pin : facts->header_pin;

		add_if(is_wired(wiring, signal) && wiring->pins[signal] != usual, "%s=%d",
		       facts->parameter, wiring->pins[signal]);
	}
}

void print_overlay_line(const struct wiring *wiring)
{
	const struct chip *chip = &wiring->chip;

	puts("Once the glass is right, put this in /boot/firmware/config.txt and reboot:\n");
	line_length = printf("dtoverlay=textlcd%s", chip->is_backpack ? "-i2c" : "");
	add_if(chip->is_backpack && chip->i2c_address != 0x27, "addr=%#x", chip->i2c_address);
	add_if(chip->is_backpack && chip->i2c_bus != 1, "i2c_bus=%u", chip->i2c_bus);
	add_if(wiring->columns != 16, "display_width=%u", wiring->columns);
	add_if(wiring->rows != 2, "display_height=%u", wiring->rows);
	add_if(wiring->split_row, "split_row");
	add_pins(wiring);
	add_if(wiring->backlight_active_low, "bl_active_low");
	add_if(wiring->read_is_safe, "readable");
	puts("");
	if (chip->is_backpack)
		puts("\nIt replaces the overlay that gave the backpack its GPIO chip.");
	else if (!chip->is_pi_header)
		puts("\nThat is for a Raspberry Pi's header. For this chip, put the same line\n"
		     "numbers in a copy of dts/template.dtso.");
}
