/* SPDX-License-Identifier: GPL-2.0 */
/* The contrast voltage, made by a PWM. */
#ifndef TEXTLCD_CONTRAST_H
#define TEXTLCD_CONTRAST_H

#include <linux/mutex.h>

#include "dimmer.h"

/**
 * struct textlcd_bias - the state of the contrast pin
 * @pwm: NULL where the contrast is set by a trimmer
 * @lock: covers the PWM and what follows
 * @level: the contrast, which may be read at any time
 * @powered: the module has its supply
 */
struct textlcd_bias {
	struct pwm_device *pwm;
	struct mutex lock; /* see above */
	unsigned int level;
	bool powered;
};

int textlcd_contrast_claim(struct textlcd_bias *bias, struct device *dev);
int textlcd_contrast_set(struct textlcd_bias *bias, unsigned int level);
int textlcd_contrast_power(struct textlcd_bias *bias, bool powered);

#endif /* TEXTLCD_CONTRAST_H */
