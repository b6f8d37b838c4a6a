use bindings::vk::{self, Chain};

type Device<'a> = vk::DeviceCreateInfo<'a>;
type Multiview<'a> = vk::PhysicalDeviceMultiviewFeatures<'a>;
type Group<'a> = vk::DeviceGroupDeviceCreateInfo<'a>;
type Order<'a> = vk::PipelineRasterizationStateRasterizationOrderAMD<'a>;

fn keep<T>(_: T) {}

pub fn a_structure_that_does_not_extend_the_root() {
    keep(Chain::new(Device::default()).with(Order::default())); //~ E0277 instead: keep(Chain::new(Device::default()).with(Multiview::default())); keep(Order::default());
}

pub fn outliving_what_a_structure_points_to() {
    let devices = Holder([vk::PhysicalDevice::null()]);
    let chain = Chain::new(Device::default()).with(Group::default().physical_devices(&devices.0));
    drop(devices); //~ E0505 instead: keep(());
    keep(chain);
}

pub fn the_same_through_get_mut(mut chain: Chain<Device<'static>>) {
    let devices = [vk::PhysicalDevice::null()];
    keep(&devices);
    *chain.get_mut().unwrap() = Group::default().physical_devices(&devices); //~ E0597 instead: *chain.get_mut().unwrap() = Group::default();
}

pub fn a_copy_of_the_root_outliving_the_chain(chain: Chain<Device<'static>>) {
    let root = *chain.root();
    drop(chain); //~ E0505 instead: keep(());
    keep(root);
}

pub fn a_copy_of_a_structure_outliving_the_chain(chain: Chain<Device<'static>>) {
    let copy = *chain.get::<Multiview>().unwrap();
    drop(chain); //~ E0505 instead: keep(());
    keep(copy);
}

pub fn an_inner_chain_that_does_not_extend_the_root(chain: Chain<Device<'static>>) {
    keep(chain.with_chain(Chain::new(Order::default()))); //~ E0277 instead: keep(chain.with_chain(Chain::new(Multiview::default())));
}

pub fn outliving_what_an_inner_chain_points_to() {
    let devices = Holder([vk::PhysicalDevice::null()]);
    let inner = Chain::new(Group::default().physical_devices(&devices.0));
    let chain = Chain::new(Device::default()).with_chain(inner);
    drop(devices); //~ E0505 instead: keep(());
    keep(chain);
}

pub fn the_same_through_update() {
    let devices = Holder([vk::PhysicalDevice::null()]);
    let mut chain = Chain::new(Device::default()).with(Group::default());
    chain.update::<Group>(|group| group.physical_devices(&devices.0));
    drop(devices); //~ E0505 instead: keep(());
    keep(chain);
}

pub fn the_same_through_update_root() {
    let features = Holder(vk::PhysicalDeviceFeatures::default());
    let mut chain = Chain::new(Device::default());
    chain.update_root(|root| root.enabled_features(&features.0));
    drop(features); //~ E0505 instead: keep(());
    keep(chain);
}

pub fn the_same_through_copy_of() {
    let devices = Holder([vk::PhysicalDevice::null()]);
    let chain = Chain::new(Device::default()).with(Group::default().physical_devices(&devices.0));
    let copy = chain.copy_of::<Group>();
    drop(chain);
    drop(devices); //~ E0505 instead: keep(());
    keep(copy);
}

pub fn names_outliving_their_strings(name: [u8; 4]) {
    let boxed = Holder(name);
    let names = vk::Names::from([core::ffi::CStr::from_bytes_until_nul(&boxed.0).unwrap()]);
    drop(boxed); //~ E0505 instead: keep(());
    keep(names);
}

struct Holder<T>(T);
