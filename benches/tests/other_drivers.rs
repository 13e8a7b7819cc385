//! Checks the ML9040 model with drivers that were written with no knowledge of it.

#[path = "../peers.rs"]
mod peers;

use faceplate_scenes::Scene;
use peers::Screen;

fn greeting() -> [Screen; 1] {
    [Screen { rows: [*b"Hello, world!   ", *b"   second line 2"], ..Screen::default() }]
}

#[test]
fn both_put_the_expected_text_on_the_model() {
    for driver in [peers::lcd1602, peers::hd44780] {
        let model = peers::module();
        driver(&model, &greeting(), &mut || ());
        assert_eq!(model.text(), ["Hello, world!   ", "   second line 2"]);
        model.assert_no_complaints();
    }
}

#[test]
fn lcd1602_driver_shows_the_same_glyphs_as_this_driver() {
    let (screens, _) = peers::record(Scene::Spectrum);
    let (model, mut shown) = (peers::module(), Vec::new());
    peers::lcd1602(&model, &screens, &mut || shown.push(peers::screen_of(&model)));
    assert!(screens.iter().any(|screen| screen.glyphs.iter().flatten().count() > 4));
    assert_eq!(shown, screens);
    model.assert_no_complaints();
}
