//! Many objects, threads and layers, and their end. Valgrind checks these for leaks and stale reads.

use crate::fake_loader::{Device, Instance, Interface, Negotiate, Options};
use crate::fake_next::{take_log, Object, NEXT_KEY};
use crate::{library, probe};
use libloading::Library;
use vk_bindings::{khr, vk};

/// More than the layer finds without a lock.
const MANY: usize = 40;

/// Destroys the device, and returns how many draws its state had counted.
fn draws_of(device: Device) -> usize {
    take_log();
    drop(device);
    take_log()[0].split(' ').nth(4).unwrap().parse().unwrap()
}

#[test]
fn state_is_dropped_before_its_object_is_destroyed() {
    let instance = probe::instance();
    drop(probe::device(&instance, &[]));
    drop(instance);
    let expected = [
        "drop device state after 0 draws",
        "wait",
        "destroy device",
        "drop instance state",
        "destroy instance",
    ];
    assert_eq!(take_log(), expected);
}

/// Loading an extension is safe, so it must not reach the freed object.
#[test]
fn a_kept_device_or_instance_has_no_commands_once_it_is_destroyed() {
    let instance = probe::instance();
    probe::MODE.set(probe::Mode::KeepsDevice);
    let device = probe::device(&instance, &[khr::swapchain::NAME]);
    let next = probe::KEPT.take().unwrap();
    let can_present =
        || khr::swapchain::Device::new(next.instance(), &next).has_command(c"vkQueuePresentKHR");
    let can_label = || {
        let (entry, name) = (next.instance().entry(), c"vkCmdInsertDebugUtilsLabelEXT");
        unsafe { entry.get_instance_proc_addr(next.instance().handle(), name.as_ptr()) }.is_some()
    };
    assert!(can_present());
    drop(device);
    assert!(!can_present() && can_label());
    drop(instance);
    assert!(!can_label());
}

#[test]
fn destroying_a_null_handle_does_nothing() {
    let instance = probe::instance();
    let device = probe::device(&instance, &[]);
    unsafe {
        (device.commands.fp_v1_0().destroy_device)(vk::Device::null(), std::ptr::null());
        (instance.commands.fp_v1_0().destroy_instance)(vk::Instance::null(), std::ptr::null());
    }
    assert!(take_log().is_empty());
}

#[test]
fn a_device_that_the_application_leaks_does_not_shadow_a_later_one() {
    let instance = probe::instance();
    let leaked = std::mem::ManuallyDrop::new(probe::device(&instance, &[]));
    leaked.draw();
    NEXT_KEY.set(Some(Object::of(leaked.commands.handle()) as usize));
    assert_eq!(draws_of(probe::device(&instance, &[])), 0);
}

#[test]
fn each_of_many_devices_has_its_own_state() {
    let instances: Vec<_> = (0..MANY).map(|_| probe::instance()).collect();
    let devices: Vec<_> = instances.iter().map(|instance| probe::device(instance, &[])).collect();
    for (index, device) in devices.iter().enumerate() {
        (0..index).for_each(|_| device.draw());
    }
    assert_eq!(Vec::from_iter(devices.into_iter().map(draws_of)), Vec::from_iter(0..MANY));
}

#[test]
fn threads_share_a_device_while_others_come_and_go() {
    let (threads, rounds) = (4, 10);
    let instance = probe::instance();
    let shared = probe::device(&instance, &[]);
    std::thread::scope(|scope| {
        for _ in 0..threads {
            scope.spawn(|| {
                for _ in 0..rounds {
                    let own = probe::instance();
                    let devices = [&own, &instance].repeat(3).into_iter();
                    for device in Vec::from_iter(devices.map(|parent| probe::device(parent, &[]))) {
                        shared.draw();
                        device.draw();
                        assert_eq!(draws_of(device), 1);
                    }
                }
            });
        }
    });
    assert_eq!(draws_of(shared), threads * rounds * 6);
}

/// Opens a copy of the example that no other test has open, and negotiates with it.
fn open_example(folder: &std::path::Path) -> (Library, Interface) {
    let copy = folder.join(library::example().file_name().unwrap());
    if !copy.exists() {
        std::fs::copy(library::example(), &copy).unwrap();
    }
    let library = unsafe { Library::new(copy) }.unwrap();
    let negotiate = unsafe { library.get::<Negotiate>(b"vkNegotiateLoaderLayerInterfaceVersion") };
    let interface = Interface::negotiate(*negotiate.unwrap(), 2).unwrap();
    (library, interface)
}

#[test]
fn layers_work_above_and_below_each_other() {
    let folder = crate::support::scratch();
    let (_library, example) = open_example(folder.path());
    for layers in [[example, probe::interface()], [probe::interface(), example]] {
        let instance = Instance::new(&layers, Options::DEFAULT).unwrap();
        let device = instance.device(Options::with(&[c"VK_KHR_swapchain"])).unwrap();
        device.draw();
        assert_eq!(device.present(), vk::Result::SUCCESS);
        let (first, second) = ("create instance 1.3 []", "create device [VK_KHR_swapchain]");
        assert_eq!(take_log(), [first, second, "draw 1 2 3 4", "wait", "present"]);
        assert_eq!(draws_of(device), 1);
        drop(instance);
        take_log();
    }
}

/// Once the library is gone, valgrind reports as lost whatever only its statics pointed to.
#[test]
fn a_layer_can_be_loaded_and_unloaded_again_and_again() {
    let folder = crate::support::scratch();
    for devices in [1, 20, 1, 1] {
        let (library, example) = open_example(folder.path());
        let instance = Instance::new(&[example], Options::DEFAULT).unwrap();
        let devices = Vec::from_iter((0..devices).map(|_| probe::device(&instance, &[])));
        devices[0].draw();
        assert_eq!(take_log(), ["draw 1 2 3 4"]);
        drop((devices, instance, library));
        if cfg!(all(target_os = "linux", target_env = "gnu")) {
            let maps = crate::support::read("/proc/self/maps");
            assert!(!maps.contains(folder.path().to_str().unwrap()), "it is still loaded");
        }
    }
}
