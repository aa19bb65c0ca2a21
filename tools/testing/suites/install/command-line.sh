# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154
# Sourced: the command line, the help, the manual page and bash's completion.

commands() {
	segpanelctl --help | sed -n 's/^  \([a-z]*\) .*/\1/p'
}

test_options_go_anywhere_and_may_be_short() {
	local words

	mock_pi_os
	segpanelctl install --root . --chip tm1637 --clock 5 --print >wanted
	for words in '--chip tm1637 --clock 5 --print --root . install' \
		'--ch=tm1637 install --cl 5 --pr --ro .' '--name front --ro=. --p --ch tm1637 --cl=5 -- install'; do
		# shellcheck disable=SC2086
		segpanelctl $words | cmp - wanted
	done

	# A value is no command, and -5 no option.
	for words in '-d list watch' '--format show clock' '-dfront show -5'; do
		# shellcheck disable=SC2086
		ends_with 1 $words
		said 'no panel'
	done
	for words in 'install --s 1' 'install --chip' 'show --once=1' 'show a b' '--nothing list'; do
		# shellcheck disable=SC2086
		ends_with 2 $words
	done
}

# means SHORT LONG [COMMAND]: a value that is missing or extra makes the tool name the option.
means() {
	local value=

	[[ $(segpanelctl "$3" --help) = *"$2 "[A-Z]* ]] || value='=x'
	ends_with 2 "$3" "$1$value"
	said "$2 takes"
}

# ends_with STATUS WORD...
ends_with() {
	MOCK_ROOT='' exits_with "$1" ctl "${@:2}"
}

# Options that came later must not make these ambiguous.
test_released_abbreviations_keep_their_meaning() {
	means --ch --chip install
	means --cha --chain install
	means --r --root install
	means --re --replace install
	means --v --vpark install
	means --r --root import
	means --d --device clock
	means --da --date clock
	means --s --steady clock
	means --1 --12 clock
	means --b --blink show
	means --ba --bar show
	means --d --dry-run uninstall
	ends_with 2 show --f 1
	ends_with 2 install --c 1
	ends_with 2 install -d front
}

test_text_may_start_with_a_minus() {
	local text

	for text in -5 -.5 - --:-- ---- '-- -x' '-- --right' '-5 --right' '-d -5 -5'; do
		# shellcheck disable=SC2086
		ends_with 1 show $text
		said 'no panel'
	done
	ends_with 2 show -x
}

test_help_and_version_need_no_command() {
	local words

	for words in -h -help --he --help=all '-d front -h' 'nothing --help' '--chip -h'; do
		# shellcheck disable=SC2086
		ends_with 0 $words
		said 'Usage: segpanelctl [-d DEVICE] COMMAND'
	done
	for words in -V --v 'list --v' 'install --ve' '--version list'; do
		# shellcheck disable=SC2086
		ends_with 0 $words
		said 'segpanelctl 1.'
	done
	ends_with 0 --help show
	said 'Usage: segpanelctl show'
	ends_with 2 -d front
	said 'no command'
	ends_with 2 -d front nothing
	said 'unknown command: nothing'
}

test_each_command_has_its_own_help() {
	local command

	[ "$(segpanelctl --help | wc -l)" -le 24 ]
	[ "$(commands | wc -l)" -ge 10 ]
	for command in $(commands); do
		segpanelctl "$command" --help >said
		grep -q "^Usage: segpanelctl $command " said
		grep -A1 -x Example: said | grep -q "segpanelctl $command"
		[ "$(LC_ALL=C.UTF-8 wc -L <said)" -le 80 ]
		[ "$command" = install ] || [ "$(grep -c -e --chip said)" = 0 ]
	done
}

# Each command has a subsection, with all of its options and no other.
test_the_manual_page_has_what_the_help_has() {
	local command

	sed 's/\\-/-/g' "$TOP/tools/segpanelctl/segpanelctl.1" >page
	diff <(commands | sort) <(sed -n 's/^\.SS //p' page | sort)
	for command in $(commands); do
		diff <(segpanelctl "$command" --help | grep -oP '^  (-d, )?\K--[a-z0-9-]+' | sort) \
			<(sed -n "/^\.SS $command$/,/^\.S[SH] /p" page |
				grep -P '^\.(SY|OP) ' | grep -oP -e '--[a-z0-9-]+' | sort)
	done
}

# completes LINE: prints what bash would offer.
completes() {
	COMP_LINE="segpanelctl $1" COMP_POINT=99 _segpanelctl segpanelctl "${1##* }"
	echo "${COMPREPLY[*]}"
}

test_bash_completes() {
	# shellcheck source=tools/segpanelctl/completion.bash
	. "$TOP/tools/segpanelctl/completion.bash"
	[ "$(completes i)" = 'install import icons' ]
	[ "$(completes '-d front cl')" = clock ]
	[ "$(completes 'clock --st')" = --steady ]
	[ "$(completes 'install --chip msc1200')" = 'msc1200 msc1200v' ]
	[ "$(completes 'import v')" = '' ]
}

# The tests run on a PC, where no advice about overlays could help.
test_a_pc_is_told_that_it_has_no_tree() {
	ends_with 1 install --chip tm1637 --dry-run
	said 'this machine has no device tree'
}
