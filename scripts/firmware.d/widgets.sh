# The flash and RAM of small programs with widgets, driver and font included. What a program does not
# name must not be linked.

# linked PROGRAM PATTERN...: how many of the patterns match the source of some code in a program. It goes
# by the debugging information, which also tells of code that was inlined.
linked() {
    arm-none-eabi-objdump --disassemble --line-numbers "$BUILT/$1" >"$SCRATCH/sources"
    local pattern found=0
    for pattern in "${@:2}"; do
        ! grep -qF "/src/$pattern.rs:" "$SCRATCH/sources" || found=$((found + 1))
    done
    echo $found
}

readonly OPTIONAL_PARTS=(
    widgets/{popup,marquee,spectrum,wrap,reading} widgets/menu/{browser,title,question}
    widgets/editors/{name,time} surface/frame text/spelling letters
)

bound label_flash 15579
bound menu_flash 24098
bound cells_menu_flash 28483
bound small_label_flash 7521
bound small_bitmap_menu_flash 15907
bound small_bitmap_menu_ram 1572
bound menu_unused_parts 0

build measure empty label menu cells_menu small_label small_bitmap_menu small_bitmap_menu_ram tours
for program in label menu cells_menu small_label small_bitmap_menu; do
    report_flash "${program}_flash" "$program"
done
report_run small_bitmap_menu_ small_bitmap_menu_ram

[ "$(linked tours "${OPTIONAL_PARTS[@]}")" = ${#OPTIONAL_PARTS[@]} ] ||
    fail "the search for unused parts misses some that the car stereo has"
report menu_unused_parts "$(linked small_bitmap_menu "${OPTIONAL_PARTS[@]}")"
