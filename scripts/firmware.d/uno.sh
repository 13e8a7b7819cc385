# The Arduino Uno's firmware fits, and shows the right screens on simavr's own model of an HD44780.

need_avr
need_core_source

bound uno_flash 30977
bound uno_ram 1909

readonly UNO=examples/firmware/uno
readonly UNO_BUILT=$UNO/target/avr-none/release/uno-menu.elf

(cd $UNO && CARGO_TARGET_DIR=target core_cargo build --quiet --release --locked)
report uno_flash "$(avr-size $UNO_BUILT | awk 'NR == 2 { print $1 + $2 }')"

# Each line of screens.txt after the first starts with the button that leads to it.
cc -Wall -Wextra -Werror -isystem /usr/include/simavr $UNO/check/operate.c -o "$SCRATCH/operate" -lsimavrparts -lsimavr
timeout 300 "$SCRATCH/operate" $UNO_BUILT "$(tail -n +2 $UNO/check/screens.txt | cut -c 1 | tr -d '\n')" \
    >"$SCRATCH/model" 2>"$SCRATCH/screens" || fail "the Uno: $(cat "$SCRATCH/screens")"
grep -v '^ram ' "$SCRATCH/screens" | diff $UNO/check/screens.txt - || fail "the Uno shows other screens"
! grep 'still BUSY' "$SCRATCH/model" || fail "the Uno writes to the module while it is busy"
report uno_ram "$(sed -n 's/^ram //p' "$SCRATCH/screens")"
