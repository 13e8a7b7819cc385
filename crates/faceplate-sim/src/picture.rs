use std::fmt;

/// The dots that a model shows. It prints as text art, with `#` for lit and `.` for unlit.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Picture {
    width: usize,
    dots: Vec<bool>,
}

impl Picture {
    /// A picture in which `lit(x, y)` decides each dot, for comparing with a model's.
    pub fn from_fn(width: usize, height: usize, mut lit: impl FnMut(usize, usize) -> bool) -> Self {
        Self { width, dots: (0..width * height).map(|at| lit(at % width, at / width)).collect() }
    }

    /// Dots across.
    pub fn width(&self) -> usize {
        self.width
    }

    /// Dots down.
    pub fn height(&self) -> usize {
        self.dots.len().checked_div(self.width).unwrap_or(0)
    }

    /// Whether a dot is lit. One outside the picture is not.
    pub fn is_lit(&self, x: usize, y: usize) -> bool {
        x < self.width && y < self.height() && self.dots[y * self.width + x]
    }

    /// The part of `width` x `height` dots from `x` and `y`.
    #[must_use]
    pub fn cropped(&self, x: usize, y: usize, width: usize, height: usize) -> Self {
        Self::from_fn(width, height, |across, down| self.is_lit(x + across, y + down))
    }
}

impl fmt::Display for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for row in self.dots.chunks(self.width.max(1)) {
            writeln!(
                f,
                "{}",
                row.iter().map(|&lit| if lit { '#' } else { '.' }).collect::<String>()
            )?;
        }
        Ok(())
    }
}

impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}
