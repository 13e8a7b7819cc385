//! The levels on an LC75823's pins, against frames worked out from the facts in the manual.

use std::cell::RefCell;
use std::rc::Rc;

use embassy_futures::{block_on, yield_now};
use embedded_hal::{delay::DelayNs, digital, spi};
use faceplate::Error;
use faceplate::segment::chip::Other;
use faceplate::segment::lc75823::{self, Lc75823, OPTIONS, Pins};
use faceplate::segment::{Bit, Driver, Options};
use faceplate_sim::Fault;

use crate::support::drop_after;

const CE: usize = 0;
const CL: usize = 1;
const DI: usize = 2;

/// A logic analyser on the three wires.
#[derive(Default)]
struct Trace {
    levels: [bool; 3],
    changed_at: [u64; 3],
    now: u64,
    /// DI at each rise of CL, with `[` where CE rises and `]` where it falls.
    text: String,
    /// From an edge of CE or DI to a rise of CL, and from an edge of CL to one of CE or CL.
    shortest_ns: Option<u64>,
    /// What an SPI bus has been given and has not yet sent.
    queued: Vec<u8>,
    fails_after: Option<usize>,
}

impl Trace {
    fn set(&mut self, wire: usize, level: bool) {
        if std::mem::replace(&mut self.levels[wire], level) == level {
            return;
        }
        let since = match (wire, level) {
            (CL, true) => self.changed_at.into_iter().max(),
            (DI, _) => None,
            _ => Some(self.changed_at[CL]),
        };
        let waited = since.map(|since| self.now - since);
        self.shortest_ns = self.shortest_ns.into_iter().chain(waited).min();
        self.changed_at[wire] = self.now;
        match (wire, level) {
            (CE, _) => self.text.push(if level { '[' } else { ']' }),
            (CL, true) => self.text.push(if self.levels[DI] { '1' } else { '0' }),
            _ => {}
        }
    }

    fn operate(&mut self) -> Result<(), Fault> {
        let fails = self.fails_after == Some(0);
        self.fails_after = self.fails_after.and_then(|left| left.checked_sub(1));
        if fails { Err(Fault::Injected) } else { Ok(()) }
    }
}

/// A pin, the SPI bus or the delay.
#[derive(Clone, Default)]
struct Probe(Rc<RefCell<Trace>>, usize);

impl Probe {
    fn on_pins(&self) -> Lc75823<Pins<Self, Self>, Self, Self> {
        let pin = |wire| Self(self.0.clone(), wire);
        Lc75823::new(Pins::new(pin(CL), pin(DI)), pin(CE), self.clone())
    }

    fn on_spi(&self) -> Lc75823<Self, Self, Self> {
        Lc75823::new(self.clone(), Self(self.0.clone(), CE), self.clone())
    }

    fn take(&self) -> String {
        std::mem::take(&mut self.0.borrow_mut().text)
    }
}

impl digital::ErrorType for Probe {
    type Error = Fault;
}

impl digital::OutputPin for Probe {
    fn set_low(&mut self) -> Result<(), Fault> {
        self.set_state(false.into())
    }

    fn set_high(&mut self) -> Result<(), Fault> {
        self.set_state(true.into())
    }

    fn set_state(&mut self, state: digital::PinState) -> Result<(), Fault> {
        let trace = &mut *self.0.borrow_mut();
        trace.operate().map(|()| trace.set(self.1, state.into()))
    }
}

impl DelayNs for Probe {
    fn delay_ns(&mut self, ns: u32) {
        self.0.borrow_mut().now += u64::from(ns);
    }
}

impl embedded_hal_async::delay::DelayNs for Probe {
    async fn delay_ns(&mut self, ns: u32) {
        yield_now().await;
        DelayNs::delay_ns(self, ns);
    }
}

impl spi::ErrorType for Probe {
    type Error = Fault;
}

/// Mode 0 at 250 kHz. As the trait allows, `write` returns before anything is on the wires.
macro_rules! spi_bus {
    ($bus:path $(, $async:tt)?) => {
        impl $bus for Probe {
            $($async)? fn write(&mut self, bytes: &[u8]) -> Result<(), Fault> {
                let trace = &mut *self.0.borrow_mut();
                trace.operate().map(|()| trace.queued.extend(bytes))
            }

            $($async)? fn flush(&mut self) -> Result<(), Fault> {
                let trace = &mut *self.0.borrow_mut();
                let bytes = std::mem::take(&mut trace.queued);
                trace.operate()?;
                for at in 0..8 * bytes.len() {
                    trace.set(DI, bytes[at / 8] << (at % 8) & 0x80 != 0);
                    for level in [true, false] {
                        trace.now += 2000;
                        trace.set(CL, level);
                    }
                }
                Ok(())
            }

            $($async)? fn read(&mut self, _: &mut [u8]) -> Result<(), Fault> {
                panic!("the chip has no output")
            }

            $($async)? fn transfer(&mut self, _: &mut [u8], _: &[u8]) -> Result<(), Fault> {
                panic!("the chip has no output")
            }

            $($async)? fn transfer_in_place(&mut self, _: &mut [u8]) -> Result<(), Fault> {
                panic!("the chip has no output")
            }
        }
    };
}
spi_bus!(spi::SpiBus);
spi_bus!(embedded_hal_async::spi::SpiBus, async);

