//! Wrappers whose signature only the specification's prose can tell.

use crate::support::check;

/// With `request_index`, the driver reads the index that it otherwise writes.
#[test]
fn a_custom_border_color_index_can_be_requested() {
    let selection = vk_bindgen::builder().extension("VK_EXT_descriptor_heap");
    let bindings = selection.extension("VK_EXT_custom_border_color").no_docs().generate().unwrap();
    let code = "
        pub unsafe fn request(device: &bindings::ext::descriptor_heap::Device) -> bool {
            let mut index = 7;
            device.register_custom_border_color(&Default::default(), true, &mut index).is_ok()
        }";
    check(&bindings.to_string(), code, "2021").success();
}
