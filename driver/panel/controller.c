// SPDX-License-Identifier: GPL-2.0
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/minmax.h>

#include "controller.h"
#include "instructions.h"

/* The data sheets' waits after the first two strobes of an initialisation. */
#define FIRST_SYNC_NS		4100000
#define SECOND_SYNC_NS		100000

/* Clear and Home take 410 clock cycles, the rest 10. */
#define SLOW_TASK_RATIO		41

/* How many timed waits the flag may stay set for. */
#define EXEC_PATIENCE		10
#define CLEAR_PATIENCE		2

static void start_task(struct textlcd_controller *ctl, enum textlcd_task task)
{
	ctl->task = task;
	ctl->started = ctl->bus->fell;
}

static u32 task_age(const struct textlcd_controller *ctl)
{
	return min_t(s64, ktime_sub(ktime_get(), ctl->started), U32_MAX);
}

/* On an expander, the transfer that makes the next edge is part of the wait. */
static void sleep_to_age(struct textlcd_controller *ctl, u32 age_ns)
{
	textlcd_sleep_until(&ctl->sleeper, ktime_sub_ns(ktime_add_ns(ctl->started, age_ns),
							ctl->bus->transfer_ns));
}

static u32 timed_wait(const struct textlcd_controller *ctl)
{
	return ctl->task == TEXTLCD_TASK_SLOW ? ctl->timing.clear_ns : ctl->timing.exec_ns;
}

static u32 first_poll_age(const struct textlcd_controller *ctl)
{
	u32 age = textlcd_pace_poll_time(&ctl->pace);

	if (ctl->task == TEXTLCD_TASK_SLOW)
		return min(age, ctl->timing.clear_ns / SLOW_TASK_RATIO) * SLOW_TASK_RATIO;
	return age;
}

/* Returns the first status that has the flag clear. */
static int poll_flag(struct textlcd_controller *ctl)
{
	bool slow = ctl->task == TEXTLCD_TASK_SLOW;
	u32 limit = timed_wait(ctl) * (slow ? CLEAR_PATIENCE : EXEC_PATIENCE);
	u32 age = max(first_poll_age(ctl), ctl->timing.earliest_poll_ns);
	u32 busy_ns = 0;
	int status;

	for (;;) {
		sleep_to_age(ctl, age);
		age = task_age(ctl);
		status = textlcd_bus_read(ctl->bus, ctl->index);
		if (status < 0)
			return status;
		if (!(status & HD_STATUS_BUSY))
			break;
		if (age >= limit)
			return -ETIMEDOUT;
		busy_ns = age;
		age += age / 16;
	}

	if (ctl->task == TEXTLCD_TASK_DATA)
		textlcd_pace_learn(&ctl->pace, busy_ns, age);
	return status;
}

/* Returns the status, whose flag is set only if it is known to be stuck. */
static int read_status(struct textlcd_controller *ctl)
{
	int status = textlcd_bus_select(ctl->bus, false, true);

	if (status)
		return status;

	if (ctl->flag_works) {
		status = poll_flag(ctl);
	} else {
		sleep_to_age(ctl, max(timed_wait(ctl), ctl->timing.earliest_poll_ns));
		status = textlcd_bus_read(ctl->bus, ctl->index);
	}
	ctl->task = TEXTLCD_TASK_NONE;
	return status;
}

/* Through an expander, a poll takes longer than the timed wait. */
static bool is_paced(const struct textlcd_controller *ctl)
{
	return ctl->flag_works && !ctl->bus->transfer_ns;
}

/* While this holds, a poll that is kept waiting teaches nothing. */
bool textlcd_controller_is_learning(const struct textlcd_controller *ctl)
{
	return is_paced(ctl) && !textlcd_pace_is_trusted(&ctl->pace);
}

static bool must_poll(const struct textlcd_controller *ctl)
{
	if (ctl->task == TEXTLCD_TASK_SLOW)
		return ctl->flag_works;
	return ctl->task != TEXTLCD_TASK_NONE && textlcd_controller_is_learning(ctl);
}

static void sleep_out_task(struct textlcd_controller *ctl)
{
	if (ctl->task != TEXTLCD_TASK_NONE)
		sleep_to_age(ctl, is_paced(ctl) ? ctl->pace.wait_ns : timed_wait(ctl));
	ctl->task = TEXTLCD_TASK_NONE;
}

static int poll_if_due(struct textlcd_controller *ctl)
{
	int status = must_poll(ctl) ? read_status(ctl) : 0;

	return min(status, 0);
}

/* The lines are set up before the sleep, so that only the strobe comes after it. */
static int get_ready_to_write(struct textlcd_controller *ctl, u16 instruction)
{
	int err = poll_if_due(ctl) ?:
		  textlcd_bus_select(ctl->bus, instruction & HD_DATA, false) ?:
		  textlcd_bus_offer(ctl->bus, instruction & 0xff);

	sleep_out_task(ctl);
	return err;
}

static int read_data(struct textlcd_controller *ctl)
{
	int result = poll_if_due(ctl) ?: textlcd_bus_select(ctl->bus, true, true);

	sleep_out_task(ctl);
	result = result ?: textlcd_bus_read(ctl->bus, ctl->index);
	start_task(ctl, TEXTLCD_TASK_DATA);
	return result;
}

