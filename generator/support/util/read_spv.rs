extern crate std;

use std::io::{self, ErrorKind::InvalidData};
use std::vec::Vec;

/// Reads a whole SPIR-V module of either byte order, as words for a shader module.
pub fn read_spv<R: io::Read + io::Seek>(source: &mut R) -> io::Result<Vec<u32>> {
    let mut bytes = Vec::new();
    source.rewind()?;
    source.read_to_end(&mut bytes)?;
    let word = match bytes[..] {
        _ if bytes.len() & 3 != 0 => {
            return Err(io::Error::new(InvalidData, "SPIR-V must be whole 4-byte words"))
        }
        [0x03, 0x02, 0x23, 0x07, ..] => u32::from_le_bytes,
        [0x07, 0x23, 0x02, 0x03, ..] => u32::from_be_bytes,
        _ => {
            return Err(io::Error::new(
                InvalidData,
                "the data does not start with SPIR-V's magic number",
            ))
        }
    };
    Ok(bytes.chunks(4).map(|four| word([four[0], four[1], four[2], four[3]])).collect())
}
