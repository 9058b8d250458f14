// SPDX-License-Identifier: GPL-2.0
/*
 * Turning the bus round to poll costs more than the write itself, so most
 * bytes are paced by an estimate. It starts too low and rises with every poll
 * that finds the controller busy, which makes it the longest time seen rather
 * than the usual one. No byte goes unpolled until a streak of polls has agreed
 * with it, one of them in the same run: the oscillator may have drifted since.
 */
#include <linux/minmax.h>

#include "pace.h"

/* Below the 29 us of the fastest oscillator in the data sheets. */
#define FIRST_GUESS_NS		24000
#define STREAK_NEEDED		16
#define TRIAL_PERIOD_MS		1000

static void start_over(struct textlcd_pace *pace)
{
	pace->wait_ns = pace->least_ns;
	pace->streak = 0;
	pace->trial = false;
	pace->next_trial = ktime_add_ms(ktime_get(), TRIAL_PERIOD_MS);
}

void textlcd_pace_reset(struct textlcd_pace *pace, u32 earliest_poll_ns)
{
	/* Leaves room for a poll to come before the estimate. */
	pace->least_ns = max_t(u32, FIRST_GUESS_NS, earliest_poll_ns + earliest_poll_ns / 32);
	start_over(pace);
}

/* Since the estimate only rises, it takes a trial to notice a faster oscillator. */
void textlcd_pace_start_run(struct textlcd_pace *pace)
{
	pace->confirmed = false;
	pace->trial = ktime_after(ktime_get(), pace->next_trial);
}

bool textlcd_pace_is_trusted(const struct textlcd_pace *pace)
{
	return pace->confirmed && pace->streak == STREAK_NEEDED;
}

/* When to poll: a little before the estimate, so that a wake-up may be that late. */
u32 textlcd_pace_poll_time(const struct textlcd_pace *pace)
{
	return pace->wait_ns - pace->wait_ns / (pace->trial ? 6 : 64);
}

static void judge_trial(struct textlcd_pace *pace, u32 clear_ns)
{
	pace->trial = false;
	pace->next_trial = ktime_add_ms(ktime_get(), TRIAL_PERIOD_MS);
	if (clear_ns <= pace->wait_ns - pace->wait_ns / 8)
		start_over(pace);
}

/*
 * After a data byte, the last poll to find the flag set began at @busy_ns (0 for
 * none), and the one that found it clear at @clear_ns.
 * A poll that merely came late proves nothing.
 */
void textlcd_pace_learn(struct textlcd_pace *pace, u32 busy_ns, u32 clear_ns)
{
	if (pace->trial) {
		judge_trial(pace, clear_ns);
	} else if (busy_ns) {
		pace->wait_ns = max(pace->wait_ns + pace->wait_ns / 128, busy_ns);
		pace->streak = 0;
	} else if (clear_ns <= pace->wait_ns) {
		pace->streak = min_t(unsigned int, pace->streak + 1, STREAK_NEEDED);
		pace->confirmed = true;
	}
}
