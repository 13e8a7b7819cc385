//! One level of a menu's tree, as a page.

use super::editors::{Shown, Translate};
use super::item::{Item, Kind};
use super::list::List;
use super::rows::{Line, Page, Role};
use crate::text::TextBuffer;

pub(super) enum Entries<S: 'static, E: 'static> {
    Items(&'static [Item<S, E>]),
    List(&'static List<S, E>),
}

impl<S, E> Clone for Entries<S, E> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S, E> Copy for Entries<S, E> {}

impl<S, E: Copy> Entries<S, E> {
    pub(super) fn items(self) -> &'static [Item<S, E>] {
        if let Self::Items(items) = self { items } else { &[] }
    }

    /// The pages along `path` with the items that open them, for as long as it leads anywhere.
    pub(super) fn along(self, path: &[usize]) -> impl Iterator<Item = (&'static Item<S, E>, Self)> {
        path.iter().scan(self, |entries, &index| {
            let opener = entries.items().get(index)?;
            *entries = opener.entries()?;
            Some((opener, *entries))
        })
    }
}

/// What a menu says on every page.
pub(super) struct Words<S> {
    pub(super) translate: Translate<S>,
    pub(super) title: Option<&'static str>,
    pub(super) back_row: Option<&'static str>,
}

impl<S> Clone for Words<S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S> Copy for Words<S> {}

/// A page's settings. Only the text of a value needs them as `&mut`.
pub(super) enum Lent<'a, S> {
    ToCount(&'a S),
    ToDraw(&'a mut S),
}

pub(super) struct Level<'a, S: 'static, E: 'static> {
    pub(super) entries: Entries<S, E>,
    pub(super) words: Words<S>,
    /// The item that is being edited, and which part of its value.
    pub(super) edit: Option<(&'static Item<S, E>, usize)>,
    pub(super) settings: Lent<'a, S>,
}

impl<S, E: Copy> Level<'_, S, E> {
    fn settings(&self) -> &S {
        match &self.settings {
            Lent::ToCount(settings) => settings,
            Lent::ToDraw(settings) => settings,
        }
    }

    fn word(&self, word: &'static str) -> &str {
        (self.words.translate)(self.settings(), word)
    }
}

impl<S, E: Copy> Page for Level<'_, S, E> {
    fn len(&mut self) -> usize {
        match self.entries {
            Entries::Items(items) => items.len(),
            Entries::List(list) => (list.len)(self.settings()),
        }
    }

    fn role(&self, index: usize) -> Option<Role> {
        let Entries::Items(items) = self.entries else { return None };
        Some(match items.get(index).filter(|item| item.is_shown(self.settings())) {
            None => Role::Hidden,
            Some(Item { kind: Kind::Heading, .. }) => Role::Shown,
            Some(_) => Role::Focusable,
        })
    }

    fn title<'a>(&'a mut self, _: &'a mut TextBuffer) -> Option<&'a str> {
        Some(self.word(self.words.title?))
    }

    fn back_row(&self) -> Option<&str> {
        Some(self.word(self.words.back_row?))
    }

    fn line<'a>(&'a mut self, index: usize, text: &'a mut TextBuffer) -> Line<'a> {
        if let Entries::List(list) = self.entries {
            return Line::plain((list.label)(self.settings(), index, text));
        }
        let (Some(item), Lent::ToDraw(settings)) =
            (self.entries.items().get(index), &mut self.settings)
        else {
            return Line::default();
        };
        let part =
            self.edit.filter(|&(edited, _)| core::ptr::eq(edited, item)).map(|(_, part)| part);
        let (usable, translate) = (item.is_usable(settings), self.words.translate);
        let field = item.write_value(settings, Shown { text, translate, part });
        let value = text.as_str();
        Line {
            value,
            opens: usable && item.entries().is_some(),
            is_heading: matches!(item.kind, Kind::Heading),
            edited: part.map(|_| field.unwrap_or(0..value.len())),
            ..Line::plain(self.word(item.label))
        }
    }
}
