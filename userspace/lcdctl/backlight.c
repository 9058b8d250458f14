// SPDX-License-Identifier: GPL-2.0
#include <ctype.h>
#include <stdio.h>

#include "lcdctl.h"

enum action { OFF, ON, TOGGLE };

static unsigned int present_level(void)
{
	unsigned int level;

	check(textlcd_get_backlight(display.lcd, &level));
	return level;
}

static void change(const char *word)
{
	static const char *const actions[] = { "off", "on", "toggle", NULL };
	unsigned int max = display.info.backlight_max;
	int action = find_name(word, actions);

	if (action == TOGGLE)
		action = present_level() ? OFF : ON;
	if (action >= 0)
		check(textlcd_switch_backlight(display.lcd, action == ON));
	else if (isdigit((unsigned char)*word))
		check(textlcd_set_backlight(display.lcd, parse_level("the level", word, max)));
	else
		usage_error("give on, off, toggle or a level, not '%s'", word);
}

static void run(struct operands operands)
{
	open_display(operands.count ? 0 : TEXTLCD_OPEN_READ_ONLY);
	require(display.info.backlight_max, "backlight",
		"If the backlight is wired to a pin, give the overlay pin_bl or pin_pwm_bl.");
	if (operands.count)
		change(operands.words[0]);
	else
		printf("%u\n", present_level());
}

const struct command backlight_command = {
	.name = "backlight",
	.summary = "Switch or dim the backlight, or print its level",
	.usage = " [on|off|toggle|LEVEL|PERCENT%]",
	.help = "Level 0 is off, and 'on' restores the level before. Dimming needs a PWM.\n\n"
		"Examples:\n"
		"  lcdctl backlight off\n"
		"  lcdctl backlight 40%\n",
	.max_operands = 1,
	.run = run,
};
