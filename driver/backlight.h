/* SPDX-License-Identifier: GPL-2.0 */
/* The backlight, by GPIO, PWM or both, as a standard backlight device. */
#ifndef TEXTLCD_BACKLIGHT_H
#define TEXTLCD_BACKLIGHT_H

#include <linux/mutex.h>
#include <linux/workqueue.h>

/**
 * struct textlcd_light - the state of a backlight
 * @gpio: its switch, or NULL
 * @pwm: its dimmer, or NULL
 * @device: NULL if it has neither. Escapes and ioctls go through it too, so
 *	sysfs always agrees with them
 * @flash_end: ends a flash
 * @lock: covers the hardware and what follows
 * @level: the last brightness that was not 0
 * @on: it has been asked to shine
 * @flashing: it shines for now, whatever @on says
 * @powered: the module has its supply
 */
struct textlcd_light {
	struct gpio_desc *gpio;
	struct pwm_device *pwm;
	struct backlight_device *device;
	struct delayed_work flash_end;

	struct mutex lock; /* see above */
	unsigned int level;
	bool on;
	bool flashing;
	bool powered;
};

int textlcd_light_claim(struct textlcd_light *light, struct device *dev, const char *name);
int textlcd_light_power(struct textlcd_light *light, bool powered);
void textlcd_light_restate(struct textlcd_light *light);

/* 0 if there is no backlight. */
unsigned int textlcd_light_max(const struct textlcd_light *light);
int textlcd_light_get(struct textlcd_light *light, bool *on, unsigned int *level);
/* A @level of 0 keeps the last one. */
int textlcd_light_set(struct textlcd_light *light, bool on, unsigned int level);
void textlcd_light_flash(struct textlcd_light *light);
void textlcd_light_end_flash(struct textlcd_light *light);

#endif /* TEXTLCD_BACKLIGHT_H */
