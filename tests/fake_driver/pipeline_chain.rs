//! `VK_AMD_rasterization_order`, which no driver without a GPU has, as a driver would read it.

use crate::driver::{handle, notes};
use vk_bindings::{vk, Device};

/// Reads the chain by the C header's numbers, so that the bindings do not vouch for themselves.
unsafe extern "system" fn create(
    _: vk::Device,
    _: vk::PipelineCache,
    count: u32,
    infos: *const vk::GraphicsPipelineCreateInfo<'_>,
    _: *const vk::AllocationCallbacks<'_>,
    _: *mut vk::Pipeline,
) -> vk::Result {
    #[repr(C)]
    struct Link {
        s_type: i32,
        next: *const Link,
        first_member: i32,
    }
    for place in 0..count as usize {
        let mut order = None;
        let mut link = (*(*infos.add(place)).p_rasterization_state).p_next.cast::<Link>();
        while let Some(structure) = link.as_ref() {
            if structure.s_type == 1_000_018_000 {
                order = Some(structure.first_member);
            }
            link = structure.next;
        }
        note!("{order:?}");
    }
    vk::Result::SUCCESS
}

#[test]
fn the_driver_finds_the_rasterization_order_in_the_chain() {
    type Order<'a> = vk::PipelineRasterizationStateRasterizationOrderAMD<'a>;
    let device = load!(Device, PFN_vkCreateGraphicsPipelines: create);
    let mut relaxed = Order::default().rasterization_order(vk::RasterizationOrderAMD::RELAXED);
    let mut strict = Order::default().rasterization_order(vk::RasterizationOrderAMD::STRICT);
    let mut other = vk::PipelineRasterizationDepthClipStateCreateInfoEXT::default();
    let plain = vk::PipelineRasterizationStateCreateInfo::default();
    let states =
        [plain.push_next(&mut relaxed).push_next(&mut other), plain.push_next(&mut strict), plain];
    let infos = states
        .each_ref()
        .map(|state| vk::GraphicsPipelineCreateInfo::default().rasterization_state(state));
    // SAFETY: the driver is fake, and each pipeline has the state that it reads.
    unsafe { device.create_graphics_pipelines(handle(0), &infos, None) }.unwrap();
    assert_eq!(notes(), ["Some(1)", "Some(0)", "None"]);
}
