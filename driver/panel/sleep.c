// SPDX-License-Identifier: GPL-2.0
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "sleep.h"

/* The most that a wake-up comes early, and so the longest spin. */
#define MAX_LATENCY_NS		10000
/* One wake-up that was held up must not move the estimate far. */
#define MAX_ERROR_NS		2000

/* For gaps too short to sleep through. */
void textlcd_delay_until(ktime_t deadline)
{
	s64 left = ktime_sub(deadline, ktime_get());

	if (left > 0)
		ndelay((unsigned long)left);
}

static void learn_latency(struct textlcd_sleeper *sleeper, s64 late_ns)
{
	int error = clamp_t(s64, late_ns, -MAX_ERROR_NS, MAX_ERROR_NS);

	sleeper->latency_ns = clamp(sleeper->latency_ns + error / 4, 0, MAX_LATENCY_NS);
}

/*
 * Never returns before @deadline, signal or not. Waking takes a good part of
 * an instruction time, so the timer is set early by that much.
 */
void textlcd_sleep_until(struct textlcd_sleeper *sleeper, ktime_t deadline)
{
	ktime_t wake = ktime_sub_ns(deadline, sleeper->latency_ns);

	if (ktime_before(ktime_get(), wake)) {
		do {
			set_current_state(TASK_IDLE);
		} while (schedule_hrtimeout(&wake, HRTIMER_MODE_ABS));
		learn_latency(sleeper, ktime_sub(ktime_get(), deadline));
	}
	textlcd_delay_until(deadline);
}
