/* SPDX-License-Identifier: GPL-2.0 */
/* Finding and mending, unasked, what noise has done to a panel. */
#ifndef TEXTLCD_REPAIR_H
#define TEXTLCD_REPAIR_H

#include "panel.h"

/**
 * struct textlcd_repair - where the rounds have got to
 * @interval_ms: the longest that any fault should last
 * @round_start: when the last round began, in jiffies
 * @step: the next step of the round; 0 between rounds
 */
struct textlcd_repair {
	unsigned int interval_ms;
	unsigned long round_start;
	unsigned int step;
};

/* Each returns the jiffies until textlcd_repair_work() is due. */
unsigned long textlcd_repair_begin(struct textlcd_repair *repair);
unsigned long textlcd_repair_work(struct textlcd_repair *repair, struct textlcd_panel *panel);

#endif /* TEXTLCD_REPAIR_H */
