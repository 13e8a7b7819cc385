// Runs the firmware in simavr, presses its buttons, and prints what simavr's HD44780 model shows.
//
// Usage: operate FIRMWARE.elf BUTTONS
//
// BUTTONS has a letter for each tap: p(revious), n(ext), s(elect) or b(ack). A capital holds its button
// down, until the same capital lets it go. The model prints its own log to stdout, so the pictures go
// to stderr.

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <avr_ioport.h>
#include <sim_avr.h>
#include <sim_elf.h>
#include <parts/hd44780.h>

enum { HZ = 16000000, COLUMNS = 16, SECOND_ROW = 0x40, FIRST_RAM = 0x100, PAINT = 0xA5 };

static const char BUTTONS[] = "pnsb";
static avr_t *avr;
static hd44780_t lcd;

static void fail(const char *cause) {
    fprintf(stderr, "error: %s\n", cause);
    exit(1);
}

static avr_irq_t *pin(char port, int bit) {
    return avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ(port), bit);
}

static void run_for(int ms) {
    avr_cycle_count_t end = avr->cycle + (avr_cycle_count_t)ms * (HZ / 1000);
    while (avr->cycle < end) {
        if (avr_run(avr) != cpu_Running) fail("the firmware has stopped");
    }
}

// The simulated port would pull a pressed button up again, unless it is told of the level outside.
static void hold(int buttons) {
    avr_ioport_external_t outside = {.name = 'C', .mask = 15, .value = ~buttons & 15};
    avr_ioctl(avr, AVR_IOCTL_IOPORT_SET_EXTERNAL('C'), &outside);
    for (int bit = 0; bit < 4; bit++) avr_raise_irq(pin('C', bit), outside.value >> bit & 1);
}

static void show(char button) {
    if (!hd44780_get_flag(&lcd, HD44780_FLAG_D) || !hd44780_get_flag(&lcd, HD44780_FLAG_N)) {
        fail("the display is off, or has one line");
    }
    fprintf(stderr, "%c |", button);
    for (int cell = 0; cell < 2 * COLUMNS; cell++) {
        int code = lcd.vram[cell / COLUMNS * SECOND_ROW + cell % COLUMNS];
        if (code == 0x7E) fputs("→", stderr);
        else fprintf(stderr, isprint(code) ? "%c" : "{%02X}", code);
        if (cell % COLUMNS == COLUMNS - 1) fputs("|", stderr);
    }
    fputs("\n", stderr);
}

int main(int count, char **arguments) {
    static elf_firmware_t firmware;
    if (count != 3 || elf_read_firmware(arguments[1], &firmware) != 0) fail("no firmware");
    firmware.frequency = HZ;
    avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    avr_load_firmware(avr, &firmware);
    memset(avr->data + FIRST_RAM, PAINT, avr->ramend + 1 - FIRST_RAM);

    hd44780_init(avr, &lcd, COLUMNS, 2);
    avr_connect_irq(pin('B', 4), lcd.irq + IRQ_HD44780_RS);
    avr_connect_irq(pin('B', 3), lcd.irq + IRQ_HD44780_E);
    for (int line = 0; line < 4; line++) {
        avr_connect_irq(pin('D', 5 - line), lcd.irq + IRQ_HD44780_D4 + line);
    }

    hold(0);
    run_for(200);
    show('-');
    int held = 0;
    for (const char *button = arguments[2]; *button; button++) {
        const char *known = strchr(BUTTONS, tolower(*button));
        if (!known) fail("no such button");
        int bit = 1 << (known - BUTTONS);
        hold(held ^ bit);
        run_for(80);
        if (isupper(*button)) held ^= bit;
        hold(held);
        run_for(80);
        show(*button);
    }

    // What lies between the constants and the deepest stack still has its paint.
    int first = FIRST_RAM + firmware.datasize + firmware.bsssize, spare = 0;
    while (first + spare <= avr->ramend && avr->data[first + spare] == PAINT) spare++;
    fprintf(stderr, "ram %d\n", avr->ramend + 1 - FIRST_RAM - spare);
    return 0;
}
