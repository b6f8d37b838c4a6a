//! The dispatch of the compute example.

use crate::common::Result;
use crate::square::square_all;
use crate::validation::validated;

#[test]
#[ignore = "needs a Vulkan driver and the validation layers"]
fn a_dispatch_is_read_back() -> Result<()> {
    // Several groups, the last of them partly filled, and a number that needs all 32 bits.
    let numbers: Vec<u32> = (2..200).chain([0xffff]).collect();
    let squares = validated(|vulkan| square_all(vulkan, &numbers))?;
    assert_eq!(squares, numbers.iter().map(|number| number * number).collect::<Vec<_>>());
    Ok(())
}
