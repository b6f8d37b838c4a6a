//! Negotiating, and creating instances and devices.

use crate::fake_loader::{Instance, Interface, Options};
use crate::fake_next::{take_log, CREATE_RESULT, GLOBAL_LOOKUPS};
use crate::probe::{self, vkNegotiateLoaderLayerInterfaceVersion as negotiate, Mode, MODE};
use vk_bindings::vk;

/// LLP_LAYER_4 and LLP_LAYER_5.
#[test]
fn negotiation_agrees_on_the_lower_version() {
    for (offered, agreed) in [(1, 1), (2, 2), (9, 2)] {
        let interface = Interface::negotiate(negotiate, offered).unwrap();
        assert_eq!(interface.version, agreed);
        let lookups = [
            interface.instance_lookup.is_some(),
            interface.device_lookup.is_some(),
            interface.physical_device_lookup.is_some(),
        ];
        assert_eq!(lookups, [agreed == 2; 3]);
    }
    let mut untagged = Interface { version: 2, ..Interface::default() };
    for interface in [&raw mut untagged, std::ptr::null_mut()] {
        assert_eq!(unsafe { negotiate(interface) }, vk::Result::ERROR_INITIALIZATION_FAILED);
    }
}

/// LLP_LAYER_12, 13, 21 and 22: the next layer logs a stale link and a cleared output.
#[test]
fn links_are_advanced_and_outputs_go_down_untouched() {
    let instance = Instance::new(&[probe::interface()], Options::DEFAULT).unwrap();
    let _device = instance.device(Options::DEFAULT).unwrap();
    assert_eq!(take_log(), ["create instance 1.3 []", "create device []"]);
}

#[test]
fn only_create_instance_is_looked_up_without_an_instance() {
    let instance = probe::instance();
    let _device = probe::device(&instance, &[]);
    assert_eq!(GLOBAL_LOOKUPS.take(), [c"vkCreateInstance".to_owned()]);
}

#[test]
fn a_layer_above_may_look_create_device_up_without_an_instance() {
    let instance = probe::instance();
    instance.device(Options { omits_instance: true, ..Options::DEFAULT }).unwrap().draw();
    assert_eq!(take_log()[..2], ["create device []", "draw 1 2 3 4"]);
}

/// LLP_LAYER_17.
#[test]
fn unknown_extensions_go_down() {
    let options = Options::with(&[c"VK_OTHER_unknown"]);
    let instance = Instance::new(&[probe::interface()], options).unwrap();
    let _device = instance.device(options).unwrap();
    let expected = ["create instance 1.3 [VK_OTHER_unknown]", "create device [VK_OTHER_unknown]"];
    assert_eq!(take_log(), expected);
}

/// LLP_LAYER_14, as far as it is kept: the layers below get the allocator.
#[test]
fn the_applications_allocator_goes_down() {
    static ALLOCATOR: vk::AllocationCallbacks = vk::AllocationCallbacks::DEFAULT;
    let options = Options { allocator: Some(&ALLOCATOR), ..Options::DEFAULT };
    Instance::new(&[probe::interface()], options).unwrap().device(options).map(drop).unwrap();
    let mut log = take_log();
    log.retain(|event| event.contains(" with allocator"));
    assert_eq!(log.len(), 4, "{log:?}");
}

#[test]
fn a_layer_changes_what_is_created() {
    MODE.set(Mode::ChangesCreation);
    let instance = Instance::new(&[probe::interface()], Options::with(&[c"VK_A_b"])).unwrap();
    let _device = instance.device(Options::with(&[c"VK_C_d"])).unwrap();
    let expected = [
        "create instance 1.1 [VK_A_b, VK_KHR_surface]",
        "multiview is chained",
        "create device [VK_C_d, VK_KHR_swapchain]",
    ];
    assert_eq!(take_log(), expected);
}

/// Returns the log of an instance and a device that both fail with `error`, once `cause` has run.
fn log_of_failure(options: Options, error: vk::Result, cause: impl FnOnce()) -> Vec<String> {
    let instance = probe::instance();
    cause();
    assert_eq!(Instance::new(&[probe::interface()], options).err(), Some(error));
    assert_eq!(instance.device(options).err(), Some(error));
    take_log()
}

#[test]
fn an_error_from_below_comes_back_up() {
    let error = vk::Result::ERROR_OUT_OF_HOST_MEMORY;
    let log = log_of_failure(Options::DEFAULT, error, || CREATE_RESULT.set(error));
    assert_eq!(log, ["create instance 1.3 []", "create device []"]);
}

#[test]
fn a_layer_may_refuse_before_it_forwards() {
    let refuse = || MODE.set(Mode::FailsBeforeForwarding);
    assert!(log_of_failure(Options::DEFAULT, vk::Result::ERROR_TOO_MANY_OBJECTS, refuse).is_empty());
}

/// The loader frees a failed instance itself, and would crash if it had been destroyed.
#[test]
fn only_a_device_is_destroyed_if_the_layer_fails_after_forwarding() {
    let fail = || MODE.set(Mode::FailsAfterForwarding);
    assert_eq!(
        log_of_failure(Options::DEFAULT, vk::Result::ERROR_TOO_MANY_OBJECTS, fail),
        ["create instance 1.3 []", "create device []", "destroy device"]
    );
}

#[test]
fn a_chain_without_links_is_an_error() {
    let options = Options { has_links: false, ..Options::DEFAULT };
    assert!(log_of_failure(options, vk::Result::ERROR_INITIALIZATION_FAILED, || ()).is_empty());
}

/// LLP_LAYER_19.
#[test]
fn the_layers_own_dispatchable_objects_get_the_loaders_data() {
    let instance = probe::instance();
    MODE.set(Mode::MakesObjects);
    for (has_data_callback, callbacks) in [(true, 4), (false, 0)] {
        let device = instance.device(Options { has_data_callback, ..Options::DEFAULT }).unwrap();
        let mut expected = vec!["create device []"];
        expected.extend(vec!["set loader data"; callbacks]);
        expected.push("[true, true, true, true]");
        assert_eq!(take_log(), expected);
        drop(device);
        take_log();
    }
}
