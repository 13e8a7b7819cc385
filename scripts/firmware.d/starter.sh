# Whole firmware on an STM32C011, for the README's table of what fits: the starter, and copies of it with
# one change each. The starter also runs on an emulated core.

dpkg -s python3-unicorn >/dev/null 2>&1 || apt_install python3-unicorn

bound whole_text_flash 15100
bound whole_menu_flash 22300
bound whole_starter_flash 27000
bound whole_starter_ram 2550
bound whole_ml9092_flash 24700
bound whole_28_settings_flash 32500
bound whole_unicode_flash 39400

readonly STARTER_TARGET=$PWD/examples/starter/target
readonly COPY=$STARTER_TARGET/copy
readonly WHOLE=$STARTER_TARGET/$TARGET/release/starter-firmware

# report_whole NAME CHANGE...: runs the command CHANGE in a copy of the starter, lints and builds that, and
# reports the flash, the smallest part that holds it, and the room that is left there.
report_whole() {
    copy_starter "$COPY" "path = \"$PWD/crates/\1\""
    (
        cd "$COPY"
        "${@:2}"
        cd firmware
        export CARGO_TARGET_DIR=$STARTER_TARGET
        target_cargo clippy --quiet --release --locked -- --deny warnings
        target_cargo build --quiet --release --locked
    )
    local bytes part=16
    bytes=$(arm-none-eabi-size "$WHOLE" | awk 'NR == 2 { print $1 + $2 }')
    while [ "$bytes" -gt $((part * 1024)) ]; do part=$((2 * part)); done
    report "whole_$1_flash" "$bytes"
    report "whole_$1_room_in_${part}k" $((part * 1024 - bytes))
}

only_text() {
    cp "$1" src/ui.rs
    : >src/settings.rs
}

# The linker takes this memory.x before the HAL's, and so links for a larger part.
default_font() {
    sed -i.old 's/Ml9040::without_canvas(bus, starter::OPTIONS)/Ml9040::<_, 16, 2>::new(bus)/' firmware/src/main.rs
    ! cmp -s firmware/src/main.rs{,.old} || fail "the starter makes its display in another way"
    echo 'MEMORY { FLASH : ORIGIN = 0x08000000, LENGTH = 64K  RAM : ORIGIN = 0x20000000, LENGTH = 6K }' >memory.x
}

report_whole text only_text "$PWD/scripts/fits/text.rs"
report_whole menu cp "$PWD/scripts/fits/menu.rs" src/ui.rs
report_whole ml9092 python3 "$PWD/scripts/follow_guide.py" . "Another display"
report_whole 28_settings cp "$PWD/scripts/fits/settings.rs" src/settings.rs
report_whole unicode default_font
report_whole starter true

arm-none-eabi-objcopy --output-target binary "$WHOLE" "$SCRATCH/starter.bin"
static_ram=$(arm-none-eabi-size "$WHOLE" | awk 'NR == 2 { print $2 + $3 }')
ram=$(timeout 300 /usr/bin/python3 scripts/operate_starter.py "$SCRATCH/starter.bin" "$static_ram")
report whole_starter_ram "$ram"
