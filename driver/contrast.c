// SPDX-License-Identifier: GPL-2.0
#include <linux/err.h>

#include "contrast.h"

/* With an inverted 3.3 V PWM this is 0.8 V, near what most 5 V modules want. */
#define FIRST_LEVEL	192

/* Until it is told of power, it keeps the pin low. */
int textlcd_contrast_claim(struct textlcd_bias *bias, struct device *dev)
{
	mutex_init(&bias->lock);
	bias->level = FIRST_LEVEL;
	bias->pwm = textlcd_dimmer_get(dev, "contrast");
	return PTR_ERR_OR_ZERO(bias->pwm) ?: textlcd_contrast_power(bias, false);
}

int textlcd_contrast_set(struct textlcd_bias *bias, unsigned int level)
{
	int err = 0;

	if (!bias->pwm)
		return -EOPNOTSUPP;
	if (level > TEXTLCD_DIMMER_MAX)
		return -EINVAL;

	mutex_lock(&bias->lock);
	if (bias->powered)
		err = textlcd_dimmer_set(bias->pwm, level);
	if (!err)
		WRITE_ONCE(bias->level, level);
	mutex_unlock(&bias->lock);
	return err;
}

int textlcd_contrast_power(struct textlcd_bias *bias, bool powered)
{
	int err;

	if (!bias->pwm)
		return 0;

	mutex_lock(&bias->lock);
	bias->powered = powered;
	if (powered)
		err = textlcd_dimmer_set(bias->pwm, bias->level);
	else
		err = textlcd_dimmer_ground(bias->pwm);
	mutex_unlock(&bias->lock);
	return err;
}
