/// The commands that list layers and extensions. Android's loader reads these in place of a manifest.
///
/// Each requires arguments that are valid for the command of its name.
#[allow(clippy::missing_safety_doc)]
impl<L: Layer> EntryPoints<L> {
    #[inline(never)]
    pub unsafe extern "system" fn enumerate_instance_layer_properties(
        count: *mut u32,
        properties: *mut vk::LayerProperties,
    ) -> vk::Result {
        let layer = vk::LayerProperties {
            layer_name: fixed_string(L::NAME.to_bytes()),
            spec_version: L::API_VERSION,
            implementation_version: L::VERSION,
            description: fixed_string(L::DESCRIPTION.as_bytes()),
        };
        // SAFETY: the command's caller gives a count, and an array of that length or null.
        unsafe { write_list(&[layer], count, properties) }
    }

    #[inline(never)]
    pub unsafe extern "system" fn enumerate_device_layer_properties(
        _: vk::PhysicalDevice,
        count: *mut u32,
        properties: *mut vk::LayerProperties,
    ) -> vk::Result {
        // SAFETY: both commands take the same count and array.
        unsafe { Self::enumerate_instance_layer_properties(count, properties) }
    }

    #[inline(never)]
    pub unsafe extern "system" fn enumerate_instance_extension_properties(
        layer: *const c_char,
        count: *mut u32,
        properties: *mut vk::ExtensionProperties,
    ) -> vk::Result {
        // SAFETY: the command's caller gives a name or null, a count, and an array or null.
        unsafe {
            if layer.is_null() || CStr::from_ptr(layer) != L::NAME {
                return vk::Result::ERROR_LAYER_NOT_PRESENT;
            }
            write_extensions(L::INSTANCE_EXTENSIONS, count, properties)
        }
    }

    #[inline(never)]
    pub unsafe extern "system" fn enumerate_device_extension_properties(
        physical_device: vk::PhysicalDevice,
        layer: *const c_char,
        count: *mut u32,
        properties: *mut vk::ExtensionProperties,
    ) -> vk::Result {
        // SAFETY: the command's caller gives a physical device or null, a name or null, a count,
        // and an array or null.
        abort_on_panic::<L, _>(c"vkEnumerateDeviceExtensionProperties", || unsafe {
            let name = if layer.is_null() { c"" } else { CStr::from_ptr(layer) };
            if name == L::NAME {
                return write_extensions(L::DEVICE_EXTENSIONS, count, properties);
            }
            let Some(instance) = L::objects().instances.get(physical_device) else {
                return vk::Result::ERROR_LAYER_NOT_PRESENT;
            };
            if !name.is_empty() {
                let enumerate = instance.next.fp_v1_0().enumerate_device_extension_properties;
                return enumerate(physical_device, layer, count, properties);
            }
            match next_device_extensions(&instance.next, physical_device) {
                Ok(mut extensions) => {
                    L::edit_device_extensions(&instance.state, physical_device, &mut extensions);
                    write_list(&extensions, count, properties)
                }
                Err(error) => error,
            }
        })
    }

    /// Removes the hidden extensions from the list that applications read before they have an
    /// instance. An implicit layer's manifest names this function.
    #[inline(never)]
    pub unsafe extern "system" fn filter_instance_extensions(
        chain: &InstanceExtensionsChain,
        layer: *const c_char,
        count: *mut u32,
        properties: *mut vk::ExtensionProperties,
    ) -> vk::Result {
        // SAFETY: the loader gives a valid chain, and the arguments of its own caller.
        unsafe {
            let next = |count, array| (chain.next_layer)(chain.next_link, layer, count, array);
            let mut extensions = match read_extensions(next) {
                Ok(extensions) => extensions,
                Err(error) => return error,
            };
            let hidden = L::HIDDEN_INSTANCE_EXTENSIONS;
            extensions.retain(|extension| !hidden.iter().any(|name| is_named(extension, name)));
            write_list(&extensions, count, properties)
        }
    }
}

/// Returns the extensions that the layers below and the driver have for `physical_device`.
///
/// # Safety
///
/// The physical device must be alive, and belong to the instance.
unsafe fn next_device_extensions(
    next: &NextInstance,
    physical_device: vk::PhysicalDevice,
) -> VkResult<Vec<vk::ExtensionProperties>> {
    let enumerate = next.fp_v1_0().enumerate_device_extension_properties;
    // SAFETY: the handle is valid, and `read_extensions` passes a count with a matching array.
    read_extensions(|count, array| unsafe { enumerate(physical_device, ptr::null(), count, array) })
}

/// Calls `enumerate` for the count, and again for the list.
fn read_extensions(
    enumerate: impl Fn(*mut u32, *mut vk::ExtensionProperties) -> vk::Result,
) -> VkResult<Vec<vk::ExtensionProperties>> {
    let mut count = 0;
    enumerate(&mut count, ptr::null_mut()).result()?;
    let mut extensions: Vec<vk::ExtensionProperties> = vk_support::defaults(count as usize);
    let result = enumerate(&mut count, extensions.as_mut_ptr());
    if result != vk::Result::INCOMPLETE {
        result.result()?;
    }
    extensions.truncate(count as usize);
    Ok(extensions)
}

fn has_extension(extensions: &[vk::ExtensionProperties], name: &CStr) -> bool {
    extensions.iter().any(|extension| is_named(extension, name))
}

fn is_named(extension: &vk::ExtensionProperties, name: &CStr) -> bool {
    let bytes = extension.extension_name.iter().map(|&character| character as u8);
    bytes.take_while(|&byte| byte != 0).eq(name.to_bytes().iter().copied())
}

/// Answers a command that lists the layer's own extensions.
///
/// # Safety
///
/// As for `write_list`.
unsafe fn write_extensions(
    extensions: &[Extension],
    count: *mut u32,
    array: *mut vk::ExtensionProperties,
) -> vk::Result {
    let properties: Vec<_> = extensions.iter().map(Extension::properties).collect();
    // SAFETY: `count` is valid, and `array` is null or has that length.
    unsafe { write_list(&properties, count, array) }
}

/// Answers a command that returns a list: with its length if `array` is null, or with what fits.
///
/// # Safety
///
/// `count` must be writable, and `array` null or an array of `*count` elements.
unsafe fn write_list<T: Copy>(items: &[T], count: *mut u32, array: *mut T) -> vk::Result {
    let mut length = items.len();
    // SAFETY: no more than `*count` elements are written.
    unsafe {
        if !array.is_null() {
            length = length.min(*count as usize);
            array.copy_from_nonoverlapping(items.as_ptr(), length);
        }
        *count = length as u32;
    }
    if length < items.len() {
        vk::Result::INCOMPLETE
    } else {
        vk::Result::SUCCESS
    }
}
