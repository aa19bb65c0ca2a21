# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Completion for segpanelctl. The tool lists the words, so they are never out of date.

_segpanelctl() {
	local word

	COMPREPLY=()
	while read -r word; do
		[[ $word != "$2"* ]] || COMPREPLY+=("$(printf %q "$word")")
	done < <("$1" --complete "${COMP_LINE:0:COMP_POINT}" 2>/dev/null)
}

complete -o default -F _segpanelctl segpanelctl
