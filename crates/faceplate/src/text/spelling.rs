use faceplate_fonts::plain;
use heapless::Vec;

/// The glyphs that show `character` in a font of which `has` tells: the character itself or its
/// plain spelling, or else `placeholder`.
pub(crate) fn spell(
    character: char,
    placeholder: char,
    has: &dyn Fn(char) -> bool,
) -> Vec<char, 4> {
    let mut glyphs = Vec::new();
    // `plain` gives at most four, and the other pushes are into an empty vector.
    if has(character) {
        let _ = glyphs.push(character);
    } else if !plain(character).all(|c| has(c) && glyphs.push(c).is_ok()) || glyphs.is_empty() {
        glyphs.clear();
        let _ = glyphs.push(placeholder);
    }
    glyphs
}
