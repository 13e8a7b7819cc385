use faceplate::widgets::Choice;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Language {
    English,
    German,
}

impl Choice for Language {
    const OPTIONS: &[(Self, &str)] = &[(Self::English, "English"), (Self::German, "Deutsch")];
}

impl Language {
    /// The English word is the key, and stands where a language has no other.
    pub(crate) fn word(self, english: &'static str) -> &'static str {
        let words = match self {
            Self::English => &[],
            Self::German => GERMAN,
        };
        words.iter().find(|&&(key, _)| key == english).map_or(english, |&(_, word)| word)
    }
}

const GERMAN: &[(&str, &str)] = &[
    ("Albums", "Alben"),
    ("All tracks", "Alle Titel"),
    ("Back", "Zurück"),
    ("Bass", "Bässe"),
    ("Contrast", "Kontrast"),
    ("Done", "Fertig"),
    ("Flat", "Linear"),
    ("Language", "Sprache"),
    ("No", "Nein"),
    ("Off", "Aus"),
    ("On", "Ein"),
    ("Reset sound?", "Klang zurücksetzen?"),
    ("Reset", "Zurücksetzen"),
    ("saved", "gespeichert"),
    ("Sound", "Klang"),
    ("Speakers", "Lautsprecher"),
    ("Stations", "Sender"),
    ("Time", "Zeit"),
    ("Tone", "Ton"),
    ("Treble", "Höhen"),
    ("Tuner", "Radio"),
    ("Volume", "Lautstärke"),
    ("Yes", "Ja"),
];
