//! Values of the generated crate as bytes, and back.

use bytemuck::{bytes_of, cast, cast_slice, Zeroable};
use vk_bindings::vk::{self, Handle};

#[test]
fn indirect_commands_are_their_members_in_order() {
    let draw = vk::DrawIndexedIndirectCommand {
        index_count: 3,
        instance_count: 1,
        first_index: 6,
        vertex_offset: -1,
        first_instance: 2,
    };
    assert_eq!(cast_slice::<_, i32>(&[draw, draw]), [3, 1, 6, -1, 2].repeat(2));
    assert_eq!(cast::<[u32; 3], vk::DispatchIndirectCommand>([4, 5, 6]).z, 6);
}

#[test]
fn an_instance_has_its_bit_fields_and_its_reference_where_the_driver_reads_them() {
    let instance = vk::AccelerationStructureInstanceKHR {
        instance_custom_index_and_mask: vk::Packed24_8::new(0x12_3456, 0xff),
        acceleration_structure_reference: vk::AccelerationStructureReferenceKHR {
            device_handle: 77,
        },
        ..Zeroable::zeroed()
    };
    let bytes = bytes_of(&instance);
    assert_eq!(bytes[..48], [0; 48]);
    assert_eq!(bytes[48..52], 0xff12_3456_u32.to_ne_bytes());
    assert_eq!(bytes[56..], 77_u64.to_ne_bytes());
}

#[test]
fn enums_flags_handles_and_even_unions_are_their_numbers() {
    assert_eq!(cast::<i32, vk::Format>(37), vk::Format::R8G8B8A8_UNORM);
    assert_eq!(cast::<_, u64>(vk::AccessFlags2::SHADER_SAMPLED_READ), 1 << 32);
    assert_eq!(cast::<_, u64>(vk::Buffer::from_raw(5)), 5);
    assert_eq!(cast::<_, [f32; 4]>(vk::ClearColorValue { float32: [0.5; 4] }), [0.5; 4]);
    assert_eq!(cast::<u32, vk::native::StdVideoH264SpsFlags>(1).constraint_set0_flag(), 1);
}

#[test]
fn what_has_padding_or_a_pointer_can_still_be_zeroed() {
    assert_eq!(vk::TraceRaysIndirectCommand2KHR::zeroed().depth, 0);
    assert!(vk::SpecializationInfo::zeroed().p_data.is_null());
    assert!(vk::AllocationCallbacks::zeroed().pfn_free.is_none());
    assert!(vk::Device::zeroed().is_null());
}
