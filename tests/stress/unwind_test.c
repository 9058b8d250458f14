// SPDX-License-Identifier: GPL-2.0
/* Each allocation and each GPIO request in probe fails in turn. */

#include "kselftest_harness.h"
#include "stress.h"

#define DISPLAY		"lcd_everything"
#define FAULTS		"/sys/kernel/debug"
#define FAIL_NTH	"/proc/thread-self/fail-nth"

FIXTURE(probe) {
	struct rig rig;
};

FIXTURE_SETUP(probe)
{
	static const char *const injectors[] = { "failslab", "fail_page_alloc" };

	for (size_t i = 0; i < ARRAY_SIZE(injectors); i++) {
		ASSERT_EQ(0, rig_write_file("0", FAULTS "/%s/ignore-gfp-wait", injectors[i]));
		ASSERT_EQ(0, rig_write_file("0", FAULTS "/%s/verbose", injectors[i]));
	}
	ASSERT_EQ(0, rig_prepare(&self->rig, DISPLAY));
}

FIXTURE_TEARDOWN(probe)
{
	EXPECT_EQ(0, rig_down(&self->rig));
}

/* Returns what probe did. The files are opened first, so that only the write is counted. */
static int bind_failing_nth(int nth, bool *injected)
{
	int bind = open("/sys/bus/platform/drivers/textlcd/bind", O_WRONLY);
	int counter = open(FAIL_NTH, O_RDWR);
	char text[16];
	int err;

	snprintf(text, sizeof(text), "%d", nth);
	if (write(counter, text, strlen(text)) < 0)
		ksft_exit_fail_perror(FAIL_NTH);
	err = write(bind, DISPLAY, strlen(DISPLAY)) < 0 ? -errno : 0;
	if (pread(counter, text, 1, 0) < 0 || write(counter, "0", 1) < 0)
		ksft_exit_fail_perror(FAIL_NTH);
	*injected = text[0] == '0';
	close(counter);
	close(bind);
	return err;
}

TEST_F_TIMEOUT(probe, unwinds_each_allocation, STRESS_TIMEOUT_S)
{
	bool injected = true;
	int nth, refusals = 0;

	for (nth = 1; injected; nth++) {
		int err = bind_failing_nth(nth, &injected);

		/* The driver core shrugs off some failures, such as that of a device's node. */
		if (err) {
			ASSERT_TRUE(injected);
			refusals++;
		} else if (!injected || !access("/dev/lcd0", F_OK)) {
			ASSERT_TRUE(display_works(&self->rig))
				TH_LOG("at allocation %d", nth);
		}
		ASSERT_EQ(0, rig_unbind_node(DISPLAY));
		ASSERT_TRUE(display_is_gone(&self->rig))
			TH_LOG("at allocation %d", nth);
		if (nth % 100 == 0)
			TH_LOG("%d allocations", nth);
	}
	TH_LOG("%d allocations failed in turn, and %d of them failed the probe", nth - 2, refusals);
	EXPECT_LT(0, refusals);
}

TEST_F_TIMEOUT(probe, unwinds_each_gpio_request, STRESS_TIMEOUT_S)
{
	for (unsigned int line = 0; line < LCDSIM_LINES; line++) {
		ASSERT_EQ(0, rig_do(&self->rig, LCDSIM_FAIL_REQUEST, .index = line));
		ASSERT_EQ(-EIO, rig_bind(&self->rig, RIG_TEXTLCD));
		ASSERT_TRUE(display_is_gone(&self->rig));
	}

	/* That was all of them. */
	ASSERT_EQ(0, rig_do(&self->rig, LCDSIM_FAIL_REQUEST, .index = LCDSIM_LINES));
	ASSERT_EQ(0, rig_bind(&self->rig, RIG_TEXTLCD));
	EXPECT_TRUE(display_works(&self->rig));
}

TEST_HARNESS_MAIN
