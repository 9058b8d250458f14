// SPDX-License-Identifier: GPL-2.0
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/string.h>

#include "config.h"
#include "panel/instructions.h"
#include "term/rom.h"

/* As in mainline's binding. */
#define MAX_COLUMNS		64

/* The SPLC780D's limits over temperature, the longest of the supported chips. */
#define DEFAULT_EXEC_US		100
#define DEFAULT_CLEAR_US	4100
#define MAX_EXEC_US		10000
#define MAX_CLEAR_US		100000

/* Its data sheet asks for this wait before the busy flag is read. */
#define ST7066U_EARLIEST_POLL_US 80

#define refuse(dev, ...)	dev_err_probe(dev, -EINVAL, __VA_ARGS__)

/* With a @fallback of 0, the property is required. */
static int read_number(struct device *dev, const char *name, u32 fallback, u32 max, u32 *value)
{
	*value = fallback;
	if (device_property_present(dev, name) &&
	    (device_property_count_u32(dev, name) != 1 ||
	     device_property_read_u32(dev, name, value)))
		*value = 0;
	if (*value < 1 || *value > max)
		return refuse(dev, "%s must be a number from 1 to %u\n", name, max);
	return 0;
}

static int read_lines(struct textlcd_wiring *wiring, struct device *dev)
{
	int data = gpiod_count(dev, "data");
	int enable = gpiod_count(dev, "enable");
	int rw = gpiod_count(dev, "rw");

	if (data != 4 && data != 8)
		return refuse(dev, "data-gpios must have 4 or 8 lines\n");
	if (enable < 1 || enable > TEXTLCD_MAX_CONTROLLERS)
		return refuse(dev, "enable-gpios must have 1 line, or 2 for two controllers\n");
	if (gpiod_count(dev, "rs") != 1)
		return refuse(dev, "rs-gpios must have 1 line\n");
	if (rw != 1 && (rw > 1 || device_property_present(dev, "rw-gpios")))
		return refuse(dev, "rw-gpios must have 1 line, or be left out\n");

	wiring->readable = device_property_read_bool(dev, "hit,bus-readable");
	if (wiring->readable && rw != 1)
		return refuse(dev, "hit,bus-readable needs rw-gpios\n");

	wiring->bus_width = data;
	wiring->layout.controllers = enable;
	return 0;
}

static int check_size(const struct textlcd_layout *layout, struct device *dev)
{
	unsigned int columns = layout->geometry.columns, rows = layout->geometry.rows;

	if (rows > 1 && columns > HD_LINE_CELLS)
		return refuse(dev, "display-width-chars must be at most 40 with several rows\n");
	if (rows <= 2 && layout->controllers > 1)
		return refuse(dev, "enable-gpios must have 1 line for 1 or 2 rows\n");
	if (rows <= 2 || layout->controllers > 1)
		return 0;

	if (2 * columns > HD_LINE_CELLS)
		return refuse(dev, "enable-gpios must have 2 lines if display-width-chars > 20\n");
	if (layout->fold < columns || layout->fold + columns > HD_LINE_CELLS)
		return refuse(dev, "internal-buffer-width must be from %u to %u for %ux%u\n",
			      columns, HD_LINE_CELLS - columns, columns, rows);
	return 0;
}

static int read_layout(struct textlcd_layout *layout, struct device *dev)
{
	u32 columns, rows, fold;
	int err;

	err = read_number(dev, "display-width-chars", 0, MAX_COLUMNS, &columns) ?:
	      read_number(dev, "display-height-chars", 0, TEXTLCD_MAX_ROWS, &rows) ?:
	      read_number(dev, "internal-buffer-width", columns, MAX_COLUMNS, &fold);
	if (err)
		return err;

	layout->geometry.columns = columns;
	layout->geometry.rows = rows;
	layout->fold = fold;
	layout->split_row = device_property_read_bool(dev, "hit,split-row");
	if (layout->split_row && (rows != 1 || columns % 2))
		return refuse(dev, "hit,split-row needs 1 row of an even width\n");

	err = check_size(layout, dev);
	if (!err)
		textlcd_layout_complete(layout);
	return err;
}

static int read_timing(struct textlcd_timing *timing, struct device *dev)
{
	u32 exec_us, clear_us;
	int err;

	err = read_number(dev, "hit,exec-time-us", DEFAULT_EXEC_US, MAX_EXEC_US, &exec_us) ?:
	      read_number(dev, "hit,clear-time-us", DEFAULT_CLEAR_US, MAX_CLEAR_US, &clear_us);
	if (err)
		return err;

	timing->exec_ns = exec_us * NSEC_PER_USEC;
	timing->clear_ns = clear_us * NSEC_PER_USEC;
	if (device_property_match_string(dev, "compatible", "sitronix,st7066u") >= 0)
		timing->earliest_poll_ns = ST7066U_EARLIEST_POLL_US * NSEC_PER_USEC;
	return 0;
}

static int read_rom(struct textlcd_config *config, struct device *dev)
{
	if (!device_property_present(dev, "hit,rom"))
		return 0;

	for (config->rom = 0; config->rom < TEXTLCD_ROM_COUNT; config->rom++)
		if (!device_property_match_string(dev, "hit,rom", textlcd_rom_name(config->rom)))
			return 0;
	return refuse(dev, "hit,rom must be a00, a02, european, cyrillic or hebrew\n");
}

static int read_font(struct textlcd_config *config, struct device *dev)
{
	config->tall_font = device_property_read_bool(dev, "hit,font-5x10");
	if (config->tall_font && textlcd_layout_two_lines(&config->wiring.layout))
		return refuse(dev, "hit,font-5x10 needs 1 row that is not split\n");
	return 0;
}

static int check_pwm_names(struct device *dev)
{
	int known = (device_property_match_string(dev, "pwm-names", "backlight") >= 0) +
		    (device_property_match_string(dev, "pwm-names", "contrast") >= 0);

	if (!device_property_present(dev, "pwms") && !device_property_present(dev, "pwm-names"))
		return 0;
	if (device_property_string_array_count(dev, "pwm-names") != known)
		return refuse(dev, "pwm-names must name each of pwms backlight or contrast\n");
	return 0;
}

/* Logs one line for a bad node, naming the property and what is allowed. */
int textlcd_config_read(struct textlcd_config *config, struct device *dev)
{
	memset(config, 0, sizeof(*config));

	return read_lines(&config->wiring, dev) ?:
	       read_layout(&config->wiring.layout, dev) ?:
	       read_timing(&config->wiring.timing, dev) ?:
	       read_rom(config, dev) ?:
	       read_font(config, dev) ?:
	       check_pwm_names(dev);
}
