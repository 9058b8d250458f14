/* SPDX-License-Identifier: GPL-2.0 */
/* A display's node in the device tree, checked. */
#ifndef TEXTLCD_CONFIG_H
#define TEXTLCD_CONFIG_H

#include "panel/panel.h"

/**
 * struct textlcd_config - what the node says
 * @wiring: for the panel
 * @rom: the controller's font
 * @tall_font: start in the 5x10 font
 */
struct textlcd_config {
	struct textlcd_wiring wiring;
	enum textlcd_rom_id rom;
	bool tall_font;
};

int textlcd_config_read(struct textlcd_config *config, struct device *dev);

#endif /* TEXTLCD_CONFIG_H */
