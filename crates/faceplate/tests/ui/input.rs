use std::time::Duration;

use faceplate::Wake;
use faceplate::bitmap::Ml9092_04;
use faceplate::input::Event::{self, *};
use faceplate::input::{KeyRequest, Keypad, Keys};
use faceplate_sim::BitmapModel;

const MAP: [[char; 2]; 2] = [['a', 'b'], ['c', 'd']];
const A: Keys = Keys::NONE.with_row(0, 1);

fn events(keypad: &mut Keypad<'_, char>) -> Vec<Event<char>> {
    std::iter::from_fn(|| keypad.next_event()).collect()
}

#[test]
fn chatter_makes_one_press_and_one_click() {
    let mut keypad = Keypad::matrix(&MAP);
    for (now, keys) in [(0, A), (5, Keys::NONE), (9, A), (28, A)] {
        keypad.scan(keys, now).unwrap();
    }
    assert_eq!((events(&mut keypad), keypad.wake(28)), (vec![], Wake::after(1)));
    for (now, keys) in [(29, A), (100, Keys::NONE), (110, A), (115, Keys::NONE), (135, Keys::NONE)]
    {
        keypad.scan(keys, now).unwrap();
    }
    assert_eq!(
        (events(&mut keypad), keypad.wake(135)),
        (vec![Press('a'), Click('a'), Release('a')], Wake::NEVER)
    );
}

#[test]
fn a_held_key_long_presses_and_repeats_at_the_times_it_asks_for() {
    let (mut keypad, start) = (Keypad::pins(&['x', 'y', 'z', '1', '2', '3', '4']), u32::MAX - 700);
    keypad.scan(Keys::from_pins([false, false, false, false, false, false, true]), start).unwrap();
    let (mut elapsed, mut seen) = (0, Vec::new());
    while seen.len() < 4 {
        elapsed += keypad.wake(start.wrapping_add(elapsed)).ms().unwrap();
        keypad.tick(start.wrapping_add(elapsed)).unwrap();
        seen.push((elapsed, keypad.next_event().unwrap()));
    }
    assert_eq!(
        seen,
        [(20, Press('4')), (620, LongPress('4')), (740, Repeat('4')), (860, Repeat('4'))]
    );
    [200, 400].into_iter().for_each(|now| keypad.scan(Keys::NONE, now).unwrap());
    assert_eq!(events(&mut keypad), [Release('4')]);
}

#[test]
fn the_debounce_and_hold_times_can_be_set() {
    let mut keypad = Keypad::matrix(&MAP).with_debounce_ms(5).with_hold_ms(100, 30);
    let seen_at = |now| {
        keypad.scan(A, now).unwrap();
        keypad.next_event().map(|event| (now, event))
    };
    let seen: Vec<_> = (0..150).filter_map(seen_at).collect();
    assert_eq!(seen, [(5, Press('a')), (105, LongPress('a')), (135, Repeat('a'))]);
}

/// Runs a main loop that reads the chip every 10 ms, for 100 ms.
fn poll(
    chip: &BitmapModel,
    display: &mut Ml9092_04<impl faceplate::bus::BitmapReadBus>,
    request: &mut KeyRequest<faceplate_sim::Pin>,
    keypad: &mut Keypad<'_, char>,
    mut each: impl FnMut(),
) {
    for _ in 0..10 {
        each();
        chip.wait(Duration::from_millis(10));
        if request.is_due().unwrap() {
            keypad.scan(display.read_keys().unwrap(), chip.now_ms()).unwrap();
            keypad.turn(display.read_knob().unwrap().steps(), chip.now_ms()).unwrap();
        }
        keypad.tick(chip.now_ms()).unwrap();
    }
}

#[test]
fn the_ghost_of_three_keys_is_rejected_unless_there_are_diodes() {
    for (keypad, expected) in [
        (Keypad::matrix(&MAP), vec![]),
        (Keypad::matrix(&MAP).with_diodes(), vec![Press('c'), Press('d')]),
    ] {
        let chip = BitmapModel::ml9092_04();
        let (mut display, mut request, mut keypad) =
            (Ml9092_04::new(chip.bus()), KeyRequest::new(chip.key_request()), keypad);
        display.init().unwrap();
        let mut press = |row, column| {
            chip.set_key(row, column, true);
            poll(&chip, &mut display, &mut request, &mut keypad, || ());
            events(&mut keypad)
        };
        assert_eq!(
            [press(0, 0), press(0, 1), press(4, 4), press(1, 0)],
            [vec![Press('a')], vec![Press('b')], vec![], expected]
        );
    }
}

#[test]
fn no_step_of_the_fastest_knob_is_lost() {
    let chip = BitmapModel::ml9092_04();
    let (mut display, mut request, mut keypad) =
        (Ml9092_04::new(chip.bus()), KeyRequest::new(chip.key_request()), Keypad::matrix(&MAP));
    display.init().unwrap();
    poll(&chip, &mut display, &mut request, &mut keypad, || chip.turn(6));
    assert!(
        matches!(events(&mut keypad)[..], [Turn(first), Turn(rest)] if first.steps() + rest.steps() == 60 && rest.accelerated() > 600)
    );
}

#[test]
fn the_knob_accelerates_with_speed_and_not_on_reversing() {
    let mut keypad = Keypad::matrix(&MAP);
    let turns =
        [(1000, 1), (1200, 1), (1280, 1), (1320, 1), (1340, 1), (1345, -1)].map(|(now, steps)| {
            keypad.turn(steps, now).unwrap();
            let Some(Turn(turn)) = keypad.next_event() else { panic!("no turn") };
            turn.accelerated()
        });
    assert_eq!(turns, [1, 1, 2, 4, 8, -1]);
}

#[test]
fn a_full_queue_is_reported_and_catches_up() {
    let mut keypad = Keypad::matrix(&MAP).with_debounce_ms(0);
    let results =
        [A, Keys::NONE, A, Keys::NONE, A, Keys::NONE].map(|keys| keypad.scan(keys, 0).is_ok());
    assert_eq!(results, [true, true, true, true, true, false]);
    assert!(keypad.turn(3, 0).is_err() && keypad.turn(-1, 500).is_err());
    assert!(matches!(events(&mut keypad)[7..], [Click('a'), Turn(turn)] if turn.steps() == 2));
    keypad.tick(500).unwrap();
    assert_eq!(events(&mut keypad), [Release('a')]);
}

#[test]
fn a_cancelled_key_neither_repeats_nor_clicks() {
    let mut keypad = Keypad::pins(&['a']).with_debounce_ms(0);
    keypad.scan(Keys::from_pins([true]), 0).unwrap();
    keypad.cancel();
    keypad.tick(5000).unwrap();
    keypad.scan(Keys::NONE, 6000).unwrap();
    let events = Vec::from_iter(std::iter::from_fn(|| keypad.next_event()));
    assert_eq!(events, [Event::Press('a'), Event::Release('a')]);
}
