/* SPDX-License-Identifier: GPL-2.0 */
/* The character ROMs, and how to tell them apart. */
#ifndef ROM_H
#define ROM_H

#define ROM_SAMPLE_CODES 0x5c, 0xb1, 0xb6, 0xe0

struct rom {
	const char *name;
	const char *sample;	/* what it has at ROM_SAMPLE_CODES */
};

/* By enum textlcd_rom_id, and ending with a null name. */
extern const struct rom roms[];

const char *rom_name(unsigned int id);

#endif /* ROM_H */
