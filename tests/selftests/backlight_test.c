// SPDX-License-Identifier: GPL-2.0
/* The backlight device, the escapes and the ioctl are three handles on one light. */
#include <stdlib.h>

#include "control.h"

#define ATTRIBUTE "/sys/class/backlight/lcd%d/%s"

static int get_attribute(const struct rig *rig, const char *name)
{
	char text[16];

	if (rig_read_file(text, sizeof(text), ATTRIBUTE, rig->number, name) <= 0)
		return -1;
	return atoi(text);
}

static int set_attribute(const struct rig *rig, const char *name, const char *value)
{
	return rig_write_file(value, ATTRIBUTE, rig->number, name);
}

/* What the lamp gets, through whichever of the GPIO and the PWM the display has. */
static int lamp(struct rig *rig)
{
	int level = duty(rig, LCDSIM_PWM_BACKLIGHT);

	if (level < 0)
		return rig->state.backlight;
	if ((rig->state.requested & LCDSIM_PIN(BL)) && rig->state.backlight != !!level)
		return -1;
	return level;
}

static bool all_agree_on(struct rig *rig, int level)
{
	struct textlcd_backlight backlight = {};
	int by_ioctl = rig_call(rig->fd, TEXTLCD_GET_BACKLIGHT, &backlight) ?:
		       backlight.flags ? (int)backlight.level : 0;
	int by_sysfs = get_attribute(rig, "brightness");

	if (lamp(rig) == level && by_ioctl == level && by_sysfs == level &&
	    get_attribute(rig, "actual_brightness") == level)
		return true;
	fprintf(stderr, "# lamp %d, ioctl %d, sysfs %d\n", lamp(rig), by_ioctl, by_sysfs);
	return false;
}

DISPLAYS_FIXTURE(light);
ON_DISPLAY(light, lcd_16x2_4w);
ON_DISPLAY(light, lcd_i2c_w);
ON_DISPLAY(light, control_pwm);
ON_DISPLAY(light, lcd_full_4w);

TEST_F(light, every_handle_switches_it)
{
	struct rig *rig = &self->rig;
	int max = duty(rig, LCDSIM_PWM_BACKLIGHT) < 0 ? 1 : 255;

	EXPECT_EQ(max, get_attribute(rig, "max_brightness"));
	EXPECT_TRUE(all_agree_on(rig, max));
	ASSERT_EQ(0, rig_print(rig, "\033[L-text\033c"));
	EXPECT_TRUE(all_agree_on(rig, 0));
	ASSERT_EQ(0, set(rig, SET_BACKLIGHT, backlight, .flags = TEXTLCD_BACKLIGHT_ON));
	EXPECT_TRUE(all_agree_on(rig, max));
	ASSERT_EQ(0, set_attribute(rig, "brightness", "0"));
	EXPECT_TRUE(all_agree_on(rig, 0));
	ASSERT_EQ(0, rig_write_file("\033[L+", "/dev/lcd"));
	EXPECT_TRUE(all_agree_on(rig, max));

	EXPECT_EQ(-EINVAL, set(rig, SET_BACKLIGHT, backlight, .level = max + 1));
	EXPECT_EQ(-EINVAL, set_attribute(rig, "brightness", max == 1 ? "2" : "256"));
	EXPECT_TRUE(all_agree_on(rig, max));
}

DISPLAY_FIXTURE(dimmer, "lcd_full_4w");

TEST_F(dimmer, levels_are_kept_across_off_and_on)
{
	struct rig *rig = &self->rig;

	ASSERT_EQ(0, set_attribute(rig, "brightness", "40"));
	EXPECT_TRUE(all_agree_on(rig, 40));
	ASSERT_EQ(0, rig_print(rig, "\033[L-"));
	ASSERT_EQ(0, rig_print(rig, "\033[L+"));
	EXPECT_TRUE(all_agree_on(rig, 40));
	ASSERT_EQ(0, set_attribute(rig, "brightness", "0"));
	ASSERT_EQ(0, rig_print(rig, "\033[L+"));
	EXPECT_TRUE(all_agree_on(rig, 40));

	ASSERT_EQ(0, set(rig, SET_BACKLIGHT, backlight, .level = 1));
	EXPECT_TRUE(all_agree_on(rig, 0));
	ASSERT_EQ(0, rig_print(rig, "\033[L+"));
	EXPECT_TRUE(all_agree_on(rig, 1));
	EXPECT_EQ(192, duty(rig, LCDSIM_PWM_CONTRAST));
}

TEST_F(dimmer, bl_power_darkens_it)
{
	struct rig *rig = &self->rig;

	ASSERT_EQ(0, set_attribute(rig, "brightness", "70"));
	ASSERT_EQ(0, set_attribute(rig, "bl_power", "4"));
	EXPECT_EQ(0, lamp(rig));
	ASSERT_EQ(0, rig_print(rig, "\033[L+"));
	EXPECT_TRUE(all_agree_on(rig, 70));
	EXPECT_EQ(0, get_attribute(rig, "bl_power"));
}

TEST_F(dimmer, a_flash_lasts_four_seconds)
{
	struct rig *rig = &self->rig;

	ASSERT_EQ(0, set(rig, SET_BACKLIGHT, backlight, .level = 99));
	ASSERT_EQ(0, rig_print(rig, "\033[L*"));
	rig_sleep_ms(3000);
	EXPECT_EQ(99, lamp(rig));
	rig_sleep_ms(2000);
	EXPECT_TRUE(all_agree_on(rig, 0));

	/* A light that is switched on meanwhile stays on. */
	ASSERT_EQ(0, rig_print(rig, "\033[L*"));
	ASSERT_EQ(0, rig_print(rig, "\033[L+"));
	rig_sleep_ms(5000);
	EXPECT_TRUE(all_agree_on(rig, 99));
}

DISPLAY_FIXTURE(inverted, "control_inverted");

TEST_F(inverted, the_tree_gives_period_and_polarity)
{
	struct rig *rig = &self->rig;

	ASSERT_EQ(0, set_attribute(rig, "brightness", "55"));
	EXPECT_EQ(255 - 55, duty(rig, LCDSIM_PWM_BACKLIGHT));
	EXPECT_EQ(255 - 192, duty(rig, LCDSIM_PWM_CONTRAST));
	EXPECT_EQ(255000, rig->state.pwm[LCDSIM_PWM_BACKLIGHT].period_ns);
	EXPECT_EQ(510000, rig->state.pwm[LCDSIM_PWM_CONTRAST].period_ns);
	ASSERT_EQ(0, rig_print(rig, "\033[L-"));
	EXPECT_EQ(255, duty(rig, LCDSIM_PWM_BACKLIGHT));
}

TEST_HARNESS_MAIN
