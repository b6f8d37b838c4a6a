//! The macros that tell a chain's structures apart.

use vk_bindings::{match_in_struct, match_out_struct, vk};

fn describe(structure: &impl vk::TaggedStructure) -> String {
    let link = std::ptr::from_ref(structure).cast::<vk::BaseInStructure<'_>>();
    // SAFETY: the pointer comes from a reference to a structure with its own `s_type`.
    unsafe {
        match_in_struct!(match link {
            fence @ vk::FenceCreateInfo => {
                format!("fence {:?}", fence.flags)
            }
            buffer @ vk::BufferCreateInfo => {
                format!("buffer {}", buffer.size)
            }
            _ => {
                "other".to_owned()
            }
        })
    }
}

#[test]
fn the_arm_of_the_s_type_reads_the_structure() {
    let fence = vk::FenceCreateInfo::default().flags(vk::FenceCreateFlags::SIGNALED);
    assert_eq!(describe(&fence), "fence SIGNALED");
    assert_eq!(describe(&vk::BufferCreateInfo::default().size(8)), "buffer 8");
    assert_eq!(describe(&vk::EventCreateInfo::default()), "other");
}

#[test]
fn a_chain_is_filled_in_and_unknown_links_are_passed_over() {
    let mut known = vk::PhysicalDeviceVulkan11Features::default();
    let mut unknown = vk::PhysicalDeviceVulkan12Features::default();
    let head = vk::PhysicalDeviceFeatures2::default().push_next(&mut known).push_next(&mut unknown);
    let mut link = head.p_next.cast::<vk::BaseOutStructure<'_>>();
    while !link.is_null() {
        // SAFETY: all of the chain is alive, and borrowed by `head` alone.
        unsafe {
            match_out_struct!(match link {
                features @ vk::PhysicalDeviceVulkan11Features => {
                    features.storage_buffer16_bit_access = vk::TRUE;
                }
            });
            link = (*link).p_next;
        }
    }
    // Each is the first member of its structure.
    assert_eq!((known.storage_buffer16_bit_access, unknown.sampler_mirror_clamp_to_edge), (1, 0));
}
