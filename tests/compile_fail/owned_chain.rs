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

pub fn names_outliving_their_strings(name: [u8; 4]) {
    let boxed = Holder(name);
    let names = vk::Names::from([core::ffi::CStr::from_bytes_until_nul(&boxed.0).unwrap()]);
    drop(boxed); //~ E0505 instead: keep(());
    keep(names);
}

struct Holder<T>(T);
