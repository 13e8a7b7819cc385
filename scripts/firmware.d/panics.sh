# No driver or widget may link a panic path.

panic_symbols() {
    arm-none-eabi-nm --demangle "$BUILT/$1" | awk '/panic|rust_begin_unwind/ { found++ } END { print found + 0 }'
}

bound driver_panic_paths 0
bound widget_panic_paths 0

build measure panics everything every_widget
[ "$(panic_symbols panics)" -gt 0 ] || fail "the search for panic paths misses one that is there"
report driver_panic_paths "$(panic_symbols everything)"
report widget_panic_paths "$(panic_symbols every_widget)"
