//! The car stereo under arbitrary handling, and the generated glasses against their files.

use faceplate::character::Ml9040;
use faceplate::input::{Event, Turn};
use faceplate::segment::Glass;
use faceplate_examples::{head_unit, radio};
use faceplate_glass::Description;
use faceplate_stereo::{Button, Fitted, KEY_MAP, LOUDEST, Stereo};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

fn event() -> impl Strategy<Value = Event<Button>> {
    let button = prop_oneof![prop::sample::select(KEY_MAP.as_flattened()), Just(Button::Menu)];
    let kinds = prop::sample::select(vec![
        Event::Press as fn(_) -> _,
        Event::Press,
        Event::Click,
        Event::LongPress,
        Event::Repeat,
    ]);
    prop_oneof![3 => (kinds, button).prop_map(|(kind, button)| kind(button)), 1 => (-50..50i16).prop_map(|steps| Event::Turn(Turn::new(steps)))]
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn no_keys_and_times_take_it_out_of_range(mut now: u32, steps in prop::collection::vec((event(), prop_oneof![20 => 0..3000u32, 1 => any::<u32>()]), 0..150)) {
        let (mut stereo, mut display) = (Stereo::new(Fitted { dimmer: true, contrast: true }, now), Ml9040::<_, 16, 2>::new(()));
        for (event, elapsed) in steps {
            stereo.handle(event, now);
            now = now.wrapping_add(elapsed);
            let (wake, shown) = (stereo.draw(&mut display, now).unwrap(), stereo.indicators());
            prop_assert!(wake.ms().is_some_and(|ms| (1..=60_000).contains(&ms)));
            prop_assert!(shown.volume <= LOUDEST && shown.contrast < 16 && shown.time.0 < 24 && shown.time.1 < 60);
        }
    }
}

#[test]
fn the_generated_constants_are_the_glass_that_the_files_describe() {
    let segments = |glass: &Glass<'_>| {
        let mut all = Vec::new();
        glass.for_each_segment(|segment| all.push(format!("{segment:?}")));
        all
    };
    for (name, generated) in [("radio", radio::GLASS), ("head_unit", head_unit::GLASS)] {
        let path = format!("{}/glass/{name}", env!("CARGO_MANIFEST_DIR"));
        let description = Description::load(format!("{path}.toml"), format!("{path}.csv")).unwrap();
        assert_eq!(description.with_glass(segments), segments(&generated));
    }
}
