// SPDX-License-Identifier: GPL-2.0
/*
 * textlcd: HD44780-class character LCDs on GPIO lines.
 *
 * Writers change a wanted screen in memory (term/), and one worker for each
 * display makes the panel match it (panel/). See Documentation/design.md.
 */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>

#include "display.h"
#include "messages.h"
#include "nodes.h"
#include "power.h"

static void switch_off(void *data)
{
	struct textlcd *lcd = data;

	textlcd_say_farewell(lcd, TEXTLCD_EXIT_UNLOAD);
	textlcd_let_go(lcd);
}

static int switch_on(struct textlcd *lcd)
{
	textlcd_greet(lcd);
	return devm_add_action_or_reset(lcd->dev.parent, switch_off, lcd) ?: textlcd_power_on(lcd);
}

/* Each step registers its own undoing, so there is no remove callback. */
static int textlcd_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct textlcd_config config;
	struct textlcd *lcd;
	int err;

	err = textlcd_config_read(&config, dev);
	if (err)
		return err;
	lcd = textlcd_create(dev, &config);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);
	platform_set_drvdata(pdev, lcd);

	return textlcd_number(lcd) ?:
	       textlcd_power_claim(lcd) ?:
	       textlcd_worker_init(&lcd->worker, dev, &config.wiring, textlcd_snapshot) ?:
	       textlcd_contrast_claim(&lcd->contrast, dev) ?:
	       textlcd_light_claim(&lcd->light, dev, dev_name(&lcd->dev)) ?:
	       switch_on(lcd) ?:
	       textlcd_claim_last_word(lcd) ?:
	       textlcd_publish(lcd);
}

/* The supply stays on, or there would be no point in a last message. */
static void textlcd_shutdown(struct platform_device *pdev)
{
	struct textlcd *lcd = platform_get_drvdata(pdev);

	textlcd_shut_out(lcd);
	textlcd_say_farewell(lcd, textlcd_shutdown_kind());
	textlcd_worker_stop(&lcd->worker);
}

static int textlcd_suspend(struct device *dev)
{
	textlcd_power_off(dev_get_drvdata(dev));
	return 0;
}

static int textlcd_resume(struct device *dev)
{
	return textlcd_power_on(dev_get_drvdata(dev));
}

static DEFINE_SIMPLE_DEV_PM_OPS(textlcd_pm_ops, textlcd_suspend, textlcd_resume);

static const struct of_device_id textlcd_of_match[] = {
	{ .compatible = "hit,hd44780" },
	{ .compatible = "hit,hd44780u" },
	{ .compatible = "sitronix,st7066u" },
	{ .compatible = "sunplus,splc780d" },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_of_match);

static struct platform_driver textlcd_driver = {
	.probe = textlcd_probe,
	.shutdown = textlcd_shutdown,
	.driver = {
		.name = "textlcd",
		.of_match_table = textlcd_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
};

static int __init textlcd_init(void)
{
	int err = textlcd_nodes_init();

	if (err)
		return err;
	err = platform_driver_register(&textlcd_driver);
	if (err)
		textlcd_nodes_exit();
	return err;
}
module_init(textlcd_init);

static void __exit textlcd_exit(void)
{
	platform_driver_unregister(&textlcd_driver);
	textlcd_nodes_exit();
}
module_exit(textlcd_exit);

MODULE_DESCRIPTION("HD44780-class character LCDs on GPIO lines");
MODULE_VERSION(TEXTLCD_VERSION);
MODULE_LICENSE("GPL");
