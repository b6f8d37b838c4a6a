//! Where pointers and `usize` have 32 bits, and most handles still have 64.

use crate::cross::cargo_for;
use crate::support::{assert_contains, root, Run};

#[test]
#[ignore = "a sweep that builds std for i686; see docs/development.md"]
fn sweep_the_fake_driver_on_32_bit_x86() {
    let mut cargo = cargo_for("i686-unknown-linux-gnu", "std", "test", root());
    cargo.env("CARGO_TARGET_I686_UNKNOWN_LINUX_GNU_LINKER", "i686-linux-gnu-gcc");
    let report = Run::of(cargo.args(["--test", "fake_driver"])).success();
    println!("{report}");
    assert_contains(&report, &["test slices::", "test lists::", "; 0 failed;"]);
}
