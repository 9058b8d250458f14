// SPDX-License-Identifier: GPL-2.0
/* A simulated HD44780 panel: puts one together from its device-tree node. */
#include <linux/ctype.h>
#include <linux/delay.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/reboot.h>
#include <linux/slab.h>

#include "panel.h"

#define CONSOLE_DRAIN_MS 200

static int read_glass(struct device *dev, struct lcdsim_glass *glass)
{
	device_property_read_u32(dev, "sim,columns", &glass->columns);
	device_property_read_u32(dev, "sim,rows", &glass->rows);
	if (glass->columns < 2 || glass->columns > LCDSIM_MAX_COLUMNS ||
	    !glass->rows || glass->rows > LCDSIM_MAX_ROWS)
		return dev_err_probe(dev, -EINVAL, "sim,columns or sim,rows is out of range\n");

	glass->controllers = glass->columns * glass->rows > LCDSIM_DDRAM_SIZE ? 2 : 1;
	glass->split_row = device_property_read_bool(dev, "sim,split-row");
	glass->fold_column = glass->columns;
	device_property_read_u32(dev, "sim,fold-column", &glass->fold_column);
	if (glass->split_row && (glass->rows != 1 || glass->columns % 2))
		return dev_err_probe(dev, -EINVAL, "sim,split-row needs one row of even length\n");
	return 0;
}

static void read_wiring(struct device *dev, struct lcdsim *sim)
{
	int count = device_property_count_u32(dev, "sim,inverted");
	u32 lines[LCDSIM_LINES];

	sim->rewired = !device_property_read_u32_array(dev, "sim,pins", sim->host_pin,
						       LCDSIM_LINES);
	if (device_property_read_bool(dev, "sim,rw-grounded"))
		sim->grounded = LCDSIM_PIN(RW);
	if (count <= 0 || count > LCDSIM_LINES ||
	    device_property_read_u32_array(dev, "sim,inverted", lines, count))
		return;
	while (count--)
		if (lines[count] < LCDSIM_LINES)
			sim->inverted |= BIT(lines[count]);
}

static int add_providers(struct device *dev, struct lcdsim *sim)
{
	u32 address;
	int err;

	if (device_property_read_bool(dev, "sim,switched-supply")) {
		err = lcdsim_add_supply(sim);
		if (err)
			return err;
	}
	if (device_property_present(dev, "#pwm-cells")) {
		err = lcdsim_add_pwm(sim);
		if (err)
			return err;
	}
	if (!device_property_read_u32(dev, "sim,i2c-address", &address))
		return lcdsim_add_backpack(sim, address);
	return lcdsim_add_gpio(sim);
}

static int lcdsim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcdsim *sim = lcdsim_alloc(dev);
	int err;

	if (!sim)
		return -ENOMEM;
	platform_set_drvdata(pdev, sim);
	err = read_glass(dev, &sim->glass);
	if (err)
		return err;
	read_wiring(dev, sim);
	lcdsim_set_defaults(sim);
	err = add_providers(dev, sim);
	if (err)
		return err;
	return lcdsim_add_control(sim);
}

/* No program is left to ask, so the console gets what the glass will go on showing. */
static int print_glass(struct device *dev, void *unused)
{
	struct lcdsim_state *state = kzalloc(sizeof(*state), GFP_KERNEL);
	const char *name = dev_name(dev);
	unsigned int row, column;

	if (!state)
		return -ENOMEM;
	lcdsim_get_state(dev_get_drvdata(dev), state);
	for (row = 0; row < state->view.rows; row++) {
		u8 *codes = state->view.glass[row];

		for (column = 0; column < state->view.columns; column++)
			if (!isascii(codes[column]) || !isprint(codes[column]))
				codes[column] = '?';
		pr_emerg("lcdsim: %s row %u: |%.*s|\n", name, row, state->view.columns, codes);
	}
	pr_emerg("lcdsim: %s backlight: %u\n", name, state->backlight);
	kfree(state);
	return 0;
}

/* A halt does not get as far as last_look(). */
static void lcdsim_shutdown(struct platform_device *pdev)
{
	if (system_state == SYSTEM_HALT)
		print_glass(&pdev->dev, NULL);
}

static const struct of_device_id lcdsim_of_match[] = {
	{ .compatible = "textlcd,sim-panel" },
	{ }
};
MODULE_DEVICE_TABLE(of, lcdsim_of_match);

static struct platform_driver lcdsim_driver = {
	.probe = lcdsim_probe,
	.shutdown = lcdsim_shutdown,
	.driver = {
		.name = "lcdsim",
		.of_match_table = lcdsim_of_match,
	},
};

/* Runs once all devices are shut down, and after any such handler of a driver's. */
static int last_look(struct sys_off_data *data)
{
	int err = driver_for_each_device(&lcdsim_driver.driver, NULL, NULL, print_glass);

	/* With PREEMPT_RT a thread writes the console, and a restart does not wait for it. */
	msleep(CONSOLE_DRAIN_MS);
	return notifier_from_errno(err);
}

static struct sys_off_handler *at_power_off, *at_restart;

static void remove_handlers(void)
{
	if (!IS_ERR(at_restart))
		unregister_sys_off_handler(at_restart);
	if (!IS_ERR(at_power_off))
		unregister_sys_off_handler(at_power_off);
}

static int __init lcdsim_init(void)
{
	int err;

	at_power_off = register_sys_off_handler(SYS_OFF_MODE_POWER_OFF_PREPARE, SYS_OFF_PRIO_LOW,
						last_look, NULL);
	at_restart = register_sys_off_handler(SYS_OFF_MODE_RESTART_PREPARE, SYS_OFF_PRIO_LOW,
					      last_look, NULL);
	err = PTR_ERR_OR_ZERO(at_power_off) ?: PTR_ERR_OR_ZERO(at_restart) ?:
	      platform_driver_register(&lcdsim_driver);
	if (err)
		remove_handlers();
	return err;
}
module_init(lcdsim_init);

static void __exit lcdsim_exit(void)
{
	platform_driver_unregister(&lcdsim_driver);
	remove_handlers();
}
module_exit(lcdsim_exit);

MODULE_DESCRIPTION("Simulated HD44780 panel, for testing drivers");
MODULE_LICENSE("GPL");
