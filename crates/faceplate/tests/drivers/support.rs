use std::future::Future;
use std::pin::pin;

use embassy_futures::poll_once;
use faceplate_sim::{Chip, Model, Picture, Upset};
use proptest::test_runner::{Config, RngSeed};

/// The faults that each model's healing is tested with.
pub const UPSETS: u64 = 10_000;

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

pub fn art(rows: &[&str]) -> Picture {
    Picture::from_fn(rows[0].len(), rows.len(), |x, y| rows[y].as_bytes()[x] == b'#')
}

/// The transfers that `work` causes, as the lines that `wire` prints.
pub fn wire<C: Chip, T>(chip: &Model<C>, work: impl FnOnce() -> T) -> Vec<String> {
    chip.record_transfers();
    chip.take_transfers();
    work();
    chip.take_transfers().iter().map(ToString::to_string).collect()
}

/// Runs `work` with a failure due after so many bus operations, and checks that it is reported if
/// and only if it happened. What the chip makes of a broken transfer is no fault of the driver's.
pub fn with_failure<C: Chip, T>(
    chip: &Model<C>,
    after: u64,
    work: impl FnOnce() -> Result<T, faceplate::Error<faceplate_sim::Fault>>,
) -> bool {
    chip.fail_after(after);
    let failed = work()
        .err()
        .inspect(|error| assert_eq!(*error, faceplate::Error::Bus(faceplate_sim::Fault::Injected)))
        .is_some();
    assert_eq!(chip.cancel_failure(), !failed, "a failure was swallowed or made up");
    if failed {
        chip.take_complaints();
    }
    failed
}

/// Polls a future so many times and drops it. Returns whether it had finished.
pub fn drop_after(polls: usize, future: impl Future) -> bool {
    let mut future = pin!(future);
    (0..polls).any(|_| poll_once(future.as_mut()).is_ready())
}

/// Upsets the chip in one to three ways, as `seed` decides.
pub fn upset<C: Chip>(chip: &Model<C>, seed: u64) {
    let mut random = fastrand::Rng::with_seed(seed);
    for _ in 0..random.usize(1..=3) {
        chip.upset(random.choice(Upset::ALL).copied().unwrap(), random.u64(..));
    }
}
