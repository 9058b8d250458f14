/* SPDX-License-Identifier: GPL-2.0 */
/* Learning from the busy flag how long a controller takes over a data byte. */
#ifndef TEXTLCD_PACE_H
#define TEXTLCD_PACE_H

#include <linux/ktime.h>
#include <linux/types.h>

/**
 * struct textlcd_pace - the estimate, and the evidence for it
 * @least_ns: the estimate is never lower
 * @wait_ns: the estimate, counted from the falling edge of E
 * @streak: polls since the last busy one that saw the flag clear within @wait_ns
 * @confirmed: one of them was in this run of instructions
 * @trial: the next poll is early on purpose
 * @next_trial: when to make another such poll
 */
struct textlcd_pace {
	u32 least_ns;
	u32 wait_ns;
	unsigned int streak;
	bool confirmed;
	bool trial;
	ktime_t next_trial;
};

void textlcd_pace_reset(struct textlcd_pace *pace, u32 earliest_poll_ns);
void textlcd_pace_start_run(struct textlcd_pace *pace);
bool textlcd_pace_is_trusted(const struct textlcd_pace *pace);
u32 textlcd_pace_poll_time(const struct textlcd_pace *pace);
void textlcd_pace_learn(struct textlcd_pace *pace, u32 busy_ns, u32 clear_ns);

#endif /* TEXTLCD_PACE_H */
