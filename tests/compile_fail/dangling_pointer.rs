extern crate alloc;

use alloc::{ffi::CString, vec::Vec};
use bindings::vk;

fn submit<T>(_: T) {}

pub fn a_reference_outlives_its_structure() {
    let info;
    {
        let application = vk::ApplicationInfo::default();
        info = vk::InstanceCreateInfo::default().application_info(&application); //~ E0597 instead: info = application;
    }
    submit(info);
}

pub fn a_string_is_dropped(name: CString) {
    let info = vk::ApplicationInfo::default().application_name(&name);
    drop(name); //~ E0505 instead: submit(&name);
    submit(info);
}

pub fn a_slice_is_a_temporary(priorities: &[f32]) {
    let info = vk::DeviceQueueCreateInfo::default().queue_priorities(&priorities.to_vec()); //~ E0716 instead: let info = vk::DeviceQueueCreateInfo::default().queue_priorities(priorities);
    submit(info);
}

pub fn a_vector_grows(buffers: &mut Vec<vk::CommandBuffer>) {
    let info = vk::SubmitInfo::default().command_buffers(buffers);
    buffers.push(vk::CommandBuffer::null()); //~ E0502 instead: submit(buffers.len());
    submit(info);
}

pub fn a_chain_is_returned() -> vk::PipelineRasterizationStateCreateInfo<'static> {
    let mut order = vk::PipelineRasterizationStateRasterizationOrderAMD::default();
    let plain = vk::PipelineRasterizationStateCreateInfo::default();
    let chained = plain.push_next(&mut order);
    submit(chained);
    chained //~ E0515 instead: plain
}

pub fn the_pointer_is_in_a_nested_structure(name: CString) {
    let stage = vk::PipelineShaderStageCreateInfo::default().name(&name);
    let info = vk::ComputePipelineCreateInfo::default().stage(stage);
    drop(name); //~ E0505 instead: submit(&name);
    submit(info);
}

pub fn the_pointer_is_behind_a_slice_in_a_structure_without_s_type(data: Vec<u8>) {
    let constants = vk::SpecializationInfo::default().data(&data);
    let stages = [vk::PipelineShaderStageCreateInfo::default().specialization_info(&constants)];
    let info = vk::GraphicsPipelineCreateInfo::default().stages(&stages);
    drop(data); //~ E0505 instead: submit(&data);
    submit(info);
}

pub fn the_pointer_is_in_a_link_of_the_chain(devices: Vec<vk::PhysicalDevice>) {
    let mut group = vk::DeviceGroupDeviceCreateInfo::default().physical_devices(&devices);
    let info = vk::DeviceCreateInfo::default().push_next(&mut group);
    drop(devices); //~ E0505 instead: submit(&devices);
    submit(info);
}

pub fn the_pointer_is_in_a_union(samplers: Vec<vk::Sampler>) {
    let data = vk::DescriptorDataEXT::sampler(&samplers[0]);
    let info = vk::DescriptorGetInfoEXT::default().data(data);
    drop(samplers); //~ E0505 instead: submit(&samplers);
    submit(info);
}

pub fn the_pointer_is_in_a_union_without_a_lifetime(tokens: Vec<vk::IndirectCommandsIndexBufferTokenEXT>) {
    let token = vk::IndirectCommandsLayoutTokenEXT::default().data_index_buffer(&tokens[0]);
    drop(tokens); //~ E0505 instead: submit(&tokens);
    submit(token);
}
