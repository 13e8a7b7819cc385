use super::editor::{ValueText, push_word};
use super::scale::{Scale, nearest_i32};
use super::{Draft, Setting};
use crate::input::Turn;
use crate::sealed::Sealed;
use crate::text::TextBuffer;

/// An integer that [`Item::number`](crate::widgets::Item::number) can edit: one of 8, 16 or 32 bits.
pub trait NumberField: Sealed {
    #[doc(hidden)]
    fn get(&self) -> i64;
    /// The bits of the nearest value that the type has.
    #[doc(hidden)]
    fn nearest_bits(&self, value: i64) -> i32;
    #[doc(hidden)]
    fn set_bits(&mut self, bits: i32);
}

macro_rules! number_fields {
    ($($integer:ty),*) => {$(
        impl Sealed for $integer {}

        impl NumberField for $integer {
            fn get(&self) -> i64 {
                (*self).into()
            }

            fn nearest_bits(&self, value: i64) -> i32 {
                Self::try_from(value).unwrap_or(if value < 0 { Self::MIN } else { Self::MAX }) as i32
            }

            fn set_bits(&mut self, bits: i32) {
                *self = bits as Self;
            }
        }
    )*};
}

number_fields!(i8, u8, i16, u16, i32, u32);

pub(crate) type WriteNumber<S> = fn(&S, i32, &mut TextBuffer);

/// A number in a field.
pub(crate) struct Field<S> {
    pub(crate) field: fn(&mut S) -> &mut dyn NumberField,
    pub(crate) scale: &'static Scale,
    pub(crate) write: Option<WriteNumber<S>>,
}

impl<S> Setting<S> for Field<S> {
    fn ends_at(&self, _: &mut S, part: usize) -> bool {
        self.scale.ends_at(part)
    }

    fn get(&self, settings: &mut S, _: usize) -> i32 {
        (self.field)(settings).get() as i32
    }

    fn set(&self, settings: &mut S, _: usize, bits: i32) {
        (self.field)(settings).set_bits(bits);
    }

    fn turn(&self, settings: &mut S, part: usize, turn: Turn, draft: &mut Draft) {
        let field = (self.field)(settings);
        let turned = self.scale.part_turned(field.get(), part, turn);
        draft.wanted = field.nearest_bits(turned);
        field.set_bits(draft.wanted);
    }

    fn is_valid(&self, settings: &mut S, _: &Draft) -> bool {
        self.scale.offset((self.field)(settings).get()).is_ok()
    }

    fn follow(&self, _: &mut S, _: usize, stored: i32, draft: &mut Draft) {
        self.scale.follow(stored, draft);
    }

    fn write(&self, settings: &mut S, text: &mut ValueText<'_, S>) {
        write((self.field)(settings).get(), self.scale, self.write, settings, text);
    }
}

/// A number behind a getter and a setter.
pub(crate) struct Functions<S> {
    pub(crate) get: fn(&S) -> i32,
    pub(crate) set: fn(&mut S, i32),
    pub(crate) scale: fn(&S) -> Scale,
    pub(crate) write: Option<WriteNumber<S>>,
}

impl<S> Setting<S> for Functions<S> {
    fn ends_at(&self, settings: &mut S, part: usize) -> bool {
        (self.scale)(settings).ends_at(part)
    }

    fn get(&self, settings: &mut S, _: usize) -> i32 {
        (self.get)(settings)
    }

    fn set(&self, settings: &mut S, _: usize, number: i32) {
        (self.set)(settings, number);
    }

    fn turn(&self, settings: &mut S, part: usize, turn: Turn, draft: &mut Draft) {
        let stored = (self.get)(settings);
        let turned = (self.scale)(settings).part_turned(stored.into(), part, turn);
        draft.wanted = nearest_i32(turned);
        // A setter may be slow.
        if draft.wanted != stored {
            (self.set)(settings, draft.wanted);
        }
    }

    fn is_valid(&self, settings: &mut S, _: &Draft) -> bool {
        (self.scale)(settings).offset((self.get)(settings).into()).is_ok()
    }

    fn follow(&self, settings: &mut S, _: usize, stored: i32, draft: &mut Draft) {
        (self.scale)(settings).follow(stored, draft);
    }

    fn write(&self, settings: &mut S, text: &mut ValueText<'_, S>) {
        write((self.get)(settings).into(), &(self.scale)(settings), self.write, settings, text);
    }
}

/// A number that is being edited is written as it would be confirmed.
fn write<S>(
    stored: i64,
    scale: &Scale,
    own: Option<WriteNumber<S>>,
    settings: &S,
    text: &mut ValueText<'_, S>,
) {
    let value = if text.edited.is_some() { scale.nearest(stored) } else { stored };
    let translate = text.translate;
    match own {
        Some(write) => write(settings, nearest_i32(value), text.buffer),
        None => scale.write_words(value, text.buffer, |text, word| {
            push_word(text, word, translate, settings)
        }),
    }
    if let Some((time, part)) = scale.time.zip(text.edited()) {
        text.marked = time.bytes_of(text.buffer.as_str(), part);
    }
}
