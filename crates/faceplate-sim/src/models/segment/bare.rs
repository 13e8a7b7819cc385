//! Segment glass with no particular chip behind it.

use embassy_futures::{block_on, yield_now};
use faceplate::segment::{AsyncController, Bit, Changes, Controller, Glass};

use super::etching::{Etched, Etching};
use crate::bench::Bench;
use crate::board::{Board, Chip, Logic, Upset};
use crate::face::Face;
use crate::hal::Fault;
use crate::model::Model;
use crate::picture::Picture;

/// Segment glass for a controller that has no model. It has no pins, and is itself a
/// [`Controller`], blocking and async, on which each changed SEG counts as one bus operation.
///
/// ```
/// use faceplate::segment::{Bit, Driver, Options, chip::Other};
/// use faceplate_sim::GlassModel;
///
/// let glass = GlassModel::bare(3, 2);
/// let mut display = Driver::with_options(glass.clone(), Options::<Other<3>>::new().commons::<2>());
/// display.set_bit(Bit::new(2, 3), true)?;
/// display.init()?;
/// assert_eq!(glass.picture().to_string(), "...\n..#\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub type GlassModel = Model<BareGlass>;

/// Glass with no chip: see [`GlassModel`].
#[derive(Debug)]
pub struct BareGlass {
    /// A byte for each SEG, with COM1 in bit 0.
    segs: Vec<u8>,
    commons: u8,
    etching: Etching,
}

impl Model<BareGlass> {
    /// Glass on so many SEGs and commons. It starts unlit.
    ///
    /// # Panics
    ///
    /// Unless there are 1 to 1280 SEGs and 1 to 8 commons.
    #[track_caller]
    pub fn bare(segs: u16, commons: u8) -> Self {
        assert!(
            matches!((segs, commons), (1..=1280, 1..=8)),
            "glass has 1 to 1280 SEGs and 1 to 8 commons"
        );
        let (segs, etching) = (vec![0; segs.into()], Etching::default());
        Self::on(Board::new(|_| BareGlass { segs, commons, etching }))
    }

    /// Lights a bit or puts it out, as your own model of a controller would. One that the glass
    /// lacks cannot be lit: that is a complaint.
    pub fn set_bit(&self, bit: Bit, lit: bool) {
        let board = &mut *self.board();
        let driven = (1..=board.chip.commons).contains(&bit.com());
        match board.chip.segs.get_mut(usize::from(bit.seg()).wrapping_sub(1)).filter(|_| driven) {
            Some(seg) => *seg = *seg & !(1 << (bit.com() - 1)) | u8::from(lit) << (bit.com() - 1),
            None if lit => board.bench.complain(format_args!("the glass has no {bit}")),
            None => {}
        }
    }
}

impl Etched for BareGlass {
    fn fit(&mut self, glass: &Glass<'_>) {
        self.etching = Etching::of(glass);
    }
}

impl Controller for Model<BareGlass> {
    type Error = Fault;

    fn write(&mut self, changes: Changes<'_>) -> Result<(), Fault> {
        block_on(AsyncController::write(self, changes))
    }
}

impl AsyncController for Model<BareGlass> {
    type Error = Fault;

    async fn write(&mut self, changes: Changes<'_>) -> Result<(), Fault> {
        for (seg, commons) in changes.segs() {
            yield_now().await;
            if self.board().operation_fails() {
                return Err(Fault::Injected);
            }
            (0..8).for_each(|com| self.set_bit(Bit::new(com + 1, seg), commons >> com & 1 != 0));
        }
        Ok(())
    }
}

impl Chip for BareGlass {}

impl Logic for BareGlass {
    fn lines(&self) -> &'static [(&'static str, bool)] {
        &[]
    }

    fn edge(&mut self, _: usize, _: bool, _: &mut Bench) {}

    fn output(&self, _: usize) -> Option<bool> {
        None
    }

    /// With no chip to tell the kinds apart, each is the worst.
    fn upset(&mut self, _: Upset, bench: &mut Bench) {
        bench.noise.fill(&mut self.segs);
    }

    fn picture(&self) -> Picture {
        Picture::from_fn(self.segs.len(), self.commons.into(), |x, y| self.segs[x] >> y & 1 != 0)
    }

    fn face(&self, _: u64) -> Face {
        self.etching.face(&self.picture())
    }
}
