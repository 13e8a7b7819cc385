//! The manual's pictures show what today's code draws.

use faceplate_examples::pictures;
use faceplate_examples::sheet::Image;

#[test]
fn no_picture_is_stale_missing_or_left_over() {
    let pictures = pictures::all().unwrap();
    let stale = Vec::from_iter(
        pictures
            .iter()
            .filter(|(file, image)| !Image::load_png(file).is_ok_and(|kept| kept == *image))
            .map(|(file, _)| file.file_name().unwrap()),
    );
    assert!(stale.is_empty(), "run `cargo run --example gallery manual`, and look at {stale:?}");

    for entry in pictures::folder().read_dir().unwrap() {
        let kept = entry.unwrap().path();
        let is_made = pictures.iter().any(|(file, _)| *file == kept);
        assert!(is_made || kept.extension() != Some("png".as_ref()), "no scene makes {kept:?}");
    }
}
