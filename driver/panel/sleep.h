/* SPDX-License-Identifier: GPL-2.0 */
/* Sleeping to a deadline that is only tens of microseconds away. */
#ifndef TEXTLCD_SLEEP_H
#define TEXTLCD_SLEEP_H

#include <linux/ktime.h>

/**
 * struct textlcd_sleeper - what has been learnt about waking up
 * @latency_ns: how long after its timer the task usually runs again
 */
struct textlcd_sleeper {
	int latency_ns;
};

void textlcd_sleep_until(struct textlcd_sleeper *sleeper, ktime_t deadline);
void textlcd_delay_until(ktime_t deadline);

#endif /* TEXTLCD_SLEEP_H */
