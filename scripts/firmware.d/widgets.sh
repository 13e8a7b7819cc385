# The flash of small programs with widgets, driver and font included. What a program does not use
# must not be linked.

unused_parts() {
    arm-none-eabi-nm --demangle "$BUILT/$1" |
        awk '/menu::(editors|scale|name|browser)|widgets::(popup|marquee|spectrum)|faces::FIXED/ { found++ } END { print found + 0 }'
}

bound label_flash 19400
bound menu_flash 33400
bound menu_unused_parts 0

report_flash label_flash label
report_flash menu_flash menu
build measure drawing
[ "$(unused_parts drawing)" -gt 0 ] || fail "the search for unused parts misses some that are there"
report menu_unused_parts "$(unused_parts menu)"
