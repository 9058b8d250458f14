/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIMCTL_H
#define SIMCTL_H

#include "../../selftests/lib/rig.h"

#define ARRAY_SIZE(array) (sizeof(array) / sizeof((array)[0]))
#define EXIT_USAGE	2
#define DOT_COLUMNS	5

/* Commands take the words after the node's name, and return an exit status. */
int do_action(struct rig *rig, char **words);
int get_value(struct rig *rig, char **words);
int print_rows(struct rig *rig, char **words);
int print_codes(struct rig *rig, char **words);
int print_dots(struct rig *rig, char **words);
int show_panel(struct rig *rig, char **words);
int follow_panel(struct rig *rig, char **words);
int print_svg(struct rig *rig, char **words);

bool parse_number(const char *text, uint32_t *number);
/* ROM A00: the character of a code, and its dots, as rig_dots() gives them. */
uint32_t rom_character(uint8_t code);
void rom_dots(uint8_t code, uint8_t dots[RIG_MAX_DOT_ROWS]);

#endif /* SIMCTL_H */
