use core::fmt;

/// A crossing of a common and a segment line, both counted from 1 as on the datasheet.
///
/// ```
/// assert_eq!(faceplate::segment::Bit::new(2, 17).to_string(), "COM2 SEG17");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Bit {
    seg: u16,
    com: u8,
    shared: bool,
}

impl Bit {
    /// For a stroke or dot that the glass lacks.
    pub const NONE: Self = Self::new(0, 0);

    /// In a cascade, SEG numbers run on from chip to chip: 161 is the second chip's SEG1.
    pub const fn new(com: u8, seg: u16) -> Self {
        Self { seg, com, shared: false }
    }

    /// Declares that several segments are on this bit on purpose. Each of them must say so.
    #[must_use]
    pub const fn shared(self) -> Self {
        Self { shared: true, ..self }
    }

    /// The common.
    pub const fn com(self) -> u8 {
        self.com
    }

    /// The segment line.
    pub const fn seg(self) -> u16 {
        self.seg
    }

    pub(super) const fn is_shared(self) -> bool {
        self.shared
    }
}

impl fmt::Display for Bit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "COM{} SEG{}", self.com, self.seg)
    }
}
