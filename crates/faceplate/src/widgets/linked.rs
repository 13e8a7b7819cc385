//! How a program comes to link only the code that it names.

use core::fmt;
use core::ops::Deref;

/// A `T` that is used only as the trait object `D`. Nothing but the cast refers to `T`'s code, so a
/// program that never calls [`new`](Self::new) for it has none. Unlike a `&'static D`, it can be made
/// in a `const fn` from that function's arguments.
// With the cast first, the variants of an enum that are all linked share the code that unpacks them.
#[repr(C)]
pub(super) struct Linked<T, D: ?Sized> {
    cast: fn(&T) -> &D,
    pub(super) value: T,
}

impl<T, D: ?Sized> Linked<T, D> {
    /// `cast` is always `|value| value`, which only the caller knows to be allowed.
    pub(super) const fn new(value: T, cast: fn(&T) -> &D) -> Self {
        Self { cast, value }
    }
}

impl<T, D: ?Sized> Deref for Linked<T, D> {
    type Target = D;

    fn deref(&self) -> &D {
        (self.cast)(&self.value)
    }
}

impl<T: Copy, D: ?Sized> Copy for Linked<T, D> {}

impl<T: Copy, D: ?Sized> Clone for Linked<T, D> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: fmt::Debug, D: ?Sized> fmt::Debug for Linked<T, D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}
