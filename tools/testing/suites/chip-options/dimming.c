// SPDX-License-Identifier: GPL-2.0
/* Dimming sources. Duties are the datasheets' counts in 2048. */

#include "harness.h"

#define FULL	1000000

static long long in_2048(long long count)
{
	return count * FULL / 2048;
}

static long long duty_at(const char *input, int value)
{
	set(SIM, input, "%d", value);

	return number(SIM, "duty");
}

/* Counts the duties met as @input goes up, or returns -1 if one is lower than the last. */
static int count_steps(const char *input, int first, int last, int stride)
{
	long long duty = 0;
	int value, steps = 0;

	for (value = first; value <= last; value += stride) {
		long long next = duty_at(input, value);

		if (next < duty)
			return -1;
		steps += next > duty;
		duty = next;
	}

	return steps;
}

static bool goes_dark_and_back(void)
{
	long long duty = number(SIM, "duty"), brightness = number(BACKLIGHT, "brightness");
	bool dark;

	set(BACKLIGHT, "brightness", "0");
	dark = is_dark(SIM, "glass");
	set(BACKLIGHT, "brightness", "%lld", brightness);
	set(BACKLIGHT, "bl_power", "4");
	dark = dark && is_dark(SIM, "glass");
	set(BACKLIGHT, "bl_power", "0");

	return dark && duty == number(SIM, "duty") && !strcmp(TIME_DIGITS, digits());
}

TEST_F(bus, msc1200_has_three_sources)
{
	on_bus("vpark");
	show("12:34");
	set(BACKLIGHT, "brightness", "1000");
	EXPECT_STREQ("[digital] analog daylight", get(NODE, "dimming_source"));
	EXPECT_EQ(-EINVAL, put(NODE, "dimming_source", "lamp-pwm"));
	EXPECT_EQ(in_2048(1000), number(SIM, "duty"));

	set(NODE, "dimming_source", "analog\n");
	EXPECT_STREQ("digital [analog] daylight", get(NODE, "dimming_source"));
	EXPECT_EQ(in_2048(13), duty_at("millivolts", 1000));
	EXPECT_EQ(in_2048(56), duty_at("millivolts", 2975));
	EXPECT_EQ(in_2048(128), duty_at("millivolts", 3600));
	EXPECT_EQ(52, count_steps("millivolts", 2230, 4230, 20));
	/* A new brightness must not select digital dimming on the side. */
	set(BACKLIGHT, "brightness", "300");
	EXPECT_EQ(in_2048(256), number(SIM, "duty"));
	EXPECT_TRUE(goes_dark_and_back());

	set(NODE, "dimming_source", "daylight");
	EXPECT_EQ(FULL, number(SIM, "duty"));
	EXPECT_TRUE(goes_dark_and_back());

	set(NODE, "dimming_source", "digital");
	EXPECT_EQ(in_2048(300), number(SIM, "duty"));
}

TEST_F(bus, msc1200_blank_in_keeps_vpark_low)
{
	on_bus("blank_in");
	show("12:34");
	EXPECT_STREQ("[daylight]", get(NODE, "dimming_source"));
	EXPECT_EQ(-EINVAL, put(NODE, "dimming_source", "digital"));
	EXPECT_EQ(FULL, number(SIM, "duty"));
	EXPECT_TRUE(goes_dark_and_back());
	set(BACKLIGHT, "brightness", "0");
	EXPECT_EQ(0, number(SIM, "duty"));
}

TEST_F(bus, msc1201_converts_the_lamp_pwm)
{
	on_bus("lamp");
	show("12:34");
	EXPECT_STREQ("digital [lamp-pwm] daylight", get(NODE, "dimming_source"));
	EXPECT_EQ(in_2048(2), duty_at("lamp_duty", 200000));
	EXPECT_EQ(in_2048(96), duty_at("lamp_duty", 500000));
	EXPECT_EQ(in_2048(176), duty_at("lamp_duty", 750000));
	EXPECT_EQ(65, count_steps("lamp_duty", 200000, FULL, 12500));
	EXPECT_EQ(in_2048(256), number(SIM, "duty"));
	EXPECT_TRUE(goes_dark_and_back());

	set(BACKLIGHT, "brightness", "700");
	set(NODE, "dimming_source", "digital");
	EXPECT_EQ(in_2048(700), number(SIM, "duty"));

	/* At full duty, only INH can take it to nothing. */
	set(NODE, "dimming_source", "daylight");
	EXPECT_EQ(FULL, number(SIM, "duty"));
	set(BACKLIGHT, "brightness", "0");
	EXPECT_EQ(0, number(SIM, "duty"));
}

TEST_F(bus, ds8187_dims_by_voltage)
{
	on_bus("ds_vk");
	show("12:34");
	EXPECT_STREQ("[digital] analog", get(NODE, "dimming_source"));
	EXPECT_EQ(FULL, number(SIM, "duty"));

	set(NODE, "dimming_source", "analog");
	EXPECT_EQ(in_2048(13), duty_at("millivolts", 1000));
	EXPECT_EQ(in_2048(96), duty_at("millivolts", 3870));
	EXPECT_EQ(49, count_steps("millivolts", 2380, 4700, 20));
	EXPECT_EQ(in_2048(208), number(SIM, "duty"));
	EXPECT_TRUE(goes_dark_and_back());
}

TEST_F(bus, ds8187_blanks_by_gpio)
{
	on_bus("ds_blank");
	show("12:34");
	EXPECT_STREQ("[digital]", get(NODE, "dimming_source"));
	EXPECT_EQ(-EINVAL, put(NODE, "dimming_source", "analog"));
	EXPECT_TRUE(goes_dark_and_back());
	set(BACKLIGHT, "brightness", "0");
	EXPECT_EQ(0, number(SIM, "duty"));
}

TEST_F(bus, ds8187_dims_by_pwm)
{
	on_bus("ds_pwm");
	show("12:34");
	EXPECT_EQ(255, number(BACKLIGHT, "max_brightness"));
	EXPECT_EQ(-EINVAL, put(NODE, "dimming_source", "analog"));
	EXPECT_EQ(FULL, number(SIM, "duty"));

	clear_record();
	set(BACKLIGHT, "brightness", "51");
	EXPECT_EQ(FULL / 5, number(SIM, "duty"));
	EXPECT_EQ(0, number(SIM, "bits"));
	EXPECT_TRUE(goes_dark_and_back());
}

TEST_F(bus, the_device_tree_sets_the_range)
{
	on_bus("options");
	EXPECT_EQ(5, number(BACKLIGHT, "max_brightness"));
	EXPECT_EQ(3, number(BACKLIGHT, "brightness"));
	EXPECT_EQ(FULL / 4, number(SIM, "duty"));
}

TEST_F(bus, sources_come_back_after_suspend)
{
	on_bus("vpark");
	show("12:34");
	set(NODE, "dimming_source", "analog");
	set(SIM, "millivolts", "3600");
	set(SIM, "upset", "reset");
	on_bus("ds_pwm");
	show("12:34");
	set(BACKLIGHT, "brightness", "51");

	suspend_briefly();
	EXPECT_EQ(FULL / 5, number(SIM, "duty"));
	use(bus_name("vpark"));
	EXPECT_EQ(in_2048(128), number(SIM, "duty"));
	EXPECT_STREQ(TIME_DIGITS, digits());
}

TEST_HARNESS_MAIN
