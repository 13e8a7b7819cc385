# The example firmware: both build, and the micro:bit's pins drive a model to the right picture.

bound stereo_flash 40960

build microbit-stereo
build rp2040-stereo
report stereo_flash "$(flash microbit-stereo)"

cargo build --quiet --example replay
mkfifo "$SCRATCH/gpio"
"${QEMU[@]}" -icount shift=6,sleep=off -d trace:nrf51_gpio_update_output_irq -D "$SCRATCH/gpio" -kernel "$BUILT/microbit-stereo" 2>/dev/null &
timeout 300 cargo run --quiet --example replay <"$SCRATCH/gpio"
