use bindings::vk;

type Order<'a> = vk::PipelineRasterizationStateRasterizationOrderAMD<'a>;
type Access<'a> = vk::PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT<'a>;
type State<'a> = vk::PipelineRasterizationStateCreateInfo<'a>;
type Features<'a> = vk::PhysicalDeviceFeatures2<'a>;
type Device<'a> = vk::DeviceCreateInfo<'a>;

pub fn onto_another_structure(order: &mut Order) {
    let _ = Device::default().push_next(order); //~ E0277 instead: let _ = State::default().push_next(order);
}

pub fn features_onto_a_pipeline(access: &mut Access) {
    let _ = State::default().push_next(access); //~ E0277 instead: let _ = Device::default().push_next(access);
}

pub fn the_wrong_way_round(mut device: Device<'static>, mut features: Features<'static>) {
    // Either line leaves one of the two without a need for `mut`.
    let _ = (&mut device, &mut features);
    let _ = features.push_next(&mut device); //~ E0277 instead: let _ = device.push_next(&mut features);
}

pub unsafe fn through_the_unsafe_method(order: &mut Order) {
    let _ = Device::default().push_chain(order); //~ E0277 instead: let _ = State::default().push_chain(order);
}

pub fn no_structure_at_all() {
    let _ = State::default().push_next(&mut 0_u64); //~ E0277 instead: let _ = State::default().push_next(&mut Order::default());
}
