// SPDX-License-Identifier: GPL-2.0
/* A GPIO chip wired straight to the panel. Like a Raspberry Pi's, a freed pin keeps driving. */
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/property.h>
#include <linux/version.h>

#include "panel.h"

#define SLEEP_US	5

struct sim_gpio {
	struct gpio_chip chip;
	struct lcdsim *sim;
	/* By pin, under the panel's lock. */
	u32 outputs;
	u32 levels;
};

static struct sim_gpio *to_sim_gpio(struct gpio_chip *chip)
{
	return container_of(chip, struct sim_gpio, chip);
}

static void take_time(const struct gpio_chip *chip)
{
	if (unlikely(chip->can_sleep))
		usleep_range(SLEEP_US, SLEEP_US + 1);
}

static void update(struct gpio_chip *chip, u32 mask, u32 levels, u32 to_output, u32 to_input)
{
	struct sim_gpio *gpio = to_sim_gpio(chip);
	struct lcdsim *sim = gpio->sim;
	unsigned long flags;
	u16 driven, high;

	take_time(chip);
	raw_spin_lock_irqsave(&sim->lock, flags);
	gpio->levels = (gpio->levels & ~mask) | (levels & mask);
	gpio->outputs = (gpio->outputs | to_output) & ~to_input;
	driven = lcdsim_to_lines(sim, gpio->outputs);
	high = (lcdsim_to_lines(sim, gpio->levels) ^ sim->inverted) & driven;
	if (driven != sim->driven || high != sim->high)
		lcdsim_drive(sim, ktime_get_ns(), driven, high);
	raw_spin_unlock_irqrestore(&sim->lock, flags);
}

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 17, 0)
#define SET_RESULT int
#else
#define SET_RESULT void
#endif

static SET_RESULT sim_gpio_set(struct gpio_chip *chip, unsigned int pin, int value)
{
	update(chip, BIT(pin), value ? BIT(pin) : 0, 0, 0);
	return (SET_RESULT)0;
}

static SET_RESULT sim_gpio_set_multiple(struct gpio_chip *chip, unsigned long *mask,
					unsigned long *bits)
{
	update(chip, *mask, *bits, 0, 0);
	return (SET_RESULT)0;
}

static int sim_gpio_direction_output(struct gpio_chip *chip, unsigned int pin, int value)
{
	update(chip, BIT(pin), value ? BIT(pin) : 0, BIT(pin), 0);
	return 0;
}

static int sim_gpio_direction_input(struct gpio_chip *chip, unsigned int pin)
{
	update(chip, 0, 0, 0, BIT(pin));
	return 0;
}

static int sim_gpio_get_direction(struct gpio_chip *chip, unsigned int pin)
{
	if (READ_ONCE(to_sim_gpio(chip)->outputs) & BIT(pin))
		return GPIO_LINE_DIRECTION_OUT;
	return GPIO_LINE_DIRECTION_IN;
}

static int sim_gpio_get_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	struct lcdsim *sim = to_sim_gpio(chip)->sim;
	unsigned long flags;
	u16 levels;

	take_time(chip);
	raw_spin_lock_irqsave(&sim->lock, flags);
	levels = lcdsim_sample(sim, ktime_get_ns(), lcdsim_to_lines(sim, *mask));
	raw_spin_unlock_irqrestore(&sim->lock, flags);
	*bits = (*bits & ~*mask) | (lcdsim_to_pins(sim, levels ^ sim->inverted) & *mask);
	return 0;
}

static int sim_gpio_get(struct gpio_chip *chip, unsigned int pin)
{
	unsigned long mask = BIT(pin), bits = 0;

	sim_gpio_get_multiple(chip, &mask, &bits);
	return !!bits;
}

static int sim_gpio_set_config(struct gpio_chip *chip, unsigned int pin, unsigned long config)
{
	enum pin_config_param bias = pinconf_to_config_param(config);
	struct lcdsim *sim = to_sim_gpio(chip)->sim;
	u16 line = lcdsim_to_lines(sim, BIT(pin));
	unsigned long flags;

	if (bias != PIN_CONFIG_BIAS_PULL_UP && bias != PIN_CONFIG_BIAS_PULL_DOWN &&
	    bias != PIN_CONFIG_BIAS_DISABLE)
		return -ENOTSUPP;

	raw_spin_lock_irqsave(&sim->lock, flags);
	sim->bias_up = (sim->bias_up & ~line) | (bias == PIN_CONFIG_BIAS_PULL_UP ? line : 0);
	sim->bias_down = (sim->bias_down & ~line) | (bias == PIN_CONFIG_BIAS_PULL_DOWN ? line : 0);
	raw_spin_unlock_irqrestore(&sim->lock, flags);
	return 0;
}

static int sim_gpio_request(struct gpio_chip *chip, unsigned int pin)
{
	struct lcdsim *sim = to_sim_gpio(chip)->sim;
	unsigned long flags;
	bool fails;

	raw_spin_lock_irqsave(&sim->lock, flags);
	sim->count.gpio_requests++;
	fails = lcdsim_countdown_fails(&sim->bad_requests);
	if (!fails)
		sim->requested |= lcdsim_to_lines(sim, BIT(pin));
	raw_spin_unlock_irqrestore(&sim->lock, flags);
	return fails ? -EIO : 0;
}

static void sim_gpio_free(struct gpio_chip *chip, unsigned int pin)
{
	struct lcdsim *sim = to_sim_gpio(chip)->sim;
	unsigned long flags;

	raw_spin_lock_irqsave(&sim->lock, flags);
	sim->requested &= ~lcdsim_to_lines(sim, BIT(pin));
	raw_spin_unlock_irqrestore(&sim->lock, flags);
}

int lcdsim_add_gpio(struct lcdsim *sim)
{
	struct sim_gpio *gpio = devm_kzalloc(sim->dev, sizeof(*gpio), GFP_KERNEL);

	if (!gpio)
		return -ENOMEM;
	gpio->sim = sim;
	gpio->chip = (struct gpio_chip){
		.label = dev_name(sim->dev),
		.parent = sim->dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = sim->rewired ? LCDSIM_HOST_PINS : LCDSIM_LINES,
		.can_sleep = device_property_read_bool(sim->dev, "sim,can-sleep"),
		.request = sim_gpio_request,
		.free = sim_gpio_free,
		.get_direction = sim_gpio_get_direction,
		.direction_input = sim_gpio_direction_input,
		.direction_output = sim_gpio_direction_output,
		.get = sim_gpio_get,
		.get_multiple = sim_gpio_get_multiple,
		.set = sim_gpio_set,
		.set_multiple = sim_gpio_set_multiple,
		.set_config = sim_gpio_set_config,
	};
	return devm_gpiochip_add_data(sim->dev, &gpio->chip, gpio);
}