static enum textlcd_task task_of(u16 instruction)
{
	if (instruction & HD_DATA)
		return TEXTLCD_TASK_DATA;
	return instruction < HD_ENTRY_MODE ? TEXTLCD_TASK_SLOW : TEXTLCD_TASK_COMMAND;
}

int textlcd_controller_write(struct textlcd_controller *ctl, u16 instruction)
{
	int err = get_ready_to_write(ctl, instruction) ?:
		  textlcd_bus_write(ctl->bus, ctl->index, instruction & 0xff);

	start_task(ctl, task_of(instruction));
	return err;
}

/* Returns when the last instruction has been carried out. */
int textlcd_controller_finish(struct textlcd_controller *ctl)
{
	int err = poll_if_due(ctl);

	sleep_out_task(ctl);
	return err;
}

static int sync_strobe(struct textlcd_controller *ctl, u8 instruction, u32 wait_ns)
{
	int err = textlcd_bus_write_once(ctl->bus, ctl->index, instruction);

	start_task(ctl, TEXTLCD_TASK_NONE);
	if (!err)
		sleep_to_age(ctl, wait_ns);
	return err;
}

/* @function has the line and font bits of a function set. */
int textlcd_controller_set_modes(struct textlcd_controller *ctl, u8 function)
{
	if (ctl->bus->width == 8)
		function |= HD_FUNCTION_8BIT;
	return textlcd_controller_write(ctl, HD_FUNCTION | function) ?:
	       textlcd_controller_write(ctl, HD_ENTRY_MODE | HD_ENTRY_INCREMENT);
}

/*
 * Three strobes of "8-bit bus" end in that mode from any state. If half a byte
 * was pending, the first completes a stray instruction, Home at the slowest.
 * RAM and the display switch are left alone, so a healthy screen stays lit.
 */
int textlcd_controller_sync(struct textlcd_controller *ctl, u8 function)
{
	const struct textlcd_timing *timing = &ctl->timing;
	u8 wide = HD_FUNCTION | HD_FUNCTION_8BIT | function;
	int err;

	ctl->flag_works = false;
	textlcd_pace_reset(&ctl->pace, timing->earliest_poll_ns);

	err = get_ready_to_write(ctl, wide) ?:
	      sync_strobe(ctl, wide, max_t(u32, FIRST_SYNC_NS, timing->clear_ns)) ?:
	      sync_strobe(ctl, wide, max_t(u32, SECOND_SYNC_NS, timing->exec_ns)) ?:
	      sync_strobe(ctl, wide, timing->exec_ns);
	if (!err && ctl->bus->width == 4)
		err = sync_strobe(ctl, HD_FUNCTION, timing->exec_ns);
	return err ?: textlcd_controller_set_modes(ctl, function);
}

/* Returns the status. */
static int echo_address(struct textlcd_controller *ctl, u8 address)
{
	int status;

	/* Open lines can hold the last value driven, so that must not be the address. */
	status = textlcd_controller_write(ctl, HD_DDRAM_ADDRESS | address) ?:
		 textlcd_controller_write(ctl, HD_ENTRY_MODE | HD_ENTRY_INCREMENT) ?:
		 read_status(ctl);
	if (status < 0 || (status & HD_STATUS_ADDRESS) == address)
		return status;

	/* If R/W is tied low, the controller took that read for an instruction. */
	start_task(ctl, TEXTLCD_TASK_COMMAND);
	return -ENXIO;
}

/* After a sync, finds out whether a controller is there and its busy flag works. */
int textlcd_controller_detect(struct textlcd_controller *ctl)
{
	/* Both exist in either line mode, and they differ in nearly every bit. */
	int first = echo_address(ctl, 0x25);
	int second = first < 0 ? first : echo_address(ctl, 0x4a);

	if (second < 0)
		return second;
	ctl->flag_works = !((first | second) & HD_STATUS_BUSY);
	return 0;
}

/* Returns the address counter, which moves a little after the flag has cleared. */
int textlcd_controller_address(struct textlcd_controller *ctl)
{
	int status = read_status(ctl);

	return status < 0 ? status : status & HD_STATUS_ADDRESS;
}

int textlcd_controller_expect(struct textlcd_controller *ctl, u8 address)
{
	int found = textlcd_controller_address(ctl);

	/* The counter lags by 1.5 clock cycles, which is 15% of an instruction. */
	if (found >= 0 && found != address) {
		textlcd_sleep_until(&ctl->sleeper,
				    ktime_add_ns(ctl->bus->fell, ctl->timing.exec_ns / 2));
		found = textlcd_controller_address(ctl);
	}
	if (found < 0)
		return found;
	return found == address ? 0 : -ENXIO;
}

/* @from is the instruction that sets the first address. */
int textlcd_controller_read(struct textlcd_controller *ctl, u8 from, u8 *bytes, unsigned int count)
{
	int err = textlcd_controller_write(ctl, from);

	for (unsigned int i = 0; i < count && !err; i++) {
		int byte = read_data(ctl);

		bytes[i] = byte;
		err = min(byte, 0);
	}
	return err;
}
