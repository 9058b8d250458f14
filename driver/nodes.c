// SPDX-License-Identifier: GPL-2.0
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/xarray.h>

#include "display.h"
#include "file.h"
#include "nodes.h"
#include "sysfs.h"

#define MAX_DISPLAYS	256

/* Marks the displays that may be opened; the others have only their number so far. */
#define PUBLISHED	XA_MARK_0

static DEFINE_XARRAY(displays);
static dev_t first_devt;

static struct class textlcd_class = {
	.name = "textlcd",
	.dev_groups = textlcd_groups,
};

/* Not taken by open, which runs under the misc core's own lock. */
static DEFINE_MUTEX(dialect_lock);
static unsigned int dialect_users;
static bool dialect_registered;

static struct textlcd *get_first_display(void)
{
	unsigned long number = 0;
	struct textlcd *lcd;

	xa_lock(&displays);
	lcd = xa_find(&displays, &number, MAX_DISPLAYS, PUBLISHED);
	if (lcd)
		get_device(&lcd->dev);
	xa_unlock(&displays);
	return lcd;
}

static int dialect_open(struct inode *inode, struct file *file)
{
	struct textlcd *lcd = get_first_display();
	int err;

	if (!lcd)
		return -ENODEV;
	err = textlcd_open_dialect(lcd, file);
	put_device(&lcd->dev);
	return err;
}

static const struct file_operations dialect_fops = {
	.owner = THIS_MODULE,
	.open = dialect_open,
};

static struct miscdevice dialect_node = {
	.minor = LCD_MINOR,
	.name = "lcd",
	.fops = &dialect_fops,
};

static void dialect_node_get(struct device *dev)
{
	int err;

	mutex_lock(&dialect_lock);
	if (!dialect_users++) {
		err = misc_register(&dialect_node);
		dialect_registered = !err;
		if (err)
			dev_notice(dev, "going without /dev/lcd, which %s\n",
				   err == -EBUSY ? "another driver has" : "cannot be made");
	}
	mutex_unlock(&dialect_lock);
}

static void dialect_node_put(void)
{
	mutex_lock(&dialect_lock);
	if (!--dialect_users && dialect_registered)
		misc_deregister(&dialect_node);
	mutex_unlock(&dialect_lock);
}

static bool is_pinned(unsigned int number)
{
	struct device_node *aliases = of_find_node_by_path("/aliases");
	char name[sizeof("textlcd4294967295")];
	bool pinned;

	snprintf(name, sizeof(name), "textlcd%u", number);
	pinned = of_find_property(aliases, name, NULL);
	of_node_put(aliases);
	return pinned;
}

static int take_alias(struct textlcd *lcd, unsigned int alias)
{
	int err = alias < MAX_DISPLAYS ? xa_insert(&displays, alias, lcd, GFP_KERNEL) : -EINVAL;

	if (err)
		return dev_err_probe(lcd->dev.parent, err,
				     "alias textlcd%u must be unique and below %u\n", alias,
				     MAX_DISPLAYS);
	return alias;
}

/* Passing over the pinned numbers keeps them stable whatever the order of probing. */
static int take_free_number(struct textlcd *lcd)
{
	for (int number = 0; number < MAX_DISPLAYS; number++) {
		int err;

		if (is_pinned(number))
			continue;
		err = xa_insert(&displays, number, lcd, GFP_KERNEL);
		if (err != -EBUSY)
			return err ?: number;
	}
	return -ENOSPC;
}

static void free_number(void *data)
{
	struct textlcd *lcd = data;

	xa_erase(&displays, MINOR(lcd->dev.devt));
}

int textlcd_number(struct textlcd *lcd)
{
	struct device *parent = lcd->dev.parent;
	int alias = of_alias_get_id(parent->of_node, "textlcd");
	int number = alias >= 0 ? take_alias(lcd, alias) : take_free_number(lcd);

	if (number < 0)
		return number;

	lcd->dev.devt = first_devt + number;
	return devm_add_action_or_reset(parent, free_number, lcd) ?:
	       dev_set_name(&lcd->dev, "lcd%d", number);
}

static void withdraw(void *data)
{
	struct textlcd *lcd = data;

	dialect_node_put();
	xa_clear_mark(&displays, MINOR(lcd->dev.devt), PUBLISHED);
	cdev_device_del(&lcd->cdev, &lcd->dev);
	textlcd_shut_out(lcd);
}

int textlcd_publish(struct textlcd *lcd)
{
	int err;

	lcd->dev.class = &textlcd_class;
	cdev_init(&lcd->cdev, &textlcd_fops);
	lcd->cdev.owner = THIS_MODULE;
	err = cdev_device_add(&lcd->cdev, &lcd->dev);
	if (err) {
		/* The cdev was live for a moment, so it may have been opened. */
		textlcd_shut_out(lcd);
		return err;
	}

	xa_set_mark(&displays, MINOR(lcd->dev.devt), PUBLISHED);
	dialect_node_get(lcd->dev.parent);
	return devm_add_action_or_reset(lcd->dev.parent, withdraw, lcd);
}

int textlcd_nodes_init(void)
{
	int err = alloc_chrdev_region(&first_devt, 0, MAX_DISPLAYS, "textlcd");

	if (err)
		return err;
	err = class_register(&textlcd_class);
	if (err)
		unregister_chrdev_region(first_devt, MAX_DISPLAYS);
	return err;
}

void textlcd_nodes_exit(void)
{
	class_unregister(&textlcd_class);
	unregister_chrdev_region(first_devt, MAX_DISPLAYS);
}
