//! The picture of the triangle example.

use crate::common::Result;
use crate::draw::canvas::BACKGROUND;
use crate::draw::triangle::{render, SIZE};
use crate::validation::validated;

/// Devices may differ on pixels this close to an edge, in barycentric weight.
const EDGE_MARGIN: f32 = 0.005;

#[test]
#[ignore = "needs a Vulkan driver and the validation layers"]
fn an_off_screen_draw_has_the_right_pixels() -> Result<()> {
    let (pixels, _) = validated(render)?;
    assert_eq!(pixels.len(), (SIZE * SIZE) as usize);

    for (index, pixel) in (0..).zip(pixels) {
        let (column, row) = (index % SIZE, index / SIZE);
        let weights = corner_weights(column, row);
        if weights.iter().any(|&weight| weight < -EDGE_MARGIN) {
            assert_eq!(pixel, BACKGROUND, "at ({column}, {row})");
        } else if weights.iter().all(|&weight| weight > EDGE_MARGIN) {
            let [red, green, blue] = weights.map(|weight| (weight * 255.0).round() as u8);
            let expected = [red, green, blue, 255];
            let close = pixel.iter().zip(expected).all(|(got, want)| got.abs_diff(want) <= 1);
            assert!(close, "{pixel:?} at ({column}, {row}) should be {expected:?}");
        }
    }
    Ok(())
}

/// The weights of the red, green and blue corners of `triangle.vert` at the centre of a pixel.
fn corner_weights(column: u32, row: u32) -> [f32; 3] {
    let [x, y] = [column, row].map(|position| (position as f32 + 0.5) / SIZE as f32 * 2.0 - 1.0);
    let red = (0.75 - y) / 1.5;
    let green = (1.0 - red) / 2.0 + x / 1.5;
    [red, green, 1.0 - red - green]
}
