/* SPDX-License-Identifier: GPL-2.0 */
/* The parallel bus: pins and nanoseconds. Every call may sleep. */
#ifndef TEXTLCD_BUS_H
#define TEXTLCD_BUS_H

#include <linux/ktime.h>
#include <linux/types.h>

struct device;
struct gpio_desc;

/* In the order that they are set in when they are on different chips. */
enum textlcd_line {
	TEXTLCD_LINE_DATA,
	TEXTLCD_LINE_RS = TEXTLCD_LINE_DATA + 8,
	TEXTLCD_LINE_RW,
	TEXTLCD_LINE_E,
	TEXTLCD_LINE_E2,
	TEXTLCD_LINES
};

/**
 * struct textlcd_bus - the lines to a module
 * @lines: by &enum textlcd_line; NULL where not wired
 * @width: data lines, 4 or 8
 * @can_sleep: some line is on a chip that may sleep
 * @levels: what each line is driven to, a bit each. With R/W high, the data lines are inputs
 * @failed: a transfer failed, so @levels may be untrue
 * @edges_to_time: how many more edges of E are timed, to tell an expander
 * @quickest_ns: the least time that one has taken
 * @transfer_ns: the same once E is known to be on an expander; else 0
 * @next_rise: the earliest that E may rise again
 * @fell: just after E last fell
 */
struct textlcd_bus {
	struct gpio_desc *lines[TEXTLCD_LINES];
	unsigned int width;
	bool can_sleep;
	unsigned long levels;
	bool failed;
	unsigned int edges_to_time;
	u32 quickest_ns;
	u32 transfer_ns;
	ktime_t next_rise;
	ktime_t fell;
};

int textlcd_bus_claim(struct textlcd_bus *bus, struct device *dev, unsigned int width,
		      unsigned int controllers);
int textlcd_bus_rest(struct textlcd_bus *bus);

/* Sets RS, R/W and the direction for the transfers that follow. */
int textlcd_bus_select(struct textlcd_bus *bus, bool data, bool read);
int textlcd_bus_offer(struct textlcd_bus *bus, u8 byte);
int textlcd_bus_write(struct textlcd_bus *bus, unsigned int controller, u8 byte);
int textlcd_bus_write_once(struct textlcd_bus *bus, unsigned int controller, u8 byte);
int textlcd_bus_read(struct textlcd_bus *bus, unsigned int controller);

#endif /* TEXTLCD_BUS_H */
