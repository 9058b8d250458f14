/* SPDX-License-Identifier: GPL-2.0 */
/* What a display shows when the driver comes and goes, set by module parameters. */
#ifndef TEXTLCD_MESSAGES_H
#define TEXTLCD_MESSAGES_H

struct textlcd;

enum textlcd_exit {
	TEXTLCD_EXIT_UNLOAD,
	TEXTLCD_EXIT_REBOOT,
	TEXTLCD_EXIT_POWEROFF,
	TEXTLCD_EXITS
};

void textlcd_greet(struct textlcd *lcd);
void textlcd_say_farewell(struct textlcd *lcd, enum textlcd_exit exit);
enum textlcd_exit textlcd_shutdown_kind(void);
int textlcd_claim_last_word(struct textlcd *lcd);

#endif /* TEXTLCD_MESSAGES_H */
