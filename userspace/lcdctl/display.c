// SPDX-License-Identifier: GPL-2.0
/* Opens the display, and turns each errno into advice and an exit status. */
#include <errno.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lcdctl.h"

struct display display;

void choose_display(const char *name)
{
	static char numbered[sizeof("/dev/lcd") + 9];
	size_t digits = strspn(name, "0123456789");

	display.path = name;
	if (digits && digits <= 9 && !name[digits]) {
		snprintf(numbered, sizeof(numbered), "/dev/lcd%s", name);
		display.path = numbered;
	}
}

static void explain_missing_display(void)
{
	glob_t others;

	warnx("there is no display %s", display.path);
	if (!glob("/sys/class/textlcd/lcd*", 0, NULL, &others)) {
		fputs("Choose one with -d:", stderr);
		for (size_t i = 0; i < others.gl_pathc; i++)
			fprintf(stderr, " /dev%s", strrchr(others.gl_pathv[i], '/'));
		fputc('\n', stderr);
		globfree(&others);
		return;
	}
	fputs("Is the overlay loaded? On a Raspberry Pi, put dtoverlay=textlcd (or textlcd-i2c)\n"
	      "in /boot/firmware/config.txt and reboot. If it is there, ", stderr);
	if (access("/sys/module/textlcd", F_OK))
		fputs("try 'sudo modprobe textlcd'.\n", stderr);
	else
		fputs("see 'dmesg | grep textlcd'.\n", stderr);
}

void open_display(unsigned int flags)
{
	const char *usual = getenv("TEXTLCD_DEVICE");

	if (!display.path)
		choose_display(usual && *usual ? usual : "0");
	display.lcd = textlcd_open(display.path, flags);
	if (display.lcd) {
		check(textlcd_get_info(display.lcd, &display.info));
		return;
	}
	if (errno == EACCES || errno == EPERM)
		permission_error(display.path, "textlcd");
	if (errno == ENOTTY || errno == EISDIR)
		errx(STATUS_NO_DEVICE, "%s is not a textlcd display; see /sys/class/textlcd",
		     display.path);
	if (errno != ENOENT && errno != ENODEV && errno != ENXIO)
		err(STATUS_FAILED, "cannot open %s", display.path);
	explain_missing_display();
	exit(STATUS_NO_DEVICE);
}

void close_display(void)
{
	check(textlcd_close(display.lcd));
	display.lcd = NULL;
}

void check(ssize_t result)
{
	if (result >= 0)
		return;
	if (errno == EIO)
		errx(STATUS_PANEL_FAULT, "the panel of %s does not answer\n%s", display.path,
		     "Check its power and wires. The text is kept, and shows when it is back.");
	if (errno == ENODEV)
		errx(STATUS_NO_DEVICE, "%s has been removed", display.path);
	err(STATUS_FAILED, "%s", display.path);
}

void require(unsigned int highest_level, const char *control, const char *advice)
{
	if (!highest_level)
		errx(STATUS_UNSUPPORTED, "%s has no %s control\n%s", display.path, control, advice);
}
