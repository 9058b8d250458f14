// SPDX-License-Identifier: GPL-2.0
#include "lcdctl.h"
#include "rom.h"

const unsigned char rom_sample_codes[ROM_SAMPLES] = { 0x5c, 0xb1, 0xb6, 0xe0 };

const struct rom roms[] = {
	[TEXTLCD_ROM_A00]	= { "a00", "¥ ｱ ｶ α" },
	[TEXTLCD_ROM_A02]	= { "a02", "\\ ± ¶ à" },
	[TEXTLCD_ROM_EUROPEAN]	= { "european", "\\ ¨ ¼ β" },
	[TEXTLCD_ROM_CYRILLIC]	= { "cyrillic", "¢ Я ж Д" },
	/* The marks stop a terminal from swapping the two Hebrew letters. */
	[TEXTLCD_ROM_HEBREW]	= { "hebrew", "¥ \u05e1\u200e \u05e6\u200e α" },
	{}
};

const char *rom_name(unsigned int id)
{
	return id < ARRAY_SIZE(roms) - 1 ? roms[id].name : "unknown";
}