/// 41H from its lowest bit, and with CE high D1 to D156, then DR, SC, BU and a spare bit.
fn frame(lit: &[usize], settings: &str) -> String {
    let data: String = (1..=156).map(|d| if lit.contains(&d) { '1' } else { '0' }).collect();
    format!("10000010[{data}{settings}]")
}

/// Runs a test on both sorts of wires, blocking and async.
macro_rules! on_every_port {
    (|$probe:ident, $chip:ident, $flush:ident| $test:block) => {
        on_every_port!(@ $probe $chip $flush $test on_pins);
        on_every_port!(@ $probe $chip $flush $test on_spi);
    };
    (@ $probe:ident $chip:ident $flush:ident $test:block $wires:ident) => {
        for is_async in [false, true] {
            let $probe = Probe::default();
            let $chip = || $probe.$wires();
            let $flush = |display: &mut Driver<'_, Other<52>, _>| {
                // Names the type of the controller.
                let _: [&_; 2] = [display.controller_mut(), &$chip()];
                if is_async { block_on(display.flush_async()) } else { display.flush() }
            };
            $test
        }
    };
}

#[test]
fn bits_run_down_the_commons_of_each_seg() {
    on_every_port!(|probe, chip, flush| {
        let mut display = Driver::with_options(chip(), OPTIONS);
        for (com, seg) in [(1, 1), (3, 1), (1, 2), (3, 9), (2, 17), (3, 52)] {
            display.set_bit(Bit::new(com, seg), true).unwrap();
        }
        flush(&mut display).unwrap();
        assert_eq!(probe.take(), frame(&[1, 3, 4, 27, 50, 156], "0000"));
        flush(&mut display).unwrap();
        assert_eq!(probe.take(), "");
        display.set_bit(Bit::new(3, 1), false).unwrap();
        flush(&mut display).unwrap();
        assert_eq!(probe.take(), frame(&[1, 4, 27, 50, 156], "0000"));
        let trace = probe.0.borrow();
        assert_eq!((trace.levels[CL], trace.shortest_ns), (false, Some(2000)));
    });
}

#[test]
fn each_setting_has_its_bit_and_goes_with_the_next_flush() {
    on_every_port!(|probe, chip, flush| {
        let mut display = Driver::with_options(chip().with_third_bias(), OPTIONS);
        display.set_bit(Bit::new(2, 1), true).unwrap();
        for (on, standby, expected) in [
            (true, false, frame(&[2], "1000")),
            (false, false, frame(&[], "1100")),
            (true, true, frame(&[2], "1010")),
            (true, true, String::new()),
            (true, false, frame(&[2], "1000")),
        ] {
            display.set_display_on(on);
            display.set_standby(standby);
            flush(&mut display).unwrap();
            assert_eq!(probe.take(), expected);
        }
    });
}

#[test]
fn a_failure_at_any_point_is_reported_and_repaired() {
    on_every_port!(|probe, chip, flush| {
        let mut display = Driver::with_options(chip(), OPTIONS);
        for after in 0.. {
            display.set_bit(Bit::new(1, 1), true).unwrap();
            probe.0.borrow_mut().fails_after = Some(after);
            let outcome = flush(&mut display);
            if probe.0.borrow_mut().fails_after.take().is_some() {
                assert!(outcome.is_ok() && after > 6);
                break;
            }
            assert!(outcome.is_err());
            display.set_bit(Bit::new(1, 1), false).unwrap();
            flush(&mut display).unwrap();
            assert!(probe.take().ends_with(&frame(&[], "0000")), "after {after}");
        }
    });
}

#[test]
fn a_dropped_flush_is_repaired() {
    let probe = Probe::default();
    let mut display = Driver::with_options(probe.on_pins(), OPTIONS);
    for polls in [1, 10, 18, 200, 338] {
        display.set_all_bits(true);
        assert!(!drop_after(polls, display.flush_async()));
        display.set_all_bits(false);
        block_on(display.flush_async()).unwrap();
        assert!(probe.take().ends_with(&frame(&[], "0000")));
    }
}

#[test]
fn the_clock_can_be_slowed() {
    let probe = Probe::default();
    Driver::with_options(probe.on_pins().with_half_period_ns(9000), OPTIONS).init().unwrap();
    assert_eq!(probe.0.borrow().shortest_ns, Some(9000));
}

#[test]
fn options_with_outputs_that_the_chip_lacks_are_refused() {
    let probe = Probe::default();
    let four_commons = Driver::<Other<52>, _>::new(probe.on_spi()).init();
    let wide = Options::<Other<53>>::new().commons::<3>();
    let too_wide = Driver::with_options(probe.on_spi(), wide).init();
    assert_eq!([four_commons, too_wide], [Err(Error::Bus(lc75823::Error::TooManyOutputs)); 2]);
    assert_eq!(probe.take(), "");
}
