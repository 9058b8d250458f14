// SPDX-License-Identifier: GPL-2.0
#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>

#include "bus.h"
#include "sleep.h"

/*
 * The strictest figures of the HD44780U, SPLC780D and ST7066U. Data set-up
 * (195 ns) and read delay (360 ns) lie within the time that E is high.
 */
#define E_CYCLE_NS		1200
#define E_HIGH_NS		450
#define E_LOW_NS		450
#define SELECT_SETUP_NS		60
#define HOLD_NS			20

/* A chip that takes this long to set a line is at the far end of a serial bus. */
#define EXPANDER_NS		20000
#define EDGES_TO_TIME		4

#define SELECT_LINES		(BIT(TEXTLCD_LINE_RS) | BIT(TEXTLCD_LINE_RW))

static int checked(struct textlcd_bus *bus, int err)
{
	if (err < 0)
		bus->failed = true;
	return err;
}

/* Gives the lines in @mask their bits of @levels, in one transfer for each chip. */
static int drive(struct textlcd_bus *bus, unsigned long mask, unsigned long levels)
{
	unsigned long changed = (bus->levels ^ levels) & mask;
	struct gpio_desc *descs[TEXTLCD_LINES];
	unsigned long values = 0;
	unsigned int line, count = 0;

	for_each_set_bit(line, &changed, TEXTLCD_LINES) {
		values |= (levels >> line & 1) << count;
		descs[count++] = bus->lines[line];
	}
	bus->levels ^= changed;

	/* Quicker for a lone line, but it cannot report an expander's errors. */
	if (count == 1 && !bus->can_sleep) {
		gpiod_set_value_cansleep(descs[0], values);
		return 0;
	}
	return checked(bus, gpiod_set_array_value_cansleep(count, descs, NULL, &values));
}

/* Unlike setting a value, this reports a failed transfer on every kernel. */
static int drive_low(struct textlcd_bus *bus, unsigned int line)
{
	__clear_bit(line, &bus->levels);
	return checked(bus, gpiod_direction_output(bus->lines[line], 0));
}

/*
 * Posted writes, as over PCIe on a Raspberry Pi 5, can arrive bunched together
 * however long the CPU waits between them. A read pushes them out, and there
 * its round trip is longer than any gap, so it may count towards the gap.
 */
static ktime_t edge_time(struct textlcd_bus *bus, unsigned int line)
{
	ktime_t now = ktime_get();

	if (!bus->transfer_ns)
		gpiod_get_raw_value_cansleep(bus->lines[line]);
	return now;
}

static unsigned long data_lines(const struct textlcd_bus *bus)
{
	return BIT(bus->width) - 1;
}

/* Data is latched as E falls, so it can go out in the transfer that raises E. */
static int raise_enable(struct textlcd_bus *bus, unsigned int line, unsigned long data_mask,
			unsigned long data)
{
	ktime_t rose;
	int err;

	textlcd_delay_until(bus->next_rise);
	err = drive(bus, data_mask | BIT(line), data | BIT(line));
	rose = edge_time(bus, line);
	bus->next_rise = ktime_add_ns(rose, E_CYCLE_NS);
	textlcd_delay_until(ktime_add_ns(rose, E_HIGH_NS));
	return err;
}

/*
 * That a chip may sleep does not make it an expander: so do those of many SoCs.
 * Only real edges tell, since some drivers skip a write that changes nothing.
 */
static int lower_and_time(struct textlcd_bus *bus, unsigned int line)
{
	ktime_t start = ktime_get();
	int err = drive(bus, BIT(line), 0);

	bus->quickest_ns = min_t(s64, bus->quickest_ns, ktime_sub(ktime_get(), start));
	if (!--bus->edges_to_time && bus->quickest_ns >= EXPANDER_NS)
		bus->transfer_ns = bus->quickest_ns;
	return err;
}

static int lower_enable(struct textlcd_bus *bus, unsigned int line)
{
	int err;

	if (bus->edges_to_time)
		err = lower_and_time(bus, line);
	else
		err = bus->transfer_ns ? drive_low(bus, line) : drive(bus, BIT(line), 0);

	bus->next_rise = max(bus->next_rise, ktime_add_ns(edge_time(bus, line), E_LOW_NS));
	bus->fell = ktime_get();
	return err;
}

static int write_strobe(struct textlcd_bus *bus, unsigned int controller, u8 value)
{
	unsigned int line = TEXTLCD_LINE_E + controller;

	return raise_enable(bus, line, data_lines(bus), value) ?: lower_enable(bus, line);
}

static u8 first_strobe(const struct textlcd_bus *bus, u8 byte)
{
	return byte >> (8 - bus->width);
}

