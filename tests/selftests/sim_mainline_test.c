// SPDX-License-Identifier: GPL-2.0
/* Mainline's driver runs cleanly on the simulated panel, so the model is not fitted to ours. */
#include "kselftest_harness.h"
#include "rig.h"

FIXTURE(mainline) {
	struct rig rig;
};

FIXTURE_VARIANT(mainline) {
	const char *node;
};

#define NODE(name) FIXTURE_VARIANT_ADD(mainline, name) { "lcd_" #name }

NODE(8x1_4w);
NODE(16x2_8w);
NODE(16x4_4w);
NODE(20x4_4w);
NODE(20x4_8w);
NODE(40x2_4w);
NODE(folded);
NODE(grounded);
NODE(inverted_w);
NODE(sleepy_w);
NODE(i2c_w);

FIXTURE_SETUP(mainline)
{
	ASSERT_EQ(0, rig_prepare(&self->rig, variant->node));
	ASSERT_EQ(0, rig_start(&self->rig, RIG_MAINLINE));
}

FIXTURE_TEARDOWN(mainline)
{
	EXPECT_EQ(0, rig_down(&self->rig));
}

TEST_F(mainline, fills_the_glass_and_defines_a_glyph)
{
	uint8_t dots[RIG_MAX_DOT_ROWS];

	EXPECT_TRUE(rig_fills(&self->rig, 0));
	ASSERT_EQ(0, rig_print(&self->rig, "\f\033[LG10102040810000a1f;a\x01"));
	EXPECT_TRUE(rig_shows(&self->rig, "a\x01"));
	EXPECT_EQ(8, rig_dots(&self->rig.state.view, 0, 1, dots));
	EXPECT_EQ(0, memcmp(dots, "\x01\x02\x04\x08\x10\x00\x0a\x1f", 8));
}

TEST_HARNESS_MAIN
