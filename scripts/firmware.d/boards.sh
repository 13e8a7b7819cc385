# The example firmware: all of it builds, the RP2040's logs, the micro:bit's clock passes its wrap,
# and the micro:bit's pins drive the models to the right pictures.

bound stereo_flash 50806
bound microbit_clock_error_ms 2
bound microbit_2ms_delay_us 2200

build microbit-stereo
build rp2040-stereo
report stereo_flash "$(flash microbit-stereo)"
report walker_flash "$(flash microbit-walker)"

arm-none-eabi-nm "$BUILT/rp2040-stereo" >"$SCRATCH/symbols"
grep -q '"package":"rp2040-stereo","tag":"defmt_warn"' "$SCRATCH/symbols" ||
    fail "the RP2040's warnings are compiled out; is DEFMT_LOG set?"

# With sleep=off, time jumps while the core sleeps.
report_printed "" microbit-clock-check shift=6,sleep=off

# replay PROGRAM KEYS [ARGUMENT...]: runs a program with KEYS typed on its serial port, and plays its
# pins into a model. What it writes to the port goes to $SCRATCH/serial.out.
replay() {
    rm -f "$SCRATCH"/{gpio,serial.out}
    mkfifo "$SCRATCH/gpio"
    printf %s "$2" >"$SCRATCH/keys"
    timeout 120 qemu-system-arm -M microbit -display none -serial stdio -monitor none -icount shift=6,sleep=off \
        -d trace:nrf51_gpio_update_output_irq -D "$SCRATCH/gpio" -kernel "$BUILT/$1" <"$SCRATCH/keys" >"$SCRATCH/serial.out" 2>/dev/null &
    timeout 120 cargo run --quiet --example replay -- "${@:3}" <"$SCRATCH/gpio"
    kill $!
    wait $! || true
}

cargo build --quiet --example replay
replay microbit-stereo ""

# An ML9477 with three commons: four steps on, one back, everything, and back round the end.
printf '%s\n' all "COM1 SEG1" "COM2 SEG1" "COM3 SEG1" "COM1 SEG2" "COM3 SEG1" all "COM3 SEG32" >"$SCRATCH/walk"
replay microbit-walker "tnn npap" --walker 8 >"$SCRATCH/lit"
diff "$SCRATCH/walk" "$SCRATCH/lit" || fail "the walker lights other bits"
tr -d '\r' <"$SCRATCH/serial.out" | tail -n 8 | diff "$SCRATCH/walk" - || fail "the walker names other bits"
report walker_steps_checked "$(wc -l <"$SCRATCH/lit")"

# The same steps on an LC75823 at 1/2 bias, and then the first at 1/3.
replay microbit-walker "lnn npapqm" --walker 9 --lc75823 >"$SCRATCH/lit"
{
    printf '10000010 %s 0000\n' "156 bits" D1 D2 D3 D4 D3 "156 bits" D156
    echo "10000010 156 bits 1000"
} | diff - "$SCRATCH/lit" || fail "the walker sends an LC75823 other frames"
tr -d '\r' <"$SCRATCH/serial.out" | grep -aE '^(all|COM)' | head -n 8 | diff <(sed s/SEG32/SEG52/ "$SCRATCH/walk") - ||
    fail "the walker names other bits of an LC75823"
report lc75823_steps_checked "$(wc -l <"$SCRATCH/lit")"
