/* SPDX-License-Identifier: GPL-2.0 */
/* The controller's registers and instruction set. It knows neither pins nor time. */
#ifndef LCDSIM_CONTROLLER_H
#define LCDSIM_CONTROLLER_H

#include <linux/types.h>

#include "lcdsim.h"

#define LCDSIM_LINE_CELLS	40
#define LCDSIM_BLANK		0x20
#define LCDSIM_CURSOR_MODES	(LCDSIM_MODE_CURSOR | LCDSIM_MODE_BLINK)

/* A command is named by its highest set bit. */
enum lcdsim_command {
	LCDSIM_NO_COMMAND,
	LCDSIM_CLEAR,
	LCDSIM_HOME,
	LCDSIM_ENTRY_MODE,
	LCDSIM_DISPLAY_CONTROL,
	LCDSIM_SHIFT,
	LCDSIM_FUNCTION_SET,
	LCDSIM_CGRAM_ADDRESS,
	LCDSIM_DDRAM_ADDRESS,
};

void lcdsim_controller_reset(struct lcdsim_controller *regs, u32 seed);
void lcdsim_controller_scramble(struct lcdsim_controller *regs, u32 seed);
void lcdsim_controller_shift(struct lcdsim_controller *regs, unsigned int cells_left);
int lcdsim_controller_cell(const struct lcdsim_controller *regs);
bool lcdsim_controller_execute(struct lcdsim_controller *regs, const struct lcdsim_event *event,
			       unsigned int quirks);

#endif /* LCDSIM_CONTROLLER_H */
