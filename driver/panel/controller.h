/* SPDX-License-Identifier: GPL-2.0 */
/* One controller: initialising it, waiting for it, writing and reading. */
#ifndef TEXTLCD_CONTROLLER_H
#define TEXTLCD_CONTROLLER_H

#include "bus.h"
#include "pace.h"
#include "sleep.h"

/**
 * struct textlcd_timing - the waits of a kind of controller
 * @exec_ns: after most instructions, when the busy flag is not read
 * @clear_ns: the same after Clear and Home
 * @earliest_poll_ns: the flag must be left alone this long after an instruction
 */
struct textlcd_timing {
	u32 exec_ns;
	u32 clear_ns;
	u32 earliest_poll_ns;
};

enum textlcd_task {
	TEXTLCD_TASK_NONE,
	TEXTLCD_TASK_COMMAND,
	TEXTLCD_TASK_DATA,
	TEXTLCD_TASK_SLOW,
};

/**
 * struct textlcd_controller - a controller on a bus
 * @bus: shared with the other controller of a 40x4
 * @index: which enable line is this one's
 * @timing: its waits
 * @flag_works: the busy flag has been seen to work, and is used
 * @task: what it may still be busy with
 * @started: when it was given @task
 * @pace: its execution time
 * @sleeper: for the waits
 */
struct textlcd_controller {
	struct textlcd_bus *bus;
	unsigned int index;
	struct textlcd_timing timing;
	bool flag_works;
	enum textlcd_task task;
	ktime_t started;
	struct textlcd_pace pace;
	struct textlcd_sleeper sleeper;
};

bool textlcd_controller_is_learning(const struct textlcd_controller *ctl);

/*
 * Each call first waits for the last instruction. Besides the bus's errors,
 * they give -ETIMEDOUT for a busy flag that stays set, and -ENXIO for a wrong
 * answer. Those that read must only be called where reading is safe.
 */
int textlcd_controller_sync(struct textlcd_controller *ctl, u8 function);
int textlcd_controller_set_modes(struct textlcd_controller *ctl, u8 function);
int textlcd_controller_write(struct textlcd_controller *ctl, u16 instruction);
int textlcd_controller_finish(struct textlcd_controller *ctl);

int textlcd_controller_detect(struct textlcd_controller *ctl);
int textlcd_controller_address(struct textlcd_controller *ctl);
int textlcd_controller_expect(struct textlcd_controller *ctl, u8 address);
int textlcd_controller_read(struct textlcd_controller *ctl, u8 from, u8 *bytes, unsigned int count);

#endif /* TEXTLCD_CONTROLLER_H */