/* Puts the next byte on the lines ahead of its strobe, unless that costs a transfer. */
int textlcd_bus_offer(struct textlcd_bus *bus, u8 byte)
{
	if (bus->transfer_ns)
		return 0;
	textlcd_delay_until(ktime_add_ns(bus->fell, HOLD_NS));
	return drive(bus, data_lines(bus), first_strobe(bus, byte));
}

/* One strobe: on a 4-bit bus, the top half of @byte alone. */
int textlcd_bus_write_once(struct textlcd_bus *bus, unsigned int controller, u8 byte)
{
	return write_strobe(bus, controller, first_strobe(bus, byte));
}

int textlcd_bus_write(struct textlcd_bus *bus, unsigned int controller, u8 byte)
{
	int err = textlcd_bus_write_once(bus, controller, byte);

	if (err || bus->width == 8)
		return err;
	return write_strobe(bus, controller, byte & 0x0f);
}

static int read_strobe(struct textlcd_bus *bus, unsigned int controller)
{
	unsigned int line = TEXTLCD_LINE_E + controller;
	unsigned long value = 0;
	int err;

	err = raise_enable(bus, line, 0, 0);
	if (err)
		return err;
	err = checked(bus, gpiod_get_array_value_cansleep(bus->width, bus->lines, NULL, &value));
	return lower_enable(bus, line) ?: err ?: value;
}

/* Returns the byte, or a negative errno. */
int textlcd_bus_read(struct textlcd_bus *bus, unsigned int controller)
{
	int high, low;

	high = read_strobe(bus, controller);
	if (high < 0 || bus->width == 8)
		return high;
	low = read_strobe(bus, controller);
	return low < 0 ? low : high << 4 | low;
}

static int turn_data_lines(struct textlcd_bus *bus, bool listen)
{
	int err = 0;

	for (unsigned int line = 0; line < bus->width && !err; line++)
		err = listen ? gpiod_direction_input(bus->lines[line]) : drive_low(bus, line);
	return checked(bus, err);
}

int textlcd_bus_select(struct textlcd_bus *bus, bool data, bool read)
{
	unsigned long levels = data << TEXTLCD_LINE_RS | read << TEXTLCD_LINE_RW;
	bool was_reading = bus->levels & BIT(TEXTLCD_LINE_RW);
	int err = 0;

	if ((bus->levels & SELECT_LINES) == levels)
		return 0;

	/* The data lines are never outputs while R/W is high. */
	textlcd_delay_until(ktime_add_ns(bus->fell, HOLD_NS));
	if (read && !was_reading)
		err = turn_data_lines(bus, true);
	err = err ?: drive(bus, SELECT_LINES, levels);
	if (!err && !read && was_reading)
		err = turn_data_lines(bus, false);

	textlcd_delay_until(ktime_add_ns(edge_time(bus, TEXTLCD_LINE_RS), SELECT_SETUP_NS));
	return err;
}

/* Drives every line low whatever it was, E first so that nothing is latched later. */
int textlcd_bus_rest(struct textlcd_bus *bus)
{
	for (int line = TEXTLCD_LINES - 1; line >= 0; line--) {
		int err = bus->lines[line] ? drive_low(bus, line) : 0;

		if (err)
			return err;
		ndelay(HOLD_NS);
	}
	bus->fell = ktime_get();
	bus->next_rise = ktime_add_ns(bus->fell, E_CYCLE_NS);
	bus->failed = false;
	return 0;
}

static int claim_lines(struct device *dev, const char *name, struct gpio_desc **lines,
		       unsigned int count)
{
	for (unsigned int i = 0; i < count; i++) {
		lines[i] = devm_gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);
		if (IS_ERR(lines[i]))
			return dev_err_probe(dev, PTR_ERR(lines[i]),
					     "%s-gpios: entry %u must be a free output line\n",
					     name, i);
	}
	return 0;
}

/* Takes the lines, and leaves them low, in the order of textlcd_bus_rest(). */
int textlcd_bus_claim(struct textlcd_bus *bus, struct device *dev, unsigned int width,
		      unsigned int controllers)
{
	bool has_rw = gpiod_count(dev, "rw") > 0;
	int err;

	bus->width = width;
	err = claim_lines(dev, "enable", &bus->lines[TEXTLCD_LINE_E], controllers) ?:
	      claim_lines(dev, "rw", &bus->lines[TEXTLCD_LINE_RW], has_rw) ?:
	      claim_lines(dev, "rs", &bus->lines[TEXTLCD_LINE_RS], 1) ?:
	      claim_lines(dev, "data", &bus->lines[TEXTLCD_LINE_DATA], width);
	if (err)
		return err;

	for (unsigned int line = 0; line < TEXTLCD_LINES; line++)
		bus->can_sleep |= bus->lines[line] && gpiod_cansleep(bus->lines[line]);
	bus->edges_to_time = bus->can_sleep ? EDGES_TO_TIME : 0;
	bus->quickest_ns = U32_MAX;
	return 0;
}
