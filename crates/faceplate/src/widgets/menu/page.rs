//! One level of a menu's tree, as a page.

use faceplate_fonts::icons::Icon;

use super::edit::Edit;
use super::editors::{Shown, Translate};
use super::item::{Entries, Item, Kind};
use super::place::{BACK, MOST_ENTRIES};
use super::rows::{Line, Look, Page, Role, Rows};
use crate::text::TextBuffer;
use crate::widgets::marks;

/// What a menu says on every page.
pub(super) struct Words<S> {
    pub(super) translate: Translate<S>,
    pub(super) back_row: Option<(&'static str, &'static Icon)>,
}

/// A page's settings. Only the text of a value needs them as `&mut`.
pub(super) enum Lent<'a, S> {
    ToCount(&'a S),
    ToDraw(&'a mut S),
}

pub(super) struct Level<'a, S: 'static, E: 'static> {
    pub(super) entries: Entries<S, E>,
    pub(super) words: &'a Words<S>,
    pub(super) edit: Option<&'a Edit<S, E>>,
    pub(super) settings: Lent<'a, S>,
}

impl<S, E: Copy> Level<'_, S, E> {
    pub(super) fn settings(&self) -> &S {
        match &self.settings {
            Lent::ToCount(settings) => settings,
            Lent::ToDraw(settings) => settings,
        }
    }

    #[inline(never)]
    pub(super) fn rows(&mut self) -> Rows<'_> {
        let (len, is_list) = match self.entries {
            Entries::Items(items) => (items.len(), false),
            Entries::List(list) => ((list.len)(self.settings()).min(MOST_ENTRIES), true),
        };
        Rows { len, is_list, has_back_row: self.words.back_row.is_some(), page: self }
    }
}

impl<S, E: Copy> Page for Level<'_, S, E> {
    fn role(&self, index: usize) -> Role {
        match self.entries.items().get(index) {
            Some(item) if !item.is_shown(self.settings()) => Role::Hidden,
            Some(Item { kind: Kind::Heading(_), .. }) => Role::Shown,
            _ => Role::Focusable,
        }
    }

    fn line<'a>(&'a mut self, index: usize, text: &'a mut TextBuffer, line: &mut Line<'a>) {
        let Lent::ToDraw(settings) = &mut self.settings else { return };
        let (translate, mut label) = (self.words.translate, "");
        if let (BACK, Some((back, icon))) = (index, self.words.back_row) {
            (label, line.icon) = (back, Some(icon));
        } else if let Entries::List(list) = self.entries {
            line.label = (list.label)(settings, index, text);
            return;
        } else if let Some(item) = self.entries.items().get(index) {
            let part =
                self.edit.filter(|edit| core::ptr::eq(edit.item, item)).map(|edit| edit.part);
            let field = item.write_value(settings, Shown { text, translate, part });
            (label, line.value) = (item.label, text.as_str());
            match item.kind {
                Kind::Heading(draw) => line.look = Look::Heading(draw),
                // A disabled item has a value.
                Kind::Opens(_) if line.value.is_empty() => line.mark = Some(&marks::OPENS),
                _ if part.is_some() => {
                    line.look = Look::Edited(field.unwrap_or(0..line.value.len()))
                }
                _ => {}
            }
        }
        line.label = translate(settings, label);
    }
}
